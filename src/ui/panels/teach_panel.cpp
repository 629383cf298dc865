#include "ui/panels/teach_panel.h"

#include "compose/keys.h"
#include "constructions/chaos/chaos.h"
#include "constructions/chaos/rolls.h"
#include "ui/panels/fields.h"
#include "ui/state/teaching.h"
#include "ui/toolkit/probe.h"
#include "ui/toolkit/widgets.h"

namespace gasket {

namespace {

/// Typing rolls starts a game with them. GlyphSet need a square, and get one.
void drawRolls(Editor& editor, Messages& messages) {
    rowLabel(rollsKey.label, rollsKey.help);
    std::string rolls = editor.subject().of<Chaos>().rolls;
    const Typing typing = linesBox("##rolls", rolls, {-FLT_MIN, ImGui::GetFrameHeight()}, Lines::Label);
    probe(rollsKey.label);
    if (!typing.hasChanged)
        return;
    messages.attempt([&] {
        const bool isDna = isSequence(rolls);
        if (!isDna && !editor.subject().show.rolls)
            restartGame(editor);
        editor.edit([&](Scene& scene) {
            if (isDna && scene.system.targetCount() != 4)
                scene.system = {.sides = 4};
            scene.mode = modes::chaos;
            scene.show.rolls = !isDna;
            scene.of<Chaos>().rolls = rolls;
            scene.of<Chaos>().points = rolls.empty() ? std::optional<int64_t>(1) : std::nullopt;
        });
    });
}

} // namespace

void drawGamePanel(Editor& editor, Messages& messages) {
    Stepper& stepper = editor.stepper;
    const auto action = [&](const char* label, bool on, const char* help, int count,
                            const std::function<void()>& run) {
        if (toggle(label, on, help, widthFor(count)))
            messages.attempt(run);
        ImGui::SameLine();
    };
    text("Play the game by hand", Typeface::Heading);
    action("Roll", false, "Roll the die once (N)", 4, [&] {
        stepper.playing = false;
        stepGame(editor, 1);
    });
    action(stepper.playing ? "Pause###play" : "Play###play", stepper.playing, "Keep rolling (Space)", 4,
           [&] { togglePlayingGame(editor); });
    action("Restart", false, "Back to the first point, which you can drag anywhere", 4,
           [&] { restartGame(editor); });
    action("Full rate", false, "Let all the walkers play (A)", 4, [&] { plotPoints(editor, std::nullopt); });
    ImGui::NewLine();
    drawRolls(editor, messages);
    rowLabel("Speed", "Past 150,000 points, all the walkers take over at full rate.");
    slider("##speed", stepper.pointsPerSecond, 1, 1e6, "%.0f a second", true);

    Fields fields(editor, messages);
    const bool isGame = fields.scene().mode == modes::chaos;
    const auto& chaos = fields.scene().of<Chaos>();
    for (const int64_t count : {100, 1'000, 10'000, 50'000, 100'000})
        action(grouped(count).c_str(), isGame && chaos.points == count, "Plot just this many points", 5,
               [&] { plotPoints(editor, count); });
    ImGui::NewLine();
    fields.edit({&regenerateKey});
    if (isGame && whyIdle(regenerateKey, fields.scene()).empty())
        note(chaos.regenerate
                 ? "The points are computed afresh for each view. Turn this off and zoom in to see why."
                 : "The same points are magnified, and thin out to nothing as you zoom in.");
}

void drawComparisonPanel(Editor& editor, Messages& messages, Files& files) {
    heading("Compare");
    const size_t panes = editor.scene().panes.size();
    const Change add = [&](Scene& scene) {
        scene.panes.resize(std::max<size_t>(2, panes + 1));
        editor.pane = scene.panes.size() - 1;
    };
    const Change remove = [&](Scene& scene) {
        scene.panes.erase(scene.panes.begin() +
                          static_cast<ptrdiff_t>(std::min(editor.pane.value_or(panes), panes - 1)));
        if (scene.panes.size() > 1)
            return;
        for (const Setting& setting : Settings(scene.panes[0])) // the one that is left becomes the scene
            apply(scene, setting);
        scene.panes.clear();
    };
    Fields(editor, messages, true)
        .buttons({{"Add a pane", "Pictures side by side with one camera, each with its own settings",
                   panes < limits::panes ? add : nullptr},
                  {"Remove it", "The pane being edited, or the last", panes > 0 ? remove : nullptr}});
    if (editor.pane)
        Fields(editor, messages).edit({&keys::caption});
    else if (panes > 0)
        note("Choose a pane under Editing, above, to give it settings of its own.");
    for (const char* name : {"counts", "sparse-and-dense", "seven-ways"}) {
        if (button(name, "Open this comparison"))
            files.pick(preset(name), {name});
        ImGui::SameLine();
    }
    ImGui::NewLine();
}

} // namespace gasket

#include "ui/panels/panels.h"

#include "compose/keys.h"
#include "constructions/chaos/chaos.h"
#include "constructions/chaos/classic_game.h"
#include "constructions/chaos/rolls.h"
#include "ui/panels/fields.h"
#include "ui/session/commands.h"
#include "ui/state/teaching.h"
#include "ui/toolkit/widgets.h"

namespace gasket {

namespace {

/// Typing rolls starts a game with them. The four letters of DNA need a square, and get one.
void drawRolls(Editor& editor, Messages& messages) {
    rowLabel(rollsKey.label, rollsKey.help);
    std::string rolls = editor.subject().of<Chaos>().rolls;
    const Typing typing = linesBox("##rolls", rolls, {-FLT_MIN, ImGui::GetFrameHeight()}, Lines::Label);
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

void drawGame(Session& session) {
    Editor& editor = session.editor;
    Messages& messages = session.messages;
    Stepper& stepper = editor.stepper;
    text("Play the game by hand", Typeface::Heading);
    if (drawCommandButton(session, {.id = "game.roll", .width = gridCell(0, 4), .isLit = false}))
        stepper.playing = false;
    drawCommandButton(session, {.id = "game.play",
                                .width = gridCell(1, 4),
                                .isLit = stepper.playing,
                                .label = stepper.playing ? "Pause" : ""});
    if (button("Restart", "Back to the first point, which you can drag anywhere", gridCell(2, 4), false))
        messages.attempt([&] { restartGame(editor); });
    if (button("Full rate", "Let all the walkers play (A)", gridCell(3, 4), false))
        messages.attempt([&] { plotPoints(editor, std::nullopt); });
    drawRolls(editor, messages);
    rowLabel("Speed", "Past 150,000 points, all the walkers take over at full rate.");
    slider("##speed", stepper.pointsPerSecond, 1, 1e6, "%.0f a second", true);

    Fields fields(session);
    const bool isGame = fields.scene().mode == modes::chaos;
    const auto& chaos = fields.scene().of<Chaos>();
    constexpr std::array<int64_t, 5> counts{100, 1'000, 10'000, 50'000, 100'000};
    for (size_t i = 0; i < counts.size(); ++i)
        if (button(grouped(counts[i]), "Plot just this many points", gridCell(i, counts.size()),
                   isGame && chaos.points == counts[i]))
            messages.attempt([&] { plotPoints(editor, counts[i]); });
    fields.edit({&regenerateKey});
    if (isGame && whyIdle(regenerateKey, fields.scene()).empty())
        note(chaos.regenerate
                 ? "The points are computed afresh for each view. Turn this off and zoom in to see why."
                 : "The same points are magnified, and thin out to nothing as you zoom in.");
}

void drawClassGames(Session& session) {
    Editor& editor = session.editor;
    Messages& messages = session.messages;
    heading("Hit the piece");
    constexpr std::array levels{"Easy", "Harder", "Hardest"};
    for (size_t i = 0; i < levels.size(); ++i)
        if (button(levels[i], "Light a new piece, for the pupil to bring the point into",
                   gridCell(i, levels.size())))
            messages.attempt([&] { setTarget(editor, static_cast<int>(i) + 2); });
    if (Fields fields(session); isShooting(fields.scene())) {
        note("Click a corner, or press its number, to move towards it. 0 starts again.");
        const size_t corners = fields.scene().system.targetCount();
        for (size_t i = 0; i < corners; ++i)
            if (button(fmt::format("To {}", i + 1), "", gridCell(i, std::min<size_t>(corners, 6))))
                fields.change([&](Scene& scene) { pickCorner(scene, i); });
        fields.buttons({{"Try again", "The same piece, from the start (0)", forgetPicks},
                        {"End the game", "", [](Scene& scene) { scene.show.target.clear(); }}});
    }
    heading("Match this figure");
    if (button("A random one", "Turn and mirror the frames until their copies cover the grey figure",
               gridCell(0, 2)))
        messages.attempt([&] { setRandomPuzzle(editor); });
    if (button("Hide this one", "Make a puzzle of the figure on the canvas", gridCell(1, 2)))
        messages.attempt([&] { makePuzzleOfFigure(editor); });
    if (Fields fields(session); !fields.scene().picture.maps.empty())
        fields.buttons({{"Show the answer", "Put the hidden maps in place",
                         [](Scene& scene) { scene.system = {.maps = scene.picture.maps}; }}});
    note("Either game can be sent as a link, from Export.");
}

void drawComparison(Session& session) {
    Editor& editor = session.editor;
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
    Fields(session, true)
        .buttons({{"Add a pane", "Pictures side by side with one camera, each with its own settings",
                   panes < limits::panes ? add : nullptr},
                  {"Remove it", "The pane being edited, or the last", panes > 0 ? remove : nullptr}});
    if (editor.pane)
        Fields(session).edit({&keys::caption});
    else if (panes > 0)
        note("Choose a pane under Editing, above, to give it settings of its own.");
    for (const char* name : {"counts", "sparse-and-dense", "seven-ways"}) {
        if (button(name, "Open this comparison"))
            session.files.pick(preset(name), {name});
        ImGui::SameLine();
    }
    ImGui::NewLine();
}

} // namespace

void drawTeachPanel(Session& session, DimensionPanel& dimension) {
    drawGame(session);
    drawClassGames(session);
    dimension.draw(session);
    drawComparison(session);
}

} // namespace gasket

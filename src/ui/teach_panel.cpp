#include "base/text.h"
#include "output/dimension.h"
#include "scene/limits.h"
#include "ui/actions.h"
#include "ui/panels.h"
#include "ui/widgets.h"

#include <fmt/core.h>

namespace gasket {
namespace {

void drawGame(Workbench& bench) {
    Stepper& stepper = bench.stepper;
    text("Play the game by hand", Typeface::Heading);
    if (button("Roll", "Roll the die once (N)", widthFor(4))) {
        stepper.playing = false;
        stepGame(bench, 1);
    }
    ImGui::SameLine();
    if (toggle(stepper.playing ? "Pause###play" : "Play###play", stepper.playing, "Keep rolling (Space)",
               widthFor(4)))
        togglePlayingGame(bench);
    ImGui::SameLine();
    if (button("Restart", "Back to the first point", widthFor(4))) {
        stepper.active = false;
        stepGame(bench, 0);
    }
    ImGui::SameLine();
    if (button("Full rate", "Let all the walkers play (A)", widthFor(4)))
        plotPoints(bench, std::nullopt);
    rowLabel("Speed", "Past 150,000 points, all the walkers take over at full rate.");
    slider("##speed", stepper.pointsPerSecond, 1, 1e6, "%.0f a second", true);

    const Scene subject = bench.subject();
    for (const int64_t count : {100, 1'000, 10'000, 50'000, 100'000}) {
        if (count > 100)
            ImGui::SameLine();
        if (toggle(grouped(count).c_str(), subject.mode == Mode::Chaos && subject.chaos.points == count,
                   "Plot just this many points", widthFor(5)))
            plotPoints(bench, count);
    }
    if (subject.mode == Mode::Chaos) {
        Fields(bench).edit({"chaos.regenerate"});
        note(subject.chaos.regenerate
                 ? "The points are computed afresh for each view. Turn this off and zoom in to see why."
                 : "The same points are magnified, and thin out to nothing as you zoom in.");
    }
}

void drawComparison(Workbench& bench) {
    heading("Compare");
    const size_t panes = bench.document.draft().panes.size();
    ImGui::BeginDisabled(panes >= limits::panes);
    if (button("Add a pane", "Pictures side by side with one camera, each with its own settings",
               widthFor(2))) {
        bench.editScene(
            [](Scene& scene) { scene.panes.resize(std::max<size_t>(2, scene.panes.size() + 1)); });
        bench.pane = static_cast<int>(bench.document.draft().panes.size()) - 1;
    }
    ImGui::EndDisabled();
    ImGui::SameLine();
    ImGui::BeginDisabled(panes == 0);
    if (button("Remove it", "The pane being edited, or the last", widthFor(2)))
        bench.editScene([&](Scene& scene) {
            scene.panes.erase(bench.pane >= 0 ? scene.panes.begin() + bench.pane : scene.panes.end() - 1);
            if (scene.panes.size() > 1)
                return;
            for (const Setting& setting : scene.panes[0]) // the one that is left becomes the scene
                apply(scene, setting);
            scene.panes.clear();
        });
    ImGui::EndDisabled();
    if (bench.pane >= 0)
        Fields(bench).edit({"caption"});
    else if (panes > 0)
        note("Choose a pane under Editing, above, to give it settings of its own.");
    for (const char* name : {"counts", "sparse-and-dense", "seven-ways"}) {
        if (button(name, "Open this comparison"))
            openEntry(bench, Catalogue::open(name), 0);
        ImGui::SameLine();
    }
    ImGui::NewLine();
}

} // namespace

void TeachPanel::drawDimensions(Workbench& bench) {
    heading("Dimension");
    if (const Attractor* attractor = bench.presenter.shot() ? nullptr : bench.figure().attractor())
        if (const std::optional<double> similarity = attractor->similarityDimension())
            fact("From the copies' sizes", fmt::format("{:.3f}", *similarity),
                 "The similarity dimension: the d for which the copies' scales to the power d add up to 1. "
                 "It overstates when they overlap.");
    Scene figure = withoutKeyframes(bench.document.scene());
    figure.view = {};
    figure.look = {};
    figure.chaos = {};
    if (measured_ != figure && !ImGui::IsAnyItemActive() && !ImGui::IsAnyMouseDown()) {
        dimension_ = boxCountingDimension(figure, bench.sideRenderer);
        measured_ = std::move(figure);
    }
    fact("By counting boxes", dimension_ ? fmt::format("{:.3f}", *dimension_) : "none",
         "Measured on a picture of the whole figure: how fast the number of boxes that it touches grows as "
         "they shrink.");
}

void TeachPanel::draw(Workbench& bench) {
    drawGame(bench);
    drawComparison(bench);
    drawDimensions(bench);
    Fields(bench).showFault();
}

} // namespace gasket

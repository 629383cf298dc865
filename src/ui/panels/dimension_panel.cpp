#include "ui/panels/panels.h"

#include "compose/keys.h"
#include "slide/slide_keys.h"
#include "ui/panels/fields.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/widgets.h"

#include <fmt/format.h>

namespace gasket {
namespace {

void drawWorking(const SelfSimilar& copies, int room) {
    const std::optional<Similarities> similar = copies.similarities();
    if (const std::optional<double> dimension = similar ? std::nullopt : copies.dimension())
        return fact("d", fmt::format("\u2248 {:.3f}", *dimension));
    if (!similar)
        return note("Its copies are not plain reductions of the whole, so their sizes give no formula.");
    if (similar->scales.empty()) {
        note("The d for which the sizes of ever smaller pieces, each to the power d, keep the same sum.");
        return fact("d", fmt::format("\u2248 {:.4f}", similar->dimension));
    }
    std::vector<std::string> scales =
        mapped(similar->scales, [](double scale) { return fmt::format("{:.4g}", 1 / scale); });
    if (std::ranges::count(scales, scales[0]) == std::ssize(scales)) {
        note(fmt::format("It is {} copies of itself, each {} times smaller.", scales.size(), scales[0]));
        fact(fmt::format("log {} / log {}", scales.size(), scales[0]),
             fmt::format("\u2248 {:.3f}", similar->dimension));
    } else {
        for (std::string& scale : scales)
            scale = fmt::format("(1/{})^d", scale);
        note("The d for which " + joined(scales, " + ") + " = 1.");
        fact("d", fmt::format("\u2248 {:.3f}", similar->dimension));
    }
    if (similar->dimension > room)
        note("The copies overlap, so this overstates it.");
}

void drawPlot(const BoxCounting& counting, std::optional<double> exact, int across) {
    const Point low = pointOf(ImGui::GetCursorScreenPos()), size(widthFor(1), units(160));
    ImGui::Dummy(vec(size));
    ImDrawList& list = *ImGui::GetWindowDrawList();
    fillBox(list, {low, low + size}, ImGui::GetColorU32(ImGuiCol_FrameBg), units(5));
    const Box plot{low + Point(units(60), units(12)), low + size - Point(units(20), units(36))};
    const Point last = glm::max(counting.logs.back(), 1.0);
    const auto placeOf = [&](Point logs) {
        return vec(Point(plot.low.x, plot.high.y) + Point(1, -1) * plot.size() * logs / last);
    };
    const ImU32 dim = ImGui::GetColorU32(ImGuiCol_TextDisabled), bright = ImGui::GetColorU32(ImGuiCol_Text);
    list.AddLine(placeOf({0, 0}), placeOf({last.x, 0}), dim);
    list.AddLine(placeOf({0, 0}), placeOf({0, last.y}), dim);
    for (const Tick& tick : counting.ticksAcross)
        textAt(list, pointOf(placeOf({tick.log, 0})) + Point(0, units(3)), {0.5, 0}, tick.text,
               Typeface::Small, dim);
    for (const Tick& tick : counting.ticksTouched)
        textAt(list, pointOf(placeOf({0, tick.log})) - Point(units(4), 0), {1, 0.5}, tick.text,
               Typeface::Small, dim);
    const auto onLine = [&](double x) { return placeOf({x, counting.intercept + counting.dimension * x}); };
    list.AddLine(onLine(1), onLine(last.x), ImGui::GetColorU32(ImGuiCol_CheckMark), units(2));
    for (size_t i = 0; i < counting.logs.size(); ++i) {
        const bool isMarked = std::lround(std::exp2(counting.logs[i].x)) == across;
        list.AddCircleFilled(placeOf(counting.logs[i]), units(isMarked ? 5 : 3),
                             isMarked || i >= BoxCounting::firstFitted ? bright : dim);
    }
    textAt(list, plot.low + Point(units(6), -units(4)), {0, 0}, "boxes touched", Typeface::Small, dim);
    textAt(list, plot.high + Point(0, units(18)), {1, 0}, "boxes across", Typeface::Small, dim);
    if (exact)
        textAt(list, plot.high - Point(0, units(3)), {1, 1}, exactDimensionText(*exact), Typeface::Small);
    textAt(list, plot.high - Point(0, units(exact ? 18 : 10)), {1, 1},
           fmt::format("slope \u2248 {:.3f}", counting.dimension), Typeface::Heading);
}

} // namespace

void DimensionPanel::draw(Session& session) {
    Editor& editor = session.editor;
    heading("Dimension");
    if (editor.presenter.shot())
        return;
    const bool inSpace = isInSpace(editor.scene());
    // A curved figure's dimension takes some tenths of a second, which would make a drag stutter.
    const bool mustWait = ImGui::IsAnyMouseDown() && hasNeed(editor.scene(), Need::Curved) &&
                          (!measured_ || measured_->system != editor.scene().system);
    if (const SelfSimilar* copies = mustWait ? nullptr : ownSystemOf(editor.figure()))
        drawWorking(*copies, inSpace ? 3 : 2);
    if (inSpace)
        return note("Boxes are counted only in the plane.");

    Scene figure = without(Trait::Camera | Trait::Sampling | Trait::Slide, editor.scene());
    figure.look = {};
    if (measured_ != figure && !accessToControls().isInUse()) {
        measured_ = figure;
        counting_ = boxDimension(figure, std::ref(session.sideRenderer.boxCounter()));
    }
    if (!counting_)
        return note("It draws too little to count.");

    Fields fields(session);
    const int shown = fields.scene().show.boxes;
    rowLabel(keys::showBoxes.label, keys::showBoxes.help);
    for (const int across : {4, 8, 16, 32, 64}) { // smaller boxes would hide the figure
        accessToControls().nameNext(fmt::format("{} boxes across", across));
        if (button(fmt::format("{}##boxes", across), "", units(36), shown == across))
            fields.change([&](Scene& scene) { scene.show.boxes = shown == across ? 0 : across; });
        ImGui::SameLine();
    }
    ImGui::NewLine();
    drawPlot(*counting_, mustWait ? std::nullopt : editor.figure().dimension(), shown);
    fields.edit({&keys::showPlot});
}

} // namespace gasket

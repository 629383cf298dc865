#include "ui/panels/dimension_panel.h"

#include "compose/keys.h"
#include "figures/ifs/attractor.h"
#include "figures/picture/inks.h"
#include "ui/toolkit/probe.h"
#include "ui/toolkit/widgets.h"

#include <fmt/format.h>

namespace gasket {
namespace {

void drawWorking(const SelfSimilar& copies, int room) {
    const std::optional<Similarities> similar = copies.similarities();
    if (!similar)
        return note("Its copies are not plain reductions of the whole, so their sizes give no formula.");
    std::vector<std::string> scales;
    for (const double scale : similar->scales)
        scales.push_back(fmt::format("{:.4g}", 1 / scale));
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

void drawPlot(const BoxCounting& counting, std::optional<size_t> marked) {
    const Point low = pointOf(ImGui::GetCursorScreenPos()), size(widthFor(1), units(132));
    ImGui::Dummy(vec(size));
    probe("log-log plot");
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(vec(low), vec(low + size), ImGui::GetColorU32(ImGuiCol_FrameBg), units(5));
    const Box plot{low + Point(units(16), units(12)), low + size - Point(units(16), units(22))};
    const Point last(std::log2(counting.counts.back().across),
                     std::max(1.0, std::log2(counting.counts.back().count)));
    const auto placeOf = [&](Point logs) {
        return vec(Point(plot.low.x, plot.high.y) + Point(1, -1) * plot.size() * logs / last);
    };
    const ImU32 dim = ImGui::GetColorU32(ImGuiCol_TextDisabled), bright = ImGui::GetColorU32(ImGuiCol_Text);
    list.AddLine(placeOf({0, 0}), placeOf({last.x, 0}), dim);
    list.AddLine(placeOf({0, 0}), placeOf({0, last.y}), dim);
    const auto onLine = [&](double x) { return placeOf({x, counting.intercept + counting.dimension * x}); };
    list.AddLine(onLine(1), onLine(last.x), ImGui::GetColorU32(ImGuiCol_CheckMark), units(2));
    for (size_t i = 0; i < counting.counts.size(); ++i)
        list.AddCircleFilled(
            placeOf({std::log2(counting.counts[i].across), std::log2(counting.counts[i].count)}),
            units(marked == i ? 5 : 3), marked == i || i >= BoxCounting::firstFitted ? bright : dim);
    textAt(list, plot.low + Point(units(6), -units(4)), {0, 0}, "log of boxes touched", Typeface::Small, dim);
    textAt(list, plot.high + Point(0, units(3)), {1, 0}, "log of boxes across", Typeface::Small, dim);
    textAt(list, plot.high - Point(0, units(10)), {1, 1},
           fmt::format("slope \u2248 {:.3f}", counting.dimension), Typeface::Heading, bright);
}

void drawBoxes(const BoxCount& boxes, const Box& square, const Surface& surface, Colour colour) {
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    list.PushClipRect(vec(surface.screen.low), vec(surface.screen.high));
    const Point origin = surface.screenOf(square.low);
    const Point right = (surface.screenOf({square.high.x, square.low.y}) - origin) / double(boxes.across);
    const Point up(right.y, -right.x);
    for (int y = 0; y < boxes.across; ++y)
        for (int x = 0; x < boxes.across; ++x)
            if (const Point at = origin + double(x) * right + double(y) * up;
                boxes.touched[y * boxes.across + x])
                list.AddQuad(vec(at), vec(at + right), vec(at + right + up), vec(at + up),
                             packed(colour, 0.55F), units(1));
    list.PopClipRect();
}

} // namespace

void DimensionPanel::draw(Editor& editor, const Box& canvas, Renderer& renderer) {
    heading("Dimension");
    if (editor.presenter.shot())
        return;
    const bool inSpace = isInSpace(editor.scene());
    if (const SelfSimilar* copies = ownSystemOf(editor.figure()))
        drawWorking(*copies, inSpace ? 3 : 2);
    if (inSpace)
        return note("Boxes are counted only in the plane.");

    Scene figure = without(Trait::Camera | Trait::Sampling, editor.scene());
    figure.look = {};
    figure.caption.clear();
    if (measured_ != figure && !ImGui::IsAnyItemActive() && !ImGui::IsAnyMouseDown()) {
        measured_ = figure;
        counting_ = countBoxes(figure, renderer);
    }
    if (!counting_)
        return note("It draws too little to count.");

    constexpr size_t shownSizes = 5; // smaller boxes would hide the figure
    rowLabel("Boxes across", "Lay boxes over the figure, and count those that it touches.");
    for (size_t i = 0; i < shownSizes; ++i) {
        if (i > 0)
            ImGui::SameLine();
        if (toggle(fmt::format("{}##boxes", counting_->counts[i].across).c_str(), shownSize_ == i, nullptr,
                   units(36)))
            shownSize_ = shownSize_ == i ? std::nullopt : std::optional(i);
    }
    if (shownSize_ && measured_ == figure) {
        const BoxCount& boxes = counting_->counts[*shownSize_];
        fact("Boxes touched", grouped(boxes.count));
        if (editor.doublings() < 5)
            drawBoxes(boxes, counting_->square, editedSurface(editor, canvas),
                      textColourOf(editor.scene().look));
    }
    drawPlot(*counting_, shownSize_);
}

} // namespace gasket

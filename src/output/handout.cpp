#include "output/handout.h"

#include "os/system.h"

#include <fmt/format.h>

namespace gasket {
namespace {

constexpr Point a4(595.28, 841.89);
constexpr double pageMargin = 50, noteHeight = 14, pageColumn = a4.x - 2 * pageMargin;
constexpr Paint noteInk{Colour(0.1F)}, faintInk{Colour(0.55F)};

Box slidePlaceFor(Size picture) {
    const double height = std::min(pageColumn / picture.aspect(), a4.y / 2),
                 width = height * picture.aspect();
    const Point low((a4.x - width) / 2, a4.y - pageMargin - height);
    return {low, low + Point(width, height)};
}

/// Writes as many lines as fit under `top`, and at least one. Returns the first line that is left.
size_t addNotesFrom(size_t first, const Paragraph& notes, double top, Overlay& words) {
    const double em = noteHeight / emsPerHeight, room = top - pageMargin;
    const double above = first == 0 ? 0 : notes.lineEnds[first - 1].depth;
    size_t end = first + 1;
    while (end < notes.lineEnds.size() && em * (notes.lineEnds[end].depth - above) <= room)
        ++end;
    const auto lines = std::make_shared<Paragraph>(someLinesOf(notes, first, end));
    // A formula cannot be broken, so one that is larger than the page is set smaller.
    const double fitting = std::min({em, room / lines->size.y, pageColumn / std::max(1e-9, lines->size.x)});
    words.writeAlways(writingAt({pageMargin, top}, {0, 1}, lines, fitting * emsPerHeight, noteInk));
    return end;
}

} // namespace

std::vector<Sheet> handoutSheets(const Scene& slide, size_t number) {
    const std::shared_ptr<const Paragraph> notes = paragraphOf(
        slide.notes, {.width = pageColumn * emsPerHeight / noteHeight, .isCentred = false, .leading = 1.2});
    for (const std::string& warning : notes->warnings)
        warn(fmt::format("the notes of slide {}: {}", number, warning));

    constexpr double underSlide = 20;
    std::vector<Sheet> sheets;
    for (size_t line = 0; line < notes->lineEnds.size();) {
        Sheet sheet{.size = a4};
        double top = a4.y - pageMargin;
        if (sheets.empty()) {
            const Box place = slidePlaceFor(slide.size);
            sheet.slide = place;
            sheet.words.add(Plate{.box = place, .rim = 0.5, .paint = faintInk});
            top = place.low.y - underSlide;
        }
        line = addNotesFrom(line, *notes, top, sheet.words);
        const std::string foot = fmt::format("{}{}", number, sheets.empty() ? "" : ", continued");
        sheet.words.write(
            writingAt({a4.x / 2, pageMargin / 2}, Point(0.5), paragraphOf(foot), 0.8 * noteHeight, faintInk));
        sheets.push_back(std::move(sheet));
    }
    return sheets;
}

} // namespace gasket

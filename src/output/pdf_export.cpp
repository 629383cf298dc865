#include "output/pdf_export.h"

#include "film/clips.h"
#include "formats/pdf/pdf_page.h"
#include "os/system.h"
#include "output/notes.h"
#include "slide/description.h"
#include <fmt/format.h>

namespace gasket {
namespace {

/// Where things go on a page, in points.
struct Sheet {
    Point size;
    Box slide;
    Overlay words;
};

Sheet slideSheet(Size picture) {
    constexpr double longest = 960; // as PowerPoint's wide slide is
    const Point size =
        glm::max(longest * picture.box().high / double(std::max(picture.width, picture.height)), 3.0);
    return {.size = size, .slide = {{0, 0}, size}};
}

/// A4, or longer if the notes need it.
Sheet handoutSheet(const Scene& slide, size_t number) {
    constexpr Point a4(595.28, 841.89);
    constexpr double margin = 50, textHeight = 14, gap = 20;
    constexpr Paint ink{Colour(0.1F)}, faint{Colour(0.55F)};
    const double column = a4.x - 2 * margin;
    const double height = std::min(column / slide.size.aspect(), a4.y / 2),
                 width = height * slide.size.aspect();
    const std::shared_ptr<const Paragraph> notes = paragraphOf(
        slide.notes, {.width = column * emsPerHeight / textHeight, .isCentred = false, .leading = 1.2});
    for (const std::string& warning : notes->warnings)
        warn(fmt::format("the notes of slide {}: {}", number, warning));

    Sheet sheet{.size = {a4.x, std::max(a4.y, 2 * margin + height + gap +
                                                  notes->size.y * textHeight / emsPerHeight)}};
    const Point low((a4.x - width) / 2, sheet.size.y - margin - height);
    sheet.slide = {low, low + Point(width, height)};
    sheet.words.add(Plate{.box = sheet.slide, .rim = 0.5, .paint = faint});
    sheet.words.write(writingAt({margin, low.y - gap}, {0, 1}, notes, textHeight, ink));
    sheet.words.write(writingAt({a4.x / 2, margin / 2}, Point(0.5), paragraphOf(std::to_string(number)),
                                0.8 * textHeight, faint));
    return sheet;
}

} // namespace

bool writePdf(const Scene& talk, const Path& path, bool asHandout, const RendererSource& renderer,
              const Progress& progress, int largestTile) {
    if (talk.look.transparent)
        warn("look.transparent has no effect: a PDF's page has the slide's background");
    PdfFile file(path, talk.title);
    PdfFonts fonts;
    Notes remarks;
    std::vector<Keyframe> slides = slidesOf(talk);
    for (size_t i = 0; i < slides.size(); ++i) {
        const Progress share =
            partOf(progress, static_cast<double>(i), 1, static_cast<double>(slides.size()));
        Scene& slide = slides[i].scene;
        slide.look.transparent = false;
        const Layout layout = layoutAsShapes(slide, renderer, true);
        const bool asShapes = suitsShapes(layout);
        if (asShapes) {
            remarks.takeFrom(layout);
        } else {
            file.beginPicture(slide.size);
            if (!forEachFigureRow(
                    slide, renderer(), share, [&](auto row) { file.addRow(row); }, largestTile))
                return false;
        }
        const Sheet sheet = asHandout ? handoutSheet(slide, i + 1) : slideSheet(slide.size);
        PdfPage page(fonts);
        page.addSlide(layout, slide, sheet.slide, asShapes);
        page.add(sheet.words);
        file.addPage(sheet.size, page.content(), titleOf(slide));
        if (!share(1))
            return false;
    }
    file.finish(fonts.fonts());
    return true;
}

} // namespace gasket

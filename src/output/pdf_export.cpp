#include "output/pdf_export.h"

#include "film/clips.h"
#include "formats/pdf/pdf_page.h"
#include "os/system.h"
#include "output/handout.h"
#include "slide/description.h"
#include "slide/steps.h"

namespace gasket {
namespace {

Sheet slideSheet(Size picture) {
    constexpr double longest = 960; // as PowerPoint's wide slide is
    const Point size =
        glm::max(longest * picture.box().high / double(std::max(picture.width, picture.height)), 3.0);
    return {.size = size, .slide = Box{{0, 0}, size}};
}

class PdfWriter {
public:
    PdfWriter(const Path& path, const std::string& title, const PictureOptions& options,
              const RendererSource& renderer)
        : file_(path, title), options_(options), renderer_(renderer) {}

    /// False if it was stopped.
    bool addSlide(Scene slide, size_t number, Notes notes, const Progress& progress) {
        slide.look.transparent = false;
        const size_t lastClick = lastClickOf(slide), firstClick = options_.withSteps ? 0 : lastClick;
        for (size_t click = firstClick; click <= lastClick; ++click) {
            Scene shown = atClick(slide, click);
            if (click < lastClick) // they are read once, under the whole slide
                shown.notes.clear();
            const Progress share = partOf(progress, static_cast<double>(click - firstClick), 1,
                                          static_cast<double>(lastClick - firstClick + 1));
            if (!addPages(shown, number, click == firstClick ? titleOf(slide) : "", notes, share))
                return false;
        }
        return true;
    }

    void finish() { file_.finish(fonts_.addTo(file_)); }

private:
    bool addPages(const Scene& shown, size_t number, const std::string& bookmark, Notes& notes,
                  const Progress& progress) {
        const Layout layout = layoutAsShapes(shown, renderer_, true);
        const bool asShapes = suitsShapes(layout);
        if (asShapes) {
            notes.takeFrom(layout);
        } else {
            file_.beginPicture(shown.size);
            const RowTaker addRow = [&](auto row) { file_.addRow(row); };
            if (!forEachRow(shown, renderer_(), {.largestTile = options_.largestTile, .omitsOverlay = true},
                            progress, notes, addRow))
                return false;
        }
        for (const Sheet& sheet :
             options_.withNotes ? handoutSheets(shown, number) : std::vector{slideSheet(shown.size)}) {
            PdfPage page(file_, fonts_);
            if (sheet.slide)
                page.addSlide(layout, shown, *sheet.slide, asShapes);
            page.add(sheet.words);
            file_.addPage(sheet.size, page.content(), sheet.slide ? bookmark : "");
        }
        return progress(1);
    }

    PdfFile file_;
    PdfFonts fonts_;
    const PictureOptions& options_;
    const RendererSource& renderer_;
};

} // namespace

bool writePdf(const Scene& talk, const Path& path, const PictureOptions& options,
              const RendererSource& renderer, const Progress& progress) {
    if (talk.look.transparent)
        warn("look.transparent has no effect: a PDF's page has the slide's background");
    PdfWriter writer(path, talk.title, options, renderer);
    const std::vector<Keyframe> slides = slidesOf(talk);
    const size_t first = options.slide.value_or(1) - 1, count = options.slide ? 1 : slides.size();
    for (size_t i = first; i < first + count; ++i)
        if (!writer.addSlide(slides[i].scene, i + 1, Notes(slideNumberIn(talk, i)),
                             partOf(progress, static_cast<double>(i - first), 1, static_cast<double>(count))))
            return false;
    writer.finish();
    return true;
}

} // namespace gasket

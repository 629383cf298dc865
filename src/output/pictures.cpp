#include "output/pictures.h"

#include "base/error.h"
#include "base/text.h"
#include "film/clips.h"
#include "formats/scene_file.h"
#include "gpu/renderer.h"
#include "os/clipboard.h"
#include "os/system.h"
#include "output/encoder.h"
#include "output/numbered_files.h"
#include "output/pdf_export.h"

namespace gasket {

bool writePictures(const Scene& talk, const Path& path, const PictureOptions& options,
                   const RendererSource& renderer, const Progress& progress) {
    const std::vector<Keyframe> slides = slidesOf(talk);
    const size_t first = options.slide.value_or(1) - 1;
    if (first >= slides.size())
        refuse("--slide: there is no slide {}; the scene has {}", first + 1,
               counted(std::ssize(slides), "slide"));

    if (extensionOf(path) == ".pdf") {
        if (numberedPath(path, 0))
            refuse("one PDF holds every slide, so its name needs no number; --slide picks one");
        return writePdf(talk, path, options, renderer, progress);
    }
    if (options.withNotes)
        warn("--notes has no effect: only a PDF has the notes under its slides");
    if (options.withSteps)
        warn("--steps has no effect: only a PDF has a page for each click");
    const bool isNumbered = numberedPath(path, 0).has_value();
    if (!isNumbered && !options.slide)
        return writeStill(talk, path, renderer, progress, options.largestTile);

    if (isNumbered)
        makeFolderFor(path);
    const size_t count = options.slide ? 1 : slides.size();
    for (size_t i = first; i < first + count; ++i)
        if (!writeStill(slides[i].scene, numberedPath(path, i + 1).value_or(path), renderer,
                        partOf(progress, static_cast<double>(i - first), 1, static_cast<double>(count)),
                        options.largestTile, slideNumberIn(talk, i)))
            return false;
    if (!options.slide && !talk.keyframes.empty())
        setLeftoversAside(path, count);
    return true;
}

void copyPicture(Scene scene, Renderer& renderer) {
    constexpr double largestSide = 2560; // it is drawn while the window waits
    const Point size =
        scene.size.box().high * std::min(1.0, largestSide / std::max(scene.size.width, scene.size.height));
    scene.size = {std::max(1, static_cast<int>(size.x)), std::max(1, static_cast<int>(size.y))};
    const TemporaryFolder folder;
    PendingFile png(folder / "slide.png");
    Notes notes;
    writePng(
        scene, tomlOf(scene), png, renderer, [](double) { return true; }, usualTile, notes);
    putOnClipboard({.png = png.temporary(),
                    .width = scene.size.width,
                    .height = scene.size.height,
                    .pixels = readPixels(scene.size)});
}

} // namespace gasket

#include "output/pictures.h"

#include "base/error.h"
#include "base/text.h"
#include "film/clips.h"
#include "gpu/renderer.h"
#include "os/clipboard.h"
#include "os/system.h"
#include "output/encoder.h"
#include "output/pdf_export.h"

namespace gasket {

bool writePictures(Scene talk, const Path& path, const PictureOptions& options,
                   const RendererSource& renderer, const Progress& progress) {
    std::vector<Keyframe> slides = slidesOf(talk);
    const size_t first = options.slide.value_or(1) - 1;
    if (first >= slides.size())
        refuse("--slide: there is no slide {}; the scene has {}", first + 1,
               counted(std::ssize(slides), "slide"));
    if (options.slide)
        slides = {Keyframe(slides[first])};

    if (extensionOf(path) == ".pdf") {
        if (numberedPath(path, 0))
            refuse("one PDF holds every slide, so its name needs no number; --slide picks one");
        talk.keyframes = std::move(slides);
        return writePdf(talk, path, options.withNotes, renderer, progress, options.largestTile);
    }
    if (options.withNotes)
        warn("--notes has no effect: only a PDF has the notes under its slides");
    if (!numberedPath(path, 0))
        return writeStill(options.slide ? slides[0].scene : talk, path, renderer, progress,
                          options.largestTile);

    makeFolderFor(path);
    for (size_t i = 0; i < slides.size(); ++i)
        if (!writeStill(slides[i].scene, numberedPath(path, first + i).value_or(path), renderer,
                        partOf(progress, static_cast<double>(i), 1, static_cast<double>(slides.size())),
                        options.largestTile))
            return false;
    return true;
}

void copyPicture(Scene scene, Renderer& renderer) {
    constexpr double largestSide = 2560; // it is drawn while the window waits
    const Point size =
        scene.size.box().high * std::min(1.0, largestSide / std::max(scene.size.width, scene.size.height));
    scene.size = {std::max(1, static_cast<int>(size.x)), std::max(1, static_cast<int>(size.y))};
    const TemporaryFolder folder;
    PendingFile png(folder / "slide.png");
    writePng(
        scene, png, renderer, [](double) { return true; }, usualTile);
    putOnClipboard({.png = png.temporary(),
                    .width = scene.size.width,
                    .height = scene.size.height,
                    .pixels = readPixels(scene.size)});
}

} // namespace gasket

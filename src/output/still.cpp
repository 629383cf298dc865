#include "output/still.h"

#include "base/error.h"
#include "compose/attachments.h"
#include "constructions/list.h"
#include "constructions/space/printing.h"
#include "formats/catalogue.h"
#include "formats/cutter_svg.h"
#include "formats/png.h"
#include "formats/scene_file.h"
#include "formats/stl.h"
#include "formats/svg.h"
#include "gpu/renderer.h"
#include "os/system.h"
#include "output/numbered_files.h"

#include <algorithm>
#include <cstring>

namespace gasket {
namespace {

/// Both formats have four bytes to a pixel: RGBA, or one float.
constexpr size_t pixelBytes = 4;

Size tileFor(const Scene& scene, int largestSide) {
    // Where every tile costs all the points, they are as large as memory allows: such a pixel takes over four
    // times the usual.
    const bool scatters = constructionOf(scene).scatters;
    const size_t mostPixels = scatters ? size_t{230} * largestSide * largestSide / 1000 : 9'000'000;
    if (std::max(scene.size.width, scene.size.height) <= largestSide && scene.size.area() <= mostPixels)
        return scene.size;
    if (!scatters)
        return {largestSide / 2, largestSide / 8}; // low, since a whole band of them is held
    const int width = std::min(scene.size.width, largestSide);
    return {width, std::min(largestSide, static_cast<int>(mostPixels / width))};
}

std::string taggedToml(const std::string& toml, size_t slide) {
    return slide == 0 ? toml : fmt::format("# {}\n{}", serialTag(slide), toml);
}

/// Nothing may come before the first line, which declares the file to be XML.
std::string taggedSvg(std::string svg, size_t slide) {
    if (slide > 0)
        svg.insert(svg.find('\n') + 1, fmt::format("<!-- {} -->\n", serialTag(slide)));
    return svg;
}

std::string svgFor(const Scene& scene, const RendererSource& renderer, Notes& notes) {
    if (const std::optional<double> height = scene.of<Print>().height; height && hasNeed(scene, Need::Tiles))
        return cutterSvgOf(scene, *height);
    const Layout layout = layoutAsShapes(scene, renderer);
    notes.takeFrom(layout);
    return svgOf(layout, scene);
}

} // namespace

bool forEachRow(const Scene& scene, Renderer& renderer, const RowRequest& wanted, const Progress& progress,
                Notes& notes, const RowTaker& takeRow) {
    const int width = scene.size.width, height = scene.size.height;
    const Size tile = tileFor(scene, wanted.largestTile);
    const bool whole = tile == scene.size;
    const size_t stride = pixelBytes * width;
    std::vector<uint8_t> band;
    for (int done = 0; done < height; done += tile.height) {
        const int rows = std::min(tile.height, height - done);
        const int bottom = wanted.counting ? done : height - done - rows;
        band.resize(stride * rows);
        for (int left = 0; left < width; left += tile.width) {
            const int columns = std::min(tile.width, width - left);
            const auto keepGoing = [&](double share) {
                return progress((done + rows * (left + share * columns) / width) / height);
            };
            const Request request{.size = scene.size,
                                  .tile = {{left, bottom}, {left + columns, bottom + rows}},
                                  .samples = whole ? stillSamples : stillSamples / 4,
                                  .purpose = {.counting = wanted.counting, .finalQuality = true},
                                  .omitsOverlay = wanted.omitsOverlay};
            if (!keepGoing(0) || renderer.render({scene}, request, keepGoing) == nullptr)
                return false;
            const auto copy = [&](const auto& pixels) {
                for (size_t row = 0; row < static_cast<size_t>(rows); ++row)
                    std::memcpy(&band[row * stride + pixelBytes * left],
                                &std::as_bytes(std::span(pixels))[row * pixelBytes * columns],
                                pixelBytes * columns);
            };
            if (wanted.counting)
                copy(renderer.linearValues());
            else if (columns == width)
                band = readPixels({columns, rows}, std::move(band));
            else
                copy(readPixels({columns, rows}));
            if (whole)
                notes.takeFrom(renderer);
            else
                notes.takeFrom(renderer.layout());
        }
        for (int row = 0; row < rows; ++row)
            takeRow(std::span(band).subspan(stride * (wanted.counting ? row : rows - 1 - row), stride));
    }
    return true;
}

bool writePng(const Scene& scene, const std::string& sceneText, PendingFile& file, Renderer& renderer,
              const Progress& progress, int largestTile, Notes& notes) {
    PngWriter png(file, scene.size, scene.look.transparent, {sceneText, attachmentsOf(scene)});
    const RowTaker writeRow = [&](auto row) { png.writeRow(row); };
    if (!forEachRow(scene, renderer, {largestTile}, progress, notes, writeRow))
        return false;
    png.finish();
    file.flush();
    return true;
}

Layout layoutAsShapes(const Scene& scene, const RendererSource& renderer, bool mayBePixels) {
    const auto countBoxes = [&](const Scene& figure, int across) -> const BoxCount& {
        return renderer().boxCounter()(figure, across);
    };
    return Composer(countBoxes)
        .draw(scene, scene.size, scene.size.box(), {.asShapes = true, .mayBePixels = mayBePixels});
}

Scene printable(Scene scene) {
    if (const char* mode = constructionOf(scene).printedAs)
        scene.mode = mode;
    return scene;
}

bool writeStill(const Scene& scene, const Path& path, const RendererSource& renderer,
                const Progress& progress, int largestTile, size_t slide) {
    const std::string extension = extensionOf(path);
    if (isSceneExtension(extension)) {
        warn(saveScene(scene, path));
        return true;
    }
    if (extension == ".stl") {
        if (!scene.panes.empty())
            refuse("an STL holds one solid, and this scene has several panes");
        const Scene solid = printable(scene);
        const Model model = modelOf(FigureCache().figureFor(solid).surface(solid), scene.of<Print>());
        writeAtomically(path, stlOf(model.triangles));
        warn(model.warning);
        return true;
    }
    if (extension != ".png" && extension != ".pfm" && extension != ".svg")
        refuse("cannot tell how to write {}: a picture's name must end in .png, .svg, .pdf, .pfm or .stl; "
               "for a film or a deck, use `gasket record`",
               path.string());

    PendingFile file(path);
    Notes notes(slide);
    if (extension == ".pfm" && scene.look.transparent)
        warn("look.transparent has no effect: a PFM has no background");
    if (extension == ".svg") {
        file.write(taggedSvg(svgFor(scene, renderer, notes), slide));
    } else if (extension == ".pfm") {
        file.write(fmt::format("Pf\n{} {}\n{}\n", scene.size.width, scene.size.height,
                               std::endian::native == std::endian::little ? "-1.0" : "1.0"));
        const auto write = [&](std::span<const uint8_t> row) {
            file.write({reinterpret_cast<const char*>(row.data()), row.size()});
        };
        if (!forEachRow(scene, renderer(), {.largestTile = largestTile, .counting = true}, progress, notes,
                        write))
            return false;
    } else if (!writePng(scene, taggedToml(tomlOf(scene), slide), file, renderer(), progress, largestTile,
                         notes)) {
        return false;
    }
    file.commit();
    return true;
}

} // namespace gasket

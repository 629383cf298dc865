#pragma once
// Renders one picture of any size, in tiles, and writes it to a file.

#include "compose/layout.h"
#include "os/files.h"
#include "output/notes.h"
#include "output/progress.h"
#include "scene/scene.h"

namespace gasket {

class Renderer;

constexpr int usualTile = 4096;

/// Gives a renderer when one turns out to be needed, so that bad input is refused without a context.
using RendererSource = std::function<Renderer&()>;

using RowTaker = std::function<void(std::span<const uint8_t>)>;

/// Which rows of a picture are wanted. They are RGBA from the top down, unless they are counts.
struct RowRequest {
    int largestTile = usualTile;
    bool counting = false;     ///< a float for each pixel, from the bottom up, as a PFM has them
    bool omitsOverlay = false; ///< no words or marks
};

// These two return false if they were stopped.

/// Draws the picture in bands of tiles, and hands over its rows. Only one band is ever held.
bool forEachRow(const Scene& scene, Renderer& renderer, const RowRequest& wanted, const Progress& progress,
                Notes& notes, const RowTaker& takeRow);
/// Draws a PNG that carries `sceneText`, by which it opens as a scene. The file is left for the caller to
/// commit.
bool writePng(const Scene& scene, const std::string& sceneText, PendingFile& file, Renderer& renderer,
              const Progress& progress, int largestTile, Notes& notes);

/// Lays out a scene for an SVG or a PDF. It needs the renderer only to count boxes.
Layout layoutAsShapes(const Scene& scene, const RendererSource& renderer, bool mayBePixels = false);

/// The scene in the mode that an STL of it is made from.
Scene printable(Scene scene);

/// Writes a .png, .pfm, .svg or .stl, or the scene itself as .toml or .ifs. False if it was stopped, and then
/// nothing is written. A picture wider or higher than `largestTile` is drawn in tiles. `slide` is its
/// number in a talk, or 0.
bool writeStill(const Scene& scene, const Path& path, const RendererSource& renderer,
                const Progress& progress, int largestTile = usualTile, size_t slide = 0);

} // namespace gasket

#pragma once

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

// These three return false if they were stopped.
/// RGBA from the top row down.
bool forEachPictureRow(const Scene& scene, Renderer& renderer, const Progress& progress, const RowTaker& take,
                       int largestTile, Notes& notes);
/// The same with no words or marks.
bool forEachFigureRow(const Scene& scene, Renderer& renderer, const Progress& progress, const RowTaker& take,
                      int largestTile, Notes& notes);
/// It carries `sceneText`, by which it opens as a scene. The file is left for the caller to commit.
bool writePng(const Scene& scene, const std::string& sceneText, PendingFile& file, Renderer& renderer,
              const Progress& progress, int largestTile, Notes& notes);

/// For a file of shapes. It needs the renderer only to count boxes.
Layout layoutAsShapes(const Scene& scene, const RendererSource& renderer, bool mayBePixels = false);

/// The scene in the mode that an STL of it is made from.
Scene printable(Scene scene);

/// Writes a .png, .pfm, .svg or .stl, or the scene itself as .toml or .ifs. False if it was stopped, and then
/// nothing is written. A picture wider or higher than `largestTile` is drawn in tiles. `slide` is its
/// number in a talk, or 0.
bool writeStill(const Scene& scene, const Path& path, const RendererSource& renderer,
                const Progress& progress, int largestTile = usualTile, size_t slide = 0);

} // namespace gasket

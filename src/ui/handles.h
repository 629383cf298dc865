#pragma once

#include "scene/scene.h"

#include <functional>

namespace gasket {

/// Something on the canvas that can be dragged.
struct Handle {
    enum class Glyph { Dot, Ring, Square };

    Point world;
    Glyph glyph;
    Colour colour;
    std::function<void(Scene&, Point)> moveTo;
    std::function<void(Scene&)> remove; ///< may be empty
    std::optional<size_t> selects;      ///< a corner or map
};

/// The handles of a scene's corners, maps, shape and starting point, and the lines that join them.
struct Handles {
    std::vector<Handle> handles;
    struct Outline {
        std::vector<Point> corners;
        Colour colour;
        float opacity;
    };
    std::vector<Outline> outlines;
};

/// Maps are shown as images of `frame`, the box around the figure. `detailed` adds all but the corners.
Handles handlesOf(const Scene& scene, const Box& frame, size_t selectedMap, bool detailed);

/// Adds a corner between the two neighbours that it disturbs least. Does nothing in a mode with no such
/// thing.
void addCorner(Scene& scene, Point world);
void addPolygonCorner(Scene& scene, const Box& frame, Point world);

Colour handleColour(const Look& look, size_t index, size_t count);

} // namespace gasket

#pragma once
// The handles by which corners and maps are dragged on the canvas.

#include "scene/scene.h"

#include <functional>

namespace gasket {

/// Something on the canvas that can be dragged.
struct Handle {
    enum class Glyph { Dot, Ring, Square };

    Point world; ///< for a figure in space, its offset in the picture
    Glyph glyph;
    Colour colour;
    std::function<void(Scene&, Point)> moveTo; ///< empty if it can only be clicked
    std::function<void(Scene&)> remove;        ///< may be empty
    std::optional<size_t> selects;             ///< a corner or map
    std::string label;
    std::function<void(Scene&)> click; ///< may be empty
    double reach = 1;                  ///< from how far it can be taken, against the usual
};

/// A scene's handles, and the lines that join them. Where two lie together, the later is on top.
struct Handles {
    struct Outline {
        std::vector<Point> corners;
        Colour colour;
        float opacity;
    };

    std::vector<Handle> handles;
    std::vector<Outline> outlines;
    std::function<void(Scene&, Point)> add; ///< for a double click; may be empty
};

struct HandleRequest {
    Box frame;             ///< around the figure; maps are shown as images of it
    size_t selected = 0;   ///< a corner or map
    bool detailed = false; ///< whether to show more than the corners
    Camera camera;
    double snapReach = 0; ///< in the world; 0 for no snapping
};

Handles systemHandles(const Scene& scene, const HandleRequest& request);
/// For a construction that takes just three corners.
Handles triangleHandles(const Scene& scene, const HandleRequest& request);

/// Each map as the image of the request's frame.
Handles frameHandles(const Scene& scene, const HandleRequest& request);
Handles generatorHandles(const Scene& scene, const HandleRequest& request);
/// Those that move and size the scene's picture.
Handles pictureHandles(const Scene& scene);

void removeCorner(System& system, size_t corner);
/// Where a new corner disturbs a polygon least: the index that it would have.
size_t placeAmong(std::span<const Point> corners, Point added);
/// To as many digits as a mouse can give.
Place draggedPlace(Point point, double limit);
Colour handleColour(const Look& look, size_t index, size_t count);

} // namespace gasket

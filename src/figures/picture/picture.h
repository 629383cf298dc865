#pragma once
// What a figure hands to a renderer. Everything is in pixels; nothing says how deep the view is.

#include "figures/picture/depth_buffer.h"
#include "figures/picture/flame.h"
#include "figures/picture/mosaic.h"
#include "figures/picture/ray_scene.h"
#include "figures/picture/splatted_measure.h"
#include "figures/picture/sprites.h"
#include "scene/colour.h"

#include <glm/gtc/type_precision.hpp>

#include <functional>
#include <optional>
#include <span>
#include <variant>

namespace gasket {

struct Ink {
    Colour colour{1};
    float weight = 1; ///< less than 1 while one depth fades into the next

    bool operator==(const Ink&) const = default;
};

/// A line with round ends. A point is a stroke that goes nowhere.
struct Stroke {
    glm::vec2 from, to;
    float width;
    Ink ink;
};

struct Polygon {
    uint32_t first, count; ///< in Drawing::corners
    Ink ink;
};

/// From a corner to the next one. The bulge is the tangent of a quarter of the angle through which it turns
/// left.
struct Arc {
    Point from;
    double bulge = 0;
};

struct ArcPolygon {
    std::vector<Arc> sides;
    Ink ink;
};

struct Circle {
    Point centre;
    double radius = 0;
    double width = 0; ///< of its line; 0 fills it
    Ink ink;
};

struct Drawing {
    std::vector<glm::vec2> corners;
    std::vector<Polygon> polygons;
    std::vector<Stroke> strokes;
    std::vector<ArcPolygon> arcPolygons;
    std::vector<Circle> circles;

    /// These three keep what lies within `clip`. A polygon too thin to show becomes a hairline.
    void fill(std::span<const Point> polygon, const Ink& ink, const Box& clip, bool plain = false);
    void stroke(Point from, Point to, double width, const Ink& ink, const Box& clip);
    void outline(std::span<const Point> polygon, double width, const Ink& ink, const Box& clip);
    /// The part in `clip` of a polygon of any size. It is filled if the width is 0, and else outlined.
    void addClipped(const std::vector<ExactPoint>& polygon, double width, Ink ink, const Box& clip,
                    bool plain = false);
    /// A stroke that needs no clipping.
    void line(Point from, Point to, double width, const Ink& ink) {
        // Filled in place, since copying a new record stalls on store forwarding.
        Stroke& added = strokes.emplace_back();
        added.from = from;
        added.to = to;
        added.width = static_cast<float>(width);
        added.ink = ink;
    }
    void dot(Point at, double width, const Ink& ink) { line(at, at, width, ink); }
    /// Keeps the first `share` of the strokes from index `first` on, cutting the last one short.
    void replay(double share, size_t first = 0);

    size_t size() const { return polygons.size() + strokes.size() + arcPolygons.size() + circles.size(); }
};

/// Rows of cells, each a colour multiplied by how much of the cell is filled, and that share.
struct CellGrid {
    int columns = 0, rows = 0;
    std::vector<glm::u8vec4> cells;
    Affine toPixels; ///< from (column, row)
    float weight = 1;
};

/// Each stretch of equal cells in a row, as one shape.
Drawing shapesOf(const CellGrid& grid);

/// Shapes and cells of the plane.
struct Geometry {
    Drawing drawing;
    std::vector<CellGrid> grids;
    Sprites sprites;
    bool isAllHole = false;      ///< its shapes only colour the figure's holes
    bool hasHiddenEdges = false; ///< marks cover them, so they need no smoothing
};

struct Label {
    std::string text;
    Point centre;
    double height = 0;
    double widest = 0; ///< the text is set smaller if it would pass this width
    Colour colour{1};
};

template <class S>
struct Rules {
    std::vector<typename S::Affine> maps;
    typename S::Vector start{0}; ///< on the figure

    bool operator==(const Rules&) const = default;
};

/// One of the copies that make up a state's figure.
struct Branch {
    int map = 0;
    int next = 0;     ///< the state of the copy
    double share = 0; ///< of its parent's points
    double logShare = std::log(share);

    bool operator==(const Branch&) const = default;
};

/// The ordinary chaos game on the whole figure, scaled to the unit disc so that floats suffice.
struct Game {
    std::variant<Rules<Plane>, Rules<Space>> rules;
    std::vector<std::vector<Branch>> states; ///< as in Graph: more than one if the game is restricted
    Box bound;
    std::vector<Point> hull; ///< only in the plane
    int warmUp = 0;          ///< steps after which a walker has forgotten its start
    bool isInSpace() const { return std::holds_alternative<Rules<Space>>(rules); }
    bool operator==(const Game&) const = default;
};

/// A piece of the figure, small enough for one tile of counters.
struct Patch {
    Affine map; ///< from the game's coordinates
    Box bound;
    double share = 0; ///< of all the points in the whole picture
    Colour colour{1};
    int state = 0;
    // Only for a game in space: what its z adds to a pixel, and the row that gives a point's depth. Points
    // deeper than -1 or nearer than 1 are left out.
    glm::vec2 zColumn{0};
    glm::vec4 depthRow{0};
};

/// The part of an invariant measure that is in view, for the GPU's walkers to sample.
struct Measure {
    /// For pieces that lie too deep to be plotted. They are stamped on coarse cells, and mixed with their
    /// mean.
    struct Haze {
        double cellSide = 1; ///< in pixels
        double contrast = 1; ///< the share that is not the mean's
        Colour meanColour{0};
        double meanShare = 0; ///< of the points, in a pixel
    };

    Game game;
    std::vector<Patch> patches;
    int walkers = 1;
    std::optional<int64_t> points; ///< for the whole picture; none means enough to be clean
    double waste = 1;              ///< points plotted for each that lands in view
    double softness = 0;           ///< pixels across which each point is spread
    double litPixels = 1;          ///< an estimate, for the whole picture
    double typicalShare = 1;       ///< of the points in a typical lit pixel
    double contrast = 1;           ///< how many times denser than that the bright parts are
    double unevenness = 1;         ///< from 0, if no part is much brighter than the rest, to 1
    double dimension = 2;          ///< lit pixels grow as a piece's radius to this power
    /// It moves, and its pieces have so many sizes that rounding the blur of each does not show.
    bool allowsCoarseBlur = false;
    std::optional<Haze> haze;
    Drawing strays; ///< a lone walker's first points, which count though they lie off the figure
};

/// The same measure in a picture that is this many times smaller.
Measure shrunk(Measure measure, double factor);

/// Something in space, of which only the nearest parts show.
struct Solid {
    Lens lens;
    std::function<void(DepthBuffer&)> rasterise; ///< draws any part of it; several may run at once
    std::function<void(RayScene&)> list;         ///< the same, for the GPU to draw
    bool mayShow = true;                         ///< false if it is known to be out of view

    /// `draw` takes either kind of canvas.
    template <class Draw>
    static Solid drawnBy(const Lens& lens, Draw draw) {
        const auto shared = std::make_shared<const Draw>(std::move(draw));
        const auto onCanvas = [shared](auto& canvas) { (*shared)(canvas); };
        return {lens, onCanvas, onCanvas};
    }
};

struct Fact {
    std::string name, value;
};

struct Picture {
    /// What it is made of. Each kind has its own way of being drawn.
    std::variant<Geometry, Measure, SplattedMeasure, Mosaic, Solid, FlameGame> body;
    Drawing marks; ///< painted over the figure; its polygons are parallelograms
    std::vector<Label> labels;

    /// Its values are numbers of points, and not the share of a pixel that is covered.
    bool countsPoints = false;
    bool thinsOut = false; ///< it may be empty by the user's choice, where the figure is not
    bool isDraft = false;  ///< it would be finer if the window were not changing
    int depth = 0;         ///< as drawn, which the zoom may have decided
    std::vector<Fact> facts;
    std::string notice; ///< why the picture is not quite what was asked for

    /// Keeps `depth` and the geometry's `isAllHole` true to the shapes that are drawn.
    void noteShape(int ownDepth, bool isHole) {
        depth = std::max(depth, ownDepth);
        geometry().isAllHole = geometry().isAllHole && isHole;
    }
    /// The body, for a figure that draws shapes or cells.
    Geometry& geometry() & { return std::get<Geometry>(body); }
    const Geometry& geometry() const& { return std::get<Geometry>(body); }
    Geometry geometry() && { return std::get<Geometry>(std::move(body)); }
};

/// Visits points spread over whatever the picture shows, within `box`.
void forEachLandmark(const Picture& picture, const Box& box, const std::function<void(Point)>& visit);
std::optional<Point> nearestLandmark(const Picture& picture, const Box& box, Point target);

/// Whether the picture is known to hold nothing of the figure.
bool showsNothing(const Picture& picture);

} // namespace gasket

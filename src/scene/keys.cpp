#include "scene/keys.h"

#include "base/error.h"
#include "scene/corners.h"

namespace gasket::keys {
namespace {

const char* idleWithMaps(const Scene& scene, unsigned /*needs*/) {
    return scene.system.hasCorners() ? nullptr : "the maps take the place of the corners";
}

const char* idleWithSets(const Scene& scene, unsigned /*needs*/) {
    return scene.system.hasSets() ? "the sets make the figure" : nullptr;
}

const char* idleWithGenerator(const Scene& scene, unsigned needs) {
    return scene.system.hasGenerator() ? "the generator takes their place" : idleWithSets(scene, needs);
}

const char* idleOutward(const Scene& /*scene*/, unsigned needs) {
    return (needs & (Need::Flame | Need::Curved)) != 0 ? "only an affine figure goes on outwards" : nullptr;
}

const char* idleSegments(const Scene& scene, unsigned /*needs*/) {
    return scene.system.hasGenerator() ? nullptr : "there is no generator";
}

const char* idleInSolid(const Scene& /*scene*/, unsigned needs) {
    return (needs & Need::Space) != 0 ? "it lies in the plane, and the figure is in space" : nullptr;
}

const char* idleGridStep(const Scene& scene, unsigned needs) {
    return scene.show.grid == DotGrid::None ? "there is no grid" : idleInSolid(scene, needs);
}

const char* idlePictureMaps(const Scene& scene, unsigned needs) {
    return scene.picture.file ? "the picture is a file" : idleInSolid(scene, needs);
}

const char* idlePictureBox(const Scene& scene, unsigned needs) {
    return scene.picture.exists() ? idleInSolid(scene, needs) : "there is no picture";
}

const char* idleWeights(const Scene& scene, unsigned needs) {
    return (needs & Need::Curved) != 0 ? "a curved figure's copies are weighed by their size"
                                       : idleWithMaps(scene, needs);
}

const char* idleWhenPlain(const Scene& scene, unsigned /*needs*/) {
    return scene.look.plain ? "a plain picture is only white on black" : nullptr;
}

const char* idleInFlame(const Scene& scene, unsigned needs) {
    return (needs & Need::Flame) != 0 ? "a flame has its own colours and tone" : idleWhenPlain(scene, needs);
}

const char* idleSides(const Scene& scene, unsigned needs) {
    return scene.system.vertices.empty() ? idleWithMaps(scene, needs) : "the corners are given one by one";
}

const char* idleVertices(const Scene& scene, unsigned needs) {
    if ((needs & Need::System) != 0)
        return idleWithMaps(scene, needs);
    if ((needs & Need::Space) != 0)
        return scene.system.vertices.size() == 4 ? nullptr : "this construction needs just four corners";
    return scene.system.vertices.empty() || scene.system.hasTriangle()
               ? nullptr
               : "this construction needs just three corners, in the plane";
}

const char* idleDepth(const Scene& scene, unsigned needs) {
    return (needs & Need::Rows) != 0 && scene.rows ? "the rows are given" : nullptr;
}

const char* idleZoom(const Scene& scene, unsigned /*needs*/) {
    return scene.view.span ? "the span is given" : nullptr;
}

bool isInOneInk(const Look& look, unsigned needs) {
    return look.colouring == Colouring::Ink ||
           (look.colouring == Colouring::Corner && (needs & Need::OneColour) != 0);
}

const char* idleTheme(const Scene& scene, unsigned needs) {
    return scene.look.background ? "the background is given" : idleWhenPlain(scene, needs);
}

const char* idlePalette(const Scene& scene, unsigned needs) {
    const bool isUnused = isInOneInk(scene.look, needs) && (needs & Need::Palette) == 0;
    return isUnused ? "the figure is drawn in one ink" : idleWhenPlain(scene, needs);
}

const char* idleInk(const Scene& scene, unsigned needs) {
    return isInOneInk(scene.look, needs) || scene.depth == 0 ? idleInFlame(scene, needs)
                                                             : "the colouring is not by ink";
}

const char* idleXray(const Scene& scene, unsigned needs) {
    return (needs & Need::Points) == 0 ? "only the chaos game has a density" : idleWhenPlain(scene, needs);
}

const char* idlePerspective(const Scene& scene, unsigned needs) {
    return scene.look.xray && (needs & Need::Points) != 0 ? "an X-ray is always parallel"
                                                          : idleWhenPlain(scene, needs);
}

const char* idlePointSize(const Scene& scene, unsigned needs) {
    return (needs & Need::Space) != 0 && !scene.look.xray ? "it is for the X-ray look"
                                                          : idleInFlame(scene, needs);
}

const char* idleMarkers(const Scene& scene, unsigned needs) {
    if ((needs & (Need::Space | Need::Flame)) != 0 || (needs & (Need::System | Need::Triangle)) == 0)
        return "corners are marked only in the plain game, in the plane";
    return scene.system.hasCorners() ? idleWhenPlain(scene, needs) : "maps have no corners to mark";
}

/// An address, or a flag in its place.
Parameter takingFlag(Parameter key) {
    key.get = [](const Scene& scene) {
        return scene.system.outward == anyAddress ? Value::ofFlag(true) : Value::ofText(scene.system.outward);
    };
    key.set = [](Scene& scene, const Value& value) {
        const bool isFlag = value.kind == Value::Kind::Flag || value.is("true") || value.is("false");
        if (!isFlag && !hasOnly(value.asText(), "0123456789 "))
            refuse("{} is not true, false, or an address such as 13", quote(value.text));
        scene.system.outward = !isFlag ? trimmed(value.text) : value.asFlag() ? anyAddress : "";
    };
    return key;
}

/// Corners can also be given as people paste them.
Parameter takingText(Parameter key) {
    key.set = [plain = key.set](Scene& scene, const Value& value) {
        plain(scene, value.kind == Value::Kind::Text ? encode(cornersFrom(value.text)) : value);
    };
    return key;
}

} // namespace

const Parameter title =
    declare({"title", "Title", "A name for lists and for the window."}, GASKET_MEMBER(title));
const Parameter caption =
    declare({"caption", "Caption", "Text at the foot. Mathematics goes between dollars."},
            GASKET_MEMBER(caption), {.traits = Trait::Slide, .idle = idleWhenPlain});
const Parameter size =
    declare({"size", "Size", "Width and height of pictures and films, in pixels."}, GASKET_MEMBER(size),
            {.range = {1, limits::pictureSide}, .traits = Trait::Output, .sliding = Sliding::None});
const Parameter seed =
    declare({"seed", "Seed", "The same seed gives the same random choices."}, GASKET_MEMBER(seed),
            {.range = {0, 9e15, 0, 100}, .needs = Need::Seed, .sliding = Sliding::None});
const Parameter depth =
    declare({"depth", "Depth", "How many times the construction is repeated; auto follows the zoom."},
            GASKET_MEMBER(depth),
            {.range = {-limits::depth, limits::depth, 0, 12},
             .needs = Need::Depth,
             .traits = Trait::StopsZoom,
             .idle = idleDepth});
const Parameter rows =
    declare({"rows", "Rows", "How many rows; auto takes them from the depth."}, GASKET_MEMBER(rows),
            {.range = {-endless, endless},
             .needs = Need::Rows,
             .traits = Trait::StopsZoom,
             .sliding = Sliding::Geometric});
const Parameter replay =
    declare({"replay", "Replay", "The share drawn so far of the lines in view, or of the rows."},
            GASKET_MEMBER(replay), {.needs = Need::Replay, .traits = Trait::Sampling});

const Parameter centre =
    declare({"view.center", "Centre", "The world point in the middle; auto is the figure's middle."},
            GASKET_MEMBER(view.centre), {.range = {-endless, endless}, .traits = Trait::Camera});
const Parameter span =
    declare({"view.span", "Span", "World units from bottom to top; auto fits the figure, then zooms."},
            GASKET_MEMBER(view.span), {.range = {-endless, endless}, .traits = Trait::Camera});
const Parameter zoom = declare(
    {"view.zoom", "Zoom", "Times closer than the view that fits, when the span is auto."},
    GASKET_MEMBER(view.zoom), {.range = {-endless, endless}, .traits = Trait::Camera, .idle = idleZoom});
const Parameter turn =
    declare({"view.turn", "Turn", "Degrees by which the camera is turned anticlockwise."},
            GASKET_MEMBER(view.turn), {.range = {-1e6, 1e6, -180, 180}, .traits = Trait::Camera});

const Parameter orbit =
    declare({"view.orbit", "Orbit",
             "Degrees round the vertical, and above the horizontal, from which space is seen."},
            GASKET_MEMBER(view.orbit), {.range = {-1e6, 1e6}, .needs = Need::Space, .traits = Trait::Camera});

const Parameter sides =
    declare({"system.sides", "Sides", "The corners of the regular polygon used when no vertices are given."},
            GASKET_MEMBER(system.sides),
            {.range = {2, limits::maps, 3, 12}, .needs = Need::System, .idle = idleSides});
const Parameter vertices = takingText(declare(
    {"system.vertices", "Corners", "The corners, as [x, y] or [x, y, z]."}, GASKET_MEMBER(system.vertices),
    {.range = coordinates, .needs = Need::System | Need::Triangle, .idle = idleVertices}));
const Parameter jump =
    declare({"system.jump", "Jump", "The share of the way that a walker moves to the chosen corner."},
            GASKET_MEMBER(system.jump),
            {.range = {-endless, endless, 0.2, 1.8}, .needs = Need::System, .idle = idleWithMaps});
const Parameter weights =
    declare({"system.weights", "Weights", "How often each corner is chosen; none means equally."},
            GASKET_MEMBER(system.weights),
            {.range = {0, limits::coordinate}, .needs = Need::Points, .idle = idleWeights});
const Parameter restriction =
    declareChoices({"system.restriction", "Restriction",
                    "Which corners may not follow those before. Several can be joined by +."},
                   GASKET_MEMBER(system.restriction),
                   {"none", "not-same", "not-neighbour", "not-next", "not-opposite", "not-two-back",
                    "not-neighbour-of-repeat"},
                   {.needs = Need::System, .idle = idleWithMaps});
const Parameter allowed = declare(
    {"system.allowed", "Allowed", "Rows of 1 and 0: which targets may follow each one, or each pair."},
    GASKET_MEMBER(system.allowed), {.needs = Need::System, .sliding = Sliding::None, .idle = idleWithSets});
const Parameter midpoints =
    declare({"system.midpoints", "Midpoints too", "The middles of the sides are targets as well."},
            GASKET_MEMBER(system.midpoints), {.needs = Need::System, .idle = idleWithMaps});
const Parameter centreTarget =
    declare({"system.center", "Centre too", "The mean of the corners is a target as well."},
            GASKET_MEMBER(system.centre), {.needs = Need::System, .idle = idleWithMaps});
const Parameter maps = declareSpread<std::vector<Map>>(
    {"system.maps", "Maps",
     "Rows [a, b, c, d, e, f, weight], or thirteen numbers in space, used instead of corners."},
    [](const Scene& scene) { return scene.system.maps; },
    [](Scene& scene, std::vector<Map> given) { setMaps(scene.system, std::move(given)); },
    {.range = coordinates, .needs = Need::System, .sliding = Sliding::Maps, .idle = idleWithGenerator});
const Parameter generator =
    declare({"system.generator", "Generator",
             "The points of a path. Each segment is replaced by a copy of the whole path."},
            GASKET_MEMBER(system.generator.points),
            {.range = coordinates, .needs = Need::System, .idle = idleWithSets});
const Parameter segments = declare(
    {"system.segments", "Segments", "For each segment: plain, mirrored, reversed, both, kept or gap."},
    GASKET_MEMBER(system.generator.segments), {.needs = Need::System, .idle = idleSegments});
const Parameter sets = declare(
    {"system.sets", "Sets", "Tables, each with a name and its copies of the sets. The first is the figure."},
    GASKET_MEMBER(system.sets), {.range = coordinates, .needs = Need::System, .sliding = Sliding::None});
const Parameter outward =
    takingFlag(declare({"system.outward", "Its address",
                        "The figure is this piece of a larger one, without end. With true, Gasket chooses."},
                       GASKET_MEMBER(system.outward), {.needs = Need::System, .idle = idleOutward}));
const Parameter showGrid = declareChoice(
    {"show.grid", "Grid", "A grid of dots, to which a generator's points snap."}, GASKET_MEMBER(show.grid),
    {"none", "square", "triangular"}, {.traits = Trait::Slide, .idle = idleInSolid});
const Parameter gridStep = declare(
    {"show.grid_step", "Grid step", "From one dot to the next."}, GASKET_MEMBER(show.gridStep),
    {.range = {1e-6, 1e6, 0.05, 1}, .traits = Trait::Slide, .sliding = Sliding::None, .idle = idleGridStep});

const Parameter pictureFile =
    declare({"picture.file", "Picture", "A PNG or a JPEG, by its path from the scene's folder."},
            GASKET_MEMBER(picture.file), {.idle = idleInSolid});
const Parameter pictureMaps = declare(
    {"picture.maps", "Hidden maps", "In place of a file, maps whose figure is the picture."},
    GASKET_MEMBER(picture.maps), {.range = coordinates, .sliding = Sliding::None, .idle = idlePictureMaps});
const Parameter pictureBox =
    declare({"picture.box", "Picture's box", "Its left, bottom, right and top, in the world."},
            GASKET_MEMBER(picture.box), {.range = coordinates, .idle = idlePictureBox});

const Parameter theme = declareChoice({"look.theme", "Theme", "A dark or a light background."},
                                      GASKET_MEMBER(look.theme), {"dark", "light"}, {.idle = idleTheme});
const Parameter colouring = declareChoice(
    {"look.colouring", "Colour by", "The corner or part, the density through the palette, or one ink."},
    GASKET_MEMBER(look.colouring), {"corner", "density", "ink"}, {.idle = idleInFlame});
const Parameter palette = declare({"look.palette", "Palette", "A palette's name, or a list of colours."},
                                  GASKET_MEMBER(look.palette), {.idle = idlePalette});
const Parameter ink = declare({"look.ink", "Ink", "The one ink; auto is the theme's."},
                              GASKET_MEMBER(look.ink), {.idle = idleInk});
const Parameter background =
    declare({"look.background", "Background", "The background; auto is the theme's."},
            GASKET_MEMBER(look.background), {.idle = idleWhenPlain});
const Parameter exposure =
    declare({"look.exposure", "Exposure", "Each step up doubles the light."}, GASKET_MEMBER(look.exposure),
            {.range = {-20, 20, -4, 4}, .needs = Need::Points, .idle = idleWhenPlain});
const Parameter gamma = declare({"look.gamma", "Gamma", "Above 1 lifts the faint parts."},
                                GASKET_MEMBER(look.gamma), {.range = {0.1, 10, 0.4, 3}, .idle = idleInFlame});
const Parameter pointSize = declare(
    {"look.point_size", "Point size", "Pixels across; auto is larger when points are few."},
    GASKET_MEMBER(look.pointSize), {.range = {0.5, 64, 1, 12}, .needs = Need::Points, .idle = idlePointSize});
const Parameter lineWidth =
    declare({"look.line_width", "Line width", "Pixels across."}, GASKET_MEMBER(look.lineWidth),
            {.range = {0.1, 64, 0.5, 8}, .needs = Need::Lines, .idle = idleWhenPlain});
const Parameter edges = declare(
    {"look.edges", "Edges", "Pixels across the line between tiles, which has the background's colour."},
    GASKET_MEMBER(look.edges), {.range = {0, 32, 0, 6}, .needs = Need::Tiles});
const Parameter markers = declare({"look.markers", "Mark corners", "Draw the corners as squares."},
                                  GASKET_MEMBER(look.markers), {.needs = Need::Points, .idle = idleMarkers});
const Parameter transparent =
    declare({"look.transparent", "Transparent", "Leave the background out of PNG, SVG, WebM and GIF files."},
            GASKET_MEMBER(look.transparent), {.traits = Trait::Output});
const Parameter plain =
    declare({"look.plain", "Plain", "White on black, with no smoothing, tone, markers or text."},
            GASKET_MEMBER(look.plain));
const Parameter perspective =
    declare({"look.perspective", "Perspective", "Nearer things look larger. Off, the view is parallel."},
            GASKET_MEMBER(look.perspective), {.needs = Need::Space, .idle = idlePerspective});
const Parameter xray =
    declare({"look.xray", "X-ray", "Show the density of the points in space, with nothing hidden."},
            GASKET_MEMBER(look.xray), {.needs = Need::Space, .idle = idleXray});

} // namespace gasket::keys

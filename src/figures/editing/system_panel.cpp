#include "figures/editing/system_panel.h"

#include "base/error.h"
#include "figures/editing/handles.h"
#include "figures/editing/pose.h"
#include "figures/ifs/attractor.h"
#include "figures/ifs/moves.h"
#include "figures/ifs/random_corners.h"
#include "math/recognition.h"
#include "scene/keys.h"

#include <random>

namespace gasket {
namespace {

constexpr const char* weightHelp = "How often it is chosen, relative to the others.";

size_t editCorners(Controls& controls, bool weighted) {
    const System& system = controls.scene().system;
    controls.heading("Corners");
    controls.slide("Sides",
                   "A regular polygon. On the canvas, drag a corner, double click to add one, and right "
                   "click to remove it.",
                   keys::sides.range, {Number(system.cornerCount()), [](Scene& scene, const Number& sides) {
                                           scene.system.sides = static_cast<int>(std::lround(sides.value()));
                                           scene.system.vertices.clear();
                                           scene.system.weights.clear();
                                           scene.view = {};
                                       }});
    controls.edit({&keys::jump, &keys::restriction, &keys::midpoints, &keys::centreTarget, &keys::vertices});
    const auto touch = [](Scene& scene) { scene.system.jump = touchingJump(scene.system.cornerCount()); };
    const auto scatter = [](Scene& scene) {
        scene.system.vertices = randomCorners(scene.system.cornerCount(), std::random_device()());
        scene.view = {};
    };

    controls.buttons(
        {{"Just touch", "The jump at which a regular polygon's copies just touch", touch},
         {"Random", "Put the corners anywhere", scatter},
         {"As maps", "Turn each corner into an affine map, to turn and shear freely", spellOutMaps}});

    const size_t corner = controls.choosePart(system.cornerCount());
    const Change remove = [=](Scene& scene) { removeCorner(scene.system, corner); };
    controls.buttons({{"Remove the corner", "The selected one. So does a right click on it.",
                       system.cornerCount() > 2 ? remove : nullptr}});
    const auto coordinate = [&](int axis) { return cornerField(system, corner, axis); };
    if (!system.vertices.empty())
        controls.boxes("Place", "The selected corner's x and y.", {coordinate(0), coordinate(1)});
    if (weighted)
        controls.slide("Weight", weightHelp, {0, limits::coordinate, 0, 4},
                       {system.weights.empty() ? Number(1) : system.weights[corner],
                        [=](Scene& scene, const Number& weight) {
                            if (scene.system.weights.empty())
                                scene.system.weights.resize(scene.system.cornerCount(), Number(1));
                            scene.system.weights[corner] = weight;
                        }});
    return corner;
}

/// The map's frame keeps its middle where it is.
void editPose(Controls& controls, const Map& map, const MapInScene& mapIn, Point middle) {
    const Affine before = affineOf(map);
    const Pose pose = Pose::of(before);
    const auto repose = [=](Scene& scene, const Pose& changed) {
        constexpr int digits = 12;
        assign(mapIn(scene), changed.taking(middle, before(middle)), digits);
    };
    const auto field = [&](double Pose::*member) {
        const auto set = [=](Scene& scene, const Number& number) {
            Pose changed = pose;
            changed.*member = number.value();
            repose(scene, changed);
        };
        return Controls::Field{simpleNumberFor(pose.*member, 4), set};
    };
    controls.boxes("Scale", "Across, and up: a number, or an expression such as 1/3.",
                   {field(&Pose::across), field(&Pose::up)});
    controls.slide("Turn", "Degrees anticlockwise.", {-360, 360, -180, 180}, field(&Pose::turn));
    controls.choose("Mirror", "Whether left and right change places.", {"no", "yes"}, pose.isMirrored ? 1 : 0,
                    [=](Scene& scene, size_t chosen) {
                        Pose changed = pose;
                        changed.isMirrored = chosen == 1;
                        repose(scene, changed);
                    });
}

void addMapThrough(Scene& scene, const std::vector<Point>& points) {
    const auto onto = [&](size_t first) {
        const Point across = points[first + 2] - points[first];
        const Point up = points[first + 4] - points[first];
        return Affine{across.x, up.x, across.y, up.y, points[first].x, points[first].y};
    };
    constexpr double thinnest = 0.01;
    if (std::abs(onto(0).determinant()) <= thinnest * std::pow(meanScale(onto(0)), 2))
        refuse(
            "the three points lie on one line, which does not fix a map; choose three that make a triangle");
    const Affine map = onto(1) * onto(0).inverse();
    if (largestScale(map) >= 1)
        refuse("that map would not shrink; mark the three points on the whole, and where they go on a "
               "smaller part");
    Map row;
    assign(row, map, 4);
    if (!scene.system.hasMaps())
        spellOutMaps(scene);
    // By its area, so that it is about as bright as the rest.
    constexpr double leastShare = 0.01;
    const double others =
        totalOf(scene.system.maps, [](const Map& other) { return std::max(0.0, other.weight.value()); });
    row.weight = rounded(others * std::max(leastShare, std::abs(map.determinant())), 2);
    addMap(scene.system, row);
}

size_t editMaps(Controls& controls) {
    const std::vector<Map>& maps = controls.scene().system.maps;
    controls.heading("Maps");
    controls.note("Drag a frame's dot to move it, its ring to turn and scale it, and its squares to stretch "
                  "and shear it. It snaps, unless Alt is held.");
    const size_t map = controls.choosePart(maps.size());
    editMapNumbers(
        controls, maps[map], [map](Scene& scene) -> Map& { return scene.system.maps[map]; },
        controls.frame().centre());
    editWeight(controls, map);

    const auto adding = [&](const Map& added) -> Change {
        if (maps.size() >= limits::maps)
            return nullptr;
        return [&controls, added](Scene& scene) {
            controls.selectPart(scene.system.maps.size());
            addMap(scene.system, added);
        };
    };
    const Box bound = controls.bound();
    const Point offset = pointOf(draggedPlace(0.7 * bound.centre(), limits::coordinate));
    const Map small = mapOf(scaling(0.3, offset), Number(0.1));
    Map copy = maps[map];
    copy.at(0, 2) = draggedPlace({copy.at(0, 2).value() + 0.1 * bound.radius(), 0}, limits::coordinate).x;
    const Change remove = [=](Scene& scene) { removeTarget(scene.system, map); };
    controls.buttons({{"Add", "A small copy in the middle", adding(small)},
                      {"Copy", "The selected map again, a little to the right", adding(copy)},
                      {"Delete", "The selected map", maps.size() > 1 ? remove : nullptr}});
    const auto promptsFor = [](const char* ordinal) {
        return std::array{fmt::format("Click a {} point of the whole.", ordinal),
                          std::string("Click where it goes in the part.")};
    };
    Marking threePoints{.least = 6, .apply = addMapThrough};
    for (const char* ordinal : {"first", "second", "third"})
        std::ranges::copy(promptsFor(ordinal), std::back_inserter(threePoints.prompts));
    if (maps.size() < limits::maps)
        controls.offerMarking("Add by three points", "Mark three points, and where the new map takes each",
                              threePoints);
    controls.buttons({{"Back to corners", "Drop the maps, and play on a polygon",
                       [](Scene& scene) {
                           setMaps(scene.system, {});
                           scene.view = {};
                       }},
                      {"As a set", "To add more sets, which are made of one another's copies",
                       controls.scene().system.allowed.empty() ? makeOneSet : nullptr}});
    return map;
}

} // namespace

void editMapNumbers(Controls& controls, const Map& map, const MapInScene& mapIn, Point middle) {
    const auto entry = [&](int row, int column, const char* after = "") {
        const auto set = [=](Scene& scene, const Number& number) { mapIn(scene).at(row, column) = number; };
        return Controls::Field{map.at(row, column), set, after};
    };
    constexpr const char* help = "A number, or an expression such as cos(pi/6)/2.";
    controls.boxes("x' =", help, {entry(0, 0, "x +"), entry(0, 1, "y +"), entry(0, 2)});
    controls.boxes("y' =", help, {entry(1, 0, "x +"), entry(1, 1, "y +"), entry(1, 2)});
    editPose(controls, map, mapIn, middle);
}

Controls::Field cornerField(const System& system, size_t corner, int axis) {
    const auto set = [=](Scene& scene, const Number& to) { scene.system.vertices[corner].at(axis) = to; };
    return {system.vertices[corner].at(axis), set};
}

void editWeight(Controls& controls, size_t map) {
    const auto set = [=](Scene& scene, const Number& weight) { scene.system.maps[map].weight = weight; };
    controls.slide("Weight", weightHelp, {0, limits::coordinate, 0, 1},
                   {controls.scene().system.maps[map].weight, set});
}

void spellOutMaps(Scene& scene) {
    if (scene.system.hasGenerator() && scene.mode == "outline")
        scene.mode = "chaos"; // outlines of maps are no curve
    scene.system = {.maps = spelledOutMaps(scene.system),
                    .allowed = Moves(scene.system).table(),
                    .outward = scene.system.outward};
}

size_t editSystem(Controls& controls, bool weighted) {
    const System& system = controls.scene().system;
    if (system.hasSets())
        return editSets(controls);
    if (system.hasGenerator())
        return editGenerator(controls);
    const size_t selected = system.hasCorners() ? editCorners(controls, weighted) : editMaps(controls);
    if (!system.hasFlame())
        offerGenerator(controls);
    return selected;
}

} // namespace gasket

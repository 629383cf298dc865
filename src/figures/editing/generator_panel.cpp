// The part of a panel that edits a generator.

#include "figures/editing/system_panel.h"
#include "figures/ifs/generator.h"
#include "math/recognition.h"
#include "scene/keys.h"

namespace gasket {

void offerGenerator(Controls& controls) {
    const auto start = [](Scene& scene) {
        scene.system = {.generator = {{placeOf({0, 0}),
                                       {Number("1/3"), Number()},
                                       {Number("1/2"), Number("sqrt(1/12)")},
                                       {Number("2/3"), Number()},
                                       placeOf({1, 0})}}};
        scene.mode = "outline";
        scene.title.clear();
        scene.depth.reset();
        scene.show.grid = DotGrid::Triangular;
        scene.show.collage = false;
        scene.view = framingOf(fitting({{-0.1, -0.3}, {1.1, 0.6}}, 4.0 / 3));
    };
    controls.buttons({{"Draw a curve", "Start from Koch's generator, and drag its points", start}});
}

size_t editGenerator(Controls& controls) {
    const Generator& generator = controls.scene().system.generator;
    controls.heading("Generator");
    controls.note("Drag a point, double click to add one, and right click to remove it. Click a segment's "
                  "square to mirror it, "
                  "reverse it, keep it or leave it out.");
    const size_t segment = controls.choosePart(generator.size());
    controls.choose(
        "Segment", "How the whole path is copied onto it. A kept one is drawn, and never replaced.",
        segmentNames, static_cast<size_t>(generator.at(segment)),
        [=](Scene& scene, size_t kind) { setSegment(scene.system.generator, segment, Segment(kind)); });
    const auto coordinate = [&](size_t point, int axis) {
        const auto set = [=](Scene& scene, const Number& to) {
            scene.system.generator.points[point].at(axis) = to;
        };
        return Controls::Field{generator.points[point].at(axis), set};
    };
    controls.boxes("From", "The x and y of its start.", {coordinate(segment, 0), coordinate(segment, 1)});
    controls.boxes("To", "The x and y of its end.", {coordinate(segment + 1, 0), coordinate(segment + 1, 1)});
    const Point middle = (pointOf(generator.points[segment]) + pointOf(generator.points[segment + 1])) / 2.0;
    const Change split = [=](Scene& scene) {
        splitSegment(scene.system.generator, segment, {simpleNumberFor(middle.x), simpleNumberFor(middle.y)});
    };
    const Change join = [=](Scene& scene) { removePoint(scene.system.generator, segment + 1); };
    controls.buttons(
        {{"Split", "Put a point in its middle", generator.points.size() < limits::maps ? split : nullptr},
         {"Join", "Remove the point at its end",
          generator.size() > 2 && segment + 1 < generator.size() ? join : nullptr},
         {"As maps", "Turn each segment into an affine map", spellOutMaps}});
    controls.edit({&keys::showGrid, &keys::gridStep});
    return segment;
}

} // namespace gasket

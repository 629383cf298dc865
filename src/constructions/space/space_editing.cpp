#include "constructions/space/space_editing.h"

#include "figures/editing/system_panel.h"

namespace gasket {
namespace {

void editSpaceCorners(Controls& controls) {
    const System& system = controls.scene().system;
    controls.heading("Corners");
    controls.edit({&keys::jump, &keys::restriction, &keys::midpoints, &keys::centreTarget});
    const size_t corner = controls.choosePart(system.vertices.size());
    const auto coordinate = [&](int axis) { return cornerField(system, corner, axis); };
    controls.boxes("Place", "The selected corner's x, y and z.",
                   {coordinate(0), coordinate(1), coordinate(2)});
    controls.buttons(
        {{"As maps", "Turn each corner into an affine map, to turn and shear freely", spellOutMaps}});
}

void editSpaceMaps(Controls& controls) {
    const std::vector<Map>& maps = controls.scene().system.maps;
    controls.heading("Maps");
    const size_t map = controls.choosePart(maps.size());
    for (int row = 0; row < 3; ++row) {
        std::vector<Controls::Field> fields;
        for (int column = 0; column <= 3; ++column)
            fields.push_back({maps[map].at(row, column), [=](Scene& scene, const Number& number) {
                                  scene.system.maps[map].at(row, column) = number;
                              }});
        controls.boxes(std::array{"x'", "y'", "z'"}[row], "Its factors of x, y and z, and what is added.",
                       fields);
    }
    editWeight(controls, map);
    const Change remove = [=](Scene& scene) { removeTarget(scene.system, map); };
    const Change copy = [=, &controls](Scene& scene) {
        controls.selectPart(scene.system.maps.size());
        addMap(scene.system, scene.system.maps[map]);
    };
    controls.buttons({{"Copy", "The selected map again", maps.size() < limits::maps ? copy : nullptr},
                      {"Delete", "The selected map", maps.size() > 1 ? remove : nullptr}});
}

} // namespace

Handles spaceHandles(const Scene& scene, const HandleRequest& request) {
    Handles result;
    const std::vector<Place>& corners = scene.system.vertices;
    if (!scene.system.maps.empty() || (corners.size() > 8 && !request.detailed))
        return result;
    const Lens lens({1, 1}, scene.look.perspective && !scene.look.xray && !scene.look.plain);
    for (size_t i = 0; i < corners.size(); ++i) {
        const Point3 offset = request.camera.offsetInSpace(exactPoint3Of(corners[i], 64));
        const double gain = lens.gain(offset.z);
        const auto moveTo = [=, camera = request.camera](Scene& edited, Point to) {
            const Point3 place = approximate(camera.moved({to / gain, offset.z}).centreInSpace());
            for (int axis = 0; axis < 3; ++axis)
                edited.system.vertices[i].at(axis) =
                    rounded(std::clamp(place[axis], -limits::coordinate, limits::coordinate), 6);
        };
        if (offset.z < nearCut && offset.z > -farCut)
            result.handles.push_back({.world = Point(offset) * gain,
                                      .glyph = Handle::Glyph::Ring,
                                      .colour = handleColour(scene.look, i, corners.size()),
                                      .moveTo = moveTo,
                                      .selects = i,
                                      .label = std::to_string(i + 1)});
    }
    return result;
}

void editSpaceSystem(Controls& controls) {
    (controls.scene().system.maps.empty() ? editSpaceCorners : editSpaceMaps)(controls);
}

void editSpaceView(Controls& controls) {
    controls.heading("In space");
    controls.note("Drag to orbit, and zoom to fly in. The right button or two fingers pan.");
    controls.edit({&keys::xray, &keys::perspective, &keys::orbit});
    controls.buttons(
        {{"Look along its axis", "From where a tetrahedron fills a square, or the sponge is the carpet (V)",
          lookAlongAxis}});
}

void lookAlongAxis(Scene& scene) {
    Point3 axis(0, 0, 1);
    if (const System& system = scene.system; system.isInSpace() && system.targetCount() == 4) {
        // The maps' fixed points are the corners, however the system is written.
        const auto corners = mapped(approximate(mapsOf<Space>(system, 64)), &Affine3::fixedPoint<Point3>);
        if (const Point3 through = corners[2] + corners[3] - corners[0] - corners[1];
            std::isnormal(glm::length(through)))
            axis = glm::normalize(through.y < 0 ? -through : through);
    }
    scene.view.orbit = placeOf(glm::degrees(Point(std::atan2(axis.x, axis.z), std::asin(axis.y))), 12);
    scene.look.perspective = false;
}

} // namespace gasket

// Recursive outlines: at depth 0 the turtle walks round the figure's hull; at any other, it draws the
// figure's copies, one after another.
#include "base/error.h"
#include "constructions/copies/polygon_figure.h"
#include "figures/editing/system_panel.h"

namespace gasket {

namespace {

bool hasHull(const System& system) try { return Attractor(system).isBounded; } catch (const InputError&) {
    return false;
}

std::vector<std::string> outlineWarnings(const Scene& scene) {
    if (scene.system.hasCorners() || scene.system.hasSets() || hasHull(scene.system))
        return {};
    return {"the figure of these maps has no end and so no outline, and the triangle's is drawn"};
}

class Outlines : public PolygonFigure {
public:
    static auto inputsOf(const Scene& scene) { return std::tuple(scene.system, triangleOf(scene)); }

    Outlines(const System& system, const System& triangle)
        : Outlines(system.hasSets() || !system.outward.empty() || hasHull(system) ? system : triangle) {}

private:
    explicit Outlines(const System& system)
        : PolygonFigure(system, convexHullOf(system), ShapeStyle::Stroked) {
        giveSetsTheirShapes(system);
    }
};

} // namespace

extern const Construction outlineConstruction{
    .title = "Recursive outlines",
    .explanation = "To draw the figure, a turtle draws a smaller one for each corner or map. "
                   "At the last level it walks round a plain shape, such as a triangle.",
    .needs = [](const Scene&) -> unsigned { return Need::Depth | Need::Replay | Need::System | Need::Lines; },
    .builder = builderOf<Outlines>(),
    .warnings = outlineWarnings,
    .panel =
        [](Controls& controls) {
            controls.edit({&keys::depth, &keys::replay});
            editSystem(controls, false);
        },
    .handles = systemHandles};

} // namespace gasket

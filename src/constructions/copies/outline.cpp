// Recursive outlines: at depth 0 the turtle walks round the figure's hull; at any other, it draws the
// figure's copies, one after another.
#include "constructions/copies/copies.h"
#include "figures/editing/system_panel.h"

namespace gasket {

namespace {

class Outlines : public Copies {
public:
    static auto inputsOf(const Scene& scene) { return std::tie(scene.system); }

    explicit Outlines(const System& system) : Copies(system, convexHullOf(system), Style::Stroked) {}
};

} // namespace

extern const Construction outlineConstruction{
    .title = "Recursive outlines",
    .explanation = "To draw the figure, a turtle draws a smaller one for each corner or map. "
                   "At the last level it walks round a plain shape, such as a triangle.",
    .needs = [](const Scene&) -> unsigned { return Need::Depth | Need::Replay | Need::System | Need::Lines; },
    .builder = builderOf<Outlines>(),
    .validate = [](const Scene& scene) { checkSystem(scene.system); },
    .panel =
        [](Controls& controls) {
            controls.edit({&keys::depth, &keys::replay});
            editSystem(controls, false);
        },
    .handles = systemHandles};

} // namespace gasket

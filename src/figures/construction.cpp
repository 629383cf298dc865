#include "figures/construction.h"

#include <fmt/format.h>

namespace gasket {

const Detail depthDetail{
    .less = "One level less",
    .more = "One level more",
    .text =
        [](const Scene& scene, int drawnDepth) {
            return fmt::format("depth {}{}", grouped(drawnDepth), scene.depth || scene.rows ? "" : ", auto");
        },
    .change =
        [](Scene& scene, int by, int drawnDepth) {
            scene.depth = std::clamp((scene.rows ? drawnDepth : scene.depth.value_or(drawnDepth)) + by,
                                     scene.system.outward.empty() ? 0 : -limits::depth, limits::depth);
            scene.rows.reset();
        },
    .makeAutomatic =
        [](Scene& scene) {
            scene.depth.reset();
            scene.rows.reset();
        }};

Shot growByDepth(Shot shot, double t, Figure& figure, const View& view) {
    // From the depth at which one piece fills the view.
    Scene following = shot.scene;
    following.depth.reset();
    const int last = figure.draw(shot.scene, view, {}).depth;
    const int shallowest = shot.scene.system.outward.empty() ? 0 : -limits::depth;
    const int first =
        std::clamp(figure.draw(following, {view.camera, {4, 4}}, {}).depth - 1, shallowest, last);
    const double depth = glm::mix<double>(first, last, t);
    shot.next = shot.scene;
    shot.scene.depth = static_cast<int>(std::floor(depth));
    shot.next->depth = *shot.scene.depth + 1;
    shot.mix = static_cast<float>(glm::smoothstep(0.5, 1.0, glm::fract(depth)));
    return shot;
}

Shot growByReplay(Shot shot, double t, Figure& /*figure*/, const View& /*view*/) {
    shot.scene.replay *= t;
    return shot;
}

} // namespace gasket

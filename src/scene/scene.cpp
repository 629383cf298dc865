#include "scene/scene.h"

namespace gasket {
namespace {
constexpr double log10Of2 = 0.30102999566398120;
}

Scene::Scene() = default;
Scene::Scene(const Scene& other) = default;
Scene::Scene(Scene&& other) noexcept = default;
Scene& Scene::operator=(const Scene& other) = default;
Scene& Scene::operator=(Scene&& other) noexcept = default;
Scene::~Scene() = default;
bool Scene::operator==(const Scene& other) const = default;

// Written out because Clang 14 crashes on two defaulted comparisons that call each other.
bool Keyframe::operator==(const Keyframe& other) const {
    return timing == other.timing && scene == other.scene;
}

Scene withoutKeyframes(Scene scene) {
    scene.keyframes.clear();
    return scene;
}

Camera cameraOf(const Framing& framing, Camera fitted) {
    Camera camera = std::move(fitted);
    camera.span = framing.span ? framing.span->real(64) : camera.span / framing.zoom.real(64);
    camera.turn = framing.turn;
    // A centre that is far out needs more digits, which shows only once it has been read.
    for (Bits bits = 0; framing.centre && bits < camera.bits();) {
        bits = camera.bits();
        camera.centre = exactPointOf(*framing.centre, bits);
        if (camera.space && framing.centre->z)
            camera.space->z = framing.centre->z->real(bits);
    }
    if (camera.space)
        camera.space->orbit = pointOf(framing.orbit);
    return camera.zoomed(1, {0, 0}); // a zoom may ask for a little more than the deepest span
}

Number spanNumber(const Real& span) {
    return Number(decimalText(span, 14 - static_cast<long>(std::floor(log2Of(span) * log10Of2))));
}

Framing framingOf(const Camera& camera) {
    // A wide view keeps a centre that is near the origin, so that a zoom out and back ends where it began.
    const double log2Unit = std::min(log2Of(camera.span), std::max(0.0, camera.log2Distance() - 60));
    const long places = 12 + static_cast<long>(-log2Unit * log10Of2);
    Place centre{Number(decimalText(camera.centre.x, places)), Number(decimalText(camera.centre.y, places))};
    Framing framing{.span = spanNumber(camera.span), .turn = std::remainder(camera.turn, 360)};
    if (camera.space) {
        centre.z = Number(decimalText(camera.space->z, places));
        framing.orbit = placeOf(camera.space->orbit, 12);
    }
    framing.centre = std::move(centre);
    return framing;
}

} // namespace gasket

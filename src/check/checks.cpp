#include "check/checks.h"

#include "check/exact_curves.h"
#include "compose/keys.h"
#include "constructions/chaos/chaos.h"
#include "constructions/flame/flame.h"
#include "formats/catalogue.h"
#include "formats/scene_file.h"

#include <algorithm>

namespace gasket {
namespace {

constexpr Size size{256, 256};

Framing viewOf(const char* x, const char* y, const char* span) {
    return {.centre = Place{Number(x), Number(y)}, .span = Number(span)};
}

Scene sceneOf(const char* name, const Framing& view) {
    Scene scene = preset(name);
    scene.view = view;
    scene.size = size;
    return scene;
}

/// `view` is made only when the check runs, since a deep address takes time.
Check measureCheck(const char* name, const char* presetName, const KnownSystem& system,
                   const std::function<Framing()>& view, const std::vector<Number>& weights = {}) {
    return {name, "% of the measure in the wrong 16-pixel block", 2, [=](Renderer& renderer) {
                Scene scene = sceneOf(presetName, view());
                scene.system.weights = weights;
                return 100 *
                       misplacedShare(measured(scene, renderer), exactMeasure(system, scene.view, size), 16);
            }};
}

Check shapeCheck(const char* name, const char* presetName, const KnownSystem& system,
                 const std::function<Framing()>& view) {
    return {name, "pixels more than 1 from the exact figure", 0, [=](Renderer& renderer) {
                const Scene scene = sceneOf(presetName, view());
                return strayPixels(measured(scene, renderer), exactMeasure(system, scene.view, size), 1);
            }};
}

/// The same for the density behind a picture that is to be looked at, which is stamped and not plotted.
Check stampCheck(const char* name, const char* presetName, const KnownSystem& system,
                 const std::function<Framing()>& view) {
    return {name, "% of the measure in the wrong 16-pixel block", 2, [=](Renderer& renderer) {
                const Scene scene = sceneOf(presetName, view());
                renderer.render({scene}, {.size = size});
                return 100 * misplacedShare({size, renderer.linearValues()},
                                            exactMeasure(system, scene.view, size), 16);
            }};
}

/// The first map takes the foot of the stem onto itself, 0.16 times the size, and nothing else is near.
/// So the view at 1e-12 must equal one 14 such steps up, where plain recursion can still follow.
double stemError(Renderer& renderer) {
    const Raster deep = measured(sceneOf("fern", viewOf("1e-12/77", "1e-12/2", "1e-12")), renderer);
    const Framing above = viewOf("1e-12/77/0.16^14", "1e-12/2/0.16^14", "1e-12/0.16^14");
    return 100 * misplacedShare(deep, exactMeasure(KnownSystem::fern(), above, size), 16);
}

double countError(Renderer& renderer) {
    Scene scene = sceneOf("fern", {});
    double error = 0;
    for (const int64_t points : {100, 54'321, 1'234'567}) {
        scene.of<Chaos>().points = points;
        error += std::abs(measured(scene, renderer).sum() - static_cast<double>(points));
    }
    return error;
}

double repeatError(Renderer& renderer) {
    const Scene scene = sceneOf("fern", {});
    const Raster first = measured(scene, renderer);
    measured(sceneOf("pentagon", {}), renderer);
    const Raster second = measured(scene, renderer);
    double different = 0;
    for (size_t i = 0; i < first.values.size(); ++i)
        different += first.values[i] != second.values[i] ? 1 : 0;
    return different;
}

/// Every pair among the eight presets and the exact figure.
Check eightWaysCheck(const char* name, int depth, const std::function<Framing()>& view) {
    return {name, "pixels more than 2 from another way's figure", 0, [=](Renderer& renderer) {
                std::vector<Raster> ways{exactMeasure(KnownSystem::triangle(), view(), size)};
                int strays = 0;
                for (const char* way : {"sierpinski", "removal", "duplication", "outline", "arrowhead",
                                        "borders", "pascal", "rule90"}) {
                    Scene scene = sceneOf(way, view());
                    scene.look.plain = true;
                    scene.depth = depth;
                    const Raster picture = measured(scene, renderer);
                    for (const Raster& other : ways)
                        strays += strayPixels(picture, other, 2);
                    ways.push_back(picture);
                }
                return strays;
            }};
}

Scene sceneWith(const char* name, std::initializer_list<const char*> settings) {
    Scene scene = sceneOf(name, {});
    for (const char* setting : settings)
        apply(scene, settingFrom(setting));
    return scene;
}

/// Deep down, an affine flame's points go through pieces.
double deepFlameError(Renderer& renderer) {
    const KnownSystem carpet = KnownSystem::carpet();
    Scene scene = sceneWith("carpet", {"chaos.points=3e6"});
    ignite(scene);
    scene.view = viewAtRandomAddress(carpet, "1e-100", 7);
    return 100 * misplacedShare(measured(scene, renderer), exactMeasure(carpet, scene.view, size), 16);
}

/// One map turns and barely shrinks, and is taken a hundred times for each time that the other is. Walkers
/// that die young never reach the middle.
double slowFlameError(Renderer& renderer) {
    constexpr int walkers = 250;
    Scene scene = Catalogue::ofText(R"(<flame size="64 64" center="0 0" scale="20">
        <xform weight="100" linear="1" coefs="0.95 0.28 -0.28 0.95 0 0"/>
        <xform weight="1" spherical="1" coefs="0.2 0 0 0.2 0.8 0.3"/>
        <palette count="2" format="RGB">FFFFFF FFFFFF</palette></flame>)",
                                    "the self-test")
                      .scene(0);
    scene.of<Chaos>().points = walkers * 10'000;
    const auto step = [](std::complex<double> point, double rolled) {
        if (rolled < 100.0 / 101)
            return std::complex(0.95, 0.28) * point;
        const std::complex<double> moved = 0.2 * point + std::complex(0.8, 0.3);
        return moved / std::norm(moved);
    };
    const Raster played = playedFlame(step, walkers, {.pixels = 64, .span = 64.0 / 20});
    return 100 * misplacedShare(measured(scene, renderer), played, 4);
}

/// Seen along an axis, the sponge is the carpet, with three cubes behind each corner and two behind each
/// edge.
double spongeMeasureError(Renderer& renderer) {
    const Scene scene = sceneWith("menger", {"mode=chaos", "chaos.points=1e6", "view.orbit=0,0",
                                             "view.center=0.5,0.5,0.5", "view.span=1.1"});
    KnownSystem shadow = KnownSystem::carpet();
    for (Map& map : shadow.maps) {
        const auto isInMiddle = [&](size_t offset) {
            return std::abs(map.coefficients[offset].value() - 1.0 / 3) < 0.1;
        };
        map.weight = Number(isInMiddle(4) || isInMiddle(5) ? 2 : 3);
    }
    return 100 * misplacedShare(measured(scene, renderer),
                                exactMeasure(shadow, viewOf("1/2", "1/2", "1.1"), size), 16);
}

/// The pixels that a picture lights, as a user would get it.
Raster litIn(const Scene& scene, Renderer& renderer) {
    renderer.render({scene}, {.size = size});
    const std::vector<uint8_t> bytes = readPixels(size);
    Raster lit{size, {}};
    for (size_t i = 0; i < bytes.size(); i += 4)
        lit.values.push_back(bytes[i]);
    return lit;
}

double spongeShapeError(Renderer& renderer) {
    const Scene scene = sceneWith("menger", {"mode=removal", "depth=auto", "look.plain=true",
                                             "view.orbit=0,0", "view.center=0.5,0.5,0.5", "view.span=1.1"});
    return strayPixels(litIn(scene, renderer),
                       exactMeasure(KnownSystem::carpet(), viewOf("1/2", "1/2", "1.1"), size), 1);
}

double gasketError(Renderer& renderer) {
    const Scene scene = sceneWith("apollonian", {"look.plain=true", "view.center=0,0", "view.span=2.1"});
    return strayPixels(litIn(scene, renderer), gasketCircles({.pixels = size.width, .span = 2.1}), 1);
}

} // namespace

Raster measured(const Scene& scene, Renderer& renderer) {
    renderer.render({scene}, {.size = scene.size, .purpose = {.counting = true, .finalQuality = true}});
    return {scene.size, renderer.linearValues()};
}

std::vector<Check> exactChecks() {
    const KnownSystem triangle = KnownSystem::triangle(), carpet = KnownSystem::carpet(),
                      fern = KnownSystem::fern();
    const auto at = [](const KnownSystem& system, const char* span) {
        return [=] { return viewAtRandomAddress(system, span, 7); };
    };
    const auto whole = [] { return viewOf("1/2", "0.43", "1.05"); };
    const auto touching = [] { return viewOf("1/2+1e-300/9", "1e-300/7", "1e-300"); };
    return {
        shapeCheck("Triangle at 1e-300", "sierpinski", triangle, at(triangle, "1e-300")),
        shapeCheck("Triangle at 1e-1000", "sierpinski", triangle, at(triangle, "1e-1000")),
        shapeCheck("Where two pieces touch", "sierpinski", triangle, touching),
        shapeCheck("Carpet at 1e-300", "carpet", carpet, at(carpet, "1e-300")),
        measureCheck("Triangle's measure at 1e-1000", "sierpinski", triangle, at(triangle, "1e-1000")),
        measureCheck("Weighted triangle's measure", "sierpinski", KnownSystem::triangle({1, 2, 5}),
                     at(triangle, "1e-300"), {Number(1), Number(2), Number(5)}),
        measureCheck("Carpet's measure at 1e-300", "carpet", carpet, at(carpet, "1e-300")),
        measureCheck("Fern's measure", "fern", fern, [] { return viewOf("0.3", "5", "11"); }),
        measureCheck("Fern's measure at 1e-40", "fern", fern, at(fern, "1e-40")),
        stampCheck("Stamped triangle at 1e-1000", "sierpinski", triangle, at(triangle, "1e-1000")),
        stampCheck("Stamped fern at 1e-40", "fern", fern, at(fern, "1e-40")),
        {"Fern's stem at 1e-12", "% of the measure in the wrong 16-pixel block", 2, stemError},
        {"Number of points", "points too many or too few", 0, countError},
        {"Same pixels twice", "pixels that differ", 0, repeatError},
        eightWaysCheck("Eight ways, whole", 8, whole),
        eightWaysCheck("Eight ways at 1e-100", 340, at(triangle, "1e-100")),
        {"Carpet as a flame at 1e-100", "% of the measure in the wrong 16-pixel block", 2, deepFlameError},
        {"Slowly mixing flame", "% of the measure in the wrong 4-pixel block", 2, slowFlameError},
        {"Sponge's measure", "% of the measure in the wrong 16-pixel block", 2, spongeMeasureError},
        {"Sponge as a solid", "pixels more than 1 from the exact figure", 0, spongeShapeError},
        {"Apollonian gasket", "pixels more than 1 from the exact figure", 0, gasketError},
    };
}

} // namespace gasket

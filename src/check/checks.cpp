#include "check/checks.h"

#include "check/exact_curves.h"
#include "compose/keys.h"
#include "constructions/chaos/chaos.h"
#include "constructions/flame/flame.h"
#include "formats/catalogue.h"
#include "formats/scene_file.h"

namespace gasket {
namespace {

constexpr Size size{256, 256};

Framing viewOf(const char* x, const char* y, const char* span) {
    return {.centre = Place{Number(x), Number(y)}, .span = Number(span)};
}

Scene sceneOf(const char* name, const Framing& view, std::initializer_list<const char*> settings = {}) {
    Scene scene = preset(name);
    scene.view = view;
    scene.size = size;
    for (const char* setting : settings)
        apply(scene, settingFrom(setting));
    return scene;
}

/// The density behind a picture that is to be looked at, which is stamped and not plotted.
Raster stampedIn(const Scene& scene, Renderer& renderer) {
    renderer.render({scene}, {.size = size});
    return {size, renderer.linearValues()};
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

constexpr const char* misplacedMeasure = "% of the measure in the wrong 16-pixel block";
constexpr const char* strayFromFigure = "pixels more than 1 from the exact figure";

/// A scene is made only when its check runs, since a deep address takes time.
using LazyScene = std::function<Scene()>;
using Draw = Raster (*)(const Scene&, Renderer&);

Check measureCheck(const char* name, const KnownSystem& system, const LazyScene& makeScene,
                   Draw draw = measured) {
    return {name, misplacedMeasure, 2, [=](Renderer& renderer) {
                const Scene scene = makeScene();
                return 100 *
                       misplacedShare(draw(scene, renderer), exactMeasure(system, scene.view, size), 16);
            }};
}

Check shapeCheck(const char* name, const KnownSystem& system, const LazyScene& makeScene,
                 Draw draw = measured) {
    return {name, strayFromFigure, 0, [=](Renderer& renderer) {
                const Scene scene = makeScene();
                return strayPixels(draw(scene, renderer), exactMeasure(system, scene.view, size), 1);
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
Check eightWaysCheck(const char* name, int depth, const LazyScene& makeScene) {
    return {name, "pixels more than 2 from another way's figure", 0, [=](Renderer& renderer) {
                const Framing view = makeScene().view;
                std::vector<Raster> ways{exactMeasure(KnownSystem::triangle(), view, size)};
                int strays = 0;
                for (const char* way : {"sierpinski", "removal", "duplication", "outline", "arrowhead",
                                        "borders", "pascal", "rule90"}) {
                    Scene scene = sceneOf(way, view, {"look.plain=true"});
                    scene.depth = depth;
                    const Raster picture = measured(scene, renderer);
                    for (const Raster& other : ways)
                        strays += strayPixels(picture, other, 2);
                    ways.push_back(picture);
                }
                return strays;
            }};
}

/// Deep down, an affine flame's points go through pieces.
Scene deepCarpetFlame() {
    Scene scene =
        sceneOf("carpet", viewAtRandomAddress(KnownSystem::carpet(), "1e-100", 7), {"chaos.points=3e6"});
    makeFlame(scene);
    return scene;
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
KnownSystem spongeShadow() {
    KnownSystem shadow = KnownSystem::carpet();
    for (size_t i = 0; i < shadow.maps.size(); ++i)
        shadow.maps[i].weight = Number(std::array{3, 2, 3, 2, 2, 3, 2, 3}[i]);
    return shadow;
}

double gasketError(Renderer& renderer) {
    const Scene scene = sceneOf("apollonian", viewOf("0", "0", "2.1"), {"look.plain=true"});
    return strayPixels(litIn(scene, renderer), gasketCircles({.pixels = size.width, .span = 2.1}), 1);
}

/// Solids and curved figures are drawn by shaders or by the processor, which share no code below the pieces.
Check bothWaysCheck(const std::string& name, const char* preset, double limit) {
    return {name, "% of the light in another 8-pixel block than the processor puts it", limit,
            [=](Renderer& renderer) {
                const Scene scene = sceneOf(preset, {}, {"look.background=black", "look.plain=false"});
                const auto drawnBy = [&](bool shaders) {
                    Device pretended = device();
                    pretended.tuning.outrunsProcessor = shaders;
                    const ScopedDevice scoped(pretended);
                    return litIn(scene, renderer);
                };
                const double misplaced = 100 * misplacedShare(drawnBy(true), drawnBy(false), 8);
                // Only the processor's own picture agrees exactly, so then the shaders have given up.
                return misplaced > 0 ? misplaced : 100;
            }};
}

} // namespace

Raster measured(const Scene& scene, Renderer& renderer) {
    renderer.render({scene}, {.size = scene.size, .purpose = {.counting = true, .finalQuality = true}});
    return {scene.size, renderer.linearValues()};
}

std::vector<Check> exactChecks() {
    const KnownSystem triangle = KnownSystem::triangle(), carpet = KnownSystem::carpet(),
                      fern = KnownSystem::fern();
    const auto at = [](const char* name, const KnownSystem& system, const char* span) {
        return [=] { return sceneOf(name, viewAtRandomAddress(system, span, 7)); };
    };
    const auto whole = [] { return sceneOf("sierpinski", viewOf("1/2", "0.43", "1.05")); };
    const auto touching = [] { return sceneOf("sierpinski", viewOf("1/2+1e-300/9", "1e-300/7", "1e-300")); };
    const auto weighted = [=] {
        return sceneOf("sierpinski", viewAtRandomAddress(triangle, "1e-300", 7), {"system.weights=[1,2,5]"});
    };
    const Framing faceOn{
        .centre = Place{Number(0.5), Number(0.5), Number(0.5)}, .span = Number(1.1), .orbit = {}};
    const auto spongeGame = [=] { return sceneOf("menger", faceOn, {"mode=chaos", "chaos.points=1e6"}); };
    const auto solidSponge = [=] {
        return sceneOf("menger", faceOn, {"mode=removal", "depth=auto", "look.plain=true"});
    };
    return {
        shapeCheck("Triangle at 1e-300", triangle, at("sierpinski", triangle, "1e-300")),
        shapeCheck("Triangle at 1e-1000", triangle, at("sierpinski", triangle, "1e-1000")),
        shapeCheck("Where two pieces touch", triangle, touching),
        shapeCheck("Carpet at 1e-300", carpet, at("carpet", carpet, "1e-300")),
        measureCheck("Triangle's measure at 1e-1000", triangle, at("sierpinski", triangle, "1e-1000")),
        measureCheck("Weighted triangle's measure", KnownSystem::triangle({1, 2, 5}), weighted),
        measureCheck("Carpet's measure at 1e-300", carpet, at("carpet", carpet, "1e-300")),
        measureCheck("Fern's measure", fern, [] { return sceneOf("fern", viewOf("0.3", "5", "11")); }),
        measureCheck("Fern's measure at 1e-40", fern, at("fern", fern, "1e-40")),
        measureCheck("Stamped triangle at 1e-1000", triangle, at("sierpinski", triangle, "1e-1000"),
                     stampedIn),
        measureCheck("Stamped fern at 1e-40", fern, at("fern", fern, "1e-40"), stampedIn),
        {"Fern's stem at 1e-12", misplacedMeasure, 2, stemError},
        {"Number of points", "points too many or too few", 0, countError},
        {"Same pixels twice", "pixels that differ", 0, repeatError},
        eightWaysCheck("Eight ways, whole", 8, whole),
        eightWaysCheck("Eight ways at 1e-100", 340, at("sierpinski", triangle, "1e-100")),
        measureCheck("Carpet as a flame at 1e-100", carpet, deepCarpetFlame),
        {"Slowly mixing flame", "% of the measure in the wrong 4-pixel block", 2, slowFlameError},
        measureCheck("Sponge's measure", spongeShadow(), spongeGame),
        shapeCheck("Sponge as a solid", carpet, solidSponge, litIn),
        {"Apollonian gasket", strayFromFigure, 0, gasketError},
        bothWaysCheck("Sponge by rays", "menger", 2),
        bothWaysCheck("Spirals by clouds", "spirals", 2),
    };
}

} // namespace gasket

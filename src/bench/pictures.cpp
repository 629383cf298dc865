#include "bench/parts.h"
#include "check/checks.h"
#include "formats/scene_file.h"
#include "output/headless.h"

#include <fmt/format.h>

namespace gasket {

Scene overlappingSystem(bool turned) {
    return sceneFromToml(
        turned ? "system.maps = [[0.5, -0.4, 0.4, 0.5, 0, 0, 1], [0.6, 0.2, -0.2, 0.6, 0.4, 0.1, 1], [0.3, "
                 "0.5, -0.5, 0.4, 0.1, 0.5, 1], [-0.5, 0, 0.1, 0.5, 0.6, 0.3, 1]]\nview.center = [0.31, 0.33]"
               : "system.sides = 6\nview.center = [0.31, 0.77]",
        "the benchmark");
}

void benchOverlaps() {
    Headless renderer;
    for (const bool turned : {false, true})
        for (const char* span : {"1e-6", "1e-20"}) {
            Scene scene = overlappingSystem(turned);
            scene.size = {256, 256};
            scene.view.span = Number(span);
            Raster first;
            const double seconds = secondsFor([&] { first = measured(scene, renderer()); });
            scene.seed = 2;
            report(fmt::format("{} at {}, 256x256", turned ? "four turned maps" : "six halves", span),
                   fmt::format("two seeds differ by {:.1f}%; {:.1f} s each",
                               100 * misplacedShare(first, measured(scene, renderer()), 16), seconds));
            if (scene.view.span->value() < 1e-6)
                continue; // its pieces are too many to count
            const Raster exact = playedMeasure(KnownSystem::of(scene.system), scene.view, scene.size);
            report("  against the true measure",
                   fmt::format("{:.1f}%", 100 * misplacedShare(first, exact, 16)));
        }
}

} // namespace gasket

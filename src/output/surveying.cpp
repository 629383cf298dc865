#include "output/surveying.h"

#include "compose/keys.h"
#include "constructions/chaos/chaos.h"
#include "gpu/renderer.h"

namespace gasket {

Survey surveyBy(const RendererSource& renderer) {
    return [renderer](const Scene& shown, const View& view) {
        constexpr int64_t points =
            1 << 20; // a few hundredths of a second, and hundreds in a view 100 times closer
        constexpr size_t brightestOf = 4; // a dive into a faint part would soon run out of points
        Scene scene = without(Trait::Slide, withoutKeyframes(shown));
        scene.panes.clear();
        scene.view = framingOf(view.camera);
        scene.of<Chaos>().points = points;
        renderer().render({scene}, {.size = view.size, .counting = true});
        const std::vector<float> counts = renderer().linearValues();

        std::vector<size_t> lit;
        for (size_t i = 0; i < counts.size(); ++i)
            if (counts[i] > 0)
                lit.push_back(i);
        std::ranges::stable_sort(lit, std::greater(), [&](size_t i) { return counts[i]; });
        lit.resize((lit.size() + brightestOf - 1) / brightestOf);
        std::vector<Point> pixels;
        pixels.reserve(lit.size());
        for (const size_t i : lit)
            pixels.push_back(Point(i % view.size.width, i / view.size.width) + 0.5);
        return pixels;
    };
}

} // namespace gasket

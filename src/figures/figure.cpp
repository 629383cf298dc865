#include "figures/figure.h"

#include "base/error.h"
#include "compose/keys.h"
#include "compose/validate.h"
#include "figures/modes.h"

namespace gasket {

const Construction& constructionOf(Mode mode) {
    static const std::array all{&chaos, &removal, &duplication, &outline, &lsystem, &automaton, &pascal};
    return *all.at(static_cast<size_t>(mode));
}

Figure& FigureCache::figureFor(const Scene& scene) {
    const auto recipe = [](const Scene& s) {
        return std::tie(s.mode, s.seed, s.system, s.colourHoles, s.look.plain, s.duplication, s.lsystem,
                        s.automaton, s.pascal.modulus);
    };
    if (!figure_ || recipe(scene) != recipe(madeFrom_)) {
        figure_ = constructionOf(scene.mode).make(scene);
        madeFrom_ = scene;
    }
    return *figure_;
}

void checkDrawable(const Scene& scene, FigureCache& figures) {
    validate(scene);
    figures.figureFor(scene);
    if (scene.panes.empty())
        return;
    int number = 0;
    for (const Scene& pane : panesOf(scene))
        at(fmt::format("pane {}", ++number), [&] { checkDrawable(pane, figures); });
}

void checkDrawable(const Scene& scene) {
    FigureCache figures;
    checkDrawable(scene, figures);
    int number = 0;
    for (const Keyframe& keyframe : scene.keyframes)
        at(fmt::format("keyframe {}", ++number), [&] { checkDrawable(keyframe.scene, figures); });
}

double radiusWhenFitted(double worldRadius, const Box& bound, Size size) {
    return worldRadius * size.height / fitting(bound, size.aspect()).span.toDouble();
}

float fadeAt(double level, Purpose purpose) {
    constexpr double start = 0.4; // each depth is seen alone for this share of its time
    return purpose.moving ? static_cast<float>(glm::smoothstep(start, 1.0, level)) : 0;
}

} // namespace gasket

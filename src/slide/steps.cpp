#include "slide/steps.h"

#include "constructions/chaos/chaos.h"
#include "constructions/chaos/classic_game.h"
#include "constructions/list.h"
#include "slide/slide_keys.h"

#include <set>

namespace gasket {
namespace {

/// The number of steps that `reveal` adds: no more than there are rolls, tenfolds of points or levels to take
/// back.
int revealedOf(const Scene& scene) {
    if (scene.reveal == 0 || keys::reveal.idle(scene, constructionOf(scene).needs(scene)) != nullptr)
        return 0;
    double most = goesOutward(scene) && scene.depth ? scene.reveal : std::max(0, scene.depth.value_or(0));
    if (isPlayedByHand(scene))
        most = static_cast<double>(pointsByHand(scene).value_or(1) - 1);
    else if (hasNeed(scene, Need::Points))
        most = std::log10(static_cast<double>(scene.of<Chaos>().points.value_or(1'000'000)));
    return static_cast<int>(std::min<double>(scene.reveal, most + 1e-9));
}

/// The steps on which something happens, so that no click is wasted on a gap.
std::vector<int> stepsOf(const Scene& scene) {
    std::set<int> steps;
    for (int step = revealedOf(scene); step >= 0; --step)
        steps.insert(step);
    for (const Mark& mark : scene.marks)
        steps.insert(mark.step);
    return {steps.begin(), steps.end()};
}

void takeBack(Scene& scene, int count) {
    if (isPlayedByHand(scene))
        scene.of<Chaos>().points = pointsByHand(scene).value_or(1) - count;
    else
        constructionOf(scene).detail->change(scene, -count, scene.depth.value_or(0));
}

} // namespace

size_t lastClickOf(const Scene& scene) {
    return stepsOf(scene).size() - 1;
}

Scene atClick(Scene scene, size_t click, double arrived) {
    const std::vector<int> steps = stepsOf(scene);
    const int step = steps[std::min(click, steps.size() - 1)];
    if (const int toCome = revealedOf(scene) - step; toCome > 0) {
        takeBack(scene, toCome);
        scene.reveal = step;
    }
    std::erase_if(scene.marks, [&](const Mark& mark) { return mark.step > step; });
    for (Mark& mark : scene.marks)
        if (mark.step == step && step > 0)
            mark.opacity *= arrived;
    return scene;
}

} // namespace gasket

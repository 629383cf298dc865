#include "figures/figure.h"

#include "base/error.h"
#include "figures/collage/original.h"

namespace gasket {

Box Figure::frame(const Scene& scene) {
    return pictureOpacityOf(scene) > 0 && !scene.system.isInSpace() ? boxOf(scene.picture) : bound(scene);
}

std::vector<Triangle> Figure::surface(const Scene& /*scene*/) {
    refuse("an STL holds a solid, and this figure is flat; tetrahedron and menger are solids");
}

SelfSimilar* ownSystemOf(Figure& figure) {
    SelfSimilar* copies = figure.copies();
    return copies != nullptr && copies->isOwnSystem() ? copies : nullptr;
}

double radiusWhenFitted(double worldRadius, const Box& bound, Size size) {
    return worldRadius * size.height / fitting(bound, size.aspect()).span.toDouble();
}

Tinting tintingOf(const Graph& graph, const Box& bound, const Look& look, Size size) {
    double largest = 0;
    for (const Branch& branch : graph.states[0].branches)
        largest = std::max(largest, Parallelogram(graph.maps[branch.map], graph.states[0].bound).radius());
    const std::vector<Colour> ofLetters = partColours(look, graph.letterCount());
    Tinting tinting{.scale = radiusWhenFitted(largest, bound, size)};
    for (int map = 0; map < std::ssize(graph.maps); ++map)
        tinting.colours.push_back(ofLetters[graph.letterOf(map)]);
    return tinting;
}

void markCorners(const std::vector<ExactPoint>& corners, const std::vector<Colour>& colours, const View& view,
                 double share, Drawing& marks) {
    const double half = share * std::max(2.5, std::min(view.size.width, view.size.height) / 100.0);
    for (size_t i = 0; half > 0 && i < corners.size(); ++i) {
        const Point at = view.pixelAt(view.camera.offsetOf(corners[i]));
        if (view.size.box().grown(half).contains(at))
            marks.fill(Box::around(at, half).corners(), {colours[i]}, view.size.box().grown(3 * half));
    }
}

float fadeAt(double level, Purpose purpose) {
    constexpr double start = 0.4; // each depth is seen alone for this share of its time
    return purpose.moving * static_cast<float>(glm::smoothstep(start, 1.0, level));
}

} // namespace gasket

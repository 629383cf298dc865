#include "figures/ifs/hulls.h"

#include "math/polygon.h"
#include "math/polyhedron.h"

namespace gasket {

template <class W>
std::vector<std::vector<typename W::Vector>> hullsOf(const GraphOf<AffineFamily<W>>& graph,
                                                     const std::vector<typename W::Vector>& inside) {
    using Points = std::vector<typename W::Vector>;
    std::vector<Points> hulls;
    for (size_t state = 0; state < graph.states.size(); ++state) {
        const auto corners = graph.states[state].bound.corners();
        hulls.push_back(graph.states[state].branches.empty() ? Points(corners.begin(), corners.end())
                                                             : Points{inside[state]});
    }
    // Hutchinson's operator, on hulls. So many rounds bring the fern, whose tip shrinks by 0.85, within a
    // thousandth.
    constexpr int rounds = 48;
    constexpr double tolerance = 1e-4;
    for (int round = 0; round < rounds; ++round)
        for (size_t state = 0; state < hulls.size(); ++state) {
            const auto& [bound, branches] = graph.states[state];
            const auto allowed =
                bound.grown(0.01 * bound.radius()); // a figure with no bound would grow for ever
            Points images;
            for (const Branch& branch : branches)
                for (const auto& corner : hulls[branch.next])
                    if (const auto image = graph.maps[branch.map](corner); allowed.contains(image))
                        images.push_back(image);
            if (!images.empty())
                hulls[state] = convexHull(images, tolerance * bound.radius());
        }
    return hulls;
}

template std::vector<std::vector<Point>> hullsOf<Plane>(const Graph&, const std::vector<Point>&);
template std::vector<std::vector<Point3>> hullsOf<Space>(const GraphOf<SpaceAffine>&,
                                                         const std::vector<Point3>&);

} // namespace gasket

#pragma once
// Draws the coloured holes of a triangle that is bent towards the Apollonian gasket.

#include "constructions/curved/generators.h"
#include "figures/figure.h"
#include "scene/scene.h"

namespace gasket {

/// Removal from a bent triangle, with its holes coloured. As the bend grows, the straight triangle's colours
/// by generation give way to a packing's colours by size.
class BentHoles {
public:
    explicit BentHoles(const System& system) : system_(system), limit_(limitSetOf(system)) {}

    void draw(const Scene& scene, const View& view, Purpose purpose, Picture& picture);

private:
    CurvedDescent& descentTo(int depth);

    System system_;
    std::shared_ptr<const LimitSet> limit_;
    std::optional<CurvedDescent> descent_;
};

} // namespace gasket

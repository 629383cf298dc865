#pragma once
// Box counting on the GPU, for the slides that measure a figure's dimension.

#include "slide/boxes.h"

#include <map>
#include <memory>

namespace gasket {

class Renderer;

/// Draws a whole figure with a renderer of its own, and counts the boxes that it touches.
class BoxCounter {
public:
    BoxCounter();
    ~BoxCounter();

    /// Counts on a grid `across` boxes wide. It caches a few figures, and may bind another target.
    const BoxCount& operator()(const Scene& scene, int across);

private:
    struct Counted {
        Scene figure;
        std::map<int, BoxCount> counts;
    };

    BoxCount pixelsOf(Scene figure, int side);

    std::unique_ptr<Renderer> renderer_;
    std::vector<Counted> counted_;
};

} // namespace gasket

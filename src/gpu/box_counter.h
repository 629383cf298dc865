#pragma once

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

    /// It remembers a few figures, and may bind another target.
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

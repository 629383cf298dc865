#pragma once
// Keeps a scene's figure from one frame to the next, since building one can be slow.

#include "figures/construction.h"

#include <vector>

namespace gasket {

/// Holds a figure for as long as the scenes that it is asked about differ only in how they show it.
class FigureCache {
public:
    /// The scene's figure. Throws InputError, and then keeps the figure that it had.
    Figure& figureFor(const Scene& scene);
    /// The figure of one of a scene's panes, each of which keeps a figure of its own.
    Figure& figureForPane(size_t index, const Scene& pane);

private:
    Scene madeFrom_;
    const Builder* madeBy_ = nullptr;
    std::unique_ptr<Figure> figure_;
    std::vector<FigureCache> panes_;
};

} // namespace gasket

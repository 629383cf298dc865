#pragma once

#include "figures/construction.h"

namespace gasket {

/// Holds a figure for as long as the scenes that it is asked about differ only in how they show it.
class FigureCache {
public:
    /// Throws InputError, and then keeps the figure that it had.
    Figure& figureFor(const Scene& scene);

private:
    Scene madeFrom_;
    const Builder* madeBy_ = nullptr;
    std::unique_ptr<Figure> figure_;
};

} // namespace gasket

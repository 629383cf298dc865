#pragma once
// Draws a figure that lies on a line as bars.

#include "figures/ifs/attractor.h"

namespace gasket {

/// A figure that lies on a line, as Cantor's set does, has no height to be seen by. So it is drawn as bars
/// across that line, as in a textbook.
class Bars {
public:
    /// None unless the figure lies on a line, and is more than a point.
    static std::optional<Bars> of(const Attractor& attractor, const View& view);

    /// Over the piece that this map leads to.
    void add(const Affine& toPixels, Ink ink, const Box& clip, Drawing& drawing) const;
    /// Pixels to each side of the line.
    double reach() const { return glm::length(across_); }

private:
    Point start_, end_; ///< of the figure
    Point across_;      ///< in pixels
};

} // namespace gasket

#pragma once
// A quick, coarse picture of a figure, by which it is judged. It is made on the processor, so that every
// device makes the same choice.

#include "math/affine.h"

#include <span>
#include <vector>

namespace gasket {

struct Silhouette {
    double fill = 0;       ///< the share of the square round it that is inked
    double squareness = 0; ///< its box's shorter side over its longer
    double wholeness = 0;  ///< the share of its ink that hangs together; dust has little
    double solidity = 0;   ///< the share of its ink that has ink on every side; a blob has much
    double overlap = 0;    ///< the share of its ink that several of its copies lie on

    bool isJoined() const { return wholeness > 0.97; }
};

/// A point of a figure, and the copy that it is in.
struct Speck {
    Point at;
    size_t copy = 0;
};

Silhouette silhouetteOf(std::span<const Speck> specks, const Box& box);
/// Of the figure of these maps, which must all shrink.
Silhouette silhouetteOf(const std::vector<Affine>& maps);

/// The chances that spread points evenly. A flat map, such as a stem's, gets few.
std::vector<double> evenChancesOf(const std::vector<Affine>& maps);
/// The maps, with every copy grown or shrunk about its own middle until they just touch.
std::vector<Affine> justTouching(const std::vector<Affine>& maps);
/// The point that is the mean of its own images. Any symmetry of the maps keeps it still.
Point middleOf(const std::vector<Affine>& maps);

/// 1 at `best`, and less the further off the value is.
inline double nearness(double value, double best, double tolerance) {
    return 1 / (1 + std::pow((value - best) / tolerance, 2));
}

/// Makes so many, and returns the one with the most appeal.
template <class Make, class Appeal>
auto bestOf(int count, const Make& make, const Appeal& appealOf) {
    constexpr double margin = 1e-6; // so that a tie does not hang on the last bit
    auto best = make();
    double most = appealOf(best);
    for (int i = 1; i < count; ++i) {
        auto next = make();
        if (const double appeal = appealOf(next); appeal > most + margin) {
            best = std::move(next);
            most = appeal;
        }
    }
    return best;
}

} // namespace gasket

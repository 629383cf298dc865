#pragma once

#include "constructions/lsystem/derivation.h"
#include "math/space.h"

// Runs the turtle over a string that was built in full, in the plane or in space, and keeps its lines.

namespace gasket {

/// What the turtle drew, in steps.
template <class S>
struct Tracing {
    using Vector = typename S::Vector;
    struct Line {
        Vector from, to;
        float width; ///< in the world; 0 for the look's own
    };

    std::vector<Line> lines;
    std::vector<std::vector<Vector>> polygons;
    typename S::Box bound;
};

/// An L-system drawn in the textbook way: it builds the whole string, and lets the turtle read it.
template <class S>
class Tracer {
public:
    /// Throws InputError if the system draws nothing.
    Tracer(const LSystem& lsystem, uint64_t seed);
    Tracer(const Tracer&) = delete;
    Tracer& operator=(const Tracer&) = delete;

    int orderOf(const Scene& scene) const { return scene.depth.value_or(automaticOrder_); }
    /// Throws InputError if the string would be too long.
    const std::shared_ptr<const Tracing<S>>& at(int order);
    /// The counts that the window shows, for the order last traced.
    std::vector<Fact> facts() const;

private:
    LSystem lsystem_;
    Productions productions_;
    uint64_t seed_;
    Derivation string_;
    std::shared_ptr<const Tracing<S>> tracing_;
    int tracedOrder_ = -1, automaticOrder_ = 0;
    double widthUnit_ = 1; ///< steps to each unit of a width
};

/// The colours of equal stretches of the turtle's path: three, or sixteen when colouring by density.
std::vector<Colour> coloursAlongLine(const Look& look);

} // namespace gasket

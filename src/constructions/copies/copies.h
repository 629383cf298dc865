#pragma once

#include "figures/construction.h"
#include "figures/figure.h"

namespace gasket {

/// A figure drawn as one shape, repeated in every piece of a cover.
class Copies : public Figure {
public:
    using Outline = std::function<std::vector<ExactPoint>(Bits)>;
    enum class Style { Filled, Stroked };

    Copies(const System& system, Outline shape, Style style);

    Box bound(const Scene& scene) override;
    Picture draw(const Scene& scene, const View& view, Purpose purpose) override;
    SelfSimilar* copies() override { return &limit_; }

protected:
    const Attractor& attractor() const { return attractor_; }
    /// Also draws the shape's image under `map` in every piece that is split, coloured by its generation.
    void addHoles(const std::function<ExactAffine(Bits)>& map);

private:
    class Pass;

    Attractor attractor_;
    Outline shape_;
    Style style_;
    Graph graph_; ///< the attractor's, with room for the shape
    FlatCopies limit_;
    std::optional<Descent> descent_;
};

/// The convex hull of the figure, which holds its own copies. It is exact if its corners are the maps' fixed
/// points. Throws InputError if the figure has no end.
Copies::Outline convexHullOf(const System& system);
/// Whether it is three corners and a jump of a half, and nothing more.
bool isHalvedTriangle(const System& system);

/// "3^5 = 243", or "3^340 = 1.7e162" where the digits would not fit.
std::string powerText(const std::string& base, double value, int exponent);

} // namespace gasket

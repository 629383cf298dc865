#pragma once
// The figure of some affine maps, in the plane or in space, for whatever finds its way on it.
#include "figures/ifs/self_similar_of.h"

namespace gasket {

/// Whose maps a graph has: see SelfSimilar::isOwnSystem.
enum class Maps { Own, OfLimit };

/// An affine map takes a hull to a hull, so the hulls of its pieces are exact. Its maps may tell its
/// dimension.
template <class W>
class SelfAffine : public SelfSimilarOf<AffineFamily<W>> {
public:
    using Family = AffineFamily<W>;

    SelfAffine(GraphOf<Family> graph, uint64_t seed, Maps maps = Maps::Own)
        : SelfSimilarOf<Family>(std::move(graph), seed), maps_(maps) {}

    bool isOwnSystem() const override { return maps_ == Maps::Own; }
    std::optional<Similarities> similarities() const override;
    std::optional<double> dimension() const override;

private:
    using Vector = typename W::Vector;

    double appealOf(const Branch& branch) const override;
    std::vector<ExactPoint3> findHull(const typename SelfAffine::Path& path, Bits bits) override;
    Vector middleOf(const PieceOf<Family>& piece) override;
    const std::vector<Vector>& hullIn(int state);

    Maps maps_;
    mutable std::optional<std::optional<double>> dimension_; ///< worked out when first wanted
    std::vector<std::vector<Vector>> stateHulls_;            ///< made when first wanted
};

} // namespace gasket

#pragma once

#include "figures/ifs/descent.h"
#include "figures/ifs/self_similar.h"

#include <map>

namespace gasket {

/// Whose maps a graph has: see SelfSimilar::isOwnSystem.
enum class Maps { Own, OfLimit };

/// What is the same for affine maps in the plane and in space.
template <class W>
class AffineCopies : public SelfSimilar {
public:
    using Family = AffineFamily<W>;

    AffineCopies(GraphOf<Family> graph, uint64_t seed, Maps maps = Maps::Own)
        : descent(std::move(graph), seed), maps_(maps) {}

    bool isOwnSystem() const final { return maps_ == Maps::Own; }
    size_t mapCount() const final { return graph().maps.size(); }
    std::optional<Similarities> similarities() const final;
    std::optional<double> dimension() const final;
    Spot spotAt(const Address& address, Bits bits) final;
    std::vector<ExactPoint3> hullOf(const Address& address, Bits bits) final;
    std::vector<ExactPoint3> fixedPointsOf(const Address& address, Bits bits) final;
    std::vector<Sighting> piecesIn(const View& view, double radius, int depth) final;
    const GraphOf<Family>& graph() const { return descent.graph(); }

    DescentOf<Family> descent;

protected:
    /// A point of the figure that a piece in this state holds.
    typename W::Vector pointIn(int state) const;

private:
    using Exact = decltype(exact(typename W::Vector(), Bits()));

    std::optional<int> stateAt(const Address& address) const;
    const std::vector<typename W::Vector>& hullIn(int state);
    std::vector<Exact> fixedPoints(Bits bits) const;

    Maps maps_;
    mutable std::optional<std::optional<double>> dimension_; ///< worked out when first wanted
    std::vector<std::vector<typename W::Vector>> hulls_;     ///< of each state; made when first wanted
    /// A slide asks for the same few in every frame, and a deep one takes thousands of long products.
    std::map<std::pair<Address, Bits>, std::vector<ExactPoint3>> pieceHulls_;
};

class FlatCopies : public AffineCopies<Plane> {
public:
    using AffineCopies::AffineCopies;

    std::optional<ExactPoint3> pointToDiveAt(const Camera& from, const Real& span) override;
    std::vector<Repeat> repeatsIn(const View& view, const RepeatWishes& wishes) override;
    std::optional<Location> locate(const View& view, Point pixel, double radius, double reach) override;
    std::vector<Point> landmarksIn(const View& view) override;
};

class SpaceCopies : public AffineCopies<Space> {
public:
    using AffineCopies::AffineCopies;

    std::optional<ExactPoint3> pointToDiveAt(const Camera& from, const Real& span) override;
    std::vector<Repeat> repeatsIn(const View& view, const RepeatWishes& wishes) override;
};

/// A dive's point is placed this many doublings finer than its last view, which is within a pixel or so.
constexpr double diveMargin = 8;

} // namespace gasket

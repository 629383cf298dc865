#pragma once
// Addresses, marks, dives and loops for any family of maps, from its graph and its descent alone.
#include "figures/ifs/descent.h"
#include "figures/ifs/self_similar.h"

namespace gasket {

/// A new family needs nothing more than this class. One that has a better answer to some question, or whose
/// graph does not have one branch for each letter of an address, overrides that part.
template <class F>
class SelfSimilarOf : public SelfSimilar {
public:
    using World = typename F::World;
    using Vector = typename World::Vector;

    SelfSimilarOf(GraphOf<F> graph, uint64_t seed) : descent(std::move(graph), seed) {}

    size_t mapCount() const override { return graph().letterCount(); }
    Spot spotAt(const Address& address, Bits bits) final;
    std::vector<ExactPoint3> hullOf(const Address& address, Bits bits) final;
    std::vector<ExactPoint3> fixedPointsOf(const Address& address, Bits bits) override;
    std::vector<Sighting> piecesIn(const View& view, double radius, int depth) final;
    std::optional<ExactPoint3> pointToDiveAt(const Camera& from, const Real& span) final;
    std::vector<Repeat> repeatsIn(const View& view, const RepeatWishes& wishes) final;
    std::optional<Location> locate(const View& view, Point pixel, double radius, double reach) final;
    std::vector<Point> landmarksIn(const View& view) final;

    const GraphOf<F>& graph() const { return descent.graph(); }

    DescentOf<F> descent;

protected:
    using Exact = typename World::ExactVector;

    /// The way through the graph of letters that an address spells.
    struct Path {
        std::vector<int> maps;
        int state = 0;         ///< in which it ends
        bool isAsAsked = true; ///< if not, another letter was taken where the address's was not allowed
    };
    Path pathOf(const Address& address);
    /// The fixed points of the maps, less any that lie far from the figure.
    std::vector<Exact> fixedPoints(Bits bits) const;
    /// A point of the state's figure, in the state's own coordinates.
    Vector pointIn(int state);

    /// The descent of a graph with one branch for each letter, and the same states for them.
    virtual DescentOf<F>& letterDescent() { return descent; }
    /// The letters that these maps of the graph spell.
    virtual Address addressOf(const std::vector<int>& maps) const {
        return mapped(maps, [&](int map) { return graph().letterOf(map); });
    }
    /// Whether a piece in this state is all that may follow some address, and so may hold a copy of itself.
    virtual bool isWhole(int /*state*/) const { return true; }
    /// How much a dive favours this branch, beside its size. 0 forbids it.
    virtual double appealOf(const Branch& /*branch*/) const { return 1; }
    virtual Vector findPointIn(int state) const;
    virtual std::vector<ExactPoint3> findHull(const Path& path, Bits bits);
    /// Where a label of the piece belongs.
    virtual Vector middleOf(const PieceOf<F>& piece) { return shapeOf(graph(), piece).centre; }

    /// Landmarks are the pieces of a cover with this radius in pixels, and this budget.
    GoalOf<F> landmarkGoal_{.radius = 4, .budget = 3000};

private:
    /// A word that leads from a state back to it.
    struct Cycle {
        typename F::Map map;
        int length;
        size_t differentMaps;
    };
    /// Where a piece of a descent's latest cover is, with no pixel yet.
    Location locationOf(const DescentOf<F>& own, const CoverOf<F>& cover, const PieceOf<F>& piece) const;
    std::vector<Cycle> cyclesAt(int state) const;
    Vector pointOf(const PieceOf<F>& piece) { return F::apply(piece.map, pointIn(piece.state)); }
    Real sizeOf(const Path& path);
    std::optional<PieceOf<F>> diveInto(const PieceOf<F>& piece, Random& random);

    std::map<int, Vector> points_; ///< of the states that have been asked for
    /// A slide asks for the same few hulls in every frame, and a deep one takes thousands of long products.
    std::map<std::pair<Address, Bits>, std::vector<ExactPoint3>> hulls_;
};

} // namespace gasket

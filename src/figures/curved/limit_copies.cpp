#include "figures/curved/limit_copies.h"

#include "figures/curved/grains.h"
#include "figures/ifs/affine_copies.h"
#include "math/polygon.h"

namespace gasket {
namespace {

ExactPoint3 inSpace(const ExactComplex& z) {
    return {z.re, z.im, Real(0)};
}

/// By an exponential race among the branches, in which a small copy and a run have little chance. Along a
/// run, a dive would show a bare line for minutes.
Branch raceOf(const LimitSet& limit, const Levelled& map, int state, Random& random) {
    Branch chosen;
    double best = -1;
    limit.forEachBranch(state, map.level, [&](const Branch& branch) {
        const Levelled child = map * limit.graph.maps[branch.map];
        const Disc& whole = limit.necklaceOf(branch.next).whole;
        const double size = whole.radius / child.mobius.denominatorAt(whole.centre).norm();
        const bool goesAlongRun =
            branch.map >= limit.firstFromWorld && !limit.meanings[branch.map].word.empty();
        const double score = size * size * (goesAlongRun ? 1e-3 : 1) / -std::log(random.unit());
        if (score > best)
            chosen = branch;
        best = std::max(best, score);
    });
    return chosen;
}

} // namespace

LimitCopies::LimitCopies(std::shared_ptr<const LimitSet> limit)
    : limit_(std::move(limit)), descent_(limit_->graph, 0) {}

CurvedCover LimitCopies::coverOf(const View& view, const GoalOf<MobiusFamily>& goal) {
    CurvedCover cover = descent_.coverFor(view);
    refine(cover, limit_->graph, goal);
    return cover;
}

std::optional<Similarities> LimitCopies::similarities() const {
    const std::optional<double> known = dimension();
    return known ? std::optional(Similarities{.dimension = *known}) : std::nullopt;
}

std::optional<double> LimitCopies::dimension() const {
    return limit_->fineDimension();
}

LimitCopies::Cylinder LimitCopies::cylinderAt(const Address& address, Bits bits) const {
    std::vector<MobiusFamily::Step> letters;
    for (const ExactMobius& letter : limit_->lettersInChart(bits))
        letters.emplace_back(ExactLevelled{letter});
    Cylinder cylinder{exact(limit_->chart, bits)};
    for (int letter : address) {
        const std::vector<int>& next = limit_->acceptor.next[cylinder.state - 1];
        if (letter < 0 || letter >= std::ssize(next) || next[letter] == WordAcceptor::none) {
            cylinder.isAsAsked = false;
            letter = static_cast<int>(std::ranges::max_element(next) - next.begin());
        }
        cylinder.toWorld = letters[letter].within({cylinder.toWorld}).mobius;
        cylinder.state = 1 + next[letter];
        cylinder.letters.push_back(letter);
    }
    return cylinder;
}

Spot LimitCopies::spotAt(const Address& address, Bits bits) {
    // A determinant cancels as many bits as the piece is small, so the size is gathered from the letters'
    // own.
    const Cylinder cylinder = cylinderAt(address, bits);
    const Disc& whole = limit_->necklaceOf(cylinder.state).whole;
    const ExactComplex point = exact(whole.centre, bits);
    const std::vector<ExactMobius> letters = limit_->lettersInChart(64);
    Real determinant = exact(limit_->chart, 64).determinant().modulus();
    for (const int letter : cylinder.letters)
        determinant *= letters[letter].determinant().modulus();
    return {inSpace(cylinder.toWorld(point)),
            whole.radius * determinant / cylinder.toWorld.denominatorAt(point).norm()};
}

std::vector<ExactPoint3> LimitCopies::hullOf(const Address& address, Bits bits) {
    if (const auto known = hulls_.find({address, bits}); known != hulls_.end())
        return known->second;
    const Spot spot = spotAt(address, bits);
    const Cylinder cylinder = cylinderAt(address, std::max(bits, Camera::bitsFor(spot.size)));
    if (!cylinder.isAsAsked)
        return {};
    // In coordinates in which the piece has a size of about 1, doubles will do.
    const ExactComplex origin =
        cylinder.toWorld(exact(limit_->necklaceOf(cylinder.state).whole.centre, bits));
    const ExactMobius fromOwn{{spot.size}, origin};
    std::vector<Point> points;
    const Box near = Box{Point(0), Point(0)}.grown(100);
    forEachBead(*limit_, {approximate(fromOwn.inverse() * cylinder.toWorld)}, cylinder.state, near,
                [&](const SeenBead& bead) {
                    constexpr double fineness = 0.005;
                    const bool isLarge = bead.image.radius < 0 ||
                                         bead.image.radius > fineness * (1 + bead.image.centre.modulus());
                    if (!isLarge)
                        points.push_back(bead.point());
                    return isLarge;
                });
    std::vector<ExactPoint3> hull;
    for (const Point corner : convexHull(points, 1e-3))
        hull.push_back(inSpace(fromOwn(exact(complexOf(corner), bits))));
    if (hulls_.size() > 64)
        hulls_.clear();
    return hulls_[{address, bits}] = hull;
}

std::vector<ExactPoint3> LimitCopies::fixedPointsOf(const Address& address, Bits bits) {
    const Cylinder cylinder = cylinderAt(address, bits);
    const std::vector<ExactMobius> letters = limit_->lettersInChart(bits);
    std::vector<ExactPoint3> points;
    const auto add = [&](const Spelling& word) {
        ExactMobius map = exact(Mobius(), bits);
        for (const char letter : word)
            map = map * letters[letter];
        if (map.flips || MobiusWord{word, approximate(map), approximate(map.traceSquared())}.isElliptic())
            return;
        const auto [numerator, denominator] =
            attractingPoint(map, std::ranges::count(limit_->cusps, word) > 0);
        const ExactComplex point = cylinder.toWorld(numerator / denominator);
        if (point.modulus() < 1e12) // or it is the point at infinity
            points.push_back(inSpace(point));
    };
    for (size_t letter = 0; letter < letters.size(); ++letter)
        add(Spelling(1, static_cast<char>(letter)));
    for (const Spelling& word : limit_->cusps)
        if (word.size() > 1)
            add(word);
    return points;
}

std::vector<Sighting> LimitCopies::piecesIn(const View& view, double radius, int depth) {
    constexpr size_t budget = 20'000; // far more than could be labelled
    if (!byLetters_)
        byLetters_.emplace(limit_->graphOfLetters(), 0);
    CurvedCover cover = byLetters_->coverFor(view);
    refine(cover, byLetters_->graph(),
           {.window = view.size.box(), .radius = radius, .budget = budget, .maxDepth = depth});
    std::vector<Sighting> sightings;
    for (const CurvedPiece& piece : cover.pieces)
        if (piece.radius < CurvedShape::endless)
            sightings.push_back({limit_->addressOf(byLetters_->addressOf(cover, piece)),
                                 {shapeOf(byLetters_->graph(), piece).centre, 0},
                                 piece.radius});
    return sightings;
}

std::optional<ExactPoint3> LimitCopies::pointToDiveAt(const Camera& from, const Real& span) {
    const View view{from, {160, 160}};
    const CurvedCover cover =
        coverOf(view, {.window = view.clip, .radius = view.size.height / 12.0, .budget = 2000});
    if (cover.pieces.empty())
        return std::nullopt;
    const CurvedPiece start = std::ranges::min(cover.pieces, {}, [&](const CurvedPiece& piece) {
        return glm::length(view.offsetOf(limit_->pointIn(piece)));
    });
    std::vector<int> path = descent_.addressOf(cover, start);
    Levelled map = start.map;
    double scale = std::sqrt(map.mobius.c.norm() + map.mobius.d.norm());
    int state = start.state;
    Random random(0);
    for (double doublings = log2Of(from.span / span) + diveMargin; doublings > 0;) {
        const Branch chosen = raceOf(*limit_, map, state, random);
        path.push_back(chosen.map);
        state = chosen.next;
        map = map * limit_->graph.maps[chosen.map];
        // Only the denominator matters from here on, and it is scaled back at each step so that it stays in
        // range.
        const double size = std::sqrt(map.mobius.c.norm() + map.mobius.d.norm());
        map.mobius = {{0}, {0}, map.mobius.c / size, map.mobius.d / size, map.mobius.flips};
        doublings -= 2 * std::log2(size / scale);
        scale = 1;
    }
    const Bits bits = Camera::bitsFor(span) + 32;
    return inSpace(descent_.mapOf(path, bits).mobius(exact(limit_->necklaceOf(state).whole.centre, bits)));
}

std::optional<Location> LimitCopies::locate(const View& view, Point pixel, double radius, double reach) {
    const auto distanceTo = [&](const CurvedPiece& piece) {
        return glm::distance(limit_->pointIn(piece), pixel);
    };
    const auto within = [&](const Box& box, double distance) {
        return Box{glm::max(box.low, pixel - distance), glm::min(box.high, pixel + distance)};
    };
    // Each round narrows the search to just past the nearest point known so far.
    CurvedCover cover = descent_.coverFor(view);
    Box window = within(view.clip, reach);
    for (double size = std::max(radius, reach / 4); !window.empty(); size = std::max(radius, size / 3)) {
        refine(cover, limit_->graph, {.window = window, .radius = size, .budget = 2000});
        if (cover.pieces.empty())
            break;
        const CurvedPiece& nearest = *std::ranges::min_element(cover.pieces, {}, distanceTo);
        if (size == radius)
            return Location{limit_->pointIn(nearest), limit_->addressOf(descent_.addressOf(cover, nearest))};
        window = within(window, distanceTo(nearest) + radius);
    }
    return std::nullopt;
}

std::vector<Point> LimitCopies::landmarksIn(const View& view) {
    std::vector<Point> points;
    const CurvedCover cover = coverOf(view, {.window = view.clip, .radius = 3, .budget = 20'000});
    for (const CurvedPiece& piece : cover.pieces)
        if (const Point point = limit_->pointIn(piece); view.clip.contains(point))
            points.push_back(point);
    return points;
}

} // namespace gasket

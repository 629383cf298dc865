#include "constructions/curved/packing.h"

#include "figures/leaves.h"
#include "figures/picture/arcs.h"

#include <set>

namespace gasket {
namespace {

/// A hole touches its piece at two points or more, and reaches about as far again as the piece does.
constexpr double holeMargin = 1.5;
/// In pixels. No hole in a piece this small needs more than doubles.
constexpr double smallPieceRadius = 64;

ExactMobius discThrough(const std::array<ExactComplex, 3>& points) {
    const Bits bits = points[0].re.get_prec();
    return mapTaking({exact(Complex{1}, bits), exact(Complex{0, 1}, bits), exact(Complex{-1}, bits)}, points);
}

std::vector<Hole> holesOfTriangle(const System& system) {
    const std::vector<ExactComplex> contacts = contactsOf(system, 128);
    const std::vector<ExactComplex> wanted = apollonianContacts(system, 128);
    for (size_t side = 0; side < 3; ++side)
        if ((contacts[side] - wanted[side]).norm() > 1e-24 * (wanted[0] - wanted[1]).norm())
            return {};
    return {{[system](Bits bits) { return discThroughContacts(system, bits); }}};
}

/// A ring of touching mirrors, all at right angles to one circle, has that circle in its limit set.
class RingSearch {
public:
    explicit RingSearch(const System& system)
        : system_(system), sides_(separateMirrors(system)), maps_(generatorsOf(system, 64)) {}

    std::vector<Hole> holes() {
        for (size_t first = 0; first < sides_.size(); ++first)
            for (const size_t second : neighboursOf(first))
                for (const size_t third : neighboursOf(second))
                    for (const size_t fourth : neighboursOf(third))
                        if (third != first && fourth != second && !isKnown(first, second, third))
                            consider({first, second, third, fourth});
        return holes_;
    }

private:
    std::vector<size_t> neighboursOf(size_t mirror) const {
        std::vector<size_t> neighbours;
        for (size_t other = 0; other < sides_.size(); ++other)
            if (other != mirror && areTouching(sides_[mirror], sides_[other]))
                neighbours.push_back(other);
        return neighbours;
    }

    bool isKnown(size_t first, size_t second, size_t third) const {
        return std::ranges::any_of(holes_, [&](const Hole& hole) {
            return std::ranges::includes(hole.mirrors, std::set{first, second, third});
        });
    }

    /// The chain is tried in both directions, so the hole need only be looked for on its left.
    void consider(std::array<size_t, 4> chain) {
        Hole hole{[system = system_, sides = sides_, chain](Bits bits) {
            const auto contact = [&](size_t link) {
                return touchingPoint(system, sides, chain[link], chain[link + 1], bits);
            };
            return discThrough({contact(0), contact(1), contact(2)});
        }};
        const Mobius fromDisc = approximate(hole.map(64));
        for (size_t mirror = 0; mirror < sides_.size(); ++mirror) {
            const Mobius seen = fromDisc.inverse() * approximate(maps_[mirror]) * fromDisc;
            const auto staysOnCircle = [&](Complex z) { return std::abs(seen(z).modulus() - 1) < 1e-7; };
            const Complex onMirror =
                sides_[mirror].centre + Complex{0.6, 0.8} * std::abs(sides_[mirror].radius);
            if (std::ranges::all_of(std::array<Complex, 3>{{{0.28, 0.96}, {-0.8, 0.6}, {0.6, -0.8}}},
                                    staysOnCircle))
                hole.mirrors.push_back(mirror);
            else if (fromDisc.inverse()(onMirror).norm() < 1)
                return;
        }
        const auto isInRing = [&](size_t mirror) { return std::ranges::count(hole.mirrors, mirror) > 0; };
        const auto hasBothNeighbours = [&](size_t mirror) {
            return std::ranges::count_if(neighboursOf(mirror), isInRing) >= 2;
        };
        if (std::ranges::all_of(chain, isInRing) && std::ranges::all_of(hole.mirrors, hasBothNeighbours))
            holes_.push_back(std::move(hole));
    }

    const System& system_;
    std::vector<Disc> sides_;
    std::vector<ExactMobius> maps_;
    std::vector<Hole> holes_;
};

bool isKeptBy(const Hole& hole, const Spelling& memory) {
    return !memory.empty() && std::ranges::count(hole.mirrors, static_cast<size_t>(memory.back())) > 0;
}

/// For each hole, its map into the world, and into the chart.
std::vector<ExactLevelled> mapsOfHoles(const std::vector<Hole>& holes, const LimitSet& limit, Bits bits) {
    std::vector<ExactLevelled> maps;
    for (const Hole& hole : holes) {
        const ExactMobius toWorld = hole.map(bits);
        maps.push_back({toWorld});
        maps.push_back({exact(limit.chart, bits).inverse() * toWorld});
    }
    return maps;
}

/// Widens the box to hold a cluster's image, taking as few of its parts as are clear of the pole.
void widenByImage(Box& box, const Mobius& map, const std::vector<DiscCluster>& clusters, size_t index) {
    const DiscCluster& cluster = clusters[index];
    if (!cluster.isOneDisc() && isNearPole(map, cluster.disc)) {
        widenByImage(box, map, clusters, index + 1);
        return widenByImage(box, map, clusters, cluster.secondHalf);
    }
    const Disc image = map.imageOf(cluster.disc);
    const double radius = image.radius >= 0 ? image.radius : unboundedRadius;
    box = {glm::min(box.low, pointOf(image.centre) - radius),
           glm::max(box.high, pointOf(image.centre) + radius)};
}

/// Finds the holes in a small piece, and the specks that are left between them. There are a hundred thousand
/// in a picture, so this keeps no pieces as a cover does, and has a cheaper and looser bound.
template <class AddHole, class AddSpeck>
void forEachHoleAndSpeck(const CurvedGraph& graph, const Levelled& map, int state, const Box& window,
                         const AddHole& addHole, const AddSpeck& addSpeck, int64_t& splitsLeft,
                         int depth = 0) {
    constexpr double looseness = 1.5; // of that bound, against the discs' own
    constexpr int deepest = 64;       // rough discs do not prove that every way down shrinks
    const auto& [bound, branches] = graph.states[state];
    if (branches.empty())
        return addHole(map.mobius.imageOf({{0}, 1}));
    const std::vector<DiscCluster>& clusters = (*bound.discCovers)[bound.discCover].clusters;
    if (clusters.empty() || splitsLeft == 0)
        return;
    Box box;
    widenByImage(box, map.mobius, clusters, 0);
    const double radius = box.radius() / looseness;
    if (box.grown(holeMargin * box.radius()).intersection(window).empty() || depth == deepest)
        return;
    if (radius <= dotRadius)
        return addSpeck(box.centre(), radius);
    --splitsLeft;
    for (const Branch& branch : branches)
        if (admits(graph.states[branch.next].bound, map.level + graph.maps[branch.map].level))
            forEachHoleAndSpeck(graph, map * graph.maps[branch.map], branch.next, window, addHole, addSpeck,
                                splitsLeft, depth + 1);
}

/// All of a whole number's digits, or else the first few of any number.
std::string curvatureText(const Real& curvature) {
    const Real nearest = mpfr::round(curvature);
    const std::string sign = curvature < 0 ? "\u2212" : "";
    if (nearest != 0 && mpfr::abs(curvature - nearest) < 1e-12)
        return sign + floorOf(mpfr::abs(nearest)).get_str();
    return "\u2248" + sign + magnitudeText(log2Of(curvature) * std::log10(2.0));
}

/// Labels a disc, in as many lines as make the text about square. Adds nothing if that would be too small to
/// read.
void addLabel(const std::string& text, const Disc& disc, double largest, Colour colour,
              std::vector<Label>& labels) {
    constexpr double digitWidth = 0.55, smallest = 9; // in heights of a line; in pixels
    constexpr size_t longestLine = 12;
    const bool isLong = text.size() > longestLine && std::isdigit(static_cast<unsigned char>(text[0])) != 0;
    const auto digits = static_cast<double>(text.size());
    const size_t perLine =
        isLong ? static_cast<size_t>(std::ceil(std::sqrt(1.5 * digits / digitWidth))) : text.size();
    const double lines = std::ceil(digits / static_cast<double>(perLine));
    const double height = std::min(
        largest, 1.7 * disc.radius / std::hypot(digitWidth * static_cast<double>(perLine), 1.1 * lines));
    for (size_t line = 0; height >= smallest && line * perLine < text.size(); ++line) {
        const double rise = height * ((lines - 1) / 2 - static_cast<double>(line));
        labels.push_back({text.substr(line * perLine, perLine), pointOf(disc.centre) + Point(0, rise), height,
                          2 * disc.radius, colour});
    }
}

} // namespace

bool areTouching(const Disc& first, const Disc& second) {
    return std::abs(inversiveDistance(first, second) - 1) < 1e-10;
}

std::vector<Disc> separateMirrors(const System& system) {
    std::vector<Disc> sides = approximate(mirrorsOf(system, 64));
    const auto areApart = [&] {
        for (size_t second = 0; second < sides.size(); ++second)
            for (size_t first = 0; first < second; ++first)
                if (inversiveDistance(sides[first], sides[second]) < 1 - 1e-10)
                    return false;
        return true;
    };
    if (!areApart())
        std::ranges::max_element(sides, {}, &Disc::radius)->radius *= -1;
    return areApart() ? sides : std::vector<Disc>();
}

ExactComplex touchingPoint(const System& system, const std::vector<Disc>& sides, size_t first, size_t second,
                           Bits bits) {
    const std::vector<ExactDisc> mirrors = mirrorsOf(system, bits);
    const auto radiusOf = [&](size_t mirror) {
        return sides[mirror].radius < 0 ? -mirrors[mirror].radius : mirrors[mirror].radius;
    };
    return (mirrors[first].centre * radiusOf(second) + mirrors[second].centre * radiusOf(first)) /
           (radiusOf(first) + radiusOf(second));
}

std::vector<Hole> holesOf(const System& system) {
    if (curvingOf(system) == Curving::Bent)
        return holesOfTriangle(system);
    return curvingOf(system) == Curving::Mirrors ? RingSearch(system).holes() : std::vector<Hole>();
}

/// A word's image of a hole is a new circle unless the word's last letter keeps that hole where it is. So
/// each state also leads to the holes that its last letter moves, as pieces that are never split.
CurvedGraph graphWithHoles(const std::shared_ptr<const LimitSet>& limit, CurvedGraph graph,
                           const std::vector<Hole>& holes) {
    const int holeState = static_cast<int>(graph.states.size());
    int firstMap = static_cast<int>(graph.maps.size());
    for (const Hole& hole : holes) {
        graph.states[0].branches.push_back({firstMap, holeState, 1});
        for (int state = 1; state < holeState; ++state)
            if (const int original = limit->originals[state];
                original > 0 && !isKeptBy(hole, limit->acceptor.memories[original - 1]))
                graph.states[state].branches.push_back({firstMap + 1, holeState, 1});
        firstMap += 2;
    }
    for (CurvedGraph::State& state : graph.states)
        state.bound.margin = holeMargin;
    graph.states.emplace_back().bound.disc = Disc{{0}, 1};
    for (const ExactLevelled& map : mapsOfHoles(holes, *limit, 128))
        graph.maps.push_back(approximate(map));
    graph.exactMaps = [holes, limit](Bits bits) {
        std::vector<ExactLevelled> maps = limit->graph.exactMaps(bits);
        std::ranges::move(mapsOfHoles(holes, *limit, bits), std::back_inserter(maps));
        return maps;
    };
    return graph;
}

ExactMobius discThroughContacts(const System& system, Bits bits) {
    const std::vector<ExactComplex> points = contactsOf(system, bits);
    const bool isAnticlockwise = ((points[2] - points[0]) * (points[1] - points[0]).conjugate()).im > 0;
    return discThrough({points[0], points[isAnticlockwise ? 1 : 2], points[isAnticlockwise ? 2 : 1]});
}

Colour colourBySize(const Look& look, double log2Radius) {
    constexpr double doublingsPerCycle = 9;
    return rampColour(
        look,
        static_cast<float>(0.95 - 0.55 * std::abs(2 * glm::fract(log2Radius / doublingsPerCycle + 0.6) - 1)));
}

Packing::Packing(const std::shared_ptr<const LimitSet>& limit, const std::vector<Hole>& holes)
    : descent_(graphWithHoles(limit, limit->graph, holes), 0) {}

std::unique_ptr<Packing> Packing::of(const System& system) {
    const std::vector<Hole> holes = holesOf(system);
    return holes.empty() ? nullptr : std::make_unique<Packing>(limitSetOf(system), holes);
}

void Packing::draw(const View& view, const Style& style, Geometry& geometry) {
    Drawing& drawing = geometry.drawing;
    const Box window = view.clip.grown(style.width + 2);
    CurvedCover cover = descent_.coverFor(view);
    refine(cover, descent_.graph(), {.window = window, .radius = smallPieceRadius, .budget = 100'000});
    geometry.isAllHole = style.width == 0;
    const auto inkOf = [&](double log2Radius) { return Ink{style.colourOf(log2Radius - view.log2Scale())}; };
    const double inset = style.width > 0 ? 0 : holeInset;
    const auto addExactly = [&](const ExactLevelled& toWorld) {
        const ExactDisc disc = inPixels(view, toWorld.mobius).imageOf({{0}, 1});
        if (disc.radius > 0 || style.width > 0)
            addClipped({disc.centre, mpfr::abs(disc.radius) - inset}, style.width, inkOf(log2Of(disc.radius)),
                       window, drawing);
    };
    const auto addHole = [&](const Disc& disc) {
        const double radius = std::abs(disc.radius);
        if (disc.radius > 0 || style.width > 0)
            drawing.circles.push_back({pointOf(disc.centre), std::max(radius - inset, 0.7 * radius),
                                       style.width, inkOf(std::log2(radius))});
    };
    const auto addSpeck = [&](Point centre, double radius) {
        drawing.dot(centre, std::max(style.width, radius), inkOf(std::log2(radius)));
        geometry.isAllHole = false;
    };
    int64_t splitsLeft = 2'000'000; // a second or so, and several times what a 4K picture needs
    for (const CurvedPiece& piece : cover.pieces) {
        const double radius = std::abs(piece.map.mobius.imageOf({{0}, 1}).radius);
        if (isHole(descent_.graph(), piece) && !(radius < 4 * view.size.box().radius()))
            addExactly(descent_.mapOf(cover, piece));
        else
            forEachHoleAndSpeck(descent_.graph(), piece.map, piece.state, window, addHole, addSpeck,
                                splitsLeft);
    }
    for (const CurvedDescent::ExactPiece& large : descent_.rungFor(view).oversized)
        addExactly(large.toWorld);
}

std::vector<Label> Packing::curvaturesIn(const View& view, Colour inside, Colour outside) {
    // A curvature has as many digits as the view is deep, so a circle is needed to twice as many.
    descent_.raisePrecision(static_cast<Bits>(std::bit_ceil(static_cast<size_t>(2 * view.camera.bits()))));
    const Box window = view.size.box();
    const double leastRadius = std::max(7.0, view.size.height / 100.0);
    CurvedCover cover = descent_.coverFor(view);
    refine(cover, descent_.graph(), {.window = window, .radius = leastRadius, .budget = 100'000});
    if (curvatures_.size() > 10'000)
        curvatures_.clear();

    std::vector<Label> labels;
    const auto label = [&](const CurvedPiece& hole, Disc disc, const auto& exactMap) {
        const Colour colour = disc.radius < 0 ? outside : inside;
        if (disc.radius < 0) // the circle round all the others has its own just outside
            disc = {disc.centre + Complex{0.85, 0.85} * -disc.radius, -0.17 * disc.radius};
        if (disc.radius < leastRadius || !window.contains(pointOf(disc.centre)))
            return;
        std::string& text = curvatures_[hole.hash];
        if (text.empty())
            text = curvatureText(1 / exactMap().mobius.normalised().imageOf({{0}, 1}).radius);
        addLabel(text, disc, std::min(0.9 * disc.radius, view.size.height / 4.0), colour, labels);
    };
    for (const CurvedPiece& piece : cover.pieces)
        if (isHole(descent_.graph(), piece))
            label(piece, piece.map.mobius.imageOf({{0}, 1}), [&] { return descent_.mapOf(cover, piece); });
    for (const CurvedDescent::ExactPiece& large : descent_.rungFor(view).oversized) {
        const ExactDisc disc = inPixels(view, large.toWorld.mobius).imageOf({{0}, 1});
        label(large.piece, approximate(disc), [&] { return large.toWorld; });
    }
    return labels;
}
} // namespace gasket

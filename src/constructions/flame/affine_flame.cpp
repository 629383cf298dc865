#include "constructions/flame/affine_flame.h"

#include "base/error.h"

#include <numbers>

namespace gasket {
namespace {

/// Deep down, all that is in view shares its last maps, and so would have one colour. So a map colours a
/// piece less and less as its own copy grows from this many times the view to this many.
constexpr double fullyColouring = 4, notColouring = 24;
/// Density per area grows or falls without end with the zoom. The view's mean is held within this factor of
/// the whole flame's.
constexpr double densityRange = 16;
constexpr size_t mostFlamePieces = 200;

double linearWeight(const FlameMap& map) {
    return map.numberOr("linear") + map.numberOr("linear3D");
}

bool isAffine(const FlameMap& map) {
    return std::ranges::all_of(variationsOf(map), [&](const Variation* each) {
        return each->isAffine() || map.numberOr(each->name) == 0;
    });
}

ExactAffine wholeStep(const FlameMap& map, const ExactAffine& pre, Bits bits) {
    return exact(map.post, bits) * exact(scaling(linearWeight(map), Point(0)), bits) * pre;
}

/// The maps under which the picture repeats: the flame's own, as the final map shows them.
std::vector<ExactAffine> shownMaps(const System& system, const std::vector<FlameMap>& maps,
                                   const FlameMap& final, Bits bits) {
    const ExactAffine last = wholeStep(final, exact(final.pre, bits), bits);
    std::vector<ExactAffine> shown = mapsOf(system, bits);
    for (size_t i = 0; i < shown.size(); ++i)
        shown[i] = last * wholeStep(maps[i], shown[i], bits) * last.inverse();
    return shown;
}

std::vector<double> steadyShares(const System& system, const std::vector<std::vector<double>>& chances) {
    constexpr int rounds = 300;
    std::vector<double> shares = chancesOf(system);
    for (int round = 0; round < rounds; ++round) {
        const std::vector<double> before = shares;
        for (size_t next = 0; next < shares.size(); ++next) {
            shares[next] /= 2; // half stays put, so that a periodic chain settles too
            for (size_t last = 0; last < shares.size(); ++last)
                shares[next] += before[last] * chances[last][next] / 2;
        }
    }
    std::ranges::replace_if(
        shares, [](double share) { return share < 1e-12; }, 0);
    return shares;
}

Attractor attractorOf(const System& system, const FlameGame& flame) {
    const FlameMap final = flame.final.value_or(FlameMap());
    const std::vector<double> steady = steadyShares(system, flame.chances);
    System plain;
    for (const ExactAffine& map : shownMaps(system, flame.maps, final, 64)) {
        const Number share(steady[plain.maps.size()]);
        plain.maps.push_back(mapOf(approximate(map), share));
    }
    Attractor attractor(plain);
    Graph& graph = attractor.graph;
    graph.exactMaps = [system, maps = flame.maps, final](Bits bits) {
        return shownMaps(system, maps, final, bits);
    };
    if (std::ranges::count(flame.chances, flame.chances[0]) == std::ssize(flame.chances))
        return attractor;
    // With xaos, a piece's state is its innermost map, and its branches are the chain run backwards.
    graph.states.resize(1 + steady.size(), {graph.states[0].bound, {}});
    for (Branch& first : graph.states[0].branches) {
        first.next = 1 + first.map;
        for (int before = 0; before < std::ssize(steady); ++before)
            if (const double share = steady[before] * flame.chances[before][first.map] / steady[first.map];
                share > 0)
                graph.states[first.next].branches.push_back({before, 1 + before, share});
    }
    return attractor;
}

} // namespace

std::unique_ptr<AffineFlame> AffineFlame::of(const System& system, const FlameGame& flame) try {
    const FlameMap final = flame.final.value_or(FlameMap());
    const bool isInvertible =
        std::abs(final.pre.determinant() * linearWeight(final) * final.post.determinant()) > 1e-12;
    return std::ranges::all_of(flame.maps, isAffine) && isAffine(final) && isInvertible && final.opacity == 1
               ? std::make_unique<AffineFlame>(system, flame)
               : nullptr;
} catch (const InputError&) {
    return nullptr;
}

AffineFlame::AffineFlame(const System& system, const FlameGame& flame)
    : attractor(attractorOf(system, flame)), copies(attractor.graph, 0),
      steady_(steadyShares(system, flame.chances)) {}

/// `size` is the piece's, in views.
Point AffineFlame::recolouringOf(const std::vector<int>& address, double size, const FlameGame& flame) const {
    Point line(1, 0);
    for (auto index = address.rbegin(); index != address.rend() && size < notColouring; ++index) {
        const FlameMap& map = flame.maps[*index];
        line = glm::mix(line, Point(0, map.colour),
                        map.speed * (1 - glm::smoothstep(fullyColouring, notColouring, size)));
        size /= std::max(1e-3, meanScale(attractor.maps[*index]));
    }
    // The walker's colour has been through the final map already.
    const FlameMap final = flame.final.value_or(FlameMap{.speed = 0});
    return {line.x, glm::mix(line.y, final.colour * (1 - line.x), final.speed)};
}

void AffineFlame::cover(const View& view, FlameGame& flame) {
    const Box window = view.size.box();
    Cover cover = copies.descent.coverFor(view);
    refine(cover, copies.graph(),
           {window.grown(flame.tone.blurRadius + 2), window.radius(), mostFlamePieces});
    Cover finer = cover;
    refine(finer, copies.graph(), {.window = window, .radius = window.radius() / 24, .budget = 4000});
    flame.pieces.clear();
    if (finer.pieces.empty())
        return;

    const double logInView = finer.logWeight();
    double played = 0; // times the share of all points that is in view
    for (const Piece& piece : cover.pieces) {
        const std::vector<int> address = copies.descent.addressOf(cover, piece);
        double likeliest = 0;
        for (const std::vector<double>& row : flame.chances)
            likeliest = std::max(likeliest, row[piece.lastMap]);
        const double share = std::exp(piece.logWeight - logInView) * likeliest / steady_[piece.lastMap];
        flame.pieces.push_back({piece.map, share,
                                recolouringOf(address, piece.radius / window.radius(), flame), piece.lastMap,
                                flame.maps[address.front()].visibility() / likeliest});
        played += share;
    }
    for (FlameGame::Piece& piece : flame.pieces)
        piece.share /= played;

    const auto pixels = static_cast<double>(view.size.area());
    const double logDensity = logInView - std::log(pixels) + 2 * std::numbers::ln2 * view.log2Scale();
    const double logWhole = -2 * std::log(2 * attractor.graph.states[0].bound.radius());
    flame.pixelArea = 1 / (played * pixels *
                           std::exp(logWhole + std::clamp(logDensity - logWhole, -std::log(densityRange),
                                                          std::log(densityRange))));
    flame.thinning = played;
}

} // namespace gasket

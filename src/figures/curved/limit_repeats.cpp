#include "figures/curved/limit_copies.h"

#include <numbers>

namespace gasket {
namespace {

/// A word, as the view has it, that draws all around it into a point, along spirals.
struct Whirl {
    Point pixel;
    double scale, turn;
    double otherDistance; ///< in pixels, to the point that it flows from
    double cost;
};

std::optional<Whirl> whirlOf(const Mobius& piece, const Mobius& word) {
    const auto [numerator, denominator] = attractingPoint(word, false);
    const auto [otherNumerator, otherDenominator] = attractingPoint(word.inverse(), false);
    const Complex point = numerator / denominator;
    const Complex root = word.denominatorAt(point);
    const Complex multiplier = word.determinant() / (root * root);
    const double scale = multiplier.modulus();
    if (word.flips || !(scale < 0.8 && scale > 1e-3))
        return std::nullopt;
    // The other point may be infinite, so its image is taken as a ratio.
    const Complex above = piece.flips ? otherNumerator.conjugate() : otherNumerator;
    const Complex below = piece.flips ? otherDenominator.conjugate() : otherDenominator;
    const Complex pixel = piece(point);
    const double distance =
        ((piece.a * above + piece.b * below) / (piece.c * above + piece.d * below) - pixel).modulus();
    const double turn = glm::degrees(std::atan2(multiplier.im, multiplier.re));
    return Whirl{pointOf(pixel), scale, piece.flips ? -turn : turn, std::isfinite(distance) ? distance : 1e30,
                 0};
}

/// The short ways from a state back to it.
std::vector<Mobius> cyclesAt(const LimitSet& limit, int start) {
    constexpr size_t patience = 400;
    std::vector<std::pair<Levelled, int>> ways{{{}, start}};
    std::vector<Mobius> cycles;
    for (size_t next = 0; next < ways.size() && next < patience; ++next) {
        const Levelled map = ways[next].first;
        limit.forEachBranch(ways[next].second, map.level, [&](const Branch& branch) {
            ways.emplace_back(map * limit.graph.maps[branch.map], branch.next);
            if (branch.next == start)
                cycles.push_back(ways.back().first.mobius);
        });
    }
    return cycles;
}

} // namespace

std::vector<Repeat> LimitCopies::repeatsIn(const View& view, const RepeatWishes& wishes) {
    std::vector<Whirl> whirls;
    for (const double heights : {64.0, 4.0, 1.0, 0.25, 0.06}) {
        std::vector<CurvedPiece> pieces = coverOf(view, {view.clip, heights * view.size.height, 2000}).pieces;
        std::erase_if(pieces, [&](const CurvedPiece& piece) {
            return piece.state == 0 || !limit_->isWhole(piece.state);
        });
        std::ranges::stable_sort(pieces, {}, [&](const CurvedPiece& piece) {
            return glm::distance(limit_->pointIn(piece), view.clip.centre());
        });
        pieces.resize(std::min<size_t>(pieces.size(), 6));
        for (const CurvedPiece& piece : pieces)
            for (const Mobius& word : cyclesAt(*limit_, piece.state))
                if (const std::optional<Whirl> whirl = whirlOf(piece.map.mobius, word);
                    whirl && view.clip.contains(whirl->pixel))
                    whirls.push_back(*whirl);
    }
    for (Whirl& whirl : whirls) {
        constexpr double spiralWorth = 0.15; // picture heights that it is worth going for a word that turns
        const double distance = glm::length(view.offsetOf(whirl.pixel));
        const double excessZoom = std::max(0.0, -std::log2(whirl.scale) - wishes.doublings);
        const double plainness = std::abs(whirl.turn) < 1 ? spiralWorth : 0;
        whirl.cost = (wishes.centreIsGiven ? 10 * distance : distance + excessZoom + plainness) -
                     0.04 * std::log2(whirl.scale);
    }
    std::ranges::stable_sort(whirls, {}, &Whirl::cost);
    whirls.resize(std::min<size_t>(whirls.size(), 8));

    std::vector<Repeat> repeats;
    for (const Whirl& whirl : whirls) {
        // The word differs from a plain zoom by about r^2 / otherDistance at a distance r. From close enough,
        // that cannot be seen.
        constexpr double unseen = 0.1;
        const double closer = std::max(1.0, std::pow(view.clip.radius(), 2) / (unseen * whirl.otherDistance));
        repeats.push_back({.offset = {view.offsetOf(whirl.pixel), 0},
                           .scale = whirl.scale,
                           .turn = whirl.turn,
                           .closer = closer});
    }
    return repeats;
}

} // namespace gasket

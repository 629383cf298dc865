#include "constructions/tiles/tile_colours.h"

namespace gasket {
namespace {

size_t turnsIn(const Palette& palette) {
    constexpr size_t most = 24; // steps of 15 degrees look like a smooth ramp
    if (palette.name.empty())
        return std::min(palette.ramp.size(), most);
    return palette.series.empty() ? most : palette.series.size();
}

} // namespace

TileColours::TileColours(const Prototiles& prototiles, const Scene& scene, const View& view)
    : graph_(prototiles.graph), colouring_(scene.of<Tiles>().colouring), cameraTurn_(view.camera.turn),
      letters_(graph_.letterCount()),
      shadesMirrors_(!scene.look.plain && scene.look.colouring != Colouring::Ink) {
    if (colouring_ == TileColouring::Set && scene.system.sets.size() < 2)
        colouring_ = TileColouring::Address;
    // With two letters, the last two choices count, or half of all neighbours would be alike.
    const size_t addresses = letters_ == 2 ? 4 : letters_;
    const std::array counts{prototiles.sets.size(), turnsIn(scene.look.palette), addresses};
    colours_ = partColours(scene.look, counts[static_cast<size_t>(colouring_)]);
}

Colour TileColours::of(const TileTraits& tile) const {
    if (colouring_ == TileColouring::Set)
        return colours_[tile.set];
    if (colouring_ == TileColouring::Address)
        return colours_[(letters_ == 2 ? 2 * tile.lastLetters[0] : 0) + tile.lastLetters[1]];
    constexpr double nudge = 1e-5; // off the line between two colours, where round angles would lie
    constexpr float mirrorShade = 0.84F;
    const double turn =
        glm::fract((glm::degrees(std::atan2(tile.map.c, tile.map.a)) + cameraTurn_) / 360 + nudge);
    const Colour colour =
        colours_[static_cast<size_t>(turn * static_cast<double>(colours_.size())) % colours_.size()];
    return shadesMirrors_ && tile.map.determinant() < 0 ? mirrorShade * colour : colour;
}

/// A long random word passes through each kind of tile as often as a random point lies in one.
Colour TileColours::mean() const {
    constexpr int steps = 4000;
    Random random(1);
    TileTraits tile;
    Colour sum(0);
    for (int step = 0; step < steps; ++step) {
        const Branch& branch = rolledBranch(graph_.states[tile.set].branches, random.unit());
        const Affine map = tile.map * graph_.maps[branch.map];
        const double scale = meanScale(map);
        tile = {branch.next,
                {tile.lastLetters[1], graph_.letterOf(branch.map)},
                scale > 0 ? scaling(1 / scale, Point(0)) * Affine{map.a, map.b, map.c, map.d, 0, 0}
                          : Affine()};
        sum += of(tile);
    }
    return sum / float{steps};
}

} // namespace gasket

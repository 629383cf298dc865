#include "gpu/stamps.h"

namespace gasket {
namespace {

/// Texels across the figure. Its texture is twice that, so that every level has an empty border.
constexpr int side = 256, levels = 7;
constexpr int columns = 8;
constexpr size_t mostStates = 40;
/// A pixel spans this many texels of the level that it is drawn from, which has been blurred to suit.
constexpr double texelsPerPixel = 2.29;
/// Any larger, and a piece would be magnified enough to look soft.
constexpr double largestPiece = 1.45 * side / texelsPerPixel;
/// Hundreds to each pixel of the largest piece.
constexpr int64_t pointsPerStamp = 1 << 21;
/// Keeps a stamp whose points are all in one texel within a half float.
constexpr double headroom = 0.25;
constexpr double mostTaps = 16;
/// Taps may lie this many times further apart than would leave no gaps. A softer level makes up half of that.
constexpr double tapsSaved = 1.7;

/// Laid out as stamp.vert takes it.
struct Record {
    glm::vec4 linear, place, ink, taps;
};

/// From the square of side 1 about the origin, to the box made up to twice as wide, towards a square. So a
/// piece that is not squashed has square texels, and needs only one tap.
Affine squareMap(const Box& box) {
    const Point size = glm::min(2.0 * box.size(), std::max(box.size().x, box.size().y));
    return {size.x, 0, 0, size.y, box.centre().x, box.centre().y};
}

/// `filled` is the share of the square that the figure's box takes, each way.
Record recordOf(const Affine& map, Point filled, glm::vec4 ink) {
    // Any linear map is a turn, a stretch along the axes, and another turn. A piece too small or too thin to
    // sample is stretched more, and is that much fainter.
    const double turning = std::atan2(map.c - map.b, map.a + map.d),
                 mirroring = std::atan2(map.c + map.b, map.a - map.d);
    const double length = std::max(largestScale(map), (side >> (levels - 1)) / texelsPerPixel);
    const double width = std::max(1.0, std::abs(map.determinant()) / std::max(largestScale(map), 1e-30));
    const double sign = map.determinant() < 0 ? -1 : 1;
    const Affine inner = turnBy((turning - mirroring) / 2);
    const Affine drawn = turnBy((turning + mirroring) / 2) * Affine{length, 0, 0, sign * width, 0, 0} * inner;

    // The level blurs enough along the piece. Across it, a row of taps makes up the rest.
    constexpr double filterWidth = 1.4; // pixels, of the box with the same blur
    const double roundness = width / length,
                 spread = filterWidth * std::sqrt(std::max(0.0, 1 - roundness * roundness));
    const double wanted = 1.1 * spread / roundness,
                 taps = std::clamp(std::ceil(wanted / tapsSaved), 1.0, mostTaps);
    const double gaps = std::max({1.0, std::sqrt(wanted / taps), wanted / mostTaps / tapsSaved});
    const double level = std::clamp(std::log2(side / length / texelsPerPixel * gaps), 0.0, levels - 1.0);
    const Point step = Point(inner.c, inner.d) * (spread / width / taps);
    const Point reach = filled / 2.0 + glm::abs(step) * (taps - 1) / 2.0 + 2.2 * std::exp2(level) / side;
    return {columnsOf(drawn),
            {Point(map.e, map.f), reach},
            ink / static_cast<float>(length * width * headroom),
            {step, taps, level}};
}

Box cellOf(size_t state) {
    const Point low = double{side} * Point(state % columns, state / columns);
    return {low, low + double{side}};
}

} // namespace

Stamps::Stamps(Programs& programs)
    : programs_(programs),
      sharp_(makeTexture("a sharp stamp", GL_R16F, {2 * side, 2 * side}, GL_LINEAR, levels)),
      pieces_("stamped pieces", sizeof(Record),
              {{4, GL_FLOAT, offsetof(Record, linear)},
               {4, GL_FLOAT, offsetof(Record, place)},
               {4, GL_FLOAT, offsetof(Record, ink)},
               {4, GL_FLOAT, offsetof(Record, taps)}}) {}

bool Stamps::suit(const Measure& measure) {
    const Affine box = squareMap(measure.game.bound);
    return !measure.points && !measure.game.isSolid() && measure.softness > 0 &&
           measure.game.states.size() <= mostStates &&
           std::ranges::all_of(measure.patches, [&](const Patch& patch) {
               return largestScale(patch.map * box) <= largestPiece;
           });
}

void Stamps::prepare(const Measure& measure, uint64_t seed) {
    if (measure.game == figures_.game && measure.walkers == figures_.walkers && seed == plot_.seed)
        return;
    const size_t states = measure.game.states.size();
    figures_ = {.game = measure.game,
                .walkers = measure.walkers,
                .points = backendInUse() == Backend::Raster
                              ? pointsPerStamp / 2 * static_cast<int64_t>(std::min<size_t>(states, 3))
                              : pointsPerStamp * static_cast<int64_t>(std::min<size_t>(states, 8))};
    plot_ = {.seed = seed};
    for (size_t state = 0; state < states; ++state) {
        const Box cell = cellOf(state);
        figures_.patches.push_back({squareMap(cell) * squareMap(measure.game.bound).inverse(),
                                    cell.grown(-1e-3), 1.0 / static_cast<double>(states), Colour(1),
                                    static_cast<int>(state)});
        plot_.window.add(cell.low);
        plot_.window.add(cell.high);
    }
    plot_.share(figures_, 0);
    isReproducible_ = false;
}

void Stamps::advance(Walkers& walkers, int64_t points) {
    if (plot_.plotted == 0) {
        counts_.reset({static_cast<int>(plot_.window.high.x), static_cast<int>(plot_.window.high.y)});
        softenedAt_ = 0;
    }
    walkers.advance(figures_, plot_, points, counts_);
}

void Stamps::finish(Walkers& walkers) {
    if (std::exchange(isReproducible_, true))
        return;
    walkers.restart();
    // A driver that sorts points into tiles holds them all in memory until it has drawn them.
    const int64_t batch = backendInUse() == Backend::Raster ? 1 << 17 : plot_.points;
    for (plot_.plotted = 0; !plot_.isDone(); waitForGpu())
        advance(walkers, batch);
}

void Stamps::soften() {
    const auto drawInto = [&](const Texture& texture, int level, int margin) {
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.id());
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture.id(), level);
        glClearBufferfv(GL_COLOR, 0, std::array<float, 4>{}.data());
        const int size = side >> level;
        glViewport(size / 2 - margin, size / 2 - margin, size + 2 * margin, size + 2 * margin);
    };
    while (stamps_.size() < figures_.patches.size())
        stamps_.push_back(makeTexture("a stamp", GL_R16F, {2 * side, 2 * side}, GL_LINEAR, levels));
    setBlend(Blend::Replace);
    for (size_t state = 0; state < figures_.patches.size(); ++state) {
        drawInto(sharp_, 0, 0);
        const double pointsEach = static_cast<double>(plot_.plotted) * figures_.patches[state].share;
        programs_.copy(counts_.texture(), cellOf(state).low - side / 2.0,
                       headroom * side * side / pointsEach);
        bindTexture(0, sharp_);
        glGenerateMipmap(GL_TEXTURE_2D);
        const Program& program = programs_.usePass("soften.frag");
        for (int level = 0; level < levels; ++level) {
            drawInto(stamps_[state], level, 1);
            program.set("level", level);
            programs_.coverViewport();
        }
    }
}

void Stamps::draw(const Measure& measure, const Box& window, const Target& density) {
    if (plot_.plotted == 0)
        return;
    // It is many passes, so it waits until the new points would show.
    if (plot_.plotted > softenedAt_ + (plot_.isDone() ? 0 : softenedAt_ / 2)) {
        soften();
        softenedAt_ = plot_.plotted;
    }
    const Affine box = squareMap(measure.game.bound), toTarget{1, 0, 0, 1, -window.low.x, -window.low.y};
    std::vector<std::array<std::vector<Record>, 2>> records(
        figures_.patches.size()); // the round, then the squashed
    for (const Patch& patch : measure.patches) {
        const Record record =
            recordOf(toTarget * patch.map * box, measure.game.bound.size() / Point(box.a, box.d),
                     glm::vec4(patch.colour, 1) *
                         static_cast<float>(std::min(1e20, patch.share / measure.typicalShare)));
        records[patch.state][record.taps.z > 1 ? 1 : 0].push_back(record);
    }
    density.bind();
    setBlend(Blend::Add);
    for (size_t state = 0; state < records.size(); ++state)
        for (const size_t squashed : {0, 1})
            if (!records[state][squashed].empty()) {
                programs_.use("stamp.vert stamp.frag", squashed != 0 ? "SQUASHED" : "")
                    .set("targetSize", window.size());
                bindTexture(0, stamps_[state]);
                pieces_.draw(records[state][squashed]);
            }
}

} // namespace gasket

#include "gpu/flat/stamps.h"

#include "gpu/flat/stamped_states.h"

namespace gasket {
namespace {

using stamp::side, stamp::levels, stamp::Quad;

/// Empty texels around a grade, which hold its blur.
constexpr int border = 4;
constexpr int columns = 8;
/// Any larger, and a piece would be magnified enough to look soft.
constexpr double largestMagnified = 1.45 * stamp::largestSmoothPiece;
/// Hundreds to each pixel of the largest piece.
constexpr int64_t pointsPerStamp = 1 << 21;
/// Enough for the coarser levels. While a map is dragged, a stamp that one batch cannot fill gets no other.
constexpr int64_t firstPoints = 1 << 18;
/// How many pixels a piece's blur may reach beyond it.
constexpr double longestBlur = 8;
/// Most pieces take no more, and a loop of known length is much the faster.
constexpr int mostUnrolledTaps = 3;

Box cellOf(size_t index) {
    const Point low = double{side} * Point(index % columns, index / columns);
    return {low, low + double{side}};
}

/// A game of many states has only some stamps' worth in all, so that they fill within a second. The raster
/// back end is the slower.
int64_t pointsInEachStampOf(const Game& game) {
    const bool isRaster = backendInUse() == Backend::Raster;
    const int64_t full = isRaster ? pointsPerStamp / 2 : pointsPerStamp;
    const int64_t stampsWorth = isRaster ? 3 : 8;
    return std::min(full, full * stampsWorth / std::ssize(game.states));
}

} // namespace

Stamps::Stamps(Programs& programs)
    : programs_(programs),
      sharp_(makeTexture("a sharp stamp", GL_R16F, {2 * side, 2 * side}, GL_LINEAR, levels)),
      pieces_("stamped pieces", &Quad::linear, &Quad::cornersX, &Quad::cornersY, &Quad::ink, &Quad::centre,
              &Quad::taps) {}

bool Stamps::suit(const Measure& measure) {
    const Affine box = stamp::frameOf(measure.game.bound);
    const double largestPiece = measure.game.states.size() == 1 ? stamp::largestCrispPiece : largestMagnified;
    return !measure.points && !measure.game.isInSpace() && measure.softness > 0 &&
           measure.game.states.size() <= stamp::mostStates &&
           std::ranges::all_of(measure.patches, [&](const Patch& patch) {
               // A cover may stop at just that size.
               return largestScale(patch.map * box) <= (1 + 1e-9) * largestPiece;
           });
}

void Stamps::prepare(const Measure& measure, uint64_t seed) {
    allowsCoarseBlur_ = measure.allowsCoarseBlur && device().tuning.isFillBound;
    const bool isSameGame = measure.game == figures_.game;
    const bool isSamePlay = isSameGame && measure.walkers == figures_.walkers && seed == plot_.seed;
    if (!isSameGame)
        firstLike_ = firstLikeEach(measure.game);
    // A tile in a hole needs none, and must not cost the next tile its stamps.
    if (!measure.patches.empty() || !isSamePlay)
        needed_ = statesToStamp(measure, firstLike_);
    if (isSamePlay && std::ranges::includes(states_, needed_))
        return;
    figures_ = {.game = measure.game, .walkers = measure.walkers};
    plot_.seed = seed;
    layOut();
}

void Stamps::layOut() {
    states_ = needed_;
    figures_.points = pointsInEachStampOf(figures_.game) * std::ssize(states_);
    figures_.patches.clear();
    plot_ = {.seed = plot_.seed};
    const Affine toUnitBox = stamp::frameOf(figures_.game.bound).inverse();
    supports_ = supportLinesOf(mapped(figures_.game.hull, toUnitBox));
    for (const int state : states_) {
        const Box cell = cellOf(figures_.patches.size());
        figures_.patches.push_back({stamp::frameOf(cell) * toUnitBox, cell.grown(-1e-3),
                                    1.0 / static_cast<double>(states_.size()), Colour(1), state});
        plot_.window.add(cell.low);
        plot_.window.add(cell.high);
    }
    plot_.share(figures_, 0);
    isReproducible_ = false;
}

void Stamps::advance(Walkers& walkers, int64_t points) {
    // Each stamp adds a fixed cost to a batch. With many, a batch that fits a frame would be little else.
    constexpr int64_t fewestEach = 1 << 14;
    points = std::max(points, fewestEach * std::ssize(figures_.patches));
    if (plot_.plotted == 0) {
        if (points < plot_.points)
            points = std::min(points, firstPoints * std::ssize(figures_.patches));
        counts_.reset({static_cast<int>(plot_.window.high.x), static_cast<int>(plot_.window.high.y)});
        softenedAt_ = 0;
    }
    walkers.advance(figures_, plot_, points, counts_);
}

void Stamps::finish(Walkers& walkers) {
    if (states_ != needed_)
        layOut();
    if (isReproducible_)
        return;
    isReproducible_ = true;
    walkers.restart();
    // A driver that sorts points into tiles holds them all in memory until it has drawn them.
    const int64_t batch = backendInUse() == Backend::Raster ? 1 << 17 : plot_.points;
    for (plot_.plotted = 0; !plot_.isDone(); waitForGpu())
        advance(walkers, batch);
}

const stamp::Fineness& Stamps::fineness() const {
    if (!plot_.isDone())
        return stamp::filling;
    if (allowsCoarseBlur_)
        return stamp::coarselyGraded;
    return figures_.game.states.size() == 1 ? stamp::crisp : stamp::smooth;
}

void Stamps::soften() {
    const auto drawInto = [&](const Texture& texture, int level, int margin) {
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.id());
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture.id(), level);
        glClearBufferfv(GL_COLOR, 0, std::array<float, 4>{}.data());
        const int size = side >> level;
        glViewport(size / 2 - margin, size / 2 - margin, size + 2 * margin, size + 2 * margin);
    };
    for (auto& [key, source] : sources_)
        source.isFresh = false;
    while (stamps_.size() < figures_.patches.size())
        stamps_.push_back(makeTexture("a stamp", GL_R16F, {2 * side, 2 * side}, GL_LINEAR, levels));
    for (size_t index = 0; index < figures_.patches.size(); ++index) {
        drawInto(sharp_, 0, 0);
        const double pointsEach = static_cast<double>(plot_.plotted) * figures_.patches[index].share;
        programs_.copy(counts_.texture(), Blend::Replace, cellOf(index).low - side / 2.0,
                       stamp::headroom * side * side / pointsEach);
        bindTexture(0, sharp_);
        glGenerateMipmap(GL_TEXTURE_2D);
        const Program& program = programs_.usePass("soften.frag");
        for (int level = std::max(0, fineness().finestLevel); level < levels; ++level) {
            drawInto(stamps_[index], level, 1);
            program.set("level", level);
            programs_.drawPass(sharp_);
        }
    }
}

const Target& Stamps::pictureOf(size_t index, stamp::StampSource source) {
    auto& [density, isFresh] = sources_[{index, source}];
    if (!isFresh) {
        isFresh = true;
        const int texels = side >> (std::max(source.grade, 0) / stamp::gradesPerLevel);
        density.resize(source.isProjection ? Size{2 * texels, stamp::directions}
                                           : Size{texels + 2 * border, texels + 2 * border});
        const Program& program = programs_.usePass(source.isProjection ? "project.frag" : "grade.frag");
        program.set("level", static_cast<double>(source.grade) / stamp::gradesPerLevel);
        program.set("targetSize", density.size().box().high);
        program.set("unblurred", 1);
        bindTexture(1, sharp_);
        programs_.drawPass(stamps_[index]);
    }
    return density;
}

void Stamps::draw(const Measure& measure, const Box& window, const Target& density, LitTiles* lit) {
    if (plot_.plotted == 0)
        return;
    // Softening takes many passes, so it waits until the new points would show.
    if (plot_.plotted > softenedAt_ + (plot_.isDone() ? 0 : softenedAt_ / 2)) {
        soften();
        softenedAt_ = plot_.plotted;
    }
    const Affine box = stamp::frameOf(measure.game.bound), toTarget{1, 0, 0, 1, -window.low.x, -window.low.y};
    // By taps, stamp and source.
    std::map<std::tuple<int, size_t, stamp::StampSource>, std::vector<Quad>> batches;
    for (const Patch& patch : measure.patches) {
        if (!Parallelogram({}, patch.bound).meets(window.grown(longestBlur)))
            continue;
        const auto weight = static_cast<float>(std::min(1e20, patch.share / measure.typicalShare));
        const glm::vec4 ink = density.hasOneChannel() ? glm::vec4(1) : glm::vec4(patch.colour, 1);
        const Quad quad = stamp::quadOf(toTarget * patch.map * box, supports_, ink * weight, fineness());
        const size_t index = std::ranges::lower_bound(states_, firstLike_[patch.state]) - states_.begin();
        batches[{std::min(static_cast<int>(quad.taps.z), mostUnrolledTaps + 1), index, quad.source}]
            .push_back(quad);
        if (lit != nullptr)
            lit->add(stamp::outlineOf(quad));
    }
    // All before any is used, since a change of target makes a driver finish what it has.
    for (const auto& [key, quads] : batches)
        pictureOf(std::get<1>(key), std::get<2>(key));
    density.bind();
    for (const auto& [key, quads] : batches) {
        const auto& [taps, index, source] = key;
        const Target& picture = pictureOf(index, source);
        const Program& program =
            programs_.use("stamp.vert stamp.frag", source.isProjection        ? "LINE"
                                                   : taps <= mostUnrolledTaps ? "TAPS=" + std::to_string(taps)
                                                                              : "");
        program.set("targetSize", window.size());
        program.set("filled", source.isProjection ? 0.5 : 1 - 2.0 * border / picture.size().width);
        bindTexture(0, picture.texture());
        pieces_.draw(quads, Blend::Add);
    }
}

} // namespace gasket

#include "gpu/walkers.h"

#include "base/random.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <numeric>

namespace gasket {
namespace {

constexpr uint32_t groupSize = 64; // as in walk.comp
/// Long enough to repay loading a walker, short enough to leave a large GPU many groups to run.
constexpr uint32_t stepsPerJob = 256;
/// A few tens of milliseconds on the slowest drivers, far from the watchdog that resets a GPU.
constexpr uint32_t groupsPerDispatch = 1024;
/// 16 MiB: the largest storage block that every driver must allow.
constexpr uint32_t mostCounters = 1U << 22U;
/// So that no counter can wrap before it is folded into the density.
constexpr int64_t mostPointsPerBatch = 1 << 27;
/// A heavy piece gets several tiles, so that processors do not queue for the same few counters.
constexpr int64_t mostPointsPerTile = 1 << 20;
constexpr int largestTileSide = 2048;
constexpr double largestPointSize = 16;

std::vector<Box> partsOf(const Box& box) {
    std::vector<Box> parts;
    for (Point low = box.low; low.y < box.high.y; low.y += largestTileSide)
        for (low.x = box.low.x; low.x < box.high.x; low.x += largestTileSide)
            parts.push_back({low, glm::min(low + double{largestTileSide}, box.high)});
    return parts;
}

struct GpuMap {
    glm::vec4 linear;
    glm::vec2 offset;
    uint32_t threshold, unused;
};

} // namespace

/// Laid out as in walk.comp, where every member falls on its natural alignment under std430.
struct Walkers::Tile {
    glm::vec4 linear;
    glm::vec2 offset;
    glm::ivec2 size;
    glm::vec4 ink;
    glm::ivec2 origin;
    uint32_t first, corner;
};

struct Walkers::Batch {
    std::vector<Tile> tiles;
    std::vector<int64_t> points; ///< for each tile
    uint32_t counters = 0;
};

void Plot::share(const Measure& measure, double samples) {
    softness = measure.softness;
    quota.clear();
    weight.clear();
    if (measure.points) {
        wholeWeight = static_cast<double>(*measure.points);
        double due = 0;
        for (const Patch& patch : measure.patches) {
            const int64_t before = std::llround(due);
            due += wholeWeight * patch.share;
            quota.push_back(std::llround(due) - before);
        }
        weight.assign(quota.size(), 1);
    } else {
        // Noise shows in faint parts as much as in bright ones, so most points go by size and not by weight.
        const auto sizeOf = [](const Patch& patch) {
            return std::pow(1 + std::min(patch.bound.radius(), 1e3), 1.6);
        };
        double sizes = 0, shares = 1e-300;
        for (const Patch& patch : measure.patches) {
            sizes += sizeOf(patch);
            shares += patch.share;
        }
        const double total =
            samples * std::min(measure.waste, 4.0) * std::max(8000.0, std::min(measure.litPixels, 2 * sizes));
        wholeWeight = samples * std::max(8000.0, measure.litPixels);
        for (const Patch& patch : measure.patches) {
            const double count =
                std::ceil(total * (0.7 * sizeOf(patch) / sizes + 0.3 * patch.share / shares));
            quota.push_back(static_cast<int64_t>(count));
            weight.push_back(static_cast<float>(std::max(1e-30, wholeWeight * patch.share / count)));
        }
    }
    points = std::accumulate(quota.begin(), quota.end(), int64_t{0});
    plotted = 0;
}

Walkers::Walkers(Programs& programs)
    : programs_(programs), tiles_("tiles", sizeof(Tile),
                                  {{2, GL_INT, offsetof(Tile, size)},
                                   {4, GL_FLOAT, offsetof(Tile, ink)},
                                   {2, GL_INT, offsetof(Tile, origin)},
                                   {1, GL_INT, offsetof(Tile, first)}}) {
    static_assert(sizeof(Tile) == 64 && sizeof(GpuMap) == 32 && sizeof(Job) == 8);
}

void Walkers::restart() {
    next_ = placed_ = 0;
    dispatches_ = 0;
}

void Walkers::prepare(const Game& game, int walkers) {
    if (static_cast<uint32_t>(walkers) != count_) {
        count_ = walkers;
        glBindBuffer(GL_ARRAY_BUFFER, pool_.id());
        glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(count_ * sizeof(glm::vec2)), nullptr,
                     GL_DYNAMIC_COPY);
        next_ = placed_ = 0;
    }
    if (game == game_)
        return;
    game_ = game;
    next_ = placed_ = 0;

    std::vector<GpuMap> maps;
    double below = 0;
    for (size_t i = 0; i < game.maps.size(); ++i) {
        // A restriction counts corners by their places, so there even one that is never chosen must stay.
        if (const Affine& map = game.maps[i]; game.chances[i] > 0 || game.forbidden != 0)
            maps.push_back({columnsOf(map),
                            {map.e, map.f},
                            static_cast<uint32_t>(std::min(below * 0x1p32, 0x1p32 - 1)),
                            0});
        below += game.chances[i];
    }
    upload(maps_, std::span<const GpuMap>(maps));
    const bool shared =
        std::ranges::all_of(maps, [&](const GpuMap& map) { return map.linear == maps[0].linear; });
    defines_ = fmt::format("MAP_COUNT={}{}{}", maps.size(), shared ? " SHARED_LINEAR" : "",
                           game.forbidden != 0 ? " RESTRICTED" : "");
}

void Walkers::advance(const Measure& measure, Plot& plot, int64_t points, const Target& density) {
    prepare(measure.game, measure.walkers);
    const double from = static_cast<double>(plot.plotted) / static_cast<double>(plot.points);
    plot.plotted = std::min(plot.points, plot.plotted + std::min(points, mostPointsPerBatch));
    const double to = static_cast<double>(plot.plotted) / static_cast<double>(plot.points);
    const Box reach = plot.window.grown(std::floor(std::min(plot.pointSize, largestPointSize) / 2));

    Batch batch;
    for (size_t i = 0; i < measure.patches.size(); ++i) {
        const Patch& patch = measure.patches[i];
        // Each patch rounds at its own phase, or those with few points would all wait for the end.
        const auto dueBy = [&](double done) {
            return static_cast<int64_t>(done * double(plot.quota[i]) + 0.999 * unitOf(splitMix(0, i)));
        };
        const int64_t due = dueBy(to) - dueBy(from);
        const Box bound = patch.bound.grown(plot.softness / 2);
        const Box box{glm::max(glm::floor(bound.low), reach.low),
                      glm::min(glm::floor(bound.high) + 1.0, reach.high)};
        if (due == 0)
            continue;
        // A patch wider than a tile plays all its points for each part.
        for (const Box& part : partsOf(box)) {
            const glm::ivec2 size = part.size();
            const auto area = static_cast<uint32_t>(size.x * size.y);
            for (int64_t left = due; left > 0; left -= batch.points.back()) {
                if (batch.counters + area > mostCounters) {
                    run(batch, plot, density);
                    batch = {};
                }
                batch.tiles.push_back({columnsOf(patch.map), Point(patch.map.e, patch.map.f) - part.low, size,
                                       glm::vec4(patch.colour, 1) * plot.weight[i],
                                       part.low - plot.window.low, batch.counters,
                                       static_cast<uint32_t>(patch.corner)});
                batch.points.push_back(std::min(left, std::max(mostPointsPerTile, int64_t{64} * area)));
                batch.counters += area;
            }
        }
    }
    run(batch, plot, density);
}

void Walkers::run(const Batch& batch, const Plot& plot, const Target& density) {
    if (batch.tiles.empty())
        return;
    if (batch.counters > counterRoom_) {
        counterRoom_ = std::bit_ceil(batch.counters);
        glBindBuffer(GL_ARRAY_BUFFER, counters_.id());
        glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(counterRoom_ * sizeof(uint32_t)), nullptr,
                     GL_DYNAMIC_COPY);
    }
    const auto bytes = static_cast<GLsizeiptr>(batch.counters * sizeof(uint32_t));
    glBindBufferRange(GL_SHADER_STORAGE_BUFFER, 0, counters_.id(), 0, bytes);
    glClearBufferSubData(GL_SHADER_STORAGE_BUFFER, GL_R32UI, 0, bytes, GL_RED_INTEGER, GL_UNSIGNED_INT,
                         nullptr);
    upload(tiles_.buffer(), std::span(batch.tiles));
    walk(batch, plot);

    const double pointSize = std::min(plot.pointSize, largestPointSize);
    const Program& fold = programs_.use("fold.vert fold.frag", pointSize > 1 ? "LARGE_POINTS" : "");
    fold.set("targetSize", density.size().box().size());
    fold.set("reach", pointSize > 1 ? static_cast<int>(std::ceil(pointSize / 2 - 0.5)) : 0);
    fold.set("pointSize", pointSize);
    density.bind();
    setBlend(Blend::Add);
    tiles_.draw(batch.tiles.size());
    // The fold must have read the counters before they are cleared and written again.
    glMemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT | GL_SHADER_STORAGE_BARRIER_BIT);
}

void Walkers::walk(const Batch& batch, const Plot& plot) {
    // A job is one group's work on one tile. The groups take their turns round the pool.
    std::vector<Job> jobs;
    uint32_t walker = next_;
    for (uint32_t tile = 0; tile < batch.tiles.size(); ++tile)
        for (int64_t left = batch.points[tile]; left > 0; left -= jobs.back().points) {
            const bool shortHanded = count_ - walker < groupSize; // each must then take more steps
            jobs.push_back({tile, static_cast<uint32_t>(std::min<int64_t>(left, groupSize * stepsPerJob /
                                                                                    (shortHanded ? 4 : 1)))});
            walker = walker + groupSize < count_ ? walker + groupSize : 0;
        }
    upload(jobs_, std::span<const Job>(jobs));

    const Program& program = programs_.use("walk.comp", defines_);
    const bool restricted =
        game_.forbidden != 0; // then a walker's last corner matters, so each job starts anew
    program.set("start", game_.start);
    program.set("warmUp", static_cast<uint32_t>(std::min(game_.warmUp * (restricted ? 3 : 1), 5000)));
    program.set("forbidden", game_.forbidden);
    program.set("softness", plot.softness);
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 2, tiles_.buffer().id());
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 3, jobs_.id());
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 4, maps_.id());

    for (uint32_t first = 0; first < jobs.size();) {
        const uint32_t walkers = std::min({count_ - next_, groupsPerDispatch * groupSize,
                                           static_cast<uint32_t>(jobs.size() - first) * groupSize});
        const uint32_t groups = (walkers + groupSize - 1) / groupSize;
        // A group's 512 bytes are a multiple of any driver's alignment, which is at most 256.
        glBindBufferRange(GL_SHADER_STORAGE_BUFFER, 1, pool_.id(),
                          static_cast<GLintptr>(next_ * sizeof(glm::vec2)),
                          static_cast<GLsizeiptr>(walkers * sizeof(glm::vec2)));
        program.set("firstJob", first);
        program.set("walkerCount", walkers);
        program.set("firstNewWalker", restricted ? 0 : placed_ - next_);
        program.set("seed", static_cast<uint32_t>(splitMix(splitMix(plot.seed, 0), dispatches_++)));
        glDispatchCompute(groups, 1, 1);
        first += groups;
        placed_ = std::max(placed_, next_ + walkers);
        next_ = (next_ + walkers) % count_;
        if (next_ == 0) // the same walkers are about to be read again
            glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT);
        if (walkers == groupsPerDispatch * groupSize) // a watchdog times a whole submission
            glFlush();
    }
    glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT); // the counters are next read by the fold's shader
}

} // namespace gasket

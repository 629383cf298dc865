#include "gpu/compute/compute_walkers.h"

#include "base/clock.h"
#include "base/random.h"
#include "gpu/device/context.h"

#include <fmt/format.h>

#include <algorithm>
#include <bit>

namespace gasket {
namespace {

constexpr uint32_t groupSize = 256; // as in walk.comp
/// Long enough to repay loading a walker, short enough to leave a large GPU many groups to run.
constexpr uint32_t stepsPerJob = 256;
/// Far from the two seconds at which a watchdog resets a GPU, even for maps ten times as slow as the trial's.
constexpr double secondsPerDispatch = 0.03;
/// Within the 65,535 turns that llvmpipe allows a shader's loops, and the steps that a slow GPU can take at
/// once.
constexpr int mostWarmUp = 20'000;
constexpr int64_t mostWarmUpSteps = int64_t{1} << 29;
/// 16 MiB: the largest storage block that every driver must allow.
constexpr uint32_t mostCounters = 1U << 22U;
/// A heavy piece gets several tiles, so that processors do not queue for the same few counters.
constexpr int64_t mostPointsPerTile = 1 << 20;
/// All that a stamp or a small picture calls on, so the pool starts with room for no more.
constexpr uint32_t fewWalkers = 1U << 17U;
constexpr int largestTileSide = 2048;

uint32_t fullestCounter() {
    return static_cast<uint32_t>((uint64_t{1} << device().counterBits) - 1);
}

/// Few enough that no counter can wrap before it is folded into the density, and a batch's list of jobs stays
/// short.
int64_t mostPointsPerBatch() {
    return std::min<int64_t>(fullestCounter(), 1 << 27);
}

std::vector<Box> partsOf(const Box& box) {
    std::vector<Box> parts;
    for (Point low = box.low; low.y < box.high.y; low.y += largestTileSide)
        for (low.x = box.low.x; low.x < box.high.x; low.x += largestTileSide)
            parts.push_back({low, glm::min(low + double{largestTileSide}, box.high)});
    return parts;
}

// As walk.comp's mapAt reads them, in the plane and in space.
struct FlatMap {
    glm::vec4 linear;
    glm::vec3 offset;
    uint32_t threshold;
};
struct SpaceMap {
    glm::mat3x4 linear;
    glm::vec3 offset;
    uint32_t threshold;
};

FlatMap laidOut(const Affine& map, uint32_t threshold) {
    return {columnsOf(map), {map.e, map.f, 0}, threshold};
}
SpaceMap laidOut(const Affine3& map, uint32_t threshold) {
    return {glm::mat3x4(linearOf(map)), columnOf(map, 3), threshold};
}

/// A vec3 takes the room of four floats.
size_t bytesPerWalker(const Game& game) {
    return game.isInSpace() ? sizeof(glm::vec4) : sizeof(glm::vec2);
}

} // namespace

/// Laid out as in walk.comp, where every member falls on its natural alignment under std430.
struct ComputeWalkers::Tile {
    glm::vec4 linear;
    glm::vec2 offset;
    glm::ivec2 size;
    glm::vec4 ink;
    glm::ivec2 origin;
    uint32_t first;
    int32_t state;
    glm::vec4 depthRow, zColumn;
};

struct ComputeWalkers::Batch {
    std::vector<Tile> tiles;
    std::vector<int64_t> points; ///< for each tile
    uint32_t counters = 0;
};

ComputeWalkers::ComputeWalkers(Programs& programs, std::optional<Kernel> kernel)
    : programs_(programs), tiles_("tiles", &Tile::size, &Tile::ink, &Tile::origin, &Tile::first),
      kernel_(kernel.value_or(Kernel::Global)) {
    static_assert(sizeof(Tile) == 96 && sizeof(FlatMap) == 32 && sizeof(SpaceMap) == 64 && sizeof(Job) == 8);
    if (!kernel && device().tuning.hasSharedMemory)
        tune();
}

double ComputeWalkers::trialRate() {
    constexpr int side = 1024, tile = 64;
    const Affine half{0.5, 0, 0, 0.5, 0, 0};
    Measure measure{
        .game = {Rules<Plane>{{half, Affine{0.5, 0, 0, 0.5, 0.5, 0}, Affine{0.5, 0, 0, 0.5, 0, 0.5}}},
                 {{{0, 0, 1.0 / 3}, {1, 0, 1.0 / 3}, {2, 0, 1.0 / 3}}}},
        .walkers = 1 << 20};
    for (Point low(0); low.y < side; low.y += tile)
        for (low.x = 0; low.x < side; low.x += tile)
            measure.patches.push_back({{tile, 0, 0, tile, low.x, low.y},
                                       {low, low + double{tile}},
                                       double{tile * tile} / (side * side)});
    Target density("a trial", GL_RGBA32F);
    density.reset({side, side});
    // Each try is four times the last, until one is long enough to time. The first also compiles the shader.
    for (int64_t points = 1 << 20;; points *= 4) {
        Plot plot{density.size().box()};
        measure.points = points;
        plot.share(measure, 0);
        const double start = clockSeconds();
        advance(measure, plot, points, density);
        glFinish();
        if (const double taken = clockSeconds() - start;
            points > 1 << 20 && (taken > 0.008 || 4 * points > mostPointsPerBatch()))
            return static_cast<double>(points) / taken;
    }
}

void ComputeWalkers::tune() {
    const double global = trialRate();
    kernel_ = Kernel::Shared;
    const double shared = trialRate();
    kernel_ = shared > global ? Kernel::Shared : Kernel::Global;
    const double groups = secondsPerDispatch * std::max(global, shared) / (groupSize * stepsPerJob);
    groupsPerDispatch_ = static_cast<uint32_t>(std::clamp(groups, 64.0, 65535.0));
    restart();
}

void ComputeWalkers::restart() {
    next_ = placed_ = 0;
    batches_ = 0;
}

void ComputeWalkers::prepare(const Game& game, int walkers) {
    walkers = static_cast<int>(
        std::min<int64_t>(walkers, mostWarmUpSteps / std::clamp(game.warmUp, 1, mostWarmUp)));
    if (static_cast<uint32_t>(walkers) != count_ || game.isInSpace() != game_.isInSpace()) {
        count_ = walkers;
        next_ = placed_ = poolRoom_ = 0;
    }
    if (game == game_)
        return;
    game_ = game;
    next_ = placed_ = 0;

    const auto uploadMaps = [&](const auto& rules) {
        std::vector<decltype(laidOut(rules.maps[0], 0))> maps;
        double below = 0;
        for (const Branch& branch : game.states[0]) {
            maps.push_back(
                laidOut(rules.maps[branch.map], static_cast<uint32_t>(std::min(below * 0x1p32, 0x1p32 - 1))));
            below += branch.share;
        }
        upload(maps_, std::span(std::as_const(maps)));
        const bool shared =
            std::ranges::all_of(maps, [&](const auto& map) { return map.linear == maps[0].linear; });
        return fmt::format("MAP_COUNT={}{}", maps.size(), shared ? " SHARED_LINEAR" : "");
    };
    defines_ = (game.states.size() > 1 ? "RESTRICTED" : std::visit(uploadMaps, game.rules)) +
               (game.isInSpace() ? " SPACE" : "");
}

void ComputeWalkers::makeRoomFor(uint32_t walkers) {
    if (walkers <= poolRoom_)
        return;
    poolRoom_ = walkers <= fewWalkers ? std::min(fewWalkers, count_) : count_;
    const auto bytesEach = static_cast<GLsizeiptr>(bytesPerWalker(game_));
    Buffer larger("walkers");
    glBindBuffer(GL_COPY_WRITE_BUFFER, larger.id());
    glBufferData(GL_COPY_WRITE_BUFFER, poolRoom_ * bytesEach, nullptr, GL_DYNAMIC_COPY);
    if (placed_ > 0) {
        glMemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT);
        glBindBuffer(GL_COPY_READ_BUFFER, pool_.id());
        glCopyBufferSubData(GL_COPY_READ_BUFFER, GL_COPY_WRITE_BUFFER, 0, 0, placed_ * bytesEach);
    }
    pool_ = std::move(larger);
}

void ComputeWalkers::advance(const Measure& measure, Plot& plot, int64_t points, const Target& density) {
    prepare(measure.game, measure.walkers);
    const std::vector<int64_t> due = plot.take(std::min(points, mostPointsPerBatch()));

    Batch batch;
    for (size_t i = 0; i < measure.patches.size(); ++i) {
        const Patch& patch = measure.patches[i];
        const Box bound = patch.bound.grown(plot.softness / 2);
        const Box box = Box{glm::floor(bound.low), glm::floor(bound.high) + 1.0}.intersection(plot.window);
        if (due[i] == 0)
            continue;
        // A patch wider than a tile plays all its points for each part.
        for (const Box& part : partsOf(box)) {
            const glm::ivec2 size = part.size();
            const auto area = static_cast<uint32_t>(size.x * size.y);
            for (int64_t left = due[i]; left > 0; left -= batch.points.back()) {
                if (batch.counters + area > mostCounters) {
                    run(batch, plot, density);
                    batch = {};
                }
                batch.tiles.push_back({columnsOf(patch.map),
                                       Point(patch.map.e, patch.map.f) - part.low,
                                       size,
                                       glm::vec4(patch.colour, 1) * plot.weight[i],
                                       part.low - plot.window.low,
                                       batch.counters,
                                       patch.state,
                                       patch.depthRow,
                                       {patch.zColumn, 0, 0}});
                batch.points.push_back(std::min(left, std::max(mostPointsPerTile, int64_t{64} * area)));
                batch.counters += area;
            }
        }
    }
    run(batch, plot, density);
}

void ComputeWalkers::run(const Batch& batch, const Plot& plot, const Target& density) {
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

    const Program& fold = programs_.use("fold.vert fold.frag");
    fold.set("targetSize", density.size().box().size());
    fold.set("counterMask", fullestCounter());

    density.bind();
    tiles_.draw(batch.tiles.size(), Blend::Add);
    // The fold must have read the counters before they are cleared and written again.
    glMemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT | GL_SHADER_STORAGE_BARRIER_BIT);
}

void ComputeWalkers::walk(const Batch& batch, const Plot& plot) {
    // A job is one group's work on one tile. The groups take their turns round the pool.
    std::vector<Job> jobs;
    uint32_t walker = next_;
    for (uint32_t tile = 0; tile < batch.tiles.size(); ++tile)
        for (int64_t left = batch.points[tile]; left > 0; left -= jobs.back().points) {
            const bool shortHanded = count_ - walker < groupSize; // each must then take more steps
            jobs.push_back({tile, static_cast<uint32_t>(std::min<int64_t>(
                                      left, (shortHanded ? 16 : groupSize) * stepsPerJob))});
            walker = walker + groupSize < count_ ? walker + groupSize : 0;
        }
    upload(jobs_, std::span<const Job>(jobs));
    makeRoomFor(static_cast<uint32_t>(std::min<uint64_t>(count_, next_ + jobs.size() * groupSize)));

    const Program& program =
        programs_.use("walk.comp", defines_ + (kernel_ == Kernel::Shared ? " SHARED_TILE" : ""));
    if (game_.states.size() > 1)
        words_.bind(game_);
    program.set("seed", static_cast<uint32_t>(splitMix(splitMix(plot.seed, 0), batches_++)));
    std::visit([&](const auto& rules) { program.set("start", rules.start); }, game_.rules);
    program.set("warmUp", static_cast<uint32_t>(std::min(game_.warmUp, mostWarmUp)));

    program.set("softness", plot.softness);
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 2, tiles_.buffer().id());
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 3, jobs_.id());
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 4, maps_.id());

    for (uint32_t first = 0; first < jobs.size();) {
        const uint32_t walkers = std::min({count_ - next_, groupsPerDispatch_ * groupSize,
                                           static_cast<uint32_t>(jobs.size() - first) * groupSize});
        const uint32_t groups = (walkers + groupSize - 1) / groupSize;
        // A group's 2,048 bytes are a multiple of any driver's alignment, which is at most 256.
        glBindBufferRange(GL_SHADER_STORAGE_BUFFER, 1, pool_.id(),
                          static_cast<GLintptr>(next_ * bytesPerWalker(game_)),
                          static_cast<GLsizeiptr>(walkers * bytesPerWalker(game_)));
        program.set("firstJob", first);
        program.set("walkerCount", walkers);
        program.set("firstNewWalker", placed_ - next_);

        glDispatchCompute(groups, 1, 1);
        first += groups;
        placed_ = std::max(placed_, next_ + walkers);
        next_ = (next_ + walkers) % count_;
        if (next_ == 0) // the same walkers are about to be read again
            glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT);
        if (walkers == groupsPerDispatch_ * groupSize) // a watchdog times a whole submission
            glFlush();
    }
    glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT); // the counters are next read by the fold's shader
}

} // namespace gasket

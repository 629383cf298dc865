#include "gpu/device/device.h"
#include "gpu/flame/flame_walkers.h"

#include <fmt/format.h>

namespace gasket {
namespace {

/// A cell's four counts of carries lie in two buffers, so that a 4K film fits in the 128 MiB that some
/// drivers allow.
constexpr size_t carriesEach = 2;

/// Seats need many lanes to a map. But a picture costs at least one group's whole lives.
constexpr int seatedGroupSize = 256, plainGroupSize = 64;

/// Each copy of the words serves a stretch of the work groups. In a large picture they seldom meet, and
/// memory matters more.
int copiesFor(Size cells) {
    constexpr size_t largest = 1 << 20;
    return cells.area() <= largest ? device().tuning.countCopies : 1;
}

/// Zeroes the first words of a buffer, growing it if need be. It never shrinks, since coarse and fine grids
/// take turns.
void clearWords(const Buffer& buffer, size_t words) {
    const auto bytes = static_cast<GLsizeiptr>(words * sizeof(uint32_t));
    GLint64 room = 0;
    glBindBuffer(GL_SHADER_STORAGE_BUFFER, buffer.id());
    glGetBufferParameteri64v(GL_SHADER_STORAGE_BUFFER, GL_BUFFER_SIZE, &room);
    if (bytes > room)
        glBufferData(GL_SHADER_STORAGE_BUFFER, bytes, nullptr, GL_DYNAMIC_COPY);
    glClearBufferSubData(GL_SHADER_STORAGE_BUFFER, GL_R32UI, 0, bytes, GL_RED_INTEGER, GL_UNSIGNED_INT,
                         nullptr);
}

/// The palette, packed as flame.comp takes it.
std::vector<uint32_t> packedInks(const std::vector<Colour>& colours) {
    constexpr float brightest = 15 << 6;
    return mapped(colours, [&](const Colour& colour) -> uint32_t {
        const glm::uvec3 levels = glm::round(glm::clamp(colour, 0.0F, 1.0F) * brightest);
        return levels.r | levels.g << 10U | levels.b << 20U;
    });
}

class ComputeFlameWalkers : public FlameWalkers {
public:
    explicit ComputeFlameWalkers(Programs& programs) : programs_(programs) {
        clearWords(pool_, size_t{4} * tuning_.busyWalkers);
    }

    void reset(Size cells) override {
        glMemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT);
        clearWords(words_, cells.area() * copiesFor(cells));
        for (const Buffer& buffer : carries_)
            clearWords(buffer, cells.area() * carriesEach);
        cells_ = cells;
    }

    Capacity capacity() const override {
        // Few enough for a watchdog, and for the 65,535 turns that llvmpipe allows a shader's loops.
        constexpr int mostPoints = 1 << 25, mostSteps = 2000;
        return {.groupSize = tuning_.skipsBranches ? seatedGroupSize : plainGroupSize,
                .mostWalkers = tuning_.busyWalkers,
                .mostSteps = std::min(mostSteps, mostPoints / tuning_.busyWalkers)};
    }

    void play(FlameShader& shader, const FlameGrid& grid, std::span<const Stint> stints) override {
        const bool seats = tuning_.skipsBranches && shader.gainsBySeats();
        const int groupSize = seats ? seatedGroupSize : plainGroupSize;
        const int interval = tuning_.hasSharedMemory ? 1 : 4; // a shuffle costs a processor as much as a step
        const std::string defines = fmt::format("GROUP_SIZE={} SHUFFLE_INTERVAL={}", groupSize, interval);
        const Program& program = shader.use({"flame.comp", seats, defines}, grid);
        bindBuffers(program);
        upload(inks_, std::span<const uint32_t>(packedInks(shader.inks())));
        glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 3, inks_.id());
        glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 4, pool_.id());
        for (const Stint& stint : stints) {
            setStint(program, stint);
            program.set("copiesPerGroup", 1.0 * copiesFor(cells_) * groupSize / stint.walkers);
            glDispatchCompute(stint.walkers / groupSize, 1, 1);
            glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT); // the walkers and their counts are read next
            glFlush();                                      // a watchdog times a whole submission
        }
    }

    const Target& sums() override {
        sums_.resize(cells_);
        bindBuffers(programs_.usePass("unpack.frag"));
        programs_.drawPass(Texture());                  // the pass reads only buffers
        glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT); // and must finish before more is plotted
        return sums_;
    }

private:
    void bindBuffers(const Program& program) const {
        program.set("copies", copiesFor(cells_));
        program.set("targetSize", glm::ivec2(cells_.width, cells_.height));
        glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, words_.id());
        glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 1, carries_[0].id());
        glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 2, carries_[1].id());
    }

    Programs& programs_;
    Tuning tuning_ = device().tuning;
    Size cells_;
    Buffer words_{"a flame's counts"};
    Buffer pool_{"its walkers"};
    Buffer inks_{"its palette"};
    std::array<Buffer, 2> carries_{Buffer("their first carries"), Buffer("their last carries")};
    Target sums_{"a flame's sums", GL_RGBA32F};
};

} // namespace

std::unique_ptr<FlameWalkers> makeComputeFlameWalkers(Programs& programs) {
    return std::make_unique<ComputeFlameWalkers>(programs);
}

bool computeFlameHolds(Size cells) {
    return cells.area() * carriesEach * sizeof(uint32_t) <=
           static_cast<uint64_t>(device().largestBufferBytes);
}

} // namespace gasket

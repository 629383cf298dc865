#include "gpu/device/device.h"
#include "gpu/flame/flame_walkers.h"
#include "gpu/flame/tally.h"

#include <fmt/format.h>

#include <future>

namespace gasket {
namespace {

/// A cell's four counts of carries lie in two buffers, so that a 4K film fits in the 128 MiB that some
/// drivers allow.
constexpr size_t carriesEach = 2;

/// Seats need many lanes to a map. But a picture costs at least one group's whole lives.
constexpr int seatedGroupSize = 256, plainGroupSize = 64;

/// Binds the buffer, with room for so many bytes. It never shrinks, since coarse and fine grids take turns.
void reserve(const Buffer& buffer, size_t bytes) {
    GLint64 room = 0;
    glBindBuffer(GL_SHADER_STORAGE_BUFFER, buffer.id());
    glGetBufferParameteri64v(GL_SHADER_STORAGE_BUFFER, GL_BUFFER_SIZE, &room);
    if (std::cmp_greater(bytes, room))
        glBufferData(GL_SHADER_STORAGE_BUFFER, static_cast<GLsizeiptr>(bytes), nullptr, GL_DYNAMIC_COPY);
}

void clearWords(const Buffer& buffer, size_t words) {
    const size_t bytes = words * sizeof(uint32_t);
    reserve(buffer, bytes);
    glClearBufferSubData(GL_SHADER_STORAGE_BUFFER, GL_R32UI, 0, static_cast<GLsizeiptr>(bytes),
                         GL_RED_INTEGER, GL_UNSIGNED_INT, nullptr);
}

/// The palette, packed as add_hits.glsl takes it.
std::vector<uint32_t> packedInks(const std::vector<Colour>& colours) {
    constexpr float brightest = 15 << 6;
    return mapped(colours, [&](const Colour& colour) -> uint32_t {
        const glm::uvec3 levels = glm::round(glm::clamp(colour, 0.0F, 1.0F) * brightest);
        return levels.r | levels.g << 10U | levels.b << 20U;
    });
}

class ComputeFlameWalkers : public FlameWalkers {
public:
    ComputeFlameWalkers() { clearWords(pool_, size_t{4} * tuning_.busyWalkers); }

    Capacity capacity() const override {
        // Few enough for a watchdog, and for the 65,535 turns that llvmpipe allows a shader's loops.
        constexpr int mostPoints = 1 << 25, mostSteps = 2000;
        // Few enough that a stint's list of hits stays in the cache. A software renderer keeps to that for a
        // grid too large to list as well, so that all the tiles of a picture have the same points.
        constexpr int mostListedSteps = 128;
        return {.groupSize = tuning_.skipsBranches ? seatedGroupSize : plainGroupSize,
                .mostWalkers = tuning_.busyWalkers,
                .mostSteps = std::min(tuning_.hasSharedMemory ? mostSteps : mostListedSteps,
                                      mostPoints / tuning_.busyWalkers)};
    }

protected:
    const Program& useKernel(FlameShader& shader, const FlameGrid& grid, std::string_view defines) {
        const bool seats = tuning_.skipsBranches && shader.gainsBySeats();
        groupSize_ = seats ? seatedGroupSize : plainGroupSize;
        const int interval = tuning_.hasSharedMemory ? 1 : 4; // a shuffle costs a processor as much as a step
        glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 4, pool_.id());
        return shader.use(
            {"flame.comp", seats,
             fmt::format("GROUP_SIZE={} SHUFFLE_INTERVAL={} {}", groupSize_, interval, defines)},
            grid);
    }

    void dispatch(const Program& kernel, const Stint& stint) const {
        setStint(kernel, stint);
        glDispatchCompute(stint.walkers / groupSize_, 1, 1);
        glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT); // the walkers and their counts are read next
        glFlush();                                      // a watchdog times a whole submission
    }

private:
    Tuning tuning_ = device().tuning;
    Buffer pool_{"a flame's walkers"};
    int groupSize_ = 0;
};

/// The shader adds each point to its cell.
class AddingFlameWalkers : public ComputeFlameWalkers {
public:
    explicit AddingFlameWalkers(Programs& programs) : programs_(programs) {}

    void reset(Size cells) override {
        glMemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT);
        clearWords(words_, cells.area());
        for (const Buffer& buffer : carries_)
            clearWords(buffer, cells.area() * carriesEach);
        cells_ = cells;
    }

    void play(FlameShader& shader, const FlameGrid& grid, std::span<const Stint> stints) override {
        const Program& kernel = useKernel(shader, grid, "");
        bindCounts();
        upload(inks_, std::span<const uint32_t>(packedInks(shader.inks())));
        glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 3, inks_.id());
        for (const Stint& stint : stints)
            dispatch(kernel, stint);
    }

    const Target& sums() override {
        sums_.resize(cells_);
        programs_.usePass("unpack.frag").set("targetSize", glm::ivec2(cells_.width, cells_.height));
        bindCounts();
        programs_.drawPass(Texture());                  // the pass reads only buffers
        glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT); // and must finish before more is plotted
        return sums_;
    }

private:
    void bindCounts() const {
        glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, words_.id());
        glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 1, carries_[0].id());
        glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 2, carries_[1].id());
    }

    Programs& programs_;
    Size cells_;
    Buffer words_{"a flame's counts"};
    Buffer inks_{"its palette"};
    std::array<Buffer, 2> carries_{Buffer("their first carries"), Buffer("their last carries")};
    Target sums_{"a flame's sums", GL_RGBA32F};
};

/// The shader lists its points, and the processor adds up each stint's while the next is played.
class ListingFlameWalkers : public ComputeFlameWalkers {
public:
    void reset(Size cells) override {
        tally_.reset(cells.area());
        cells_ = cells;
    }

    void play(FlameShader& shader, const FlameGrid& grid, std::span<const Stint> stints) override {
        const Program& kernel = useKernel(shader, grid, fmt::format("LISTED INK_BITS={}", Tally::inkBits));
        tally_.setPalette(shader.inks());
        std::future<void> adding;
        for (const Stint& stint : stints) {
            const size_t rowBytes = stint.walkers * sizeof(uint32_t);
            reserve(list_, rowBytes * (stint.warmUp + stint.steps + stepsAtOnce));
            glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, list_.id());
            dispatch(kernel, stint);
            glMemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT);
            if (adding.valid())
                adding.get();
            hits_.resize(static_cast<size_t>(stint.walkers) * stint.steps);
            glGetBufferSubData(GL_SHADER_STORAGE_BUFFER, static_cast<GLintptr>(rowBytes * stint.warmUp),
                               static_cast<GLsizeiptr>(rowBytes * stint.steps), hits_.data());
            adding = std::async(std::launch::async, [this] { tally_.add(hits_); });
        }
        if (adding.valid())
            adding.get();
    }

    const Target& sums() override {
        sums_.resize(cells_);
        bindTexture(0, sums_.texture());
        std::vector<glm::vec4> row(cells_.width);
        for (int y = 0; y < cells_.height; ++y) {
            tally_.read(y * row.size(), row);
            glTexSubImage2D(GL_TEXTURE_2D, 0, 0, y, cells_.width, 1, GL_RGBA, GL_FLOAT, row.data());
        }
        return sums_;
    }

private:
    Size cells_;
    Buffer list_{"a flame's hits"};
    std::vector<uint32_t> hits_;
    Tally tally_;
    Target sums_{"a flame's sums", GL_RGBA32F};
};

} // namespace

std::unique_ptr<FlameWalkers> makeAddingFlameWalkers(Programs& programs) {
    return std::make_unique<AddingFlameWalkers>(programs);
}

std::unique_ptr<FlameWalkers> makeListingFlameWalkers(Programs& /*programs*/) {
    return std::make_unique<ListingFlameWalkers>();
}

bool addingFlameHolds(Size cells) {
    return cells.area() * carriesEach * sizeof(uint32_t) <=
           static_cast<uint64_t>(device().largestBufferBytes);
}

} // namespace gasket

#include "base/error.h"
#include "base/random.h"
#include "gpu/device/context.h"
#include "gpu/flame/flame_walkers.h"

namespace gasket {
namespace {

/// A cell's four counts of carries lie in two buffers, so that a 4K film fits in the 128 MiB that some
/// drivers allow.
constexpr size_t carriesEach = 2;

class ComputeFlameWalkers : public FlameWalkers {
public:
    explicit ComputeFlameWalkers(Programs& programs)
        : programs_(programs), busyWalkers_(isSoftware(currentDriver().renderer) ? 512 : 65'536) {}

    void reset(Size cells) override {
        glMemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT);
        const auto clear = [&](const Buffer& buffer, size_t wordsEach) {
            glBindBuffer(GL_SHADER_STORAGE_BUFFER, buffer.id());
            if (cells != cells_)
                glBufferData(GL_SHADER_STORAGE_BUFFER,
                             static_cast<GLsizeiptr>(cells.area() * wordsEach * sizeof(uint32_t)), nullptr,
                             GL_DYNAMIC_COPY);
            glClearBufferData(GL_SHADER_STORAGE_BUFFER, GL_R32UI, GL_RED_INTEGER, GL_UNSIGNED_INT, nullptr);
        };
        clear(words_, 1);
        for (const Buffer& buffer : carries_)
            clear(buffer, carriesEach);
        cells_ = cells;
    }

    void play(FlameShader& shader, const Job& job) override {
        constexpr int64_t group = 64; // as in flame.comp
        // Enough steps to repay the warm-up, and few enough for a watchdog, and for llvmpipe's limit on
        // loops.
        constexpr int64_t fewestSteps = 250, mostSteps = 4000, mostPoints = 1 << 24;
        const Program& program = shader.use("flame.comp", job.piece, job.pixelsToCells, true);
        bindBuffers(program);
        program.set("warmUp", uint32_t{flameWarmUp});
        for (int64_t left = job.points; left > 0; left -= mostPoints) {
            const int64_t points = std::min(left, mostPoints),
                          steps = std::clamp(points / busyWalkers_, fewestSteps, mostSteps);
            program.set("points", static_cast<uint32_t>(points));
            program.set("seed", static_cast<uint32_t>(splitMix(job.seed, left)));
            glDispatchCompute(static_cast<GLuint>(points / steps / group + 1), 1, 1);
            glFlush();
        }
    }

    const Target& sums() override {
        glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT);
        sums_.resize(cells_);
        bindBuffers(programs_.usePass("unpack.frag"));
        setBlend(Blend::Replace);
        programs_.coverViewport();
        glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT); // it must have read them before more are plotted
        return sums_;
    }

private:
    void bindBuffers(const Program& program) const {
        program.set("targetSize", glm::ivec2(cells_.width, cells_.height));
        glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, words_.id());
        glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 1, carries_[0].id());
        glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 2, carries_[1].id());
    }

    Programs& programs_;
    int64_t busyWalkers_; ///< enough to keep the device at work
    Size cells_;
    Buffer words_{"a flame's counts"};
    std::array<Buffer, 2> carries_{Buffer("their first carries"), Buffer("their last carries")};
    Target sums_{"a flame's sums", GL_RGBA32F};
};

} // namespace

std::unique_ptr<FlameWalkers> makeComputeFlameWalkers(Programs& programs) {
    return std::make_unique<ComputeFlameWalkers>(programs);
}

bool computeFlameHolds(Size cells) {
    GLint64 largest = 0;
    glGetInteger64v(GL_MAX_SHADER_STORAGE_BLOCK_SIZE, &largest);
    return cells.area() * carriesEach * sizeof(uint32_t) <= static_cast<uint64_t>(largest);
}

} // namespace gasket

#include "base/error.h"
#include "base/random.h"
#include "base/text.h"
#include "gpu/device/context.h"
#include "gpu/flame/flame_walkers.h"
#include <cstdlib>

namespace gasket {
namespace {

/// A cell's four counts of carries lie in two buffers, so that a 4K film fits in the 128 MiB that some
/// drivers allow.
constexpr size_t carriesEach = 2;

/// Older versions of Mesa's software renderer run both sides of every branch, so for them runs are slower.
bool skipsBranches(const Driver& driver) {
    constexpr int firstSkippingMesa = 24;
    const size_t name = driver.version.find("Mesa ");
    return !isSoftware(driver.renderer) || name == std::string::npos ||
           std::atoi(driver.version.c_str() + name + 5) >= firstSkippingMesa;
}

/// How many lanes run together. OpenGL 4.3 has no way to ask, and a multiple of the true number does as well.
uint32_t runLengthOf(const Driver& driver) {
    if (isSoftware(driver.renderer))
        return driver.renderer.find("512 bits") == std::string::npos ? 8 : 16;
    const std::string name = lowered(driver.renderer);
    return name.find("amd") != std::string::npos || name.find("radeon") != std::string::npos ? 64 : 32;
}

/// A processor's cores each take a stretch of the work groups. With a copy of the words for each half, two
/// cores do not fight over the lines of their caches. In a large picture they seldom meet, and memory matters
/// more.
int copiesFor(Size cells) {
    constexpr size_t largest = 1 << 20;
    return isSoftware(currentDriver().renderer) && cells.area() <= largest ? 2 : 1;
}

/// As flame.comp takes them.
std::vector<uint32_t> packedInks(const std::vector<Colour>& colours) {
    constexpr float brightest = 15 << 6;
    std::vector<uint32_t> inks;
    for (const Colour& colour : colours) {
        const glm::uvec3 levels = glm::round(glm::clamp(colour, 0.0F, 1.0F) * brightest);
        inks.push_back(levels.r | levels.g << 10U | levels.b << 20U);
    }
    return inks;
}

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
        clear(words_, copiesFor(cells));
        for (const Buffer& buffer : carries_)
            clear(buffer, carriesEach);
        cells_ = cells;
    }

    void play(FlameShader& shader, const Job& job) override {
        constexpr int64_t group = 64; // as in flame.comp
        // Enough steps to repay the warm-up, and few enough for a watchdog, and for llvmpipe's limit on
        // loops.
        constexpr int64_t fewestSteps = 250, mostSteps = 3000, mostPoints = 1 << 24;
        const Program& program = shader.use("flame.comp", job.piece, job.pixelsToCells, choosing_);
        program.set("runLength", runLengthOf(currentDriver()));
        bindBuffers(program);
        upload(inks_, std::span<const uint32_t>(packedInks(shader.inks())));
        glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 3, inks_.id());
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
        program.set("copies", copiesFor(cells_));
        program.set("targetSize", glm::ivec2(cells_.width, cells_.height));
        glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, words_.id());
        glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 1, carries_[0].id());
        glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 2, carries_[1].id());
    }

    Programs& programs_;
    int64_t busyWalkers_; ///< enough to keep the device at work
    FlameShader::Choosing choosing_ =
        skipsBranches(currentDriver()) ? FlameShader::Choosing::InRuns : FlameShader::Choosing::Held;
    Size cells_;
    Buffer words_{"a flame's counts"};
    Buffer inks_{"its palette"};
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

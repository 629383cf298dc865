#include "base/error.h"
#include "base/random.h"
#include "gpu/device/context.h"
#include "gpu/flame/flame_walkers.h"
#include "gpu/raster/batch.h"

namespace gasket {
namespace {

constexpr int smallSide = 64;

class RasterFlameWalkers : public FlameWalkers {
public:
    explicit RasterFlameWalkers(Programs& programs) : programs_(programs) {}

    void reset(Size cells) override {
        sums_.reset(cells);
        age_ = 0;
    }

    void play(FlameShader& shader, const Job& job) override {
        const int64_t mostAtOnce = Batch::mostPoints(sums_.size());
        for (int64_t left = job.points; left > 0;) {
            batch_.begin(sums_.size());
            for (const int64_t end = std::max<int64_t>(0, left - mostAtOnce); left > end;) {
                move(shader, job, splitMix(job.seed, 2 * left));
                const Program& program =
                    useWalkers(shader.use("flame_point.vert point.frag", job.piece, job.pixelsToCells),
                               splitMix(job.seed, 2 * left + 1));
                program.set("targetSize", glm::ivec2(sums_.size().width, sums_.size().height));
                const int64_t count = std::min<int64_t>(left, static_cast<int64_t>(pools_[0].size().area()));
                batch_.bind();
                setBlend(Blend::Add);
                glDrawArrays(GL_POINTS, 0, static_cast<GLsizei>(count));
                left -= count;
            }
            batch_.addTo(sums_);
            glFlush();
        }
    }

    const Target& sums() override { return sums_; }

private:
    const Program& useWalkers(const Program& program, uint64_t seed) const {
        program.set("seed", static_cast<uint32_t>(seed));
        program.set("walkers", 1);
        bindTexture(1, pools_[0].texture());
        return program;
    }

    /// Some flames drift for thousands of steps, and a small picture would be done while its walkers were
    /// young. So they hurry, though not in their first steps, which are all that a dragged picture gets.
    int stride() const {
        const bool hurries = pools_[0].size().width == smallSide && age_ > flameWarmUp + 32 && age_ < 2000;
        return hurries ? 16 : 1;
    }

    void move(FlameShader& shader, const Job& job, uint64_t seed) {
        constexpr int lifetime = 10'000; // as in flam3
        age_ %= lifetime;
        const bool isNew = age_ == 0;
        if (isNew) {
            // Few enough that warming them up is not most of a small batch.
            const int side = job.points < 1 << 21 ? smallSide : 256;
            for (Target& pool : pools_)
                pool.resize({side, side});
        }
        const int steps = isNew ? flameWarmUp : stride();
        const Program& program =
            useWalkers(shader.use("screen.vert flame_step.frag", job.piece, job.pixelsToCells), seed);
        program.set("isNew", isNew ? 1 : 0);
        program.set("steps", steps);
        age_ += steps;
        pools_[1].bind();
        setBlend(Blend::Replace);
        programs_.coverViewport();
        std::swap(pools_[0], pools_[1]);
    }

    Programs& programs_;
    std::array<Target, 2> pools_{{{"a flame's walkers", GL_RGBA32F}, {"a flame's walkers", GL_RGBA32F}}};
    Target sums_{"a flame's sums", GL_RGBA32F};
    Batch batch_{programs_};
    int age_ = 0; ///< in steps
};

} // namespace

std::unique_ptr<FlameWalkers> makeRasterFlameWalkers(Programs& programs) {
    if (totalFormat() != GL_RGBA32F)
        fail("a flame needs pictures of full floats, and this device has only half floats");
    return std::make_unique<RasterFlameWalkers>(programs);
}

} // namespace gasket

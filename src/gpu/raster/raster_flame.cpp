// A flame without compute shaders. Transform feedback moves the walkers and keeps their hits, many stints in
// a row, and then all the hits are drawn as points. So the framebuffer is seldom switched, which costs a
// phone's or a Mac's GPU a load and a store of the whole target.

#include "base/error.h"
#include "gpu/device/context.h"
#include "gpu/flame/flame_walkers.h"
#include "gpu/raster/batch.h"

#include <bit>

namespace gasket {
namespace {

/// What flame_step.vert keeps of one walker's stint. WebGL 2 captures at most 64 numbers from a vertex.
struct Record {
    static constexpr int steps = 24;

    std::array<glm::vec2, steps> hits;
    glm::vec4 walker;
};
constexpr std::array recordOutputs{"earlyHits", "middleHits", "lateHits", "moved"};

/// This many make points faster than any GPU blends them.
constexpr int mostRasterWalkers = 8192;
/// In each of two buffers, which then hold a million and a half hits in 13 MiB.
constexpr int recordRoom = 4 * mostRasterWalkers;

void readVertices(const Buffer& buffer, int components, size_t stride, size_t offset) {
    glBindBuffer(GL_ARRAY_BUFFER, buffer.id());
    glVertexAttribPointer(0, components, GL_FLOAT, GL_FALSE, static_cast<GLsizei>(stride),
                          std::bit_cast<const void*>(offset));
    glEnableVertexAttribArray(0);
}

class RasterFlameWalkers : public FlameWalkers {
public:
    explicit RasterFlameWalkers(Programs& programs) : programs_(programs) {
        for (const Feedback& feedback : feedbacks_) {
            glBindBuffer(GL_ARRAY_BUFFER, feedback.records.id());
            glBufferData(GL_ARRAY_BUFFER, recordRoom * sizeof(Record), nullptr, GL_DYNAMIC_COPY);
        }
    }

    void reset(Size cells) override { sums_.reset(cells); }

    Capacity capacity() const override {
        // Several stints to a batch, so that it ends nearly full.
        const auto inBatch = static_cast<int>(Batch::mostPoints(sums_.size()) / Record::steps / 8);
        return {.groupSize = 1,
                .mostWalkers = std::min({device().tuning.busyWalkers, mostRasterWalkers, inBatch}),
                .mostSteps = Record::steps};
    }

    void play(FlameShader& shader, const FlameGrid& grid, std::span<const Stint> stints) override {
        const auto inks = mapped(shader.inks(), [](Colour ink) { return glm::vec4(ink, 1); });
        const Texture palette = makeTable("a flame's palette", 32, inks);
        while (!stints.empty()) {
            stints = stints.subspan(record(shader, grid, stints));
            plot(palette);
        }
    }

    const Target& sums() override { return sums_; }

private:
    /// A buffer cannot be read while it is written, so the stints go to two by turns.
    struct Feedback {
        Buffer records{"a flame's hits"};
        int filled = 0;
        int latest = 0; ///< the first record of its last stint
    };

    /// Returns how many of the stints there was room for.
    size_t record(FlameShader& shader, const FlameGrid& grid, std::span<const Stint> stints) {
        // A driver may end its pass after each stint, and then stores whatever target is bound. This comes
        // first, since making a target takes a texture unit.
        dummyTarget_.resize({1, 1});
        const Program& program =
            shader.use({.files = "flame_step.vert nothing.frag", .captured = recordOutputs}, grid);
        glBindVertexArray(layout_.id());
        glEnable(GL_RASTERIZER_DISCARD);
        size_t taken = 0;
        int64_t room = Batch::mostPoints(sums_.size());
        while (taken < stints.size() && stints[taken].points <= room &&
               feedbacks_[0].filled + mostRasterWalkers <= recordRoom) {
            setStint(program, stints[taken]);
            move(stints[taken].walkers);
            room -= stints[taken].points;
            ++taken;
        }
        glDisable(GL_RASTERIZER_DISCARD);
        return taken;
    }

    void move(int walkers) {
        auto& [next, last] = feedbacks_;
        readVertices(last.records, 4, sizeof(Record),
                     last.latest * sizeof(Record) + offsetof(Record, walker));
        glBindBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 0, next.records.id(),
                          static_cast<GLintptr>(next.filled * sizeof(Record)),
                          static_cast<GLsizeiptr>(walkers * sizeof(Record)));
        glBeginTransformFeedback(GL_POINTS);
        glDrawArrays(GL_POINTS, 0, walkers);
        glEndTransformFeedback();
        glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 0); // or WebGL would not let it be read
        next.latest = next.filled;
        next.filled += walkers;
        std::swap(next, last);
    }

    void plot(const Texture& palette) {
        constexpr int verticesEach = sizeof(Record) / sizeof(glm::vec2);
        batch_.begin(sums_.size());
        const Program& program = programs_.use("flame_point.vert point.frag");
        program.set("targetSize", glm::ivec2(sums_.size().width, sums_.size().height));
        bindTexture(0, palette);
        setBlend(Blend::Add);
        for (Feedback& feedback : feedbacks_) {
            readVertices(feedback.records, 2, sizeof(glm::vec2), 0);
            glDrawArrays(GL_POINTS, 0, feedback.filled * verticesEach);
            feedback.filled = 0;
        }
        batch_.addTo(sums_);
        glFlush(); // a watchdog times a whole submission
    }

    Programs& programs_;
    std::array<Feedback, 2> feedbacks_; ///< the one to write next, and the one that has the walkers
    VertexArray layout_{"a flame's vertices"};
    Target dummyTarget_{"a target that nothing is drawn in", GL_RGBA8};
    Target sums_{"a flame's sums", GL_RGBA32F};
    Batch batch_{programs_};
};

} // namespace

std::unique_ptr<FlameWalkers> makeRasterFlameWalkers(Programs& programs) {
    if (!device().drawsFloats)
        fail("a flame needs pictures of full floats, and this device has only half floats");
    return std::make_unique<RasterFlameWalkers>(programs);
}

} // namespace gasket

#include "base/parallel.h"
#include "gpu/previewing_accumulator.h"
#include "gpu/solid/lit_depth_buffer.h"

namespace gasket {
namespace {

constexpr int64_t pointsPerSample = LitDepthBuffer::pointsPerSample;
/// Pairs of taps that look for the shadow in a hollow. Fewer are noisy, which a moving picture hides.
constexpr int finishedPairs = 12, previewPairs = 8, coarsePairs = 4;
/// No finished picture has more samples than this, unless it has more pixels.
constexpr double mostSamples = 9e6;

class SolidAccumulator : public PreviewingAccumulator {
public:
    explicit SolidAccumulator(Tools& tools)
        : PreviewingAccumulator({.finest = 1, .coarsest = 8, .step = 0.5}), tools_(tools) {}

    int64_t work() const override { return finished_.stepCount() * LitDepthBuffer::pointsPerStep; }
    int64_t done() const override { return finished_.steps() * LitDepthBuffer::pointsPerStep; }
    /// The work of a preview with a sample to every six pixels.
    double leastWork() const override { return pointsPerSample * area() / 6; }
    const Target& linear() override { return finished_.picture(); }
    bool isEmpty() override { return done() == work() && finished_.isEmpty(); }

private:
    bool startFine(const Pane& pane, const Request& request) override {
        pane_ = &pane;
        isPlain_ = pane.scene.look.plain || request.purpose.counting;
        // The shadow needs to see past the edges of a tile.
        window_ = pane.view.clip.grown(isPlain_ ? 0 : LitDepthBuffer::longestShadow + 1)
                      .intersection(pane.view.size.box());
        const bool isStill = request.samples >= stillSamples;
        const auto fits = [&](double fineness) {
            return fineness * fineness * area() <= mostSamples &&
                   fineness * std::max(window_.size().x, window_.size().y) < device().largestTextureSide;
        };
        const double smooth = isStill && fits(2) ? 2 : fits(1.5) ? 1.5 : 1;
        finished_.start(pane, window_, isPlain_ ? 1 : smooth, isPlain_ ? 0 : finishedPairs,
                        request.purpose.counting);
        return true;
    }

    std::optional<int64_t> preview(int64_t amount) override {
        if (amount >= work())
            return std::nullopt;
        followCoarseness(std::sqrt(area() * pointsPerSample / static_cast<double>(amount)));
        const double across = coarseness();
        const int pairs = across > 1 ? coarsePairs : previewPairs;
        preview_.start(*pane_, window_, 1 / across, isPlain_ ? 0 : pairs, false);
        preview_.advance(preview_.stepCount(), tools_.programs);
        return static_cast<int64_t>(pointsPerSample * area() / across / across);
    }

    int64_t refine(int64_t amount) override {
        const int64_t before = done();
        const int64_t steps =
            std::max<int64_t>(static_cast<int64_t>(coreCount()), amount / LitDepthBuffer::pointsPerStep + 1);
        finished_.advance(steps, tools_.programs);
        return done() - before;
    }

    bool hasOvertaken() const override { return done() == work(); }
    void showPreview(const Destination& destination) override { showLit(preview_, destination); }
    void showFine(const Destination& destination) override { showLit(finished_, destination); }

    void showLit(const LitDepthBuffer& shown, const Destination& destination) {
        const Box& clip = pane_->view.clip;
        tools_.painter.resample(shown.picture(), shown.partFor(clip), destination, sizeOf(clip),
                                pane_->scene.look);
    }

    double area() const { return window_.area(); }

    Tools& tools_;
    const Pane* pane_ = nullptr;
    Box window_;
    bool isPlain_ = false;
    LitDepthBuffer preview_, finished_;
};

} // namespace

std::unique_ptr<Accumulator> makeSolidAccumulator(Tools& tools) {
    return std::make_unique<SolidAccumulator>(tools);
}

} // namespace gasket

#include "base/parallel.h"
#include "gpu/flat/cloud_painter.h"
#include "gpu/previewing_accumulator.h"

namespace gasket {
namespace {

/// A splat goes to four pixels, and takes about as long as this many points.
constexpr double pointsPerSplat = 8;

/// A picture is drawn all at once: with small splats if there is the time, and else first with large ones.
class SplatAccumulator : public PreviewingAccumulator {
public:
    explicit SplatAccumulator(Tools& tools)
        : PreviewingAccumulator({.finest = 1, .coarsest = 2, .step = 1}), tools_(tools) {}

    int64_t work() const override { return workAt(SplattedMeasure::Detail::Full); }
    int64_t done() const override { return isFinished_ ? work() : 0; }
    const Target& linear() override { return sums_; }

private:
    using Detail = SplattedMeasure::Detail;

    const SplattedMeasure& measure() const { return std::get<SplattedMeasure>(pane_->picture.body); }
    int64_t workAt(Detail detail) const {
        return 1 + std::llround(pointsPerSplat * measure().countAt(detail));
    }

    bool startFine(const Pane& pane, const Request& request) override {
        pane_ = &pane;
        pointSize_ =
            pane.scene.look.plain || request.purpose.counting ? 1 : pane.scene.look.pointSize.value_or(1);
        isFinished_ = false;
        return true;
    }

    std::optional<int64_t> preview(int64_t amount) override {
        // Drafts start when the full picture is 1.25 times too much work, and stop when it is 0.75 times.
        const double load = static_cast<double>(work()) / static_cast<double>(amount);
        followCoarseness(std::min(2.0, 0.5 + load));
        if (coarseness() == 1)
            return std::nullopt;
        gather(Detail::Draft);
        return workAt(Detail::Draft);
    }

    int64_t refine(int64_t /*amount*/) override {
        gather(Detail::Full);
        isFinished_ = true;
        return work();
    }

    bool hasOvertaken() const override { return isFinished_; }
    void showPreview(const Destination& destination) override { showFine(destination); }

    void showFine(const Destination& destination) override {
        destination.bind(sums_.size());
        tools_.painter.tone(sums_, pane_->scene.look, {.density = true, .gain = 1 / measure().typicalSum});
    }

    void gather(Detail detail) {
        const Box& clip = pane_->view.clip;
        const bool isWidened = pointSize_ > 1;
        add(isWidened ? points_ : sums_, isWidened ? Painter::windowToSpread(clip, pointSize_) : clip,
            detail);
        if (!isWidened)
            return;
        sums_.setFormat(totalFormat());
        sums_.resize(sizeOf(clip));
        tools_.painter.spread(points_, sums_, clip, pointSize_, measure().dimension);
    }

    void add(Target& target, const Box& window, Detail detail) {
        const bool isForGpu = measure().clouds && device().tuning.outrunsProcessor &&
                              device().drawsWidePoints &&
                              (device().blendsFloats || !measure().pointsPerWeight);
        // The processor's finished picture takes no clouds, so that it can test the GPU's.
        const bool isHurried = measure().clouds && detail == Detail::Draft && !measure().pointsPerWeight;
        const std::optional<Clouds> clouds =
            isForGpu || isHurried ? measure().clouds(window, detail) : std::nullopt;
        if (clouds && isForGpu) {
            // A pixel takes a few dozen splats of about one weight, which half floats add well enough.
            target.setFormat(measure().pointsPerWeight ? sumFormat() : GL_RGBA16F);
            target.reset(sizeOf(window));
            return cloudPainter_.draw(*clouds, measure(), window, tools_.programs);
        }
        scatter(target, window, [&](Sums& band) {
            if (clouds)
                clouds->spreadOver(band, measure().dimension);
            else
                measure().scatter(band, detail);
        });
    }

    /// On the processor, with a band of rows for each core.
    void scatter(Target& target, const Box& window, const std::function<void(Sums&)>& fill) {
        const Size size = sizeOf(window);
        const int count = measure().suitsBands ? std::min(size.height, static_cast<int>(coreCount())) : 1;
        const auto rowOf = [&](size_t band) { return static_cast<int>(band) * size.height / count; };
        bands_.resize(count);
        inParallel(bands_.size(), [&](size_t band) {
            bands_[band].reset(
                {window.low + Point(0, rowOf(band)), window.low + Point(size.width, rowOf(band + 1))});
            fill(bands_[band]);
        });
        target.setFormat(totalFormat());
        target.resize(size);
        bindTexture(0, target.texture());
        for (size_t band = 0; band < bands_.size(); ++band)
            glTexSubImage2D(GL_TEXTURE_2D, 0, 0, rowOf(band), size.width, rowOf(band + 1) - rowOf(band),
                            GL_RGBA, GL_FLOAT, bands_[band].cells().data());
    }

    Tools& tools_;
    const Pane* pane_ = nullptr;
    CloudPainter cloudPainter_;
    std::vector<Sums> bands_;
    Target sums_{"the splats", totalFormat()};
    Target points_{"the splats before they are widened", totalFormat()};
    double pointSize_ = 1;
    bool isFinished_ = false;
};

} // namespace

std::unique_ptr<Accumulator> makeSplatAccumulator(Tools& tools) {
    return std::make_unique<SplatAccumulator>(tools);
}

} // namespace gasket

#include "gpu/accumulator.h"

namespace gasket {
namespace {

/// The CPU has the whole picture at once, so there are no batches: it is only uploaded and toned.
class SplatAccumulator : public Accumulator {
public:
    explicit SplatAccumulator(Tools& tools) : tools_(tools) {}

    void start(const Pane& pane, const Request& request) override {
        pane_ = &pane;
        pointSize_ =
            pane.scene.look.plain || request.purpose.counting ? 1 : pane.scene.look.pointSize.value_or(1);
        isGathered_ = false;
    }

    void show(const Destination& destination) override {
        const auto& splatted = std::get<SplattedMeasure>(pane_->picture.body);
        if (!isGathered_)
            gather(splatted);
        isGathered_ = true;
        destination.bind(sums_.size());
        tools_.painter.tone(sums_, pane_->scene.look, {.density = true, .gain = 1 / splatted.typicalSum});
    }

    const Target& linear() override { return sums_; }

private:
    void gather(const SplattedMeasure& splatted) {
        const Box& clip = pane_->view.clip;
        const bool isWidened = pointSize_ > 1;
        scattered_.reset(isWidened ? Painter::windowToSpread(clip, pointSize_) : clip);
        splatted.scatter(scattered_);

        Target& target = isWidened ? points_ : sums_;
        target.load(sizeOf(scattered_.window()), GL_FLOAT, scattered_.cells().data());
        if (!isWidened)
            return;
        sums_.resize(sizeOf(clip));
        tools_.painter.spread(points_, sums_, clip, pointSize_, splatted.dimension);
    }

    Tools& tools_;
    const Pane* pane_ = nullptr;
    Sums scattered_;
    Target sums_{"the splats", totalFormat()};
    Target points_{"the splats before they are widened", totalFormat()};
    double pointSize_ = 1;
    bool isGathered_ = false;
};

} // namespace

std::unique_ptr<Accumulator> makeSplatAccumulator(Tools& tools) {
    return std::make_unique<SplatAccumulator>(tools);
}

} // namespace gasket

#include "gpu/accumulator.h"

namespace gasket {
namespace {

/// The CPU has the whole picture at once, so there are no batches: it is only uploaded and toned.
class DustAccumulator : public Accumulator {
public:
    explicit DustAccumulator(Tools& tools) : tools_(tools) {}

    void start(const Pane& pane, const Request& request) override {
        pane_ = &pane;
        pointSize_ =
            pane.scene.look.plain || request.purpose.counting ? 1 : pane.scene.look.pointSize.value_or(1);
        isGathered_ = false;
    }

    void show(const Destination& destination) override {
        const auto& dust = std::get<Dust>(pane_->picture.body);
        if (!isGathered_)
            gather(dust);
        isGathered_ = true;
        destination.bind(sums_.size());
        tools_.painter.tone(sums_, pane_->scene.look, {.density = true, .gain = 1 / dust.typicalSum});
    }

    const Target& linear() override { return sums_; }

private:
    void gather(const Dust& dust) {
        const Box& clip = pane_->view.clip;
        const bool isWidened = pointSize_ > 1;
        scattered_.reset(isWidened ? Painter::windowToSpread(clip, pointSize_) : clip);
        dust.scatter(scattered_);

        Target& target = isWidened ? points_ : sums_;
        target.load(sizeOf(scattered_.window()), GL_FLOAT, scattered_.cells().data());
        if (!isWidened)
            return;
        sums_.resize(sizeOf(clip));
        tools_.painter.spread(points_, sums_, clip, pointSize_, dust.dimension);
    }

    Tools& tools_;
    const Pane* pane_ = nullptr;
    Sums scattered_;
    Target sums_{"the dust", totalFormat()};
    Target points_{"the dust before its grains are widened", totalFormat()};
    double pointSize_ = 1;
    bool isGathered_ = false;
};

} // namespace

std::unique_ptr<Accumulator> makeDustAccumulator(Tools& tools) {
    return std::make_unique<DustAccumulator>(tools);
}

} // namespace gasket

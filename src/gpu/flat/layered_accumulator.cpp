#include "gpu/previewing_accumulator.h"

namespace gasket {
namespace {

/// A pass over one pixel of a piece takes about as long as a point. A moving picture may spend this many
/// times its batch on them.
constexpr double passesPerPoint = 1.25;

double pixelPassesOf(const Pane& pane) {
    const auto& measure = std::get<Measure>(pane.picture.body);
    if (measure.points || measure.softness == 0 || measure.strays.size() > 0 || pane.scene.look.pointSize)
        return 0;
    double passes = 0;
    for (const Patch& patch : measure.patches) {
        // A squashed piece takes a tap for each time that it is longer than wide, over much less than its
        // box.
        const double squash =
            std::pow(largestScale(patch.map), 2) / std::max(1e-30, std::abs(patch.map.determinant()));
        passes += patch.bound.intersection(pane.view.clip).area() * std::clamp(squash, 1.0, 6.0);
    }
    return measure.haze ? passes / std::pow(measure.haze->cellSide, 2) : passes;
}

Pane shrunkPane(const Pane& pane, double factor) {
    const Size size = sizeOf({Point(0), glm::ceil(pane.view.size.box().high / factor)});
    const Measure measure = shrunk(std::get<Measure>(pane.picture.body), factor);
    return {size.box(), pane.scene, {pane.view.camera, size}, {.body = measure}};
}

class LayeredAccumulator : public PreviewingAccumulator {
public:
    explicit LayeredAccumulator(Tools& tools)
        : PreviewingAccumulator({.finest = 1, .coarsest = 6, .step = 1}), tools_(tools),
          fine_(makeFlatAccumulator(tools)), coarse_(makeFlatAccumulator(tools)) {}

    void goStraightToEnd() override {
        PreviewingAccumulator::goStraightToEnd();
        fine_->goStraightToEnd();
    }

    // Stamps may have no points left to plot, and still be due to replace the preview.
    int64_t work() const override { return fine_->work() + (stage() == Stage::Fine ? 0 : 1); }
    int64_t done() const override { return fine_->done(); }
    double leastWork() const override {
        return fine_->leastWork() / (stage() == Stage::Undecided ? std::pow(coarseness(), 2) : 1);
    }
    bool showAsVideo(const VideoTarget& video) override { return fine_->showAsVideo(video); }
    const Target& linear() override { return fine_->linear(); }

private:
    static int64_t advanceIfDue(Accumulator& accumulator, int64_t amount) {
        return accumulator.workLeft() > 0 ? accumulator.advance(amount) : 0;
    }

    bool startFine(const Pane& pane, const Request& request) override {
        pane_ = &pane;
        fine_->start(pane, request);
        passes_ = pixelPassesOf(pane);
        // A figure that does not overlap has up to about this many, since a piece's box is larger than it is.
        constexpr double fewLayers = 4;
        return passes_ > fewLayers * static_cast<double>(pane.view.size.area());
    }

    std::optional<int64_t> preview(int64_t amount) override {
        followCoarseness(std::sqrt(passes_ / passesPerPoint / static_cast<double>(amount)));
        if (coarseness() == 1)
            return std::nullopt;
        small_ = shrunkPane(*pane_, coarseness());
        coarse_->start(small_, {.size = small_.view.size});
        // Stamps are kept from frame to frame, and a preview has no use for more of their points than this.
        constexpr int64_t enoughPart = 8;
        const bool hasEnough = coarse_->done() > 0 && coarse_->done() >= coarse_->work() / enoughPart;
        return hasEnough ? 0 : advanceIfDue(*coarse_, amount);
    }

    int64_t refine(int64_t amount) override { return advanceIfDue(*fine_, amount); }

    bool hasOvertaken() const override {
        return fine_->done() == fine_->work() || static_cast<double>(fine_->done()) > fine_->leastWork();
    }

    void showPreview(const Destination& destination) override {
        preview_.resize(small_.view.size);
        coarse_->show(preview_.destination());
        const Box& clip = pane_->view.clip;
        tools_.painter.resample(preview_, {clip.low / coarseness(), clip.high / coarseness()}, destination,
                                sizeOf(clip), pane_->scene.look);
    }

    void showFine(const Destination& destination) override { fine_->show(destination); }

    Tools& tools_;
    std::unique_ptr<Accumulator> fine_, coarse_;
    const Pane* pane_ = nullptr;
    Pane small_;
    Target preview_{"a coarse picture", GL_RGBA8, GL_LINEAR};
    double passes_ = 0;
};

} // namespace

std::unique_ptr<Accumulator> makeLayeredAccumulator(Tools& tools) {
    return std::make_unique<LayeredAccumulator>(tools);
}

} // namespace gasket

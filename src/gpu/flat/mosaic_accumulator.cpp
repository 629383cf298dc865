// Gathers a picture of tiles with fractal rims.

#include "gpu/painting/mosaic_painter.h"
#include "gpu/previewing_accumulator.h"

namespace gasket {
namespace {

/// A pixel takes about as long as this many points.
constexpr int64_t pointsPerMosaicPixel = 8;

/// A picture is drawn all at once: in full if there is the time, and else first at a lower resolution.
class MosaicAccumulator : public PreviewingAccumulator {
public:
    explicit MosaicAccumulator(Tools& tools)
        : PreviewingAccumulator({.finest = 1, .coarsest = 2, .step = 1}), tools_(tools) {}

    int64_t work() const override {
        return pointsPerMosaicPixel * static_cast<int64_t>(pane_->view.clip.area());
    }
    int64_t done() const override { return isFinished_ ? work() : 0; }

    const Target& linear() override {
        cover_.resize(sizeOf(pane_->view.clip));
        painter_.colour(cover_.destination(), look(), MosaicPainter::Output::Cover);
        return cover_;
    }

private:
    const Look& look() const { return pane_->scene.look; }

    bool startFine(const Pane& pane, const Request& /*request*/) override {
        pane_ = &pane;
        isFinished_ = false;
        return true;
    }

    std::optional<int64_t> preview(int64_t amount) override {
        followCoarseness(std::min(2.0, 0.5 + static_cast<double>(work()) / static_cast<double>(amount)));
        if (coarseness() == 1)
            return std::nullopt;
        const Box& clip = pane_->view.clip;
        draw({glm::floor(clip.low / coarseness()), glm::ceil(clip.high / coarseness())}, coarseness(),
             MosaicPainter::Output::Draft);
        return std::llround(static_cast<double>(work()) / coarseness() / coarseness());
    }

    int64_t refine(int64_t /*amount*/) override {
        draw(pane_->view.clip, 1, MosaicPainter::Output::Picture);
        isFinished_ = true;
        return work();
    }

    void draw(const Box& window, double coarseness, MosaicPainter::Output output) {
        painter_.claim(std::get<Mosaic>(pane_->picture.body), look(), window, coarseness);
        picture_.resize(sizeOf(window));
        painter_.colour(picture_.destination(), look(), output);
    }

    bool hasOvertaken() const override { return isFinished_; }

    void showPreview(const Destination& destination) override {
        const Box& clip = pane_->view.clip;
        tools_.painter.resample(picture_, {Point(0), clip.size() / coarseness()}, destination, sizeOf(clip),
                                look());
    }

    void showFine(const Destination& destination) override {
        destination.bind(picture_.size());
        tools_.programs.copy(picture_.texture(), Blend::Replace, -destination.corner);
    }

    Tools& tools_;
    const Pane* pane_ = nullptr;
    MosaicPainter painter_{tools_.programs};
    Target picture_{"tiles", GL_RGBA8, GL_LINEAR};
    Target cover_{"the share that tiles cover", sumFormat()};
    bool isFinished_ = false;
};

} // namespace

std::unique_ptr<Accumulator> makeMosaicAccumulator(Tools& tools) {
    return std::make_unique<MosaicAccumulator>(tools);
}

} // namespace gasket

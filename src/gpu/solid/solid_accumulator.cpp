#include "base/parallel.h"
#include "gpu/previewing_accumulator.h"
#include <fmt/format.h>

namespace gasket {
namespace {

/// Samples a side. A tile fits a core's cache, and few pieces straddle two.
constexpr int tileSide = 160;
/// A sample takes about as long to rasterise and light as this many points do to plot.
constexpr int64_t pointsPerSample = 8;
/// How far the shadow in a hollow reaches: a share of the picture's height, up to so many pixels.
constexpr double shadowShare = 0.035, longestShadow = 120;
/// Pairs of taps that look for that shadow. Fewer are noisy, which a moving picture hides.
constexpr int finishedPairs = 12, previewPairs = 8, coarsePairs = 4;
/// Fog starts this many spans behind the centre.
constexpr double fogStart = 0.1;
/// No finished picture has more samples than this, unless it has more pixels.
constexpr double mostSamples = 9e6;

/// A depth buffer of the pane at some fineness, and the picture lit from it. First its tiles are rasterised,
/// and then lit.
class LitDepthBuffer {
public:
    void start(const Box& window, double fineness, int pairs, bool isCounted) {
        fineness_ = fineness;
        pairs_ = pairs;
        origin_ = glm::floor(window.low * fineness);
        size_ = sizeOf({origin_, glm::ceil(window.high * fineness)});
        tiles_ = (glm::ivec2(size_.width, size_.height) + tileSide - 1) / tileSide;
        isCounted_ = isCounted;
        isEmpty = true;
        steps = 0;
    }

    int64_t stepCount() const { return int64_t{2} * tiles_.x * tiles_.y; }
    static constexpr int64_t pointsPerStep = pointsPerSample * tileSide * tileSide / 2;

    void advance(int64_t count, const Pane& pane, const Solid& solid, Programs& programs) {
        if (Target& target = isCounted_ ? covered_ : lit_; target.size() != size_)
            target.resize(size_);
        if (depthsSize_ != size_) {
            depths_ = makeTexture("a depth buffer", GL_RG32UI, size_, GL_NEAREST);
            depthsSize_ = size_;
        }
        const int64_t end = std::min(stepCount(), steps + count), tiles = stepCount() / 2;
        while (steps < std::min(end, tiles))
            rasterise(std::min<int64_t>(std::min(end, tiles) - steps, 64), solid);
        if (steps < end)
            light(end - tiles, pane, solid.lens, programs);
    }

    const Target& picture() const { return isCounted_ ? covered_ : lit_; }
    /// These pixels, in the picture's samples.
    Box partFor(const Box& pixels) const {
        return {pixels.low * fineness_ - Point(origin_), pixels.high * fineness_ - Point(origin_)};
    }

    int64_t steps = 0;
    bool isEmpty = true;

private:
    Box tileAt(int64_t index) const {
        const Point low = Point(index % tiles_.x, index / tiles_.x) * double{tileSide};
        return {low, glm::min(low + double{tileSide}, size_.box().high)};
    }

    void rasterise(int64_t count, const Solid& solid) {
        std::vector<std::unique_ptr<DepthBuffer>> rasterised(count);
        inParallel(rasterised.size(), [&](size_t i) {
            const Box tile = tileAt(steps + static_cast<int64_t>(i));
            rasterised[i] = std::make_unique<DepthBuffer>(solid.lens, fineness_,
                                                          origin_ + glm::ivec2(tile.low), sizeOf(tile));
            solid.rasterise(*rasterised[i]);
        });
        bindTexture(0, depths_);
        for (const std::unique_ptr<DepthBuffer>& buffer : rasterised) {
            const Box tile = tileAt(steps);
            ++steps;
            isEmpty = isEmpty && std::ranges::all_of(buffer->samples(),
                                                     [](DepthBuffer::Sample sample) { return sample == 0; });
            glTexSubImage2D(GL_TEXTURE_2D, 0, int(tile.low.x), int(tile.low.y), sizeOf(tile).width,
                            sizeOf(tile).height, GL_RG_INTEGER, GL_UNSIGNED_INT, buffer->samples().data());
        }
    }

    void light(int64_t endTile, const Pane& pane, const Lens& lens, Programs& programs) {
        const Program& program =
            programs.usePass("shade.frag", pairs_ == 0 ? "PLAIN" : fmt::format("PAIRS={}", pairs_));
        const auto depthOf = [&](double z) {
            return fineness_ * (z * lens.gain(z) - lens.farthest * lens.gain(lens.farthest));
        };
        const double height = pane.view.size.height;
        program.set("depthUnit", depthOf(lens.nearest) / DepthBuffer::nearnessSteps);
        program.set("near", fineness_ > 1 ? 2 : 1);
        program.set("reach", fineness_ * std::min(longestShadow, shadowShare * height));
        program.set("fog", Point(0, depthOf(-fogStart * height)));
        program.set("gain", std::exp2(pane.scene.look.exposure));
        program.set("gamma", pane.scene.look.gamma);
        for (const int64_t first = stepCount() / 2; steps < first + endTile;) {
            // As many tiles at once as make a rectangle.
            const int64_t from = steps - first;
            const int64_t rows = from % tiles_.x == 0 ? (endTile - from) / tiles_.x : 0;
            const int64_t to =
                rows > 0 ? from + rows * tiles_.x : std::min(endTile, (from / tiles_.x + 1) * tiles_.x);
            const Point corner = tileAt(from).low;
            picture().destination().shiftedBy(corner).bind(sizeOf({corner, tileAt(to - 1).high}));
            programs.drawPass(depths_);
            steps = first + to;
        }
    }

    double fineness_ = 1;
    int pairs_ = 0;
    bool isCounted_ = false;
    glm::ivec2 origin_{0}, tiles_{0};
    Size size_, depthsSize_;
    Texture depths_;
    Target lit_{"a lit depth buffer", GL_RGBA8, GL_LINEAR}, covered_{"what a solid covers", sumFormat()};
};

class SolidAccumulator : public PreviewingAccumulator {
public:
    explicit SolidAccumulator(Tools& tools)
        : PreviewingAccumulator({.finest = 1, .coarsest = 8, .step = 0.5}), tools_(tools) {}

    int64_t work() const override { return finished_.stepCount() * LitDepthBuffer::pointsPerStep; }
    int64_t done() const override { return finished_.steps * LitDepthBuffer::pointsPerStep; }
    /// The work of a preview with a sample to every six pixels.
    double leastWork() const override { return pointsPerSample * area() / 6; }
    const Target& linear() override { return finished_.picture(); }
    bool isEmpty() override { return done() == work() && finished_.isEmpty; }

private:
    bool startFine(const Pane& pane, const Request& request) override {
        pane_ = &pane;
        solid_ = &std::get<Solid>(pane.picture.body);
        isPlain_ = pane.scene.look.plain || request.purpose.counting;
        // The shadow needs to see past the edges of a tile.
        window_ = pane.view.clip.grown(isPlain_ ? 0 : longestShadow + 1).intersection(pane.view.size.box());
        const bool isStill = request.samples >= stillSamples;
        const auto fits = [&](double fineness) {
            return fineness * fineness * area() <= mostSamples &&
                   fineness * std::max(window_.size().x, window_.size().y) < device().largestTextureSide;
        };
        const double smooth = isStill && fits(2) ? 2 : fits(1.5) ? 1.5 : 1;
        finished_.start(window_, isPlain_ ? 1 : smooth, isPlain_ ? 0 : finishedPairs,
                        request.purpose.counting);
        return true;
    }

    std::optional<int64_t> preview(int64_t amount) override {
        if (amount >= work())
            return std::nullopt;
        followCoarseness(std::sqrt(area() * pointsPerSample / static_cast<double>(amount)));
        const double across = coarseness();
        const int pairs = across > 1 ? coarsePairs : previewPairs;
        preview_.start(window_, 1 / across, isPlain_ ? 0 : pairs, false);
        preview_.advance(preview_.stepCount(), *pane_, *solid_, tools_.programs);
        return static_cast<int64_t>(pointsPerSample * area() / across / across);
    }

    int64_t refine(int64_t amount) override {
        const int64_t before = done();
        const int64_t steps =
            std::max<int64_t>(static_cast<int64_t>(coreCount()), amount / LitDepthBuffer::pointsPerStep + 1);
        finished_.advance(steps, *pane_, *solid_, tools_.programs);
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
    const Solid* solid_ = nullptr;
    Box window_;
    bool isPlain_ = false;
    LitDepthBuffer preview_, finished_;
};

} // namespace

std::unique_ptr<Accumulator> makeSolidAccumulator(Tools& tools) {
    return std::make_unique<SolidAccumulator>(tools);
}

} // namespace gasket

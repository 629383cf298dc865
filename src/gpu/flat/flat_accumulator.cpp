#include "gpu/accumulator.h"
#include "gpu/flat/haze_painter.h"
#include "gpu/painting/cell_painter.h"

#include <set>

namespace gasket {
namespace {

/// Bands whose sums fit a processor's cache. They are all one size, so that one target serves, and the last
/// may overlap the one before.
std::vector<Box> bandsOf(Size picture, bool hasOneChannel) {
    constexpr double bandNumbers = 2'000'000;
    const double bandPixels = hasOneChannel ? bandNumbers : bandNumbers / 4;
    constexpr int step = VideoTarget::block.height;
    const double count = std::ceil(static_cast<double>(picture.area()) / bandPixels);
    const int rows =
        std::min(picture.height, step * static_cast<int>(std::ceil(picture.height / count / step)));
    std::vector<Box> bands;
    for (int top = rows; top < picture.height + rows; top += rows)
        bands.push_back({Point(0, std::min(top, picture.height) - rows),
                         Point(picture.width, std::min(top, picture.height))});
    return bands;
}

/// Each band has a draw for each size of piece. Where there are many, that costs a film more than it saves.
bool takeFewDraws(const std::vector<Patch>& patches) {
    constexpr size_t fewPieces = 600, fewSizes = 4;
    std::set<double> grades;
    for (const Patch& patch : patches)
        grades.insert(std::round(stamp::gradesPerLevel * std::log2(largestScale(patch.map))));
    return patches.size() <= fewPieces || grades.size() <= fewSizes;
}

class FlatAccumulator : public Accumulator {
public:
    explicit FlatAccumulator(Tools& tools) : tools_(tools) {}

    void start(const Pane& pane, const Request& request) override {
        const auto& [frame, scene, view, picture, overlay, underlay] = pane;
        pane_ = &pane;
        measure_ = std::get_if<Measure>(&picture.body);
        hasExactPoints_ = scene.look.plain || (request.purpose.counting && picture.countsPoints);
        pointSize_ = hasExactPoints_ || measure_ == nullptr ? 1 : scene.look.pointSize.value_or(1);
        plot_ = {.window = pointSize_ > 1 ? Painter::windowToSpread(view.clip, pointSize_) : view.clip,
                 .seed = splitMix(splitMix(scene.seed, std::lround(view.clip.low.x)),
                                  std::lround(view.clip.low.y))};
        isHaze_ = measure_ != nullptr && measure_->haze;
        isStamped_ = isHaze_ || (measure_ != nullptr && Stamps::suit(*measure_));
        hazePoints_ = isHaze_ ? measure_->points : std::nullopt;
        if (isHaze_ && hasExactPoints_ && !hazePoints_)
            hazePoints_ = std::llround(request.samples * measure_->litPixels);
        if (isStamped_ && !stamps_)
            stamps_ = std::make_unique<Stamps>(tools_.programs);
        if (isStamped_)
            stamps_->prepare(*measure_, scene.seed);
        else if (measure_ != nullptr)
            plot_.share(*measure_, request.samples);
        hasOnlyStamps_ = isStamped_ && !isHaze_ && pointSize_ <= 1 && measure_->strays.size() == 0;
        apron_ = hasOnlyStamps_ && !hasExactPoints_ && measure_->unevenness > 0 ? Painter::edgeReach : 0;
        plot_.window = plot_.window.grown(apron_);
        blendedFormat_ = formatToBlendIn(request, scene.look);
        isFinal_ = request.purpose.finalQuality;
        isBanded_ = false;
        isBegun_ = false;
    }

    void goStraightToEnd() override {
        if (isStamped_)
            stamps_->finish(*tools_.walkers);
        isBanded_ =
            device().tuning.isFillBound && hasOnlyStamps_ && (isFinal_ || takeFewDraws(measure_->patches));
    }
    int64_t work() const override { return (isStamped_ ? stamps_->plot() : plot_).points; }
    int64_t done() const override { return (isStamped_ ? stamps_->plot() : plot_).plotted; }

    /// With fewer points, a moving picture would be dimmer than a still one.
    double leastWork() const override {
        constexpr double leastSamples = 6, stampPixels = 4000;
        return measure_ == nullptr ? 0 : leastSamples * (isStamped_ ? stampPixels : measure_->litPixels);
    }

    int64_t advance(int64_t amount) override {
        const int64_t before = done();
        if (isStamped_) {
            stamps_->advance(*tools_.walkers, amount);
        } else {
            begin();
            tools_.walkers->advance(*measure_, plot_, amount, plotted());
        }
        return done() - before;
    }

    void show(const Destination& destination) override {
        forEachBand([&](const Box& band, const Painter::Tone& tone) {
            destination.shiftedBy(band.low).bind(sizeOf(band));
            tools_.painter.tone(sums_, pane_->scene.look, tone, lit_);
        });
        destination.bind(sizeOf(pane_->view.clip));
    }

    bool showAsVideo(const VideoTarget& video) override {
        forEachBand([&](const Box& band, const Painter::Tone& tone) {
            video.bind(band);
            tools_.painter.toneAsVideo(sums_, pane_->scene.look, tone, lit_);
        });
        return true;
    }

    const Target& linear() override {
        gather(); // which bands have not done
        return sums_;
    }

private:
    GLenum formatToBlendIn(const Request& request, const Look& look) const {
        // A ramp takes its colours from the weights, so nothing else need be kept.
        const bool hasOneChannel = hasOnlyStamps_ && look.colouring == Colouring::Density;
        // Half floats are far quicker to clear, and lose only a part in a thousand at each blend.
        const bool isHurried =
            request.purpose.interactive || (request.samples < stillSamples && !request.purpose.finalQuality);
        if (isHurried && !hasExactPoints_ && !request.purpose.counting)
            return hasOneChannel ? GL_R16F : GL_RGBA16F;
        return sumFormat(hasOneChannel);
    }

    /// Clears the sums and draws the shapes. This waits until it is needed, since a coarse picture may stand
    /// in for this one.
    void begin() {
        if (isBegun_)
            return;
        isBegun_ = true;
        const auto& [frame, scene, view, picture, overlay, underlay] = *pane_;
        // Walkers add their batches to a total. Shapes and stamps are blended, and have weights near 1.
        const bool isPlotted = measure_ != nullptr && !isStamped_;
        for (Target* target : {&sums_, &points_})
            target->setFormat(isPlotted || isHaze_ ? totalFormat() : blendedFormat_);
        sums_.reset(sizeOf(view.clip.grown(apron_)));
        const Geometry strays{measure_ == nullptr ? Drawing() : measure_->strays};
        const Geometry& geometry = measure_ == nullptr ? picture.geometry() : strays;
        tools_.painter.shapes(geometry.drawing, view.clip, hasExactPoints_ || geometry.hasHiddenEdges,
                              isPlotted && !device().blendsFloats ? Blend::Replace : Blend::Add);
        for (const CellGrid& grid : geometry.grids)
            paintCells(grid, view.clip, scene.look.plain, tools_.programs);
        tools_.sprites.draw(geometry.sprites, view.clip, Blend::Add);
        if (pointSize_ > 1)
            points_.reset(sizeOf(plot_.window));
        gatheredAt_ = 0;
        lit_.reset();
    }

    /// Hands over each part of the pane while the sums hold it. A picture that is shown only once need not
    /// keep its sums, and a band's stay in the cache until they are toned.
    void forEachBand(const std::function<void(const Box&, const Painter::Tone&)>& use) {
        const Box& clip = pane_->view.clip;
        if (!isBanded_)
            return use(sizeOf(clip).box(), gather());
        sums_.setFormat(blendedFormat_);
        for (const Box& band : bandsOf(sizeOf(clip), sums_.hasOneChannel())) {
            const Box window = Box{clip.low + band.low, clip.low + band.high}.grown(apron_);
            sums_.reset(sizeOf(window));
            stamps_->draw(*measure_, window, sums_, &lit_.emplace(sizeOf(band), Point(apron_)));
            use(band, toneOfMeasure());
        }
    }

    Target& plotted() { return pointSize_ > 1 ? points_ : sums_; }

    Painter::Tone toneOfMeasure() const {
        // A tile with no apron would smooth its rim unlike the rest, and leave a seam.
        const bool maySmooth = apron_ > 0 || pane_->view.clip == pane_->view.size.box();
        return {.density = true,
                .contrast = measure_->contrast,
                .smoothing = maySmooth ? measure_->unevenness : 0,
                .apron = apron_};
    }

    Painter::Tone gather() {
        begin();
        if (done() == 0)
            return {.apron = apron_};
        Painter::Tone tone = toneOfMeasure();
        if (!isStamped_) {
            const double share = static_cast<double>(plot_.plotted) / static_cast<double>(plot_.points);
            tone.gain = std::min(1e20, 1 / (share * plot_.wholeWeight * measure_->typicalShare));
        }
        if (hazePoints_)
            tone.gain = 1 / (static_cast<double>(*hazePoints_) * measure_->typicalShare);
        if (gatheredAt_ == done())
            return tone;
        if (isHaze_) {
            haze_.draw(*stamps_, *measure_, plot_.window, hazePoints_, plotted());
        } else if (isStamped_) {
            if (gatheredAt_ > 0)
                plotted().reset(sizeOf(plot_.window));
            if (hasOnlyStamps_ && device().tuning.isFillBound)
                lit_.emplace(sizeOf(pane_->view.clip), Point(apron_));
            stamps_->draw(*measure_, plot_.window, plotted(), lit_ ? &*lit_ : nullptr);
        }
        if (pointSize_ > 1)
            tools_.painter.spread(points_, sums_, pane_->view.clip, pointSize_, measure_->dimension);
        gatheredAt_ = done();
        return tone;
    }

    Tools& tools_;
    const Pane* pane_ = nullptr;
    const Measure* measure_ = nullptr;
    Target sums_{"the density", sumFormat()};
    Target points_{"the density before its points are widened", sumFormat()};
    GLenum blendedFormat_ = GL_RGBA16F;
    double pointSize_ = 1;
    int apron_ = 0;               ///< as in Painter::Tone
    std::optional<LitTiles> lit_; ///< of the sums, where that is known
    Plot plot_;
    std::unique_ptr<Stamps> stamps_;
    HazePainter haze_{tools_.programs};
    std::optional<int64_t> hazePoints_; ///< if they are to be counted
    bool isHaze_ = false, isStamped_ = false, hasOnlyStamps_ = false, isFinal_ = false, isBanded_ = false;
    bool hasExactPoints_ = false, isBegun_ = false;
    int64_t gatheredAt_ = 0; ///< the points that there were when the sums were last made
};

} // namespace

std::unique_ptr<Accumulator> makeFlatAccumulator(Tools& tools) {
    return std::make_unique<FlatAccumulator>(tools);
}

} // namespace gasket

#include "base/random.h"
#include "gpu/flame/flame_tone_mapper.h"
#include "gpu/flame/flame_walkers.h"
#include "gpu/flame/tally.h"
#include "gpu/previewing_accumulator.h"
#include "gpu/renderer.h"
#include "scene/limits.h"

namespace gasket {
namespace {

/// Samples a pixel for a picture that is to be looked at, whatever the flame says. Many files keep a
/// preview's.
constexpr double leastQuality = 100;
/// A magnified view takes more points to be as clean. A still or a film gives it up to this many times more.
constexpr double mostForStill = 16, mostForFilm = 2;
/// The flame is supersampled only as far as keeps the whole picture within this many cells.
constexpr double mostCells = 4.4e6;
/// Points in each cell of a moving picture, if the cells can be that large.
constexpr double previewSamples = 4;

/// More cells along a pixel cost as their fourth power, and change nothing that can be seen.
constexpr int mostSupersample = 4;

using FlameWalkersMaker = std::unique_ptr<FlameWalkers> (*)(Programs&);

/// The fastest kind that can hold so many cells. The raster back end has no limit of its own.
FlameWalkersMaker walkersMakerFor(Size cells) {
    if (backendInUse() != Backend::Compute)
        return makeRasterFlameWalkers;
    if (!device().tuning.outrunsProcessor && cells.area() <= Tally::mostCells)
        return makeListingFlameWalkers;
    return addingFlameHolds(cells) ? makeAddingFlameWalkers : makeRasterFlameWalkers;
}

class FlameAccumulator : public PreviewingAccumulator {
public:
    explicit FlameAccumulator(Tools& tools)
        : PreviewingAccumulator({.finest = 2, .coarsest = 4, .step = 1}), tools_(tools) {}

    int64_t work() const override { return points_; }
    int64_t done() const override { return plotted_; }
    double leastWork() const override { return static_cast<double>(grid_.toned.area()) / 2; }
    const Target& linear() override { return walkers_->sums(); }

    bool isEmpty() override {
        constexpr int64_t plenty = 1'000'000; // of which none in view means that the view has next to nothing
        // Reading a picture back stalls the GPU, which a moving one cannot afford.
        if (isPassing_ || shownAt_ < std::min(points_, plenty))
            return false;
        if (searchedAt_ != shownAt_ && (searchedAt_ == 0 || isEmpty_)) {
            mapper_.picture().bind();
            isEmpty_ = std::ranges::all_of(readPixels(mapper_.picture().size()),
                                           [](uint8_t byte) { return byte == 0; });
            searchedAt_ = shownAt_;
        }
        return isEmpty_;
    }

private:
    bool startFine(const Pane& pane, const Request& request) override {
        pane_ = &pane;
        flame_ = &std::get<FlameGame>(pane.picture.body);
        isCounted_ = request.purpose.counting || pane.scene.look.plain;
        tone_ = flame_->tone;
        const auto area = static_cast<double>(pane.view.size.area());
        const bool isFull = request.samples >= stillSamples || request.purpose.finalQuality;
        const double quality = isFull ? std::max(tone_.quality, leastQuality) : request.samples;
        const double most = flame_->points                 ? 1
                            : request.purpose.finalQuality ? mostForStill
                            : isFull                       ? limits::points
                                                           : mostForFilm;
        const double more = std::clamp(flame_->thinning, 1.0, most);
        points_ =
            flame_->points.value_or(static_cast<int64_t>(std::min(quality * area * more, limits::points)));
        // The blur goes by the counts, which jump as a cover's pieces come and go. So it is set to what a
        // steady share of the points would give.
        if (const std::optional<double> steady = flame_->steadyThinning)
            tone_.blurRadius *=
                std::pow(more / flame_->thinning / std::min(1.0, most / *steady), tone_.blurCurve);
        const int supersample = request.purpose.finalQuality
                                    ? std::clamp(static_cast<int>(std::sqrt(mostCells / area)), 1,
                                                 std::min(tone_.supersample, mostSupersample))
                                    : 1;
        grid_ = isCounted_ ? FlameGrid(pane.view.clip, {.blurRadius = 0, .filter = 0}, 1, 1)
                           : FlameGrid(pane.view.clip, tone_, supersample, 1);
        plotted_ = previewed_ = shownAt_ = searchedAt_ = 0;
        if (const FlameWalkersMaker maker = walkersMakerFor(grid_.cells); maker != maker_) {
            maker_ = maker;
            walkers_ = maker(tools_.programs);
            living_ = 0;
        }
        if (mapCount_ != flame_->maps.size())
            living_ = 0; // each remembers its last map
        mapCount_ = flame_->maps.size();
        isPassing_ = request.purpose.interactive;
        shader_.load(*flame_);
        return !isCounted_;
    }

    /// A preview is drawn even at the picture's own resolution, since a preview's walkers are of all ages,
    /// and the picture's first are all young.
    std::optional<int64_t> preview(int64_t amount) override {
        constexpr double worthwhile = 1.2; // any finer, and larger cells would be no cleaner than pixels
        if (amount >= points_)
            return std::nullopt;
        const double wanted =
            std::sqrt(previewSamples * static_cast<double>(grid_.toned.area()) / static_cast<double>(amount));
        followCoarseness(wanted);
        previewSide_ = wanted <= worthwhile ? 1 : static_cast<int>(coarseness());
        const FlameGrid coarse(pane_->view.clip, tone_, 1, previewSide_);
        walkers_->reset(coarse.cells);
        play(coarse,
             previewStints(amount, living_, walkers_->capacity(), splitMix(pane_->scene.seed, ++previews_)));
        draw(coarse, amount);
        previewed_ = amount;
        return amount;
    }

    int64_t refine(int64_t amount) override {
        if (plotted_ == 0) {
            walkers_->reset(grid_.cells);
            // The same points fall in every tile of a picture, so that the tiles agree where they meet.
            lives_.emplace(points_, walkers_->capacity(), splitMix(pane_->scene.seed, 0));
        }
        play(grid_, lives_->next(amount));
        const int64_t before = std::exchange(plotted_, lives_->plotted());
        return plotted_ - before;
    }

    /// A coarse preview's cell is at least four pixels.
    bool hasOvertaken() const override { return plotted_ == points_ || plotted_ > 4 * previewed_; }

    void showPreview(const Destination& destination) override { showToned(previewSide_, destination); }

    void showFine(const Destination& destination) override {
        if (plotted_ == 0)
            refine(1);
        if (isCounted_) {
            const Target& sums = walkers_->sums();
            destination.bind(sizeOf(pane_->view.clip));
            return tools_.painter.tone(sums, {.transparent = pane_->scene.look.transparent, .plain = true},
                                       {});
        }
        // Toning costs as much as millions of points, so it waits until they would show.
        const int64_t dueAt = std::min(points_, shownAt_ + shownAt_ / 2 + 1);
        if (plotted_ > shownAt_ && plotted_ >= dueAt) {
            draw(grid_, plotted_);
            shownAt_ = plotted_;
        }
        showToned(1, destination);
    }

    void showToned(double cellSide, const Destination& destination) {
        const Box& clip = pane_->view.clip;
        tools_.painter.resample(mapper_.picture(), {{0, 0}, clip.size() / cellSide}, destination,
                                sizeOf(clip), pane_->scene.look);
    }

    void play(const FlameGrid& grid, const std::vector<Stint>& stints) {
        if (stints.empty())
            return;
        walkers_->play(shader_, grid, stints);
        living_ = stints.back().walkers;
    }

    void draw(const FlameGrid& grid, int64_t points) {
        const double density =
            grid.fromPixels.determinant() / flame_->pixelArea / static_cast<double>(points);
        mapper_.draw(walkers_->sums(), grid, tone_, density * std::exp2(pane_->scene.look.exposure));
    }

    Tools& tools_;
    FlameWalkersMaker maker_ = nullptr;
    std::unique_ptr<FlameWalkers> walkers_;
    std::optional<Lives> lives_;
    FlameShader shader_;
    FlameToneMapper mapper_{tools_.programs};
    const Pane* pane_ = nullptr;
    const FlameGame* flame_ = nullptr;
    FlameTone tone_;
    FlameGrid grid_;
    int64_t points_ = 0, plotted_ = 0, previewed_ = 0, shownAt_ = 0, searchedAt_ = 0;
    int living_ = 0; ///< walkers, that the last picture has left
    size_t mapCount_ = 0;
    uint64_t previews_ = 0;
    int previewSide_ = 1; ///< of its cells, in pixels
    bool isPassing_ = false, isCounted_ = false, isEmpty_ = false;
};

} // namespace

std::unique_ptr<Accumulator> makeFlameAccumulator(Tools& tools) {
    return std::make_unique<FlameAccumulator>(tools);
}

} // namespace gasket

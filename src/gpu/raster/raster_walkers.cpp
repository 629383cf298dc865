#include "gpu/raster/raster_walkers.h"

#include "base/random.h"
#include "gpu/device/context.h"
#include "gpu/flat/word_table.h"
#include "gpu/raster/batch.h"

namespace gasket {
namespace {

/// Laid out as point.vert takes it.
struct Run {
    glm::vec4 linear;
    glm::vec2 offset;
    glm::vec4 ink;
    glm::ivec3 job;
    glm::vec2 zColumn;
    glm::vec4 depthRow;
};

class RasterWalkers : public Walkers {
public:
    explicit RasterWalkers(Programs& programs)
        : programs_(programs), runs_("runs of points", &Run::linear, &Run::offset, &Run::ink, &Run::job,
                                     &Run::zColumn, &Run::depthRow) {}

    void restart() override { runsDrawn_ = 0; }
    double leastRate() const override { return 2e6; }

    void advance(const Measure& measure, Plot& plot, int64_t points, const Target& density) override {
        const int64_t mostAtOnce = Batch::mostPoints(density.size());
        const bool isFolded = plot.points > 4 * mostAtOnce || !device().blendsFloats;
        const int64_t count = std::min({points, mostAtOnce, plot.points - plot.plotted});
        // Every run has the same number of vertices, so it is short enough that few are left over.
        const auto length =
            static_cast<int>(std::clamp<int64_t>(count / std::ssize(measure.patches) / 16, 8, 1024));
        const std::vector<Run> runs = runsOf(measure, plot, count, length);

        if (isFolded)
            batch_.begin(density.size());
        else
            density.bind();
        const Program& program =
            programs_.use("point.vert point.frag", measure.game.isInSpace() ? "SPACE" : "");
        program.set("targetSize", plot.window.size());
        program.set("softness", plot.softness);
        words_.bind(measure.game);
        setBlend(Blend::Add);
        upload(runs_.buffer(), std::span(runs));
        runs_.draw(runs.size(), GL_POINTS, length);
        if (isFolded)
            batch_.addTo(density);
        glFlush(); // a watchdog times a whole submission
    }

private:
    std::vector<Run> runsOf(const Measure& measure, Plot& plot, int64_t points, int length) {
        const std::vector<int64_t> due = plot.take(points);
        std::vector<Run> runs;
        for (size_t i = 0; i < due.size(); ++i) {
            const Patch& patch = measure.patches[i];
            for (int64_t left = due[i]; left > 0; left -= length)
                runs.push_back(
                    {columnsOf(patch.map),
                     Point(patch.map.e, patch.map.f) - plot.window.low,
                     glm::vec4(patch.colour, 1) * plot.weight[i],
                     {patch.state, std::min<int64_t>(left, length), splitMix(plot.seed, runsDrawn_++) >> 33U},
                     patch.zColumn,
                     patch.depthRow});
        }
        return runs;
    }

    Programs& programs_;
    Instances runs_;
    WordTable words_;
    Batch batch_{programs_};
    uint64_t runsDrawn_ = 0;
};

} // namespace

std::unique_ptr<Walkers> makeRasterWalkers(Programs& programs) {
    return std::make_unique<RasterWalkers>(programs);
}

} // namespace gasket

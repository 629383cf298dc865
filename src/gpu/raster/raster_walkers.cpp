// Walkers without compute shaders: each vertex is one point of the game.

#include "base/random.h"
#include "gpu/device/context.h"
#include "gpu/flat/walkers.h"
#include "gpu/flat/word_table.h"
#include "gpu/raster/batch.h"

namespace gasket {
namespace {

/// Laid out as point.vert takes it.
struct PointGroup {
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
        : programs_(programs),
          groups_("groups of points", &PointGroup::linear, &PointGroup::offset, &PointGroup::ink,
                  &PointGroup::job, &PointGroup::zColumn, &PointGroup::depthRow) {}

    void restart() override { groupsDrawn_ = 0; }
    double leastRate() const override { return 2e6; }

    void advance(const Measure& measure, Plot& plot, int64_t points, const Target& density) override {
        const int64_t mostAtOnce = Batch::mostPoints(density.size());
        const bool isFolded = plot.points > 4 * mostAtOnce || !device().blendsFloats;
        const int64_t count = std::min({points, mostAtOnce, plot.points - plot.plotted});
        // Every group has the same number of vertices, so it is short enough that few are left over.
        const auto length =
            static_cast<int>(std::clamp<int64_t>(count / std::ssize(measure.patches) / 16, 8, 1024));
        const std::vector<PointGroup> groups = groupsOf(measure, plot, count, length);

        if (isFolded)
            batch_.begin(density.size());
        else
            density.bind();
        const Program& program =
            programs_.use("point.vert point.frag", measure.game.isInSpace() ? "SPACE" : "");
        program.set("targetSize", plot.window.size());
        program.set("softness", plot.softness);
        words_.bind(measure.game);
        upload(groups_.buffer(), std::span(groups));
        groups_.draw(groups.size(), Blend::Add, GL_POINTS, length);
        if (isFolded)
            batch_.addTo(density);
        glFlush(); // a watchdog times a whole submission
    }

private:
    std::vector<PointGroup> groupsOf(const Measure& measure, Plot& plot, int64_t points, int length) {
        const std::vector<int64_t> due = plot.take(points);
        std::vector<PointGroup> groups;
        for (size_t i = 0; i < due.size(); ++i) {
            const Patch& patch = measure.patches[i];
            for (int64_t left = due[i]; left > 0; left -= length)
                groups.push_back({columnsOf(patch.map),
                                  Point(patch.map.e, patch.map.f) - plot.window.low,
                                  glm::vec4(patch.colour, 1) * plot.weight[i],
                                  {patch.state, std::min<int64_t>(left, length),
                                   splitMix(plot.seed, groupsDrawn_++) >> 33U},
                                  patch.zColumn,
                                  patch.depthRow});
        }
        return groups;
    }

    Programs& programs_;
    Instances groups_;
    WordTable words_;
    Batch batch_{programs_};
    uint64_t groupsDrawn_ = 0;
};

} // namespace

std::unique_ptr<Walkers> makeRasterWalkers(Programs& programs) {
    return std::make_unique<RasterWalkers>(programs);
}

} // namespace gasket

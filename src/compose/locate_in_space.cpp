// Finds points on the surface of a figure in space, from a small depth buffer of it.

#include "compose/locate.h"

#include "compose/keys.h"

namespace gasket {
namespace {

/// A depth buffer of the figure, a few dozen samples high.
class DepthPreview {
public:
    DepthPreview(Figure& figure, const Scene& shown, const Camera& camera, Size size) : size_(size) {
        Scene scene = without(Trait::Sampling, shown);
        scene.look = {.lineWidth = shown.look.lineWidth,
                      .perspective = shown.look.perspective && !shown.look.xray && !shown.look.plain};
        const Picture picture = figure.draw(scene, {camera, size}, {});
        if (const auto* solid = std::get_if<Solid>(&picture.body))
            solid->rasterise(depths_.emplace(SampleGrid(solid->lens, 1, glm::ivec2(0), size)));
    }

    std::optional<Point3> at(glm::ivec2 sample) const {
        const std::optional<Point3> point =
            depths_ && size_.box().contains(sample) ? depths_->pointAt(sample) : std::nullopt;
        return point ? std::optional(*point / double(size_.height)) : std::nullopt;
    }

    /// The samples that show something, the nearest to a pixel first.
    std::vector<glm::ivec2> around(Point pixel) const {
        std::vector<glm::ivec2> samples;
        for (glm::ivec2 sample(0); sample.y < size_.height; ++sample.y)
            for (sample.x = 0; sample.x < size_.width; ++sample.x)
                if (at(sample))
                    samples.push_back(sample);
        std::ranges::stable_sort(
            samples, {}, [&](Point sample) { return glm::dot(sample + 0.5 - pixel, sample + 0.5 - pixel); });
        return samples;
    }

private:
    Size size_;
    std::optional<DepthBuffer> depths_;
};

} // namespace

std::optional<Point3> surfaceNear(Figure& figure, const Scene& scene, const View& view, Point place) {
    constexpr int height = 80;
    const View small{view.camera,
                     {std::clamp(static_cast<int>(height * view.size.aspect()), 16, 4 * height), height}};
    const DepthPreview preview(figure, scene, small.camera, small.size);
    const std::vector<glm::ivec2> samples = preview.around(small.pixelAt(place));
    return samples.empty() ? std::nullopt : preview.at(samples[0]);
}

std::optional<Point3> steerInSpace(Figure& figure, const Scene& scene, const Camera& camera, Random& random) {
    constexpr int side = 48, reach = 8;
    constexpr size_t nearest = 100, candidates = 24;
    const DepthPreview preview(figure, scene, camera, {side, side});
    const std::vector<glm::ivec2> samples = preview.around(Point(side / 2.0));
    std::optional<Point3> best;
    double bestMerit = -endless;
    for (size_t i = 0; i < candidates && !samples.empty(); ++i) {
        const glm::ivec2 sample = samples[random.below(std::min(nearest, samples.size()))];
        const Point3 point = preview.at(sample).value_or(Point3(0));
        // What lies at about its depth will still be in view when closer. What lies well before it will be
        // cut.
        double merit = -0.5 * reach * reach * std::abs(point.z);
        for (glm::ivec2 by(-reach); by.y <= reach; by.y += 2)
            for (by.x = -reach; by.x <= reach; by.x += 2)
                if (const std::optional<Point3> other = preview.at(sample + by))
                    merit += other->z > point.z + 0.25 ? -1 : other->z > point.z - 0.5 ? 1 : 0;
        if (merit > bestMerit) {
            bestMerit = merit;
            best = point;
        }
    }
    return best;
}

} // namespace gasket

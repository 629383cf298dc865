// An L-system in the plane whose string is written out in full.

#include "constructions/lsystem/tracing.h"
#include "figures/picture/inks.h"

namespace gasket {
namespace {

class ExpandedFigure : public Figure {
public:
    ExpandedFigure(const LSystem& lsystem, uint64_t seed) : tracer_(lsystem, seed) {}

    Box bound(const Scene& scene) override {
        const Box box = tracer_.at(tracer_.orderOf(scene))->bound;
        return box.empty() ? Box{{-1, -1}, {1, 1}} : box;
    }

    Picture draw(const Scene& scene, const View& view, Purpose /*purpose*/) override {
        Picture picture{.depth = tracer_.orderOf(scene)};
        const Tracing<Plane>& tracing = *tracer_.at(picture.depth);
        picture.facts = tracer_.facts();
        constexpr double log2PixelsInDoubles = 48;
        if (view.log2Scale() + std::log2(glm::length(glm::max(-tracing.bound.low, tracing.bound.high))) >
            log2PixelsInDoubles) {
            if (!tracing.bound.empty())
                picture.notice =
                    "This kind of L-system is written out in full, so it has no detail this close.";
            return picture;
        }

        const Affine toPixels = approximate(view.toPixels());
        const Box window = scene.replay < 1 ? view.size.box() : view.clip;
        const std::vector<Colour> colours = coloursAlongLine(scene.look);
        const auto inkOf = [&](size_t index, size_t count) {
            return Ink{colours[index * colours.size() / count]};
        };
        for (size_t i = 0;
             static_cast<double>(i) < scene.replay * static_cast<double>(tracing.polygons.size()); ++i) {
            const std::vector<Point> corners = mapped(tracing.polygons[i], toPixels);
            picture.geometry().drawing.fill(corners, inkOf(i, tracing.polygons.size()), window.grown(2),
                                            scene.look.plain);
        }
        const double usual = scene.look.plain ? 1 : scene.look.lineWidth;
        std::optional<Point> lastEnd;
        for (size_t i = 0; i < tracing.lines.size(); ++i) {
            const auto& line = tracing.lines[i];
            const Point from = toPixels(line.from), to = toPixels(line.to);
            const double width = line.width == 0 || scene.look.plain
                                     ? usual
                                     : std::clamp(line.width * meanScale(toPixels), 0.5, 1e4);
            // A line that lies within half a pixel of the last one's end adds nothing to the picture.
            if (lastEnd && glm::distance(*lastEnd, from) + glm::distance(*lastEnd, to) < 0.5)
                continue;
            lastEnd = to;
            picture.geometry().drawing.stroke(from, to, width, inkOf(i, tracing.lines.size()),
                                              window.grown(width + 1));
        }
        picture.geometry().drawing.replay(scene.replay);
        return picture;
    }

private:
    Tracer<Plane> tracer_;
};

} // namespace

std::unique_ptr<Figure> makeExpandedFigure(const LSystem& lsystem, uint64_t seed) {
    return std::make_unique<ExpandedFigure>(lsystem, seed);
}

} // namespace gasket

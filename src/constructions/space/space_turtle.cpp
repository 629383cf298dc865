#include "base/error.h"
#include "base/text.h"
#include "constructions/lsystem/tracing.h"
#include "constructions/space/mesh.h"
#include "constructions/space/solid_figure.h"
#include "constructions/space/space_editing.h"

namespace gasket {
namespace {

/// A line's usual width is this share of the mean step for each unit of look.line_width, so that it grows as
/// the camera comes closer, as a real rod would.
constexpr double widthPerStep = 0.16;
constexpr double log2PixelsInSpace = 36;

class SpaceTurtle : public SolidFigure {
public:
    static auto inputsOf(const Scene& scene) { return std::tie(scene.of<LSystem>(), scene.seed); }
    SpaceTurtle(const LSystem& lsystem, int64_t seed) : tracer_(lsystem, seed) {}

    Ball ball(const Scene& scene) override {
        if (const auto& tracing = tracer_.at(tracer_.orderOf(scene)); tracing != measured_) {
            std::vector<Point3> points;
            meanStep_ = 0;
            for (const auto& line : tracing->lines) {
                points.insert(points.end(), {line.from, line.to});
                meanStep_ += glm::distance(line.from, line.to) / static_cast<double>(tracing->lines.size());
            }
            for (const std::vector<Point3>& polygon : tracing->polygons)
                points.insert(points.end(), polygon.begin(), polygon.end());
            ball_ = points.empty() ? Ball{Point3(0), 1} : ballAround(points);
            measured_ = tracing;
        }
        return ball_;
    }

    Picture draw(const Scene& scene, const View& view, Purpose purpose) override {
        const Ball whole = ball(scene);
        Picture picture{.depth = tracer_.orderOf(scene), .facts = tracer_.facts()};
        if (view.log2Scale() + std::log2(whole.radius + glm::length(whole.centre)) > log2PixelsInSpace) {
            picture.notice = "An L-system in space is written out in full, so it has no detail this close.";
            return picture;
        }
        const auto drawOn = [tracing = measured_, toCamera = approximate(view.toCamera()),
                             colours = coloursAlongLine(scene.look), usual = usualWidth(scene),
                             isPlain = scene.look.plain, replay = scene.replay](auto& canvas) {
            const auto forDrawn = [&](const auto& items, const auto& draw) {
                for (size_t i = 0; static_cast<double>(i) < replay * static_cast<double>(items.size()); ++i)
                    draw(items[i], colours[i * colours.size() / items.size()]);
            };
            forDrawn(tracing->lines, [&](const auto& line, Colour colour) {
                canvas.addRod(toCamera(line.from), toCamera(line.to),
                              isPlain ? 0.5 : meanScale(toCamera) * (line.width > 0 ? line.width : usual) / 2,
                              colour);
            });
            forDrawn(tracing->polygons, [&](const std::vector<Point3>& polygon, Colour colour) {
                for (size_t i = 2; i < polygon.size(); ++i)
                    canvas.addTriangle({toCamera(polygon[0]), toCamera(polygon[i - 1]), toCamera(polygon[i])},
                                       colour);
            });
        };
        picture.body = Solid::drawnBy(lensFor(scene, view, purpose.counting), drawOn);
        return picture;
    }

    std::vector<Triangle> surface(const Scene& scene) override {
        ball(scene);
        const auto cube = Box3{Point3(-0.5), Point3(0.5)}.corners();
        std::vector<Affine3> bars;
        const auto addBar = [&](Point3 from, Point3 to, double width) {
            if (from == to || width <= 0)
                return;
            // Bars of one width would share edges where they meet at a right angle, and those would each have
            // four faces.
            constexpr double spread = 0.01, golden = std::numbers::phi - 1;
            width *= 1 + spread * glm::fract(golden * static_cast<double>(bars.size()));
            const Point3 ahead = glm::normalize(to - from);
            const Point3 left = glm::normalize(
                glm::cross(ahead, std::abs(ahead.x) < 0.6 ? Point3(1, 0, 0) : Point3(0, 1, 0)));
            const std::array columns{to - from + width * ahead, width * left, width * glm::cross(ahead, left),
                                     (from + to) / 2.0};
            forEachEntry<Space>([&, &bar = bars.emplace_back()](int row, int column) {
                bar.at(row, column) = columns[column][row];
            });
            checkTriangles(12 * bars.size(), tracer_.orderOf(scene));
        };
        for (const auto& line : measured_->lines)
            addBar(line.from, line.to, line.width > 0 ? line.width : usualWidth(scene));
        // A leaf has no thickness, so its rim is printed.
        for (const std::vector<Point3>& polygon : measured_->polygons)
            for (size_t i = 0; i < polygon.size(); ++i)
                addBar(polygon[i], polygon[(i + 1) % polygon.size()], usualWidth(scene));
        return separateSurfaces(cube, facesOf(cube), bars);
    }

private:
    double usualWidth(const Scene& scene) const {
        return scene.look.lineWidth * widthPerStep * (meanStep_ > 0 ? meanStep_ : 1);
    }

    Tracer<Space> tracer_;
    std::shared_ptr<const Tracing<Space>> measured_;
    Ball ball_;
    double meanStep_ = 0;
};

bool leavesThePlane(const Scene& scene) {
    const auto& lsystem = scene.of<LSystem>();
    if (lsystem.dialect != Dialect::Standard || !hasAnyOf(lsystem.axiom + lsystem.rules, "&^\\/"))
        return false;
    // This is asked many times a frame, and the signs may only be arithmetic.
    static thread_local std::pair<LSystem, bool> latest;
    try {
        if (lsystem != latest.first)
            latest = {lsystem, productionsOf(lsystem).leavesThePlane()};
        return latest.second;
    } catch (const InputError&) { // the flat construction says what is wrong
        return false;
    }
}

} // namespace

extern const Construction solidLSystemConstruction{
    .title = "L-system in space",
    .explanation = "The turtle can also pitch down and up with & and ^, and roll with \\ and /.",
    .keys = turtleKeys(),
    .needs = [](const Scene& scene) -> unsigned { return lsystemConstruction.needs(scene) | Need::Space; },
    .builder = builderOf<SpaceTurtle>(),
    .warnings = [](const Scene& scene) { return lsystemConstruction.warnings(scene); },
    .panel =
        [](Controls& controls) {
            editGrammar(controls);
            editSpaceView(controls);
        },
    .suits = leavesThePlane};

} // namespace gasket

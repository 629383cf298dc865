// An L-system drawn the way the book describes: build the whole string, and let the turtle read it.

#include "base/error.h"
#include "constructions/lsystem/derivation.h"
#include "figures/picture/inks.h"
#include "math/polygon.h"

namespace gasket {
namespace {

/// With no order given, the first with this many lines is drawn, or else the last of these many.
constexpr size_t plentyOfLines = 3000;
constexpr int highestAutomaticOrder = 30;

struct Line {
    Point from, to;
    float width; ///< in the world; 0 for the look's own
};

/// What the turtle drew, in steps.
struct Tracing {
    std::vector<Line> lines;
    std::vector<std::vector<Point>> polygons;
    Box bound;
};

Tracing trace(const Derivation& string, const LSystem& lsystem, bool marksCorners) {
    struct State {
        Point at{0};
        double heading = 0, sense = 1, width = 0;
    } now{.heading = lsystem.heading};
    std::vector<State> saved;
    std::vector<std::vector<Point>> open;
    Tracing tracing;
    for (const Derivation::Module& module : string.modules()) {
        const std::span<const double> arguments = string.argumentsOf(module);
        const auto amountOr = [&](double usual) { return arguments.empty() ? usual : arguments[0]; };
        switch (const Command command = string.letterOf(module).command) {
        case Command::Draw:
        case Command::Move: {
            const Point from =
                std::exchange(now.at, now.at + turnBy(glm::radians(now.heading))(Point(amountOr(1), 0)));
            if (command == Command::Draw)
                tracing.lines.push_back({from, now.at, static_cast<float>(now.width)});
            if (!open.empty() && !marksCorners)
                open.back().push_back(now.at);
            break;
        }
        case Command::Left:
            now.heading += now.sense * amountOr(lsystem.angle.value());
            break;
        case Command::Right:
            now.heading -= now.sense * amountOr(lsystem.rightAngle.value_or(lsystem.angle).value());
            break;
        case Command::About:
            now.heading += 180;
            break;
        case Command::Swap:
            now.sense = -now.sense;
            break;
        case Command::Width:
            now.width = std::min(std::abs(amountOr(0)), 1e15);
            break;
        case Command::Push:
            saved.push_back(now);
            break;
        case Command::Pop:
            now = saved.back();
            saved.pop_back();
            break;
        case Command::OpenPolygon:
            open.push_back(marksCorners ? std::vector<Point>() : std::vector{now.at});
            break;
        case Command::MarkCorner:
            if (!open.empty())
                open.back().push_back(now.at);
            break;
        case Command::ClosePolygon:
            if (!open.empty() && open.back().size() > 2)
                tracing.polygons.push_back(std::move(open.back()));
            if (!open.empty())
                open.pop_back();
            break;
        default:
            break;
        }
    }
    for (const Line& line : tracing.lines)
        for (const Point end : {line.from, line.to})
            tracing.bound.add(end);
    for (const std::vector<Point>& polygon : tracing.polygons)
        for (const Point corner : polygon)
            tracing.bound.add(corner);
    return tracing;
}

class ExpandedFigure : public Figure {
public:
    ExpandedFigure(const LSystem& lsystem, uint64_t seed)
        : lsystem_(lsystem), productions_(productionsOf(lsystem)), seed_(seed), string_(productions_, seed) {
        bool hasDrawn = false;
        for (; automaticOrder_ < highestAutomaticOrder && !string_.hasEnded(); ++automaticOrder_) {
            const Tracing& tracing = tracingAt(automaticOrder_);
            hasDrawn = hasDrawn || !tracing.bound.empty();
            if (tracing.lines.size() + tracing.polygons.size() >= plentyOfLines ||
                string_.modules().size() > limits::expandedSymbols / 100)
                break;
        }
        if (!hasDrawn && tracingAt(automaticOrder_).bound.empty())
            refuse("the system draws nothing: no symbol that draws appears in its first {} orders",
                   automaticOrder_);
    }

    Box bound(const Scene& scene) override {
        const Box box = tracingAt(scene.depth.value_or(automaticOrder_)).bound;
        return box.empty() ? Box{{-1, -1}, {1, 1}} : box;
    }

    Picture draw(const Scene& scene, const View& view, Purpose /*purpose*/) override {
        Picture picture{.depth = scene.depth.value_or(automaticOrder_)};
        const Tracing& tracing = tracingAt(picture.depth);
        picture.facts = {{"Symbols", grouped(std::ssize(string_.modules()))},
                         {"Lines", grouped(std::ssize(tracing.lines))}};
        constexpr double log2PixelsInDoubles = 48;
        if (view.log2Scale() + std::log2(glm::length(glm::max(-tracing.bound.low, tracing.bound.high))) >
            log2PixelsInDoubles) {
            picture.notice =
                tracing.bound.empty()
                    ? ""
                    : "This kind of L-system is written out in full, so it has no detail this close.";
            return picture;
        }

        const Affine toPixels = approximate(view.toPixels());
        const Box window = scene.replay < 1 ? view.size.box() : view.clip;
        const std::vector<Colour> colours =
            partColours(scene.look, scene.look.colouring == Colouring::Density ? 16 : 3);
        const auto inkOf = [&](size_t index, size_t count) {
            return Ink{colours[index * colours.size() / count]};
        };
        for (size_t i = 0;
             static_cast<double>(i) < scene.replay * static_cast<double>(tracing.polygons.size()); ++i) {
            std::vector<Point> corners = tracing.polygons[i];
            std::ranges::transform(corners, corners.begin(), toPixels);
            picture.drawing.fill(corners, inkOf(i, tracing.polygons.size()), window.grown(2),
                                 scene.look.plain);
        }
        const double usual = scene.look.plain ? 1 : scene.look.lineWidth;
        std::optional<Point> speck;
        for (size_t i = 0; i < tracing.lines.size(); ++i) {
            const Line& line = tracing.lines[i];
            const Point from = toPixels(line.from), to = toPixels(line.to);
            const double width = line.width == 0 || scene.look.plain
                                     ? usual
                                     : std::clamp(line.width * meanScale(toPixels), 0.5, 1e4);
            // A run of lines within half a pixel adds nothing to the first.
            if (speck && glm::distance(*speck, from) + glm::distance(*speck, to) < 0.5)
                continue;
            speck = to;
            picture.drawing.stroke(from, to, width, inkOf(i, tracing.lines.size()), window.grown(width + 1));
        }
        picture.drawing.replay(scene.replay);
        return picture;
    }

private:
    const Tracing& tracingAt(int order) {
        if (order == tracedOrder_)
            return tracing_;
        tracedOrder_ = -1;
        if (order < string_.order())
            string_ = Derivation(productions_, seed_);
        while (string_.order() < order && !string_.hasEnded())
            string_.rewrite();
        tracing_ = trace(string_, lsystem_, productions_.uses(Command::MarkCorner));
        if (!tracing_.bound.empty() &&
            !(glm::length(tracing_.bound.low) + glm::length(tracing_.bound.high) < 1e14))
            refuse("at order {}, the figure reaches past the limit of 1e14 steps", order);
        tracedOrder_ = order;
        return tracing_;
    }

    LSystem lsystem_;
    Productions productions_;
    uint64_t seed_;
    Derivation string_;
    Tracing tracing_;
    int tracedOrder_ = -1, automaticOrder_ = 0;
};

} // namespace

std::unique_ptr<Figure> makeExpandedFigure(const LSystem& lsystem, uint64_t seed) {
    return std::make_unique<ExpandedFigure>(lsystem, seed);
}

} // namespace gasket

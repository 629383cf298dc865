#include "constructions/copies/copies.h"

#include "base/error.h"
#include "base/text.h"
#include "figures/ifs/bars.h"
#include "math/polygon.h"

#include <fmt/format.h>

#include <algorithm>

namespace gasket {
namespace {

constexpr size_t mostVisits = 3'000'000;
constexpr double pixelRadius = 1;
/// With the depth on auto, a piece is split until its radius is within this many pixels.
constexpr double filledRadius = 5;
constexpr double strokedRadius = 11;

std::vector<Point> approximateAll(const std::vector<ExactPoint>& points) {
    std::vector<Point> result;
    result.reserve(points.size());
    for (const ExactPoint& point : points)
        result.push_back(approximate(point));
    return result;
}

/// A box that holds the shape's copies at every depth: the hull of the figure and the first few depths.
Box reachOf(const Attractor& attractor, std::vector<Point> hull, int depth) {
    Box reach = attractor.bound;
    for (int level = 0; level <= depth; ++level) {
        std::vector<Point> images;
        for (const Point& corner : hull) {
            reach.add(corner);
            for (const Branch& branch : attractor.graph.states[0].branches)
                images.push_back(attractor.maps[branch.map](corner));
        }
        if (images.size() > 20'000 || reach.radius() > 100 * attractor.bound.radius())
            break;
        hull = convexHull(images, 1e-4 * reach.radius());
    }
    return reach;
}

} // namespace

/// One attempt to draw the pieces in view, in the order of their addresses.
class Copies::Pass {
public:
    Pass(const Copies& figure, const Scene& scene, const View& view, Purpose purpose)
        : figure_(figure), graph_(figure.graph_), scene_(scene), view_(view), purpose_(purpose),
          shape_(approximateAll(figure.shape_(128))), width_(scene.look.plain ? 1 : scene.look.lineWidth),
          window((scene.replay < 1 ? view.size.box() : view.clip).grown(width_ + 1)) {
        if (figure.style_ == Style::Filled && !scene.look.plain && !purpose.counting)
            bars_ = Bars::of(figure.attractor_, view);
        if (bars_)
            window = window.grown(bars_->reach());
        double largest = 0;
        for (const Branch& branch : graph_.states[0].branches)
            largest =
                std::max(largest, Parallelogram(graph_.maps[branch.map], graph_.states[0].bound).radius());
        tinting = {partColours(scene.look, figure.attractor_.maps.size()),
                   radiusWhenFitted(largest, figure.attractor_.bound, view.size)};
        if (graph_.maps.size() > tinting.colours.size()) // the holes take the colours
            tinting.colours.assign(graph_.maps.size(), textColourOf(scene.look));
    }

    /// False if it ran out of patience.
    bool draw(const Cover& cover, double radius, int levels, Picture& picture) {
        picture = {};
        picture.geometry().isAllHole = true; // until a piece of the figure is drawn
        picture_ = &picture;
        radius_ = radius;
        visits_ = 0;
        for (const Piece& piece : cover.pieces)
            visit(piece, std::min(scene_.depth.value_or(noDepthLimit) - piece.depth, levels), 1);
        return visits_ < mostVisits;
    }

    /// A piece that dwarfs the view is cut down to it exactly, before doubles get to see it.
    void drawOversized(const Descent::ExactPiece& large) {
        const ExactAffine map = view_.toPixels() * large.toWorld;
        std::vector<ExactPoint> corners = figure_.shape_(view_.camera.bits());
        std::ranges::transform(corners, corners.begin(), map);
        const Ink ink{colourOf(large.piece)};
        for (size_t i = 0; figure_.style_ == Style::Stroked && i < corners.size(); ++i) {
            ExactPoint from = corners[i], to = corners[(i + 1) % corners.size()];
            if (clipSegment(from, to, window))
                picture_->geometry().drawing.stroke(approximate(from), approximate(to), width_, ink, window);
        }
        if (figure_.style_ == Style::Filled)
            if (const auto cut = approximateAll(clipPolygon(corners, window)); std::abs(signedArea(cut)) > 0)
                picture_->geometry().drawing.fill(cut, ink, window, scene_.look.plain);
        note(large.piece);
    }

private:
    bool isHole(const Piece& piece) const { return graph_.states[piece.state].branches.empty(); }

    void note(const Piece& drawn) {
        picture_->depth = std::max(picture_->depth, drawn.depth);
        if (!isHole(drawn))
            picture_->geometry().isAllHole = false;
    }

    void visit(const Piece& piece, int levels, float weight) {
        if (++visits_ >= mostVisits)
            return;
        float childWeight = weight;
        if (levels <= 0 || isHole(piece))
            childWeight = 0;
        else if (piece.radius <= radius_)
            childWeight *= scene_.depth ? 0 : fadeAt(1 + std::log2(piece.radius / radius_), purpose_);
        if (childWeight < weight)
            stamp(piece, weight - childWeight);
        if (childWeight > 0)
            forEachChild(graph_, piece, window, &tinting,
                         [&](const Piece& child, const Branch&) { visit(child, levels - 1, childWeight); });
    }

    void stamp(const Piece& piece, float weight) {
        const Ink ink{colourOf(piece), weight};
        Drawing& drawing = picture_->geometry().drawing;
        note(piece);
        visits_ += shape_.size() / 4;
        corners_.resize(shape_.size());
        std::ranges::transform(shape_, corners_.begin(), piece.map);
        if (bars_)
            bars_->add(piece.map, ink, window, drawing);
        else if (figure_.style_ == Style::Filled)
            drawing.fill(corners_, ink, window, scene_.look.plain);
        else if (piece.radius <= pixelRadius)
            drawing.dot(boundOf(corners_).centre(), width_, ink);
        else
            for (size_t i = 0; i < corners_.size(); ++i)
                drawing.stroke(corners_[i], corners_[(i + 1) % corners_.size()], width_, ink, window);
    }

    Colour colourOf(const Piece& piece) const {
        constexpr size_t generations = 6;
        if (isHole(piece))
            return seriesColour(scene_.look, (piece.depth - 1) % generations, generations);
        return piece.depth == 0 ? inkOf(scene_.look) : tinting.of(piece);
    }

    const Copies& figure_;
    const Graph& graph_;
    const Scene& scene_;
    const View& view_;
    Purpose purpose_;
    std::vector<Point> shape_, corners_;
    double width_;
    std::optional<Bars> bars_;
    Picture* picture_ = nullptr;
    double radius_ = 0;
    size_t visits_ = 0;

public:
    Box window;
    Tinting tinting;
};

Copies::Copies(const System& system, Outline shape, Style style)
    : attractor_(system), shape_(std::move(shape)), style_(style), graph_(attractor_.graph),
      limit_(attractor_.graph, 0) {
    const Box reach = reachOf(attractor_, approximateAll(shape_(128)), 60);
    for (Graph::State& state : graph_.states)
        for (const Point corner : reach.grown(0.004 * reach.radius()).corners())
            state.bound.add(corner);
}

void Copies::addHoles(const std::function<ExactAffine(Bits)>& map) {
    graph_.states[0].branches.push_back({static_cast<int>(graph_.maps.size()), 1, 1});
    graph_.states.push_back({graph_.states[0].bound, {}});
    graph_.maps.push_back(approximate(map(128)));
    graph_.exactMaps = [map, others = graph_.exactMaps](Bits bits) {
        std::vector<ExactAffine> maps = others(bits);
        maps.push_back(map(bits));
        return maps;
    };
}

Box Copies::bound(const Scene& /*scene*/) {
    return attractor_.bound;
}

Picture Copies::draw(const Scene& scene, const View& view, Purpose purpose) {
    const int maxDepth = scene.depth.value_or(noDepthLimit);
    if (!descent_ || descent_->maxDepth() != maxDepth)
        descent_.emplace(graph_, 0, maxDepth);
    Pass pass(*this, scene, view, purpose);
    Cover cover = descent_->coverFor(view);
    refine(cover, graph_, {pass.window, 2 * view.size.box().radius(), 4000, maxDepth, &pass.tinting});
    cover.sortByAddress();

    const double autoRadius =
        (style_ == Style::Filled ? filledRadius : strokedRadius) * std::max(1.0, view.size.height / 2160.0);
    double radius =
        scene.depth || scene.look.plain ? pixelRadius : autoRadius * std::exp2(purpose.detailBias);
    Picture picture;
    bool coarser = cover.thinned;
    for (int levels = 400; !pass.draw(cover, radius, levels, picture); coarser = true) {
        radius *= 2;
        levels /= 3;
    }
    for (const Descent::ExactPiece& large : descent_->rungFor(view).oversized)
        pass.drawOversized(large);
    if (style_ == Style::Stroked)
        picture.geometry().drawing.replay(scene.replay);
    if (coarser)
        picture.notice = "Too many copies overlap in this view, so it is drawn coarser than asked.";
    picture.isDraft = purpose.detailBias > 0 && !scene.depth;
    picture.depth = scene.depth.value_or(picture.depth);
    return picture;
}

bool isHalvedTriangle(const System& system) {
    return system.maps.empty() && system.targetCount() == 3 && system.cornerCount() == 3 &&
           system.jump.value() == 0.5 && system.restriction == Restriction::None && system.allowed.empty();
}

Copies::Outline convexHullOf(const System& system) {
    if (isHalvedTriangle(system))
        return [system](Bits bits) { return cornersOf(system, bits); };
    const Attractor attractor(system);
    if (!attractor.isBounded)
        refuse("this mode starts from a shape that holds the figure, and this figure has no end; the chaos "
               "game can draw it");
    const double tolerance = 1e-9 * attractor.bound.radius();
    return [=](Bits bits) {
        const std::vector<ExactAffine> maps = mapsOf(system, bits);
        std::vector<ExactPoint> corners;
        for (const Point corner : convexHull(attractor.hull, tolerance)) {
            const auto holdsCorner = [&](const Affine& map) {
                return largestScale(map) < 1 && glm::distance(map(corner), corner) <= tolerance;
            };
            const auto holder = std::ranges::find_if(attractor.maps, holdsCorner);
            corners.push_back(holder == attractor.maps.end()
                                  ? exact(corner, bits)
                                  : maps[holder - attractor.maps.begin()].fixedPoint<ExactPoint>());
        }
        return corners;
    };
}

std::string powerText(const std::string& base, double value, int exponent) {
    return fmt::format("{}^{} = {}", base, exponent, magnitudeText(exponent * std::log10(value)));
}

} // namespace gasket

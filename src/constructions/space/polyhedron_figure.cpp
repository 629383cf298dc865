#include "constructions/space/polyhedron_figure.h"

#include "base/error.h"
#include "constructions/space/mesh.h"

namespace gasket {
namespace {

/// Following the zoom, no piece is more than this share of the picture's height in radius.
constexpr double finestShare = 1.0 / 44, finestRadius = 4;
/// Pieces with a smaller radius in pixels cannot be told from the limit, which is quicker to draw.
constexpr double unseenRadius = 0.8;
/// Copies that are only edges are this many times larger, or their lines would run together.
constexpr double edgedCoarseness = 3;
constexpr size_t mostHullCorners = 64;
/// An STL with no depth given has about this many copies.
constexpr double usualCopies = 8000;

/// A map that takes z = 0 to the face's plane, and z = 1 to a point within.
template <class T, class P>
Affine3Of<T> frameOf(const std::vector<P>& corners, const Face& face, const P& within) {
    const P& o = corners[face[0]];
    const P u = corners[face[1]] - o, v = corners[face[2]] - o, w = within - o;
    return {{u.x, v.x, w.x, o.x, u.y, v.y, w.y, o.y, u.z, v.z, w.z, o.z}};
}

/// Two faces share each edge, and go along it in opposite directions.
std::vector<std::array<int, 2>> edgesOf(const std::vector<Face>& faces) {
    std::vector<std::array<int, 2>> edges;
    for (const Face& face : faces)
        for (size_t i = 0; i < face.size(); ++i)
            if (const int next = face[(i + 1) % face.size()]; face[i] < next)
                edges.push_back({face[i], next});
    return edges;
}

} // namespace

PolyhedronFigure::Corners PolyhedronFigure::inBoxOf(const System& system, const std::vector<Point3>& points) {
    const Box3 box = AttractorOf<Space>(system).bound;
    // A flat figure's copies still need some thickness.
    const Point3 half =
        glm::max(box.size() / 2.0, 0.02 * box.radius() + 1e-9 * (1 + glm::length(box.centre())));
    return [=](Bits bits) {
        return mapped(points, [&](Point3 point) { return exact(box.centre() + half * point, bits); });
    };
}

PolyhedronFigure::Corners PolyhedronFigure::hullOf(const System& system) {
    const auto fixedPoints = [system](Bits bits) {
        return mapped(mapsOf<Space>(system, bits), &ExactAffine3::fixedPoint<ExactPoint3>);
    };
    const auto shrinksInPlace = [](const ExactAffine3& map) {
        return isScaling(approximate(map)) && map.at(0, 0) < 1;
    };
    if (size_t(system.targetCount()) <= mostHullCorners &&
        std::ranges::all_of(mapsOf<Space>(system, 64), shrinksInPlace) &&
        !facesOf(approximate(fixedPoints(64))).empty())
        return fixedPoints;
    const auto cube = Box3{Point3(-1), Point3(1)}.corners();
    return inBoxOf(system, {cube.begin(), cube.end()});
}

PolyhedronFigure::PolyhedronFigure(const System& system, const Corners& corners, Style style)
    : SolidSystem(system, 0), exactCorners_(corners), corners_(approximate(corners(128))),
      faces_(facesOf(corners_)), graph_(attractor_.graph) {
    for (const Face& face : faces_)
        motif_.planes.push_back(rowOf(frameOf<double>(corners_, face, meanOf(corners_)).inverse(), 2));
    if (style == Style::Edges)
        edges_ = edgesOf(faces_);
    for (const auto& [from, to] : edges_)
        motif_.edges.push_back({corners_[from], corners_[to]});
    motif_.box = boundOf(corners_);
    // The shape's copies may stand out from the figure, though less at each depth.
    constexpr int depthsTried = 12;
    std::vector<Point3> reached = attractor_.hull, latest = corners_;
    for (int depth = 0; depth < depthsTried; ++depth) {
        reached.insert(reached.end(), latest.begin(), latest.end());
        std::vector<Point3> images;
        for (const Branch& branch : graph_.states[0].branches)
            std::ranges::transform(latest, std::back_inserter(images), graph_.maps[branch.map]);
        latest = convexHull(images, 1e-6 * attractor_.bound.radius());
    }
    reached = convexHull(reached, 1e-6 * attractor_.bound.radius());
    ball_ = ballAround(reached);
    for (auto& state : graph_.states)
        for (const Point3 point : reached)
            state.bound.add(point);
    motifTree_ = Lazy<CopyTree>([attractor = attractor_, graph = graph_, motif = motif_] {
        return motifTreeOf(attractor, graph, motif);
    });
}

PolyhedronFigure::Planes PolyhedronFigure::exactPlanes(const ExactAffine3& toCamera, Bits bits) const {
    const std::vector<ExactPoint3> corners = exactCorners_(bits);
    Planes planes;
    for (const Face& face : faces_) {
        const ExactAffine3 back =
            (toCamera * frameOf<Real>(corners, face, exact(meanOf(corners_), bits))).inverse();
        const Real length = mpfr::hypot(mpfr::hypot(back.at(2, 0), back.at(2, 1)), back.at(2, 2));
        const auto entry = [&](int column) {
            return std::clamp((back.at(2, column) / length).toDouble(), -1e12, 1e12);
        };
        planes.emplace_back(entry(0), entry(1), entry(2), entry(3));
    }
    return planes;
}

std::vector<std::array<Point3, 2>> PolyhedronFigure::edgesNearView(const ExactAffine3& toCamera, Bits bits,
                                                                   double reach) const {
    const std::vector<ExactPoint3> corners = exactCorners_(bits);
    std::vector<std::array<Point3, 2>> segments;
    for (const auto& [first, last] : edges_) {
        const ExactPoint3 from = toCamera(corners[first]);
        const ExactPoint3 way = toCamera(corners[last]) - from;
        const Real length = mpfr::hypot(mpfr::hypot(way.x, way.y), way.z);
        const Real nearest = -(from.x * way.x + from.y * way.y + from.z * way.z) / length;
        const auto pointAt = [&](const Real& distance) {
            const Real share = std::clamp(distance, Real(0), length) / length;
            return approximate(
                ExactPoint3{from.x + way.x * share, from.y + way.y * share, from.z + way.z * share});
        };
        if (glm::length(pointAt(nearest)) < reach)
            segments.push_back({pointAt(nearest - reach), pointAt(nearest + reach)});
    }
    return segments;
}

Picture PolyhedronFigure::draw(const Scene& scene, const View& view, Purpose purpose) {
    const Lens lens = lensFor(scene, view, purpose.counting);
    const double finest =
        std::max(finestRadius, finestShare * view.size.height) * (edges_.empty() ? 1 : edgedCoarseness);
    const double rodRadius = scene.look.plain ? 0.5 : scene.look.lineWidth / 2;
    const auto depthFor = [&](double radius) {
        const double doublings = std::log2(graph_.states[0].bound.radius() / radius) + view.log2Scale();
        return static_cast<int>(
            std::clamp(std::ceil(doublings / -std::log2(std::clamp(largestScale_, 1e-3, 0.99))),
                       graph_.outward ? -1e9 : 1.0, 1e9));
    };
    Picture picture{.depth = scene.depth.value_or(depthFor(finest))};
    const double copies = std::pow(static_cast<double>(graph_.typicalBranches().size()), picture.depth);
    if (pilesUp_ && copies > 1000)
        picture.notice = pileNotice;
    if (picture.depth > depthFor(unseenRadius) && scene.depth) {
        picture.body = limit(scene, view, lens);
        return picture;
    }
    const int depth = scene.depth.value_or(noDepthLimit);
    if (!descent_ || descent_->maxDepth() != depth)
        descent_.emplace(graph_, 0, depth);

    const double smallest = scene.depth ? unseenRadius : finest;
    const auto asMotif = [=, motif = motif_](auto& canvas, const PieceOf<SpaceAffine>& piece, Colour colour,
                                             bool mustFinish) {
        const bool isFinished = mustFinish || piece.depth >= depth || piece.radius <= smallest;
        if (isFinished)
            addMotif(canvas, motif, piece.map, rodRadius, colour);
        return isFinished;
    };
    const auto asMotifOrWholePiece = [=](RayScene& rays, const PieceOf<SpaceAffine>& piece, Colour colour,
                                         bool mustFinish) {
        return asMotif(rays, piece, colour, mustFinish) ||
               (!piece.isWhole &&
                rays.addPiece(piece.map, piece.state,
                              depth < noDepthLimit ? depth - piece.depth : noDepthLimit, colour));
    };
    const auto filling = [=, tree = motifTree_, hasEdges = !edges_.empty()] {
        return RayScene::Filling{tree.shared(), smallest, hasEdges ? rodRadius : 0};
    };
    const Solid pieces =
        nearToFar(*descent_, scene, view, lens, {smallest, asMotif, asMotifOrWholePiece, filling});

    std::vector<std::pair<Planes, Colour>> large;
    std::vector<std::pair<std::array<Point3, 2>, Colour>> longEdges;
    const std::vector<Colour> colours = partColours(scene.look, graph_.maps.size());
    const double reach = 2 * lens.frustumOf(view.size.box()).radius();
    for (const auto& each : descent_->rungFor(view).oversized) {
        const ExactAffine3 toCamera = view.toCamera() * each.toWorld;
        const Colour colour = each.piece.isWhole ? inkOf(scene.look) : colours[each.piece.lastMap];
        if (edges_.empty())
            large.emplace_back(exactPlanes(toCamera, view.camera.bits()), colour);
        for (const std::array<Point3, 2>& edge : edgesNearView(toCamera, view.camera.bits(), reach))
            longEdges.emplace_back(edge, colour);
    }
    const auto withLarge = [&](auto drawPieces) {
        return [=](auto& canvas) {
            for (const auto& [planes, colour] : large)
                canvas.addConvex(planes, canvas.frustum(), colour);
            for (const auto& [ends, colour] : longEdges)
                canvas.addRod(ends[0], ends[1], rodRadius, colour);
            drawPieces(canvas);
        };
    };
    picture.body = Solid{lens, withLarge(pieces.rasterise), withLarge(pieces.list),
                         pieces.mayShow || !large.empty() || !longEdges.empty()};
    return picture;
}

std::vector<Triangle> PolyhedronFigure::surface(const Scene& scene) {
    const auto branching = static_cast<double>(std::max<size_t>(2, graph_.typicalBranches().size()));
    const int depth = scene.depth.value_or(
        std::max(1, static_cast<int>(std::log(usualCopies) / std::log(branching) + 1e-9)));
    size_t trianglesEach = 0;
    for (const Face& face : faces_)
        trianglesEach += face.size() - 2;

    std::vector<std::pair<Affine3, int>> copies{{{}, 0}};
    for (int level = 0; level < depth; ++level) {
        std::vector<std::pair<Affine3, int>> next;
        for (const auto& [map, state] : copies)
            for (const Branch& branch : graph_.states[state].branches) {
                next.emplace_back(map * graph_.maps[branch.map], branch.next);
                checkTriangles(next.size() * trianglesEach, level + 1);
            }
        copies = std::move(next);
    }
    return joinedSurface(corners_, faces_, mapped(copies, &std::pair<Affine3, int>::first));
}

} // namespace gasket

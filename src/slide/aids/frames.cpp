// The maps, shown by what they do to a frame round the figure, and the numbers of the corners.

#include "constructions/list.h"
#include "figures/ifs/system.h"
#include "slide/aids.h"
#include "slide/slide_keys.h"

namespace gasket {
namespace {

/// The system's maps. A map of the plane is given zeros for z.
std::vector<ExactAffine3> mapsInSpace(const System& system, Bits bits) {
    if (system.isInSpace())
        return mapsOf<Space>(system, bits);
    const Real zero(0, bits);
    return mapped(ownMapsOf(system, bits), [&](const std::pair<size_t, ExactAffine>& own) {
        const ExactAffine& m = own.second;
        return ExactAffine3{{m.a, m.b, zero, m.e, m.c, m.d, zero, m.f, zero, zero, zero, zero}};
    });
}

Box3 frameOf(const Stage& stage) {
    if (SelfSimilar* copies = stage.figure.copies(); copies != nullptr && stage.projector.view().camera.space)
        return boundOf(approximate(copies->hullOf({}, 64)));
    const Box bound = stage.figure.frame(stage.scene);
    // A figure that lies on a line still gets a frame.
    const Point half = glm::max(bound.size() / 2.0, 0.05 * bound.radius());
    return {{bound.centre() - half, 0}, {bound.centre() + half, 0}};
}

using Edge = std::array<Point3, 2>;

std::vector<Edge> edgesOf(const Box3& frame) {
    const std::array corners = frame.corners();
    std::vector<Edge> edges;
    for (size_t i = 0; i < 4; ++i) {
        edges.push_back({corners[i], corners[(i + 1) % 4]});
        if (frame.size().z == 0)
            continue;
        edges.push_back({corners[4 + i], corners[4 + (i + 1) % 4]});
        edges.push_back({corners[i], corners[4 + i]});
    }
    return edges;
}

/// An F in the front's top left corner. No turn or mirror leaves that letter as it was.
std::vector<Edge> letterIn(const Box3& frame) {
    const double height = 0.2 * std::min(frame.size().x, frame.size().y);
    const Point3 corner(frame.low.x + 0.35 * height, frame.high.y - 0.35 * height, frame.high.z);
    const auto at = [&](double right, double down) { return corner + height * Point3(right, -down, 0); };
    return {{at(0, 0), at(0, 1)}, {at(0, 0), at(0.62, 0)}, {at(0, 0.45), at(0.45, 0.45)}};
}

void drawFrame(const Stage& stage, const Box3& frame, const ExactAffine3& map, double width, Paint paint) {
    const Bits bits = stage.projector.bits();
    for (const std::vector<Edge>& edges : {edgesOf(frame), letterIn(frame)})
        for (const auto& [from, to] : edges)
            stage.line(map(exact(from, bits)), map(exact(to, bits)), width, paint);
}

/// The figure's corners or its mirrors' centres, or else the points that its maps hold still.
std::vector<ExactPoint3> numberedPointsOf(const Stage& stage) {
    const Bits bits = stage.projector.bits();
    if (const std::optional<System> system = systemOf(stage.scene)) {
        const auto fixedPointOf = [](const ExactAffine3& map) { return map.fixedPoint<ExactPoint3>(); };
        return system->hasCorners() ? targets3Of(*system, bits)
                                    : mapped(mapsInSpace(*system, bits), fixedPointOf);
    }
    // The maps are not affine.
    std::vector<ExactPoint3> points;
    for (const std::vector<Number>& mirror : stage.scene.system.curves.mirrors)
        points.push_back({mirror[0].real(bits), mirror[1].real(bits), Real(0)});
    if (points.empty())
        points = stage.figure.copies()->fixedPointsOf({}, bits);
    points.resize(std::min(points.size(), stage.figure.copies()->mapCount()));
    return points;
}

/// A few points do not yet show the polygon that they fall in.
void drawSides(const Stage& stage, std::span<const ExactPoint3> corners) {
    for (size_t i = 0; i < corners.size(); ++i)
        stage.line(corners[i], corners[(i + 1) % corners.size()], 0.04 * stage.unit, {stage.shade(0.25F)});
}

} // namespace

void drawFrames(const Stage& stage) {
    const Box3 frame = frameOf(stage);
    const Bits bits = stage.projector.bits();
    drawFrame(stage, frame, exact(Affine3(), bits), 0.045 * stage.unit, {stage.shade(0.55F)});
    const std::vector<ExactAffine3> maps = mapsInSpace(systemOf(stage.scene).value_or(System()), bits);
    for (size_t i = 0; i < maps.size(); ++i)
        drawFrame(stage, frame, maps[i], 0.085 * stage.unit, {stage.colourOf(i, maps.size())});
}

void drawNumbers(const Stage& stage) {
    const std::vector<ExactPoint3> points = numberedPointsOf(stage);
    const ExactPoint3 middle = exact(frameOf(stage).centre(), stage.projector.bits());
    if (isPlayedByHand(stage.scene) && stage.scene.system.hasCorners() && !stage.scene.show.figure)
        drawSides(stage, std::span(points).first(stage.scene.system.cornerCount()));
    std::vector<Point> taken;
    for (size_t i = 0; i < points.size(); ++i) {
        const std::optional<Point> at = stage.projector.pixelOf(points[i]);
        if (!at)
            continue;
        // Beside its point, on the side away from the figure, and further if another is there.
        const std::vector<Point> inwards = stage.projector.segment(points[i], middle);
        const bool hasSide = !inwards.empty() && glm::distance(inwards[0], inwards[1]) > 1;
        const Point outwards = hasSide ? glm::normalize(inwards[0] - inwards[1]) : Point(0, 1);
        Point badge = *at + 0.95 * stage.unit * outwards;
        const auto isInTheWay = [&](Point other) { return glm::distance(other, badge) < stage.unit; };
        for (int tries = 0; tries < 3 && std::ranges::any_of(taken, isInTheWay); ++tries)
            badge += 1.1 * stage.unit * Point(-outwards.y, outwards.x);
        taken.push_back(badge);
        const Colour colour = stage.colourOf(i, points.size());
        stage.overlay.line(*at, badge, 0.05 * stage.unit, {colour});
        stage.overlay.disc(*at, 0.12 * stage.unit, {colour});
        drawBadge(stage, badge, i + 1, colour);
    }
}

} // namespace gasket

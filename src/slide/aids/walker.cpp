// One walker: its die, its last jump, and its trail.

#include "base/text.h"
#include "constructions/chaos/chaos.h"
#include "constructions/chaos/classic_game.h"
#include "slide/aids.h"

#include <fmt/format.h>

namespace gasket {
namespace {

void drawDie(const Stage& stage, const Box& die, size_t face, Colour colour) {
    const double side = die.size().x;
    stage.overlay.add(Plate{.box = die, .rounding = side / 6, .paint = {colour}});
    const Paint ink{inkOn(colour)};
    if (face > 6)
        return stage.overlay.write(writingAt(
            die.centre(), Point(0.5), paragraphOf(std::to_string(face), {.cut = Cut::Bold}), side / 2, ink));
    const auto pip = [&](Point at) { stage.overlay.disc(die.centre() + side / 4 * at, side / 11, ink); };
    if (face % 2 == 1)
        pip({0, 0});
    constexpr std::array<Point, 3> pairs{{{1, 1}, {1, -1}, {1, 0}}};
    for (size_t i = 0; i < face / 2; ++i) {
        pip(pairs[i]);
        pip(-pairs[i]);
    }
}

class Walk {
public:
    explicit Walk(const Stage& stage)
        : stage_(stage), attractor_(stage.scene.system),
          moves_(playClassicGame(stage.scene, attractor_, pointsByHand(stage.scene).value_or(1))) {}

    void drawPoints() const {
        const double radius =
            std::max(1.0, pointWidth(stage_.scene, stage_.projector.view(), {}, std::ssize(moves_)) / 2);
        const Affine toPixels = approximate(stage_.projector.view().toPixels());
        for (const Move& move : moves_)
            if (const Point at = toPixels(move.point); stage_.size().box().contains(at))
                stage_.overlay.disc(at, radius, {colourOf(move)});
    }

    void drawTrail() const {
        constexpr size_t longestTrail = 12; // more numbers than this crowd each other
        const size_t first = moves_.size() - std::min(moves_.size(), longestTrail + 1);
        for (size_t i = first + 1; i + 1 < moves_.size(); ++i)
            line(moves_[i - 1].point, moves_[i].point, 0.045, {stage_.textColour(), 0.45F});
        for (size_t i = first; i < moves_.size(); ++i) {
            const std::optional<Point> at = pixelOf(moves_[i].point);
            if (!at)
                continue;
            stage_.overlay.disc(*at, 0.17 * stage_.unit, {colourOf(moves_[i])});
            const double reach = (i + 1 == moves_.size() ? 0.85 : 0.55) * stage_.unit;
            const Writing number =
                writingAt(*at + reach * awayFromTrail(i, *at), Point(0.5), paragraphOf(std::to_string(i)),
                          0.62 * stage_.unit, {stage_.textColour()});
            stage_.overlay.writeOn(stage_.background(), {0.1, -0.2}, number);
        }
    }

    void drawJump() const {
        const Move& last = moves_.back();
        if (last.corner) {
            const Point from = moves_[moves_.size() - 2].point;
            if (stage_.scene.system.hasCorners())
                line(from, gameCorners(stage_.scene, attractor_)[*last.corner], 0.06,
                     {colourOf(last), 0.85F});
            line(from, last.point, 0.11, {stage_.textColour()});
        }
        if (const std::optional<Point> at = pixelOf(last.point))
            stage_.overlay.ring(*at, 0.36 * stage_.unit, 0.08 * stage_.unit, {stage_.textColour()});
    }

    void drawRoll() const {
        const Move& last = moves_.back();
        if (!last.corner)
            return;
        const double side = 2.2 * stage_.unit, margin = stage_.unit;
        const Point corner(stage_.room.low.x + margin, stage_.room.high.y - margin / 2);
        drawDie(stage_, {corner - Point(0, side), corner + Point(side, 0)}, last.face, colourOf(last));
        const std::string words =
            fmt::format("Roll {}: {} {}", grouped(std::ssize(moves_) - 1),
                        stage_.scene.system.hasCorners() ? "corner" : "map", *last.corner + 1);
        stage_.overlay.writeOn(stage_.background(), {0.1, 0},
                               writingAt(corner - Point(0, side + margin / 6), {0, 1}, paragraphOf(words),
                                         0.75 * stage_.unit, {stage_.textColour()}));
    }

private:
    Colour colourOf(const Move& move) const {
        return move.corner ? stage_.colourOf(*move.corner, attractor_.maps.size()) : stage_.textColour();
    }

    ExactPoint3 exactOf(Point point) const { return exact(Point3(point, 0), stage_.projector.bits()); }
    std::optional<Point> pixelOf(Point point) const { return stage_.projector.pixelOf(exactOf(point)); }

    void line(Point from, Point to, double units, Paint paint) const {
        stage_.line(exactOf(from), exactOf(to), units * stage_.unit, paint);
    }

    /// A direction in which no line leaves a point of the trail.
    Point awayFromTrail(size_t index, Point at) const {
        Point sum(0), along(1, 0);
        for (const size_t neighbour : {index - 1, index + 1}) {
            const std::optional<Point> other =
                neighbour < moves_.size() ? pixelOf(moves_[neighbour].point) : std::nullopt;
            if (!other || *other == at)
                continue;
            along = glm::normalize(at - *other);
            sum += along;
        }
        // The line of the last jump goes straight on, to its corner.
        const bool isStraight = glm::length(sum) < 0.3 || index + 1 == moves_.size();
        return isStraight ? Point(-along.y, along.x) : glm::normalize(sum);
    }

    const Stage& stage_;
    Attractor attractor_;
    std::vector<Move> moves_;
};

} // namespace

void drawWalker(const Stage& stage) {
    const Walk walk(stage);
    if (stage.scene.show.figure)
        walk.drawPoints();
    if (!stage.scene.show.rolls)
        return;
    walk.drawJump();
    walk.drawTrail();
    walk.drawRoll();
}

} // namespace gasket

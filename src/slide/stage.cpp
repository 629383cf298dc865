#include "slide/stage.h"

#include "constructions/list.h"
#include "figures/editing/handles.h"

namespace gasket {

void Stage::line(const ExactPoint3& from, const ExactPoint3& to, double width, Paint paint) const {
    if (std::vector<Point> ends = projector.segment(from, to); !ends.empty())
        overlay.add(Polyline{std::move(ends), width, paint});
}

void Stage::report(const std::string& words, Side side) const {
    const bool isLeft = side == Side::Left;
    const Point corner(isLeft ? room.low.x + unit : room.high.x - unit, room.high.y - unit / 2);
    overlay.writeOn(background(), {0.3, 0.1},
                    writingAt(corner, {isLeft ? 0 : 1, 1},
                              paragraphOf(words, {.isCentred = false, .leading = 1.1}), 0.85 * unit,
                              {textColour()}));
}

Colour Stage::colourOf(size_t part, size_t count) const {
    const bool hasColouredPieces =
        scene.look.colouring == Colouring::Corner && !hasNeed(scene, Need::Flame | Need::OneColour);
    return hasColouredPieces ? partColours(scene.look, count)[part] : handleColour(scene.look, part, count);
}

Projector projectorOf(const Scene& scene, const View& view) {
    const bool isXray = scene.look.xray && hasNeed(scene, Need::Points);
    return {view, scene.look.perspective && !isXray};
}

Colour inkOn(Colour backing) {
    return Colour(contrastRatio(backing, Colour(0)) > contrastRatio(backing, Colour(1)) ? 0 : 1);
}

void drawBadge(const Stage& stage, Point centre, size_t number, Colour colour) {
    const double radius = 0.52 * stage.unit;
    stage.overlay.disc(centre, radius + 0.07 * stage.unit, {stage.background()});
    stage.overlay.disc(centre, radius, {colour});
    const double height = (number < 10 ? 0.86 : number < 100 ? 0.72 : 0.5) * stage.unit;
    stage.overlay.write(writingAt(centre, Point(0.5), paragraphOf(std::to_string(number), {.cut = Cut::Bold}),
                                  height, {inkOn(colour)}));
}

} // namespace gasket

#include "slide/columns.h"

namespace gasket {

constexpr double figureShare = 0.56; // of a wide picture, when words or a plot stand beside it
/// The shares of a wide picture, from its top, that usually lie between its headline and its caption.
constexpr double roomTop = 0.12, roomFoot = 0.92;

Side figureSideOf(const Scene& scene) {
    if (scene.look.plain || !scene.panes.empty())
        return Side::Middle;
    return scene.side == Side::Middle && (scene.show.plot || scene.show.maps) ? Side::Left : scene.side;
}

Columns::Columns(const Scene& scene, Size size) : Columns(scene, size, roomOf(scene, size)) {}

Columns::Columns(const Scene& scene, Size size, const Box& room)
    : page_(withinMargins(scene, size)), figure_{room}, words_{room}, fitted_(room) {
    const Side side = figureSideOf(scene);
    const double margin = 0.6 * textUnit(size);
    if (side == Side::Left)
        figure_.right = words_.left = figureShare;
    if (side == Side::Right)
        figure_.left = words_.right = 1 - figureShare;
    isStacked_ = side != Side::Middle && isTall(size);
    if (isStacked_) {
        figure_.room.low.y = words_.room.high.y = room.centre().y;
        fitted_ = figure_.room;
    } else if (side != Side::Middle) {
        for (Column* column : {&figure_, &words_}) {
            column->room.low.x = glm::mix(page_.low.x, page_.high.x, column->left);
            column->room.high.x = glm::mix(page_.low.x, page_.high.x, column->right);
        }
        fitted_.low.x = std::max(figure_.room.low.x, margin);
        fitted_.high.x = std::min(figure_.room.high.x, size.width - margin);
    }
    if (scene.show.numbers && !scene.look.plain)
        fitted_ = fitted_.grown(-margin);
}

const Columns::Column& Columns::columnOf(ScreenPlace place) const {
    const double across = std::clamp(place.share.x, 0.0, 1.0);
    return across >= words_.left && across <= words_.right ? words_ : figure_;
}

Point Columns::pixelOf(ScreenPlace place) const {
    if (!isStacked_)
        return page_.low + Point(place.share.x, 1 - place.share.y) * page_.size();
    const Column& column = columnOf(place);
    const Point within((place.share.x - column.left) / (column.right - column.left),
                       (roomFoot - place.share.y) / (roomFoot - roomTop));
    return column.room.low + within * column.room.size();
}

ScreenPlace Columns::placeAt(Point pixel) const {
    Point share = Point(pixel.x - page_.low.x, page_.high.y - pixel.y) / page_.size();
    if (isStacked_) {
        const Column& column = pixel.y < words_.room.high.y ? words_ : figure_;
        const Point within = (pixel - column.room.low) / column.room.size();
        constexpr double inset = 0.005; // or rounding could take it to the other column
        share = {glm::mix(column.left, column.right, std::clamp(within.x, inset, 1 - inset)),
                 glm::mix(roomFoot, roomTop, within.y)};
    }
    return {glm::round(1000.0 * glm::clamp(share, 0.0, 1.0)) / 1000.0};
}

double Columns::widthOf(double share, const Anchor& anchor) const {
    const auto* place = std::get_if<ScreenPlace>(&anchor);
    if (!isStacked_ || place == nullptr)
        return share * page_.size().x;
    const Column& column = columnOf(*place);
    return std::min(share / (column.right - column.left), std::max(share, Mark().width)) * page_.size().x;
}

} // namespace gasket

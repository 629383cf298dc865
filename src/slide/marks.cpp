#include "slide/marks.h"

#include "figures/ifs/address.h"
#include "figures/picture/inks.h"
#include "image/decoding.h"

namespace gasket {
namespace {

/// Words stay whole in the room for as long as their anchor is in it, and then leave along with it.
Point shiftInto(const Box& room, const Box& words, Point anchor) {
    const Point shift = glm::max(room.low - words.low, 0.0) + glm::min(room.high - words.high, 0.0);
    const Point beyond = glm::max(glm::max(room.low - anchor, anchor - room.high), 0.0);
    // By the time that the anchor is as far outside as the words are large, they are in their usual place.
    const Point easing = glm::max(1.0 - beyond / glm::max(words.size(), 1.0), 0.0);
    return easing * shift;
}

/// Draws one mark. Its measures are in text units, times its own size.
class MarkDrawer {
public:
    MarkDrawer(const Stage& stage, const MarkSheet& sheet, size_t index, std::vector<Grip>& grips)
        : stage_(stage), sheet_(sheet), mark_(sheet.marks[index]), index_(index), grips_(grips),
          unit_(stage.unit * mark_.size) {}

    void draw() const {
        switch (mark_.kind) {
        case Mark::Kind::Text:
            return drawText();
        case Mark::Kind::Ring:
            return drawRing();
        case Mark::Kind::Arrow:
            return drawArrow();
        case Mark::Kind::Piece:
            return drawPiece();
        case Mark::Kind::Picture:
            return drawBitmap();
        }
    }

private:
    ExactPoint3 exactOf(const Place& place) const { return exactPoint3Of(place, stage_.projector.bits()); }

    std::optional<Point> anchor() const {
        if (const auto* place = std::get_if<Place>(&mark_.at))
            return stage_.projector.pixelOf(*place);
        return sheet_.columns.pixelOf(std::get<ScreenPlace>(mark_.at));
    }

    void grip(Grip::Part part, std::vector<Point> outline) const {
        if (std::holds_alternative<Place>(mark_.at))
            for (Point& point : outline)
                point += sheet_.corner;
        grips_.push_back({index_, part, std::move(outline)});
    }

    /// A stroke keeps its weight when the mark is made larger, or nearly.
    double strokeWidth() const { return 0.11 * stage_.unit * std::sqrt(mark_.size); }

    void drawText() const {
        const std::optional<Point> at = anchor();
        if (!at || !stage_.scene.words.isShown)
            return;
        const bool isCentred = mark_.align == Mark::Align::Centre;
        const TextStyle style{.width = sheet_.columns.widthOf(mark_.width, mark_.at) * emsPerHeight / unit_,
                              .isCentred = isCentred,
                              .leading = 1.15};
        const std::shared_ptr<const Paragraph> paragraph = paragraphOf(mark_.text, style);
        const bool isInPane = !std::holds_alternative<ScreenPlace>(mark_.at) && stage_.size() != sheet_.size;
        const Box room = (isInPane ? stage_.size().box() : sheet_.columns.page()).grown(-0.25 * stage_.unit);
        const double fitting = room.size().x * emsPerHeight / std::max(1e-9, paragraph->size.x);
        Writing writing =
            writingAt(*at + mark_.offset * double(sheet_.size.height), {isCentred ? 0.5 : 0, 0.5}, paragraph,
                      std::clamp(fitting, 0.1 * unit_, unit_), paint_);
        writing.corner += shiftInto(room, writing.box(), *at);
        stage_.overlay.writeAlwaysOn(stage_.background(), {0.12, -0.08}, writing);
        const std::array corners = writing.box().corners();
        grip(Grip::Part::Whole, {corners.begin(), corners.end()});
    }

    void drawBitmap() const {
        const std::optional<Point> at = anchor();
        if (!at)
            return;
        Sprites picture{smallBitmapOf(mark_.file)};
        const Point size =
            sheet_.columns.widthOf(mark_.width, mark_.at) * Point(1, 1 / picture.bitmap->size.aspect());
        const Box box{*at - size / 2.0, *at + size / 2.0};
        picture.add({.toPixels = {size.x, 0, 0, size.y, box.low.x, box.low.y}, .opacity = paint_.opacity},
                    sheet_.size.box());
        stage_.overlay.add(std::move(picture));
        const std::array corners = box.corners();
        grip(Grip::Part::Whole, {corners.begin(), corners.end()});
    }

    void drawRing() const {
        const std::optional<Point> at = anchor();
        if (!at)
            return;
        const double radius = 0.62 * unit_;
        stage_.overlay.add(
            Ring{.centre = *at, .radius = radius, .width = strokeWidth(), .paint = paint_, .halo = halo_});
        const std::array corners = Box::around(*at, radius).corners();
        grip(Grip::Part::Whole, {corners.begin(), corners.end()});
    }

    std::vector<Point> arrowLine() const {
        if (const auto* tail = std::get_if<Place>(&mark_.at)) {
            const std::optional<Point> from = anchor(), to = stage_.projector.pixelOf(mark_.to);
            return from && to ? std::vector{*from, *to}
                              : stage_.projector.segment(exactOf(*tail), exactOf(mark_.to));
        }
        std::vector<Point> line = stage_.projector.segment(
            sheet_.columns.pixelOf(std::get<ScreenPlace>(mark_.at)) - sheet_.corner, exactOf(mark_.to));
        for (Point& end : line)
            end += sheet_.corner;
        return line;
    }

    /// If its head is far out of view, it is drawn where the line was cut, which is out of view too.
    void drawArrow() const {
        const std::vector<Point> line = arrowLine();
        if (line.empty())
            return;
        const Point tail = line[0], tip = line[1];
        grip(Grip::Part::Whole, line);
        grip(Grip::Part::Tail, {tail});
        grip(Grip::Part::Head, {tip});
        const double length = glm::distance(tail, tip);
        if (length < 1)
            return;
        const double headLength = std::min(5.5 * strokeWidth(), length);
        stage_.overlay.add(Arrow{.tail = tail,
                                 .tip = tip,
                                 .width = strokeWidth(),
                                 .head = {headLength, 0.38 * headLength},
                                 .paint = paint_,
                                 .halo = halo_});
    }

    void drawPiece() const {
        SelfSimilar* copies = stage_.figure.copies();
        if (copies == nullptr)
            return;
        const std::vector<Point> outline = stage_.projector.silhouette(
            copies->hullOf(addressFrom(mark_.address, copies->mapCount()), stage_.projector.bits()));
        if (outline.empty())
            return;
        stage_.overlay.add(Area{outline, {paint_.colour, 0.26F * paint_.opacity}});
        stage_.overlay.outline(outline, 0.8 * strokeWidth(), paint_);
        grip(Grip::Part::Whole, outline);
    }

    const Stage& stage_;
    const MarkSheet& sheet_;
    const Mark& mark_;
    size_t index_;
    std::vector<Grip>& grips_;
    double unit_;
    Paint paint_{colourOf(mark_, stage_.scene.look), static_cast<float>(mark_.opacity)};
    Halo halo_{strokeWidth() / 2, {stage_.background(), 0.7F * paint_.opacity}};
};

} // namespace

void drawMarks(const Stage& stage, const MarkSheet& sheet, MarkLayer layer, std::vector<Grip>& grips) {
    for (size_t i = 0; i < sheet.marks.size(); ++i)
        if (std::holds_alternative<ScreenPlace>(sheet.marks[i].at) == (layer == MarkLayer::Screen))
            MarkDrawer(stage, sheet, i, grips).draw();
}

Colour colourOf(const Mark& mark, const Look& look) {
    return mark.colour.value_or(textColourOf(look));
}

} // namespace gasket

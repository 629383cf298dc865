#include "ui/canvas/mark_editor.h"

#include "base/error.h"
#include "figures/ifs/address.h"
#include "math/polygon.h"
#include "ui/state/actions.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/text_boxes.h"
#include "ui/toolkit/widgets.h"

namespace gasket {
namespace {

// In the overlay's units.
constexpr double gripReach = 9, snapReach = 12, leastDrag = 3;

double distanceTo(const Grip& grip, Point pixel) {
    const std::vector<Point>& outline = grip.outline;
    if (outline.size() > 2 && isInside(pixel, outline))
        return 0;
    double nearest = endless;
    for (size_t i = 0; i < outline.size(); ++i) {
        const Point from = outline[i], along = outline[(i + 1) % outline.size()] - from;
        const double share =
            std::clamp(glm::dot(pixel - from, along) / std::max(1e-9, glm::dot(along, along)), 0.0, 1.0);
        nearest = std::min(nearest, glm::distance(pixel, from + share * along));
    }
    return nearest;
}

Point roundedShare(Point share) {
    return glm::round(1000.0 * share) / 1000.0;
}

} // namespace

void MarkEditor::placeInMiddle() {
    if (const std::optional<Mark::Kind> kind = editor_.tool)
        place(*kind, editor_.canvasSize.box().centre());
}

double MarkEditor::pixels(double length) const {
    return units(length) * editor_.canvasSize.height / canvas_.size().y;
}

Point MarkEditor::pixelOf(Point screen) const {
    return Point(screen.x - canvas_.low.x, canvas_.high.y - screen.y) *
           (editor_.canvasSize.height / canvas_.size().y);
}

Point MarkEditor::screenOf(Point pixel) const {
    return Point(canvas_.low.x, canvas_.high.y) +
           pixel * Point(1, -1) * (canvas_.size().y / editor_.canvasSize.height);
}

Box MarkEditor::paneNear(Point pixel) const {
    return std::ranges::min(paneFrames(editor_.scene(), editor_.canvasSize), {},
                            [&](const Box& frame) { return frame.distanceTo(pixel); });
}

/// The smallest grip at the pixel, so that an arrow's end wins over its shaft, and a label over the piece
/// that it lies in.
const Grip* MarkEditor::gripAt(Point pixel) const {
    const Grip* found = nullptr;
    for (const Grip& grip : editor_.shown().grips)
        if (grip.mark < editor_.scene().marks.size() && distanceTo(grip, pixel) <= pixels(gripReach) &&
            (found == nullptr || boundOf(grip.outline).radius() <= boundOf(found->outline).radius()))
            found = &grip;
    return found;
}

std::optional<Box> MarkEditor::boxOf(const Words& words) const {
    if (const auto* mark = std::get_if<size_t>(&words)) {
        const std::vector<Grip>& grips = editor_.shown().grips;
        const auto grip = std::ranges::find(grips, *mark, &Grip::mark);
        return grip == grips.end() ? std::nullopt : std::optional(boundOf(grip->outline));
    }
    const std::optional<Writing> title =
        (words == Words(&Scene::headline) ? headlineOf : captionOf)(editor_.scene(), editor_.canvasSize);
    return title ? std::optional(title->box()) : std::nullopt;
}

MarkEditor::Drag MarkEditor::dragFrom(Point pixel, const Mark& mark, Grip::Part part) const {
    return {.pinning = Pinning(editor_),
            .before = mark,
            .part = part,
            .start = pixel,
            .corner = paneNear(pixel).low};
}

Place MarkEditor::pinned(Drag& drag, Point pixel) const {
    drag.snap =
        ImGui::GetIO().KeyAlt ? nullptr : drag.pinning.snapNear(pixel - drag.corner, pixels(snapReach));
    return drag.snap != nullptr ? drag.pinning.placeOf(*drag.snap)
                                : drag.pinning.placeAt(pixel - drag.corner);
}

void MarkEditor::place(Mark::Kind kind, Point pixel) {
    editor_.tool.reset();
    editor_.document.settle();
    const Box pane = paneNear(pixel);
    const Grip::Part part = kind == Mark::Kind::Arrow ? Grip::Part::Head : Grip::Part::Whole;
    Drag drag = dragFrom(pixel, {.kind = kind}, part);
    Mark& mark = drag.before;
    if (kind == Mark::Kind::Piece) {
        const std::optional<std::string> address = drag.pinning.pieceAt(pixel - pane.low, std::nullopt);
        if (!address)
            refuse("there is no piece of the figure to light here");
        mark.address = *address;
    } else {
        mark.at = pinned(drag, pixel);
    }
    if (kind == Mark::Kind::Arrow)
        mark.to = std::get<Place>(mark.at);
    if (kind == Mark::Kind::Text && drag.snap != nullptr) { // beside the point, and away from the middle
        const Point outwards = drag.snap->pixel - pane.size() / 2.0 + Point(0, 1e-6);
        mark.offset = roundedShare(glm::normalize(outwards) * 0.9 * textUnit(editor_.canvasSize) /
                                   double(editor_.canvasSize.height));
    }
    editor_.editCanvas([&](Scene& scene) { scene.marks.push_back(mark); });
    editor_.mark = editor_.scene().marks.size() - 1;
    drag_.emplace(std::move(drag));
}

Mark MarkEditor::dragged(Drag& drag, Point pixel) const {
    Mark mark = drag.before;
    const Point moved = pixel - drag.start, size = editor_.canvasSize.box().high;
    const auto shifted = [&](const Place& place) {
        const std::optional<Point> was = drag.pinning.pixelOf(place);
        return was ? pinned(drag, *was + drag.corner + moved) : place;
    };
    if (mark.kind == Mark::Kind::Piece) {
        const size_t depth = addressFrom(mark.address, editor_.figure().copies()->mapCount()).size();
        mark.address = drag.pinning.pieceAt(pixel - drag.corner, depth).value_or(mark.address);
        return mark;
    }
    if (mark.kind == Mark::Kind::Arrow && drag.part != Grip::Part::Tail)
        mark.to = shifted(mark.to);
    if (drag.part == Grip::Part::Head)
        return mark;

    // A label keeps its point while it is moved about near it.
    constexpr double longestOffset = 0.1;
    const Point offset = roundedShare(mark.offset + moved / size.y);
    if (auto* screen = std::get_if<ScreenPlace>(&mark.at)) {
        const Columns columns(editor_.scene(), editor_.canvasSize);
        *screen = columns.placeAt(columns.pixelOf(*screen) + moved);
    } else if (mark.offset != Point(0) && glm::length(offset) < longestOffset) {
        mark.offset = offset;
    } else {
        mark.at = shifted(std::get<Place>(mark.at));
    }
    return mark;
}

void MarkEditor::endDrag(const Drag& drag) {
    const Mark& mark = drag.before;
    if (mark.kind == Mark::Kind::Text && mark.text.empty() && editor_.mark)
        startTyping(*editor_.mark);
    const bool hasNoLength = mark.kind == Mark::Kind::Arrow && !drag.hasMoved && mark.at == Anchor(mark.to);
    if (hasNoLength) // a click with no drag makes an arrow that points there
        editor_.editCanvas([&](Scene& scene) {
            scene.marks.back().at = drag.pinning.placeAt(drag.start - drag.corner +
                                                         Point(-2.2, 1.6) * textUnit(editor_.canvasSize));
        });
}

void MarkEditor::startTyping(const Words& words) {
    typedOn_ = editor_.document.canvasNumber();
    typing_ = words;
    typedFrames_ = 0;
}

bool MarkEditor::interact(const Box& canvas) {
    canvas_ = canvas;
    const ImGuiIO& io = ImGui::GetIO();
    const Point pixel = pixelOf(pointOf(io.MousePos));
    if (drag_ && editor_.mark && ImGui::IsMouseDown(ImGuiMouseButton_Left)) {
        drag_->hasMoved = drag_->hasMoved || glm::distance(pixel, drag_->start) > pixels(leastDrag);
        if (drag_->hasMoved && pointOf(io.MouseDelta) != Point(0))
            editor_.editCanvas([&, index = *editor_.mark, mark = dragged(*drag_, pixel)](Scene& scene) {
                scene.marks.at(index) = mark;
            });
        return true;
    }
    if (drag_) {
        const Drag ended = std::move(*drag_);
        drag_.reset();
        endDrag(ended);
    }
    if (io.WantCaptureMouse || !canvas.contains(pointOf(io.MousePos)) || editor_.presenter.shot() ||
        io.MouseWheel != 0)
        return false;

    const bool isPressed = ImGui::IsMouseClicked(ImGuiMouseButton_Left),
               isDouble = ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left);
    if (editor_.tool) {
        ImGui::SetMouseCursor(editor_.tool == Mark::Kind::Text ? ImGuiMouseCursor_TextInput
                                                               : ImGuiMouseCursor_Hand);
        if (isPressed)
            place(*editor_.tool, pixel);
        return true;
    }
    for (const auto title : {&Scene::headline, &Scene::caption})
        if (isDouble && boxOf(title).value_or(Box()).contains(pixel)) {
            startTyping(title);
            return true;
        }
    const Grip* grip = gripAt(pixel);
    if (grip == nullptr) {
        if (isPressed)
            editor_.mark.reset();
        return false;
    }
    ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    if (isDouble && editor_.scene().marks[grip->mark].kind == Mark::Kind::Text) {
        startTyping(grip->mark);
    } else if (isPressed) {
        editor_.navigator.stop();
        editor_.mark = grip->mark;
        drag_.emplace(dragFrom(pixel, editor_.scene().marks[grip->mark], grip->part));
    } else if (ImGui::IsMouseClicked(ImGuiMouseButton_Right)) {
        editor_.mark = grip->mark;
        deleteMark(editor_);
        return true;
    }
    return isPressed;
}

void MarkEditor::drawSelection() const {
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    const ImU32 colour = ImGui::GetColorU32(ImGuiCol_CheckMark);
    list.PushClipRect(vec(canvas_.low), vec(canvas_.high));
    for (const Grip& grip : editor_.shown().grips) {
        const Box box = boundOf(grip.outline);
        const Box shown{screenOf({box.low.x, box.high.y}), screenOf({box.high.x, box.low.y})};
        if (grip.part == Grip::Part::Whole)
            probedItems()[fmt::format("mark {}", grip.mark + 1)] = shown;
        if (editor_.mark == grip.mark && grip.outline.size() != 2) // an arrow's shaft gets no frame
            strokeBox(list, shown.grown(units(5)), ImGuiCol_CheckMark, units(5), units(1.5));
    }
    if (drag_ && drag_->snap != nullptr)
        list.AddCircleFilled(vec(screenOf(drag_->snap->pixel + drag_->corner)), units(4), colour);
    list.PopClipRect();
}

/// The picture typesets the words as they are typed, and the box with their source floats beside them.
void MarkEditor::drawTyping(const Words& words, Messages& messages) {
    const auto* mark = std::get_if<size_t>(&words);
    if (mark != nullptr && *mark >= editor_.scene().marks.size())
        return typing_.reset();
    Scene scene = editor_.scene();
    std::string& text =
        mark != nullptr ? scene.marks[*mark].text : scene.*std::get<std::string Scene::*>(words);
    const Point middle = editor_.canvasSize.box().centre();
    const Box set = boxOf(words).value_or(Box{middle, middle});
    const bool goesAbove = set.centre().y < middle.y;
    const double width = std::min<double>(units(380), 0.9 * canvas_.size().x), margin = width / 2 + units(12);
    Point place = screenOf({set.centre().x, goesAbove ? set.high.y : set.low.y}) +
                  Point(0, units(goesAbove ? -10 : 10));
    place.x = std::max(canvas_.low.x + margin, std::min(place.x, canvas_.high.x - margin));

    constexpr double mostLines = 6;
    const double filled = extentOf(text + "_", Typeface::Body, static_cast<float>(width) - units(32)).y;
    const double height =
        std::min(filled, mostLines * ImGui::GetTextLineHeight()) + 2 * ImGui::GetStyle().FramePadding.y + 2;
    const char* advice = accessToControls().isTouched
                             ? "Mathematics goes between dollars."
                             : "Mathematics goes between dollars. Ctrl+Enter starts a line.";
    const double adviceHeight = extentOf(advice, Typeface::Small, static_cast<float>(width)).y;
    beginFloatingPanel("typing", place, {0.5, goesAbove ? 1 : 0},
                       {width + units(16), height + adviceHeight + units(18)});
    if (typedFrames_ == 1) // once the window has appeared
        accessToControls().textFocus.takeNextBox(true);
    accessToControls().nameNext("Words on the slide");
    const Typing typing = linesBox("##words", text, {width, height}, Lines::Label);
    if (typing.hasChanged)
        messages.attempt([&] { editor_.editCanvas([&](Scene& edited) { edited = scene; }); });
    probe("words");
    const bool hasEnded = typedFrames_ >= framesToFocus && !typing.isUnderWay;
    ++typedFrames_;
    note(advice);
    ImGui::End();

    if (!hasEnded)
        return;
    if (mark != nullptr && text.empty()) {
        editor_.mark = *mark;
        messages.attempt([&] { deleteMark(editor_); });
    }
    typing_.reset();
}

void MarkEditor::draw(const Box& canvas, Messages& messages) {
    canvas_ = canvas;
    if (editor_.presenter.shot() || editor_.document.canvasNumber() != typedOn_)
        stopTyping();
    if (editor_.presenter.shot())
        return;
    drawSelection();
    if (const std::optional<Words> words = typing_)
        drawTyping(*words, messages);
}

} // namespace gasket

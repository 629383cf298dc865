#include "ui/presenter_view.h"

#include "base/error.h"
#include "base/text.h"
#include "slide/steps.h"

namespace gasket {
namespace {

constexpr Colour sheetColour(0.09F, 0.1F, 0.13F);
constexpr Paint brightWords{{0.93F, 0.94F, 0.96F}}, dimWords{{0.6F, 0.63F, 0.7F}};

/// The largest box of that shape which hangs from the top left corner of the room.
Box fittedIn(const Box& room, double aspect) {
    const double width = std::min(room.size().x, room.size().y * aspect);
    const Point size = glm::max(glm::floor(Point(width, width / aspect)), 1.0),
                corner = glm::floor(Point(room.low.x, room.high.y));
    return {corner - Point(0, size.y), corner + Point(size.x, 0)};
}

/// The notes, at the largest size up to `height` that fits the room.
Writing notesIn(const Box& room, const std::string& notes, double height) {
    for (;; height *= 0.9) {
        Writing writing = writingAt(
            {room.low.x, room.high.y}, {0, 1},
            paragraphOf(
                notes, {.width = room.size().x * emsPerHeight / height, .isCentred = false, .leading = 1.15}),
            height, brightWords);
        if (writing.box().low.y >= room.low.y || height < 8)
            return writing;
    }
}

} // namespace

void PresenterView::OpenWindow::draw(Session& session, Size size, const std::string& clock) {
    const Talk& talk = session.talk;
    const std::vector<Document::Slide>& slides = session.editor.document.slides();
    const auto sceneAt = [&](Cue cue) { return atClick(slides[cue.slide]->scene, cue.click); };
    const double unit = textUnit(size), aspect = session.editor.canvasSize.aspect();
    const Box room = size.box().grown(-0.7 * unit);
    const double top = room.high.y - 1.6 * unit, split = room.low.x + 0.5 * room.size().x;
    const Box now = fittedIn({{room.low.x, room.low.y + 0.42 * room.size().y}, {split, top}}, aspect);
    const Box next = fittedIn({room.low, {split, now.low.y - 1.4 * unit}}, aspect);

    montage.begin(size, sheetColour);
    const Cue cue = talk.cue();
    const std::optional<Cue> coming = talk.nextCue();
    montage.place(0, sceneAt(cue), now, session.sideRenderer);
    if (coming)
        montage.place(1, sceneAt(*coming), next, session.sideRenderer);

    Overlay words;
    const auto write = [&](Point place, Point pivot, const std::string& text, double height, Paint paint) {
        words.write(writingAt(place, pivot, paragraphOf(text), height * unit, paint));
    };
    const size_t clicks = lastClickOf(slides[cue.slide]->scene);
    write({room.low.x, room.high.y}, {0, 1},
          fmt::format("Slide {} of {}{}{}", cue.slide + 1, slides.size(),
                      clicks > 0 ? fmt::format(", click {} of {}", cue.click, clicks) : "",
                      talk.pointing.isBlank ? " (the screen is blank)" : ""),
          1, brightWords);
    write(room.high, {1, 1}, clock, 1.2, brightWords);
    write({next.low.x, next.high.y}, {0, 0}, coming ? "Next" : "This is the end.", 0.8, dimWords);
    words.write(notesIn({{now.high.x + unit, room.low.y}, {room.high.x, top - 0.2 * unit}},
                        slides[cue.slide]->scene.notes, 1.1 * unit));
    window->show(size, montage.finish(words));
}

void PresenterView::update(Session& session) {
    bool& isWanted = session.preferences.wantsPresenterView;
    if (!isWanted || !session.talk.isUnderWay())
        return open_.reset();
    if (!open_) {
        isWanted = false; // so that a failure is told only once
        std::unique_ptr<SecondWindow> window =
            session.window.openSecond("Gasket: presenter view", session.preferences.monitor);
        if (!window)
            refuse("the presenter view could not be opened; a browser must allow pop-ups for it");
        open_ = std::make_unique<OpenWindow>();
        open_->window = std::move(window);
        isWanted = true;
    }
    const std::optional<Size> size = open_->window->size();
    isWanted = size.has_value();
    if (!size || std::min(size->width, size->height) < 100)
        return;

    const Talk& talk = session.talk;
    const std::string clock = minutesText(talk.secondsAt(session.window.now()));
    const std::string status = fmt::format("{} {} {} {} {} {}", clock, talk.cue().slide, talk.cue().click,
                                           talk.pointing.isBlank, size->width, size->height);
    if (status == open_->status)
        return;
    open_->status = status;
    open_->draw(session, *size, clock);
}

} // namespace gasket

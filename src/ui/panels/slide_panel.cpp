#include "ui/panels/panels.h"

#include "compose/attachments.h"
#include "compose/keys.h"
#include "scene/keys.h"
#include "slide/slide_keys.h"
#include "slide/steps.h"
#include "slide/titles.h"
#include "ui/panels/fields.h"
#include "ui/session/commands.h"
#include "ui/state/actions.h"
#include "ui/toolkit/widgets.h"
#include <fmt/format.h>

namespace gasket {
namespace {

void drawWords(Session& session) {
    heading("Words");
    Fields fields(session, true);
    fields.edit({&keys::headline});
    for (const Parameter* key : {&keys::caption, &keys::notes}) {
        aside(key->label);
        fields.editLines(*key, key == &keys::notes ? 4 : 2, Lines::Prose);
    }
    fields.offer({&keys::side});
}

void drawAidChoices(Session& session) {
    heading("Show");
    Fields fields(session);
    fields.offer({&keys::showNumbers, &keys::showFrames, &keys::showRolls, &keys::showFigure, &keys::showMaps,
                  &keys::showPlot, &keys::showAddresses, &keys::showBoxes});
    Fields(session, true).offer({&keys::reveal});
}

void drawVoice(Session& session, size_t slide, Timing& timing) {
    for (size_t click = 0; click < timing.voice.size(); ++click) {
        const Take* take = timing.takeOf(click);
        fact(timing.voice.size() == 1 ? "Voice" : "Voice " + std::to_string(click + 1),
             take != nullptr       ? fmt::format("recorded, {:.1f} s", take->seconds)
             : timing.voice[click] ? timing.voice[click].name()
                                   : "none");
    }
    const size_t clicks = lastClickOf(session.editor.document.slides()[slide]->scene) + 1;
    if (!timing.takes.empty() && timing.takes.size() != clicks)
        errorText("The slide's clicks have changed since it was recorded, so its words may come at the wrong "
                  "ones.");
    drawCommandButton(
        session,
        {.id = "voice.slide", .width = gridCell(0, 4), .label = timing.voice.empty() ? "" : "Retake"});
    if (button("Voice\u2026", "A sound file for this slide. Each further one is for the next click.",
               gridCell(1, 4)))
        session.files.askForVoice();
    ImGui::BeginDisabled(timing.voice.empty());
    Presenter& presenter = session.editor.presenter;
    if (button("Hear", "Play this slide, with its voice", gridCell(2, 4), presenter.isPlaying()))
        session.messages.attempt([&] {
            const bool wasPlaying = presenter.isPlaying();
            session.editor.halt();
            keepDraft(session.editor);
            if (!wasPlaying)
                presenter.playFrom({slide}, true);
        });
    if (button("No voice", "Take the slide's sounds away", gridCell(3, 4)))
        timing = withoutVoice(timing);
    ImGui::EndDisabled();
}

void drawLettering(Session& session) {
    Fields fields(session, true);
    fields.edit({&keys::wordsSize, &keys::wordsTop, &keys::wordsBottom, &keys::wordsLeft, &keys::wordsRight});
    if (button("Clear of a phone's buttons", "A tall size, with margins for Shorts, Reels or TikTok",
               widthFor(1)))
        fields.change([](Scene& scene) {
            if (!isTall(scene.size))
                scene.size = {1080, 1920};
            // Those apps have their name at the top, a description at the foot, and a column of buttons on
            // the right.
            scene.words = {.isShown = scene.words.isShown,
                           .size = scene.words.size,
                           .top = 0.14,
                           .bottom = 0.25,
                           .left = 0.05,
                           .right = 0.15};
        });
}

void drawTiming(Session& session, size_t slide) {
    Editor& editor = session.editor;
    Document& document = editor.document;
    const Timing before = document.slides()[slide]->timing;
    Timing timing = before;
    const auto inTenths = [](double seconds) { return std::round(10 * seconds) / 10; };
    heading(fmt::format("Slide {}", slide + 1));

    rowLabel("Travel", "Seconds on the way from the slide before. On auto, it goes by the distance.");
    double travel = timing.travel ? *timing.travel : editor.presenter.timeline().travelTo(slide);
    ImGui::SetNextItemWidth(-autoButtonRoom());
    if (slider("##travel", travel, 0, 30, "%.1f s"))
        timing.travel = inTenths(travel);
    if (autoButton(!timing.travel, "By the distance"))
        timing.travel.reset();

    rowLabel("Easing", "How it gathers and loses speed on the way.");
    if (auto easing = static_cast<size_t>(timing.easing); combo("##easing", easing, easingNames))
        timing.easing = Easing(easing);

    rowLabel("Motion", "What it does for as long as it is shown.");
    if (auto motion = static_cast<size_t>(timing.motion); combo("##moves", motion, motionNames)) {
        constexpr double slowHold = 8; // the usual hold would be a dizzy turn
        timing.motion = Motion(motion);
        if (timing.motion != Motion::None && timing.hold == Timing().hold && !timing.lastsAsVoice)
            timing.hold = slowHold;
    }

    rowLabel("Hold", "Seconds for which a film shows it, unless it was recorded. A turn, a loop or growth "
                     "takes this long.");
    if (double hold = timing.hold;
        slider("##hold", hold, 0, 30, timing.lastsAsVoice ? "as its voice" : "%.1f s")) {
        timing.hold = inTenths(hold);
        timing.lastsAsVoice = false;
    }
    drawVoice(session, slide, timing);

    if (timing == before)
        return;
    editor.presenter.stop();
    document.timeSlide(slide, timing);
}

} // namespace

void drawSlidePanel(Session& session) {
    drawMarkPanel(session);
    drawWords(session);
    drawAidChoices(session);
    if (const std::optional<size_t> selected = session.editor.document.selected())
        drawTiming(session, *selected);

    heading("The whole talk");
    if (button("Give every slide this look", "Its theme, colours and line width", widthFor(1)))
        session.editor.document.shareLook();
    checkbox("Presenter view", session.preferences.wantsPresenterView,
             "While presenting, a second window has the notes, the next slide and the time (S).");
    if (const std::vector<std::string> monitors = session.window.monitorNames(); monitors.size() > 1) {
        rowLabel("Monitor", "Where full screen goes.");
        combo("##monitor", session.preferences.monitor, monitors);
    }
    drawLettering(session);
}

} // namespace gasket

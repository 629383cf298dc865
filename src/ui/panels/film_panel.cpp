#include "ui/panels/panels.h"

#include "compose/keys.h"
#include "constructions/list.h"
#include "slide/slide_keys.h"
#include "ui/panels/fields.h"
#include "ui/session/commands.h"
#include "ui/state/actions.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/widgets.h"

#include <fmt/format.h>

namespace gasket {
namespace {

void drawRecording(Session& session) {
    const bool isRecording = session.recorder.isRecording();
    heading("Record the window");
    drawCommandButton(session, {.id = "window.record",
                                .width = widthFor(3),
                                .isLit = isRecording,
                                .label = isRecording ? "Stop" : ""});
    ImGui::SameLine();
    checkbox("Overlay", session.recorder.withOverlay);
    ImGui::SameLine();
    checkbox("Cursor", session.recorder.withCursor);
    ImGui::BeginDisabled(isRecording || session.studio.isOpenFor(Studio::Use::Window));
    checkbox("With the microphone", session.recorder.withMicrophone);
    ImGui::EndDisabled();
}

void drawMicrophoneChoice(Session& session, const Listener& listener) {
    Studio& studio = session.studio;
    std::vector<std::string> names = listener.names();
    names.insert(names.begin(), "The system's choice");
    size_t chosen = (std::ranges::find(names, studio.microphoneName) - names.begin()) % names.size();
    rowLabel("Microphone", "Speak, and the meter under the picture should reach its right half.");
    if (!combo("##microphone", chosen, names))
        return;
    studio.microphoneName = chosen == 0 ? "" : names[chosen];
    session.messages.attempt([&] { studio.open(Studio::Use::Trial); });
}

void drawVoiceRecording(Session& session) {
    Studio& studio = session.studio;
    const bool hasSlides = !session.editor.document.slides().empty();
    const bool isOnTrial = studio.isOpenFor(Studio::Use::Trial);
    heading("Record the talk");
    drawCommandButton(session, {.id = "voice.talk", .width = gridCell(0, 3), .isEnabled = hasSlides});
    drawCommandButton(session, {.id = "voice.rest", .width = gridCell(1, 3), .isEnabled = hasSlides});
    if (button("Sound check", "Choose a microphone, and see its level. Nothing is kept.", gridCell(2, 3),
               isOnTrial))
        session.messages.attempt([&] { isOnTrial ? studio.close() : studio.open(Studio::Use::Trial); });
    if (studio.isOpenFor(Studio::Use::Trial))
        drawMicrophoneChoice(session, *studio.listener());
}

void drawPlayback(Editor& editor, Messages& messages) {
    heading("Slides");
    if (editor.document.slides().empty())
        return note("Set up a view, press + Slide, and repeat. The film glides from each slide to the next.");
    Presenter& presenter = editor.presenter;
    const bool isPlaying = presenter.isPlaying();
    if (button(isPlaying ? "Pause###play" : "Play###play", "Play the film here", units(56), isPlaying))
        messages.attempt([&] {
            editor.navigator.stop();
            keepDraft(editor);
            presenter.togglePlay();
        });
    ImGui::SameLine();
    ImGui::SetNextItemWidth(-FLT_MIN);
    const double length = presenter.timeline().seconds();
    accessToControls().nameNext("Time");
    if (double time = presenter.time();
        slider("##time", time, 0, length, fmt::format("%.1f of {:.1f} s", length).c_str()))
        messages.attempt([&] {
            keepDraft(editor);
            presenter.scrub(time);
        });
    checkbox("Subtitles", presenter.showsSubtitles,
             "Draw the notes, timed, when the talk plays here and in its film.");
}

} // namespace

void FilmPanel::drawFinishing(Files& files) {
    checkbox("Motion blur", blurs_,
             "For a fast dive, in an MP4, a WebM or a MOV. It takes six times as long.");
    rowLabel("Sound", "One sound under the whole film. Press again to take it away.");
    if (!button((sound_.empty() ? "None" : replaced(sound_.filename().string(), "##", "#")) + "###sound", "",
                -FLT_MIN))
        return;
    if (std::exchange(sound_, {}).empty())
        files.askForSound([this](const Path& path) { sound_ = path; });
}

void FilmPanel::drawExport(Session& session) {
    Editor& editor = session.editor;
    Files& files = session.files;
    enum Motion : size_t { Dive, Loop, Grow, Turntable, Slides };
    const std::vector<std::string> rates{"25", "30", "60"};
    std::vector<std::string> motions{"Dive", "Seamless loop", "Watch it being built", "Turntable, in space"};
    const bool hasSlides = !editor.document.slides().empty();
    if (hasSlides)
        motions.emplace_back("The slides");
    if (hadSlides_ != hasSlides)
        motion_ = hasSlides ? Slides : Dive;
    hadSlides_ = hasSlides;

    text("Export", Typeface::Heading);
    Fields fields(session, true);
    fields.edit({&keys::size});
    rowLabel("Motion", "What happens in the film. It starts from the present view.");
    combo("##motion", motion_, motions);
    if (motion_ == Dive) {
        rowLabel("Zoom", "How much closer the dive ends.");
        slider("##decades", decades_, 1, 300, "1e%.0f times closer", true);
    }
    if (motion_ != Slides) {
        rowLabel("Length", "Of the film.");
        slider("##seconds", seconds_, 1, 300, "%.0f seconds", true);
    }
    rowLabel("Frame rate", "Frames a second.");
    combo("##rate", rate_, rates);
    fields.edit({&keys::transparent, &keys::wordsShown});
    if (editor.scene().look.transparent)
        note("An MP4 cannot be transparent; WebM, MOV, GIF and PNG can.");
    if (files.hasFolders)
        drawFinishing(files);

    const char* filmKinds = files.hasFolders
                                ? "MP4, WebM, ProRes MOV, GIF, or numbered PNGs such as frames/%05d.png"
                                : "MP4, WebM or GIF";
    if (button("Film\u2026", filmKinds, gridCell(0, 2))) {
        FilmOptions film{.fps = {std::stoi(rates[rate_]), 1},
                         .loop = motion_ == Loop,
                         .grow = motion_ == Grow,
                         .turntable = motion_ == Turntable,
                         .drawsSubtitles = motion_ == Slides && editor.presenter.showsSubtitles};
        if (motion_ != Slides)
            film.seconds = std::round(seconds_);
        if (motion_ == Dive)
            film.toSpan =
                spanNumber(editor.view().camera.zoomed(std::pow(10.0, std::round(decades_)), {0, 0}).span);
        std::vector<std::string> kinds{".mp4", ".webm", ".gif"};
        if (files.hasFolders) // a browser has no ProRes either
            kinds.insert(kinds.end(), {".mov", ".png"});
        constexpr int blurExposures = 6; // fewer show as ghosts in a fast dive
        files.askToExport({.scene = editor.document.whole(),
                           .film = film,
                           .output = "film.mp4",
                           .sound = sound_,
                           .exposures = blurs_ ? blurExposures : 1},
                          kinds);
    }
    if (button("Picture\u2026", "PNG of any size, SVG, PDF or PFM", gridCell(1, 2)))
        files.askToExport({editor.document.whole(), std::nullopt, "picture.png"},
                          {".png", ".svg", ".pdf", ".pfm"});
}

void FilmPanel::drawCutting(Session& session) {
    heading("Laser cutter");
    rowLabel(heightKey.label, "Of all the whole tiles that are in view.");
    slider("##height", cutHeight_, heightKey.range.sliderLeast, 2 * heightKey.range.sliderMost, "%.0f mm");
    if (button("Lines\u2026", "An SVG with each edge once", widthFor(2))) {
        Scene tiles = session.editor.scene();
        tiles.of<Print>().height = std::round(cutHeight_);
        session.files.askToExport({tiles, std::nullopt, "tiles.svg"}, {".svg"});
    }
}

void FilmPanel::drawPrinting(Session& session) {
    heading("Print");
    rowLabel(upKey.label, upKey.help);
    if (auto up = static_cast<size_t>(print_.up); combo("##up", up, upKey.choices))
        print_.up = UpAxis(up);
    rowLabel(heightKey.label, "Of the model.");
    if (double height = print_.height.value_or(0);
        slider("##height", height, heightKey.range.sliderLeast, heightKey.range.sliderMost, "%.0f mm"))
        print_.height = std::round(height);
    checkbox(joinKey.label.c_str(), print_.joins, joinKey.help);
    if (button("Model\u2026", "An STL, for a slicer", widthFor(2))) {
        Scene model = session.editor.scene();
        model.of<Print>() = print_;
        session.files.askToExport({model, std::nullopt, "model.stl"}, {".stl"});
    }
}

void FilmPanel::draw(Session& session) {
    drawExport(session);
    if (isInSpace(session.editor.scene()))
        drawPrinting(session);
    if (hasNeed(session.editor.scene(), Need::Tiles))
        drawCutting(session);
    drawVoiceRecording(session);
    if (session.window.abilities().records)
        drawRecording(session);
    drawPlayback(session.editor, session.messages);
}

} // namespace gasket

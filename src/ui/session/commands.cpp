#include "ui/session/commands.h"

#include "base/error.h"
#include "compose/attachments.h"
#include "constructions/list.h"
#include "constructions/lsystem/lsystem.h"
#include "formats/scene_file.h"
#include "os/clipboard.h"
#include "output/pictures.h"
#include "ui/state/actions.h"
#include "ui/state/teaching.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/widgets.h"

#include <fmt/format.h>

namespace gasket {
namespace {

/// A command's action, made from an action on the editor and any further arguments.
template <auto Action, auto... Arguments>
void onEditor(Session& session) {
    Action(session.editor, Arguments...);
}

template <bool Preferences::*Shown>
void showOrHide(Session& session) {
    session.preferences.*Shown = !(session.preferences.*Shown);
}

template <int By>
void rescale(Session& session) {
    session.preferences.scale =
        std::clamp(session.preferences.scale + 0.25 * By, Preferences::leastScale, Preferences::mostScale);
}

void stopPresenting(Session& session) {
    session.talk.end();
    session.preferences.isPresenting = false;
    session.preferences.showsOverlay = session.preferences.embedding == Embedding::None;
    session.window.setFullScreen(false, 0);
}

/// Esc backs out of one thing: a dialog, a selected mark, the talk, or the editing of a slide.
void leave(Session& session) {
    Preferences& preferences = session.preferences;
    session.editor.navigator.stop();
    session.editor.opening.reset();
    if (preferences.showsKeys || preferences.showsExport) {
        preferences.showsKeys = preferences.showsExport = false;
        return;
    }
    if (!session.studio.isOpenFor(Studio::Use::Window))
        session.studio.close();
    if (session.editor.tool || session.editor.mark || session.editor.marking) {
        session.editor.marking.reset();
        session.editor.tool.reset();
        session.editor.mark.reset();
        return;
    }
    if (preferences.embedding == Embedding::Talk)
        session.window.setFullScreen(false, 0);
    else if (preferences.isPresenting || session.window.isFullScreen())
        stopPresenting(session);
    session.editor.document.stopEditingSlide();
}

void editRules(Session& session) {
    switchMode(session.editor, modes::lsystem);
    session.preferences.tab = Tab::Figure;
    session.preferences.showsOverlay = true;
    session.editor.askFocusFor(rulesKey);
}

void toggleOverlay(Session& session) {
    bool& showsOverlay = session.preferences.showsOverlay;
    showsOverlay = !showsOverlay;
    const char* keys = session.window.abilities().ownsKeys ? "H or Tab" : "H";
    session.messages.say(showsOverlay ? "" : fmt::format("{} brings the panels back.", keys));
}

void toggleRecording(Session& session) {
    LiveRecorder& recorder = session.recorder;
    session.messages.say(""); // or the last take's path would be filmed
    if (session.studio.isOpenFor(Studio::Use::Window))
        session.studio.close();
    else if (recorder.isRecording())
        recorder.stop(session.window.now());
    else if (!recorder.isClosing() && recorder.withMicrophone)
        session.studio.open(Studio::Use::Window);
    else if (!recorder.isClosing())
        startFilming(session, session.window.now());
}

template <Studio::Use Use, bool FromFirst>
void recordTalk(Session& session) {
    if (session.studio.isRecordingTalk())
        return session.studio.close();
    const Document& document = session.editor.document;
    const size_t first = FromFirst ? 0 : document.selected().value_or(0);
    keepDraft(session.editor);
    if (document.slides().empty())
        refuse("there is no talk to record; press K to add a slide");
    session.studio.open(Use, first);
}

void playTalk(Session& session) {
    if (session.editor.document.slides().empty())
        refuse("there is no talk to play; press K to add a slide");
    if (session.studio.isRecordingTalk())
        session.studio.close();
    startPresenting(session, true);
    session.talk.play();
}

void takeScreenshot(Session& session) {
    Scene scene =
        session.editor.presenter.shot() ? session.editor.shot().nearest() : session.editor.document.whole();
    scene.size = session.editor.canvasSize;
    session.files.exporter.start({scene, std::nullopt, datedName(".png")});
}

void copySlide(Session& session) {
    copyPicture(session.editor.presenter.shot() ? session.editor.shot().nearest() : session.editor.scene(),
                session.sideRenderer);
    if (session.window.abilities().copiesAtOnce)
        session.messages.say("The picture is on the clipboard.");
}

void copyScene(Session& session) {
    const Scene scene = session.editor.document.whole();
    session.window.setClipboard(tomlOf(withoutFiles(scene)));
    if (!attachmentsOf(scene).empty())
        session.messages.say("Text cannot carry a picture or a voice, so the scene is copied without. A "
                             ".gasket file holds it all.",
                             true);
    else if (session.window.abilities().copiesAtOnce)
        session.messages.say("The scene is on the clipboard.");
}

void paste(Session& session) {
    const std::string text = session.window.clipboard();
    const std::string png = trimmed(text).empty() ? pngOnClipboard() : "";
    if (png.empty())
        session.files.openText(text);
    else
        session.files.usePicture({"pasted.png", png});
}

void chooseTextTool(Session& session) {
    session.preferences.tab = Tab::Slide;
    session.editor.tool = Mark::Kind::Text;
}

/// No slide is deleted while presenting, when the key is more likely a slip than a wish.
void deleteSelection(Session& session) {
    if (session.editor.mark)
        deleteMark(session.editor);
    else if (session.editor.document.showsSelectedSlide() && session.preferences.showsOverlay)
        deleteSlide(session.editor);
}

constexpr unsigned repeats = UiCommand::Repeats, worksInTalk = UiCommand::WorksInTalk,
                   keptByBrowsers = UiCommand::KeptByBrowsers;

void showSurprise(Session& session) {
    session.explorer.surprise();
    session.preferences.page = GalleryPage::Explore;
}

void starFigure(Session& session) {
    const bool isNew = session.favourites.add(session.editor.scene());
    session.messages.say(isNew ? "Starred. It is in the Gallery, under Starred."
                               : "This figure has a star already, with this view.");
}

} // namespace

// Id, keys, action and flags; the two columns of the list of keys; the button's label, tooltip and spoken
// label.
const std::vector<UiCommand> editorCommands{
    {.listedKeys = "Wheel", .listedEffect = "Zoom at the cursor"},
    {.listedKeys = "Drag", .listedEffect = "Pan or orbit, or move a corner"},
    {.listedKeys = "Double click", .listedEffect = "Add a corner"},
    {.listedKeys = "Right click", .listedEffect = "Remove a corner; drag to pan"},
    {"view.zoomIn", "i", onEditor<zoomByKey, 1>, repeats, "I and O", "Zoom in and out", "Zoom in"},
    {"view.zoomOut", "o", onEditor<zoomByKey, -1>, repeats, "", "", "Zoom out"},
    {.listedKeys = "Arrows", .listedEffect = "Pan; with Shift, orbit"},
    {"view.fit", "Home", onEditor<fitView>, 0, "Home", "Fit the figure", "Fit",
     "Show the whole figure (Home)"},
    {"view.dive", "d", onEditor<toggleDive>, 0, "D", "Dive, or stop", "Dive", "Zoom in without end (D)"},
    {"view.rise", "u", onEditor<toggleRise>, worksInTalk, "U", "Zoom out without end, or stop", "Pull back",
     "Zoom out without end (U)"},
    {"view.return", "b", onEditor<returnToFigure>, 0, "B", "Back to the figure", "Back to the figure", "B"},
    {"view.axis", "v", onEditor<viewAlongAxis>, 0, "V", "In space: look along the axis"},
    {.listedKeys = "Number keys", .listedEffect = "Switch mode"},
    {"detail.more", "+ =", onEditor<changeDetail, 1>, repeats, "+ and \u2212", "Depth, or points", "+", "",
     "More detail"},
    {"detail.less", "- _", onEditor<changeDetail, -1>, repeats, "", "", "\u2212", "", "Less detail"},
    {"detail.auto", "a", onEditor<followZoom>, 0, "A", "Automatic depth or points", "",
     "Let it follow the zoom (A)"},
    {"figure.rules", "e", editRules, 0, "E", "Edit the L-system's rules"},
    {"figure.surprise", "r", showSurprise, 0, "R", "Surprise me", "Surprise", "A new figure, by chance (R)"},
    {"figure.star", "s", starFigure, 0, "S", "Star the figure", "Star",
     "Keep this figure with its view, under Starred (S)"},
    {"figure.improve", "m", onEditor<improve>, worksInTalk, "M", "Improve the collage", "Improve",
     "Nudge the maps, so that their copies cover the picture better (M)"},
    {"game.roll", "n", onEditor<stepGame, 1>, repeats, "N", "Roll the die once", "Roll",
     "Roll the die once (N)"},
    {"game.play", "Space", onEditor<togglePlayingGame>, 0, "Space", "Play or pause the rolls", "Play",
     "Keep rolling (Space)"},
    {"slide.add", "k", onEditor<addSlide>, 0, "K", "Add a slide", "+ Slide",
     "Add what the canvas shows to the talk (K)"},
    {"slide.text", "t", chooseTextTool, 0, "T", "Put text on it"},
    {"slide.duplicate", "Ctrl+d", onEditor<duplicateSlide>, 0, "Ctrl+D, Delete",
     "Duplicate it; delete it or a mark", "Duplicate", "Ctrl+D"},
    {"selection.delete", "Delete", deleteSelection},
    {"slide.next", "PageDown", onEditor<changeSlide, 1>, 0, "Page Down, Up", "Next or previous slide"},
    {"slide.previous", "PageUp", onEditor<changeSlide, -1>},
    {"slide.earlier", "Ctrl+Up", onEditor<moveSlide, -1>, 0, "Ctrl+Up, Down", "Move it earlier or later",
     "\u2190", "Move the slide earlier (Ctrl+Up)", "Move the slide earlier"},
    {"slide.later", "Ctrl+Down", onEditor<moveSlide, 1>, 0, "", "", "\u2192",
     "Move the slide later (Ctrl+Down)", "Move the slide later"},
    {"present.first", "F5", [](Session& s) { startPresenting(s, true); }, 0, "F5", "Present; Esc leaves",
     "Present", "From the first slide (F5), or from the selected one (Shift+F5)"},
    {"present.selected", "Shift+F5", [](Session& s) { startPresenting(s, false); }, 0, "Shift+F5",
     "Present from this slide"},
    {"present.play", "F4", playTalk, 0, "F4", "Play the talk, with its voice", "Play",
     "The talk gives itself, with its voice (F4)"},
    {"voice.talk", "F8", recordTalk<Studio::Use::Talk, true>, worksInTalk, "F8",
     "Record the talk; with Shift, one slide", "Record", "Present from the first slide, and speak (F8)"},
    {"voice.rest", "", recordTalk<Studio::Use::Talk, false>, 0, "", "", "From here",
     "Record from the selected slide on"},
    {"voice.slide", "Shift+F8", recordTalk<Studio::Use::Slide, false>, 0, "", "", "Record",
     "Record this slide by itself, in place of any voice that it has (Shift+F8)"},
    {.id = "present.stop", .action = stopPresenting, .label = "Leave"},
    {"window.escape", "Esc", leave},
    {"window.record", "F9", toggleRecording, worksInTalk | keptByBrowsers, "F9", "Record the window, or stop",
     "Start", "An MP4 of what you do, in the current folder (F9)"},
    {"window.fullScreen", "F11",
     [](Session& s) { s.window.setFullScreen(!s.window.isFullScreen(), s.preferences.monitor); },
     worksInTalk | keptByBrowsers, "F11", "Full screen"},
    {"window.screenshot", "F12", takeScreenshot, worksInTalk | keptByBrowsers, "F12", "Screenshot"},
    {"overlay.show", "h", toggleOverlay, 0, "H", "Hide the overlay"},
    {.id = "overlay.panel", .action = showOrHide<&Preferences::showsPanel>, .label = "Panel"},
    {.listedKeys = "Tab, Esc", .listedEffect = "To the next control; back to the picture"},
    {.flags = keptByBrowsers, .listedKeys = "Ctrl+1 to 6", .listedEffect = "Switch panel"},
    {"overlay.larger", "Ctrl++ Ctrl+= Ctrl+Shift+=", rescale<1>, keptByBrowsers, "Ctrl + and \u2212",
     "Larger or smaller overlay"},
    {"overlay.smaller", "Ctrl+-", rescale<-1>, keptByBrowsers},
    {"edit.undo", "Ctrl+z", onEditor<undo>, repeats, "Ctrl+Z, Ctrl+Y", "Undo, redo", "Undo", "Ctrl+Z"},
    {"edit.redo", "Ctrl+y Ctrl+Shift+z", onEditor<redo>, repeats, "", "", "Redo", "Ctrl+Y"},
    {"file.new", "Ctrl+n", [](Session& s) { s.files.startAfresh(); }, keptByBrowsers, "Ctrl+N", "New", "New",
     "A new talk or figure (Ctrl+N)"},
    {"file.open", "Ctrl+o", [](Session& s) { s.files.askToOpen(); }, 0, "Ctrl+O", "Open", "Open",
     "A scene, a picture, or another program's file (Ctrl+O). You can also drop one on the window, "
     "or paste it."},
    {"file.save", "Ctrl+s", [](Session& s) { s.files.save(); }, worksInTalk, "Ctrl+S",
     "Save; with Shift, save as", "Save", "Ctrl+S. With Shift, under another name, or as PNG or .ifs."},
    {"file.saveAs", "Ctrl+Shift+s", [](Session& s) { s.files.askToSave(); }},
    {"file.export", "Ctrl+e", showOrHide<&Preferences::showsExport>, 0, "Ctrl+E", "Export the talk", "Export",
     "As PDF, PowerPoint, pictures, clips or a link (Ctrl+E)"},
    {"file.share", "", [](Session& s) { s.window.share(linkToShare(s.editor, s.messages, true)); }, 0, "", "",
     "Share", "Put this very view in the address, with any slides and notes, and copy it"},
    {"edit.copyPicture", "Ctrl+Shift+c", copySlide, keptByBrowsers, "Ctrl+Shift+C", "Copy the picture",
     "Copy this slide", "As a picture, to paste into another program (Ctrl+Shift+C)"},
    {"edit.copy", "Ctrl+c", copyScene, 0, "Ctrl+C, Ctrl+V", "Copy or paste the scene"},
    {"edit.paste", "Ctrl+v", paste},
    {"window.keys", "?", showOrHide<&Preferences::showsKeys>, worksInTalk, "?", "This list", "Keys",
     "List the keys (?)"},
    {"window.quit", "Ctrl+q", [](Session& s) { s.files.askToQuit(); }, worksInTalk | keptByBrowsers, "Ctrl+Q",
     "Quit"},
};

// These keys are those that speakers and their clickers know. F5 is not one, since a clicker's Play button
// sends it again and again.
const std::vector<UiCommand> talkCommands{
    {"talk.pause", "Space", [](Session& s) { s.talk.goOnOrPause(); }, 0, "", "", "Pause"},
    {"talk.next", "Right Down PageDown", [](Session& s) { s.talk.goOn(); }, 0, "Space, Enter, \u2192, \u2193",
     "Go on; so does Page Down", "Next"},
    {"talk.back", "Backspace Left Up PageUp", [](Session& s) { s.talk.goBack(); }, 0,
     "Backspace, \u2190, \u2191", "Go back; so does Page Up", "Back"},
    {"talk.enter", "Enter", [](Session& s) { s.talk.enter(); }, 0, "Number, Enter", "Go to that slide"},
    {"talk.blank", "b .", [](Session& s) { s.talk.pointing.isBlank = !s.talk.pointing.isBlank; }, 0, "B or .",
     "Blank the screen"},
    {"talk.laser", "l", [](Session& s) { s.talk.togglePointer(Talk::Pointer::Laser); }, 0, "L",
     "Laser pointer"},
    {"talk.pen", "p", [](Session& s) { s.talk.togglePointer(Talk::Pointer::Pen); }, 0, "P", "Pen"},
    {"talk.erase", "e", [](Session& s) { s.talk.pointing.strokes.clear(); }, 0, "E",
     "Erase the pen's strokes"},
    {"talk.presenterView", "s", showOrHide<&Preferences::wantsPresenterView>, 0, "S", "Presenter view"},
    {"talk.dive", "d", onEditor<toggleDive>, 0, "Wheel, drag, D", "Look around; the talk is kept"},
    {"talk.fit", "Home", onEditor<fitView>, 0, "Home", "Fit the figure"},
    {"talk.zoomIn", "i", onEditor<zoomByKey, 1>, repeats, "I and O", "Zoom in and out"},
    {"talk.zoomOut", "o", onEditor<zoomByKey, -1>, repeats},
    {"talk.escape", "Esc", leave, 0, "Esc", "Leave"},
};

const UiCommand& commandWithId(std::string_view id) {
    for (const auto* table : {&editorCommands, &talkCommands})
        if (const auto found = std::ranges::find(*table, id, &UiCommand::id); found != table->end())
            return *found;
    fail("there is no command {}", id);
}

bool drawCommandButton(Session& session, const CommandButton& wanted) {
    const UiCommand& command = commandWithId(wanted.id);
    // Dear ImGui makes the button's id from what follows ###, so its element in the page outlives a change of
    // label.
    const std::string label =
        fmt::format("{}###{}", wanted.label.empty() ? command.label : wanted.label, command.id);
    accessToControls().nameNext(std::string(command.spokenLabel));
    ImGui::BeginDisabled(!wanted.isEnabled);
    const bool isPressed =
        button(label, wanted.help.empty() ? command.help : wanted.help, wanted.width, wanted.isLit);
    ImGui::EndDisabled();
    if (isPressed)
        session.messages.attempt([&] { command.action(session); });
    return isPressed;
}

void offerCommand(Session& session, std::string_view id) {
    const UiCommand& command = commandWithId(id);
    const Control control{.id = ImGui::GetID(std::string(id).c_str()), .label = std::string(command.label)};
    if (accessToControls().offerUnplaced(control))
        session.messages.attempt([&] { command.action(session); });
}

void startPresenting(Session& session, bool fromFirst) {
    keepDraft(session.editor);
    session.messages.say("");
    accessToControls().focusOn(0);
    session.preferences.isPresenting = true;
    session.preferences.showsOverlay = false;
    session.window.setFullScreen(true, session.preferences.monitor);
    if (const Document& document = session.editor.document; !document.slides().empty())
        session.talk.begin(fromFirst ? 0 : document.selected().value_or(0), session.window.now());
}

} // namespace gasket

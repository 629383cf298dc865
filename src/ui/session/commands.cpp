#include "ui/session/commands.h"

#include "constructions/list.h"
#include "constructions/lsystem/lsystem.h"
#include "formats/scene_file.h"
#include "output/pictures.h"
#include "ui/state/actions.h"
#include "ui/state/teaching.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/imgui_versions.h"
#include "ui/toolkit/widgets.h"

#include <fmt/format.h>
#include <random>

namespace gasket {
namespace {

/// Characters follow the keyboard's layout; `key` is for those keys that type none.
struct Shortcut {
    const char* name; ///< null for a second way to do the same
    const char* effect;
    std::u32string_view characters;
    char32_t key;
    void (*run)(Session&);
    unsigned modifiers = 0;
    bool repeats = false; ///< while it is held
};

template <void (*Action)(Editor&)>
void edit(Session& session) {
    Action(session.editor);
}
template <void (*Action)(Editor&, int), int By>
void step(Session& session) {
    Action(session.editor, By);
}

template <int By>
void rescale(Session& session) {
    session.preferences.scale =
        std::clamp(session.preferences.scale + 0.25 * By, Preferences::leastScale, Preferences::mostScale);
}

void leave(Session& session) {
    Preferences& preferences = session.preferences;
    session.editor.navigator.stop();
    session.editor.opening.reset();
    if (preferences.showsKeys || preferences.showsExport) {
        preferences.showsKeys = preferences.showsExport = false;
        return;
    }
    if (session.editor.tool || session.editor.mark) {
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

void chooseMode(Session& session, const Mode& mode) {
    switchMode(session.editor, mode.name);
    if (session.preferences.tab == Tab::Gallery)
        session.preferences.tab = Tab::Figure;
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

void takeScreenshot(Session& session) {
    Scene scene =
        session.editor.presenter.shot() ? session.editor.shot().nearest() : session.editor.document.whole();
    scene.size = session.editor.canvasSize;
    session.files.exporter.start({scene, std::nullopt, datedName(".png")});
}

void copyScene(Session& session) {
    session.window.setClipboard(tomlOf(session.editor.document.whole()));
    if (session.window.abilities().copiesAtOnce)
        session.messages.say("The scene is on the clipboard.");
}

void chooseTextTool(Session& session) {
    session.preferences.tab = Tab::Slide;
    session.editor.tool = Mark::Kind::Text;
}

/// Not while presenting, when the key is more likely a slip than a wish.
void deleteSelection(Session& session) {
    if (session.editor.mark)
        deleteMark(session.editor);
    else if (session.editor.document.showsSelectedSlide() && session.preferences.showsOverlay)
        deleteSlide(session.editor);
}

constexpr unsigned command = Modifier::Command, shift = Modifier::Shift;

const std::vector<Shortcut> shortcuts{
    {"Wheel", "Zoom at the cursor", U"", 0, nullptr},
    {"Drag", "Pan or orbit, or move a corner", U"", 0, nullptr},
    {"Double click", "Add a corner", U"", 0, nullptr},
    {"Right click", "Remove a corner; drag to pan", U"", 0, nullptr},
    {"I and O", "Zoom in and out", U"iI", 0, step<zoomByKey, 1>, 0, true},
    {nullptr, "", U"oO", 0, step<zoomByKey, -1>, 0, true},
    {"Arrows", "Pan; with Shift, orbit", U"", 0, nullptr},
    {"Home", "Fit the figure", U"", Key::Home, edit<fitView>},
    {"D", "Dive, or stop", U"dD", 0, edit<toggleDive>},
    {"B", "Back to the figure", U"bB", 0, edit<returnToFigure>},
    {"V", "In space: look along the axis", U"vV", 0, edit<lookAlongAxis>},
    {"Number keys", "Switch mode", U"", 0, nullptr},
    {"+ and \u2212", "Depth, or points", U"+=", 0, step<changeDetail, 1>, 0, true},
    {nullptr, "", U"-_", 0, step<changeDetail, -1>, 0, true},
    {"A", "Automatic depth or points", U"aA", 0, edit<followZoom>},
    {"E", "Edit the L-system's rules", U"eE", 0, editRules},
    {"R", "Surprise me", U"rR", 0, [](Session& s) { surprise(s.editor, std::random_device()()); }},
    {"N", "Roll the die once", U"nN", 0, [](Session& s) { stepGame(s.editor, 1); }, 0, true},
    {"Space", "Play or pause the rolls", U" ", 0, edit<togglePlayingGame>},
    {"K", "Add a slide", U"kK", 0, edit<addSlide>},
    {"T", "Put text on it", U"tT", 0, chooseTextTool},
    {"Ctrl+D, Delete", "Duplicate it; delete it or a mark", U"", 'd', edit<duplicateSlide>, command},
    {nullptr, "", U"", Key::Delete, deleteSelection},
    {"Page Down, Up", "Next or previous slide", U"", Key::PageDown, step<changeSlide, 1>},
    {nullptr, "", U"", Key::PageUp, step<changeSlide, -1>},
    {"Ctrl+Up, Down", "Move it earlier or later", U"", Key::Up, step<moveSlide, -1>, command},
    {nullptr, "", U"", Key::Down, step<moveSlide, 1>, command},
    {"F5", "Present; Esc leaves", U"", Key::F5, [](Session& s) { startPresenting(s, true); }},
    {"Shift+F5", "Present from this slide", U"", Key::F5, [](Session& s) { startPresenting(s, false); },
     shift},
    {nullptr, "", U"", Key::Escape, leave},
    {"F9", "Record the window, or stop", U"", Key::F9, toggleRecording},
    {"F11", "Full screen", U"", Key::F11,
     [](Session& s) { s.window.setFullScreen(!s.window.isFullScreen(), s.preferences.monitor); }},
    {"F12", "Screenshot", U"", Key::F12, takeScreenshot},
    {"H", "Hide the overlay", U"hH", 0, toggleOverlay},
    {"Tab, Esc", "To the next control; back to the picture", U"", 0, nullptr},
    {"Ctrl+1 to 6", "Switch panel", U"", 0, nullptr},
    {"Ctrl + and \u2212", "Larger or smaller overlay", U"", '+', rescale<1>, command},
    {nullptr, "", U"", '=', rescale<1>, command},
    {nullptr, "", U"", '=', rescale<1>, command | shift},
    {nullptr, "", U"", '-', rescale<-1>, command},
    {"Ctrl+Z, Ctrl+Y", "Undo, redo", U"", 'z', edit<undo>, command, true},
    {nullptr, "", U"", 'y', edit<redo>, command, true},
    {nullptr, "", U"", 'z', edit<redo>, command | shift, true},
    {"Ctrl+N", "New", U"", 'n', [](Session& s) { s.files.startAfresh(); }, command},
    {"Ctrl+O", "Open", U"", 'o', [](Session& s) { s.files.askToOpen(); }, command},
    {"Ctrl+S", "Save; with Shift, save as", U"", 's', [](Session& s) { s.files.save(); }, command},
    {nullptr, "", U"", 's', [](Session& s) { s.files.askToSave(); }, command | shift},
    {"Ctrl+E", "Export the talk", U"", 'e',
     [](Session& s) { s.preferences.showsExport = !s.preferences.showsExport; }, command},
    {"Ctrl+Shift+C", "Copy the picture", U"", 'c', copySlide, command | shift},
    {"Ctrl+C, Ctrl+V", "Copy or paste the scene", U"", 'c', copyScene, command},
    {nullptr, "", U"", 'v', [](Session& s) { s.files.openText(s.window.clipboard()); }, command},
    {"?", "This list", U"?", 0, [](Session& s) { s.preferences.showsKeys = !s.preferences.showsKeys; }},
    {"Ctrl+Q", "Quit", U"", 'q', [](Session& s) { s.files.askToQuit(); }, command},
};

template <void (Talk::*Action)()>
void say(Session& session) {
    (session.talk.*Action)();
}

template <Talk::Pointer Pointer>
void point(Session& session) {
    session.talk.togglePointer(Pointer);
}

/// Those that speakers and their clickers know.
const std::vector<Shortcut> talkShortcuts{
    {"Space, Enter, \u2192, \u2193", "Go on; so does Page Down", U" ", Key::Right, say<&Talk::goOn>},
    {nullptr, "", U"", Key::Down, say<&Talk::goOn>},
    {nullptr, "", U"", Key::PageDown, say<&Talk::goOn>},
    {"Backspace, \u2190, \u2191", "Go back; so does Page Up", U"", Key::Left, say<&Talk::goBack>},
    {nullptr, "", U"", Key::Up, say<&Talk::goBack>},
    {nullptr, "", U"", Key::Backspace, say<&Talk::goBack>},
    {nullptr, "", U"", Key::PageUp, say<&Talk::goBack>},
    {"Number, Enter", "Go to that slide", U"", Key::Enter, say<&Talk::enter>},
    {"B or .", "Blank the screen", U"bB.", 0, [](Session& s) { s.talk.isBlank = !s.talk.isBlank; }},
    {"L", "Laser pointer", U"lL", 0, point<Talk::Pointer::Laser>},
    {"P", "Pen", U"pP", 0, point<Talk::Pointer::Pen>},
    {"E", "Erase the pen's strokes", U"eE", 0, [](Session& s) { s.talk.strokes.clear(); }},
    {"S", "Presenter view", U"sS", 0,
     [](Session& s) { s.preferences.wantsPresenterView = !s.preferences.wantsPresenterView; }},
    {"Wheel, drag, D", "Look around; the talk is kept", U"dD", 0, edit<toggleDive>},
    {"Home", "Fit the figure", U"", Key::Home, edit<fitView>},
    {"I and O", "Zoom in and out", U"iI", 0, step<zoomByKey, 1>, 0, true},
    {nullptr, "", U"oO", 0, step<zoomByKey, -1>, 0, true},
    {"Esc", "Leave", U"", Key::Escape, leave},
};

bool isKeptByBrowsers(std::string_view name) {
    constexpr std::array<std::string_view, 8> theirs{
        "F9", "F11", "F12", "Ctrl+1 to 6", "Ctrl + and \u2212", "Ctrl+N", "Ctrl+Q", "Ctrl+Shift+C"};
    return std::ranges::count(theirs, name) > 0;
}

bool matches(const Shortcut& shortcut, const Event& event) {
    if (event.repeat && !shortcut.repeats)
        return false;
    if (event.kind != Event::Kind::Key)
        return shortcut.characters.find(event.code) != std::u32string_view::npos;
    return event.code != Key::None && shortcut.key == event.code && shortcut.modifiers == event.modifiers;
}

void runMatching(const std::vector<Shortcut>& list, Session& session, const Event& event) {
    for (const Shortcut& shortcut : list)
        if (matches(shortcut, event))
            shortcut.run(session);
}

std::optional<Point> directionOf(char32_t key) {
    constexpr std::array<Point, 4> directions{{{-1, 0}, {1, 0}, {0, 1}, {0, -1}}};
    return key >= Key::Left && key <= Key::Down ? std::optional(directions[key - Key::Left]) : std::nullopt;
}

/// True if the key was for the control that has the focus, or moved the focus.
bool handleFocusKey(Session& session, const Event& event) {
    ControlAccess& access = accessToControls();
    const char32_t key = event.kind == Event::Kind::Key ? event.code : 0;
    const bool isInDialog = session.files.question || session.files.isAskingAboutChanges();
    if (access.textFocus.box() != 0 && key == Key::Enter) {
        access.textFocus.enter();
        return true;
    }
    if (access.textFocus.box() != 0 && key == Key::Escape && !isInDialog) {
        access.textFocus.stop();
        if (access.focused() == nullptr || access.focused()->dialog.empty())
            access.focusOn(0);
        return true;
    }
    if (key != Key::Tab &&
        (access.focused() == nullptr || access.textFocus.box() != 0 || event.modifiers == command))
        return false;
    if (key == Key::Tab && !session.preferences.showsOverlay) {
        if (!session.talk.isUnderWay())
            toggleOverlay(session);
    } else if (key == Key::Tab) {
        access.moveFocus((event.modifiers & shift) != 0 ? -1 : 1);
    } else if (session.talk.isUnderWay() && access.focused()->dialog.empty()) {
        return false; // the keys of a talk come first
    } else if (key == Key::Enter || (event.kind == Event::Kind::Character && event.code == ' ')) {
        access.press();
    } else if (const std::optional<Point> direction = directionOf(key)) {
        access.nudge(static_cast<int>(direction->x - direction->y));
    } else if (key == Key::Escape && access.focused()->dialog.empty()) {
        access.focusOn(0);
    } else {
        return false;
    }
    return true;
}

void handleArrow(Session& session, Point direction, bool isShifted) {
    Editor& editor = session.editor;
    if (!session.preferences.showsOverlay && !editor.document.slides().empty() && direction.y == 0)
        changeSlide(editor, static_cast<int>(direction.x));
    else if (editor.mark)
        nudgeMark(editor, direction);
    else if (isShifted && isInSpace(editor.scene()))
        orbitByKey(editor, direction);
    else
        panByKey(editor, direction);
}

void handleKeyInTalk(Session& session, const Event& event) {
    const bool isKey = event.kind == Event::Kind::Key;
    if (!isKey && event.code >= '0' && event.code <= '9' && session.talk.typedNumber.size() < 6)
        session.talk.typedNumber += static_cast<char>(event.code);
    // Of the editor's own, only those that cannot change the talk. A clicker's Play button sends F5 again and
    // again.
    const bool isHarmless = isKey ? event.code > Key::F5 || (event.modifiers == command &&
                                                             (event.code == 'q' || event.code == 's'))
                                  : event.code == '?';
    runMatching(isHarmless ? shortcuts : talkShortcuts, session, event);
}

} // namespace

void copySlide(Session& session) {
    copyPicture(session.editor.presenter.shot() ? session.editor.shot().nearest() : session.editor.scene(),
                session.sideRenderer);
    if (session.window.abilities().copiesAtOnce)
        session.messages.say("The picture is on the clipboard.");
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

void stopPresenting(Session& session) {
    session.talk.end();
    session.preferences.isPresenting = false;
    session.preferences.showsOverlay = session.preferences.embedding == Embedding::None;
    session.window.setFullScreen(false, 0);
}

void toggleRecording(Session& session) {
    LiveRecorder& recorder = session.recorder;
    if (recorder.isRecording())
        recorder.stop(session.window.now());
    else if (!recorder.isClosing())
        recorder.start(datedName(".mp4"),
                       recorder.withOverlay ? session.window.geometry().pixels : session.editor.canvasSize,
                       session.window.now());
}

void handleKey(Session& session, const Event& event) {
    Files& files = session.files;
    const bool isKey = event.kind == Event::Kind::Key;
    const char32_t key = isKey ? event.code : 0;
    const bool isQuit = event.modifiers == command && key == 'q';
    if (handleFocusKey(session, event))
        return;
    if (!isQuit && (files.question || files.isAskingAboutChanges())) {
        if (key == Key::Escape)
            files.question.reset();
        if (key == Key::Escape || (key == Key::Enter && !files.question))
            files.answer(key == Key::Enter ? Files::Answer::Save : Files::Answer::Cancel);
        return;
    }
    // A platform's own box keeps the keys that it has a use for.
    const bool isForBox =
        accessToControls().textFocus.box() != 0 && !accessToControls().textFocus.usesPlatformBoxes;
    const bool leavesTextAlone = isQuit || key >= Key::F1 || key == Key::PageUp || key == Key::PageDown ||
                                 (event.modifiers == command && key == 's');
    if (isForBox && !leavesTextAlone)
        return;

    if (key == Key::Escape && closeDropDown())
        return;
    if (session.talk.isUnderWay())
        return handleKeyInTalk(session, event);
    if (const std::optional<Point> direction = directionOf(key); direction && event.modifiers != command)
        return handleArrow(session, *direction, event.modifiers == shift);
    if (!isKey && event.code >= '1' && event.code < '1' + allModes().size())
        chooseMode(session, allModes()[event.code - '1']);
    // In the order in which the panels were added, so that each keeps its key.
    constexpr std::array tabs{Tab::Gallery, Tab::Figure, Tab::Look, Tab::Teach, Tab::Film, Tab::Slide};
    if (event.modifiers == command && key >= '1' && key < '1' + tabs.size())
        session.preferences.tab = tabs[key - '1'];
    runMatching(shortcuts, session, event);
}

void drawKeyList(Session& session) {
    constexpr double columnWidth = 400, nameWidth = 150;
    const size_t columns = ImGui::GetIO().DisplaySize.x < units(2 * columnWidth) ? 1 : 2;
    modelessDialog("Keys", session.preferences.showsKeys, columnWidth * static_cast<double>(columns) + 24,
                   [&] {
                       std::vector<const Shortcut*> listed;
                       for (const Shortcut& shortcut : session.talk.isUnderWay() ? talkShortcuts : shortcuts)
                           if (shortcut.name != nullptr &&
                               (session.window.abilities().ownsKeys || !isKeptByBrowsers(shortcut.name)))
                               listed.push_back(&shortcut);
                       const size_t rows = (listed.size() + columns - 1) / columns;
                       for (size_t i = 0; i < listed.size(); ++i) {
                           const Shortcut& shortcut = *listed[i / columns + i % columns * rows];
                           const float left = i % columns == 0 ? 0 : units(columnWidth);
                           if (left > 0)
                               ImGui::SameLine(left);
                           text(shortcut.name, Typeface::Heading);
                           ImGui::SameLine(left + units(nameWidth));
                           accessToControls().nameNext(fmt::format("{}: {}", shortcut.name, shortcut.effect));
                           line(shortcut.effect);
                       }
                   });
}

} // namespace gasket

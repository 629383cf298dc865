// Gives each key press to whatever it is for: the focused control, a dialog, a text box, or a command.

#include "ui/session/commands.h"

#include "constructions/chaos/classic_game.h"
#include "constructions/list.h"
#include "ui/state/actions.h"
#include "ui/state/teaching.h"
#include "ui/toolkit/access.h"
#include "ui/toolkit/imgui_versions.h"

#include <fmt/format.h>

namespace gasket {
namespace {

/// The name that the table of commands has for a press: "d", "Space", "Home", "Ctrl+Shift+z". Empty if it has
/// none. A key that types something is named only when its character comes, which follows the keyboard's
/// layout.
std::string keyNameOf(const Event& event) {
    constexpr std::array namedKeys{"Esc",   "Enter", "Tab",  "Backspace", "Delete",   "Insert", "Left",
                                   "Right", "Up",    "Down", "PageUp",    "PageDown", "Home",   "End"};
    constexpr char32_t lastAscii = 127;
    const auto holds = [&](unsigned modifier) { return (event.modifiers & modifier) != 0; };
    const std::string letter =
        event.code <= lastAscii ? lowered(std::string(1, static_cast<char>(event.code))) : "";
    if (event.kind == Event::Kind::Character)
        return letter == " " ? "Space" : letter;
    const std::string prefix =
        fmt::format("{}{}{}", holds(Modifier::Command) ? "Ctrl+" : "", holds(Modifier::Alt) ? "Alt+" : "",
                    holds(Modifier::Shift) ? "Shift+" : "");
    if (event.code >= Key::F1)
        return prefix + "F" + std::to_string(event.code - Key::F1 + 1);
    if (event.code >= Key::Escape)
        return prefix + namedKeys[event.code - Key::Escape];
    return holds(Modifier::Command) ? prefix + letter : "";
}

/// Carries out the command that the press is for, if there is one that has these flags.
void dispatchKey(const std::vector<UiCommand>& commands, unsigned flags, Session& session,
                 const Event& event) {
    const std::string name = keyNameOf(event);
    flags |= event.repeat ? UiCommand::Repeats : 0U;
    for (const UiCommand& command : commands)
        if ((command.flags & flags) == flags && std::ranges::count(wordsOf(command.keys), name) > 0)
            command.action(session);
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
        (access.focused() == nullptr || access.textFocus.box() != 0 || event.modifiers == Modifier::Command))
        return false;
    if (key != Key::Tab && session.talk.isUnderWay() && access.focused()->dialog.empty())
        return false; // the keys of a talk come first
    if (key == Key::Tab && !session.preferences.showsOverlay) {
        if (!session.talk.isUnderWay())
            commandWithId("overlay.show").action(session);
    } else if (key == Key::Tab) {
        access.moveFocus((event.modifiers & Modifier::Shift) != 0 ? -1 : 1);
    } else if (key == Key::Enter || keyNameOf(event) == "Space") {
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
    constexpr double degreesPerPress = 10;
    Editor& editor = session.editor;
    if (!session.preferences.showsOverlay && !editor.document.slides().empty() && direction.y == 0)
        changeSlide(editor, static_cast<int>(direction.x));
    else if (editor.mark)
        nudgeMark(editor, direction);
    else if (isShifted && isInSpace(editor.scene()))
        orbitView(editor, degreesPerPress * direction);
    else
        panByKey(editor, direction);
}

void handleKeyInTalk(Session& session, const Event& event) {
    constexpr size_t mostDigits = 6;
    std::string& number = session.talk.typedNumber;
    if (event.kind == Event::Kind::Character && event.code >= '0' && event.code <= '9' &&
        number.size() < mostDigits)
        number += static_cast<char>(event.code);
    dispatchKey(editorCommands, UiCommand::WorksInTalk, session, event);
    dispatchKey(talkCommands, 0, session, event);
}

} // namespace

void handleKey(Session& session, const Event& event) {
    Files& files = session.files;
    const bool isKey = event.kind == Event::Kind::Key;
    const char32_t key = isKey ? event.code : 0;
    const std::string name = keyNameOf(event);
    const bool isQuit = name == "Ctrl+q";
    if (handleFocusKey(session, event))
        return;
    if (!isQuit && (files.question || files.isAskingAboutChanges())) {
        if (key == Key::Escape)
            files.question.reset();
        if (key == Key::Escape || (key == Key::Enter && !files.question))
            files.answer(key == Key::Enter ? Files::Answer::Save : Files::Answer::Cancel);
        return;
    }
    // The page's own text box has already kept the keys that it has a use for.
    const TextFocus& textFocus = accessToControls().textFocus;
    const bool isForBox = textFocus.box() != 0 && !textFocus.usesPlatformBoxes;
    const bool leavesTextAlone =
        isQuit || key >= Key::F1 || key == Key::PageUp || key == Key::PageDown || name == "Ctrl+s";
    if (isForBox && !leavesTextAlone)
        return;

    if (key == Key::Escape && closeDropDown())
        return;
    if (const Scene& scene = session.editor.scene();
        !isKey && event.code >= '0' && isShooting(scene) &&
        event.code <= U'0' + std::min(9, scene.system.targetCount()))
        return session.editor.edit(
            [&](Scene& game) { event.code == '0' ? forgetPicks(game) : pickCorner(game, event.code - '1'); });
    if (session.talk.isUnderWay())
        return handleKeyInTalk(session, event);
    if (const std::optional<Point> direction = directionOf(key);
        direction && event.modifiers != Modifier::Command)
        return handleArrow(session, *direction, event.modifiers == Modifier::Shift);
    if (!isKey && event.code >= '1' && event.code < '1' + allModes().size()) {
        switchMode(session.editor, allModes()[event.code - '1'].name);
        if (session.preferences.tab == Tab::Gallery)
            session.preferences.tab = Tab::Figure;
    }
    // In the order in which the panels were added, so that each keeps its key.
    constexpr std::array tabs{Tab::Gallery, Tab::Figure, Tab::Look, Tab::Teach, Tab::Film, Tab::Slide};
    if (event.modifiers == Modifier::Command && key >= '1' && key < '1' + tabs.size())
        session.preferences.tab = tabs[key - '1'];
    dispatchKey(editorCommands, 0, session, event);
}

} // namespace gasket

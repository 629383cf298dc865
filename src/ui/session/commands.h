#pragma once
// The window's commands, each declared once in a table with its id, its keys and its button. The keyboard,
// the list of keys, the panels' buttons and the page's elements all work from that table. To add a command,
// add a row in commands.cpp; to give it a button, call `drawCommandButton` with its id.

#include "ui/session/session.h"

namespace gasket {

struct UiCommand {
    enum Flag : unsigned {
        Repeats = 1,       ///< while its key is held
        WorksInTalk = 2,   ///< it cannot change the talk, so its keys also work while one is given
        KeptByBrowsers = 4 ///< its keys never reach the page, which therefore does not list them
    };

    std::string_view id;
    std::string_view keys;              ///< separated by spaces, as keyboard.cpp names them
    void (*action)(Session&) = nullptr; ///< may throw
    unsigned flags = 0;
    std::string_view listedKeys, listedEffect; ///< its row in the list of keys, if it has one
    std::string_view label, help;              ///< of its button
    std::string_view spokenLabel;              ///< for screen readers, if the label is only a sign
};

/// The commands of the editor, and those of a talk that is being given. Each is in the order of the list of
/// keys. A row with no id is only for that list, and tells of the mouse or of a group of keys.
extern const std::vector<UiCommand> editorCommands, talkCommands;

/// Throws if there is none.
const UiCommand& commandWithId(std::string_view id);

/// Takes a key that has gone down, or a character. Unless it is for a control or a dialog, it carries out its
/// command. May throw.
void handleKey(Session& session, const Event& event);

struct CommandButton {
    std::string_view id;
    float width = 0;
    std::optional<bool> isLit; ///< as for `button`
    bool isEnabled = true;
    std::string label, help; ///< in place of the command's own, unless they are empty
};

/// Carries out the command if the button is pressed, and then returns true. Any error becomes a message.
bool drawCommandButton(Session& session, const CommandButton& wanted);
/// Offers a command to screen readers, with no button on the screen.
void offerCommand(Session& session, std::string_view id);

/// Starts from the first slide, or else from the selected one.
void startPresenting(Session& session, bool fromFirst);

} // namespace gasket

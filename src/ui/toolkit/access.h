#pragma once
// Accessibility. Dear ImGui keeps no list of its widgets, so each of ours describes itself here as it is
// drawn. Tab, Enter and the arrows work from that list, and the page makes a real element for each entry.

#include "math/affine.h"
#include "ui/toolkit/text_focus.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace gasket {

/// One widget, as the keyboard or a screen reader needs to know it.
struct Control {
    enum class Role { Region, Heading, Text, Button, Toggle, Checkbox, Choice, Slider, Box, Lines, Colour };

    Role role = Role::Button;
    uint32_t id = 0;
    std::string label, help;
    /// A box's text, a colour, 1 or 0, the index of a choice, or a slider's place from 0 to 1.
    std::string value;
    std::string valueText; ///< what a slider shows
    std::vector<std::string> choices;
    Box place;          ///< empty if it has none on the screen
    Box visible;        ///< the part of its place that is not scrolled away
    std::string dialog; ///< the title of the dialog that it is in, if any
    bool isModal = false;
    bool isEnabled = true;
    bool endsOnEnter = false; ///< of a box

    bool takesFocus() const { return role > Role::Text && isEnabled; }
};

/// The controls of each frame, the one that has the keyboard, and what is asked of them from outside.
class ControlAccess {
public:
    TextFocus textFocus;
    bool isTouched = false; ///< whether the window is worked with fingers

    void beginFrame();
    /// Draws the ring round the focus.
    void endFrame();

    // For widgets.

    /// Lists the widget that was just drawn. Returns a value that the keyboard or the page has given it since
    /// the last frame, if any. Any value presses a button.
    std::optional<std::string> offer(Control control);
    /// The value that `offer` will return, for a widget that needs it sooner.
    std::optional<std::string> givenTo(uint32_t id) const;
    /// As `offer`, for a control that has no place on the screen.
    std::optional<std::string> offerUnplaced(Control control);
    /// Gives the next control a name that can be understood without seeing what stands beside it.
    void nameNext(std::string name) { nextName_ = std::move(name); }
    /// Whether the focus has just come to a box, which is then to take the keyboard.
    bool wantsTyping(uint32_t box) const { return wantsTyping_ && box == focus_; }

    std::string rowLabel, rowHelp; ///< for widgets that have no words of their own
    std::string dialog;            ///< the title of the dialog that is being drawn
    bool isModal = false;

    // For the keyboard and the platform.

    /// The controls of the last whole frame. While a modal dialog is open, only the dialog's.
    const std::vector<Control>& controls() const { return shown_; }
    void set(uint32_t id, std::string value) { given_[id] = std::move(value); }
    /// The id 0 is the canvas. With `types`, a box starts taking the keys.
    void focusOn(uint32_t id, bool types = false);
    /// To the next control, or to the one before. The canvas lies between the last and the first.
    void moveFocus(int by);
    /// Null while the canvas has the focus.
    const Control* focused() const { return find(focus_); }
    /// Enter, Space and the arrows, for the control that has the focus.
    void press();
    void nudge(int by);

    /// Whether a drag or some typing is under way.
    bool isInUse() const;

private:
    const Control* find(uint32_t id) const;
    void followDialogs();

    std::vector<Control> drawn_, shown_;
    std::map<uint32_t, std::string> given_;
    std::string nextName_;
    std::string openDialog_;
    uint32_t focus_ = 0, focusBeforeDialog_ = 0;
    bool hasMoved_ = false, wantsTyping_ = false;
};

/// Global, as Dear ImGui's own state is.
ControlAccess& accessToControls();

/// Where each named item was in the last frame, in the cursor's units. Tests find what to click here.
/// Every control that can be seen is listed under its label.
std::map<std::string, Box>& probedItems();
/// Lists the item just drawn under this name, if it can be seen.
void probe(const std::string& name);

} // namespace gasket

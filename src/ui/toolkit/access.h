#pragma once

#include "math/affine.h"

#include <optional>
#include <string>
#include <vector>

namespace gasket {

/// One thing in the panels, as a keyboard or a screen reader needs to know it. Every widget offers itself as
/// one, so a panel is declared once.
struct Control {
    enum class Role { Region, Heading, Text, Button, Toggle, Checkbox, Choice, Slider, Box, Lines, Colour };

    Role role = Role::Button;
    uint32_t id = 0;
    std::string label, help;
    /// A box's text, a colour, 1 or 0, the index of a choice, or a slider's place from 0 to 1.
    std::string value;
    std::string valueText; ///< what a slider shows
    std::vector<std::string> choices;
    Box place; ///< empty if it has none on the screen
    bool isEnabled = true, isInDialog = false;

    bool takesFocus() const { return role > Role::Text && isEnabled && !place.empty(); }
};

/// The controls of each frame, the one that has the keyboard, and what is asked of them from outside.
class ControlAccess {
public:
    void beginFrame();
    /// Draws the ring round the focus.
    void endFrame();

    /// For the widget that was just drawn. Returns the value that it is to take, if any; a button is pressed
    /// by any.
    std::optional<std::string> offer(Control control);
    /// For what is only read, or has no place on the screen.
    std::optional<std::string> offerUnplaced(Control control);
    /// Just before a box is drawn: whether it is to start taking the keys.
    bool wantsTyping(uint32_t id) const;

    /// Those of the last whole frame. While a dialog is open, only its own.
    const std::vector<Control>& controls() const { return shown_; }
    void set(uint32_t id, std::string value) { commands_.emplace_back(id, std::move(value)); }
    /// 0 is the canvas. With `types`, a box starts taking the keys.
    void focusOn(uint32_t id, bool types = false);
    /// To the next control, or to the one before. The canvas lies between the last and the first.
    void moveFocus(int by);
    /// Null while the canvas has it.
    const Control* focused() const;
    /// Of the box that is being typed in; 0 if there is none.
    uint32_t typing() const { return typing_; }
    /// Enter, Space and the arrows, for the control that has the focus.
    void press();
    void nudge(int by);

    std::string rowLabel, rowHelp; ///< for widgets that have no words of their own
    bool isInDialog = false;

private:
    std::vector<Control> drawn_, shown_;
    std::vector<std::pair<uint32_t, std::string>> commands_;
    uint32_t focus_ = 0, typing_ = 0;
    bool hasMoved_ = false, wantsTyping_ = false;
};

/// That of the one window, as Dear ImGui's own state is.
ControlAccess& accessToControls();

} // namespace gasket

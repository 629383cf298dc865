#pragma once
// Tracks which text box has the keyboard, whether Dear ImGui does the typing or the page does.

#include "ui/toolkit/soft_wrap.h"

#include <cstdint>
#include <optional>
#include <string>

namespace gasket {

/// A box is known by its id, and 0 is none.
class TextFocus {
public:
    /// The platform lays a box of its own over the one that is typed in, and reports its text.
    bool usesPlatformBoxes = false;
    /// Part of every box's id. It changes with the slide, so that typing cannot stray into another slide.
    int subject = 0;
    SoftWrap softWrap;

    void beginFrame();
    void endFrame(bool isBoxShown);

    uint32_t box() const { return box_; }
    /// Gives the keyboard to the next box that is drawn. With `replaces`, its text is selected.
    void takeNextBox(bool replaces);
    /// Call when Enter is pressed in the box.
    void enter();
    /// Takes the keyboard from the box, which keeps its text.
    void stop();
    /// Whether some box has asked for the keyboard in this frame. It may take a few more to get it.
    bool isClaimed() const { return isClaimed_; }

    // For the boxes themselves.

    /// Call before drawing a box: whether it is to take the keyboard.
    bool claims(uint32_t box, bool isJustFocused);
    /// Call after drawing a box that has the keyboard, with the text of the platform's box if that has
    /// changed.
    void giveTo(uint32_t box, std::optional<std::string> text);
    /// What the platform's box holds, from its first change on.
    const std::optional<std::string>& platformText() const { return platformText_; }
    bool hasJustBegun(uint32_t box) const { return box_ == box && boxBefore_ != box; }
    bool isEntered(uint32_t box) const { return entered_ == box; }
    /// Whether a box that is just taking the keyboard is to select its text.
    bool startsSelected(uint32_t box) const { return toSelect_ == box; }
    void selectAtStart(uint32_t box) { toSelect_ = box; }

private:
    uint32_t box_ = 0, boxBefore_ = 0, toSelect_ = 0, entered_ = 0;
    bool takesNext_ = false, replacesNext_ = false, isClaimed_ = false;
    std::optional<std::string> platformText_;
};

} // namespace gasket

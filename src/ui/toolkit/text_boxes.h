#pragma once
// Text boxes and colour wells. The caller gets the text after each key, so no way of leaving a box can lose
// it.

#include "ui/toolkit/theme.h"

#include <string>

namespace gasket {

/// What happened to a box in this frame.
struct Typing {
    bool hasChanged = false; ///< and again in each frame for which the caller does not take the text
    bool hasBegun = false;
    bool isUnderWay = false;
    bool isEntered = false;
};

/// With `replaces`, a click selects all of its text.
Typing textBox(const char* name, const char* hint, std::string& words, bool replaces = false);

enum class Lines {
    Code,  ///< as they are typed
    Prose, ///< wrapped
    Label  ///< wrapped; Enter ends the typing, and Ctrl+Enter starts a line
};
Typing linesBox(const char* name, std::string& words, Point size, Lines kind);

/// A well that opens a picker, with a box for its digits unless it is `small`. True if the colour changed.
bool colourBox(const char* id, Colour& colour, bool small = false);

} // namespace gasket

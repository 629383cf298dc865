#pragma once
// The message at the foot of the canvas. There is one at a time, and it goes after some seconds.

#include <functional>
#include <string>

namespace gasket {

/// For a talk with a voice, when it is opened.
constexpr const char* voiceHint = "Play gives the talk with its voice, and Present leaves that to you.";

class Messages {
public:
    void say(std::string text, bool isError = false);
    /// Runs `work`, and shows any error in place of letting it close the window. False if there was one.
    bool attempt(const std::function<void()>& work);
    void pass(double seconds);
    /// Clears an error once an edit has succeeded. An error from this very frame stays.
    void dropOldError();

    /// Empty when there is nothing to say.
    const std::string& text() const { return text_; }
    bool isError() const { return isError_ && !text_.empty(); }

    std::string hint; ///< stays until the user does something

private:
    std::string text_;
    bool isError_ = false, isNew_ = false;
    double secondsLeft_ = 0;
};

/// The text with a capital, unless it starts with a file's name. A scene's keys become their labels in the
/// panels, unless the text is about a line of a file.
std::string asSentence(std::string text);

} // namespace gasket

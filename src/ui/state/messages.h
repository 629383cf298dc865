#pragma once

#include <functional>
#include <string>

namespace gasket {

/// What the window has to say, one thing at a time.
class Messages {
public:
    void say(std::string text, bool isError = false);
    /// Runs `work`, and shows any fault in place of letting it close the window. False if there was one.
    bool attempt(const std::function<void()>& work);
    void pass(double seconds);
    /// For when something has since gone well. A fault that has only just been said stays.
    void dropOldError();

    /// Empty when there is nothing to say.
    const std::string& text() const { return text_; }
    bool isError() const { return isError_; }

    std::string hint; ///< stays until the user does something

private:
    std::string text_;
    bool isError_ = false, isNew_ = false;
    double secondsLeft_ = 0;
};

/// With a capital, unless it starts with a file's name. Keys go by their labels, except in a line of a file.
std::string asSentence(std::string text);

} // namespace gasket

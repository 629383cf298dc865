#include "ui/state/messages.h"

#include "base/text.h"

namespace gasket {

std::string asSentence(std::string text) {
    if (!text.empty() && text.substr(0, text.find(' ')).find_first_of("./:") == std::string::npos)
        text[0] = raised(text.substr(0, 1))[0];
    return text;
}

void Messages::say(std::string text, bool isFault) {
    text_ = asSentence(std::move(text));
    isFault_ = isFault;
    isNew_ = true;
    secondsLeft_ = isFault ? 10 : 5;
}

bool Messages::attempt(const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const std::exception& error) {
        say(error.what(), true);
        return false;
    }
}

void Messages::pass(double seconds) {
    isNew_ = false;
    secondsLeft_ -= seconds;
    if (secondsLeft_ <= 0)
        text_.clear();
}

void Messages::dropOldFault() {
    if (isFault_ && !isNew_)
        text_.clear();
}

} // namespace gasket

#include "ui/state/messages.h"

#include "base/text.h"
#include "compose/keys.h"

namespace gasket {
namespace {

/// Whether the text starts as "talk.toml:12: ..." does.
bool namesLineOfFile(std::string_view text) {
    const size_t end = text.find(": ");
    const size_t colon = text.substr(0, end).find_last_not_of("0123456789");
    return end != std::string_view::npos && colon != std::string_view::npos && text[colon] == ':';
}

/// The text with the panels' labels in place of keys such as system.contacts.
std::string inPanelWords(std::string text) {
    const auto goesOn = [&](size_t place) {
        return place < text.size() && (isLetter(text[place]) || text[place] == '_' || text[place] == '/');
    };
    for (const Parameter* key : parameters()) {
        if (!contains(key->key, '.'))
            continue; // it is an ordinary word too
        for (size_t at = text.find(key->key); at != std::string::npos; at = text.find(key->key, at + 1))
            if ((at == 0 || !goesOn(at - 1)) && !goesOn(at + key->key.size()))
                text.replace(at, key->key.size(), key->label);
    }
    return text;
}

} // namespace

std::string asSentence(std::string text) {
    if (!namesLineOfFile(text))
        text = inPanelWords(std::move(text));
    if (!text.empty() && !hasAnyOf(text.substr(0, text.find(' ')), "./:"))
        text[0] = raised(text.substr(0, 1))[0];
    return text;
}

void Messages::say(std::string text, bool isError) {
    text_ = asSentence(std::move(text));
    isError_ = isError;
    isNew_ = true;
    secondsLeft_ = isError ? 10 : 5;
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

void Messages::dropOldError() {
    if (isError_ && !isNew_)
        text_.clear();
}

} // namespace gasket

#include "ui/toolkit/soft_wrap.h"

#include <algorithm>

namespace gasket {
namespace {

bool looksAlike(char first, char second) {
    const auto isGap = [](char letter) { return letter == ' ' || letter == '\n'; };
    return first == second || (isGap(first) && isGap(second));
}

} // namespace

std::string softWrapped(std::string text, const std::function<bool(std::string_view line)>& fits) {
    size_t lineStart = 0;
    for (size_t wordStart = 0; wordStart < text.size();) {
        const size_t wordEnd = std::min(text.find_first_of(" \n", wordStart), text.size());
        if (wordStart > lineStart && !fits(std::string_view(text).substr(lineStart, wordEnd - lineStart))) {
            text[wordStart - 1] = '\n';
            lineStart = wordStart;
        }
        wordStart = wordEnd + 1;
        if (wordEnd < text.size() && text[wordEnd] == '\n')
            lineStart = wordStart;
    }
    return text;
}

std::string SoftWrap::edited(const std::string& text, std::string_view shown, size_t cursor) {
    size_t tail = 0;
    while (tail < std::min(text.size(), shown.size() - cursor) &&
           looksAlike(text[text.size() - 1 - tail], shown[shown.size() - 1 - tail]))
        ++tail;
    size_t head = 0;
    while (head + tail < std::min(text.size(), shown.size()) && looksAlike(text[head], shown[head]))
        ++head;
    present_ = text;
    const std::string inserted = restored(shown.substr(head, shown.size() - head - tail));
    deleted_.insert(0, text, head, text.size() - head - tail);
    present_.replace(head, text.size() - head - tail, inserted);
    return present_;
}

std::string SoftWrap::restored(std::string_view piece) const {
    if (piece.find_first_not_of(" \n") == std::string_view::npos)
        return std::string(piece); // as Enter types it
    for (const std::string* source : {&present_, &deleted_})
        if (const auto found =
                std::search(source->begin(), source->end(), piece.begin(), piece.end(), looksAlike);
            found != source->end())
            return {found, found + std::ssize(piece)};
    return std::string(piece);
}

} // namespace gasket

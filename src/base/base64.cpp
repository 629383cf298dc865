#include "base/base64.h"

namespace gasket {
namespace {

/// Regroups a stream of bits, as base 64 does both ways. Bits left over make one more digit only if they
/// must.
std::string regrouped(std::string_view digits, unsigned from, unsigned to) {
    std::string result;
    unsigned bits = 0, count = 0;
    for (const unsigned char digit : digits)
        for (bits = bits << from | digit, count += from; count >= to; count -= to)
            result += static_cast<char>(bits >> (count - to) & ((1U << to) - 1));
    if (count > 0 && from > to)
        result += static_cast<char>(bits << (to - count) & ((1U << to) - 1));
    return result;
}

} // namespace

std::string base64Of(std::string_view bytes, std::string_view digits) {
    std::string text = regrouped(bytes, 8, 6);
    for (char& digit : text)
        digit = digits[digit];
    return text;
}

std::string bytesOfBase64(std::string text, std::string_view digits) {
    for (char& letter : text)
        letter = static_cast<char>(digits.find(letter));
    return regrouped(text, 6, 8);
}

} // namespace gasket

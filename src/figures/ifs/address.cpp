#include "figures/ifs/address.h"

#include "base/text.h"

#include <charconv>

namespace gasket {

std::string addressText(const Address& address, size_t mapCount) {
    const std::vector<std::string> choices = mapped(address, [](int map) { return std::to_string(map + 1); });
    return joined(choices, mapCount > 9 ? " " : "");
}

std::string shortAddressText(const Address& address, size_t mapCount, size_t first, size_t last) {
    if (address.size() <= first + last)
        return addressText(address, mapCount);
    return addressText({address.begin(), address.begin() + static_cast<ptrdiff_t>(first)}, mapCount) +
           "\u2026" + addressText({address.end() - static_cast<ptrdiff_t>(last), address.end()}, mapCount);
}

Address addressFrom(std::string_view text, size_t mapCount) {
    Address address;
    for (const std::string_view word : wordsOf(text)) {
        const size_t length = mapCount > 9 ? word.size() : 1;
        for (size_t i = 0; i < word.size(); i += length) {
            int number = 0; // and so no map, if it overflows
            std::from_chars(&word[i], &word[i] + length, number);
            address.push_back(number - 1);
        }
    }
    return address;
}

} // namespace gasket

// Before version 12.3, GCC's library widens a path by the C locale, and the C runtime that MinGW uses has
// none for UTF-8. So the linker sends its calls here, and every path is read as UTF-8, as later versions read
// it.

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cwchar>

/// As mbrtowc. A character beyond 16 bits takes two calls: three of its bytes give the first half, and the
/// last the second.
extern "C" size_t __wrap_mbrtowc(wchar_t* wide, const char* bytes, size_t count, std::mbstate_t* state) {
    constexpr auto invalid = static_cast<size_t>(-1), incomplete = static_cast<size_t>(-2);
    if (wide == nullptr || bytes == nullptr || state == nullptr || count == 0)
        return invalid;
    auto& secondHalf = *reinterpret_cast<uint16_t*>(state);
    const auto first = static_cast<unsigned char>(bytes[0]);
    if (secondHalf != 0) {
        *wide = static_cast<wchar_t>(secondHalf | (first & 0x3FU));
        secondHalf = 0;
        return 1;
    }
    const int ones = std::countl_one(first);
    const size_t length = ones == 0 ? 1 : ones == 2 ? 2 : 3;
    if (ones == 1 || ones > 4)
        return invalid;
    if (count < length)
        return incomplete;
    uint32_t code = first & (0x7FU >> ones);
    for (size_t i = 1; i < length; ++i)
        code = code << 6U | (static_cast<unsigned char>(bytes[i]) & 0x3FU);
    if (ones == 4) {
        secondHalf = static_cast<uint16_t>(0xDC00U | (code & 0xFU) << 6U);
        code = 0xD800U + (code >> 4U) - 0x40U;
    }
    *wide = static_cast<wchar_t>(code);
    return length;
}

#pragma once
// Bytes as letters and digits, by RFC 4648.

#include <string>
#include <string_view>

namespace gasket {

/// The 64 digits for addresses, and those for anything else.
constexpr std::string_view addressDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
constexpr std::string_view usualDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/// With no padding.
std::string base64Of(std::string_view bytes, std::string_view digits);
/// The text must hold only those digits.
std::string bytesOfBase64(std::string text, std::string_view digits);

} // namespace gasket

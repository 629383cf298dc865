#include "formats/link.h"

#include "base/base64.h"
#include "base/error.h"
#include "base/text.h"
#include "compose/attachments.h"
#include "formats/scene_file.h"
#include "os/files.h"

#include <zlib.h>

namespace gasket {
namespace {

constexpr const char* damaged = "the link is cut off or damaged; ask for the whole of it";

std::string inflated(const std::string& text) {
    if (!hasOnly(text, addressDigits))
        refuse(damaged);
    const std::string packed = bytesOfBase64(text, addressDigits);
    for (size_t room = 1U << 16U; room <= limits::fileBytes; room *= 4) {
        std::string plain(room, 0);
        uLongf length = room;
        const int result = uncompress(reinterpret_cast<Bytef*>(plain.data()), &length,
                                      reinterpret_cast<const Bytef*>(packed.data()), packed.size());
        if (result == Z_OK)
            return plain.substr(0, length);
        if (result != Z_BUF_ERROR || length < room)
            refuse(damaged);
    }
    refuse("the link's scene is larger than the limit of {} MiB", limits::fileBytes >> 20U);
}

std::string percentDecoded(std::string_view text) {
    std::string plain;
    for (size_t i = 0; i < text.size(); ++i) {
        const std::string digits(text[i] == '%' ? text.substr(i + 1, 2) : "");
        if (text[i] == '%' && (digits.size() < 2 || !hasOnly(digits, "0123456789abcdefABCDEF")))
            refuse(damaged);
        plain += digits.empty() ? text[i] : static_cast<char>(std::stoi(digits, nullptr, 16));
        i += digits.size();
    }
    return plain;
}

// A link that is written in a sentence takes the punctuation that follows it along.

std::string_view withoutPunctuationAfter(std::string_view digits) {
    return digits.substr(0, digits.find_last_of(addressDigits) + 1);
}

/// Most signs mean something in a scene's text, but a stop or a bracket that was never opened does not.
std::string_view withoutStopAfter(std::string_view text) {
    const auto isStray = [&] {
        return text.ends_with('.') || text.ends_with(',') ||
               (text.ends_with(')') && std::ranges::count(text, ')') > std::ranges::count(text, '('));
    };
    while (isStray())
        text.remove_suffix(1);
    return text;
}

} // namespace

std::string linkOf(const Scene& scene) {
    return linkOfText(tomlOf(withoutFiles(scene)));
}

std::string linkOfText(const std::string& plain) {
    uLongf length = compressBound(plain.size());
    std::string packed(length, 0);
    compress2(reinterpret_cast<Bytef*>(packed.data()), &length, reinterpret_cast<const Bytef*>(plain.data()),
              plain.size(), Z_BEST_COMPRESSION);
    return "#z=" + base64Of(packed.substr(0, length), addressDigits);
}

bool isLink(std::string_view text) {
    text = trimmed(text);
    text.remove_prefix(std::min(text.find_first_not_of("(<"), text.size()));
    const bool isAddress =
        text.starts_with("http://") || text.starts_with("https://") || text.starts_with("file://");
    return !contains(text, '\n') && (isAddress || text.starts_with('#') || contains(text, ".html#") ||
                                     contains(text, "?embed#") || contains(text, "?present#"));
}

Linked readLink(std::string_view link) {
    if (!contains(link, '#'))
        refuse("the address has no '#', so it holds no scene; Gasket fetches nothing");
    const std::string_view rest = trimmed(link.substr(link.find('#') + 1));
    if (rest.starts_with("scene="))
        return {.text = percentDecoded(withoutStopAfter(rest.substr(6)))};
    const std::string name(withoutPunctuationAfter(percentDecoded(rest)));
    if (!rest.starts_with("z="))
        return {.text = name, .isPreset = true};
    return {.text = inflated(name.substr(std::min<size_t>(2, name.size())))};
}

} // namespace gasket

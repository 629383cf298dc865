#include "base/encoding.h"
#include "base/text.h"
#include "formats/flame_dialects.h"
#include "formats/flame_file.h"

#include <pugixml.hpp>

namespace gasket {
namespace {

/// What a web page may leave in place of a space.
constexpr std::string_view webSpace = "\u00A0";

size_t findElement(std::string_view text, size_t from) {
    for (from = text.find('<', from); from != std::string_view::npos; from = text.find('<', from + 1)) {
        const std::string_view rest = text.substr(from);
        const std::string_view opening = rest.starts_with("<jwf-") ? "<jwf-flame" : "<flame";
        if (rest.starts_with(opening) && rest.size() > opening.size() &&
            (isBlank(rest[opening.size()]) || rest[opening.size()] == '>' ||
             rest.substr(opening.size()).starts_with(webSpace)))
            return from;
        if (rest.starts_with("<!--") && (from = text.find("-->", from)) == std::string_view::npos)
            break;
    }
    return std::string_view::npos;
}

} // namespace

bool looksLikeFlames(std::string_view text) {
    return trimmed(text).starts_with('<') && findElement(text, 0) != std::string_view::npos;
}

std::vector<Entry> flameEntriesOf(std::string_view text) {
    std::vector<Entry> entries;
    int line = 1;
    for (size_t passed = 0, start = findElement(text, 0), next = 0; start != std::string_view::npos;
         start = next) {
        next = findElement(text, start + 1);
        std::string_view element = text.substr(start, next - start);
        const std::string_view closing = element.starts_with("<jwf-") ? "</jwf-flame>" : "</flame>";
        if (const size_t end = element.rfind(closing); end != std::string_view::npos)
            element = element.substr(0, end + closing.size());
        line += static_cast<int>(std::count(text.begin() + passed, text.begin() + start, '\n'));
        passed = start;
        std::string body = withPlainRepeats(replaced(element, webSpace, " "));
        pugi::xml_document document; // it keeps what it read before any fault
        document.load_buffer(body.data(), std::min(body.size(), body.find("<xform")));
        const std::string name(trimmed(document.first_child().attribute("name").value()));
        entries.push_back({.name = name.empty() ? std::to_string(entries.size() + 1) : validUtf8(name),
                           .line = line,
                           .body = {{line, std::move(body)}}});
    }
    return entries;
}

} // namespace gasket

#include "formats/deck/markup.h"

#include "base/embedded.h"
#include "base/text.h"

#include <algorithm>
#include <fmt/format.h>

namespace gasket {

std::span<const EmbeddedFile> deckFiles();

std::string filledIn(std::string_view file,
                     std::initializer_list<std::pair<std::string_view, std::string>> values) {
    std::string_view rest = std::ranges::find(deckFiles(), file, &EmbeddedFile::name)->text;
    std::string text;
    for (size_t open = rest.find('{'); open != std::string_view::npos; open = rest.find('{')) {
        const size_t end = rest.find('}', open) + 1;
        const std::string_view name = rest.substr(open + 1, end - open - 2);
        const auto* value = std::ranges::find(values, name, [](const auto& entry) { return entry.first; });
        text += value == values.end() ? rest.substr(0, end) : rest.substr(0, open);
        if (value != values.end())
            text += value->second;
        rest.remove_prefix(end);
    }
    return text += rest;
}

std::string Relationships::add(std::string_view kind, const std::string& target) {
    const char* stem = kind.starts_with("http")
                           ? ""
                           : "http://schemas.openxmlformats.org/officeDocument/2006/relationships/";
    std::string id = fmt::format("rId{}", entries_.size() + 1);
    entries_.push_back(
        fmt::format(R"(<Relationship Id="{}" Type="{}{}" Target="{}"/>)", id, stem, kind, target));
    return id;
}

std::string Relationships::xml() const {
    return filledIn("relationships.xml", {{"entries", joined(entries_, "\n")}});
}

} // namespace gasket

#include "formats/deck/markup.h"

#include "base/embedded.h"
#include "base/text.h"

#include <algorithm>
#include <fmt/args.h>
#include <fmt/format.h>

namespace gasket {

std::span<const EmbeddedFile> deckFiles();

std::string filledIn(std::string_view file,
                     std::initializer_list<std::pair<const char*, std::string>> values) {
    fmt::dynamic_format_arg_store<fmt::format_context> arguments;
    for (const auto& [name, value] : values)
        arguments.push_back(fmt::arg(name, value));
    return fmt::vformat(std::ranges::find(deckFiles(), file, &EmbeddedFile::name)->text, arguments);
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

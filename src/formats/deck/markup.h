#pragma once
// The XML templates of a PowerPoint file, and the links between its parts.

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace gasket {

/// A file of assets/deck, as a format string: each {name} is replaced, and other braces are doubled. A value
/// is markup, so users' text must be escaped first.
std::string filledIn(std::string_view file,
                     std::initializer_list<std::pair<const char*, std::string>> values = {});

/// What one part of a package refers to.
class Relationships {
public:
    /// Returns the new relationship's id. A kind that is not a whole address is one of Office's own.
    std::string add(std::string_view kind, const std::string& target);
    std::string xml() const;

private:
    std::vector<std::string> entries_;
};

} // namespace gasket

#pragma once
// The progress report through which the window follows an export in another process.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace gasket {

/// What `render` and `record` print with --report, for a program to read: a word and a value on each line.
struct Report {
    std::optional<double> progress;  ///< from 0 to 1
    std::optional<std::string> kept; ///< the name given to a film that was stopped
    std::optional<std::string> error;
    std::vector<std::string> warnings;

    std::string text() const;
    /// From whole lines only: every warning, and the last value of each other kind.
    static Report from(std::string_view text);
};

} // namespace gasket

#include "output/report.h"

#include "base/text.h"
#include "math/number.h"

#include <fmt/format.h>

namespace gasket {

std::string Report::text() const {
    const auto line = [](std::string_view word, const std::optional<std::string>& value) {
        return value ? fmt::format("{} {}\n", word, replaced(*value, "\n", " ")) : "";
    };
    std::string lines = progress ? fmt::format("progress {:.4f}\n", *progress) : "";
    for (const std::string& warning : warnings)
        lines += line("warning", warning);
    return lines + line("kept", kept) + line("error", error);
}

Report Report::from(std::string_view text) {
    Report report;
    for (const std::string_view line : linesOf(text.substr(0, text.rfind('\n') + 1))) {
        const std::string_view word = line.substr(0, line.find(' ')),
                               value = trimmed(line.substr(word.size()));
        if (word == "progress" && isDecimal(value))
            report.progress = Number(value).value();
        else if (word == "kept")
            report.kept = value;
        else if (word == "error")
            report.error = value;
        else if (word == "warning")
            report.warnings.emplace_back(value);
    }
    return report;
}

} // namespace gasket

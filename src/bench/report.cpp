#include "bench/report.h"

#include "base/text.h"

#include <fmt/format.h>

#include <cstdio>
#include <cstdlib>
#include <map>

namespace gasket {
namespace {

/// Of the column of names, in every release.
constexpr size_t nameIndent = 2, nameWidth = 52;

std::map<std::string, std::string, std::less<>> peerRows;
bool isTakingPeerRows = false;

void printRow(std::string_view what, std::string_view result) {
    fmt::print("{:{}}{:<{}} {}\n", "", nameIndent, what, nameWidth, result);
    std::fflush(stdout);
}

/// Zero if it starts with none.
double leadingNumberOf(std::string_view result) {
    return std::strtod(std::string(result).c_str(), nullptr);
}

} // namespace

void report(std::string_view what, std::string_view result) {
    if (isTakingPeerRows) {
        peerRows[std::string(what)] = result;
        return;
    }
    printRow(what, result);
    const auto peer = peerRows.find(what);
    if (peer == peerRows.end())
        return;
    const double own = leadingNumberOf(result), other = leadingNumberOf(peer->second);
    if (own > 0 && other > 0)
        printRow(fmt::format("    {:.2f} times the other's", own / other), peer->second);
    else if (result != peer->second)
        printRow("    the other's", peer->second);
}

void takePeerRows(const std::function<void()>& part) {
    peerRows.clear();
    isTakingPeerRows = true;
    try {
        part();
    } catch (const std::exception& error) {
        printRow("the other failed", error.what());
    }
    isTakingPeerRows = false;
}

void reportRowsOf(std::string_view table) {
    constexpr size_t resultColumn = nameIndent + nameWidth + 1;
    for (const std::string_view line : linesOf(table))
        if (line.starts_with(' ') && line.size() > resultColumn)
            report(trimmed(line.substr(0, resultColumn)), trimmed(line.substr(resultColumn)));
}

} // namespace gasket

#include "base/text.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <bitset>
#include <numeric>

namespace gasket {
namespace {

size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j < row.size(); ++j) {
            const size_t substitution = diagonal + (letter == b[j - 1] ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({substitution, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

std::string withCase(std::string_view text, char from, char to) {
    std::string result(text);
    for (char& c : result)
        if (c >= from && c < from + 26)
            c = static_cast<char>(c - from + to);
    return result;
}

} // namespace

bool isAmong(std::string_view word, std::string_view choices) {
    for (size_t start = 0, end = 0; start < choices.size(); start = end + 1) {
        end = std::min(choices.find(' ', start), choices.size());
        if (choices.substr(start, end - start) == word)
            return true;
    }
    return false;
}

std::string_view trimmed(std::string_view text) {
    while (!text.empty() && isBlank(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && isBlank(text.back()))
        text.remove_suffix(1);
    return text;
}

std::string_view lettersAt(std::string_view text) {
    return text.substr(0, std::ranges::find_if_not(text, isLetter) - text.begin());
}

std::string lowered(std::string_view text) {
    return withCase(text, 'A', 'a');
}

std::string raised(std::string_view text) {
    return withCase(text, 'a', 'A');
}

std::string replaced(std::string_view text, std::string_view from, std::string_view to) {
    std::string result;
    for (size_t hit = text.find(from); hit != std::string_view::npos; hit = text.find(from)) {
        result.append(text.substr(0, hit)).append(to);
        text.remove_prefix(hit + from.size());
    }
    return result.append(text);
}

std::string joined(std::span<const std::string> parts, std::string_view between) {
    return fmt::format("{}", fmt::join(parts, between));
}

std::vector<std::string_view> linesOf(std::string_view text) {
    std::vector<std::string_view> lines;
    for (size_t end = text.find('\n'); end != std::string_view::npos; end = text.find('\n')) {
        lines.push_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    lines.push_back(text);
    return lines;
}

std::vector<std::string_view> wordsOf(std::string_view text, std::string_view separators) {
    std::vector<std::string_view> words;
    std::bitset<256> separates;
    for (const unsigned char c : separators)
        separates.set(c);
    size_t start = 0;
    for (size_t end = 0; end <= text.size(); ++end) {
        if (end < text.size() && !separates[static_cast<unsigned char>(text[end])])
            continue;
        if (end > start)
            words.push_back(text.substr(start, end - start));
        start = end + 1;
    }
    return words;
}

std::string keyboardForm(std::string_view text) {
    static constexpr std::array<std::array<std::string_view, 2>, 32> forms{{
        {"\u2212", "-"},  {"\u2010", "-"},  {"\u2011", "-"},  {"\u2012", "-"},  {"\u2013", "-"},
        {"\u2014", "-"},  {"\u2192", "->"}, {"\u27F6", "->"}, {"\u21D2", "->"}, {"\u21A6", "->"},
        {"\u00A0", " "},  {"\u2009", " "},  {"\u202F", " "},  {"\u200B", ""},   {"\u00D7", "*"},
        {"\u03C0", "pi"}, {"\u2217", "*"},  {"\u00B7", "*"},  {"\u2264", "<="}, {"\u2265", ">="},
        {"\u2260", "!="}, {"\u2227", "^"},  {"\u2044", "/"},  {"\u2097", "l"},  {"\u1D63", "r"},
        {"\u2080", "0"},  {"\u2081", "1"},  {"\u2082", "2"},  {"\u2083", "3"},  {"\u2084", "4"},
        {"\u2032", "'"},  {"\u2019", "'"},
    }};
    std::string result(text);
    if (std::ranges::any_of(text, [](unsigned char c) { return c > 127; }))
        for (const auto& [fancy, plain] : forms)
            result = replaced(result, fancy, plain);
    return result;
}

std::string quote(std::string_view text) {
    size_t kept = std::min<size_t>(text.size(), 48);
    while (kept > 0 && kept < text.size() && (text[kept] & 0xC0) == 0x80) // not inside a UTF-8 character
        --kept;
    return std::string("'").append(text.substr(0, kept)).append(kept < text.size() ? "...'" : "'");
}

std::string nearestWord(std::string_view word, std::span<const std::string> candidates) {
    const std::string wanted = lowered(word.substr(0, 64));
    const auto nearest = std::ranges::min_element(candidates, {}, [&](const std::string& candidate) {
        // A key given without its section is still close.
        const std::string whole = lowered(candidate);
        return std::min(editDistance(wanted, whole), editDistance(wanted, whole.substr(whole.find('.') + 1)));
    });
    return nearest == candidates.end() ? std::string() : *nearest;
}

std::string minutesText(double seconds) {
    const auto whole = static_cast<long>(seconds);
    return fmt::format("{}:{:02}", whole / 60, whole % 60);
}

std::string grouped(long long count) {
    std::string digits = std::to_string(count);
    const size_t sign = count < 0 ? 1 : 0;
    for (size_t end = digits.size(); end > 3 + sign; end -= 3)
        digits.insert(end - 3, 1, ',');
    return digits;
}

std::string counted(long long count, std::string_view noun) {
    return grouped(count).append(" ").append(noun).append(count == 1 ? "" : "s");
}

} // namespace gasket

#include "formats/toml_reader.h"

#include "base/error.h"
#include "base/mapped.h"
#include "base/text.h"
#include "os/files.h"

#include <toml++/toml.h>

#include <algorithm>

namespace gasket {
namespace {

constexpr size_t deepestNesting = 16;
constexpr size_t mostValues = 400'000;

/// Puts each bare value in quotes before toml++ sees it, and keeps every line where it was. toml++ would
/// round a number to a double, and would refuse 1e-400, a decimal of hundreds of digits, or a bare 1/3. This
/// pass also bounds the nesting and the count of values before a tree is built, and explains common slips.
class Quoter {
public:
    Quoter(std::string_view text, std::string_view name) : rest_(text), name_(name) {}

    std::string quoted() {
        while (!rest_.empty()) {
            const char c = rest_[0];
            if (c == '#')
                rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size()));
            else if (c == '"' || c == '\'')
                copy(stringLength());
            else if (rest_.starts_with("\u00A0"))
                rest_.remove_prefix(2);
            else if (atValue_ && !isBlank(c) && !contains("[]{},=", c))
                bareValue();
            else
                punctuation(c);
        }
        return result_;
    }

private:
    void punctuation(char c) {
        if (c == '{' || (c == '[' && atValue_))
            open_.push_back(c);
        else if ((c == '}' || c == ']') && !open_.empty())
            open_.pop_back();
        dots_ = c == '\n' || c == '=' ? 0 : dots_ + (c == '.' ? 1 : 0);
        if (open_.size() > deepestNesting || dots_ > deepestNesting)
            complain(fmt::format("brackets or keys nest deeper than the limit of {}", deepestNesting));
        if (contains("=,[{", c) && ++values_ > mostValues)
            complain(fmt::format("the file has more than the limit of {} values", grouped(mostValues)));
        if (c == '=')
            atValue_ = true;
        else if (contains("[]{},", c) || (c == '\n' && open_.empty()))
            atValue_ = !open_.empty() && open_.back() == '[';
        copy(rest_.starts_with(unknownCharacter) ? unknownCharacter.size() : 1);
    }

    void bareValue() {
        const size_t length = std::min(rest_.find_first_of(",]}#\n\"\\"), rest_.size());
        if (length == 0)
            complain("a backslash must be inside quotes");
        const std::string value(trimmed(rest_.substr(0, length)));
        if (open_.empty() && length + 1 < rest_.size() && rest_[length] == ',' && isDigit(rest_[length + 1]))
            complain(quote(linesOf(rest_.substr(0, length + 32))[0]) +
                     " has a comma; write decimals with a point, no thousands separators, and lists in [ ]");
        for (const std::string_view mark : {"\u201C", "\u201E", "\u2018"})
            if (value.starts_with(mark))
                complain(quote(value) + " is in curly quotes; use straight ones");
        checkEncoding(value);
        const bool otherBase = value.starts_with("0x") || value.starts_with("0o") || value.starts_with("0b");
        const std::string ungrouped = replaced(value, "_", "");
        result_ += otherBase ? value : fmt::format("\"{}\"", isDecimal(ungrouped) ? ungrouped : value);
        rest_.remove_prefix(length);
    }

    size_t stringLength() const {
        const std::string triple(3, rest_[0]);
        const std::string_view close = std::string_view(triple).substr(rest_.starts_with(triple) ? 0 : 2);
        for (size_t i = close.size(); i < rest_.size(); ++i) {
            if (rest_[i] == '\\' && close[0] == '"')
                ++i;
            else if (close.size() == 1 && (rest_[i] == close[0] || rest_[i] == '\n'))
                return i + 1;
            else if (rest_.substr(i).starts_with(close)) // the string's own last quotes may touch these
                return std::min(rest_.find_first_not_of(close[0], i), rest_.size());
        }
        return rest_.size();
    }

    void copy(size_t length) {
        checkEncoding(rest_.substr(0, length));
        result_ += rest_.substr(0, length);
        rest_.remove_prefix(length);
    }

    void checkEncoding(std::string_view text) const {
        if (contains(text, unknownCharacter))
            complain("a character here is in a legacy code page; save the file as UTF-8");
    }

    [[noreturn]] void complain(const std::string& fault) const {
        refuse("{}:{}: {}", name_, std::ranges::count(result_, '\n') + 1, fault);
    }

    std::string_view rest_, name_;
    std::string result_, open_;
    bool atValue_ = false;
    size_t dots_ = 0, values_ = 0;
};

Value valueOf(const toml::node& node);

void flatten(const toml::table& table, const std::string& prefix, Settings& settings) {
    for (const auto& [key, node] : table) {
        const std::string name = prefix + std::string(key.str());
        if (const toml::table* inner = node.as_table())
            flatten(*inner, name + '.', settings);
        else
            settings.push_back({name, valueOf(node), static_cast<int>(key.source().begin.line)});
    }
}

Value valueOf(const toml::node& node) {
    if (const toml::table* table = node.as_table()) {
        Settings fields;
        flatten(*table, "", fields);
        std::ranges::stable_sort(fields, {}, &Setting::line);
        return Value::ofTable(std::move(fields));
    }
    if (const toml::array* array = node.as_array())
        return Value::ofList(mapped(*array, valueOf));
    return Value::ofText(node.is_integer() ? std::to_string(node.value_or(int64_t{}))
                                           : node.value_or(std::string()));
}

} // namespace

Settings readToml(std::string_view text, std::string_view name) try {
    return valueOf(toml::parse(Quoter(text, name).quoted())).fields;
} catch (const toml::parse_error& error) {
    refuse("{}:{}: this is not TOML: {}", name, error.source().begin.line, error.description());
}

} // namespace gasket

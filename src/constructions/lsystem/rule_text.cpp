#include "constructions/lsystem/rule_text.h"

#include "base/error.h"
#include "base/text.h"
#include "math/number.h"

#include <algorithm>
#include <optional>
#include <set>

namespace gasket {
namespace {

constexpr size_t none = std::string_view::npos;

bool isName(std::string_view text) {
    return !text.empty() && isLetter(text[0]) &&
           std::ranges::all_of(text, [](char c) { return isLetter(c) || isDigit(c) || c == '_'; });
}

bool isNumber(std::string_view text) try { return Number(text).value() >= 0; } catch (const InputError&) {
    return false;
}

/// A rule's head is one symbol, or a letter with a subscript or two, and then perhaps its parameters.
bool isHead(std::string_view text) {
    const std::string_view name = trimmed(text.substr(0, text.find('(', 1)));
    return (name.size() == 1 || (isName(name) && name.size() <= 3)) &&
           (name.size() == text.size() || text.ends_with(')'));
}

/// The text without a number, a label or a bullet before it.
std::string_view unnumbered(std::string_view text) {
    for (const std::string_view bullet : {"- ", "* ", "\u2022"})
        if (const std::string_view rest = trimmed(text.substr(std::min(text.size(), bullet.size())));
            text.starts_with(bullet) && rest.find_first_of("-=:<") != 0)
            text = rest;
    const size_t end = text.find_first_of(":.)");
    const std::string_view rest = end == none ? "" : trimmed(text.substr(end + 1));
    std::string label = lowered(text.substr(0, end));
    const bool hasDigit = std::erase_if(label, isDigit) > 0;
    std::erase_if(label, [](char c) { return isBlank(c) || c == '(' || c == '_'; });
    const bool isLabel = label.starts_with("rule") || label.starts_with("production") ||
                         (hasDigit && (label.empty() || label == "p" || label == "r"));
    const bool isFollowed =
        label.size() > 1 || (rest.find_first_of("=:", 1) != none || rest.find("->", 1) != none);
    return end != none && isLabel && isFollowed ? unnumbered(rest) : text;
}

/// The text without the brackets and quotation marks of a list, a set or a program's dictionary.
std::string unwrapped(std::string_view text) {
    text = trimmed(text);
    if (text.size() > 2 && text.ends_with('.') && text.find('{', 1) == none)
        text.remove_suffix(1);
    for (const std::string_view pair : {"{}", "[]", "()", "``"})
        if (text.size() > 3 && text.front() == pair[0] && text.back() == pair[1])
            text = trimmed(text.substr(1, text.size() - 2));
    std::string result(text);
    if (text.starts_with('"') || (text.size() > 2 && text[0] == '\'' && text.find('\'', 2) <= 4))
        std::erase(result, text[0]);
    return result;
}

struct Arrow {
    size_t first = none, length = 0;
};

Arrow arrowIn(std::string_view text) {
    // The plainest form comes first, since its one symbol may be any sign at all.
    const size_t second = text.find_first_not_of(blanks, 1);
    if (second != none && text.substr(second).starts_with("->"))
        return {second, 2};
    if (second != none && text[second] == '=' && !text.substr(second).starts_with("=>"))
        return {second, 1};
    for (const std::string_view sign : {"-->", "->", "::=", "=>", ":=", "=", ":"})
        if (const size_t first = text.empty() ? none : findOutside(text.substr(1), sign); first != none)
            return {first + 1, sign.size()};
    return {};
}

/// None if it is not a rule.
std::optional<RuleText> ruleOf(std::string_view text) {
    const Arrow arrow = arrowIn(text);
    if (arrow.first == none)
        return std::nullopt;
    RuleText rule;
    std::string_view head = trimmed(text.substr(0, arrow.first)),
                     body = trimmed(text.substr(arrow.first + arrow.length));
    const auto cutAfter = [](std::string_view& whole, std::string_view sign, size_t from) {
        const size_t place = whole.size() < from ? none : findOutside(whole.substr(from), sign);
        if (place == none)
            return std::string();
        std::string after(trimmed(whole.substr(from + place + 1)));
        whole = trimmed(whole.substr(0, from + place));
        return after;
    };
    // The book prints a chance over the arrow, so it is typed before it, inside it or after it.
    if (const size_t start = head.find_last_of(" (-", head.size() - (head.size() > 1 ? 2 : 0));
        start != none && start > 0) {
        std::string chance(head.substr(start + 1));
        std::erase(chance, ')');
        const std::string_view before =
            trimmed(head.substr(0, start - (start > 1 && head[start - 1] == '-' ? 1 : 0)));
        if (isNumber(chance) && isHead(before) && findOutside(head, ":") == none &&
            findOutside(head, ">") == none) {
            rule.weight = chance;
            head = before;
        }
    }
    if (const size_t end = body.find(')');
        body.starts_with('(') && end != none && isNumber(body.substr(1, end - 1))) {
        rule.weight = body.substr(1, end - 1);
        body = trimmed(body.substr(end + 1));
    }
    if (std::string_view shorter = body; isNumber(cutAfter(shorter, ":", 0)))
        rule.weight = cutAfter(body, ":", 0);

    rule.condition = cutAfter(head, ":", 1);
    rule.right = cutAfter(head, ">", 1);
    if (std::string_view left = head; !cutAfter(left, "<", 1).empty()) {
        rule.left = left;
        head = trimmed(trimmed(head.substr(left.size())).substr(1));
    }
    for (std::string* part : {&rule.left, &rule.right, &rule.condition})
        if (*part == "*")
            part->clear();
    rule.head = head;
    const bool isNothing = body == "\u03B5" || body == "\u03F5" || body == "\u03BB" || body == "\u2205" ||
                           lowered(body) == "epsilon";
    rule.body = isNothing ? "" : body;
    return isHead(head) ? std::optional(rule) : std::nullopt;
}

std::optional<RuleText> ruleIn(std::string_view text) {
    return ruleOf(unwrapped(unnumbered(unwrapped(text))));
}

/// The line without a label, or the braces of a set.
std::string_view listIn(std::string_view line) {
    line = unnumbered(trimmed(line));
    if (line.size() > 2 &&
        ((line.starts_with('{') && line.ends_with('}')) ||
         (line.starts_with("[") && line.ends_with(']') && line.find_first_of("(\"'") == 1)))
        line = line.substr(1, line.size() - 2);
    return line;
}

/// A comma or a gap between parentheses ends a statement only if another follows. Otherwise it is a symbol.
std::vector<std::string> statementsOf(std::string_view line) {

    line = trimmed(line);
    std::vector<std::string> statements;
    const std::string spaced =
        trimmed(line).starts_with('(') ? replaced(line, ") (", "), (") : std::string(line);
    for (std::string_view rest = spaced; !rest.empty();) {
        const size_t end = std::min(findOutside(rest, ","), rest.size());
        const std::string_view piece = rest.substr(0, end);
        if (statements.empty() || ruleIn(piece))
            statements.emplace_back(piece);
        else if (!trimmed(piece).empty())
            statements.back().append(",").append(piece);
        rest.remove_prefix(std::min(end + 1, rest.size()));
    }
    return statements;
}

/// `#define R 1.4`, `#ignore: +-` or a comment. False for anything else.
bool readDirective(std::string_view line, RuleBook& book) {
    const std::vector<std::string_view> words = wordsOf(line, " \t:");
    const std::string first = words.empty() ? "" : lowered(words[0]);
    const auto after = [&](size_t word) {
        return trimmed(line.substr(words[word].data() + words[word].size() - line.data()));
    };
    if ((first == "#define" || first == "define") && words.size() > 2 && isName(words[1]))
        book.constants.emplace_back(words[1], after(1).substr(after(1).starts_with('=') ? 1 : 0));
    else if (first == "#ignore" || first == "ignore")
        book.ignored += after(0).substr(after(0).starts_with(':') ? 1 : 0);
    else
        return line.starts_with("//") || (line.starts_with("# ") && !ruleOf(line)) ||
               (line.size() == 1 && line.find_first_of("{}[]") == 0);
    return true;
}

using NameSet = std::set<std::string, std::less<>>;

NameSet namesInParentheses(std::string_view text) {
    int depth = 0;
    std::string inside;
    for (const char c : text) {
        depth = c == '\n' ? 0 : depth + (c == '(' ? 1 : 0) - (c == ')' ? 1 : 0);
        inside += depth > 0 && (isLetter(c) || isDigit(c) || c == '_') ? c : ' ';
    }
    const std::vector<std::string_view> names = wordsOf(inside);
    return {names.begin(), names.end()};
}

/// `R = 1.4` could be a rule. It is a constant if some parentheses use the name.
bool readConstant(std::string_view statement, const NameSet& usedNames, RuleBook& book) {
    const size_t equals = statement.find('=');
    const std::string_view name = trimmed(statement.substr(0, equals)),
                           value = trimmed(statement.substr(equals + 1));
    if (equals == none || !isName(name) || !hasAnyOf(value, "0123456789") || contains(value, "->"))
        return false;
    if (!usedNames.contains(name) ||
        !(isDigit(value[0]) || value.find_first_of(".-(") == 0 || value.starts_with("sqrt")))
        return false;
    book.constants.emplace_back(name, value);
    return true;
}

} // namespace

size_t findOutside(std::string_view text, std::string_view sign) {
    int depth = 0;
    for (size_t i = 0; i < text.size(); ++i) {
        if (depth == 0 && text.substr(i).starts_with(sign))
            return i;
        depth = std::max(0, depth + (text[i] == '(' ? 1 : 0) - (text[i] == ')' ? 1 : 0));
    }
    return none;
}

bool looksLikeRules(std::string_view line) {
    RuleBook ignored;
    const std::vector<std::string> statements = statementsOf(listIn(line));
    const std::vector<std::string_view> sides = wordsOf(line, "= \t");
    return readDirective(trimmed(line), ignored) || (!statements.empty() && ruleIn(statements[0])) ||
           (sides.size() == 2 && contains(line, '=') && isNumber(sides[1]));
}

RuleBook ruleBookOf(std::string_view text, bool isPlain) {
    RuleBook book;
    const NameSet usedNames = namesInParentheses(text);
    int number = 0;
    for (const std::string_view whole : linesOf(text)) {
        ++number;
        const std::string_view line =
            trimmed(isPlain ? whole : whole.substr(0, whole.ends_with("*/") ? whole.find("/*") : none));
        if (!isPlain && readDirective(line, book))
            continue;
        for (const std::string_view part : wordsOf(isPlain ? line : listIn(line), ";"))
            for (const std::string& statement :
                 isPlain ? std::vector{std::string(trimmed(part))} : statementsOf(part)) {
                if (trimmed(statement).empty() || (!isPlain && readConstant(statement, usedNames, book)))
                    continue;
                std::optional<RuleText> rule = isPlain ? std::nullopt : ruleIn(statement);
                if (const Arrow arrow = arrowIn(statement);
                    isPlain && arrow.first != none && trimmed(statement.substr(0, arrow.first)).size() == 1)
                    rule = {.head = statement.substr(0, 1),
                            .body = std::string(trimmed(statement.substr(arrow.first + arrow.length)))};
                if (!rule)
                    refuse("line {} of the rules: {} is not a rule; write one symbol, an arrow and its "
                           "replacement: F -> F+F",
                           number, quote(trimmed(statement)));
                rule->line = number;
                book.rules.push_back(*rule);
            }
    }
    return book;
}

std::string RuleText::spelled() const {
    const auto part = [](const char* before, const std::string& text, const char* after = "") {
        return text.empty() ? "" : before + text + after;
    };
    return part("", left, " < ") + head + part(" > ", right) + part(" : ", condition) + " ->" +
           part(" ", body) + part(" : ", weight);
}

std::string RuleBook::spelled() const {
    std::vector<std::string> lines;
    for (const auto& [name, value] : constants)
        lines.push_back(fmt::format("#define {} {}", name, trimmed(value)));
    if (!ignored.empty())
        lines.push_back(fmt::format("#ignore: {}", trimmed(ignored)));
    for (const RuleText& rule : rules)
        lines.push_back(rule.spelled());
    return joined(lines, "\n");
}

} // namespace gasket

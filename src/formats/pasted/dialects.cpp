#include "formats/pasted/dialects.h"

#include "base/error.h"
#include "base/text.h"
#include "math/number.h"

#include <algorithm>
#include <set>

namespace gasket {
namespace {

/// The first stretch of letters that is more likely a word than symbols: it has a vowel, and three small
/// letters that have no rule. What stands in a symbol's own parentheses is arithmetic.
std::string_view proseIn(std::string_view text, const std::set<char>& heads) {
    int depth = 0;
    for (size_t start = 0; start < text.size(); ++start) {
        depth += text[start] == '(' && (depth > 0 || (start > 0 && !isBlank(text[start - 1]))) ? 1
                 : text[start] == ')' && depth > 0                                             ? -1
                                                                                               : 0;
        const std::string_view letters = lettersAt(text.substr(start));
        const auto isStray = [&](char c) { return c >= 'a' && c != 'f' && !heads.contains(c); };
        if (depth == 0 && std::ranges::count_if(letters, isStray) >= 3 && hasAnyOf(letters, "aeiouy"))
            return letters;
        start += letters.empty() ? 0 : letters.size() - 1;
    }
    return {};
}

/// A sign that could also be a command starts a comment only after a space, and only if words follow.
std::string_view withoutComment(std::string_view line) {
    const bool isDirective = trimmed(line).starts_with('#') || trimmed(line).starts_with("//");
    for (size_t i = 1; i < line.size() && !isDirective; ++i) {
        // Only so much is looked at, since a long line may have such a sign in each of its rules.
        constexpr size_t glance = 80;
        const std::string_view rest = line.substr(i, glance);
        if (!isBlank(line[i - 1]) || !contains("/#%;{(-", rest[0]))
            continue;
        const bool isClosed =
            (rest[0] == '{' && line.ends_with('}')) || (rest[0] == '(' && line.ends_with(')'));
        const bool hasSign = rest.starts_with("//") || rest.starts_with("/*") || rest.starts_with("-- ") ||
                             rest.find_first_of("#%") == 0;
        const bool hasStatement = hasAnyOf(rest, rest[0] == '{' ? ":=>" : ":=>0123456789");
        const bool startsWithWords = !proseIn(rest.substr(1, rest.find_first_of("+[]{(", 1)), {}).empty();
        if (startsWithWords && (hasSign || ((isClosed || rest[0] == ';') && !hasStatement)))
            return trimmed(line.substr(0, i));
    }
    return line;
}

bool hasSymbol(const RuleBook& book, const std::string& axiom, std::string_view signs) {
    for (const RuleText& rule : book.rules)
        for (const char sign : signs)
            if (findOutside(rule.body, {&sign, 1}) != std::string::npos)
                return true;
    return hasAnyOf(axiom, signs);
}

void checkDigits(std::string_view word, int line) {
    for (const char digit : std::string_view("0123456789"))
        if (findOutside(word, {&digit, 1}) != std::string::npos)
            refuse("line {}: {} has no rule, and is not read as a count; write each symbol out, "
                   "or give it an argument, as in +(30)",
                   line, digit);
}

/// Houdini's " multiplies the step. Here each symbol carries its step as a parameter instead.
class StepScaling {
public:
    explicit StepScaling(const RuleBook& book) {
        for (const RuleText& rule : book.rules) {
            if (rule.head.size() != 1 || !rule.left.empty() || !rule.right.empty())
                refuse("'\"' scales the step, which is not read beside parameters or contexts");
            heads_ += rule.head;
            if (leaks(rule.body))
                leaky_ += rule.head;
        }
    }

    std::string rewritten(std::string_view word, const std::string& step) const {
        std::vector<std::string> steps{step};
        std::string result;
        for (size_t i = 0; i < word.size(); ++i) {
            const char symbol = word[i];
            const size_t close =
                word.substr(i + 1).starts_with('(') ? std::min(word.find(')', i), word.size()) : i;
            const std::string argument(word.substr(std::min(i + 2, close), close - std::min(i + 2, close)));
            const bool carriesStep =
                symbol == 'F' || symbol == 'f' || (isLetter(symbol) && contains(heads_, symbol));
            if (symbol == '[')
                steps.push_back(steps.back());
            if (symbol == ']' && steps.size() > 1)
                steps.pop_back();
            const size_t next = word.find_first_not_of(' ', close + 1);
            if (contains(leaky_, symbol) && next < word.size() && word[next] != ']')
                refuse("the rule for {} scales the step of what follows it, which is not read; put its "
                       "symbols in [ ]",
                       symbol);
            if (symbol == '"')
                steps.back() += "*" + (argument.empty() ? "0.5" : argument); // Houdini's usual factor
            else
                result += carriesStep && argument.empty() ? fmt::format("{}({})", symbol, steps.back())
                                                          : std::string(word.substr(i, close - i + 1));
            i = close;
        }
        return result;
    }

private:
    static bool leaks(std::string_view body) {
        int depth = 0;
        return std::ranges::any_of(body, [&](char c) {
            depth += c == '[' ? 1 : c == ']' ? -1 : 0;
            return c == '"' && depth == 0;
        });
    }

    std::string heads_, leaky_;
};

/// A symbol whose only rule has a chance below 1 stays as it is the rest of the time.
void completeChances(RuleBook& book, std::vector<std::string>& notes) {
    std::map<std::string, int> counts;
    for (const RuleText& rule : book.rules)
        ++counts[rule.head];
    for (const RuleText& rule : std::vector(book.rules)) {
        if (rule.weight.empty() || counts[rule.head] > 1 || !(Number(rule.weight).value() < 1))
            continue;
        RuleText rest = rule;
        rest.body = rule.head;
        rest.weight = rounded(1 - Number(rule.weight).value(), 12).text();
        book.rules.push_back(rest);
        notes.push_back(
            fmt::format("{} stays as it is with the other {} of the chance", rule.head, rest.weight));
    }
}

} // namespace

std::string plainStatements(std::string_view text) {
    std::string plain;
    std::string head; // of an L-Py production
    const bool hasProductions = contains(text, "produce ");
    for (const std::string_view original : linesOf(text)) {
        const std::string_view line =
            trimmed(withoutComment(original.substr(0, original.find_last_not_of(blanks) + 1)));
        if (line.starts_with("homomorphism") || line.starts_with("interpretation") ||
            line.starts_with("decomposition"))
            refuse("{} is not read; put what it draws into the productions", quote(line));
        const size_t word = line.find("produce ");
        const bool isProduction =
            word != std::string_view::npos && (word == 0 || trimmed(line.substr(0, word)).ends_with(':'));
        const std::string_view before = trimmed(line.substr(0, isProduction ? word : line.size()));
        const bool isHead = before.ends_with(':') && hasProductions && before.size() > 1 &&
                            (contains(before, '(') || before.size() <= 3);
        if (isHead)
            head = trimmed(before.substr(0, before.size() - 1));
        if (isProduction)
            plain += fmt::format("{} -> {}", head, line.substr(word + 8));
        else if (!isHead && line != "endlsystem" && !line.starts_with("module "))
            plain +=
                std::string(original.starts_with(' ') || original.starts_with('\t') ? " " : "").append(line);
        plain += '\n';
    }
    return plain;
}

void translate(RuleBook& book, std::string& axiom, int axiomLine, std::vector<std::string>& notes) {
    std::set<char> heads;
    for (const RuleText& rule : book.rules)
        for (const char symbol : rule.left + rule.right + rule.head.substr(0, rule.head.find('(')))
            heads.insert(symbol);
    for (const RuleText& rule : book.rules)
        if (const std::string_view word = proseIn(rule.body, heads); !word.empty())
            refuse("line {}: {} looks like a word, and not like symbols; start a remark with //", rule.line,
                   quote(word));
    if (const std::string_view word = proseIn(axiom, heads); !word.empty())
        refuse("line {}: {}, in the axiom, looks like a word, and not like symbols", axiomLine, quote(word));
    // Where digits are the symbols, one may well have no rule. Among letters, other programs read it as a
    // count.
    if (std::ranges::none_of(heads, isDigit)) {
        checkDigits(axiom, axiomLine);
        for (const RuleText& rule : book.rules)
            checkDigits(rule.body, rule.line);
    }

    if (hasSymbol(book, axiom, "&^") && hasSymbol(book, axiom, "<>")) {
        const auto roll = [](std::string& word) {
            for (const auto& [theirs, ours] : {std::pair{">", '/'}, {"<", '\\'}})
                for (size_t from = 0, place = 0;
                     (place = findOutside(std::string_view(word).substr(from), theirs)) != std::string::npos;
                     from += place)
                    word[from + place] = ours;
        };
        roll(axiom);
        for (RuleText& rule : book.rules)
            roll(rule.body);
        notes.emplace_back("> and < were read as rolls, as / and \\ are");
    }
    if (hasSymbol(book, axiom, "\"")) {
        const StepScaling scaling(book);
        axiom = scaling.rewritten(axiom, "1");
        for (RuleText& rule : book.rules) {
            rule.body = scaling.rewritten(rule.body, "s");
            rule.head += isLetter(rule.head[0]) ? "(s)" : "";
        }
        notes.emplace_back("\" was read as scaling the step, which each symbol now carries as s");
    }
    completeChances(book, notes);
}

} // namespace gasket

#include "constructions/list.h"
#include "formats/fractint.h"

#include "base/error.h"
#include "base/text.h"
#include "constructions/lsystem/grammar.h"
#include "os/files.h"
#include "scene/codec.h"

#include <algorithm>

namespace gasket {
namespace {

std::string symbolsOf(std::string_view text) {
    std::string symbols = raised(text);
    std::erase_if(symbols, isBlank);
    return symbols;
}

/// What follows a keyword and its optional '=', if the line starts with that keyword.
std::optional<std::string_view> after(std::string_view keyword, std::string_view line) {
    if (lowered(line.substr(0, keyword.size())) != keyword)
        return std::nullopt;
    const std::string_view rest = trimmed(line.substr(keyword.size()));
    return rest.starts_with('=') ? trimmed(rest.substr(1)) : rest;
}

struct Rule {
    char symbol;
    std::string replacement;
    int line;
};

struct Statements {
    std::optional<Number> turns;
    EntryLine axiom{0, ""};
    std::vector<Rule> rules;

    void read(const EntryLine& line) {
        if (contains(line.text, unknownCharacter))
            refuse("a character here is in a legacy code page; symbols must be ASCII");
        const std::string_view rest = trimmed(std::string_view(line.text).substr(1));
        if (const auto angle = after("angle", line.text)) {
            turns = at("the angle", [&] { return Number(*angle); });
            if (turns->value() < 1 || turns->value() > 1e6)
                refuse("the angle is how many turns make a circle, from 1 to a million, not {}",
                       quote(*angle));
        } else if (const auto start = after("axiom", line.text)) {
            axiom = {line.number, symbolsOf(*start)};
        } else if (rest.starts_with('=') || rest.starts_with("->")) {
            const char symbol = raised(line.text.substr(0, 1))[0];
            auto rule = std::ranges::find(rules, symbol, &Rule::symbol);
            if (rule == rules.end())
                rule = rules.insert(rule, {symbol, "", line.number});
            rule->replacement += symbolsOf(rest.substr(rest[0] == '=' ? 1 : 2));
        } else {
            refuse("{} is not a statement; write 'Angle 6', 'Axiom F' or 'F=F+F'", quote(line.text));
        }
    }
};

} // namespace

Scene sceneFromL(const Entry& entry, std::string_view file) {
    const auto place = [&](int line) { return fmt::format("{}:{}", file, line); };
    if (entry.fault)
        refuse("{}: {}", place(entry.fault->number), entry.fault->text);
    Statements statements;
    for (const EntryLine& line : entry.body)
        at(place(line.number), [&] { statements.read(line); });
    if (statements.axiom.text.empty())
        refuse("{}: {} has no axiom", place(entry.line), quote(entry.name));

    Scene scene;
    scene.mode = modes::lsystem;
    scene.title = entry.name;
    scene.look.colouring = Colouring::Density;
    scene.look.lineWidth = 1.2;
    decode(Value::ofText("ocean"), {}, scene.look.palette);
    LSystem& lsystem = scene.of<LSystem>();
    lsystem = {.axiom = statements.axiom.text,
               .rules = "",
               .draws = "",
               .moves = "",
               .ruler = "",
               .dialect = Dialect::Fractint};
    // Each word is tried alone, so that a fault is placed on its own line.
    const auto check = [&](int line, const std::string& word, const std::string& what) {
        at(place(line), [&] { checkWord(word, Dialect::Fractint, what); });
    };
    check(statements.axiom.number, lsystem.axiom, "the axiom");
    for (const Rule& rule : statements.rules) {
        check(rule.line, rule.replacement, fmt::format("the rule for {}", rule.symbol));
        lsystem.rules +=
            fmt::format("{}{} -> {}", lsystem.rules.empty() ? "" : "\n", rule.symbol, rule.replacement);
    }
    const Grammar grammar = at(place(entry.line), [&] { return grammarOf(lsystem); });
    if (!statements.turns && (grammar.uses(Command::Left) || grammar.uses(Command::Right)))
        refuse("{}: {} turns, but has no 'Angle' line", place(entry.line), quote(entry.name));
    const std::string turns = statements.turns.value_or(Number(4)).text();
    lsystem.angle = at(place(entry.line), [&] {
        return Number(isDecimal(turns) ? "360/" + turns : fmt::format("360/({})", turns));
    });
    return scene;
}

} // namespace gasket

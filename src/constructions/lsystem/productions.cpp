#include "constructions/lsystem/productions.h"

#include "base/error.h"
#include "constructions/lsystem/rule_text.h"

#include <set>

namespace gasket {
namespace {

constexpr size_t mostArguments = 8;

bool takesAmount(Command command) {
    using enum Command;
    return command == LeftSecond || command == RightSecond || command == Scale || command == SetColour ||
           command == RaiseColour || command == LowerColour;
}

/// Takes a number in Fractint's form off the front of `text`: I inverts it, and Q takes its root.
Number takeAmount(std::string_view& text) {
    bool inverse = false, root = false;
    for (int i = 0; i < 2 && (text.starts_with('I') || text.starts_with('Q')); ++i) {
        (text[0] == 'I' ? inverse : root) = true;
        text.remove_prefix(1);
    }
    std::string_view digits = text.substr(0, text.find_first_not_of("0123456789."));
    text.remove_prefix(digits.size());
    if (text.size() > 1 && text[0] == ',' && isDigit(text[1]))
        refuse("{} is followed by a decimal comma; write decimals with a point", quote(digits));
    digits = digits.substr(0, digits.find('.', digits.find('.') + 1)); // a second point ends the value
    const std::string value = isDecimal(digits) ? Number(digits).text() : "0";
    Number amount(fmt::format("{}{}({})", inverse ? "1/" : "", root ? "sqrt" : "", value));
    if (amount.value() > limits::coordinate)
        refuse("the number {} is past the limit of 1e9", quote(digits));
    return amount;
}

/// The comma-separated parts of the parentheses that `text` starts with, which are taken off it.
std::vector<std::string> takeArguments(std::string_view& text) {
    text = trimmed(text);
    const size_t end = findOutside(text.substr(1), ")");
    if (end == std::string_view::npos)
        refuse("the '(' of {} is never closed", quote(text));
    std::vector<std::string> parts;
    for (std::string_view inside = text.substr(1, end);;) {
        const size_t comma = findOutside(inside, ",");
        parts.emplace_back(trimmed(inside.substr(0, comma)));
        if (comma == std::string_view::npos)
            break;
        inside.remove_prefix(comma + 1);
    }
    if (parts.size() > mostArguments)
        refuse("a symbol has at most {} arguments", mostArguments);
    text.remove_prefix(end + 2);
    return parts;
}

std::optional<Number> exactly(const std::string& text, const Formula& formula) {
    if (!formula.isConstant())
        return std::nullopt;
    if (!(std::abs(formula({})) <= limits::coordinate))
        refuse("{} is not a number within the limit of 1e9", quote(text));
    try {
        if (Number number(text); std::abs(number.value() - formula({})) <= 1e-12 * std::abs(formula({})))
            return number;
    } catch (const InputError&) { // it uses a named constant, which is known only as a double
    }
    return Number(formula({}));
}

class Reader {
public:
    explicit Reader(const LSystem& lsystem)
        : lsystem_(lsystem), isFractint_(lsystem.dialect == Dialect::Fractint),
          book_(ruleBookOf(normal(lsystem.rules), isFractint_)) {
        for (const RuleText& rule : book_.rules)
            heads_.emplace(trimmed(std::string_view(rule.head).substr(0, rule.head.find('(', 1))));
        for (const auto& [name, text] : book_.constants)
            constants_[name] =
                at("the constant " + name, [&, &value = text] { return Formula(value, {}, constants_)({}); });
    }

    Productions read() {
        result_.axiom = at("the axiom", [&] { return word(normal(lsystem_.axiom), {}); });
        if (result_.axiom.empty())
            refuse("the axiom is empty; it needs at least one symbol");
        result_.ruler = at("the ruler", [&] { return word(normal(lsystem_.ruler), {}); });
        for (const RuleText& text : book_.rules)
            at(fmt::format("line {} of the rules", text.line), [&] { rule(text); });
        return std::move(result_);
    }

    Productions::Word word(std::string_view text, const std::vector<std::string>& parameters) {
        Productions::Word modules;
        std::vector<size_t> open;
        for (std::string_view rest = trimmed(text); !rest.empty(); rest = trimmed(rest)) {
            const auto place = static_cast<size_t>(rest.data() - text.data()) + 1;
            const std::string name = takeName(rest, place);
            if (name == "[")
                open.push_back(place);
            if (open.size() > limits::bracketNesting)
                refuse("brackets nest deeper than the limit of {}", limits::bracketNesting);
            if (name == "]" && open.empty())
                refuse("the ']' at character {} of {} closes nothing", place, quote(text));
            if (name == "]")
                open.pop_back();
            if (++length_ > limits::grammarSymbols)
                refuse("the system is longer than the limit of {} symbols", grouped(limits::grammarSymbols));

            Productions::Module module;
            if (isFractint_ && takesAmount(commandOf(name, 0)))
                module.amount = takeAmount(rest);
            if (name != "[" && name != "]" && hasArguments(rest, parameters))
                for (const std::string& argument : takeArguments(rest)) {
                    const Formula& formula = module.arguments.emplace_back(argument, parameters, constants_);
                    if (module.arguments.size() == 1)
                        module.amount = exactly(argument, formula);
                }
            module.letter = letterOf(name, module.arguments.size());
            modules.push_back(std::move(module));
        }
        if (!open.empty())
            refuse("the '[' at character {} of {} is never closed", open.back(), quote(text));
        return modules;
    }

private:
    std::string normal(std::string_view text) const { return isFractint_ ? raised(text) : std::string(text); }

    /// Takes a symbol's name off the front: one character, unless a rule's head is longer, as Fl is.
    std::string takeName(std::string_view& text, size_t place) const {
        if (static_cast<unsigned char>(text[0]) > 126)
            refuse("character {} is not ASCII, which symbols must be", place);
        size_t length = std::min<size_t>(3, text.size());
        while (length > 1 && !heads_.contains(std::string(text.substr(0, length))))
            --length;
        std::string name(text.substr(0, length));
        text.remove_prefix(length);
        return name;
    }

    /// Whether `rest` starts with arguments. Saved scenes may have parentheses round plain symbols, and those
    /// are not arguments.
    bool hasArguments(std::string_view rest, const std::vector<std::string>& parameters) const {
        rest = trimmed(rest);
        if (isFractint_ || !rest.starts_with('(') || heads_.contains("("))
            return false;
        const std::string_view inside = rest.substr(0, rest.find(')'));
        return !parameters.empty() || !constants_.empty() || std::ranges::any_of(inside, isDigit) ||
               std::ranges::any_of(book_.rules,
                                   [](const RuleText& rule) { return rule.head.ends_with(')'); });
    }

    Command commandOf(const std::string& name, size_t arity) const {
        using enum Command;
        static const std::map<char, Command> shared{{'+', Left}, {'-', Right}, {'|', About},
                                                    {'!', Swap}, {'[', Push},  {']', Pop}};
        static const std::map<char, Command> fractint{
            {'F', Draw},        {'G', Move},  {'D', DrawSecond}, {'M', MoveSecond},  {'\\', LeftSecond},
            {'/', RightSecond}, {'@', Scale}, {'C', SetColour},  {'<', RaiseColour}, {'>', LowerColour}};
        static const std::map<char, Command> book{{'%', Cut},        {'{', OpenPolygon}, {'}', ClosePolygon},
                                                  {'.', MarkCorner}, {'&', PitchDown},   {'^', PitchUp},
                                                  {'\\', RollLeft},  {'/', RollRight},   {'$', Level}};
        const char sign = name[0];
        if ((sign == '!' || sign == '#') && arity > 0)
            return Width;
        if (shared.contains(sign))
            return shared.at(sign);
        if (isFractint_)
            return fractint.contains(sign) ? fractint.at(sign) : Nothing;
        if (contains(lsystem_.draws, sign))
            return Draw;
        if (contains(lsystem_.moves, sign))
            return Move;
        if (isLetter(sign) || isDigit(sign) || heads_.contains(name))
            return Nothing;
        return book.contains(sign) ? book.at(sign) : Unknown;
    }

    size_t letterOf(const std::string& name, size_t arity) {
        const auto [entry, isNew] = indices_.try_emplace({name, arity}, indices_.size());
        if (isNew)
            result_.letters.push_back({name, arity, commandOf(name, arity), contains(book_.ignored, name)});
        return entry->second;
    }

    /// Letters with their parameters' names, which are added to `parameters`.
    std::vector<size_t> pattern(std::string_view text, std::vector<std::string>& parameters) {
        std::vector<size_t> letters;
        for (std::string_view rest = trimmed(text); !rest.empty(); rest = trimmed(rest)) {
            const std::string name = takeName(rest, letters.size() + 1);
            rest = trimmed(rest);
            const std::vector<std::string> own =
                rest.starts_with('(') ? takeArguments(rest) : std::vector<std::string>();
            for (const std::string& parameter : own)
                if (parameter.empty() || !isLetter(parameter[0]))
                    refuse("{} is not a name for a parameter", quote(parameter));
            parameters.insert(parameters.end(), own.begin(), own.end());
            letters.push_back(letterOf(name, own.size()));
        }
        return letters;
    }

    void rule(const RuleText& text) {
        if (text.head[0] == '[' || text.head[0] == ']')
            refuse("a bracket cannot be rewritten");
        Productions::Rule rule;
        std::vector<std::string> parameters;
        rule.left = pattern(text.left, parameters);
        rule.letter = pattern(text.head, parameters).front();
        rule.right = pattern(text.right, parameters);
        if (!text.condition.empty())
            rule.condition.emplace(text.condition, parameters, constants_);
        if (!text.weight.empty())
            rule.weight = Number(text.weight).value();
        if (rule.weight && !(*rule.weight > 0 && *rule.weight <= limits::coordinate))
            refuse("a rule's chance must be above 0, and at most 1e9");
        rule.body = word(text.body, parameters);
        std::vector<size_t>& siblings = result_.letters[rule.letter].rules;
        for (const size_t index : siblings)
            if (const Productions::Rule& other = result_.rules[index];
                other.left == rule.left && other.right == rule.right && !other.condition && !rule.condition &&
                !(other.weight && rule.weight))
                refuse("{} already has a rule; to choose by chance, end each of them with its chance, as in "
                       "F -> FF : 0.5",
                       text.head);
        siblings.push_back(result_.rules.size());
        result_.rules.push_back(std::move(rule));
    }

    const LSystem& lsystem_;
    bool isFractint_;
    RuleBook book_;
    std::set<std::string> heads_;
    Formula::Constants constants_;
    std::map<std::pair<std::string, size_t>, size_t> indices_;
    Productions result_;
    size_t length_ = 0;
};

} // namespace

bool Productions::leavesThePlane() const {
    using enum Command;
    return uses(PitchDown) || uses(PitchUp) || uses(RollLeft) || uses(RollRight);
}

bool Productions::isStochastic() const {
    return std::ranges::any_of(letters, [&](const Letter& letter) {
        return letter.rules.size() > 1 && rules[letter.rules[0]].weight;
    });
}

bool Productions::canBeDescended() const {
    const auto stepsBack = [&](const Module& module) {
        return letters[module.letter].command == Command::Draw && module.amount &&
               module.amount->value() <= 0;
    };
    const auto isPlain = [&](const Rule& rule) {
        return !rule.hasContext() && !rule.condition && letters[rule.letter].arity == 0 &&
               std::ranges::none_of(rule.body, stepsBack);
    };
    return std::ranges::all_of(rules, isPlain) && std::ranges::none_of(axiom, stepsBack) &&
           !uses(Command::Cut) && !uses(Command::Width) && !uses(Command::OpenPolygon);
}

Productions productionsOf(const LSystem& lsystem) {
    return Reader(lsystem).read();
}

void checkWord(std::string_view word, Dialect dialect, std::string_view what) {
    at(what, [&] { Reader({.rules = "", .dialect = dialect}).word(word, {}); });
}

std::string usualDraws(const LSystem& lsystem) {
    LSystem unruled = lsystem;
    unruled.ruler.clear();
    std::set<char> letters, digits;
    for (const Productions::Letter& letter : productionsOf(unruled).letters)
        if (const char sign = letter.name[0];
            !contains(lsystem.moves, sign) && (isLetter(sign) || isDigit(sign)))
            (isLetter(sign) ? letters : digits).insert(sign);
    if (letters.contains('F'))
        return letters.contains('G') ? "FG" : "F";
    return letters.empty() ? std::string(digits.begin(), digits.end())
                           : std::string(letters.begin(), letters.end());
}

} // namespace gasket

#include "formats/pasted/lsystem_text.h"
#include "base/error.h"
#include "constructions/list.h"
#include "constructions/lsystem/productions.h"
#include "constructions/lsystem/rule_text.h"
#include "formats/pasted/dialects.h"
#include "formats/pasted/lsystem_labels.h"

namespace gasket {
namespace {

std::string bare(std::string_view value) {
    value = trimmed(value);
    while (!value.empty() && std::string_view(",;.").find(value.back()) != std::string_view::npos)
        value = trimmed(value.substr(0, value.size() - 1));
    const bool isQuoted =
        value.size() > 1 && value.front() == value.back() && value.find_first_of("\"'`") == 0;
    return std::string(isQuoted ? value.substr(1, value.size() - 2) : value);
}

bool mentions(std::string_view text, std::initializer_list<const char*> phrases) {
    return std::ranges::any_of(phrases, [lower = lowered(text)](const char* phrase) {
        return lower.find(phrase) != std::string::npos;
    });
}

/// Whether it is nothing but symbols and a turtle's commands.
bool isSymbols(std::string_view text) {
    const auto isSmall = [](char c) { return c >= 'a' && c <= 'z' && c != 'f'; };
    return text.find_first_of("+-[]F") != std::string_view::npos &&
           text.find_first_of(":=>#") == std::string_view::npos &&
           text.find_first_not_of("-* ") != std::string_view::npos &&
           (std::ranges::none_of(text, isSmall) || (text.find(' ') == std::string_view::npos &&
                                                    text.find_first_of("+[(") != std::string_view::npos));
}

class TextReader {
public:
    Reading read(std::string_view text) {
        int number = 0;
        const std::string plain = plainStatements(text);
        hasAxiomLabel_ = std::ranges::any_of(linesOf(plain), givesAxiom);
        for (const std::string_view line : linesOf(plain)) {
            ++number;
            if (continuesRule(line))
                continue;
            lastRuleEnd_.reset();
            at(fmt::format("line {}", number), [&] { readLine(trimmed(replaced(line, "**", ""))); });
            rules_ += '\n';
        }
        return finish();
    }

private:
    /// A long rule is wrapped. Unless that line is indented, it could also be an axiom with no label.
    bool continuesRule(std::string_view line) {
        if (!lastRuleEnd_ || !isSymbols(trimmed(line)) || !(hasAxiomLabel_ || line.starts_with(' ')))
            return false;
        rules_.insert(*lastRuleEnd_, trimmed(line));
        *lastRuleEnd_ += trimmed(line).size();
        rules_ += '\n';
        return true;
    }

    void readLine(std::string_view line) {
        if (line.starts_with("- ") && !labelsIn(line).empty())
            line.remove_prefix(2);
        const std::vector<Labelled> found = labelsIn(line);
        if (const std::string_view lead =
                trimmed(line.substr(0, found.empty() ? line.size() : found[0].first));
            !lead.empty())
            readUnlabelled(lead);
        for (size_t i = 0; i < found.size(); ++i)
            readField(found[i].field, line.substr(found[i].valueStart,
                                                  (i + 1 < found.size() ? found[i + 1].first : line.size()) -
                                                      found[i].valueStart));
    }

    void readUnlabelled(std::string_view text) {
        const bool isProse = mentions(text, {"draw", "forward", "mean", "turn ", "ignored", "nothing"}) &&
                             !text.starts_with('#');
        const std::optional<Field> awaited = awaited_;
        awaited_.reset();
        if (awaited)
            readField(*awaited, text);
        else if (isProse)
            readProse(text);
        else if (looksLikeRules(text))
            addRules(text);
        else if (text.find("->") != std::string_view::npos)
            refuse("{} is not a rule; write one symbol, an arrow and its replacement: F -> F+F", quote(text));
        else
            loose_.push_back(bare(text));
    }

    void readField(Field field, std::string_view text) {
        const std::string value = bare(text);
        const auto once = [&](auto& member, const auto& given) {
            if (member && *member != given)
                refuse(
                    "{} is a second value for something that was given already; paste one system at a time",
                    quote(value));
            member = given;
        };
        if (value.empty()) {
            awaited_ = field == Field::Rules ? std::nullopt : std::optional(field);
            return;
        }
        switch (field) {
        case Field::Axiom:
            return once(axiom_, value);
        case Field::Angle:
            return once(angle_, degreesFrom(value));
        case Field::RightAngle:
            return once(lsystem_.rightAngle, degreesFrom(value));
        case Field::Heading:
            return once(heading_, degreesFrom(value).value());
        case Field::Order:
            return keys::depth.set(reading_.scene, Value::ofText(value));
        case Field::Draws:
            draws_ = draws_.value_or("") + symbolsIn(value);
            break;
        case Field::Moves:
            moving_ += symbolsIn(value);
            break;
        case Field::Rules:
            addRules(text);
            break;
        case Field::Title:
            reading_.scene.title = value;
            break;
        case Field::Step:
            reading_.notes.emplace_back(
                "the step's length was passed over, since the figure is fitted to the picture");
            break;
        case Field::Alphabet: // the rules show what they are, unless these have values
            if (value.find('=') != std::string::npos)
                addRules(replaced(value, ",", ";"));
        }
    }

    void addRules(std::string_view text) {
        text = trimmed(text);
        rules_.append(rules_.empty() || rules_.ends_with('\n') ? "" : ";")
            .append(text.substr(0, text.find_last_not_of(",;") + 1));
        if (!text.starts_with('#') && !text.starts_with("//"))
            lastRuleEnd_ = rules_.size();
    }

    static std::string symbolsIn(std::string_view text) {
        std::string symbols = replaced(text, " and ", "");
        std::erase_if(symbols, [](char c) { return !isLetter(c) && !isDigit(c); });
        return symbols;
    }

    /// "F and G both mean draw forward, + means turn left by 60 degrees, and X is ignored."
    void readProse(std::string_view text) {
        std::string subjects;
        bool isUnderstood = false;
        const std::string clauses = replaced(text, ". ", ",");
        for (const std::string_view clause : wordsOf(clauses, ",;")) {
            const std::vector<std::string_view> words = wordsOf(clause, " \t:=\"'");
            auto word = words.begin();
            for (; word != words.end() &&
                   (word->size() == 1 || std::ranges::count(joiners, lowered(*word)) > 0);
                 ++word)
                if (word->size() == 1)
                    subjects += *word;
            if (word == words.end())
                continue;
            const bool isPenUp = mentions(clause, {"without", "not draw", "no draw", "pen up"});
            if (subjects.find_first_of("+-") != std::string::npos && mentions(clause, {"turn"})) {
                isMirrored_ = mentions(clause, {subjects[0] == '+' ? "right" : "left"});
                if (const size_t digit = clause.find_first_of("0123456789"); digit != std::string_view::npos)
                    spokenAngle_ = Number(
                        bare(clause.substr(digit, clause.find_first_not_of("0123456789.", digit) - digit)));
            } else if (mentions(clause, {"ignored", "nothing", "not correspond", "no action"}) ||
                       (isPenUp && !mentions(clause, {"move", "forward"}))) {
                silent_ += symbolsIn(subjects);
            } else if (mentions(clause, {"draw", "forward"})) {
                (isPenUp || (!mentions(clause, {"draw"}) && subjects == "f") ? moving_ : drawing_) +=
                    symbolsIn(subjects);
            } else {
                subjects.clear();
            }
            isUnderstood = isUnderstood || !subjects.empty();
            subjects.clear();
        }
        if (!isUnderstood)
            reading_.notes.push_back(fmt::format("{} was passed over", quote(text)));
    }

    /// The book prints the axiom on a line by itself.
    void findAxiom(const RuleBook& book) {
        const auto isAxiom = [&](const std::string& line) {
            return std::ranges::any_of(
                       book.rules,
                       [&](const RuleText& rule) { return line.find(rule.head[0]) != std::string::npos; }) &&
                   std::ranges::all_of(line, [&](char c) {
                       return !isLetter(c) || c == 'F' || c == 'f' || rules_.find(c) != std::string::npos;
                   });
        };
        if (const auto found = std::find_if(loose_.rbegin(), loose_.rend(), isAxiom);
            found != loose_.rend()) {
            axiom_ = *found;
            loose_.erase(std::next(found).base());
        } else if (!book.rules.empty() && !book.rules[0].head.ends_with(')')) {
            axiom_ = book.rules[0].head;
            reading_.notes.push_back(
                fmt::format("there is no axiom, so it starts from {}", book.rules[0].head));
        } else {
            refuse("there is no axiom; add a line such as 'axiom: F'");
        }
    }

    void chooseDrawing() {
        const auto drop = [](std::string& from, const std::string& these) {
            std::erase_if(from, [&](char c) { return these.find(c) != std::string::npos; });
        };
        drop(lsystem_.moves, drawing_ + silent_ + moving_ + draws_.value_or(""));
        lsystem_.moves += moving_;
        lsystem_.draws = draws_ ? *draws_ : usualDraws(lsystem_);
        drop(lsystem_.draws, drawing_ + silent_ + moving_);
        lsystem_.draws += drawing_;
        if (!draws_ && drawing_.empty() && lsystem_.draws != "F")
            reading_.notes.push_back(
                fmt::format("the text does not say which symbols draw, so these do: {}", lsystem_.draws));
    }

    Reading finish() {
        RuleBook book = ruleBookOf(rules_);
        if (!axiom_)
            findAxiom(book);
        if (const auto stray = std::ranges::find_if(loose_, isSymbols);
            stray != loose_.end() && stray->find_first_of("+[") != std::string::npos)
            refuse("{} is part of no rule", quote(*stray));
        lsystem_.axiom = axiom_.value_or("");
        translate(book, lsystem_.axiom, reading_.notes);
        for (const std::string& line : loose_)
            if (reading_.scene.title.empty())
                reading_.scene.title =
                    trimmed(line.substr(std::min(line.find_first_not_of('#'), line.size())));
            else
                reading_.notes.push_back(fmt::format("{} was passed over", quote(line)));
        lsystem_.rules = book.spelled();
        lsystem_.ruler.clear();
        chooseDrawing();

        const Productions productions = productionsOf(lsystem_);
        const auto takesAngle = [](const Productions::Letter& letter) {
            return letter.arity == 0 && (letter.command == Command::Left || letter.command == Command::Right);
        };
        if (!angle_ && !spokenAngle_ && std::ranges::any_of(productions.letters, takesAngle))
            reading_.notes.emplace_back("there is no angle, so a turn is 90 degrees");
        lsystem_.angle = angle_.value_or(spokenAngle_.value_or(Number(90)));
        if (angle_ && std::abs(angle_->value()) < 9 && angle_->value() != 0)
            reading_.notes.push_back(
                fmt::format("the angle was read as {} degrees, and not as radians or as turns to a circle",
                            angle_->text()));
        if (isMirrored_)
            lsystem_.angle = Number(-lsystem_.angle.value());
        if (productions.uses(Command::Swap))
            reading_.notes.emplace_back(
                "a bare '!' was read as swapping left and right; '!(w)' would set the width");

        const bool isPlant = productions.uses(Command::Push);
        lsystem_.heading = heading_.value_or(isPlant ? 90 : 0);
        if (!isPlant && productions.axiom.size() == 1 && productions.canBeDescended())
            lsystem_.ruler = lsystem_.axiom;
        if (std::max({std::abs(lsystem_.angle.value()), std::abs(lsystem_.heading),
                      std::abs(lsystem_.rightAngle.value_or(Number()).value())}) > 360)
            refuse("an angle is at most 360 degrees");
        reading_.notes.insert(reading_.notes.begin(),
                              fmt::format("an L-system of {}, from {}, with turns of {} degrees",
                                          counted(std::ssize(book.rules), "rule"), quote(lsystem_.axiom),
                                          lsystem_.angle.text()));
        reading_.scene.mode = modes::lsystem;
        reading_.scene.of<LSystem>() = lsystem_;
        return std::move(reading_);
    }

    static constexpr std::array<std::string_view, 5> joiners{"and", "or", "both", "here", "where"};

    Reading reading_;
    LSystem lsystem_;
    std::string rules_, drawing_, moving_, silent_;
    std::vector<std::string> loose_;
    std::optional<std::string> axiom_, draws_;
    std::optional<Number> angle_, spokenAngle_;
    std::optional<double> heading_;
    std::optional<Field> awaited_;
    std::optional<size_t> lastRuleEnd_; ///< in rules_, if the line before was one
    bool isMirrored_ = false, hasAxiomLabel_ = false;
};

} // namespace

bool looksLikeLSystem(std::string_view text) {
    return std::ranges::any_of(linesOf(text), [](std::string_view line) {
        const auto isTelling = [](const Labelled& label) {
            return label.field == Field::Axiom || label.field == Field::Rules;
        };
        const bool hasCommands = line.find_first_of("+[") != std::string_view::npos &&
                                 line.find_first_of("0123456789") == std::string_view::npos;
        return std::ranges::any_of(labelsIn(replaced(line, "**", "")), isTelling) ||
               ((line.find("->") != std::string_view::npos || hasCommands) && looksLikeRules(line) &&
                !line.starts_with('#'));
    });
}

std::vector<std::string> separateLSystems(std::string_view text) {
    const std::vector<std::string_view> lines = linesOf(text);
    std::vector<size_t> starts;
    size_t paragraph = 0; // where the present one starts, if that is after the last axiom
    for (size_t i = 0; i < lines.size(); ++i) {
        if (trimmed(lines[i]).empty())
            paragraph = i + 1;
        if (givesAxiom(lines[i]))
            starts.push_back(starts.empty() ? 0 : paragraph > starts.back() ? paragraph : i);
    }
    constexpr size_t mostSystems = 100;
    starts.push_back(lines.size());
    std::vector<std::string> systems;
    for (size_t i = 0; i + 1 < starts.size() && starts.size() <= mostSystems; ++i) {
        const auto own = std::span(lines).subspan(starts[i], starts[i + 1] - starts[i]);
        if (std::ranges::none_of(own, [](std::string_view line) {
                return line.find("->") != std::string_view::npos ||
                       (!givesAxiom(line) && labelsIn(line).empty() && looksLikeRules(line)) ||
                       std::ranges::count(labelsIn(line), Field::Rules, &Labelled::field) > 0;
            }))
            return {std::string(text)};
        std::string& system = systems.emplace_back(starts[i], '\n');
        for (const std::string_view line : own)
            system.append(line).append("\n");
    }
    return systems.empty() ? std::vector{std::string(text)} : systems;
}

std::vector<Reading> readLSystem(std::string_view text) {
    Reading reading = TextReader().read(text);
    // A small angle that is not whole could be in either unit.
    const Number angle = reading.scene.of<LSystem>().angle;
    const bool saysDegrees = mentions(text, {"deg", "\u00B0"});
    if (saysDegrees || std::abs(angle.value()) > 3.2 || angle.value() == std::round(angle.value()) ||
        !isDecimal(angle.text()))
        return {reading};
    Reading other = reading;
    other.scene.of<LSystem>().angle = Number(fmt::format("({})*180/pi", angle.text()));
    other.notes = {fmt::format("an L-system with turns of {} radians", angle.text())};
    reading.choice = "degrees";
    other.choice = "radians";
    return {reading, other};
}

} // namespace gasket

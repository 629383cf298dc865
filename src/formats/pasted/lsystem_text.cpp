#include "formats/pasted/lsystem_text.h"
#include "base/error.h"
#include "base/text.h"
#include "constructions/list.h"
#include "constructions/lsystem/productions.h"
#include "constructions/lsystem/rule_text.h"
#include "formats/pasted/comments.h"
#include "formats/pasted/dialects.h"
#include "formats/pasted/lsystem_labels.h"
#include "formats/pasted/values.h"
#include "math/syntax.h"

namespace gasket {
namespace {

std::string bare(std::string_view value) {
    value = trimmed(value);
    while (!value.empty() && contains(",;.", value.back()))
        value = trimmed(value.substr(0, value.size() - 1));
    const bool isQuoted =
        value.size() > 1 && value.front() == value.back() && value.find_first_of("\"'`") == 0;
    return std::string(isQuoted ? value.substr(1, value.size() - 2) : value);
}

/// Whether it is nothing but symbols and a turtle's commands.
bool isSymbols(std::string_view text) {
    const auto isSmall = [](char c) { return c >= 'a' && c <= 'z' && c != 'f'; };
    return hasAnyOf(text, "+-[]F") && !hasAnyOf(text, ":=>#") && !hasOnly(text, "-* ") &&
           (std::ranges::none_of(text, isSmall) || (!contains(text, ' ') && hasAnyOf(text, "+[(")));
}

class TextReader {
public:
    Reading read(std::string_view text) {
        const std::string bareText = withoutComments(text);
        const std::vector<std::string_view> bareLines = linesOf(bareText);
        const std::string plain = plainStatements(text);
        hasAxiomLabel_ = std::ranges::any_of(linesOf(plain), givesAxiom);
        for (const std::string_view line : linesOf(plain)) {
            isComment_ = size_t(line_) >= bareLines.size() || trimmed(bareLines[line_]).empty();
            ++line_;
            if (continuesRule(line))
                continue;
            lastRuleEnd_.reset();
            at(fmt::format("line {}", line_), [&] { readLine(trimmed(replaced(line, "**", ""))); });
            rules_ += '\n';
        }
        return finish();
    }

private:
    struct LooseLine {
        std::string text;
        int line;
    };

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
        const std::vector<Labelled> found = isComment_ ? std::vector<Labelled>() : labelsIn(line);
        const auto textBefore = [&](size_t i) {
            return i < found.size() ? line.substr(0, found[i].first) : line;
        };
        if (!trimmed(textBefore(0)).empty())
            readUnlabelled(trimmed(textBefore(0)));
        for (size_t i = 0; i < found.size(); ++i)
            readField(found[i].field, textBefore(i + 1).substr(found[i].valueStart));
    }

    void readUnlabelled(std::string_view text) {
        const bool isProse =
            mentions(text, {"draw", "forward", "mean", "turn", "ignored", "nothing"}) && !isComment_;
        if (const std::optional<Field> awaited = std::exchange(awaited_, std::nullopt))
            readField(*awaited, text);
        else if (isProse)
            readProse(text);
        else if (looksLikeRules(text))
            addRules(text);
        else if (!isComment_ && contains(text, "->"))
            refuse("{} is not a rule; write one symbol, an arrow and its replacement: F -> F+F", quote(text));
        else if (!isComment_)
            loose_.push_back({bare(text), line_});
        else if (text.starts_with("##") && reading_.scene.title.empty()) // a Markdown heading
            reading_.scene.title = trimmed(replaced(text, "#", ""));
    }

    template <class Given>
    static void once(std::optional<Given>& member, const Given& given) {
        if (member && *member != given)
            refuse("this is a second value for something that was given already; paste one system at a time");
        member = given;
    }

    void readField(Field field, std::string_view text) {
        const std::string value = bare(text);
        if (value.empty()) {
            awaited_ = field == Field::Rules ? std::nullopt : std::optional(field);
            return;
        }
        switch (field) {
        case Field::Axiom:
            axiomLine_ = line_;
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
            if (!numberIn(value))
                checkTitle(value.substr(decimalLength(value))); // which may be its unit
            reading_.notes.emplace_back(
                "the step's length was passed over, since the figure is fitted to the picture");
            break;
        case Field::Alphabet: // the rules show what they are, unless these have values
            if (contains(value, '='))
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

    /// Reads a sentence such as "F and G both mean draw forward, + means turn left by 60 degrees, and X is
    /// ignored."
    void readProse(std::string_view text) {
        std::string subjects;
        std::string clauses = replaced(text, ". ", ",");
        for (const char* sign : {"+", "-"})
            clauses = replaced(clauses, fmt::format(" and {} ", sign), fmt::format(", {} ", sign));
        for (const std::string_view clause : wordsOf(clauses, ",;")) {
            const std::vector<std::string_view> words = wordsOf(clause, " \t:=\"'");
            auto word = words.begin();
            for (; word != words.end() && (word->size() == 1 || isAmong(lowered(*word), joiners)); ++word)
                if (word->size() == 1)
                    subjects += *word;
            if (word == words.end())
                continue;
            const std::string_view said = clause.substr(word->data() - clause.data());
            const bool isPenUp = mentions(said, {"without", "not draw", "no draw", "pen up"});
            if (hasAnyOf(subjects, "+-") && mentions(said, {"turn"}))
                readTurn(subjects[0] == '+', said);
            else if (!isTitle(said))
                checkTitle(clause);
            else if (mentions(said, {"ignored", "nothing", "not correspond", "no action"}) ||
                     (isPenUp && !mentions(said, {"move", "forward"})))
                silent_ += symbolsIn(subjects);
            else if (mentions(said, {"draw", "forward"}))
                (isPenUp || (!mentions(said, {"draw"}) && subjects == "f") ? moving_ : drawing_) +=
                    symbolsIn(subjects);
            subjects.clear();
        }
    }

    /// Reads a clause such as "turns left by 60 degrees". The angle must agree with any other that is given.
    void readTurn(bool isOfPlus, std::string_view said) {
        const bool isRight = mentions(replaced(said, "anticlockwise", ""), {"right", " clockwise"});
        if (isRight != mentions(said, {"left", "anticlockwise", "counter"}))
            once(isMirrored_, isRight == isOfPlus);
        const size_t digit = std::min(said.find_first_of("0123456789"), said.size());
        const size_t start = digit == said.size() ? digit : said.find_last_of(" (", digit) + 1;
        const size_t end = std::min(said.find_first_of(" \")", start), said.size());
        checkTitle(fmt::format("{}{}", said.substr(0, start), said.substr(end)));
        if (start < end)
            once(angle_, degreesFrom(bare(said.substr(start, end - start)) +
                                     (mentions(said, {"radian"}) ? " rad" : "")));
    }

    /// Finds an axiom that has no label. The Algorithmic Beauty of Plants prints it on a line by itself.
    void findAxiom(const RuleBook& book) {
        std::set<char> heads;
        for (const RuleText& rule : book.rules)
            heads.insert(rule.head[0]);
        const std::set<char> symbols(rules_.begin(), rules_.end());
        const auto isAxiom = [&](const LooseLine& line) {
            return std::ranges::any_of(line.text, [&](char c) { return heads.contains(c); }) &&
                   std::ranges::all_of(line.text, [&](char c) {
                       return !isLetter(c) || c == 'F' || c == 'f' || symbols.contains(c);
                   });
        };
        if (const auto found = std::find_if(loose_.rbegin(), loose_.rend(), isAxiom);
            found != loose_.rend()) {
            axiom_ = found->text;
            axiomLine_ = found->line;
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
            std::erase_if(from, [&](char c) { return contains(these, c); });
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
        for (const auto& [text, line] : loose_) {
            if (isSymbols(text) && hasAnyOf(text, "+["))
                refuse("line {}: {} is part of no rule", line, quote(text));
            at(fmt::format("line {}", line), [&text = text] { checkTitle(text); });
            if (reading_.scene.title.empty())
                reading_.scene.title = text;
        }
        lsystem_.axiom = axiom_.value_or("");
        translate(book, lsystem_.axiom, axiomLine_, reading_.notes);
        lsystem_.rules = book.spelled();
        lsystem_.ruler.clear();
        chooseDrawing();

        const Productions productions = productionsOf(lsystem_);
        const auto takesAngle = [](const Productions::Letter& letter) {
            return letter.arity == 0 && (letter.command == Command::Left || letter.command == Command::Right);
        };
        if (!angle_ && std::ranges::any_of(productions.letters, takesAngle))
            reading_.notes.emplace_back("there is no angle, so a turn is 90 degrees");
        lsystem_.angle = angle_.value_or(Number(90));
        if (angle_ && std::abs(angle_->value()) < 9 && angle_->value() != 0)
            reading_.notes.push_back(
                fmt::format("the angle was read as {} degrees, and not as radians or as turns to a circle",
                            angle_->text()));
        if (isMirrored_ == true)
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

    static constexpr std::string_view joiners = "and or both here where";

    Reading reading_;
    LSystem lsystem_;
    std::string rules_, drawing_, moving_, silent_;
    std::vector<LooseLine> loose_;
    std::optional<std::string> axiom_, draws_;
    std::optional<Number> angle_;
    std::optional<double> heading_;
    std::optional<Field> awaited_;
    std::optional<size_t> lastRuleEnd_; ///< in rules_, if the line before was one
    std::optional<bool> isMirrored_;
    int line_ = 0, axiomLine_ = 0;
    bool hasAxiomLabel_ = false, isComment_ = false;
};

} // namespace

bool looksLikeLSystem(std::string_view text) {
    return std::ranges::any_of(linesOf(text), [](std::string_view line) {
        const auto isTelling = [](const Labelled& label) {
            return label.field == Field::Axiom || label.field == Field::Rules;
        };
        const bool hasCommands =
            hasAnyOf(line, "+[") && !trimmed(line).ends_with('[') && !hasAnyOf(line, "0123456789");
        return std::ranges::any_of(labelsIn(replaced(line, "**", "")), isTelling) ||
               ((contains(line, "->") || hasCommands) && looksLikeRules(line) && !line.starts_with('#'));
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
                return contains(line, "->") ||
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
    const bool isInDoubt = isDecimal(angle.text()) || mentions(angle.text(), {"asin", "acos", "atan"});
    if (!isInDoubt || mentions(text, {"deg", "\u00B0"}) || std::abs(angle.value()) > 3.2 ||
        angle.value() == std::round(angle.value()))
        return {reading};
    Reading other = reading;
    other.scene.of<LSystem>().angle = Number(fmt::format("({})*180/pi", angle.text()));
    other.notes = {fmt::format("an L-system with turns of {} radians", angle.text())};
    reading.choice = "degrees";
    other.choice = "radians";
    return {reading, other};
}

} // namespace gasket

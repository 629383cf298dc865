#include "formats/pasted/listing.h"

#include "base/error.h"
#include "base/text.h"
#include "formats/pasted/comments.h"
#include "formats/pasted/grid.h"
#include "formats/pasted/values.h"

#include <algorithm>
#include <utility>

namespace gasket {
namespace {

class ListingReader {
public:
    explicit ListingReader(std::string_view text) : tokens_(text), values_(tokens_) {}

    Listing read() {
        try {
            while (!tokens_.areAllTaken())
                readStatement();
        } catch (const InputError& error) {
            listing_.fault = fmt::format("line {}: {}", tokens_.peek().line, error.what());
        }
        for (size_t i = 0; i < all_.size(); ++i)
            if (!values_.usedStatements.contains(i))
                listing_.values.push_back(std::move(all_[i]));
        return std::move(listing_);
    }

private:
    void readStatement() {
        if (const size_t count = fillerLength(); count > 0)
            tokens_.take(count);
        else if (tokens_.peek().is("if elif elseif else otherwise"))
            readBranch();
        else if (tokens_.accept("for while"))
            readLoop();
        else if (tokens_.accept("return"))
            add(values_.tuple(3), std::exchange(label_, ""));
        else if (values_.startsWeight(0) && !tokens_.peek(1).is("="))
            readWeight();
        else
            readLeadAndValue();
    }

    /// How many of the next tokens stand between statements and mean nothing: separators, bullets and
    /// numbering.
    size_t fillerLength() const {
        const CodeToken& next = tokens_.peek();
        const CodeToken& after = tokens_.peek(1);
        const bool isWhole = next.isNumber() && next.text.find('.') >= next.text.size() - 1;
        const bool isBullet =
            next.is("- * \u2022") || (isWhole && (next.text.ends_with('.') || after.gap > 1));
        const size_t bulletLength = isWhole && after.is(") : |") ? 2 : isBullet && after.gap > 0 ? 1 : 0;
        // Before a bare value, it could as well be arithmetic.
        const CodeToken& stop = tokens_.peek(leadLength(bulletLength));
        if (tokens_.last().is("\n |") && bulletLength > 0 && (stop.binds() || stop.is(": |")))
            return bulletLength;
        size_t ruleLength = 0; // of the line under a Markdown table's header
        while (tokens_.last().is("\n") && tokens_.peek(ruleLength).is("| - :"))
            ++ruleLength;
        if (ruleLength > 2 && tokens_.peek(ruleLength).endsLine())
            return ruleLength;
        return next.is("\n , ; | } and $") || (next.is(".") && (after.gap > 0 || after.endsLine())) ? 1 : 0;
    }

    /// The length of a statement's lead, which ends at the sign that a value follows, or else with the
    /// statement. The search starts `length` tokens ahead.
    size_t leadLength(size_t length) const {
        constexpr size_t longest = 200; // so that a long line is not searched again for each value on it
        for (const size_t start = length; length < longest; length += tokens_.peek(length).span + 1) {
            const CodeToken& token = tokens_.peek(length);
            const bool opensBlock = length > 0 && token.is("{") && tokens_.peek(length - 1).is(")");
            const bool isWeight =
                length > start && !tokens_.peek(length + 1).binds() && values_.startsWeight(length);
            if (token.endsLine() || token.binds() || token.is(": ; |") || opensBlock || isWeight)
                break;
        }
        return length;
    }

    void openBlock() {
        tokens_.skipLineEnds();
        tokens_.accept("{ : then");
    }

    void readBranch() {
        ChanceBranch branch{.isAlternative = !tokens_.peek().is("if"), .line = tokens_.peek().line};
        if (tokens_.accept("else otherwise"))
            openBlock();
        tokens_.skipLineEnds();
        if (tokens_.accept("if elif elseif")) {
            do
                readComparisons(branch);
            while (tokens_.accept("and &&"));
            openBlock();
        }
        listing_.branches.push_back(branch);
        mayRepeat_ = true;
    }

    /// Reads r < 0.4, or 0.1 <= r < 0.4, in any brackets.
    void readComparisons(ChanceBranch& branch) {
        while (tokens_.accept("(")) {
        }
        for (Literal left = values_.value(); tokens_.accept("< <= > >=");) {
            const bool isLess = tokens_.last().is("< <=");
            const Literal right = values_.value();
            const Literal difference = combinationOf(std::exchange(left, right), '-', right);
            const std::vector<std::string> names = difference.variables();
            const Number slope = difference.form.of(names.empty() ? "" : names[0]).re;
            std::optional<Number>& bound = isLess == (slope.value() > 0) ? branch.most : branch.least;
            if (names.size() != 1 || !difference.form.isReal() || bound ||
                (!branch.roll.empty() && branch.roll != names[0]))
                refuse("a condition must compare one random number with a constant");
            branch.roll = names[0];
            bound = simplified(calculated(calculated({}, '-', difference.number()), '/', slope));
        }
        if (branch.roll.empty())
            tokens_.complain();
        while (tokens_.accept(")")) {
        }
    }

    /// Skips the head of a loop that counts the walker's steps. Its counter has no value, so nothing can
    /// depend on it.
    void readLoop() {
        while (!tokens_.peek().endsLine() && !tokens_.peek().is(tokens_.last().isNumber() ? "{" : "{ :")) {
            const bool isOperand = tokens_.peek().isName() || tokens_.peek().isNumber();
            if (isOperand ? tokens_.last().isNumber() : !tokens_.peek().is("( ) , ; : = < <= ++"))
                tokens_.complain();
            tokens_.take();
        }
        mayRepeat_ = true;
        openBlock();
    }

    void readWeight() {
        const bool isBracketed = tokens_.accept("(");
        tokens_.accept("with With");
        tokens_.take(tokens_.peek().isName() ? 1 : 0);
        tokens_.accept("= : of");
        all_.emplace_back(values_.value()).name = "p";
        if (isBracketed && !tokens_.accept(")"))
            tokens_.complain();
        tokens_.accept(":");
    }

    /// Whether the name is of a part or a method of a value that has numbers.
    bool reachesIntoValue(std::string_view name) const {
        const auto owner = values_.definitions.find(name.substr(0, name.find_first_of(".[{(")));
        return owner != values_.definitions.end() && owner->first != name && owner->second.value.hasScalars();
    }

    /// Whether so many tokens are a title, a declaration, or a call that does no arithmetic: plt.show().
    bool areWords(size_t length) const {
        bool hasValue = false;
        int signs = 0;
        for (size_t i = 0; i < length; ++i) {
            const CodeToken& token = tokens_.peek(i);
            const bool isSign =
                token.kind == CodeToken::Kind::Sign && !(token.is("! ?") && tokens_.peek(i + 1).endsLine());
            if (reachesIntoValue(token.text) || (isSign && !token.is(i == 0 ? "**" : "( ) , . - * **")))
                return false;
            hasValue = hasValue || values_.definitions.contains(token.text);
            signs += isSign && !token.is(", ) .") ? 1 : 0;
        }
        return length == 0 || (isTitle(textBetween(tokens_.peek(), tokens_.peek(length - 1))) &&
                               (!hasValue || signs <= (tokens_.peek(1).is("(") ? 1 : 0)));
    }

    /// After the branches have moved the walker, a call such as point(50 * x, 50 * y) draws it.
    bool drawsWalker(size_t length) const {
        const auto isCoordinate = [](const CodeToken& token) {
            return token.isName() && letterOf(token.text) >= 'x';
        };
        return !listing_.branches.empty() && tokens_.peek().isName() && tokens_.peek(1).span + 2 == length &&
               length > 2 && std::any_of(&tokens_.peek(2), &tokens_.peek(length), isCoordinate);
    }

    /// Whether the statement plots lists of coordinates, as plt.scatter(xs, ys, s=0.2) does. Its other
    /// arguments are only the look of the points.
    bool plotsLists(size_t length) const {
        const auto isListOf = [&](size_t index, char axis) {
            return tokens_.peek(index).isName() && lowered(tokens_.peek(index).text)[0] == axis;
        };
        return !listing_.branches.empty() && tokens_.peek().isName() && tokens_.peek(1).span + 2 == length &&
               isListOf(2, 'x') && tokens_.peek(3).is(",") && isListOf(4, 'y') && tokens_.peek(5).is(",") &&
               !reachesIntoValue(tokens_.peek().text);
    }

    void readLeadAndValue() {
        const size_t length = leadLength(0);
        if (plotsLists(length) && !tokens_.peek(length).binds())
            return static_cast<void>(tokens_.take(length));
        if (length > 0 && tokens_.peek(length).binds())
            return readAssignment(length);
        const bool isLabel = tokens_.peek(length).is(":");
        const bool isOfField =
            tokens_.last().is(":") && label_[0] >= 'a' && (length == 1 || tokens_.peek(1).is(","));
        const bool isString = tokens_.peek().kind == CodeToken::Kind::Text && !isLabel;
        if (length == 0 || isOfField || isString || !areWords(length)) {
            if (!drawsWalker(length))
                return add(values_.value(), std::exchange(label_, ""));
            tokens_.take();
            return static_cast<void>(values_.value());
        }
        const bool isHead = tokens_.peek().is("def function");
        label_ = isHead || isLabel ? tokens_.peek(isHead ? 1 : length - 1).meaning() : "";
        tokens_.take(length);
        tokens_.accept(": {");
        tokens_.accept("**");
    }

    void readAssignment(size_t length) {
        // The target starts at the last name or bracket that no comma comes before.
        size_t start = 0;
        for (size_t i = 0; i < length; i += tokens_.peek(i).span + 1)
            if (i > 0 && !tokens_.peek(i).is(",") && !tokens_.peek(i - 1).is(","))
                start = i;
        if (!areWords(start) || reachesIntoValue(tokens_.peek(start).text))
            tokens_.complain();
        tokens_.take(start);
        length -= start;
        const bool isKey = length == 3 && tokens_.peek(1).kind == CodeToken::Kind::Text; // rules["F"]
        if (isKey || (length == 1 && (tokens_.peek().isName() || tokens_.peek(1).is("-> =>")))) {
            const std::string name = tokens_.peek(length / 2).meaning();
            tokens_.take(length + 1);
            tokens_.skipLineEnds();
            return add(values_.value(), name);
        }
        const bool isOfFunction = tokens_.peek().opens() && !tokens_.last().is("\n let const var");
        const std::string owner = start > 0 && isOfFunction ? tokens_.last().meaning() : "";
        const bool assigns = owner.empty() && tokens_.peek(length).is("=");
        const Literal value = values_.binding(length);
        if (!assigns || !value.isVector())
            return add(value, owner);
        for (const Literal& item : value.items)
            add(item, item.name);
    }

    void add(Literal value, const std::string& name) {
        if (const auto known = values_.definitions.find(name); known != values_.definitions.end()) {
            if (mayRepeat_ && values_.usedStatements.contains(known->second.statement))
                refuse("{} changes as the program goes, and nothing is run", quote(name));
            values_.definitions.erase(known);
        }
        // A coordinate is given a start, and is a variable all the same.
        const bool isCoordinate = letterOf(name) >= 'x' && (name.size() == 1 || mayRepeat_);
        const std::vector<std::string> variables = value.variables();
        const bool isFixed = variables.empty() || (variables.size() == 1 && variables[0].starts_with('?'));
        if (!name.empty() && (!value.isScalar() || (isFixed && !isCoordinate)))
            values_.definitions[name] = {value, all_.size()};
        all_.emplace_back(std::move(value)).name = name;
        label_.clear();
        checkEnd();
    }

    /// With no separator, only what plainly starts another statement may follow.
    void checkEnd() const {
        const CodeToken& next = tokens_.peek();
        const bool isList = all_.back().isList();
        const bool startsAnother = next.isName()
                                       ? isList || tokens_.peek(1).binds() || next.is("if otherwise and")
                                   : next.isNumber() ? next.gap > 1
                                                     : isList && next.opens();
        if (!next.endsLine() && !next.is(", ; | } . $") &&
            !(next.gap > 0 && (startsAnother || values_.startsWeight(0))))
            tokens_.complain();
    }

    CodeTokens tokens_;
    ValueReader values_;
    Listing listing_;
    std::vector<Literal> all_;
    std::string label_;      ///< which the next value takes as its name
    bool mayRepeat_ = false; ///< a loop or a branch has started
};

bool isMetadata(const Literal& value) {
    const std::string name = lowered(value.name);
    const bool isCount = name == "n" || mentions(name, {"iter", "points", "steps"});
    return isAmong(name, "name title label description comment id version color colour") ||
           (value.isText() && columnNamed(name) == 0 && isTitle(value.text)) ||
           (value.isList() && value.items.empty()) ||
           (value.isNumber() && isCount && value.number().value() >= 10); // fewer could be corners
}

} // namespace

const std::vector<Literal>& Listing::checked(std::string_view advice, bool mayBranch) const {
    if (!fault.empty())
        refuse("{}; {}", fault, advice);
    if (!mayBranch && !branches.empty())
        refuse("line {}: this branch has no equations, and nothing is run; {}", branches[0].line, advice);
    // Parts that have a variable each are matched by their order, so A2 must not come before A1.
    std::map<std::string, std::string> latest;
    for (const Literal& value : values) {
        const size_t digit = value.name.find_first_of("0123456789");
        if (digit == std::string::npos || (value.isScalar() && !namesWeight(value.name)))
            continue;
        const std::string before = std::exchange(latest[value.name.substr(0, digit)], value.name);
        if (std::pair(value.name.size(), value.name) < std::pair(before.size(), before))
            refuse("line {}: {} comes after {}; put them in order", value.line, quote(value.name),
                   quote(before));
    }
    return values;
}

Listing listingOf(std::string_view text) {
    // Books number the steps. What counts is only which point is the new one.
    std::string plain = replaced(replaced(text, "\u2099\u208A1", "'"), "\u2099", "");
    for (const char axis : {'x', 'y', 'z'})
        for (const auto& [step, prime] : {std::pair{"n+1 =", "' ="}, {"(n+1)", "'"}, {"(n)", ""}})
            plain = replaced(plain, fmt::format("{}{}", axis, step), fmt::format("{}{}", axis, prime));
    return ListingReader(plain).read();
}

std::vector<Literal> withoutMetadata(std::vector<Literal> values) {
    for (Literal& value : values) {
        value.items = withoutMetadata(std::move(value.items));
        if (value.items.size() == 1 && value.items[0].isList()) {
            Literal inner = std::move(value.items[0]);
            inner.name = value.name.empty() ? inner.name : value.name;
            value = std::move(inner);
        }
    }
    std::erase_if(values, isMetadata);
    return values;
}

void refuseStray(const Literal& value, std::string_view advice) {
    const std::string& text = value.name.empty() ? value.text : value.name;
    refuse("line {}: it is not known what {} is for; {}", value.line,
           text.empty() ? "this list" : quote(text), advice);
}

} // namespace gasket

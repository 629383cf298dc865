#include "text/tex/parser.h"

#include "base/encoding.h"
#include "base/error.h"
#include "base/text.h"
#include "text/tex/colours.h"
#include "text/tex/environments.h"

#include <map>

namespace gasket {
namespace {

using Kind = MathNode::Kind;
using Name = std::u32string_view;

const std::map<Name, double> spaces{{U",", 3 / 18.0}, {U":", 4 / 18.0}, {U";", 5 / 18.0}, {U"!", -3 / 18.0},
                                    {U" ", 1 / 3.0},  {U"quad", 1},     {U"qquad", 2}};
const std::map<Name, Alphabet> alphabets{
    {U"mathit", Alphabet::Italic},  {U"mathrm", Alphabet::Roman},     {U"mathbb", Alphabet::Blackboard},
    {U"mathcal", Alphabet::Script}, {U"mathscr", Alphabet::Script},   {U"mathfrak", Alphabet::Fraktur},
    {U"mathsf", Alphabet::Sans},    {U"mathtt", Alphabet::Typewriter}};
const std::map<Name, char32_t> accents{
    {U"hat", 0x302}, {U"widehat", 0x302}, {U"tilde", 0x303}, {U"widetilde", 0x303}, {U"bar", 0x304},
    {U"dot", 0x307}, {U"ddot", 0x308},    {U"vec", 0x20D7},  {U"overline", U'¯'},   {U"underline", '_'}};
const std::map<Name, char32_t> braces{{U"overbrace", U'⏞'}, {U"underbrace", U'⏟'}};
const std::map<Name, MathStyle> styles{{U"\\displaystyle", MathStyle::Display},
                                       {U"\\textstyle", MathStyle::Text},
                                       {U"\\scriptstyle", MathStyle::Script}};
/// Heights in ems.
const std::map<Name, double> bigBrackets{{U"big", 1.2}, {U"Big", 1.8}, {U"bigg", 2.4}, {U"Bigg", 3}};

constexpr Name proseNames = U" text textrm textsf textnormal textbf mbox ";

MathNode rowOf(std::vector<MathNode> parts) {
    return {.parts = std::move(parts)};
}

MathNode spaceOf(double ems) {
    return {.kind = Kind::Space, .amount = ems};
}

/// A group of one thing is that thing, so that a relation in it is spaced as one.
MathNode ungrouped(MathNode node) {
    if (node.kind != Kind::Row || node.parts.size() != 1 || node.style)
        return node;
    return ungrouped(std::move(node.parts[0]));
}

MathNode scriptsOf(const MathNode& base, const MathNode& below, const MathNode& above) {
    return {.kind = Kind::Scripts, .atom = base.atom, .parts = {base, below, above}};
}

class TexParser {
public:
    explicit TexParser(std::u32string_view tex) : scanner_(tex) {}

    MathNode formula() {
        MathNode all = row();
        if (!scanner_.peek().empty())
            refuse("{} has nothing that it belongs to", quote(utf8Of(scanner_.peek())));
        return all;
    }

    /// Reads the arguments of the command of that name.
    using Command = MathNode (TexParser::*)(Name name);

    /// The reader of the command with this name, or null.
    static Command commandNamed(Name name) {
        if (symbolNamed(name))
            return &TexParser::namedSymbol;
        if (spaces.contains(name))
            return &TexParser::space;
        if (alphabets.contains(name))
            return &TexParser::inAlphabet;
        if (accents.contains(name))
            return &TexParser::accent;
        if (braces.contains(name))
            return &TexParser::brace;
        if (bigBrackets.contains(withoutSide(name)))
            return &TexParser::bigBracket;
        static const std::vector<std::pair<Name, Command>> commands{
            {U" sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh log ln lg exp dim deg arg ker ",
             &TexParser::function},
            {U" lim liminf limsup max min sup inf det gcd Pr ", &TexParser::limit},
            {U" operatorname ", &TexParser::ownFunction},
            {U" mathbf boldsymbol bm pmb ", &TexParser::inBold},
            {proseNames, &TexParser::prose},
            {U" frac dfrac tfrac cfrac binom dbinom tbinom ", &TexParser::fraction},
            {U" sqrt ", &TexParser::root},
            {U" left ", &TexParser::growingBrackets},
            {U" begin substack ", &TexParser::matrix},
            {U" not ", &TexParser::struckOut},
            {U" mod bmod pmod ", &TexParser::modulo},
            {U" overset stackrel underset ", &TexParser::stacked},
            {U" xrightarrow xleftarrow xleftrightarrow xRightarrow xLeftarrow xLeftrightarrow xmapsto ",
             &TexParser::labelledArrow},
            {U" boxed fbox ", &TexParser::boxed},
            {U" textcolor ", &TexParser::coloured},
            {U" nonumber notag label tag ", &TexParser::equationNumber}};
        for (const auto& [names, command] : commands)
            if (isAmong(name, names))
                return command;
        return nullptr;
    }

private:
    /// What a group takes from the one around it, and may change for itself.
    struct GroupState {
        Alphabet alphabet = Alphabet::Italic;
        bool isBold = false;
        std::optional<FormulaColour> colour;
        int depth = 0;
    };

    /// Reads one level further in: a group, an argument, or what brackets or an environment hold.
    template <class Read>
    MathNode inner(const Read& read) {
        const GroupState outer = state_;
        ++state_.depth;
        if (state_.depth > limits::formulaNesting)
            refuse("it nests deeper than the limit of {}", limits::formulaNesting);
        MathNode node = read();
        state_ = outer;
        return node;
    }

    bool isAtEndOf(Name closing) const {
        const Name token = scanner_.peek();
        return token.empty() || token == closing || isAmong(token, U" } & \\\\ \\right \\end ");
    }

    MathNode row(Name closing = U"}") {
        MathNode all;
        MathNode* latest = &all; // what follows a change of style is a row of its own
        while (!isAtEndOf(closing)) {
            if (styles.contains(scanner_.peek()))
                latest = &all.parts.emplace_back(MathNode{.style = styles.at(scanner_.next())});
            else if (scanner_.take(U"\\color"))
                state_.colour = formulaColourFrom(scanner_);
            else
                latest->parts.push_back(withScripts());
        }
        return all;
    }

    /// Reads the rest of a group whose opening has been taken.
    MathNode group(Name closing) {
        MathNode inside = inner([&] { return row(closing); });
        scanner_.expect(closing);
        return inside;
    }

    MathNode argument() {
        return scanner_.take(U"{") ? group(U"}") : inner([&] { return atom(); });
    }

    MathNode optionalArgument() { return scanner_.take(U"[") ? group(U"]") : MathNode(); }

    MathNode argumentIn(GroupState state) {
        std::swap(state, state_);
        MathNode node = argument();
        state_ = state;
        return node;
    }

    MathNode withScripts() {
        MathNode base = isAmong(scanner_.peek(), U" ^ _ ") ? MathNode() : atom();
        if (scanner_.take(U"\\limits"))
            base.hasLimits = true;
        if (scanner_.take(U"\\nolimits"))
            base.hasLimits = false;
        std::optional<MathNode> below, above;
        std::vector<MathNode> raised;
        while (isAmong(scanner_.peek(), U" ^ _ ' ")) {
            const Name sign = scanner_.next();
            std::optional<MathNode>& script = sign == U"_" ? below : above;
            if (script)
                refuse("there is a second {}; put braces round the first", quote(utf8Of(sign)));
            if (sign == U"'")
                raised.push_back(symbol(U'′'));
            else
                script = argument();
        }
        if (above)
            raised.push_back(std::move(*above));
        if (!below && raised.empty())
            return base;
        return scriptsOf(base, below.value_or(MathNode()), rowOf(std::move(raised)));
    }

    MathNode atom() {
        MathNode node = atomFrom(scanner_.next());
        if (!node.colour)
            node.colour = state_.colour;
        return node;
    }

    MathNode atomFrom(Name token) {
        if (token.empty() || isAmong(token, U" } & ^ _ # $ \\ "))
            refuse("something is missing {}", token.empty() ? "at its end" : "at " + quote(utf8Of(token)));
        if (token == U"{")
            return group(U"}");
        if (token == U"~")
            return space(U" ");
        if (token[0] != '\\')
            return symbol(token == U"-" ? U'−' : token == U"*" ? U'∗' : token[0]);
        const Name name = token.substr(1);
        const Command command = commandNamed(name);
        if (command == nullptr)
            refuse("there is no command \\{}", utf8Of(name.substr(0, 40)));
        return (this->*command)(name);
    }

    MathNode symbol(char32_t character) const {
        MathNode node{.kind = Kind::Symbol,
                      .atom = atomOf(character),
                      .text = {lettered(character, state_.alphabet, state_.isBold)},
                      .colour = state_.colour};
        node.typed =
            state_.alphabet == Alphabet::Italic ? character : lettered(character, state_.alphabet, false);
        if (character >= U'∫' && character <= U'∮')
            node.hasLimits = false;
        return node;
    }

    /// The node, with the next few arguments as its parts.
    MathNode holding(MathNode node, int arguments) {
        for (int i = 0; i < arguments; ++i)
            node.parts.push_back(argument());
        return node;
    }

    MathNode namedSymbol(Name name) { return symbol(symbolNamed(name).value_or(0)); }
    MathNode space(Name name) { return spaceOf(spaces.at(name)); }
    MathNode accent(Name name) { return holding({.kind = Kind::Accented, .text = {accents.at(name)}}, 1); }

    MathNode inAlphabet(Name name) {
        GroupState state = state_;
        state.alphabet = alphabets.at(name);
        return argumentIn(state);
    }

    MathNode inBold(Name name) {
        GroupState state = state_;
        state.isBold = true;
        if (name == U"mathbf")
            state.alphabet = Alphabet::Roman;
        return argumentIn(state);
    }

    MathNode coloured(Name /*name*/) {
        GroupState state = state_;
        state.colour = formulaColourFrom(scanner_);
        return ungrouped(argumentIn(state));
    }

    MathNode limit(Name name) {
        return {.kind = Kind::Word, .atom = Atom::Operator, .text = std::u32string(name)};
    }

    MathNode function(Name name) {
        MathNode word = limit(name);
        word.hasLimits = false;
        return word;
    }

    MathNode ownFunction(Name /*name*/) {
        const bool hasLimits = scanner_.take(U"*");
        const std::u32string name = scanner_.verbatim();
        return hasLimits ? limit(name) : function(name);
    }

    MathNode prose(Name name) {
        scanner_.expect(U"{");
        return words(name == U"textbf" ? Cut::Bold : Cut::Regular, state_.colour);
    }

    /// Reads words, and any formulas among them, up to the closing brace.
    MathNode words(Cut cut, std::optional<FormulaColour> colour) {
        return ungrouped(inner([&] {
            state_ = {.colour = colour, .depth = state_.depth};
            MathNode all;
            for (Name token = scanner_.nextInWords(); token != U"}"; token = scanner_.nextInWords())
                addToWords(token, cut, all.parts);
            return all;
        }));
    }

    void addToWords(Name token, Cut cut, std::vector<MathNode>& parts) {
        if (token.empty())
            refuse("a '}}' is missing");
        const Name name = token.substr(1);
        if (token == U"$" || token == U"\\(") {
            parts.push_back(group(token == U"$" ? U"$" : U"\\)"));
        } else if (token == U"{") {
            parts.push_back(words(cut, state_.colour));
        } else if (token == U"\\color") {
            state_.colour = formulaColourFrom(scanner_);
        } else if (token == U"\\textcolor") {
            const FormulaColour colour = formulaColourFrom(scanner_);
            scanner_.expect(U"{");
            parts.push_back(words(cut, colour));
        } else if (token.size() == 1 || isAmong(name, U" { } $ % & # _ ") || name == U" ") {
            const bool goesOn = !parts.empty() && parts.back().kind == Kind::Prose &&
                                parts.back().cut == cut && parts.back().colour == state_.colour;
            if (!goesOn)
                parts.push_back({.kind = Kind::Prose, .cut = cut, .colour = state_.colour});
            parts.back().text += token == U"~" || token.back() < ' ' ? U' ' : token.back();
        } else if (spaces.contains(name) || isAmong(name, proseNames)) {
            parts.push_back(atomFrom(token));
        } else {
            refuse("{} cannot stand among words; put dollars round it", quote(utf8Of(token)));
        }
    }

    MathNode fraction(Name name) {
        const bool isBinomial = name.ends_with(U"binom");
        MathNode node = holding({.kind = Kind::Fraction, .amount = isBinomial ? 0.0 : 1.0}, 2);
        if (name[0] == 'd' || name[0] == 'c')
            node.style = MathStyle::Display;
        if (name[0] == 't')
            node.style = MathStyle::Text;
        return isBinomial ? fenced(U"()", node) : node;
    }

    MathNode root(Name /*name*/) {
        const MathNode degree = optionalArgument();
        return {.kind = Kind::Root, .parts = {argument(), degree}};
    }

    MathNode brace(Name name) {
        return holding({.kind = Kind::Braced, .text = {braces.at(name)}, .hasLimits = true}, 1);
    }

    MathNode stacked(Name name) {
        const MathNode label = argument();
        MathNode base = ungrouped(argument());
        if (name == U"stackrel")
            base.atom = Atom::Relation;
        base.hasLimits = true;
        return name == U"underset" ? scriptsOf(base, label, {}) : scriptsOf(base, {}, label);
    }

    /// The command's name is that of the plain arrow, after an x.
    MathNode labelledArrow(Name name) {
        MathNode arrow{
            .kind = Kind::Arrow, .atom = Atom::Relation, .text = {symbolNamed(name.substr(1)).value_or(0)}};
        arrow.parts.push_back(optionalArgument());
        return holding(std::move(arrow), 1);
    }

    MathNode boxed(Name name) {
        const MathNode inside = name == U"fbox" ? prose(name) : argument();
        return {.kind = Kind::Boxed, .parts = {inside}, .style = MathStyle::Display};
    }

    char32_t bracket() {
        const Name token = scanner_.next();
        const char32_t character = token.size() > 1 ? symbolNamed(token.substr(1)).value_or(0)
                                   : token.empty()  ? 0
                                                    : token[0];
        if (Name(U".()[]{}|‖/\\<>⟨⟩⌊⌋⌈⌉").find(character) == Name::npos)
            refuse("{} is not a bracket", quote(utf8Of(token)));
        return character == '<' ? U'⟨' : character == '>' ? U'⟩' : character;
    }

    MathNode growingBrackets(Name /*name*/) {
        const char32_t opening = bracket();
        const MathNode inside = group(U"\\right");
        const char32_t closing = bracket();
        return fenced(std::u32string{opening, closing}, inside);
    }

    /// \bigl and \bigr have the size of \big.
    static Name withoutSide(Name name) {
        return name.substr(0, name.size() - (name.ends_with('l') || name.ends_with('r') ? 1 : 0));
    }

    MathNode bigBracket(Name name) {
        const char32_t character = bracket();
        return {.kind = Kind::Fenced,
                .atom = atomOf(character),
                .text = {character, '.'},
                .parts = {MathNode()},
                .amount = bigBrackets.at(withoutSide(name))};
    }

    MathNode matrix(Name name) {
        const CellReader cell = [this] { return inner([this] { return row(); }); };
        return name == U"begin" ? environmentFrom(scanner_, cell) : stackFrom(scanner_, cell);
    }

    /// A slide numbers no equations, so only a \tag shows.
    MathNode equationNumber(Name name) {
        if (name == U"tag") {
            const MathNode tag = prose(name);
            return rowOf({spaceOf(2), symbol('('), tag, symbol(')')});
        }
        if (name == U"label")
            scanner_.verbatim();
        return spaceOf(0);
    }

    MathNode struckOut(Name /*name*/) {
        constexpr Name pairs = U"=≠∈∉≡≢⊂⊄⊆⊈⊃⊅<≮>≯≤≰≥≱∼≁≈≉∣∤∃∄→↛⇒⇏";
        const MathNode node = ungrouped(argument());
        const size_t place = node.kind == Kind::Symbol ? pairs.find(node.text[0]) : Name::npos;
        if (place == Name::npos || place % 2 != 0)
            refuse("\\not must stand before a relation");
        MathNode struck = symbol(pairs[place + 1]);
        struck.atom = node.atom;
        return struck;
    }

    MathNode modulo(Name name) {
        const MathNode word{
            .kind = Kind::Word, .atom = name == U"bmod" ? Atom::Binary : Atom::Ordinary, .text = U"mod"};
        if (name == U"bmod")
            return MathNode(word);
        if (name == U"mod")
            return rowOf({spaceOf(2 / 3.0), word, spaceOf(1 / 3.0)});
        const MathNode modulus = argument();
        return rowOf({spaceOf(4 / 9.0), symbol('('), word, spaceOf(1 / 3.0), modulus, symbol(')')});
    }

    TexScanner scanner_;
    GroupState state_;
};

} // namespace

MathNode fenced(std::u32string_view brackets, const MathNode& inside) {
    return {.kind = Kind::Fenced, .atom = Atom::Inner, .text = std::u32string(brackets), .parts = {inside}};
}

bool isTexCommand(std::u32string_view name) {
    return TexParser::commandNamed(name) != nullptr;
}

MathNode parseTex(std::string_view tex) {
    const std::u32string characters = charactersOf(tex);
    if (characters.size() > limits::formulaLength)
        refuse("it is longer than the limit of {} characters", grouped(limits::formulaLength));
    return TexParser(characters).formula();
}

} // namespace gasket

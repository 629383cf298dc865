#include "text/tex/parser.h"

#include "base/encoding.h"
#include "base/error.h"
#include "base/text.h"

#include <algorithm>
#include <map>

namespace gasket {
namespace {

using Kind = MathNode::Kind;
using Name = std::u32string_view;

const std::map<Name, double> spaces{{U",", 3 / 18.0}, {U":", 4 / 18.0}, {U";", 5 / 18.0}, {U"!", -3 / 18.0},
                                    {U" ", 1 / 3.0},  {U"quad", 1},     {U"qquad", 2}};
const std::map<Name, Alphabet> alphabets{
    {U"mathit", Alphabet::Italic},    {U"mathrm", Alphabet::Roman},      {U"mathbf", Alphabet::Bold},
    {U"boldsymbol", Alphabet::Bold},  {U"mathbb", Alphabet::Blackboard}, {U"mathcal", Alphabet::Script},
    {U"mathscr", Alphabet::Script},   {U"mathfrak", Alphabet::Fraktur},  {U"mathsf", Alphabet::Sans},
    {U"mathtt", Alphabet::Typewriter}};
const std::map<Name, char32_t> accents{
    {U"hat", 0x302}, {U"widehat", 0x302}, {U"tilde", 0x303}, {U"widetilde", 0x303}, {U"bar", 0x304},
    {U"dot", 0x307}, {U"ddot", 0x308},    {U"vec", 0x20D7},  {U"overline", U'¯'},   {U"underline", '_'}};
const std::map<Name, MathStyle> styles{{U"displaystyle", MathStyle::Display},
                                       {U"textstyle", MathStyle::Text},
                                       {U"scriptstyle", MathStyle::Script}};
/// Heights in ems.
const std::map<Name, double> bigBrackets{{U"big", 1.2}, {U"Big", 1.8}, {U"bigg", 2.4}, {U"Bigg", 3}};
/// Their brackets.
const std::map<Name, Name> environments{{U"matrix", U".."},  {U"smallmatrix", U".."}, {U"pmatrix", U"()"},
                                        {U"bmatrix", U"[]"}, {U"Bmatrix", U"{}"},     {U"vmatrix", U"||"},
                                        {U"cases", U"{."},   {U"aligned", U".."}};

bool isAmong(Name name, Name list) {
    return list.find(U' ' + std::u32string(name) + U' ') != Name::npos;
}

constexpr Name functionNames =
    U" sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh log ln lg exp dim deg arg ker ";
constexpr Name limitNames = U" lim liminf limsup max min sup inf det gcd Pr ";

bool isAsciiLetter(char32_t c) {
    return c < 128 && isLetter(static_cast<char>(c));
}

MathNode rowOf(std::vector<MathNode> parts, Atom atom = Atom::Ordinary) {
    return {.atom = atom, .parts = std::move(parts)};
}

MathNode spaceOf(double ems) {
    return {.kind = Kind::Space, .amount = ems};
}

MathNode fenced(Name brackets, MathNode inside) {
    return {.kind = Kind::Fenced,
            .atom = Atom::Inner,
            .text = std::u32string(brackets),
            .parts = {std::move(inside)}};
}

class TexParser {
public:
    explicit TexParser(std::u32string_view tex) : rest_(tex) {}

    MathNode formula() {
        MathNode all = row();
        if (!rest_.empty())
            refuse("{} has nothing that it belongs to", quote(utf8Of(peek())));
        return all;
    }

private:
    /// The next character, or the next command with its backslash.
    Name peek() {
        while (!rest_.empty() && rest_[0] <= ' ')
            rest_.remove_prefix(1);
        if (rest_.size() < 2 || rest_[0] != '\\')
            return rest_.substr(0, 1);
        const auto letters = std::find_if_not(rest_.begin() + 1, rest_.end(), isAsciiLetter) - rest_.begin();
        return rest_.substr(0, std::max<size_t>(2, letters));
    }

    Name next() {
        const Name token = peek();
        rest_.remove_prefix(token.size());
        return token;
    }

    bool take(Name token) {
        const bool isNext = peek() == token;
        if (isNext)
            next();
        return isNext;
    }

    void expect(Name token) {
        if (!take(token))
            refuse("a {} is missing", quote(utf8Of(token)));
    }

    MathNode row(Name closing = U"}") {
        MathNode all;
        for (Name token = peek();
             !token.empty() && token != closing && !isAmong(token, U" } & \\\\ \\right \\end ");
             token = peek())
            all.parts.push_back(withScripts());
        return all;
    }

    MathNode withScripts() {
        MathNode base = peek() == U"^" || peek() == U"_" ? MathNode() : atom();
        if (take(U"\\limits"))
            base.hasLimits = true;
        if (take(U"\\nolimits"))
            base.hasLimits = false;
        std::optional<MathNode> below, above;
        std::vector<MathNode> raised;
        for (Name sign = peek(); sign == U"^" || sign == U"_" || sign == U"'"; sign = peek()) {
            next();
            std::optional<MathNode>& script = sign == U"_" ? below : above;
            if (script)
                refuse("there is a second {}; put braces round the first", quote(utf8Of(sign)));
            if (sign == U"'")
                raised.push_back(symbol(U'′'));
            else
                script = atom();
        }
        if (above)
            raised.push_back(std::move(*above));
        if (!below && raised.empty())
            return base;
        MathNode scripts{.kind = Kind::Scripts, .atom = base.atom};
        scripts.parts.push_back(std::move(base));
        scripts.parts.push_back(std::move(below).value_or(MathNode()));
        scripts.parts.push_back(rowOf(std::move(raised)));
        return scripts;
    }

    MathNode atom() {
        ++nesting_;
        if (nesting_ > limits::formulaNesting)
            refuse("it nests deeper than the limit of {}", limits::formulaNesting);
        MathNode node = atomFrom(next());
        --nesting_;
        return node;
    }

    MathNode atomFrom(Name token) {
        if (token.empty() || isAmong(token, U" } & ^ _ # \\ "))
            refuse("something is missing {}", token.empty() ? "at its end" : "at " + quote(utf8Of(token)));
        if (token[0] == '\\')
            return command(token.substr(1));
        if (token == U"~")
            return spaceOf(spaces.at(U" "));
        if (token != U"{")
            return symbol(token == U"-" ? U'−' : token == U"*" ? U'∗' : token[0]);
        MathNode group = row();
        expect(U"}");
        return group;
    }

    MathNode symbol(char32_t character) const {
        MathNode node{
            .kind = Kind::Symbol, .atom = atomOf(character), .text = {lettered(character, alphabet_)}};
        node.typed = alphabet_ == Alphabet::Italic ? character : node.text[0];
        if (character >= U'∫' && character <= U'∮')
            node.hasLimits = false;
        return node;
    }

    MathNode command(Name name) {
        if (const std::optional<char32_t> character = symbolNamed(name))
            return symbol(*character);
        if (spaces.contains(name))
            return spaceOf(spaces.at(name));
        if (alphabets.contains(name))
            return inAlphabet(alphabets.at(name));
        if (accents.contains(name))
            return holding({.kind = Kind::Accented, .text = {accents.at(name)}}, 1);
        if (styles.contains(name)) {
            MathNode rest = row();
            rest.style = styles.at(name);
            return rest;
        }
        if (isAmong(name, functionNames))
            return operatorNamed(name, false);
        if (isAmong(name, limitNames))
            return operatorNamed(name, std::nullopt);
        if (name == U"operatorname")
            return operatorNamed(verbatim(), false);
        if (isAmong(name, U" text textrm mbox ")) {
            std::u32string words = verbatim();
            return {.kind = Kind::Prose, .text = std::move(words)};
        }
        if (isAmong(name, U" frac dfrac tfrac binom "))
            return fraction(name);
        if (name == U"sqrt")
            return root();
        if (name == U"left")
            return growingBrackets();
        if (name == U"begin")
            return environment();
        if (name == U"not")
            return struckOut();
        if (isAmong(name, U" mod bmod pmod "))
            return modulo(name);
        const bool hasSide = name.ends_with('l') || name.ends_with('r');
        if (const Name size = name.substr(0, name.size() - (hasSide ? 1 : 0)); bigBrackets.contains(size))
            return bigBracket(bigBrackets.at(size));
        refuse("there is no command \\{}", utf8Of(name.substr(0, 40)));
    }

    /// The node, with the next few atoms as its parts.
    MathNode holding(MathNode node, int arguments) {
        for (int i = 0; i < arguments; ++i)
            node.parts.push_back(atom());
        return node;
    }

    MathNode inAlphabet(Alphabet alphabet) {
        const Alphabet before = alphabet_;
        alphabet_ = alphabet;
        MathNode node = atom();
        alphabet_ = before;
        return node;
    }

    static MathNode operatorNamed(Name name, std::optional<bool> hasLimits) {
        return {
            .kind = Kind::Word, .atom = Atom::Operator, .text = std::u32string(name), .hasLimits = hasLimits};
    }

    /// What stands between braces, as it was typed.
    std::u32string verbatim() {
        expect(U"{");
        std::u32string text;
        for (; !rest_.empty() && rest_[0] != '}'; rest_.remove_prefix(1)) {
            if (rest_[0] == '\\' && rest_.size() > 1 && !isAsciiLetter(rest_[1]))
                rest_.remove_prefix(1);
            else if (rest_[0] == '\\' || rest_[0] == '{')
                refuse("only plain words can stand in {}", quote(utf8Of(U'{' + text + U"...}")));
            text += rest_[0];
        }
        expect(U"}");
        return text;
    }

    MathNode fraction(Name name) {
        MathNode node = holding({.kind = Kind::Fraction, .amount = name == U"binom" ? 0.0 : 1.0}, 2);
        if (name == U"dfrac" || name == U"tfrac")
            node.style = name == U"dfrac" ? MathStyle::Display : MathStyle::Text;
        return name == U"binom" ? fenced(U"()", std::move(node)) : node;
    }

    MathNode root() {
        MathNode degree;
        if (take(U"[")) {
            degree = row(U"]");
            expect(U"]");
        }
        MathNode node = holding({.kind = Kind::Root}, 1);
        node.parts.push_back(std::move(degree));
        return node;
    }

    char32_t bracket() {
        const Name token = next();
        const char32_t character = token.size() > 1 ? symbolNamed(token.substr(1)).value_or(0)
                                   : token.empty()  ? 0
                                                    : token[0];
        if (Name(U".()[]{}|‖/\\<>⟨⟩⌊⌋⌈⌉").find(character) == Name::npos)
            refuse("{} is not a bracket", quote(utf8Of(token)));
        return character == '<' ? U'⟨' : character == '>' ? U'⟩' : character;
    }

    MathNode growingBrackets() {
        const char32_t opening = bracket();
        MathNode inside = row();
        expect(U"\\right");
        const char32_t closing = bracket();
        return fenced(std::u32string{opening, closing}, std::move(inside));
    }

    MathNode bigBracket(double height) {
        const char32_t character = bracket();
        return {.kind = Kind::Fenced,
                .atom = atomOf(character),
                .text = {character, '.'},
                .parts = {MathNode()},
                .amount = height};
    }

    MathNode environment() {
        const std::u32string name = verbatim();
        if (!environments.contains(name))
            refuse("there is no environment {}", quote(utf8Of(name)));
        MathNode matrix{.kind = Kind::Matrix,
                        .text = name == U"cases"     ? U"l"
                                : name == U"aligned" ? U"rl"
                                                     : U"c",
                        .amount = name == U"aligned" ? 0.0 : 1.0};
        matrix.style = name == U"smallmatrix" ? MathStyle::Script
                       : name == U"aligned"   ? MathStyle::Display
                                              : MathStyle::Text;
        do {
            MathNode& cells = matrix.parts.emplace_back();
            do {
                MathNode& cell = cells.parts.emplace_back(row());
                if (name == U"aligned")
                    cell.parts.insert(cell.parts.begin(), MathNode()); // so that a relation keeps its space
            } while (take(U"&"));
        } while (take(U"\\\\") && peek() != U"\\end");
        expect(U"\\end");
        if (verbatim() != name)
            refuse("{} ends under another name", quote(utf8Of(name)));
        return fenced(environments.at(name), std::move(matrix));
    }

    MathNode struckOut() {
        constexpr Name pairs = U"=≠∈∉≡≢⊂⊄⊆⊈⊃⊅<≮>≯≤≰≥≱∼≁≈≉∣∤∃∄→↛⇒⇏";
        const MathNode node = atom();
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
        const MathNode modulus = atom();
        return rowOf({spaceOf(4 / 9.0), symbol('('), word, spaceOf(1 / 3.0), modulus, symbol(')')});
    }

    std::u32string_view rest_;
    Alphabet alphabet_ = Alphabet::Italic;
    int nesting_ = 0;
};

} // namespace

MathNode parseTex(std::string_view tex) {
    const std::u32string characters = charactersOf(tex);
    if (characters.size() > limits::formulaLength)
        refuse("it is longer than the limit of {} characters", grouped(limits::formulaLength));
    return TexParser(characters).formula();
}

} // namespace gasket

#include "text/tex/speech.h"

#include "base/encoding.h"
#include "base/error.h"
#include "base/mapped.h"
#include "base/text.h"
#include "text/passages.h"
#include "text/tex/parser.h"

namespace gasket {
namespace {

std::string speechOf(const MathNode& node);

std::string speechOfAll(const std::vector<MathNode>& parts, std::string_view between) {
    return joined(mapped(parts, speechOf), between);
}

/// In brackets, unless it is one thing.
std::string speechOfGroup(const MathNode& node) {
    const std::string words(trimmed(speechOf(node)));
    return contains(words, ' ') ? "(" + words + ")" : words;
}

/// A screen reader knows the names of the signs, but not the letters of the mathematical alphabets.
std::string speechOfSymbol(const MathNode& symbol) {
    const std::string sign = utf8Of(symbol.typed != 0 ? std::u32string(1, symbol.typed) : symbol.text);
    return symbol.atom == Atom::Binary || symbol.atom == Atom::Relation ? " " + sign + " " : sign;
}

std::string speechOfLabels(const MathNode& below, const MathNode& above) {
    std::string words;
    for (const MathNode* label : {&above, &below})
        if (!label->isEmpty())
            words += " labelled " + speechOfGroup(*label) + " ";
    return words;
}

std::string speechOfScripts(const MathNode& node) {
    const bool hasLimits = node.parts[0].atom == Atom::Operator;
    std::string words = speechOf(node.parts[0]);
    if (!hasLimits && node.parts[0].hasLimits.value_or(false))
        return words + speechOfLabels(node.parts[1], node.parts[2]);
    if (!node.parts[1].isEmpty())
        words += (hasLimits ? " from " : " sub ") + speechOfGroup(node.parts[1]);
    if (!node.parts[2].isEmpty())
        words += (hasLimits ? " to " : " to the power ") + speechOfGroup(node.parts[2]);
    return words + " ";
}

std::string speechOf(const MathNode& node) {
    using enum MathNode::Kind;
    switch (node.kind) {
    case Row:
    case Boxed:
        return speechOfAll(node.parts, "");
    case Symbol:
        return speechOfSymbol(node);
    case Word:
    case Prose:
        return " " + utf8Of(node.text) + " ";
    case Space:
    case Line:
        return " ";
    case Scripts:
        return speechOfScripts(node);
    case Fraction:
        return fmt::format(" {} {} {} ", speechOfGroup(node.parts[0]), node.amount == 0 ? "choose" : "over",
                           speechOfGroup(node.parts[1]));
    case Root:
        return fmt::format(" {} of {} ",
                           node.parts[1].isEmpty() ? "the square root"
                                                   : "root " + speechOfGroup(node.parts[1]),
                           speechOfGroup(node.parts[0]));
    case Fenced:
        return replaced(utf8Of(node.text.substr(0, 1)), ".", "") + speechOfAll(node.parts, "") +
               replaced(utf8Of(node.text.substr(1)), ".", "");
    case Accented:
        return speechOfAll(node.parts, "") + utf8Of(node.text);
    case Braced:
        return speechOfGroup(node.parts[0]);
    case Arrow:
        return " " + utf8Of(node.text) + " " + speechOfLabels(node.parts[0], node.parts[1]);
    case Matrix:
        break;
    }
    std::vector<std::string> rows;
    for (const MathNode& row : node.parts)
        if (row.kind != Line)
            rows.push_back(speechOfAll(row.parts, ", "));
    return joined(rows, "; ");
}

} // namespace

std::string spoken(const std::string& text) {
    std::string words;
    for (const Passage& passage : passagesOf(text)) {
        try {
            words += passage.kind == Passage::Kind::Words ? passage.typed : speechOf(parseTex(passage.tex));
        } catch (const InputError&) {
            words += passage.typed;
        }
    }
    const std::vector<std::string_view> parts = wordsOf(words);
    return joined(std::vector<std::string>(parts.begin(), parts.end()), " ");
}

} // namespace gasket

#include "text/paragraph.h"

#include "base/encoding.h"
#include "base/error.h"
#include "base/text.h"
#include "text/passages.h"
#include "text/shaping.h"
#include "text/tex/layout.h"

#include <fribidi.h>

#include <numeric>

namespace gasket {
namespace {

/// What a line is made of: some letters, digits or signs of one direction, a space, or a formula.
struct Token {
    enum class Kind { Letters, Space, Formula, Break };

    Kind kind = Kind::Letters;
    std::u32string text;
    FriBidiLevel level = 0; ///< Unicode's embedding level, which is odd for right to left
    bool mayStartLine = false;
    Block block;
};

/// A text with its formulas laid out. An object replacement character holds the place of each.
struct Content {
    std::u32string characters;
    std::map<size_t, Block> formulas; ///< by their places in `characters`
};

/// A formula that has a line to itself is set as a display.
bool isDisplayed(const std::vector<Passage>& passages, size_t i) {
    const bool startsLine = i == 0 || passages[i - 1].typed.ends_with('\n');
    const bool endsLine = i + 1 == passages.size() || passages[i + 1].typed.starts_with('\n');
    return passages[i].kind == Passage::Kind::Display || (startsLine && endsLine);
}

Content contentOf(const std::string& text, FontChoice& fonts, std::vector<std::string>& warnings) {
    Content content;
    const std::vector<Passage> passages = passagesOf(text);
    for (size_t i = 0; i < passages.size(); ++i) {
        const Passage& passage = passages[i];
        if (passage.kind != Passage::Kind::Words) {
            try {
                const MathStyle style = isDisplayed(passages, i) ? MathStyle::Display : MathStyle::Text;
                const Block formula = layOutFormula(parseTex(passage.tex), style, fonts);
                content.formulas[content.characters.size()] = formula.scaled(formulaScale);
                content.characters += U'\uFFFC';
                continue;
            } catch (const InputError& error) {
                warnings.push_back(fmt::format("the formula {} is drawn as it was typed: {}",
                                               quote(passage.typed), error.what()));
            }
        } else if (const std::string_view stray = strayTexIn(passage.typed); !stray.empty()) {
            warnings.push_back(quote(stray) + " is drawn as it was typed, since it is in no formula; "
                                              "one goes between $ and $, or \\( and \\)");
        }
        content.characters += charactersOf(passage.typed);
    }
    return content;
}

/// Each character's level, by Unicode's bidirectional algorithm, which also settles `direction`. All lines
/// share that, so a line's end counts as a space. Isolates are ignored, since FriBidi 1.0.8 gets them wrong.
std::vector<FriBidiLevel> embeddingLevelsOf(std::u32string_view text, FriBidiParType& direction) {
    std::vector<FriBidiCharType> types;
    std::vector<FriBidiBracketType> brackets;
    for (const char32_t character : text) {
        const FriBidiCharType type = fribidi_get_bidi_type(character);
        types.push_back(type == FRIBIDI_TYPE_BS || FRIBIDI_IS_ISOLATE(type) != 0 ? FRIBIDI_TYPE_WS : type);
        brackets.push_back(fribidi_get_bracket(character));
    }
    std::vector<FriBidiLevel> levels(text.size());
    if (fribidi_get_par_embedding_levels_ex(types.data(), brackets.data(), static_cast<int>(text.size()),
                                            &direction, levels.data()) == 0)
        throw std::bad_alloc();
    return levels;
}

/// Letters, digits and signs are shaped apart, since a token is shaped in one script. A mark stays with its
/// letter.
bool continuesToken(const Token& token, char32_t character, FriBidiLevel level) {
    const FriBidiCharType type = fribidi_get_bidi_type(character);
    const FriBidiCharType difference = type ^ fribidi_get_bidi_type(token.text[0]);
    const bool isAlike = (difference & (FRIBIDI_MASK_LETTER | FRIBIDI_MASK_NUMBER)) == 0;
    return extendsCluster(character) || type == FRIBIDI_TYPE_NSM || (isAlike && level == token.level);
}

std::vector<Token> tokensOf(const Content& content, const std::vector<FriBidiLevel>& levels) {
    using enum Token::Kind;
    // A word of more characters than this may be broken anywhere, so that it cannot run off the picture.
    constexpr size_t longestWord = 24;
    std::vector<Token> tokens;
    for (size_t i = 0; i < levels.size(); ++i) {
        const char32_t character = content.characters[i];
        const Token::Kind before = tokens.empty() ? Break : tokens.back().kind;
        const bool isLong = before == Letters && tokens.back().text.size() >= longestWord;
        const bool mayBreak =
            before == Space || (!extendsCluster(character) && (isIdeographic(character) || isLong));
        if (content.formulas.contains(i))
            tokens.push_back({Formula, U"", levels[i], before == Space, content.formulas.at(i)});
        else if (character <= ' ')
            tokens.push_back({character == '\n' ? Break : Space, U" ", levels[i]});
        else if (before == Letters && !mayBreak && continuesToken(tokens.back(), character, levels[i]))
            tokens.back().text += character;
        else
            tokens.push_back({Letters, std::u32string(1, character), levels[i], mayBreak});
    }
    return tokens;
}

double widthOf(std::span<const Token> tokens) {
    return totalOf(tokens, [](const Token& token) { return token.block.width; });
}

/// Each line takes as many words as fit.
std::vector<std::span<const Token>> wrapped(std::span<const Token> tokens, double width) {
    std::vector<std::span<const Token>> lines;
    size_t start = 0, lastChance = 0;
    double used = 0;
    const auto endLine = [&](size_t end, size_t next) {
        while (end > start && end == next && tokens[end - 1].kind == Token::Kind::Space)
            --end;
        lines.push_back(tokens.subspan(start, end - start));
        start = next;
    };
    for (size_t i = 0; i < tokens.size(); ++i) {
        if (tokens[i].kind == Token::Kind::Break) {
            endLine(i, i + 1);
            used = 0;
            continue;
        }
        lastChance = tokens[i].mayStartLine ? i : lastChance;
        used += tokens[i].block.width;
        if (used > width && lastChance > start && tokens[i].kind != Token::Kind::Space) {
            endLine(lastChance, lastChance);
            used = widthOf(tokens.subspan(start, i + 1 - start));
        }
    }
    lines.push_back(tokens.subspan(start));
    return lines;
}

/// As many lines as `wrapped` gives, but as even as they can be, so that no word is left alone on the last.
std::vector<std::span<const Token>> balanced(std::span<const Token> tokens, double width) {
    const size_t count = wrapped(tokens, width).size();
    double narrow = width / 2;
    for (int round = 0; round < 6 && count > 1; ++round) {
        const double middle = (narrow + width) / 2;
        (wrapped(tokens, middle).size() > count ? narrow : width) = middle;
    }
    return wrapped(tokens, width);
}

/// The indices of a line's tokens, from left to right.
std::vector<FriBidiStrIndex> visualOrderOf(std::span<const Token> line) {
    std::vector<FriBidiLevel> levels = mapped(line, &Token::level);
    std::vector<FriBidiStrIndex> order(line.size());
    std::iota(order.begin(), order.end(), 0);
    // Types and the base direction only place spaces at the line's end, which wrapping has dropped.
    const std::vector<FriBidiCharType> types(line.size(), FRIBIDI_TYPE_ON);
    if (fribidi_reorder_line(0, types.data(), static_cast<int>(line.size()), 0, FRIBIDI_PAR_LTR,
                             levels.data(), nullptr, order.data()) == 0)
        throw std::bad_alloc();
    return order;
}

void addLine(std::span<const Token> tokens, bool isRightToLeft, Paragraph& paragraph) {
    const double height = paragraph.style.leading * emsPerHeight;
    constexpr double baselineBelowMiddle = 0.3 * emsPerHeight;
    constexpr double formulaMargin = 0.22; // between a tall formula and the line's edge
    double ascent = height / 2 + baselineBelowMiddle, descent = height / 2 - baselineBelowMiddle;
    for (const Token& token : tokens)
        if (token.kind == Token::Kind::Formula) {
            ascent = std::max(ascent, token.block.ascent + formulaMargin);
            descent = std::max(descent, token.block.descent + formulaMargin);
        }
    const double share = paragraph.style.isCentred ? 0.5 : isRightToLeft ? 1 : 0;
    Point pen(share * (paragraph.size.x - widthOf(tokens)), -paragraph.size.y - ascent);
    std::vector<Point> places(tokens.size());
    for (const FriBidiStrIndex i : visualOrderOf(tokens)) {
        paragraph.block.add(tokens[i].block, pen);
        places[i] = pen;
        pen.x += tokens[i].block.width;
    }
    for (size_t i = 0; i < tokens.size(); ++i) {
        if (tokens[i].kind == Token::Kind::Formula)
            continue;
        if (i == 0 || tokens[i - 1].kind == Token::Kind::Formula)
            paragraph.phrases.push_back({.start = places[i], .isRightToLeft = isRightToLeft});
        Paragraph::Phrase& phrase = paragraph.phrases.back();
        phrase.text += utf8Of(tokens[i].text);
        phrase.start.x = std::min(phrase.start.x, places[i].x);
        phrase.width += tokens[i].block.width;
    }
    paragraph.size.y += ascent + descent;
    paragraph.lineEnds.push_back({.glyphs = paragraph.block.glyphs.size(),
                                  .rules = paragraph.block.rules.size(),
                                  .phrases = paragraph.phrases.size(),
                                  .depth = paragraph.size.y});
}

std::string missingWarning(std::u32string_view missing) {
    return fmt::format("no font here has {} (U+{:04X}{}), so a box is drawn in its place",
                       quote(utf8Of(missing)), uint32_t{missing[0]}, missing.size() > 1 ? " and others" : "");
}

Paragraph setParagraph(const std::string& text, const TextStyle& style) {
    Paragraph paragraph{text, style};
    FontChoice fonts(charactersOf(text));
    const Content content = contentOf(text, fonts, paragraph.warnings);
    FriBidiParType direction = FRIBIDI_PAR_ON; // which leaves it to the first letter
    std::vector<Token> tokens = tokensOf(content, embeddingLevelsOf(content.characters, direction));
    for (Token& token : tokens)
        if (token.kind != Token::Kind::Formula)
            token.block = shaped(token.text, style.cut, FRIBIDI_LEVEL_IS_RTL(token.level) != 0, fonts);
    if (const std::u32string missing = fonts.missing(); !missing.empty())
        paragraph.warnings.push_back(missingWarning(missing));

    const std::vector<std::span<const Token>> lines =
        style.isCentred ? balanced(tokens, style.width) : wrapped(tokens, style.width);
    for (const std::span<const Token> line : lines)
        paragraph.size.x = std::max(paragraph.size.x, widthOf(line));
    for (const std::span<const Token> line : lines)
        addLine(line, direction == FRIBIDI_PAR_RTL, paragraph);
    return paragraph;
}

} // namespace

std::shared_ptr<const Paragraph> paragraphOf(const std::string& text, const TextStyle& style) {
    // This holds some thousands of Pascal's entries, or a few of the longest texts.
    constexpr size_t mostCharacters = 300'000;
    static std::map<std::pair<std::string, TextStyle>, std::shared_ptr<const Paragraph>> kept;
    static size_t characters = 0;
    const std::pair key(text, style);
    if (const auto found = kept.find(key); found != kept.end())
        return found->second;
    characters += text.size() + 16;
    if (characters > mostCharacters) {
        kept.clear();
        characters = text.size();
    }
    return kept.emplace(key, std::make_shared<Paragraph>(setParagraph(text, style))).first->second;
}

Paragraph someLinesOf(const Paragraph& paragraph, size_t first, size_t end) {
    const Paragraph::LineEnd from = first == 0 ? Paragraph::LineEnd() : paragraph.lineEnds[first - 1];
    const Paragraph::LineEnd& to = paragraph.lineEnds[end - 1];
    const auto between = [](const auto& all, size_t start, size_t stop) {
        return std::vector(all.data() + start, all.data() + stop);
    };
    const Point rise(0, from.depth);
    Paragraph part{.source = paragraph.source,
                   .style = paragraph.style,
                   .size = {paragraph.size.x, to.depth - from.depth},
                   .phrases = between(paragraph.phrases, from.phrases, to.phrases)};
    part.block.add({.glyphs = between(paragraph.block.glyphs, from.glyphs, to.glyphs),
                    .rules = between(paragraph.block.rules, from.rules, to.rules)},
                   rise);
    for (Paragraph::Phrase& phrase : part.phrases)
        phrase.start += rise;
    return part;
}

std::vector<FormulaColour> coloursIn(const Paragraph& paragraph) {
    std::vector<FormulaColour> colours;
    const auto add = [&](const std::optional<FormulaColour>& colour) {
        if (colour && std::ranges::find(colours, *colour) == colours.end())
            colours.push_back(*colour);
    };
    for (const PlacedGlyph& glyph : paragraph.block.glyphs)
        add(glyph.colour);
    for (const PlacedRule& rule : paragraph.block.rules)
        add(rule.colour);
    return colours;
}

Paragraph partIn(const Paragraph& paragraph, std::optional<FormulaColour> colour) {
    Paragraph part{.style = paragraph.style, .size = paragraph.size};
    const auto isWanted = [&](const auto& each) { return each.colour == colour; };
    std::ranges::copy_if(paragraph.block.glyphs, std::back_inserter(part.block.glyphs), isWanted);
    std::ranges::copy_if(paragraph.block.rules, std::back_inserter(part.block.rules), isWanted);
    if (!colour) {
        part.source = paragraph.source;
        part.phrases = paragraph.phrases;
    }
    return part;
}

} // namespace gasket

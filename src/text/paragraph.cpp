#include "text/paragraph.h"

#include "base/encoding.h"
#include "base/error.h"
#include "base/text.h"
#include "text/passages.h"
#include "text/shaping.h"
#include "text/tex/layout.h"

#include <tuple>

namespace gasket {
namespace {

/// What a line is made of: a stretch of one direction with no space in it, a space, or a formula.
struct Token {
    enum class Kind { Letters, Space, Formula, Break };

    Kind kind = Kind::Letters;
    std::u32string text;
    Direction direction = Direction::Neutral;
    bool mayStartLine = false, isNumber = false;
    Block block;
};

using Tokens = std::vector<Token>;

/// A word of more characters than this may be broken anywhere, so that it cannot run off the picture.
constexpr size_t longestWord = 24;

void addWords(std::u32string_view text, Tokens& tokens) {
    for (const char32_t character : text) {
        const Token* last = tokens.empty() ? nullptr : &tokens.back();
        if (character <= ' ') {
            tokens.push_back(
                {.kind = character == '\n' ? Token::Kind::Break : Token::Kind::Space, .text = U" "});
            continue;
        }
        const bool isNumber = character < 128 && isDigit(static_cast<char>(character));
        const bool isAfterLetters = last != nullptr && last->kind == Token::Kind::Letters;
        const bool isBreakable = !clings(character) && (standsAlone(character) ||
                                                        (isAfterLetters && last->text.size() >= longestWord));
        const bool isAlike =
            isAfterLetters &&
            (clings(character) || (last->direction == directionOf(character) && last->isNumber == isNumber));
        if (isBreakable || !isAlike)
            tokens.push_back(
                {.direction = directionOf(character),
                 .mayStartLine = isBreakable || (last != nullptr && last->kind == Token::Kind::Space),
                 .isNumber = isNumber});
        tokens.back().text += character;
    }
}

/// A formula that has a line to itself is set as a display.
bool isDisplayed(const std::vector<Passage>& passages, size_t i) {
    const bool startsLine = i == 0 || passages[i - 1].typed.ends_with('\n');
    const bool endsLine = i + 1 == passages.size() || passages[i + 1].typed.starts_with('\n');
    return passages[i].kind == Passage::Kind::Display || (startsLine && endsLine);
}

Tokens tokensOf(const std::string& text, FontChoice& fonts, std::vector<std::string>& warnings) {
    Tokens tokens;
    const std::vector<Passage> passages = passagesOf(text);
    for (size_t i = 0; i < passages.size(); ++i) {
        try {
            if (passages[i].kind == Passage::Kind::Words) {
                if (const std::string_view stray = strayTexIn(passages[i].typed); !stray.empty())
                    warnings.push_back(
                        fmt::format("{} is drawn as it was typed, since it is in no formula; one "
                                    "goes between $ and $, or \\( and \\)",
                                    quote(stray)));
                addWords(charactersOf(passages[i].typed), tokens);
                continue;
            }
            const Block formula =
                layOutFormula(parseTex(passages[i].tex),
                              isDisplayed(passages, i) ? MathStyle::Display : MathStyle::Text, fonts);
            const bool mayStartLine = !tokens.empty() && tokens.back().kind == Token::Kind::Space;
            tokens.push_back({.kind = Token::Kind::Formula,
                              .mayStartLine = mayStartLine,
                              .block = formula.scaled(formulaScale)});
        } catch (const InputError& error) {
            warnings.push_back(fmt::format("the formula {} is drawn as it was typed: {}",
                                           quote(passages[i].typed), error.what()));
            addWords(charactersOf(passages[i].typed), tokens);
        }
    }
    return tokens;
}

/// As Unicode's rules N1 and N2 have it: what has no direction takes that on both sides of it, or else the
/// text's.
void resolveDirections(Tokens& tokens, Direction whole) {
    Direction before = whole;
    for (auto first = tokens.begin(); first != tokens.end();) {
        const auto next = std::find_if(
            first, tokens.end(), [](const Token& token) { return token.direction != Direction::Neutral; });
        const Direction after = next == tokens.end() ? whole : next->direction;
        for (; first != next; ++first)
            first->direction = before == after ? before : whole;
        before = after;
        if (first != tokens.end())
            ++first;
    }
}

double widthOf(std::span<const Token> tokens) {
    double width = 0;
    for (const Token& token : tokens)
        width += token.block.width;
    return width;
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

/// The same number of lines, as even as they can be, so that no word is left alone on the last.
std::vector<std::span<const Token>> balanced(std::span<const Token> tokens, double width) {
    const size_t count = wrapped(tokens, width).size();
    double narrow = width / 2;
    for (int round = 0; round < 6 && count > 1; ++round) {
        const double middle = (narrow + width) / 2;
        (wrapped(tokens, middle).size() > count ? narrow : width) = middle;
    }
    return wrapped(tokens, width);
}

/// From left to right.
std::vector<const Token*> inVisualOrder(std::span<const Token> line, Direction whole) {
    std::vector<const Token*> order;
    for (const Token& token : line)
        order.push_back(&token);
    for (auto first = order.begin(); first != order.end();) {
        const auto end = std::find_if(
            first, order.end(), [&](const Token* token) { return token->direction != (*first)->direction; });
        if ((*first)->direction != whole)
            std::reverse(first, end);
        first = end;
    }
    if (whole == Direction::RightToLeft)
        std::ranges::reverse(order);
    return order;
}

void addLine(std::span<const Token> tokens, Direction whole, Paragraph& paragraph) {
    const double height = paragraph.style.leading * emsPerHeight;
    constexpr double baselineBelowMiddle = 0.3 * emsPerHeight;
    constexpr double formulaMargin = 0.22; // between a tall formula and the line's edge
    double ascent = height / 2 + baselineBelowMiddle, descent = height / 2 - baselineBelowMiddle;
    for (const Token& token : tokens)
        if (token.kind == Token::Kind::Formula) {
            ascent = std::max(ascent, token.block.ascent + formulaMargin);
            descent = std::max(descent, token.block.descent + formulaMargin);
        }
    const double share = paragraph.style.isCentred ? 0.5 : whole == Direction::RightToLeft ? 1 : 0;
    Point pen(share * (paragraph.size.x - widthOf(tokens)), -paragraph.size.y - ascent);
    std::map<const Token*, Point> places;
    for (const Token* token : inVisualOrder(tokens, whole)) {
        paragraph.block.add(token->block, pen);
        places[token] = pen;
        pen.x += token->block.width;
    }
    bool isInRun = false;
    for (const Token& token : tokens) {
        const bool wasInRun = isInRun;
        isInRun = token.kind != Token::Kind::Formula;
        if (!isInRun)
            continue;
        Paragraph::Run& run = wasInRun ? paragraph.runs.back()
                                       : paragraph.runs.emplace_back(Paragraph::Run{.start = places[&token]});
        run.text += utf8Of(token.text);
        run.start.x = std::min(run.start.x, places[&token].x);
        run.width += token.block.width;
    }
    paragraph.size.y += ascent + descent;
    paragraph.lineEnds.push_back({.glyphs = paragraph.block.glyphs.size(),
                                  .rules = paragraph.block.rules.size(),
                                  .runs = paragraph.runs.size(),
                                  .depth = paragraph.size.y});
}

std::string missingWarning(std::u32string_view missing) {
    return fmt::format("no font here has {} (U+{:04X}{}), so a box is drawn in its place",
                       quote(utf8Of(missing)), uint32_t{missing[0]}, missing.size() > 1 ? " and others" : "");
}

Paragraph setParagraph(const std::string& text, const TextStyle& style) {
    Paragraph paragraph{text, style};
    FontChoice fonts(charactersOf(text));
    Tokens tokens = tokensOf(text, fonts, paragraph.warnings);
    const auto first = std::ranges::find_if(
        tokens, [](const Token& token) { return token.direction != Direction::Neutral; });
    const Direction whole = first == tokens.end() ? Direction::LeftToRight : first->direction;
    resolveDirections(tokens, whole);
    for (Token& token : tokens)
        if (token.kind != Token::Kind::Formula)
            token.block = shaped(token.text, style.cut,
                                 token.direction == Direction::RightToLeft && !token.isNumber, fonts);
    if (const std::u32string missing = fonts.missing(); !missing.empty())
        paragraph.warnings.push_back(missingWarning(missing));

    const std::vector<std::span<const Token>> lines =
        style.isCentred ? balanced(tokens, style.width) : wrapped(tokens, style.width);
    for (const std::span<const Token> line : lines)
        paragraph.size.x = std::max(paragraph.size.x, widthOf(line));
    for (const std::span<const Token> line : lines)
        addLine(line, whole, paragraph);
    return paragraph;
}

} // namespace

std::shared_ptr<const Paragraph> paragraphOf(const std::string& text, const TextStyle& style) {
    constexpr size_t mostCharacters =
        300'000; // some thousands of Pascal's entries, or a few of the longest texts
    static std::map<std::tuple<std::string, Cut, double, bool, double>, std::shared_ptr<const Paragraph>>
        kept;
    static size_t characters = 0;
    const std::tuple key(text, style.cut, style.width, style.isCentred, style.leading);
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
                   .runs = between(paragraph.runs, from.runs, to.runs)};
    part.block.add({.glyphs = between(paragraph.block.glyphs, from.glyphs, to.glyphs),
                    .rules = between(paragraph.block.rules, from.rules, to.rules)},
                   rise);
    for (Paragraph::Run& run : part.runs)
        run.start += rise;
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
        part.runs = paragraph.runs;
    }
    return part;
}

} // namespace gasket

#include "slide/overlay.h"
#include "support/scenes.h"
#include "text/passages.h"
#include "text/tex/speech.h"

#include <fmt/format.h>

namespace gasket {
namespace {

/// Of a text that is set with no warning.
Block typeset(const std::string& text) {
    const std::shared_ptr<const Paragraph> paragraph = paragraphOf(text);
    EXPECT_THAT(paragraph->warnings, testing::IsEmpty()) << text;
    return paragraph->block;
}

/// Each glyph with its place.
std::string glyphsIn(const std::string& text) {
    std::string list;
    for (const PlacedGlyph& glyph : typeset(text).glyphs)
        list += fmt::format("{} at {:.6f} {:.6f}, {:.3f}\n", glyph.index, glyph.at.x, glyph.at.y, glyph.size);
    return list;
}

/// Of the glyphs from `first` to before `end`.
Box inkIn(const Block& block, size_t first, size_t end) {
    Box ink;
    for (size_t i = first; i < end; ++i) {
        const PlacedGlyph& glyph = block.glyphs.at(i);
        for (const Point corner : glyph.font->inkOf(glyph.index).corners())
            ink.add(glyph.at + glyph.size * corner);
    }
    return ink;
}

TEST(Formulas, AreTheSameInEverySpelling) {
    const std::vector<std::pair<std::string, std::string>> spellings{
        {R"(Left: \( (3/4)^n \).)", R"(Left: $(3/4)^n$.)"},
        {R"(Left: $ (3/4)^n $.)", R"(Left: $(3/4)^n$.)"},
        {R"(If $ x $ and $ n = 2k + 1 $ or $f(y) $)", R"(If $x$ and $n=2k+1$ or $f(y)$)"},
        {R"(a $\times$2)", R"(a \(\times\)2)"},
        {R"($5 for \(\pi\), $6 for $ e $)", R"(\$5 for $\pi$, \$6 for $e$)"},
        {R"(So \[ \frac12 \] it is)", R"(So $$\frac12$$ it is)"},
        {R"($1\text{ when $k$ is \(n\)}$)", R"($1\text{ when }k\text{ is }n$)"},
        {R"($\begin{array}{cc} 1 & 0 \\ 11 & 1 \end{array}$)",
         R"($\begin{matrix} 1 & 0 \\ 11 & 1 \end{matrix}$)"},
        {R"($$\begin{align} N &= 3 \\ s &= 2 \end{align}$$)",
         R"($$\begin{aligned} N &= 3 \\ s &= 2 \end{aligned}$$)"},
        {R"(\begin{align*} N &= 3 \label{a} \\ s &= 2 \nonumber \\ \end{align*})",
         R"($$\begin{aligned} N &= 3 \\ s &= 2 \end{aligned}$$)"},
        {R"($\textcolor{red}{3}^k \textcolor[HTML]{00FF00}{=} {\color{blue} n}$)", R"($3^k = n$)"},
        {R"($\overset{k}{\sum}$)", R"($\sum\limits^k$)"}};
    for (const auto& [spelling, meaning] : spellings)
        EXPECT_EQ(glyphsIn(spelling), glyphsIn(meaning)) << spelling;
}

TEST(Words, StayWordsBetweenPrices) {
    for (const std::string text :
         {"$ 5 and $ 6", "5 $ or 6 $", "5 $ - 6 $", "de 5 $ a 6 $", "$5 + $6 = $11", "$5-$6", "$ 5/kg $ 6/kg",
          "the signs $ and $", "$5 for my_file or $ 6", "5 $ + 6 $ = 11 $", R"(C:\temp\pi)"}) {
        EXPECT_EQ(passagesOf(text).size(), 1) << text;
        EXPECT_THAT(paragraphOf(text)->warnings, testing::IsEmpty()) << text;
    }
}

TEST(Formulas, ThatAreLeftOpenGetAWarning) {
    for (const std::string text : {R"(so \( x^2)", R"(so $\frac12)", R"(an \alpha)", R"($\frac{1$ and $x$)",
                                   R"($\textcolor{nosuch}{x}$)", R"($\begin{array}{p} x \end{array}$)"})
        EXPECT_THAT(paragraphOf(text)->warnings, testing::ElementsAre(HasSubstr("as it was typed"))) << text;
}

TEST(Formulas, HaveUnicodesBoldLetters) {
    const std::vector<std::pair<std::string, char32_t>> letters{
        {R"(\boldsymbol{\tau})", U'𝝉'}, {R"(\bm\varphi)", U'𝝋'},      {R"(\boldsymbol\Omega)", U'𝛀'},
        {R"(\mathbf{\alpha})", U'𝛂'},   {R"(\mathbf{\nabla})", U'𝛁'}, {R"(\boldsymbol{x})", U'𝒙'},
        {R"(\mathbf{x})", U'𝐱'},        {R"(\epsilon)", U'𝜖'},        {R"(\bm{\mathcal{B}})", U'𝓑'}};
    for (const auto& [tex, letter] : letters)
        EXPECT_EQ(typeset("$" + tex + "$").glyphs.at(0).index, fontOf(Cut::Maths).glyphOf(letter)) << tex;
}

TEST(Formulas, NestAsDeepAsTheLimitSays) {
    for (const auto& [opening, closing] : {std::pair(R"(\frac{1}{\displaystyle 1+)", "}"),
                                           {R"(\sqrt{)", "}"},
                                           {"x^{", "}"},
                                           {R"(\left()", R"(\right))"},
                                           {R"(\text{$)", "$}"}}) {
        const int levels = opening == std::string(R"(\text{$)") ? 2 : 1;
        std::string tex = "x";
        for (int depth = 0; depth < 32; depth += levels)
            tex.insert(0, opening).append(closing);
        EXPECT_THAT(paragraphOf("$" + tex + "$")->warnings, testing::IsEmpty()) << opening;
        EXPECT_THAT(paragraphOf(R"(\({)" + tex + R"(}\))")->warnings,
                    testing::ElementsAre(HasSubstr("deeper than the limit of 32")));
    }
}

TEST(Formulas, StretchBracesAndArrowsToWhatTheyLabel) {
    const Block braced = typeset(R"($\underbrace{abcdefghijklmn}_{k}$)");
    const size_t count = braced.glyphs.size();
    const Box letters = inkIn(braced, 0, 14), brace = inkIn(braced, 14, count - 1),
              label = inkIn(braced, count - 1, count);
    EXPECT_NEAR(brace.size().x, letters.size().x, 0.1);
    EXPECT_NEAR(brace.high.y, letters.low.y - 0.15, 0.1);
    EXPECT_LT(label.high.y, brace.low.y);
    EXPECT_NEAR(label.centre().x, brace.centre().x, 0.05);

    const Block mapped = typeset(R"($\xrightarrow{abcdefgh}$)");
    const size_t parts = mapped.glyphs.size() - 8;
    const Box arrow = inkIn(mapped, 0, parts), over = inkIn(mapped, parts, parts + 8);
    EXPECT_TRUE(arrow.low.x < over.low.x && over.high.x < arrow.high.x);
    EXPECT_GT(over.low.y, arrow.centre().y);
}

TEST(Formulas, HaveTheirBoxesAndLines) {
    const Block boxed = typeset(R"($\boxed{x^2}$)");
    ASSERT_EQ(boxed.rules.size(), 4);
    const Box inside = inkIn(boxed, 0, 2);
    EXPECT_TRUE(boxed.rules[0].high.y < inside.low.y && inside.high.y < boxed.rules[1].low.y);
    EXPECT_TRUE(boxed.rules[2].high.x < inside.low.x && inside.high.x < boxed.rules[3].low.x);

    const Block table = typeset(R"($\begin{array}{r|l} 1 & 2 \\ \hline 33 & 44 \end{array}$)");
    ASSERT_EQ(table.rules.size(), 2);
    EXPECT_TRUE(inkIn(table, 2, 6).high.y < table.rules[0].low.y &&
                table.rules[0].high.y < inkIn(table, 0, 2).low.y);
    EXPECT_TRUE(inkIn(table, 2, 4).high.x < table.rules[1].low.x &&
                table.rules[1].high.x < inkIn(table, 4, 6).low.x);
    EXPECT_NEAR(table.glyphs[0].at.x, table.glyphs[3].at.x, 1e-9);
    EXPECT_NEAR(table.glyphs[1].at.x, table.glyphs[4].at.x, 1e-9);
}

TEST(Formulas, ColourOnlyWhatTheyAreAskedTo) {
    Overlay overlay;
    const auto formula = paragraphOf(R"($\textcolor{red}{\frac{a}{\textcolor[RGB]{0,0,255}{b}}}^k$)");
    overlay.write(writingAt({0, 0}, {0, 0}, formula, 20, {Colour(1)}));
    std::map<std::string, std::string> parts;
    for (const Overlay::Element& element : overlay.elements) {
        const auto& writing = std::get<Writing>(element);
        std::string& part = parts[hexOf(writing.paint.colour)];
        for (const PlacedGlyph& glyph : writing.paragraph->block.glyphs)
            part += glyph.meaning;
        part += std::string(writing.paragraph->block.rules.size(), '/');
    }
    EXPECT_EQ(parts,
              (std::map<std::string, std::string>{{"#ff0000", "a/"}, {"#0000ff", "b"}, {"#ffffff", "k"}}));
}

TEST(Formulas, AreReadOutWithTheirLabels) {
    EXPECT_EQ(spoken(R"(\(\underbrace{a+b}_{k} \xrightarrow{f} \boxed{c}\))"),
              "(a + b) labelled k → labelled f c");
}

} // namespace
} // namespace gasket

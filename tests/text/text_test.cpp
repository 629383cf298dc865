#include "formats/svg.h"
#include "output/still.h"
#include "support/scenes.h"
#include "text/paragraph.h"
#include "text/tex/layout.h"
#include "text/tex/speech.h"
#include <fmt/format.h>

namespace gasket {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

Block formulaOf(std::string_view tex, MathStyle style = MathStyle::Display) {
    FontChoice fonts(U"");
    return layOutFormula(parseTex(tex), style, fonts);
}

// The numbers are those of Latin Modern Math's own table, in ems.
TEST(Formulas, PutAFractionsBarOnTheAxis) {
    const Block half = formulaOf("\\frac{1}{2}");
    ASSERT_EQ(half.rules.size(), 1);
    EXPECT_NEAR(half.rules[0].centre().y, 0.250, 1e-9);
    EXPECT_NEAR(half.rules[0].size().y, 0.040, 1e-9);
    EXPECT_NEAR(half.glyphs.at(0).at.y, 0.677, 1e-9);
    EXPECT_NEAR(half.glyphs.at(1).at.y, -0.686, 1e-9);
}

TEST(Formulas, RaiseAndShrinkScriptsAsTheFontSays) {
    const Block square = formulaOf("x^2", MathStyle::Text), index = formulaOf("x_i", MathStyle::Text);
    EXPECT_NEAR(square.glyphs.at(1).at.y, 0.363, 1e-9);
    EXPECT_NEAR(square.glyphs.at(1).size, 0.7, 1e-9);
    EXPECT_NEAR(index.glyphs.at(1).at.y, -0.247, 1e-9);
    EXPECT_NEAR(formulaOf("x^{y^z}").glyphs.at(2).size, 0.5, 1e-9);
}

TEST(Formulas, SpaceSignsByTheirClass) {
    const double digits = formulaOf("12").width, plus = formulaOf("{+}").width,
                 equals = formulaOf("{=}").width;
    EXPECT_NEAR(formulaOf("1+2").width - digits - plus, 2 * 4 / 18.0, 1e-3);
    EXPECT_NEAR(formulaOf("1=2").width - digits - equals, 2 * 5 / 18.0, 1e-3);
    EXPECT_NEAR(formulaOf("+12").width - digits - plus, 0, 1e-3);
}

TEST(Formulas, GrowBracketsAndStackLimits) {
    const char* matrix = "\\begin{matrix} a \\\\ b \\\\ c \\\\ d \\end{matrix}";
    EXPECT_GT(formulaOf(fmt::format("\\left( {} \\right)", matrix)).glyphs.size(),
              6); // the brackets come in parts
    EXPECT_LT(formulaOf("\\sum_{i=1}^{n}").width, formulaOf("\\sum\\nolimits_{i=1}^{n}").width);
    EXPECT_GT(formulaOf("\\sum").height(), 1.3 * formulaOf("\\sum", MathStyle::Text).height());
}

TEST(Formulas, ThatAreBrokenAreDrawnAsTypedWithAWarning) {
    const std::string deep = "$" + std::string(40, '{') + "x" + std::string(40, '}') + "$",
                      lengthy = "$" + std::string(2001, 'x') + "$";
    for (const std::string& text : std::vector<std::string>{"$\\frac{1}$", "$x^$", "$\\nosuch$",
                                                            "$\\left( x$", "$a}$", deep, lengthy}) {
        const std::shared_ptr<const Paragraph> paragraph = paragraphOf(text);
        EXPECT_THAT(paragraph->warnings, ElementsAre(HasSubstr("drawn as it was typed"))) << text;
        EXPECT_EQ(paragraph->phrases.at(0).text, text);
    }
}

TEST(Formulas, AreReadOut) {
    EXPECT_EQ(spoken("So $d = \\frac{\\log 3}{\\log 2}$"), "So d = (log 3) over (log 2)");
    EXPECT_EQ(spoken("$x_n^2$"), "x sub n to the power 2");
}

TEST(Words, KeepDollarsThatAreMoney) {
    for (const std::string text : {"$5 and $6", "from $ 5 to 6 $"}) {
        EXPECT_EQ(paragraphOf(text)->phrases.at(0).text, text);
        EXPECT_THAT(paragraphOf(text)->warnings, IsEmpty());
    }
}

TEST(Words, HaveTheSignsOfMathematicsAndWarnOfWhatNoFontHas) {
    EXPECT_THAT(paragraphOf("∈ ⊂ ∪ ∩ ∀ ∃ ℝ ℕ ∘ ↦ ≡")->warnings, IsEmpty());
    EXPECT_THAT(paragraphOf("a\U0010FFFD")->warnings, ElementsAre(HasSubstr("U+10FFFD")));
}

TEST(Words, JoinArabicFromTheRightInASystemFont) {
    const std::shared_ptr<const Paragraph> word = paragraphOf("باب");
    ASSERT_THAT(word->warnings, IsEmpty());
    ASSERT_EQ(word->block.glyphs.size(), 3);
    // The same letter has one form at the start of a word, and another at its end.
    EXPECT_NE(word->block.glyphs[0].index, word->block.glyphs[2].index);
    const std::vector<PlacedGlyph>& glyphs = paragraphOf("اب")->block.glyphs;
    EXPECT_EQ(std::ranges::max(glyphs, {}, [](const PlacedGlyph& glyph) { return glyph.at.x; }).meaning, "ا");
}

TEST(Words, OfBothDirectionsAreInUnicodesOrder) {
    const auto fromTheLeft = [](const std::string& text) {
        std::vector<PlacedGlyph> glyphs = paragraphOf(text)->block.glyphs;
        std::ranges::stable_sort(glyphs, {}, [](const PlacedGlyph& glyph) { return glyph.at.x; });
        std::string characters;
        for (const PlacedGlyph& glyph : glyphs)
            characters += glyph.meaning;
        return characters;
    };
    // These are the first four letters of Hebrew.
    EXPECT_EQ(fromTheLeft("ab \u05D0\u05D1 \u05D2\u05D3 cd"), "ab \u05D3\u05D2 \u05D1\u05D0 cd");
    EXPECT_EQ(fromTheLeft("\u05D0 ab cd \u05D1"), "\u05D1 ab cd \u05D0");
    EXPECT_EQ(fromTheLeft("\u05D0 1.58 \u05D1"), "\u05D1 1.58 \u05D0");
    EXPECT_EQ(fromTheLeft("\u05D0 $x$ \u05D1"), "\u05D1 x \u05D0");
}

TEST(Words, TellAnSvgWhichWayTheirParagraphRuns) {
    const auto svgWith = [](const std::string& caption) {
        const Scene scene = sceneOf("koch", {"size=320x180", "caption=" + caption});
        return svgOf(layoutAsShapes(scene, nullptr), scene);
    };
    EXPECT_THAT(svgWith("\u05D0 (ab) \u05D1!"), testing::HasSubstr(R"(direction="rtl")"));
    EXPECT_THAT(svgWith("ab \u05D0!"), testing::Not(testing::HasSubstr("direction=")));
}

} // namespace
} // namespace gasket

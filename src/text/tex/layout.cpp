#include "text/tex/layout.h"

#include "base/encoding.h"
#include "text/shaping.h"
#include "text/tex/grid.h"
#include "text/tex/stretching.h"

#include <fribidi.h>
#include <hb-ot.h>

namespace gasket {
namespace {

/// To each side of a fraction, and in place of a bracket that is left out: TeX's \nulldelimiterspace.
constexpr double noBracket = 0.12;

/// The TeXbook's table of spaces between atoms, in the order of Atom, and in eighteenths of an em. Those that
/// are negative are left out in scripts.
constexpr std::array<std::array<int, 8>, 8> atomSpaces{{
    {0, 3, -4, -5, 0, 0, 0, -3},
    {3, 3, 0, -5, 0, 0, 0, -3},
    {-4, -4, 0, 0, -4, 0, 0, -4},
    {-5, -5, 0, 0, -5, 0, 0, -5},
    {0, 0, 0, 0, 0, 0, 0, 0},
    {0, 3, -4, -5, 0, 0, 0, -3},
    {-3, -3, 0, -3, -3, -3, -3, -3},
    {-3, 3, -4, -5, -3, 0, -3, -3},
}};

/// The class of each node that is not a space. A sign with nothing to join on one side, as in -1, is no
/// binary operator.
std::vector<Atom> atomsOf(const std::vector<MathNode>& nodes) {
    using enum Atom;
    std::vector<Atom> atoms;
    for (const MathNode& node : nodes) {
        if (node.kind == MathNode::Kind::Space)
            continue;
        const Atom before = atoms.empty() ? Open : atoms.back();
        const bool followsValue = before == Ordinary || before == Close || before == Inner;
        if (before == Binary && (node.atom == Relation || node.atom == Close || node.atom == Punctuation))
            atoms.back() = Ordinary;
        atoms.push_back(node.atom == Binary && !followsValue ? Ordinary : node.atom);
    }
    if (!atoms.empty() && atoms.back() == Binary)
        atoms.back() = Ordinary;
    return atoms;
}

/// Lays out nodes in one style.
class Typesetter {
public:
    Typesetter(MathStyle style, bool isCramped, FontChoice& fonts)
        : style_(style), isCramped_(isCramped), fonts_(fonts) {}

    Block set(const MathNode& node) const {
        Block block = in(node.style.value_or(style_)).setUncoloured(node);
        if (node.colour)
            block.colourIn(*node.colour);
        return block;
    }

private:
    Block setUncoloured(const MathNode& node) const {
        switch (node.kind) {
        case MathNode::Kind::Row:
            return row(node.parts);
        case MathNode::Kind::Symbol:
            return symbol(node);
        case MathNode::Kind::Word:
            return shaped(node.text, Cut::Maths, false, fonts_).scaled(size());
        case MathNode::Kind::Prose:
            return prose(node.text, node.cut);
        case MathNode::Kind::Space:
            return {.width = node.amount * size()};
        case MathNode::Kind::Scripts:
            return node.parts[0].hasLimits.value_or(node.parts[0].atom == Atom::Operator && isDisplay())
                       ? limits(set(node.parts[0]), node.parts[1], node.parts[2])
                       : scripts(node);
        case MathNode::Kind::Fraction:
            return fraction(node);
        case MathNode::Kind::Root:
            return root(node);
        case MathNode::Kind::Fenced:
            return fences(node);
        case MathNode::Kind::Accented:
            return accented(node);
        case MathNode::Kind::Braced:
            return braced(node);
        case MathNode::Kind::Arrow:
            return arrow(node);
        case MathNode::Kind::Boxed:
            return boxed(node);
        case MathNode::Kind::Matrix:
            return onAxis(gridOf(node, size(), [this](const MathNode& cell) { return set(cell); }));
        case MathNode::Kind::Line: // its matrix draws it
            break;
        }
        return {};
    }

    static const Font& font() { return fontOf(Cut::Maths); }
    bool isDisplay() const { return style_ == MathStyle::Display; }
    int level() const { return std::max(0, static_cast<int>(style_) - 1); }

    double size() const {
        const hb_ot_math_constant_t percent = level() == 1
                                                  ? HB_OT_MATH_CONSTANT_SCRIPT_PERCENT_SCALE_DOWN
                                                  : HB_OT_MATH_CONSTANT_SCRIPT_SCRIPT_PERCENT_SCALE_DOWN;
        return level() == 0 ? 1 : hb_ot_math_get_constant(font().handle(), percent) / 100.0;
    }

    double measure(hb_ot_math_constant_t constant) const {
        return size() * font().ems(hb_ot_math_get_constant(font().handle(), constant));
    }
    double measure(hb_ot_math_constant_t inText, hb_ot_math_constant_t inDisplay) const {
        return measure(isDisplay() ? inDisplay : inText);
    }
    double axis() const { return measure(HB_OT_MATH_CONSTANT_AXIS_HEIGHT); }

    Typesetter in(MathStyle style) const { return {style, isCramped_, fonts_}; }
    Typesetter cramped() const { return {style_, true, fonts_}; }
    Typesetter forScripts() const { return in(level() == 0 ? MathStyle::Script : MathStyle::ScriptScript); }
    Typesetter forFractions() const { return isDisplay() ? in(MathStyle::Text) : forScripts(); }

    /// How far a lone glyph leans past its width.
    static double italicCorrectionOf(const Block& block) {
        if (block.glyphs.size() != 1 || block.glyphs[0].font != &font())
            return 0;
        return block.glyphs[0].size *
               font().ems(hb_ot_math_get_glyph_italics_correction(font().handle(), block.glyphs[0].index));
    }

    Block onAxis(const Block& block) const {
        Block centred;
        centred.append(block, axis() - (block.ascent - block.descent) / 2);
        return centred;
    }

    Block row(const std::vector<MathNode>& parts) const {
        const std::vector<Atom> atoms = atomsOf(parts);
        Block all;
        double pen = 0;
        size_t index = 0;
        for (const MathNode& part : parts) {
            const Block block = set(part);
            if (part.kind != MathNode::Kind::Space && index > 0)
                pen += spaceBetween(atoms[index - 1], atoms[index]);
            index += part.kind == MathNode::Kind::Space ? 0 : 1;
            all.add(block, {pen, 0});
            pen += block.width + (part.kind == MathNode::Kind::Symbol && part.atom != Atom::Operator
                                      ? italicCorrectionOf(block)
                                      : 0);
        }
        all.width = std::max(0.0, pen);
        return all;
    }

    double spaceBetween(Atom first, Atom second) const {
        const int space = atomSpaces[static_cast<size_t>(first)][static_cast<size_t>(second)];
        return space < 0 && level() > 0 ? 0 : size() * std::abs(space) / 18;
    }

    Block symbol(const MathNode& node) const {
        const char32_t character = node.text[0];
        if (font().glyphOf(character) == 0)
            return prose({&node.typed, 1}, Cut::Regular);
        if (node.atom != Atom::Operator)
            return blockOf(font(), scriptGlyphOf(character, level()), utf8Of({&node.typed, 1}))
                .scaled(size());
        return onAxis(
            stretched(character, isDisplay() ? measure(HB_OT_MATH_CONSTANT_DISPLAY_OPERATOR_MIN_HEIGHT) : 0)
                .scaled(size()));
    }

    Block prose(std::u32string_view text, Cut cut) const {
        const bool isRightToLeft = std::ranges::any_of(
            text, [](char32_t c) { return FRIBIDI_IS_RTL(fribidi_get_bidi_type(c)) != 0; });
        return shaped(text, cut, isRightToLeft, fonts_).scaled(size() / formulaScale);
    }

    /// A subscript and a superscript, by rule 18 of Appendix G.
    Block scripts(const MathNode& node) const {
        const MathNode &nucleus = node.parts[0], &low = node.parts[1], &high = node.parts[2];
        Block all = set(nucleus);
        const Block below = forScripts().cramped().set(low), above = forScripts().set(high);
        const bool isLetter = nucleus.kind == MathNode::Kind::Symbol && nucleus.atom != Atom::Operator;
        double up =
            std::max({measure(isCramped_ ? HB_OT_MATH_CONSTANT_SUPERSCRIPT_SHIFT_UP_CRAMPED
                                         : HB_OT_MATH_CONSTANT_SUPERSCRIPT_SHIFT_UP),
                      isLetter ? 0 : all.ascent - measure(HB_OT_MATH_CONSTANT_SUPERSCRIPT_BASELINE_DROP_MAX),
                      above.descent + measure(HB_OT_MATH_CONSTANT_SUPERSCRIPT_BOTTOM_MIN)});
        double down =
            std::max({measure(HB_OT_MATH_CONSTANT_SUBSCRIPT_SHIFT_DOWN),
                      isLetter ? 0 : all.descent + measure(HB_OT_MATH_CONSTANT_SUBSCRIPT_BASELINE_DROP_MIN),
                      below.ascent - measure(HB_OT_MATH_CONSTANT_SUBSCRIPT_TOP_MAX)});
        const double lacking =
            measure(HB_OT_MATH_CONSTANT_SUB_SUPERSCRIPT_GAP_MIN) - (up - above.descent + down - below.ascent);
        if (!low.isEmpty() && !high.isEmpty() && lacking > 0) {
            const double rise = std::clamp(
                measure(HB_OT_MATH_CONSTANT_SUPERSCRIPT_BOTTOM_MAX_WITH_SUBSCRIPT) - (up - above.descent),
                0.0, lacking);
            up += rise;
            down += lacking - rise;
        }
        // An operator's width has its lean in it, and a letter's has not.
        const double lean = nucleus.kind == MathNode::Kind::Symbol ? italicCorrectionOf(all) : 0;
        const double foot = all.width - (isLetter ? 0 : lean);
        if (!low.isEmpty())
            all.add(below, {foot, -down});
        if (!high.isEmpty())
            all.add(above, {foot + lean, up});
        all.width += measure(HB_OT_MATH_CONSTANT_SPACE_AFTER_SCRIPT);
        return all;
    }

    /// Limits below and above a sign, by rule 13a.
    Block limits(const Block& sign, const MathNode& low, const MathNode& high) const {
        const Block below = forScripts().cramped().set(low), above = forScripts().set(high);
        const double up =
            sign.ascent + std::max(measure(HB_OT_MATH_CONSTANT_UPPER_LIMIT_BASELINE_RISE_MIN),
                                   measure(HB_OT_MATH_CONSTANT_UPPER_LIMIT_GAP_MIN) + above.descent);
        const double down =
            sign.descent + std::max(measure(HB_OT_MATH_CONSTANT_LOWER_LIMIT_BASELINE_DROP_MIN),
                                    measure(HB_OT_MATH_CONSTANT_LOWER_LIMIT_GAP_MIN) + below.ascent);
        Block all{.width = std::max({sign.width, below.width, above.width})};
        addCentred(all, sign, 0);
        if (!low.isEmpty())
            addCentred(all, below, -down);
        if (!high.isEmpty())
            addCentred(all, above, up);
        return all;
    }

    static void addCentred(Block& all, const Block& part, double raised) {
        all.add(part, {(all.width - part.width) / 2, raised});
    }

    /// A fraction, by rule 15.
    Block fraction(const MathNode& node) const {
        const Block numerator = forFractions().set(node.parts[0]),
                    denominator = forFractions().cramped().set(node.parts[1]);
        const double halfBar = measure(HB_OT_MATH_CONSTANT_FRACTION_RULE_THICKNESS) / 2;
        const double up = std::max(measure(HB_OT_MATH_CONSTANT_FRACTION_NUMERATOR_SHIFT_UP,
                                           HB_OT_MATH_CONSTANT_FRACTION_NUMERATOR_DISPLAY_STYLE_SHIFT_UP),
                                   axis() + halfBar + numerator.descent +
                                       measure(HB_OT_MATH_CONSTANT_FRACTION_NUMERATOR_GAP_MIN,
                                               HB_OT_MATH_CONSTANT_FRACTION_NUM_DISPLAY_STYLE_GAP_MIN));
        const double down =
            std::max(measure(HB_OT_MATH_CONSTANT_FRACTION_DENOMINATOR_SHIFT_DOWN,
                             HB_OT_MATH_CONSTANT_FRACTION_DENOMINATOR_DISPLAY_STYLE_SHIFT_DOWN),
                     halfBar - axis() + denominator.ascent +
                         measure(HB_OT_MATH_CONSTANT_FRACTION_DENOMINATOR_GAP_MIN,
                                 HB_OT_MATH_CONSTANT_FRACTION_DENOM_DISPLAY_STYLE_GAP_MIN));
        const double margin = node.amount > 0 ? noBracket * size() : 0;
        Block all{.width = std::max(numerator.width, denominator.width) + 2 * margin};
        addCentred(all, numerator, up);
        addCentred(all, denominator, -down);
        if (node.amount > 0)
            all.addRule({{margin, axis() - halfBar}, {all.width - margin, axis() + halfBar}});
        return all;
    }

    /// A radical, by rule 11.
    Block root(const MathNode& node) const {
        const Block inside = cramped().set(node.parts[0]);
        const double bar = measure(HB_OT_MATH_CONSTANT_RADICAL_RULE_THICKNESS);
        const double needed = inside.height() + bar +
                              measure(HB_OT_MATH_CONSTANT_RADICAL_VERTICAL_GAP,
                                      HB_OT_MATH_CONSTANT_RADICAL_DISPLAY_STYLE_VERTICAL_GAP);
        const Block sign = stretched(U'√', needed / size()).scaled(size());
        const double top = needed - inside.descent + std::max(0.0, sign.height() - needed) / 2;
        Block all;
        double pen = 0;
        if (!node.parts[1].isEmpty()) {
            const Block degree = in(MathStyle::ScriptScript).set(node.parts[1]);
            const double share =
                hb_ot_math_get_constant(font().handle(),
                                        HB_OT_MATH_CONSTANT_RADICAL_DEGREE_BOTTOM_RAISE_PERCENT) /
                100.0;
            all.add(degree, {measure(HB_OT_MATH_CONSTANT_RADICAL_KERN_BEFORE_DEGREE),
                             top - (1 - share) * sign.height()});
            pen = std::max(0.0, all.width + measure(HB_OT_MATH_CONSTANT_RADICAL_KERN_AFTER_DEGREE));
        }
        all.add(sign, {pen, top - sign.ascent});
        pen += sign.width;
        all.add(inside, {pen, 0});
        all.addRule({{pen - bar / 4, top - bar}, {pen + inside.width, top}});
        all.ascent += measure(HB_OT_MATH_CONSTANT_RADICAL_EXTRA_ASCENDER);
        return all;
    }

    /// Brackets that grow with their contents, by rule 19.
    Block fences(const MathNode& node) const {
        // Plain TeX's \delimiterfactor and \delimitershortfall.
        constexpr double factor = 0.901, shortfall = 0.5;
        const Block inside = set(node.parts[0]);
        const double reach = 2 * std::max(inside.ascent - axis(), inside.descent + axis());
        const double height = std::max({factor * reach, reach - shortfall, 0.98 * node.amount});
        const auto bracket = [&](char32_t character) {
            return character == '.' ? Block{.width = node.amount > 0 ? 0 : noBracket}
                                    : onAxis(stretched(character, height / size()).scaled(size()));
        };
        Block all = bracket(node.text[0]);
        all.append(inside);
        all.append(bracket(node.text[1]));
        return all;
    }

    /// Where along a block an accent is centred.
    static double attachmentOf(const Block& block) {
        if (block.glyphs.size() != 1 || block.glyphs[0].font != &font())
            return block.width / 2;
        return block.glyphs[0].size *
               font().ems(hb_ot_math_get_glyph_top_accent_attachment(font().handle(), block.glyphs[0].index));
    }

    /// Overlines, underlines and accents, by rules 9, 10 and 12.
    Block accented(const MathNode& node) const {
        Block all = cramped().set(node.parts[0]);
        const double bar = measure(HB_OT_MATH_CONSTANT_OVERBAR_RULE_THICKNESS),
                     gap = measure(HB_OT_MATH_CONSTANT_OVERBAR_VERTICAL_GAP);
        if (node.text == U"¯" || node.text == U"_") {
            const double bottom = node.text == U"_" ? -all.descent - gap - bar : all.ascent + gap;
            all.addRule({{0, bottom}, {all.width, bottom + bar}});
            return all;
        }
        const Block accent = blockOf(font(), font().glyphOf(node.text[0]), utf8Of(node.text)).scaled(size());
        const double width = all.width;
        all.add(accent, {attachmentOf(all) - attachmentOf(accent),
                         std::max(0.0, all.ascent - measure(HB_OT_MATH_CONSTANT_ACCENT_BASE_HEIGHT))});
        all.width = width;
        return all;
    }

    Block braced(const MathNode& node) const {
        const Block inside = set(node.parts[0]);
        const Block brace = widened(node.text[0], inside.width / size()).scaled(size());
        // A brace's ink lies wholly to one side of its baseline, which a block's own measures do not tell.
        double top = -std::numeric_limits<double>::infinity(), bottom = -top;
        for (const PlacedGlyph& part : brace.glyphs) {
            top = std::max(top, part.size * font().inkOf(part.index).high.y);
            bottom = std::min(bottom, part.size * font().inkOf(part.index).low.y);
        }
        const double gap = measure(HB_OT_MATH_CONSTANT_OVERBAR_VERTICAL_GAP);
        Block all{.width = std::max(inside.width, brace.width)};
        addCentred(all, inside, 0);
        addCentred(all, brace,
                   node.text == U"⏟" ? -inside.descent - gap - top : inside.ascent + gap - bottom);
        return all;
    }

    Block arrow(const MathNode& node) const {
        constexpr double overhang = 14 / 18.0; // beyond its labels, at both ends together, as amsmath has it
        const Block labels = limits({}, node.parts[0], node.parts[1]);
        Block shaft = widened(node.text[0], labels.width / size() + overhang).scaled(size());
        // The labels lie along the shaft, and need not clear the head.
        const double halfShaft = 2 * ruleThickness * size();
        const double ascent = shaft.ascent, descent = shaft.descent;
        shaft.ascent = axis() + halfShaft;
        shaft.descent = halfShaft - axis();
        Block all = limits(shaft, node.parts[0], node.parts[1]);
        all.ascent = std::max(all.ascent, ascent);
        all.descent = std::max(all.descent, descent);
        return all;
    }

    Block boxed(const MathNode& node) const {
        constexpr double margin = 0.3 + ruleThickness; // LaTeX's \fboxsep, and the line
        const Block inside = set(node.parts[0]);
        const double top = inside.ascent + margin, bottom = -inside.descent - margin,
                     width = inside.width + 2 * margin;
        Block all;
        all.add(inside, {margin, 0});
        for (const double low : {bottom, top - ruleThickness})
            all.addRule({{0, low}, {width, low + ruleThickness}});
        // The sides end within the lowest line, so that they meet it however it is moved to whole pixels.
        for (const double left : {0.0, width - ruleThickness})
            all.addRule({{left, bottom + ruleThickness / 2}, {left + ruleThickness, top}});
        return all;
    }

    MathStyle style_;
    bool isCramped_;
    FontChoice& fonts_;
};

} // namespace

Block layOutFormula(const MathNode& formula, MathStyle style, FontChoice& fonts) {
    Block block = Typesetter(style, false, fonts).set(formula);
    for (PlacedGlyph& glyph : block.glyphs)
        glyph.isInFormula = true;
    return block;
}

} // namespace gasket

#include "text/tex/symbols.h"

#include "base/encoding.h"
#include "base/text.h"

#include <map>

namespace gasket {
namespace {

/// Each name, and then its character.
constexpr std::string_view symbolTable =
    "alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ "
    "lambda λ mu μ nu ν xi ξ pi π varpi ϖ rho ρ varrho ϱ sigma σ varsigma ς tau τ upsilon υ phi ϕ varphi φ "
    "chi χ psi ψ omega ω "
    "Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω "
    "infty ∞ partial ∂ nabla ∇ forall ∀ exists ∃ nexists ∄ emptyset ∅ varnothing ∅ neg ¬ lnot ¬ aleph ℵ "
    "ell ℓ hbar ℏ Re ℜ Im ℑ wp ℘ angle ∠ triangle △ square □ Box □ blacksquare ■ prime ′ top ⊤ bot ⊥ "
    "checkmark ✓ degree ° ldots … dots … dotsc … cdots ⋯ dotsb ⋯ vdots ⋮ ddots ⋱ backslash \\ vert | Vert ‖ "
    "| ‖ % % $ $ # # & & _ _ "
    "pm ± mp ∓ times × div ÷ cdot ⋅ ast ∗ star ⋆ circ ∘ bullet ∙ cup ∪ cap ∩ sqcup ⊔ uplus ⊎ setminus ∖ "
    "wedge ∧ land ∧ vee ∨ lor ∨ oplus ⊕ ominus ⊖ otimes ⊗ odot ⊙ dagger † diamond ⋄ "
    "le ≤ leq ≤ ge ≥ geq ≥ leqslant ⩽ geqslant ⩾ lt < gt > ne ≠ neq ≠ approx ≈ equiv ≡ sim ∼ simeq ≃ cong ≅ "
    "asymp ≍ propto ∝ ll ≪ gg ≫ prec ≺ succ ≻ preceq ⪯ succeq ⪰ lesssim ≲ gtrsim ≳ doteq ≐ coloneqq ≔ in ∈ "
    "notin ∉ ni ∋ subset ⊂ supset ⊃ subseteq ⊆ supseteq ⊇ subsetneq ⊊ supsetneq ⊋ mid ∣ nmid ∤ parallel ∥ "
    "perp ⟂ vdash ⊢ models ⊨ "
    "to → rightarrow → gets ← leftarrow ← leftrightarrow ↔ Rightarrow ⇒ Leftarrow ⇐ Leftrightarrow ⇔ "
    "mapsto ↦ longrightarrow ⟶ longleftarrow ⟵ longleftrightarrow ⟷ longmapsto ⟼ implies ⟹ Longrightarrow ⟹ "
    "impliedby ⟸ Longleftarrow ⟸ iff ⟺ Longleftrightarrow ⟺ uparrow ↑ downarrow ↓ nearrow ↗ searrow ↘ "
    "hookrightarrow ↪ therefore ∴ because ∵ colon : "
    "sum ∑ prod ∏ coprod ∐ int ∫ iint ∬ iiint ∭ oint ∮ bigcup ⋃ bigcap ⋂ bigsqcup ⨆ bigvee ⋁ bigwedge ⋀ "
    "bigoplus ⨁ bigotimes ⨂ "
    "{ { } } lbrace { rbrace } lbrack [ rbrack ] langle ⟨ rangle ⟩ lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ "
    "lvert | rvert | lVert ‖ rVert ‖ ";

/// Where an alphabet's capitals and digits start. Its small letters follow the capitals.
struct AlphabetBlock {
    char32_t capitals, digits;
    /// Letters that Unicode had before the block, each followed by where it is.
    std::u32string_view exceptions;
};

/// In the order of Alphabet.
constexpr std::array<AlphabetBlock, 7> alphabetBlocks{{
    {0x1D434, '0', U"hℎ"},
    {'A', '0', U""},
    {0x1D538, 0x1D7D8, U"CℂHℍNℕPℙQℚRℝZℤ"},
    {0x1D49C, '0', U"BℬEℰFℱHℋIℐLℒMℳRℛeℯgℊoℴ"},
    {0x1D504, '0', U"CℭHℌIℑRℜZℨ"},
    {0x1D5A0, 0x1D7E2, U""},
    {0x1D670, 0x1D7F6, U""},
}};

/// Unicode has no bold for blackboard or typewriter letters.
constexpr std::array<AlphabetBlock, 7> boldBlocks{{
    {0x1D468, 0x1D7CE, U""},
    {0x1D400, 0x1D7CE, U""},
    alphabetBlocks[static_cast<size_t>(Alphabet::Blackboard)],
    {0x1D4D0, 0x1D7CE, U""},
    {0x1D56C, 0x1D7CE, U""},
    {0x1D5D4, 0x1D7EC, U""},
    alphabetBlocks[static_cast<size_t>(Alphabet::Typewriter)],
}};

/// As in TeX, the capitals stay upright among italics.
char32_t letteredGreek(char32_t character, bool isItalic, bool isBold) {
    // Each of Unicode's mathematical Greek alphabets has these, in this order.
    constexpr std::u32string_view greek = U"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ";
    constexpr char32_t boldStart = 0x1D6A8, italicStart = 0x1D6E2, boldItalicStart = 0x1D71C;
    const size_t place = greek.find(character);
    if (place == std::u32string_view::npos)
        return character;
    if (isItalic && place >= greek.find(U'α'))
        return (isBold ? boldItalicStart : italicStart) + static_cast<char32_t>(place);
    return isBold ? boldStart + static_cast<char32_t>(place) : character;
}

} // namespace

std::optional<char32_t> symbolNamed(std::u32string_view name) {
    static const auto symbols = [] {
        std::map<std::u32string, char32_t, std::less<>> table;
        const std::vector<std::string_view> words = wordsOf(symbolTable);
        for (size_t i = 0; i + 1 < words.size(); i += 2)
            table[charactersOf(words[i])] = charactersOf(words[i + 1])[0];
        return table;
    }();
    const auto found = symbols.find(name);
    return found == symbols.end() ? std::nullopt : std::optional(found->second);
}

Atom atomOf(char32_t character) {
    const auto isIn = [&](std::u32string_view set) {
        return set.find(character) != std::u32string_view::npos;
    };
    const bool isArrow = (character >= U'←' && character <= U'⇿') || (character >= U'⟵' && character <= U'⟿');
    if (isArrow || isIn(U"=<>:≤≥⩽⩾≠≈≡∼≃≅≍∝≪≫≺≻⪯⪰≲≳≐≔∈∉∋⊂⊃⊆⊇⊊⊋∣∤∥⟂⊢⊨∴∵"))
        return Atom::Relation;
    if (isIn(U"+−±∓×÷⋅·∗⋆∘∙∪∩⊔⊎∖∧∨⊕⊖⊗⊙†⋄"))
        return Atom::Binary;
    if (isIn(U"∑∏∐∫∬∭∮⋃⋂⨆⋁⋀⨁⨂"))
        return Atom::Operator;
    if (isIn(U"([{⟨⌊⌈"))
        return Atom::Open;
    if (isIn(U")]}⟩⌋⌉!?"))
        return Atom::Close;
    if (isIn(U"…⋯"))
        return Atom::Inner;
    return isIn(U",;") ? Atom::Punctuation : Atom::Ordinary;
}

char32_t lettered(char32_t character, Alphabet alphabet, bool isBold) {
    if (alphabet == Alphabet::Roman && !isBold)
        return character;
    if (character > 'z')
        return letteredGreek(character, alphabet == Alphabet::Italic, isBold);
    const AlphabetBlock& block = (isBold ? boldBlocks : alphabetBlocks)[static_cast<size_t>(alphabet)];
    if (const size_t place = block.exceptions.find(character); place != std::u32string_view::npos)
        return block.exceptions[place + 1];
    if (character >= 'a')
        return block.capitals + 26 + (character - 'a');
    if (character >= 'A' && character <= 'Z')
        return block.capitals + (character - 'A');
    return character >= '0' && character <= '9' ? block.digits + (character - '0') : character;
}

} // namespace gasket

#pragma once
// The tokeniser for TeX formulas.

#include <optional>
#include <string>
#include <string_view>

namespace gasket {

/// Cuts TeX into tokens: characters, and commands with their backslashes. It throws InputError.
class TexScanner {
public:
    using Token = std::u32string_view;

    explicit TexScanner(std::u32string_view tex) : rest_(tex) {}

    /// `peek` and `next` pass over spaces, as a formula does. At the end, the token is empty.
    Token peek() const;
    Token next();
    /// Whether that token came next, and has now been passed.
    bool take(Token token);
    void expect(Token token);

    /// The next token of text mode, in which a space is a token too.
    Token nextInWords();
    /// What stands between the next braces, which is plain characters.
    std::u32string verbatim();
    /// A length in brackets, such as [4pt], if one comes next. It is in ems.
    std::optional<double> optionalLength();

private:
    std::u32string_view rest_;
};

/// Whether a list, which has a space before and after each of its names, has this one.
bool isAmong(std::u32string_view name, std::u32string_view list);

} // namespace gasket

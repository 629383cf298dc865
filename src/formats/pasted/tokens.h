#pragma once
// The tokeniser for pasted programs and equations, in any of the usual languages.

#include "base/text.h"

#include <string>
#include <string_view>
#include <vector>

namespace gasket {

struct CodeToken {
    enum class Kind { Number, Name, Text, Sign, LineEnd };

    Kind kind = Kind::LineEnd;
    std::string_view text; ///< a name takes in its owner, its primes and a short index: p.x, x', x[i-1]
    int line = 0;
    int gap = 0;     ///< the blanks before it; a tab, or the start of a line, counts as two
    size_t span = 0; ///< from an opening bracket to the one that closes it; 0 if none does

    bool is(std::string_view choices) const { return isAmong(text, choices); }
    bool isName() const { return kind == Kind::Name; }
    bool isNumber() const { return kind == Kind::Number; }
    bool endsLine() const { return kind == Kind::LineEnd; }
    bool opens() const { return is("( [ {"); }
    bool binds() const { return is("= <- := -> =>"); }
    /// A string's contents, without its quotes and escapes. Any other token is as it stands.
    std::string meaning() const;
};

/// The tokens of a text with no comments, which must outlive them. Past the last there are only line ends.
class CodeTokens {
public:
    explicit CodeTokens(std::string_view text);

    const CodeToken& peek(size_t ahead = 0) const;
    const CodeToken& last() const { return tokens_[place_ - 1]; }
    /// Takes so many tokens, and returns the first of them.
    const CodeToken& take(size_t count = 1);
    /// Takes the next token if it is one of these.
    bool accept(std::string_view choices);
    void skipLineEnds();
    bool areAllTaken() const { return place_ + 1 == tokens_.size(); }
    /// Throws InputError about the next token, and what follows it on its line.
    [[noreturn]] void complain() const;

private:
    std::vector<CodeToken> tokens_{{.text = "\n"}};
    size_t place_ = 1;
};

/// From the start of one token to the end of another.
std::string_view textBetween(const CodeToken& first, const CodeToken& last);

} // namespace gasket

#include "text/tex/environments.h"

#include "base/encoding.h"
#include "base/error.h"
#include "base/text.h"

#include <map>

namespace gasket {
namespace {

struct Environment {
    std::u32string_view brackets = U"..";
    std::u32string_view columns = U"c"; ///< empty if they follow its name, in braces
    MathStyle style = MathStyle::Text;
    bool alignsEquations = false; ///< its columns are pairs that meet at a relation
};

constexpr Environment alignedEquations{
    .columns = U"rl", .style = MathStyle::Display, .alignsEquations = true};
constexpr Environment centredEquations{.style = MathStyle::Display};

/// A star after a name only turns off the equations' numbers, which a slide never has.
const std::map<std::u32string_view, Environment> environments{
    {U"matrix", {}},
    {U"smallmatrix", {.style = MathStyle::Script}},
    {U"pmatrix", {.brackets = U"()"}},
    {U"bmatrix", {.brackets = U"[]"}},
    {U"Bmatrix", {.brackets = U"{}"}},
    {U"vmatrix", {.brackets = U"||"}},
    {U"Vmatrix", {.brackets = U"‖‖"}},
    {U"array", {.columns = U""}},
    {U"subarray", {.columns = U"", .style = MathStyle::Script}},
    {U"cases", {.brackets = U"{.", .columns = U"l"}},
    {U"dcases", {.brackets = U"{.", .columns = U"l", .style = MathStyle::Display}},
    {U"rcases", {.brackets = U".}", .columns = U"l"}},
    {U"align", alignedEquations},
    {U"aligned", alignedEquations},
    {U"split", alignedEquations},
    {U"eqnarray", {.columns = U"rcl", .style = MathStyle::Display}},
    {U"equation", centredEquations},
    {U"displaymath", centredEquations},
    {U"gather", centredEquations},
    {U"gathered", centredEquations},
    {U"multline", centredEquations}};

std::u32string columnsFrom(TexScanner& scanner) {
    scanner.expect(U"{");
    std::u32string columns;
    while (!scanner.peek().empty() && scanner.peek() != U"}") {
        const TexScanner::Token column = scanner.next();
        if (!isAmong(column, U" l c r | "))
            refuse("an array's columns are l, c or r, with | for a line, and not {}", quote(utf8Of(column)));
        columns += column;
    }
    scanner.expect(U"}");
    if (columns.find_first_not_of('|') == std::u32string::npos)
        refuse("an array needs its columns, as in \\begin{{array}}{{cc}}");
    return columns;
}

void addRows(MathNode& matrix, TexScanner& scanner, const CellReader& readCell) {
    for (bool hasMore = true; hasMore;) {
        while (scanner.take(U"\\hline"))
            matrix.parts.push_back({.kind = MathNode::Kind::Line});
        if (!matrix.parts.empty() && isAmong(scanner.peek(), U" \\end } "))
            return;
        MathNode row;
        row.parts.push_back(readCell());
        while (scanner.take(U"&"))
            row.parts.push_back(readCell());
        hasMore = scanner.take(U"\\\\");
        if (hasMore)
            row.amount = scanner.optionalLength().value_or(0);
        matrix.parts.push_back(std::move(row));
    }
}

void spaceAsEquations(MathNode& matrix) {
    const MathNode betweenPairs{.kind = MathNode::Kind::Space, .amount = 2};
    const MathNode leftOfRelation; // so that the relation keeps its space
    matrix.amount = 0;
    for (MathNode& row : matrix.parts)
        for (size_t column = 1; column < row.parts.size(); ++column) {
            std::vector<MathNode>& cell = row.parts[column].parts;
            cell.insert(cell.begin(), column % 2 == 1 ? leftOfRelation : betweenPairs);
        }
}

} // namespace

MathNode environmentFrom(TexScanner& scanner, const CellReader& readCell) {
    const std::u32string name = scanner.verbatim();
    const auto known = environments.find(name.substr(0, name.size() - (name.ends_with('*') ? 1 : 0)));
    if (known == environments.end())
        refuse("there is no environment {}", quote(utf8Of(name)));
    const Environment& environment = known->second;
    MathNode matrix{.kind = MathNode::Kind::Matrix, .amount = 1, .style = environment.style};
    matrix.text = environment.columns.empty() ? columnsFrom(scanner) : std::u32string(environment.columns);
    addRows(matrix, scanner, readCell);
    if (environment.alignsEquations)
        spaceAsEquations(matrix);
    scanner.expect(U"\\end");
    if (scanner.verbatim() != name)
        refuse("{} ends under another name", quote(utf8Of(name)));
    return fenced(environment.brackets, matrix);
}

MathNode stackFrom(TexScanner& scanner, const CellReader& readCell) {
    MathNode matrix{.kind = MathNode::Kind::Matrix, .text = U"c", .style = MathStyle::Script};
    scanner.expect(U"{");
    addRows(matrix, scanner, readCell);
    scanner.expect(U"}");
    return matrix;
}

} // namespace gasket

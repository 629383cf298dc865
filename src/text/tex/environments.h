#pragma once
// Parses LaTeX's environments of rows and columns: matrices, arrays, cases and aligned equations.

#include "text/tex/parser.h"
#include "text/tex/scanner.h"

#include <functional>

namespace gasket {

/// Reads a formula as far as the next &, \\, \end or closing brace.
using CellReader = std::function<MathNode()>;

/// Reads what follows \begin, to the end of its \end. Throws InputError.
MathNode environmentFrom(TexScanner& scanner, const CellReader& readCell);
/// Reads the braces that follow \substack.
MathNode stackFrom(TexScanner& scanner, const CellReader& readCell);

} // namespace gasket

#pragma once
// The colours of LaTeX's xcolor package.

#include "text/block.h"
#include "text/tex/scanner.h"

namespace gasket {

/// Reads the colour that follows \color or \textcolor: {red}, {#ff8000}, [HTML]{FF8000}, [rgb]{1,0.5,0},
/// [RGB]{255,128,0} or [gray]{0.5}. Throws InputError.
FormulaColour formulaColourFrom(TexScanner& scanner);

} // namespace gasket

#pragma once
// Reads DNA sequences in the FASTA format.

#include "formats/pasted/pasted.h"

namespace gasket {

/// Whether the text is headers that start with '>', and lines of nothing but letters.
bool looksLikeFasta(std::string_view text);

/// The chaos game representation of the DNA: a square's game, with the bases as rolls. Throws InputError.
Reading readFasta(std::string_view text);

} // namespace gasket

#pragma once
// Reads tables of numbers: CSV, Markdown, a spreadsheet's cells, or columns set apart by spaces.

#include "formats/pasted/grid.h"

namespace gasket {

/// The text with each quoted cell on one line. Later lines keep their numbers.
std::string withWholeCells(std::string_view text);

/// Whether more of its lines are rows of bare numbers than are code or equations. It must have no comments.
bool looksLikeTable(std::string_view text);

/// Each table of numbers in the text, with any header. Throws InputError.
std::vector<Grid> gridsOfTables(std::string_view text);

} // namespace gasket

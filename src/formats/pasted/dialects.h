#pragma once
// Translates the L-systems of other programs, such as L-Py and Houdini, to our notation.

#include "constructions/lsystem/rule_text.h"

namespace gasket {

/// The text with L-Py's productions as rules, and without comments, whether they follow a comment's sign or
/// stand in brackets.
std::string plainStatements(std::string_view text);

/// Brings the rules and the axiom to our notation. Each change adds a note. Throws InputError if a rule holds
/// prose, or a number that means nothing here.
void translate(RuleBook& book, std::string& axiom, int axiomLine, std::vector<std::string>& notes);

} // namespace gasket

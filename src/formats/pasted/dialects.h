#pragma once

#include "constructions/lsystem/rule_text.h"

namespace gasket {

// What other programs' L-systems say in ways of their own, and what is no part of one.

/// With L-Py's productions as rules, and with remarks left out: those after a comment's sign, and those in
/// brackets.
std::string plainStatements(std::string_view text);

/// Brings the rules and the axiom to our notation. Each change adds a note. Throws InputError if a rule holds
/// prose, or a number that means nothing here.
void translate(RuleBook& book, std::string& axiom, int axiomLine, std::vector<std::string>& notes);

} // namespace gasket

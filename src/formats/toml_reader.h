#pragma once
// Parses TOML into settings, without rounding its numbers.

#include "scene/value.h"

namespace gasket {

/// A TOML document's keys, dotted, in the order of its lines. Throws InputError, starting "name:line:".
/// Numbers come back as the text that was written, and may be expressions.
Settings readToml(std::string_view text, std::string_view name);

} // namespace gasket

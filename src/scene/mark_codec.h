#pragma once
// How a slide's marks become Values and back.

#include "scene/codec.h"
#include "scene/slide.h"

namespace gasket {

/// In the order of Mark::Kind.
inline const std::vector<std::string> markKindNames{"text", "ring", "arrow", "piece", "picture"};

/// A table of the fields that differ from their defaults.
Value encode(const Mark& mark);
/// Throws InputError for a field that is missing, unknown, or of no use to its kind.
void decode(const Value& value, const Range& range, Mark& mark);

} // namespace gasket

#pragma once

#include "scene/scene.h"

namespace gasket {

/// Checks what no single key can: that the keys of one picture agree. Throws InputError.
void validate(const Scene& scene);

bool isPrime(int number);
/// Whether any row of the automaton or of Pascal's triangle can be had without running those above it.
bool hasEndlessRows(const Scene& scene);
/// The factor by which each step of depth multiplies the rows.
int rowFactor(const Scene& scene);
/// The rows that the scene asks for, by `rows` or by `depth`; none if they follow the zoom.
std::optional<Integer> fixedRows(const Scene& scene);

} // namespace gasket

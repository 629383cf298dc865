#pragma once
// Parses and checks the `chaos.rolls` key: die rolls, or a DNA sequence.

#include "scene/system.h"

namespace gasket {

/// Throws of a die that someone has made, or the letters of a DNA sequence.
struct Rolls {
    std::vector<uint16_t> faces; ///< from 1. Where there are fewer corners, the count goes round again.
    std::vector<std::string> warnings;
};

/// Parses the rolls. Throws InputError unless the system's game can be played with them.
std::shared_ptr<const Rolls> rollsFrom(std::string_view text, const System& system);

/// Whether the text is letters, and so needs a square.
bool isSequence(std::string_view text);

} // namespace gasket

#pragma once
// The animations of a PowerPoint slide.

#include "formats/deck/deck_file.h"

namespace gasket {

/// The shapes before a slide's layers are its group and its title.
constexpr size_t firstLayerId = 3;

/// The voices' shapes come after the layers'.
inline size_t voiceShapeId(std::span<const DeckLayer> layers, size_t index) {
    return firstLayerId + layers.size() + index;
}

/// The element that brings in a slide's layers, and plays its clips. Empty if nothing happens on it.
std::string timingOf(std::span<const DeckLayer> layers);

} // namespace gasket

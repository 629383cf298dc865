#pragma once
// The keys that make a scene a slide: its words, its marks and its teaching aids.

#include "scene/parameter.h"

namespace gasket {
namespace keys {
extern const Parameter headline, notes, marks, side, reveal;
extern const Parameter showRolls, showFigure, showNumbers, showFrames, showAddresses, showBoxes, showPlot;
extern const Parameter showMaps, showPicture, showCollage, showTarget;
extern const Parameter wordsShown, wordsSize, wordsTop, wordsBottom, wordsLeft, wordsRight;
} // namespace keys

/// Whether one of the keys of `show` is on, and suits the scene.
bool isShown(const Parameter& key, const Scene& scene);

/// Whether the scene's game is one walker's, that can be followed roll by roll.
bool isPlayedByHand(const Scene& scene);

} // namespace gasket

#pragma once
// The file of what a speaker did during one click. docs/scenes.md gives its format.

#include "scene/scene.h"

namespace gasket {

/// What changed at one moment. Its places are as in Pointing.
struct Gesture {
    double seconds = 0;                      ///< since the click
    Settings changes;                        ///< of the scene, by zooming or dragging
    std::optional<std::vector<Point>> laser; ///< its place, or no place once it is off
    bool erases = false;
    std::vector<Point> stroke; ///< that the pen starts
    std::vector<Point> line;   ///< that it adds to its last stroke
    std::optional<bool> isBlank;

    bool operator==(const Gesture&) const = default;
};

/// A file is any number of these texts, one after another.
std::string textOfGesture(const Gesture& gesture);
/// In the order of time. Throws InputError, naming the file and the line.
std::vector<Gesture> gesturesIn(const Attachment& file);

} // namespace gasket

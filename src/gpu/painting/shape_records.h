#pragma once
// Packs a drawing's shapes as shape.vert takes them. A picture may have a hundred thousand, at every frame.

#include "figures/picture/picture.h"

namespace gasket {

// An ink is a byte each for red, green and blue, and one for the square root of its weight.

/// Its side from a to b is its longest. It counts against the others if it runs clockwise.
struct TriangleRecord {
    glm::vec2 a, b, c;
    glm::u8vec4 ink;
};

/// The start of a stroke that ends at the next joint, or draws nothing if its ink has no weight.
struct Joint {
    glm::vec2 at;
    glm::u8vec4 ink;
};
struct WideJoint {
    glm::vec2 at;
    glm::u8vec4 ink;
    float width; ///< negative for a dot, which ends where it starts
};

/// Each polygon as a fan from its first corner; or with `firstOnly`, the first triangle of that.
std::vector<TriangleRecord> trianglesOf(const Drawing& drawing, bool firstOnly);
/// The width of every stroke, negative for dots, if they are all alike. There must be at least one.
std::optional<float> soleWidthOf(const std::vector<Stroke>& strokes);
/// `Record` is Joint or WideJoint. There is one more than there are strokes to draw.
template <class Record>
std::vector<Record> jointsOf(const std::vector<Stroke>& strokes);

} // namespace gasket

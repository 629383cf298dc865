#include "gpu/painting/shape_records.h"

namespace gasket {
namespace {

/// Remembers the last ink, since most shapes have that of the one before.
class InkPacker {
public:
    glm::u8vec4 operator()(const Ink& ink) {
        if (ink != last_)
            packed_ = glm::clamp(glm::vec4(ink.colour, std::sqrt(ink.weight)), 0.0F, 1.0F) * 255.0F + 0.5F;
        last_ = ink;
        return packed_;
    }

private:
    Ink last_{Colour(0), 0};
    glm::u8vec4 packed_{0};
};

void addFan(std::span<const glm::vec2> corners, glm::u8vec4 ink, std::vector<TriangleRecord>& records) {
    const size_t first = records.size();
    double area = 0;
    for (size_t i = 2; i < corners.size(); ++i) {
        const std::array triangle{corners[0], corners[i - 1], corners[i]};
        area += cross(triangle[1] - triangle[0], triangle[2] - triangle[0]);
        const auto side = [&](size_t k) {
            return glm::dot(triangle[k] - triangle[(k + 1) % 3], triangle[k] - triangle[(k + 1) % 3]);
        };
        const size_t longest = side(0) >= std::max(side(1), side(2)) ? 0 : side(1) >= side(2) ? 1 : 2;
        records.push_back({triangle[longest], triangle[(longest + 1) % 3], triangle[(longest + 2) % 3], ink});
    }
    for (size_t i = first; area < 0 && i < records.size(); ++i)
        std::swap(records[i].a, records[i].b);
}

} // namespace

std::vector<TriangleRecord> trianglesOf(const Drawing& drawing, bool firstOnly) {
    std::vector<TriangleRecord> records;
    records.reserve(drawing.polygons.size());
    InkPacker packed;
    for (const auto& [first, count, ink] : drawing.polygons)
        addFan(std::span(drawing.corners).subspan(first, firstOnly ? 3 : count), packed(ink), records);
    return records;
}

std::vector<WideJoint> jointsOf(const std::vector<Stroke>& strokes) {
    std::vector<WideJoint> joints;
    joints.reserve(strokes.size() + 1);
    InkPacker packed;
    for (size_t i = 0; i < strokes.size(); ++i) {
        const auto& [from, to, width, ink] = strokes[i];
        const bool isDot = from == to;
        const float signedWidth = isDot ? -width : width;
        joints.push_back({from, packed(ink), signedWidth});
        if (i + 1 == strokes.size() || (!isDot && strokes[i + 1].from != to))
            joints.push_back({to, glm::u8vec4(0), signedWidth});
    }
    return joints;
}

} // namespace gasket

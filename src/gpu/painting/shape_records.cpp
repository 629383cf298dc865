#include "gpu/painting/shape_records.h"

#include <algorithm>

namespace gasket {
namespace {

// Records are filled in place, since copying a new one stalls on store forwarding.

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

float signedWidthOf(const Stroke& stroke) {
    return stroke.from == stroke.to ? -stroke.width : stroke.width;
}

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
        TriangleRecord& record = records.emplace_back();
        record.a = triangle[longest];
        record.b = triangle[(longest + 1) % 3];
        record.c = triangle[(longest + 2) % 3];
        record.ink = ink;
    }
    for (size_t i = first; area < 0 && i < records.size(); ++i)
        std::swap(records[i].a, records[i].b);
}

} // namespace

[[gnu::flatten]] std::vector<TriangleRecord> trianglesOf(const Drawing& drawing, bool firstOnly) {
    std::vector<TriangleRecord> records;
    records.reserve(drawing.corners.size() - 2 * drawing.polygons.size());
    InkPacker packed;
    for (const auto& [first, count, ink] : drawing.polygons)
        addFan(std::span(drawing.corners).subspan(first, firstOnly ? 3 : count), packed(ink), records);
    return records;
}

std::optional<float> soleWidthOf(const std::vector<Stroke>& strokes) {
    const float width = signedWidthOf(strokes[0]);
    const auto differs = [&](const Stroke& stroke) { return signedWidthOf(stroke) != width; };
    return std::ranges::any_of(strokes, differs) ? std::nullopt : std::optional(width);
}

template <class Record>
std::vector<Record> jointsOf(const std::vector<Stroke>& strokes) {
    std::vector<Record> joints;
    joints.reserve(strokes.size() + 1);
    InkPacker packed;
    for (size_t i = 0; i < strokes.size(); ++i) {
        const Stroke& stroke = strokes[i];
        const auto add = [&](glm::vec2 at, glm::u8vec4 ink) {
            Record& joint = joints.emplace_back();
            joint.at = at;
            joint.ink = ink;
            if constexpr (std::is_same_v<Record, WideJoint>)
                joint.width = signedWidthOf(stroke);
        };
        add(stroke.from, packed(stroke.ink));
        if (i + 1 == strokes.size() || (stroke.from != stroke.to && strokes[i + 1].from != stroke.to))
            add(stroke.to, glm::u8vec4(0));
    }
    return joints;
}

template std::vector<Joint> jointsOf(const std::vector<Stroke>&);
template std::vector<WideJoint> jointsOf(const std::vector<Stroke>&);

} // namespace gasket

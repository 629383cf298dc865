#include "formats/stl.h"

#include <bit>

namespace gasket {

std::string stlOf(std::span<const Triangle> triangles) {
    std::string bytes = "Made with Gasket"; // not "solid", which would mark a text file
    bytes.resize(80, ' ');
    const auto put = [&](uint32_t word) {
        for (unsigned shift = 0; shift < 32; shift += 8)
            bytes += static_cast<char>(word >> shift);
    };
    put(static_cast<uint32_t>(triangles.size()));
    for (const auto& [a, b, c] : triangles) {
        const Point3 area = glm::cross(b - a, c - a);
        for (const glm::vec3 vector : {glm::length(area) > 0 ? glm::normalize(area) : area, a, b, c})
            for (int axis = 0; axis < 3; ++axis)
                put(std::bit_cast<uint32_t>(vector[axis]));
        bytes.append(2, '\0');
    }
    return bytes;
}

} // namespace gasket

#include "constructions/space/mesh.h"

#include "base/error.h"
#include "base/random.h"
#include "base/text.h"
#include "scene/limits.h"

#include <bit>
#include <map>
#include <numeric>

namespace gasket {
namespace {

/// Copies that only touch are grown by this factor. Two tetrahedra that touched at a corner then share a neck
/// an eighth of their edge across.
constexpr double jointGrowth = 1.25;
/// Corners nearer than this share of the whole are one. An STL's floats could not tell them apart.
constexpr double weld = 0x1p-20;

bool hasVolume(const Affine3& copy) {
    return std::abs(copy.determinant()) > 1e-9 * std::pow(meanScale(copy), 3);
}

/// Gives each vertex an index, and nearly equal vertices the same one.
class Welder {
public:
    explicit Welder(double size) : step_(size * weld) {}

    int indexOf(Point3 point) {
        // Round coordinates, which copies usually have, are kept off the edges between two cells.
        const Point3 cell = glm::floor(point / step_ + 0.382);
        const auto [entry, isNew] =
            indices_.try_emplace({cell.x, cell.y, cell.z}, static_cast<int>(points.size()));
        if (isNew)
            points.push_back(point);
        return entry->second;
    }

    std::vector<Point3> points;

private:
    double step_;
    std::map<std::array<double, 3>, int> indices_;
};

} // namespace

void checkTriangles(size_t count, int depth) {
    if (count > limits::triangles)
        refuse("at depth {}, an STL would have more than the limit of {} triangles", depth,
               grouped(limits::triangles));
}

std::vector<Triangle> joinedSurface(std::span<const Point3> corners, std::span<const Face> faces,
                                    std::span<const Affine3> copies) {
    Box3 whole;
    for (const Affine3& copy : copies)
        for (const Point3 corner : corners)
            whole.add(copy(corner));
    Welder welder(2 * whole.radius());
    std::vector<Face> all;
    for (const Affine3& copy : copies)
        for (Face face : faces) {
            for (int& corner : face)
                corner = welder.indexOf(copy(corners[corner]));
            if (copy.determinant() < 0)
                std::ranges::reverse(face);
            std::rotate(face.begin(), std::ranges::min_element(face), face.end());
            all.push_back(std::move(face));
        }
    std::ranges::sort(all);
    all.erase(std::unique(all.begin(), all.end()), all.end());
    std::vector<Face> outer;
    std::ranges::copy_if(all, std::back_inserter(outer), [&](Face face) {
        std::reverse(face.begin() + 1, face.end());
        return !std::ranges::binary_search(all, face);
    });

    if (copies.size() > 1 && (outer.size() == all.size() || !std::ranges::all_of(copies, hasVolume))) {
        const Point3 middle = meanOf(std::vector<Point3>(corners.begin(), corners.end()));
        const auto grow = [&](const Affine3& copy) {
            return copy * scaling(jointGrowth, (1 - jointGrowth) * middle);
        };
        return separateSurfaces(corners, faces, mapped(copies, grow));
    }
    return separateSurfaces(welder.points, outer, std::array{Affine3()});
}

std::vector<Triangle> separateSurfaces(std::span<const Point3> corners, std::span<const Face> faces,
                                       std::span<const Affine3> copies) {
    std::vector<Triangle> triangles;
    for (const Affine3& copy : copies)
        for (const Face& face : hasVolume(copy) ? faces : faces.first(0))
            for (size_t i = 2; i < face.size(); ++i) {
                triangles.push_back(
                    {copy(corners[face[0]]), copy(corners[face[i - 1]]), copy(corners[face[i]])});
                if (copy.determinant() < 0)
                    std::ranges::reverse(triangles.back());
            }
    if (triangles.empty())
        refuse("the figure has no volume at this depth, so there is nothing to print");
    return triangles;
}

size_t shellCount(std::span<const Triangle> triangles) {
    const auto hashOf = [](glm::vec3 corner) {
        uint64_t hash = 0;
        for (int axis = 0; axis < 3; ++axis)
            hash = splitMix(hash, std::bit_cast<uint32_t>(corner[axis] + 0.0F));
        return hash;
    };
    std::vector<std::pair<uint64_t, size_t>> edges;
    for (size_t i = 0; i < triangles.size(); ++i)
        for (size_t k = 0; k < 3; ++k)
            edges.emplace_back(hashOf(triangles[i][k]) + hashOf(triangles[i][(k + 1) % 3]), i);
    std::ranges::sort(edges);

    // Union and find, with path halving.
    std::vector<size_t> parents(triangles.size());
    std::iota(parents.begin(), parents.end(), 0);
    const auto rootOf = [&](size_t i) {
        for (; parents[i] != i; i = parents[i])
            parents[i] = parents[parents[i]];
        return i;
    };
    size_t count = triangles.size();
    for (size_t i = 1; i < edges.size(); ++i) {
        const size_t first = rootOf(edges[i - 1].second), second = rootOf(edges[i].second);
        if (edges[i].first != edges[i - 1].first || first == second)
            continue;
        parents[second] = first;
        --count;
    }
    return count;
}

} // namespace gasket

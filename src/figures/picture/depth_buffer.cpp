#include "figures/picture/depth_buffer.h"

#include "figures/picture/slab.h"
namespace gasket {
namespace {

DepthBuffer::Sample packedInk(Colour colour) {
    const glm::uvec3 bytes = glm::clamp(colour, 0.0F, 1.0F) * 255.0F + 0.5F;
    return bytes.r | bytes.g << 8U | bytes.b << 16U | 0xFF000000U;
}

} // namespace

std::optional<Point3> DepthBuffer::pointAt(glm::ivec2 sample) const {
    const auto nearness = static_cast<uint32_t>(samples_[sample.y * size_.width + sample.x] >> 32U);
    if (nearness == 0)
        return std::nullopt;
    return lens_.unproject(
        {(Point(sample) + 0.5 + origin_) / fineness_, nearness / stepsPerDepth_ + farDepth_});
}

bool DepthBuffer::mayShow(const Box3& box) const {
    const auto [low, high] = around(box);
    const Sample nearest = static_cast<Sample>(1 + project({0, 0, std::min(box.high.z, lens_.nearest)}).z)
                           << 32U;
    for (int y = low.y; y < high.y; ++y)
        for (const Sample sample : std::span(samples_).subspan(y * size_.width + low.x, high.x - low.x))
            if (sample < nearest)
                return true;
    return false;
}

void DepthBuffer::put(int x, int y, double nearness, Sample ink) {
    Sample& sample = samples_[y * size_.width + x];
    sample = std::max(sample, static_cast<Sample>(static_cast<uint32_t>(nearness) + 1) << 32U | ink);
}

void DepthBuffer::addVoxels(const Affine3& cube, const Voxels& voxels, Colour colour) {
    // The cube is small, so the perspective is as good as affine across it.
    const Point3 middle = cube(Point3(0.5)), centre = project(middle);
    glm::dmat3 steps;
    for (int axis = 0; axis < 3; ++axis)
        steps[axis] = project(middle + columnOf(cube, axis) / double(voxels.across)) - centre;
    // The way to the eye, in the grid's own axes, is the way that no step is seen to go.
    const glm::dmat3 rows = glm::transpose(steps);
    const Point3 along = glm::cross(rows[0], rows[1]), toEye = glm::dot(along, rows[2]) < 0 ? -along : along;
    const bool isCut = centre.z + voxels.across * glm::length(rows[2]) > nearnessSteps;
    const auto& cells =
        isCut ? voxels.all : voxels.facing[int{toEye.x > 0} | int{toEye.y > 0} << 1 | int{toEye.z > 0} << 2];

    // A cell's place is the sum of one entry from each axis's table, in fixed point. Unsigned sums wrap, so
    // one comparison rejects what is out of range on either side.
    constexpr unsigned fractionBits = 12;
    const Point3 unit(1U << fractionBits, 1U << fractionBits, 1);
    std::array<std::array<glm::uvec4, Voxels::mostAcross>, 3> tables;
    for (int axis = 0; axis < 3; ++axis)
        for (int i = 0; i < voxels.across; ++i)
            tables[axis][i] = glm::uvec4(
                glm::i64vec3(unit * (centre / 3.0 + steps[axis] * (i + 0.5 - voxels.across / 2.0))), 0);
    const auto width = static_cast<unsigned>(size_.width), height = static_cast<unsigned>(size_.height);
    const Sample ink = packedInk(colour) | Sample{1} << 32U;
    Sample* const samples = samples_.data();
    for (const glm::u8vec3 cell : cells) {
        const glm::uvec4 at = tables[0][cell.x] + tables[1][cell.y] + tables[2][cell.z];
        if (const unsigned x = at.x >> fractionBits, y = at.y >> fractionBits;
            x < width && y < height && at.z < unsigned(nearnessSteps))
            samples[y * width + x] = std::max(samples[y * width + x], (Sample{at.z} << 32U) + ink);
    }
}

void DepthBuffer::addConvex(std::span<const glm::dvec4> planes, const Box3& bound, Colour colour) {
    // Seen through the lens, each plane gives a nearness at every sample, which limits the shape before or
    // behind.
    std::vector<Point3> fronts, backs;
    fronts.reserve(planes.size());
    backs.reserve(planes.size());
    for (const glm::dvec4& plane : planes) {
        const double facing = plane.z + plane.w * lens_.convergence;
        const double scale =
            -stepsPerDepth_ /
            std::copysign(std::max(std::abs(facing), 1e-12 * glm::length(Point3(plane))), facing);
        const double atOrigin = glm::dot(Point(plane), (origin_ + 0.5) / fineness_ - lens_.middle) + plane.w;
        (scale > 0 ? fronts : backs)
            .emplace_back(Point(plane) * (scale / fineness_), scale * atOrigin - farDepth_ * stepsPerDepth_);
    }
    const auto [low, high] = around(bound);
    const Sample ink = packedInk(colour);
    for (int y = low.y; y < high.y; ++y)
        for (int x = low.x; x < high.x; ++x) {
            double front = nearnessSteps, back = 0;
            for (const Point3& plane : fronts)
                front = std::min(front, plane.x * x + plane.y * y + plane.z);
            for (const Point3& plane : backs)
                back = std::max(back, plane.x * x + plane.y * y + plane.z);
            if (front >= back)
                put(x, y, front, ink);
        }
}

void DepthBuffer::addRod(Point3 from, Point3 to, double radius, Colour colour) {
    constexpr double longest = 16; // pixels, over which its width hardly changes
    forEachPartOfRod(*this, from, to, radius, longest,
                     [&](Point3 start, Point3 end) { addShortRod(start, end, radius, colour); });
}

void DepthBuffer::addTriangle(const Triangle& corners, Colour colour) {
    const Box3 bound = boundOf(corners).grown(1);
    if (!mayShow(bound))
        return;
    if (const std::optional<Slab> planes = slabOf(corners))
        addConvex(*planes, bound, colour);
}

void DepthBuffer::addShortRod(Point3 from, Point3 to, double radius, Colour colour) {
    const Point3 start = project(from), side = project(to) - start;
    constexpr double thinnest = 0.6; // samples, as in ray.glsl; any less would leave gaps along a diagonal
    const double gain = lens_.gain((from.z + to.z) / 2);
    const double reach = std::max(thinnest, radius * gain * fineness_);
    const double stepsPerSample = stepsPerDepth_ * gain / fineness_,
                 length2 = std::max(1e-12, glm::dot(Point(side), Point(side)));
    // Where it leans towards the eye, the nearest point of its skin is further along than the nearest of its
    // axis.
    const double lean =
        side.z / stepsPerSample / std::sqrt(length2 * (length2 + std::pow(side.z / stepsPerSample, 2)));
    const auto [low, high] =
        clipped(Box{glm::min(start, start + side), glm::max(start, start + side)}.grown(reach));
    const Sample ink = packedInk(colour);
    for (int y = low.y; y < high.y; ++y)
        for (int x = low.x; x < high.x; ++x) {
            const Point gap = Point(x, y) + 0.5 - Point(start);
            const double across2 = std::pow(cross(gap, side), 2) / length2;
            const double share = std::clamp(glm::dot(gap, Point(side)) / length2 +
                                                lean * std::sqrt(std::max(0.0, reach * reach - across2)),
                                            0.0, 1.0);
            const double height2 =
                reach * reach - glm::dot(gap - share * Point(side), gap - share * Point(side));
            if (height2 < 0)
                continue;
            const double middle = start.z + share * side.z, height = std::sqrt(height2) * stepsPerSample;
            if (middle + height >= 0 && middle - height <= nearnessSteps)
                put(x, y, std::min(middle + height, nearnessSteps), ink);
        }
}

} // namespace gasket

#include "figures/picture/sample_grid.h"

namespace gasket {

SampleGrid::SampleGrid(const Lens& lens, double fineness, glm::ivec2 origin, Size size)
    : lens_(lens), fineness_(fineness), farDepth_(lens.farthest * lens.gain(lens.farthest)),
      stepsPerDepth_(nearnessSteps / (lens.nearest * lens.gain(lens.nearest) - farDepth_)), origin_(origin),
      size_(size), frustum_(lens.frustumOf({origin_ / fineness, (origin_ + size.box().high) / fineness})) {}

SampleGrid::Rectangle SampleGrid::clipped(const Box& box) const {
    return {glm::clamp(box.low, Point(0), size_.box().high),
            glm::clamp(box.high + 1.0, Point(0), size_.box().high)};
}

SampleGrid::Rectangle SampleGrid::around(const Box3& box) const {
    if (box.low.z > lens_.nearest || box.high.z < lens_.farthest)
        return {};
    Box seen;
    for (const double z : {std::max(box.low.z, lens_.farthest), std::min(box.high.z, lens_.nearest)}) {
        seen.add(project({Point(box.low), z}));
        seen.add(project({Point(box.high), z}));
    }
    return clipped(seen);
}

double SampleGrid::widthOf(const Affine3& cube) const {
    const auto square = [&](int axis) { return glm::dot(columnOf(cube, axis), columnOf(cube, axis)); };
    return std::sqrt(std::max({square(0), square(1), square(2)})) * fineness_ *
           lens_.gain(std::min(cube(Point3(0.5)).z, lens_.nearest));
}

} // namespace gasket

#include "scene/world_box.h"

#include "base/error.h"

namespace gasket {

void checkWorldBox(const std::vector<Number>& box) {
    if (box.empty())
        return;
    if (box.size() != 4)
        refuse("has {} numbers; a box is [x0, y0, x1, y1]", box.size());
    if (const Point size = boxOf(box).size(); std::min(size.x, size.y) <= 0)
        refuse("a box is [x0, y0, x1, y1], from its bottom left to its top right, so x1 must be above x0 and "
               "y1 above y0");
}

ExactAffine ontoWorldBox(const std::vector<Number>& box, Bits bits) {
    const std::vector<Real> sides = mapped(box, [&](const Number& side) { return side.real(bits); });
    return {sides[2] - sides[0], Real(0, bits), Real(0, bits), sides[3] - sides[1], sides[0], sides[1]};
}

Box boxOf(const std::vector<Number>& box) {
    return {{box[0].value(), box[1].value()}, {box[2].value(), box[3].value()}};
}

std::vector<Number> worldBoxOf(const Box& box) {
    return mapped(std::array{box.low.x, box.low.y, box.high.x, box.high.y},
                  [](double side) { return rounded(side, 6); });
}

} // namespace gasket

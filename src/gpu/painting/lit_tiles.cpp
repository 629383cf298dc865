#include "gpu/painting/lit_tiles.h"

#include "math/polygon.h"

#include <algorithm>

namespace gasket {
namespace {

/// A span is one rectangle however long it is, so only the height adds to their number. A tile is whole
/// blocks of a VideoTarget.
constexpr Point tile(16, 32);

/// The box round that part of the polygon which lies between two heights.
Box sliceOf(std::span<const Point> polygon, double bottom, double top) {
    Box slice;
    for (size_t i = 0; i < polygon.size(); ++i) {
        const Point from = polygon[i], to = polygon[(i + 1) % polygon.size()];
        if (std::max(from.y, to.y) < bottom || std::min(from.y, to.y) > top)
            continue;
        for (const Point end : {from, to}) {
            const double y = std::clamp(end.y, bottom, top);
            slice.add(y == end.y ? end : glm::mix(from, to, (y - from.y) / (to.y - from.y)));
        }
    }
    return slice;
}

/// The first tile that the stretch meets and the one past its last, of `count` of this side.
std::pair<int, int> tilesBetween(double low, double high, double side, int count) {
    const auto held = [&](double index) { return static_cast<int>(glm::clamp<double>(index, 0, count)); };
    if (!(low <= high))
        return {0, 0};
    return {held(std::floor(low / side)), held(std::floor(high / side) + 1)};
}

} // namespace

LitTiles::LitTiles(Size picture, Point corner)
    : picture_(picture), tiles_{static_cast<int>(std::ceil(picture.width / tile.x)),
                                static_cast<int>(std::ceil(picture.height / tile.y))},
      corner_(corner), isLit_(tiles_.area()) {}

void LitTiles::add(std::span<const Point> convexPolygon) {
    const Box bound = boundOf(convexPolygon);
    const auto [firstRow, endRow] =
        tilesBetween(bound.low.y - corner_.y, bound.high.y - corner_.y, tile.y, tiles_.height);
    for (int row = firstRow; row < endRow; ++row) {
        const Box slice = sliceOf(convexPolygon, corner_.y + row * tile.y, corner_.y + (row + 1) * tile.y);
        const auto [first, end] =
            tilesBetween(slice.low.x - corner_.x, slice.high.x - corner_.x, tile.x, tiles_.width);
        std::fill_n(isLit_.begin() + ptrdiff_t{row} * tiles_.width + first, end - first, true);
    }
}

double LitTiles::litShare() const {
    return static_cast<double>(std::ranges::count(isLit_, true)) / static_cast<double>(isLit_.size());
}

std::vector<Box> LitTiles::spans(bool areLit) const {
    std::vector<Box> spans;
    for (int row = 0; row < tiles_.height; ++row) {
        const auto left = isLit_.begin() + ptrdiff_t{row} * tiles_.width, right = left + tiles_.width;
        for (auto first = std::find(left, right, areLit); first != right;) {
            const auto end = std::find(first, right, !areLit);
            spans.push_back({tile * Point(first - left, row),
                             glm::min(tile * Point(end - left, row + 1), picture_.box().high)});
            first = std::find(end, right, areLit);
        }
    }
    return spans;
}

} // namespace gasket

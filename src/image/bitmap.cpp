#include "image/bitmap.h"

#include <algorithm>

namespace gasket {
namespace {

Size reducedSize(Size whole, int longest) {
    const int factor = reductionFor(whole, longest);
    return {(whole.width + factor - 1) / factor, (whole.height + factor - 1) / factor};
}

/// Which of `fewer` cells holds one of `more`.
int cellOf(int index, int more, int fewer) {
    return static_cast<int>(int64_t{index} * fewer / more);
}

} // namespace

int reductionFor(Size size, int longest) {
    return (std::max(size.width, size.height) + longest - 1) / longest;
}

Reducer::Reducer(Size whole, int longest)
    : whole_(whole), result_{reducedSize(whole, longest)}, sums_(result_.size.width),
      counts_(result_.size.width) {}

void Reducer::add(std::span<const glm::u8vec4> row) {
    const auto [width, height] = result_.size;
    const int y = cellOf(rows_, whole_.height, height);
    ++rows_;
    if (whole_ == result_.size)
        return void(std::ranges::copy(row, &result_.at(0, height - 1 - y)));
    for (int x = 0; x < whole_.width; ++x) {
        const int cell = cellOf(x, whole_.width, width);
        sums_[cell] += row[x];
        ++counts_[cell];
    }
    if (cellOf(rows_, whole_.height, height) == y)
        return;
    for (int x = 0; x < width; ++x)
        result_.at(x, height - 1 - y) = (sums_[x] + counts_[x] / 2) / counts_[x];
    std::ranges::fill(sums_, glm::uvec4(0));
    std::ranges::fill(counts_, 0);
}

Bitmap reduced(const Bitmap& bitmap, int longest) {
    const auto [width, height] = bitmap.size;
    Reducer reducer(bitmap.size, longest);
    for (int y = height - 1; y >= 0; --y)
        reducer.add(std::span(bitmap.pixels).subspan(static_cast<size_t>(y) * width, width));
    return reducer.finish();
}

Bitmap upright(Bitmap bitmap, int orientation) {
    if (orientation < 2 || orientation > 8)
        return bitmap;
    // The stored picture is mirrored, and then perhaps its rows become columns, counting from the top left.
    const bool mirrorsX = orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
    const bool mirrorsY = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    const bool swaps = orientation > 4;
    const auto [width, height] = bitmap.size;
    Bitmap result{swaps ? Size{height, width} : bitmap.size};
    for (int row = 0; row < height; ++row)
        for (int column = 0; column < width; ++column) {
            const glm::ivec2 mirrored(mirrorsX ? width - 1 - column : column,
                                      mirrorsY ? height - 1 - row : row);
            const glm::ivec2 to = swaps ? glm::ivec2(mirrored.y, mirrored.x) : mirrored;
            result.at(to.x, result.size.height - 1 - to.y) = bitmap.at(column, height - 1 - row);
        }
    return result;
}

} // namespace gasket

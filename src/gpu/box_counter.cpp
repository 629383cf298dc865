#include "gpu/box_counter.h"

#include "compose/keys.h"
#include "gpu/renderer.h"

namespace gasket {
namespace {

/// The smallest boxes are then 2 pixels across, clear of how single ones are drawn.
constexpr int countedSide = 2048;

/// A box's first or last row or column of pixels.
struct BoxSide {
    size_t first, step, length;

    size_t countIn(const std::vector<bool>& touched) const {
        size_t count = 0;
        for (size_t i = 0; i < length; ++i)
            count += touched[first + i * step] ? 1 : 0;
        return count;
    }

    void clearIn(std::vector<bool>& touched) const {
        for (size_t i = 0; i < length; ++i)
            touched[first + i * step] = false;
    }
};

/// Where the figure runs along a box's whole side, as round the carpet's holes, rounding spills a few points
/// over it.
BoxCount withoutSpills(const BoxCount& pixels, int across) {
    BoxCount cleaned = pixels;
    const auto clean = [&](const BoxSide& side, const BoxSide& facing) {
        if (4 * facing.countIn(pixels.touched) > 3 * facing.length &&
            4 * side.countIn(pixels.touched) < side.length)
            side.clearIn(cleaned.touched);
    };
    const size_t width = pixels.across, each = width / across;
    for (const auto& [along, over] : {std::pair<size_t, size_t>{1, width}, {width, 1}})
        for (size_t line = each; line < width; line += each)
            for (size_t start = 0; start < width; start += each) {
                const BoxSide after{line * over + start * along, along, each};
                const BoxSide before{after.first - over, along, each};
                clean(after, before);
                clean(before, after);
            }
    return cleaned;
}

BoxCount coarser(const BoxCount& fine, int across) {
    BoxCount boxes{.square = fine.square,
                   .across = across,
                   .touched = std::vector<bool>(static_cast<size_t>(across) * across)};
    const size_t side = fine.across, each = fine.across / across;
    for (size_t y = 0; y < side; ++y)
        for (size_t x = 0; x < side; ++x)
            if (fine.touched[y * side + x])
                boxes.touched[y / each * across + x / each] = true;
    boxes.count = static_cast<int>(std::count(boxes.touched.begin(), boxes.touched.end(), true));
    return boxes;
}

} // namespace

BoxCounter::BoxCounter() = default;
BoxCounter::~BoxCounter() = default;

BoxCount BoxCounter::pixelsOf(Scene figure, int side) {
    if (!renderer_)
        renderer_ = std::make_unique<Renderer>();
    const Box bound = renderer_->figures().figureFor(figure).bound(figure);
    const double span = std::max({bound.size().x, bound.size().y, 1e-9});
    BoxCount pixels{.square = {bound.low, bound.low + span}, .across = side};
    figure.view = framingOf({exact(pixels.square.centre(), 64), span});
    constexpr double samples = 12; // a box is missed only if all of its pixels are
    renderer_->render({figure}, {.size = {side, side}, .samples = samples});
    const std::vector<uint8_t> colours = readPixels({side, side});
    for (size_t i = 0; i < colours.size(); i += 4)
        pixels.touched.push_back(colours[i] != 0);
    return pixels;
}

const BoxCount& BoxCounter::operator()(const Scene& scene, int across) {
    Scene figure = without(Trait::Camera | Trait::Sampling | Trait::Slide, withoutKeyframes(scene));
    figure.panes.clear();
    figure.look = {.plain = true};
    auto known = std::ranges::find(counted_, figure, &Counted::figure);
    if (known == counted_.end()) {
        if (counted_.size() > limits::panes)
            counted_.erase(counted_.begin());
        known = counted_.insert(counted_.end(), {figure});
    }

    std::map<int, BoxCount>& counts = known->counts;
    const int side = countedSide / across * across; // so that no pixel lies in two boxes
    if (!counts.contains(side))
        counts[side] = pixelsOf(figure, side);
    if (!counts.contains(across))
        counts[across] = coarser(withoutSpills(counts[side], across), across);
    return counts[across];
}

} // namespace gasket

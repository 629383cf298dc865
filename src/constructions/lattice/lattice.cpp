#include "constructions/lattice/lattice.h"

#include "base/error.h"
#include "base/text.h"

#include <algorithm>
#include <bit>

namespace gasket {
namespace {

/// Rows thinner than this many pixels are gathered into blocks.
constexpr double thinnestRow = 0.7;

double heightOf(CellLayout arrangement) {
    return arrangement == CellLayout::Triangle ? std::sqrt(0.75) : 1;
}

Integer power(int base, long exponent) {
    Integer result;
    mpz_ui_pow_ui(result.get_mpz_t(), base, exponent);
    return result;
}

/// From world coordinates to (column, row).
ExactAffine toCells(CellLayout arrangement, double columnShift, const Real& rows) {
    if (arrangement == CellLayout::Square)
        return {rows, 0, 0, -rows, columnShift, rows};
    return {2 * rows, 0, 0, -rows / mpfr::sqrt(Real(0.75, rows.get_prec())), columnShift - rows, rows};
}

/// When one cell dwarfs the view, floats could not place its edge. A smaller one with the same edge can stand
/// in.
void shrinkOversizedCells(ExactAffine& fromPixels, Point centre, double log2Excess) {
    const Real factor = exp2Of(log2Excess);
    const ExactPoint at = fromPixels(exact(centre, 64));
    const auto standIn = [&](const Real& place) {
        return mpfr::round(place) + std::clamp((place - mpfr::round(place)) * factor, Real(-0.5), Real(0.5));
    };
    fromPixels = {
        fromPixels.a * factor, fromPixels.b * factor, fromPixels.c * factor, fromPixels.d * factor, 0, 0};
    const ExactPoint drift = fromPixels(exact(centre, 64));
    fromPixels.e = standIn(at.x) - drift.x;
    fromPixels.f = standIn(at.y) - drift.y;
}

/// Flattened, so that the compiler sees the zero and clears the memory at once, and not a cell at a time.
[[gnu::flatten]] std::vector<glm::u8vec4> emptyCells(size_t count) {
    std::vector cells(count, glm::u8vec4(0));
    return cells;
}

} // namespace

std::optional<Integer> RowRules::fixedBy(const Scene& scene) const {
    if (scene.rows)
        return scene.rows->whole();
    return scene.depth ? std::optional(power(factor, *scene.depth)) : std::nullopt;
}

void RowRules::check(const Scene& scene) const {
    const std::optional<Integer> rows = at("rows", [&] { return fixedBy(scene); });
    if (!rows)
        return;
    const std::string asked = scene.rows ? "rows: " + quote(scene.rows->text())
                                         : fmt::format("depth: {}^{} rows", factor, scene.depth.value_or(0));
    if (*rows < 1)
        refuse("{} is too few; there must be at least 1", asked);
    if (*rows > Integer(1) << limits::rowBits)
        refuse("{} is past the limit of 2^{} rows", asked, limits::rowBits);
    if (limit && *rows > *limit)
        refuse("{} is past the limit of {} rows{}", asked, grouped(*limit), limitReason);
}

glm::u8vec4 Lattice::cellOf(Colour colour, float share) {
    return glm::vec4(colour, 1) * (255 * share) + 0.5F;
}

Colour Lattice::liveColour(const Look& look) {
    return look.colouring == Colouring::Density ? partColours(look, 1)[0] : inkOf(look);
}

Picture Lattice::draw(const Scene& scene, const View& view, Purpose purpose) {
    Picture picture;
    const int factor = rowRules_.factor;
    std::optional<Integer> rows = rowRules_.fixedBy(scene);
    if (!rows && rowRules_.limit)
        rows = arrangement_.defaultRows;
    float fade = 0;
    if (!rows) {
        const double tallestRow = scene.look.plain ? 1.4 : std::min(3.0 * factor, 40.0);
        const double level =
            (view.log2Scale() + std::log2(heightOf(arrangement_.cells) / tallestRow)) / std::log2(factor);
        const double depth = std::max(0.0, std::ceil(level));
        rows = power(factor, static_cast<long>(depth));
        fade = fadeAt(level + 1 - depth, purpose);
    }
    addGrid(scene, view, *rows, 1 - fade, picture);
    if (fade > 0)
        addGrid(scene, view, *rows * factor, fade, picture);

    const double log2Rows = log2Of(realOf(*rows, 64));
    constexpr double log2FewRows = 2;
    if (rowRules_.limit && log2Rows + log2Of(view.camera.span) < log2FewRows)
        picture.notice =
            fmt::format("The figure has {}, so a closer view has nothing new. They are worked out one "
                        "by one, and can be set to at most {}{}.",
                        counted(rows->get_si(), "row"), grouped(*rowRules_.limit), rowRules_.limitReason);
    picture.depth = static_cast<int>(std::lround(log2Rows / std::log2(factor)));
    picture.facts = {{"Rows", magnitudeText(log2Rows * std::log10(2.0))}};
    return picture;
}

void Lattice::addGrid(const Scene& scene, const View& view, const Integer& rows, float weight,
                      Picture& picture) {
    const Bits bits = view.camera.bits() + 64;
    Real count = realOf(rows, bits);
    // The height of a row, in pixels.
    double log2Height = view.log2Scale() + std::log2(heightOf(arrangement_.cells)) - log2Of(count);

    // A self-similar figure's blocks of p^k by p^k cells make the same pattern as its cells do.
    bool gathered = false;
    if (const double excess = std::log2(thinnestRow) - log2Height; excess > 0 && !rowRules_.limit) {
        const double log2Factor = std::log2(rowRules_.factor);
        const auto levels = static_cast<long>(std::floor((excess + 1) / log2Factor));
        count = count / realOf(power(rowRules_.factor, levels), bits);
        log2Height += static_cast<double>(levels) * log2Factor;
        gathered = levels > 0;
    }
    const double needed = std::min(std::ceil(thinnestRow / std::exp2(log2Height)), 65536.0);
    const auto stride = static_cast<int>(std::bit_ceil(static_cast<unsigned>(std::max(1.0, needed))));

    ExactAffine fromPixels =
        toCells(arrangement_.cells, arrangement_.columnShift, count) * view.toPixels().inverse();
    if (const double excess = log2Height - std::log2(32 * view.size.box().radius()); excess > 0)
        shrinkOversizedCells(fromPixels, view.size.box().centre(), excess);

    // The blocks in view, with one to spare on each side for smoothing.
    const std::vector<ExactPoint> seen =
        mapped(view.clip.corners(), [&](Point corner) { return fromPixels(exact(corner, 64)); });
    const auto [left, right] = std::ranges::minmax(seen, {}, &ExactPoint::x);
    const auto [top, bottom] = std::ranges::minmax(seen, {}, &ExactPoint::y);
    const Integer rowsDrawn = -floorOf(-count * scene.replay / stride);
    const Integer firstRow = std::max<Integer>(floorOf(top.y / stride) - 1, 0);
    const Integer endRow = std::min<Integer>(floorOf(bottom.y / stride) + 2, rowsDrawn);
    constexpr int reach = 8000; // blocks to each side of the centre, within any driver's texture size
    const Integer middle = floorOf((left.x + right.x) / (2 * stride));
    const Integer firstColumn = std::max<Integer>(floorOf(left.x / stride) - 2, middle - reach);
    const Integer endColumn = std::min<Integer>(floorOf(right.x / stride) + 3, middle + reach);
    if (endRow <= firstRow)
        return;

    const Window window{firstRow * stride, firstColumn * stride,
                        static_cast<int>(Integer(endRow - firstRow).get_si()),
                        static_cast<int>(Integer(endColumn - firstColumn).get_si()), stride};
    fromPixels.e = fromPixels.e - realOf(window.firstColumn, bits);
    fromPixels.f = fromPixels.f - realOf(window.firstRow, bits);
    const Affine toPixels = approximate(fromPixels.inverse()) * Affine{1.0 * stride, 0, 0, 1.0 * stride};
    CellGrid& grid = picture.geometry().grids.emplace_back();
    grid = {window.columns, window.rows, emptyCells(static_cast<size_t>(window.rows) * window.columns),
            toPixels, weight};
    fill(scene, window, grid);
    if (!gathered && stride == 1 && !scene.look.plain)
        decorate(scene, view, window, picture);
}

} // namespace gasket

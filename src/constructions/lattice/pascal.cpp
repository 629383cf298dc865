// Pascal's triangle: each entry is the sum of the two above it. Those that the modulus divides stay empty.
//
// The lattice's columns are half an entry wide, since each row is set half an entry out from the last:
// entry k of row r takes columns 2k - r and 2k - r + 1.
#include "constructions/lattice/pascal.h"
#include "constructions/lattice/binomials.h"
#include "constructions/lattice/lattice.h"
#include "scene/limits.h"

#include <fmt/format.h>

#include <algorithm>

namespace gasket {

const Parameter modulusKey = declare({"pascal.modulus", "Modulus", "Entries that it divides are left empty."},
                                     GASKET_OWN(Pascal, modulus), {.range = {2, limits::modulus, 2, 32}});

bool isPrime(int number) {
    for (int divisor = 2; divisor * divisor <= number; ++divisor)
        if (number % divisor == 0)
            return false;
    return number > 1;
}

namespace {

const Parameter numbersKey = declare(
    {"pascal.numbers", "Numbers", "Write the entries in their cells, or else the remainders, if they fit."},
    GASKET_OWN(Pascal, numbers));

RowRules rowRulesOf(int modulus) {
    return isPrime(modulus) ? RowRules{modulus}
                            : RowRules{2, limits::compositeRows, " for a modulus that is not prime"};
}

/// The triangle modulo p is p(p + 1)/2 copies of itself, each p times smaller.
System systemFor(int prime) {
    System system;
    const Number scale(fmt::format("1/{}", prime));
    for (int row = 0; row < prime; ++row)
        for (int k = 0; k <= row; ++k) {
            const Number x(fmt::format("{}/{}", prime - 1 - row + 2 * k, 2 * prime));
            const Number y(fmt::format("{}*sqrt(3)/{}", prime - 1 - row, 2 * prime));
            system.maps.push_back(
                {.coefficients = {scale, Number(), Number(), scale, x, y}, .weight = Number(1)});
        }
    return system;
}

class PascalsTriangle : public Lattice {
public:
    static auto inputsOf(const Scene& scene) { return std::tie(scene.of<Pascal>().modulus); }

    explicit PascalsTriangle(int modulus)
        : Lattice({CellLayout::Triangle, 1, 128}, rowRulesOf(modulus)), modulus_(modulus), rows_(modulus) {
        if (isPrime(modulus))
            lucas_.emplace(modulus);
    }

    Box bound(const Scene& /*scene*/) override { return {{0, 0}, {1, std::sqrt(0.75)}}; }

    SelfSimilar* copies() override {
        if (Lattice::copies() == nullptr && lucas_ && modulus_ * (modulus_ + 1) / 2 <= limits::maps)
            repeatsAs(systemFor(modulus_));
        return Lattice::copies();
    }

    /// A power of a prime has that prime's, and any other modulus the largest of its primes'.
    std::optional<double> dimension() override {
        int prime = modulus_;
        while (modulus_ % prime != 0 || !isPrime(prime))
            --prime;
        return std::log(prime * (prime + 1) / 2.0) / std::log(prime);
    }

private:
    /// Makes `remainder` count from the window's corner.
    void centreOn(const Window& window) {
        const Integer sum = window.firstColumn + window.firstRow;
        const Integer entry = sum >> 1U;
        parity_ = mpz_odd_p(sum.get_mpz_t()) ? 1 : 0;
        if (lucas_)
            lucas_->centreOn(window.firstRow, entry, long{window.rows + window.columns + 1} * window.stride);
        constexpr long distant = 1L << 30U; // past any row that is summed, or whose numbers are written
        firstRow_ = std::min<Integer>(window.firstRow, distant).get_si();
        firstEntry_ = std::clamp<Integer>(entry, -distant, distant).get_si();
    }

    long entryAt(long down, long column) const { return (column + down + parity_) / 2; }

    int remainder(long down, long across) {
        if (lucas_)
            return lucas_->at(down, across);
        const long k = firstEntry_ + across;
        if (k < 0 || k > firstRow_ + down)
            return 0;
        if (std::ssize(row_) != firstRow_ + down + 1)
            row_ = rows_.row(firstRow_ + down);
        return row_[k];
    }

    std::vector<Colour> remainderColours(const Look& look) const {
        std::vector<Colour> colours =
            modulus_ == 2 ? std::vector{liveColour(look)} : partColours(look, modulus_ - 1);
        colours.insert(colours.begin(), Colour(0));
        return colours;
    }

    void fill(const Scene& scene, const Window& window, CellGrid& grid) override {
        centreOn(window);
        const std::vector<Colour> colours = remainderColours(scene.look);
        if (window.stride > 1)
            fillBlocks(colours, window, grid);
        else
            fillEntries(colours, window, grid);
    }

    [[gnu::flatten]] void fillEntries(const std::vector<Colour>& colours, const Window& window,
                                      CellGrid& grid) {
        std::vector<glm::u8vec4> cells(colours.size());
        for (size_t i = 1; i < cells.size(); ++i)
            cells[i] = cellOf(colours[i]);
        for (long down = 0; down < window.rows; ++down) {
            const std::span row = std::span(grid.cells).subspan(down * window.columns, window.columns);
            // An entry takes two columns, of which the window's sides may cut off one.
            long across = entryAt(down, 0);
            for (long column = -((down + parity_) % 2); column < window.columns; column += 2, ++across)
                if (const int value = remainder(down, across); value != 0)
                    for (const long half : {std::max(column, 0L), std::min(column + 1, window.columns - 1L)})
                        row[half] = cells[value];
        }
    }

    /// Each block takes the mean of a few entries. One is from its last row, which is fullest when the
    /// modulus is even, so that a block with any life in it shows.
    void fillBlocks(const std::vector<Colour>& colours, const Window& window, CellGrid& grid) {
        const long stride = window.stride;
        std::vector<glm::vec4> sums(window.columns);
        for (long row = 0; row < window.rows; ++row) {
            std::ranges::fill(sums, glm::vec4(0));
            for (const long down : {row * stride + (stride - 1) / 3, row * stride + stride - 1})
                for (long column = 0; column < window.columns; ++column)
                    for (const long within : {0L, stride * 5 / 8})
                        if (const int value = remainder(down, entryAt(down, column * stride + within));
                            value != 0)
                            sums[column] += glm::vec4(colours[value], 1);
            for (long column = 0; column < window.columns; ++column)
                if (const glm::vec4 sum = sums[column]; sum.a > 0)
                    grid.cells[row * window.columns + column] =
                        cellOf(Colour(sum) / sum.a, 0.2F + 0.2F * sum.a);
        }
    }

    /// Large cells become separate tiles, the empty ones faintly drawn, with their numbers in them.
    void decorate(const Scene& scene, const View& view, const Window& window, Picture& picture) override {
        const CellGrid& grid = picture.geometry().grids.back();
        const double height = std::hypot(grid.toPixels.b, grid.toPixels.d);
        constexpr double smallest = 12;
        if (height < smallest || height > 8 * view.size.height)
            return;
        const double strength = std::min(1.0, height / smallest - 1);
        const double gap = 0.04 * strength;
        const std::vector<Colour> colours = remainderColours(scene.look);
        const Colour text = textColourOf(scene.look);
        // The widest number is in the middle of the last row, and has about 0.3 digits for each row.
        const double digits = std::max(1.0, 0.301 * static_cast<double>(firstRow_ + window.rows) - 1);
        const bool whole = height / (0.62 * digits) >= 9;
        for (long down = 0; down < window.rows; ++down)
            for (long across = entryAt(down, 0); across <= entryAt(down, window.columns - 1); ++across) {
                const Integer row = window.firstRow + down;
                const Integer k = ((window.firstColumn + window.firstRow) >> 1U) + across;
                if (k < 0 || k > row)
                    continue;
                const Point corner(2 * across - down - parity_, down);
                std::array<Point, 4> tile =
                    Box{corner + Point(2 * gap, gap), corner + Point(2 - 2 * gap, 1 - gap)}.corners();
                std::ranges::transform(tile, tile.begin(), grid.toPixels);
                const int value = remainder(down, across);
                const auto weight = static_cast<float>(value != 0 ? 1 : 0.09 * strength);
                picture.geometry().drawing.fill(
                    tile, {value != 0 ? colours[value] : text, weight * grid.weight}, view.clip.grown(2));
                if (!scene.of<Pascal>().numbers || height < 16 || grid.weight < 0.5F)
                    continue;
                Integer shown = value;
                if (whole)
                    mpz_bin_ui(shown.get_mpz_t(), row.get_mpz_t(), k.get_ui());
                const Colour onTile(lightness(colours[value]) > 0.45F ? 0.05F : 1.0F);
                picture.labels.push_back(
                    {shown.get_str(), grid.toPixels(corner + Point(1, 0.5)), 0.52 * height, height * 0.94,
                     value != 0 ? onTile : glm::mix(text, backgroundOf(scene.look), 0.35F)});
            }
        picture.geometry().grids.pop_back();
    }

    int modulus_;
    std::optional<Lucas> lucas_;
    PascalRows rows_;
    std::span<const uint16_t> row_;
    long firstRow_ = 0, firstEntry_ = 0, parity_ = 0;
};

} // namespace

extern const Construction pascalConstruction{
    .title = "Pascal's triangle",
    .explanation =
        "Each number is the sum of the two above it. Fill in the odd ones and the triangle appears; "
        "another modulus gives a relative.",
    .keys = {&modulusKey, &numbersKey},
    .needs = [](const Scene& scene) -> unsigned {
        return Need::Depth | Need::Rows | Need::Replay |
               (scene.of<Pascal>().modulus == 2 ? Need::OneColour : 0U);
    },
    .builder = builderOf<PascalsTriangle>(),
    .validate = [](const Scene& scene) { rowRulesOf(scene.of<Pascal>().modulus).check(scene); },
    .panel =
        [](Controls& controls) {
            controls.edit({&modulusKey, &keys::depth, &keys::rows, &keys::replay, &numbersKey});
        }};

} // namespace gasket

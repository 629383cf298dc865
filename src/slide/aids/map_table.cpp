// The maps' numbers, as a table beside the figure.

#include "base/text.h"
#include "figures/ifs/system.h"
#include "slide/aids.h"
#include "slide/columns.h"

namespace gasket {
namespace {

constexpr size_t mostTableRows = 12;

/// Three decimals at most, so that a number which is being dragged stays in its column.
std::string cellText(double value) {
    std::string text = fmt::format("{:.{}f}", std::abs(value),
                                   std::abs(value) < 10     ? 3
                                   : std::abs(value) < 1000 ? 1
                                                            : 0);
    while (contains(text, '.') && (text.ends_with('0') || text.ends_with('.')))
        text.pop_back();
    return value < 0 && text != "0" ? "\u2212" + text : text;
}

/// Each map's index, and its numbers in the order of a scene's row.
std::vector<std::pair<size_t, std::vector<double>>> tableRowsOf(const System& system) {
    std::vector<std::pair<size_t, std::vector<double>>> rows;
    if (system.isInSpace()) {
        for (const Map& map : spelledOutMaps(system))
            rows.emplace_back(rows.size(), mapped(map.coefficients, &Number::value));
        return rows;
    }
    for (const auto& [number, exactMap] : ownMapsOf(system, 64)) {
        const Affine map = approximate(exactMap);
        rows.push_back({number, {map.a, map.b, map.c, map.d, map.e, map.f}});
    }
    return rows;
}

} // namespace

void drawMapTable(const Stage& stage) {
    const System& system = stage.scene.system;
    const auto rows = tableRowsOf(system);
    const size_t shown = std::min(rows.size(), mostTableRows);
    const int columns = system.isInSpace() ? 12 : 6;
    // In heights of its text.
    constexpr double columnPitch = 3.4, rowPitch = 1.35, numberWidth = 1.4, padding = 0.5;
    const size_t lines = 1 + shown + (rows.size() > shown ? 1 : 0);
    const Point extent =
        Point(numberWidth + columnPitch * columns, rowPitch * static_cast<double>(lines)) + 2 * padding;
    // A plot takes the lower part of the same column.
    Box room = Columns(stage.scene, stage.size(), stage.room).words().grown(-0.5 * stage.unit);
    room.low.y = glm::mix(room.low.y, room.high.y, stage.scene.show.plot ? 0.66 : 0);
    const double height = std::min({stage.unit, room.size().x / extent.x, room.size().y / extent.y});
    const Box plate{room.centre() - height * extent / 2.0, room.centre() + height * extent / 2.0};
    stage.overlay.add(Plate{.box = plate, .rounding = 0.3 * height, .paint = {stage.shade(0.07F), 0.94F}});

    const auto write = [&](size_t line, int column, const std::string& text, Colour colour) {
        const Point place(padding + numberWidth + columnPitch * column - 0.3,
                          -padding - rowPitch * (static_cast<double>(line) + 0.5));
        stage.overlay.write(writingAt(Point(plate.low.x, plate.high.y) + height * place, {1, 0.5},
                                      paragraphOf(text), height, {colour}));
    };
    for (int column = 0; column < columns; ++column)
        write(0, column + 1, fmt::format("${}$", static_cast<char>('a' + column)), stage.shade(0.62F));
    for (size_t row = 0; row < shown; ++row) {
        const auto& [number, values] = rows[row];
        const Colour colour = stage.colourOf(number, system.targetCount());
        write(row + 1, 0, std::to_string(number + 1), stage.shade(0.62F));
        for (int column = 0; column < columns; ++column)
            write(row + 1, column + 1, cellText(values[column]), colour);
    }
    if (rows.size() > shown)
        write(shown + 1, columns, fmt::format("and {} more", rows.size() - shown), stage.shade(0.62F));
}

} // namespace gasket

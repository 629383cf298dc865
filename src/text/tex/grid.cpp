#include "text/tex/grid.h"

namespace gasket {
namespace {

/// Between two lines side by side: LaTeX's \doublerulesep.
constexpr double betweenLines = 0.2;

struct GridColumn {
    double left = 0, width = 0;
    double share = 0.5; ///< of a cell's spare room that goes on its left
};

struct GridColumns {
    std::vector<GridColumn> columns;
    std::vector<double> lines; ///< their left edges
    double width = 0;
};

/// `sides` is used over and over until every column has had its turn.
GridColumns columnsOf(std::u32string_view sides, const std::vector<double>& widths, double gap) {
    GridColumns grid;
    char32_t before = 0;
    for (size_t i = 0; grid.columns.size() < widths.size() || (i < sides.size() && sides[i] == '|'); ++i) {
        const char32_t side = sides[i % sides.size()];
        const bool isLine = side == '|', followsLine = before == '|';
        if (before != 0)
            grid.width += isLine && followsLine ? betweenLines : isLine || followsLine ? gap / 2 : gap;
        if (isLine)
            grid.lines.push_back(grid.width);
        else
            grid.columns.push_back({.left = grid.width,
                                    .width = widths[grid.columns.size()],
                                    .share = side == 'l'   ? 0
                                             : side == 'c' ? 0.5
                                                           : 1});
        grid.width += isLine ? ruleThickness : grid.columns.back().width;
        before = side;
    }
    return grid;
}

Block gridRowOf(const std::vector<Block>& cells, const GridColumns& grid, double size) {
    constexpr double strutAscent = 0.84, strutDescent = 0.36; // LaTeX's strut, for lines 1.2 ems apart
    Block row{.ascent = strutAscent * size, .descent = strutDescent * size};
    for (size_t i = 0; i < cells.size(); ++i) {
        const GridColumn& column = grid.columns[i];
        row.add(cells[i], {column.left + column.share * (column.width - cells[i].width), 0});
    }
    return row;
}

} // namespace

Block gridOf(const MathNode& matrix, double size, const std::function<Block(const MathNode&)>& setCell) {
    std::vector<std::vector<Block>> cells;
    std::vector<double> widths;
    for (const MathNode& row : matrix.parts) {
        std::vector<Block>& blocks = cells.emplace_back();
        widths.resize(std::max(widths.size(), row.parts.size()));
        for (const MathNode& cell : row.parts) {
            blocks.push_back(setCell(cell));
            widths[blocks.size() - 1] = std::max(widths[blocks.size() - 1], blocks.back().width);
        }
    }
    const GridColumns grid = columnsOf(matrix.text, widths, matrix.amount * size * size);

    constexpr double rowGap = 0.1;
    Block all{.width = grid.width};
    double depth = 0;
    for (size_t i = 0; i < cells.size(); ++i) {
        const bool isLine = matrix.parts[i].kind == MathNode::Kind::Line;
        const bool followsLine = i > 0 && matrix.parts[i - 1].kind == MathNode::Kind::Line;
        if (i > 0)
            depth += isLine && followsLine ? betweenLines : isLine ? 0 : rowGap * size;
        if (isLine) {
            all.addRule({{0, -depth - ruleThickness}, {grid.width, -depth}});
            depth += ruleThickness;
            continue;
        }
        const Block row = gridRowOf(cells[i], grid, size);
        all.add(row, {0, -depth - row.ascent});
        depth += row.height() + matrix.parts[i].amount;
    }
    for (const double left : grid.lines)
        all.addRule({{left, ruleThickness / 2 - all.descent}, {left + ruleThickness, 0}});
    return all;
}

} // namespace gasket

#include "formats/pasted/table_text.h"

#include "base/error.h"
#include "base/text.h"
#include "formats/pasted/comments.h"
#include "formats/pasted/equations.h"
#include "formats/pasted/values.h"

#include <algorithm>
#include <utility>

namespace gasket {
namespace {

using Cells = std::vector<std::string>;

/// Accountants write a negative number in brackets.
bool isInBrackets(std::string_view cell) {
    return cell.size() > 2 && cell.front() == '(' && cell.back() == ')' && isDigit(cell[cell.size() - 2]) &&
           cell[1] != '-' && cell.find_first_not_of("0123456789.,", 1) == cell.size() - 1;
}

std::optional<Number> numberInCell(std::string cell) {
    if (std::ranges::none_of(cell, isDigit) && cell != "pi")
        return std::nullopt;
    if (isInBrackets(cell))
        cell = "-" + cell.substr(1, cell.size() - 2);
    for (const auto& [sign, plain] : {std::pair{"\u00B0", ""}, {"$", ""}, {",", "."}})
        cell = replaced(cell, sign, plain);
    return numberIn(cell);
}

bool isNumeric(const std::string& cell) {
    return numberInCell(cell).has_value();
}

/// A line's cells, without their quotes. A separator in quotes is text.
Cells cellsOf(std::string_view line, std::string_view separators) {
    Cells cells(1);
    bool isQuoted = false;
    for (const char c : line)
        if (c == '"')
            isQuoted = !isQuoted;
        else if (!isQuoted && contains(separators, c))
            cells.emplace_back();
        else
            cells.back() += c;
    for (std::string& cell : cells)
        cell = trimmed(std::string(cell));
    if (separators.size() > 1)
        std::erase(cells, "");
    return cells;
}

/// The characters that separate the table's cells. Where a bar, a tab or a semicolon does, a comma is a
/// decimal comma.
std::string_view separatorsOf(const std::vector<std::string_view>& lines) {
    const auto splits = [&](char separator) {
        return std::ranges::any_of(lines, [&](std::string_view line) {
            return std::ranges::count_if(cellsOf(line, {&separator, 1}), isNumeric) > 1;
        });
    };
    for (const std::string_view separator : {"|", "\t", ";"})
        if (splits(separator[0]))
            return separator;
    // A CSV file has a header, and as many cells in each line. Some may be empty, or have spaces in them.
    const Cells first = cellsOf(lines[0], ",");
    const auto fits = [&](std::string_view line) {
        return line.empty() || cellsOf(line, ",").size() == first.size();
    };
    if (first.size() > 5 && std::ranges::none_of(first, isNumeric) && std::ranges::all_of(lines, fits))
        return ",";
    const auto hasDecimalCommas = [](std::string_view line) {
        const std::vector<std::string_view> words = wordsOf(line);
        return std::ranges::count_if(words, [](std::string_view word) {
                   return !word.ends_with(',') && numberInCell(std::string(word));
               }) >= 6;
    };
    return std::ranges::any_of(lines, hasDecimalCommas) ? " \t" : " \t,";
}

bool isWhole(const Number& number) {
    return number.value() == std::round(number.value());
}

/// The text of a line that is all one comment; or else the line without any.
std::string_view wordsOfLine(std::string_view original, std::string_view bare) {
    const size_t start = std::min(original.find_first_not_of(" \t#%/;*"), original.size());
    return trimmed(trimmed(bare).empty() ? original.substr(start) : bare);
}

/// Whether the line could be an equation in letters, such as x' = ax + by + e.
bool isFormula(std::string_view line) {
    return contains(line, '+') && hasAnyOf(line, "xX") && !hasAnyOf(line, "023456789");
}

/// Whether each number of the row is the sum of the rows in its column, or else of some column; or the mean.
bool areTotals(const std::vector<Number>& numbers, std::span<const Grid::Row> rows, bool inAnyColumn) {
    constexpr double rounding = 0.011; // of a sum that is shown to two places
    std::vector<double> sums(rows.empty() ? 0 : rows[0].numbers.size());
    for (const Grid::Row& row : rows)
        for (size_t i = 0; i < std::min(sums.size(), row.numbers.size()); ++i)
            sums[i] += row.numbers[i].value();
    for (size_t i = 0; i < numbers.size(); ++i) {
        const auto isNear = [&](double total) { return std::abs(total - numbers[i].value()) < rounding; };
        const auto isOfColumn = [&](double sum) { return isNear(sum) || isNear(sum / double(rows.size())); };
        if (inAnyColumn ? std::ranges::none_of(sums, isOfColumn) : i >= sums.size() || !isNear(sums[i]))
            return false;
    }
    return true;
}

/// The names of the columns. A letter that a formula has given a meaning keeps that.
struct Header {
    Cells cells;
    std::string columns; ///< one for each cell; a space where it is not known
    std::optional<bool> inRadians;

    Header(Cells given, const std::map<char, char>& byFormula) : cells(std::move(given)) {
        for (const std::string& cell : cells) {
            const char column = columnNamed(cell);
            const auto meant = byFormula.find(column == 0 && cell.size() == 1 ? lowered(cell)[0] : column);
            // A w at the front heads the maps' names, and anywhere else their weights.
            const bool isLabel = lowered(cell).starts_with('w') && cell.size() < 4 &&
                                 columns.find_first_not_of(' ') == std::string::npos;
            const char own = meant != byFormula.end() ? meant->second : column == 0 || isLabel ? ' ' : column;
            columns += contains(columns, own) ? ' ' : own;
            inRadians = inRadians || column == 0 ? inRadians : namesRadians(cell);
        }
        // An f at the front also heads the maps' names, if there is another f.
        const auto isF = [](const std::string& cell) { return columnNamed(cell) == 'f'; };
        const size_t first = columns.find_first_not_of(' ');
        if (std::ranges::count_if(cells, isF) == 2 && first != std::string::npos && columns[first] == 'f')
            std::swap(
                columns[first],
                columns[std::find_if(cells.begin() + static_cast<ptrdiff_t>(first) + 1, cells.end(), isF) -
                        cells.begin()]);
    }

    std::string known() const { return replaced(columns, " ", ""); }

    bool isOne() const {
        const std::string names = known();
        const bool isOfCorners = contains(names, 'x') && contains(names, 'y') && cells.size() <= 7;
        return (names.size() >= 5 || isOfCorners ||
                (names.size() >= 3 && hasAnyOf(names, "SrT") && cells.size() <= names.size() + 1)) &&
               std::ranges::none_of(cells,
                                    [](const std::string& cell) { return cell != "pi" && isNumeric(cell); });
    }

    /// Whether the header is that of maps in space. Their twelve columns are named in too many ways, so the
    /// names are ignored.
    bool isOfSpace() const {
        return std::ranges::count_if(
                   cells, [](const std::string& cell) { return !cell.empty() && cell.size() <= 3; }) >= 12;
    }
};

class TableReader {
public:
    std::vector<Grid> read(std::string_view text) {
        const std::string bare = withoutComments(text);
        const std::vector<std::string_view> lines = linesOf(bare);
        const std::vector<std::string_view> originals = linesOf(text);
        separators_ = separatorsOf(lines);
        std::string formula;
        for (size_t i = 0; i < std::min(lines.size(), originals.size()); ++i)
            if (const std::string_view words = wordsOfLine(originals[i], lines[i]); isFormula(words))
                formula.append(words).append("\n");
        byFormula_ = columnsByFormula(formula);
        for (size_t i = 0; i < std::min(lines.size(), originals.size()); ++i) {
            line_ = static_cast<int>(i + 1);
            if (hasOnly(lines[i], " \t|;,-:=+\""))
                readGap(originals[i]);
            else if (byFormula_.empty() || !isFormula(lines[i]))
                at(fmt::format("line {}", line_), [&] { readLine(lines[i]); });
        }
        finish();
        return grids_;
    }

private:
    Cells cellsIn(std::string_view line) const {
        Cells cells = cellsOf(
            replaced(replaced(replaced(line, " = ", "="), " (rad", "(rad"), " (deg", "(deg"), separators_);
        constexpr std::string_view bold = "**"; // Markdown's
        for (std::string& cell : cells)
            if (cell.size() > 2 * bold.size() && cell.starts_with(bold) && cell.ends_with(bold))
                cell = cell.substr(bold.size(), cell.size() - 2 * bold.size());
        return cells;
    }

    /// A comment may still be a header or a title.
    void readGap(std::string_view original) {
        const std::string_view comment = wordsOfLine(original, "");
        const bool hasWords = std::ranges::any_of(comment, isLetter);
        if (const Header header(cellsOf(comment, " \t,;|"), byFormula_);
            hasWords && grid_.rows.empty() && header.isOne())
            header_ = header;
        else if (hasWords && std::ranges::count_if(comment, isDigit) < 2)
            title_ = grid_.rows.empty() && !title_.empty() ? title_ : comment;
        hasGap_ = hasGap_ || trimmed(original).empty() || hasWords;
    }

    void readLine(std::string_view line) {
        const Cells cells = cellsIn(line);
        if (const Header header(cells, byFormula_); header.isOne() && !hasAnyOf(line, "+=")) {
            finish();
            header_ = header;
        } else if (const std::string words(trimmed(joined(cells, " ")));
                   isTitle(words) || words.starts_with("sep=")) { // which is for Excel
            if (words.size() > 3 && isTitle(words) && std::ranges::count_if(words, isDigit) < 2 &&
                (title_.empty() || !grid_.rows.empty()))
                title_ = words;
            hasGap_ = hasWords_ = true;
        } else if (namesTotals(words) || (linesUp(cells) && hasOnlyWeight(cells))) {
            checkTotals(cells);
        } else if (std::ranges::count_if(cells, isNumeric) > 1) {
            readRow(cells);
        } else {
            checkTitle(words);
        }
    }

    static bool namesTotals(const std::string& words) {
        const std::string lower = lowered(words);
        const std::vector<std::string_view> all = wordsOf(lower, " *:");
        return !all.empty() && isAmong(all[0], "total totals grand sum \u03A3 mean average");
    }

    /// Whether only the weight's cell has a number. A spreadsheet may total just that column, under any name
    /// or none.
    bool hasOnlyWeight(const Cells& cells) const {
        const size_t column = header_->columns.find('p');
        return column < cells.size() && isNumeric(cells[column]) &&
               std::ranges::count_if(cells, isNumeric) == 1;
    }

    void checkTotals(const Cells& cells) const {
        std::vector<Number> numbers;
        for (size_t i = 0; i < cells.size(); ++i)
            if (const std::optional<Number> number = numberInCell(cells[i]); !number)
                checkTitle(cells[i]);
            else if (!linesUp(cells) || header_->columns[i] != ' ')
                numbers.push_back(*number);
        if (!areTotals(numbers, grid_.rows, true))
            refuse("these are not the totals of the rows above; mend the row, or take it out");
    }

    bool linesUp(const Cells& cells) const {
        return header_ && !header_->isOfSpace() && header_->cells.size() == cells.size();
    }

    /// Where the cells line up with the header's, other columns may stand anywhere among ours.
    std::vector<Number> underHeader(const Header& header, const Cells& cells) {
        std::vector<Number> numbers;
        for (size_t i = 0; i < cells.size(); ++i) {
            const std::optional<Number> number = numberInCell(cells[i]);
            if (header.columns[i] != ' ' && !number)
                refuse("{}, under {}, is not a number", quote(cells[i]), header.cells[i]);
            if (header.columns[i] != ' ')
                numbers.push_back(*number);
            else if (number && !(isWhole(*number) && numbers.empty())) // which is the row's own number
                noteUnknownColumn(header, header.cells[i]);
        }
        return numbers;
    }

    void noteUnknownColumn(const Header& header, const std::string& name) {
        if (!contains(header.columns, 'p'))
            refuse("it is not known what the column {} is for; if it has the weights, call it p",
                   quote(name));
        addOnce(grid_.notes, fmt::format("the column {} was passed over", quote(name)));
    }

    /// A row's consecutive numbers. A label and its number may come before them, and words after.
    static std::vector<Number> numbersIn(const Cells& cells) {
        std::vector<Number> numbers;
        std::string after;
        for (const std::string& given : cells) {
            const size_t sign = given.find('=');
            const bool isWeight = sign != std::string::npos && namesWeight(given.substr(0, sign));
            const std::optional<Number> number = numberInCell(isWeight ? given.substr(sign + 1) : given);
            const bool isLabel =
                (numbers.empty() || (numbers.size() == 1 && isWhole(numbers[0]))) &&
                (isTitle(given) || isDecimal(given.substr(0, given.find_last_not_of(":)") + 1)));
            if (number && after.empty())
                numbers.push_back(*number);
            else if (isLabel && (numbers.empty() || std::ranges::any_of(given, isLetter)))
                numbers.clear();
            else if (!given.empty())
                after += " " + given;
        }
        if (numbers.size() < 2 || !isTitle(after) ||
            (!after.empty() && std::ranges::none_of(after, isLetter)))
            refuse("{} is not a number, and it is not known what it is for", quote(trimmed(after)));
        return numbers;
    }

    void readRow(const Cells& cells) {
        Grid::Row row{line_, linesUp(cells) ? underHeader(*header_, cells) : numbersIn(cells)};
        if (std::ranges::any_of(cells, isInBrackets))
            addOnce(grid_.notes, "a number in brackets was read as negative");
        const ptrdiff_t first = std::ranges::find_if_not(cells, &std::string::empty) - cells.begin();
        const char label = columnNamed(cells[first]);
        if (label == 'p' && !grid_.rows.empty() && row.numbers.size() == grid_.rows.size() &&
            row.numbers.size() != grid_.rows[0].numbers.size()) {
            grid_.weights = row.numbers;
            grid_.weightsLine = line_;
            return;
        }
        // A number before a row's label is its own number only if the other rows have one too.
        const bool isNumbered = !linesUp(cells) && std::ssize(cells) > first + 1 && isNumeric(cells[first]) &&
                                !isNumeric(cells[first + 1]);
        if (std::exchange(wasNumbered_, isNumbered) != isNumbered && !grid_.rows.empty() && !hasGap_)
            refuse("only one of this row and the row before starts with a number and a label");
        add(std::move(row));
        labels_ += label;
    }

    /// A gap ends a system if its weights are complete. With no weights to go by, it takes words.
    bool isComplete() const {
        const double sum = totalOf(grid_.rows, [](const auto& row) { return row.numbers.back().value(); });
        const bool hasWeights = grid_.rows[0].numbers.size() % 6 == 1 || grid_.rows[0].numbers.size() == 8;
        return grid_.rows.size() > 1 && (hasWeights && sum < 1.02 ? sum > 0.98 : hasWords_);
    }

    void add(Grid::Row row) {
        if (hasGap_ && !grid_.rows.empty() && isComplete())
            finish();
        if (grid_.rows.empty())
            grid_.title = std::exchange(title_, "");
        grid_.rows.push_back(std::move(row));
        hasGap_ = hasWords_ = false;
    }

    /// The maps are in columns if the rows have the names, perhaps under a row of the maps' numbers.
    void turnIfNamedByRows() {
        const size_t first = labels_.find_first_not_of('\0');
        if (first > 1 || labels_.find('\0', first) != std::string::npos ||
            labels_.size() != grid_.rows.size() || labels_.size() - first < 2 ||
            labels_[first] == labels_[first + 1])
            return;
        if (labels_.size() - first < 6 && !contains(labels_, 'x'))
            return;
        grid_.rows.erase(grid_.rows.begin(), grid_.rows.begin() + static_cast<ptrdiff_t>(first));
        const Grid::Row& top = grid_.rows[0];
        for (const auto& [line, numbers] : grid_.rows)
            if (numbers.size() != top.numbers.size())
                refuse("line {} has {} numbers, and line {} has {}", line, numbers.size(), top.line,
                       top.numbers.size());
        grid_ = transposed(grid_);
        grid_.columns = labels_.substr(first);
    }

    /// Drops a last row of totals, which may have any name or none. A map could be the sum of the others too,
    /// but it would shrink, and would not have a weight of 1.
    void dropTotals() {
        const std::span rows(grid_.rows);
        const std::vector<Number>& last = rows.back().numbers;
        const std::string columns = grid_.columns.empty() ? "abcdefp" : grid_.columns;
        bool isLarge = false;
        for (size_t i = 0; i < std::min(columns.size(), last.size()); ++i) {
            const double value = last[i].value();
            const bool isCertain =
                columns[i] == 'p' && (std::abs(value - 1) < 0.02 || std::abs(value - 100) < 2);
            isLarge = isLarge || isCertain || (isAmong({&columns[i], 1}, "a d r s") && value > 0.98);
        }
        if (rows.size() > 2 && last.size() >= 6 && isLarge &&
            areTotals(last, rows.first(rows.size() - 1), false)) {
            grid_.rows.pop_back();
            addOnce(grid_.notes, "the last row was read as the totals of the others");
        }
    }

    void finish() {
        if (grid_.rows.empty())
            return;
        if (header_ && !header_->isOfSpace()) {
            grid_.columns = header_->known();
            grid_.inRadians = header_->inRadians;
        } else {
            turnIfNamedByRows();
        }
        dropTotals();
        // With no header, a formula's letters go by the alphabet.
        for (const auto& [letter, column] : grid_.columns.empty() ? byFormula_ : std::map<char, char>())
            grid_.columns += column;
        if (grid_.columns.size() % 6 == 0 && !header_ &&
            grid_.rows[0].numbers.size() == grid_.columns.size() + 1)
            grid_.columns += 'p';
        grids_.push_back(std::exchange(grid_, {}));
        labels_.clear();
    }

    std::string_view separators_;
    std::map<char, char> byFormula_;
    std::optional<Header> header_;
    std::vector<Grid> grids_;
    Grid grid_;
    std::string labels_; ///< the column that each row's first cell names, or 0
    std::string title_;
    int line_ = 0;
    bool wasNumbered_ = false;
    bool hasGap_ = false, hasWords_ = false; ///< since the last row
};

} // namespace

std::string withWholeCells(std::string_view text) {
    std::string result, heldLines;
    for (size_t i = 0; i < text.size(); ++i) {
        constexpr std::string_view borders = ",;\t\n";
        const bool startsCell = text[i] == '"' && (i == 0 || contains(borders, text[i - 1]));
        size_t end = startsCell ? text.find('"', i + 1) : std::string_view::npos;
        while (end != std::string_view::npos && text.substr(end).starts_with("\"\""))
            end = text.find('"', end + 2);
        if (end != std::string_view::npos && text.substr(end + 1, 1).find_first_not_of(borders) != 0) {
            const std::string_view cell = text.substr(i, end + 1 - i);
            result += replaced(cell, "\n", " ");
            heldLines.append(std::ranges::count(cell, '\n'), '\n');
            i = end;
        } else {
            result += text[i] == '\n' ? std::exchange(heldLines, "") + '\n' : std::string(1, text[i]);
        }
    }
    return result;
}

bool looksLikeTable(std::string_view text) {
    int lead = 0, depth = 0;
    for (const std::string_view line : linesOf(text)) {
        std::string bare; // with what is in brackets hidden
        for (const char c : line) {
            depth += c == '(' || c == '[' || c == '{' ? 1 : 0;
            bare += depth == 0 ? c : 'x';
            depth -= depth > 0 && (c == ')' || c == ']' || c == '}') ? 1 : 0;
        }
        bare.resize(std::min(bare.find_first_of("=<>"), bare.size()));
        const auto isCell = [](std::string_view word) { return isNumeric(std::string(word)); };
        if (std::ranges::count_if(wordsOf(bare, " \t,;|\""), isCell) > 1)
            ++lead;
        else if (hasAnyOf(line, "=[{(") && !isFormula(line) && !isTitle(line))
            --lead;
    }
    return lead > 0;
}

std::vector<Grid> gridsOfTables(std::string_view text) {
    return TableReader().read(text);
}

} // namespace gasket

#include "formats/pasted/table_text.h"

#include "base/error.h"
#include "base/text.h"
#include "formats/pasted/arithmetic.h"
#include "formats/pasted/equations.h"
#include "formats/pasted/remarks.h"

#include <algorithm>

namespace gasket {
namespace {

using Cells = std::vector<std::string>;

/// Accountants write a negative number so.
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
    const std::optional<Number> number = numberIn(cell);
    return number && cell.ends_with('%') ? simplified(*number) : number;
}

/// Without their quotes, inside which a separator is text.
Cells cellsOf(std::string_view line, std::string_view separators) {
    Cells cells(1);
    bool isQuoted = false;
    for (const char c : line)
        if (c == '"')
            isQuoted = !isQuoted;
        else if (!isQuoted && separators.find(c) != std::string_view::npos)
            cells.emplace_back();
        else
            cells.back() += c;
    for (std::string& cell : cells)
        cell = trimmed(std::string(cell));
    if (separators.size() > 1)
        std::erase(cells, "");
    return cells;
}

/// Whichever of these splits most lines into enough cells. With the first three, a comma is a decimal one.
std::string_view separatorsOf(const std::vector<std::string_view>& lines) {
    const auto splits = [&](char separator) {
        return std::ranges::any_of(lines, [&](std::string_view line) {
            return std::ranges::count_if(cellsOf(line, {&separator, 1}), [](const std::string& cell) {
                       return numberInCell(cell).has_value();
                   }) > 1;
        });
    };
    for (const std::string_view separator : {"|", "\t", ";"})
        if (splits(separator[0]))
            return separator;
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

bool isNumeric(const std::string& cell) {
    return numberInCell(cell).has_value();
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
            columns += columns.find(own) == std::string::npos ? own : ' ';
            inRadians = inRadians || column == 0 ? inRadians : namesRadians(cell);
        }
        // An f at the front does too, if there is another.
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
        const bool isOfCorners =
            names.find('x') != std::string::npos && names.find('y') != std::string::npos && cells.size() <= 7;
        return (names.size() >= 5 || isOfCorners ||
                (names.size() >= 3 && names.find_first_of("SrT") != std::string::npos &&
                 cells.size() <= names.size() + 1)) &&
               std::ranges::none_of(cells,
                                    [](const std::string& cell) { return cell != "pi" && isNumeric(cell); });
    }

    /// Twelve letters name a map in space in too many ways to go by.
    bool isOfSpace() const {
        return std::ranges::count_if(
                   cells, [](const std::string& cell) { return !cell.empty() && cell.size() <= 3; }) >= 12;
    }
};

class TableReader {
public:
    std::vector<Grid> read(std::string_view text) {
        const std::string bare = withoutRemarks(text);
        const std::vector<std::string_view> lines = linesOf(bare);
        const std::vector<std::string_view> originals = linesOf(text);
        separators_ = separatorsOf(lines);
        byFormula_ = columnsByFormula(text);
        for (size_t i = 0; i < std::min(lines.size(), originals.size()); ++i) {
            line_ = static_cast<int>(i + 1);
            if (lines[i].find_first_not_of(" \t|;,-:=+\"") != std::string_view::npos)
                at(fmt::format("line {}", line_), [&] { readLine(lines[i]); });
            else
                readGap(originals[i]);
        }
        finish();
        if (!grids_.empty() && !passed_.empty())
            grids_[0].notes.push_back(fmt::format("the words on {} were passed over", linesText(passed_)));
        return grids_;
    }

private:
    Cells cellsIn(std::string_view line) const {
        return cellsOf(replaced(replaced(replaced(line, " = ", "="), " (rad", "(rad"), " (deg", "(deg"),
                       separators_);
    }

    /// A comment may still be a header or a title.
    void readGap(std::string_view original) {
        const std::string_view remark =
            trimmed(original.substr(std::min(original.find_first_not_of(" \t#%/;*"), original.size())));
        const bool hasWords = std::ranges::any_of(remark, isLetter);
        if (const Header header(cellsOf(remark, " \t,;|"), byFormula_);
            hasWords && grid_.rows.empty() && header.isOne())
            header_ = header;
        else if (hasWords && std::ranges::count_if(remark, isDigit) < 2)
            title_ = grid_.rows.empty() && !title_.empty() ? title_ : remark;
        hasGap_ = hasGap_ || trimmed(original).empty() || hasWords;
    }

    void readLine(std::string_view line) {
        const Cells cells = cellsIn(line);
        if (const Header header(cells, byFormula_);
            header.isOne() && line.find('+') == std::string_view::npos) {
            finish();
            header_ = header;
        } else if (!readNamedCells(cells) && std::ranges::count_if(cells, isNumeric) > 1) {
            readRow(cells);
        } else if (std::ranges::none_of(cells, [](const std::string& cell) {
                       return columnNamed(cell.substr(0, cell.find('='))) != 0 &&
                              cell.find('=') != std::string::npos &&
                              isNumeric(cell.substr(cell.find('=') + 1));
                   })) {
            readWords(std::string(trimmed(joined(cells, " "))));
        }
    }

    void readWords(const std::string& words) {
        const bool isFormula = !byFormula_.empty() && words.find('=') != std::string::npos;
        if (isFormula || words.starts_with("sep=")) // which is for Excel
            return;
        if (isNumeric(words) && !isWhole(numberInCell(words).value_or(Number())))
            refuse("{} stands alone; it is not known what it is for", quote(words));
        const bool couldBeTitle = std::ranges::count_if(words, isDigit) < 2 && words.size() > 3 &&
                                  words.find('=') == std::string::npos;
        if (couldBeTitle && (title_.empty() || !grid_.rows.empty()))
            title_ = words;
        if (!couldBeTitle || !grid_.rows.empty())
            passed_.push_back(line_);
        hasGap_ = hasWords_ = true;
    }

    /// "a=0.5 b=0 ...". False if the row is not like that.
    bool readNamedCells(const Cells& cells) {
        std::string columns;
        Grid::Row row{line_};
        for (const std::string& cell : cells)
            if (const size_t sign = cell.find('=');
                sign != std::string::npos && isNumeric(cell.substr(sign + 1))) {
                columns += columnNamed(cell.substr(0, sign));
                row.numbers.push_back(numberInCell(cell.substr(sign + 1)).value_or(Number()));
            }
        if (columns.empty() || std::ranges::count_if(cells, isNumeric) > 1 ||
            (columns.size() == 1 && columns[0] == 0))
            return false;
        if (columns.find('\0') != std::string::npos || (!grid_.rows.empty() && columns != grid_.columns))
            refuse("its names are not those of a map, or not those of the row before");
        grid_.columns = columns;
        add(std::move(row));
        return true;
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
        if (header.columns.find('p') == std::string::npos)
            refuse("it is not known what the column {} is for; if it has the weights, call it p",
                   quote(name));
        addNote(fmt::format("the column {} was passed over", quote(name)));
    }

    void addNote(const std::string& note) {
        if (std::ranges::count(grid_.notes, note) == 0)
            grid_.notes.push_back(note);
    }

    /// The run of numbers. A label and its number may come before it, and a remark after.
    static std::vector<Number> numbersIn(const Cells& cells) {
        std::vector<Number> numbers;
        bool hasEnded = false;
        for (const std::string& given : cells) {
            const bool isWeight =
                given.find('=') != std::string::npos && columnNamed(given.substr(0, given.find('='))) == 'p';
            const std::string cell = isWeight ? given.substr(given.find('=') + 1) : given;
            const std::optional<Number> number = numberInCell(cell);
            const bool isDamaged = !number && cell.find('.') < cell.find_last_of("0123456789") &&
                                   std::ranges::any_of(cell, isDigit);
            if (isDamaged || (number && hasEnded && !isWhole(*number)) ||
                (!number && numbers.size() == 1 && !isWhole(numbers[0])))
                refuse("{} is not a number, or it is not known what it is for", quote(cell));
            if (number && !hasEnded)
                numbers.push_back(*number);
            hasEnded = hasEnded || (!number && numbers.size() > 1);
            if (!number && !hasEnded)
                numbers.clear();
        }
        return numbers;
    }

    void readRow(const Cells& cells) {
        const bool linesUp = header_ && !header_->isOfSpace() && header_->cells.size() == cells.size();
        Grid::Row row{line_, linesUp ? underHeader(*header_, cells) : numbersIn(cells)};
        if (row.numbers.size() < 2)
            return passed_.push_back(line_);
        if (std::ranges::any_of(cells, isInBrackets))
            addNote("a number in brackets was read as negative");
        const char label =
            columnNamed(*std::ranges::find_if(cells, [](const std::string& cell) { return !cell.empty(); }));
        if (label == 'p' && !grid_.rows.empty() && row.numbers.size() == grid_.rows.size() &&
            row.numbers.size() != grid_.rows[0].numbers.size()) {
            grid_.weights = row.numbers;
            return;
        }
        add(std::move(row));
        labels_ += label;
    }

    /// A gap ends a system if its weights are complete. With no weights to go by, it takes words.
    bool isComplete() const {
        double sum = 0;
        for (const Grid::Row& row : grid_.rows)
            sum += row.numbers.back().value();
        const bool hasWeights = grid_.rows[0].numbers.size() % 6 == 1 || grid_.rows[0].numbers.size() == 8;
        return grid_.rows.size() > 1 && (hasWeights && sum < 1.02 ? sum > 0.98 : hasWords_);
    }

    void add(Grid::Row row) {
        if (hasGap_ && !grid_.rows.empty() && isComplete()) {
            const std::string columns = grid_.columns;
            finish();
            grid_.columns = columns;
        }
        if (grid_.rows.empty() && !title_.empty()) {
            grid_.title = title_;
            title_.clear();
        }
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
        if (labels_.size() - first < 6 && labels_.find('x') == std::string::npos)
            return;
        const std::vector<Grid::Row> named(grid_.rows.begin() + static_cast<ptrdiff_t>(first),
                                           grid_.rows.end());
        grid_.columns = labels_.substr(first);
        grid_.rows.assign(named[0].numbers.size(), {named[0].line});
        for (const auto& [line, numbers] : named) {
            if (numbers.size() != grid_.rows.size())
                refuse("line {} has {} numbers, and line {} has {}", line, numbers.size(), named[0].line,
                       grid_.rows.size());
            for (size_t i = 0; i < numbers.size(); ++i)
                grid_.rows[i].numbers.push_back(numbers[i]);
        }
    }

    void finish() {
        if (grid_.rows.empty())
            return;
        if (header_ && !header_->isOfSpace()) {
            grid_.columns = header_->known();
            grid_.inRadians = header_->inRadians;
        } else if (grid_.columns.empty()) {
            turnIfNamedByRows();
        }
        // With no header, a formula's letters go by the alphabet.
        for (const auto& [letter, column] : grid_.columns.empty() ? byFormula_ : std::map<char, char>())
            grid_.columns += column;
        if (grid_.columns.size() == 6 && !header_ && grid_.rows[0].numbers.size() == 7)
            grid_.columns += 'p';
        grids_.push_back(std::move(grid_));
        grid_ = {};
        labels_.clear();
    }

    std::string_view separators_;
    std::map<char, char> byFormula_;
    std::optional<Header> header_;
    std::vector<Grid> grids_;
    Grid grid_;
    std::string labels_; ///< the column that each row's first cell names, or 0
    std::string title_;
    std::vector<int> passed_;
    int line_ = 0;
    bool hasGap_ = false, hasWords_ = false; ///< since the last row
};

} // namespace

std::vector<Grid> gridsOfTables(std::string_view text) {
    return TableReader().read(text);
}

} // namespace gasket

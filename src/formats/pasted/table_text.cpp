#include "base/error.h"
#include "constructions/lsystem/lsystem.h"
#include "formats/fractint.h"
#include "formats/pasted/pasted.h"
#include "scene/corners.h"

#include <map>

namespace gasket {
namespace {

using Cells = std::vector<std::string>;

struct Row {
    int line = 0;
    Cells cells;
};

/// The columns a to f and p, or r, s, theta, phi, e, f and p; each by one letter.
char columnNamed(std::string_view cell) {
    static const std::map<std::string, char> names{
        {"a11", 'a'},   {"a12", 'b'},         {"a21", 'c'},    {"a22", 'd'},    {"b1", 'e'},
        {"b2", 'f'},    {"tx", 'e'},          {"ty", 'f'},     {"dx", 'e'},     {"dy", 'f'},
        {"prob", 'p'},  {"probability", 'p'}, {"weight", 'p'}, {"chance", 'p'}, {"\u03B8", 't'},
        {"theta", 't'}, {"\u03C6", 'h'},      {"\u03D5", 'h'}, {"phi", 'h'}};
    std::string name = lowered(cell.substr(0, cell.find('(')));
    std::erase_if(name, [](char c) {
        return isBlank(c) || std::string_view("*_$`:=.\\").find(c) != std::string_view::npos;
    });
    if (names.contains(name))
        return names.at(name);
    return name.size() == 1 && std::string_view("abcdefprsw").find(name[0]) != std::string_view::npos
               ? name[0]
               : '\0';
}

std::optional<Number> numberIn(std::string cell) try {
    const bool isPercentage = cell.ends_with('%');
    if (std::ranges::none_of(cell, isDigit) && cell != "pi")
        return std::nullopt;
    for (const auto& [sign, plain] : {std::pair{"%", ""}, {"\u00B0", ""}, {"$", ""}, {",", "."}})
        cell = replaced(cell, sign, plain);
    const Number number(cell);
    return isPercentage ? Number(isDecimal(number.text()) && number.text().find('e') == std::string::npos
                                     ? number.text() + "e-2"
                                     : "(" + number.text() + ")/100")
                        : number;
} catch (const InputError&) {
    return std::nullopt;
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
                       return numberIn(cell).has_value();
                   }) > 1;
        });
    };
    for (const std::string_view separator : {"|", "\t", ";"})
        if (splits(separator[0]))
            return separator;
    const auto hasDecimalCommas = [](std::string_view line) {
        const std::vector<std::string_view> words = wordsOf(line);
        return std::ranges::count_if(words, [](std::string_view word) {
                   return !word.ends_with(',') && numberIn(std::string(word));
               }) >= 6;
    };
    return std::ranges::any_of(lines, hasDecimalCommas) ? " \t" : " \t,";
}

std::vector<Row> rowsOf(std::string_view text) {
    const std::vector<std::string_view> lines = linesOf(text);
    const std::string_view separators = separatorsOf(lines);
    std::vector<Row> rows;
    for (size_t i = 0; i < lines.size(); ++i) {
        if (lines[i].find_first_not_of(" \t|;,-:=+\"") != std::string_view::npos)
            rows.push_back({static_cast<int>(i + 1), cellsOf(lines[i], separators)});
    }
    return rows;
}

/// The first run of numbers: labels come before it, and remarks after.
std::vector<Number> numbersIn(const Cells& cells) {
    std::vector<Number> numbers;
    for (const std::string& cell : cells)
        if (const std::optional<Number> number = numberIn(cell))
            numbers.push_back(*number);
        else if (numbers.size() > 1)
            break;
        else
            numbers.clear();
    return numbers;
}

/// The names in a header. A w at the front heads the maps' names, and anywhere else their weights.
std::string columnsIn(const Cells& cells) {
    std::string names;
    for (const std::string& cell : cells) {
        const char name = columnNamed(cell);
        if (name != 0 && names.find(name) == std::string::npos && (name != 'w' || !names.empty()))
            names += name == 'w' ? 'p' : name;
    }
    return names;
}

Map mapUnder(const std::string& names, const std::vector<Number>& numbers) {
    const auto of = [&](char name) {
        return names.find(name) == std::string::npos ? Number() : numbers[names.find(name)];
    };
    if (names.find('r') == std::string::npos)
        return {{of('a'), of('b'), of('c'), of('d'), of('e'), of('f')}, of('p')};
    const auto part = [&](const char* sign, char scale, const char* function, char angle) {
        const Number exact(fmt::format("{}({})*{}(({})*pi/180)", sign, of(scale).text(), function,
                                       degreesFrom(of(angle).text()).text()));
        return exact.value() == 0 ? Number() : exact.value() == of(scale).value() ? of(scale) : exact;
    };
    return {{part("", 'r', "cos", 't'), part("-", 's', "sin", 'h'), part("", 'r', "sin", 't'),
             part("", 's', "cos", 'h'), of('e'), of('f')},
            of('p')};
}

class TableReader {
public:
    Reading read(std::string_view text) {
        // Parentheses may also be in a remark after a row, or in one of its numbers.
        const auto startsList = [](std::string_view line) {
            return line.find_first_of("[(") < line.find_first_of("0123456789") &&
                   line.find(',') != std::string_view::npos;
        };
        const bool isCode = std::ranges::any_of(linesOf(text), startsList);
        if (std::vector<std::vector<Number>> lists = isCode ? bracketedLists(text) : decltype(lists)();
            !lists.empty()) {
            if (lists.size() > 2 ? lists[0].size() < 6
                                 : text.find("matrix") != std::string_view::npos || lists[0].size() < 6)
                return withCorners(cornersFrom(text));
            for (std::vector<Number>& list : lists)
                rows_.emplace_back(0, std::move(list));
        } else {
            readRows(rowsOf(text));
        }
        if (rows_.empty())
            refuse("it is not a scene, an L-system, a table of maps or a list of corners");
        if (names_.empty() &&
            std::ranges::all_of(rows_, [](const auto& row) { return row.second.size() == 2; }) &&
            rows_.size() > 2) {
            std::vector<Place> corners;
            for (const auto& [line, numbers] : rows_)
                corners.push_back({numbers[0], numbers[1]});
            return withCorners(corners);
        }
        return withMaps();
    }

private:
    void readRows(const std::vector<Row>& rows) {
        Cells header, firstCells;
        for (const Row& row : rows) {
            const std::vector<Number> numbers = numbersIn(row.cells);
            const auto first =
                std::ranges::find_if(row.cells, [](const std::string& cell) { return !cell.empty(); });
            if (header.empty() && rows_.empty() && columnsIn(row.cells).size() >= 5) {
                header = row.cells;
                names_ = columnsIn(header);
            } else if (numbers.size() > 1 ||
                       (!rows_.empty() && std::ranges::count_if(row.cells, [](const std::string& cell) {
                                              return numberIn(cell).has_value();
                                          }) > 1)) {
                rows_.emplace_back(row.line, underHeader(header, row.cells).value_or(numbers));
                for (size_t i = 0; rows_.back().second.size() < names_.size() &&
                                   header.size() == row.cells.size() && i < header.size();
                     ++i)
                    if (const char name = columnNamed(header[i]);
                        name != 0 && (name != 'w' || i > 0) && !numberIn(row.cells[i]))
                        refuse("line {}: {}, under {}, is not a number", row.line, quote(row.cells[i]),
                               header[i]);
                firstCells.push_back(*first);
            } else if (const std::string words(trimmed(joined(row.cells, " "))); !rows_.empty()) {
                reading_.notes.push_back(fmt::format("line {}, {}, was passed over", row.line, quote(words)));
            } else if (reading_.scene.title.empty() && std::ranges::count_if(words, isDigit) < 2 &&
                       words.size() > 3 && !words.starts_with("sep=")) { // which is for Excel
                reading_.scene.title =
                    trimmed(words.substr(std::min(words.find_first_not_of('#'), words.size())));
            }
        }
        if (!header.empty() || columnsIn(firstCells).size() < 6)
            return;
        // The maps are in columns, perhaps under a row of their numbers.
        while (columnNamed(firstCells[0]) == 0) {
            firstCells.erase(firstCells.begin());
            rows_.erase(rows_.begin());
        }
        names_ = columnsIn(firstCells);
        transpose();
    }

    /// Where the cells line up with the header's, other columns may stand anywhere among ours.
    std::optional<std::vector<Number>> underHeader(const Cells& header, const Cells& cells) const {
        std::vector<Number> numbers;
        for (size_t i = 0;
             i < header.size() && header.size() == cells.size() && numbers.size() < names_.size(); ++i)
            if (const char name = columnNamed(header[i]);
                (name == 'w' ? 'p' : name) == names_[numbers.size()])
                if (const std::optional<Number> number = numberIn(cells[i]))
                    numbers.push_back(*number);
        return !numbers.empty() && numbers.size() == names_.size() ? std::optional(numbers) : std::nullopt;
    }

    void transpose() {
        const auto before = rows_;
        rows_.clear();
        for (const auto& [line, numbers] : before)
            if (numbers.size() != before[0].second.size())
                refuse("line {} has {} numbers, and line {} has {}", line, numbers.size(), before[0].first,
                       before[0].second.size());
        for (size_t map = 0; map < before[0].second.size(); ++map) {
            rows_.emplace_back(before[0].first, std::vector<Number>());
            for (const auto& [line, numbers] : before)
                rows_.back().second.push_back(numbers[map]);
        }
    }

    double sumOfColumn(size_t column) const {
        double sum = 0;
        for (const auto& [line, numbers] : rows_)
            sum += column < numbers.size() && numbers[column].value() > 0 ? numbers[column].value() : -1e9;
        return sum;
    }

    void dropRowNumbers() {
        const double first = rows_[0].second.empty() ? 2 : rows_[0].second[0].value();
        for (size_t i = 0; i < rows_.size(); ++i)
            if (rows_[i].second.size() <= std::max<size_t>(6, names_.size()) ||
                rows_[i].second[0].value() != first + double(i) || (first != 0 && first != 1))
                return;
        for (auto& [line, numbers] : rows_)
            numbers.erase(numbers.begin());
        if (names_.empty())
            reading_.notes.emplace_back("the first column was read as the maps' numbers");
    }

    void guessColumns() {
        if (const size_t width = rows_[0].second.size();
            width < 6 && (rows_.size() == 6 || rows_.size() == 7)) {
            transpose();
            reading_.notes.emplace_back("each column was read as one map, a to f downwards");
        }
        names_ = rows_[0].second.size() == 6 ? "abcdef" : "abcdefp";
        if (names_.size() == 7 && std::abs(sumOfColumn(0) - 1) < 0.011 &&
            !(std::abs(sumOfColumn(6) - 1) < 0.011))
            refuse("the columns could be a b c d e f p, or p a b c d e f, since only the first adds up to 1; "
                   "add a header row");
    }

    Reading withMaps() {
        dropRowNumbers();
        if (names_.empty())
            guessColumns();
        for (const char name : std::string_view(names_.find('r') == std::string::npos ? "abcdef" : "rsthef"))
            if (names_.find(name) == std::string::npos)
                refuse("the header must name a, b, c, d, e and f, or r, s, \u03B8, \u03C6, e and f");
        std::vector<Map> maps;
        for (const auto& [line, numbers] : rows_) {
            if (numbers.size() != names_.size())
                refuse("{}map {} has {} numbers, and needs {}",
                       line > 0 ? fmt::format("line {}: ", line) : "", maps.size() + 1, numbers.size(),
                       names_.size());
            maps.push_back(mapUnder(names_, numbers));
        }
        if (names_.find('p') == std::string::npos)
            weighByArea(maps);
        keys::maps.set(reading_.scene, encode(maps));
        return std::move(reading_);
    }

    Reading withCorners(const std::vector<Place>& corners) {
        if (corners.size() < 2)
            refuse("a game needs at least two corners");
        keys::vertices.set(reading_.scene, encode(corners));
        return std::move(reading_);
    }

    Reading reading_;
    std::string names_;
    std::vector<std::pair<int, std::vector<Number>>> rows_; ///< with their lines
};

} // namespace

Reading readTable(std::string_view text) {
    return TableReader().read(text);
}

} // namespace gasket

#include "scene/corners.h"

#include "base/error.h"
#include "scene/codec.h"
#include "scene/parameter.h"

namespace gasket {

std::vector<std::vector<Number>> bracketedLists(std::string_view text) {
    std::string plain = keyboardForm(text);
    for (const std::string_view prefix : {"numpy.", "np.", "math.", "Math."})
        plain = replaced(plain, prefix, "");
    plain = replaced(plain, "**", "^");

    struct Open {
        size_t itemStart;
        std::vector<Number> numbers;
        size_t listsBefore;
        std::string fault;
    };
    std::vector<Open> open;
    std::vector<std::vector<Number>> lists;
    for (size_t i = 0; i < plain.size(); ++i) {
        const bool closes = plain[i] == ')' || plain[i] == ']' || plain[i] == '}';
        if (plain[i] == '(' || plain[i] == '[' || plain[i] == '{')
            open.push_back({i + 1, {}, lists.size()});
        if (open.size() > 16)
            refuse("brackets nest deeper than the limit of 16");
        if (open.empty() || (!closes && plain[i] != ','))
            continue;
        Open& list = open.back();
        const std::string_view item =
            trimmed(std::string_view(plain).substr(list.itemStart, i - list.itemStart));
        try {
            if (!item.empty() && list.listsBefore == lists.size())
                list.numbers.emplace_back(item);
        } catch (const InputError& error) {
            list.fault = error.what();
        }
        list.itemStart = i + 1;
        if (!closes)
            continue;
        if (!list.fault.empty() && !list.numbers.empty())
            refuse("{}", list.fault);
        if (list.numbers.size() > 1 && list.listsBefore == lists.size())
            lists.push_back(std::move(list.numbers));
        open.pop_back();
    }
    if (!open.empty())
        refuse("a bracket is never closed; the text may be cut off");
    return lists;
}

std::vector<Place> cornersFrom(std::string_view text) {
    std::vector<std::vector<Number>> lists = bracketedLists(text);
    const std::string tight = replaced(lowered(text), " ", "");
    if (lists.size() == 1 && contains(tight, "matrix(") && lists[0].size() % 2 == 0) {
        // R fills a matrix by columns unless it is told not to. With two rows, the corners are the columns.
        const bool byRow = contains(tight, "byrow=t");
        const bool hasTwoRows = contains(tight, "nrow=2");
        const std::vector<Number> all = lists[0];
        lists.clear();
        for (size_t i = 0, half = all.size() / 2; i < half; ++i)
            lists.push_back(byRow != hasTwoRows ? std::vector{all[2 * i], all[2 * i + 1]}
                                                : std::vector{all[i], all[half + i]});
    } else if (lists.size() == 2 && lists[0].size() > 2 && lists[0].size() == lists[1].size()) {
        const std::vector<std::vector<Number>> axes = lists;
        lists.clear();
        for (size_t i = 0; i < axes[0].size(); ++i)
            lists.push_back({axes[0][i], axes[1][i]});
    }

    Value corners = encode(lists);
    const std::string words = replaced(replaced(keyboardForm(text), ", ", ","), " ,", ",");
    if (lists.empty())
        for (const std::string_view word : wordsOf(words, " \t\n;"))
            corners.items.push_back(Value::ofText(std::string(word)));
    std::vector<Place> places;
    decode(corners, coordinates, places);
    return places;
}

} // namespace gasket

#include "figures/curved/words.h"

#include "base/error.h"
#include "base/text.h"

#include <algorithm>
#include <map>
#include <numbers>
#include <set>

namespace gasket {
namespace {

/// Words are told apart up to entries of this size, so that rounding stays far below `sameEntry`, and that
/// far below the distance between two different maps of a discrete group.
constexpr double largestEntry = 1e6, sameEntry = 1e-7;
/// A word that is larger still is not lengthened. Its copy is too small for any cusp between its letters to
/// show.
constexpr double hugeEntry = 1e15;

/// A turn that does not come round in so many steps is taken never to.
constexpr int largestOrder = 64;

double entrySize(const Mobius& map) {
    return std::sqrt(map.a.norm() + map.b.norm() + map.c.norm() + map.d.norm());
}

bool areSame(const Mobius& first, const Mobius& second, double tolerance = sameEntry) {
    const auto differs = [&](double sign) {
        return entrySize({first.a - second.a * sign, first.b - second.b * sign, first.c - second.c * sign,
                          first.d - second.d * sign}) > tolerance;
    };
    return first.flips == second.flips && !(differs(1) && differs(-1));
}

class MapSet {
public:
    /// If its map was there already, this returns how that was spelt.
    std::optional<Spelling> insert(const MobiusWord& word) {
        const Mobius& map = word.map;
        // Any mixture of the entries will do as a key, if it is blind to their sign.
        const double key = (map.a * Complex{0.31, 0.12} + map.b * Complex{-0.17, 0.41} +
                            map.c * Complex{0.23, 0.37} + map.d * 0.43)
                               .modulus();
        for (auto near = maps_.lower_bound(key - sameEntry);
             near != maps_.end() && near->first < key + sameEntry; ++near)
            if (areSame(near->second.map, map))
                return near->second.letters;
        maps_.emplace(key, word);
        return std::nullopt;
    }

private:
    std::multimap<double, MobiusWord> maps_;
};

/// Whether its entries or its trace are small enough to matter, and come from far larger numbers that cancel.
bool isSpoiltByRounding(const MobiusWord& word, const std::vector<Mobius>& maps) {
    double error = std::numeric_limits<double>::epsilon();
    for (const char letter : word.letters)
        error *= entrySize(maps[letter]);
    const bool matters =
        entrySize(word.map) < largestEntry + error || (word.map.a + word.map.d).modulus() < 3 + error;
    return matters && error > sameEntry / 1000;
}

bool endsInAny(std::string_view word, const std::set<Spelling, std::less<>>& endings) {
    for (size_t start = 0; start < word.size(); ++start)
        if (endings.contains(word.substr(start)))
            return true;
    return false;
}

std::string nameOf(const Spelling& word) {
    const std::vector<std::string> numbers =
        mapped(word, [](char letter) { return std::to_string(letter + 1); });
    return (word.size() == 1 ? "map " : "the product of maps ") + joined(numbers, ", ");
}

int orderOf(const MobiusWord& elliptic) {
    const double turns = std::acos(std::sqrt(std::max(0.0, elliptic.traceSquared.re)) / 2) / std::numbers::pi;
    for (int order = 2; order <= largestOrder; ++order)
        if (std::abs(order * turns - std::round(order * turns)) < 1e-7)
            return order;
    refuse("{} turns by {:.6g} degrees and shrinks nothing, so its copies fill the plane; a turn must come "
           "round in at most {} steps",
           nameOf(elliptic.letters), 360 * turns, largestOrder);
}

Spelling inverseOf(const Spelling& word, const Spelling& inverses) {
    Spelling inverse(word.rbegin(), word.rend());
    for (char& letter : inverse)
        letter = inverses[letter];
    return inverse;
}

/// Dehn's rule: more than half of a word that does nothing can be spelt more briefly, as the inverse of the
/// rest.
void addHalves(Spelling relator, const Spelling& inverses, std::vector<Spelling>& needless) {
    for (size_t start = 0; start < relator.size(); ++start) {
        const size_t half = relator.size() / 2;
        const Spelling rest = inverseOf(relator.substr(half), inverses);
        const bool isLater = relator.size() % 2 == 0 && rest < relator.substr(0, half);
        needless.push_back(relator.substr(0, isLater ? half : half + 1));
        relator = relator.substr(1) + relator[0];
    }
}

/// A word that does nothing, from two that do the same, less the letters at their ends that they share.
Spelling relatorOf(Spelling word, Spelling equal, const Spelling& inverses) {
    while (!equal.empty() && word.back() == equal.back()) {
        word.pop_back();
        equal.pop_back();
    }
    const size_t shared = std::ranges::mismatch(word, equal).in1 - word.begin();
    return word.substr(shared) + inverseOf(equal.substr(shared), inverses);
}

bool holdsAny(const Spelling& word, const std::vector<Spelling>& parts) {
    return std::ranges::any_of(parts, [&](const Spelling& part) { return contains(word, part); });
}

/// The words that shrink least, in the dictionary's order.
std::vector<MobiusWord> leastShrinking(std::vector<MobiusWord> words, size_t count) {
    std::ranges::sort(words, {}, [](const MobiusWord& word) { return entrySize(word.map); });
    words.resize(std::min(words.size(), count));
    std::ranges::sort(words, {}, &MobiusWord::letters);
    return words;
}

/// Jørgensen's inequality holds for any two maps of a discrete group that share no fixed point.
void checkJorgensen(const MobiusWord& word, const Mobius& other) {
    const double slowness = (word.traceSquared - Complex{4}).modulus();
    const bool canBeTold = entrySize(word.map) * entrySize(other) < 1e5; // in doubles, to the margins below
    if (word.map.flips || other.flips || slowness >= 1 || !canBeTold)
        return;
    const Mobius commutator = word.map * other * word.map.inverse() * other.inverse();
    const double apartness = (commutator.a + commutator.d - Complex{2}).modulus();
    if (apartness > 1e-4 && slowness + apartness < 1 - 1e-4)
        refuse("{} moves points too little for the group to be discrete, so its copies fill the plane",
               nameOf(word.letters));
}

/// The product of two neighbours in the Farey tree lies between them.
void addFareyWords(const MobiusWord& left, const MobiusWord& right, std::vector<MobiusWord>& words) {
    constexpr size_t longest = 120;
    constexpr double largeTrace = 50; // those on the way to a cusp of 1/n rise to about 2n/3
    const MobiusWord middle{left.letters + right.letters, left.map * right.map};
    const auto traceOf = [](const MobiusWord& word) { return (word.map.a + word.map.d).modulus(); };
    if (middle.letters.size() > longest ||
        !(traceOf(middle) < std::max({largeTrace, traceOf(left), traceOf(right)})))
        return;
    words.push_back(middle);
    addFareyWords(left, middle, words);
    addFareyWords(middle, right, words);
}

} // namespace

std::optional<Spelling> inversesOf(const std::vector<Mobius>& maps) {
    Spelling inverses;
    for (const Mobius& map : maps) {
        const auto inverse = std::ranges::find_if(maps, [&](const Mobius& other) {
            return areSame(map.inverse(), other, sameEntry * entrySize(map));
        });
        if (inverse == maps.end())
            return std::nullopt;
        inverses += static_cast<char>(inverse - maps.begin());
    }
    return inverses;
}

std::vector<MobiusWord> fareyWordsIn(const std::vector<Mobius>& maps) {
    std::vector<MobiusWord> words;
    if (inversesOf(maps) != Spelling{2, 3, 0, 1})
        return words;
    for (size_t letter = 0; letter < 4; ++letter) {
        const size_t next = (letter + 1) % 4;
        addFareyWords({Spelling(1, static_cast<char>(letter)), maps[letter]},
                      {Spelling(1, static_cast<char>(next)), maps[next]}, words);
    }
    return words;
}

ExactMobius productOf(const Spelling& word, const std::vector<ExactMobius>& letters) {
    ExactMobius product = letters[word[0]];
    for (const char letter : word.substr(1))
        product = product * letters[letter];
    return product;
}

ShortWords shortWordsIn(const std::vector<ExactMobius>& letters, size_t most) {
    const std::vector<Mobius> maps = approximate(letters);
    std::vector<MobiusWord> words{{}};
    std::set<Spelling, std::less<>> needless;
    MapSet known;
    known.insert({});
    for (size_t begin = 0, length = 1; begin < words.size(); ++length) {
        const size_t end = words.size();
        if (length > 2 && end + (end - begin) * maps.size() > most)
            break;
        for (size_t shorter = begin; shorter < end; ++shorter)
            for (size_t letter = 0; letter < maps.size(); ++letter) {
                MobiusWord word{words[shorter].letters + static_cast<char>(letter),
                                words[shorter].map * maps[letter]};
                if (endsInAny(word.letters, needless) ||
                    (length > 2 && entrySize(words[shorter].map) > hugeEntry))
                    continue;
                if (isSpoiltByRounding(word, maps)) {
                    const ExactMobius product = productOf(word.letters, letters);
                    word = {word.letters, approximate(product), approximate(product.traceSquared())};
                }
                if (entrySize(word.map) > largestEntry || !known.insert(word))
                    words.push_back(std::move(word));
                else
                    needless.insert(word.letters);
            }
        begin = end;
    }
    return {{words.begin() + 1, words.end()}, {needless.begin(), needless.end()}};
}

void searchLongWords(const std::vector<Mobius>& maps, ShortWords& found) {
    // Enough for the relations of a turn that comes round in some twenty steps.
    constexpr size_t longest = 48;
    constexpr size_t triedOfEachLength = 1600;
    // A relation costs the acceptor hundreds of states, and those much longer than the first only spare
    // repeats.
    constexpr size_t lengthsWithRelations = 2;
    constexpr double preciseEntry = 1e3; // a long word with larger ones is rounded by more than `sameEntry`

    const std::optional<Spelling> inverses = inversesOf(maps);
    if (!inverses)
        return;
    const size_t searched = found.words.back().letters.size();
    MapSet known;
    known.insert({});
    std::vector<MobiusWord> latest;
    for (const MobiusWord& word : found.words) {
        known.insert(word);
        if (word.letters.size() == searched)
            latest.push_back(word);
    }
    for (size_t length = searched + 1, last = longest; length <= last; ++length) {
        std::set<Spelling, std::less<>> needless(found.needless.begin(), found.needless.end());
        std::vector<MobiusWord> longer;
        for (const MobiusWord& shorter : leastShrinking(latest, triedOfEachLength / maps.size()))
            for (size_t letter = 0; letter < maps.size(); ++letter) {
                const MobiusWord word{shorter.letters + static_cast<char>(letter),
                                      shorter.map * maps[letter]};
                if (entrySize(word.map) > preciseEntry || endsInAny(word.letters, needless))
                    continue;
                const std::optional<Spelling> equal = known.insert(word);
                if (!equal) {
                    longer.push_back(word);
                } else if (!holdsAny(word.letters, found.needless)) {
                    const Spelling relator = relatorOf(word.letters, *equal, *inverses);
                    addHalves(relator, *inverses, found.needless);
                    addHalves(inverseOf(relator, *inverses), *inverses, found.needless);
                    last = std::min(last, length + lengthsWithRelations - 1);
                }
            }
        found.words.insert(found.words.end(), longer.begin(), longer.end());
        latest = std::move(longer);
    }
}

bool MobiusWord::isElliptic() const {
    return !map.flips && std::abs(traceSquared.im) < 1e-9 && traceSquared.re > -1e-9 &&
           traceSquared.re < 4 - 1e-6;
}

bool occursInRepeats(const Spelling& part, const Spelling& word) {
    for (size_t start = 0; start < word.size(); ++start) {
        size_t matched = 0;
        while (matched < part.size() && part[matched] == word[(start + matched) % word.size()])
            ++matched;
        if (matched == part.size())
            return true;
    }
    return false;
}

bool repeatsFreely(const Spelling& word, const std::vector<Spelling>& needless) {
    return std::ranges::none_of(needless, [&](const Spelling& part) { return occursInRepeats(part, word); });
}

void closeRelations(const std::vector<Mobius>& maps, ShortWords& found) {
    const std::optional<Spelling> inverses = inversesOf(maps);
    for (const MobiusWord& word : found.words) {
        if (!word.isElliptic() || !repeatsFreely(word.letters, found.needless))
            continue;
        Spelling relator;
        for (int turn = orderOf(word); turn > 0; --turn)
            relator += word.letters;
        if (inverses)
            addHalves(relator, *inverses, found.needless);
        else
            found.needless.push_back(relator);
    }
    if (!inverses)
        return;
    for (const MobiusWord& word : found.words)
        for (const Mobius& map : maps)
            checkJorgensen(word, map);
}

WordAcceptor::WordAcceptor(size_t letters, const std::vector<Spelling>& needless,
                           const std::vector<Spelling>& watched)
    : memories{""} {
    const std::set<Spelling, std::less<>> ends(needless.begin(), needless.end());
    std::set<Spelling> beginnings{""};
    for (const std::vector<Spelling>* words : {&needless, &watched})
        for (const Spelling& word : *words)
            for (size_t length = 1; length <= word.size(); ++length)
                beginnings.insert(word.substr(0, length));

    std::map<Spelling, int> states{{"", 0}};
    for (size_t state = 0; state < memories.size(); ++state) {
        next.emplace_back(letters, none);
        for (size_t letter = 0; letter < letters; ++letter) {
            Spelling memory = memories[state] + static_cast<char>(letter);
            if (endsInAny(memory, ends))
                continue;
            while (!beginnings.contains(memory))
                memory.erase(0, 1);
            const auto [known, isNew] = states.try_emplace(memory, static_cast<int>(memories.size()));
            if (isNew)
                memories.push_back(memory);
            next[state][letter] = known->second;
        }
    }
    // A state from which every way ends holds no point of the limit.
    for (bool hasChanged = true; hasChanged;) {
        hasChanged = false;
        for (std::vector<int>& row : next)
            for (int& target : row)
                if (target != none && std::ranges::max(next[target]) == none) {
                    target = none;
                    hasChanged = true;
                }
    }
}

int WordAcceptor::after(int state, const Spelling& word) const {
    for (const char letter : word)
        state = state == none ? none : next[state][letter];
    return state;
}

} // namespace gasket

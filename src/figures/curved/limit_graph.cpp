#include "figures/curved/limit_graph.h"

#include "base/error.h"
#include "figures/curved/run.h"

#include <algorithm>
#include <numeric>

namespace gasket {
namespace {

/// A word is repeated in runs if it takes more than about three steps to shrink by a factor e.
constexpr double slowLength = 0.35;
/// The shortest slow words get runs. Any others only cost time.
constexpr size_t mostRuns = 96;
/// Words are searched up to about this many, which is six letters for two maps and their inverses.
constexpr size_t searchedWords = 1500;
/// A word is parabolic if its trace is 2 to most of these bits. One that is nearly so loses up to half of
/// them.
constexpr Bits judgingBits = 512;
/// A strip this many doublings longer than wide is bounded as well by the discs of one that is no thinner.
constexpr int thinLevels = 10;

/// The words that shrink slowly enough to need runs, less rotations and powers of those already taken.
std::vector<Spelling> slowWordsOf(const ShortWords& found) {
    std::vector<Spelling> slow;
    for (const auto& [letters, map, traceSquared] : found.words) {
        const auto isSaid = [&word = letters](const Spelling& known) {
            return word.size() % known.size() == 0 && occursInRepeats(word, known);
        };
        const Complex excess = traceSquared - Complex{4};
        const bool isSlow = !map.flips && excess.norm() < 1 && translationLength(excess) < slowLength;
        if (isSlow && slow.size() < mostRuns && repeatsFreely(letters, found.needless) &&
            std::ranges::none_of(slow, isSaid))
            slow.push_back(letters);
    }
    return slow;
}

class RunBuilder {
public:
    explicit RunBuilder(LimitGraph& limit)
        : limit_(limit), states_(limit.graph.states), byLetters_(states_) {}

    /// Adds the states and the maps. None if the word never leads anywhere else.
    std::optional<Run> add(const Spelling& word, const ExactMobius& map) {
        const int start = cycleOf(word);
        const std::optional<int> exit =
            start > 0 && !entries_.contains(start) ? addExit(word, start) : std::nullopt;
        if (!exit)
            return std::nullopt;
        const Run run = measure(map, *exit);
        const int first = static_cast<int>(limit_.graph.maps.size());
        addMaps(run, word, map);
        entries_[start] = states_[*exit].branches;
        entries_[start].push_back({first, addLevels(run, *exit, first), 1});
        return run;
    }

    /// Until now, every state has had a branch for each letter.
    void enterRuns() {
        for (const auto& [state, branches] : entries_)
            states_[state].branches = branches;
    }

private:
    /// The state to which the word, when repeated, keeps coming back.
    int cycleOf(const Spelling& word) const {
        int state = 0;
        for (int before = WordAcceptor::none; state != before;) {
            before = state;
            state = limit_.acceptor.after(state, word);
        }
        return 1 + state;
    }

    int addState(std::vector<Branch> branches, int level, int mostLevel, int original = 0) {
        limit_.originals.push_back(original);
        const int state = static_cast<int>(states_.size());
        const CurvedBound bound{.discCover = state, .leastLevel = level, .mostLevel = mostLevel};
        states_.push_back({bound, std::move(branches)});
        return state;
    }

    /// A copy of each state round the cycle, less the last step.
    std::optional<int> addExit(const Spelling& word, int start) {
        std::optional<int> onward;
        for (size_t length = word.size(); length-- > 0;) {
            const int original = 1 + limit_.acceptor.after(start - 1, word.substr(0, length));
            std::vector<Branch> branches = byLetters_[original].branches;
            std::erase_if(branches, [&](const Branch& branch) { return branch.map == word[length]; });
            if (onward)
                branches.push_back({word[length], *onward, 1});
            if (!branches.empty())
                onward = addState(std::move(branches), 0, 0, original);
        }
        return onward;
    }

    Run measure(const ExactMobius& map, int exit) {
        const ExactComplex excess = map.traceSquared() - ExactComplex{4};
        const auto isNothing = [](const Real& x) { return log2Of(x) < -0.75 * judgingBits; };
        Run run{.isParabolic = isNothing(excess.modulus())};
        if (!run.isParabolic && excess.re < 0 && isNothing(excess.im))
            refuse("some of the maps together turn by a tiny angle and shrink nothing; where circles are to "
                   "touch, give their numbers exactly, such as sqrt(3)/2");
        constexpr double shortness = 0x1p-20;
        run.anchor =
            complexOf(glm::round(pointOf(limit_.randomPoint(exit, random_)) / shortness) * shortness);
        if (!run.isParabolic) {
            // Up to where the run has shrunk by half.
            run.levels = std::max(
                1, static_cast<int>(std::ceil(std::log2(0.7 / translationLength(approximate(excess))))));
            return run;
        }
        const Mobius toRow = approximate(run.chartOf(map).inverse());
        double width = 1;
        for (int sample = 0; sample < 8; ++sample)
            width = std::max(width, toRow(limit_.randomPoint(exit, random_)).modulus());
        run.levels = thinLevels + static_cast<int>(std::ceil(std::log2(width)));
        return run;
    }

    void addMaps(const Run& run, const Spelling& word, const ExactMobius& map) {
        const std::vector<ExactLevelled> maps = run.maps(map);
        for (size_t index = 0; index < maps.size(); ++index) {
            const size_t part = (index + Run::Parts - 1) % Run::Parts;
            const bool skips = index == 0 || part == Run::SecondHalf || part == Run::RestOfTail;
            limit_.graph.maps.push_back(approximate(maps[index]));
            limit_.meanings.push_back({skips ? word : "", word.back()});
        }
    }

    /// Returns the first tail. Each state comes after those that it leads to, as far as can be.
    int addLevels(const Run& run, int exit, int firstMap) {
        const auto branch = [&](int level, Run::Part part, int next) {
            return Branch{firstMap + run.indexOf(level, part), next, 1};
        };
        const auto halves = [&](int level, int half) {
            return std::vector{branch(level - 1, Run::FirstHalf, half),
                               branch(level - 1, Run::SecondHalf, half)};
        };
        const auto tailOf = [&](int level, int strip, int rest) {
            return std::vector{branch(level, Run::StripOfTail, strip), branch(level, Run::RestOfTail, rest)};
        };
        const auto upcoming = [&] { return static_cast<int>(states_.size()); };

        std::vector<int> strips{exit};
        for (int level = 1; level <= run.levels; ++level)
            strips.push_back(addState(halves(level, strips.back()), level, level));

        // All the deeper levels of a parabolic word are alike. They share two states, with the discs of the
        // last level.
        if (run.isParabolic) {
            const int deep = run.levels + 1;
            std::vector<Branch> branches = halves(deep, upcoming());
            std::ranges::copy(halves(deep, strips.back()), std::back_inserter(branches));
            const int strip = addState(std::move(branches), deep, INT_MAX);
            const int tail = addState(tailOf(deep, strip, upcoming()), deep, INT_MAX);
            states_[strip].bound.discCover = strips.back();
            states_[tail].bound.discCover = upcoming();
        }
        int tail = run.isParabolic ? upcoming() - 1 : upcoming();
        for (int level = run.levels; level >= 0; --level)
            tail = addState(tailOf(level, strips[level], tail), level, level);
        return tail;
    }

    LimitGraph& limit_;
    std::vector<CurvedGraph::State>& states_;
    std::vector<CurvedGraph::State> byLetters_;
    std::map<int, std::vector<Branch>> entries_;
    Random random_{1};
};

} // namespace

LimitGraph::LimitGraph(const ExactMaps& letters, const Mobius& chart, Search search) {
    lettersInChart = [letters, chart](Bits bits) {
        const ExactMobius toWorld = exact(chart, bits);
        return mapped(letters(bits),
                      [&](const ExactMobius& map) { return toWorld.inverse() * map * toWorld; });
    };
    const std::vector<ExactMobius> exactLetters = lettersInChart(judgingBits);
    letterCount = exactLetters.size();
    std::vector<Mobius> maps;
    for (const ExactMobius& letter : exactLetters) {
        meanings.push_back({Spelling(1, static_cast<char>(maps.size())), static_cast<int>(maps.size())});
        maps.push_back(approximate(letter));
        graph.maps.push_back({maps.back()});
    }
    isGroup = inversesOf(maps).has_value();
    ShortWords found = shortWordsIn(exactLetters, searchedWords);
    closeRelations(maps, found);
    if (search == Search::Long) {
        searchLongWords(maps, found);
        closeRelations(maps, found);
    }
    std::ranges::move(fareyWordsIn(maps), std::back_inserter(found.words));
    const std::vector<Spelling> slow = slowWordsOf(found);
    acceptor = WordAcceptor(letterCount, found.needless, slow);

    // Shares are all 1: the measure goes by size, and not by chances.
    graph.states.resize(1 + acceptor.next.size());
    originals.resize(graph.states.size());
    std::iota(originals.begin(), originals.end(), 0);
    for (int state = 1; state < std::ssize(graph.states); ++state) {
        graph.states[state].bound = {.discCover = state, .mostLevel = 0};
        for (int letter = 0; letter < std::ssize(maps); ++letter)
            if (const int next = acceptor.next[state - 1][letter]; next != WordAcceptor::none)
                graph.states[state].branches.push_back({letter, 1 + next, 1});
    }
    graph.states[0] = graph.states[1];
    graph.states[0].bound.frame = chart.normalised();
    for (Branch& branch : graph.states[0].branches)
        branch.map += static_cast<int>(letterCount);
    for (size_t letter = 0; letter < letterCount; ++letter) {
        graph.maps.push_back({chart.normalised() * maps[letter]});
        meanings.push_back(meanings[letter]);
    }

    RunBuilder builder(*this);
    std::vector<std::pair<Spelling, Run>> runs;
    for (const Spelling& word : slow)
        if (const std::optional<Run> run = builder.add(word, productOf(word, exactLetters))) {
            runs.emplace_back(word, *run);
            if (run->isParabolic)
                cusps.push_back(word);
        }
    builder.enterRuns();

    graph.exactMaps = [inChart = lettersInChart, chart, runs](Bits bits) {
        const std::vector<ExactMobius> own = inChart(bits + (runs.empty() ? 0 : judgingBits));
        std::vector<ExactLevelled> all =
            mapped(own, [](const ExactMobius& map) { return ExactLevelled{map}; });
        for (const ExactMobius& letter : own)
            all.push_back({exact(chart, bits) * letter});
        for (const auto& [word, run] : runs)
            std::ranges::move(run.maps(productOf(word, own)), std::back_inserter(all));
        return all;
    };
}

Complex LimitGraph::randomPoint(int state, Random& random) const {
    constexpr int patience = 3000;
    constexpr double settled = 1e20; // lengths have then shrunk by about this factor
    Levelled map{.level = graph.states[state].bound.leastLevel};
    std::vector<Branch> open;
    for (int step = 0; step < patience; ++step) {
        open.clear();
        forEachBranch(state, map.level, [&](const Branch& branch) { open.push_back(branch); });
        if (open.empty())
            break;
        const Branch& branch = open[random.below(open.size())];
        map = map * graph.maps[branch.map];
        state = branch.next;
        if (const auto& [a, b, c, d, flips] = map.mobius; c.norm() + d.norm() > settled)
            return c.norm() > d.norm() ? a / c : b / d;
    }
    refuse("these maps do not shrink towards a figure");
}

} // namespace gasket

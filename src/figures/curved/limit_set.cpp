#include "figures/curved/limit_set.h"

#include "base/error.h"
#include "figures/curved/dimension.h"
#include "figures/curved/disc_walk.h"
#include "figures/figure.h"

#include <utility>

namespace gasket {
namespace {

/// A rough dimension this near 2 leaves no gaps to see.
constexpr double fillingDimension = 1.95;

/// Half a second, which a dragged handle can bear; and several seconds.
constexpr DiscBudget usualBudget{.discs = 1500, .images = 40'000'000};
constexpr DiscBudget largeBudget{.discs = 6000, .images = 400'000'000};

constexpr const char* outOfBudget = "the search for the figure's bounds ran out of its budget";

/// Whether the limit set's discs shrink to the pixels of a thumbnail in a few tenths of a second.
bool canBeDrawn(const LimitSet& limit, const Box& bulk) {
    constexpr size_t mostImages = 4'000'000;
    const double pixel = bulk.radius() / 50;
    size_t images = 0;
    DiscWalk(limit, bulk, [&](const SeenDisc& seen) {
        ++images;
        return images <= mostImages && !seen.isWithin(pixel);
    }).throughPiece({limit.chart.normalised()}, 1);
    return images <= mostImages;
}

/// The box around the figure; or its bulk, if the figure reaches so far that the bulk would be lost in the
/// first view.
Box extentOf(const LimitSet& limit, const Box& bulk) {
    const Box far = bulk.grown(8 * bulk.radius());
    const Levelled whole{limit.chart.normalised()};
    Box box;
    bool isWithin = true;
    const double precision = 2e-4 * bulk.radius();
    // Only what could widen the box is looked into.
    DiscWalk(limit, Box::around(Point(0), unboundedRadius), [&](const SeenDisc& seen) {
        const Point point = seen.point();
        isWithin = isWithin && far.contains(point);
        box.add(point);
        const Box own = Box::around(pointOf(seen.image.centre), seen.image.radius);
        const bool sticksOut = seen.image.radius < 0 || !box.encloses(own);
        const bool hasPoleBetweenDiscs = seen.image.radius < 0 && !seen.own.isOneDisc();
        return isWithin && sticksOut && (hasPoleBetweenDiscs || std::abs(seen.image.radius) > precision);
    }).throughPiece(whole, 1);
    return isWithin ? box : bulk;
}

std::vector<DiscCover> weighed(std::vector<DiscCover> discCovers, const CurvedGraph& graph,
                               double dimension) {
    // A strip of this level is taken for a line. By the dimension's rule, a cusp would fade away as its sides
    // close in.
    constexpr int lineLevel = 3;
    for (DiscCover& discCover : discCovers)
        for (size_t i = discCover.clusters.size(); i-- > 0;) {
            DiscCluster& cluster = discCover.clusters[i];
            if (!cluster.isOneDisc()) {
                cluster.bulk = discCover.clusters[i + 1].bulk + discCover.clusters[cluster.secondHalf].bulk;
                cluster.line = discCover.clusters[i + 1].line + discCover.clusters[cluster.secondHalf].line;
            } else if (graph.states[discCover.discs[cluster.part].state].bound.leastLevel >= lineLevel) {
                cluster.line = static_cast<float>(cluster.disc.radius);
            } else {
                cluster.bulk = static_cast<float>(std::pow(cluster.disc.radius, dimension));
            }
        }
    return discCovers;
}

/// Every word of the least length of which there are enough, from a state of the acceptor.
std::vector<Spelling> openingsFrom(const WordAcceptor& acceptor, int start) {
    constexpr size_t enough = 20; // their box is then within some tenth of the figure's
    constexpr size_t longest = 8; // a part that is a few points never has enough
    std::vector<Spelling> words{""};
    while (words.size() < enough && words[0].size() < longest)
        for (const Spelling& shorter : std::exchange(words, {}))
            for (size_t letter = 0; letter < acceptor.next[start].size(); ++letter) {
                const Spelling word = shorter + static_cast<char>(letter);
                if (acceptor.after(start, word) != WordAcceptor::none)
                    words.push_back(word);
            }
    return words;
}

/// Where a word leads if its last two letters are repeated for ever, as far as they may be.
Complex pointAfter(const LimitSet& limit, int state, Spelling word) {
    constexpr size_t length = 64;    // after which it hardly matters which point the word is given
    constexpr double settled = 1e20; // it is a point by then, and would soon overflow
    Mobius map;
    for (size_t step = 0; step < length && map.c.norm() + map.d.norm() < settled; ++step) {
        if (step == word.size())
            word += word[step < 2 ? 0 : step - 2];
        const std::vector<int>& next = limit.acceptor.next[state];
        while (next[word[step]] == WordAcceptor::none)
            word[step] = static_cast<char>((word[step] + 1) % next.size());
        map = map * limit.graph.maps[word[step]].mobius;
        state = next[word[step]];
    }
    return map(limit.discCoverOf(1 + state).whole.centre);
}

void addSamples(LimitSet& limit) {
    std::vector<CurvedGraph::State>& states = limit.graph.states;
    for (int state = 1; state < std::ssize(states); ++state) {
        const int original = limit.originals[state];
        if (original == 0 || states[state].branches.empty())
            continue;
        std::vector<Complex>& samples = states[state].bound.samples;
        if (original != state)
            samples = states[original].bound.samples;
        else
            for (const Spelling& opening : openingsFrom(limit.acceptor, state - 1))
                samples.push_back(pointAfter(limit, state - 1, opening));
    }
}

} // namespace

LimitSet::LimitSet(const ExactMaps& letters, Search farthest) : LimitSet(searchFor(letters, farthest)) {}

LimitSet LimitSet::searchFor(const ExactMaps& letters, Search farthest) {
    const Chart chart = chartFor(letters(128));
    LimitGraph words(letters, chart.toWorld, Search::Short);
    FoundCovers found = findDiscCovers(words, usualBudget);
    if (found.isRough && farthest == Search::Short)
        refuse("{}", outOfBudget);
    if (found.isRough && words.isGroup) {
        words = LimitGraph(letters, chart.toWorld, Search::Long);
        found = findDiscCovers(words, largeBudget);
    }
    if (!found.isRough)
        return {chart, std::move(words), std::move(found)};
    // So many discs mean poles all but on the figure. Under rough ones, a cover's pieces would never shrink.
    const auto isLong = [](const DiscCover& discCover) { return discCover.discs.size() > usualBudget.discs; };
    if (std::ranges::any_of(found.discCovers, isLong))
        refuse("{} before any of it could be drawn; its copies fill the plane or all but touch", outOfBudget);
    try {
        return {chart, words, std::move(found)};
    } catch (const InputError&) {
        // Those discs had grown too loose. The first round's are tight, though they miss more.
        return {chart, words, findDiscCovers(words, {})};
    }
}

LimitSet::LimitSet(const Chart& chart, LimitGraph words, FoundCovers found)
    : LimitGraph(std::move(words)), chart(chart.toWorld),
      discCovers(std::make_shared<std::vector<DiscCover>>(std::move(found.discCovers))),
      isRough(found.isRough) {
    if (isRough && !canBeDrawn(*this, chart.bulk))
        refuse("{} before any of it could be drawn; its copies may fill the plane", outOfBudget);
    dimension = roughExponent(*this, *discCovers);
    if (isRough && !(dimension < fillingDimension))
        refuse("{}; as far as it got, the maps' copies fill the plane", outOfBudget);
    if (!(dimension < fillingDimension))
        refuse("the maps' copies overlap so much that they fill the plane");
    discCovers = std::make_shared<std::vector<DiscCover>>(weighed(*discCovers, graph, dimension));
    for (CurvedGraph::State& state : graph.states)
        state.bound.discCovers = discCovers;
    bound = extentOf(*this, chart.bulk);
    graph.states[0].bound.reach = bound.radius();
    addSamples(*this);
}

Levelled LimitSet::mapOf(const CurvedPiece& piece) const {
    return piece.state == 0 ? piece.map * Levelled{chart.normalised()} : piece.map;
}

Point LimitSet::pointIn(const CurvedPiece& piece) const {
    return pointOf(mapOf(piece).mobius(discCoverOf(stateOf(piece)).whole.centre));
}

Address LimitSet::addressOf(const std::vector<int>& path) const {
    constexpr int longestRun = 12; // as a level
    Address address;
    int level = 0;
    for (const int map : path) {
        const int before = level;
        level += graph.maps[map].level;
        const int doublings = std::min(before, level);
        const Spelling& word = meanings[map].word;
        for (int repeat = 0; !word.empty() && repeat < 1 << std::min(doublings, longestRun); ++repeat)
            address.insert(address.end(), word.begin(), word.end());
        if (!word.empty() && doublings > longestRun)
            break;
    }
    return address;
}

CurvedGraph LimitSet::withoutEntriesToRuns(CurvedGraph given) const {
    for (size_t state = 1; state <= acceptor.next.size(); ++state) {
        std::vector<Branch>& branches = given.states[state].branches;
        std::erase_if(branches, [&](const Branch& branch) { return branch.map < std::ssize(graph.maps); });
        for (int letter = 0; letter < static_cast<int>(letterCount); ++letter)
            if (const int next = acceptor.next[state - 1][letter]; next != WordAcceptor::none)
                branches.push_back({letter, 1 + next, 1});
    }
    return given;
}

CurvedGraph LimitSet::graphOfLetters() const {
    CurvedGraph letters = withoutEntriesToRuns(graph);
    letters.states.resize(1 + acceptor.next.size());
    return letters;
}

Tinting LimitSet::tintingFor(const std::vector<Colour>& colours, Size size) const {
    // At the fitting view the largest copy has just settled on its own colour, unless it is most of the
    // figure. Then the scale falls again, to where that copy's own copies give it their colours.
    constexpr double largestShare = 0.58, shareOfItsCopies = 0.44;
    double largest = 0;
    for (const Branch& branch : graph.states[0].branches) {
        const CurvedPiece copy{
            .map = graph.maps[branch.map], .radius = unboundedRadius, .state = branch.next};
        largest = std::max(largest, apparentRadiusOf(graph, copy));
    }
    const double share = largest / bound.radius();
    const double fallen = std::max(largestShare - 2 * (share - largestShare), shareOfItsCopies);
    return {.colours = mapped(meanings, [&](const Meaning& meaning) { return colours[meaning.colour]; }),
            .scale = radiusWhenFitted(std::min(share, fallen) * bound.radius(), bound, size)};
}

std::string LimitSet::notice() const {
    return isRough ? "The search for this figure's bounds ran out of its budget, so parts may be missing."
                   : "";
}

std::optional<double> LimitSet::fineDimension() const {
    if (!fineDimension_)
        fineDimension_ = isRough ? std::nullopt : fineExponent(*this, *discCovers);
    return *fineDimension_;
}

} // namespace gasket

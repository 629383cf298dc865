#include "gpu/flat/word_table.h"

#include "base/random.h"
#include "figures/ifs/piece.h"
#include "gpu/device/program.h"

#include <bit>
#include <queue>

namespace gasket {
namespace {

template <class S>
struct Word {
    typename S::Affine map;
    int state = 0;
    double share = 0;

    /// How much of the remaining work is in it.
    double burden() const { return share * meanScale(map); }
    bool operator<(const Word& other) const { return burden() < other.burden(); }
};

/// Words from this state, one of which starts any sequence of choices: Tunstall's code.
template <class S>
std::vector<Word<S>> wordsFrom(const Game& game, const Rules<S>& rules, int state, size_t count) {
    std::priority_queue<Word<S>> open;
    open.push({{}, state, 1});
    // A lone map never makes more words, however often it is taken.
    for (size_t round = 0; round < count && !game.states[open.top().state].empty() &&
                           open.size() - 1 + game.states[open.top().state].size() <= count;
         ++round) {
        const Word<S> word = open.top();
        open.pop();
        for (const Branch& branch : game.states[word.state])
            open.push({word.map * rules.maps[branch.map], branch.next, word.share * branch.share});
    }
    std::vector<Word<S>> words;
    for (; !open.empty(); open.pop())
        words.push_back(open.top());
    words.resize(count);
    return words;
}

std::vector<glm::vec4> rowsOf(const Affine& map, Point sample) {
    return {columnsOf(map), {Point(map.e, map.f), sample}};
}
std::vector<glm::vec4> rowsOf(const Affine3& map, Point3 sample) {
    return {rowOf(map, 0), rowOf(map, 1), rowOf(map, 2), {sample, 0}};
}

template <class S>
typename S::Vector samplePoint(const Game& game, const Rules<S>& rules, int state, Random& random) {
    typename S::Affine map;
    for (int step = 0; step < game.warmUp && !game.states[state].empty(); ++step) {
        const Branch& taken = rolledBranch(game.states[state], random.unit());
        map = map * rules.maps[taken.map];
        state = taken.next;
    }
    return map(rules.start);
}

/// Rows of `count` texels, as words.glsl reads them.
template <class S>
std::vector<glm::vec4> tableOf(const Game& game, const Rules<S>& rules, size_t count) {
    constexpr size_t rowsEach = 2 * S::dimension - 1;
    std::vector<glm::vec4> texels(rowsEach * count * game.states.size());
    Random random(0);
    for (int state = 0; state < std::ssize(game.states); ++state) {
        const std::span rows = std::span(texels).subspan(rowsEach * count * state);
        const std::vector<Word<S>> words = wordsFrom(game, rules, state, count);
        const std::vector<Alias> aliases = aliasesOf(mapped(words, &Word<S>::share));
        for (size_t i = 0; i < count; ++i) {
            rows[i] = {aliases[i].keep, aliases[i].other, words[i].state, words[aliases[i].other].state};
            size_t row = 0;
            for (const glm::vec4& texel : rowsOf(words[i].map, samplePoint(game, rules, state, random)))
                rows[++row * count + i] = texel;
        }
    }
    return texels;
}

} // namespace

std::vector<Alias> aliasesOf(std::span<const double> shares) {
    std::vector<Alias> aliases;
    std::vector<double> room;
    std::vector<size_t> under, over;
    const auto heaviest = static_cast<size_t>(std::ranges::max_element(shares) - shares.begin());
    for (const double share : shares) {
        (share * double(shares.size()) < 1 ? under : over).push_back(room.size());
        aliases.push_back({share > 0 ? 1.0 : 0.0, heaviest});
        room.push_back(share * double(shares.size()));
    }
    while (!under.empty() && !over.empty()) {
        const size_t small = under.back(), large = over.back();
        under.pop_back();
        aliases[small] = {room[small], large};
        room[large] -= 1 - room[small];
        if (room[large] < 1) {
            under.push_back(large);
            over.pop_back();
        }
    }
    return aliases;
}

void WordTable::bind(const Game& game) {
    if (game == game_)
        return bindTexture(0, texture_);
    game_ = game;
    size_t count = game.states.size() > 64 ? 64 : 256;
    for (const auto& branches : game.states)
        count = std::max(count, std::bit_ceil(branches.size()));
    const std::vector<glm::vec4> texels =
        std::visit([&](const auto& rules) { return tableOf(game, rules, count); }, game.rules);
    texture_ = makeTable("words", static_cast<int>(count), texels);
}

} // namespace gasket

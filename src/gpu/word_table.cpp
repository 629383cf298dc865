#include "gpu/word_table.h"

#include "base/random.h"
#include "gpu/program.h"

#include <bit>
#include <queue>

namespace gasket {
namespace {

struct Word {
    Affine map;
    int state = 0;
    double share = 0;

    /// How much of the remaining work is in it.
    double burden() const { return share * meanScale(map); }
    bool operator<(const Word& other) const { return burden() < other.burden(); }
};

/// Words from this state, one of which starts any sequence of choices: Tunstall's code.
std::vector<Word> wordsFrom(const Game& game, int state, size_t count) {
    std::priority_queue<Word> open;
    open.push({{}, state, 1});
    // A lone map never makes more words, however often it is taken.
    for (size_t round = 0; round < count && !game.states[open.top().state].empty() &&
                           open.size() - 1 + game.states[open.top().state].size() <= count;
         ++round) {
        const Word word = open.top();
        open.pop();
        for (const Game::Branch& branch : game.states[word.state])
            open.push({word.map * game.maps[branch.map], branch.next, word.share * branch.share});
    }
    std::vector<Word> words;
    for (; !open.empty(); open.pop())
        words.push_back(open.top());
    words.resize(count);
    return words;
}

/// Walker's alias method: a word is picked evenly, and then either kept or swapped for its alias.
void addAliases(const std::vector<Word>& words, std::span<glm::vec4> row) {
    std::vector<double> room;
    std::vector<size_t> under, over;
    for (const Word& word : words) {
        (word.share * double(words.size()) < 1 ? under : over).push_back(room.size());
        row[room.size()] = {word.share > 0 ? 1 : 0, 0, word.state, words[0].state};
        room.push_back(word.share * double(words.size()));
    }
    while (!under.empty() && !over.empty()) {
        const size_t small = under.back(), large = over.back();
        under.pop_back();
        row[small] = {room[small], large, words[small].state, words[large].state};
        if ((room[large] -= 1 - room[small]) < 1) {
            under.push_back(large);
            over.pop_back();
        }
    }
}

Point samplePoint(const Game& game, int state, Random& random) {
    Affine map;
    for (int step = 0; step < game.warmUp && !game.states[state].empty(); ++step) {
        double roll = random.unit();
        const std::vector<Game::Branch>& branches = game.states[state];
        const Game::Branch& taken =
            *std::find_if(branches.begin(), branches.end() - 1,
                          [&](const Game::Branch& branch) { return (roll -= branch.share) < 0; });
        map = map * game.maps[taken.map];
        state = taken.next;
    }
    return map(game.start);
}

} // namespace

void WordTable::bind(const Game& game) {
    if (game == game_)
        return bindTexture(0, texture_);
    game_ = game;
    size_t count = game.states.size() > 64 ? 64 : 256;
    for (const auto& branches : game.states)
        count = std::max(count, std::bit_ceil(branches.size()));
    const Size size{static_cast<int>(count), 3 * static_cast<int>(game.states.size())};
    std::vector<glm::vec4> texels(size.area());
    Random random(0);
    for (int state = 0; state < std::ssize(game.states); ++state) {
        const std::span rows = std::span(texels).subspan(3 * count * state);
        const std::vector<Word> words = wordsFrom(game, state, count);
        addAliases(words, rows);
        for (size_t i = 0; i < count; ++i) {
            rows[count + i] = columnsOf(words[i].map);
            rows[2 * count + i] = {Point(words[i].map.e, words[i].map.f), samplePoint(game, state, random)};
        }
    }
    texture_ = makeTexture("words", GL_RGBA32F, size, GL_NEAREST);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, size.width, size.height, GL_RGBA, GL_FLOAT, texels.data());
}

} // namespace gasket

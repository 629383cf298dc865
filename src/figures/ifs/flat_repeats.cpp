#include "figures/ifs/affine_copies.h"

#include <set>

namespace gasket {
namespace {

/// A similarity that takes a piece onto a smaller piece within it. It holds one point still.
struct Candidate {
    Point pixel;
    double scale, turn, cost;
};

class RepeatSearch {
public:
    RepeatSearch(const Graph& graph, const View& view, const RepeatWishes& wishes)
        : graph_(graph), view_(view), wishes_(wishes) {}

    /// Tries the short words that lead from the piece's state back to it.
    void within(const Piece& piece) {
        size_t patience = 3000;
        std::vector<Word> words{{{}, piece.state, {}}};
        for (size_t next = 0; next < words.size() && patience > 0; ++next) {
            const Word word = words[next];
            if (!word.maps.empty() && word.state == piece.state)
                consider(piece.map * word.map * piece.map.inverse(),
                         std::set(word.maps.begin(), word.maps.end()).size());
            for (const Branch& branch : graph_.states[word.state].branches)
                if (word.maps.size() < 4 && patience > 0) {
                    --patience;
                    words.push_back({word.map * graph_.maps[branch.map], branch.next, word.maps});
                    words.back().maps.push_back(branch.map);
                }
        }
    }

    std::vector<Candidate> best(size_t count) {
        std::ranges::stable_sort(found_, {}, &Candidate::cost);
        std::vector<Candidate> kept;
        for (const Candidate& repeat : found_) {
            const auto same = [&](const Candidate& other) {
                return glm::distance(other.pixel, repeat.pixel) < 1e-6 &&
                       std::abs(other.scale / repeat.scale - 1) < 1e-6;
            };
            if (kept.size() < count && std::ranges::none_of(kept, same))
                kept.push_back(repeat);
        }
        return kept;
    }

private:
    struct Word {
        Affine map;
        int state;
        std::vector<int> maps;
    };

    void consider(const Affine& map, size_t differentMaps) {
        const double scale = meanScale(map);
        if (!(scale < 0.97 && scale > 1e-3 && map.determinant() > 0 && isSimilarity(map, 1e-6)))
            return;
        const auto pixel = map.fixedPoint<Point>();
        if (!view_.clip.contains(pixel))
            return;
        // A word of several maps has its point well inside the figure, where the picture is full.
        const double variety = 0.12 * static_cast<double>(std::min<size_t>(differentMaps, 3));
        const double distance = glm::length(view_.offsetOf(pixel));
        const double excessZoom = std::max(0.0, -std::log2(scale) - wishes_.doublings);
        found_.push_back({pixel, scale, glm::degrees(std::atan2(map.c, map.a)),
                          (wishes_.centreIsGiven ? 10 * distance : distance + excessZoom - variety) -
                              0.04 * std::log2(scale)});
    }

    const Graph& graph_;
    const View& view_;
    RepeatWishes wishes_;
    std::vector<Candidate> found_;
};

} // namespace

std::vector<Repeat> FlatCopies::repeatsIn(const View& view, const RepeatWishes& wishes) {
    RepeatSearch search(graph(), view, wishes);
    Cover cover = descent.coverFor(view);
    for (const double heights : {64.0, 8.0, 2.0, 1.0, 0.5, 0.25, 0.125}) {
        for (const Piece& piece : cover.pieces)
            if (piece.depth == 0)
                search.within(piece);
        refine(cover, graph(), {view.clip, heights * view.size.height, 2000});
        std::vector<Piece> nearest = cover.pieces;
        std::ranges::stable_sort(nearest, {}, [&](const Piece& piece) {
            return glm::distance(piece.map(graph().states[piece.state].bound.centre()), view.clip.centre());
        });
        for (size_t i = 0; i < std::min<size_t>(nearest.size(), 8); ++i)
            search.within(nearest[i]);
    }
    constexpr size_t worthTrying = 24;
    std::vector<Repeat> repeats;
    for (const Candidate& found : search.best(worthTrying))
        repeats.push_back(
            {.offset = {view.offsetOf(found.pixel), 0}, .scale = found.scale, .turn = found.turn});
    return repeats;
}

} // namespace gasket

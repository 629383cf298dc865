#include "film/loop.h"

#include "base/error.h"
#include "compose/keys.h"
#include "compose/layout.h"
#include "compose/locate.h"

#include <glm/trigonometric.hpp>

#include <algorithm>
#include <set>

namespace gasket {
namespace {

/// A similarity that takes a piece onto a smaller piece within it. It holds one point still.
struct Repeat {
    Point pixel;
    double scale, turn, cost;
};

struct Wishes {
    bool centreIsGiven;
    double doublings; ///< the most zoom that the film's frames can carry smoothly
};

class RepeatSearch {
public:
    RepeatSearch(const Graph& graph, const View& view, Wishes wishes)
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

    std::vector<Repeat> best(size_t count) {
        std::ranges::stable_sort(found_, {}, &Repeat::cost);
        std::vector<Repeat> kept;
        for (const Repeat& repeat : found_) {
            const auto same = [&](const Repeat& other) {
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
        const double haste = std::max(0.0, -std::log2(scale) - wishes_.doublings);
        found_.push_back(
            {pixel, scale, glm::degrees(std::atan2(map.c, map.a)),
             (wishes_.centreIsGiven ? 10 * distance : distance + haste - variety) - 0.04 * std::log2(scale)});
    }

    const Graph& graph_;
    const View& view_;
    Wishes wishes_;
    std::vector<Repeat> found_;
};

std::vector<Repeat> repeatsIn(Descent& descent, const View& view, Wishes wishes) {
    RepeatSearch search(descent.graph(), view, wishes);
    Cover cover = descent.coverFor(view);
    for (const double heights : {64.0, 8.0, 2.0, 1.0, 0.5, 0.25, 0.125}) {
        for (const Piece& piece : cover.pieces)
            if (piece.depth == 0)
                search.within(piece);
        refine(cover, descent.graph(), {view.clip, heights * view.size.height, 2000});
        std::vector<Piece> nearest = cover.pieces;
        std::ranges::stable_sort(nearest, {}, [&](const Piece& piece) {
            return glm::distance(piece.map(descent.graph().states[piece.state].bound.centre()),
                                 view.clip.centre());
        });
        for (size_t i = 0; i < std::min<size_t>(nearest.size(), 8); ++i)
            search.within(nearest[i]);
    }
    return search.best(24);
}

/// Views of points of a figure in space that a word of maps only shrinks towards, with the scale of that
/// word. Those near where a dive would go come first.
std::vector<std::pair<Camera, double>> repeatsInSpace(Figure& figure, const Scene& scene, const View& view,
                                                      Wishes wishes) {
    DescentOf<SpaceAffine>& descent = *figure.copiesInSpace();
    const GraphOf<SpaceAffine>& graph = descent.graph();
    Random random(0);
    const Point3 goal =
        wishes.centreIsGiven ? Point3(0) : steer(figure, scene, view.camera, random).value_or(Point3(0));
    const double height = view.size.height;
    CoverOf<SpaceAffine> cover = descent.coverFor(view);
    if (cover.pieces.empty() || cover.pieces[0].radius > 4 * height)
        refine(cover, graph, {Box3{goal * height, goal * height}.grown(height / 8), 2 * height, 8});

    struct Found {
        Point3 offset;
        double scale, cost;
    };
    std::vector<Found> found;
    for (const PieceOf<SpaceAffine>& piece : cover.pieces) {
        std::vector<std::pair<Affine3, int>> words{{{}, piece.state}};
        for (size_t next = 0; next < words.size(); ++next) {
            const auto [word, state] = words[next];
            const double scale = word.at(0, 0);
            if (state == piece.state && isScaling(word) && scale < 0.97 && scale > 1e-3) {
                const Point3 offset = piece.map(word.fixedPoint<Point3>()) / height;
                const double haste = std::max(0.0, -std::log2(scale) - wishes.doublings);
                found.push_back({offset, scale,
                                 glm::distance(offset, goal) * (wishes.centreIsGiven ? 10 : 1) + haste -
                                     0.02 * std::log2(scale)});
            }
            for (const Branch& branch : graph.states[state].branches)
                if (words.size() < 1000)
                    words.emplace_back(word * graph.maps[branch.map], branch.next);
        }
    }
    std::ranges::stable_sort(found, {}, &Found::cost);
    std::vector<std::pair<Camera, double>> repeats;
    for (const Found& each : std::span(found).first(std::min<size_t>(found.size(), 12)))
        repeats.emplace_back(view.camera.moved(each.offset), each.scale);
    return repeats;
}

} // namespace

Scene loopable(Scene scene) {
    scene.look.markers = false;
    return without(Trait::StopsZoom, std::move(scene));
}

Period findPeriod(const Scene& scene, long frames, const Likeness& alike) {
    Scene probe = without(Trait::Sampling, loopable(scene));
    probe.replay = scene.replay;
    probe.panes.clear();
    probe.caption.clear();
    FigureCache figures;
    Figure& figure = figures.figureFor(probe);
    const View view = sharedView(scene, scene.size, figure);
    probe.size = view.size;
    const auto seenBy = [&](const Camera& camera) {
        probe.view = framingOf(camera);
        return probe;
    };
    const Wishes wishes{scene.view.centre.has_value(), static_cast<double>(frames) / 30};
    std::vector<Period> candidates;
    const auto propose = [&](const Camera& camera, double scale, double turn) {
        // A piece always repeats within itself, but the picture does only once its neighbours are out of
        // view.
        for (const double closer : {1, 2, 4, 8, 16, 64}) {
            const Camera from = camera.zoomed(closer, {0, 0});
            candidates.push_back({from, from.zoomed(1 / scale, {0, 0})});
            candidates.back().to.turn += turn;
        }
    };
    if (Descent* descent = figure.copies())
        for (const Repeat& repeat : repeatsIn(*descent, view, wishes))
            propose(view.camera.panned(view.offsetOf(repeat.pixel)), repeat.scale, repeat.turn);
    if (figure.copiesInSpace() != nullptr)
        for (const auto& [camera, scale] : repeatsInSpace(figure, probe, view, wishes))
            propose(camera, scale, 0);
    for (const Period& period : candidates)
        if (!period.to.atDeepest() && alike(seenBy(period.from), seenBy(period.to)))
            return period;
    throw InputError("there is no point near the centre about which this figure repeats, so it cannot loop; "
                     "move the centre, or record a dive",
                     "--to-zoom makes one");
}

} // namespace gasket

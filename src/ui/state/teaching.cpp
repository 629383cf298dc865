#include "ui/state/teaching.h"

#include "base/error.h"
#include "constructions/chaos/chaos.h"
#include "constructions/chaos/classic_game.h"
#include "constructions/flame/flame.h"
#include "constructions/list.h"
#include "figures/collage/original.h"
#include "figures/editing/pose.h"
#include "figures/ifs/address.h"
#include "slide/slide_keys.h"
#include "ui/state/actions.h"
#include <numbers>
#include <random>

namespace gasket {

namespace {

bool isUnderWay(const Scene& scene) {
    return scene.show.rolls && isPlayedByHand(scene);
}

void setPuzzle(Editor& editor, const std::vector<Map>& hidden, const std::vector<Map>& start,
               const Box& box) {
    editor.halt();
    editor.document.settle();
    const auto change = [&](Scene& scene) {
        scene.mode = modes::chaos;
        scene.title = "Match this figure";
        scene.system = {.maps = start};
        scene.picture = {
            .maps = hidden,
            .box = {Number(box.low.x), Number(box.low.y), Number(box.high.x), Number(box.high.y)}};
        scene.caption = "Move the frames until their copies cover the grey figure";
        scene.of<Chaos>() = {.points = 3000}; // few, so that the grey shows through
        scene.of<Flame>() = {};
        scene.look.colouring = Colouring::Corner;
        scene.show = {.collage = true, .picture = 0.8};
        scene.view = {};
    };
    editor.edit(change, false);
}

} // namespace

void restartGame(Editor& editor) {
    Scene game = editor.subject();
    game.mode = modes::chaos;
    if (&constructionOf(game) != &chaosConstruction)
        refuse("the game is played by hand only with plain maps in the plane");
    switchMode(editor, modes::chaos);
    const Box bound = editor.figure().bound(editor.scene());
    editor.edit([&](Scene& scene) {
        auto& chaos = scene.of<Chaos>();
        chaos.walkers = 1;
        chaos.points = 1;
        scene.view = {};
        scene.show.rolls = scene.show.numbers = true;
        if (chaos.start == Start::Corner) { // where it would hide under the corner's own mark
            chaos.start = Start::Point;
            chaos.startAt = draggedPlace(bound.low + Point(0.58, 0.3) * bound.size(), limits::coordinate);
        }
    });
}

void stepGame(Editor& editor, int64_t points) {
    if (!isUnderWay(editor.subject()))
        return restartGame(editor);
    editor.edit([&](Scene& scene) {
        scene.of<Chaos>().points =
            std::min<int64_t>(pointsByHand(scene).value_or(0) + points, limits::sparsePoints);
    });
}

void togglePlayingGame(Editor& editor) {
    if (!isUnderWay(editor.subject()))
        restartGame(editor);
    editor.stepper.playing = !editor.stepper.playing;
}

void advanceGame(Editor& editor, double seconds) {
    Stepper& stepper = editor.stepper;
    if (!stepper.playing)
        return;
    stepper.playing = false; // so that it stays stopped if the edit is refused
    stepper.owed += seconds * stepper.pointsPerSecond;
    const auto due = static_cast<int64_t>(stepper.owed);
    stepper.owed -= static_cast<double>(due);
    if (editor.subject().of<Chaos>().points.value_or(0) + due > limits::sparsePoints)
        return plotPoints(editor, std::nullopt); // too many to follow, so all the walkers take over
    if (due > 0)
        stepGame(editor, due);
    stepper.playing = true;
}

void plotPoints(Editor& editor, std::optional<int64_t> points) {
    editor.stepper.playing = false;
    switchMode(editor, modes::chaos);
    editor.edit([&](Scene& scene) {
        scene.show.rolls = false;
        if (points)
            scene.of<Chaos>().points = points;
        else
            chaosConstruction.detail->makeAutomatic(scene);
    });
}

void setTarget(Editor& editor, int depth) {
    editor.halt();
    editor.document.settle();
    Random random(std::random_device{}());
    const auto change = [&](Scene& scene) {
        // Only corners can be picked. Restricted moves and overlapping pieces would make another game.
        if (!scene.system.hasCorners() ||
            scene.system != System{.sides = scene.system.sides,
                                   .vertices = scene.system.vertices,
                                   .jump = scene.system.jump} ||
            scene.system.isInSpace())
            scene.system = {};
        Address address(depth);
        std::ranges::generate(address,
                              [&] { return static_cast<int>(random.below(scene.system.targetCount())); });
        // At no simple ratio to the corners, so that it does not land on a piece's edge.
        const Box bound = Attractor(scene.system).bound;
        scene.of<Chaos>() = {.points = 1,
                             .walkers = 1,
                             .start = Start::Point,
                             .startAt = placeOf(bound.low + Point(0.53, 0.31) * bound.size())};
        scene.show = {.rolls = true,
                      .figure = true,
                      .numbers = true,
                      .target = addressText(address, scene.system.targetCount())};
        scene.mode = modes::chaos;
        scene.of<Flame>() = {};
        scene.title = "Hit the piece";
        scene.view = {};
    };
    editor.edit(change, false);
}

bool isShooting(const Scene& scene) {
    return isShown(keys::showTarget, scene);
}

void setRandomPuzzle(Editor& editor) {
    Random random(std::random_device{}());
    const std::array<Point, 3> middles{{{0.25, 0.25}, {0.75, 0.25}, {0.25, 0.75}}};
    std::vector<Map> plain;
    std::vector<Map> hidden;
    for (const Point middle : middles) {
        plain.push_back(mapOf(scaling(0.5, middle - 0.25), Number(1)));
        // The first is always turned, so that the figure is never the triangle itself.
        const size_t quarterTurns = hidden.empty() ? 1 + random.below(3) : random.below(4);
        const Pose pose{.across = 0.5,
                        .up = 0.5,
                        .turn = 90.0 * static_cast<double>(quarterTurns),
                        .isMirrored = !hidden.empty() && random.unit() < 0.3};
        hidden.push_back(plain.back());
        assign(hidden.back(), pose.taking(Point(0.5), middle), 4);
    }
    setPuzzle(editor, hidden, plain, {{0, 0}, {1, 1}});
}

void makePuzzleOfFigure(Editor& editor) {
    const Scene figure = editor.subject();
    if (!hasNeed(figure, Need::System) || hasNeed(figure, Need::Space | Need::Flame | Need::Curved) ||
        Moves(figure.system).isRestricted())
        refuse("only a flat figure of plain maps or corners can be hidden");
    const std::vector<Map> hidden = spelledOutMaps(figure.system);
    const Box bound = boxOf(Original{.maps = hidden});
    // Small upright copies in a ring, which give nothing away.
    std::vector<Map> plain(hidden.size(), {.weight = Number(1)});
    for (size_t i = 0; i < plain.size(); ++i) {
        const Point outwards = turnBy(2 * std::numbers::pi * static_cast<double>(i) /
                                      static_cast<double>(plain.size()))(Point(0, 1));
        assign(plain[i],
               Pose{.across = 0.3, .up = 0.3}.taking(bound.centre(),
                                                     bound.centre() + 0.3 * bound.size() * outwards),
               4);
    }
    setPuzzle(editor, hidden, plain, bound);
}

} // namespace gasket

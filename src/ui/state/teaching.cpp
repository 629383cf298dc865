#include "ui/state/teaching.h"

#include "base/error.h"
#include "constructions/chaos/chaos.h"
#include "constructions/chaos/classic_game.h"
#include "constructions/list.h"
#include "slide/slide_keys.h"
#include "ui/state/actions.h"

namespace gasket {

namespace {

bool isUnderWay(const Scene& scene) {
    return scene.show.rolls && isPlayedByHand(scene);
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

} // namespace gasket

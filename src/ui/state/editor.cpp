#include "ui/state/editor.h"

#include "compose/keys.h"
#include "constructions/chaos/chaos.h"
#include "constructions/list.h"
#include "slide/columns.h"
#include "ui/state/teaching.h"

namespace gasket {

namespace {

constexpr double openingSeconds = 6;

/// A few points at first, each of which can be seen to land, and then ever more.
int64_t pointsFallenBy(double seconds) {
    return std::llround(12 * std::pow(1e4, seconds / openingSeconds));
}

} // namespace

Editor::Editor(Document::Origin origin, FigureCache& figures, const Layout& shown)
    : document(std::move(origin), figures), figures_(figures), shown_(shown) {}

double Editor::doublings() {
    Scene fitted = scene();
    fitted.view = {};
    return log2Of(sharedView(fitted, canvasSize, figures_).camera.span / view().camera.span);
}

const Pane* Editor::shownPane() const {
    return shown_.panes.empty() ? nullptr
                                : &shown_.panes[std::min(pane.value_or(0), shown_.panes.size() - 1)];
}

Scene Editor::subject() const {
    return editsPane() ? panesOf(scene())[pane.value_or(0)] : scene();
}

void Editor::edit(const Change& change, bool follow) {
    presenter.stop();
    Scene changed = subject();
    change(changed);
    if (isInSpace(changed) != isInSpace(subject()) && changed.view == scene().view)
        changed.view = {}; // a view of the plane means nothing in space, nor the other way round
    // Dragging a handle pins the view, and only one that fits makes room for a table.
    if (figureSideOf(changed) != figureSideOf(subject()) && std::abs(doublings()) < 1.5)
        changed.view = {.orbit = changed.view.orbit};
    if (goesOutward(subject()) && !goesOutward(changed)) {
        if (doublings() < -1 || !figure().bound(scene()).contains(approximate(view().camera.centre)))
            changed.view = {}; // it would miss what is left
        if (changed.depth < 0)
            changed.depth.reset();
    }
    if (editsPane()) {
        // A pane keeps the keys that it had set, and gains those just changed; the rest are the scene's.
        Scene whole = scene();
        Settings& own = whole.panes[pane.value_or(0)];
        Settings set = difference(subject(), changed);
        set.insert(set.end(), own.begin(), own.end());
        own.clear();
        for (const Parameter* key : parameters())
            if (!isSharedByPanes(*key) && std::ranges::count(set, key->key, &Setting::key) > 0)
                own.push_back({key->key, key->get(changed)});
        copyKeys(Trait::Camera | Trait::Output | Trait::Shared, changed, whole);
        changed = std::move(whole);
    }
    document.edit(std::move(changed), follow ? std::optional(canvasSize) : std::nullopt);
}

void Editor::editCanvas(const Change& change) {
    presenter.stop();
    Scene changed = scene();
    change(changed);
    document.edit(std::move(changed));
}

void Editor::setView(const Framing& view) {
    presenter.stop();
    document.setView(view);
}

void Editor::halt() {
    presenter.stop();
    navigator.stop();
    stepper.playing = false;
    refusal.reset();
    marking.reset();
}

void Editor::advance(double seconds) {
    if (!editsPane())
        pane.reset();
    if (mark >= scene().marks.size())
        mark.reset();
    if (opening)
        *opening += seconds;
    if (opening > openingSeconds || document.canUndo())
        opening.reset();
    presenter.advance(seconds);
    advanceGame(*this, seconds);
    if (navigator.isMoving() && !shown_.panes.empty() && !presenter.shot())
        document.setView(
            framingOf(navigator.advance(seconds, view(), scene(), figure(), shown_.panes[0].picture)));
}

Shot Editor::shot() const {
    Shot shot =
        presenter.shot().value_or(Shot{.scene = scene(), .moving = navigator.isDiving() ? 1.0F : 0.0F});
    for (Scene* layer : {&shot.scene, shot.next ? &*shot.next : &shot.scene})
        layer->look.transparent = false;
    shot.pointing =
        {}; // the window draws it by itself, or each move of the laser would start the picture again
    if (opening)
        shot.scene.of<Chaos>().points = pointsFallenBy(*opening);
    return shot;
}

} // namespace gasket

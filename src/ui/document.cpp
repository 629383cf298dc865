#include "ui/document.h"

#include "base/error.h"
#include "compose/layout.h"
#include "compose/locate.h"

#include <utility>

namespace gasket {
namespace {

constexpr size_t mostSteps = 1000;
/// Closer than this, an edit would move the figure out from under the view.
constexpr double followedZoom = 3;

} // namespace

Document::Document(Scene scene, FigureCache& figures)
    : figures_(figures), scene_(scene), draft_(scene), settled_(std::move(scene)) {}

void Document::edit(Scene draft, std::optional<Size> follow) {
    draft_ = std::move(draft);
    try {
        checkDrawable(draft_, figures_);
    } catch (const InputError& error) {
        fault_ = error.what();
        return;
    }
    fault_.clear();
    const bool reshaped =
        draft_.system != scene_.system && draft_.mode == settled_.mode && draft_.view == scene_.view;
    scene_ = draft_;
    if (follow && reshaped)
        followEdit(*follow);
}

void Document::followEdit(Size canvas) {
    // From where the gesture began, so that dragging a slider there and back returns to the same view.
    Figure& before = settledFigures_.figureFor(settled_);
    Figure& after = figures_.figureFor(scene_);
    const View view = sharedView(settled_, canvas, before);
    if (before.attractor() == nullptr ||
        view.camera.span * followedZoom > fitting(before.bound(settled_), view.size.aspect()).span)
        return;
    if (const std::optional<Camera> camera = gasket::followEdit(*before.copies(), *after.copies(), view))
        setView(framingOf(*camera));
}

void Document::settle() {
    if (scene_ == settled_)
        return;
    past_.push_back(std::exchange(settled_, scene_));
    if (past_.size() > mostSteps)
        past_.pop_front();
    future_.clear();
}

void Document::travel(std::deque<Scene>& from, std::deque<Scene>& to) {
    settle();
    if (fault_.empty() && !from.empty()) { // otherwise the step to take back is the broken draft
        to.push_back(std::exchange(settled_, std::move(from.back())));
        from.pop_back();
    }
    scene_ = draft_ = settled_;
    fault_.clear();
}

void Document::undo() {
    travel(past_, future_);
}

void Document::redo() {
    travel(future_, past_);
}

} // namespace gasket

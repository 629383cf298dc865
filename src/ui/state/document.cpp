#include "ui/state/document.h"

#include "base/error.h"
#include "compose/keys.h"
#include "compose/layout.h"
#include "compose/locate.h"
#include "compose/validate.h"
#include "constructions/list.h"
#include "formats/saving.h"
#include "slide/description.h"

namespace gasket {
namespace {

constexpr size_t mostSteps = 1000;
/// Past this magnification an edit would move the figure out of the view, so the view follows the edit.
constexpr double followedZoom = 3;

bool differOnlyIn(unsigned traits, Scene first, const Scene& second) {
    copyKeys(traits, second, first);
    return first == second;
}

bool haveSameFigure(const Scene& first, const Scene& second) {
    return without(Trait::Camera, withoutKeyframes(first)) ==
           without(Trait::Camera, withoutKeyframes(second));
}

/// A flame's colours are no part of its shape.
bool haveOtherShapes(Scene first, Scene second) {
    first.system = withoutFlames(first.system);
    second.system = withoutFlames(second.system);
    const Construction& construction = constructionOf(first);
    return &construction == &constructionOf(second) && !construction.builder.haveSameFigure(first, second);
}

/// Whether a new headline or caption would cover a flat figure that was all in view. Dragging a handle fixes
/// the view, and only a view that fits makes room for words.
bool wordsComeOverFigure(const Scene& before, const Scene& after, FigureCache& figures) {
    const Box oldRoom = roomOf(before, before.size);
    const Box newRoom = roomOf(after, before.size);
    if (oldRoom == newRoom || !after.view.span || after.view != before.view || after.view.turn != 0 ||
        isInSpace(after) || !after.panes.empty())
        return false;
    const Box bound = figures.figureFor(after).bound(after);
    const Affine toPixels = approximate(sharedView(after, before.size, figures).toPixels());
    const Box shown{toPixels(bound.low), toPixels(bound.high)};
    return oldRoom.encloses(shown) && !newRoom.encloses(shown);
}

} // namespace

Document::Document(Origin origin, FigureCache& figures) : figures_(figures) {
    open(std::move(origin));
    settled_ = now_;
}

Scene Document::whole() const {
    Scene scene = kept().canvas;
    for (const Slide& slide : kept().slides)
        scene.keyframes.push_back(*slide);
    return scene;
}

void Document::edit(Scene canvas, std::optional<Size> follow) {
    checkDrawable(canvas, figures_);
    ++revision_;
    const bool reshaped = canvas.mode == settled_.canvas.mode && canvas.view == now_.canvas.view &&
                          haveOtherShapes(canvas, now_.canvas);
    // Words and marks are made for the slide that is showing, whereas a new view is the start of the next.
    const bool annotatesSlide =
        !isInTalk() && showsSelectedSlide() && differOnlyIn(Trait::Slide, canvas, now_.canvas);
    if (wordsComeOverFigure(now_.canvas, canvas, figures_))
        canvas.view = {};
    now_.canvas = std::move(canvas);
    if (follow && reshaped)
        followEdit(*follow);
    shareOutputKeys();
    if (now_.editing || annotatesSlide)
        updateSlide();
}

void Document::setView(const Framing& view) {
    now_.canvas.view = view;
    if (now_.editing)
        updateSlide();
}

void Document::startFigure(Scene figure) {
    ++canvasNumber_;
    copyKeys(Trait::Output, now_.canvas, figure);
    now_.canvas = withoutKeyframes(std::move(figure));
    ++revision_;
    now_.editing = false;
}

void Document::load(const Scene& scene) {
    beforeTalk_.reset();
    ++canvasNumber_;
    now_ = {.canvas = withoutKeyframes(scene), .origin = now_.origin};
    ++revision_;
    for (const Keyframe& keyframe : scene.keyframes)
        now_.slides.push_back(std::make_shared<Keyframe>(keyframe));
    shareOutputKeys();
    for (size_t i = 0; i < now_.slides.size(); ++i)
        if (now_.slides[i]->scene == now_.canvas)
            now_.selected = i;
    // A talk that was written as text may give no figure before its first keyframe.
    const bool isBare = without(Trait::Output, now_.canvas) == Scene();
    if (isBare && !now_.selected && !now_.slides.empty())
        select(0, false);
}

void Document::open(Origin origin) {
    load(origin.saved);
    origin.saved = whole();
    now_.origin = std::make_shared<Origin>(std::move(origin));
}

std::string Document::name() const {
    const std::string& given = kept().origin->name;
    if (holdsScene(given))
        return given;
    for (const Slide& slide : kept().slides)
        if (!slide->scene.headline.empty())
            return std::string(linesOf(titleOf(slide->scene))[0]);
    return given;
}

bool Document::isModified() const {
    const State& state = kept();
    const Scene& saved = state.origin->saved;
    if (!std::ranges::equal(state.slides, saved.keyframes,
                            [](const Slide& a, const Keyframe& b) { return *a == b; }))
        return true;
    return !haveSameFigure(state.canvas, saved) &&
           !(state.selected && haveSameFigure(state.canvas, state.slides[*state.selected]->scene));
}

bool Document::showsSelectedSlide() const {
    return now_.selected && now_.slides[*now_.selected]->scene == now_.canvas;
}

void Document::resumeAt(size_t slide, bool shows) {
    if (shows)
        select(slide, false);
    now_.selected = slide;
    settled_ = now_;
}

void Document::select(size_t slide, bool editing) {
    if (now_.selected != slide || !showsSelectedSlide())
        ++canvasNumber_;
    now_.canvas = now_.slides.at(slide)->scene;
    now_.selected = slide;
    now_.editing = editing;
}

void Document::insert(const Keyframe& slide) {
    if (now_.slides.size() >= limits::keyframes)
        refuse("a talk has at most {} slides", grouped(limits::keyframes));
    const size_t place = now_.selected ? *now_.selected + 1 : now_.slides.size();
    now_.slides.insert(now_.slides.begin() + static_cast<ptrdiff_t>(place),
                       std::make_shared<Keyframe>(slide));
    now_.selected = place;
}

bool Document::hasDraftedWords() const {
    if (now_.slides.empty() || isInTalk())
        return false;
    const auto noSlide = [&](const auto& has) {
        // What a file says before its first keyframe is no draft of the user's.
        return !has(now_.origin->saved) &&
               std::ranges::none_of(now_.slides, [&](const Slide& slide) { return has(slide->scene); });
    };
    for (const auto words : {&Scene::headline, &Scene::caption, &Scene::notes}) {
        const std::string& own = now_.canvas.*words;
        if (!own.empty() && noSlide([&](const Scene& slide) { return slide.*words == own; }))
            return true;
    }
    return std::ranges::any_of(now_.canvas.marks, [&](const Mark& mark) {
        return noSlide([&](const Scene& slide) { return std::ranges::count(slide.marks, mark) > 0; });
    });
}

void Document::addSlide(const std::vector<Mark>& unseenMarks) {
    Scene added = now_.canvas;
    if (now_.selected) {
        const Scene& before = now_.slides[*now_.selected]->scene;
        if (added.notes == before.notes)
            added.notes.clear();
        if (added.reveal == before.reveal)
            added.reveal = 0;
        std::erase_if(added.marks, [&](const Mark& mark) {
            return std::ranges::count(unseenMarks, mark) > 0 && std::ranges::count(before.marks, mark) > 0;
        });
    }
    insert({.scene = added});
    now_.canvas = std::move(added);
    now_.editing = false;
}

void Document::moveSlide(size_t from, size_t to) {
    std::vector<Slide>& slides = now_.slides;
    const Slide selected = now_.selected ? slides[*now_.selected] : nullptr;
    for (; from < to; ++from)
        std::swap(slides.at(from), slides.at(from + 1));
    for (; from > to; --from)
        std::swap(slides.at(from), slides.at(from - 1));
    if (selected)
        now_.selected = std::ranges::find(slides, selected) - slides.begin();
}

void Document::updateSlide() {
    if (!now_.selected || showsSelectedSlide())
        return;
    Slide& slide = now_.slides[*now_.selected];
    slide = std::make_shared<Keyframe>(Keyframe{slide->timing, now_.canvas});
}

void Document::duplicateSlide() {
    if (now_.selected)
        insert(*now_.slides[*now_.selected]);
}

void Document::deleteSlide() {
    if (!now_.selected)
        return;
    const size_t place = *now_.selected;
    const bool wasShown = showsSelectedSlide();
    now_.slides.erase(now_.slides.begin() + static_cast<ptrdiff_t>(place));
    if (now_.slides.empty()) {
        now_.selected.reset();
        now_.editing = false;
    } else if (const size_t next = std::min(place, now_.slides.size() - 1); wasShown) {
        select(next, now_.editing);
    } else {
        now_.selected = next;
    }
}

void Document::timeSlide(size_t slide, const Timing& timing) {
    now_.slides.at(slide) = std::make_shared<Keyframe>(Keyframe{timing, now_.slides.at(slide)->scene});
    if (beforeTalk_)
        beforeTalk_->slides.at(slide) = now_.slides[slide];
}

void Document::shareLook() {
    // The rest of a look, such as a flame's palette or a point's size, belongs to its figure.
    const Look& look = now_.canvas.look;
    for (Slide& slide : now_.slides) {
        Keyframe changed = *slide;
        for (const Parameter* key : {&keys::theme, &keys::background, &keys::ink, &keys::lineWidth})
            if (isRead(*key, now_.canvas) && isRead(*key, changed.scene))
                key->copy(now_.canvas, changed.scene);
        if (!hasNeed(now_.canvas, Need::Flame) && !hasNeed(changed.scene, Need::Flame)) {
            changed.scene.look.colouring = look.colouring;
            changed.scene.look.palette = look.palette;
            changed.scene.look.gamma = look.gamma;
        }
        if (changed != *slide)
            slide = std::make_shared<Keyframe>(std::move(changed));
    }
    ++revision_;
}

void Document::beginTalk() {
    if (isInTalk())
        return;
    settle();
    beforeTalk_ = now_;
    now_.editing = false;
}

void Document::endTalk() {
    if (!beforeTalk_)
        return;
    const std::optional<size_t> reached = now_.selected;
    now_ = *beforeTalk_;
    beforeTalk_.reset();
    if (reached && *reached < now_.slides.size())
        select(*reached, false);
}

void Document::shareOutputKeys() {
    for (Slide& slide : now_.slides) {
        const auto differs = [&](const Parameter* key) {
            return key->has(Trait::Output) && key->get(slide->scene) != key->get(now_.canvas);
        };
        if (std::ranges::none_of(parameters(), differs))
            continue;
        Keyframe changed = *slide;
        copyKeys(Trait::Output, now_.canvas, changed.scene);
        slide = std::make_shared<Keyframe>(std::move(changed));
    }
}

void Document::followEdit(Size canvas) {
    // From where the gesture began, so that dragging a slider there and back returns to the same view.
    const Scene& start = settled_.canvas;
    Figure& before = settledFigures_.figureFor(start);
    Figure& after = figures_.figureFor(now_.canvas);
    const View view = sharedView(start, canvas, settledFigures_);
    if (view.camera.span * followedZoom > fitting(before.bound(start), view.size.aspect()).span ||
        needsSurvey(after, now_.canvas))
        return;
    std::optional<Camera> camera;
    if (ownSystemOf(before) != nullptr && ownSystemOf(after) != nullptr)
        camera = gasket::followEdit(*before.copies(), *after.copies(), view);
    // With no address to follow, the view goes to the nearest part of the new figure, at the same zoom.
    if (!camera && !showsFigure(after, now_.canvas, view) && showsFigure(before, start, view)) {
        const Camera wider = backToFigure(after, now_.canvas, view);
        camera = aimAtFigure(after, now_.canvas, {wider, view.size}, view.camera.span).value_or(wider);
    }
    if (camera)
        now_.canvas.view = framingOf(*camera);
    else if (ownSystemOf(after) == nullptr)
        now_.canvas.view = start.view;
}

void Document::settle() {
    if (isInTalk() || now_ == settled_)
        return;
    State unmoved = now_;
    unmoved.canvas.view = settled_.canvas.view;
    if (unmoved != settled_)
        future_.clear(); // moving only the camera keeps the steps to redo
    past_.push_back(std::move(settled_));
    settled_ = now_;
    if (past_.size() > mostSteps)
        past_.pop_front();
}

Document::History Document::history() {
    settle();
    return {.past = past_, .future = future_, .now = settled_};
}

void Document::resume(History history) {
    beforeTalk_.reset();
    past_ = std::move(history.past);
    future_ = std::move(history.future);
    now_ = settled_ = std::move(history.now);
    ++revision_;
}

void Document::travel(std::deque<State>& from, std::deque<State>& to) {
    settle();
    if (isInTalk() || from.empty())
        return;
    to.push_back(std::move(settled_));
    settled_ = std::move(from.back());
    from.pop_back();
    now_ = settled_;
}

} // namespace gasket

#include "ui/state/explorer.h"

#include "compose/keys.h"
#include "constructions/list.h"
#include "ui/state/actions.h"

namespace gasket {
namespace {

Scene unzoomed(Scene scene) {
    scene.view = {};
    return scene;
}

} // namespace

void Explorer::surprise() {
    constexpr size_t remembered = 3; // each kind has at least four recipes
    FigureKind chosen{};
    uint64_t seed = 0;
    const auto isLike = [&](const auto& last) {
        return last.first == chosen && (!kind || last.second == titleOfSurprise(chosen, seed));
    };
    do {
        chosen = kind.value_or(static_cast<FigureKind>(seeds.below(figureKindNames.size())));
        seed = nextSeed();
    } while (std::ranges::any_of(lastMade_, isLike));
    lastMade_.emplace_front(chosen, titleOfSurprise(chosen, seed));
    lastMade_.resize(std::min(lastMade_.size(), remembered));
    // A flame's dark theme is its own, and not the user's choice.
    if (!hasNeed(editor_.scene(), Need::Flame))
        theme_ = editor_.scene().look.theme;
    Scene found = gasket::surprise(chosen, seed, theme_);
    found.size = editor_.scene().size;
    show(found);
}

void Explorer::note(const Scene& scene) {
    constexpr size_t longest = 1000;
    if (std::ranges::find(trail_, scene, &Seen::scene) != trail_.end())
        return;
    trail_.push_back({seen_++, scene});
    if (trail_.size() > longest)
        trail_.pop_front();
}

void Explorer::show(const Scene& figure) {
    const Scene before = editor_.scene();
    keepDraft(editor_);
    editor_.halt();
    editor_.pane.reset();
    editor_.document.settle();
    editor_.document.startFigure(figure);
    editor_.document.settle();
    note(before);
    note(editor_.scene());
    editor_.presenter.glideFrom(before);
}

void Explorer::follow() {
    if (deals_ == 0 || dealtWith_ != std::pair(amount, held) ||
        unzoomed(editor_.scene()) != unzoomed(centre_))
        deal();
}

void Explorer::deal() {
    ++deals_;
    centre_ = editor_.scene();
    dealtWith_ = {amount, held};
    seed_ = nextSeed();
    made_.fill(std::nullopt);
}

const Scene& Explorer::neighbour(size_t index) {
    std::optional<Scene>& made = made_[index];
    if (!made)
        made = variationOf(centre_, dealtWith_.first, seed_ + index, dealtWith_.second);
    return *made;
}

} // namespace gasket

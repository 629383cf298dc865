#include "ui/state/gesture_log.h"

#include "compose/keys.h"

namespace gasket {

Settings GestureLog::changesIn(const Scene& planned, const Scene& shown) {
    const Scene& before = scene_ ? *scene_ : planned;
    if (shown == before)
        return {};
    Settings changes = difference(before, shown);
    // A film's dive or turn may have gone a little further than the window's, so all of the view is given.
    for (const Parameter* key : parameters())
        if (!scene_ && key->has(Trait::Camera) && std::ranges::count(changes, key->key, &Setting::key) == 0)
            changes.push_back({key->key, key->get(shown)});
    std::erase_if(changes, [](const Setting& change) { return bool(change.value.file); });
    scene_ = shown;
    return changes;
}

std::vector<Gesture> GestureLog::drawingsIn(const Pointing& pointing) const {
    const std::vector<std::vector<Point>>& strokes = pointing.strokes;
    const auto goesOn = [](const std::vector<Point>& old, const std::vector<Point>& now) {
        return old.size() <= now.size() && std::equal(old.begin(), old.end(), now.begin());
    };
    const bool isErased =
        std::ranges::mismatch(pointing_.strokes, strokes, goesOn).in1 != pointing_.strokes.end();
    const size_t kept = isErased ? 0 : pointing_.strokes.size();
    std::vector<Gesture> drawings{{.erases = isErased}};
    if (kept > 0)
        drawings[0].line.assign(strokes[kept - 1].begin() + std::ssize(pointing_.strokes.back()),
                                strokes[kept - 1].end());
    for (const std::vector<Point>& stroke : std::span(strokes).subspan(kept))
        drawings.push_back({.stroke = stroke});
    return drawings;
}

void GestureLog::observe(double seconds, const Scene& planned, const Scene& shown, const Pointing& pointing) {
    constexpr double shortestGap = 0.04; // a film fills in between, and a deep view takes hundreds of digits
    if (seconds < observedAt_ + shortestGap)
        return;
    if (observedAt_ < 0) // what is left from the click before must not be gone for a frame
        seconds = 0;
    observedAt_ = seconds;
    std::vector<Gesture> gestures = drawingsIn(pointing);
    gestures[0].changes = changesIn(planned, shown);
    if (pointing.laser != pointing_.laser)
        gestures[0].laser = pointing.laser ? std::vector{*pointing.laser} : std::vector<Point>();
    if (pointing.isBlank != pointing_.isBlank)
        gestures[0].isBlank = pointing.isBlank;
    pointing_ = pointing;
    std::erase(gestures, Gesture());
    for (Gesture& gesture : gestures) {
        gesture.seconds = seconds;
        text_ += textOfGesture(gesture);
    }
}

} // namespace gasket

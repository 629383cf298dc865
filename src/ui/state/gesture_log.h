#pragma once
// Watches a speaker during one click, and writes down what changes.

#include "formats/gestures.h"
#include "scene/shot.h"

namespace gasket {

class GestureLog {
public:
    /// `planned` is what the slide would show if the speaker had not touched it.
    void observe(double seconds, const Scene& planned, const Scene& shown, const Pointing& pointing);
    /// As a file of gestures. Empty if there were none.
    const std::string& text() const { return text_; }

private:
    Settings changesIn(const Scene& planned, const Scene& shown);
    /// One for each stroke that is new or longer.
    std::vector<Gesture> drawingsIn(const Pointing& pointing) const;

    std::string text_;
    double observedAt_ = -1;
    std::optional<Scene> scene_; ///< as last written down, once the speaker has taken over
    Pointing pointing_;
};

} // namespace gasket

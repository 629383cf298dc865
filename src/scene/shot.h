#pragma once
// What a film or a talk hands to the renderer for one frame.

#include "scene/scene.h"

namespace gasket {

struct TitleOpacities {
    float headline = 1, caption = 1;
    bool operator==(const TitleOpacities&) const = default;
};

/// What a speaker lays over a slide. Places are in heights of the picture, from its middle, with y up.
struct Pointing {
    std::vector<std::vector<Point>> strokes; ///< of the pen
    std::optional<Point> laser;
    bool isBlank = false;

    bool operator==(const Pointing&) const = default;
};

/// One moment of a film: a scene, perhaps dissolving into another.
struct Shot {
    Scene scene;
    std::optional<Scene> next;
    float mix = 0; ///< how much of `next` shows
    TitleOpacities titles;
    /// 1 during a steady zoom, when each depth fades into the next; 0 for a still.
    float moving = 0;
    size_t slide = 0; ///< of a talk, the number of the slide that it shows or moves to; or else 0
    Pointing pointing;
    std::string subtitle;

    /// The scene that shows most.
    const Scene& nearest() const { return next && mix > 0.5F ? *next : scene; }
    bool operator==(const Shot&) const = default;
};

} // namespace gasket

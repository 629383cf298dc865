#pragma once

#include "scene/scene.h"

namespace gasket {

/// One moment of a film: a scene, perhaps dissolving into another.
struct Shot {
    Scene scene;
    std::optional<Scene> next;
    float mix = 0; ///< how much of `next` shows
    float captionOpacity = 1;
    bool moving = false; ///< part of a steady zoom

    bool operator==(const Shot&) const = default;
};

} // namespace gasket

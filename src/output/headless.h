#pragma once
// Rendering with no window, for the command line.

#include "gpu/device/context.h"
#include "gpu/renderer.h"

namespace gasket {

/// A renderer with a context of its own, both made when first asked for.
class Headless {
public:
    Renderer& operator()() {
        if (!renderer_) {
            context_.emplace();
            renderer_.emplace();
        }
        return *renderer_;
    }

private:
    std::optional<HeadlessContext> context_;
    std::optional<Renderer> renderer_;
};

} // namespace gasket

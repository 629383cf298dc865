#pragma once
// What a construction registers: its keys, its figure, its panel and its handles.

#include "figures/editing/controls.h"
#include "figures/editing/handles.h"
#include "figures/figure.h"
#include "scene/keys.h"
#include "scene/shot.h"

#include <tuple>

namespace gasket {

/// Makes a construction's figure, and says when an old one will still do.
struct Builder {
    std::unique_ptr<Figure> (*make)(const Scene& scene); ///< throws InputError
    bool (*haveSameFigure)(const Scene& first, const Scene& second);
};

/// `F::inputsOf(scene)` is a tuple of the arguments of F's constructor. The figure is built from nothing
/// else, so one that is kept for as long as they stay the same cannot be stale.
template <class F>
Builder builderOf() {
    return {
        [](const Scene& scene) -> std::unique_ptr<Figure> {
            return std::apply([](const auto&... inputs) { return std::make_unique<F>(inputs...); },
                              F::inputsOf(scene));
        },
        [](const Scene& first, const Scene& second) { return F::inputsOf(first) == F::inputsOf(second); }};
}

/// What the keys +, - and A change: how much of the construction is carried out.
struct Detail {
    const char* less;
    const char* more;
    std::string (*text)(const Scene& scene, int drawnDepth);
    void (*change)(Scene& scene, int by, int drawnDepth);
    void (*makeAutomatic)(Scene& scene);
};

extern const Detail depthDetail;

/// A scene that is a share `t` of the way to being built; or two, while one depth dissolves into the next.
using Growing = Shot (*)(Shot shot, double t, Figure& figure, const View& view);
Shot growByDepth(Shot shot, double t, Figure& figure, const View& view);
Shot growByReplay(Shot shot, double t, Figure& figure, const View& view);

/// One way of making a figure, and all that the rest of the program knows about it.
struct Construction {
    const char* title;
    const char* explanation;
    std::vector<const Parameter*> keys; ///< its own
    unsigned (*needs)(const Scene& scene);
    Builder builder;
    /// Throws InputError unless its own keys agree. It is run after the system is checked, and before the
    /// builder.
    void (*validate)(const Scene& scene) = [](const Scene&) {};
    /// What is odd about the scene, though not wrong.
    std::vector<std::string> (*warnings)(const Scene& scene) = [](const Scene&) {
        return std::vector<std::string>();
    };
    void (*panel)(Controls& controls) = nullptr;
    Handles (*handles)(const Scene& scene, const HandleRequest& request) =
        [](const Scene&, const HandleRequest&) { return Handles(); };
    const Detail* detail = &depthDetail;
    Growing grow = growByReplay;
    /// For a variant of a mode: the scenes that it is for. No two of a mode's variants suit the same scene.
    bool (*suits)(const Scene& scene) = nullptr;
    /// The controls that a variant adds to the panel of the mode's usual construction, to switch to it.
    void (*invitation)(Controls& controls) = nullptr;
    /// A slider that switches to the variant and back, and so stays at the top of all the mode's panels.
    void (*threshold)(Controls& controls) = nullptr;
    /// The mode that is printed in its place, if it has no surface of its own.
    const char* printedAs = nullptr;
    /// Whether its points land anywhere, so that each tile of a picture costs as much as the whole.
    bool scatters = false;
    /// A motion of its own that comes round again as t goes from 0 to 1, for a loop to play.
    Scene (*cycle)(Scene scene, double t) = nullptr;
};

} // namespace gasket

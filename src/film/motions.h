#pragma once
// The ways in which one scene can move, in a film or while it is a slide.

#include "compose/figure_cache.h"
#include "compose/survey.h"
#include "scene/shot.h"

namespace gasket {

/// A shot for each moment from 0 to 1.
using Animation = std::function<Shot(double)>;

/// Whether two scenes give the same picture.
using Likeness = std::function<bool(const Scene&, const Scene&)>;

/// The questions about pictures that only a renderer can answer. The caller supplies them, since this folder
/// has no GPU.
struct RenderQueries {
    Likeness alike;
    Survey survey;
};

constexpr double usualDoublingsPerSecond = 1;
/// The deepest dive into a flame that has no cover. Any closer, and too few of its points would fall in the
/// view.
constexpr double scatteredDoublings = 4;

/// Where a dive ends. With neither, it goes as far as its time and the figure's detail allow.
struct DiveGoal {
    std::optional<Number> span, zoom;
};

// These two may add a note of what they decided, and throw InputError.
Animation dive(const Scene& scene, const DiveGoal& goal, double seconds, const Survey& survey,
               std::string& note);
/// The construction's own cycle if it has one, or else one period of a zoom.
Animation loop(const Scene& scene, long frames, const Likeness& alike, std::string& note);

/// Once round the vertical; a flat figure goes round the picture's middle.
Animation turntable(const Scene& scene);
/// The shot with a share `t` of its construction carried out.
Shot grown(Shot shot, double t, FigureCache& figures);

} // namespace gasket

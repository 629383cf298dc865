#include "compose/figure_cache.h"

#include "constructions/list.h"

namespace gasket {

Figure& FigureCache::figureFor(const Scene& scene) {
    const Builder& builder = constructionOf(scene).builder;
    if (!figure_ || scene.mode != madeFrom_.mode || !builder.haveSameFigure(scene, madeFrom_)) {
        figure_ = builder.make(scene);
        madeFrom_ = withoutKeyframes(scene);
    }
    return *figure_;
}

} // namespace gasket

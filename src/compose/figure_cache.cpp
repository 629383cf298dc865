#include "compose/figure_cache.h"

#include "constructions/list.h"

namespace gasket {

Figure& FigureCache::figureFor(const Scene& scene) {
    const Builder& builder = constructionOf(scene).builder;
    if (!figure_ || &builder != madeBy_ || !builder.haveSameFigure(scene, madeFrom_)) {
        figure_ = builder.make(scene);
        madeFrom_ = withoutKeyframes(scene);
        madeBy_ = &builder;
    }
    return *figure_;
}

Figure& FigureCache::figureForPane(size_t index, const Scene& pane) {
    panes_.resize(std::max(panes_.size(), index + 1));
    return panes_[index].figureFor(pane);
}

} // namespace gasket

#pragma once

#include "ui/panels/dimension_panel.h"
#include "ui/panels/film_panel.h"
#include "ui/panels/gallery_panel.h"
#include "ui/session/session.h"

namespace gasket {

/// The file buttons, the tabs, the page and the speed.
class SidePanel {
public:
    static float width();

    /// True if it has more to draw, though nothing else happens.
    bool draw(Session& session, const Box& place, double frameSeconds);

private:
    GalleryPanel gallery_;
    DimensionPanel dimension_;
    FilmPanel film_;
};

} // namespace gasket

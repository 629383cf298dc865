#pragma once
// Lays out the pages of a handout: a slide with its notes.

#include "scene/scene.h"
#include "slide/overlay.h"

namespace gasket {

/// Where things go on a page, in points.
struct Sheet {
    Point size;
    std::optional<Box> slide;
    Overlay words;
};

/// Pages of A4. The first has the slide with its notes under it, and notes too long for that go on over more.
std::vector<Sheet> handoutSheets(const Scene& slide, size_t number);

} // namespace gasket

#pragma once
// The headline and the caption, and the room that they leave.

#include "scene/shot.h"
#include "slide/overlay.h"

namespace gasket {

/// Whether a picture is higher than wide, as a phone is.
inline bool isTall(Size size) {
    return size.height > size.width;
}

/// Pixels in the height of a caption's letters. All else on a slide is measured in these.
double textUnit(Size size);

/// The same, at the size that the scene asks for.
double textUnit(const Scene& scene, Size size);
/// The picture, less the scene's margins.
Box withinMargins(const Scene& scene, Size size);

/// The heights in pixels that the headline and the caption take with their margins, at the top and at the
/// foot of the picture.
double headlineStrip(const Scene& scene, Size size);
double captionStrip(const Scene& scene, Size size);

/// The headline and the caption, typeset and placed. None if the picture has none.
std::optional<Writing> headlineOf(const Scene& scene, Size size);
std::optional<Writing> captionOf(const Scene& scene, Size size);

/// The part of the picture between the headline and the caption.
Box roomOf(const Scene& scene, Size size);

void drawTitles(const Scene& scene, Size size, TitleOpacities opacities, Overlay& overlay);
/// It stands above the caption. Its text is never a formula.
void drawSubtitle(const std::string& text, const Scene& scene, Size size, Overlay& overlay);

} // namespace gasket

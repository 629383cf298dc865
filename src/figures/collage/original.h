#pragma once
// The scene's picture: its pixels, and its place in the world.

#include "image/bitmap.h"
#include "scene/scene.h"

namespace gasket {

/// Faint enough for the figure to stand out against it.
constexpr double usualPictureOpacity = 0.5;

/// Throws InputError unless the picture, if there is one, can be drawn.
void checkOriginal(const Original& picture);

// The picture must exist.

std::shared_ptr<const Bitmap> bitmapOf(const Original& picture);
/// As in scene/world_box.h.
std::vector<Number> worldBoxOf(const Original& picture);
Box boxOf(const Original& picture);

/// How strongly the picture shows behind the figure. A collage always shows it.
double pictureOpacityOf(const Scene& scene);
/// The largest box of a bitmap's shape that has the middle of `room` and lies within it.
Box fittedInto(const Box& room, Size bitmap);

} // namespace gasket

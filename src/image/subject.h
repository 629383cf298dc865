#pragma once
// Tells a picture's subject from its ground.

#include "image/bitmap.h"

#include <memory>

namespace gasket {

/// A small white silhouette. The subject is what is opaque, in a picture with transparency. In any other, it
/// is what differs from the colour of the picture's border.
std::shared_ptr<const Bitmap> subjectOf(const std::shared_ptr<const Bitmap>& picture);
/// The picture with its ground made transparent, and no larger than a screen needs.
Bitmap cutOut(const std::shared_ptr<const Bitmap>& picture);

} // namespace gasket

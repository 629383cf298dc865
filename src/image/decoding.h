#pragma once
// From the file of a picture to its pixels.

#include "base/attachment.h"
#include "image/bitmap.h"

#include <string_view>

namespace gasket {

/// Whether a file that starts with these bytes is a picture, of a kind that can be read or not.
bool looksLikePicture(std::string_view start);
/// Throws InputError if it is of a kind that cannot.
void refuseUnreadableKind(std::string_view start);

/// The pixels, set upright. Those of the latest few files are kept. Throws InputError, naming the file.
std::shared_ptr<const Bitmap> bitmapOf(const Attachment& file);
/// The same, no larger than a slide needs, so that many can be kept.
std::shared_ptr<const Bitmap> smallBitmapOf(const Attachment& file);

} // namespace gasket

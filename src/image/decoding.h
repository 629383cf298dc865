#pragma once
// From the file of a picture to its pixels.

#include "base/attachment.h"
#include "image/bitmap.h"

#include <string_view>

namespace gasket {

/// Whether a file that starts with these bytes is a picture, of a kind that can be read or not.
bool looksLikePicture(std::string_view start);

/// The pixels, set upright. Those of the latest few files are kept. Throws InputError, naming the file.
std::shared_ptr<const Bitmap> bitmapOf(const Attachment& file);

} // namespace gasket

#pragma once
// Pictures on the system's clipboard.

#include "os/files.h"

#include <span>

namespace gasket {

/// One picture in the two forms that other programs take.
struct ClipboardPicture {
    Path png;
    int width = 0, height = 0;
    std::span<const uint8_t> pixels; ///< RGBA, from the bottom row up
};

/// Throws if the system has no way to take a picture.
void putOnClipboard(const ClipboardPicture& picture);

/// The bytes of the PNG that is on the clipboard; none if there is none.
std::string pngOnClipboard();

} // namespace gasket

#pragma once
// libpng's way of reporting faults, for all who call it.

#include <png.h>

#include <string>

namespace gasket {

/// The error pointer must be a std::string, which gets the message.
inline void keepPngMessage(png_structp png, png_const_charp message) {
    *static_cast<std::string*>(png_get_error_ptr(png)) = message;
    png_longjmp(png, 1);
}

inline void ignorePngWarning(png_structp /*png*/, png_const_charp /*message*/) {}

/// libpng reports a fault by jumping back here, so `calls` must own nothing that needs destroying.
template <class Calls>
bool succeeds(png_structp png, const Calls& calls) {
    if (setjmp(png_jmpbuf(png)) != 0)
        return false;
    calls();
    return true;
}

} // namespace gasket

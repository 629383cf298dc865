#include "base/error.h"
#include "output/encoder.h"

namespace gasket {

/// The page's own script drives WebCodecs, which answers only when it is given the thread back.
std::unique_ptr<Encoder> makeVideoEncoder(const Path& /*path*/, const FilmFormat& /*format*/) {
    refuse("the page cannot record itself; use Export, or the system's screen recorder");
}

std::unique_ptr<Encoder> makeClipEncoder(PendingFile& /*file*/, const Path& destination,
                                         const FilmFormat& format) {
    return makeVideoEncoder(destination, format);
}

std::string whyNoH264() {
    return "this browser cannot encode H.264";
}

} // namespace gasket

// Reads the one EXIF tag that matters here: which way up the camera was.

#include "image/codecs.h"

namespace gasket {

int orientationIn(std::string_view exif) {
    constexpr size_t orientationTag = 0x0112, entryLength = 12;
    const auto numberAt = [&](size_t place, size_t length) {
        size_t number = 0;
        for (size_t i = 0; i < length && place < exif.size() && length <= exif.size() - place; ++i)
            number = number << 8U | static_cast<uint8_t>(exif[place + (exif[0] == 'M' ? i : length - 1 - i)]);
        return number;
    };
    const size_t directory = numberAt(4, 4);
    for (size_t i = 0; i < numberAt(directory, 2); ++i)
        if (const size_t entry = directory + 2 + i * entryLength; numberAt(entry, 2) == orientationTag)
            return static_cast<int>(numberAt(entry + 8, 2));
    return 1;
}

} // namespace gasket

#include "os/clipboard.h"
#include "base/error.h"
#include "os/windows/wide.h"

#include <cstring>

namespace gasket {

void putOnClipboard(const ClipboardPicture& picture) {
    BITMAPINFOHEADER header{};
    header.biSize = sizeof header;
    header.biWidth = picture.width;
    header.biHeight = picture.height;
    header.biPlanes = 1;
    header.biBitCount = 32;
    HGLOBAL memory = GlobalAlloc(GMEM_MOVEABLE, sizeof header + picture.pixels.size());
    if (memory == nullptr)
        throw std::bad_alloc();
    auto* bytes = static_cast<uint8_t*>(GlobalLock(memory));
    std::memcpy(bytes, &header, sizeof header);
    bytes += sizeof header;
    std::memcpy(bytes, picture.pixels.data(), picture.pixels.size());
    for (size_t i = 0; i < picture.pixels.size(); i += 4)
        std::swap(bytes[i], bytes[i + 2]); // a bitmap has blue first
    GlobalUnlock(memory);

    const bool isOpen = OpenClipboard(GetActiveWindow()) != 0;
    const bool isTaken = isOpen && EmptyClipboard() != 0 && SetClipboardData(CF_DIB, memory) != nullptr;
    if (isOpen)
        CloseClipboard();
    if (isTaken)
        return;
    GlobalFree(memory);
    fail("the picture could not be copied: another program holds the clipboard");
}

std::string pngOnClipboard() {
    if (OpenClipboard(GetActiveWindow()) == 0)
        return "";
    std::string bytes;
    if (HANDLE memory = GetClipboardData(RegisterClipboardFormatW(L"PNG"))) {
        bytes.assign(static_cast<const char*>(GlobalLock(memory)), GlobalSize(memory));
        GlobalUnlock(memory);
    }
    CloseClipboard();
    return bytes;
}

} // namespace gasket

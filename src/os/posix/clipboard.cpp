#include "os/clipboard.h"
#include "base/error.h"
#include "os/posix/dialect.h"
#include "os/process.h"

#include <array>

namespace gasket {

void putOnClipboard(const ClipboardPicture& picture) {
    // One program reads it by a name with the right ending, and the others from their input.
    const TemporaryFolder folder;
    std::filesystem::copy_file(picture.png, folder / "slide.png");
    Process copying(clipboardCommand(folder / "slide.png"));
    const File file = openForReading(picture.png);
    std::array<char, 1U << 16U> bytes{};
    while (const size_t count = std::fread(bytes.data(), 1, bytes.size(), file.get()))
        copying.send({bytes.data(), count});
    if (copying.wait() != 0)
        fail("the picture could not be copied: {}", copying.errors());
}

std::string pngOnClipboard() {
    // One program writes it to the file, and the others to their output.
    const TemporaryFolder folder;
    const std::vector<std::string> command = pasteCommand(folder / "pasted.png");
    if (command.empty())
        return "";
    Process pasting(command);
    if (pasting.wait() != 0)
        return "";
    return std::filesystem::exists(folder / "pasted.png")
               ? readBytes(folder / "pasted.png", limits::attachmentBytes)
               : pasting.output();
}

} // namespace gasket

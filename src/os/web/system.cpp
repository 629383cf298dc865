#include "os/system.h"
#include "os/clipboard.h"
#include "os/dialog.h"
#include "os/files.h"
#include "os/native_files.h"
#include "os/web/page.h"

namespace gasket {

File openNatively(const Path& path, Access access) {
    return File(std::fopen(path.c_str(), access == Access::Read ? "rb" : "wb"));
}

Path resolved(const Path& path, std::error_code& problem) {
    return std::filesystem::weakly_canonical(std::filesystem::absolute(path), problem);
}

UnnamedFile openUnnamed(const Path& /*folder*/) {
    return {};
}

bool giveName(const Path& /*unnamed*/, const Path& /*name*/) {
    return false;
}

bool syncAndClose(File /*file*/) {
    return true;
}

/// Files are only in memory. The page downloads or stores each as it is finished.
bool replaceFile(const Path& from, const Path& to) {
    if (std::rename(from.c_str(), to.c_str()) != 0)
        return false;
    if (!to.string().starts_with(std::filesystem::temp_directory_path().string()))
        page().call<void>("fileWritten", to.string());
    return true;
}

/// The browser's file picker hands its choice back as a dropped file. A download needs only a name, which our
/// own dialog asks for.
std::unique_ptr<SystemDialog> openSystemDialog(const SystemDialog::Request& request) {
    struct Done : SystemDialog {
        std::optional<Path> poll() override { return Path(); }
    };
    if (!request.suggestion.empty())
        return nullptr;
    page().call<void>("chooseFile");
    return std::make_unique<Done>();
}

std::optional<std::string> environmentVariable(const char* /*name*/) {
    return std::nullopt;
}

std::optional<Path> homeFolder() {
    return std::nullopt;
}

Path stateFolder() {
    return "/state";
}

/// A browser lets no page read the system's fonts.
std::vector<Path> fontFolders() {
    return {};
}

/// Each tab counts as a process.
int64_t ownProcessId() {
    return page()["tab"].isNumber() ? page()["tab"].as<int>() : 0;
}

bool isRunning(int64_t processId) {
    return page().call<bool>("isOpenTab", static_cast<int>(processId));
}

void putOnClipboard(const ClipboardPicture& picture) {
    page().call<void>("copyPicture", picture.png.string());
}

/// The page hands a pasted picture over as a dropped file.
std::string pngOnClipboard() {
    return "";
}

bool isUnresolvedLink(const Path& /*path*/) {
    return false;
}

} // namespace gasket

#include "os/dialog.h"
#include "os/windows/wide.h"

#include <commdlg.h>

#include <future>
#include <thread>

namespace gasket {
namespace {

Path askForFile(const SystemDialog::Request& request) {
    std::wstring patterns;
    for (const std::string& extension : request.extensions)
        patterns += L"*" + wideOf(extension) + L";";
    const std::wstring filter = patterns + L'\0' + patterns + L'\0' + L"All files" + L'\0' + L"*" + L'\0';
    const std::wstring title = wideOf(request.title),
                       extension = wideOf(request.extensions.front().substr(1));
    std::wstring name = wideOf(request.suggestion);
    name.resize(32768);
    OPENFILENAMEW dialog{.lStructSize = sizeof dialog,
                         .lpstrFilter = filter.c_str(),
                         .lpstrFile = name.data(),
                         .nMaxFile = static_cast<DWORD>(name.size()),
                         .lpstrInitialDir = request.folder.c_str(),
                         .lpstrTitle = title.c_str(),
                         .Flags =
                             OFN_NOCHANGEDIR | OFN_OVERWRITEPROMPT | OFN_PATHMUSTEXIST | OFN_HIDEREADONLY,
                         .lpstrDefExt = extension.c_str()};
    const BOOL chosen = request.suggestion.empty() ? GetOpenFileNameW(&dialog) : GetSaveFileNameW(&dialog);
    return chosen != 0 ? Path(name.c_str()) : Path();
}

/// Shows the dialog on a detached thread, so that the window can close while the dialog is open.
class CommonDialog : public SystemDialog {
public:
    explicit CommonDialog(const Request& request) {
        std::packaged_task<Path(const Request&)> task(askForFile);
        answer_ = task.get_future();
        std::thread(std::move(task), request).detach();
    }

    std::optional<Path> poll() override {
        return answer_.wait_for(std::chrono::seconds(0)) == std::future_status::ready
                   ? std::optional(answer_.get())
                   : std::nullopt;
    }

private:
    std::future<Path> answer_;
};

} // namespace

std::unique_ptr<SystemDialog> openSystemDialog(const SystemDialog::Request& request) {
    return std::make_unique<CommonDialog>(request);
}

} // namespace gasket

#pragma once
// Helpers for calling Windows: UTF-16 strings, handles and process times.

#include "os/files.h"

#include <windows.h>

#include <memory>
#include <string>

namespace gasket {

// A path is wide on Windows, and the standard library takes its narrow form to be UTF-8.

inline std::wstring wideOf(const std::string& text) {
    return Path(text).wstring();
}
inline std::string narrowOf(const std::wstring& text) {
    return Path(text).string();
}

struct HandleCloser {
    void operator()(HANDLE handle) const { CloseHandle(handle); }
};
using OwnedHandle = std::unique_ptr<void, HandleCloser>;

inline double processorSecondsOf(HANDLE process) {
    FILETIME created, ended, kernel, user;
    GetProcessTimes(process, &created, &ended, &kernel, &user);
    const auto secondsOf = [](FILETIME time) {
        return 1e-7 * (0x1p32 * time.dwHighDateTime + time.dwLowDateTime);
    };
    return secondsOf(kernel) + secondsOf(user);
}

/// Windows has no signals to ask a process to stop. A parent sets the event of this name instead.
inline std::wstring stopEventName(DWORD processId) {
    return L"Local\\gasket-stop-" + std::to_wstring(processId);
}

} // namespace gasket

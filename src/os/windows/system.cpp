#include "os/system.h"
#include "os/windows/wide.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <io.h>
#include <shellapi.h>

#include <atomic>

namespace gasket {

// Drivers for laptops with two GPUs give the fast one to a program that exports these.
extern "C" {
__declspec(dllexport) DWORD NvOptimusEnablement = 1;
__declspec(dllexport) DWORD AmdPowerXpressRequestHighPerformance = 1;
}

namespace {

std::atomic<bool> wasAskedToStop = false;
bool canPrint = false;

bool isOpen(DWORD stream) {
    return GetFileType(GetStdHandle(stream)) != FILE_TYPE_UNKNOWN;
}

BOOL WINAPI noteInterrupt(DWORD event) {
    const bool isKey = event == CTRL_C_EVENT || event == CTRL_BREAK_EVENT;
    if (wasAskedToStop.exchange(true) && isKey)
        return FALSE;
    if (!isKey)
        Sleep(INFINITE); // the console is closing; the process ends when this returns, or in a few seconds
    return TRUE;
}

} // namespace

/// The program has no console of its own, so that a double click opens none. It borrows its parent's.
std::vector<std::string> startProgram(int /*count*/, char** /*arguments*/) {
    const bool hasOutput = isOpen(STD_OUTPUT_HANDLE), hasErrors = isOpen(STD_ERROR_HANDLE);
    const bool isAttached = AttachConsole(ATTACH_PARENT_PROCESS) != 0;
    if (isAttached) {
        static const UINT codePage = GetConsoleOutputCP();
        SetConsoleOutputCP(CP_UTF8);
        std::atexit([] { SetConsoleOutputCP(codePage); });
        if (!hasOutput)
            std::freopen("CONOUT$", "w", stdout);
        if (!hasErrors)
            std::freopen("CONOUT$", "w", stderr);
    }
    canPrint = hasErrors || isAttached;
    for (std::FILE* stream : {stdin, stdout})
        if (_fileno(stream) >= 0 && _isatty(_fileno(stream)) == 0)
            _setmode(_fileno(stream), _O_BINARY);

    int count = 0;
    wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> arguments(count);
    std::transform(wide, wide + count, arguments.begin(), narrowOf);
    LocalFree(wide);
    return arguments;
}

void alert(const std::string& message) {
    if (!canPrint)
        MessageBoxW(nullptr, wideOf(message).c_str(), L"Gasket", MB_ICONERROR);
}

std::optional<std::string> environmentVariable(const char* name) {
    std::wstring value(32768, 0);
    value.resize(
        GetEnvironmentVariableW(wideOf(name).c_str(), value.data(), static_cast<DWORD>(value.size())));
    return value.empty() ? std::nullopt : std::optional(narrowOf(value));
}

void setEnvironmentVariable(const char* name, const std::optional<std::string>& value) {
    SetEnvironmentVariableW(wideOf(name).c_str(), value ? wideOf(*value).c_str() : nullptr);
}

std::optional<Path> homeFolder() {
    return environmentVariable("USERPROFILE");
}

Path stateFolder() {
    return Path(environmentVariable("LOCALAPPDATA").value_or(".")) / "Gasket";
}

std::vector<Path> fontFolders() {
    return {Path(environmentVariable("WINDIR").value_or("C:\\Windows")) / "Fonts",
            Path(environmentVariable("LOCALAPPDATA").value_or(".")) / "Microsoft/Windows/Fonts"};
}

int64_t ownProcessId() {
    return GetCurrentProcessId();
}

bool isRunning(int64_t processId) {
    const OwnedHandle process(OpenProcess(SYNCHRONIZE, FALSE, static_cast<DWORD>(processId)));
    return process && WaitForSingleObject(process.get(), 0) == WAIT_TIMEOUT;
}

Path ownProgram() {
    std::wstring path(32768, 0);
    path.resize(GetModuleFileNameW(nullptr, path.data(), static_cast<DWORD>(path.size())));
    return path;
}

double processorSeconds() {
    return processorSecondsOf(GetCurrentProcess());
}

std::string systemDescription() {
    OSVERSIONINFOW version{sizeof version};
    GetVersionExW(&version);
    const bool isWine = GetProcAddress(GetModuleHandleW(L"ntdll.dll"), "wine_get_version") != nullptr;
    return fmt::format("Windows {}.{}.{}{}", version.dwMajorVersion, version.dwMinorVersion,
                       version.dwBuildNumber, isWine ? " (Wine)" : "");
}

bool hasDesktop() {
    return true;
}

std::string ffmpegInstallLine() {
    return "winget install Gyan.FFmpeg";
}

bool isTerminal() {
    DWORD mode = 0;
    return GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode) != 0;
}

void catchInterrupts() {
    SetConsoleCtrlHandler(noteInterrupt, TRUE);
}

bool wasInterrupted() {
    static const OwnedHandle stop(
        CreateEventW(nullptr, TRUE, FALSE, stopEventName(GetCurrentProcessId()).c_str()));
    return wasAskedToStop || WaitForSingleObject(stop.get(), 0) == WAIT_OBJECT_0;
}

} // namespace gasket

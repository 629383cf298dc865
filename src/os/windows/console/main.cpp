// gasket.com. A terminal does not wait for a program that has no console, such as gasket.exe. It prefers this
// one, which starts that with the same arguments and waits for it.

#include <windows.h>

#include <cstdio>
#include <string>

int main() {
    std::wstring program(32768, 0);
    program.resize(GetModuleFileNameW(nullptr, program.data(), static_cast<DWORD>(program.size())));
    program.replace(program.size() - 3, 3, L"exe");
    STARTUPINFOW start{.cb = sizeof start,
                       .dwFlags = STARTF_USESTDHANDLES,
                       .hStdInput = GetStdHandle(STD_INPUT_HANDLE),
                       .hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE),
                       .hStdError = GetStdHandle(STD_ERROR_HANDLE)};
    PROCESS_INFORMATION started{};
    if (CreateProcessW(program.c_str(), GetCommandLineW(), nullptr, nullptr, TRUE, 0, nullptr, nullptr,
                       &start, &started) == 0) {
        std::fputs("gasket: gasket.exe must be in the same folder as gasket.com\n", stderr);
        return 1;
    }
    SetConsoleCtrlHandler(nullptr, TRUE); // Ctrl+C is for it to deal with
    WaitForSingleObject(started.hProcess, INFINITE);
    DWORD status = 1;
    GetExitCodeProcess(started.hProcess, &status);
    return static_cast<int>(status);
}

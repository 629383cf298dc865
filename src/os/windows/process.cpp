#include "os/process.h"
#include "base/error.h"
#include "base/text.h"
#include "os/system.h"
#include "os/windows/wide.h"

#include <psapi.h>

#include <fstream>
#include <sstream>

namespace gasket {
namespace {

/// As CommandLineToArgvW will read it: backslashes count double only before a quotation mark.
std::wstring quotedArgument(const std::string& argument) {
    std::wstring text = L"\"";
    size_t backslashes = 0;
    for (const wchar_t letter : wideOf(argument)) {
        if (letter == L'"')
            text.append(backslashes + 1, L'\\');
        backslashes = letter == L'\\' ? backslashes + 1 : 0;
        text += letter;
    }
    return text.append(backslashes, L'\\') + L"\" ";
}

/// The first of two entries with one name is the one that counts.
std::wstring environmentWith(const std::vector<std::string>& entries) {
    std::wstring block;
    for (const std::string& entry : entries)
        block += wideOf(entry) + L'\0';
    wchar_t* own = GetEnvironmentStringsW();
    for (const wchar_t* entry = own; *entry != 0; entry += std::wcslen(entry) + 1)
        block.append(entry).push_back(0);
    FreeEnvironmentStringsW(own);
    return block;
}

std::string contentsOf(const Path& path) {
    std::ostringstream text;
    text << std::ifstream(path, std::ios::binary).rdbuf();
    return text.str();
}

} // namespace

struct Process::Native {
    TemporaryFolder folder; ///< for what it prints: files, unlike pipes, never fill up and stall it
    OwnedHandle input, process, stop;
    DWORD id = 0;
};

Process::Process(const std::vector<std::string>& arguments, const std::vector<std::string>& environment)
    : native_(std::make_unique<Native>()) {
    SECURITY_ATTRIBUTES inherited{sizeof inherited, nullptr, TRUE};
    const auto create = [&](const char* name) {
        return OwnedHandle(CreateFileW((native_->folder.path() / name).c_str(), GENERIC_WRITE,
                                       FILE_SHARE_READ | FILE_SHARE_WRITE, &inherited, CREATE_NEW, 0,
                                       nullptr));
    };
    HANDLE reading = nullptr, writing = nullptr;
    CreatePipe(&reading, &writing, &inherited, 1 << 20);
    const OwnedHandle theirs(reading), output = create("output"), errors = create("errors");
    native_->input.reset(writing);
    SetHandleInformation(writing, HANDLE_FLAG_INHERIT, 0);

    std::wstring command, variables = environmentWith(environment);
    for (const std::string& argument : arguments)
        command += quotedArgument(argument);
    STARTUPINFOW start{.cb = sizeof start,
                       .dwFlags = STARTF_USESTDHANDLES | STARTF_FORCEOFFFEEDBACK,
                       .hStdInput = reading,
                       .hStdOutput = output.get(),
                       .hStdError = errors.get()};
    PROCESS_INFORMATION started{};
    if (CreateProcessW(nullptr, command.data(), nullptr, nullptr, TRUE,
                       CREATE_NO_WINDOW | CREATE_NEW_PROCESS_GROUP | CREATE_UNICODE_ENVIRONMENT,
                       variables.data(), nullptr, &start, &started) == 0)
        fail("cannot start {}: {}", arguments[0],
             std::system_category().message(static_cast<int>(GetLastError())));
    CloseHandle(started.hThread);
    native_->process.reset(started.hProcess);
    native_->id = started.dwProcessId;
    native_->stop.reset(CreateEventW(nullptr, TRUE, FALSE, stopEventName(native_->id).c_str()));
}

Process::~Process() {
    if (!status())
        TerminateProcess(native_->process.get(), 1);
    wait();
}

int64_t Process::id() const {
    return native_->id;
}

bool Process::send(std::string_view bytes) {
    for (DWORD sent = 0; !bytes.empty(); bytes.remove_prefix(sent))
        if (WriteFile(native_->input.get(), bytes.data(), static_cast<DWORD>(bytes.size()), &sent, nullptr) ==
            0)
            return false;
    return true;
}

void Process::lowerPriority() {
    SetPriorityClass(native_->process.get(), BELOW_NORMAL_PRIORITY_CLASS);
}

void Process::interrupt() {
    SetEvent(native_->stop.get());
}

int Process::wait() {
    native_->input.reset();
    WaitForSingleObject(native_->process.get(), INFINITE);
    return status().value_or(1);
}

std::optional<int> Process::status() {
    DWORD code = 1;
    if (WaitForSingleObject(native_->process.get(), 0) == WAIT_TIMEOUT)
        return std::nullopt;
    GetExitCodeProcess(native_->process.get(), &code);
    return code > 128 ? 1 : static_cast<int>(code);
}

std::string Process::output() const {
    return contentsOf(native_->folder.path() / "output");
}

std::string Process::errors() const {
    return contentsOf(native_->folder.path() / "errors");
}

int64_t Process::peakBytes() const {
    PROCESS_MEMORY_COUNTERS memory{};
    GetProcessMemoryInfo(native_->process.get(), &memory, sizeof memory);
    return static_cast<int64_t>(memory.PeakWorkingSetSize);
}

double Process::processorSeconds() const {
    return processorSecondsOf(native_->process.get());
}

std::optional<Path> findProgram(std::string_view name) {
    const std::string folders =
        ownProgram().parent_path().string() + ';' + environmentVariable("PATH").value_or("");
    for (const std::string_view folder : wordsOf(folders, ";\""))
        if (Path program = Path(folder) / (std::string(name) + ".exe");
            GetFileAttributesW(program.c_str()) != INVALID_FILE_ATTRIBUTES)
            return program;
    return std::nullopt;
}

} // namespace gasket

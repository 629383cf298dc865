#include "os/process.h"
#include "base/error.h"
#include "base/mapped.h"
#include "base/text.h"
#include "os/posix/dialect.h"
#include "os/system.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstring>

namespace gasket {
namespace {

File ownedPrivately(std::FILE* file) {
    if (file == nullptr)
        fail("cannot start a process: {}", std::strerror(errno));
    fcntl(fileno(file), F_SETFD, FD_CLOEXEC);
    return File(file);
}

std::vector<char*> pointersTo(std::vector<std::string>& strings) {
    std::vector<char*> pointers(strings.size() + 1);
    std::ranges::transform(strings, pointers.begin(), [](std::string& text) { return text.data(); });
    return pointers;
}

std::string contentsOf(const File& file) {
    struct stat about {};
    fstat(fileno(file.get()), &about);
    std::string text(about.st_size, '\0');
    text.resize(std::max<ssize_t>(0, pread(fileno(file.get()), text.data(), text.size(), 0)));
    return text;
}

} // namespace

struct Process::Native {
    File input;
    // Files, unlike pipes, never fill up and stall the child.
    File output = ownedPrivately(std::tmpfile()), errors = ownedPrivately(std::tmpfile());
    pid_t id = 0;
    std::optional<int> status;
    rusage usage{};

    void reap(int options) {
        int code = 0;
        while (!status) {
            const pid_t ended = wait4(id, &code, options, &usage);
            if (ended == 0)
                return;
            if (ended > 0 || errno != EINTR)
                status = ended < 0 ? 1 : WIFEXITED(code) ? WEXITSTATUS(code) : 128 + WTERMSIG(code);
        }
    }
};

Process::Process(const std::vector<std::string>& arguments, const std::vector<std::string>& environment)
    : native_(std::make_unique<Native>()) {
    std::signal(SIGPIPE, SIG_IGN); // a child that dies must be an error to report, not our own death
    std::array<int, 2> ends{-1, -1};
    const File theirs = ownedPrivately(pipe(ends.data()) == 0 ? fdopen(ends[0], "r") : nullptr);
    native_->input = ownedPrivately(fdopen(ends[1], "w"));
    widenPipe(ends[1]);

    std::vector<std::string> words = arguments, variables = environment;
    for (char** entry = ownEnvironment(); *entry != nullptr; ++entry) {
        const std::string_view name(*entry, std::strcspn(*entry, "=") + 1);
        if (std::ranges::none_of(environment,
                                 [&](const std::string& given) { return given.starts_with(name); }))
            variables.emplace_back(*entry);
    }

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, fileno(theirs.get()), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, fileno(native_->output.get()), STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, fileno(native_->errors.get()), STDERR_FILENO);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
    const int fault = posix_spawnp(&native_->id, words[0].c_str(), &actions, &attributes,
                                   pointersTo(words).data(), pointersTo(variables).data());
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    if (fault != 0)
        fail("cannot start {}: {}", words[0], std::strerror(fault));
}

Process::~Process() {
    if (!status())
        kill(native_->id, SIGKILL);
    native_->reap(0);
}

int64_t Process::id() const {
    return native_->id;
}

bool Process::send(std::string_view bytes) {
    while (native_->input && !bytes.empty()) {
        const ssize_t sent = write(fileno(native_->input.get()), bytes.data(), bytes.size());
        if (sent < 0 && errno != EINTR)
            return false;
        bytes.remove_prefix(std::max<ssize_t>(sent, 0));
    }
    return bytes.empty();
}

void Process::lowerPriority() {
    constexpr int nicer = 7; // a fifth of our weight, so that other programs cannot starve it either
    setpriority(PRIO_PROCESS, native_->id, getpriority(PRIO_PROCESS, 0) + nicer);
}

void Process::interrupt() {
    if (!status())
        kill(native_->id, SIGTERM);
}

int Process::wait() {
    native_->input.reset();
    native_->reap(0);
    return native_->status.value_or(1);
}

std::optional<int> Process::status() {
    native_->reap(WNOHANG);
    return native_->status;
}

std::string Process::output() const {
    return contentsOf(native_->output);
}

std::string Process::errors() const {
    return contentsOf(native_->errors);
}

int64_t Process::peakBytes() const {
    return native_->usage.ru_maxrss * residentUnit;
}

double Process::processorSeconds() const {
    const auto secondsOf = [](timeval time) {
        return static_cast<double>(time.tv_sec) + 1e-6 * static_cast<double>(time.tv_usec);
    };
    return secondsOf(native_->usage.ru_utime) + secondsOf(native_->usage.ru_stime);
}

std::optional<Path> findProgram(std::string_view name) {
    const std::string path = environmentVariable("PATH").value_or("/bin:/usr/bin");
    std::vector<Path> folders = mapped(wordsOf(path, ":"), [](std::string_view part) { return Path(part); });
    folders.push_back(ownProgram().parent_path());
    folders.insert(folders.end(), usualProgramFolders.begin(), usualProgramFolders.end());
    for (const Path& folder : folders)
        if (access((folder / name).c_str(), X_OK) == 0)
            return folder / name;
    return std::nullopt;
}

} // namespace gasket

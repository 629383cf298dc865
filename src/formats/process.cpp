#include "formats/process.h"

#include "math/error.h"
#include "math/text.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/mman.h>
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

File fileOf(int descriptor, const char* mode) {
    File file(descriptor < 0 ? nullptr : fdopen(descriptor, mode));
    if (!file)
        fail("cannot start a process: {}", std::strerror(errno));
    return file;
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

Process::Process(const std::vector<std::string>& arguments, const std::vector<std::string>& environment)
    // Its output goes to files in memory, which unlike pipes never fill up and stall it.
    : output_(fileOf(memfd_create("output", MFD_CLOEXEC), "r")),
      errors_(fileOf(memfd_create("errors", MFD_CLOEXEC), "r")) {
    std::signal(SIGPIPE, SIG_IGN); // a child that dies must be an error to report, not our own death
    std::array<int, 2> ends{-1, -1};
    const File theirs = fileOf(pipe2(ends.data(), O_CLOEXEC) == 0 ? ends[0] : -1, "r");
    input_ = fileOf(ends[1], "w");
    fcntl(ends[1], F_SETPIPE_SZ, 1 << 20);

    std::vector<std::string> words = arguments, variables = environment;
    for (char** entry = environ; *entry != nullptr; ++entry) {
        const std::string_view name(*entry, std::strcspn(*entry, "=") + 1);
        if (std::ranges::none_of(environment,
                                 [&](const std::string& given) { return given.starts_with(name); }))
            variables.emplace_back(*entry);
    }
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, fileno(theirs.get()), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, fileno(output_.get()), STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, fileno(errors_.get()), STDERR_FILENO);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
    const int fault = posix_spawnp(&id_, words[0].c_str(), &actions, &attributes, pointersTo(words).data(),
                                   pointersTo(variables).data());
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    if (fault != 0)
        fail("cannot start {}: {}", words[0], std::strerror(fault));
}

Process::~Process() {
    signal(SIGKILL);
    reap(0);
}

bool Process::send(std::string_view bytes) {
    while (input_ && !bytes.empty()) {
        const ssize_t sent = write(fileno(input_.get()), bytes.data(), bytes.size());
        if (sent < 0 && errno != EINTR)
            return false;
        bytes.remove_prefix(std::max<ssize_t>(sent, 0));
    }
    return bytes.empty();
}

void Process::signal(int number) {
    if (!status())
        kill(id_, number);
}

void Process::reap(int options) {
    int code = 0;
    rusage usage{};
    while (!status_) {
        const pid_t ended = wait4(id_, &code, options, &usage);
        if (ended == 0)
            return;
        if (ended > 0 || errno != EINTR)
            status_ = ended < 0 ? 1 : WIFEXITED(code) ? WEXITSTATUS(code) : 128 + WTERMSIG(code);
        peakKibibytes_ = usage.ru_maxrss;
    }
}

int Process::wait() {
    input_.reset();
    reap(0);
    return status_.value_or(1);
}

std::optional<int> Process::status() {
    reap(WNOHANG);
    return status_;
}

std::string Process::output() const {
    return contentsOf(output_);
}

std::string Process::errors() const {
    return contentsOf(errors_);
}

bool isOnPath(std::string_view program) {
    const char* path = std::getenv("PATH");
    return std::ranges::any_of(
        wordsOf(path == nullptr ? "/bin:/usr/bin" : path, ":"),
        [&](std::string_view folder) { return access((Path(folder) / program).c_str(), X_OK) == 0; });
}

std::string ownProgram() {
    return std::filesystem::read_symlink("/proc/self/exe").string();
}

} // namespace gasket

#include "os/system.h"

#include <fmt/format.h>
#include <sys/utsname.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstdlib>
#include <ctime>
#include <fstream>

namespace gasket {
namespace {

std::atomic<bool> interrupted = false;

} // namespace

std::optional<std::string> environmentVariable(const char* name) {
    const char* value = std::getenv(name);
    return value == nullptr ? std::nullopt : std::optional<std::string>(value);
}

void setEnvironmentVariable(const char* name, const std::optional<std::string>& value) {
    if (value)
        setenv(name, value->c_str(), 1);
    else
        unsetenv(name);
}

std::optional<Path> homeFolder() {
    return environmentVariable("HOME");
}

int64_t ownProcessId() {
    return getpid();
}

bool isRunning(int64_t processId) {
    // One that has died, and that nobody has waited for yet, still takes signals. On Linux it has no command
    // line.
    if (std::ifstream command(fmt::format("/proc/{}/cmdline", processId)); command)
        return command.peek() != EOF;
    return processId > 0 && (kill(static_cast<pid_t>(processId), 0) == 0 || errno == EPERM);
}

double processorSeconds() {
    return static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
}

std::string systemDescription() {
    utsname system{};
    uname(&system);
    return fmt::format("{} {} {}", system.sysname, system.release, system.machine);
}

bool isTerminal() {
    return isatty(STDERR_FILENO) != 0;
}

std::vector<std::string> startProgram(int count, char** arguments) {
    return {arguments, arguments + count};
}

void alert(const std::string& /*message*/) {}

void catchInterrupts() {
    struct sigaction action {};
    action.sa_handler = [](int number) {
        // Only at a keyboard: a job runner may well send its signal to both the process and its group.
        if (interrupted.exchange(true) && number == SIGINT && isTerminal())
            _exit(1);
    };
    action.sa_flags = SA_RESTART;
    for (const int number : {SIGINT, SIGTERM, SIGHUP})
        if (struct sigaction before{}; sigaction(number, nullptr, &before) == 0 &&
                                       (number != SIGHUP || before.sa_handler != SIG_IGN)) // as under nohup
            sigaction(number, &action, nullptr);
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN); // so that a limit on file size is a failed write, like a full disk
}

bool wasInterrupted() {
    return interrupted;
}

} // namespace gasket

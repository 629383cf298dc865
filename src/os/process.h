#pragma once
// Starts other programs, such as ffmpeg, and talks to them.

#include "os/files.h"

#include <optional>
#include <vector>

namespace gasket {

/// A child process, started from a list of arguments with no shell between. Ctrl+C reaches only us, and we
/// decide how it ends. Dropped while running, it is killed.
class Process {
public:
    /// `environment` has "NAME=value" entries that add to ours or replace them.
    explicit Process(const std::vector<std::string>& arguments,
                     const std::vector<std::string>& environment = {});
    ~Process();

    int64_t id() const;
    /// Writes to the child's standard input. Returns false if the child has stopped reading.
    bool send(std::string_view bytes);
    /// Lowers the child's scheduling priority, where the system allows.
    void lowerPriority();
    /// Asks the child to end tidily.
    void interrupt();

    /// The child's exit status, or 128 plus the signal that ended it. `wait` first closes its standard input.
    int wait();
    std::optional<int> status();

    /// What the child has written so far.
    std::string output() const;
    std::string errors() const;
    /// The child's costs, which are known once it has ended.
    int64_t peakBytes() const;
    double processorSeconds() const;

private:
    struct Native;
    std::unique_ptr<Native> native_;
};

/// The program of this name on the PATH, or else beside our own.
std::optional<Path> findProgram(std::string_view name);

} // namespace gasket

#pragma once

#include "formats/files.h"

#include <optional>
#include <sys/types.h>
#include <vector>

namespace gasket {

/// A child process, started from a list of arguments with no shell between. It has a process group of its
/// own, so that Ctrl+C reaches only us and we decide how it ends. Dropped while running, it is killed.
class Process {
public:
    /// `environment` has "NAME=value" entries that add to ours or replace them.
    explicit Process(const std::vector<std::string>& arguments,
                     const std::vector<std::string>& environment = {});
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;
    ~Process();

    pid_t id() const { return id_; }
    /// To its standard input. False if it has stopped reading.
    bool send(std::string_view bytes);
    void signal(int number);
    /// Its exit status, or 128 plus the signal that ended it. `wait` first closes its standard input.
    int wait();
    std::optional<int> status();
    /// What it has written so far.
    std::string output() const;
    std::string errors() const;
    /// Known once it has ended.
    long peakKibibytes() const { return peakKibibytes_; }

private:
    void reap(int options);

    File input_, output_, errors_;
    pid_t id_ = 0;
    std::optional<int> status_;
    long peakKibibytes_ = 0;
};

bool isOnPath(std::string_view program);
/// The running program, to start another of.
std::string ownProgram();

} // namespace gasket

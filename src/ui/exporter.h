#pragma once

#include "os/process.h"
#include "scene/scene.h"

#include <list>

namespace gasket {

/// Writes pictures and films in other Gasket processes, so that the window never waits for them.
class Exporter {
public:
    Exporter() = default;
    Exporter(const Exporter&) = delete;
    Exporter& operator=(const Exporter&) = delete;
    /// Stops what is running, and waits for each film to be closed so that it plays.
    ~Exporter();

    /// `command` is "render" or "record", and its options.
    void start(const Scene& scene, std::vector<std::string> command, const Path& output);
    void cancel();
    bool isBusy() const { return !jobs_.empty(); }
    bool isWriting(const Path& output) const;

    struct Status {
        std::string text;
        double share = 0;
    };
    Status status() const;

    struct Outcome {
        std::string text;
        bool failed = false;
    };
    /// Of a job that has just ended, if one has.
    std::optional<Outcome> poll();

private:
    struct Job {
        Path output;
        TemporaryFolder folder; ///< holds the scene
        std::optional<Process> process;
        bool cancelled = false;
    };

    std::list<Job> jobs_;
};

} // namespace gasket

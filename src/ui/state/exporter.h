#pragma once
// Exports that run in the background. ui/desktop and ui/web each implement them.

#include "film/film.h"
#include "os/files.h"

#include <memory>

namespace gasket {

/// A film if there are options for one, or else pictures. The file's name says which kind.
struct Export {
    Scene scene;
    std::optional<FilmOptions> film;
    Path output;
    bool withNotes = false;
    // As in Delivery. Only a desktop has them.
    Path sound;
    int exposures = 1;
};

class Exporter {
public:
    struct Status {
        std::string text;
        double share = 0;
    };
    struct Outcome {
        std::string text;
        bool failed = false;
    };

    Exporter();
    Exporter(const Exporter&) = delete;
    Exporter& operator=(const Exporter&) = delete;
    /// Stops what is running, and waits for each film to be closed so that it plays.
    ~Exporter();

    void start(const Export& wanted);
    /// One for each file that is being written.
    std::vector<Status> statuses() const;
    bool isBusy() const { return !jobs_.empty(); }
    /// Stops the job at this index of `statuses`.
    void cancel(size_t index);
    /// The outcome of a job that has just ended, if one has.
    std::optional<Outcome> poll();

private:
    struct Job;

    std::vector<std::unique_ptr<Job>> jobs_;
};

} // namespace gasket

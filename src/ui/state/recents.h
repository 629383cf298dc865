#pragma once

#include "os/files.h"
#include "scene/scene.h"

#include <ctime>

namespace gasket {

/// Copies of recent work in the state folder, so that neither a crash nor a hasty click loses any.
class Recents {
public:
    struct Work {
        Scene scene;
        std::string name;
        std::string savedAs; ///< names the file, preset or link that holds all of it; empty if none does

        bool operator==(const Work&) const = default;
    };

    struct Entry {
        Path copy;
        std::string name;
        size_t slides = 0;
        std::string savedAs;
        std::time_t keptAt = 0;
    };

    /// Takes in whatever a window that never closed properly left behind.
    Recents();

    /// The latest first. Talks are counted apart from figures, and unsaved work from saved, so that neither
    /// can be pushed out by what matters less.
    const std::vector<Entry>& entries() const { return entries_; }
    /// Reads them again.
    void list();
    /// What such a window held, until the user has answered the offer of it.
    std::optional<Entry> recovered;

    // These throw only for the first of a run of failures to write, and go on trying.
    /// Returns the copy. It takes the place of `earlier`, which may be empty, and of any copy of its file.
    Path add(const Work& work, const Path& earlier);
    /// Keeps the present state against a crash.
    void keepRunning(const Work& work);
    /// With no work, the state in which the window was last closed is left as it was.
    void close(const std::optional<Work>& last);

private:
    Path store(const std::string& text);
    void write(const Path& path, const std::string& text);

    Path folder_, running_;
    std::vector<Entry> entries_;
    std::optional<Work> kept_;
    bool failed_ = false;
};

} // namespace gasket

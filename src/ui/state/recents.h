#pragma once

#include "os/files.h"
#include "scene/scene.h"

#include <ctime>

namespace gasket {

/// Copies of recent work in the state folder, so that neither a crash nor a hasty click loses any.
class Recents {
public:
    struct Entry {
        Path copy;
        std::string name;
        size_t slides = 0;
        std::time_t keptAt = 0;
    };

    /// Takes in whatever a window that never closed properly left behind.
    Recents();

    /// The latest first. Talks are counted apart, so that no number of figures can push one out.
    const std::vector<Entry>& entries() const { return entries_; }
    /// Reads them again.
    void list();
    /// What such a window held, until the user has answered the offer of it.
    std::optional<Entry> recovered;

    // These throw only for the first of a run of failures to write, and go on trying.
    void add(const Scene& scene, const std::string& name);
    /// Keeps the present state against a crash.
    void keepRunning(const Scene& scene, const std::string& name);
    /// With no scene, the state in which the window was last closed is left as it was.
    void close(const std::optional<Scene>& last, const std::string& name);

private:
    Path store(const std::string& text);
    void write(const Path& path, const std::string& text);

    Path folder_, running_;
    std::vector<Entry> entries_;
    std::optional<Scene> kept_;
    bool failed_ = false;
};

} // namespace gasket

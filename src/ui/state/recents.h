#pragma once
// Copies of recent work in the state folder, so that neither a crash nor a hasty click loses any.

#include "os/files.h"
#include "scene/scene.h"
#include "ui/state/file_store.h"

#include <ctime>
#include <functional>

namespace gasket {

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
    /// Throws InputError.
    Scene sceneOf(const Entry& entry) const;
    /// Reads the entries again.
    void list();
    /// The work of a window that crashed, until the user has answered the offer to restore it.
    std::optional<Entry> recovered;

    // When writing fails again and again, these throw only the first time, and go on trying.
    /// Returns the copy. It takes the place of `earlier`, which may be empty, and of any copy of its file.
    Path add(const Work& work, const Path& earlier);
    /// Keeps the present state against a crash.
    void keepRunning(const Work& work);
    /// Removes the copy against a crash, and writes any `last` work to last.toml.
    void close(const std::optional<Work>& last);

private:
    Path store(const std::string& text);
    void guarded(const std::function<void()>& writing);

    Path folder_, running_;
    FileStore files_{folder_};
    std::vector<Entry> entries_;
    std::optional<Work> kept_;
    bool failed_ = false;
};

} // namespace gasket

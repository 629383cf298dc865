#pragma once

#include "formats/catalogue.h"
#include "ui/session/session.h"

#include <memory>

namespace gasket {

/// A window's work and how it stood, for when its graphics have to be made afresh.
struct Suspended {
    Document::History history;
    Preferences preferences;
    std::optional<Cue> cue; ///< of a talk that was under way
};

struct Launch {
    Scene scene;
    std::optional<std::string> source; ///< the preset or file that the user named
    std::optional<Catalogue> entries;  ///< that file's other entries, for the gallery
    bool isBare = false;               ///< nothing at all was asked for
    /// Of work that is taken up again, and may have changes that were never saved.
    std::optional<Document::Origin> resumed;
    std::optional<size_t> slide; ///< that was selected in it
    bool showsSlide = false;     ///< in place of the scene's own canvas
    Embedding embedding = Embedding::None;
};

/// The program in a window. Whoever owns the window calls `step` again and again.
class Application {
public:
    Application(Window& window, const Launch& launch);
    ~Application();

    /// Waits for something to do, and draws a frame if there was anything. False once the user has quit.
    bool step();
    /// Keeps the work for next time.
    void close();
    /// Whether the picture is finished and nothing moves.
    bool isSettled() const;
    /// Whether a box is about to take the keyboard, in the next few frames.
    bool awaitsBox() const;
    Suspended suspend();
    void resume(const Suspended& suspended);
    Session& session();
    /// What the picture shows, in words.
    std::string description();

private:
    class Frames;

    std::unique_ptr<Frames> frames_;
};

} // namespace gasket

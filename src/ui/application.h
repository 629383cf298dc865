#pragma once
// The program in a window. It owns the session and the panels, and puts each frame together: events, panels,
// picture. Whoever owns the window calls `step` again and again.

#include "formats/catalogue.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/mark_editor.h"
#include "ui/canvas/readout.h"
#include "ui/panels/arrangement.h"
#include "ui/panels/file_dialog.h"
#include "ui/panels/panels.h"
#include "ui/presenter_view.h"
#include "ui/session/session.h"
#include "ui/toolkit/gui.h"

namespace gasket {

/// A window's work, kept while the browser has taken its graphics context away.
struct Suspended {
    Document::History history;
    Preferences preferences;
    std::optional<Cue> cue; ///< of a talk that was under way
};

/// What a window opens on.
struct Launch {
    Scene scene;
    std::optional<std::string> source; ///< the preset or file that the user named
    std::optional<Catalogue> entries;  ///< that file's other entries, for the gallery
    bool isBare = false;               ///< nothing at all was asked for
    /// Set for work that is restored after a reload of the page, which may have changes that were never
    /// saved.
    std::optional<Document::Origin> resumed;
    std::optional<size_t> slide; ///< the slide that was selected in that work
    bool showsSlide = false;     ///< that slide takes the place of the scene's own canvas
    Embedding embedding = Embedding::None;
};

class Application {
public:
    Application(Window& window, const Launch& launch);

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
    Session& session() { return session_; }
    /// What the picture shows, in words.
    std::string description();

private:
    bool isRecording() const { return session_.recorder.isRecording() || session_.studio.isBusy(); }
    void doChores();
    void handle(const Event& event);
    Arrangement arrange();
    void drawPanels(const Arrangement& parts);
    void useMouse(const Box& canvas);
    void drawFrame(double seconds);
    void paint(const Box& canvas);
    void writeProbe() const;

    Gui gui_;
    Session session_;
    SidePanel side_{session_};
    SlideStrip strip_;
    Canvas canvas_{session_.editor, session_.preferences};
    MarkEditor markEditor_{session_.editor};
    PresenterView presenterView_;
    Readout readout_;
    FileDialog dialog_;
    ExportDialog export_;
    std::string title_, firstTitle_ = session_.editor.scene().title;
    bool isBare_, welcomes_;
    double keptScale_ = keptScale();
    double now_, drawnAt_ = now_, choresDue_ = 0;
};

} // namespace gasket

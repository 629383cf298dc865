#pragma once

#include "ui/autosave.h"
#include "ui/document.h"
#include "ui/exporter.h"
#include "ui/file_dialog.h"
#include "ui/live_recorder.h"
#include "ui/live_view.h"
#include "ui/navigator.h"
#include "ui/presenter.h"
#include "ui/window.h"

namespace gasket {

enum class Tab { Gallery, Figure, Look, Teach, Film };

struct Message {
    std::string text;
    bool isFault = false;
    double until = 0;
};

/// Playing the chaos game one roll at a time.
struct Stepper {
    bool active = false, playing = false;
    double pointsPerSecond = 2;
    double owed = 0; ///< the part of a point that is due
};

/// The one copy of the window's state. Panels, handles and keys all work on it directly.
struct Workbench {
    Workbench(Window& shown, Scene scene)
        : window(shown), document(std::move(scene), live.renderer().figures()) {}

    Window& window;
    LiveView live;
    Renderer sideRenderer; ///< for thumbnails and measurements
    Document document;
    Navigator navigator;
    Presenter presenter;
    Stepper stepper;
    Exporter exporter;
    LiveRecorder recorder;
    Autosave autosave;
    SourceFile source;
    std::optional<Catalogue> entries; ///< of the last file opened that had several
    Path entriesFile;
    int entriesOpened = 0; ///< how many such files there have been
    FileDialog dialog;
    Message message;

    bool showsOverlay = true, showsKeys = false, showsReadout = true;
    Tab tab = Tab::Gallery;
    double scale = 1; ///< of the overlay, on top of the desktop's
    size_t monitor = 0;
    int pane = -1; ///< the one that the panels edit, or -1 for all
    size_t selectedMap = 0;
    bool drawingPolygon = false;
    bool wantsRuleFocus = false;

    double now = 0;
    double frameSeconds = 0;
    Box canvas;              ///< in the framebuffer's pixels, y up
    bool wantsFrame = false; ///< set by anything that has more to do

    Size canvasSize() const { return {static_cast<int>(canvas.size().x), static_cast<int>(canvas.size().y)}; }
    Figure& figure() { return live.renderer().figures().figureFor(document.scene()); }
    View view() { return sharedView(document.scene(), canvasSize(), figure()); }
    /// The latest picture of the pane being edited.
    const Pane* shownPane();

    /// What the panels show and edit: the draft, or one of its panes.
    Scene subject() const;
    /// Changes the subject. Unless `follow` is false, a zoomed view stays on the same piece of the figure.
    void edit(const std::function<void(Scene&)>& change, bool follow = true);
    /// Changes the whole scene, whichever pane is being edited.
    void editScene(const std::function<void(Scene&)>& change);

    void say(std::string text, bool isFault = false);
    /// Runs `work`, and shows any fault in place of letting it close the window.
    void attempt(const std::function<void()>& work);
};

} // namespace gasket

#pragma once
// The editor: the document, what is selected in it, and the animations that move it.

#include "compose/layout.h"
#include "figures/editing/controls.h"
#include "ui/state/navigator.h"
#include "ui/state/presenter.h"

namespace gasket {

/// Playing the chaos game one roll at a time.
struct Stepper {
    bool playing = false;
    double pointsPerSecond = 2;
    double owed = 0; ///< the part of a point that is due
};

/// Text that was refused as the value of a scene's key. It stays in its box to be mended, and the scene stays
/// as it was.
struct Refusal {
    const Parameter* key;
    std::string text, reason;
};

class Editor {
public:
    /// `shown` is the renderer's latest layout.
    Editor(Document::Origin origin, FigureCache& figures, const Layout& shown);

    Document document;
    Size canvasSize{640, 480};
    Presenter presenter{document, canvasSize};
    Navigator navigator;
    Stepper stepper;
    std::optional<size_t> pane;     ///< the pane that the panels edit; none for all
    size_t part = 0;                ///< the selected corner or map
    size_t stop = 0;                ///< the selected stop of the gradient
    std::optional<size_t> mark;     ///< the selected mark
    std::optional<Mark::Kind> tool; ///< the kind of mark that a click on the canvas will make
    std::optional<Marking> marking; ///< that the next clicks on the canvas are for
    std::vector<Point> marked;      ///< by those so far, in the world
    /// Moves the part of a diagram that is held, by the mouse's way from where it was pressed.
    std::function<void(Scene&, Point)> diagramDrag;
    bool hasLostFigure = false; ///< as the renderer last found
    /// Seconds into the opening animation, in which the first points fall. It is no part of the scene.
    std::optional<double> opening;
    std::optional<Refusal> refusal;
    const Parameter* focus = nullptr; ///< a key of the scene, whose box is to take the keyboard
    /// Key presses wait for this many frames, since a box takes a few to get the keyboard.
    int framesToFocus = 0;

    void askFocusFor(const Parameter& key) {
        focus = &key;
        framesToFocus = 4;
    }

    const Scene& scene() const { return document.canvas(); }
    Figure& figure() { return figures_.figureFor(scene()); }
    View view() { return sharedView(scene(), canvasSize, figures_); }
    /// log2 of the magnification over the view that fits.
    double doublings();
    const Layout& shown() const { return shown_; }
    /// The latest picture of the pane being edited, if there is one yet.
    const Pane* shownPane() const;
    int shownDepth() const { return shownPane() == nullptr ? 0 : shownPane()->picture.depth; }

    /// What the panels show and edit: the canvas, or one of its panes.
    Scene subject() const;
    /// Changes the subject, or throws InputError. Unless `follow` is false, a zoomed view stays on the same
    /// piece of the figure.
    void edit(const Change& change, bool follow = true);
    /// Changes the whole canvas, whichever pane is being edited.
    void editCanvas(const Change& change);
    void setView(const Framing& view);
    /// Stops whatever moves, ready for a change that it could not follow.
    void halt();

    bool isMoving() const {
        return navigator.isMoving() || presenter.isMoving() || stepper.playing || opening;
    }
    void advance(double seconds);
    /// What to draw in this frame.
    Shot shot() const;

private:
    bool editsPane() const { return pane && *pane < scene().panes.size(); }

    FigureCache& figures_;
    const Layout& shown_;
};

} // namespace gasket

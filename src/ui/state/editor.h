#pragma once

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

/// Text that a key would not take. It stays in its box to be mended, and the scene stays as it was.
struct Refusal {
    const Parameter* key;
    std::string text, reason;
};

/// The document, what is selected in it, and whatever is moving it.
class Editor {
public:
    /// `shown` is the renderer's latest layout.
    Editor(Document::Origin origin, FigureCache& figures, const Layout& shown);

    Document document;
    Presenter presenter;
    Navigator navigator;
    Stepper stepper;
    Size canvasSize{640, 480};
    std::optional<size_t> pane;     ///< the one that the panels edit; none for all
    size_t part = 0;                ///< the selected corner or map
    std::optional<size_t> mark;     ///< the selected one
    std::optional<Mark::Kind> tool; ///< the kind of mark that a click on the canvas will make
    bool hasLostFigure = false;     ///< as the renderer last found
    std::optional<double>
        opening; ///< seconds for which the first points have been falling; the scene knows nothing of it
    std::optional<Refusal> refusal;
    /// Keys wait for this many frames, since a box takes a few to get the keyboard.
    int framesToFocus = 0;

    void askFocusFor(const Parameter& key) {
        focus = &key;
        framesToFocus = 4;
    }

    const Parameter* focus = nullptr; ///< a key whose box is to take the keyboard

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
    /// The same for the whole canvas, whichever pane is being edited.
    void editCanvas(const Change& change);
    void setView(const Framing& view);
    /// Stops whatever moves, ready for a change that it could not follow.
    void halt();

    bool isMoving() const {
        return navigator.isMoving() || presenter.isMoving() || stepper.playing || opening;
    }
    void advance(double seconds);
    Shot shot() const;

private:
    bool editsPane() const { return pane && *pane < scene().panes.size(); }

    FigureCache& figures_;
    const Layout& shown_;
};

} // namespace gasket

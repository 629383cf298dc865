#pragma once
// The mouse on a slide's words and marks: placing, dragging, deleting, and typing in place.

#include "ui/canvas/surface.h"
#include "ui/state/messages.h"
#include "ui/state/pinning.h"

namespace gasket {

class MarkEditor {
public:
    explicit MarkEditor(Editor& editor) : editor_(editor) {}

    /// True if it has taken the mouse. May throw InputError.
    bool interact(const Box& canvas);
    /// Draws the selection, the point that a drag has snapped to, and the box for typing.
    void draw(const Box& canvas, Messages& messages);
    /// Places a mark with the chosen tool, for users who have no pointer.
    void placeInMiddle();
    void cancelDrag() { drag_.reset(); }
    /// For when the slide is no longer there to type on.
    void stopTyping() { typing_.reset(); }
    /// True from the click that asks for a box until the box has gone.
    bool isTyping() const { return typing_.has_value(); }
    bool awaitsFocus() const { return typing_ && typedFrames_ < framesToFocus; }

private:
    static constexpr int framesToFocus = 4;

    struct Drag {
        Pinning pinning;
        Mark before;
        Grip::Part part;
        Point start;  ///< in the picture's pixels
        Point corner; ///< of the pane
        bool hasMoved = false;
        const Pinning::Snap* snap = nullptr;
    };

    /// Words that can be typed in place: a mark's, or the scene's headline or caption.
    using Words = std::variant<size_t, std::string Scene::*>;

    Point pixelOf(Point screen) const;
    Point screenOf(Point pixel) const;
    double pixels(double length) const;
    Box paneNear(Point pixel) const;
    const Grip* gripAt(Point pixel) const;
    std::optional<Box> boxOf(const Words& words) const;

    Drag dragFrom(Point pixel, const Mark& mark, Grip::Part part) const;
    void place(Mark::Kind kind, Point pixel);
    Place pinned(Drag& drag, Point pixel) const;
    Mark dragged(Drag& drag, Point pixel) const;
    void endDrag(const Drag& drag);
    void startTyping(const Words& words);
    void drawSelection() const;
    void drawTyping(const Words& words, Messages& messages);

    Editor& editor_;
    Box canvas_;
    std::optional<Drag> drag_;
    std::optional<Words> typing_;
    int typedOn_ = 0; ///< the canvas's number
    int typedFrames_ = 0;
};

} // namespace gasket

#pragma once

#include "figures/figure.h"

#include <deque>

namespace gasket {

/// The scene being edited, and its history.
///
/// The fields show the draft, which may be invalid while it is being typed. The picture shows the scene,
/// which is the last draft that could be drawn.
class Document {
public:
    /// `figures` is the renderer's, so that a figure built to check an edit is not built again to draw it.
    Document(Scene scene, FigureCache& figures);

    const Scene& scene() const { return scene_; }
    const Scene& draft() const { return draft_; }
    /// Why the draft cannot be drawn; empty if it can.
    const std::string& fault() const { return fault_; }

    /// If `follow` gives the canvas's size, a zoomed view stays on the same piece of an edited system.
    void edit(Scene draft, std::optional<Size> follow = std::nullopt);
    void setView(const Framing& view) { scene_.view = draft_.view = view; }

    /// Ends a step of the history. Call it whenever no drag, typing or animation is under way.
    void settle();
    bool canUndo() const { return !past_.empty() || draft_ != settled_; }
    bool canRedo() const { return !future_.empty(); }
    void undo();
    void redo();

private:
    void followEdit(Size canvas);
    void travel(std::deque<Scene>& from, std::deque<Scene>& to);

    FigureCache& figures_;
    FigureCache settledFigures_;
    Scene scene_, draft_, settled_;
    std::string fault_;
    std::deque<Scene> past_, future_;
};

} // namespace gasket

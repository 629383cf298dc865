#pragma once
// The document: the figure on the canvas, the slides, and their undo history. Every edit goes through it.

#include "compose/figure_cache.h"
#include "ui/state/source_file.h"

#include <deque>

namespace gasket {

/// A document only ever holds scenes that can be drawn. The canvas is in one of three states: it is the
/// selected slide, being edited; it shows that slide; or it has been changed since, and is a draft of the
/// next slide.
class Document {
public:
    /// Shared between the steps of the history. A slide that changes gets a new one.
    using Slide = std::shared_ptr<const Keyframe>;

    /// Where the document came from, and what was there.
    struct Origin {
        std::string name;
        SourceFile file;
        Scene saved;
        Path recentCopy;     ///< its copy under Recent, which the next copy replaces
        std::string savedAs; ///< the `savedAs` of that copy, if the document was opened from Recent
    };

    /// One step of the history.
    struct State {
        Scene canvas;
        std::vector<Slide> slides;
        std::optional<size_t> selected;
        bool editing = false;
        std::shared_ptr<Origin> origin;

        bool operator==(const State&) const = default;
    };

    /// The state and the undo history, to restore after a lost graphics context.
    struct History {
        std::deque<State> past, future;
        State now;
    };

    /// `figures` is the renderer's, so that a figure built to check an edit is not built again to draw it.
    Document(Origin origin, FigureCache& figures);

    /// The scene on the canvas, which has no keyframes.
    const Scene& canvas() const { return now_.canvas; }
    /// The canvas and the slides, as they are saved.
    Scene whole() const;

    /// Throws InputError, and then changes nothing. If `follow` gives the canvas's size, a zoomed view stays
    /// on the same piece of an edited system.
    void edit(Scene canvas, std::optional<Size> follow = std::nullopt);
    void setView(const Framing& view);
    /// Puts another figure on the canvas, and leaves every slide as it is.
    void startFigure(Scene figure);
    /// Replaces the canvas and the slides.
    void load(const Scene& scene);
    void open(Origin origin);

    /// Goes up with each edit that is accepted.
    uint64_t revision() const { return revision_; }
    /// Goes up whenever another slide or figure takes the canvas.
    int canvasNumber() const { return canvasNumber_; }
    Origin& origin() { return *now_.origin; }
    /// The name of its file; or for a talk that has no file, its first headline.
    std::string name() const;
    /// Whether there is unsaved work. Moving the camera does not count as work.
    bool isModified() const;

    const std::vector<Slide>& slides() const { return now_.slides; }
    std::optional<size_t> selected() const { return now_.selected; }
    bool isEditingSlide() const { return now_.editing; }
    bool showsSelectedSlide() const;
    void select(size_t slide, bool editing);
    /// Selects a slide of restored work, with no undo step. Unless `shows` is set, the canvas stays a draft.
    void resumeAt(size_t slide, bool shows);
    void stopEditingSlide() { now_.editing = false; }
    /// Whether the canvas is a draft, with words or marks that no slide has.
    bool hasDraftedWords() const;
    /// Adds the canvas as a slide, after the selected one or else at the end. It drops what it only inherited
    /// from the selected slide and does not show: the notes, the reveal, and any of `unseenMarks`. Throws
    /// InputError if there is no room.
    void addSlide(const std::vector<Mark>& unseenMarks = {});
    void moveSlide(size_t from, size_t to);
    // These do nothing unless a slide is selected.
    void updateSlide();
    void duplicateSlide();
    void deleteSlide();
    /// During a talk, this alone is kept when the talk ends.
    void timeSlide(size_t slide, const Timing& timing);
    /// Gives every slide the look of the canvas.
    void shareLook();

    /// While a talk is given, the canvas may go anywhere. Nothing is saved or kept in the history, and its
    /// end brings back the slide.
    void beginTalk();
    void endTalk();
    bool isInTalk() const { return beforeTalk_.has_value(); }
    /// Puts a moment of the selected slide on the canvas, during a talk.
    void showMoment(Scene scene) { now_.canvas = std::move(scene); }

    /// Ends a step of the history. Call it whenever no drag, typing or animation is under way.
    void settle();
    /// Takes back the step that is under way.
    void revert() { now_ = settled_; }
    bool canUndo() const { return !past_.empty() || now_ != settled_; }
    bool canRedo() const { return !future_.empty(); }
    void undo() { travel(past_, future_); }
    void redo() { travel(future_, past_); }
    /// The history as it was before any talk that is under way.
    History history();
    void resume(History history);

private:
    /// The state to save, which during a talk is the one from before the talk.
    const State& kept() const { return beforeTalk_ ? *beforeTalk_ : now_; }
    void insert(const Keyframe& slide);
    void shareOutputKeys();
    void followEdit(Size canvas);
    void travel(std::deque<State>& from, std::deque<State>& to);

    FigureCache& figures_;
    FigureCache settledFigures_;
    State now_, settled_;
    std::optional<State> beforeTalk_;
    uint64_t revision_ = 0;
    int canvasNumber_ = 0;
    std::deque<State> past_, future_;
};

} // namespace gasket

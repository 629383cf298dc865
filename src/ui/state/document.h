#pragma once

#include "compose/figure_cache.h"
#include "ui/state/source_file.h"

#include <deque>

namespace gasket {

/// What the window edits: the figure on the canvas, the slides, and their history.
///
/// It only ever holds scenes that can be drawn. The canvas stands in one of three ways to the selected slide:
/// it is that slide, being edited; it shows that slide; or it has moved on, and is a draft of the next.
class Document {
public:
    /// Shared between the steps of the history. A slide that changes gets a new one.
    using Slide = std::shared_ptr<const Keyframe>;

    /// Where the document came from, and what was there.
    struct Origin {
        std::string name;
        SourceFile file;
        Scene saved;
        Path recentCopy;     ///< its entry under Recent, which its next one replaces
        std::string savedAs; ///< as that entry had it, if the document was opened from there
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

    /// With no keyframes.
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

    /// Goes up with each change that is taken.
    uint64_t revision() const { return revision_; }
    /// Goes up whenever another slide or figure takes the canvas.
    int canvasNumber() const { return canvasNumber_; }
    Origin& origin() { return *now_.origin; }
    /// That of its file; or for a talk that has none, its first headline.
    std::string name() const;
    /// Moving the camera over a figure is not work that anyone expects to be asked about.
    bool isModified() const;

    const std::vector<Slide>& slides() const { return now_.slides; }
    std::optional<size_t> selected() const { return now_.selected; }
    bool isEditingSlide() const { return now_.editing; }
    bool showsSelectedSlide() const;
    void select(size_t slide, bool editing);
    /// For work that is taken up again. Unless it `shows` the slide, the canvas stays a draft.
    void resumeAt(size_t slide, bool shows);
    void stopEditingSlide() { now_.editing = false; }
    /// Whether the canvas is a draft, with words or marks that no slide has.
    bool hasDraftedWords() const;
    /// The canvas, after the selected slide or else at the end. It leaves behind what it only took over from
    /// that slide and does not show: the notes, the reveal, and any of `unseenMarks`.
    /// Throws InputError if there is no room.
    void addSlide(const std::vector<Mark>& unseenMarks = {});
    void moveSlide(size_t from, size_t to);
    // These do nothing unless a slide is selected.
    void updateSlide();
    void duplicateSlide();
    void deleteSlide();
    void timeSlide(const Timing& timing);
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
    /// Without any talk that is under way.
    History history();
    void resume(History history);

private:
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

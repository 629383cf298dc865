#pragma once
// The widgets that a construction may ask for, with no tie to the library that draws them.

#include "scene/parameter.h"

namespace gasket {

using Change = std::function<void(Scene&)>;

/// Some clicks on the canvas, and what is made of them.
struct Marking {
    std::vector<std::string> prompts; ///< for each click; the last serves any more
    size_t least = 1;                 ///< the clicks that it takes
    bool isOpenEnded = false;         ///< it is applied again at each further click, until the user is done
    std::function<void(Scene&, const std::vector<Point>&)> apply;
};

/// What a construction builds its panel from, afresh each frame. The window supplies the widgets.
class Controls {
public:
    struct Field {
        Number value;
        std::function<void(Scene&, const Number&)> set;
        const char* after = ""; ///< text that follows its box
    };
    struct Button {
        const char* label;
        const char* help;
        Change change; ///< none: it cannot be pressed now
    };
    /// A button with a picture of cells on it, three across and two down.
    struct Tile {
        std::array<std::array<std::optional<bool>, 3>, 2> cells;
        Change change;
    };

    /// A small picture of a set's rule, whose copies can be selected and dragged.
    struct Diagram {
        struct Part {
            std::vector<Point> outline; ///< none for a fractal, which has dots
            std::vector<Point> dots;
            Point middle;
            Colour colour;
            size_t number; ///< among all the parts that can be selected
            /// Moves it by `by` from where the drag began. It snaps to what is within `reach`.
            std::function<void(Scene&, Point by, double reach)> move;
        };
        std::string name;
        Box box;
        std::vector<Part> parts;
    };

    /// A part of the complex plane, with a point to drag in it.
    struct Inset {
        Box box;
        std::vector<Box> region; ///< where the point may be
        Point at, landmark;
        Colour colour;
        std::function<void(Scene&, Point)> move;
    };

    virtual ~Controls() = default;

    /// As it was at the start of the frame.
    virtual const Scene& scene() const = 0;
    /// The box around its figure.
    virtual Box bound() = 0;
    /// The box whose images show its maps.
    virtual Box frame() = 0;

    /// A labelled row for each of these keys that has an effect.
    virtual void edit(std::initializer_list<const Parameter*> keys) = 0;
    virtual void editLines(const Parameter& key) = 0;
    /// A slider and a box for a number that is only a part of some key.
    virtual void slide(const char* label, const char* help, const Range& range, const Field& field) = 0;
    virtual void boxes(const char* label, const char* help, const std::vector<Field>& fields) = 0;
    virtual void choose(const char* label, const char* help, const std::vector<std::string>& choices,
                        size_t chosen, const std::function<void(Scene&, size_t)>& set) = 0;
    /// A button that opens a list of pictures to choose from.
    virtual void chooseByPicture(const char* label, const char* help, const std::vector<std::string>& choices,
                                 const std::function<Scene(size_t)>& pictureOf,
                                 const std::function<void(Scene&, size_t)>& set) = 0;
    virtual void inset(const char* name, const Inset& inset) = 0;
    virtual void buttons(const std::vector<Button>& row) = 0;
    /// A button that starts a marking.
    virtual void offerMarking(const char* label, const char* help, const Marking& marking) = 0;
    virtual void tiles(const char* help, const std::vector<Tile>& row) = 0;
    /// Returns the part that is selected.
    virtual size_t diagrams(const std::vector<Diagram>& all) = 0;
    /// Numbered chips for corners or maps. Returns the one that is selected.
    virtual size_t choosePart(size_t count) = 0;
    virtual void selectPart(size_t part) = 0;

    virtual void heading(std::string_view words) = 0;
    virtual void note(std::string_view words) = 0;
    virtual void fact(std::string_view name, std::string_view value) = 0;
};

} // namespace gasket

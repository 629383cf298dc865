#pragma once
// What a scene says about its figure when it is a slide: marks, teaching aids and motion.

#include "base/attachment.h"
#include "scene/colour.h"
#include "scene/place.h"

#include <variant>

namespace gasket {

/// Where a fitted figure stands.
enum class Side { Middle, Left, Right };

/// What a slide does for as long as it is shown.
enum class Motion { None, Dive, Loop, Turntable, Grow };

/// A share of the picture, from its top left corner.
struct ScreenPlace {
    Point share{0};
    bool operator==(const ScreenPlace&) const = default;
};

using Anchor = std::variant<Place, ScreenPlace>;

struct Mark {
    enum class Kind { Text, Ring, Arrow, Piece, Picture };
    enum class Align { Centre, Left };

    Kind kind = Kind::Text;
    Anchor at; ///< of text, a ring or a picture, or an arrow's tail
    Place to;  ///< an arrow's head
    std::string text, address;
    Attachment file;
    Point offset{0};    ///< of text from its anchor, in heights of the picture, with y up
    double width = 0.9; ///< the share of the picture at which text wraps, or that a picture's mark takes
    Align align = Align::Centre;
    std::optional<Colour> colour; ///< none: the theme's
    double size = 1;
    double opacity = 1;
    int step = 0; ///< the click on which it appears

    bool operator==(const Mark&) const = default;
};

/// A new mark of this kind.
inline Mark usualMark(Mark::Kind kind) {
    return {.kind = kind, .width = kind == Mark::Kind::Picture ? 0.3 : Mark().width};
}

/// How a talk's words are set. The margins are shares of the picture, which words and a fitted figure leave
/// clear.
struct Lettering {
    bool isShown = true;
    double size = 1;
    double top = 0, bottom = 0, left = 0, right = 0;

    bool operator==(const Lettering&) const = default;
};

constexpr std::string_view gesturesExtension = ".gestures";

/// One click of a talk, as it was recorded. Its sound is the click's voice.
struct Take {
    double seconds = 0; ///< until the next click; 0 if this one was not recorded
    double travel = 0;  ///< seconds that the move to it took
    double gain = 0;    ///< in decibels; all the clicks of one recording share it, so a pause stays quiet
    Attachment gestures;

    bool operator==(const Take&) const = default;
};

enum class DotGrid { None, Square, Triangular };

/// The teaching aids that are drawn with the figure.
struct Aids {
    bool rolls = false, figure = false, numbers = false, frames = false, plot = false;
    bool maps = false, collage = false;
    int boxes = 0, addresses = 0;
    double picture = 0; ///< its opacity
    DotGrid grid = DotGrid::None;
    Number gridStep{"1/6"};
    std::string target; ///< the address of the piece that the walker is to hit

    bool operator==(const Aids&) const = default;
};

} // namespace gasket

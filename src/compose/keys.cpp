#include "compose/keys.h"

#include "base/error.h"
#include "base/text.h"
#include "scene/codec.h"
#include "scene/limits.h"

#include <algorithm>

namespace gasket {
namespace {

template <class T>
struct Unwrapped {
    using Type = T;
};
template <class T>
struct Unwrapped<std::optional<T>> {
    using Type = T;
};

template <class T>
constexpr Parameter::Kind kindOf() {
    using enum Parameter::Kind;
    return std::is_same_v<T, bool>             ? Flag
           : std::is_integral_v<T>             ? Whole
           : std::is_same_v<T, double>         ? Real
           : std::is_same_v<T, Number>         ? Exact
           : std::is_same_v<T, std::string>    ? Text
           : std::is_same_v<T, gasket::Colour> ? Colour
                                               : Structure;
}

struct About {
    const char* key;
    const char* label;
    const char* help;
    unsigned modes = ~0U;
};

Parameter described(const About& about, Parameter::Kind kind) {
    return {.key = about.key, .label = about.label, .help = about.help, .modes = about.modes, .kind = kind};
}

template <class Member>
Parameter declare(const About& about, Member member, Range range = {}) {
    using T = std::remove_cvref_t<decltype(member(std::declval<Scene&>()))>;
    Parameter result = described(about, kindOf<typename Unwrapped<T>::Type>());
    result.automatic = !std::is_same_v<T, typename Unwrapped<T>::Type>;
    result.range = range;
    result.get = [=](const Scene& scene) { return encode(member(scene)); };
    result.set = [=](Scene& scene, const Value& value) {
        T decoded{}; // so that a bad value changes nothing
        decode(value, range, decoded);
        member(scene) = std::move(decoded);
    };
    return result;
}

/// Text that is symbols, in which an arrow or a minus pasted from a web page is its keyboard form.
template <class Member>
Parameter declareSymbols(const About& about, Member member) {
    Parameter result = declare(about, member);
    result.set = [=](Scene& scene, const Value& value) { member(scene) = keyboardForm(value.asText()); };
    return result;
}

/// `names` are in the order of the enumeration.
template <class Member>
Parameter choose(const About& about, Member member, const std::vector<std::string>& names) {
    using T = std::remove_cvref_t<decltype(member(std::declval<Scene&>()))>;
    Parameter result = described(about, Parameter::Kind::Choice);
    result.choices = names;
    result.get = [=](const Scene& scene) { return Value::ofText(names[static_cast<size_t>(member(scene))]); };
    result.set = [=](Scene& scene, const Value& value) { member(scene) = T(decodeChoice(value, names)); };
    return result;
}

#define MEMBER(path) ([](auto& scene) -> auto& { return scene.path; })

std::vector<Parameter> declareAll() {
    constexpr unsigned chaos = maskOf(Mode::Chaos), removal = maskOf(Mode::Removal),
                       duplication = maskOf(Mode::Duplication), outline = maskOf(Mode::Outline),
                       lsystem = maskOf(Mode::LSystem), automaton = maskOf(Mode::Automaton),
                       pascal = maskOf(Mode::Pascal), mapped = chaos | duplication;
    constexpr double endless = std::numeric_limits<double>::infinity();
    const Range anyNumber{-endless, endless};
    const Range coordinates{-limits::coordinate, limits::coordinate};
    return {
        choose({"mode", "Mode", "How the figure is made."}, MEMBER(mode),
               {"chaos", "removal", "duplication", "outline", "lsystem", "automaton", "pascal"}),
        declare({"title", "Title", "A name for lists and for the window."}, MEMBER(title)),
        declare({"caption", "Caption", "Text drawn at the foot of the picture."}, MEMBER(caption)),
        declare({"size", "Size", "Width and height of pictures and films, in pixels."}, MEMBER(size),
                {1, limits::pictureSide}),
        declare({"seed", "Seed", "The same seed gives the same random choices.", chaos | automaton},
                MEMBER(seed), {0, 9e15, 0, 100}),
        declare(
            {"depth", "Depth", "How many times the construction is repeated; auto follows the zoom.", ~chaos},
            MEMBER(depth), {0, limits::depth, 0, 12}),
        declare({"rows", "Rows", "How many rows; auto takes them from the depth.", automaton | pascal},
                MEMBER(rows), anyNumber),
        declare({"replay", "Replay", "The share drawn so far of the lines in view, or of the rows.",
                 outline | lsystem | automaton | pascal},
                MEMBER(replay), {0, 1}),
        declare({"panes", "Panes", "Two to eight tables of keys: pictures side by side, with one camera."},
                MEMBER(panes)),

        declare({"view.center", "Centre", "The world point in the middle; auto is the figure's middle."},
                MEMBER(view.centre), {-1e18, 1e18}),
        declare({"view.span", "Span", "World units from bottom to top; auto fits the figure, then zooms."},
                MEMBER(view.span), anyNumber),
        declare({"view.zoom", "Zoom", "Times closer than the view that fits, when the span is auto."},
                MEMBER(view.zoom), anyNumber),
        declare({"view.turn", "Turn", "Degrees by which the camera is turned anticlockwise."},
                MEMBER(view.turn), {-1e6, 1e6, -180, 180}),

        declare({"system.sides", "Sides",
                 "The corners of the regular polygon used when no vertices are given.", mapped},
                MEMBER(system.sides), {2, limits::maps, 3, 12}),
        declare({"system.vertices", "Corners", "The corners, as [x, y] pairs.", mapped | removal | outline},
                MEMBER(system.vertices), coordinates),
        declare(
            {"system.jump", "Jump", "The share of the way that a walker moves to the chosen corner.", mapped},
            MEMBER(system.jump), {-endless, endless, 0.2, 1.8}),
        declare({"system.weights", "Weights", "How often each corner is chosen; none means equally.", chaos},
                MEMBER(system.weights), {0, limits::coordinate}),
        choose({"system.restriction", "Restriction", "Which corner may not follow the one before.", mapped},
               MEMBER(system.restriction), {"none", "not-same", "not-neighbour", "not-next", "not-opposite"}),
        declare({"system.maps", "Maps", "Rows [a, b, c, d, e, f, weight], used instead of corners.", mapped},
                MEMBER(system.maps), coordinates),

        declare(
            {"chaos.points", "Points", "How many points to plot; auto is enough for a clean picture.", chaos},
            MEMBER(chaos.points), {1, limits::points, 100, 1e9, true}),
        declare({"chaos.walkers", "Walkers", "How many walkers share the points. One is the classic game.",
                 chaos},
                MEMBER(chaos.walkers), {1, limits::walkers, 1, limits::walkers, true}),
        choose({"chaos.start", "Start",
                "Where a lone walker starts: a corner, inside the polygon, in its box, or at a given point.",
                chaos},
               MEMBER(chaos.start), {"corner", "inside", "box", "point"}),
        declare({"chaos.start_at", "Start at", "The given point.", chaos}, MEMBER(chaos.startAt),
                coordinates),
        declare({"chaos.regenerate", "Regenerate",
                 "Compute the points afresh for each view. When off, the same points are magnified.", chaos},
                MEMBER(chaos.regenerate)),

        declare(
            {"removal.holes", "Colour holes", "Paint the holes, one colour for each generation.", removal},
            MEMBER(colourHoles)),

        choose({"duplication.shape", "Shape", "The shape that is shrunk and copied.", duplication},
               MEMBER(duplication.shape), {"square", "triangle", "circle", "star", "polygon"}),
        declare({"duplication.polygon", "Polygon",
                 "Your own shape: [x, y] pairs, 0 to 1 across the figure's box.", duplication},
                MEMBER(duplication.polygon), {-10, 10}),

        declareSymbols({"lsystem.axiom", "Axiom", "The symbols at order 0.", lsystem}, MEMBER(lsystem.axiom)),
        declareSymbols({"lsystem.rules", "Rules",
                        "One a line, as A -> B-A-B. Plus turns left, minus right; [ ] branch.", lsystem},
                       MEMBER(lsystem.rules)),
        declare({"lsystem.angle", "Angle", "Degrees in one turn.", lsystem}, MEMBER(lsystem.angle),
                {-360, 360, 0, 180}),
        declare({"lsystem.draws", "Draws", "The symbols that step forward and draw.", lsystem},
                MEMBER(lsystem.draws)),
        declare({"lsystem.moves", "Moves", "The symbols that step forward with the pen up.", lsystem},
                MEMBER(lsystem.moves)),
        declare({"lsystem.heading", "Heading", "Degrees from the x axis to the ruler, or to the first step.",
                 lsystem},
                MEMBER(lsystem.heading), {-360, 360, -180, 180}),
        declareSymbols({"lsystem.ruler", "Ruler",
                        "Symbols whose net move is held at length 1 along the heading, at every order.",
                        lsystem},
                       MEMBER(lsystem.ruler)),
        choose({"lsystem.turtle", "Turtle", "Which commands the turtle knows.", lsystem},
               MEMBER(lsystem.dialect), {"standard", "fractint"}),

        declare({"automaton.rule", "Rule", "Wolfram's number: its bits are the eight cases.", automaton},
                MEMBER(automaton.rule), {0, 255}),
        choose({"automaton.start", "First row", "One live cell, or a random row.", automaton},
               MEMBER(automaton.firstRow), {"single", "random"}),
        choose(
            {"automaton.layout", "Cells", "Narrow cells that fill the triangle, or square ones.", automaton},
            MEMBER(automaton.layout), {"triangle", "square"}),

        declare({"pascal.modulus", "Modulus", "Entries that it divides are left empty.", pascal},
                MEMBER(pascal.modulus), {2, limits::modulus, 2, 32}),
        declare({"pascal.numbers", "Numbers",
                 "Write the entries in their cells, or else the remainders, if they fit.", pascal},
                MEMBER(pascal.numbers)),

        choose({"look.theme", "Theme", "A dark or a light background."}, MEMBER(look.theme),
               {"dark", "light"}),
        choose({"look.colouring", "Colour by",
                "The corner or part, the density through the palette, or one ink."},
               MEMBER(look.colouring), {"corner", "density", "ink"}),
        declare({"look.palette", "Palette", "A palette's name, or a list of colours."}, MEMBER(look.palette)),
        declare({"look.ink", "Ink", "The one ink; auto is the theme's."}, MEMBER(look.ink)),
        declare({"look.background", "Background", "The background; auto is the theme's."},
                MEMBER(look.background)),
        declare({"look.exposure", "Exposure", "Each step up doubles the light.", chaos},
                MEMBER(look.exposure), {-20, 20, -4, 4}),
        declare({"look.gamma", "Gamma", "Above 1 lifts the faint parts."}, MEMBER(look.gamma),
                {0.1, 10, 0.4, 3}),
        declare(
            {"look.point_size", "Point size", "Pixels across; auto is larger when points are few.", chaos},
            MEMBER(look.pointSize), {0.5, 64, 1, 12}),
        declare({"look.line_width", "Line width", "Pixels across.", outline | lsystem},
                MEMBER(look.lineWidth), {0.1, 64, 0.5, 8}),
        declare({"look.markers", "Mark corners", "Draw the corners as squares.", chaos},
                MEMBER(look.markers)),
        declare({"look.transparent", "Transparent", "Leave the background out of PNG and SVG files."},
                MEMBER(look.transparent)),
        declare({"look.plain", "Plain", "White on black, with no smoothing, tone, markers or text."},
                MEMBER(look.plain)),
    };
}

} // namespace

const std::vector<Parameter>& parameters() {
    static const std::vector<Parameter> all = declareAll();
    return all;
}

const Parameter& parameter(std::string_view key) {
    const auto found = std::ranges::find(parameters(), key, &Parameter::key);
    if (found != parameters().end())
        return *found;
    std::vector<std::string> keys;
    for (const Parameter& known : parameters())
        keys.push_back(known.key);
    refuse("unknown key {}; the nearest is '{}'", quote(key), nearestWord(key, keys));
}

void apply(Scene& scene, const Setting& setting) {
    const Parameter& known = parameter(setting.key);
    at(known.key, [&] { known.set(scene, setting.value); });
}

Settings difference(const Scene& from, const Scene& to) {
    Settings changes;
    for (const Parameter& known : parameters())
        if (Value value = known.get(to); value != known.get(from))
            changes.push_back({known.key, std::move(value)});
    return changes;
}

void applyThroughout(Scene& scene, const Setting& setting) {
    const Parameter& known = parameter(setting.key);
    const Value before = known.get(scene);
    apply(scene, setting);
    for (Keyframe& keyframe : scene.keyframes)
        if (known.get(keyframe.scene) == before)
            apply(keyframe.scene, setting);
}

std::vector<Scene> panesOf(const Scene& scene) {
    Scene alone = scene;
    alone.panes.clear();
    alone.keyframes.clear();
    if (scene.panes.empty())
        return {alone};
    alone.caption.clear(); // the scene's own runs under all the panes
    std::vector<Scene> panes(scene.panes.size(), alone);
    for (size_t i = 0; i < panes.size(); ++i)
        for (const Setting& setting : scene.panes[i])
            apply(panes[i], setting);
    return panes;
}

const std::vector<std::string>& easingNames() {
    static const std::vector<std::string> names{"smooth", "linear", "hold"};
    return names;
}

} // namespace gasket

#include "constructions/chaos/chaos.h"

#include "base/error.h"
#include "constructions/chaos/classic_game.h"
#include "constructions/chaos/long_rolls.h"
#include "constructions/chaos/rolls.h"
#include "figures/editing/system_panel.h"
#include "figures/ifs/sets.h"
#include "figures/picture/inks.h"

#include <fmt/format.h>

namespace gasket {
namespace {

const char* idleStart(const Scene& scene, unsigned /*needs*/) {
    return scene.of<Chaos>().walkers == 1 || pointsByHand(scene) ? nullptr
                                                                 : "only a lone walker's start is shown";
}

const char* idleRolls(const Scene& scene, unsigned /*needs*/) {
    return scene.of<Chaos>().points > limits::sparsePoints && !hasLongRolls(scene)
               ? "there are too many points for one walker"
               : nullptr;
}

const char* idleRegenerate(const Scene& scene, unsigned /*needs*/) {
    return scene.system.outward.empty() ? nullptr : "a figure with no end is always regenerated";
}

const char* idleStartAt(const Scene& scene, unsigned needs) {
    return scene.of<Chaos>().start == Start::Point ? idleStart(scene, needs)
                                                   : "the start is not a given point";
}

const Parameter walkersKey =
    declare({"chaos.walkers", "Walkers", "How many walkers share the points. One is the classic game."},
            GASKET_OWN(Chaos, walkers),
            {.range = {1, limits::walkers, 1, limits::walkers, true},
             .traits = Trait::Sampling,
             .sliding = Sliding::Geometric});
const Parameter startKey = declareChoice(
    {"chaos.start", "Start",
     "Where a lone walker starts: a corner, inside the polygon, in its box, or at a given point."},
    GASKET_OWN(Chaos, start), {"corner", "inside", "box", "point"},
    {.traits = Trait::Sampling, .idle = idleStart});
const Parameter startAtKey =
    declare({"chaos.start_at", "Start at", "The given point."}, GASKET_OWN(Chaos, startAt),
            {.range = coordinates, .traits = Trait::Sampling, .idle = idleStartAt});

} // namespace

const Parameter pointsKey = declare(
    {"chaos.points", "Points", "How many points to plot; auto is enough for a clean picture."},
    GASKET_OWN(Chaos, points),
    {.range = {1, limits::points, 100, 1e9, true}, .traits = Trait::Sampling, .sliding = Sliding::Geometric});
const Parameter regenerateKey = declare(
    {"chaos.regenerate", "Regenerate",
     "Compute the points afresh for each view. When off, the same points are magnified."},
    GASKET_OWN(Chaos, regenerate), {.traits = Trait::Sampling | Trait::StopsZoom, .idle = idleRegenerate});

const Parameter rollsKey = [] {
    Parameter key = declare(
        {"chaos.rolls", "Rolls", "The rolls themselves, such as 1 3 3 2, or a DNA sequence for a square."},
        GASKET_OWN(Chaos, rolls), {.traits = Trait::Sampling | Trait::StopsZoom, .idle = idleRolls});
    // A genome is longer than any other text may be, so only the limit on a file holds.
    key.set = [](Scene& scene, const Value& value) {
        scene.of<Chaos>().rolls = value.kind == Value::Kind::Text ? value.text : value.asText();
    };
    return key;
}();

const Detail pointsDetail{
    .less = "Ten times fewer points",
    .more = "Ten times more points",
    .text = [](const Scene& scene, int /*drawnDepth*/) -> std::string {
        const std::optional<int64_t>& points = scene.of<Chaos>().points;
        if (!points)
            return scene.of<Chaos>().rolls.empty() ? "points, auto" : "the given rolls";
        return *points < 10'000'000 ? counted(*points, "point")
                                    : magnitudeText(std::log10(static_cast<double>(*points))) + " points";
    },
    .change =
        [](Scene& scene, int by, int /*drawnDepth*/) {
            std::optional<int64_t>& points = scene.of<Chaos>().points;
            points = static_cast<int64_t>(std::clamp(
                static_cast<double>(points.value_or(1'000'000)) * std::pow(10.0, by), 1.0, limits::points));
        },
    .makeAutomatic =
        [](Scene& scene) {
            Chaos& chaos = scene.of<Chaos>();
            // One walker would take minutes over a clean picture.
            chaos = {.walkers = chaos.walkers == 1 ? Chaos{}.walkers : chaos.walkers,
                     .regenerate = chaos.regenerate};
            scene.show.rolls = scene.show.figure = false;
        }};

Shot growByPoints(Shot shot, double t, Figure& /*figure*/, const View& /*view*/) {
    constexpr int64_t plenty = 20'000'000;
    std::optional<int64_t>& points = shot.scene.of<Chaos>().points;
    const bool isFlatGame = !shot.scene.system.isInSpace() && !shot.scene.system.hasFlame();
    const int64_t all = points.value_or(isFlatGame ? pointsByHand(shot.scene).value_or(plenty) : plenty);
    points = std::llround(std::pow(static_cast<double>(all), t));
    return shot;
}

std::vector<std::string> gameWarnings(const Scene& scene) {
    std::vector<std::string> warnings;
    for (size_t i = 0; i < scene.system.maps.size(); ++i)
        if (const Number& weight = scene.system.maps[i].weight; weight.value() < 0)
            warnings.push_back(
                fmt::format("map {} has a negative weight, {}, so it never runs", i + 1, weight.text()));
    return warnings;
}

namespace {

/// While a piece is to be hit, a click on a corner picks it, and one on the start begins again.
Handles pickingHandles(const Scene& scene) {
    const Attractor attractor(scene.system);
    const std::vector<Point> corners = gameCorners(scene, attractor);
    Handles result;
    for (size_t i = 0; i < corners.size(); ++i)
        result.handles.push_back({.world = corners[i],
                                  .glyph = Handle::Glyph::Ring,
                                  .colour = handleColour(scene.look, i, corners.size()),
                                  .label = std::to_string(i + 1),
                                  .click = [i](Scene& edited) { pickCorner(edited, i); },
                                  .reach = 4}); // which takes in its numbered disc
    result.handles.push_back({.world = playClassicGame(scene, attractor, 1)[0].point,
                              .glyph = Handle::Glyph::Dot,
                              .colour = textColourOf(scene.look),
                              .click = forgetPicks});
    return result;
}

Handles gameHandles(const Scene& scene, const HandleRequest& request) {
    if (!scene.show.target.empty() && pointsByHand(scene))
        return pickingHandles(scene);
    Handles result = systemHandles(scene, request);
    if (hasSeveralSets(scene.system) || (scene.of<Chaos>().walkers != 1 && !pointsByHand(scene)))
        return result;
    const auto moveTo = [](Scene& edited, Point to) {
        edited.of<Chaos>().start = Start::Point;
        edited.of<Chaos>().startAt = draggedPlace(to, limits::coordinate);
    };
    const Point start = scene.of<Chaos>().start == Start::Point
                            ? pointOf(scene.of<Chaos>().startAt)
                            : playClassicGame(scene, Attractor(scene.system), 1)[0].point;
    result.handles.push_back({start, Handle::Glyph::Dot, textColourOf(scene.look), moveTo, {}, {}, "start"});
    return result;
}

std::vector<std::string> flatGameWarnings(const Scene& scene) {
    std::vector<std::string> warnings = gameWarnings(scene);
    std::ranges::move(rollsFrom(scene.of<Chaos>().rolls, scene.system)->warnings,
                      std::back_inserter(warnings));
    return warnings;
}

void editGame(Controls& controls) {
    editSystem(controls, true);
    controls.heading("Points");
    controls.edit({&pointsKey, &walkersKey, &startKey, &startAtKey, &keys::seed});
}

} // namespace

const Construction chaosConstruction{
    .title = "Chaos game",
    .explanation = "Pick a corner at random, move part of the way towards it, and plot the point. "
                   "Chance decides only the order: the points always settle on the same figure.",
    .keys = {&pointsKey, &walkersKey, &startKey, &startAtKey, &regenerateKey, &rollsKey},
    .needs = [](const Scene&) -> unsigned { return Need::Seed | Need::System | Need::Points; },
    .builder = chaosGameBuilder(),
    .validate =
        [](const Scene& scene) {
            at(rollsKey.key, [&] { rollsFrom(scene.of<Chaos>().rolls, scene.system); });
            if (scene.of<Chaos>().startAt.z)
                refuse("chaos.start_at: has 3 numbers; the figure is flat, so a point is X,Y");
        },
    .warnings = flatGameWarnings,
    .panel = editGame,
    .handles = gameHandles,
    .detail = &pointsDetail,
    .grow = growByPoints};

} // namespace gasket

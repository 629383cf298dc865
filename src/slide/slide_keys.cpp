#include "slide/slide_keys.h"

#include "constructions/chaos/chaos.h"
#include "constructions/chaos/classic_game.h"
#include "constructions/list.h"
#include "scene/mark_codec.h"

namespace gasket {
namespace {

const char* idleWithoutWalker(const Scene& scene, unsigned /*needs*/) {
    if (&constructionOf(scene) != &chaosConstruction)
        return "the game is played by hand only with plain maps in the plane";
    return isPlayedByHand(scene) ? nullptr : "it needs the rolls, or a number of points up to 150,000";
}

const char* idleWithoutSystem(const Scene& scene, unsigned /*needs*/) {
    return systemOf(scene) ? nullptr : "this figure is not made from corners or affine maps";
}

const char* idleWithoutMaps(const Scene& scene, unsigned needs) {
    return (needs & Need::Curved) != 0 ? nullptr : idleWithoutSystem(scene, needs);
}

const char* idleWithoutPieces(const Scene& scene, unsigned needs) {
    return (needs & Need::Flame) != 0 ? "a flame has no pieces" : idleWithoutMaps(scene, needs);
}

const char* idleInSpace(const Scene& /*scene*/, unsigned needs) {
    return (needs & Need::Space) != 0 ? "boxes are counted only in the plane" : nullptr;
}

const char* idleWithoutPicture(const Scene& scene, unsigned needs) {
    if ((needs & Need::Space) != 0)
        return "a picture lies in the plane, and the figure is in space";
    return scene.picture.exists() ? nullptr : "there is no picture";
}

const char* idleCollage(const Scene& scene, unsigned needs) {
    const char* reason = idleWithoutPicture(scene, needs);
    return reason != nullptr ? reason : idleWithoutSystem(scene, needs);
}

const char* idleSide(const Scene& scene, unsigned /*needs*/) {
    const bool fits = !scene.view.centre && !scene.view.span && scene.view.zoom == Number(1);
    return fits ? nullptr : "the view is given, and only one that fits the figure makes room";
}

const char* idleReveal(const Scene& scene, unsigned needs) {
    const bool hasCount = (needs & Need::Points) != 0 || (scene.depth && !scene.rows);
    return hasCount ? nullptr : "it counts levels, so the depth must be given";
}

constexpr unsigned ofWholeSlide = Trait::Slide | Trait::Shared;
constexpr unsigned ofWholeTalk = ofWholeSlide | Trait::Output;
constexpr KeyRules marginRules{.range = {0, 0.4}, .traits = ofWholeTalk};

} // namespace

namespace keys {

const Parameter headline =
    declare({"headline", "Headline", "Large text at the top. Mathematics goes between dollars."},
            GASKET_MEMBER(headline), {.traits = ofWholeSlide});
const Parameter notes = declare({"notes", "Notes", "For the speaker. They are never drawn on the slide."},
                                GASKET_MEMBER(notes), {.traits = ofWholeSlide});
const Parameter marks =
    declare({"marks", "Marks", "Tables, each with a kind: text, ring, arrow, piece or picture."},
            GASKET_MEMBER(marks), {.traits = ofWholeSlide, .sliding = Sliding::None});
const Parameter side = declareChoice(
    {"side", "Figure at", "Where a fitted figure stands, to leave room for words."}, GASKET_MEMBER(side),
    {"middle", "left", "right"}, {.traits = ofWholeSlide, .idle = idleSide});
const Parameter reveal = declare(
    {"reveal", "Reveal", "So many of the last rolls, levels or tenfolds of points come one on each click."},
    GASKET_MEMBER(reveal),
    {.range = {0, limits::steps, 0, 12},
     .traits = ofWholeSlide,
     .sliding = Sliding::None,
     .idle = idleReveal});

const Parameter showRolls = declare(
    {"show.rolls", "Die and trail", "The die, the jump that it chose, and the walker's numbered trail."},
    GASKET_MEMBER(show.rolls), {.traits = Trait::Slide, .idle = idleWithoutWalker});
const Parameter showFigure =
    declare({"show.figure", "Faint figure", "The whole figure, faintly, under one walker's points."},
            GASKET_MEMBER(show.figure), {.traits = Trait::Slide, .idle = idleWithoutWalker});
const Parameter showNumbers =
    declare({"show.numbers", "Numbers", "The numbers of the corners, or of the maps' fixed points."},
            GASKET_MEMBER(show.numbers), {.traits = Trait::Slide, .idle = idleWithoutMaps});
const Parameter showFrames =
    declare({"show.frames", "Frames", "A frame round the figure, and its copy under each map."},
            GASKET_MEMBER(show.frames), {.traits = Trait::Slide, .idle = idleWithoutSystem});
const Parameter showAddresses =
    declare({"show.addresses", "Addresses", "The depth at which pieces are labelled; 0 for none."},
            GASKET_MEMBER(show.addresses),
            {.range = {0, limits::depth, 0, 5},
             .traits = Trait::Slide,
             .sliding = Sliding::None,
             .idle = idleWithoutPieces});
const Parameter showBoxes = declare(
    {"show.boxes", "Boxes across", "Lay boxes over the figure, and count those that it touches; 0 for none."},
    GASKET_MEMBER(show.boxes),
    {.range = {0, limits::boxesAcross, 0, 64},
     .traits = Trait::Slide,
     .sliding = Sliding::None,
     .idle = idleInSpace});
const Parameter showPlot =
    declare({"show.plot", "Log-log plot",
             "The boxes touched against the boxes across, whose slope is the dimension."},
            GASKET_MEMBER(show.plot), {.traits = Trait::Slide, .idle = idleInSpace});

const Parameter showMaps =
    declare({"show.maps", "Table of maps", "The maps' numbers, each row in its map's colour."},
            GASKET_MEMBER(show.maps), {.traits = Trait::Slide, .idle = idleWithoutSystem});
const Parameter showPicture =
    declare({"show.picture", "Behind", "The picture's opacity behind the figure, from 0 to 1."},
            GASKET_MEMBER(show.picture), {.traits = Trait::Slide, .idle = idleWithoutPicture});
const Parameter showCollage = declare(
    {"show.collage", "Collage", "The picture's copy under each map, and how well the copies cover it."},
    GASKET_MEMBER(show.collage), {.traits = Trait::Slide, .idle = idleCollage});
const Parameter showTarget = declare(
    {"show.target", "Target", "The address of a piece, for the walker to hit in as few moves as it can."},
    GASKET_MEMBER(show.target), {.traits = Trait::Slide, .idle = idleWithoutWalker});

const Parameter wordsShown =
    declare({"words.shown", "Words",
             "Off, headlines, captions and text are left out, and the figure stays where it is."},
            GASKET_MEMBER(words.isShown), {.traits = ofWholeTalk});
const Parameter wordsSize =
    declare({"words.size", "Text size", "Of headlines, captions, marks and subtitles, against the usual."},
            GASKET_MEMBER(words.size), {.range = {0.25, 3, 0.5, 2}, .traits = ofWholeTalk});
const Parameter wordsTop =
    declare({"words.top", "Top margin", "The share of the picture that stays clear at its top."},
            GASKET_MEMBER(words.top), marginRules);
const Parameter wordsBottom =
    declare({"words.bottom", "Foot margin", "The share that stays clear at its foot."},
            GASKET_MEMBER(words.bottom), marginRules);
const Parameter wordsLeft = declare({"words.left", "Left margin", "The share that stays clear at its left."},
                                    GASKET_MEMBER(words.left), marginRules);
const Parameter wordsRight =
    declare({"words.right", "Right margin", "The share that stays clear at its right."},
            GASKET_MEMBER(words.right), marginRules);

} // namespace keys

bool isShown(const Parameter& key, const Scene& scene) {
    static const Scene bare;
    return !scene.look.plain && key.get(scene) != key.get(bare) &&
           key.idle(scene, constructionOf(scene).needs(scene)) == nullptr;
}

bool isPlayedByHand(const Scene& scene) {
    return &constructionOf(scene) == &chaosConstruction && pointsByHand(scene);
}

} // namespace gasket

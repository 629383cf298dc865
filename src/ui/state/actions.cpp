#include "ui/state/actions.h"

#include "base/error.h"
#include "base/random.h"
#include "compose/attachments.h"
#include "compose/keys.h"
#include "compose/locate.h"
#include "compose/picture_edits.h"
#include "constructions/chaos/chaos.h"
#include "constructions/copies/duplication.h"
#include "constructions/flame/flame.h"
#include "constructions/lsystem/lsystem.h"
#include "constructions/space/space_editing.h"
#include "figures/collage/collage.h"
#include "figures/editing/system_panel.h"
#include "formats/link.h"
#include "formats/pasted/pasted.h"
#include "image/decoding.h"
#include "slide/columns.h"
#include "slide/slide_keys.h"
#include "ui/state/pinning.h"

namespace gasket {
namespace {

/// Whether a view of one figure would make sense of the other.
bool lieTogether(const Box& first, const Box& second) {
    return glm::distance(first.low, second.low) + glm::distance(first.high, second.high) <
           0.25 * first.radius();
}

/// The stretches of a changed text that may be what was pasted, the likelier first.
std::vector<std::string_view> candidatesForPaste(std::string_view before, std::string_view after) {
    const size_t head = std::ranges::mismatch(before, after).in1 - before.begin();
    size_t tail = 0;
    while (head + tail < std::min(before.size(), after.size()) &&
           before[before.size() - 1 - tail] == after[after.size() - 1 - tail])
        ++tail;
    const std::string_view inserted = after.substr(head, after.size() - head - tail);
    constexpr size_t longestTyped = 8; // nobody types more characters than this in one frame
    if (inserted.size() <= longestTyped)
        return {};
    const bool keepsAll = head + tail == before.size();
    return keepsAll ? std::vector{inserted, after} : std::vector{after, inserted};
}

/// The marks that lay wholly outside the latest picture.
std::vector<Mark> unseenMarks(const Editor& editor) {
    if (editor.presenter.shot() || editor.shown().panes.empty())
        return {}; // that picture was not of the canvas
    const Box picture = editor.canvasSize.box();
    std::vector<Mark> unseen;
    for (size_t mark = 0; mark < editor.scene().marks.size(); ++mark) {
        const auto shows = [&](const Grip& grip) {
            return grip.mark == mark && !boundOf(grip.outline).intersection(picture).empty();
        };
        if (std::ranges::none_of(editor.shown().grips, shows))
            unseen.push_back(editor.scene().marks[mark]);
    }
    return unseen;
}

void addCanvasAsSlide(Editor& editor) {
    const std::vector<Mark> unseen = unseenMarks(editor);
    editor.halt();
    if (!unseen.empty())
        editor.mark.reset(); // its number may change
    editor.document.settle();
    editor.document.addSlide(unseen);
}

} // namespace

void switchMode(Editor& editor, const std::string& mode) {
    const Scene before = editor.subject();
    if (before.mode == mode)
        return;
    editor.stepper.playing = false;
    editor.refusal.reset();
    const bool zoomedIn = editor.doublings() > 1.5;
    const Camera camera = editor.view().camera;
    const Box bound = editor.figure().bound(editor.scene());
    editor.edit([&](Scene& scene) {
        scene.mode = mode;
        scene.title.clear();
        scene.replay = 1;
        scene.show.rolls = scene.show.figure = false;
        // The middle of one figure is not quite that of the next.
        if (zoomedIn && !scene.view.centre && isInSpace(scene) == isInSpace(before))
            scene.view = framingOf(camera);
        // A depth chosen for another mode may be too shallow for this view, or past this mode's limit.
        if (zoomedIn || scene.depth > 12)
            depthDetail.makeAutomatic(scene);
    });
    if (!lieTogether(bound, editor.figure().bound(editor.scene())))
        fitView(editor);
}

void changeDetail(Editor& editor, int by) {
    editor.edit([&](Scene& scene) { constructionOf(scene).detail->change(scene, by, editor.shownDepth()); });
}

void followZoom(Editor& editor) {
    editor.stepper.playing = false;
    editor.edit([](Scene& scene) { constructionOf(scene).detail->makeAutomatic(scene); });
}

void takePicture(Editor& editor, const Attachment& file) {
    if (isInSpace(editor.scene()))
        refuse("a picture lies in the plane, and this figure is in space; the Slide panel can add one as a "
               "mark");
    editor.halt();
    editor.document.settle();
    const Box bound = editor.figure().bound(editor.scene());
    editor.edit(
        [&](Scene& scene) {
            takeOriginal(scene, file, bound);
            scene.view = {};
        },
        false);
}

void addPictureMark(Editor& editor, const Attachment& file) {
    Mark mark = usualMark(Mark::Kind::Picture);
    mark.file = file;
    constexpr double inset = 0.22; // the middle of the column that a figure at one side leaves free
    // It is half as high as the slide at most, or else small enough to go above a table.
    const bool hasTable = editor.scene().show.maps || editor.scene().show.plot;
    const double height = hasTable ? 0.2 : 0.5;
    mark.at = ScreenPlace{{editor.scene().side == Side::Right ? inset : 1 - inset, hasTable ? inset : 0.5}};
    const double width = height * smallBitmapOf(file)->size.aspect() / editor.canvasSize.aspect();
    mark.width = rounded(std::clamp(width, 0.02, mark.width), 2).value();
    editor.document.settle();
    editor.editCanvas([&](Scene& scene) { scene.marks.push_back(mark); });
    editor.mark = editor.scene().marks.size() - 1;
}

void improve(Editor& editor) {
    Scene collage = editor.subject();
    collage.show.collage = true;
    if (const std::string reason = whyIdle(keys::showCollage, collage); !reason.empty())
        refuse("there is nothing to improve: {}", reason);
    if (hasNeed(collage, Need::Flame))
        refuse("a flame bends its copies, so they make no collage");
    if (Moves(collage.system).isRestricted())
        refuse("a restricted game is not made of whole copies of itself, so it has no collage");
    editor.document.settle();
    editInPlace(editor, [](Scene& scene) {
        if (!scene.system.hasMaps())
            spellOutMaps(scene);
        improveCollage(scene);
        scene.show.collage = true;
    });
}

void markPoint(Editor& editor, Point world) {
    if (!editor.marking || (editor.marking->isOpenEnded && std::ranges::count(editor.marked, world) > 0))
        return;
    const Marking marking = *editor.marking;
    editor.marked.push_back(world);
    if (editor.marked.size() < marking.least)
        return;
    if (!marking.isOpenEnded || editor.marked.size() == limits::maps)
        editor.marking.reset();
    const int parts = editor.subject().system.targetCount();
    editInPlace(editor, [&](Scene& scene) { marking.apply(scene, editor.marked); });
    if (editor.subject().system.targetCount() > parts)
        editor.part = parts;
}

void editInPlace(Editor& editor, const Change& change) {
    const Framing& own = editor.scene().view;
    const Framing view = own.centre && own.span ? own : framingOf(editor.view().camera);
    const auto pinned = [&](Scene& scene) {
        change(scene);
        scene.view = view;
    };
    editor.edit(pinned, false);
}

void undo(Editor& editor) {
    const bool wasRefused = editor.refusal.has_value(); // if so, Undo only discards the refused text
    editor.halt();
    if (!wasRefused)
        editor.document.undo();
}

void redo(Editor& editor) {
    editor.halt();
    editor.document.redo();
}

void zoomByKey(Editor& editor, int by) {
    constexpr double notchesPerDoubling = 2;
    editor.presenter.stop();
    editor.navigator.scroll(notchesPerDoubling * by, Point(0));
}

void panByKey(Editor& editor, Point direction) {
    constexpr double heights = 0.1;
    editor.navigator.stop();
    editor.setView(framingOf(editor.view().camera.panned(heights * direction)));
}

void orbitView(Editor& editor, Point degrees) {
    Framing view = editor.scene().view;
    const Point orbit = pointOf(view.orbit) + degrees;
    view.orbit = placeOf({std::remainder(orbit.x, 360), std::clamp(orbit.y, -90.0, 90.0)}, 6);
    editor.setView(view);
}

void fitView(Editor& editor) {
    editor.navigator.stop();
    editor.setView({.orbit = editor.scene().view.orbit});
}

void returnToFigure(Editor& editor) {
    editor.navigator.stop();
    editor.setView(
        framingOf(backToFigure(editor.figure(), editor.scene(), editor.view(), editor.navigator.survey)));
}

void viewAlongAxis(Editor& editor) {
    if (!isInSpace(editor.scene()))
        refuse("only a figure in space can be seen from another side");
    editor.editCanvas([](Scene& scene) { lookAlongAxis(scene); });
}

void toggleDive(Editor& editor) {
    editor.presenter.stop();
    editor.navigator.toggleDive();
}

void toggleRise(Editor& editor) {
    if (const std::string reason = whyIdle(keys::outward, editor.subject()); !reason.empty())
        refuse("this figure cannot go on outwards: {}", reason);
    if (!goesOutward(editor.subject()))
        editInPlace(editor, [](Scene& scene) { scene.system.outward = anyAddress; });
    editor.presenter.stop();
    editor.navigator.toggleRise();
}

void addSlide(Editor& editor) {
    addCanvasAsSlide(editor);
    editor.askFocusFor(keys::caption);
}

void keepDraft(Editor& editor) {
    if (editor.document.hasDraftedWords())
        addCanvasAsSlide(editor);
}

std::string linkToShare(Editor& editor, Messages& messages, bool withNotes) {
    keepDraft(editor);
    Scene talk = editor.document.whole();
    if (!withNotes)
        applyThroughout(talk, {keys::notes.key, Value::ofText("")});
    if (!attachmentsOf(talk).empty())
        messages.say("A link cannot carry a picture or a voice, so this one has none. Save a .gasket file to "
                     "send it all.",
                     true);
    return linkOf(talk);
}

void moveSlide(Editor& editor, int by) {
    Document& document = editor.document;
    const std::optional<size_t> from = document.selected();
    if (!from)
        return;
    editor.halt();
    document.moveSlide(*from, std::clamp<ptrdiff_t>(static_cast<ptrdiff_t>(*from) + by, 0,
                                                    std::ssize(document.slides()) - 1));
}

void duplicateSlide(Editor& editor) {
    editor.halt();
    editor.document.duplicateSlide();
}

void deleteSlide(Editor& editor) {
    editor.halt();
    editor.document.deleteSlide();
}

void selectSlide(Editor& editor, size_t slide, bool editing) {
    const std::vector<Document::Slide>& slides = editor.document.slides();
    const Document::Slide wanted = slides.at(slide);
    keepDraft(editor);
    slide = std::ranges::find(slides, wanted) - slides.begin();
    editor.halt();
    editor.document.settle(); // so that Undo brings back a draft with no words
    editor.document.select(slide, editing);
}

void changeSlide(Editor& editor, int by) {
    keepDraft(editor);
    const std::optional<size_t> selected = editor.document.selected();
    const ptrdiff_t slide = selected ? static_cast<ptrdiff_t>(*selected) + by : 0;
    if (slide < 0 || slide >= std::ssize(editor.document.slides()))
        return;
    editor.navigator.stop();
    editor.stepper.playing = false;
    editor.refusal.reset();
    editor.document.settle();
    editor.presenter.goTo({static_cast<size_t>(slide)});
}

void deleteMark(Editor& editor) {
    const std::optional<size_t> mark = editor.mark;
    editor.mark.reset();
    if (mark && *mark < editor.scene().marks.size())
        editor.editCanvas(
            [&](Scene& scene) { scene.marks.erase(scene.marks.begin() + static_cast<ptrdiff_t>(*mark)); });
}

void nudgeMark(Editor& editor, Point direction) {
    constexpr double heights = 0.02;
    const size_t index = editor.mark.value_or(0);
    const Point step = heights * editor.canvasSize.height * direction;
    const Columns columns(editor.scene(), editor.canvasSize);
    const Pinning pinning(editor);
    const auto move = [&](Place& place) {
        if (const std::optional<Point> was = pinning.pixelOf(place))
            place = pinning.placeAt(*was + step);
    };
    editor.editCanvas([&](Scene& scene) {
        Mark& mark = scene.marks.at(index);
        if (auto* screen = std::get_if<ScreenPlace>(&mark.at))
            *screen = columns.placeAt(columns.pixelOf(*screen) + step);
        else if (mark.kind != Mark::Kind::Piece)
            move(std::get<Place>(mark.at));
        if (mark.kind == Mark::Kind::Arrow)
            move(mark.to);
    });
}

bool takePastedLSystem(Editor& editor, Messages& messages, std::string_view before, std::string_view after) {
    for (const std::string_view text : candidatesForPaste(before, after)) {
        try {
            const Reading reading = readPasted(text).front();
            if (reading.scene.mode != modes::lsystem)
                continue;
            const auto change = [&](Scene& scene) {
                scene.of<LSystem>() = reading.scene.of<LSystem>();
                scene.depth = reading.scene.depth;
                scene.view = {};
            };
            editor.edit(change, false);
            messages.say("That was a whole L-system, so its axiom and angle were taken too: " +
                         joined(reading.notes, "; "));
            return true;
        } catch (const InputError&) {
            // The text is no L-system, and the box already says what is wrong with it as rules.
            continue;
        }
    }
    return false;
}

} // namespace gasket

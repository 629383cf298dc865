// The parts of the benchmark that drag a figure's handles, or explore round it.

#include "bench/frame_times.h"
#include "constructions/copies/duplication.h"
#include "figures/collage/collage.h"
#include "figures/editing/handles.h"
#include "figures/ifs/system.h"
#include "formats/catalogue.h"
#include "formats/scene_file.h"
#include "image/codecs.h"
#include "image/decoding.h"
#include "os/system.h"
#include "ui/application.h"

namespace gasket {
namespace {

/// Dragging one of the scene's handles round a small circle, counted from the last.
double dragSeconds(Scene start, size_t fromLast = 0) {
    const Box frame = FigureCache().figureFor(start).frame(start);
    start.view = framingOf(fitting(frame, windowSize.aspect()));
    const Handle handle =
        systemHandles(start, {frame, 0, true}).handles.rbegin()[static_cast<ptrdiff_t>(fromLast)];
    const auto dragged = [&](int step) {
        Scene scene = start;
        handle.moveTo(scene, handle.world +
                                 0.05 * frame.size().y * Point(std::cos(step / 5.0), std::sin(step / 5.0)));
        return scene;
    };
    return frameSeconds({dragged});
}

struct Filling {
    double seconds = 0, frameSeconds = 0;
};

/// How long a page of the Gallery takes to fill with pictures, once `open` has been called.
Filling fillingOf(const Scene& scene, bool dives, const std::function<void(Session&)>& open) {
    const std::unique_ptr<Window> window = makeWindow(windowSize);
    Application application(*window, {scene});
    Session& session = application.session();
    session.preferences.page = GalleryPage::Recent;
    session.editor.navigator.diveRate = 1e-9;
    if (dives)
        session.editor.navigator.toggleDive();
    const auto step = [&] {
        window->events.push_back({.kind = Event::Kind::Move, .at = {-1, -1}});
        application.step();
    };
    for (int frame = 0; frame < 3 * warmFrames; ++frame)
        step();
    while (!dives && !application.isSettled())
        application.step();
    int frames = 0;
    const double seconds = secondsFor([&] {
        open(session);
        for (; frames < warmFrames || session.thumbnails.isBusy(); ++frames)
            step();
    });
    return {seconds, seconds / frames};
}

void benchExplore() {
    if (!hasDisplay())
        return addRow("exploring", "needs a display, or Xvfb");
    const auto explore = [](Session& session) {
        session.explorer.seeds = Random(1);
        session.preferences.page = GalleryPage::Explore;
    };
    for (const char* name : {"sierpinski", "fern", "ember", "bloom"}) {
        const Filling diving = fillingOf(preset(name), true, explore);
        addRow(fmt::format("a grid of eight round {}", name),
               "{:.2f} s; in a dive {:.2f} s, at {:.2f} of its frame rate",
               fillingOf(preset(name), false, explore).seconds, diving.seconds,
               fillingOf(preset(name), true, [](Session&) {}).frameSeconds / diving.frameSeconds);
    }
    const auto openingOf = [](int count) {
        std::filesystem::create_directories(ownStateFolder() / "starred");
        for (int i = 0; i < count; ++i)
            writeQuickly(ownStateFolder() / "starred" / fmt::format("{:08}.toml", i), tomlOf(preset("fern")));
        return medianOf(3, [](int) {
            const std::unique_ptr<Window> window = makeWindow(windowSize);
            return secondsFor([&] {
                Application application(*window, {preset("koch")});
                application.session().preferences.page = GalleryPage::Starred;
                for (int frame = 0; frame <= 10; ++frame)
                    application.step();
            });
        });
    };
    const double few = openingOf(10);
    addRow("opening on 1,000 favourites, to the first ten pictures", "{:.2f} of the time for 10",
           openingOf(1000) / few);
}

void benchDrag() {
    noteIfHeadless();
    for (const char* name : {"fern", "ember", "bloom"})
        addRow(fmt::format("dragging a map of {} at 1280x720", name), "{:.0f} fps",
               1 / dragSeconds(preset(name)));
}

/// The lecture's leaf on paper, as large as a phone's photograph.
Attachment photograph() {
    const std::shared_ptr<const Bitmap> leaf = bitmapOf(preset("fern-lecture").picture.file);
    Bitmap photo{{3000, 4000}};
    for (int y = 0; y < photo.size.height; ++y)
        for (int x = 0; x < photo.size.width; ++x) {
            const glm::u8vec4 pixel =
                leaf->at(x * leaf->size.width / photo.size.width, y * leaf->size.height / photo.size.height);
            photo.at(x, y) = pixel + static_cast<uint8_t>(255 - pixel.a);
        }
    return {"photograph.png", encodePng(photo)};
}

void benchHand() {
    noteIfHeadless();
    const auto addAgainstFern = [](const char* name, const Scene& scene, size_t fromLast) {
        constexpr int pairs = 3;
        addRow(name, "{:.2f} of the frame rate of dragging the fern", medianOf(pairs, [&](int) {
                   return dragSeconds(preset("fern")) / dragSeconds(scene, fromLast);
               }));
    };
    Scene collage = preset("fern");
    collage.picture = {.file = photograph(), .box = preset("fern-lecture").picture.box};
    Scene copied = collage;
    copied.mode = "duplication";
    copied.of<Duplication>().shape = Shape::Picture;
    copied.depth = 2;
    collage.show.collage = true;
    addAgainstFern("a map of a 12-megapixel collage", collage, 0);
    addAgainstFern("a map of its copy machine", copied, 0);
    addAgainstFern("a point of koch-curve", preset("koch-curve"), 2);
    addAgainstFern("a point of branches", preset("branches"), 1);
    addRow("Improve", "{:.2f} s", secondsFor([&] {
               collageOf(collage.picture)->improved(approximate(mapsOf(collage.system, 64)));
           }));
}

} // namespace

std::vector<Part> editingParts() {
    using enum Comparison;
    return {{"drag", TimedThere, benchDrag},
            {"hand", TimedThere, benchHand},
            {"explore", TimedThere, benchExplore}};
}

} // namespace gasket

#include "compose/layout.h"

#include "compose/keys.h"
#include "constructions/list.h"
#include "figures/collage/original.h"
#include "slide/aids.h"

#include <algorithm>

namespace gasket {
namespace {

double labelStrip(const Scene& scene, Size size) {
    return scene.look.plain ? 0 : 1.5 * textUnit(size);
}

/// Says why a close view has nothing new, if that is so.
std::string fixedDepthNotice(const Scene& scene, Figure& figure, const View& view) {
    if (!hasFixedDepth(scene))
        return "";
    // A step halves the pieces of most figures, so by now one piece is about as large as the view.
    const double steps =
        scene.rows && hasNeed(scene, Need::Rows) ? log2Of(scene.rows->real(64)) : scene.depth.value_or(0);
    const double doublings = log2Of(figure.fit(scene, view.size.aspect()).span / view.camera.span);
    constexpr double leastDoublings = 3; // before that, a low depth is plainly meant
    return doublings < std::max(leastDoublings, steps) || goesOutward(scene)
               ? ""
               : "The depth is fixed, so a closer view has nothing new. On auto, it follows the zoom.";
}

/// A view that fits the figure has room for a picture behind it too.
Box boundWithPicture(const Scene& scene, Figure& figure) {
    Box bound = figure.bound(scene);
    if (pictureOpacityOf(scene) > 0 && !isInSpace(scene))
        for (const Point corner : boxOf(scene.picture).corners())
            bound.add(corner);
    return bound;
}

Camera fittingPanes(const Scene& scene, double aspect, FigureCache& figures) {
    const std::vector<Scene> panes = panesOf(scene);
    Box bound;
    std::vector<Bearing> bearings;
    for (size_t i = 0; i < panes.size(); ++i) {
        Figure& figure = figures.figureForPane(i, panes[i]);
        for (const Point corner : boundWithPicture(panes[i], figure).corners())
            bound.add(corner);
        if (const std::optional<Bearing> bearing = figure.fit(panes[i], aspect).space)
            bearings.push_back(*bearing);
    }
    Camera camera = fitting(bound, aspect);
    if (!bearings.empty()) {
        // As the camera orbits, a distance along z turns into one across the picture.
        const auto [back, front] = std::ranges::minmax(bearings, {}, &Bearing::z);
        camera.space = {(back.z + front.z) / 2, back.orbit};
        camera.span += withBits(front.z - back.z, 64);
    }
    return camera;
}

} // namespace

std::vector<Box> paneFrames(const Scene& scene, Size size) {
    const int count = static_cast<int>(scene.panes.size());
    if (count == 0)
        return {size.box()};
    const double gap = scene.look.plain ? 0 : std::round(textUnit(size) / 3);
    const double strip = labelStrip(scene, size);
    const double headline = headlineStrip(scene, size);
    const Box page = withinMargins(scene, size);
    const Point room(page.size().x - gap, size.height - gap - headline - captionStrip(scene, size));
    const auto cellFor = [&](int columns) {
        const int rows = (count + columns - 1) / columns;
        return glm::floor(room / Point(columns, rows));
    };
    // The arrangement in which a figure a little wider than high comes out largest.
    const auto figureHeight = [&](int columns) {
        return std::min(cellFor(columns).x / 1.15, cellFor(columns).y - strip);
    };
    int columns = 1;
    for (int candidate = 2; candidate <= count; ++candidate)
        if (figureHeight(candidate) > figureHeight(columns))
            columns = candidate;

    // A pane higher than wide would leave its caption far below its figure.
    const Point most = cellFor(columns), cell(most.x, std::min(most.y, std::floor(most.x + strip)));
    const int rows = (count + columns - 1) / columns;
    const double top = size.height - gap - std::ceil(headline) - std::floor(rows * (most.y - cell.y) / 2);
    const Point pane = glm::max(glm::floor(cell - gap - Point(0, strip)), 1.0);
    std::vector<Box> frames;
    for (int i = 0; i < count; ++i) {
        const int row = i / columns;
        const double indent = std::floor((columns - std::min(columns, count - row * columns)) * cell.x / 2);
        const Point low(std::floor(page.low.x) + gap + indent + (i % columns) * cell.x,
                        top - row * cell.y - pane.y);
        frames.push_back({low, low + pane});
    }
    return frames;
}

View sharedView(const Scene& scene, Size size, FigureCache& figures) {
    if (!scene.panes.empty()) {
        const Point frame = paneFrames(scene, size).front().size();
        const Size pane{static_cast<int>(frame.x), static_cast<int>(frame.y)};
        return {cameraOf(scene.view, fittingPanes(scene, pane.aspect(), figures)), pane};
    }
    Figure& figure = figures.figureFor(scene);
    const Box bound = boundWithPicture(scene, figure);
    const Camera fitted =
        bound == figure.bound(scene) ? figure.fit(scene, size.aspect()) : fitting(bound, size.aspect());
    View view{cameraOf(scene.view, fitted), size};
    if (!goesOutward(scene)) // a film may fly here from a figure that does
        view.camera.span =
            std::min(view.camera.span, Real(std::pow(10.0, limits::largestBoundedSpanExponent), 64));
    // A view that only asks to fit does so in the room that the words leave. Panes have left that room
    // already.
    const Box room = Columns(scene, size).figure();
    const bool fits = scene.view == Framing{.turn = scene.view.turn, .orbit = scene.view.orbit};
    if (fits && room != size.box()) {
        view.camera.span = fitting(bound, room.size().x / room.size().y).span * (size.height / room.size().y);
        view.camera = view.camera.panned(-view.offsetOf(room.centre()));
    }
    return view;
}

Layout Composer::draw(const Scene& scene, Size size, const Box& tile, Purpose purpose,
                      TitleOpacities titles) {
    Layout layout;
    const std::vector<Box> frames = paneFrames(scene, size);
    const std::vector<Scene> scenes = panesOf(scene);
    View view = sharedView(scene, size, figures_);
    const Box room = scene.panes.empty() ? roomOf(scene, size) : view.size.box();
    const auto stageOf = [&](const Scene& shown, Figure& figure, Overlay& overlay, Overlay& underlay) {
        return Stage{shown,   figure,  projectorOf(shown, view), room, textUnit(scene, size), countBoxes_,
                     overlay, underlay};
    };
    const bool isAnnotated = !scene.look.plain && !purpose.counting;

    for (size_t i = 0; i < frames.size(); ++i) {
        const Box& frame = frames[i];
        if (!scene.panes.empty() && !scene.look.plain && scene.words.isShown)
            layout.overlay.writeAlways(
                writingOf({scenes[i].caption,
                           {frame.centre().x, frame.low.y - 0.5 * labelStrip(scene, size)},
                           0.75 * textUnit(size),
                           frame.size().x,
                           textColourOf(scene.look)}));
        view.clip = {glm::max(tile.low, frame.low) - frame.low, glm::min(tile.high, frame.high) - frame.low};
        if (view.clip.size().x <= 0 || view.clip.size().y <= 0)
            continue;
        Figure& figure =
            scene.panes.empty() ? figures_.figureFor(scenes[i]) : figures_.figureForPane(i, scenes[i]);
        Pane& pane = layout.panes.emplace_back(Pane{frame, underlayOf(scenes[i], purpose), view});
        pane.picture = figure.draw(pane.scene, view, purpose);
        if (pane.picture.notice.empty())
            pane.picture.notice = fixedDepthNotice(scenes[i], figure, view);
        for (const Label& label : pane.picture.labels)
            pane.overlay.write(writingOf(label));
        if (!isAnnotated || (scenes[i].show == Aids() && scene.marks.empty()))
            continue;
        const Stage stage = stageOf(scenes[i], figure, pane.overlay, pane.underlay);
        drawAids(stage);
        drawMarks(stage, {scene.marks, size, Columns(scene, size), frame.low}, MarkLayer::Figure,
                  layout.grips);
    }
    if (isAnnotated && !scene.marks.empty())
        drawMarks(stageOf(scene, figures_.figureFor(scene), layout.overlay, layout.overlay),
                  {scene.marks, size, Columns(scene, size), frames[0].low}, MarkLayer::Screen, layout.grips);
    drawTitles(scene, size, titles, layout.overlay);
    return layout;
}

} // namespace gasket

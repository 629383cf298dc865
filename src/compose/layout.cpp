#include "compose/layout.h"

#include "compose/keys.h"
#include "constructions/list.h"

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
    return doublings < std::max(leastDoublings, steps)
               ? ""
               : "The depth is fixed, so a closer view has nothing new. On auto, it follows the zoom.";
}

} // namespace

std::vector<Box> paneFrames(const Scene& scene, Size size) {
    const int count = static_cast<int>(scene.panes.size());
    if (count == 0)
        return {size.box()};
    const double gap = scene.look.plain ? 0 : std::round(textUnit(size) / 3);
    const double strip = labelStrip(scene, size);
    const auto cellFor = [&](int columns) {
        const int rows = (count + columns - 1) / columns;
        const Point room(size.width - gap,
                         size.height - gap - headlineStrip(scene, size) - captionStrip(scene, size));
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
    const double top =
        size.height - gap - std::ceil(headlineStrip(scene, size)) - std::floor(rows * (most.y - cell.y) / 2);
    const Point pane = glm::max(glm::floor(cell - gap - Point(0, strip)), 1.0);
    std::vector<Box> frames;
    for (int i = 0; i < count; ++i) {
        const int row = i / columns;
        const double indent = std::floor((columns - std::min(columns, count - row * columns)) * cell.x / 2);
        const Point low(gap + indent + (i % columns) * cell.x, top - row * cell.y - pane.y);
        frames.push_back({low, low + pane});
    }
    return frames;
}

View sharedView(const Scene& scene, Size size, Figure& figure) {
    const Point pane = paneFrames(scene, size).front().size();
    View view = figure.viewOf(scene, {static_cast<int>(pane.x), static_cast<int>(pane.y)});
    // A view that only asks to fit does so in the room that the words leave. Panes have left that room
    // already.
    const Box room = figureRoomOf(scene, size);
    const bool fits = scene.view == Framing{.turn = scene.view.turn, .orbit = scene.view.orbit};
    if (fits && scene.panes.empty() && room != size.box()) {
        view.camera.span =
            fitting(figure.bound(scene), room.size().x / room.size().y).span * (size.height / room.size().y);
        view.camera = view.camera.panned(-view.offsetOf(room.centre()));
    }
    return view;
}

Layout Composer::draw(const Scene& scene, Size size, const Box& tile, Purpose purpose,
                      TitleOpacities titles) {
    Layout layout;
    const std::vector<Box> frames = paneFrames(scene, size);
    std::vector<Scene> scenes = panesOf(scene);
    paneFigures_.resize(scene.panes.size());
    View view = sharedView(scene, size, main_.figureFor(scene));
    const Colour text = textColourOf(scene.look);
    for (size_t i = 0; i < frames.size(); ++i) {
        const Box& frame = frames[i];
        if (!scene.panes.empty() && !scene.look.plain)
            layout.overlay.label({scenes[i].caption,
                                  {frame.centre().x, frame.low.y - 0.5 * labelStrip(scene, size)},
                                  0.75 * textUnit(size),
                                  frame.size().x,
                                  text});
        view.clip = {glm::max(tile.low, frame.low) - frame.low, glm::min(tile.high, frame.high) - frame.low};
        if (view.clip.size().x <= 0 || view.clip.size().y <= 0)
            continue;
        Figure& figure = (scene.panes.empty() ? main_ : paneFigures_[i]).figureFor(scenes[i]);
        Picture picture = figure.draw(scenes[i], view, purpose);
        if (picture.notice.empty())
            picture.notice = fixedDepthNotice(scenes[i], figure, view);
        Overlay overlay;
        for (const Label& label : picture.labels)
            overlay.label(label);
        layout.panes.push_back({frame, std::move(scenes[i]), view, std::move(picture), std::move(overlay)});
    }
    drawTitles(scene, size, titles, layout.overlay);
    return layout;
}

} // namespace gasket

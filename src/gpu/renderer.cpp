#include "gpu/renderer.h"

#include "base/mapped.h"
#include "compose/keys.h"
#include "scene/limits.h"
#include "slide/pointing.h"

#include <algorithm>

namespace gasket {

namespace {

struct AccumulatorFor {
    MakeAccumulator operator()(const Geometry& /*body*/) const { return makeFlatAccumulator; }
    MakeAccumulator operator()(const Measure& /*body*/) const { return makeLayeredAccumulator; }
    MakeAccumulator operator()(const SplattedMeasure& /*body*/) const { return makeSplatAccumulator; }
    MakeAccumulator operator()(const Mosaic& /*body*/) const { return makeMosaicAccumulator; }
    MakeAccumulator operator()(const Solid& /*body*/) const { return makeSolidAccumulator; }
    MakeAccumulator operator()(const FlameGame& /*body*/) const { return makeFlameAccumulator; }
};

} // namespace

void Renderer::start(const Shot& shot, const Request& request) {
    Purpose purpose = request.purpose;
    purpose.moving = shot.moving;
    const auto compose = [&](Layer& layer, const Scene& scene) {
        Layout layout = layer.composer.draw(scene, request.size, request.tile, purpose, shot.titles);
        drawPointing(shot.pointing, request.size.box(), layout.overlay);
        drawSubtitle(shot.subtitle, scene, request.size, layout.overlay);
        return layout;
    };
    const bool dissolves = shot.next && shot.mix > 0;
    Layout first = compose(layers_[0], shot.scene);
    Layout second = dissolves ? compose(layers_[1], *shot.next) : Layout();
    request_ = request;
    // A picture that is neither moving nor a draft may be left standing, so it is drawn as if at rest.
    request_.purpose.interactive = request.purpose.interactive && (shot.moving > 0 || hasDraft(first));
    mix_ = dissolves ? shot.mix : 0;
    try {
        start(layers_[0], std::move(first), shot.scene.look);
        start(layers_[1], std::move(second), dissolves ? shot.next->look : shot.scene.look);
    } catch (...) {
        // The accumulators that were not reached still point into the layout that is gone.
        for (Layer& layer : layers_)
            start(layer, {}, shot.scene.look);
        throw;
    }
}

void Renderer::start(Layer& layer, Layout layout, const Look& look) {
    layer.layout = std::move(layout);
    layer.look = look;
    layer.slots.resize(layer.layout.panes.size());
    for (size_t i = 0; i < layer.slots.size(); ++i) {
        Pane& pane = layer.layout.panes[i];
        const MakeAccumulator make = std::visit(AccumulatorFor(), pane.picture.body);
        if (layer.slots[i].make != make)
            layer.slots[i] = {make, make(tools_)};
        layer.slots[i].backdrop = backdropOf(pane.scene.look);
        if (!pane.underlay.elements.empty())
            pane.scene.look.transparent = true; // the figure is drawn by itself, and then laid over that
        layer.slots[i].accumulator->start(pane, request_);
    }
}

std::vector<Accumulator*> Renderer::accumulators() const {
    std::vector<Accumulator*> all;
    for (const Layer& layer : layers_)
        for (const Slot& slot : layer.slots)
            all.push_back(slot.accumulator.get());
    return all;
}

int64_t Renderer::advance(int64_t points) {
    const double left = totalOf(accumulators(), &Accumulator::workLeft);
    int64_t did = 0;
    for (Accumulator* accumulator : accumulators())
        if (const double own = accumulator->workLeft(); own > 0)
            did += accumulator->advance(
                static_cast<int64_t>(std::ceil(own / left * static_cast<double>(points))));
    return did;
}

double Renderer::leastPoints() const {
    return totalOf(layers_[0].slots, [](const Slot& slot) { return slot.accumulator->leastWork(); });
}

int Renderer::walkers() const {
    int fewest = limits::walkers;
    for (const Pane& pane : layout().panes)
        if (const auto* measure = std::get_if<Measure>(&pane.picture.body))
            fewest = std::min(fewest, measure->walkers);
    return fewest;
}

bool Renderer::hasLostFigure(size_t pane) {
    const Pane& shown = layout().panes.at(pane);
    const bool byChoice = shown.scene.replay < 1 || shown.picture.thinsOut;
    return !byChoice && (showsNothing(shown.picture) || layers_[0].slots[pane].accumulator->isEmpty());
}

double Renderer::progress() const {
    int64_t work = 0, done = 0;
    for (const Accumulator* accumulator : accumulators()) {
        work += accumulator->work();
        done += accumulator->done();
    }
    return work == 0 ? 1 : static_cast<double>(done) / static_cast<double>(work);
}

bool Renderer::isFilledByOnePane(const Layer& layer) const {
    return layer.slots.size() == 1 && layer.layout.panes[0].view.clip.size() == request_.tile.size();
}

void Renderer::showOverUnderlay(Slot& slot, const Pane& pane, const Destination& destination) {
    const Size size = sizeOf(pane.view.clip);
    figure_.resize(size);
    slot.accumulator->show(figure_.destination());
    destination.fill(size, slot.backdrop);
    tools_.overlays.draw(pane.underlay, pane.view.clip);
    tools_.programs.copy(figure_.texture(), Blend::Over, -destination.corner);
}

void Renderer::show(Layer& layer, const Destination& destination) {
    const Box& tile = request_.tile;
    if (!isFilledByOnePane(layer))
        destination.fill(sizeOf(tile), backdropOf(layer.look));
    for (size_t i = 0; i < layer.slots.size(); ++i) {
        const auto& [frame, own, view, picture, overlay, underlay] = layer.layout.panes[i];
        const Destination part = destination.shiftedBy(frame.low + view.clip.low - tile.low);
        if (underlay.elements.empty())
            layer.slots[i].accumulator->show(part);
        else
            showOverUnderlay(layer.slots[i], layer.layout.panes[i], part);
        tools_.painter.shapes(picture.marks, view.clip, own.look.plain, Blend::Over, part.corner);
        if (!request_.omitsOverlay)
            tools_.overlays.draw(overlay, view.clip);
    }
    destination.bind(sizeOf(tile));
    if (!request_.omitsOverlay)
        tools_.overlays.draw(layer.layout.overlay, tile);
}

void Renderer::show(const Destination& destination) {
    if (mix_ > 0) {
        incoming_.resize(sizeOf(request_.tile));
        show(layers_[1], incoming_.destination());
    }
    show(layers_[0], destination);
    if (mix_ > 0)
        tools_.painter.dissolve(incoming_, destination, mix_);
}

const Target& Renderer::toneMap() {
    picture_.resize(sizeOf(request_.tile));
    show(picture_.destination());
    glFlush(); // so that it is drawn while the caller does something else
    return picture_;
}

void Renderer::showAsVideo(VideoTarget& video) {
    const Layer& layer = layers_[0];
    video.resize(sizeOf(request_.tile));
    const bool mayToneStraight = device().tuning.isFillBound && mix_ == 0 && isFilledByOnePane(layer) &&
                                 layer.layout.panes[0].underlay.elements.empty() &&
                                 VideoTarget::fits(video.size());
    if (mayToneStraight && layer.slots[0].accumulator->showAsVideo(video))
        layMarksOver(video);
    else
        video.convert(toneMap(), tools_.programs);
    glFlush(); // so that it is drawn while the caller does something else
}

void Renderer::layMarksOver(const VideoTarget& video) {
    const auto& [frame, scene, view, picture, overlay, underlay] = layout().panes[0];
    if (picture.marks.size() == 0 && overlay.elements.empty() && layout().overlay.elements.empty())
        return;
    const Size size = sizeOf(request_.tile);
    LitTiles drawn(size);
    picture_.reset(size);
    tools_.painter.shapes(picture.marks, view.clip, scene.look.plain, Blend::Over, Point(0), &drawn);
    if (!request_.omitsOverlay) {
        tools_.overlays.draw(overlay, view.clip, &drawn);
        tools_.overlays.draw(layout().overlay, request_.tile, &drawn);
    }
    video.bind(size.box());
    tools_.painter.layOverVideo(picture_, drawn);
}

bool Renderer::complete(const Shot& shot, const Request& request,
                        const std::function<bool(double)>& keepGoing) {
    start(shot, request);
    for (Accumulator* accumulator : accumulators())
        accumulator->goStraightToEnd();
    tools_.walkers->restart();
    // Few walkers are slow, and must still leave room to cancel.
    const int64_t batch = std::clamp(int64_t{walkers()} << 16, int64_t{1} << 22, int64_t{1} << 26);
    do {
        if (progress() < 1)
            advance(batch);
        if (progress() < 1)
            waitForGpu(); // or the progress would be that of a queue, not of the work
        if (keepGoing && !keepGoing(progress()))
            return false;
    } while (progress() < 1);
    return true;
}

const Target* Renderer::render(const Shot& shot, const Request& request,
                               const std::function<bool(double)>& keepGoing) {
    return complete(shot, request, keepGoing) ? &toneMap() : nullptr;
}

const Target& Renderer::sketch(const Scene& scene, Size size) {
    start({scene}, {.size = size, .samples = filmSamples / 2});
    // A few million are all that a small picture can use.
    advance(std::min<int64_t>(4'000'000, int64_t{100'000} * walkers()));
    return toneMap();
}

Texture Renderer::thumbnail(Scene scene, Size size) {
    Texture texture = makeTexture("a thumbnail", GL_RGBA8, size, GL_LINEAR);
    scene = without(Trait::Slide, std::move(scene));
    scene.look.markers = scene.look.transparent = false;
    scene.look.pointSize.reset();
    scene.look.lineWidth = 0.8;
    scene.look.edges /= 4;
    sketch(scene, size);
    bindTexture(0, texture);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, size.width, size.height);
    return texture;
}

std::vector<float> Renderer::linearValues() const {
    const Layer& layer = layers_[0];
    const Size size = sizeOf(request_.tile);
    std::vector<float> values(size.area());
    for (size_t i = 0; i < layer.slots.size(); ++i) {
        const Pane& pane = layer.layout.panes[i];
        const Target& sums = layer.slots[i].accumulator->linear();
        const auto [width, height] = sizeOf(pane.view.clip);
        const int apron = (sums.size().width - width) / 2;
        std::vector<glm::vec4> read(sizeOf(pane.view.clip).area());
        sums.bind();
        glReadPixels(apron, apron, width, height, GL_RGBA, GL_FLOAT, read.data());
        const glm::ivec2 origin = pane.frame.low + pane.view.clip.low - request_.tile.low;
        const int channel = sums.hasOneChannel() ? 0 : 3;
        const float most = pane.picture.countsPoints ? std::numeric_limits<float>::max() : 1;
        for (size_t y = 0; y < static_cast<size_t>(height); ++y)
            for (size_t x = 0; x < static_cast<size_t>(width); ++x)
                values[(origin.y + y) * size.width + origin.x + x] =
                    std::min(std::abs(read[y * width + x][channel]), most);
    }
    return values;
}

bool hasDraft(const Layout& layout) {
    return std::ranges::any_of(layout.panes, [](const Pane& pane) { return pane.picture.isDraft; });
}

std::vector<uint8_t> readPixels(Size size, std::vector<uint8_t> pixels) {
    pixels.resize(4 * size.area());
    glReadPixels(0, 0, size.width, size.height, GL_RGBA, GL_UNSIGNED_BYTE, pixels.data());
    return pixels;
}

} // namespace gasket

#include "gpu/renderer.h"

#include "scene/limits.h"

#include <algorithm>

namespace gasket {
namespace {

Size sizeOf(const Box& box) {
    return {static_cast<int>(box.size().x), static_cast<int>(box.size().y)};
}

} // namespace

void Renderer::start(const Shot& shot, const Request& request) {
    request_ = request;
    mix_ = shot.next ? shot.mix : 0;
    captionOpacity_ = shot.captionOpacity;
    const Purpose purpose{shot.moving, request.counting, request.unhurried};
    start(layers_[0], shot.scene, purpose);
    if (shot.next && mix_ > 0)
        start(layers_[1], *shot.next, purpose);
    else
        layers_[1].exposures.clear();
}

void Renderer::start(Layer& layer, const Scene& scene, Purpose purpose) {
    layer.layout = layer.composer.draw(scene, request_.size, request_.tile, purpose);
    layer.look = scene.look;
    layer.exposures.resize(layer.layout.panes.size());
    for (size_t i = 0; i < layer.exposures.size(); ++i) {
        const auto& [frame, own, view, picture] = layer.layout.panes[i];
        Exposure& exposure = layer.exposures[i];
        const bool exactPoints = own.look.plain || (purpose.counting && picture.countsPoints);
        exposure.sums.reset(sizeOf(view.clip));
        painter_.shapes(picture.drawing, view.clip, exactPoints, Blend::Add);
        for (const CellGrid& grid : picture.grids)
            painter_.cells(grid, view.clip, own.look.plain);
        exposure.pointSize = exactPoints || !picture.measure ? 1 : own.look.pointSize.value_or(1);
        exposure.plot = {
            .window =
                exposure.pointSize > 1 ? Painter::windowToSpread(view.clip, exposure.pointSize) : view.clip,
            .seed = splitMix(splitMix(own.seed, std::lround(view.clip.low.x)), std::lround(view.clip.low.y))};
        if (exposure.pointSize > 1)
            exposure.points.reset(sizeOf(exposure.plot.window));
        exposure.isStamped = picture.measure && Stamps::suit(*picture.measure);
        if (exposure.isStamped)
            (exposure.stamps ? *exposure.stamps : exposure.stamps.emplace(programs_))
                .prepare(*picture.measure, own.seed);
        else if (picture.measure)
            exposure.plot.share(*picture.measure, request_.samples);
        exposure.isEmpty = true;
    }
}

int64_t Renderer::total(int64_t Plot::*count) const {
    int64_t sum = 0;
    for (const Layer& layer : layers_)
        for (const Exposure& exposure : layer.exposures)
            sum += exposure.work().*count;
    return sum;
}

int64_t Renderer::advance(int64_t points) {
    const int64_t before = total(&Plot::plotted);
    const auto left = static_cast<double>(total(&Plot::points) - before);
    for (Layer& layer : layers_)
        for (size_t i = 0; i < layer.exposures.size(); ++i) {
            Exposure& exposure = layer.exposures[i];
            const Plot& plot = exposure.work();
            const std::optional<Measure>& measure = layer.layout.panes[i].picture.measure;
            if (!measure || plot.isDone())
                continue;
            const double share = static_cast<double>(plot.points - plot.plotted) / left;
            const auto due = static_cast<int64_t>(std::ceil(share * static_cast<double>(points)));
            if (exposure.isStamped && exposure.stamps)
                exposure.stamps->advance(*walkers_, due);
            else
                walkers_->advance(*measure, exposure.plot, due, exposure.plotted());
        }
    return total(&Plot::plotted) - before;
}

double Renderer::leastPoints() const {
    constexpr double leastSamples = 6, stampPixels = 4000;
    double least = 0;
    for (size_t i = 0; i < layout().panes.size(); ++i)
        if (const std::optional<Measure>& measure = layout().panes[i].picture.measure)
            least += leastSamples * (layers_[0].exposures[i].isStamped ? stampPixels : measure->litPixels);
    return least;
}

int Renderer::walkers() const {
    int fewest = limits::walkers;
    for (const Pane& pane : layout().panes)
        if (pane.picture.measure)
            fewest = std::min(fewest, pane.picture.measure->walkers);
    return fewest;
}

double Renderer::progress() const {
    const int64_t points = total(&Plot::points);
    return points == 0 ? 1 : static_cast<double>(total(&Plot::plotted)) / static_cast<double>(points);
}

Painter::Tone Renderer::gather(Exposure& exposure, const Pane& pane) {
    const std::optional<Measure>& measure = pane.picture.measure;
    const Plot& plot = exposure.plot;
    if (!measure || exposure.work().plotted == 0)
        return {};
    Painter::Tone tone{true, 1, measure->contrast};
    if (exposure.isStamped && exposure.stamps) {
        if (!std::exchange(exposure.isEmpty, false))
            (exposure.pointSize > 1 ? exposure.points : exposure.sums).reset(sizeOf(plot.window));
        exposure.stamps->draw(*measure, plot.window, exposure.plotted());
    } else {
        const double done = static_cast<double>(plot.plotted) / static_cast<double>(plot.points);
        tone.gain = std::min(1e20, 1 / (done * plot.wholeWeight * measure->typicalShare));
    }
    if (exposure.pointSize > 1)
        painter_.spread(exposure.points, exposure.sums, pane.view.clip, exposure.pointSize);
    return tone;
}

void Renderer::toneMap(Layer& layer) {
    const Box& tile = request_.tile;
    if (layer.layout.panes.size() == 1 && layer.layout.panes[0].view.clip.size() == tile.size())
        layer.picture.resize(sizeOf(tile));
    else
        layer.picture.reset(sizeOf(tile), backdropOf(layer.look));
    for (size_t i = 0; i < layer.exposures.size(); ++i) {
        const auto& [frame, own, view, picture] = layer.layout.panes[i];
        const Target& sums = layer.exposures[i].sums;
        const Painter::Tone tone = gather(layer.exposures[i], layer.layout.panes[i]);
        layer.picture.bind();
        const glm::ivec2 origin = frame.low + view.clip.low - tile.low;
        glViewport(origin.x, origin.y, sums.size().width, sums.size().height);

        painter_.tone(sums, origin, own.look, tone);
        painter_.shapes(picture.marks, view.clip, own.look.plain, Blend::Over, origin);
        painter_.labels(picture.labels, view.clip, {});
    }
    layer.picture.bind();
    painter_.labels(layer.layout.paneCaptions, tile, {});
    if (layer.layout.caption)
        painter_.labels({&*layer.layout.caption, 1}, tile, backgroundOf(layer.look), captionOpacity_);
}

const Target& Renderer::toneMap() {
    if (mix_ > 0)
        toneMap(layers_[1]);
    toneMap(layers_[0]);
    if (mix_ > 0)
        painter_.dissolve(layers_[1].picture, mix_);
    return layers_[0].picture;
}

const Target* Renderer::render(const Shot& shot, const Request& request,
                               const std::function<bool(double)>& keepGoing) {
    start(shot, request);
    for (Layer& layer : layers_)
        for (Exposure& exposure : layer.exposures)
            if (exposure.isStamped && exposure.stamps)
                exposure.stamps->finish(*walkers_);
    walkers_->restart();
    // Few walkers are slow, and must still leave room to cancel.
    const int64_t batch = std::clamp(int64_t{walkers()} << 16, int64_t{1} << 22, int64_t{1} << 26);
    do {
        if (progress() < 1)
            advance(batch);
        if (progress() < 1)
            glFinish(); // or the progress would be that of a queue, not of the work
        if (keepGoing && !keepGoing(progress()))
            return nullptr;
    } while (progress() < 1);
    return &toneMap();
}

std::vector<float> Renderer::linearValues() const {
    const Layer& layer = layers_[0];
    const Size size = sizeOf(request_.tile);
    std::vector<float> values(size.area());
    for (size_t i = 0; i < layer.exposures.size(); ++i) {
        const Pane& pane = layer.layout.panes[i];
        const Target& sums = layer.exposures[i].sums;
        const auto [width, height] = sums.size();
        std::vector<glm::vec4> read(sums.size().area());
        sums.bind();
        glReadPixels(0, 0, width, height, GL_RGBA, GL_FLOAT, read.data());
        const glm::ivec2 origin = pane.frame.low + pane.view.clip.low - request_.tile.low;
        const float most = pane.picture.countsPoints ? std::numeric_limits<float>::max() : 1;
        for (size_t y = 0; y < static_cast<size_t>(height); ++y)
            for (size_t x = 0; x < static_cast<size_t>(width); ++x)
                values[(origin.y + y) * size.width + origin.x + x] =
                    std::min(std::abs(read[y * width + x].a), most);
    }
    return values;
}

std::vector<uint8_t> readPixels(Size size) {
    std::vector<uint8_t> pixels(4 * size.area());
    glReadPixels(0, 0, size.width, size.height, GL_RGBA, GL_UNSIGNED_BYTE, pixels.data());
    return pixels;
}

} // namespace gasket

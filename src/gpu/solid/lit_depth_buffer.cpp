#include "gpu/solid/lit_depth_buffer.h"

#include "base/parallel.h"

#include <fmt/format.h>

namespace gasket {
namespace {

/// The shadow in a hollow reaches this share of the picture's height.
constexpr double shadowShare = 0.035;
/// Fog starts this many spans behind the centre.
constexpr double fogStart = 0.1;
/// The processor holds so many tiles at once, which is 13 MB.
constexpr int64_t tilesAtOnce = 64;

/// Rays are cast for about so many tiles at once, which keeps a slow GPU clear of its driver's watchdog.
constexpr int64_t tilesPerCast = 48;

bool holdsNothing(const DepthBuffer& buffer) {
    return std::ranges::all_of(buffer.samples(), [](DepthBuffer::Sample sample) { return sample == 0; });
}

} // namespace

void LitDepthBuffer::start(const Pane& pane, const Box& window, double fineness, int pairs, bool isCounted) {
    pane_ = &pane;
    fineness_ = fineness;
    pairs_ = pairs;
    isCounted_ = isCounted;
    origin_ = glm::floor(window.low * fineness);
    size_ = sizeOf({origin_, glm::ceil(window.high * fineness)});
    tiles_ = (glm::ivec2(size_.width, size_.height) + tileSide - 1) / tileSide;
    steps_ = 0;
}

Box LitDepthBuffer::tileAt(int64_t index) const {
    const Point low = Point(index % tiles_.x, index / tiles_.x) * double{tileSide};
    return {low, glm::min(low + double{tileSide}, size_.box().high)};
}

std::vector<Box> LitDepthBuffer::rectanglesOf(int64_t first, int64_t end) const {
    std::vector<Box> rectangles;
    while (first < end) {
        const int64_t rows = first % tiles_.x == 0 ? (end - first) / tiles_.x : 0;
        const int64_t next =
            rows > 0 ? first + rows * tiles_.x : std::min(end, (first / tiles_.x + 1) * tiles_.x);
        rectangles.push_back({tileAt(first).low, tileAt(next - 1).high});
        first = next;
    }
    return rectangles;
}

void LitDepthBuffer::begin() {
    for (Target* target : {&depths_, isCounted_ ? &covered_ : &lit_})
        if (target->size() != size_)
            target->resize(size_);
    rays_.reset();
    if (device().tuning.outrunsProcessor) {
        RayScene rays({solid().lens, fineness_, origin_, size_});
        solid().list(rays);
        const bool isLoaded = rays.isComplete() ? caster_.load(rays) : false;
        if (isLoaded)
            rays_ = std::move(rays);
    }
    if (!rays_ || rays_->items().empty())
        shows_ = Shows::Nothing; // until the rasteriser finds something
    else
        shows_ = rays_->surelyShows() ? Shows::Something : Shows::Unknown;
}

void LitDepthBuffer::advance(int64_t count, Programs& programs) {
    if (steps_ == 0)
        begin();
    const int64_t tiles = tileCount();
    const int64_t end = std::min(stepCount(), steps_ + count);
    const int64_t lastFound = std::min(end, tiles);
    const int64_t atOnce = rays_ ? tiles_.x * (1 + tilesPerCast / tiles_.x) : tilesAtOnce;
    for (int64_t first = steps_; first < lastFound; first += atOnce) {
        const int64_t next = std::min(first + atOnce, lastFound);
        if (rays_)
            cast(*rays_, first, next, programs);
        else
            rasterise(first, next);
    }
    for (const Box& part : rectanglesOf(std::max(steps_, tiles) - tiles, end - tiles))
        light(part, programs);
    steps_ = end;
}

bool LitDepthBuffer::isEmpty() {
    if (shows_ == Shows::Unknown) {
        // To ask the GPU would stall it, so the processor draws a thumbnail.
        constexpr double rows = 128;
        const double scale = std::min(1.0, rows / size_.height);
        DepthBuffer thumbnail({solid().lens, scale * fineness_, scale * Point(origin_),
                               sizeOf({Point(0), glm::ceil(scale * size_.box().high)})});
        solid().rasterise(thumbnail);
        shows_ = holdsNothing(thumbnail) ? Shows::Nothing : Shows::Something;
    }
    return shows_ == Shows::Nothing;
}

void LitDepthBuffer::cast(const RayScene& rays, int64_t first, int64_t end, Programs& programs) {
    for (const Box& part : rectanglesOf(first, end))
        caster_.cast(rays, depths_, part, programs);
    glFlush(); // a watchdog times a whole submission
}

void LitDepthBuffer::rasterise(int64_t first, int64_t end) {
    std::vector<std::unique_ptr<DepthBuffer>> buffers(end - first);
    inParallel(buffers.size(), [&](size_t i) {
        const Box tile = tileAt(first + static_cast<int64_t>(i));
        buffers[i] = std::make_unique<DepthBuffer>(
            SampleGrid(solid().lens, fineness_, origin_ + glm::ivec2(tile.low), sizeOf(tile)));
        solid().rasterise(*buffers[i]);
    });
    bindTexture(0, depths_.texture());
    for (const std::unique_ptr<DepthBuffer>& buffer : buffers) {
        const glm::ivec2 corner = glm::ivec2(buffer->origin()) - origin_;
        glTexSubImage2D(GL_TEXTURE_2D, 0, corner.x, corner.y, buffer->size().width, buffer->size().height,
                        GL_RG_INTEGER, GL_UNSIGNED_INT, buffer->samples().data());
        if (shows_ == Shows::Nothing && !holdsNothing(*buffer))
            shows_ = Shows::Something;
    }
}

void LitDepthBuffer::light(const Box& part, Programs& programs) {
    const Program& program =
        programs.useTexelPass("shade", pairs_ == 0 ? "PLAIN" : fmt::format("PAIRS={}", pairs_));
    const Lens& lens = solid().lens;
    const auto depthOf = [&](double z) {
        return fineness_ * (z * lens.gain(z) - lens.farthest * lens.gain(lens.farthest));
    };
    const double height = pane_->view.size.height;
    program.set("depthUnit", depthOf(lens.nearest) / SampleGrid::nearnessSteps);
    program.set("near", fineness_ > 1 ? 2 : 1);
    program.set("reach", fineness_ * std::min(longestShadow, shadowShare * height));
    program.set("fog", Point(0, depthOf(-fogStart * height)));
    program.set("gain", std::exp2(pane_->scene.look.exposure));
    program.set("gamma", pane_->scene.look.gamma);
    programs.runTexelPass(depths_.texture(), picture(), part);
}

} // namespace gasket

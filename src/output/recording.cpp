#include "output/recording.h"

#include "base/error.h"
#include "formats/scene_file.h"
#include "gpu/readback.h"
#include "gpu/renderer.h"
#include "os/system.h"
#include "output/film_writer.h"

#include <algorithm>

namespace gasket {

Likeness likenessBy(const RendererSource& renderer) {
    return [renderer](const Scene& first, const Scene& second) {
        constexpr int block = 8;
        const Size size{block * std::clamp(static_cast<int>(std::ceil(24 * first.size.aspect())), 4, 200),
                        block * 24};
        const auto blocksOf = [&](const Scene& scene) {
            renderer().render({.scene = scene, .moving = 1}, {.size = size, .samples = filmSamples});
            const std::vector<uint8_t> pixels = readPixels(size);
            std::vector<int> sums(pixels.size() / block / block);
            for (size_t i = 0; i < pixels.size(); ++i)
                sums[4 * (i / 4 / size.width / block * (size.width / block) + i / 4 % size.width / block) +
                     i % 4] += pixels[i];
            return sums;
        };
        const std::vector<int> a = blocksOf(first), b = blocksOf(second);
        constexpr int tolerance = 8 * block * block; // eight levels in the mean of any block
        const bool isBlank = std::equal(a.begin() + 4, a.end(), a.begin());
        return !isBlank &&
               std::ranges::equal(a, b, [](int p, int q) { return std::abs(p - q) <= tolerance; });
    };
}

Recorded recordFilm(const Scene& scene, const FilmOptions& options, FrameRange range, const Path& path,
                    const RendererSource& renderer, const Progress& progress) {
    if (std::max(scene.size.width, scene.size.height) > limits::filmSide)
        refuse("a film's size is limited to {} pixels a side", limits::filmSide);
    const bool numbered = isFramePattern(path);
    FilmWriter writer(path, {scene.size, options.fps, scene.look.transparent});
    const Film film = planFilm(scene, options, likenessBy(renderer));
    const long end = std::min(film.frames, range.end.value_or(film.frames));
    if (range.first >= end)
        refuse("--frames starts at {}, but the film's frames are numbered 0 to {}", range.first,
               film.frames - 1);
    if (!film.note.empty())
        tell(fmt::format("note: {}", film.note));

    // While one frame is drawn, the one before is on its way back, and those before that are encoded.
    Renderer& painter = renderer();
    std::array<Readback, 2> readbacks;
    std::optional<FilmFrame> waiting;
    Recorded recorded;
    const auto deliver = [&] {
        if (!waiting)
            return;
        waiting->pixels = readbacks[waiting->number % 2].collect();
        writer.add(*std::exchange(waiting, std::nullopt));
        ++recorded.frames;
    };
    for (long number = range.first; number < end; ++number) {
        Shot shot = film.shot(number);
        for (Scene* layer : {&shot.scene, shot.next ? &*shot.next : &shot.scene}) {
            layer->size = scene.size;
            layer->look.transparent = numbered && scene.look.transparent;
        }
        const auto keepGoing = [&](double share) {
            return progress((double(number - range.first) + share) / double(end - range.first));
        };
        if (!keepGoing(0) ||
            painter.render(shot, {.size = scene.size, .samples = filmSamples}, keepGoing) == nullptr)
            break;
        readbacks[number % 2].begin(scene.size);
        deliver();
        waiting = {.number = number, .sceneText = numbered ? tomlOf(shot.nearest()) : ""};
    }
    deliver();
    recorded.complete = recorded.frames == end - range.first;
    if (recorded.frames > 0)
        recorded.path = writer.finish(recorded.complete);
    return recorded;
}

} // namespace gasket

#pragma once

#include "film/film.h"
#include "output/still.h"

namespace gasket {

namespace limits {
constexpr int filmSide = 8192;
}

struct FrameRange {
    long first = 0;
    std::optional<long> end;
};

struct Recorded {
    std::optional<Path> path; ///< none if it was stopped before the first frame
    long frames = 0;
    bool complete = false;
};

/// Draws, reads back and encodes the film's frames, all three at once. If it is stopped, the frames so
/// far are kept under another name.
Recorded recordFilm(const Scene& scene, const FilmOptions& options, FrameRange range, const Path& path,
                    const RendererSource& renderer, const Progress& progress);

/// Compares small pictures of two scenes.
Likeness likenessBy(const RendererSource& renderer);

} // namespace gasket

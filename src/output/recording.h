#pragma once
// Renders a planned film to a file, and answers the questions that planning one asks of a renderer.

#include "film/film.h"
#include "output/encoder.h"
#include "output/still.h"

namespace gasket {

namespace limits {
constexpr int filmSide = 8192;
}

/// Which of a film's frames to write, and how.
struct Delivery {
    Path path;
    int64_t first = 0;
    std::optional<int64_t> end;
    Quality quality = Quality::Normal;
    Path sound, subtitles; ///< one to lie under the film, and one to write; or empty
    int exposures = 1;     ///< as in FilmFormat
    bool resumes = false;  ///< numbered frames that are already whole are left as they are
    /// Hears, on another thread, where the frames went if the program had to end in the middle of one.
    std::function<void(const Path&)> onAbandoned;
};

struct Recorded {
    std::optional<Path> path; ///< none if it was stopped before the first frame
    long frames = 0;
    bool complete = false;
};

/// What the kind of file can hold of what was asked for. It tells the user about the rest.
FilmFormat formatFor(const Scene& scene, Fraction fps, const Delivery& delivery);
Shot shotFor(const Film& film, long number, const FilmFormat& format, int exposure = 0);

/// Draws, reads back and encodes the film's frames, all three at once. If it is stopped, the frames so
/// far are kept under another name.
Recorded recordFilm(Scene scene, FilmOptions options, const Delivery& delivery,
                    const RendererSource& renderer, const Progress& progress);

/// Only the subtitles of that film.
void recordSubtitles(const Scene& scene, FilmOptions options, const Path& path,
                     const RendererSource& renderer);

/// Records a film that is planned already. If it is stopped, nothing is kept, and the result is false.
bool recordWhole(const Film& film, const FilmFormat& format, std::unique_ptr<Encoder> encoder,
                 Renderer& renderer, const Progress& progress);

RenderQueries queriesOf(const RendererSource& renderer);
/// Compares small pictures of two scenes.
Likeness likenessBy(const RendererSource& renderer);
/// Finds where a view has detail by rendering it. It is defined in surveying.cpp.
Survey surveyBy(const RendererSource& renderer);

} // namespace gasket

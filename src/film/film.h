#pragma once
// Plans a film: from a scene and the user's options to the shot in each frame.

#include "film/timeline.h"
#include "scene/shot.h"

namespace gasket {

namespace limits {
constexpr long frames = 10'000'000;
}

/// What the user asked of a film. With no motion given, it plays the keyframes, or else dives.
struct FilmOptions {
    std::optional<double> seconds;
    Fraction fps{30, 1};
    std::optional<Number> toSpan, toZoom;
    bool loop = false;
    bool grow = false;
    bool turntable = false;
    bool drawsSubtitles = false;
    SoundLengths voices;

    bool playsSlides() const { return !toSpan && !toZoom && !isSeamless() && !grow; }
    bool isSeamless() const { return loop || turntable; }
};

/// Each frame's shot depends on its number alone, so any machine makes the same film, in any order.
struct Film {
    long frames = 0;
    std::function<Shot(long)> shot;
    std::function<Shot(double)> moment; ///< the same, between frames too; a clip has none
    std::shared_ptr<Timeline> timeline; ///< if it plays slides
    std::string note;                   ///< anything that was decided for the user
};

/// Throws InputError.
Film planFilm(const Scene& scene, const FilmOptions& options, const Likeness& alike,
              const Survey& survey = nullptr);

/// A scene that is zoomed in but names no centre would often show a hole. Then this gives it a centre
/// on the figure, and returns true.
bool aimIfEmpty(Scene& scene, const Survey& survey = nullptr);
/// Whether the scene or a slide is zoomed in with no centre.
bool mayHaveEmptyViews(const Scene& talk);
/// As aimIfEmpty, for a scene and each of its slides. Returns a note of what it did, or nothing.
std::string aimEmptyViews(Scene& talk, const Survey& survey = nullptr);

} // namespace gasket

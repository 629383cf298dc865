#pragma once
// Cuts a talk into separate clips, for a PowerPoint deck or for a video file to each click.

#include "film/film.h"
#include "film/timeline.h"

namespace gasket {

/// A part of a talk's film. Each starts on the shot on which the one before it ended.
struct Clip {
    Cue cue;
    Film film;
    bool followsOn = false; ///< it plays when the one before has ended, and needs no click
    bool repeats = false;
    bool comesToRest = false; ///< a still of its last shot should follow it
};

/// One clip for each click, as long as that click lasts in the film.
std::vector<Clip> clipsByClick(const Scene& talk, Fraction fps, const RenderQueries& queries,
                               const SoundLengths& voices = {});

/// Only the parts in which something moves, for a program that waits for the clicks itself. The move to a
/// slide is a clip of its own, and so is a loop or a turn. A click on a slide that stands still has none.
std::vector<Clip> movingClips(const Scene& talk, Fraction fps, const RenderQueries& queries);

/// The scene's keyframes, or the scene itself as one.
std::vector<Keyframe> slidesOf(const Scene& talk);
/// The number by which a message names a slide, counted from 1. It is 0 if the scene has no keyframes.
size_t slideNumberIn(const Scene& talk, size_t index);

} // namespace gasket

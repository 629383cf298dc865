#pragma once
// Exports a talk as a PowerPoint deck, or as a film for each click.

#include "film/clips.h"
#include "output/recording.h"

namespace gasket {

/// Makes the MP4 of one of a deck's clips, which need last only until the next call. None if it was stopped.
using ClipMaker = std::function<std::optional<Path>(size_t index, const Progress& progress)>;

struct DeckVoice {
    Cue cue;
    Path file; ///< an M4A or a WAV
};

/// What a deck has besides its stills.
struct DeckMedia {
    std::span<const Clip> clips;
    ClipMaker makeClip;
    double fps = 0;
    std::vector<DeckVoice> voices;
};

/// A click that has no clip is a still, which fades in. False if it was stopped, and then nothing is written.
bool writeDeck(const Scene& talk, const Path& path, const DeckMedia& media, const RendererSource& renderer,
               const Progress& progress, int largestTile = usualTile);

/// Calls writeDeck, with this machine's own encoder if it has one.
bool recordDeck(const Scene& talk, Fraction fps, const Delivery& delivery, const RendererSource& renderer,
                const Progress& progress);

/// A film for each click, numbered from 1. If it is stopped, those that are whole stay.
bool recordClips(const Scene& talk, Fraction fps, const Delivery& delivery, const RendererSource& renderer,
                 const Progress& progress);

} // namespace gasket

#pragma once
// The interface to the encoders of films, and the rules for naming their files.

#include "math/camera.h"
#include "os/files.h"

#include <vector>

namespace gasket {

enum class Quality { Low, Normal, High, Lossless };

/// What a video has besides its pictures. An empty path is no track.
struct Tracks {
    Path voice, bed;               ///< bare samples, with one channel and with two
    Path subtitles, chapters;      ///< as in timed_text.h
    double start = 0, seconds = 0; ///< the part of the sound that the film has
};

struct FilmFormat {
    Size size;
    Fraction fps{30, 1};
    bool transparent = false;
    Quality quality = Quality::Normal;
    bool live = false; ///< keeping up matters more than the size of the file
    size_t serial = 0; ///< its number among a talk's clips, or 0
    bool isProRes = false;
    int exposures = 1; ///< pictures that are blended into each frame, for motion blur
    Tracks tracks;

    /// Whether a video codec gets it as 4:2:0 YUV, which the GPU then makes.
    bool isYuv() const { return quality != Quality::Lossless && !transparent && !isProRes; }
    double framesPerSecond() const {
        return static_cast<double>(fps.numerator) / static_cast<double>(fps.denominator);
    }
    /// In bits a second. The usual ceiling is 15 million for 1080p at 30 frames, which a slide deck can
    /// carry.
    int64_t mostBits() const;
};

struct FilmFrame {
    /// NV12 for an encoder that takes it, and else RGBA, premultiplied, from the bottom row up.
    std::vector<uint8_t> pixels;
    long number = 0;
    long repeats = 1;
    std::string sceneText; ///< for numbered PNGs
};

/// Writes one kind of film. Dropped before `finish`, it leaves no film behind.
class Encoder {
public:
    virtual ~Encoder() = default;

    /// Whether its frames are to come as NV12.
    virtual bool takesNv12() const { return false; }
    /// An encoder may change the frame's pixels, or move them away.
    virtual void encode(FilmFrame& frame) = 0;
    /// Returns the name that the film got. One that is not complete never replaces another file.
    virtual Path finish(bool complete) = 0;
};

/// Whether the name is that of a film which can have sound.
bool isVideo(const Path& path);

bool isSubtitleFile(const Path& path);

/// Throws InputError unless the name is that of a kind of film that can have this format.
void checkFilmName(const Path& path, const FilmFormat& format);

/// The encoder for a file's name. Throws for every fault that can be known before a frame is drawn.
std::unique_ptr<Encoder> encoderFor(const Path& path, const FilmFormat& format);

std::unique_ptr<Encoder> makeGifEncoder(const Path& path, const FilmFormat& format);
std::unique_ptr<Encoder> makeVideoEncoder(const Path& path, const FilmFormat& format);
/// An MP4 that goes into a file of the caller's, and gets no name. Faults name `destination`.
std::unique_ptr<Encoder> makeClipEncoder(PendingFile& file, const Path& destination,
                                         const FilmFormat& format);

/// Empty if an MP4 that slide programs play can be made here.
std::string whyNoH264();

/// The file of one frame, if the name is a pattern for numbered PNGs such as frames/%05d.png.
std::optional<Path> framePath(const Path& pattern, long number);

/// The file of one slide or click, of any kind, if the name is a pattern. Here a letter after the d makes it
/// a word, as in 50%done.mp4.
std::optional<Path> numberedPath(const Path& pattern, size_t number);

/// Makes the pattern's folder, since numbered files usually get one of their own.
void makeFolderFor(const Path& pattern);

/// Gives a finished file its name, or a film that is not complete another one, and returns that name.
Path commitFilm(PendingFile& file, const Path& path, bool complete);

} // namespace gasket

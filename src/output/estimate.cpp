#include "output/estimate.h"

#include "constructions/list.h"

namespace gasket {

// Bytes for each pixel, from the presets at 1920x1080. Flames and solids have detail all over.
constexpr double flatPicture = 0.09, richPicture = 0.45;
// Bytes for each pixel and each second of film. A dive is near the encoder's ceiling.
constexpr double restingFilm = 0.03, movingFilm = 0.35, divingFilm = 0.85;

double picturesBytes(const Timeline& timeline, Size size) {
    double bytes = 0;
    for (const Beat& beat : timeline.beats())
        if (beat.cue.click == 0)
            bytes += hasNeed(timeline.keyframe(beat.cue.slide).scene, Need::Flame | Need::Space)
                         ? richPicture
                         : flatPicture;
    return bytes * static_cast<double>(size.area());
}

double filmBytes(const Timeline& timeline, Size size, bool withRests) {
    double bytes = 0;
    for (const Beat& beat : timeline.beats()) {
        const Keyframe& slide = timeline.keyframe(beat.cue.slide);
        const bool flies =
            beat.cue.slide > 0 && slide.scene.view != timeline.keyframe(beat.cue.slide - 1).scene.view;
        bytes += (beat.arrival - beat.start) * (flies ? divingFilm : movingFilm);
        bytes += (beat.end - beat.arrival) * (slide.timing.motion != Motion::None ? divingFilm
                                              : withRests                         ? restingFilm
                                                                                  : 0);
        bytes += flatPicture; // each starts on a whole frame
    }
    return bytes * static_cast<double>(size.area());
}

} // namespace gasket

#pragma once
// Makes tones, plays them into a virtual microphone, and finds them again in films.

#include "support/commands.h"
#include "support/sitting.h"

namespace gasket {

/// It ends with half a second of silence. A volume of 1 is an eighth of full scale.
void makeTone(const std::string& file, double seconds, double volume = 1);
/// The same, in whole hundredths of a second.
Samples toneOf(double seconds, double volume = 1);

/// What ffmpeg makes of a film with these options.
std::string streamOf(const std::string& film, Words options);
/// When each tone starts, and its level out of 128.
std::vector<std::pair<double, int>> tonesIn(const std::string& film);
/// The film has 30000/1001 frames a second, and its slides are dark and light by turns.
void expectTonesWithTheirSlides(const std::string& film, size_t slides);

/// Gives ALSA settings, in this file, under which no device opens.
void useNoSoundDevices(const Path& settings);

/// The only sound devices that there are, for as long as it exists: "default", and a microphone called
/// "second".
class VirtualSound {
public:
    VirtualSound();
    /// False where there is no ALSA.
    static bool isPossible();

    /// Returns when the window has heard all of it, or has closed the microphone.
    void speak(Sitting& sitting, const Samples& samples, const std::string& microphone = "default");
    /// What the loudspeaker has played since the last call.
    Samples played();

private:
    std::map<std::string, File> pipes_;
};

} // namespace gasket

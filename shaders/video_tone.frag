// Tones straight into a frame of video.
#include "tone.glsl"
#include "video.glsl"

vec4 colourAt(vec2 place) {
    return vec4(tonedAt(place).rgb, 1);
}

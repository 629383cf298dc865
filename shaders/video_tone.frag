// Tones straight into a frame of video.
#include "tone.glsl"
#include "video.glsl"

vec4 colourAt(ivec2 pixel) {
    return vec4(tonedAt(pixel).rgb, 1);
}

void main() { encodeBlock(); }

// A layer that is to lie over a frame of video.
//
// The program defines: OPACITY to give how much of each byte the layer hides, and not what it adds.
#include "video.glsl"

uniform sampler2D layer;

vec4 colourAt(ivec2 pixel) {
    return texelFetch(layer, pixel, 0);
}

void main() { encodeBlock(); }

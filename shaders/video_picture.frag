// Converts a whole opaque picture into a frame of video. The viewport's first row is the picture's top one.
#include "video.glsl"

uniform sampler2D picture;
uniform vec2 stretch; // the viewport against the picture; past its edge, the last pixel repeats

vec4 colourAt(vec2 place) {
    vec2 fromTop = stretch * place;
    return vec4(textureLod(picture, vec2(fromTop.x, 1.0 - fromTop.y), 0.0).rgb, 1);
}

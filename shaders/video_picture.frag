// Converts a whole opaque picture into a frame of video. The viewport's first row is the picture's top one.
#include "video.glsl"

uniform sampler2D picture;

// A block's two rows come in the wrong order, since the viewport is upside down. Past the edges, the last pixel repeats.
vec4 colourAt(ivec2 pixel) {
    ivec2 last = textureSize(picture, 0) - 1;
    ivec2 fromTop = min(ivec2(pixel.x, pixel.y ^ 1), last);
    return vec4(texelFetch(picture, ivec2(fromTop.x, last.y - fromTop.y), 0).rgb, 1);
}

void main() { encodeBlock(); }

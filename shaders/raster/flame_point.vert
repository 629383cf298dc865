// Each vertex plots one of a flame's walkers.

uniform highp sampler2D walkers;
uniform uint seed;
uniform ivec2 targetSize;

flat out vec4 pointInk;

#include "step.glsl"

void main() {
    int across = textureSize(walkers, 0).x;
    vec4 kept = texelFetch(walkers, ivec2(gl_VertexID % across, gl_VertexID / across), 0);
    randomState = hash(hash(uint(gl_VertexID)) + seed);
    vec2 at;
    float colour;
    bool isShown = place(walkerIn(kept), at, colour) && fract(kept.w) == 0.0;
    gl_Position = vec4(isShown ? 2.0 * (floor(at) + 0.5) / vec2(targetSize) - 1.0 : vec2(-2), 0, 1);
    gl_PointSize = 1.0;
    pointInk = vec4(inkAt(colour), 1);
}

// Without compute shaders, each texel is a flame's walker, and each pass moves them all.

uniform highp sampler2D walkers;
uniform uint seed;
uniform bool isNew;
uniform int steps;

out vec4 moved;

#include "step.glsl"

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    randomState = hash(hash(uint(texel.y << 16 | texel.x)) + seed);
    vec4 kept = texelFetch(walkers, texel, 0);
    Walker walker = newWalker();
    if (!isNew)
        walker = walkerIn(kept);
    bool isFound = true;
    for (int i = 0; i < steps; ++i)
        isFound = move(walker);
    moved = vec4(walker.point, walker.colour, float(walker.map) + (isFound ? 0.0 : 0.5));
}

// A flame's walkers. Their points land anywhere, so each costs a cache miss, and gets only one atomic.
//
// A cell's word holds three sums of colour, of nine bits each, and a count of five. They wrap, and carry into each
// other. But the value that the add returns tells just which did, and those carries are counted apart.

layout(local_size_x = 64) in;

layout(std430, binding = 0) restrict buffer Words { uint words[]; };
layout(std430, binding = 1) restrict buffer Carries { uint carries[]; };

uniform uint seed;
uniform uint points; // in this dispatch
uniform uint warmUp;
uniform ivec2 targetSize;

#include "step.glsl"

void plot(vec2 at, float colour) {
    // Rounding up by chance keeps the mean exact, with only sixteen levels.
    uvec3 ink = uvec3(ivec3(inkAt(colour) * 15.0 + 0.999 * rollUnit()));
    uint added = ink.r | ink.g << 9 | ink.b << 18 | 1u << 27;
    int cell = int(at.y) * targetSize.x + int(at.x);
    uint before = atomicAdd(words[cell], added), after = before + added;
    uint carried = ((before & added) | ((before | added) & ~after)) & (1u << 8 | 1u << 17 | 1u << 26 | 1u << 31);
    for (; carried != 0u; carried &= carried - 1u)
        atomicAdd(carries[4 * cell + (findLSB(carried) >> 3) - int((carried & 0x7fffffffu) != 0u)], 1u);
}

void main() {
    holdRows();
    uint walkers = gl_NumWorkGroups.x * gl_WorkGroupSize.x;
    uint steps = warmUp + (points + walkers - 1u - gl_GlobalInvocationID.x) / walkers;
    randomState = hash(hash(gl_GlobalInvocationID.x) + seed);
    Walker walker = newWalker();
    for (uint i = 0u; i < steps; ++i) {
        vec2 at;
        float colour;
        bool isFound = move(walker), isShown = place(walker, at, colour);
        if (i >= warmUp && isFound && isShown && all(greaterThanEqual(at, vec2(0))) && all(lessThan(at, vec2(targetSize))))
            plot(at, colour);
    }
}

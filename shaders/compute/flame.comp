// A flame's walkers. Their points land anywhere, so each costs a cache miss, and gets only one atomic.
//
// A cell's word holds three sums of colour, of nine bits each, and a count of five. They wrap, and carry into each
// other. But the value that the add returns tells just which did, and those carries are counted apart.

layout(local_size_x = 64) in;

layout(std430, binding = 0) restrict buffer Words { uint words[]; };
layout(std430, binding = 1) restrict buffer FirstCarries { uint firstCarries[]; };
layout(std430, binding = 2) restrict buffer LastCarries { uint lastCarries[]; };

// The palette, with ten bits for each of red, green and blue: four for its level, and six for the fraction over.
layout(std430, binding = 3) restrict readonly buffer Inks { uint inks[]; };

uniform int copies; // of the words, one after another
uniform uint seed;
uniform uint points; // in this dispatch
uniform uint warmUp;
uniform ivec2 targetSize;

#include "step.glsl"
#ifdef RUNS
#include "runs.glsl"
#endif

const uint topBits = 1u << 8 | 1u << 17 | 1u << 26 | 1u << 31; // of each field

struct Hit {
    int cell; // or -1 if nothing is plotted
    uint word;
};

Hit nextHit(inout Walker next, inout uint taken, uint steps) {
    vec2 at;
    float colour;
    bool counts = taken >= warmUp && taken < steps;
    ++taken;
    Walker walker;
#ifdef RUNS
    bool isFound = moveInRun(next, walker, taken > warmUp);
#else
    bool isFound = move(next);
    walker = next;
#endif
    bool isShown = place(walker, at, colour);
    bool isInside = all(greaterThanEqual(at, vec2(0))) && all(lessThan(at, vec2(targetSize)));
    // Rounding up by chance keeps the mean exact, with only sixteen levels.
    uint ink = inks[int(colour * 1023.99)] + (roll() >> 26) * (1u | 1u << 10 | 1u << 20);
    return Hit(counts && isFound && isShown && isInside ? int(at.y) * targetSize.x + int(at.x) : -1,
               (ink >> 6 & 15u) | (ink >> 7 & 15u << 9) | (ink >> 8 & 15u << 18) | 1u << 27);
}

// Four hits share one search for carries, which a processor pays for even when there are none.
void plot(ivec4 cells, uvec4 added) {
    int copy = int(gl_WorkGroupID.x) * copies / int(gl_NumWorkGroups.x) * targetSize.x * targetSize.y;
    uint carried = 0u; // hit i's carries are i bits below the top of their fields
    for (int i = 0; i < 4; ++i)
        if (cells[i] >= 0) {
            uint before = atomicAdd(words[copy + cells[i]], added[i]), after = before + added[i];
            carried |= (((before & added[i]) | ((before | added[i]) & ~after)) & topBits) >> i;
        }
    for (; carried != 0u; carried &= carried - 1u) {
        int bit = findLSB(carried), field = bit / 9;
        int place = 2 * cells[min(9 * field + 8, 31) - bit] + (field & 1);
        if (field < 2)
            atomicAdd(firstCarries[place], 1u);
        else
            atomicAdd(lastCarries[place], 1u);
    }
}

void main() {
    holdRows();
    uint walkers = gl_NumWorkGroups.x * gl_WorkGroupSize.x;
    uint steps = warmUp + (points + walkers - 1u - gl_GlobalInvocationID.x) / walkers;
    randomState = hash(hash(gl_GlobalInvocationID.x) + seed);
    Walker walker = newWalker();
#ifdef RUNS
    startRun(seed);
#endif
    for (uint taken = 0u; taken < steps;) {
        Hit a = nextHit(walker, taken, steps), b = Hit(-1, 0u), c = b, d = b;
#if defined(MAPS) && !defined(RUNS)
        // Written out, since a loop here is a quarter slower. A large flame would take too long to compile so.
        b = nextHit(walker, taken, steps);
        c = nextHit(walker, taken, steps);
        d = nextHit(walker, taken, steps);
#endif
        plot(ivec4(a.cell, b.cell, c.cell, d.cell), uvec4(a.word, b.word, c.word, d.word));
    }
}

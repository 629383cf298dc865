// A flame's walkers. Their points land anywhere, so each costs a cache miss, and gets only one atomic.
//
// A cell's word holds three sums of colour, of nine bits each, and a count of five. They wrap, and carry into each
// other. But the value that the add returns tells just which did, and those carries are counted apart.

layout(local_size_x = GROUP_SIZE) in;

layout(std430, binding = 0) restrict buffer Words { uint words[]; };
layout(std430, binding = 1) restrict buffer FirstCarries { uint firstCarries[]; };
layout(std430, binding = 2) restrict buffer LastCarries { uint lastCarries[]; };

// The palette, with ten bits for each of red, green and blue: four for its level, and six for the fraction over.
layout(std430, binding = 3) restrict readonly buffer Inks { uint inks[]; };

layout(std430, binding = 4) restrict buffer Pool { vec4 pool[]; };

uniform float copiesPerGroup; // there are some copies of the words, one after another

#include "step.glsl"
#ifdef SEATED
#include "seats.glsl"
#endif

#if defined(SEATED)
const int stepsPerRound = SHUFFLE_INTERVAL;
#elif defined(MAPS)
const int stepsPerRound = 4;
#else
const int stepsPerRound = 1;
#endif

const uint topBits = 1u << 8 | 1u << 17 | 1u << 26 | 1u << 31; // of each field

// The last four points: each one's cell, or -1 if it is not plotted, and what it adds to that cell's word.
ivec4 cells;
uvec4 added = uvec4(0);

void takeStep(inout Walker walker, int turn) {
    bool isFound = move(walker);
    ivec2 cell;
    int shade;
    bool isShown = place(walker, cell, shade);
    // Rounding up by chance keeps the mean exact, with only sixteen levels.
    uint ink = inks[shade] + (roll() >> 26) * (1u | 1u << 10 | 1u << 20);
    cells = ivec4(isDue(turn) && isFound && isShown ? cell.y * targetSize.x + cell.x : -1, cells.xyz);
    added = uvec4((ink >> 6 & 15u) | (ink >> 7 & 15u << 9) | (ink >> 8 & 15u << 18) | 1u << 27, added.xyz);
}

// Four hits share one search for carries, which a processor pays for even when there are none.
void plot() {
    int copy = wholePart(float(gl_WorkGroupID.x) * copiesPerGroup) * targetSize.x * targetSize.y;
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
    int lane = int(gl_GlobalInvocationID.x);
    Walker walker = begin(lane, pool[lane]);
#ifdef SEATED
    takeFirstSeat(walker);
#endif
    // The loop must end with a count of its own. If it ends with plot's loop, NVIDIA's compiler loses the seats' barrier.
    int turn = 0;
    for (uint rounds = uint(warmUp + steps + stepsPerRound - 1) / uint(stepsPerRound); rounds > 0u; --rounds) {
        cells = ivec4(-1);
#ifdef SEATED
        shuffle(walker);
        for (int i = 0; i < stepsPerRound; ++i)
            takeStep(walker, turn++);
#else
        takeStep(walker, turn++);
#ifdef MAPS
        // Written out, since a loop here is a quarter slower. A large flame would take too long to compile so.
        takeStep(walker, turn++);
        takeStep(walker, turn++);
        takeStep(walker, turn++);
#endif
#endif
        plot();
    }
    pool[lane] = packedUp(walker);
}

// A flame's walkers.
//
// The program defines: LISTED if the processor is to add their points up.

layout(local_size_x = GROUP_SIZE) in;

layout(std430, binding = 4) restrict buffer Pool { vec4 pool[]; };

#include "step.glsl"
#ifdef SEATED
#include "seats.glsl"
#endif

// Each has `hit`, for a point as it lands, and `endRound`, which follows every four at most.
#ifdef LISTED
#include "list_hits.glsl"
#else
#include "add_hits.glsl"
#endif

#if defined(SEATED)
const int stepsPerRound = SHUFFLE_INTERVAL;
#elif defined(MAPS)
const int stepsPerRound = 4;
#else
const int stepsPerRound = 1;
#endif

void takeStep(inout Walker walker, int turn) {
    bool isFound = move(walker);
    ivec2 cell;
    int shade;
    bool isShown = place(walker, cell, shade);
    hit(turn, isDue(turn) && isFound && isShown ? cell.y * targetSize.x + cell.x : -1, shade, roll());
}

void main() {
    int lane = int(gl_GlobalInvocationID.x);
    Walker walker = begin(lane, pool[lane]);
#ifdef SEATED
    takeFirstSeat(walker);
#endif
    // The loop must end with a count of its own. If it ends with endRound's loop, NVIDIA's compiler loses the seats' barrier.
    int turn = 0;
    for (uint rounds = uint(warmUp + steps + stepsPerRound - 1) / uint(stepsPerRound); rounds > 0u; --rounds) {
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
        endRound();
    }
    pool[lane] = packedUp(walker);
}

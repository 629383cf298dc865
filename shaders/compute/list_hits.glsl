// Lists a flame's points, a row for each step, as tally.h takes them.
//
// The program defines: INK_BITS.

layout(std430, binding = 0) restrict writeonly buffer Hits { uint hits[]; };

void hit(int turn, int cell, int shade, uint dice) {
    int ink = (shade & 1023) >> (10 - INK_BITS); // masked, so that a colour of NaN cannot change the cell
    uint lanes = gl_NumWorkGroups.x * gl_WorkGroupSize.x;
    hits[uint(turn) * lanes + gl_GlobalInvocationID.x] = uint((cell + 1) << INK_BITS | ink);
}

void endRound() {}

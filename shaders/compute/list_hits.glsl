// Lists a flame's points, a row for each step, as tally.h takes them.

layout(std430, binding = 0) restrict writeonly buffer Hits { uint hits[]; };

void hit(int turn, int cell, int shade, uint dice) {
    uint lanes = gl_NumWorkGroups.x * gl_WorkGroupSize.x;
    hits[uint(turn) * lanes + gl_GlobalInvocationID.x] = uint((cell + 1) << 9 | shade >> 1);
}

void endRound() {}

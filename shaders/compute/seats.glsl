// Lanes that run together pay for every map that any of them takes. So the group's lanes are seats, which share out the
// rolls from 0 to 1 in order, and neighbours mostly take one map.
//
// Before each step, every walker moves to a seat that is drawn by chance. So its own roll is as fair as if it had thrown
// it, whatever its past, and however many lanes run together.

shared vec4 seats[2 * gl_WorkGroupSize.x]; // two rows take turns, so that one barrier a step is enough

uint groupState; // the dice that the whole group shares
uint row = 0u;
uint nextSeat;
int nextMap;

// Gives the lane's walker its next seat, and returns that seat's roll. An odd stride takes no two to the same one.
float drawSeat() {
    groupState += 0x9e3779b9u;
    uint dice = hash(groupState);
    nextSeat = (gl_LocalInvocationID.x * (dice | 1u) + (dice >> 8)) % gl_WorkGroupSize.x;
    return float(int(nextSeat << 16 | dice >> 16)) / float(gl_WorkGroupSize.x << 16);
}

void takeFirstSeat(Walker walker) {
    groupState = hash(hash(gl_WorkGroupID.x) ^ seed);
    nextMap = mapAfter(walker.map, drawSeat());
}

// The lane ends with another walker than it began with. False if that one was lost, and has started again.
bool move(inout Walker walker) {
    seats[row + nextSeat] = vec4(walker.point, walker.colour, nextMap);
    memoryBarrierShared();
    barrier();
    vec4 arrived = seats[row + gl_LocalInvocationID.x];
    row ^= gl_WorkGroupSize.x;
    walker = Walker(arrived.xy, arrived.z, int(arrived.w), 0.0);
    float rolled = drawSeat();

#define TAKE(index, varied) \
    if (walker.map == index) { \
        walker.point = lastStep(varied(firstStep(walker, index), index), index); \
        walker.visibility = entry(index, 3).z; \
        nextMap = mapAfter(index, rolled); \
    }
    EACH_MAP(TAKE)

    bool isFound = !isLost(walker.point);
    if (!isFound)
        walker.point = anywhere();
    return isFound;
}

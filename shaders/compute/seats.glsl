// Lanes that run together pay for every map that any of them takes. So the group's lanes are seats, which share out the
// rolls from 0 to 1 in order, and neighbours mostly take one map.
//
// Every SHUFFLE_INTERVAL steps, each walker moves to a seat that is drawn by chance. So its own roll is as fair as if it
// had thrown it, whatever its past, and however many lanes run together. Between shuffles, blocks of eight seats share
// out the rolls, in an order that is drawn by chance too.

const uint seatCount = gl_WorkGroupSize.x, blockSize = 8u;

shared vec4 seats[2u * seatCount]; // two rows take turns, so that one barrier for each shuffle is enough

uint groupState; // the dice that the whole group shares
uint row = 0u;
uint nextSeat = gl_LocalInvocationID.x;
uint block = gl_LocalInvocationID.x / blockSize;
int nextMap, stepsToShuffle;

// Draws a new rank among `count`, and returns that rank's roll. An odd stride takes no two to the same one.
float drawRank(inout uint rank, uint count) {
    groupState += 0x9e3779b9u;
    uint dice = hash(groupState);
    rank = (rank * (dice | 1u) + (dice >> 8)) % count;
    return float(int(rank << 16 | dice >> 16)) / float(count << 16);
}

void takeFirstSeat(Walker walker) {
    groupState = hash(hash(gl_WorkGroupID.x) ^ seed);
    nextMap = mapAfter(walker.map, drawRank(nextSeat, seatCount));
}

// The lane ends with another walker than it began with.
void shuffle(inout Walker walker) {
    seats[row + nextSeat] = vec4(walker.point, walker.colour, nextMap);
    memoryBarrierShared();
    barrier();
    vec4 arrived = seats[row + gl_LocalInvocationID.x];
    row ^= seatCount;
    walker = Walker(arrived.xy, arrived.z, 0, 0.0);
    nextMap = wholePart(arrived.w);
    stepsToShuffle = SHUFFLE_INTERVAL;
}

// Takes one step. False if the walker was lost, and has started again.
bool move(inout Walker walker) {
    walker.map = nextMap;
    --stepsToShuffle;
    float rolled = stepsToShuffle == 0 ? drawRank(nextSeat, seatCount) : drawRank(block, seatCount / blockSize);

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

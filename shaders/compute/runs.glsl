// Lanes that run together take one map together, so that each pays for that map alone.
//
// They would then all follow one path to one point. So each lane also keeps a waiting walker for each map, whose last
// step was by that map, and after a step it may go on with that one. Each walker's maps still follow one another by their
// true chances, with xaos too, but no two lanes' walkers have the same past.

uniform uint runLength;

uint runState;
int runMap;
vec3 waiting[MAPS]; // a point and its colour, or nobody
const float nobody = 1e30;

void startRun(uint seed) {
    runState = hash(hash(gl_GlobalInvocationID.x / runLength) ^ seed);
    runMap = int(runState % uint(MAPS));
    for (int map = 0; map < MAPS; ++map)
        waiting[map] = vec3(nobody);
}

int runMapAfter(int last, float rolled) {
    int map = 0;
    for (int i = 0; i < MAPS - 1; ++i)
        map += int(rolled >= entry(last, COLUMNS - 1 - i / 4)[i % 4]);
    return map;
}

vec3 exchange(inout vec3 waiter, Walker walker, bool changes) {
    vec3 moved = vec3(walker.point, walker.colour);
    vec3 onward = changes && waiter.z != nobody ? waiter : moved;
    waiter = changes ? moved : waiter;
    return onward;
}

// Moves `next`, and leaves the result in `walker`; `next` is then whichever goes on. Only a warm walker may wait, since
// one that waits for a rare map would bring its start back much later. False if it was lost, and has started again.
bool moveInRun(inout Walker next, out Walker walker, bool isWarm) {
    runState = runState * 747796405u + 2891336453u;
    float rolled = float(int(runState >> 8)) / 16777216.0;
    bool changes = isWarm && rollUnit() < 0.6; // the share at which two lanes are least likely to choose alike
    int taken = runMap;
    vec3 onward = vec3(0);
    walker = next;
    walker.map = taken;

#define TAKE(map, varied) \
    if (taken == map) { \
        walker.point = lastStep(varied(firstStep(walker, map), map), map); \
        walker.visibility = entry(map, 3).z; \
        runMap = runMapAfter(map, rolled); \
        onward = exchange(waiting[map], walker, changes); \
    }
    EACH_MAP(TAKE)

    next.point = onward.xy;
    next.colour = onward.z;
    if (isLost(next.point))
        next.point = anywhere();
    return !isLost(walker.point);
}

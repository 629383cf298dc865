#version 430 core
// The chaos game. Every walker plays the ordinary game on the whole figure, and each point that it
// visits is plotted through the matrix of one piece, into that piece's own tile of counters.
//
// The program defines: MAP_COUNT; SHARED_LINEAR if the maps differ only in their offsets; RESTRICTED.
#ifndef MAP_COUNT
#define MAP_COUNT 3
#endif

layout(local_size_x = 64) in;

struct Map {
    vec4 linear;
    vec2 offset;
    uint threshold; // the map is chosen by rolls from here up to the next map's threshold
    uint unused;
};
struct Tile {
    vec4 linear; // from the game's coordinates to the tile's pixels
    vec2 offset;
    uvec2 size;
    vec4 ink;
    ivec2 origin;
    uint first; // of its counters
    uint corner;
};
struct Job {
    uint tile;
    uint points;
};

layout(std430, binding = 0) restrict buffer Counters { uint counters[]; };
layout(std430, binding = 1) restrict buffer Walkers { vec2 walkers[]; };
layout(std430, binding = 2) restrict readonly buffer Tiles { Tile tiles[]; };
layout(std430, binding = 3) restrict readonly buffer Jobs { Job jobs[]; };
layout(std430, binding = 4) restrict readonly buffer Maps { Map maps[]; };

uniform uint firstJob;
uniform uint walkerCount; // in this dispatch
uniform uint seed;
uniform uint firstNewWalker; // this one and those after it have yet to be placed
uniform vec2 start;
uniform uint warmUp;
uniform uint forbidden;
uniform float softness; // pixels across which a point may be nudged

uint randomState;
uint roll() {
    randomState = randomState * 747796405u + 2891336453u; // its top bits are good, and only they decide a comparison
    return randomState;
}

uint hash(uint x) {
    x = (x ^ (x >> 16)) * 0x7feb352du;
    x = (x ^ (x >> 15)) * 0x846ca68bu;
    return x ^ (x >> 16);
}

vec2 transformed(vec2 point, vec4 linear, vec2 offset) {
    return linear.xy * point.x + linear.zw * point.y + offset;
}

#if MAP_COUNT <= 8
// A few maps are held in registers and selected, which is several times faster than fetching one.
// They do not come from a uniform block, whose loads Mesa moves back into the loop.
Map held[MAP_COUNT];

Map chooseMap(out uint index) {
    uint rolled = roll();
    Map map = held[0];
    index = 0u;
    for (int i = 1; i < MAP_COUNT; ++i) {
        bool past = rolled >= held[i].threshold;
#ifndef SHARED_LINEAR
        map.linear = past ? held[i].linear : map.linear;
#endif
        map.offset = past ? held[i].offset : map.offset;
        index = past ? uint(i) : index;
    }
    return map;
}
#else
Map chooseMap(out uint index) {
    uint rolled = roll();
    index = 0u;
    for (uint stride = 1u << findMSB(MAP_COUNT - 1); stride > 0u; stride >>= 1) {
        uint next = min(index + stride, uint(MAP_COUNT - 1));
        index = rolled >= maps[next].threshold ? next : index;
    }
    return maps[index];
}
#endif

bool mayFollow(uint last, uint next) {
#ifdef RESTRICTED
    uint places = next >= last ? next - last : next + uint(MAP_COUNT) - last;
    return (forbidden >> places & 1u) == 0u;
#else
    return true;
#endif
}

// One move of the game. A walker that rolls a forbidden corner misses its turn.
void move(inout vec2 point, inout uint last) {
    uint chosen;
    Map map = chooseMap(chosen);
    if (mayFollow(last, chosen)) {
        point = transformed(point, map.linear, map.offset);
        last = chosen;
    }
}

void main() {
    uint walker = gl_GlobalInvocationID.x;
    if (walker >= walkerCount)
        return;
#if MAP_COUNT <= 8
    for (int i = 0; i < MAP_COUNT; ++i)
        held[i] = maps[i];
#endif
    Job job = jobs[firstJob + gl_WorkGroupID.x];
    Tile tile = tiles[job.tile];
    uint team = min(gl_WorkGroupSize.x, walkerCount - gl_WorkGroupID.x * gl_WorkGroupSize.x);
    uint points = (job.points + team - 1u - gl_LocalInvocationID.x) / team;
    randomState = hash(hash(walker) + seed);

    vec2 point = start;
    uint last = tile.corner;
    if (walker >= firstNewWalker)
        for (uint i = 0u; i < warmUp; ++i)
            move(point, last);
    else
        point = walkers[walker];

    // Each walker nudges its points by its own fraction of a pixel, which makes the pixel's filter a tent.
    // With a plain box, a zoom flickers whenever the figure's rows fall into step with the pixels'.
    tile.offset += softness * (fract(vec2(0.7548777, 0.5698403) * float((walker + seed) & 1023u)) - 0.5);

    vec2 size = vec2(tile.size);
#ifdef RESTRICTED
    for (uint moves = min(32u * points + 256u, 40000u); points > 0u && moves > 0u; --moves) {
        move(point, last);
        if (!mayFollow(last, tile.corner)) // the piece holds only the points that its corner may follow
            continue;
        --points;
#else
    for (; points > 0u; --points) {
        move(point, last);
#endif
        vec2 pixel = transformed(point, tile.linear, tile.offset);
        if (all(greaterThanEqual(pixel, vec2(0))) && all(lessThan(pixel, size)))
            atomicAdd(counters[tile.first + uint(int(pixel.y)) * tile.size.x + uint(int(pixel.x))], 1u);
    }
    walkers[walker] = point;
}

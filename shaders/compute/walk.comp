// The chaos game. Every walker plays the ordinary game on the whole figure, and each point that it
// visits is plotted through the matrix of one piece, into that piece's own tile of counters.
//
// The program defines: MAP_COUNT; SHARED_LINEAR if the maps differ only in their offsets; RESTRICTED; SPACE;
// SHARED_TILE to count in the group's own memory first, which is faster on most hardware.
#ifndef MAP_COUNT
#define MAP_COUNT 3
#endif

layout(local_size_x = 256) in;

#include "chance.glsl"

struct Map {
    Linear linear;
    Point offset;
    uint threshold; // the map is chosen by rolls from here up to the next map's threshold
};
struct Tile {
    vec4 linear; // from the game's coordinates to the tile's pixels
    vec2 offset;
    uvec2 size;
    vec4 ink;
    ivec2 origin;
    uint first; // of its counters
    int state;
    vec4 depthRow; // these two are for space
    vec4 zColumn;
};
struct Job {
    uint tile;
    uint points;
};

layout(std430, binding = 0) restrict buffer Counters { uint counters[]; };
layout(std430, binding = 1) restrict buffer Walkers { Point walkers[]; };
layout(std430, binding = 2) restrict readonly buffer Tiles { Tile tiles[]; };
layout(std430, binding = 3) restrict readonly buffer Jobs { Job jobs[]; };
layout(std430, binding = 4) restrict readonly buffer Maps { uvec4 maps[]; };

uniform uint firstJob;
uniform uint walkerCount; // in this dispatch
uniform uint seed;
uniform uint firstNewWalker; // this one and those after it have yet to be placed
uniform Point start;
uniform uint warmUp;
uniform float softness; // pixels across which a point may be nudged

// The maps are plain vectors, since NVIDIA's compiler leaves out a struct's padding when its index is a constant.
#ifdef SPACE
const uint vectorsPerMap = 4u;
#else
const uint vectorsPerMap = 2u;
#endif

uint thresholdAt(uint index) { return maps[vectorsPerMap * index + vectorsPerMap - 1u].w; }

Map mapAt(uint index) {
    uint first = vectorsPerMap * index;
#ifdef SPACE
    mat3 linear = mat3(uintBitsToFloat(maps[first].xyz), uintBitsToFloat(maps[first + 1u].xyz),
                       uintBitsToFloat(maps[first + 2u].xyz));
#else
    vec4 linear = uintBitsToFloat(maps[first]);
#endif
    return Map(linear, Point(uintBitsToFloat(maps[first + vectorsPerMap - 1u])), thresholdAt(index));
}

#if defined(RESTRICTED)

#include "words.glsl"

#elif MAP_COUNT <= 8

// A few maps are held in registers and selected, which is several times faster than fetching one.
// They do not come from a uniform block, whose loads Mesa moves back into the loop.
Map held[MAP_COUNT];

Point move(Point point) {
    uint rolled = roll();
    Map map = held[0];
    for (int i = 1; i < MAP_COUNT; ++i) {
        bool past = rolled >= held[i].threshold;
#ifndef SHARED_LINEAR
        map.linear = past ? held[i].linear : map.linear;
#endif
        map.offset = past ? held[i].offset : map.offset;
    }
    return transformed(point, map.linear, map.offset);
}

#else

Point move(Point point) {
    uint rolled = roll(), index = 0u;
    for (uint stride = 1u << findMSB(MAP_COUNT - 1); stride > 0u; stride >>= 1) {
        uint next = min(index + stride, uint(MAP_COUNT - 1));
        index = rolled >= thresholdAt(next) ? next : index;
    }
    Map map = mapAt(index);
    return transformed(point, map.linear, map.offset);
}

#endif

#ifdef SHARED_TILE
shared uint near[8192]; // the first of the tile's counters, which are all of them unless it is a large one
#endif

void plot(vec2 pixel, Tile tile) {
    if (!all(greaterThanEqual(pixel, vec2(0))) || !all(lessThan(pixel, vec2(tile.size))))
        return;
    uint cell = uint(int(pixel.y)) * tile.size.x + uint(int(pixel.x));
#ifdef SHARED_TILE
    if (cell < uint(near.length()))
        atomicAdd(near[cell], 1u);
    else
#endif
        atomicAdd(counters[tile.first + cell], 1u);
}

void play(uint walker, Job job, Tile tile) {
    uint team = min(gl_WorkGroupSize.x, walkerCount - gl_WorkGroupID.x * gl_WorkGroupSize.x);
    uint points = (job.points + team - 1u - gl_LocalInvocationID.x) / team;
    uint turn = firstJob * gl_WorkGroupSize.x + walker; // the same however the jobs are split into dispatches
    randomState = hash(hash(turn) + seed);

    // Each walker nudges its points by its own fraction of a pixel, which makes the pixel's filter a tent.
    // With a plain box, a zoom flickers whenever the figure's rows fall into step with the pixels'.
    tile.offset += softness * (fract(vec2(0.7548777, 0.5698403) * float((turn + seed) & 1023u)) - 0.5);

    Linear linear = linearOfPiece(tile.linear, tile.zColumn.xy, tile.depthRow);
    Point offset = offsetOfPiece(tile.offset, tile.depthRow);

#ifdef RESTRICTED
    for (; points > 0u; --points)
        plot(pointOfPiece(linear, offset, tile.state), tile);
#else
#if MAP_COUNT <= 8
    for (int i = 0; i < MAP_COUNT; ++i)
        held[i] = mapAt(uint(i));
#endif
    Point point = start;
    if (walker >= firstNewWalker)
        for (uint i = 0u; i < warmUp; ++i)
            point = move(point);
    else
        point = walkers[walker];

    for (; points > 0u; --points) {
        point = move(point);
        plot(pixelOf(transformed(point, linear, offset)), tile);
    }
    walkers[walker] = point;
#endif
}

void main() {
    Job job = jobs[firstJob + gl_WorkGroupID.x];
    Tile tile = tiles[job.tile];
#ifdef SHARED_TILE
    uint cells = min(tile.size.x * tile.size.y, uint(near.length()));
    for (uint cell = gl_LocalInvocationID.x; cell < cells; cell += gl_WorkGroupSize.x)
        near[cell] = 0u;
    memoryBarrierShared();
    barrier();
#endif
    if (gl_GlobalInvocationID.x < walkerCount)
        play(gl_GlobalInvocationID.x, job, tile);
#ifdef SHARED_TILE
    memoryBarrierShared();
    barrier();
    for (uint cell = gl_LocalInvocationID.x; cell < cells; cell += gl_WorkGroupSize.x)
        if (near[cell] > 0u)
            atomicAdd(counters[tile.first + cell], near[cell]);
#endif
}

// One step of a flame's walker, for both back ends.
//
// Each map has a row of the table: its two affine parts, its colour and opacity, the numbers of the flame's variations,
// and running totals of the next map's chances. Last, for each map, come the alias that picks the next one, and the
// chance that it does come next.
//
// The program defines: FINAL and PIECES where the flame needs them; MAPS and COLUMNS to hold that many in variables.
// With SEATED they are in a uniform block, and seats.glsl moves the walkers.

uniform highp sampler2D table;

uniform int choiceColumn; // where the aliases start
uniform float finalShare; // of the points that it is applied to

uniform vec4 cellsLinear;
uniform vec2 cellsOffset;
uniform ivec2 targetSize;

// From Stint, in lives.h. The first lanes plot one each of the points that are left over.
uniform int firstNew, warmUp, steps, pointsEach, pointsOver;
uniform float renewal;
uniform uint seed;

#include "chance.glsl"

// Of a number from 0 to 2^23, by the bits of a float. Mesa's software renderer does int() one lane at a time.
int wholePart(float number) { return floatBitsToInt(floor(number) + 8388608.0) & 0x7fffff; }

vec4 texel(int map, int column) { return texelFetch(table, ivec2(column, map), 0); }

#if defined(SEATED)
const int mapCount = MAPS;
layout(std140, binding = 0) uniform Rows { vec4 rows[(MAPS + 1) * COLUMNS]; };

void holdRows() {}

vec4 entry(int map, int column) { return rows[map * COLUMNS + column]; }
#elif defined(MAPS)
// A processor selects among a few variables much faster than it fetches.
const int mapCount = MAPS;
vec4 rows[(MAPS + 1) * COLUMNS];

void holdRows() {
    for (int map = 0; map <= MAPS; ++map)
        for (int column = 0; column < COLUMNS; ++column)
            rows[map * COLUMNS + column] = texel(map, column);
}

vec4 entry(int map, int column) {
    vec4 chosen = rows[column];
    for (int i = 1; i <= MAPS; ++i)
        chosen = map == i ? rows[i * COLUMNS + column] : chosen;
    return chosen;
}
#else
uniform int mapCount; // the final map's row comes after these

void holdRows() {}

vec4 entry(int map, int column) { return texel(map, column); }
#endif

// The whole part of `picked` is a choice, whose texel has the chance of keeping it, and the choice to make otherwise.
int byAlias(float picked, vec4 alias) { return fract(picked) < alias.x ? int(picked) : int(alias.y); }

int mapAfter(int last, float rolled) {
#ifdef MAPS
    int map = 0;
    for (int i = 0; i < MAPS - 1; ++i)
        map += int(rolled >= entry(last, COLUMNS - 1 - i / 4)[i % 4]);
    return map;
#else
    float picked = rolled * float(mapCount);
    return byAlias(picked, texel(last, choiceColumn + int(picked)));
#endif
}

// The variations, with vec2 varied(vec2 p, int map) and vec2 finallyVaried(vec2 p, int map) to add them up.
#include "generated"

struct Walker {
    vec2 point;
    float colour;
    int map;
    float visibility; // of that map
};

vec2 anywhere() { return 2.0 * vec2(rollUnit(), rollUnit()) - 1.0; }

vec4 packedUp(Walker walker) { return vec4(walker.point, walker.colour, walker.map); }

// Of the lane's points, those that it has plotted and those that it is to plot, each times the stint's steps.
int credit, quota;

// Starts a lane's stint, with the walker that it was left with or with a new one.
Walker begin(int lane, vec4 saved) {
    holdRows();
    randomState = hash(hash(uint(lane)) + seed);
    quota = pointsEach + int(lane < pointsOver);
    credit = int(hash(roll()) % uint(steps));
    vec4 fresh = vec4(anywhere(), rollUnit(), rollUnit() * float(mapCount));
    vec4 chosen = lane >= firstNew || rollUnit() < renewal ? fresh : saved;
    return Walker(chosen.xy, chosen.z, int(chosen.w), 0.0);
}

// Whether the point of this step is one of the lane's quota, which is spread evenly over the steps after the warm-up.
bool isDue(int turn) {
    credit += turn >= warmUp && turn < warmUp + steps ? quota : 0;
    bool due = credit >= steps;
    credit -= due ? steps : 0;
    return due;
}

// Whether a point is NaN or huge. It goes by the bits, since a compiler may take it that no float is NaN.
bool isLost(vec2 point) {
    return any(greaterThan(floatBitsToUint(point) & 0x7fffffffu, uvec2(floatBitsToUint(1e10))));
}

vec2 firstStep(inout Walker walker, int map) {
    vec4 linear = entry(map, 0), rest = entry(map, 1);
    shift = rest.xy;
    column = linear.zw;
    walker.colour = mix(walker.colour, rest.z, rest.w);
    return transformed(walker.point, linear, shift);
}

vec2 lastStep(vec2 point, int map) {
    return transformed(point, entry(map, 2), entry(map, 3).xy);
}

#ifndef SEATED
// Takes one step. False if the walker was lost, and has started again.
bool move(inout Walker walker) {
    walker.map = mapAfter(walker.map, rollUnit());
    vec2 point = lastStep(varied(firstStep(walker, walker.map), walker.map), walker.map);
    vec2 fresh = anywhere();
    walker.point = isLost(point) ? fresh : point;
    walker.visibility = entry(walker.map, 3).z;
    return !isLost(point);
}
#endif

#ifdef PIECES
// A row for each: its alias, innermost map and admission; its linear part; its offset and recolouring; and the two
// parts of its divisor.
uniform highp sampler2D pieces;

vec4 ofPiece(int piece, int column) { return texelFetch(pieces, ivec2(column, piece), 0); }
#endif

// The cell where its point is plotted, and its entry of the palette's 1,024. False if it is not plotted.
bool place(Walker walker, out ivec2 cell, out int ink) {
    float chance = walker.visibility;
#ifdef PIECES
    float picked = rollUnit() * float(textureSize(pieces, 0).y);
    int piece = byAlias(picked, ofPiece(int(picked), 0));
    vec2 entrance = ofPiece(piece, 0).zw;
    chance = entrance.y * texel(walker.map, choiceColumn + int(entrance.x)).z;
#endif
#ifdef FINAL
    Walker moved = walker;
    moved.point = lastStep(finallyVaried(firstStep(moved, mapCount), mapCount), mapCount);
    if (rollUnit() < finalShare)
        walker = moved;
#endif
#ifdef PIECES
    vec4 rest = ofPiece(piece, 2);
    vec2 above = transformed(walker.point, ofPiece(piece, 1), rest.xy);
    vec2 below = transformed(walker.point, ofPiece(piece, 3), ofPiece(piece, 4).xy);
    walker.point = vec2(dot(above, below), above.y * below.x - above.x * below.y) / dot(below, below);
    walker.colour = walker.colour * rest.z + rest.w;
#endif
    vec2 at = transformed(walker.point, cellsLinear, cellsOffset);
    bool isInside = !isLost(at) && all(greaterThanEqual(at, vec2(0))) && all(lessThan(at, vec2(targetSize)));
    cell = ivec2(wholePart(at.x), wholePart(at.y));
    ink = wholePart(clamp(walker.colour, 0.0, 1.0) * 1023.99);
    return rollUnit() < chance && isInside;
}

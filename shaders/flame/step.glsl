// One step of a flame's walker, for both back ends.
//
// Each map has a row of the table: its two affine parts, its colour and opacity, the numbers of the flame's variations,
// and running totals of the next map's chances. Last, for each map, come the alias that picks the next one, and the
// chance that it does come next.
//
// The program defines: FINAL and PIECES where the flame needs them; MAPS and COLUMNS to hold that many in variables.
// With RUNS they are in a uniform block, and runs.glsl moves the walkers.

uniform highp sampler2D table;

uniform int choiceColumn; // where the aliases start
uniform float finalShare; // of the points that it is applied to

uniform vec4 pieceLinear; // to the target's cells
uniform vec2 pieceOffset;
uniform vec2 recolouring;
uniform int innermost; // or -1 for the whole flame
uniform float admission;

#include "chance.glsl"

vec4 texel(int map, int column) { return texelFetch(table, ivec2(column, map), 0); }

#if defined(RUNS)
const int mapCount = MAPS;
layout(std140, binding = 0) uniform Rows { vec4 rows[(MAPS + 1) * COLUMNS]; };

void holdRows() {}

vec4 entry(int map, int column) { return rows[map * COLUMNS + column]; }
#elif defined(MAPS)
// A processor selects among a few variables much faster than it fetches.
const int mapCount = MAPS;
vec4 rows[MAPS + 1][COLUMNS];

void holdRows() {
    for (int map = 0; map <= MAPS; ++map)
        for (int column = 0; column < COLUMNS; ++column)
            rows[map][column] = texel(map, column);
}

vec4 entry(int map, int column) {
    vec4 chosen = rows[0][column];
    for (int i = 1; i <= MAPS; ++i)
        chosen = map == i ? rows[i][column] : chosen;
    return chosen;
}

int mapAfter(int last) {
    float rolled = rollUnit();
    int map = 0;
    for (int i = 0; i < MAPS - 1; ++i)
        map += int(rolled >= entry(last, COLUMNS - 1 - i / 4)[i % 4]);
    return map;
}
#else
uniform int mapCount; // the final map's row comes after these

void holdRows() {}

vec4 entry(int map, int column) { return texel(map, column); }

int mapAfter(int last) {
    float rolled = rollUnit() * float(mapCount);
    int map = min(int(rolled), mapCount - 1);
    vec4 choice = texel(last, choiceColumn + map);
    return rolled - float(map) < choice.x ? map : int(choice.y);
}
#endif

// The variations, with vec2 varied(vec2 p, int map) and vec2 finallyVaried(vec2 p, int map) to add them up.
#include "generated"

struct Walker {
    vec2 point;
    float colour;
    int map;
    float visibility; // of that map
};

vec2 anywhere() { return 2.0 * vec2(rollUnit(), rollUnit()) - 1.0; }

Walker newWalker() { return Walker(anywhere(), rollUnit(), int(rollUnit() * float(mapCount)), 0.0); }

// The raster back end keeps a walker in one texel.
Walker walkerIn(vec4 kept) { return Walker(kept.xy, kept.z, int(kept.w), entry(int(kept.w), 3).z); }

// By its bits, since a compiler may take it that no float is NaN.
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

#ifndef RUNS
// False if it was lost, and has started again.
bool move(inout Walker walker) {
    walker.map = mapAfter(walker.map);
    vec2 point = lastStep(varied(firstStep(walker, walker.map), walker.map), walker.map);
    vec2 fresh = anywhere();
    walker.point = isLost(point) ? fresh : point;
    walker.visibility = entry(walker.map, 3).z;
    return !isLost(point);
}
#endif

// Where its point is plotted, and its place in the palette. False if it is not.
bool place(Walker walker, out vec2 cell, out float colour) {
    float chance = walker.visibility;
#ifdef PIECES
    chance = innermost < 0 ? chance : admission * texel(walker.map, choiceColumn + max(innermost, 0)).z;
#endif
#ifdef FINAL
    Walker moved = walker;
    moved.point = lastStep(finallyVaried(firstStep(moved, mapCount), mapCount), mapCount);
    if (rollUnit() < finalShare)
        walker = moved;
#endif
    cell = transformed(walker.point, pieceLinear, pieceOffset);
    colour = clamp(walker.colour * recolouring.x + recolouring.y, 0.0, 1.0);
    return rollUnit() < chance && !isLost(cell);
}

// The palette is the table's last row.
vec3 inkAt(float colour) {
    return texel(mapCount + 1, int(colour * 1023.99)).rgb;
}

// Finds the nearest thing at one sample, and gives it as DepthBuffer::Sample does.
//
// The program defines: COPIES if there are pieces among the items.
//
// The table of items starts with words, four to a texel: where each tile's list starts, and then the lists, which
// have the texels of the tile's items from near to far. An item's first texel has the corners of its rectangle, its
// greatest z, and its colour under its kind. Its numbers follow.
#include "table.glsl"
#include "ray.glsl"
#ifdef COPIES
#include "copies.glsl"
#endif

uniform highp usampler2D items;
uniform int tileSide, tilesAcross;
uniform vec2 firstAim; // that of sample (0, 0)

// As RayScene::Kind. A convex shape adds the number of its planes.
const uint piece = 0u, rod = 1u, triangle = 2u, convex = 3u;

// Faces within this of each other lie in one plane. The greater ink shows, so that they do not flicker.
const float tie = 0.01;

uint wordAt(uint index) {
    return texelOf(items, index >> 2)[index & 3u];
}

vec3 pointAt(uint index) {
    return sheared(numbersOf(items, index).xyz);
}

void meetItem(uint kind, uint first) {
    if (kind == piece) {
#ifdef COPIES
        vec4 stateAndLevels = numbersOf(items, first + 3u);
        meetPiece(mapAt(items, first), uint(stateAndLevels.x), int(stateAndLevels.y));
#endif
    } else if (kind == rod) {
        meetRod(pointAt(first), pointAt(first + 1u), numbersOf(items, first).w);
    } else if (kind == triangle) {
        meetTriangle(mat3(pointAt(first), pointAt(first + 1u), pointAt(first + 2u)));
    } else {
        vec2 stretch = open();
        for (uint i = first; i < first + kind - convex; ++i)
            stretch = clippedBy(stretch, numbersOf(items, i));
        meet(stretch);
    }
}

// Depth is bent so that planes stay planes.
float bent(float z) {
    return z / (1.0 - z * convergence);
}

uvec4 texelAt(ivec2 here) {
    aim = firstAim + vec2(here) * sampleWidth;
    found = cuts.x;
    uint ink = 0u;
    uvec2 place = uvec2(here);
    uint tile = uint(here.y / tileSide * tilesAcross + here.x / tileSide);
    uint end = wordAt(tile + 1u);
    for (uint entry = wordAt(tile); entry < end; ++entry) {
        uint item = wordAt(entry);
        uvec4 header = texelOf(items, item);
        if (uintBitsToFloat(header.z) < found - tie)
            break;
        uvec4 corners = uvec4(header.x, header.x >> 16, header.y, header.y >> 16) & 0xFFFFu;
        if (any(lessThan(place, corners.xy)) || any(greaterThanEqual(place, corners.zw)))
            continue;
        uint own = header.w | 0xFF000000u;
        float before = found;
        float toBeat = before + (own > ink ? -tie : tie);
        found = toBeat;
        meetItem(header.w >> 24, item + 1u);
        ink = found > toBeat ? own : ink;
        found = found > toBeat ? found : before;
    }
    const float nearnessSteps = 16777216.0;
    float nearness = nearnessSteps * (bent(found) - bent(cuts.x)) / (bent(cuts.y) - bent(cuts.x));
    return ink == 0u ? uvec4(0) : uvec4(ink, uint(max(nearness, 0.0)) + 1u, 0, 0);
}

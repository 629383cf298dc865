// flam3's log density and its density estimation, which blurs each cell less the more points it has.
//
// There is one pass for each level, from the widest down. Each blurs what the wider ones have gathered, by 1 2 1 at
// its own spacing, and adds the cells that want this much blur. A cell between two levels is shared between them,
// which gives it just the variance that it wants.
//
// The program defines: FIRST for the widest level; NEIGHBOURS if neighbours.frag has found the radii.
#include "blur_radius.glsl"

uniform highp sampler2D sums, wider, foundRadii;
uniform int firstRow;     // of the grid's, in the band that is drawn
uniform vec2 cellSize;    // as a share of the band
uniform int spacing;
uniform vec3 variances;   // of the level below, this one, and the one above
uniform float density;    // for each point in a cell
uniform float brightness;

out vec4 light;

// Past the edge, a texture repeats its last texel.
vec4 widerAt(ivec2 offset) {
    return textureLod(wider, (gl_FragCoord.xy + vec2(offset)) * cellSize, 0.0);
}

void main() {
    ivec2 cell = ivec2(gl_FragCoord.xy) + ivec2(0, firstRow);
    vec4 own = texelFetch(sums, cell, 0);
#ifdef NEIGHBOURS
    float radius = texelFetch(foundRadii, cell, 0).r;
#else
    float radius = blurRadius(own.a);
#endif
    // flam3's kernel is a Gaussian of a third of the radius, and does not leave the cell until the radius passes 1.
    float variance = 0.105 * radius * radius * smoothstep(1.0, 1.8, radius);
    float share = clamp(min((variance - variances.x) / (variances.y - variances.x), (variances.z - variance) / (variances.z - variances.y)), 0.0, 1.0);
    float x = own.a * density;
    light = own * (share * brightness * (x < 1e-3 ? density : log(1.0 + x) / max(own.a, 1e-9)));
#ifndef FIRST
    for (int i = 0; i < 9; ++i) {
        ivec2 offset = ivec2(i % 3, i / 3) - 1;
        light += widerAt(spacing * offset) * (float((2 - abs(offset.x)) * (2 - abs(offset.y))) / 16.0);
    }
#endif
}

// Enlarges a grid of cells to pixels. Not every device can filter full floats, so the four nearest are mixed here.
//
// The program defines: COUNTED for the whole number of points that chance puts in each pixel.

uniform highp sampler2D cells;
uniform ivec2 origin; // the target's first pixel in the whole picture
uniform vec2 firstCell;
uniform float cellSide;
uniform vec4 level; // the mean of the whole picture
uniform float contrast;
uniform float typicalCount; // of points, where the weight is 1
uniform uint seed;

out vec4 sum;

#include "chance.glsl"

// By Knuth's product for a small mean, and by the normal distribution for a large one.
float poisson(float mean) {
    if (mean > 20.0) {
        float normal = sqrt(-2.0 * log(1.0 - rollUnit())) * cos(6.2831853 * rollUnit());
        return max(0.0, round(mean + sqrt(mean) * normal));
    }
    float count = 0.0;
    for (float product = rollUnit(); product > exp(-mean); product *= rollUnit())
        ++count;
    return count;
}

vec4 cell(ivec2 index) { return texelFetch(cells, min(index, textureSize(cells, 0) - 1), 0); }

void main() {
    ivec2 pixel = origin + ivec2(gl_FragCoord.xy);
    vec2 at = (vec2(pixel) + 0.5) / cellSide - firstCell - 0.5;
    ivec2 low = ivec2(at);
    vec2 along = at - vec2(low);
    sum = mix(mix(cell(low), cell(low + ivec2(1, 0)), along.x), mix(cell(low + ivec2(0, 1)), cell(low + 1), along.x), along.y);
    sum = mix(level, sum, contrast);
#ifdef COUNTED
    randomState = hash(hash(hash(uint(pixel.x)) + uint(pixel.y)) + seed);
    sum *= poisson(sum.a * typicalCount) / max(sum.a, 1e-30);
#endif
}

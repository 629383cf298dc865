#version 430 core
// Adds a tile's counts, in its piece's colour and weight, to the density. Floats do not wrap as counters do.

layout(std430, binding = 0) restrict readonly buffer Counters { uint counters[]; };

uniform int reach;
uniform float pointSize;

flat in ivec4 tileBox;
flat in int tileFirst;
flat in vec4 tileInk;

out vec4 density;

float countAt(ivec2 cell) {
    return float(counters[tileFirst + cell.y * tileBox.z + cell.x]);
}

void main() {
    ivec2 cell = ivec2(gl_FragCoord.xy) - tileBox.xy;
#ifdef LARGE_POINTS
    float count = 0.0;
    for (int y = max(cell.y - reach, 0); y <= min(cell.y + reach, tileBox.w - 1); ++y)
        for (int x = max(cell.x - reach, 0); x <= min(cell.x + reach, tileBox.z - 1); ++x)
            count += countAt(ivec2(x, y)) * clamp(0.5 * pointSize + 0.5 - distance(vec2(x, y), vec2(cell)), 0.0, 1.0);
    density = tileInk * count / pointSize;
#else
    density = tileInk * countAt(clamp(cell, ivec2(0), tileBox.zw - 1));
#endif
}

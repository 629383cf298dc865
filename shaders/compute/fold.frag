// Adds a tile's counts, in its piece's colour and weight, to the density. Floats do not wrap as counters do.

layout(std430, binding = 0) restrict readonly buffer Counters { uint counters[]; };

uniform uint counterMask; // the bits that the device's description gives a counter

flat in ivec4 tileBox;
flat in int tileFirst;
flat in vec4 tileInk;
out vec4 density;

void main() {
    ivec2 cell = clamp(ivec2(gl_FragCoord.xy) - tileBox.xy, ivec2(0), tileBox.zw - 1);
    density = tileInk * float(counters[tileFirst + cell.y * tileBox.z + cell.x] & counterMask);
}

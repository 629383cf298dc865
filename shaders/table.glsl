// Reads a texture from makeLongTable as one long array.

ivec2 placeInTable(uint index) {
    return ivec2(index & 2047u, index >> 11);
}

uvec4 texelOf(highp usampler2D table, uint index) {
    return texelFetch(table, placeInTable(index), 0);
}

vec4 numbersOf(highp usampler2D table, uint index) {
    return uintBitsToFloat(texelOf(table, index));
}

// Reads a texture from makeLongTable as one long array.

uvec4 texelOf(highp usampler2D table, uint index) {
    return texelFetch(table, ivec2(index & 2047u, index >> 11), 0);
}

vec4 numbersOf(highp usampler2D table, uint index) {
    return uintBitsToFloat(texelOf(table, index));
}

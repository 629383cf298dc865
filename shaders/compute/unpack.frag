// From add_hits.glsl's words and carries to sums of colour, and a count.

layout(std430, binding = 0) restrict readonly buffer Words { uint words[]; };
layout(std430, binding = 1) restrict readonly buffer FirstCarries { uvec2 firstCarries[]; };
layout(std430, binding = 2) restrict readonly buffer LastCarries { uvec2 lastCarries[]; };

uniform ivec2 targetSize;

out vec4 sum;

void main() {
    int cell = int(gl_FragCoord.y) * targetSize.x + int(gl_FragCoord.x);
    ivec4 left = ivec4(uvec4(words[cell]) >> uvec4(0, 9, 18, 27) & 511u);
    ivec4 carried = ivec4(firstCarries[cell], lastCarries[cell]);
    // What a field carried out is added back to it, and taken from the field that it went into.
    sum = (vec4(left - ivec4(0, carried.rgb)) + vec4(512, 512, 512, 32) * vec4(carried)) / vec4(15, 15, 15, 1);
}

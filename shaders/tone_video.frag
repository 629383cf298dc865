// Tones a block of four pixels by two, straight into the bytes of NV12: BT.709, in the limited range.
#include "tone.glsl"

uniform vec2 pixel; // its size in the sums

in vec2 inViewport; // the middle of the block
layout(location = 0) out vec4 upperLumas;
layout(location = 1) out vec4 lowerLumas;
layout(location = 2) out vec4 chromas; // the left square's blue and red, and then the right one's

const vec3 lumaWeights = vec3(0.2126, 0.7152, 0.0722);

// Its pixels are the columns, from the left.
mat4x3 rowAt(float y) {
    return mat4x3(tonedAt(inViewport + pixel * vec2(-1.5, y)).rgb, tonedAt(inViewport + pixel * vec2(-0.5, y)).rgb,
                  tonedAt(inViewport + pixel * vec2(0.5, y)).rgb, tonedAt(inViewport + pixel * vec2(1.5, y)).rgb);
}

vec4 lumasOf(mat4x3 row) {
    return 16.0 / 255.0 + (219.0 / 255.0 * lumaWeights) * row;
}

vec2 chromaOf(vec3 colour) {
    vec2 differences = colour.br - dot(lumaWeights, colour);
    return 128.0 / 255.0 + 112.0 / 255.0 / (1.0 - lumaWeights.br) * differences;
}

void main() {
    mat4x3 upper = rowAt(0.5);
    mat4x3 lower = rowAt(-0.5);
    upperLumas = lumasOf(upper);
    lowerLumas = lumasOf(lower);
    mat4x3 both = upper + lower;
    chromas = vec4(chromaOf(0.25 * (both[0] + both[1])), chromaOf(0.25 * (both[2] + both[3])));
}

// As video_tone.frag, for a picture with edges. Those need 32 weights for a block, so it fetches them four at a time,
// which takes OpenGL 4. Here a pixel is counted from the block's corner.
#define GATHER
#include "tone.glsl"
#include "video.glsl"

vec4 squares[12]; // of two pixels by two, in three rows. The middle two are the block, and the corners are not used.

void gather(int column, int row) {
#ifdef WEIGHTS
    const int channel = 0;
#else
    const int channel = 3;
#endif
    vec2 middle = vec2(blockCorner() + apron + 2 * ivec2(column, row) - 1);
    squares[4 * row + column] = min(abs(textureGather(sums, middle / vec2(textureSize(sums, 0)), channel).wzxy), 1e30);
}

float weightAt(ivec2 pixel) {
    ivec2 square = (pixel + 2) >> 1;
    return squares[4 * square.y + square.x][2 * (pixel.y & 1) + (pixel.x & 1)];
}

vec4 colourAt(ivec2 pixel) {
#ifdef WEIGHTS
    vec4 sum = vec4(weightAt(pixel));
#else
    vec4 sum = sumAt(blockCorner() + pixel);
#endif
    return vec4(tonedSum(sum, pixel).rgb, 1);
}

void main() {
    vec4 blank = vec4(background.rgb, 1);
    mat4 upper = mat4(blank, blank, blank, blank), lower = upper;
    gather(1, 1);
    gather(2, 1);
    if (squares[5] + squares[6] != vec4(0)) {
        for (int side = 0; side < 2; ++side) {
            gather(3 * side, 1);
            gather(1, 2 * side);
            gather(2, 2 * side);
        }
        upper = rowAt(ivec2(0, 1));
        lower = rowAt(ivec2(0, 0));
    }
    encode(upper, lower);
}

// Where a pixel has several cells, each one's blur goes by the points in a pixel's worth of them.
//
// The program defines: REACH, how many cells that is to each side.
#include "blur_radius.glsl"

uniform highp sampler2D sums;
uniform float share; // of each cell's points

out vec4 radius;

void main() {
    ivec2 last = textureSize(sums, 0) - 1;
    float count = 0.0;
    for (int y = -REACH; y <= REACH; ++y)
        for (int x = -REACH; x <= REACH; ++x)
            count += share * texelFetch(sums, clamp(ivec2(gl_FragCoord.xy) + ivec2(x, y), ivec2(0), last), 0).a;
    radius = vec4(blurRadius(count));
}

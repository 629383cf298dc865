// Each pixel is a block of the source's, added up and scaled.
//
// The program defines: BLOCK, its side.

uniform highp sampler2D source;
uniform ivec2 shift; // from the target's pixels to the source's
uniform float gain;

out vec4 sum;

void main() {
    sum = vec4(0);
    for (int i = 0; i < BLOCK * BLOCK; ++i)
        sum += gain * texelFetch(source, BLOCK * ivec2(gl_FragCoord.xy) + shift + ivec2(i % BLOCK, i / BLOCK), 0);
}

#include "cast.glsl"

out uvec4 texel;

void main() {
    texel = texelAt(ivec2(gl_FragCoord.xy));
}

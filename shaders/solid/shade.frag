#include "shade.glsl"

out vec4 texel;

void main() {
    texel = texelAt(ivec2(gl_FragCoord.xy));
}

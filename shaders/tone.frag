#include "tone.glsl"

uniform vec2 shownSize;

in vec2 inViewport;
out vec4 colour;

void main() {
    colour = tonedAt(ivec2(inViewport * shownSize));
}

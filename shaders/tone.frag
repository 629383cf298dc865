#include "tone.glsl"

in vec2 inViewport;
out vec4 colour;

void main() {
    colour = tonedAt(inViewport);
}

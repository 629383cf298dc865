// Letters, from a texture of how much of each pixel they cover.

uniform sampler2D image;

in vec2 at;
flat in vec4 spriteInk;

out vec4 colour;

void main() {
    colour = spriteInk * textureLod(image, at, 0.0).r;
}

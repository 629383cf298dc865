#version 430 core

layout(binding = 0) uniform sampler2D image;

in vec2 at;
flat in vec4 spriteInk;

out vec4 colour;

void main() {
    colour = spriteInk * textureLod(image, at, 0.0);
}

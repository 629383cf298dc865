// A bitmap's colour, times the share of the pixel that its copy covers. Copies that touch add up to no seam.

uniform sampler2D bitmap;

in vec2 at;
flat in vec3 widthsAndLevel; // the copy's width and height in pixels, and the mipmap that suits it
flat in vec4 spritePart;
flat in vec4 spriteTint;
out vec4 colour;

void main() {
    vec2 widths = widthsAndLevel.xy;
    vec2 covered = clamp(at * widths + 0.5, 0.0, 1.0) - clamp((at - 1.0) * widths + 0.5, 0.0, 1.0);
    vec4 texel = textureLod(bitmap, mix(spritePart.xy, spritePart.zw, at), widthsAndLevel.z);
    colour = texel * spriteTint * (covered.x * covered.y);
}

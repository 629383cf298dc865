// Lines, discs, rings and plates are all rounded boxes. A negative rounding marks a glyph.
uniform sampler2D atlas;

in vec2 at;
flat in vec4 partForm;
flat in vec4 partInk;

out vec4 colour;

float signedDistance(vec2 point, vec2 halfSize, float rounding) {
    vec2 beyond = abs(point) - halfSize + rounding;
    return length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0) - rounding;
}

void main() {
    if (partForm.z < 0.0) {
        colour = partInk * textureLod(atlas, at, 0.0).r;
        return;
    }
    float outside = signedDistance(at, partForm.xy, partForm.z);
    if (partForm.w > 0.0)
        outside = abs(outside) - 0.5 * partForm.w;
    colour = partInk * clamp(0.5 - outside, 0.0, 1.0);
}

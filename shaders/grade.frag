// The middle of a stamp, blended between two levels, with the texels of the finer.

uniform highp sampler2D stamp;
uniform highp sampler2D unblurred; // which stands for level -1, though it has the texels of level 0
uniform float level;
uniform vec2 targetSize;

out vec4 density;

void main() {
    vec2 fromMiddle = gl_FragCoord.xy - 0.5 * targetSize;
    float blurredLevel = max(level, 0.0);
    vec2 at = 0.5 + fromMiddle / vec2(textureSize(stamp, int(blurredLevel)));
    density = mix(textureLod(stamp, at, blurredLevel), textureLod(unblurred, at, 0.0), blurredLevel - level);
}

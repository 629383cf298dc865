// The middle of a stamp, blended between two levels, with the texels of the finer.

uniform highp sampler2D stamp;
uniform float level;
uniform vec2 targetSize;

out vec4 density;

void main() {
    vec2 fromMiddle = gl_FragCoord.xy - 0.5 * targetSize;
    density = textureLod(stamp, 0.5 + fromMiddle / vec2(textureSize(stamp, int(level))), level);
}

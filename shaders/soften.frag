// Blurs one level of a stamp by 1 2 1 each way, so that it can be sampled at every other texel.

uniform highp sampler2D stamp;
uniform int level;

out vec4 density;

void main() {
    vec2 size = vec2(textureSize(stamp, level));
    density = vec4(0);
    for (int i = 0; i < 4; ++i)
        density += 0.25 * textureLod(stamp, (gl_FragCoord.xy - 0.5 + vec2(i & 1, i >> 1)) / size, float(level));
}

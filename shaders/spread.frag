// Widens every point of a density into a disc. The points have been gathered into blocks, a few to a disc.

uniform highp sampler2D blocks;
uniform vec2 shift;  // from the target's pixels to those that were gathered
uniform float block; // its side
uniform float width; // of a disc
uniform float gain;

out vec4 sum;

void main() {
    vec2 centre = (gl_FragCoord.xy + shift) / block;
    float radius = 0.5 * width / block + 0.5;
    ivec2 low = max(ivec2(ceil(centre - radius - 0.499)), 0);
    ivec2 high = min(ivec2(centre + radius - 0.501), textureSize(blocks, 0) - 1);
    sum = vec4(0);
    for (int y = low.y; y <= high.y; ++y)
        for (int x = low.x; x <= high.x; ++x) {
            float depth = radius - distance(vec2(x, y) + 0.5, centre);
            sum += texelFetch(blocks, ivec2(x, y), 0) * clamp((depth - 0.5) * block + 0.5, 0.0, 1.0) * gain;
        }
}

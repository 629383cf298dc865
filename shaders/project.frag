// A stamp flattened onto a line through its middle. Each row is one direction of that line, over half a turn.

uniform highp sampler2D stamp;
uniform float level;
uniform vec2 targetSize; // as wide as that level

in vec2 inViewport;
out vec4 density;

void main() {
    float angle = radians(180.0) * floor(gl_FragCoord.y) / (targetSize.y - 1.0);
    vec2 along = vec2(cos(angle), sin(angle)), across = vec2(-along.y, along.x);
    float stride = 1.0 / targetSize.x, sum = 0.0;
    for (float aside = 0.5 * stride - 0.5; aside < 0.5; aside += stride)
        sum += textureLod(stamp, 0.5 + (inViewport.x - 0.5) * along + aside * across, level).r;
    density = vec4(2.0 * stride * sum); // the figure takes half of the stamp's side
}

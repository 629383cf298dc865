// Each vertex plots one of the hits that flame_step.vert has kept.

layout(location = 0) in vec2 hit;

uniform highp sampler2D palette;
uniform ivec2 targetSize;

flat out vec4 pointInk;

void main() {
    bool isHit = gl_VertexID % 26 < 24 && hit.x >= 0.0; // the last two of every record are its walker
    ivec2 bits = isHit ? ivec2(hit) : ivec2(0);
    gl_Position = vec4(isHit ? 2.0 * (vec2(bits >> 5) + 0.5) / vec2(targetSize) - 1.0 : vec2(-2), 0, 1);
    gl_PointSize = 1.0;
    pointInk = texelFetch(palette, bits.yx & 31, 0);
}

// Stores texelAt for each texel of a part of `target`, as Programs::runTexelPass asks.

layout(local_size_x = 8, local_size_y = 8) in;

uniform ivec2 partLow, partHigh;

void main() {
    ivec2 texel = partLow + ivec2(gl_GlobalInvocationID.xy);
    if (all(lessThan(texel, partHigh)))
        imageStore(target, texel, texelAt(texel));
}

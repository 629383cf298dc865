// The sum of two pictures, for a device that cannot blend floats.
uniform highp sampler2D total, batch;

out vec4 sum;

void main() {
    sum = texelFetch(total, ivec2(gl_FragCoord.xy), 0) + texelFetch(batch, ivec2(gl_FragCoord.xy), 0);
}

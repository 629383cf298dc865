// The program defines: SQUASHED if a piece needs a row of taps across its thin way.

uniform highp sampler2D stamp;

in vec2 at;
flat in vec4 stampInk;
flat in vec4 stampTaps;
out vec4 density;

void main() {
    float sum = textureLod(stamp, at, stampTaps.w).r;
#ifdef SQUASHED
    for (float tap = 1.0; tap < stampTaps.z; ++tap)
        sum += textureLod(stamp, at + tap * stampTaps.xy, stampTaps.w).r;
#endif
    density = stampInk * sum;
}

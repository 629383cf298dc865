// The program defines: LINE if the stamp is a projection; TAPS if all pieces take that many across their thin way.
#ifndef TAPS
#define TAPS stampTaps.z
#endif

uniform highp sampler2D stamp;

#ifndef GL_ES
noperspective
#endif
in vec2 at;
flat in vec4 stampInk;
flat in vec3 stampTaps;
out vec4 density;

void main() {
#ifdef LINE
    float sum = textureLod(stamp, vec2(at.x, stampTaps.y), 0.0).r * max(0.0, 1.0 - abs(at.y));
#else
    float sum = textureLod(stamp, at, 0.0).r;
    for (float tap = 1.0; tap < float(TAPS); ++tap)
        sum += textureLod(stamp, at + tap * stampTaps.xy, 0.0).r;
#endif
    density = stampInk * sum;
}

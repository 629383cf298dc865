// From sums of colour and weight to a picture.
//
// The program defines: DENSITY if the weights count points, and not coverage; RAMP to colour by the
// result; PLAIN for black and white.

uniform sampler2D sums;
uniform sampler2D ramp;

uniform ivec2 origin;    // of the sums, in the picture
uniform vec4 background; // premultiplied
uniform float gain;      // makes a typical lit pixel 1
uniform float white;     // the density that is full brightness
uniform float gamma;

out vec4 colour;

void main() {
    vec4 sum = texelFetch(sums, ivec2(gl_FragCoord.xy) - origin, 0);
#if defined(PLAIN)
    colour = abs(sum.a) > 0.0 ? vec4(1) : background;
#else
    float weight = max(abs(sum.a), 1e-30);
#ifdef DENSITY
    const float toe = 3.0;
    float value = log2(1.0 + toe * gain * weight) / log2(1.0 + toe * white);
#else
    float value = weight;
#endif
    // The floor hides rounding where the two halves of a concave polygon cancel.
    value = value < 1e-3 ? 0.0 : pow(min(value, 1.0), 1.0 / gamma);
#ifdef RAMP
    vec3 ink = textureLod(ramp, vec2((0.5 + 255.0 * value) / 256.0, 0.5), 0.0).rgb;
    value = min(4.0 * value, 1.0);
#else
    vec3 ink = min(abs(sum.rgb) / weight, 1.0);
#endif
    colour = mix(background, vec4(ink, 1), value);
#endif
}

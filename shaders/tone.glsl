// From sums of colour and weight to a picture. A slow device spends a third of a frame here, so whatever
// all pixels share is worked out beforehand.
//
// The program defines: DENSITY if the weights count points, and not coverage; RAMP to colour by the
// result; GAMMA unless that is 1; PLAIN for black and white; EMPTY where the sums are known to be 0; WEIGHTS if
// the sums have no colours, and so only one channel.

uniform sampler2D sums; // as much of the picture as the viewport shows
uniform sampler2D ramp; // already laid over the background

uniform vec4 background;   // premultiplied
uniform float gain;        // before the logarithm
uniform float perStop;     // after it
uniform float brightening; // one over gamma

vec4 tonedAt(vec2 inSums) {
    vec4 sum = min(abs(textureLod(sums, inSums, 0.0)), 1e30); // a half float may have overflowed
#ifdef WEIGHTS
    sum = sum.rrrr;
#endif
#if defined(EMPTY)
    return background;
#elif defined(PLAIN)
    return sum.a > 0.0 ? vec4(1) : background;
#else
    float weight = max(sum.a, 1e-30);
#ifdef DENSITY
    float value = perStop * log2(1.0 + gain * weight);
#else
    float value = weight;
#endif
    // The floor hides rounding where the two halves of a concave polygon cancel.
    value = value < 1e-3 ? 0.0 : min(value, 1.0);
#ifdef GAMMA
    value = pow(value, brightening);
#endif
#ifdef RAMP
    return textureLod(ramp, vec2(value, 0.5), 0.0);
#else
    return mix(background, vec4(min(sum.rgb * (1.0 / weight), 1.0), 1), value);
#endif
#endif
}

// From sums of colour and weight to a picture. A slow device spends a third of a frame here, so whatever
// all pixels share is worked out beforehand.
//
// The program defines: DENSITY if the weights count points, and not coverage; RAMP to colour by the
// result; GAMMA unless that is 1; PLAIN for black and white; EMPTY where the sums are known to be 0; WEIGHTS if
// the sums have no colours, and so only one channel; EDGES to smooth the edges of what is bright; GATHER if
// the shader that includes this has its own weightAt.

uniform sampler2D sums;
uniform sampler2D ramp; // already laid over the background, and spaced for roughLog2

uniform int apron;         // pixels of the sums beyond each side of the viewport
uniform vec4 background;   // premultiplied
uniform float gain;        // before the logarithm
uniform float perStop;     // after it
uniform float brightening; // one over gamma

vec4 sumAt(ivec2 pixel) {
    // The texture is unfiltered, and clamps at its edges. Under llvmpipe, texelFetch would be slower.
    vec4 sum = textureLod(sums, (vec2(pixel + apron) + 0.5) / vec2(textureSize(sums, 0)), 0.0);
#ifdef WEIGHTS
    sum = sum.rrrr;
#endif
    return min(abs(sum), 1e30); // a half float may have overflowed
}

#ifdef GATHER
float weightAt(ivec2 pixel);
#else
float weightAt(ivec2 pixel) { return sumAt(pixel).a; }
#endif

// Straight between the powers of two, by the bits of a float.
float roughLog2(float x) { return float(floatBitsToInt(x) - floatBitsToInt(1.0)) / 8388608.0; }

vec4 toned(float weight, vec3 ink) {
#if defined(RAMP)
    float value = perStop * roughLog2(1.0 + gain * weight);
#elif defined(DENSITY)
    float value = perStop * log2(1.0 + gain * weight);
#else
    float value = weight;
#endif
#if defined(GAMMA) || !defined(RAMP) // the ramp's texture clamps the value, and starts with the background
    // The floor hides rounding where the two halves of a concave polygon cancel.
    value = value < 1e-3 ? 0.0 : min(value, 1.0);
#endif
#ifdef GAMMA
    value = pow(value, brightening);
#endif
#ifdef RAMP
    return textureLod(ramp, vec2(value, 0.5), 0.0);
#else
    return mix(background, vec4(ink, 1), value);
#endif
}

#include "edges.glsl"

vec4 tonedSum(vec4 sum, ivec2 pixel) {
    float weight = max(sum.a, 1e-30);
    vec3 ink = min(sum.rgb * (1.0 / weight), 1.0);
#if defined(EMPTY)
    return background;
#elif defined(PLAIN)
    return sum.a > 0.0 ? vec4(1) : background;
#elif defined(EDGES)
    return tonedAsEdge(pixel, weight, ink);
#else
    return toned(weight, ink);
#endif
}

vec4 tonedAt(ivec2 pixel) { return tonedSum(sumAt(pixel), pixel); }

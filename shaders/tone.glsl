// From sums of colour and weight to a picture. A slow device spends a third of a frame here, so whatever
// all pixels share is worked out beforehand.
//
// The program defines: DENSITY if the weights count points, and not coverage; RAMP to colour by the
// result; GAMMA unless that is 1; PLAIN for black and white; EMPTY where the sums are known to be 0; WEIGHTS if
// the sums have no colours, and so only one channel; EDGES to smooth the edges of what is bright.

uniform sampler2D sums;
uniform sampler2D ramp; // already laid over the background

uniform int apron;         // pixels of the sums beyond each side of the viewport
uniform vec4 background;   // premultiplied
uniform float gain;        // before the logarithm
uniform float perStop;     // after it
uniform float brightening; // one over gamma
uniform float whiteWeight; // the least that tones to white
uniform vec2 smoothing;    // how much of it a unit of weight brings, and the most that there is

vec4 sumAt(ivec2 pixel) {
    vec4 sum = texelFetch(sums, clamp(pixel + apron, ivec2(0), textureSize(sums, 0) - 1), 0);
#ifdef WEIGHTS
    sum = sum.rrrr;
#endif
    return min(abs(sum), 1e30); // a half float may have overflowed
}

vec4 toned(float weight, vec3 ink) {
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
    return mix(background, vec4(ink, 1), value);
#endif
}

// A stem may be thousands of times brighter than white, so any share of it would tone to white, in stair steps.
// The cure is to tone first and to filter after. The sums are filtered already, but that can be undone: a thin line
// is shared between two pixels, so this one's weight against its brighter neighbour's tells how much of it the line
// covers. The line and what lies under it are toned apart, and then mixed.
vec4 tonedAsEdge(ivec2 pixel, float weight, vec3 ink) {
    vec2 before = vec2(sumAt(pixel + ivec2(-1, 0)).a, sumAt(pixel + ivec2(0, -1)).a);
    vec2 after = vec2(sumAt(pixel + ivec2(1, 0)).a, sumAt(pixel + ivec2(0, 1)).a);
    vec2 dimmer = min(before, after);
    vec2 brighter = max(before, after);
    vec2 rises = brighter - dimmer;
    float brightest = max(max(brighter.x, brighter.y), weight);
    const float slant = 0.4; // for a line that crosses both axes; fitted to the true cover at all angles
    float line = max(brightest, weight + max(rises.x, rises.y) - slant * min(rises.x, rises.y));
    float under = min(min(weight, min(dimmer.x, dimmer.y)), whiteWeight);
    // If even that is nearly white, it may be the line's own fringe.
    if (4.0 * under > whiteWeight) {
        float beyond = min(min(sumAt(pixel + ivec2(-2, 0)).a, sumAt(pixel + ivec2(2, 0)).a), min(sumAt(pixel + ivec2(0, -2)).a, sumAt(pixel + ivec2(0, 2)).a));
        under = mix(under, min(under, beyond), smoothstep(0.25, 0.5, under / whiteWeight));
    }

    float strength = clamp(brightest * smoothing.x - 0.5, 0.0, smoothing.y);
    float covered = max(1e-9, mix(1.0, max(weight - under, 1e-30) / max(line - under, 1e-30), strength));
    return mix(toned(under, ink), toned(under + (weight - under) / covered, ink), covered);
}

vec4 tonedAt(ivec2 pixel) {
    vec4 sum = sumAt(pixel);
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

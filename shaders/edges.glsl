// Smooths the edges of bright lines, for tone.glsl.
//
// A stem may be thousands of times brighter than white, so any share of it would tone to white, in stair steps.
// The cure is to tone first and to filter after. The sums are filtered already, but that can be undone: a thin line
// is shared between two pixels, so this one's weight against its brighter neighbour's tells how much of it the line
// covers. The line and what lies under it are toned apart, and then mixed.

uniform float whiteWeight; // the least that tones to white
uniform float smoothingPerWeight, mostSmoothing;

// A branch here saves only fetches. If the weights are gathered already, it costs more than it saves.
#ifdef GATHER
const bool skipsWork = false;
#else
const bool skipsWork = true;
#endif

// The weights so many pixels away, across and up.
vec2 weightsAt(ivec2 pixel, int by) {
    return vec2(weightAt(pixel + ivec2(by, 0)), weightAt(pixel + ivec2(0, by)));
}

// The weight that a pixel would have if the line covered all of it.
float lineWeight(float weight, vec2 dimmer, vec2 brighter) {
    const float slant = 0.4; // for a line that crosses both axes; fitted to the true cover at all angles
    vec2 rises = brighter - dimmer;
    return weight + max(rises.x, rises.y) - slant * min(rises.x, rises.y);
}

float weightUnder(ivec2 pixel, float weight, vec2 dimmer) {
    float under = min(min(weight, min(dimmer.x, dimmer.y)), whiteWeight);
    // From this share of white on, the neighbours may be the line's own fringe, so the pixels beyond them take over.
    const float fringe = 0.25;
    if (skipsWork && under <= fringe * whiteWeight)
        return under;
    vec2 beyond = min(weightsAt(pixel, -2), weightsAt(pixel, 2));
    float takenOver = clamp(under * (1.0 / (fringe * whiteWeight)) - 1.0, 0.0, 1.0);
    return mix(under, min(under, min(beyond.x, beyond.y)), takenOver);
}

vec4 tonedAsEdge(ivec2 pixel, float weight, vec3 ink) {
    vec2 before = weightsAt(pixel, -1);
    vec2 after = weightsAt(pixel, 1);
    vec2 dimmer = min(before, after);
    vec2 brighter = max(before, after);
    float brightest = max(max(brighter.x, brighter.y), weight);
    const float onset = 0.5; // fainter edges have no steps to be seen
    float strength = clamp(brightest * smoothingPerWeight - onset, 0.0, mostSmoothing);
    float covered = 1.0;
    vec4 uncovered = vec4(0);
    if (!skipsWork || strength > 0.0) {
        float line = max(brightest, lineWeight(weight, dimmer, brighter));
        float under = weightUnder(pixel, weight, dimmer);
        covered = max(1e-9, mix(1.0, max(weight - under, 1e-30) / max(line - under, 1e-30), strength));
        uncovered = toned(under, ink);
        weight = under + (weight - under) / covered;
    }
    return mix(uncovered, toned(weight, ink), covered);
}

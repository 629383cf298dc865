// flam3's spatial filter and tone curve.
//
// The program defines: TAPS, the cells along each side of the filter.

uniform highp sampler2D light;
uniform int supersample;
uniform ivec2 firstCell;  // under the filter of the first pixel
uniform float sharpness;  // of the Gaussian, in cells
uniform float gamma, threshold, vibrancy, highlightPower;

out vec4 colour;

vec4 filtered() {
    vec4 sum = vec4(0);
    float total = 0.0;
    for (int y = 0; y < TAPS; ++y)
        for (int x = 0; x < TAPS; ++x) {
            vec2 offset = vec2(x, y) - 0.5 * float(TAPS - 1);
            float weight = exp(-min(sharpness * dot(offset, offset), 60.0));
            sum += weight * texelFetch(light, firstCell + supersample * ivec2(gl_FragCoord.xy) + ivec2(x, y), 0);
            total += weight;
        }
    return max(sum / total, 1e-20);
}

void main() {
    vec4 sum = filtered();
    // Below the threshold the curve becomes a line, so that faint noise is not lifted.
    float curved = pow(sum.a, 1.0 / gamma);
    float alpha = sum.a < threshold ? mix(sum.a * pow(threshold, 1.0 / gamma - 1.0), curved, sum.a / threshold) : curved;
    vec3 ink = vibrancy * alpha * sum.rgb / sum.a;

    // What is too bright keeps its hue and fades to white, or with a negative power is only clipped.
    float most = max(max(ink.r, ink.g), ink.b);
    if (most > 1.0)
        ink = highlightPower >= 0.0 ? mix(vec3(1), ink / most, pow(most, -highlightPower)) : mix(ink / most, ink, min(1.0, -highlightPower));
    ink += (1.0 - vibrancy) * pow(sum.rgb, vec3(1.0 / gamma));
    ink = max((256.0 * ink - 0.5) / 255.0, 0.0); // flam3 rounds down
    colour = sum.a > 1e-19 ? vec4(ink, alpha) : vec4(0);
}

// Lights a depth buffer, which holds only a colour and a nearness at each sample. The slope comes from the neighbours, and
// the shadow in a hollow from how far the samples around it rise.
//
// The program defines: PAIRS, of samples taken for the shadow; or PLAIN, for only what is covered.

uniform highp usampler2D depths;
uniform float depthUnit; // samples of depth in a step of nearness
uniform int near;        // samples to the neighbours that give the slope
uniform float reach;     // of the shadow, in samples
uniform vec2 fog;        // the depths at which it hides all, and nothing
uniform float gain, gamma;

ivec2 here, last;
float ownDepth;

// How much nearer the depth buffer is at an offset. Where there is nothing, it is far below.
float rise(ivec2 offset) {
    return float(int(texelFetch(depths, clamp(here + offset, ivec2(0), last), 0).g)) * depthUnit - ownDepth;
}

// From the side that changes less, so that an edge does not tilt the face beside it.
float slopeAlong(ivec2 axis) {
    float ahead = rise(near * axis), behind = -rise(-near * axis);
    return clamp((abs(ahead) < abs(behind) ? ahead : behind) / float(near), -4.0, 4.0);
}

vec4 texelAt(ivec2 texel) {
    here = texel;
    last = textureSize(depths, 0) - 1;
    uvec2 own = texelFetch(depths, here, 0).rg;
#ifdef PLAIN
    return vec4(own.g > 0u);
#else
    ownDepth = float(int(own.g)) * depthUnit;
    const vec3 sun = vec3(-0.42, 0.7, 0.58);
    vec3 normal = normalize(vec3(-slopeAlong(ivec2(1, 0)), -slopeAlong(ivec2(0, 1)), 1));

    // Opposite samples cancel on a plane, however it slopes. They lie on a spiral, closer together near its middle.
    float hollow = 0.0;
    for (int i = 0; i < PAIRS; ++i) {
        float share = (float(i) + 0.5) / float(PAIRS), radius = max(1.5, reach * share * (0.25 + 0.75 * share));
        float angle = 2.39996 * float(i) + 2.1;
        ivec2 offset = ivec2(round(radius * vec2(cos(angle), sin(angle))));
        vec2 rises = clamp(vec2(rise(offset), rise(-offset)) / radius, -1.6, 3.0);
        hollow += clamp(0.5 * (rises.x + rises.y) - 0.05, 0.0, 1.0) / float(PAIRS);
    }
    float open = exp2(-3.2 * hollow);
    float light = open * (0.2 + 0.1 * normal.y + 0.12 * normal.z + 0.85 * max(dot(normal, sun), 0.0));

    vec3 ink = vec3(uvec3(own.r, own.r >> 8, own.r >> 16) & 255u) / 255.0;
    float clear = own.g > 0u ? smoothstep(fog.x, fog.y, ownDepth) : 0.0;
    return clear * vec4(min(ink * pow(gain * light, 0.55 / gamma), 1.0), 1);
#endif
}

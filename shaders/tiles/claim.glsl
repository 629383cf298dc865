// What a pixel knows of the patch that has claimed it, in four bytes: its node, in 19 bits; the way to its rim, in 5; and how
// far that is.

uniform float overlap;  // pixels outside its rim that a patch claims
uniform float farthest; // the most pixels from the rim that need be told apart

vec4 claimOf(int node, float depth, vec2 outwards) {
    // Round a diamond, which needs no angles.
    float slant = outwards.x / (abs(outwards.x) + abs(outwards.y) + 1e-20);
    int way = int(7.5 * slant + 8.0) | (outwards.y < 0.0 ? 16 : 0);
    return vec4(vec3(node & 255, node >> 8 & 255, node >> 16 | way << 3) / 255.0, (depth + overlap) / (farthest + overlap));
}

uint nodeOf(vec4 claim) {
    uvec3 bytes = uvec3(255.0 * claim.rgb + 0.5);
    return bytes.r | bytes.g << 8 | (bytes.b & 7u) << 16;
}

float depthOf(vec4 claim) {
    return claim.a * (farthest + overlap) - overlap;
}

vec2 outwardsOf(vec4 claim) {
    int way = int(255.0 * claim.b + 0.5) >> 3;
    float slant = (float(way & 15) - 7.5) / 7.5;
    return normalize(vec2(slant, way < 16 ? 1.0 - abs(slant) : abs(slant) - 1.0));
}

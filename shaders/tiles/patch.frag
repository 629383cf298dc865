// Claims the pixels that lie within one patch of a mosaic.
//
// The program defines: DRAFT to take the slope from the neighbouring pixels, which is quicker, but differs between drivers.

#include "claim.glsl"

uniform sampler2D rim;

in vec2 at;
flat in float patchReach;
flat in int patchNode;
out vec4 claim;

float depthAt(vec2 place) {
    return patchReach * (2.0 * texture(rim, place).r - 1.0);
}

void main() {
    float depth = depthAt(at);
#ifdef DRAFT
    vec2 inwards = vec2(dFdx(depth), dFdy(depth));
#else
    vec2 across = 0.5 * dFdx(at), up = 0.5 * dFdy(at);
    vec2 inwards = vec2(depthAt(at + across) - depthAt(at - across), depthAt(at + up) - depthAt(at - up));
#endif
    claim = claimOf(patchNode, depth > 0.99 * patchReach ? farthest : depth, -inwards);
    if (depth < -overlap)
        discard;
}

// Claims the pixels that lie within one patch of a mosaic.

#include "claim.glsl"

uniform sampler2D rim;

in vec2 at;
flat in float patchReach;
flat in int patchNode;
out vec4 claim;

void main() {
    float depth = patchReach * (2.0 * texture(rim, at).r - 1.0);
    claim = claimOf(patchNode, depth > 0.99 * patchReach ? farthest : depth, -vec2(dFdx(depth), dFdy(depth)));
    if (depth < -overlap)
        discard;
}

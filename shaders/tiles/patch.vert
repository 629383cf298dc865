// The box round one patch of a mosaic.

layout(location = 0) in vec4 sides; // in pixels: across, and up
layout(location = 1) in vec2 corner;
layout(location = 2) in int node;

uniform vec2 origin, targetSize;
uniform vec4 extent;    // of the set in its rim's square: low, and high
uniform float rimReach; // in sides of that square, of the distances in its texture

out vec2 at;
flat out float patchReach; // the same, in pixels
flat out int patchNode;

void main() {
    const float reach = 2.0; // pixels: the overlap, and what smoothing adds to a rim
    vec2 lengths = vec2(length(sides.xy), length(sides.zw));
    vec2 margin = min(reach / lengths, 0.5);
    at = mix(extent.xy - margin, extent.zw + margin, vec2(gl_VertexID & 1, gl_VertexID >> 1));
    vec2 pixel = corner - origin + at.x * sides.xy + at.y * sides.zw;
    gl_Position = vec4(2.0 * pixel / targetSize - 1.0, 0, 1);
    patchReach = rimReach * sqrt(abs(sides.x * sides.w - sides.y * sides.z));
    patchNode = node;
}

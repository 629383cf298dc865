// A quadrilateral that holds one part of an overlay: a rounded box, a triangle, an arrow or a glyph.
layout(location = 0) in vec4 lowEdge;  // two corners, in pixels
layout(location = 1) in vec4 highEdge; // the other two
layout(location = 2) in vec4 extent;   // the first and the last of them, in the box's frame or in the atlas
layout(location = 3) in vec4 form;     // the numbers that its distance function takes
layout(location = 4) in vec4 ink;
layout(location = 5) in vec4 haloInk;
layout(location = 6) in float haloWidth;
layout(location = 7) in int kind;

uniform vec2 origin;
uniform vec2 targetSize;

out vec2 at;
flat out vec4 partForm;
flat out vec4 partInk;
flat out vec4 partHaloInk;
flat out float partHaloWidth;
flat out int partKind;

void main() {
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
    // Chosen and not mixed, so that triangles which share a corner meet exactly.
    vec4 edge = corner.y == 0.0 ? lowEdge : highEdge;
    vec2 pixel = corner.x == 0.0 ? edge.xy : edge.zw;
    gl_Position = vec4(2.0 * (pixel - origin) / targetSize - 1.0, 0, 1);
    at = mix(extent.xy, extent.zw, corner);
    partForm = form;
    partInk = vec4(ink.rgb, 1) * ink.a;
    partHaloInk = vec4(haloInk.rgb, 1) * haloInk.a;
    partHaloWidth = haloWidth;
    partKind = kind;
}

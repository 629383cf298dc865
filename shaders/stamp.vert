// Every piece is an affine image of the one figure, so it can be drawn from one picture of that figure.
//
// The program defines: LINE if that picture is a projection.

layout(location = 0) in vec4 linear;   // from the figure's box, -1/2 to 1/2, to the target's pixels
layout(location = 1) in vec4 cornersX; // of what is drawn, in that box
layout(location = 2) in vec4 cornersY;
layout(location = 3) in vec4 ink;
layout(location = 4) in vec2 centre; // in pixels
layout(location = 5) in vec3 taps;   // the step from one to the next, and how many; for a line, y is its row

uniform vec2 targetSize;
uniform float filled; // the share of the texture's side that the box takes

#ifndef GL_ES
noperspective // which saves a software renderer a division for each pixel
#endif
out vec2 at;
flat out vec4 stampInk;
flat out vec3 stampTaps;

void main() {
    vec2 corner = vec2(cornersX[gl_VertexID], cornersY[gl_VertexID]);
    gl_Position = vec4(2.0 * (linear.xy * corner.x + linear.zw * corner.y + centre) / targetSize - 1.0, 0, 1);
#ifdef LINE
    at = vec2(0.5 + filled * corner.x, corner.y);
    stampTaps = taps;
#else
    at = 0.5 + filled * (corner - taps.xy * 0.5 * (taps.z - 1.0));
    stampTaps = vec3(filled * taps.xy, taps.z);
#endif
    stampInk = ink;
}

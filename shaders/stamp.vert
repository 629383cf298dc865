// Every piece is an affine image of the one figure, so it can be drawn from one picture of that figure.

layout(location = 0) in vec4 linear; // from the figure's box, -1/2 to 1/2, to the target's pixels
layout(location = 1) in vec4 place;  // its centre there, and how far the filter reaches in the box
layout(location = 2) in vec4 ink;
layout(location = 3) in vec4 taps; // the step from one to the next, how many, and their level

uniform vec2 targetSize;

out vec2 at;
flat out vec4 stampInk;
flat out vec4 stampTaps;

void main() {
    vec2 corner = place.zw * (2.0 * vec2(gl_VertexID & 1, gl_VertexID >> 1) - 1.0);
    gl_Position = vec4(2.0 * (linear.xy * corner.x + linear.zw * corner.y + place.xy) / targetSize - 1.0, 0, 1);
    // The figure fills the middle half of its texture.
    at = 0.5 + 0.5 * (corner - taps.xy * 0.5 * (taps.z - 1.0));
    stampTaps = vec4(0.5 * taps.xy, taps.zw);
    stampInk = ink / taps.z;
}

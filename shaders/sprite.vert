// Rectangles cut from a texture.

layout(location = 0) in vec4 place;  // low and high corners, in pixels
layout(location = 1) in vec4 source; // the same, in the texture
layout(location = 2) in vec4 ink;

uniform vec2 origin;
uniform vec2 targetSize;

out vec2 at;
flat out vec4 spriteInk;

void main() {
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
    gl_Position = vec4(2.0 * (mix(place.xy, place.zw, corner) - origin) / targetSize - 1.0, 0, 1);
    at = mix(source.xy, source.zw, corner);
    spriteInk = vec4(ink.rgb, 1) * ink.a;
}

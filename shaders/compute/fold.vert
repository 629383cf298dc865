// Places each tile of counters on the density texture.

layout(location = 0) in ivec2 size;
layout(location = 1) in vec4 ink;
layout(location = 2) in ivec2 origin;
layout(location = 3) in int first;

uniform vec2 targetSize;


flat out ivec4 tileBox;
flat out int tileFirst;
flat out vec4 tileInk;

void main() {
    ivec2 corner = ivec2(gl_VertexID & 1, gl_VertexID >> 1);
    vec2 pixel = vec2(origin + corner * size);
    gl_Position = vec4(2.0 * pixel / targetSize - 1.0, 0, 1);
    tileBox = ivec4(origin, size);
    tileFirst = first;
    tileInk = ink;
}

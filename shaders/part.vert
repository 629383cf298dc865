// One upright rectangle of the viewport.
//
// The program defines: TOP_DOWN if the target's first row is the picture's top one.

layout(location = 0) in vec4 part; // its low and its high corner, from 0 to 1

out vec2 inViewport;

void main() {
    inViewport = vec2((gl_VertexID & 1) == 0 ? part.x : part.z, gl_VertexID < 2 ? part.y : part.w);
    gl_Position = vec4(2.0 * inViewport - 1.0, 0, 1);
#ifdef TOP_DOWN
    gl_Position.y = -gl_Position.y;
#endif
}

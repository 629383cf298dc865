// One triangle that covers the viewport.

out vec2 inViewport; // from 0 to 1

void main() {
    inViewport = vec2(2 * (gl_VertexID & 1), 2 * (gl_VertexID >> 1));
    gl_Position = vec4(2.0 * inViewport - 1.0, 0, 1);
}

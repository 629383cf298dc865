// For a program that only feeds back. OpenGL ES links none without a fragment shader.

void main() {}

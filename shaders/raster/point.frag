flat in vec4 pointInk;
out vec4 density;

void main() { density = pointInk; }

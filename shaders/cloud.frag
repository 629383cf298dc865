// Shares a splat among the four nearest pixels, as Sums::spread does.

flat in vec2 at;
flat in vec4 light;
out vec4 sum;

void main() {
    vec2 shares = max(1.0 - abs(gl_FragCoord.xy - at), 0.0);
    sum = light * (shares.x * shares.y);
}

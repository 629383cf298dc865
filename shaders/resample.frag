// A picture of another size, laid over the background.

uniform sampler2D picture;
uniform vec2 scale, shift; // from the target's pixels to the picture's unit square
uniform vec4 background;   // premultiplied

out vec4 colour;

void main() {
    vec4 seen = textureLod(picture, gl_FragCoord.xy * scale + shift, 0.0);
    colour = seen + (1.0 - seen.a) * background;
}

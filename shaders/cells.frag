// The mean of a grid of cells over each pixel. The texture has a border of empty cells.
//
// The program defines: TAPS, the samples along each side of a pixel; PLAIN to go by their centres alone;
// ONE_INK if the texture says only which cells are filled.

uniform sampler2D cells;

uniform vec4 linear; // from pixels to cells
uniform vec2 offset;
uniform vec4 ink; // by which each cell is multiplied

out vec4 sum;

void main() {
    vec2 size = vec2(textureSize(cells, 0));
    vec2 footprint = vec2(length(linear.xz), length(linear.yw)) / float(TAPS);
    sum = vec4(0);
    for (int i = 0; i < TAPS * TAPS; ++i) {
        vec2 pixel = gl_FragCoord.xy - 0.5 + (vec2(i % TAPS, i / TAPS) + 0.5) / float(TAPS);
        vec2 place = linear.xy * pixel.x + linear.zw * pixel.y + offset;
#ifdef PLAIN
        place = floor(place) + 0.5;
#else
        // Linear filtering, squeezed into one sample's width at each edge between cells, is a box filter.
        vec2 edge = floor(place + 0.5);
        place = edge + clamp((place - edge) / footprint, -0.5, 0.5);
#endif
        sum += textureLod(cells, place / size, 0.0);
    }
#ifdef ONE_INK
    sum = sum.rrrr;
#endif
    sum *= ink / float(TAPS * TAPS);
}

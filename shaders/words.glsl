// The chaos game, played backwards. A point of the game depends most on the last map chosen, less on the one
// before, and so on. So choose the last first, and stop when the rest could not move the point by a pixel.
// That needs no memory of earlier points, and is exact for a restricted game.
//
// Several choices are made at once, from a table of words. Each state has some rows of it. The first is (chance of
// keeping this word, its alias, the state after each). Then come the linear part, and (offset, a sample point);
// or in space, three rows of the map, and a sample point.

uniform highp sampler2D words;

#ifdef SPACE
const int wordRows = 5;

void applyWord(ivec2 word, inout mat3 linear, inout vec3 offset) {
    mat4x3 map = transpose(mat3x4(texelFetch(words, word + ivec2(0, 1), 0), texelFetch(words, word + ivec2(0, 2), 0),
                                  texelFetch(words, word + ivec2(0, 3), 0)));
    offset += linear * map[3];
    linear *= mat3(map);
}

vec3 samplePoint(ivec2 word) { return texelFetch(words, word + ivec2(0, 4), 0).xyz; }

float squaredSize(mat3 m) { return dot(m[0].xy, m[0].xy) + dot(m[1].xy, m[1].xy) + dot(m[2].xy, m[2].xy); }
#else
const int wordRows = 3;

void applyWord(ivec2 word, inout vec4 linear, inout vec2 offset) {
    vec4 inner = texelFetch(words, word + ivec2(0, 1), 0);
    offset = transformed(texelFetch(words, word + ivec2(0, 2), 0).xy, linear, offset);
    linear = vec4(transformed(inner.xy, linear, vec2(0)), transformed(inner.zw, linear, vec2(0)));
}

vec2 samplePoint(ivec2 word) { return texelFetch(words, word + ivec2(0, 2), 0).zw; }

float squaredSize(vec4 linear) { return dot(linear, linear); }
#endif

// A pixel of the piece that has this map and state.
vec2 pointOfPiece(Linear linear, Point offset, int state) {
    const float smallEnough = 0.08; // the squared size of a piece a fifth of a pixel across
    const int mostWords = 200;
    uint count = uint(textureSize(words, 0).x);
    int word = int((roll() >> 16) * count >> 16);
    for (int i = 0; i < mostWords && squaredSize(linear) > smallEnough; ++i) {
        vec4 choice = texelFetch(words, ivec2(word, wordRows * state), 0);
        bool kept = rollUnit() < choice.x;
        applyWord(ivec2(kept ? word : int(choice.y), wordRows * state), linear, offset);
        state = int(kept ? choice.z : choice.w);
        word = int((roll() >> 16) * count >> 16);
    }
    return pixelOf(transformed(samplePoint(ivec2(word, wordRows * state)), linear, offset));
}

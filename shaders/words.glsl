// The chaos game, played backwards. A point of the game depends most on the last map chosen, less on the one
// before, and so on. So choose the last first, and stop when the rest could not move the point by a pixel.
// That needs no memory of earlier points, and is exact for a restricted game.
//
// Several choices are made at once, from a table of words. Each state has three rows of it:
// (chance of keeping this word, its alias, the state after each), the linear part, and (offset, a sample point).

uniform highp sampler2D words;

// A point of the piece that has this map and state.
vec2 pointOfPiece(vec4 linear, vec2 offset, int state) {
    const float smallEnough = 0.08; // the squared size of a piece a fifth of a pixel across
    const int mostWords = 200;
    uint count = uint(textureSize(words, 0).x);
    int word = int((roll() >> 16) * count >> 16);
    for (int i = 0; i < mostWords && dot(linear, linear) > smallEnough; ++i) {
        vec4 choice = texelFetch(words, ivec2(word, 3 * state), 0);
        bool kept = rollUnit() < choice.x;
        word = kept ? word : int(choice.y);
        vec4 inner = texelFetch(words, ivec2(word, 3 * state + 1), 0);
        offset = transformed(texelFetch(words, ivec2(word, 3 * state + 2), 0).xy, linear, offset);
        linear = vec4(transformed(inner.xy, linear, vec2(0)), transformed(inner.zw, linear, vec2(0)));
        state = int(kept ? choice.z : choice.w);
        word = int((roll() >> 16) * count >> 16);
    }
    return transformed(texelFetch(words, ivec2(word, 3 * state + 2), 0).zw, linear, offset);
}

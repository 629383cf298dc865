// Without compute shaders, each vertex is a flame's walker. Transform feedback keeps its last 24 hits, and then itself.
//
// A hit is a cell times 32, with five bits of its entry in the palette added to each coordinate. A miss is negative.

layout(location = 0) in vec4 saved;

out mat4 earlyHits, middleHits, lateHits; // matrices, since WebGL cannot capture an array
out vec4 moved;

#include "step.glsl"

void main() {
    const int pairs = 12;
    vec4 hits[pairs];
    for (int i = 0; i < pairs; ++i)
        hits[i] = vec4(-1);
    Walker walker = begin(gl_VertexID, saved);
    for (int turn = 0; turn < warmUp + steps; ++turn) {
        bool isFound = move(walker);
        ivec2 cell;
        int shade;
        bool isShown = place(walker, cell, shade);
        vec2 hit = isDue(turn) && isFound && isShown ? vec2(32 * cell + ivec2(shade >> 5, shade & 31)) : vec2(-1);
        // All move down by one, since an array that is indexed by the turn could not stay in registers.
        for (int i = 0; i < pairs - 1; ++i)
            hits[i] = vec4(hits[i].zw, hits[i + 1].xy);
        hits[pairs - 1] = vec4(hits[pairs - 1].zw, hit);
    }
    earlyHits = mat4(hits[0], hits[1], hits[2], hits[3]);
    middleHits = mat4(hits[4], hits[5], hits[6], hits[7]);
    lateHits = mat4(hits[8], hits[9], hits[10], hits[11]);
    moved = packedUp(walker);
    gl_Position = vec4(0);
    gl_PointSize = 1.0;
}

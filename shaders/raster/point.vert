// The chaos game without compute shaders: each vertex is one point, and each instance a group of them in one piece.

layout(location = 0) in vec4 linear; // from the game's coordinates to the target's pixels
layout(location = 1) in vec2 offset;
layout(location = 2) in vec4 ink;
layout(location = 3) in ivec3 job; // the piece's state, how many points, and a seed
layout(location = 4) in vec2 zColumn; // these two are for space
layout(location = 5) in vec4 depthRow;

uniform vec2 targetSize;
uniform float softness; // pixels across which a point may be nudged

flat out vec4 pointInk;

#include "chance.glsl"
#include "words.glsl"

void main() {
    randomState = hash(uint(job.z) + hash(uint(gl_VertexID)));
    vec2 pixel = vec2(-9);
    if (gl_VertexID < job.y)
        pixel = pointOfPiece(linearOfPiece(linear, zColumn, depthRow), offsetOfPiece(offset, depthRow), job.x);
    pixel += softness * (vec2(rollUnit(), rollUnit()) - 0.5);
    gl_Position = vec4(2.0 * (floor(pixel) + 0.5) / targetSize - 1.0, 0, 1);
    gl_PointSize = 1.0;
    pointInk = ink;
}

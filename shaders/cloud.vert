// One splat of a cloud, through the Möbius map of one piece. See CloudSplat and CloudPiece.
//
// The program defines: COUNTED if each splat is a whole number of points.
#include "table.glsl"
#include "chance.glsl"

layout(location = 0) in vec2 centre;
layout(location = 1) in vec2 scale;
layout(location = 2) in vec2 bend;
layout(location = 3) in int inkAndFlip;
layout(location = 4) in int first;
layout(location = 5) in int count;

uniform highp sampler2D splats;
uniform vec2 origin, targetSize;
uniform float dimension;
uniform float pointsPerWeight;
uniform uint seed;

flat out vec2 at;
flat out vec4 light;

vec2 times(vec2 a, vec2 b) {
    return vec2(a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x);
}

void main() {
    vec4 splat = texelFetch(splats, placeInTable(uint(first + min(gl_VertexID, count - 1))), 0);
    vec2 u = inkAndFlip >> 24 == 0 ? splat.xy : vec2(splat.x, -splat.y);
    vec2 denominator = vec2(1, 0) + times(bend, u);
    float perNorm = 1.0 / dot(denominator, denominator);
    at = centre - origin + perNorm * times(times(scale, u), vec2(denominator.x, -denominator.y));

    float magnification = length(scale) * perNorm;
    float weight = splat.z * pow(magnification, dimension) + splat.w * magnification;
#ifdef COUNTED
    randomState = hash(hash(floatBitsToUint(centre.x) ^ seed) + hash(floatBitsToUint(centre.y)) + uint(gl_VertexID));
    weight = floor(weight * pointsPerWeight + rollUnit());
#endif
    light = weight * vec4(vec3(ivec3(inkAndFlip, inkAndFlip >> 8, inkAndFlip >> 16) & 255) / 255.0, 1);

    // The four pixels that share the splat meet at its nearest corner. A point on the target's very edge may be clipped.
    vec2 corner = floor(at + 0.5);
    bool isDrawn = gl_VertexID < count && weight > 0.0 && corner == clamp(corner, vec2(0), targetSize);
    corner = clamp(corner, vec2(0.125), targetSize - 0.125);
    gl_Position = vec4(isDrawn ? 2.0 * corner / targetSize - 1.0 : vec2(-4), 0, 1);
    gl_PointSize = 2.0;
}

// One sample's ray, and the simple shapes that it may meet. Lengths are the camera's: pixels, with z towards the eye.
//
// Space is sheared so that the ray is the z axis. A stretch of the ray is then a vec2: its least and its greatest z.

uniform float sampleWidth; // at z = 0
uniform float convergence; // one over the eye's distance
uniform vec2 cuts;         // the stretch that is drawn

vec2 aim;    // where the ray crosses z = 0
float found; // the z of the nearest thing yet, or of the far cut

vec3 sheared(vec3 point) {
    return vec3(point.xy - aim * (1.0 - point.z * convergence), point.z);
}

float sampleWidthAt(float z) {
    return sampleWidth * (1.0 - min(z, cuts.y) * convergence);
}

// The stretch on which something could still show.
vec2 open() {
    return vec2(found, cuts.y);
}

// The ray is within a shape all along this part of the open stretch, which may be empty.
void meet(vec2 stretch) {
    if (stretch.y >= stretch.x)
        found = stretch.y;
}

// The part of a stretch on which slope * z + offset is not negative.
vec2 clipped(vec2 stretch, float slope, float offset) {
    float crossing = -offset / (slope < 0.0 ? min(slope, -1e-20) : max(slope, 1e-20));
    return slope < 0.0 ? vec2(stretch.x, min(stretch.y, crossing)) : vec2(max(stretch.x, crossing), stretch.y);
}

// The plane is a row, and is not sheared.
vec2 clippedBy(vec2 stretch, vec4 plane) {
    float across = dot(plane.xy, aim);
    return clipped(stretch, plane.z - across * convergence, plane.w + across);
}

// A line with round ends, which are sheared.
void meetRod(vec3 from, vec3 to, float radius) {
    const float thinnest = 0.6; // samples, as in DepthBuffer; any less would leave gaps along a diagonal
    float reach = max(radius, thinnest * sampleWidthAt(from.z));
    vec3 side = to - from;
    float length2 = max(1e-12, dot(side.xy, side.xy));
    float across = from.x * side.y - from.y * side.x;
    // Where it leans towards the eye, the nearest point of its skin is further along than the nearest of its axis.
    float lean = side.z * inversesqrt(length2 * (length2 + side.z * side.z));
    float along = lean * sqrt(max(0.0, reach * reach - across * across / length2)) - dot(from.xy, side.xy) / length2;
    vec3 axis = from + clamp(along, 0.0, 1.0) * side;
    float height2 = reach * reach - dot(axis.xy, axis.xy);
    if (height2 >= 0.0)
        meet(vec2(max(found, axis.z - sqrt(height2)), min(cuts.y, axis.z + sqrt(height2))));
}

// The slab of slabOf. Its corners are sheared.
void meetTriangle(mat3 corners) {
    const float thickness = 0.3; // each way
    vec3 area = cross(corners[1] - corners[0], corners[2] - corners[0]);
    if (dot(area, area) < 1e-18)
        return; // floats have lost a sliver
    vec3 normal = normalize(area);
    vec2 stretch = clipped(open(), normal.z, thickness - dot(normal, corners[0]));
    stretch = clipped(stretch, -normal.z, thickness + dot(normal, corners[0]));
    for (int i = 0; i < 3; ++i) {
        vec3 inwards = normalize(cross(normal, corners[(i + 1) % 3] - corners[i]));
        stretch = clipped(stretch, inwards.z, thickness - dot(inwards, corners[i]));
    }
    meet(stretch);
}

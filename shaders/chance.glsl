// Dice and maps, for every kind of walker.

uint randomState;

uint roll() {
    randomState = randomState * 747796405u + 2891336453u; // its top bits are good, and only they are used
    return randomState;
}

float rollUnit() { return float(int(roll() >> 8)) / 16777216.0; }

uint hash(uint x) {
    x = (x ^ (x >> 16)) * 0x7feb352du;
    x = (x ^ (x >> 15)) * 0x846ca68bu;
    return x ^ (x >> 16);
}

// The program defines: SPACE if the game has three dimensions.
#ifdef SPACE
#define Point vec3
#define Linear mat3

vec3 transformed(vec3 point, mat3 linear, vec3 offset) { return linear * point + offset; }

// A piece's map. In the plane, zColumn and depthRow are not used.
mat3 linearOfPiece(vec4 linear, vec2 zColumn, vec4 depthRow) {
    return mat3(linear.xy, depthRow.x, linear.zw, depthRow.y, zColumn, depthRow.z);
}
vec3 offsetOfPiece(vec2 offset, vec4 depthRow) { return vec3(offset, depthRow.w); }

// What lies past either cut lands outside the picture.
vec2 pixelOf(vec3 point) { return abs(point.z) <= 1.0 ? point.xy : vec2(-9); }
#else
#define Point vec2
#define Linear vec4

vec4 linearOfPiece(vec4 linear, vec2 zColumn, vec4 depthRow) { return linear; }
vec2 offsetOfPiece(vec2 offset, vec4 depthRow) { return offset; }
vec2 pixelOf(vec2 point) { return point; }
#endif

vec2 transformed(vec2 point, vec4 linear, vec2 offset) {
    return linear.xy * point.x + linear.zw * point.y + offset;
}

// Dice and maps, for every kind of walker.

uint randomState;

uint roll() {
    randomState = randomState * 747796405u + 2891336453u; // its top bits are good, and only they are used
    return randomState;
}

float rollUnit() { return float(roll() >> 8) / 16777216.0; }

uint hash(uint x) {
    x = (x ^ (x >> 16)) * 0x7feb352du;
    x = (x ^ (x >> 15)) * 0x846ca68bu;
    return x ^ (x >> 16);
}

vec2 transformed(vec2 point, vec4 linear, vec2 offset) {
    return linear.xy * point.x + linear.zw * point.y + offset;
}

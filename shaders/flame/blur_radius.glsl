// How widely flam3 blurs a cell that has this many points.

uniform vec3 radii; // in cells, for one point and for many; and the power by which it falls

float blurRadius(float count) {
    return max(radii.y, radii.x * pow(max(1.0, ceil(count - 1e-3)), -radii.z));
}

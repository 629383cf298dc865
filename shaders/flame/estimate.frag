// flam3's log density and its density estimation, which blurs each cell less the more points it has.
//
// There is one pass for each level, from the widest down. Each blurs what the wider ones have gathered, by 1 2 1 at
// its own spacing, and adds the cells that want this much blur. A cell between two levels is shared between them,
// which gives it just the variance that it wants.
//
// The program defines: FIRST for the widest level; NEIGHBOURS if a pixel has several cells.

uniform highp sampler2D sums, wider;
uniform int spacing;
uniform vec3 variances;   // of the level below, this one, and the one above
uniform vec3 radii;       // in cells, for one point and for many; and the power by which it falls
uniform float density;    // for each point in a cell
uniform float brightness;
uniform vec2 neighbours;  // how far they reach, and their share

out vec4 light;

vec4 at(highp sampler2D source, ivec2 offset) {
    return texelFetch(source, clamp(ivec2(gl_FragCoord.xy) + offset, ivec2(0), textureSize(source, 0) - 1), 0);
}

void main() {
    vec4 own = at(sums, ivec2(0));
    float count = own.a;
#ifdef NEIGHBOURS
    count = 0.0;
    for (int y = -int(neighbours.x); y <= int(neighbours.x); ++y)
        for (int x = -int(neighbours.x); x <= int(neighbours.x); ++x)
            count += neighbours.y * at(sums, ivec2(x, y)).a;
#endif
    // Its kernel is a Gaussian of a third of the radius, and does not leave the cell until the radius passes 1.
    float radius = max(radii.y, radii.x * pow(max(1.0, ceil(count - 1e-3)), -radii.z));
    float variance = 0.105 * radius * radius * smoothstep(1.0, 1.8, radius);
    float share = clamp(min((variance - variances.x) / (variances.y - variances.x), (variances.z - variance) / (variances.z - variances.y)), 0.0, 1.0);
    float x = own.a * density;
    light = own * (share * brightness * (x < 1e-3 ? density : log(1.0 + x) / max(own.a, 1e-9)));
#ifndef FIRST
    for (int i = 0; i < 9; ++i) {
        ivec2 offset = ivec2(i % 3, i / 3) - 1;
        light += at(wider, spacing * offset) * (float((2 - abs(offset.x)) * (2 - abs(offset.y))) / 16.0);
    }
#endif
}

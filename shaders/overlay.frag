// Lines, discs, rings and plates are all rounded boxes. A shape and its halo come from one signed distance.
uniform sampler2D atlas;

const int fill = 0, glyph = 1, box = 2, arrow = 3;

in vec2 at;
flat in vec4 partForm;
flat in vec4 partInk;
flat in vec4 partHaloInk;
flat in float partHaloWidth;
flat in int partKind;

out vec4 colour;

// The signed distance to a rounded box's rim, or to the filled box if the rim is 0.
float boxDistance(vec2 point, vec2 halfSize, float rounding, float rim) {
    vec2 beyond = abs(point) - halfSize + rounding;
    float outside = length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0) - rounding;
    return rim > 0.0 ? abs(outside) - 0.5 * rim : outside;
}

float segmentDistance(vec2 point, vec2 from, vec2 to) {
    vec2 side = to - from;
    return distance(point, from + side * clamp(dot(point - from, side) / max(dot(side, side), 1e-12), 0.0, 1.0));
}

// The arrow's neck is at the origin, and it points along x. `head` is that part's length, and half of its width.
float arrowDistance(vec2 point, vec2 head, float shaft, float radius) {
    const float rounding = 0.5;
    point.y = abs(point.y);
    vec2 barb = vec2(0, head.y), tip = vec2(head.x, 0);
    float toEdge = min(segmentDistance(point, vec2(0), barb), segmentDistance(point, barb, tip));
    bool isInHead = point.x > 0.0 && dot(point, head.yx) < head.x * head.y;
    float toShaft = segmentDistance(point, vec2(-shaft, 0), vec2(0)) - radius;
    return min(toShaft, (isInHead ? -toEdge : toEdge) - rounding);
}

vec4 withHalo(float outside) {
    vec4 shape = partInk * clamp(0.5 - outside, 0.0, 1.0);
    vec4 halo = partHaloInk * clamp(0.5 + partHaloWidth - outside, 0.0, 1.0);
    return shape + (1.0 - shape.a) * halo;
}

void main() {
    colour = partInk;
    if (partKind == glyph)
        colour *= textureLod(atlas, at, 0.0).r;
    if (partKind == box)
        colour = withHalo(boxDistance(at, partForm.xy, partForm.z, partForm.w));
    if (partKind == arrow)
        colour = withHalo(arrowDistance(at, partForm.xy, partForm.z, partForm.w));
}

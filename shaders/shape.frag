// How much of the pixel a shape covers. Coverage is summed, so shapes that touch leave no seam and
// shapes smaller than a pixel still shade it.
//
// The program defines: STROKES or PARALLELOGRAMS, or else these are triangles;
// PLAIN to go by the pixel's centre alone.

flat in vec4 ab;
flat in vec2 third;
flat in vec4 shapeInk;

out vec4 sum;

#ifdef STROKES
float coverage(vec2 a, vec2 b) {
    vec2 side = b - a;
    float gap = length(a + side * clamp(-dot(a, side) / max(dot(side, side), 1e-12), 0.0, 1.0));
#ifdef PLAIN
    bool holdsStart = floor(ab.xy) == floor(gl_FragCoord.xy);
    return float(holdsStart || (ab.xy != ab.zw && gap <= 0.5));
#else
    return clamp(0.5 * third.x + 0.5 - gap, 0.0, min(third.x, 1.0));
#endif
}
#else
// The area of the pixel that lies under the edge, negative if the edge runs to the right.
// Around a triangle these add up to the area inside it, positive if it runs anticlockwise.
float under(vec2 p, vec2 q) {
#ifdef PLAIN
    float runs = float(q.x <= 0.0) - float(p.x <= 0.0);
    // Two triangles that share the edge must agree, so both take it from left to right. The products are
    // compared and not subtracted, which a driver might fuse.
    vec2 left = p.x <= 0.0 ? p : q, right = p.x <= 0.0 ? q : p;
    return left.x * right.y < left.y * right.x ? runs : 0.0;
#else
    vec2 x = clamp(vec2(p.x, q.x), -0.5, 0.5);
    vec2 y = p.y + 0.5 + (x - p.x) * ((q.y - p.y) / (abs(q.x - p.x) < 1e-6 ? 1.0 : q.x - p.x));
    // The mean of the edge's height between those two places, held within the pixel.
    float low = min(y.x, y.y), high = max(y.x, y.y) + 1e-4;
    vec2 inside = clamp(vec2(low, high), 0.0, 1.0);
    float mean = (0.5 * (inside.y - inside.x) * (inside.y + inside.x) + max(high, 1.0) - max(low, 1.0)) / max(high - low, 1e-6);
    return (x.x - x.y) * (low >= 1.0 ? 1.0 : mean);
#endif
}

float coverage(vec2 a, vec2 b) {
    vec2 c = third - gl_FragCoord.xy;
#ifdef PARALLELOGRAMS
    vec2 d = a + b - c;
    return under(a, d) + under(d, b) + under(b, c) + under(c, a);
#else
    return under(a, b) + under(b, c) + under(c, a);
#endif
}
#endif

void main() {
    sum = shapeInk * coverage(ab.xy - gl_FragCoord.xy, ab.zw - gl_FragCoord.xy);
}

// A rectangle just around one stroke or triangle. Its side a-b is the triangle's longest, or the stroke.

layout(location = 0) in vec2 a;
layout(location = 1) in vec2 b;
layout(location = 2) in vec2 c; // for a stroke, its width
layout(location = 3) in vec4 ink;

uniform vec2 origin;   // of the viewport, in the drawing
uniform vec2 toTarget; // from the drawing to gl_FragCoord
uniform vec2 targetSize;

flat out vec4 ab;
flat out vec2 third;
flat out vec4 shapeInk;

void main() {
    const float reach = 0.75; // from a pixel's centre to past its corner
    float len = distance(a, b);
    vec2 along = len > 1e-4 ? (b - a) / len : vec2(1, 0);
    vec2 across = vec2(-along.y, along.x);
#ifdef STROKES
    vec2 margin = vec2(0.5 * c.x + 0.5);
    float height = 0.0;
    third = c;
#else
    vec2 margin = vec2(reach);
    float height = dot(c - a, across);
    third = c + toTarget;
#endif
#ifdef PARALLELOGRAMS
    float opposite = -height;
#else
    float opposite = 0.0;
#endif
    vec2 corner = mix(vec2(0, min(height, opposite)) - margin, vec2(len, max(height, opposite)) + margin,
                      vec2(gl_VertexID & 1, gl_VertexID >> 1));
    vec2 pixel = a - origin + along * corner.x + across * corner.y;
    gl_Position = vec4(2.0 * pixel / targetSize - 1.0, 0, 1);
    ab = vec4(a + toTarget, b + toTarget);
    shapeInk = vec4(ink.rgb, 1) * ink.a;
}

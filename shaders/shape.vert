// A rectangle just around one stroke or triangle. Its side a-b is the triangle's longest, or the stroke.
//
// The program defines: STROKES or PARALLELOGRAMS, as for shape.frag; ONE_WIDTH if all the strokes have it.

layout(location = 0) in vec2 a;
layout(location = 1) in vec2 end;
layout(location = 2) in vec4 ink; // its last is the square root of its weight
#if !defined(STROKES)
layout(location = 3) in vec2 c;
#elif defined(ONE_WIDTH)
uniform float width;
#else
layout(location = 3) in float width; // negative for a dot
#endif

uniform vec2 origin;   // of the viewport, in the drawing
uniform vec2 toTarget; // from the drawing to gl_FragCoord
uniform vec2 targetSize;

flat out vec4 ab;
flat out vec2 third;
flat out vec4 shapeInk;

void main() {
    const float reach = 0.75; // from a pixel's centre to past its corner
#ifdef STROKES
    vec2 b = width < 0.0 || ink.a == 0.0 ? a : end;
#else
    vec2 b = end;
#endif
    float len = distance(a, b);
    vec2 along = len > 1e-4 ? (b - a) / len : vec2(1, 0);
    vec2 across = vec2(-along.y, along.x);
#ifdef STROKES
    vec2 margin = vec2(ink.a == 0.0 ? 0.0 : 0.5 * abs(width) + 0.5);
    float height = 0.0;
    third = vec2(abs(width));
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
    shapeInk = vec4(ink.rgb, 1) * (ink.a * ink.a);
}

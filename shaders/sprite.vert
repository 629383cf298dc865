// A parallelogram a little larger than one copy of a bitmap, for its edges to be smoothed in.

layout(location = 0) in vec4 sides; // in pixels: across, and up
layout(location = 1) in vec2 corner;
layout(location = 2) in vec4 part;
layout(location = 3) in vec4 tint; // premultiplied

uniform vec2 origin, targetSize;
uniform vec2 bitmapSize;

out vec2 at; // from 0 to 1 across the copy
flat out vec3 widthsAndLevel;
flat out vec4 spritePart;
flat out vec4 spriteTint;

void main() {
    const float reach = 0.75; // from a pixel's centre to past its corner
    vec2 lengths = vec2(length(sides.xy), length(sides.zw));
    vec2 widths = max(abs(sides.x * sides.w - sides.y * sides.z) / lengths.yx, 1e-4);
    at = mix(-reach / widths, 1.0 + reach / widths, vec2(gl_VertexID & 1, gl_VertexID >> 1));
    vec2 pixel = corner - origin + at.x * sides.xy + at.y * sides.zw;
    gl_Position = vec4(2.0 * pixel / targetSize - 1.0, 0, 1);

    vec2 texelsPerPixel = bitmapSize * (part.zw - part.xy) / lengths;
    widthsAndLevel = vec3(widths, log2(max(texelsPerPixel.x, texelsPerPixel.y)));
    spritePart = part;
    spriteTint = tint;
}

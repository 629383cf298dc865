// Colours a mosaic's pixels. One near its patch's rim looks across it, to learn which line runs there.
//
// The program defines: PLAIN to go by the pixel's centre alone; COVER for only the share that tiles cover; DRAFT to look only once.

#include "table.glsl"
#include "claim.glsl"

uniform sampler2D claims;
uniform sampler2D nodes;        // each has two texels
uniform ivec2 shift;            // from gl_FragCoord to the claims
uniform vec4 background;        // premultiplied
uniform vec4 edgeColour;

out vec4 colour;

vec4 inkOf(uint node) {
    return node == 0u ? background : texelFetch(nodes, placeInTable(2u * node), 0);
}

// Its parent in 19 bits, and then the line between its children in 64ths of a pixel.
uint linksOf(uint node) {
    uvec4 bytes = uvec4(255.0 * texelFetch(nodes, placeInTable(2u * node + 1u), 0) + 0.5);
    return bytes.r | bytes.g << 8 | bytes.b << 16 | bytes.a << 24;
}

uint parentOf(uint node) {
    return linksOf(node) & 0x7FFFFu;
}

// That of their lowest common ancestor. A parent comes before its children, so the later of the two cannot be it.
float lineBetween(uint first, uint second) {
    while (first != second) {
        uint parent = parentOf(max(first, second));
        first = min(first, second);
        second = parent;
    }
    return float(linksOf(first) >> 19) / 64.0;
}

uint nodeAt(ivec2 pixel, vec2 away) {
    return nodeOf(texelFetch(claims, pixel + ivec2(round(away)), 0));
}

// The colour of a pixel that is near its patch's rim.
vec4 nearRim(ivec2 pixel, vec4 claim, uint own) {
    float depth = depthOf(claim);
    vec2 outwards = outwardsOf(claim);
    uint other = nodeAt(pixel, outwards * (depth + 2.0 * overlap));
    uint parent = parentOf(own);
    float line = other == 0u ? 0.0 : lineBetween(parent, other);
#ifndef DRAFT
    // A rim that winds may lead back into its own tile, or to a nearer relative than the one beside it.
    for (int side = -1; side <= 1; ++side) {
        vec2 way = normalize(outwards + float(side) * vec2(-outwards.y, outwards.x));
        uint further = nodeAt(pixel, way * (depth + 3.0 * overlap));
        line = max(line, further == 0u || other == 0u ? 0.0 : lineBetween(parent, further));
        if ((further != 0u || depth < 0.0) && inkOf(other) == colour)
            other = further;
    }
#endif
    float share = clamp(depth + 0.5, 0.0, 1.0);
    float covered = clamp(0.5 * line + 0.5 - abs(depth), 0.0, min(line, 1.0));
#ifdef PLAIN
    share = round(share);
    covered = float(line > 0.0 && abs(depth) < max(0.5 * line, 0.75));
#endif
#ifdef COVER
    covered = 0.0;
#endif
    return mix(mix(inkOf(other), colour, share), edgeColour, covered);
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy) + shift;
    vec4 claim = texelFetch(claims, pixel, 0);
    uint own = nodeOf(claim);
    colour = inkOf(own);
    if (own != 0u && claim.a < 1.0)
        colour = nearRim(pixel, claim, own);
}

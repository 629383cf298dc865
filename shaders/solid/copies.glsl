// Follows the ray down through the copies of one piece, by a CopyTree.
//
// The program defines: MOST_NESTED; MOTIF if the tree has one.
//
// The tree's texels:
//   0         the motif: its first texel, and how many planes and edges it has
//   1 + 2k    state k: its first node, and the texels in its tree; then half the size of its bound
//   a motif   the centre and half the size of its box, its planes, and the two ends of each edge
//   a copy    the three rows of its map, and its state
//   a node    its centre, and the next node that is not within it; half its size, and its copy or 0
// A state's tree is there eight times, each in the order that suits the rays from one octant. So a walk through it
// goes from near to far with no stack.

uniform highp usampler2D tree;
uniform float motifRadius, rodRadius;

// No more nodes are tried for one sample, so that no figure can keep a GPU busy until its driver resets it. A ray that
// runs out stops at the box that it has reached.
int stepsLeft = 8000;

// The ray, as one piece sees it. Nothing here divides by the map's determinant, which is 0 for a fern's stem.
struct Frame {
    mat4x3 map;       // from the tree's coordinates to sheared ones
    vec3 lengths;     // of its columns
    float footprint;  // half the ray's width
    // The ray crosses the plane on which coordinate i is p at z = p * slope[i] + offset[i]. Its edges do so up to
    // margin[i] before and after that.
    vec3 slope, offset, margin;
    float smallestEdges; // a box is drawn as it is once its three edges add up to this many samples
    uint octant;
};

Frame frameOf(mat4x3 toCamera) {
    Frame frame;
    vec3 tilt = vec3(aim * convergence, 0);
    frame.map = toCamera + outerProduct(tilt, vec4(toCamera[0].z, toCamera[1].z, toCamera[2].z, toCamera[3].z));
    frame.map[3].xy -= aim;
    mat3 linear = mat3(frame.map);
    frame.lengths = vec3(length(linear[0]), length(linear[1]), length(linear[2]));
    frame.footprint = 0.5 * sampleWidthAt(toCamera[3].z) + rodRadius;

    float size = max(1e-9, dot(frame.lengths, vec3(1)));
    linear /= size;
    mat3 normals = transpose(mat3(cross(linear[1], linear[2]), cross(linear[2], linear[0]), cross(linear[0], linear[1])));
    float volume = size * determinant(linear);
    // With 6, a solid is as bright as the processor's voxels make it. A squashed box is drawn as its upright bound, so it
    // must be smaller, or a slanted stem would be thick.
    frame.smallestEdges = abs(volume) > 1e-5 * size ? 6.0 : 1.5;
    vec3 perDepth = 1.0 / mix(normals[2], vec3(1e-12), lessThan(abs(normals[2]), vec3(1e-12)));
    float rounding = 1e-6 * (size + frame.footprint); // of the normals, which in a piece squashed to a line is all there is
    frame.slope = volume * perDepth;
    frame.offset = frame.map[3].z + (normals * vec3(frame.map[3].xy, 0)) * perDepth;
    frame.margin = ((abs(normals[0]) + abs(normals[1])) * frame.footprint + rounding) * abs(perDepth);
    uvec3 isUpperNearer = uvec3(greaterThan(frame.slope, vec3(0)));
    frame.octant = isUpperNearer.x | isUpperNearer.y << 1 | isUpperNearer.z << 2;
    return frame;
}

// The part of the open stretch that is within all of these distances of their middles.
vec2 stretchWithin(vec4 middles, vec4 reaches) {
    vec4 backs = middles - reaches;
    vec4 fronts = middles + reaches;
    return vec2(max(max(max(backs.x, backs.y), max(backs.z, backs.w)), found),
                min(min(min(fronts.x, fronts.y), min(fronts.z, fronts.w)), cuts.y));
}

// Goes on through a tree until the ray meets a copy that must be entered, and returns that node; or else `end`.
uint nextCopy(Frame frame, uint node, uint end, bool mayEnter) {
    mat3 spans = mat3(abs(frame.map[0]), abs(frame.map[1]), abs(frame.map[2]));
    while (node < end && stepsLeft > 0) {
        --stepsLeft;
        uvec4 first = texelOf(tree, node);
        uvec4 second = texelOf(tree, node + 1u);
        vec3 centre = uintBitsToFloat(first.xyz);
        vec3 arms = uintBitsToFloat(second.xyz);
        // The box's own faces are the tighter test, but only its upright bound holds for a squashed piece.
        vec3 seen = frame.map * vec4(centre, 1);
        vec3 reach = spans * arms;
        vec4 middles = vec4(centre * frame.slope + frame.offset, seen.z);
        vec4 reaches = vec4(arms * abs(frame.slope), reach.z);
        vec4 margins = vec4(frame.margin, frame.footprint);
        vec2 stretch = stretchWithin(middles, reaches + margins);
        bool isMet = stretch.y > stretch.x && all(lessThanEqual(abs(seen.xy), reach.xy + frame.footprint));
        bool isLeaf = second.w != 0u;
#ifndef MOTIF
        if (isMet && (dot(arms, frame.lengths) <= frame.smallestEdges * frame.footprint || (isLeaf && !mayEnter))) {
            // The ray is thin here, and the box is at least a sample thick.
            if (all(lessThanEqual(abs(seen.xy), max(reach.xy, frame.footprint))))
                meet(stretchWithin(middles, max(reaches, margins)));
            isMet = false;
        }
#endif
        if (stepsLeft == 0)
            meet(vec2(found, min(seen.z, cuts.y)));
        if (isMet && isLeaf)
            return node;
        node = isMet ? node + 2u : first.w;
    }
    return end;
}

#ifdef MOTIF
// As addMotif draws it.
void meetMotif(Frame frame, mat3 unsheared) {
    const float flattest = 1e-6, axisRadius = 0.5;
    uvec4 motif = texelOf(tree, 0u);
    uint firstPlane = motif.x + 2u;
    uint firstEdge = firstPlane + motif.y;
    float size2 = dot(unsheared[0], unsheared[0]) + dot(unsheared[1], unsheared[1]) + dot(unsheared[2], unsheared[2]);
    if (motif.z > 0u) {
        for (uint end = firstEdge; end < firstEdge + 2u * motif.z; end += 2u)
            meetRod(frame.map * vec4(numbersOf(tree, end).xyz, 1), frame.map * vec4(numbersOf(tree, end + 1u).xyz, 1),
                    rodRadius);
    } else if (abs(determinant(unsheared)) > flattest * pow(size2 / 3.0, 1.5)) {
        // The ray in the tree's coordinates, with z from the piece's own origin.
        mat3 back = inverse(mat3(frame.map));
        vec4 start = vec4(back * vec3(-frame.map[3].xy, 0), 1);
        vec2 stretch = vec2(-1e30, 1e30);
        for (uint i = firstPlane; i < firstEdge; ++i) {
            vec4 plane = numbersOf(tree, i);
            stretch = clipped(stretch, dot(plane.xyz, back[2]), dot(plane, start));
        }
        stretch += frame.map[3].z;
        meet(vec2(max(stretch.x, found), min(stretch.y, cuts.y)));
    } else {
        vec3 centre = frame.map * vec4(numbersOf(tree, motif.x).xyz, 1);
        vec3 arms = numbersOf(tree, motif.x + 1u).xyz;
        for (int axis = 0; axis < 3; ++axis)
            meetRod(centre - arms[axis] * frame.map[axis], centre + arms[axis] * frame.map[axis], axisRadius);
    }
}

// As Parallelepiped has it.
float radiusOf(mat3 linear, uint state) {
    vec3 arms = numbersOf(tree, 2u + 2u * state).xyz;
    return length(arms * vec3(length(linear[0]), length(linear[1]), length(linear[2])));
}
#endif

mat4x3 mapAt(highp usampler2D table, uint first) {
    return transpose(mat3x4(numbersOf(table, first), numbersOf(table, first + 1u), numbersOf(table, first + 2u)));
}

void meetPiece(mat4x3 pieceToCamera, uint pieceState, int levels) {
    // The leaf that was entered in each tree. Their maps are composed afresh at each change, since a stack of
    // matrices would not fit in registers.
    uint path[MOST_NESTED];
    int level = 0;
    uint resumed = 0u; // the node to go on from, or 0 in a tree that has just been entered
    while (level >= 0 && stepsLeft > 0) {
        mat4x3 toCamera = pieceToCamera;
        uint state = pieceState;
        for (int i = 0; i < level; ++i) {
            uint copy = texelOf(tree, path[i] + 1u).w;
            toCamera = toCamera * mat4(mapAt(tree, copy));
            state = texelOf(tree, copy + 3u).x;
        }
        Frame frame = frameOf(toCamera);
        uvec4 nodes = texelOf(tree, 1u + 2u * state);
        uint root = nodes.x + frame.octant * nodes.y;
        uint end = root + nodes.y;
        uint node = resumed == 0u ? root : resumed;
#ifdef MOTIF
        if (level == levels || radiusOf(mat3(toCamera), state) <= motifRadius) {
            meetMotif(frame, mat3(toCamera));
            node = end;
        }
#endif
        node = nextCopy(frame, node, end, level < levels);
        if (node < end) {
            path[level] = node;
            resumed = 0u;
            ++level;
        } else {
            --level;
            resumed = path[max(level, 0)] + 2u;
        }
    }
}

// Turns a block of four pixels by two into the bytes of NV12: BT.709, in the limited range. That is linear
// in a premultiplied colour, so a layer can be blended in after it.

vec4 colourAt(ivec2 pixel); // premultiplied; the shader that includes this has it

uniform vec2 shownSize; // the viewport's, in the picture's pixels

in vec2 inViewport; // the middle of the block
layout(location = 0) out vec4 upperLumas;
layout(location = 1) out vec4 lowerLumas;
layout(location = 2) out vec4 chromas; // the left square's blue and red, and then the right one's

// Each is the weights of red, green, blue and alpha.
#ifdef OPACITY
const vec4 toLuma = vec4(0, 0, 0, 1);
const vec4 toBlue = toLuma;
const vec4 toRed = toLuma;
#else
const vec3 luminance = vec3(0.2126, 0.7152, 0.0722);
const vec4 toLuma = vec4(219.0 * luminance, 16) / 255.0;
const vec4 toBlue = vec4(112.0 * (vec3(0, 0, 1) - luminance) / (1.0 - luminance.b), 128) / 255.0;
const vec4 toRed = vec4(112.0 * (vec3(1, 0, 0) - luminance) / (1.0 - luminance.r), 128) / 255.0;
#endif

// One row of the block, with its pixels as the matrix's columns, from the left.
mat4 rowAt(ivec2 left) {
    return mat4(colourAt(left), colourAt(left + ivec2(1, 0)), colourAt(left + ivec2(2, 0)), colourAt(left + ivec2(3, 0)));
}

vec2 chromaOf(vec4 colour) {
    return vec2(dot(toBlue, colour), dot(toRed, colour));
}

ivec2 blockCorner() { return ivec2(inViewport * shownSize - vec2(1.5, 0.5)); }

void encode(mat4 upper, mat4 lower) {
    upperLumas = toLuma * upper;
    lowerLumas = toLuma * lower;
    mat4 both = upper + lower;
    chromas = 0.25 * vec4(chromaOf(both[0] + both[1]), chromaOf(both[2] + both[3]));
}

void encodeBlock() { encode(rowAt(blockCorner() + ivec2(0, 1)), rowAt(blockCorner())); }

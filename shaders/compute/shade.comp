layout(binding = 0) writeonly uniform image2D target;

#include "shade.glsl"
#include "texel_pass.glsl"

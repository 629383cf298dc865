layout(binding = 0) writeonly uniform uimage2D target;

#include "cast.glsl"
#include "texel_pass.glsl"

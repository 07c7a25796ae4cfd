// The least that any tessellation shaders can do: the three stages of a flat patch between its CORNERS.
#version 460

layout(push_constant) uniform Draw {
    mat4 clip_from_object;
    float base_level, level; // the first is that of a triangle's side 0
};

#if defined(IS_vert)
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 0) out mat2x3 corner;

void main() {
    corner = mat2x3(position, normal);
}
#elif defined(IS_tesc)
layout(vertices = CORNERS) out;
layout(location = 0) in mat2x3 given[];
layout(location = 0) out mat2x3 corners[];

void main() {
    corners[gl_InvocationID] = given[gl_InvocationID];
    gl_TessLevelOuter = float[](level, base_level, level, level);
    gl_TessLevelInner = float[](level, level);
}
#else
#if CORNERS == 4
layout(quads, cw) in;
#else
layout(triangles, cw) in;
#endif
layout(location = 0) in mat2x3 corners[];
layout(location = 1) out vec3 surface_normal;

void main() {
    const float u = gl_TessCoord.x, v = gl_TessCoord.y;
#if CORNERS == 4
    const mat2x3 at = (1 - v) * ((1 - u) * corners[0] + u * corners[1]) + v * ((1 - u) * corners[3] + u * corners[2]);
#else
    const mat2x3 at = gl_TessCoord.z * corners[0] + u * corners[1] + v * corners[2];
#endif
    gl_Position = clip_from_object * vec4(at[0], 1);
    surface_normal = at[1];
}
#endif

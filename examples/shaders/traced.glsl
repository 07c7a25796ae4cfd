#extension GL_EXT_buffer_reference : require

// A position and a normal.
layout(buffer_reference, std430, buffer_reference_align = 4) readonly buffer Vertices {
    float at[][6];
};

layout(push_constant) uniform Constants {
    mat4 clip_from_world;
    vec4 color;
    Vertices vertices;
    uvec2 structure;
};

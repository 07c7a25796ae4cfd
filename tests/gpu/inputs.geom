// Captures what burnish/material.glsl offers, in the layout of `record` in inputs.c.
#version 460
#extension GL_EXT_buffer_reference : require

layout(triangles) in;
layout(triangle_strip, max_vertices = 3) out;

layout(location = 0) in vec3 positions[];
layout(location = 1) in vec3 normals[];
layout(location = 2) in vec4 coordinates[];
layout(location = 3) in vec4 tangents[];
layout(location = 4) flat in uvec4 patches[];
layout(location = 5) in vec3 previous[];
layout(location = 6) in vec2 places[];
layout(location = 7) flat in uvec2 corners[];
layout(location = 8) flat in uint instances[];
layout(location = 1) out vec3 normal;

#include "burnish/face.glsl"

struct Record {
    float clip[4], position[3], previous[3], at[2], weights[2];
    uint number, first_corner, sides, instance;
};

layout(buffer_reference, std430, buffer_reference_align = 4) buffer Results {
    uint count;
    Record records[];
};

layout(push_constant) uniform Capture {
    layout(offset = 112) Results results;
    uint capacity;
};

void main() {
    normal = vec3(0);
    uint place = atomicAdd(results.count, 1);
    vec4 c = gl_in[0].gl_Position;
    vec3 p = positions[0], q = previous[0];
    uint sides = max(corners[0].y, 3);
    if (place < capacity)
        results.records[place] = Record(
            float[](c.x, c.y, c.z, c.w), float[](p.x, p.y, p.z), float[](q.x, q.y, q.z),
            float[](coordinates[0].z, coordinates[0].w),
            float[](burnish_face_weight(places[0], sides, 0), burnish_face_weight(places[0], sides, 2)),
            patches[0].y, corners[0].x, corners[0].y, instances[0]);
}

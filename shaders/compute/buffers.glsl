// A scene's buffers, and a dispatch's arguments. Only this file knows how they are reached.
#ifndef BINDINGS
#extension GL_EXT_buffer_reference : require
#extension GL_EXT_buffer_reference_uvec2 : require
#endif
#extension GL_EXT_control_flow_attributes : require
#include "words.h"

#define uint32 uint

struct View {
    mat4 clip_from_world;
    vec2 viewport;
    uint depth_clamped, unused;
};

struct Point {
    vec3 xyz;
    float w;
};

#ifdef BINDINGS // for every other API, in the order of burnish_buffer
layout(binding = 0, std140) uniform Frame {
    FRAME_FIELDS
    View views[MOST_VIEWS];
} frame;
layout(binding = 1, std430) readonly buffer Tables { uint tables[]; };
layout(binding = 2, std430) readonly buffer Positions { uint positions[]; };
layout(binding = 3, std430) readonly buffer Instances { uint instances[]; };
layout(binding = 4, std430) buffer Points { Point points[]; };
layout(binding = 5, std430) buffer Work { uint work[]; };
layout(binding = 6, std430) buffer Vertices { uint vertices[]; };
layout(binding = 7, std430) buffer Indices { uint index_words[]; };
layout(binding = 8, std430) buffer Draws { uint draws[]; };
layout(binding = 9, std140) uniform Dispatch {
    uvec4 arguments;
    uint FEATURES;
};
#else
#define BUFFER(alignment) layout(buffer_reference, std430, buffer_reference_align = alignment)
BUFFER(16) restrict readonly buffer Frame {
    FRAME_FIELDS
    View views[MOST_VIEWS];
};
BUFFER(4) restrict readonly buffer Constants {
    uint at[];
};
BUFFER(4) restrict buffer Words {
    uint at[];
};
BUFFER(16) restrict buffer Points {
    Point at[];
};

// In the order of burnish_buffer.
layout(push_constant) uniform Dispatch {
    uvec4 arguments;
    uvec2 frame_at, tables_at, positions_at, instances_at, points_at, work_at, vertices_at, indices_at, draws_at;
};

#define frame Frame(frame_at)
#define tables Constants(tables_at).at
#define positions Constants(positions_at).at
#define instances Constants(instances_at).at
#define points Points(points_at).at
#define work Words(work_at).at
#define vertices Words(vertices_at).at
#define index_words Words(indices_at).at
#define draws Words(draws_at).at

layout(constant_id = 0) const uint FEATURES = 0;
#endif

bool has(uint features) {
    return (FEATURES & features) != 0;
}

float table_float(uint word) {
    return uintBitsToFloat(tables[word]);
}

vec2 table_pair(uint word) {
    return uintBitsToFloat(uvec2(tables[word], tables[word + 1]));
}

float work_float(uint word) {
    return uintBitsToFloat(work[word]);
}

// Dispatches are folded into rows of MOST_GROUPS. Until the size of the workgroup is declared, GLSL
// takes it to be 1, and THREAD is wrong.
#define GROUP (gl_WorkGroupID.x + MOST_GROUPS * gl_WorkGroupID.y)
#define THREAD (GROUP * gl_WorkGroupSize.x + gl_LocalInvocationIndex)

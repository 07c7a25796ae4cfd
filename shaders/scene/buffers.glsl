// A scene's buffers, and a dispatch's arguments. Only this file knows how they are reached.
//
// The includer may define BINDINGS, for APIs other than Vulkan, or DRAWING, for the stages of a pass.
// A kernel must read only what earlier dispatches wrote, unless it uses `work` itself.
#ifndef BINDINGS
#extension GL_EXT_buffer_reference : require
#extension GL_EXT_buffer_reference_uvec2 : require
#extension GL_EXT_samplerless_texture_functions : require
#endif
#extension GL_EXT_control_flow_attributes : require
#include "scene/words.h"

#define uint32 uint

struct View {
    mat4 clip_from_world;
    vec2 viewport;
    float near_depth; // Nothing that it shows has a smaller w.
    uint flags;
};

#ifdef BINDINGS // in the order of burnish_buffer
layout(binding = 0, std140) uniform Frame {
    FRAME_FIELDS
    View views[MOST_VIEWS];
} frame;
layout(binding = 1, std430) readonly buffer Tables { uint tables[]; };
layout(binding = 2, std430) readonly buffer Positions { uint position_buffer[]; };
layout(binding = 3, std430) readonly buffer Instances { uvec4 instances[]; };
layout(binding = 4, std430) buffer Points { uvec4 point_buffer[]; };
layout(binding = 5, std430) buffer Work { uint work[]; };
layout(binding = 6, std430) buffer Vertices { uint vertex_buffer[]; };
layout(binding = 7, std430) buffer Indices { uint index_buffer[]; };
layout(binding = 8, std430) buffer Draws { uint draw_buffer[]; };
layout(binding = 9, std140) uniform Dispatch {
    uvec4 arguments;
    uint FEATURES;
};

#define FIXED_LEVEL (frame.level > 0)

uint table_word(uint word) { return tables[word]; }
uvec4 table_quad(uint word) { return uvec4(tables[word], tables[word + 1], tables[word + 2], tables[word + 3]); }
uint work_word(uint word) { return work[word]; }
uvec4 work_quad(uint word) { return uvec4(work[word], work[word + 1], work[word + 2], work[word + 3]); }
uvec4 point_bits(uint point) { return point_buffer[point]; }
uvec4 instance_quad(uint quad) { return instances[quad]; }

void put_work_quad(uint word, uvec4 quad) {
    work[word] = quad.x, work[word + 1] = quad.y, work[word + 2] = quad.z, work[word + 3] = quad.w;
}

#else
layout(constant_id = CONSTANT_FEATURES) const uint FEATURES = 0;
layout(constant_id = CONSTANT_FIXED_LEVEL) const bool FIXED_LEVEL = false;

// These are in the order of burnish_buffer.
#define ADDRESSES uvec2 frame_at, tables_at, positions_at, instances_at, points_at, work_at, vertices_at, indices_at, draws_at;
#define BUFFER(alignment) layout(buffer_reference, std430, buffer_reference_align = alignment) restrict

#ifdef DRAWING
#define WRITABLE readonly
layout(binding = BINDING_FRAME, std140) uniform Frame {
    FRAME_FIELDS
    View views[MOST_VIEWS];
    ADDRESSES
} frame;
#define ADDRESS(name) frame.name
#else
#define WRITABLE
BUFFER(16) readonly buffer Frame {
    FRAME_FIELDS
    View views[MOST_VIEWS];
};
layout(push_constant) uniform Dispatch {
    uvec4 arguments;
    ADDRESSES
};
#define ADDRESS(name) name
#define frame Frame(frame_at)
#endif

BUFFER(4) readonly buffer ConstantWords { uint at[]; };
BUFFER(16) readonly buffer ConstantQuads { uvec4 at[]; };
BUFFER(4) readonly buffer HostsQuads { uvec4 at[]; };
BUFFER(4) WRITABLE buffer Words { uint at[]; };
BUFFER(16) WRITABLE buffer Quads { uvec4 at[]; };

#define position_buffer ConstantWords(ADDRESS(positions_at)).at
#define point_buffer Quads(ADDRESS(points_at)).at
#define work Words(ADDRESS(work_at)).at
#define vertex_buffer Words(ADDRESS(vertices_at)).at
#define index_buffer Words(ADDRESS(indices_at)).at
#define draw_buffer Words(ADDRESS(draws_at)).at

// Older lavapipes follow an address one lane at a time, but fetch texels for all lanes at once. So a reader
// names both ways, and src/vulkan/spirv_edits.c leaves one call of the two. A branch at every read, even on a
// constant, would keep SwiftShader's compiler busy for good.
#define READER(type, name, which, block, address, words_each)                                                \
    layout(binding = which) uniform utextureBuffer name##_texels;                                            \
    type through_texels_##name(uint index) { return type(texelFetch(name##_texels, int(index / words_each))); } \
    type through_address_##name(uint index) { return block(ADDRESS(address)).at[index / words_each]; }       \
    type name(uint index) { through_texels_##name(index); return through_address_##name(index); }

READER(uint, table_word, BINDING_TABLE_WORDS, ConstantWords, tables_at, 1)
READER(uvec4, table_quad, BINDING_TABLE_QUADS, ConstantQuads, tables_at, QUAD_WORDS)
READER(uint, work_word, BINDING_WORK_WORDS, Words, work_at, 1)
READER(uvec4, work_quad, BINDING_WORK_QUADS, Quads, work_at, QUAD_WORDS)
READER(uvec4, point_bits, BINDING_POINTS, Quads, points_at, 1)
READER(uvec4, instance_quad, BINDING_INSTANCES, HostsQuads, instances_at, 1)

#ifndef DRAWING
void put_work_quad(uint word, uvec4 quad) {
    Quads(work_at).at[word / QUAD_WORDS] = quad;
}
#endif
#endif

bool has(uint features) {
    return (FEATURES & features) != 0;
}

float table_float(uint word) {
    return uintBitsToFloat(table_word(word));
}

vec2 table_pair(uint word) {
    return vec2(table_float(word), table_float(word + 1));
}

vec4 point_at(uint point) {
    return uintBitsToFloat(point_bits(point));
}

#ifndef DRAWING
void put_point(uint point, vec4 value) {
    point_buffer[point] = floatBitsToUint(value);
}
#endif

// Dispatches are folded into rows of MOST_GROUPS. Until the size of the workgroup is declared, GLSL
// takes it to be 1, and THREAD is wrong.
#define GROUP (gl_WorkGroupID.x + MOST_GROUPS * gl_WorkGroupID.y)
#define THREAD (GROUP * gl_WorkGroupSize.x + gl_LocalInvocationIndex)

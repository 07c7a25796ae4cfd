// What both tessellation stages know of a draw.
#include "memory.glsl"

layout(constant_id = CONSTANT_INSTANCED) const bool INSTANCED = false;
layout(constant_id = CONSTANT_VIEWS) const uint VIEWS = 0;

layout(push_constant) uniform Draw {
    DRAW_CONSTANTS
} push;

#include "source.glsl"

struct Instance {
    mat3x4 rows;
    uint copy;
};
layout(buffer_reference, std430, buffer_reference_align = 16) readonly buffer Instances {
    Instance at[];
};
layout(buffer_reference, std430, buffer_reference_align = 16) readonly buffer Views {
    mat4 at[];
};

// Returns whether there is anything to draw. If not, unit 0 still keeps every read in range.
bool find_points(uint instance) {
    point_units = push.source;
    if (!INSTANCED)
        return true;
    uint copy = Instances(push.instances).at[instance].copy, copies = push.source.y;
    uvec2 units = WordPairs(advanced(push.table, push.source.x, UNIT_BYTES)).at[min(copy, copies - 1)];
    point_units = copy < copies ? units : uvec2(0);
    return point_units.x != 0;
}

mat4 clip_from_world(uint view) {
    if (VIEWS > 0)
        return Views(push.matrix[0].xy).at[view];
    return mat4(uintBitsToFloat(push.matrix[0]), uintBitsToFloat(push.matrix[1]),
                uintBitsToFloat(push.matrix[2]), uintBitsToFloat(push.matrix[3]));
}

mat4 world_from_object(uint instance) {
    return transpose(mat4(Instances(push.instances).at[instance].rows));
}

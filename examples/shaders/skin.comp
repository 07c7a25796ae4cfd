// The host's own skinning: one invocation for each vertex of each copy.
#version 460
layout(local_size_x = 64) in;

struct Influence {
    uint joint;
    float weight;
};
layout(binding = 0) readonly buffer Bind { float bind_positions[]; };
layout(binding = 1) readonly buffer Ends { uint influence_ends[]; };
layout(binding = 2) readonly buffer Influences { Influence influences[]; };
layout(binding = 3) readonly buffer Joints { mat3x4 joint_rows[]; };
layout(binding = 4) writeonly buffer Posed { float posed[]; };
layout(push_constant) uniform Counts {
    uint vertex_count, joint_count;
};

void main() {
    uint v = gl_GlobalInvocationID.x, copy = gl_GlobalInvocationID.y;
    if (v >= vertex_count)
        return;
    vec4 rest = vec4(bind_positions[3 * v], bind_positions[3 * v + 1], bind_positions[3 * v + 2], 1);
    vec3 sum = vec3(0);
    for (uint i = v > 0 ? influence_ends[v - 1] : 0; i < influence_ends[v]; i++)
        sum += influences[i].weight * (rest * joint_rows[copy * joint_count + influences[i].joint]);
    for (uint k = 0; k < 3; k++)
        posed[3 * (copy * vertex_count + v) + k] = sum[k];
}

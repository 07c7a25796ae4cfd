// Gathers a patch's net from its record, one block an invocation. src/patch has the same.

// Only for passing results between invocations.
BURNISH_EACH(7, vec4, burnish_pieces);

// In a square net: the point at a corner, and the steps from it along that corner's side and
// across it. Rules are written once along these axes, and applied at all four corners.
ivec3 burnish_axes(int size, int corner) {
    ivec2 along = corner == 0 ? ivec2(1, 0)
                : corner == 1 ? ivec2(0, 1)
                : corner == 2 ? ivec2(-1, 0)
                              : ivec2(0, -1);
    int origin = (size - 1) * (int(corner == 1 || corner == 2) + size * int(corner >= 2));
    return ivec3(origin, along.x + size * along.y, size * along.x - along.y);
}

int burnish_index(ivec3 axes, int along, int across) {
    return axes.x + along * axes.y + across * axes.z;
}

vec3 burnish_indexed(uint word) {
    return burnish_posed(burnish_body(word) & BURNISH_INDEX_MASK).xyz;
}

#if BURNISH_HAS_NET
void burnish_gather_uvs() {
    uint first = burnish_word(burnish_record + BURNISH_RECORD_UVS);
    vec2 uvs[4];
    [[unroll]] for (int i = 0; i < 4; i++) {
#if BURNISH_IS(BURNISH_CUBICS)
        const int blocks = BURNISH_NET_SIZE / 2;
        int x = 2 * (burnish_invocation % blocks) + i % 2, y = 2 * (burnish_invocation / blocks) + i / 2;
        int index = 2 * blocks * y + x;
#else
        int index = min(4 * burnish_invocation + i, BURNISH_PIECE_POINTS - 1);
#endif
        uvs[i] = burnish_pair(first + 2 * index);
    }
    burnish_uv_blocks[burnish_invocation] = vec4[](vec4(uvs[0], uvs[1]), vec4(uvs[2], uvs[3]));
}
#endif

#if BURNISH_KIND == BURNISH_BICUBIC
// The Bezier points at a vertex of four quads. Each sum is symmetric, so all four patches get the
// same bits.
void burnish_ring_corner(uint group, inout vec3 q[4]) {
    vec3 ring[9] = {q[0], q[1], q[2], q[3], burnish_indexed(group + 4), burnish_indexed(group + 5),
                    burnish_indexed(group + 6), burnish_indexed(group + 7),
                    burnish_indexed(group + 8)};
    precise vec3 inner[4];
    [[unroll]] for (int j = 0; j < 4; j++)
        inner[j] = burnish_inner_point(ring[0], ring[1 + 2 * j], ring[2 + 2 * j], ring[1 + 2 * ((j + 1) % 4)]);
    q[0] = burnish_mid(burnish_mid(inner[0], inner[2]), burnish_mid(inner[1], inner[3]));
    q[1] = burnish_mid(inner[3], inner[0]);
    q[2] = burnish_mid(inner[0], inner[1]);
    q[3] = inner[0];
}

void burnish_gather_net() {
    int corner = burnish_invocation ^ (burnish_invocation >> 1);
    uint group = corner * BURNISH_BICUBIC_GROUP;
    vec3 q[4];
    [[unroll]] for (int i = 0; i < 4; i++)
        q[i] = burnish_indexed(group + i);
    if ((burnish_body(group) & BURNISH_RING) != 0)
        burnish_ring_corner(group, q);
    [[unroll]] for (int i = 0; i < 4; i++)
        burnish_blocks[burnish_invocation][burnish_index(burnish_axes(2, corner), i % 2, i / 2)] = q[i];
}

#elif BURNISH_KIND == BURNISH_SPLINE
#include "spline.glsl"

#elif BURNISH_HAS_NET
void burnish_gather_net() {
    [[unroll]] for (int i = 0; i < 4; i++)
        burnish_blocks[burnish_invocation][i] =
            burnish_indexed(min(4 * burnish_invocation + i, BURNISH_PIECE_POINTS - 1));
#if BURNISH_TRIANGLE
    burnish_extras[burnish_invocation] =
        vec4(burnish_indexed(BURNISH_PIECE_POINTS + 1 + burnish_invocation),
             burnish_body(BURNISH_PIECE_POINTS));
#endif
}

#endif

void burnish_begin_gather(uint record, bool uvs) {
    burnish_record = record;
#ifdef BURNISH_CONTROL_STAGE
    burnish_header = uvec4(record, burnish_word(record + BURNISH_RECORD_FACE), 0, 0);
#endif
#if BURNISH_HAS_NET
    if (burnish_gathers)
        burnish_gather_net();
    if (burnish_gathers && uvs)
        burnish_gather_uvs();
#endif
}

// `record` is the word of the table at which the patch's record starts.
#if BURNISH_KIND == BURNISH_SPLINE
#define BURNISH_GATHER(record, uvs)                                                                \
    burnish_begin_gather(record, uvs);                                                             \
    barrier();                                                                                     \
    burnish_finish_net(0);                                                                         \
    barrier();                                                                                     \
    burnish_finish_net(1);                                                                         \
    barrier();                                                                                     \
    burnish_finish_net(2)
#else
#define BURNISH_GATHER(record, uvs) burnish_begin_gather(record, uvs)
#endif

// With BURNISH_MOTION, this comes before BURNISH_GATHER.
#if defined(BURNISH_MOTION) && BURNISH_HAS_NET
#define BURNISH_GATHER_PREVIOUS(record)                                                            \
    burnish_looking_back = true;                                                                   \
    BURNISH_GATHER(record, false);                                                                 \
    burnish_looking_back = false;                                                                  \
    burnish_previous_blocks[gl_InvocationID] = burnish_blocks[gl_InvocationID];                    \
    burnish_previous_extras[gl_InvocationID] = burnish_extras[gl_InvocationID];                    \
    barrier()
#else
#define BURNISH_GATHER_PREVIOUS(record)
#endif

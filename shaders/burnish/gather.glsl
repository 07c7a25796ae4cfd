// The control stage's first job: to gather a patch's net from its record, one block an invocation.

// In a square net: the point at a corner, and the steps from it along that corner's side and
// across it. Rules are written once in this frame, and applied at all four corners.
ivec3 burnish_frame(int size, int corner) {
    ivec2 along = corner == 0 ? ivec2(1, 0)
                : corner == 1 ? ivec2(0, 1)
                : corner == 2 ? ivec2(-1, 0)
                              : ivec2(0, -1);
    int origin = (size - 1) * (int(corner == 1 || corner == 2) + size * int(corner >= 2));
    return ivec3(origin, along.x + size * along.y, size * along.x - along.y);
}

int burnish_index(ivec3 frame, int along, int across) {
    return frame.x + along * frame.y + across * frame.z;
}

vec3 burnish_indexed(uint word) {
    return burnish_point(burnish_body(word) & BURNISH_INDEX_MASK).xyz;
}

#if !BURNISH_SAMPLED
// The point must lie in this invocation's block.
void burnish_put(int index, vec3 point) {
    burnish_blocks[gl_InvocationID][burnish_place(index).y] = point;
}

void burnish_gather_uvs() {
    uint first = burnish_word(burnish_record + BURNISH_RECORD_UVS);
    [[unroll]] for (int i = 0; i < 4; i++) {
#if BURNISH_KIND <= BURNISH_SPLINE
        const int blocks = BURNISH_KIND == BURNISH_SPLINE ? 4 : 2;
        int x = 2 * (gl_InvocationID % blocks) + i % 2, y = 2 * (gl_InvocationID / blocks) + i / 2;
        int index = 2 * blocks * y + x;
#else
        int index = min(4 * gl_InvocationID + i, BURNISH_PIECE_POINTS - 1);
#endif
        burnish_uv_blocks[gl_InvocationID][i] = burnish_pair(first + 2 * index);
    }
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
        inner[j] = ((4 * ring[0] + ring[2 + 2 * j]) +
                    2 * (ring[1 + 2 * j] + ring[1 + 2 * ((j + 1) % 4)])) * (1.0 / 9);
    q[0] = burnish_mid(burnish_mid(inner[0], inner[2]), burnish_mid(inner[1], inner[3]));
    q[1] = burnish_mid(inner[3], inner[0]);
    q[2] = burnish_mid(inner[0], inner[1]);
    q[3] = inner[0];
}

void burnish_gather_net() {
    int corner = gl_InvocationID ^ (gl_InvocationID >> 1);
    uint group = corner * BURNISH_BICUBIC_GROUP;
    vec3 q[4];
    [[unroll]] for (int i = 0; i < 4; i++)
        q[i] = burnish_indexed(group + i);
    if ((burnish_body(group) & BURNISH_RING) != 0)
        burnish_ring_corner(group, q);
    [[unroll]] for (int i = 0; i < 4; i++)
        burnish_put(burnish_index(burnish_frame(4, corner), i % 2, i / 2), q[i]);
}

#elif BURNISH_KIND == BURNISH_SPLINE
#include "spline.glsl"

#elif !BURNISH_SAMPLED
void burnish_gather_net() {
    [[unroll]] for (int i = 0; i < 4; i++)
        burnish_blocks[gl_InvocationID][i] =
            burnish_indexed(min(4 * gl_InvocationID + i, BURNISH_PIECE_POINTS - 1));
#if BURNISH_TRIANGLE
    burnish_extras[gl_InvocationID] =
        vec4(burnish_indexed(BURNISH_PIECE_POINTS + 1 + gl_InvocationID),
             burnish_body(BURNISH_PIECE_POINTS));
#endif
}

#else
#if BURNISH_KIND == BURNISH_RIBBONS
void burnish_gather_ribbons(bool uvs) {
    int side = min(gl_InvocationID >> 2, BURNISH_SIDES - 1);
    uint block = side * BURNISH_RIBBON_POINTS + 4 * (gl_InvocationID & 3);
    uint first = burnish_body(BURNISH_SPATCH_FIRST) + block;
    uint first_uv = burnish_word(burnish_record + BURNISH_RECORD_UVS) + 2 * block;
    [[unroll]] for (int i = 0; i < 4; i++) {
        burnish_blocks[gl_InvocationID][i] = burnish_point(first + i).xyz;
        if (uvs)
            burnish_uv_blocks[gl_InvocationID][i] = burnish_pair(first_uv + 2 * i);
    }
}
#endif

// An S-patch has no small net to measure, so points of its surface stand in for one.
void burnish_sample_surface() {
    int i = min(gl_InvocationID, BURNISH_PIECE_POINTS - 1);
#if BURNISH_CORNERS == 4
    vec2 at = vec2(i & 3, i >> 2) / 3;
#else
    int row = int(i >= 5) + int(i >= 9) + int(i >= 12) + int(i >= 14);
    vec2 at = vec2(i - burnish_triangle_index(4, row, 0), row) * 0.25;
#endif
    burnish_jet unused;
    burnish_extras[gl_InvocationID].xyz = burnish_spatch(vec3(at, 1 - at.x - at.y), false, unused).p;
}
#endif

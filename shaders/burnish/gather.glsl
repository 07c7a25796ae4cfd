// Gathers a patch's net from its record, one block an invocation. src/patch has the same.

// Only for passing results between invocations.
BURNISH_EACH(7, vec4, burnish_pieces);

#include "corners.glsl"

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

#if BURNISH_KIND == BURNISH_BICUBIC || BURNISH_KIND == BURNISH_B_SPLINE
void burnish_gather_net() {
    int corner = burnish_invocation ^ (burnish_invocation >> 1);
    burnish_bezier_corner from = BURNISH_KIND == BURNISH_BICUBIC ? burnish_bicubic_corner(corner * BURNISH_BICUBIC_GROUP)
                                                                 : burnish_b_spline_corner(0, corner);
    vec3 q[4] = {from.corner, from.along, from.across, from.inner};
    [[unroll]] for (int i = 0; i < 4; i++)
        burnish_blocks[burnish_invocation][burnish_index(burnish_axes(2, corner), i % 2, i / 2)] = q[i];
}

#elif BURNISH_HAS_TILES
#include "tiles/gather.glsl"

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
#if BURNISH_SLOTS > BURNISH_INVOCATIONS
    [[dont_unroll]] for (burnish_slot = burnish_invocation; burnish_slot < BURNISH_SLOTS; burnish_slot += BURNISH_INVOCATIONS)
#endif
#if BURNISH_HAS_BLOCKS
    if (burnish_gathers) {
        burnish_gather_net();
        if (uvs)
            burnish_gather_uvs();
    }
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
#if defined(BURNISH_MOTION) && BURNISH_HAS_BLOCKS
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

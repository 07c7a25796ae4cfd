// What all stages share. Include control.glsl, evaluate.glsl, compute.glsl or lone.glsl instead of this;
// docs/shaders.md says what the including shader must define first.
//
// A patch's net is gathered by several invocations at once, and handed on in "blocks": as the
// control stage's outputs, or in a compute shader's shared memory.
//
// Whatever decides a position or a level is `precise`, so that every pipeline gets the same bits.
#include "kind.glsl"

#if BURNISH_HAS_TILES && !defined(BURNISH_COMPUTE_STAGE)
#define BURNISH_INVOCATIONS 32
#elif BURNISH_KIND == BURNISH_SPLINE || !BURNISH_HAS_NET
#define BURNISH_INVOCATIONS 16
#else
#define BURNISH_INVOCATIONS 4
#endif

// Each invocation fills one slot. Tiles have room for six levels between the tessellation stages, which
// is all that 64 segments need. A compute shader holds them all, and its invocations fill several.
#if BURNISH_HAS_TILES && defined(BURNISH_COMPUTE_STAGE)
#define BURNISH_SLOTS (4 * (BURNISH_MAX_TILE_LEVELS + 2))
#else
#define BURNISH_SLOTS BURNISH_INVOCATIONS
#endif
#define BURNISH_CORNER_SLOTS (BURNISH_SLOTS / 4)

#if defined(BURNISH_LONE_STAGE)
#define BURNISH_EACH(at, type, name) type name[BURNISH_INVOCATIONS]
#define burnish_gathers true
int burnish_invocation, burnish_slot;
uint burnish_record;
#elif defined(BURNISH_COMPUTE_STAGE)
#define BURNISH_EACH(at, type, name) shared type name[BURNISH_SLOTS]
#define burnish_invocation int(gl_LocalInvocationIndex % BURNISH_INVOCATIONS)
int burnish_slot;
#define burnish_gathers (gl_LocalInvocationIndex < BURNISH_INVOCATIONS)
uint burnish_record;
#elif defined(BURNISH_CONTROL_STAGE)
layout(vertices = BURNISH_INVOCATIONS) out;
#define BURNISH_EACH(at, type, name) layout(location = at) out type name[]
#define burnish_invocation gl_InvocationID
#define burnish_slot gl_InvocationID
#define burnish_gathers true
layout(location = 9) patch out uvec4 burnish_header;
uint burnish_record;
#else
#define BURNISH_EACH(at, type, name) layout(location = at) in type name[]
// Where the patch's record starts; its cage face; a byte for the segments of each side, or 0 to
// leave vertices where the tessellator puts them; and a byte for the grid's steps in u and in v.
layout(location = 9) patch in uvec4 burnish_header;
#define burnish_record burnish_header.x
#endif

// Each invocation hands on a block of four points of the net: 2 x 2 of a bicubic or a spline, and
// otherwise four in a row. For tiles it is a row of five.
#if BURNISH_HAS_TILES
#define burnish_block_point vec4
#else
#define burnish_block_point vec3
#endif
#if BURNISH_HAS_BLOCKS
BURNISH_EACH(0, burnish_block_point, burnish_blocks)[4];
BURNISH_EACH(4, vec4, burnish_uv_blocks)[2];
#endif
// And one more point: of a side's own curve, with its degree, or a sample of an S-patch.
BURNISH_EACH(6, vec4, burnish_extras);

// Vulkan promises 16 locations.
#if defined(BURNISH_MOTION) && BURNISH_HAS_BLOCKS
BURNISH_EACH(12, burnish_block_point, burnish_previous_blocks)[4];
BURNISH_EACH(10, vec4, burnish_previous_extras);
#endif

// Set this to evaluate the previous pose. It needs BURNISH_MOTION.
bool burnish_looking_back = false;

vec4 burnish_posed(uint index) {
#ifdef BURNISH_MOTION
    if (burnish_looking_back)
        return burnish_previous_point(index);
#endif
    return burnish_point(index);
}

#include "record.glsl"

#if BURNISH_HAS_BLOCKS
vec4 burnish_extra(int index) {
#if defined(BURNISH_MOTION) && !defined(BURNISH_CONTROL_STAGE)
    if (burnish_looking_back)
        return burnish_previous_extras[index];
#endif
    return burnish_extras[index];
}
#endif

#if BURNISH_HAS_NET
// The block that holds a point of the net, and its place there. lavapipe reads these arrays even
// for invocations that have skipped the branch, so an index into them must be in range for all.
ivec2 burnish_block_of(int index) {
    index &= 4 * BURNISH_INVOCATIONS - 1;
#if BURNISH_IS(BURNISH_CUBICS)
    const int size = BURNISH_NET_SIZE;
    int x = index & (size - 1), y = index >> findLSB(size);
    return ivec2((y >> 1) * (size / 2) + (x >> 1), (y & 1) * 2 + (x & 1));
#else
    return ivec2(index >> 2, index & 3);
#endif
}

#ifdef BURNISH_LONE_STAGE
vec3 burnish_in_block(int block, int place, bool uvs);
#else
vec3 burnish_in_block(int block, int place, bool uvs) {
#if defined(BURNISH_MOTION) && !defined(BURNISH_CONTROL_STAGE)
    if (burnish_looking_back && !uvs)
        return burnish_previous_blocks[block][place];
#endif
    vec4 pairs = burnish_uv_blocks[block][place >> 1];
    return uvs ? vec3((place & 1) == 0 ? pairs.xy : pairs.zw, 0) : burnish_blocks[block][place];
}
#endif

vec3 burnish_net(int index) {
    ivec2 at = burnish_block_of(index);
    return burnish_in_block(at.x, at.y, false);
}
#endif

#if BURNISH_KIND == BURNISH_SPLINE
// lavapipe copies all inputs for each vertex if an index into them varies. There it is faster to
// read every block and select; a GPU would only read four times as much.
#ifndef BURNISH_SELECT_PIECE
#define BURNISH_SELECT_PIECE false
#endif

vec3 burnish_select(int which, vec3 a, vec3 b, vec3 c) {
    return mix(mix(a, b, bvec3(which == 1)), c, bvec3(which == 2));
}

// One of a spline's 3 x 3 Bezier patches, from the 4 x 4 points that reach it.
void burnish_load_piece(out vec3 p[16], ivec2 piece, bool uvs) {
    [[unroll]] for (int i = 0; i < 16; i++) {
        int block = 4 * (i / 8) + i % 4 / 2, place = i / 4 % 2 * 2 + i % 2;
        if (BURNISH_SELECT_PIECE) {
            vec3 rows[3];
            [[unroll]] for (int y = 0; y < 3; y++)
                rows[y] = burnish_select(piece.x, burnish_in_block(block + 4 * y, place, uvs),
                                         burnish_in_block(block + 4 * y + 1, place, uvs),
                                         burnish_in_block(block + 4 * y + 2, place, uvs));
            p[i] = burnish_select(piece.y, rows[0], rows[1], rows[2]);
        } else {
            p[i] = burnish_in_block(block + 4 * piece.y + piece.x, place, uvs);
        }
    }
    [[unroll]] for (int i = 0; i < 16; i += 4)
        burnish_split_row(p[i], p[i + 1], p[i + 2], p[i + 3], piece.x);
    [[unroll]] for (int i = 0; i < 4; i++)
        burnish_split_row(p[i], p[i + 4], p[i + 8], p[i + 12], piece.y);
}
#endif

#if BURNISH_KIND == BURNISH_RIBBONS
#include "ribbons.glsl"
#elif BURNISH_KIND == BURNISH_FULL_NET
#include "full_net.glsl"
#elif BURNISH_KIND == BURNISH_REFINED
#include "isolation/tree.glsl"
#elif BURNISH_HAS_TILES
#include "tiles/evaluate.glsl"
#endif

// The curve from which positions on a side must come. Its degree is 0 where the net's own boundary
// will do, because the neighbour has the same points.
burnish_curve burnish_own_curve(int side) {
    burnish_curve c;
    [[unroll]] for (int i = 0; i <= BURNISH_CURVE_DEGREE; i++)
        c.p[i] = vec3(0);
    c.degree = 0;
#if BURNISH_KIND == BURNISH_SPLINE && (defined(BURNISH_CONTROL_STAGE) || defined(BURNISH_COMPUTE_STAGE))
    [[unroll]] for (int i = 0; i < 4; i++)
        c.p[i] = burnish_extra(4 * (side & 3) + i).xyz;
    c.degree = int(burnish_extra(4 * (side & 3)).w);
#elif BURNISH_KIND == BURNISH_SPLINE || BURNISH_TRIANGLE
    [[unroll]] for (int k = 0; k < (BURNISH_TRIANGLE ? 1 : 4); k++) {
        [[unroll]] for (int i = 0; i < 4; i++)
            c.p[i] = k == 0 || k == side ? burnish_extra(4 * k + i).xyz : c.p[i];
        c.degree = k == side ? int(burnish_extra(4 * k).w) : c.degree;
    }
#elif BURNISH_KIND == BURNISH_RIBBONS
    c = burnish_ribbon_curve(side);
#endif
    return c;
}

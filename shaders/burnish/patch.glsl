// What the control and evaluation stages share. Include control.glsl or evaluate.glsl instead of
// this; docs/shaders.md says what the including shader must define first.
#extension GL_EXT_control_flow_attributes : require
#include "burnish/layout.h"

#define BURNISH_SAMPLED (BURNISH_KIND >= BURNISH_RIBBONS)
#define BURNISH_TRIANGLE                                                                           \
    (BURNISH_KIND == BURNISH_CUBIC_TRIANGLE || BURNISH_KIND == BURNISH_QUARTIC_TRIANGLE)

// The degree of a polynomial piece. For an S-patch, the number of steps between its samples.
#if BURNISH_KIND == BURNISH_BIQUADRATIC
#define BURNISH_DEGREE 2
#elif BURNISH_KIND == BURNISH_QUARTIC_TRIANGLE || (BURNISH_SAMPLED && BURNISH_CORNERS == 3)
#define BURNISH_DEGREE 4
#else
#define BURNISH_DEGREE 3
#endif

#if BURNISH_CORNERS == 4
#define BURNISH_PIECE_POINTS ((BURNISH_DEGREE + 1) * (BURNISH_DEGREE + 1))
#else
#define BURNISH_PIECE_POINTS ((BURNISH_DEGREE + 1) * (BURNISH_DEGREE + 2) / 2)
#endif

#if BURNISH_KIND == BURNISH_SPLINE || BURNISH_SAMPLED
#define BURNISH_INVOCATIONS 16
#else
#define BURNISH_INVOCATIONS 4
#endif

#ifdef BURNISH_CONTROL_STAGE
#define BURNISH_LINK out
layout(vertices = BURNISH_INVOCATIONS) out;
uint burnish_record;
#else
#define BURNISH_LINK in
#define burnish_record burnish_header.x
#endif

// Each control invocation hands down a block of four points of the net: 2 x 2 of a bicubic or a
// spline, otherwise four in a row. Ribbons of over four sides and full nets stay in memory.
#if BURNISH_KIND != BURNISH_FULL_NET
layout(location = 0) BURNISH_LINK vec3 burnish_blocks[][4];
layout(location = 4) BURNISH_LINK vec2 burnish_uv_blocks[][4];
#endif
// And one more point: of a side's own curve, with its degree, or a sample of an S-patch.
layout(location = 8) BURNISH_LINK vec4 burnish_extras[];
// Where the record of the patch starts, and its cage face.
layout(location = 9) patch BURNISH_LINK uvec2 burnish_header;

#include "bezier.glsl"

uint burnish_body(uint word) {
    return burnish_word(burnish_record + BURNISH_RECORD_BODY + word);
}

vec2 burnish_pair(uint word) {
    return uintBitsToFloat(uvec2(burnish_word(word), burnish_word(word + 1)));
}

// The block that holds a point of the net, and its place there. lavapipe reads these arrays even
// for invocations that have skipped the branch, so an index into them must be in range for all.
ivec2 burnish_place(int index) {
    index &= 4 * BURNISH_INVOCATIONS - 1;
#if BURNISH_KIND <= BURNISH_SPLINE
    const int size = BURNISH_KIND == BURNISH_SPLINE ? 8 : 4;
    int x = index & (size - 1), y = index >> findLSB(size);
    return ivec2((y >> 1) * (size / 2) + (x >> 1), (y & 1) * 2 + (x & 1));
#else
    return ivec2(index >> 2, index & 3);
#endif
}

vec3 burnish_net(int index) {
#if BURNISH_SAMPLED
    return burnish_extras[index & 15].xyz;
#else
    ivec2 at = burnish_place(index);
    return burnish_blocks[at.x][at.y];
#endif
}

#if BURNISH_KIND == BURNISH_SPLINE
// One of a spline's 3 x 3 Bezier patches, from the 4 x 4 points that reach it.
void burnish_split_piece(inout vec3 p[16], ivec2 piece) {
    [[unroll]] for (int i = 0; i < 16; i += 4)
        burnish_split_row(p[i], p[i + 1], p[i + 2], p[i + 3], piece.x);
    [[unroll]] for (int i = 0; i < 4; i++)
        burnish_split_row(p[i], p[i + 4], p[i + 8], p[i + 12], piece.y);
}

// lavapipe copies all inputs for each vertex if an index into them varies. There it is faster to
// read every block and select; a GPU would only read four times as much.
#ifndef BURNISH_SELECT_PIECE
#define BURNISH_SELECT_PIECE false
#endif

vec3 burnish_in_block(int block, int place, bool uvs) {
    return uvs ? vec3(burnish_uv_blocks[block][place], 0) : burnish_blocks[block][place];
}

vec3 burnish_select(int which, vec3 a, vec3 b, vec3 c) {
    return mix(mix(a, b, bvec3(which == 1)), c, bvec3(which == 2));
}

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
    burnish_split_piece(p, piece);
}
#endif

// The curve from which positions on a side must come. Its degree is 0 where the net's own boundary
// will do, because the neighbour has the same points.
burnish_curve burnish_own_curve(int side) {
    burnish_curve c;
    [[unroll]] for (int i = 0; i <= BURNISH_CURVE_DEGREE; i++)
        c.p[i] = vec3(0);
    c.degree = 0;
#if BURNISH_KIND == BURNISH_SPLINE || BURNISH_TRIANGLE
    [[unroll]] for (int k = 0; k < (BURNISH_TRIANGLE ? 1 : 4); k++) {
        [[unroll]] for (int i = 0; i < 4; i++)
            c.p[i] = k == 0 || k == side ? burnish_extras[4 * k + i].xyz : c.p[i];
        c.degree = k == side ? int(burnish_extras[4 * k].w) : c.degree;
    }
#elif BURNISH_KIND == BURNISH_RIBBONS
    c.degree = int(burnish_body(BURNISH_SPATCH_DEGREES) >> 4 * side & 15);
    uint block = burnish_body(BURNISH_SPATCH_SIDE) + side;
    uint first =
        burnish_body(BURNISH_SPATCH_FIRST) + block * BURNISH_RIBBON_POINTS + BURNISH_RIBBON_CURVE;
    [[unroll]] for (int i = 0; i <= BURNISH_CURVE_DEGREE; i++)
        if (c.degree > 0 && i <= c.degree)
            c.p[i] = burnish_point(first + i).xyz;
#endif
    return c;
}

#if BURNISH_KIND == BURNISH_RIBBONS
#include "ribbons.glsl"
#elif BURNISH_KIND == BURNISH_FULL_NET
#include "full_net.glsl"
#endif

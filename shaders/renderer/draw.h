/* What the renderer tells its shaders. Both C and GLSL include this file. */
#ifndef BURNISH_SHADERS_DRAW_H
#define BURNISH_SHADERS_DRAW_H

/* Specialization constants. */
#define CONSTANT_SIDES 0
#define CONSTANT_RECORD_WORDS 1
#define CONSTANT_MAX_LEVEL 2
#define CONSTANT_ADAPTIVE 3
#define CONSTANT_CULL 4
#define CONSTANT_FACING                                                                            \
    5 /* of triangles that are dropped: 1 clockwise, -1 counter-clockwise, 0                       \
       */
#define CONSTANT_DEPTH_CLIPPED 6
#define CONSTANT_UVS 7
#define CONSTANT_DISPLACED 8
#define CONSTANT_ALL_OUTPUTS 9 /* or only the normal */
#define CONSTANT_SELECT_PIECE 10
#define CONSTANT_COUNT 11

/* Push constants, given the types for a matrix, two addresses, a pair and a word. `detail` is the
 * level or the error, and patch p's record starts at base_word + p * record words. */
#define DRAW_CONSTANTS(matrix, table_address, points_address, pair, word)                          \
    matrix clip_from_object;                                                                       \
    table_address table;                                                                           \
    points_address points;                                                                         \
    pair viewport;                                                                                 \
    float detail;                                                                                  \
    float displace_scale;                                                                          \
    word base_word;

#endif

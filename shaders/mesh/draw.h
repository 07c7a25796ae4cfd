/* What the renderer tells its shaders. Both C and GLSL include this file. */
#ifndef BURNISH_SHADERS_DRAW_H
#define BURNISH_SHADERS_DRAW_H

/* Specialization constants. FACING is that of the triangles that are dropped: 1 for clockwise, -1
 * for counter-clockwise, or 0. */
#define CONSTANT_SIDES 0
#define CONSTANT_RECORD_WORDS 1
#define CONSTANT_MAX_LEVEL 2
#define CONSTANT_ADAPTIVE 3
#define CONSTANT_CULL 4
#define CONSTANT_FACING 5
#define CONSTANT_DEPTH_CLIPPED 6
#define CONSTANT_UVS 7
#define CONSTANT_DISPLACED 8
#define CONSTANT_ALL_OUTPUTS 9 /* or only the normal */
#define CONSTANT_SELECT_PIECE 10
#define CONSTANT_INSTANCED 11
#define CONSTANT_VIEWS 12
#define CONSTANT_PLACES 13
#define CONSTANT_SPACED 14
#define CONSTANT_COUNT 15

/* Places in a mesh's buffer are counted from its table, in units of this many bytes. */
#define UNIT_BYTES 64
#define PLACE_BYTES 40
#define ROWS_PER_GROUP 64

/* In a mesh with spacing, a record's private word says where in the table the patch's spacing is.
 * After that comes the index of the first point of its bends. */
#define RECORD_SPACING 3
#define SPACING_WORDS (BURNISH_SPACING_WORDS + 1)
#define BENDS_POINTS (BURNISH_BENDS_WORDS / 4)

/* Push constants. Their types are `address`, `uint32` and so on, which C and GLSL each define.
 *
 * Patch p's record starts at base_word + p * record words, and `detail` is the level or the error.
 * With views, `matrix` starts with their address. One copy has the units of its points and previous
 * points in `source`. For instances, that has the unit of the slot table and its length. An
 * instance takes `run` of the draw's own instances. */
#define DRAW_CONSTANTS                                                                             \
    matrix_words matrix;                                                                           \
    address table, instances;                                                                      \
    float_pair viewport;                                                                           \
    word_pair source;                                                                              \
    float detail, displace_scale;                                                                  \
    uint32 base_word, run;

/* A workgroup's z counts from the first entry of `slots`. Strides are in bytes. */
#define TESSELLATE_CONSTANTS                                                                       \
    address table, slots, starts, sites, positions, normals, tangents;                             \
    uint32 vector_stride, tangent_stride, copy_vertices;                                           \
    uint32 base_word, first_patch, patch_count;                                                    \
    float displace_scale;

/* What the kernel does with each of `count` items. */
#define ROWS_READ_CAGE 0 /* `source` is the host's positions, and `first` the cage's point */
#define ROWS_SUM 1
#define ROWS_MITRE 2 /* `source` is the seams' UVs */

#define ROWS_CONSTANTS                                                                             \
    address points, rows, terms, source;                                                           \
    uint32 copy_units, source_stride, source_copy_stride;                                          \
    uint32 task, first, count;

#endif

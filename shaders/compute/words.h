/* How a scene lies in its buffers, for both C and GLSL. Unless a comment says otherwise, a number
 * is a word, and a place is a word's index.
 *
 * An "item" is one patch of one instance. Sides and corners are those of the patch's grid. */
#ifndef BURNISH_COMPUTE_WORDS_H
#define BURNISH_COMPUTE_WORDS_H

#include "burnish/layout.h"

#define GROUP_SIZE 64
#define DRIFT_GROUP_SIZE 32
#define NET_GROUP_SIZE 16
#define SCAN_GROUP_SIZE 128
#define MOST_GROUPS 65535 /* each way, so long dispatches are folded into x and y */
#define MOST_STEPS 256
#define NOTHING 0xffffffffu

/* What kernels are compiled for: the bits of burnish_attribute, and these. */
#define WITH_NORMALS 1
#define WITH_TANGENTS 2
#define WITH_UVS 4
#define WITH_MOTION 8
#define WITH_INSTANCE 16
#define WITH_PLACE 32
#define WITH_PATCH 64
#define WITH_COMPACT 256
#define WITH_HEIGHTS 512

/* ---- BURNISH_FRAME: these, and then the views ---- */

#define FRAME_FIELDS                                                                               \
    float error, outside_error;                                                                    \
    uint32 level, view_count;                                                                      \
    uint32 max_vertices, max_triangles;                                                            \
    uint32 moving, moved_from; /* the first points of the copies that move: now, and before */     \
    uint32 unculled, vertex_words;                                                                 \
    uint32 part_count, shape_count;                                                                \
    uint32 blocks, chunk_slots;         /* see MOST_BLOCKS */                                      \
    uint32 slots, ranges;               /* in the tables */                                        \
    uint32 items, firsts, sums, mitres; /* in the work */

#define MOST_VIEWS 8

/* ---- BURNISH_TABLES ---- */

/* They start with a float for each rung of the budget's ladder, by which all steps are multiplied.
 * Each of two rounds tries a few: see budget.glsl. */
#define RUNGS 256
#define COARSE_ROUND 0
#define FINE_ROUND 1
#define FINE_RUNGS 16
#define COARSE_RUNGS (RUNGS / FINE_RUNGS + 1)

#define MESH_TABLE 0   /* its surface's records */
#define MESH_ENTRIES 1 /* for each patch */
#define MESH_ROWS 2
#define MESH_TERMS 3
#define MESH_COPIES 4      /* 0 if it is still */
#define MESH_FIRST_POINT 5 /* if it moves, counted from the frame's */
#define MESH_COPY_POINTS 6 /* a copy's own, then its splines' nets, then its drifts */
#define MESH_FIRST_DRIFT 7
#define MESH_FIRST_INSTANCE 8
#define MESH_HAS_UVS 9
#define MESH_PATCHES_PER_EDGE 10
#define MESH_HEIGHTS 11  /* floats; 0 if it has none */
#define MESH_MAP_SIZE 12 /* width, height, and whether it is clamped */
#define MESH_DISPLACE_SCALE 15
#define MESH_FIRST_ITEM 16
#define MESH_PATCHES 17
#define MESH_WORDS 18

#define ENTRY_MESH 0
#define ENTRY_PATCH 1
#define ENTRY_RECORD 2 /* counted from the mesh's table */
#define ENTRY_KIND 3
#define ENTRY_SIDES 4
#define ENTRY_NET 5 /* a spline's first point, in its copy */
#define ENTRY_FLAGS 6
/* Each of these is 4 patch + k. The first two name who writes the vertices of a corner, and those
 * inside a side. The third is the next corner at the same position. */
#define ENTRY_CORNER_OWNERS 7
#define ENTRY_SIDE_OWNERS 11
#define ENTRY_NEXT_CORNERS 15
#define ENTRY_PLACE 19 /* a burnish_place */
#define ENTRY_SPACING 29
#define ENTRY_BENDS (ENTRY_SPACING + BURNISH_SPACING_WORDS) /* at rest, as are the next three */
#define ENTRY_NODES (ENTRY_BENDS + BURNISH_BENDS_WORDS)     /* u and v, in BURNISH_SIDE_UNITS */
#define ENTRY_CHORDS (ENTRY_NODES + 9)
#define CHORD_WORDS 5 /* four angles, and 1 over its length or else 0 */
#define ENTRY_DIAGONALS (ENTRY_CHORDS + 12 * CHORD_WORDS) /* two angles each */
#define ENTRY_WORDS (ENTRY_DIAGONALS + 16)

/* Flags. The first two kinds have a bit for each corner, and then for each side. */
#define OWNS 1
#define OWNS_ALL 255
#define LEADS 256 /* others have vertices at the same positions, and take these */
#define IS_TRIANGLE 0x10000
#define IS_MIRRORED 0x20000 /* only of an item */
#define FIRST_SIDE_BIT 4

/* A mesh lists its welds: one for each corner that leads, and several for each side, which share
 * out its vertices. Each is (LEADS_PER_PATCH patch + bit) WELD_THREADS + its first vertex. */
#define LEADS_PER_PATCH 8
#define WELD_THREADS 4

/* A dispatch's threads come in runs, one for each mesh, which has `count` for each of its copies or
 * instances. The dispatch's arguments are its first run, their number, and its threads. */
#define RUN_THREAD 0
#define RUN_MESH 1
#define RUN_FIRST 2 /* patch or row; or the place of a weld */
#define RUN_COUNT 3
#define RUN_WORDS 4

/* Each item has a slot among the vertices, which are sorted by the shape of their patch, and one
 * among the triangles, which are sorted by part. A slot holds its item, or NOTHING. The ranges are
 * the first slot of each shape, and the end; and then the same for the parts.
 *
 * Each kind of slot fills a whole number of blocks. A workgroup counts one block, and each of its
 * threads one chunk of that. Chunks grow only once there are so many blocks, which are enough to
 * fill a GPU. So no thread of the scan has more than 16. */
#define MOST_BLOCKS (16 * SCAN_GROUP_SIZE)

/* ---- BURNISH_POINTS, of four floats ---- */

#define SPLINE_POINTS 64

/* What a pose adds to a patch's bends at rest. The last two have a float for each of the four
 * tables: the part of a cell's stray that falls with the square of the step, and the part that
 * falls only with the step. */
#define DRIFT_HIGH 0 /* of its box; and how many times longer it is than at rest */
#define DRIFT_LOW 1  /* and how much further its normal turns */
#define DRIFT_BOW 2
#define DRIFT_KINK 3
#define DRIFT_POINTS 4

/* ---- BURNISH_INSTANCES ---- */

#define INSTANCE_COPY 12
#define INSTANCE_PREVIOUS 16
#define INSTANCE_WORDS 28

/* ---- BURNISH_WORK ---- */

/* It starts with the scene's vertices and triangles at each rung that each round tried. */
#define WORK_CAPPED (2 * (COARSE_RUNGS + FINE_RUNGS))
#define WORK_HEADER_WORDS (WORK_CAPPED + 2)

#define ITEM_ENTRY 0
#define ITEM_INSTANCE 1
#define ITEM_STEPS 2    /* two floats that it wants, or zeros if it is dropped */
#define ITEM_SEGMENTS 4 /* and four for its sides */
#define ITEM_FLAGS 8    /* the entry's, less what no kept patch needs */
#define ITEM_GRID 9     /* two words, once a rung is chosen */
#define ITEM_FIRST_VERTEX 11
#define ITEM_WORDS 12

#define MITRE_WORDS 4 /* for each displaced vertex: its normal on the surface, and its height */

/* ---- BURNISH_DRAWS: a draw for each part, the report, and these for each shape and the triangles
 */

#define DRAW_WORDS 5
#define REPORT_WORDS 5
#define DISPATCH_WORDS 3

#endif

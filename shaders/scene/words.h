/* How a scene lies in its buffers, for both C and GLSL. docs/design/scenes.md explains the design.
 *
 * Unless a comment says otherwise, a field is one 32-bit word, and a place is the index of a word.
 * A "quad" is four aligned words, which a shader reads at once. A "point" is one quad of
 * BURNISH_POINTS. Sides and corners are those of a patch's grid; see burnish/layout.h. */
#ifndef BURNISH_SCENE_WORDS_H
#define BURNISH_SCENE_WORDS_H

#include "burnish/layout.h"

#define QUAD_WORDS 4
#define NOTHING 0xffffffffu
#define MOST_VIEWS 8
#define MOST_VARYINGS 4
#define MOST_STEPS 256

/* ---- Dispatches ---- */

#define GROUP_SIZE 64
#define SCAN_GROUP_SIZE 64
#define MEASURE_GROUP_SIZE 32
#define MEASURED_PER_GROUP 6 /* patches, each with a thread for each of its five rows of nodes */
#define MOST_GROUPS 65535    /* each way, so long dispatches are folded into x and y */

/* Shaders are specialized for the bits of burnish_attribute, and for these. */
#define WITH_NORMALS 1
#define WITH_TANGENTS 2
#define WITH_UVS 4
#define WITH_MOTION 8
#define WITH_INSTANCE 16
#define WITH_PLACE 32
#define WITH_PATCH 64
#define WITH_COMPACT 0x100
#define WITH_HEIGHTS 0x200
#define WITH_TESSELLATOR 0x400
#define WITH_FIRST_VARYING 0x1000 /* Each further varying has the next bit. */

/* The ids of the specialization constants. Only Vulkan's shaders have more than the first. */
#define CONSTANT_FEATURES 0
/* Only passes, and the kernels that write vertices, depend on the next. */
#define CONSTANT_FIXED_LEVEL 1
#define CONSTANT_OUTPUTS 2 /* the features that a pass's later stages may read */
#define CONSTANT_MULTIVIEW 3
#define CONSTANT_COUNT 4

/* The bindings of Vulkan's descriptor set. All but the first are texel buffers. */
#define BINDING_FRAME 0
#define BINDING_TABLE_WORDS 1
#define BINDING_TABLE_QUADS 2
#define BINDING_WORK_WORDS 3
#define BINDING_WORK_QUADS 4
#define BINDING_POINTS 5
#define BINDING_INSTANCES 6
#define BINDING_COUNT 7

/* ---- BURNISH_FRAME: these fields, and then the views ---- */

/* clang-format off */
#define FRAME_FIELDS                                                                                \
    float error, outside_error;                                                                     \
    uint32 level, view_count, unculled;                                                             \
    uint32 has_tolerance, highest_level;    /* With the first, the error is a distance. */          \
    uint32 max_vertices, max_triangles, most_steps;                                                 \
    uint32 number;                          /* It counts the frames. */                             \
    uint32 pose, previous_pose;             /* Each names one of a copy's two sets of points. */    \
    uint32 pool, pool_points;               /* the finished nets' first point, and their room */    \
    uint32 vertex_words, patches_as_instances;                                                      \
    uint32 part_count, shape_count;                                                                 \
    uint32 slot_count, blocks, chunk_slots; /* see MOST_BLOCKS */                                   \
    uint32 runs, run_count, ranges, parts, shapes;                          /* in the tables */     \
    uint32 items, listed, firsts, signposts, sums, extents, shifts, mitres; /* in the work */       \
    uint32 padding;
/* clang-format on */

/* A view's flags. */
#define VIEW_DEPTH_CLAMPED 1
#define VIEW_CULLS_BACK_FACES 2

/* ---- BURNISH_TABLES ---- */

/* They start with the factors by which a budget may scale all steps; see budget.glsl. */
#define FACTORS 256
#define FACTORS_PER_ROUND 16
#define FULL_ROUND 0
#define COARSE_ROUND 1
#define FINE_ROUND 2

/* Each mesh has one block, which starts with this header. */
#define MESH_TABLE 0 /* its surface's records */
#define MESH_ENTRIES 1
#define MESH_PATCHES 2
#define MESH_PATCHES_PER_EDGE 3
#define MESH_ROWS 4
#define MESH_TERMS 5
#define MESH_VARYINGS 6 /* for each entry and each varying, a quad for each of four corners */
#define MESH_RELIEFS 7  /* RELIEF_WORDS for each entry, if it is displaced */
#define MESH_HEIGHTS 8  /* floats; 0 if it has none */
#define MESH_MAP_WIDTH 9
#define MESH_MAP_HEIGHT 10
#define MESH_MAP_CLAMPED 11
#define MESH_DISPLACE_SCALE 12
#define MESH_COPIES 14 /* the place of its copies, of which a still mesh has one */
#define MESH_COPY_COUNT 15
#define MESH_WORDS 16

/* It has an entry for each patch. They are sorted into groups, each of one shape and one part.
 * A "link" names a side or a corner: it is four times the number of an entry, plus its own. */
#define ENTRY_RECORD 0 /* counted from the mesh's table */
#define ENTRY_NUMBER 1 /* among the mesh's entries */
#define ENTRY_SIDES 2
#define ENTRY_NET 3 /* a spline's first point, in its copy */
#define ENTRY_FLAGS 4
#define ENTRY_CROWDING 5       /* a float: how many times shorter a warp makes its shortest step */
#define ENTRY_SLIP 6           /* two floats; see `slip` in steps.h */
#define ENTRY_WARPS 8          /* a quad, as in a patch's spacing */
#define ENTRY_NEXT_SIDES 12    /* a quad of links: the next side on the same edge */
#define ENTRY_NEXT_CORNERS 16  /* the next corner at the same position */
#define ENTRY_CORNER_OWNERS 20 /* who writes the vertex of each corner */
#define ENTRY_SIDE_OWNERS 24   /* who writes the vertices inside each side */
#define ENTRY_PLACE 28         /* a burnish_place */
#define ENTRY_FACE 38
#define ENTRY_PATCH 39 /* the surface's own number for it */
#define ENTRY_WORDS 40

/* The words of a patch's spacing that a height map adds. */
#define RELIEF_WORDS (BURNISH_SPACING_WORDS - BURNISH_SPACING_TEXELS)

/* The flags of an entry, and of an item. OWNS and LEADS each have a bit for each corner, and then
 * one for each side. */
#define OWNS 1
#define OWNS_ALL 0xffu
#define LEADS 0x100 /* Others have vertices at the same positions, and take these. */
#define LEADS_ALL 0xff00u
#define FIRST_SIDE_BIT 4
#define IS_TRIANGLE 0x10000
#define IS_FAN_OF_TILES 0x20000
#define IS_DISPLACED 0x40000
#define IS_EVEN 0x80000 /* Its warps are not used, but its crowding is still theirs. */
#define HAS_UVS 0x100000
#define MOVES 0x200000
#define IS_MIRRORED 0x400000 /* This and the next two are only an item's. */
#define IS_KEPT 0x800000
#define IS_CAPPED 0x1000000 /* It wants more than the frame's or the back end's greatest level. */

/* A mesh lists its welds: one for each corner that leads, and several for each side, which share
 * out its vertices. Each is (LEADS_PER_PATCH entry + bit) WELD_THREADS + its first vertex. */
#define LEADS_PER_PATCH 8
#define WELD_THREADS 4

#define COPY_POINTS 0 /* the first point of each of two sets, which take turns for motion */
#define COPY_BENDS 2  /* the first point of its patches' bends */
#define COPY_BORN 3   /* the frame in which it was first posed; NOTHING if it is not to be used */
#define COPY_POSITIONS 4 /* its first vertex in BURNISH_POSITIONS */
#define COPY_WORDS 8

/* A mesh lists its instances. Each has its number, and then a bit for each part that is hidden. */
#define MEMBER_INSTANCE 0
#define MEMBER_HIDDEN 1

/* A dispatch's threads come in runs. Each run has `count` threads for each copy, or each instance,
 * of one mesh. A run of copies is of a stretch that all exist. Only a run of instances has the
 * second quad, and only one of slots the third. */
#define RUN_THREAD 0
#define RUN_MESH 1
#define RUN_FIRST 2 /* entry, vertex or row; or the place of a weld */
#define RUN_COUNT 3
#define RUN_FIRST_COPY 4 /* A run of copies has this in place of the next. */
#define RUN_MEMBERS 4
#define RUN_MEMBER_WORDS 5
#define RUN_FIRST_ITEM 6
#define RUN_OWN_PART 7 /* counted among the parts that its mesh has */
#define RUN_RANGE 8
#define RUN_WORDS 12

/* Each item has a slot, and slots are sorted by shape and then by part. A range is the slots of one
 * shape and one part. The ranges themselves are numbered by part and then by shape. */
#define RANGE_FIRST_SLOT 0
#define RANGE_LAST_SLOT 1
#define RANGE_NET_PARTS 2 /* the threads that finish one net; 0 if its shape is never finished */

/* The parts are the first range of each, and then the end. A shape is its first and last range. */
#define SHAPE_FIRST_RANGE 0
#define SHAPE_LAST_RANGE 1
#define SHAPE_WORDS 2

/* A workgroup counts one block of slots, and each of its threads one chunk of that. Chunks grow
 * only once there are so many blocks, which are enough to fill a GPU. */
#define MOST_BLOCKS (32 * SCAN_GROUP_SIZE)

/* ---- BURNISH_POINTS ---- */

#define SPLINE_POINTS 64
#define BENDS_POINTS 4

/* A finished bicubic is its Bezier net. Each row takes three points: its x, its y and its z. */
#define BEZIER_POINTS 12
#define ROW_POINTS 3

/* A finished tile starts with its B-spline, in the same form. */
#define TILE_FACTS 12
#define TILE_SIDE_CURVES 13 /* a row for each of its two sides */
#define TILE_DETAILS 19     /* for each level; and after them, in a fan, those of its centre */
#define DETAIL_POINTS 4

/* ---- BURNISH_INSTANCES, in quads ---- */

#define INSTANCE_MATRIX 0
#define INSTANCE_COPY 3
#define INSTANCE_PREVIOUS 4
#define INSTANCE_QUADS 7

/* ---- BURNISH_WORK ---- */

/* It starts with the vertices and triangles that each round of the budget found at each factor. */
#define WORK_CAPPED (2 * 3 * FACTORS_PER_ROUND)
#define WORK_HEADER_WORDS (WORK_CAPPED + QUAD_WORDS)

/* An item is a quad, which items.glsl describes. The items that have work to do are put in one of
 * two lists, and lists.glsl describes the rest. */
#define FINISHED_LIST 0
#define DIRECT_LIST 1
#define LISTS 2
#define LISTED_WORDS 8
#define FIRSTS_WORDS 2
#define SIGNPOST_SPACING 64
#define SUMS_WORDS (LISTS * QUAD_WORDS)
#define EXTENT_WORDS (2 * SUMS_WORDS)

#define MITRE_WORDS 4 /* for each displaced vertex: its normal on the surface, and its height */

/* ---- BURNISH_DRAWS ---- */

/* It has a draw for each part, the report, and then these dispatches. For the tessellator, a draw
 * for each list of each range comes last. */
#define DRAW_WORDS 5
#define REPORT_WORDS 5
#define DISPATCH_WORDS 3
#define PATCH_DRAW_WORDS 4

#define DISPATCH_TALLY 0
#define DISPATCH_SCAN 1
#define DISPATCH_INDICES 2
#define DISPATCH_SHAPES 3 /* For each shape: the vertices of each list, and then its finishing. */
#define DISPATCH_FINISH LISTS
#define DISPATCHES_PER_SHAPE (LISTS + 1)

#endif

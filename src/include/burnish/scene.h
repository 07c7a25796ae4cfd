/* Tessellates a whole scene to a pixel error, in compute shaders.
 *
 * The host gives instances of any number of meshes, and each frame some views and an error. Compute
 * shaders then update, cull, choose levels, and write one vertex buffer in the world's space, one
 * index buffer, and an indirect draw for each part. The CPU reads nothing back, and the number of
 * dispatches does not grow with the meshes, their copies or their instances.
 *
 * There is no graphics API here: a scene lists the buffers to make and the dispatches to record.
 * With Vulkan, burnish_vk_scene in vulkan.h does that for you. See docs/scenes.md. */
#ifndef BURNISH_SCENE_H
#define BURNISH_SCENE_H

#include "burnish.h"

#ifdef __cplusplus
extern "C" {
#endif

#define BURNISH_MAX_VIEWS 8u
#define BURNISH_MAX_PARTS 65536u
/* The most patches in all of a scene's instances. */
#define BURNISH_MAX_SCENE_PATCHES 16777216u

/* ---- What a scene holds --------------------------------------------------------------------- */

typedef struct burnish_scene_mesh {
    /* A typical pose, such as that at rest. Any other meets the error too, with more triangles the
     * further it bends from this one. */
    const burnish_pose *pose;

    uint32_t copies;    /* that move, each in its own pose; 0 for a mesh that stays in this one */
    uint32_t instances; /* default: one for each copy, or one */

    /* Triangles are sorted by part, such as by material, over all meshes and instances. */
    uint32_t part;
    const uint32_t *face_parts; /* optional: added to `part`, for each face of the cage */

    /* Optional. The surface needs UVs, but need not be `displaced`. */
    const burnish_heights *heights;
    float displace_scale;
} burnish_scene_mesh;

/* What a vertex may have after its position, which is three floats in the world's space. */
typedef enum burnish_attribute {
    BURNISH_NORMAL = 1,    /* 3 floats */
    BURNISH_TANGENT = 2,   /* 4 floats, as in burnish_vertices */
    BURNISH_UV = 4,        /* 2 floats; zeros for a mesh that has none */
    BURNISH_PREVIOUS = 8,  /* 3 floats: where it was in the frame before, for motion vectors */
    BURNISH_INSTANCE = 16, /* a uint32_t: its place among the instances */
    /* With either of these, patches share no vertices. */
    BURNISH_PLACE = 32, /* 2 floats and 2 uint32_t: burnish_face_place and burnish_face_corners */
    BURNISH_PATCH = 64  /* 2 floats and 4 uint32_t: the patch's own (u, v), and burnish_patch */
} burnish_attribute;

typedef struct burnish_scene_desc {
    const burnish_scene_mesh *meshes;
    uint32_t mesh_count;

    uint32_t attributes; /* burnish_attribute bits */
    /* A UV is two half floats. A normal or a tangent is 10, 10, 10 and 2 bits, from the lowest, of
     * unsigned normalized numbers n that stand for 2 n - 1. */
    bool compact;

    /* The budget, which sizes the vertex and index buffers; with both, the smaller counts. By
     * default it is two million triangles more than the least, which is two for each quad patch. */
    uint32_t max_triangles;
    size_t max_bytes; /* of those two buffers */

    burnish_allocator allocator;
} burnish_scene_desc;

typedef struct burnish_scene burnish_scene;

/* It keeps nothing that `desc` points to: not even the surfaces. */
BURNISH_API bool burnish_scene_create(const burnish_scene_desc *desc, burnish_scene **scene,
                                      burnish_error *error);
BURNISH_API void burnish_scene_destroy(burnish_scene *scene);

/* As it lies in a buffer. A compute shader may write it. */
typedef struct burnish_instance {
    float world_from_object[3][4]; /* row by row; it may stretch and mirror */
    uint32_t copy;                 /* of its mesh; 0 for a still one, or BURNISH_NONE to hide it */
    uint32_t user[3];
    float previous[3][4]; /* the matrix of the frame before; read only for BURNISH_PREVIOUS */
} burnish_instance;

/* ---- Its buffers ---------------------------------------------------------------------------- */

typedef enum burnish_buffer {
    BURNISH_FRAME,  /* each plan's constants */
    BURNISH_TABLES, /* never changes */
    /* The host's: x, y, z for each cage vertex, of each copy, of each mesh that moves, in order. */
    BURNISH_POSITIONS,
    BURNISH_INSTANCES, /* the host's: a burnish_instance for those of each mesh, in order */
    BURNISH_POINTS,    /* kept from frame to frame */
    BURNISH_WORK,
    BURNISH_VERTICES,
    BURNISH_INDICES, /* uint32_t; triangles are counter-clockwise seen from outside */
    /* A burnish_draw for each part, then a burnish_report, then indirect dispatches. */
    BURNISH_DRAWS,
    BURNISH_BUFFER_COUNT
} burnish_buffer;

/* As every API has it, such as in VkDrawIndexedIndirectCommand. Parts follow each other. */
typedef struct burnish_draw {
    uint32_t index_count, instance_count, first_index, first_vertex, first_instance;
} burnish_draw;

typedef struct burnish_report {
    float
        error; /* that was reached, in pixels: more than the frame's if the budget was too small */
    uint32_t vertex_count, triangle_count;
    uint32_t wanted_triangles; /* without a budget */
    uint32_t capped; /* not 0 if some patch is at BURNISH_MAX_LEVEL, and so may miss the error */
} burnish_report;

typedef struct burnish_buffer_info {
    size_t bytes;        /* never 0 */
    const void *initial; /* optional: what its first bytes must start as */
    size_t initial_bytes;
} burnish_buffer_info;

/* Bytes into a vertex, or 0 for what it does not have. */
typedef struct burnish_vertex_layout {
    uint32_t stride;
    uint32_t previous, normal, tangent, uv, instance, place, patch;
} burnish_vertex_layout;

typedef struct burnish_scene_info {
    burnish_buffer_info buffers[BURNISH_BUFFER_COUNT];
    burnish_vertex_layout vertex;
    uint32_t instance_count, position_count, part_count;
    uint32_t max_vertices, max_triangles, least_triangles;
    size_t report_offset; /* in BURNISH_DRAWS */

    /* The compute shaders that it needs, by name, and the constant that specializes them all. */
    uint32_t kernel_count, features;
    const char *const *kernels;
} burnish_scene_info;

/* Valid for as long as the scene. */
BURNISH_API const burnish_scene_info *burnish_scene_get_info(const burnish_scene *scene);

/* ---- A frame -------------------------------------------------------------------------------- */

typedef struct burnish_view {
    float clip_from_world[16]; /* column by column; any projection with depths from 0 to 1 */
    float viewport[2];         /* its width and height; a smaller one makes this view count less */
    bool depth_clamped;        /* the near and far planes hide nothing, as in a shadow map */
} burnish_view;

typedef struct burnish_frame {
    /* One result serves them all. With a level there may be none, and then nothing is culled. */
    const burnish_view *views;
    uint32_t view_count;

    float error;    /* the most that triangles may lie from the surface, in pixels; default 0.5 */
    uint32_t level; /* instead: even segments along every edge, as in burnish_tessellation_desc */

    /* For shadows and rays: what no view sees is kept, to this error in pixels at its distance. By
     * default it is dropped. */
    float outside_error;
    bool unculled; /* instead, keep it all, as fine as if the views were wide enough to see it */

    uint32_t max_triangles; /* a budget below the scene's own */
    bool unmoved;           /* the positions are those of the last frame, so skip the update */
} burnish_frame;

/* What a dispatch is for, to time or to label them. They come in this order. */
typedef enum burnish_stage {
    BURNISH_STAGE_UPDATE,   /* builds the nets of what moves, and measures how they bend */
    BURNISH_STAGE_LEVELS,   /* culls, chooses levels, and keeps to the budget */
    BURNISH_STAGE_VERTICES, /* writes the vertices and the indices */
    BURNISH_STAGE_COUNT
} burnish_stage;

typedef struct burnish_dispatch {
    uint32_t kernel;       /* among the info's */
    uint32_t arguments[4]; /* for push constants, or the like */
    uint32_t groups[2];    /* in x and y; z is 1 */
    /* If those are zeros, it is indirect: the three counts are at this byte of BURNISH_DRAWS. */
    uint32_t indirect_offset;
    bool waits;    /* it needs a barrier after all that come before it */
    uint8_t stage; /* a burnish_stage */
} burnish_dispatch;

/* Write the constants to BURNISH_FRAME, and then record the dispatches in order. */
typedef struct burnish_plan {
    const void *constants;
    size_t constant_bytes;
    const burnish_dispatch *dispatches;
    uint32_t dispatch_count;
} burnish_plan;

/* Every plan must be run, and in order. It is valid until the scene's next. This allocates nothing.
 */
BURNISH_API bool burnish_scene_plan(burnish_scene *scene, const burnish_frame *frame,
                                    burnish_plan *plan, burnish_error *error);

#ifdef __cplusplus
}
#endif
#endif

/* A scene: any number of meshes and their instances, tessellated to a pixel error in every frame.
 * This is the way in for anything that is drawn in real time. With Vulkan, it takes these calls:
 *
 *     burnish_scene_desc desc = {.attributes = BURNISH_NORMAL | BURNISH_UV,
 *                                .back_end = BURNISH_TESSELLATOR,
 *                                .editing = &(burnish_editing){0}};
 *     burnish_scene_create(&desc, &scene, &error);
 *     burnish_vk_scene_create(renderer, &(burnish_vk_scene_desc){scene}, &on_gpu, &error);
 *     burnish_vk_pass_create(on_gpu, &pass_desc, &pass, &error);
 *
 *     burnish_scene_add_mesh(scene, &(burnish_scene_mesh){rest, .copies = 1}, &mesh, &error);
 *     burnish_scene_add_instance(scene, mesh, NULL, &instance, &error);
 *
 *     burnish_scene_pose(scene, mesh, 0, &(burnish_update){positions}, &error);    // each frame
 *     burnish_vk_scene_tessellate(on_gpu, commands, &(burnish_vk_frame){{&view, 1}}, &error);
 *     burnish_vk_pass_draw(pass, commands, &(burnish_vk_pass_draw_desc){.view = 0}, &error);
 *
 * Compute shaders cull, choose levels and keep to a budget. The CPU waits for none of that, and the
 * number of dispatches does not grow with the meshes, their copies or their instances.
 *
 * The error is estimated from samples of each patch, and is not a proven bound. docs/performance.md
 * says how often it is missed, and by how much.
 *
 * There is no graphics API in this header. For one other than Vulkan, a scene lists the buffers to
 * make and the dispatches to record. See docs/scenes.md. */
#ifndef BURNISH_SCENE_H
#define BURNISH_SCENE_H

#include "burnish.h"

#ifdef __cplusplus
extern "C" {
#endif

#define BURNISH_MAX_VIEWS 8u
#define BURNISH_MAX_PARTS 65536u
#define BURNISH_MAX_VARYINGS 4u
/* The most segments on a side with BURNISH_TESSELLATOR: what Vulkan promises of every device. */
#define BURNISH_MAX_TESSELLATOR_LEVEL 64u
/* The most patches in all of a scene's instances. */
#define BURNISH_MAX_SCENE_PATCHES 16777216u

/* ---- What a scene holds --------------------------------------------------------------------- */

typedef struct burnish_scene_mesh {
    /* A typical pose, such as that at rest. It decides where each edge's vertices crowd. The
     * levels follow whatever pose a copy is in. */
    const burnish_pose *pose;

    uint32_t copies;    /* that move, each in its own pose; 0 for a mesh that stays in this one */
    uint32_t instances; /* in a scene's descriptor; default: one for each copy, or one */

    /* Triangles are sorted by part, such as by material, over all meshes and instances. */
    uint32_t part;
    const uint32_t *face_parts; /* optional: added to `part`, for each face of the cage */

    /* Optional. The surface needs UVs, but need not be `displaced`. */
    const burnish_heights *heights;
    float displace_scale;

    /* Optional: four floats for each of the scene's varyings, at each corner in cage.indices. They
     * are blended across each face. Without them a mesh has zeros. */
    const float *varyings;

    bool even_spacing; /* Space each edge's vertices evenly, and not by the bend of `pose`. */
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

typedef enum burnish_back_end {
    /* Compute shaders write one vertex buffer and one index buffer, which any API can draw or
       trace. */
    BURNISH_BUFFERS,
    /* Each pass runs the hardware tessellator, and no vertices are stored. It needs Vulkan. */
    BURNISH_TESSELLATOR
} burnish_back_end;

/* Where the control nets of a copy are built. */
typedef enum burnish_posing {
    BURNISH_NETS_ON_CPU,     /* by burnish_scene_pose. The meshes' surfaces must outlive them. */
    BURNISH_NETS_IN_COMPUTE, /* from the positions that burnish_scene_pose was given */
    BURNISH_NETS_FROM_BUFFER /* in compute, from the host's own BURNISH_POSITIONS, as after skinning
                              */
} burnish_posing;

/* For a scene that can be edited. It then keeps its own instances and poses. */
typedef struct burnish_editing {
    burnish_posing posing;
    /* A bit, 1 << scheme, for each scheme to warm: its shaders are compiled at the start, so that
     * adding a mesh compiles nothing. Any other is compiled in the first frame that needs it. */
    uint32_t warm_schemes;
    bool displaced;          /* meshes that are added later may have heights */
    burnish_workers workers; /* for the descriptor's own meshes, and for plans; kept */
} burnish_editing;

typedef struct burnish_scene_desc {
    const burnish_scene_mesh *meshes;
    uint32_t mesh_count; /* With `editing` there need be none. */

    uint32_t attributes; /* burnish_attribute bits */
    /* A UV is two half floats. A normal or a tangent is 10, 10, 10 and 2 bits, from the lowest, of
     * unsigned normalized numbers n that stand for 2 n - 1. */
    bool compact;

    /* The budget, which sizes the vertex and index buffers; with both, the smaller counts. By
     * default it is two million triangles more than the least, which is two for each quad patch; an
     * editable scene rounds that up. It coarsens a fixed level too, which only the report's
     * `wanted_triangles` shows. The tessellator by default has no budget. But with heights it
     * stores the vertices of borders, and has room for a million more than the least. If
     * `max_triangles` is set, that room is kept between a quarter of it and all of it. `max_bytes`
     * or `max_vertices` sets the room instead. */
    uint32_t max_triangles;
    /* Of those two buffers. An editable scene divides it anew as its instances change, and since
     * neither buffer shrinks, the two can then come to more. */
    size_t max_bytes;

    burnish_allocator allocator;

    burnish_back_end back_end;
    /* Without this the scene is fixed. It has only the meshes above, its tables never change, and
     * the host keeps its instances and positions. */
    const burnish_editing *editing;
    uint32_t varying_count; /* of the host's own vertex attributes, each of four floats */
    /* The most for the nets that a frame finishes ahead of evaluation; default 16 MiB. Patches that
     * find no room give the same vertices, more slowly. */
    size_t max_net_bytes;
    /* Optional: one more limit of the budget, for a host that knows how many vertices its triangles
     * have. */
    uint32_t max_vertices;
} burnish_scene_desc;

typedef struct burnish_scene burnish_scene;

/* Meshes, copies and instances are numbered from 0, in the descriptor's order. The scene keeps
 * nothing that `desc` points to, but for surfaces with BURNISH_NETS_ON_CPU. */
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

/* ---- Editing -------------------------------------------------------------------------------- */

/* These need a scene with `editing`, and take effect in its next frame. One that fails changes
 * nothing. A number stays valid until it is removed, and may then be given out again. */

typedef struct burnish_prepared_mesh burnish_prepared_mesh;

/* Does all the slow work of adding a mesh. It reads only what never changes in the scene, so any
 * thread may call it at any time, even while another edits or draws. `workers` may be NULL. */
BURNISH_API bool burnish_scene_prepare_mesh(const burnish_scene *scene,
                                            const burnish_scene_mesh *desc,
                                            const burnish_workers *workers,
                                            burnish_prepared_mesh **prepared, burnish_error *error);
BURNISH_API void burnish_prepared_mesh_destroy(burnish_prepared_mesh *prepared);

/* Adds the mesh with its `copies`, and with no instances. On success the scene owns `prepared`. */
BURNISH_API bool burnish_scene_add_prepared(burnish_scene *scene, burnish_prepared_mesh *prepared,
                                            uint32_t *mesh_number, burnish_error *error);

/* Prepares a mesh and adds it. */
BURNISH_API bool burnish_scene_add_mesh(burnish_scene *scene, const burnish_scene_mesh *desc,
                                        uint32_t *mesh_number, burnish_error *error);

/* Its copies and instances go with it. */
BURNISH_API bool burnish_scene_remove_mesh(burnish_scene *scene, uint32_t mesh_number,
                                           burnish_error *error);

/* For a mesh that moves. The instances of a copy are hidden until it has been posed, and again once
 * it has been removed. */
BURNISH_API bool burnish_scene_add_copy(burnish_scene *scene, uint32_t mesh_number, uint32_t *copy,
                                        burnish_error *error);
BURNISH_API bool burnish_scene_remove_copy(burnish_scene *scene, uint32_t mesh_number,
                                           uint32_t copy, burnish_error *error);

/* A copy stays in this pose until its next. This allocates nothing, and several threads may pose
 * different copies at once. Of four `components`, the last is not drawn. Only BURNISH_NETS_ON_CPU
 * takes the update's `normals`. */
BURNISH_API bool burnish_scene_pose(burnish_scene *scene, uint32_t mesh_number, uint32_t copy,
                                    const burnish_update *update, burnish_error *error);

/* For BURNISH_NETS_FROM_BUFFER: the vertex of BURNISH_POSITIONS at which a copy's cage starts, or
 * BURNISH_NONE if there is no such copy. */
BURNISH_API uint32_t burnish_scene_get_first_position(const burnish_scene *scene,
                                                      uint32_t mesh_number, uint32_t copy);

/* Without `initial` it is of copy 0, and unmoved. Its `previous` matrix is not read. The instance's
 * number is what BURNISH_INSTANCE gives to shaders. */
BURNISH_API bool burnish_scene_add_instance(burnish_scene *scene, uint32_t mesh_number,
                                            const burnish_instance *initial, uint32_t *instance,
                                            burnish_error *error);
BURNISH_API bool burnish_scene_remove_instance(burnish_scene *scene, uint32_t instance,
                                               burnish_error *error);

/* Returns an instance to change, or NULL if there is none of that number. The pointer is valid
 * until the next instance is added, or the next frame. The scene keeps `previous` up to date;
 * overwrite it only for a jump that should show no motion. */
BURNISH_API burnish_instance *burnish_scene_edit_instance(burnish_scene *scene, uint32_t instance);

/* Hides one of its mesh's parts in one instance, or shows it again. */
BURNISH_API bool burnish_scene_show_part(burnish_scene *scene, uint32_t instance, uint32_t part,
                                         bool shown, burnish_error *error);

/* ---- Its buffers ---------------------------------------------------------------------------- */

/* The comments are of a fixed scene. With `editing`, a plan's uploads fill the tables, the
 * instances and the positions, which are in no set order and must be kept from frame to frame, as
 * must the work, the indices and the draws. */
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
    float error; /* that was reached: more than the frame's error or tolerance if the budget was too
                    small */
    uint32_t vertex_count, triangle_count; /* The vertices are those in BURNISH_VERTICES. */
    uint32_t wanted_triangles;             /* without a budget */
    uint32_t
        capped; /* not 0 if some patch wants more than the greatest level, and may miss the error */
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
    uint32_t varyings;
} burnish_vertex_layout;

/* One pipeline of the tessellator. */
typedef struct burnish_patch_variant {
    uint32_t kind, corners; /* as in a burnish_batch */
    bool finished;          /* Its nets come from the frame's pool. */
} burnish_patch_variant;

typedef struct burnish_patch_draw {
    uint32_t part, variant;
    uint32_t offset; /* of a VkDrawIndirectCommand, in BURNISH_DRAWS */
} burnish_patch_draw;

typedef struct burnish_scene_info {
    burnish_buffer_info buffers[BURNISH_BUFFER_COUNT];
    burnish_vertex_layout vertex;
    uint32_t instance_count, position_count, part_count;
    uint32_t max_vertices, max_triangles, least_triangles;
    size_t report_offset; /* in BURNISH_DRAWS */

    /* The compute shaders that it needs, by name, and the constant that specializes them all. */
    uint32_t kernel_count, features;
    const char *const *kernels;

    burnish_back_end back_end;
    bool editable;
    burnish_posing posing; /* BURNISH_NETS_FROM_BUFFER in a fixed scene */
    uint32_t varying_count;

    /* For the tessellator. The draws are sorted by part. */
    uint32_t variant_count, patch_draw_count;
    const burnish_patch_variant *variants;
    const burnish_patch_draw *patch_draws;

    uint64_t plan_count; /* that have been made */
} burnish_scene_info;

/* Valid for as long as the scene. With `editing`, each plan brings it up to date. Buffers, kernels
 * and variants then only grow, and the two counts of instances and positions include any gaps. */
BURNISH_API const burnish_scene_info *burnish_scene_get_info(const burnish_scene *scene);

/* ---- A frame -------------------------------------------------------------------------------- */

typedef struct burnish_view {
    float clip_from_world[16]; /* column by column; any projection with depths from 0 to 1 */
    float viewport[2];         /* its width and height; a smaller one makes this view count less */
    bool depth_clamped;        /* the near and far planes hide nothing, as in a shadow map */
    bool culls_back_faces;     /* drop patches that face away; a parallel projection drops none */
} burnish_view;

typedef struct burnish_frame {
    /* One result serves them all. With a level or a tolerance there may be none, and then nothing
     * is culled. */
    const burnish_view *views;
    uint32_t view_count;

    float error;    /* how far triangles may lie from the surface, as sampled; default 0.5 pixels */
    uint32_t level; /* instead: even segments along every edge, as in burnish_tessellation_desc */

    /* For shadows and rays: what no view sees is kept, to this error in pixels at its distance. By
     * default it is dropped. */
    float outside_error;
    bool unculled; /* instead, keep it all, as fine as if the views were wide enough to see it */

    uint32_t max_triangles; /* a budget below the scene's own */
    /* The host's positions are those of the last frame, so skip the update. A scene that keeps its
     * own poses knows that for itself. */
    bool unmoved;

    /* In place of `error`: a distance in the world's units, which needs no view. `level` is then
     * the most segments along an edge. */
    float tolerance;

    /* These two suit a device that is itself a CPU, and burnish_vk_scene sets them for one. The
     * first draws each patch as an instance. With the second, the plan measures the copies of a
     * scene with BURNISH_NETS_ON_CPU, using its workers, in place of a compute shader. */
    bool patches_as_instances, measures_on_cpu;
} burnish_frame;

/* What a dispatch is for, to time or to label them. They come in this order. */
typedef enum burnish_stage {
    BURNISH_STAGE_UPDATE,   /* builds the nets of what moves, and measures how they bend */
    BURNISH_STAGE_LEVELS,   /* culls, chooses levels, and keeps to the budget */
    BURNISH_STAGE_VERTICES, /* finishes nets, and writes any vertices and indices */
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

typedef struct burnish_upload {
    burnish_buffer buffer;
    size_t offset, bytes; /* multiples of 4 */
    const void *data;
} burnish_upload;

/* Write the constants to BURNISH_FRAME, and then record the dispatches in order. With `editing`,
 * first grow any buffer to the info's size, and make the uploads, no two of which overlap. A buffer
 * that grows must keep what it held, but for the vertices, the indices, the work and the draws. */
typedef struct burnish_plan {
    const void *constants;
    size_t constant_bytes;
    const burnish_dispatch *dispatches;
    uint32_t dispatch_count;
    const burnish_upload *uploads;
    uint32_t upload_count;
} burnish_plan;

/* Every plan must be run, and in order. It is valid until the scene's next plan or edit. For a
 * fixed scene, this allocates nothing. */
BURNISH_API bool burnish_scene_plan(burnish_scene *scene, const burnish_frame *frame,
                                    burnish_plan *plan, burnish_error *error);

#ifdef __cplusplus
}
#endif
#endif

/* The mesh API, which draws one surface at a time. It is released and tested, but gains no
 * features: a scene, in vulkan.h, is faster and does more. Only this draws an S-patch from its full
 * net.
 *
 *   burnish_vk_mesh       a surface on the GPU, with any number of independently posed copies
 *   burnish_vk_pipeline   how to draw in one of the host's passes, or to compute
 *
 * Each frame: update the copies that moved, upload the mesh, begin a pass, draw. vulkan.h includes
 * this file. */
#ifndef BURNISH_VULKAN_MESH_H
#define BURNISH_VULKAN_MESH_H

#include "spacing.h"
#include "spatch.h"
#include "vulkan.h"

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Meshes --------------------------------------------------------------------------------- */

/* The largest full S-patch net that can be drawn. The points are those of 8 sides at depth 7. */
#define BURNISH_VK_MAX_NET_POINTS 3432u
#define BURNISH_VK_MAX_NET_SIDES 12u
#define BURNISH_VK_MAX_NET_DEPTH 20u

/* The most copies of a mesh that compute shaders write or read. */
#define BURNISH_VK_MAX_COMPUTED_COPIES 65535u

/* Give either a surface, which must outlive the mesh, or an S-patch, whose net is copied. */
typedef struct burnish_vk_mesh_desc {
    const burnish_surface *surface;
    const burnish_spatch *spatch;
    uint32_t copies;  /* default 1 */
    const char *name; /* for debuggers */

    bool gpu_updates; /* it is updated by burnish_vk_update_copies, and never from the CPU */
    bool motion;      /* keep each copy's last pose, for pipelines with `motion` */
    bool places;      /* keep where patches lie in their faces, for pipelines with `places` */

    /* Optional, and copied: one for each patch. Draws to a pixel error then take about half the
     * triangles, but each new pose needs a survey. To serve a pipeline with `displace`, it
     * must come from the same heights. */
    const burnish_spacing *spacing;
} burnish_vk_mesh_desc;

typedef struct burnish_vk_mesh burnish_vk_mesh;

BURNISH_API bool burnish_vk_mesh_create(const burnish_vk_renderer *renderer,
                                        const burnish_vk_mesh_desc *desc, burnish_vk_mesh **mesh,
                                        burnish_error *error);
BURNISH_API void burnish_vk_mesh_destroy(burnish_vk_mesh *mesh);

/* Rebuilds a copy's control nets, straight into mapped memory. They stay until its next update. */
BURNISH_API bool burnish_vk_mesh_update(burnish_vk_mesh *mesh, uint32_t copy,
                                        const burnish_update *update, burnish_error *error);

/* Instead of that: where a copy's next points go, or NULL if there is no such copy. Write them all
 * before the upload: an S-patch's net, or with burnish_pose_update_into. Different copies may be
 * mapped and written by different threads at once. */
BURNISH_API void *burnish_vk_mesh_map(burnish_vk_mesh *mesh, uint32_t copy);

/* Optional, for a mesh with `spacing`, after a copy's update or map: where burnish_pose_survey may
 * put its bends, so that it needs no burnish_vk_survey. That is faster on a device that is itself a
 * CPU. Otherwise NULL. */
BURNISH_API float *burnish_vk_mesh_map_bends(burnish_vk_mesh *mesh, uint32_t copy);

/* Makes updates take effect, recording any copies and barriers. Call it outside a render pass, at
 * most once a frame, and be sure to submit `commands`. Returns the bytes of table and points that
 * were new. With `motion`, call it every frame: it is what ends the frame before. */
BURNISH_API size_t burnish_vk_mesh_upload(burnish_vk_mesh *mesh, VkCommandBuffer commands);

/* ---- Pipelines ------------------------------------------------------------------------------ */

/* Burnish's push constants are the first of these many bytes. */
#define BURNISH_VK_PUSH_BYTES 112u
#define BURNISH_VK_PUSH_STAGES                                                                     \
    (VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT | VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT)

/* Structs are copied, but not their pNext chains. Those, and the handles, must stay valid until
 * the last burnish_vk_pipeline_prepare; the layout, for as long as the pipeline. */
typedef struct burnish_vk_pipeline_desc {
    /* A classic render pass; or none, and the formats of dynamic rendering. */
    VkRenderPass render_pass;
    uint32_t subpass;
    uint32_t color_count; /* in either case; 0 for a depth-only pass */
    const VkFormat *color_formats;
    VkFormat depth_format, stencil_format;

    /* By default: filled, counter-clockwise is front, no face is culled, one sample, depth is
     * tested with LESS and written, and nothing is blended. Triangles are counter-clockwise seen
     * from outside. Where cullMode drops one side, whole patches that show only it are skipped. */
    const VkPipelineRasterizationStateCreateInfo *rasterization;
    const VkPipelineMultisampleStateCreateInfo *multisample;
    const VkPipelineDepthStencilStateCreateInfo *depth_stencil;
    const VkPipelineColorBlendAttachmentState *blend; /* color_count of them */

    /* The host always sets the viewport and the scissor, with or without a count, and also these.
     */
    uint32_t dynamic_state_count;
    const VkDynamicState *dynamic_states;

    /* Optional shaders, with the entry point "main", whose inputs are in burnish/fragment.glsl.
     * Without a fragment shader the first colour target gets a plain grey. */
    VkShaderModule fragment, geometry;
    const VkSpecializationInfo *specialization; /* for both */

    /* Optional: the host's layout, with its own descriptor sets, which it binds. It needs a push
     * constant range over the first BURNISH_VK_PUSH_BYTES for `push_stages`. Those are
     * BURNISH_VK_PUSH_STAGES by default, and must include them. */
    VkPipelineLayout layout;
    VkShaderStageFlags push_stages;

    /* Displace by the red channel, from -1 to 1, of a combined image sampler in `layout`, visible
     * to the evaluation stage. Surfaces must be made with `displaced`. */
    bool displace;
    uint32_t height_set, height_binding;

    bool fixed_level; /* draws give a level, rather than a pixel error */
    bool keep_hidden; /* tessellate even the patches that cannot be seen */
    const char *name; /* for debuggers */

    bool instanced; /* draws give `instances`, rather than one copy */
    /* These give the fragment shader the inputs in burnish/material.glsl. Meshes must have them
     * too. */
    bool motion, places;

    /* For a multiview pass of views 0 to view_count - 1, up to 32. Every view gets the same
     * triangles. The device needs multiview and multiviewTessellationShader. */
    uint32_t view_count;

    /* Set either or both for a pipeline that computes, and has no pass. Of the rest, only `layout`,
     * `push_stages`, `name` and displacement then count, with the compute stage in place of the two
     * tessellation stages. */
    bool updates;     /* for burnish_vk_update_copies and burnish_vk_survey */
    bool tessellates; /* for burnish_vk_tessellate */
} burnish_vk_pipeline_desc;

typedef struct burnish_vk_pipeline burnish_vk_pipeline;

BURNISH_API bool burnish_vk_pipeline_create(const burnish_vk_renderer *renderer,
                                            const burnish_vk_pipeline_desc *desc,
                                            burnish_vk_pipeline **pipeline, burnish_error *error);
BURNISH_API void burnish_vk_pipeline_destroy(burnish_vk_pipeline *pipeline);

/* Compiles a VkPipeline for each kind of patch in the mesh that has none yet. Call it once for each
 * mesh that the pipeline will draw, so that a draw never compiles. */
BURNISH_API bool burnish_vk_pipeline_prepare(burnish_vk_pipeline *pipeline,
                                             const burnish_vk_mesh *mesh, burnish_error *error);

/* ---- Drawing -------------------------------------------------------------------------------- */

/* As it lies in a buffer, aligned to 16 bytes. A compute shader may write it, and may cull it by
 * giving it a copy that the mesh does not have, such as BURNISH_NONE. */
typedef struct burnish_vk_instance {
    float world_from_object[3][4]; /* row by row, as in VkTransformMatrixKHR */
    uint32_t copy;
    uint32_t user[3];
} burnish_vk_instance;

typedef struct burnish_vk_draw_desc {
    const burnish_vk_mesh *mesh;
    uint32_t copy;
    float clip_from_object[16]; /* column by column; any projection, reversed Z included */
    float viewport[2];          /* its width and height, which may be negative as in VkViewport */

    /* The most that triangles may lie from the surface on screen, in pixels; default 0.5. */
    float error;
    /* With `fixed_level`: as in burnish_tessellation_desc, and no more than the device's. */
    uint32_t level;

    float displace_scale;            /* in the cage's units, for a height of 1 */
    uint32_t first_face, face_count; /* of the cage; a count of 0 means all the rest */

    /* With `instanced`: these take the place of `copy`, and clip_from_object maps from the world.
     * Both tessellation stages read them. Their copies must have been updated. */
    VkDeviceAddress instances;
    uint32_t instance_count;

    /* With `view_count`: a matrix for each view, aligned to 16 bytes, in place of clip_from_object.
     */
    VkDeviceAddress views;

    uint32_t *draw_count; /* optional: gains the number of vkCmdDraw calls */
} burnish_vk_draw_desc;

/* Binds pipelines, pushes constants and draws. Fails only for a wrong argument, and then records
 * nothing. */
BURNISH_API bool burnish_vk_draw(const burnish_vk_pipeline *pipeline, VkCommandBuffer commands,
                                 const burnish_vk_draw_desc *desc, burnish_error *error);

/* ---- Computing ------------------------------------------------------------------------------ */

/* Record these outside a render pass, after the frame's burnish_vk_mesh_upload, on the queue that
 * draws. They change the bound compute pipeline and Burnish's push constants. Burnish records the
 * barriers for its own memory. Those for the host's buffers are the host's: these calls reach them
 * from the compute stage. Addresses and strides are multiples of 4. */

typedef struct burnish_vk_update_desc {
    burnish_vk_mesh *mesh;           /* made with `gpu_updates` */
    uint32_t first_copy, copy_count; /* a count of 0 means all the rest */
    VkDeviceAddress positions; /* of the first of those copies: x, y, z for each cage vertex */
    uint32_t stride;           /* bytes from one vertex to the next; 0 if packed */
    uint32_t copy_stride;      /* from one copy to the next; 0 if they follow each other */
} burnish_vk_update_desc;

/* Rebuilds control nets, with a number of dispatches that does not depend on the copies. */
BURNISH_API bool burnish_vk_update_copies(const burnish_vk_pipeline *pipeline,
                                          VkCommandBuffer commands,
                                          const burnish_vk_update_desc *desc, burnish_error *error);

/* For a mesh with `spacing`: finds how each patch bends, in every copy that has moved. Call it
 * after the frame's updates have taken effect. All views, passes and instances then share the
 * result. For any other mesh it does nothing. */
BURNISH_API bool burnish_vk_survey(const burnish_vk_pipeline *pipeline, VkCommandBuffer commands,
                                   burnish_vk_mesh *mesh, burnish_error *error);

/* A burnish_tessellation on the GPU. Take its indices and UVs from the CPU's, which may then go. */
typedef struct burnish_vk_tessellation burnish_vk_tessellation;

BURNISH_API bool burnish_vk_tessellation_create(const burnish_vk_renderer *renderer,
                                                const burnish_tessellation *from,
                                                burnish_vk_tessellation **tessellation,
                                                burnish_error *error);
BURNISH_API void burnish_vk_tessellation_destroy(burnish_vk_tessellation *tessellation);

typedef struct burnish_vk_tessellate_desc {
    const burnish_vk_mesh *mesh;
    burnish_vk_tessellation *tessellation; /* of the same surface; its first use also uploads it */
    uint32_t first_copy, copy_count;       /* a count of 0 means all the rest */

    /* As in burnish_vertices, and any may be 0. The vertices of each copy follow the last one's. */
    VkDeviceAddress positions, normals, tangents;
    uint32_t stride;

    float displace_scale;
} burnish_vk_tessellate_desc;

/* Writes ordinary vertices, with one dispatch for each kind of patch. */
BURNISH_API bool burnish_vk_tessellate(const burnish_vk_pipeline *pipeline,
                                       VkCommandBuffer commands,
                                       const burnish_vk_tessellate_desc *desc,
                                       burnish_error *error);

#ifdef __cplusplus
}
#endif
#endif

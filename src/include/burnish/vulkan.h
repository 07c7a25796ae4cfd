/* Draws surfaces with Vulkan's tessellation shaders, inside the host's own frame.
 *
 *   burnish_vk_renderer   the host's device and hooks
 *   burnish_vk_scene      a burnish_scene on that device; scene.h shows a whole frame
 *   burnish_vk_pass       how to draw the scene in one of the host's render passes
 *
 * Each frame: edit and pose the scene, tessellate it, and draw it in any number of passes. Burnish
 * only records commands; it never submits or waits, so destroy its objects only once the GPU has
 * finished with them. A renderer must outlive all that is made from it.
 *
 * The mesh API, in vulkan_mesh.h, came before scenes. It is kept, but gains no features.
 *
 * It needs Vulkan 1.2, and links to no loader. Include volk.h before this if you use it. See
 * common.h for conventions and threading rules, and docs/embedding.md for a walk-through. */
#ifndef BURNISH_VULKAN_H
#define BURNISH_VULKAN_H

#include "burnish.h"
#include "scene.h"

#include <vulkan/vulkan_core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* ---- The renderer --------------------------------------------------------------------------- */

/* Call before creating the device. Turns on what Burnish needs in the two structs and leaves the
 * rest, or fails with what the device lacks. */
BURNISH_API bool burnish_vk_require_features(PFN_vkGetInstanceProcAddr get_instance_proc_addr,
                                             VkInstance instance, VkPhysicalDevice physical_device,
                                             VkPhysicalDeviceFeatures *features,
                                             VkPhysicalDeviceVulkan12Features *features12,
                                             burnish_error *error);

typedef struct burnish_vk_block {
    VkDeviceMemory memory; /* allocated with VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT */
    VkDeviceSize offset;
    void *mapped; /* the block's first byte, if its memory type is host-visible */
    void *handle; /* for the host's own use */
} burnish_vk_block;

/* GPU memory. Set both functions, or neither for one vkAllocateMemory a buffer. `requirements`
 * allows exactly one memory type. */
typedef struct burnish_vk_allocator {
    VkResult (*allocate)(void *user, const VkMemoryRequirements *requirements,
                         burnish_vk_block *block);
    void (*release)(void *user, const burnish_vk_block *block);
    void *user;
} burnish_vk_allocator;

typedef enum burnish_vk_draw_shape {
    BURNISH_VK_SHAPE_AUTO,     /* instances on lavapipe, vertices elsewhere */
    BURNISH_VK_SHAPE_VERTICES, /* one vertex a patch; on lavapipe, in many small draws */
    BURNISH_VK_SHAPE_INSTANCES /* one instance a patch */
} burnish_vk_draw_shape;

typedef struct burnish_vk_renderer_desc {
    PFN_vkGetInstanceProcAddr get_instance_proc_addr;
    VkInstance instance;
    VkPhysicalDevice physical_device;
    VkDevice device;

    /* Default 3. Before it tessellates a scene or updates a mesh for frame n, the host must have
     * waited for frame n - frames_in_flight. */
    uint32_t frames_in_flight;

    VkPipelineCache pipeline_cache;
    bool debug_names; /* name Vulkan objects; the instance must have VK_EXT_debug_utils */
    bool staging;     /* use staging buffers even where memory is both mappable and fast */
    burnish_vk_draw_shape draw_shape;

    burnish_allocator allocator;
    burnish_vk_allocator gpu_allocator;
    const VkAllocationCallbacks *vulkan_allocator; /* must outlive the renderer */

    /* The device need not have tessellation shaders, only bufferDeviceAddress. Then scenes need
     * BURNISH_BUFFERS, and the mesh API can only compute. */
    bool buffers_only;
} burnish_vk_renderer_desc;

typedef struct burnish_vk_renderer burnish_vk_renderer;

BURNISH_API bool burnish_vk_renderer_create(const burnish_vk_renderer_desc *desc,
                                            burnish_vk_renderer **renderer, burnish_error *error);
BURNISH_API void burnish_vk_renderer_destroy(burnish_vk_renderer *renderer);

/* ---- Scenes --------------------------------------------------------------------------------- */

/* How a scene's shaders read its buffers. The results are the same. */
typedef enum burnish_vk_reads {
    BURNISH_VK_READS_AUTO, /* texels for an editable scene on lavapipe, and otherwise addresses */
    BURNISH_VK_READS_ADDRESSES,
    BURNISH_VK_READS_TEXELS /* It needs an editable scene, within maxTexelBufferElements. */
} burnish_vk_reads;

typedef struct burnish_vk_scene_desc {
    /* It must outlive this, and serve nothing else. An editable scene hands over each edit only
     * once, so nothing may have planned it before either. After a lost device, make both again. */
    burnish_scene *scene;
    VkBufferUsageFlags usage; /* more for the results, such as to build acceleration structures */
    const char *name;         /* for debuggers */

    /* The scene is tessellated on a queue that need not draw. The host then orders that queue and
     * the one that draws, both ways, with semaphores. Buffers are shared between these two
     * families. */
    bool compute_queue;
    uint32_t compute_family, graphics_family;

    burnish_vk_reads reads;

    /* Frames will give a level, and not an error. The two have different pipelines, and this says
     * which to compile ahead. The first frame of the other sort compiles its own. */
    bool fixed_level;
} burnish_vk_scene_desc;

typedef struct burnish_vk_scene burnish_vk_scene;

/* Compiles the kernels for the warm schemes, and for the meshes of the scene's descriptor. Its
 * allocations do not grow in number with the meshes. Destroying it also destroys its passes. */
BURNISH_API bool burnish_vk_scene_create(const burnish_vk_renderer *renderer,
                                         const burnish_vk_scene_desc *desc,
                                         burnish_vk_scene **scene, burnish_error *error);
BURNISH_API void burnish_vk_scene_destroy(burnish_vk_scene *scene);

typedef struct burnish_vk_range {
    VkBuffer buffer;
    VkDeviceSize offset, size;
    VkDeviceAddress address; /* of that offset */
} burnish_vk_range;

/* Where BURNISH_VERTICES, BURNISH_INDICES or BURNISH_DRAWS is; zeros for any other. It may also be
 * copied, or bound as storage. In an editable scene, ask again after each
 * burnish_vk_scene_tessellate. */
BURNISH_API burnish_vk_range burnish_vk_scene_get_buffer(const burnish_vk_scene *scene,
                                                         burnish_buffer which);

typedef struct burnish_vk_frame {
    burnish_frame frame;
    /* The host's BURNISH_INSTANCES, for a fixed scene. And its BURNISH_POSITIONS, for one with
     * BURNISH_NETS_FROM_BUFFER, if any mesh moves. The compute stage reads both, and with
     * BURNISH_TESSELLATOR both tessellation stages read the instances too. */
    VkDeviceAddress instances, positions;

    /* Optional. The end of each burnish_stage writes a timestamp, even if it had nothing to do.
     * They go to BURNISH_STAGE_COUNT queries from this one on, which the host must have reset. */
    VkQueryPool timestamps;
    uint32_t first_timestamp;

    size_t *uploaded_bytes; /* optional: gains what the frame copies to the device */
} burnish_vk_frame;

/* Records a frame's uploads and dispatches, outside a render pass. It
 * changes the bound compute pipeline and the push constants. Its barriers cover passes, and the
 * draws and copies of the results, before and after. Any other use, such as in a build, needs the
 * host's own.
 *
 * An editable scene takes one call a frame, which also changes the compute descriptor sets. Submit
 * every frame that you record, or later ones read tables that never arrived, and may hang the
 * device. If that fails for the device's memory or a compiler, the scene's edits are lost, and so
 * every later call fails. */
BURNISH_API bool burnish_vk_scene_tessellate(burnish_vk_scene *scene, VkCommandBuffer commands,
                                             const burnish_vk_frame *frame, burnish_error *error);

/* The report of a frame that the host has waited for, where 0 is the last that it recorded. The
 * renderer's frames_in_flight is the most, and is always safe. This never waits. It returns false
 * if there has been no such frame. */
BURNISH_API bool burnish_vk_scene_get_report(const burnish_vk_scene *scene, uint32_t frames_ago,
                                             burnish_report *report);

/* For the pipeline layout of a pass. It is the same for every scene of a renderer, and lasts as
 * long as that does. Its one uniform buffer and six texel buffers are not visible to fragment
 * shaders. */
BURNISH_API VkDescriptorSetLayout
burnish_vk_renderer_get_scene_set_layout(const burnish_vk_renderer *renderer);

/* ---- Passes --------------------------------------------------------------------------------- */

/* A pass's push constants are the first of these many bytes. The rest are the host's. */
#define BURNISH_VK_PASS_PUSH_BYTES 64u
#define BURNISH_VK_PASS_PUSH_STAGES                                                                \
    (VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT)

/* Structs are copied, but not their pNext chains. Those, and all handles, must last as long as the
 * pass. That includes shader modules, since a pass compiles again when its scene gains a kind of
 * patch. */
typedef struct burnish_vk_pass_desc {
    /* A classic render pass; or none, and the formats of dynamic rendering. */
    VkRenderPass render_pass;
    uint32_t subpass;
    uint32_t color_count; /* in either case; 0 for a depth-only pass */
    const VkFormat *color_formats;
    VkFormat depth_format, stencil_format;

    /* By default: filled, counter-clockwise is front, no face is culled, one sample, depth is
     * tested with LESS and written, and nothing is blended. Triangles are counter-clockwise seen
     * from outside, even in a mirrored instance. Every pass of a frame gets the same positions to
     * the bit, so a depth pre-pass holds under EQUAL. */
    const VkPipelineRasterizationStateCreateInfo *rasterization;
    const VkPipelineMultisampleStateCreateInfo *multisample;
    const VkPipelineDepthStencilStateCreateInfo *depth_stencil;
    const VkPipelineColorBlendAttachmentState *blend; /* color_count of them */

    /* The host always sets the viewport and the scissor, with or without a count, and also these.
     */
    uint32_t dynamic_state_count;
    const VkDynamicState *dynamic_states;

    /* Optional shaders, with the entry point "main". Their inputs are in
     * burnish/scene_fragment.glsl, and are the same for both back ends. Without a fragment shader,
     * the first colour target gets a plain grey, for which the scene needs BURNISH_NORMAL. */
    VkShaderModule fragment, geometry;
    const VkSpecializationInfo *specialization; /* for both */

    /* Optional: the host's layout, with its own descriptor sets, which it binds. Its set
     * `scene_set` must have the scene's set layout. It needs a push constant range over the first
     * BURNISH_VK_PASS_PUSH_BYTES for `push_stages`. Those are BURNISH_VK_PASS_PUSH_STAGES by
     * default, and must include them. */
    VkPipelineLayout layout;
    uint32_t scene_set;
    VkShaderStageFlags push_stages;

    /* For a multiview pass of views 0 to view_count - 1. The device needs multiview, and with the
     * tessellator multiviewTessellationShader. */
    uint32_t view_count;

    const char *name; /* for debuggers */
} burnish_vk_pass_desc;

typedef struct burnish_vk_pass burnish_vk_pass;

/* Compiles the pipelines for the warm schemes, and for the meshes that the scene had in its last
 * frame, or at first in its descriptor. */
BURNISH_API bool burnish_vk_pass_create(burnish_vk_scene *scene, const burnish_vk_pass_desc *desc,
                                        burnish_vk_pass **pass, burnish_error *error);
BURNISH_API void burnish_vk_pass_destroy(burnish_vk_pass *pass);

typedef struct burnish_vk_pass_draw_desc {
    uint32_t view; /* of the frame; with multiview, the first */
    /* Optional, and not with multiview: a matrix in place of the view's, column by column. What the
     * frame's views did not see has been culled, unless the frame has `outside_error` or
     * `unculled`. */
    const float *clip_from_world;

    uint32_t first_part,
        part_count;       /* A count of 0 means all the rest. A part with no faces is fine. */
    uint32_t *draw_count; /* optional: gains the number of draw commands */
} burnish_vk_pass_draw_desc;

/* Draws the scene as it was last tessellated. It binds pipelines, the scene's set and any vertex
 * and index buffers, and pushes its constants. It fails only for a wrong argument, or if the last
 * frame could not be planned or recorded, and then records nothing. */
BURNISH_API bool burnish_vk_pass_draw(const burnish_vk_pass *pass, VkCommandBuffer commands,
                                      const burnish_vk_pass_draw_desc *desc, burnish_error *error);

#ifdef __cplusplus
}
#endif

#include "vulkan_mesh.h"

#endif

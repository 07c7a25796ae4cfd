/* Runs the plans of burnish/scene.h: makes its buffers and pipelines, and records its dispatches.
 */
#include "vulkan/buffer.h"
#include "vulkan/spirv.h"

#include "scene_shaders.h"

#include <string.h>

/* As shaders/compute/buffers.glsl has them. */
typedef struct dispatch_constants {
    uint32_t arguments[4];
    VkDeviceAddress buffers[BURNISH_BUFFER_COUNT];
} dispatch_constants;

/* Two buffers hold all of the scene's. The host may read one, and the other is private. */
enum { RESULTS, PRIVATE, ALLOCATIONS };

/* No device wants more for a storage buffer's offset. */
enum { ALIGNMENT = 256 };

struct burnish_vk_scene {
    pool memory;
    const burnish_vk_renderer *renderer;
    burnish_scene *scene;
    shared_buffer allocations[ALLOCATIONS];
    burnish_vk_range ranges[BURNISH_BUFFER_COUNT];
    VkDeviceSize unsent; /* bytes at the start of the private one */
    VkPipelineLayout layout;
    VkPipeline *pipelines;
};

/* What starts with contents comes first. So do the indices, since lavapipe's indirect draws ignore
 * an index buffer's offset. */
static const burnish_buffer held[ALLOCATIONS][4] = {
    {BURNISH_INDICES, BURNISH_VERTICES, BURNISH_DRAWS, BURNISH_BUFFER_COUNT},
    {BURNISH_TABLES, BURNISH_POINTS, BURNISH_WORK, BURNISH_FRAME}};

static bool allocate(burnish_vk_scene *s, int which, const burnish_vk_scene_desc *desc,
                     burnish_error *error) {
    const burnish_buffer_info *wanted = burnish_scene_get_info(s->scene)->buffers;
    const burnish_buffer *first = held[which], *end = first;
    buffer_desc d = {.name = desc->name};
    for (; end < first + COUNT_OF(held[which]) && *end < BURNISH_BUFFER_COUNT; end++) {
        s->ranges[*end] = (burnish_vk_range){.offset = d.size, .size = wanted[*end].bytes};
        d.written = wanted[*end].initial_bytes ? d.size + wanted[*end].initial_bytes : d.written;
        d.size += (wanted[*end].bytes + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    }
    if (which == RESULTS)
        d.usage = desc->usage | VK_BUFFER_USAGE_VERTEX_BUFFER_BIT |
                  VK_BUFFER_USAGE_INDEX_BUFFER_BIT | VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT;
    shared_buffer *made = &s->allocations[which];
    if (!burnish__vk_buffer_create(s->renderer, d, made, error))
        return false;
    for (const burnish_buffer *b = first; b < end; b++) {
        burnish_vk_range *range = &s->ranges[*b];
        range->buffer = made->device.buffer;
        range->address = made->address + range->offset;
        if (wanted[*b].initial_bytes)
            memcpy(made->mapped + range->offset, wanted[*b].initial, wanted[*b].initial_bytes);
    }
    s->unsent += d.written;
    return true;
}

static bool compile(burnish_vk_scene *s, const char *name, const char *owner, VkPipeline *made,
                    burnish_error *error) {
    static const struct {
        const char *name;
        const packed_shader *shader;
    } all[] = {
#include "kernel_names.h"
    };
    const burnish_vk_renderer *r = s->renderer;
    size_t k = 0;
    while (k < COUNT_OF(all) && strcmp(all[k].name, name) != 0)
        k++;
    if (k == COUNT_OF(all))
        return FAIL(error, UNSUPPORTED, "this renderer is older than the core: it lacks %s", name);
    VkSpecializationInfo features = {1, &(VkSpecializationMapEntry){0, 0, sizeof(uint32_t)},
                                     sizeof(uint32_t), &burnish_scene_get_info(s->scene)->features};
    VkComputePipelineCreateInfo info = {
        .sType = VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO,
        .stage = {.sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                  .stage = VK_SHADER_STAGE_COMPUTE_BIT,
                  .pName = "main",
                  .pSpecializationInfo = &features},
        .layout = s->layout};
    const spirv code = burnish__vk_unpack(all[k].shader, &s->memory);
    if (!code.words)
        return FAIL_MEMORY(error);
    const bool loaded =
        burnish__vk_create_module(r, code.words, code.bytes, &info.stage.module, error);
    burnish__pool_give(&s->memory, code.words);
    if (!loaded)
        return false;
    const VkResult result = r->CreateComputePipelines(r->desc.device, r->desc.pipeline_cache, 1,
                                                      &info, r->desc.vulkan_allocator, made);
    r->DestroyShaderModule(r->desc.device, info.stage.module, r->desc.vulkan_allocator);
    if (result == VK_SUCCESS)
        burnish__vk_name(r, VK_OBJECT_TYPE_PIPELINE, made, owner, name);
    return burnish__vk_check(result, "create a compute pipeline", error);
}

static bool build(burnish_vk_scene *s, const burnish_vk_scene_desc *desc, burnish_error *error) {
    const burnish_scene_info *info = burnish_scene_get_info(s->scene);
    if (!(s->pipelines = NEW_ZEROED(&s->memory, VkPipeline, info->kernel_count)))
        return FAIL_MEMORY(error);
    bool ok = allocate(s, RESULTS, desc, error) && allocate(s, PRIVATE, desc, error) &&
              burnish__vk_create_layout(
                  s->renderer,
                  (VkPushConstantRange){VK_SHADER_STAGE_COMPUTE_BIT, 0, sizeof(dispatch_constants)},
                  desc->name, &s->layout, error);
    for (uint32_t k = 0; ok && k < info->kernel_count; k++)
        ok = compile(s, info->kernels[k], desc->name, &s->pipelines[k], error);
    return ok;
}

bool burnish_vk_scene_create(const burnish_vk_renderer *renderer, const burnish_vk_scene_desc *desc,
                             burnish_vk_scene **scene, burnish_error *error) {
    if (!GIVEN(error, scene))
        return false;
    *scene = NULL;
    if (!GIVEN(error, renderer) || !GIVEN(error, desc) || !GIVEN(error, desc->scene))
        return false;
    burnish_vk_scene *made = burnish__pool_object(renderer->desc.allocator, sizeof *made);
    if (!made)
        return FAIL_MEMORY(error);
    made->renderer = renderer;
    made->scene = desc->scene;
    if (build(made, desc, error))
        *scene = made;
    else
        burnish_vk_scene_destroy(made);
    return *scene != NULL;
}

void burnish_vk_scene_destroy(burnish_vk_scene *scene) {
    if (!scene)
        return;
    const burnish_vk_renderer *r = scene->renderer;
    for (uint32_t k = 0; scene->pipelines && k < burnish_scene_get_info(scene->scene)->kernel_count;
         k++)
        r->DestroyPipeline(r->desc.device, scene->pipelines[k], r->desc.vulkan_allocator);
    r->DestroyPipelineLayout(r->desc.device, scene->layout, r->desc.vulkan_allocator);
    for (int i = 0; i < ALLOCATIONS; i++)
        burnish__vk_buffer_destroy(r, &scene->allocations[i]);
    burnish__pool_free(&scene->memory);
}

burnish_vk_range burnish_vk_scene_get_buffer(const burnish_vk_scene *scene, burnish_buffer which) {
    const bool is_result =
        which == BURNISH_VERTICES || which == BURNISH_INDICES || which == BURNISH_DRAWS;
    return scene && is_result ? scene->ranges[which] : (burnish_vk_range){.size = 0};
}

enum {
    WORKING = VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT | VK_PIPELINE_STAGE_DRAW_INDIRECT_BIT,
    COPYING = VK_PIPELINE_STAGE_TRANSFER_BIT,
    DRAWING = VK_PIPELINE_STAGE_DRAW_INDIRECT_BIT | VK_PIPELINE_STAGE_VERTEX_INPUT_BIT
};

static void dispatch(const burnish_vk_scene *s, VkCommandBuffer commands, const burnish_dispatch *d,
                     dispatch_constants push) {
    const burnish_vk_renderer *r = s->renderer;
    const burnish_vk_range *draws = &s->ranges[BURNISH_DRAWS];
    memcpy(push.arguments, d->arguments, sizeof push.arguments);
    r->CmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE, s->pipelines[d->kernel]);
    r->CmdPushConstants(commands, s->layout, VK_SHADER_STAGE_COMPUTE_BIT, 0, sizeof push, &push);
    if (d->groups[0])
        r->CmdDispatch(commands, d->groups[0], d->groups[1], 1);
    else
        r->CmdDispatchIndirect(commands, draws->buffer, draws->offset + d->indirect_offset);
}

static void record(burnish_vk_scene *s, VkCommandBuffer commands, const burnish_vk_frame *asked,
                   const burnish_plan *plan, dispatch_constants push) {
    const burnish_vk_renderer *r = s->renderer;
    const burnish_vk_range *frame = &s->ranges[BURNISH_FRAME];
    burnish__vk_buffer_upload(r, &s->allocations[PRIVATE], commands,
                              &(VkBufferCopy){0, 0, s->unsent}, s->unsent > 0);
    s->unsent = 0;
    burnish__vk_barrier(r, commands, WORKING | DRAWING | COPYING, WORKING | COPYING);
    r->CmdUpdateBuffer(commands, frame->buffer, frame->offset, plan->constant_bytes,
                       plan->constants);
    burnish__vk_barrier(r, commands, COPYING, WORKING);
    for (uint32_t stage = 0, i = 0; stage < BURNISH_STAGE_COUNT; stage++) {
        for (; i < plan->dispatch_count && plan->dispatches[i].stage == stage; i++) {
            if (plan->dispatches[i].waits && i > 0)
                burnish__vk_barrier(r, commands, VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT, WORKING);
            dispatch(s, commands, &plan->dispatches[i], push);
        }
        if (asked->timestamps)
            r->CmdWriteTimestamp(commands, VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT, asked->timestamps,
                                 asked->first_timestamp + stage);
    }
    burnish__vk_barrier(r, commands, VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT, DRAWING | COPYING);
}

bool burnish_vk_scene_tessellate(burnish_vk_scene *scene, VkCommandBuffer commands,
                                 const burnish_vk_frame *frame, burnish_error *error) {
    if (!GIVEN(error, scene) || !GIVEN(error, commands) || !GIVEN(error, frame) ||
        !GIVEN(error, frame->instances) ||
        (burnish_scene_get_info(scene->scene)->position_count && !GIVEN(error, frame->positions)))
        return false;
    if ((frame->instances | frame->positions) % sizeof(float))
        return FAIL(error, ARGUMENT, "frame->instances and positions must be multiples of 4");
    burnish_plan plan;
    if (!burnish_scene_plan(scene->scene, &frame->frame, &plan, error))
        return false;
    dispatch_constants push;
    for (int b = 0; b < BURNISH_BUFFER_COUNT; b++)
        push.buffers[b] = scene->ranges[b].address;
    push.buffers[BURNISH_POSITIONS] = frame->positions;
    push.buffers[BURNISH_INSTANCES] = frame->instances;
    record(scene, commands, frame, &plan, push);
    return true;
}

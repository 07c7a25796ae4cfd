/* Compiles a scene's kernels, and the pipelines of its passes. */
#include "burnish/kinds.h"
#include "vulkan/scene/scene.h"

#include "scene_shaders.h"

#include <stdio.h>
#include <string.h>

static const packed_shader *shader_named(const char *name, burnish_error *error) {
    static const struct {
        const char *name;
        const packed_shader *shader;
    } all[] = {
#include "shader_names.h"
    };
    for (size_t i = 0; i < COUNT_OF(all); i++)
        if (strcmp(all[i].name, name) == 0)
            return all[i].shader;
    (void)FAIL(error, UNSUPPORTED, "this renderer is older than the core: it lacks %s", name);
    return NULL;
}

static bool add_stage(stage_list *stages, VkShaderStageFlagBits stage, const char *name,
                      burnish_error *error) {
    const packed_shader *shader = shader_named(name, error);
    return shader && burnish__vk_add_stage(stages, stage, shader, error);
}

static bool has_job(const burnish_vk_scene *s, uint32_t number, const char *job) {
    return strncmp(s->info->kernels[number], job, strlen(job)) == 0;
}

static level_mode mode_of_kernel(const burnish_vk_scene *s, uint32_t number) {
    return has_job(s, number, "vertices") ? s->mode : BY_ERROR;
}

/* On a device that is itself a CPU, every plan measures the poses that it has. */
static bool is_never_run(const burnish_vk_scene *s, uint32_t number) {
    return s->renderer->on_cpu && s->info->posing == BURNISH_NETS_ON_CPU &&
           has_job(s, number, "measure");
}

VkPipeline burnish__vk_kernel(const burnish_vk_scene *s, uint32_t number) {
    return s->kernels[mode_of_kernel(s, number)].at[number];
}

static bool compile_kernel(burnish_vk_scene *s, const char *name, level_mode mode, VkPipeline *made,
                           burnish_error *error) {
    const uint32_t constants[] = {
        [CONSTANT_FEATURES] = s->info->features, [CONSTANT_FIXED_LEVEL] = mode == BY_LEVEL};
    const packed_shader *shader = shader_named(name, error);
    stage_list stages = {.renderer = s->renderer,
                         .memory = &s->memory,
                         .edits = {.texel_buffers = s->reads_texels},
                         .constants = constants,
                         .constant_count = COUNT_OF(constants)};
    VkPipeline pipeline = VK_NULL_HANDLE;
    const bool ok =
        shader && burnish__vk_create_kernel(&stages, shader, s->layout, &pipeline, error);
    burnish__vk_release_stages(&stages);
    if (!ok)
        return false;
    *made = pipeline;
    burnish__vk_name(s->renderer, VK_OBJECT_TYPE_PIPELINE, made, s->desc.name, name);
    return true;
}

/* Fills the list with null handles, up to the count. */
static bool lengthen(pool *memory, pipeline_list *list, uint32_t count, burnish_error *error) {
    while (list->count < count)
        /* NOLINTNEXTLINE(bugprone-sizeof-expression): the list is of handles */
        if (!PUSH(memory, *list, VK_NULL_HANDLE))
            return FAIL_MEMORY(error);
    return true;
}

bool burnish__vk_compile_kernels(burnish_vk_scene *s, burnish_error *error) {
    for (uint32_t k = 0; k < s->info->kernel_count; k++) {
        const level_mode mode = mode_of_kernel(s, k);
        pipeline_list *list = &s->kernels[mode];
        if (!lengthen(&s->memory, list, k + 1, error) ||
            (!list->at[k] && !is_never_run(s, k) &&
             !compile_kernel(s, s->info->kernels[k], mode, &list->at[k], error)))
            return false;
    }
    return true;
}

/* ---- Passes ---- */

/* Names the functions of shaders/scene/draw whose outputs nothing will read. */
static void drop_outputs(spirv_edits *edits, uint32_t outputs, bool has_hosts_shader) {
    static const struct {
        const char *function;
        uint32_t feature;
    } all[MOST_DROPPED - 1] = {
        {"output_previous", WITH_MOTION},       {"output_normal", WITH_NORMALS},
        {"output_tangent", WITH_TANGENTS},      {"output_instance", WITH_INSTANCE},
        {"output_patch", WITH_PATCH},           {"output_place", WITH_PLACE},
        {"output_varyings", WITH_FIRST_VARYING}};
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(all); i++)
        if (!(outputs & all[i].feature))
            edits->dropped[count++] = all[i].function;
    if (!has_hosts_shader)
        edits->dropped[count] = "output_world";
}

/* Fills in `constants`, which must last as long as the list. A pass of only depths needs no
 * attributes. */
static stage_list stages_for(burnish_vk_pass *pass, uint32_t constants[CONSTANT_COUNT]) {
    const burnish_vk_scene *s = pass->scene;
    const burnish_vk_pipeline_desc *state = &pass->state;
    const uint32_t features = s->info->features;
    constants[CONSTANT_FEATURES] = features;
    constants[CONSTANT_OUTPUTS] = state->fragment || state->geometry ? features
                                  : state->color_count               ? WITH_NORMALS
                                                                     : 0;
    constants[CONSTANT_MULTIVIEW] = state->view_count > 0;
    constants[CONSTANT_FIXED_LEVEL] = s->mode == BY_LEVEL;
    stage_list stages = {.renderer = s->renderer,
                         .memory = &pass->memory,
                         .edits = {.set = pass->scene_set,
                                   .multiview = state->view_count > 0,
                                   .quad_domain = s->mode == BY_ERROR,
                                   .texel_buffers = s->reads_texels},
                         .constants = constants,
                         .constant_count = CONSTANT_COUNT};
    drop_outputs(&stages.edits, constants[CONSTANT_OUTPUTS], state->fragment || state->geometry);
    return stages;
}

/* Adds the host's stages to those that are `ready`, and releases them all. */
static bool finish_pipeline(burnish_vk_pass *pass, stage_list *stages, bool ready,
                            const VkPipelineVertexInputStateCreateInfo *input, const char *role,
                            VkPipeline *made, burnish_error *error) {
    VkPipeline pipeline = VK_NULL_HANDLE;
    const bool ok = ready && burnish__vk_add_shading(stages, &pass->state, error) &&
                    burnish__vk_create_graphics(stages, &pass->state, input, &pipeline, error);
    burnish__vk_release_stages(stages);
    if (!ok)
        return false;
    *made = pipeline;
    burnish__vk_name(pass->scene->renderer, VK_OBJECT_TYPE_PIPELINE, made, pass->state.name, role);
    return true;
}

static bool compile_variant(burnish_vk_pass *pass, burnish_patch_variant variant, VkPipeline *made,
                            burnish_error *error) {
#define NAME_OF(kind, name, ...) [kind] = #name,
    static const char *const kinds[] = {BURNISH_KINDS(NAME_OF)};
    char shape[48], control[64], evaluation[64];
    snprintf(shape, sizeof shape, "%s%s_%u", variant.finished ? "finished_" : "",
             variant.kind < COUNT_OF(kinds) ? kinds[variant.kind] : "a new kind", variant.corners);
    snprintf(control, sizeof control, "control_%s", shape);
    snprintf(evaluation, sizeof evaluation, "evaluation_%s", shape);
    uint32_t constants[CONSTANT_COUNT];
    stage_list stages = stages_for(pass, constants);
    const bool ready =
        add_stage(&stages, VK_SHADER_STAGE_VERTEX_BIT, "patch_vertex", error) &&
        add_stage(&stages, VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT, control, error) &&
        add_stage(&stages, VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT, evaluation, error);
    return finish_pipeline(pass, &stages, ready, NULL, shape, made, error);
}

enum { OWN_INPUTS = 10, INPUTS = OWN_INPUTS + BURNISH_MAX_VARYINGS };

/* In the order of shaders/scene/draw/buffers.vert. One that is absent reads the position's first
 * word. */
static void list_inputs(const burnish_scene_info *info,
                        VkVertexInputAttributeDescription inputs[INPUTS]) {
    const burnish_vertex_layout *v = &info->vertex;
    const bool compact = info->features & WITH_COMPACT;
    const uint32_t pair = sizeof(float[2]);
    const struct {
        uint32_t start, skip;
        VkFormat format;
        bool is_whole;
    } own[OWN_INPUTS] = {
        {0, 0, VK_FORMAT_R32G32B32_SFLOAT, false},
        {v->previous, 0, VK_FORMAT_R32G32B32_SFLOAT, false},
        {v->normal, 0, compact ? VK_FORMAT_A2B10G10R10_UNORM_PACK32 : VK_FORMAT_R32G32B32_SFLOAT,
         false},
        {v->tangent, 0,
         compact ? VK_FORMAT_A2B10G10R10_UNORM_PACK32 : VK_FORMAT_R32G32B32A32_SFLOAT, false},
        {v->uv, 0, compact ? VK_FORMAT_R16G16_SFLOAT : VK_FORMAT_R32G32_SFLOAT, false},
        {v->instance, 0, VK_FORMAT_R32_UINT, true},
        {v->place, 0, VK_FORMAT_R32G32_SFLOAT, false},
        {v->place, pair, VK_FORMAT_R32G32_UINT, true},
        {v->patch, 0, VK_FORMAT_R32G32_SFLOAT, false},
        {v->patch, pair, VK_FORMAT_R32G32B32A32_UINT, true}};
    for (uint32_t i = 0; i < INPUTS; i++) {
        inputs[i] = (VkVertexInputAttributeDescription){
            i, 0, i < OWN_INPUTS && own[i].is_whole ? VK_FORMAT_R32_UINT : VK_FORMAT_R32_SFLOAT, 0};
        if (i < OWN_INPUTS && (i == 0 || own[i].start))
            inputs[i] = (VkVertexInputAttributeDescription){i, 0, own[i].format,
                                                            own[i].start + own[i].skip};
        else if (i >= OWN_INPUTS && i - OWN_INPUTS < info->varying_count)
            inputs[i] = (VkVertexInputAttributeDescription){
                i, 0, VK_FORMAT_R32G32B32A32_SFLOAT, v->varyings + (i - OWN_INPUTS) * 2 * pair};
    }
}

static bool compile_stored(burnish_vk_pass *pass, burnish_error *error) {
    const burnish_scene_info *info = pass->scene->info;
    VkVertexInputAttributeDescription inputs[INPUTS];
    list_inputs(info, inputs);
    const VkVertexInputBindingDescription binding = {0, info->vertex.stride,
                                                     VK_VERTEX_INPUT_RATE_VERTEX};
    const VkPipelineVertexInputStateCreateInfo input = {
        VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        NULL,
        0,
        1,
        &binding,
        INPUTS,
        inputs};
    uint32_t constants[CONSTANT_COUNT];
    stage_list stages = stages_for(pass, constants);
    const bool ready = add_stage(&stages, VK_SHADER_STAGE_VERTEX_BIT, "stored_vertex", error);
    return finish_pipeline(pass, &stages, ready, &input, "vertices", &pass->stored, error);
}

bool burnish__vk_compile_pass(burnish_vk_pass *pass, burnish_error *error) {
    const burnish_scene_info *info = pass->scene->info;
    if (info->back_end == BURNISH_BUFFERS)
        return pass->stored || compile_stored(pass, error);
    pipeline_list *list = &pass->variants[pass->scene->mode];
    for (uint32_t k = 0; k < info->variant_count; k++)
        if (!lengthen(&pass->memory, list, k + 1, error) ||
            (!list->at[k] && !compile_variant(pass, info->variants[k], &list->at[k], error)))
            return false;
    return true;
}

void burnish__vk_destroy_pipelines(const burnish_vk_renderer *r,
                                   const pipeline_list lists[LEVEL_MODES]) {
    for (level_mode mode = 0; mode < LEVEL_MODES; mode++)
        for (size_t k = 0; k < lists[mode].count; k++)
            r->DestroyPipeline(r->desc.device, lists[mode].at[k], r->desc.vulkan_allocator);
}

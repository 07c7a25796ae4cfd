/* Pipeline states that hosts may ask for, and what the renderer hands to the driver. */
#include "../../shaders/mesh/draw.h"
#include "support/mesh_capture.h"

#include <burnish/kinds.h>

static struct {
    uint32_t fused, guarded; /* Fma instructions, and those that have NoContraction */
    uint32_t depth_clipped;
} seen;

static VkResult spy_vkCreateShaderModule(VkDevice d, const VkShaderModuleCreateInfo *info,
                                         const VkAllocationCallbacks *allocator,
                                         VkShaderModule *module) {
    enum { HEADER = 5, BOUND = 3, EXT_INST = 12, FMA = 50, DECORATE = 71, NO_CONTRACTION = 42 };
    bool *guarded = ARRAY(bool, info->pCode[BOUND]);
    for (const uint32_t *op = info->pCode + HEADER; op < info->pCode + info->codeSize / 4;
         op += *op >> 16) {
        if ((*op & 0xffff) == DECORATE && op[2] == NO_CONTRACTION)
            guarded[op[1]] = true;
        if ((*op & 0xffff) == EXT_INST && op[4] == FMA) {
            seen.fused++;
            seen.guarded += guarded[op[2]];
        }
    }
    free(guarded);
    return vkCreateShaderModule(d, info, allocator, module);
}

/* It drops extensions of the rasterizer's state, which the tests' device lacks. */
static VkResult spy_vkCreateGraphicsPipelines(VkDevice d, VkPipelineCache cache, uint32_t count,
                                              const VkGraphicsPipelineCreateInfo *info,
                                              const VkAllocationCallbacks *allocator,
                                              VkPipeline *made) {
    VkGraphicsPipelineCreateInfo plain = *info;
    VkPipelineRasterizationStateCreateInfo rasterization = *info->pRasterizationState;
    rasterization.pNext = NULL;
    rasterization.depthClampEnable = false;
    plain.pRasterizationState = &rasterization;
    for (const VkPipelineShaderStageCreateInfo *s = info->pStages;
         s < info->pStages + info->stageCount; s++)
        if (s->stage == VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT)
            seen.depth_clipped =
                ((const uint32_t *)s->pSpecializationInfo->pData)[CONSTANT_DEPTH_CLIPPED];
    return vkCreateGraphicsPipelines(d, cache, count, &plain, allocator, made);
}

static PFN_vkVoidFunction spy_vkGetDeviceProcAddr(VkDevice d, const char *name) {
    SPY_ON(vkCreateShaderModule);
    SPY_ON(vkCreateGraphicsPipelines);
    return vkGetDeviceProcAddr(d, name);
}

static PFN_vkVoidFunction spying_loader(VkInstance instance, const char *name) {
    SPY_ON(vkGetDeviceProcAddr);
    return vkGetInstanceProcAddr(instance, name);
}

/* The validation layer judges the pipelines. */
static void compile(burnish_vk_pipeline_desc desc) {
    burnish_vk_renderer_desc spied = gpu_renderer_desc(&device);
    burnish_vk_renderer *renderer;
    burnish_vk_pipeline *pipeline;
    spied.get_instance_proc_addr = spying_loader;
    OK(burnish_vk_renderer_create(&spied, &renderer, &error));
    const cage *c = prism_cage(4);
    shape s = shape_of(c, BURNISH_BI3);
    burnish_vk_mesh *mesh = mesh_at(renderer, s, c->positions[0]);
    OK(burnish_vk_pipeline_create(renderer, &desc, &pipeline, &error));
    OK(burnish_vk_pipeline_prepare(pipeline, mesh, &error));
    burnish_vk_pipeline_destroy(pipeline);
    burnish_vk_mesh_destroy(mesh);
    burnish_vk_renderer_destroy(renderer);
    free_shape(s);
}

TEST(no_driver_may_split_or_fuse_a_multiply_add) {
    compile((burnish_vk_pipeline_desc){.depth_format = VK_FORMAT_D16_UNORM});
    CHECK(seen.fused > 0);
    CHECK_EQUAL(seen.guarded, seen.fused);
}

TEST(two_colour_targets_need_no_fragment_shader_and_viewports_may_have_counts) {
    const VkFormat formats[] = {VK_FORMAT_R8G8B8A8_UNORM, VK_FORMAT_R8G8B8A8_UNORM};
    const VkDynamicState counted[] = {VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT,
                                      VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT};
    compile((burnish_vk_pipeline_desc){.color_count = 2,
                                       .color_formats = formats,
                                       .dynamic_state_count = 2,
                                       .dynamic_states = counted});
}

TEST(patches_are_culled_by_depth_only_where_triangles_are_clipped_by_it) {
    for (uint32_t i = 0; i < 6; i++) {
        bool clamped = i % 2, said = i >= 2, clipped = said ? i >= 4 : !clamped;
        CASE("clamped %d, said %d, clipped %d", clamped, said, clipped);
        VkPipelineRasterizationDepthClipStateCreateInfoEXT clip = {
            VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_DEPTH_CLIP_STATE_CREATE_INFO_EXT,
            .depthClipEnable = clipped};
        VkPipelineRasterizationStateCreateInfo state = {
            VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO, said ? &clip : NULL,
            .depthClampEnable = clamped, .lineWidth = 1};
        compile((burnish_vk_pipeline_desc){.depth_format = VK_FORMAT_D16_UNORM,
                                           .rasterization = &state});
        CHECK_EQUAL(seen.depth_clipped, clipped);
    }
}

TEST(a_target_past_the_devices_limits_is_refused) {
    target t = {0};
    uint32_t size[] = {device.properties.limits.maxFramebufferWidth + 1, 1};
    REFUSED(target_create(&device, &t, size, 1, &error), "draws up to");
    target_destroy(&device, &t);
}

TEST(the_sample_surfaces_have_every_kind_of_patch) {
    uint32_t missing = 0;
#define WANTED(kind, name, domains, degree, size, points, body, form)                              \
    missing |= (uint32_t) !((form)&BURNISH_DRAW_ONLY) << (kind);
    BURNISH_KINDS(WANTED)
    for (uint32_t which = 0; which < SAMPLE_SURFACES; which++) {
        shape s = make_shape(sample_surface(which, 0));
        for (uint32_t kind = 0; kind < 32; kind++)
            missing &= ~((uint32_t)(count_patches(s, kind) > 0) << kind);
        free_shape(s);
    }
    CHECK_EQUAL(missing, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        GPU_TEST(no_driver_may_split_or_fuse_a_multiply_add),
        GPU_TEST(two_colour_targets_need_no_fragment_shader_and_viewports_may_have_counts),
        GPU_TEST(patches_are_culled_by_depth_only_where_triangles_are_clipped_by_it),
        GPU_TEST(a_target_past_the_devices_limits_is_refused),
        cmocka_unit_test(the_sample_surfaces_have_every_kind_of_patch)};
    return RUN_TESTS(tests);
}

/* The renderer inside a host: its hooks, its failures, and its arguments. */
#include "support/mesh_capture.h"

#include <burnish/patches.h>

/* ---- A loader that passes calls on, but can fail them or hide a feature. ---- */

static struct {
    size_t calls, fail_at;
    bool no_tessellation;
} spy;

#define FAILING(name, parameters, arguments)                                                       \
    static VkResult failing_##name parameters {                                                    \
        return ++spy.calls == spy.fail_at ? VK_ERROR_OUT_OF_DEVICE_MEMORY : name arguments;        \
    }
#define CREATING(name, info, handle)                                                               \
    FAILING(name, (VkDevice d, const info *i, const VkAllocationCallbacks *a, handle out[]),       \
            (d, i, a, out))

CREATING(vkAllocateMemory, VkMemoryAllocateInfo, VkDeviceMemory)
CREATING(vkCreateBuffer, VkBufferCreateInfo, VkBuffer)
CREATING(vkCreateShaderModule, VkShaderModuleCreateInfo, VkShaderModule)
CREATING(vkCreatePipelineLayout, VkPipelineLayoutCreateInfo, VkPipelineLayout)
FAILING(vkBindBufferMemory, (VkDevice d, VkBuffer b, VkDeviceMemory m, VkDeviceSize o),
        (d, b, m, o))
FAILING(vkMapMemory,
        (VkDevice d, VkDeviceMemory m, VkDeviceSize o, VkDeviceSize s, VkMemoryMapFlags f,
         void **p),
        (d, m, o, s, f, p))
FAILING(vkCreateGraphicsPipelines,
        (VkDevice d, VkPipelineCache c, uint32_t n, const VkGraphicsPipelineCreateInfo *i,
         const VkAllocationCallbacks *a, VkPipeline *p),
        (d, c, n, i, a, p))

#define REPLACE(function)                                                                          \
    if (strcmp(name, #function) == 0)                                                              \
    return (PFN_vkVoidFunction)failing_##function

static PFN_vkVoidFunction failing_vkGetDeviceProcAddr(VkDevice d, const char *name) {
    REPLACE(vkAllocateMemory);
    REPLACE(vkCreateBuffer);
    REPLACE(vkCreateShaderModule);
    REPLACE(vkCreatePipelineLayout);
    REPLACE(vkBindBufferMemory);
    REPLACE(vkMapMemory);
    REPLACE(vkCreateGraphicsPipelines);
    /* Burnish never submits or waits. */
    CHECK(!strstr(name, "Queue") && !strstr(name, "Wait"));
    return vkGetDeviceProcAddr(d, name);
}

static void failing_vkGetPhysicalDeviceFeatures2(VkPhysicalDevice d, VkPhysicalDeviceFeatures2 *f) {
    vkGetPhysicalDeviceFeatures2(d, f);
    f->features.tessellationShader &= !spy.no_tessellation;
}

static PFN_vkVoidFunction spying_loader(VkInstance instance, const char *name) {
    REPLACE(vkGetDeviceProcAddr);
    REPLACE(vkGetPhysicalDeviceFeatures2);
    return vkGetInstanceProcAddr(instance, name);
}

/* ---- Tests ---- */

static void run_frames(burnish_vk_pipeline *pipeline, burnish_vk_mesh *mesh, const target *t,
                       const float *positions) {
    for (int frame = 0; frame < 4; frame++) {
        VkCommandBuffer commands;
        OK(gpu_begin(&device, &commands, &error));
        OK(burnish_vk_mesh_update(mesh, 0, &(burnish_update){.positions = positions}, &error));
        CHECK(burnish_vk_mesh_upload(mesh, commands) > 0);
        target_begin(t, commands);
        OK(burnish_vk_draw(pipeline, commands, &(burnish_vk_draw_desc){mesh, .viewport = {8, 8}},
                           &error));
        vkCmdEndRenderPass(commands);
        OK(gpu_finish(&device, commands, &error));
    }
}

/* The validation layer reports any Vulkan object that this leaks. */
static bool use_renderer(const target *t, tally *counts, size_t failing_call) {
    burnish_cage cage = view_of(random_cage(1, 0));
    burnish_vk_renderer_desc desc = gpu_renderer_desc(&device);
    desc.get_instance_proc_addr = spying_loader;
    desc.allocator = tally_allocator(counts);
    desc.staging = true;
    spy.calls = 0;
    spy.fail_at = failing_call;
    burnish_surface *surface = NULL;
    burnish_vk_renderer *renderer = NULL;
    burnish_vk_mesh *mesh = NULL;
    burnish_vk_pipeline *pipeline = NULL;
    burnish_vk_pipeline_desc pass = target_pipeline_desc(t);
    pass.fixed_level = pass.keep_hidden = true;
    pass.name = "test";
    error.kind = BURNISH_ERROR_NONE;
    bool ok = burnish_surface_create(&(burnish_surface_desc){cage, .allocator = desc.allocator},
                                     &surface, &error) &&
              burnish_vk_renderer_create(&desc, &renderer, &error) &&
              burnish_vk_mesh_create(renderer, &(burnish_vk_mesh_desc){surface}, &mesh, &error) &&
              burnish_vk_pipeline_create(renderer, &pass, &pipeline, &error) &&
              burnish_vk_pipeline_prepare(pipeline, mesh, &error);
    size_t calls = counts->calls + spy.calls;
    if (ok)
        run_frames(pipeline, mesh, t, cage.positions);
    CHECK_EQUAL(counts->calls + spy.calls, calls);
    CHECK(ok || error.kind == BURNISH_ERROR_MEMORY);
    burnish_vk_pipeline_destroy(pipeline);
    burnish_vk_mesh_destroy(mesh);
    burnish_vk_renderer_destroy(renderer);
    burnish_surface_destroy(surface);
    CHECK_EQUAL(counts->blocks, 0);
    return ok;
}

TEST(each_allocation_and_vulkan_call_can_fail_and_a_frame_makes_none) {
    target t = {0};
    tally all = {0};
    OK(target_create(&device, &t, (uint32_t[]){8, 8}, 1, &error));
    OK(use_renderer(&t, &all, 0));
    size_t vulkan_calls = spy.calls;
    CHECK(vulkan_calls > 15);
    for (size_t i = 1; i <= all.calls; i++)
        CHECK(!use_renderer(&t, &(tally){.fail_at = i}, 0));
    for (size_t i = 1; i <= vulkan_calls; i++)
        CHECK(!use_renderer(&t, &(tally){0}, i));
    target_destroy(&device, &t);
}

TEST(a_device_without_tessellation_is_refused) {
    burnish_vk_renderer *renderer;
    burnish_vk_renderer_desc desc = gpu_renderer_desc(&device);
    desc.get_instance_proc_addr = spying_loader;
    spy.no_tessellation = true;
    REFUSED(burnish_vk_renderer_create(&desc, &renderer, &error), "has no tessellation shaders");
    spy.no_tessellation = false;
}

/* Hands out blocks at an offset, as a real allocator would. */
static VkResult allocate_block(void *user, const VkMemoryRequirements *needs,
                               burnish_vk_block *block) {
    VkMemoryAllocateFlagsInfo flags = {VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_FLAGS_INFO, NULL,
                                       VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT};
    VkMemoryAllocateInfo info = {VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, &flags,
                                 needs->size + needs->alignment,
                                 __builtin_ctz(needs->memoryTypeBits)};
    VkPhysicalDeviceMemoryProperties has;
    vkGetPhysicalDeviceMemoryProperties(device.physical, &has);
    CHECK(vkAllocateMemory(device.device, &info, NULL, &block->memory) == VK_SUCCESS);
    block->offset = needs->alignment;
    if (has.memoryTypes[info.memoryTypeIndex].propertyFlags & VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT)
        vkMapMemory(device.device, block->memory, block->offset, needs->size, 0, &block->mapped);
    ++*(int *)user;
    return VK_SUCCESS;
}

static void release_block(void *user, const burnish_vk_block *block) {
    vkFreeMemory(device.device, block->memory, NULL);
    --*(int *)user;
}

/* These options also take the code path that a GPU gets by default. */
TEST(staging_and_the_hosts_gpu_memory_give_the_same_surface) {
    int blocks = 0;
    burnish_vk_renderer *renderer;
    burnish_vk_renderer_desc desc = gpu_renderer_desc(&device);
    desc.staging = true;
    desc.draw_shape = BURNISH_VK_SHAPE_VERTICES;
    desc.gpu_allocator = (burnish_vk_allocator){allocate_block, release_block, &blocks};
    OK(burnish_vk_renderer_create(&desc, &renderer, &error));
    burnish_cage cage = view_of(random_cage(5, CREASES | UVS));
    shape s = make_shape((burnish_surface_desc){.cage = cage});
    burnish_vk_mesh *mesh = mesh_at(renderer, s, cage.positions);
    CHECK_EQUAL(blocks, 2);
    mesh_capture c = open_mesh_capture((mesh_capture_desc){renderer});
    check_watertight(captured(&c, mesh, random_view(&cage, 1, 2)));
    check_against_cpu(&c.got, s, diagonal_of(&cage));
    close_mesh_capture(&c);
    burnish_vk_mesh_destroy(mesh);
    CHECK_EQUAL(blocks, 0);
    burnish_vk_renderer_destroy(renderer);
    free_shape(s);
}

TEST(two_devices_live_side_by_side) {
    gpu other = {0}, *both[2] = {&device, &other};
    OK(gpu_create(&other, (gpu_desc){getenv("BURNISH_TEST_DEVICE"), .validate = true}, &error));
    burnish_cage cage = view_of(prism_cage(4));
    shape s = make_shape((burnish_surface_desc){.cage = cage});
    mesh_capture captures[2] = {0};
    burnish_vk_mesh *meshes[2];
    for (int i = 0; i < 2; i++) {
        captures[i] = open_mesh_capture(
            (mesh_capture_desc){.fixed_level = true, .capacity = 999, .on = both[i]});
        meshes[i] = mesh_at(both[i]->renderer, s, cage.positions);
    }
    for (uint32_t i = 0; i < 4; i++) {
        burnish_vk_draw_desc draw = {.viewport = {1, 1}, .level = i + 1};
        OK(capture_draw(&captures[i % 2], meshes[i % 2], draw, &error));
        CHECK_EQUAL(captures[i % 2].got.count, 12 * draw.level * draw.level);
        check_against_cpu(&captures[i % 2].got, s, diagonal_of(&cage));
    }
    for (int i = 0; i < 2; i++) {
        close_mesh_capture(&captures[i]);
        burnish_vk_mesh_destroy(meshes[i]);
    }
    free_shape(s);
    OK(gpu_destroy(&other, true, &error));
}

TEST(a_mesh_beyond_the_storage_buffer_range_draws) {
    burnish_cage cage = view_of(random_cage(2, 0));
    shape s = make_shape((burnish_surface_desc){.cage = cage});
    uint32_t copies = 1 + (160u << 20) / (16 * burnish_surface_get_patches(s.surface)->point_count);
    burnish_vk_mesh *mesh;
    OK(burnish_vk_mesh_create(device.renderer, &(burnish_vk_mesh_desc){s.surface, NULL, copies},
                              &mesh, &error));
    OK(burnish_vk_mesh_update(mesh, copies - 1, &(burnish_update){cage.positions}, &error));
    mesh_capture c = open_mesh_capture((mesh_capture_desc){.fixed_level = true});
    check_watertight(captured(&c, mesh, (burnish_vk_draw_desc){.copy = copies - 1}));
    check_against_cpu(&c.got, s, diagonal_of(&cage));
    close_mesh_capture(&c);
    burnish_vk_mesh_destroy(mesh);
    free_shape(s);
}

TEST(wrong_arguments_are_named) {
    burnish_cage cage = view_of(prism_cage(4));
    shape s = make_shape((burnish_surface_desc){.cage = cage});
    const burnish_vk_renderer *r = device.renderer;
    burnish_vk_renderer *none;
    burnish_vk_mesh *mesh;
    burnish_vk_pipeline *pipeline;
    REFUSED(burnish_vk_renderer_create(&(burnish_vk_renderer_desc){0}, &none, &error), "proc_addr");
    REFUSED(burnish_vk_mesh_create(r, &(burnish_vk_mesh_desc){0}, &mesh, &error), "surface");
    REFUSED(burnish_vk_pipeline_create(r, &(burnish_vk_pipeline_desc){.color_count = 1}, &pipeline,
                                       &error),
            "color_formats");
    REFUSED(burnish_vk_pipeline_create(r, &(burnish_vk_pipeline_desc){.displace = true}, &pipeline,
                                       &error),
            "layout");
    OK(burnish_vk_pipeline_create(r, &(burnish_vk_pipeline_desc){0}, &pipeline, &error));
    mesh = mesh_at(r, s, cage.positions);
    REFUSED(burnish_vk_mesh_update(mesh, 1, &(burnish_update){cage.positions}, &error),
            "copy is 1");

    VkCommandBuffer commands;
    OK(gpu_begin(&device, &commands, &error));
    burnish_vk_draw_desc draw = {mesh};
    REFUSED(burnish_vk_draw(pipeline, commands, &draw, &error), "upload");
    burnish_vk_mesh_upload(mesh, commands);
    REFUSED(burnish_vk_draw(pipeline, commands, &draw, &error), "viewport");
    draw.viewport[0] = draw.viewport[1] = 1;
    REFUSED(burnish_vk_draw(pipeline, commands, &draw, &error), "burnish_vk_pipeline_prepare");
    draw.level = 4;
    REFUSED(burnish_vk_draw(pipeline, commands, &draw, &error), "fixed_level");
    OK(gpu_finish(&device, commands, &error));
    burnish_vk_pipeline_destroy(pipeline);
    burnish_vk_mesh_destroy(mesh);
    free_shape(s);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        GPU_TEST(each_allocation_and_vulkan_call_can_fail_and_a_frame_makes_none),
        GPU_TEST(a_device_without_tessellation_is_refused),
        GPU_TEST(staging_and_the_hosts_gpu_memory_give_the_same_surface),
        GPU_TEST(two_devices_live_side_by_side),
        GPU_TEST(a_mesh_beyond_the_storage_buffer_range_draws),
        GPU_TEST(wrong_arguments_are_named),
    };
    return RUN_TESTS(tests);
}

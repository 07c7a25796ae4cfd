/* The stand-in has the traits that the other tests count on it for. */
#include "spirv.h"
#include "support/gpu.h"

/* As probe.comp has them. */
typedef struct numbers {
    float three, four, near_one, minus_square;
    float by_three, by_four, fused, contracted, apart;
} numbers;

static void run_probe(VkDeviceAddress at) {
    const VkPushConstantRange range = {VK_SHADER_STAGE_COMPUTE_BIT, 0, sizeof at};
    const VkPipelineLayoutCreateInfo layout = {VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
                                               .pushConstantRangeCount = 1, &range};
    VkComputePipelineCreateInfo info = {
        VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO,
        .stage = {VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                  .stage = VK_SHADER_STAGE_COMPUTE_BIT, .pName = "main"}};
    VkPipeline pipeline;
    OK(VK(&error, vkCreatePipelineLayout(device.device, &layout, NULL, &info.layout)));
    OK(shader_create(&device, &info.stage.module, probe_comp, sizeof probe_comp, &error));
    OK(VK(&error,
          vkCreateComputePipelines(device.device, VK_NULL_HANDLE, 1, &info, NULL, &pipeline)));
    VkCommandBuffer commands = begin_commands();
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline);
    vkCmdPushConstants(commands, info.layout, VK_SHADER_STAGE_COMPUTE_BIT, 0, sizeof at, &at);
    vkCmdDispatch(commands, 1, 1, 1);
    finish_commands(commands);
    vkDestroyPipeline(device.device, pipeline, NULL);
    vkDestroyShaderModule(device.device, info.stage.module, NULL);
    vkDestroyPipelineLayout(device.device, info.layout, NULL);
}

/* The square of 1 + 2^-13 is 1 + 2^-12 + 2^-26, and a float loses the last term. */
TEST(it_divides_inexactly_and_fuses_all_but_what_is_precise) {
    const numbers given = {3, 4, 1 + 0x1p-13f, -(1 + 0x1p-12f)};
    buffer b = buffer_with(&given, sizeof given);
    run_probe(b.address);
    const numbers *found = b.data;
    CHECK(found->by_three < 1 && found->by_three >= 1 - 0x1p-23f);
    CHECK(found->by_four == 0.75f);
    CHECK(found->fused == 0x1p-26f && found->contracted == -0x1p-26f && found->apart == 0);
    buffer_destroy(&device, &b);
}

TEST(its_own_memory_starts_poisoned_and_cannot_be_mapped) {
    CHECK_EQUAL(device.properties.deviceType, VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU);
    buffer own = {0}, fetched = {0};
    OK(buffer_create_local(&device, &own, sizeof(float), VK_BUFFER_USAGE_STORAGE_BUFFER_BIT, NULL,
                           &error));
    VkPhysicalDeviceMemoryProperties has;
    vkGetPhysicalDeviceMemoryProperties(device.physical, &has);
    CHECK_EQUAL(has.memoryTypes[0].propertyFlags, VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT);
    OK(buffer_create(&device, &fetched, 2 * sizeof(float), VK_BUFFER_USAGE_TRANSFER_DST_BIT,
                     &error));
    memset(fetched.data, 0, fetched.size);
    OK(buffer_fetch(&device, own.handle, 0, own.size, &fetched, &error));
    CHECK(isnan(*(float *)fetched.data));
    buffer_destroy(&device, &own);
    buffer_destroy(&device, &fetched);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        GPU_TEST(it_divides_inexactly_and_fuses_all_but_what_is_precise),
        GPU_TEST(its_own_memory_starts_poisoned_and_cannot_be_mapped)};
    return RUN_TESTS(tests);
}

/* A scene, and a ray tracer. Each frame, compute shaders tessellate an animated crowd and its
 * ground to half a pixel. The host builds an acceleration structure from those buffers, and draws
 * the same buffers with ray-traced shadows, into ray_shadows.ppm. Nothing is read back but the
 * picture. Give it an animated model, such as octopus.glb. */
#include "engine.h"
#include "shaders.h"

#include <burnish/io.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum { ROW = 4, INSTANCES = ROW * ROW, COPIES = 4, FRAMES = 3, BUDGET = 200000 };
enum { GROUND, CREATURES, PARTS };

/* As in traced.glsl. */
typedef struct constants {
    float clip_from_world[16], color[4];
    VkDeviceAddress vertices, structure;
} constants;

typedef struct structure {
    VkAccelerationStructureGeometryKHR geometry;
    VkAccelerationStructureBuildGeometryInfoKHR build;
    uint32_t count;
    VkDeviceAddress address;
} structure;

typedef struct host {
    engine e;
    burnish_model *model;
    burnish_player *player;
    burnish_scene *scene;
    burnish_vk_scene *on_gpu;
    structure triangles, top;
    VkPipelineLayout layout;
    VkPipeline pipeline;
} host;

#define CALL(h, name) ((PFN_##name)vkGetDeviceProcAddr((h)->e.device, #name))

/* Nets are built in compute, so the scene keeps all that it needs, and the surfaces can go at once.
 */
static void make_scene(host *h) {
    const float edge = ROW * 0.65f,
                corners[] = {-edge, 0, edge, edge, 0, edge, edge, 0, -edge, -edge, 0, -edge};
    const burnish_surface_desc smooth[PARTS] = {
        {{4, 1, NULL, (uint32_t[]){0, 1, 2, 3}, corners}, BURNISH_CATMULL_CLARK},
        burnish_model_get_surface_desc(h->model)};
    burnish_surface *surfaces[PARTS];
    burnish_pose *poses[PARTS];
    for (int i = 0; i < PARTS; i++) {
        must(burnish_surface_create(&smooth[i], &surfaces[i], &error));
        must(burnish_pose_create(surfaces[i], &poses[i], &error));
        must(burnish_pose_update(poses[i], &(burnish_update){smooth[i].cage.positions}, &error));
    }
    const burnish_scene_mesh meshes[] = {{poses[GROUND], .part = GROUND},
                                         {poses[CREATURES], COPIES, INSTANCES, CREATURES}};
    const burnish_scene_desc whole = {meshes,
                                      PARTS,
                                      BURNISH_NORMAL,
                                      .max_triangles = BUDGET,
                                      .back_end = BURNISH_BUFFERS,
                                      .editing = &(burnish_editing){BURNISH_NETS_IN_COMPUTE}};
    must(burnish_scene_create(&whole, &h->scene, &error));
    const burnish_vk_scene_desc desc = {
        h->scene, VK_BUFFER_USAGE_ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_BIT_KHR};
    must(burnish_vk_scene_create(h->e.renderer, &desc, &h->on_gpu, &error));
    for (int i = 0; i < PARTS; i++) {
        burnish_pose_destroy(poses[i]);
        burnish_surface_destroy(surfaces[i]);
    }
}

/* The ground's instance comes first, as its mesh does. */
static void place_instances(const host *h) {
    for (uint32_t i = 0; i < INSTANCES; i++) {
        burnish_instance *placed = burnish_scene_edit_instance(h->scene, 1 + i);
        placed->copy = (i + i / ROW) % COPIES;
        stand_in_crowd(&burnish_model_get_info(h->model)->cage, i, ROW, placed->world_from_object);
    }
}

static void make_structure(host *h, structure *s, VkAccelerationStructureTypeKHR type) {
    enum { SCRATCH_ALIGNMENT = 256 }; /* the most that a device may ask for */
    s->geometry.sType = VK_STRUCTURE_TYPE_ACCELERATION_STRUCTURE_GEOMETRY_KHR;
    s->geometry.flags = VK_GEOMETRY_OPAQUE_BIT_KHR;
    s->build = (VkAccelerationStructureBuildGeometryInfoKHR){
        VK_STRUCTURE_TYPE_ACCELERATION_STRUCTURE_BUILD_GEOMETRY_INFO_KHR,
        NULL,
        type,
        VK_BUILD_ACCELERATION_STRUCTURE_PREFER_FAST_BUILD_BIT_KHR,
        .geometryCount = 1,
        &s->geometry};
    VkAccelerationStructureBuildSizesInfoKHR sizes = {
        VK_STRUCTURE_TYPE_ACCELERATION_STRUCTURE_BUILD_SIZES_INFO_KHR};
    CALL(h, vkGetAccelerationStructureBuildSizesKHR)
    (h->e.device, VK_ACCELERATION_STRUCTURE_BUILD_TYPE_DEVICE_KHR, &s->build, &s->count, &sizes);
    const VkAccelerationStructureCreateInfoKHR info = {
        VK_STRUCTURE_TYPE_ACCELERATION_STRUCTURE_CREATE_INFO_KHR,
        .buffer = engine_gpu_buffer(&h->e, sizes.accelerationStructureSize).handle,
        .size = sizes.accelerationStructureSize, type};
    must_vk(CALL(h, vkCreateAccelerationStructureKHR)(h->e.device, &info, NULL,
                                                      &s->build.dstAccelerationStructure));
    const VkDeviceAddress scratch =
        engine_gpu_buffer(&h->e, sizes.buildScratchSize + SCRATCH_ALIGNMENT).address;
    s->build.scratchData.deviceAddress = (scratch / SCRATCH_ALIGNMENT + 1) * SCRATCH_ALIGNMENT;
    const VkAccelerationStructureDeviceAddressInfoKHR which = {
        VK_STRUCTURE_TYPE_ACCELERATION_STRUCTURE_DEVICE_ADDRESS_INFO_KHR, NULL,
        s->build.dstAccelerationStructure};
    s->address = CALL(h, vkGetAccelerationStructureDeviceAddressKHR)(h->e.device, &which);
}

/* The vertices are in the world's space, so one structure holds the whole scene. With a budget of
 * its own, a scene's vertices and indices stay where they are. */
static void make_structures(host *h) {
    const burnish_scene_info *info = burnish_scene_get_info(h->scene);
    h->triangles = (structure){.count = info->max_triangles};
    h->triangles.geometry.geometry.triangles = (VkAccelerationStructureGeometryTrianglesDataKHR){
        VK_STRUCTURE_TYPE_ACCELERATION_STRUCTURE_GEOMETRY_TRIANGLES_DATA_KHR,
        .vertexFormat = VK_FORMAT_R32G32B32_SFLOAT,
        .vertexData.deviceAddress =
            burnish_vk_scene_get_buffer(h->on_gpu, BURNISH_VERTICES).address,
        .vertexStride = info->vertex.stride,
        .maxVertex = info->max_vertices - 1,
        .indexType = VK_INDEX_TYPE_UINT32,
        .indexData.deviceAddress = burnish_vk_scene_get_buffer(h->on_gpu, BURNISH_INDICES).address};
    make_structure(h, &h->triangles, VK_ACCELERATION_STRUCTURE_TYPE_BOTTOM_LEVEL_KHR);

    const VkAccelerationStructureInstanceKHR whole = {{{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}}},
                                                      .mask = 0xff,
                                                      .accelerationStructureReference =
                                                          h->triangles.address};
    h->top = (structure){.geometry.geometryType = VK_GEOMETRY_TYPE_INSTANCES_KHR, .count = 1};
    h->top.geometry.geometry.instances = (VkAccelerationStructureGeometryInstancesDataKHR){
        VK_STRUCTURE_TYPE_ACCELERATION_STRUCTURE_GEOMETRY_INSTANCES_DATA_KHR,
        .data.deviceAddress = engine_buffer(&h->e, &whole, sizeof whole).address};
    make_structure(h, &h->top, VK_ACCELERATION_STRUCTURE_TYPE_TOP_LEVEL_KHR);
}

/* Builds and shaders are not among the uses that Burnish's own barriers cover. */
static void barrier(const host *h) {
    const VkMemoryBarrier all = {VK_STRUCTURE_TYPE_MEMORY_BARRIER, NULL, VK_ACCESS_MEMORY_WRITE_BIT,
                                 VK_ACCESS_MEMORY_READ_BIT | VK_ACCESS_MEMORY_WRITE_BIT};
    vkCmdPipelineBarrier(h->e.commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT,
                         VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, 0, 1, &all, 0, NULL, 0, NULL);
}

static void build(const host *h, const structure *s) {
    const VkAccelerationStructureBuildRangeInfoKHR all = {s->count}, *ranges = &all;
    CALL(h, vkCmdBuildAccelerationStructuresKHR)(h->e.commands, 1, &s->build, &ranges);
    barrier(h);
}

static void tessellate(const host *h, const burnish_view *view, double seconds) {
    for (uint32_t copy = 0; copy < COPIES; copy++) {
        const burnish_update posed = {burnish_player_pose(h->player, 0, seconds + 0.5 * copy)};
        must(burnish_scene_pose(h->scene, CREATURES, copy, &posed, &error));
    }
    /* The CPU never learns how many triangles there are. It builds from all that there may be, and
     * those that the frame leaves as zeros have no area. */
    const burnish_vk_range indices = burnish_vk_scene_get_buffer(h->on_gpu, BURNISH_INDICES);
    barrier(h);
    vkCmdFillBuffer(h->e.commands, indices.buffer, indices.offset, indices.size, 0);
    /* What the camera cannot see may still cast a shadow. */
    const burnish_vk_frame frame = {{view, 1, .outside_error = 4}};
    must(burnish_vk_scene_tessellate(h->on_gpu, h->e.commands, &frame, &error));
    barrier(h);
}

static void draw(const host *h, const burnish_view *view) {
    const float colors[PARTS][4] = {
        [GROUND] = {0.55f, 0.6f, 0.65f}, [CREATURES] = {0.9f, 0.3f, 0.15f}};
    const burnish_vk_range indices = burnish_vk_scene_get_buffer(h->on_gpu, BURNISH_INDICES),
                           draws = burnish_vk_scene_get_buffer(h->on_gpu, BURNISH_DRAWS);
    constants push = {.vertices = burnish_vk_scene_get_buffer(h->on_gpu, BURNISH_VERTICES).address,
                      h->top.address};
    memcpy(push.clip_from_world, view->clip_from_world, sizeof push.clip_from_world);
    VkCommandBuffer commands = h->e.commands;
    engine_begin_pass(&h->e, &h->e.color, &h->e.depth);
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, h->pipeline);
    vkCmdBindIndexBuffer(commands, indices.buffer, indices.offset, VK_INDEX_TYPE_UINT32);
    for (size_t part = 0; part < PARTS; part++) {
        memcpy(push.color, colors[part], sizeof push.color);
        vkCmdPushConstants(commands, h->layout, VK_SHADER_STAGE_ALL_GRAPHICS, 0, sizeof push,
                           &push);
        vkCmdDrawIndexedIndirect(commands, draws.buffer, draws.offset + part * sizeof(burnish_draw),
                                 1, 0);
    }
    vkCmdEndRendering(commands);
}

int main(int argc, char **argv) {
    static host h;
    snprintf(error.message, sizeof error.message, "usage: ray_shadows MODEL");
    must(argc == 2);
    must(burnish_model_load(&(burnish_model_desc){.path = argv[1]}, &h.model, &error));
    must(burnish_player_create(h.model, &h.player, &error));
    engine_start_tracing(&h.e);
    make_scene(&h);
    place_instances(&h);
    make_structures(&h);
    h.layout = engine_bindings(
                   &h.e, NULL, 0,
                   &(VkPushConstantRange){VK_SHADER_STAGE_ALL_GRAPHICS, 0, sizeof(constants)}, 1)
                   .layout;
    h.pipeline =
        engine_pipeline(&h.e, h.layout, engine_shader(&h.e, traced_vert, sizeof traced_vert), NULL,
                        NULL, engine_shader(&h.e, traced_frag, sizeof traced_frag));

    burnish_view view = {.viewport = {SIZE, SIZE}};
    look_from(0.5f, 0.65f, ROW * 0.62f, view.clip_from_world);
    for (int frame = 0; frame < FRAMES; frame++) {
        tessellate(&h, &view, frame / 24.0);
        build(&h, &h.triangles);
        build(&h, &h.top);
        draw(&h, &view);
        engine_submit(&h.e);
    }
    engine_save(&h.e, "ray_shadows.ppm");

    CALL(&h, vkDestroyAccelerationStructureKHR)
    (h.e.device, h.top.build.dstAccelerationStructure, NULL);
    CALL(&h, vkDestroyAccelerationStructureKHR)
    (h.e.device, h.triangles.build.dstAccelerationStructure, NULL);
    burnish_vk_scene_destroy(h.on_gpu);
    burnish_scene_destroy(h.scene);
    burnish_player_destroy(h.player);
    burnish_model_destroy(h.model);
    engine_stop(&h.e);
    return 0;
}

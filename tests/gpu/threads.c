/* The renderer's threading rules. CI also runs these under ThreadSanitizer. */
#include "posing/threads.h"
#include "support/mesh_capture.h"

#include <burnish/patches.h>

enum { COPIES = 8 };

typedef struct crowd {
    burnish_vk_mesh *mesh;
    burnish_vk_pipeline *pipeline;
    shape shapes[COPIES];
    float positions[COPIES][8][3];
    VkCommandBuffer commands[COPIES];
    bool ok[COPIES];
} crowd;

static void update_copy(void *context, uint32_t i) {
    crowd *c = context;
    c->ok[i] = burnish_pose_update_into(c->shapes[i].pose, &(burnish_update){c->positions[i][0]},
                                        burnish_vk_mesh_map(c->mesh, i), NULL);
}

static void record_copy(void *context, uint32_t i) {
    crowd *c = context;
    burnish_vk_draw_desc draw = {c->mesh, i, .viewport = {1, 1}};
    c->ok[i] &= burnish_vk_draw(c->pipeline, c->commands[i], &draw, NULL);
}

TEST(threads_update_different_copies_and_record_with_one_pipeline) {
    static crowd all;
    cage *cube = prism_cage(4);
    for (int i = 0; i < COPIES; i++) {
        cube->positions[0][0] += 0.1f;
        memcpy(all.positions[i], cube->positions, sizeof all.positions[i]);
        all.shapes[i] = shape_of(cube, BURNISH_BI3);
    }
    OK(burnish_vk_mesh_create(device.renderer,
                              &(burnish_vk_mesh_desc){all.shapes[0].surface, NULL, COPIES},
                              &all.mesh, &error));
    burnish_workers workers = threads_start(4);
    workers.parallel_for(workers.user, COPIES, update_copy, &all);

    mesh_capture c = open_mesh_capture((mesh_capture_desc){.fixed_level = true, .capacity = 1000});
    VkCommandPool pools[COPIES];
    for (uint32_t i = 0; i < COPIES; i++) {
        free(captured(&c, all.mesh, (burnish_vk_draw_desc){.copy = i}).corners);
        OK(burnish_pose_update(all.shapes[i].pose, &(burnish_update){all.positions[i][0]}, &error));
        check_against_cpu(&c.got, all.shapes[i], 3);
        gpu own = device;
        VkCommandPoolCreateInfo pool = {VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO, NULL, 0,
                                        device.family};
        CHECK(vkCreateCommandPool(device.device, &pool, NULL, &own.pool) == VK_SUCCESS);
        pools[i] = own.pool;
        OK(gpu_begin(&own, &all.commands[i], &error));
        target_begin(&c.got.target, all.commands[i]);
        bindings_push(&c.got.bindings, all.commands[i], (uint64_t[2]){0});
    }
    all.pipeline = c.pipeline;
    workers.parallel_for(workers.user, COPIES, record_copy, &all);
    threads_stop(workers);

    for (int i = 0; i < COPIES; i++) {
        CHECK(all.ok[i]);
        vkDestroyCommandPool(device.device, pools[i], NULL);
    }
    close_mesh_capture(&c);
    burnish_vk_mesh_destroy(all.mesh);
    for (int i = 0; i < COPIES; i++)
        free_shape(all.shapes[i]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        GPU_TEST(threads_update_different_copies_and_record_with_one_pipeline),
    };
    return RUN_TESTS(tests);
}

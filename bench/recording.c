/* The CPU's time to record a scene's frame: for one instance, and for a thousand of 100 meshes. */
#include "cli/statistics.h"
#include "gpu/scene_buffers.h"
#include "studies.h"

#include <math.h>
#include <stdio.h>

enum { MESHES = 100, INSTANCES_EACH = 10, RING = 8, MOST_RINGS = 3 + MESHES, ROUNDS = 201 };

typedef struct prop {
    burnish_surface *surface;
    burnish_pose *pose;
} prop;

/* An open tube with one more ring for each number, and a cap. */
static bool make_prop(uint32_t number, prop *p, burnish_error *error) {
    static float positions[MOST_RINGS * RING][3];
    static uint32_t sizes[MOST_RINGS * RING], indices[4 * MOST_RINGS * RING];
    burnish_cage cage = {(3 + number) * RING, 0, sizes, indices};
    uint32_t *index = indices;
    for (uint32_t v = 0; v < cage.vertex_count; v++) {
        const uint32_t ring = v / RING, next = ring * RING + (v + 1) % RING;
        const float angle = (float)v * 6.2831853f / RING;
        positions[v][0] = cosf(angle), positions[v][1] = sinf(angle), positions[v][2] = (float)ring;
        if (v + RING >= cage.vertex_count)
            continue;
        sizes[cage.face_count++] = 4;
        *index++ = v, *index++ = next, *index++ = next + RING, *index++ = v + RING;
    }
    sizes[cage.face_count++] = RING;
    for (uint32_t v = RING; v-- > 0;)
        *index++ = v;
    return burnish_surface_create(&(burnish_surface_desc){cage, BURNISH_CATMULL_CLARK}, &p->surface,
                                  error) &&
           burnish_pose_create(p->surface, &p->pose, error) &&
           burnish_pose_update(p->pose, &(burnish_update){positions[0]}, error);
}

/* Of an update of every copy, and a tessellation. */
static bool time_recording(const gpu *g, const scene_buffers *b, double *microseconds,
                           burnish_error *error) {
    const burnish_view nowhere = {{[0] = 1, [5] = 1, [12] = 100, [15] = 1}, {100, 100}};
    VkCommandBuffer commands;
    if (!gpu_begin(g, &commands, error))
        return false;
    const double start = seconds_now();
    const bool ok = scene_buffers_record(b, commands, 0, (burnish_vk_frame){{&nowhere, 1}}, error);
    *microseconds = 1e6 * (seconds_now() - start);
    vkFreeCommandBuffers(g->device, g->pool, 1, &commands); /* nothing is drawn, so none need run */
    return ok;
}

bool study_recording(const options *o, burnish_error *error) {
    prop props[MESHES] = {{NULL, NULL}};
    burnish_scene_mesh meshes[MESHES];
    scene_buffers scenes[2] = {{.on_cpu = NULL}, {.on_cpu = NULL}};
    double times[2][ROUNDS];
    gpu g = {.device = VK_NULL_HANDLE};
    bool ok = gpu_create(&g, (gpu_desc){.device = o->device}, error);
    for (uint32_t i = 0; ok && i < MESHES; i++) {
        ok = make_prop(i, &props[i], error);
        meshes[i] = (burnish_scene_mesh){props[i].pose, .copies = INSTANCES_EACH};
    }
    const burnish_scene_desc descs[] = {
        {&(burnish_scene_mesh){props[0].pose, 1}, 1, BURNISH_NORMAL},
        {meshes, MESHES, BURNISH_NORMAL}};
    for (int i = 0; i < 2; i++)
        ok = ok && scene_buffers_create(&scenes[i], &g, &descs[i], error);
    for (int i = 0; i < 2 * ROUNDS; i++)
        ok = ok && time_recording(&g, &scenes[i % 2], &times[i % 2][i / 2], error);
    for (int i = 0; ok && i < 2; i++) {
        burnish_plan plan;
        ok = burnish_scene_plan(scenes[i].on_cpu, &(burnish_frame){.level = 1}, &plan, error);
        printf("%4u instances of %3u meshes: %u dispatches, %.1f microseconds on %s\n",
               scenes[i].info->instance_count, descs[i].mesh_count, plan.dispatch_count,
               percentile(times[i], ROUNDS, 50), g.properties.deviceName);
    }
    for (int i = 0; i < 2; i++)
        scene_buffers_destroy(&scenes[i], &g);
    for (int i = 0; i < MESHES; i++) {
        burnish_pose_destroy(props[i].pose);
        burnish_surface_destroy(props[i].surface);
    }
    return gpu_destroy(&g, ok, error);
}

/* The CPU's time to record a scene's frame: for one instance, and for a thousand of 100 meshes. */
#include "cli/statistics.h"
#include "gpu/resources.h"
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

/* The positions are the host's own, so every frame updates every copy. */
typedef struct timed_scene {
    burnish_scene *on_cpu;
    burnish_vk_scene *on_gpu;
    buffer positions;
    double microseconds[ROUNDS];
} timed_scene;

static bool open_scene(timed_scene *s, const gpu *g, const burnish_scene_mesh *meshes,
                       uint32_t count, burnish_error *error) {
    const burnish_scene_desc desc = {.meshes = meshes,
                                     .mesh_count = count,
                                     .attributes = BURNISH_NORMAL,
                                     .editing =
                                         &(burnish_editing){.posing = BURNISH_NETS_FROM_BUFFER}};
    return burnish_scene_create(&desc, &s->on_cpu, error) &&
           burnish_vk_scene_create(g->renderer, &(burnish_vk_scene_desc){.scene = s->on_cpu},
                                   &s->on_gpu, error) &&
           buffer_create(g, &s->positions,
                         burnish_scene_get_info(s->on_cpu)->position_count * sizeof(float[3]),
                         VK_BUFFER_USAGE_STORAGE_BUFFER_BIT, error);
}

static bool time_recording(const gpu *g, timed_scene *s, int round, burnish_error *error) {
    const burnish_view nowhere = {{[0] = 1, [5] = 1, [12] = 100, [15] = 1}, {100, 100}};
    VkCommandBuffer commands;
    if (!gpu_begin(g, &commands, error))
        return false;
    const double start = seconds_now();
    const bool ok = burnish_vk_scene_tessellate(
        s->on_gpu, commands, &(burnish_vk_frame){{&nowhere, 1}, .positions = s->positions.address},
        error);
    s->microseconds[round] = 1e6 * (seconds_now() - start);
    vkFreeCommandBuffers(g->device, g->pool, 1, &commands); /* nothing is drawn, so none need run */
    return ok;
}

bool study_recording(const options *o, burnish_error *error) {
    prop props[MESHES] = {{NULL, NULL}};
    burnish_scene_mesh meshes[MESHES];
    timed_scene scenes[2] = {{.on_cpu = NULL}, {.on_cpu = NULL}};
    gpu g = {.device = VK_NULL_HANDLE};
    bool ok = gpu_create(&g, (gpu_desc){.device = o->device}, error);
    for (uint32_t i = 0; ok && i < MESHES; i++) {
        ok = make_prop(i, &props[i], error);
        meshes[i] = (burnish_scene_mesh){props[i].pose, .copies = INSTANCES_EACH};
    }
    ok = ok && open_scene(&scenes[0], &g, &(burnish_scene_mesh){props[0].pose, 1}, 1, error) &&
         open_scene(&scenes[1], &g, meshes, MESHES, error);
    for (int i = 0; i < 2 * ROUNDS; i++)
        ok = ok && time_recording(&g, &scenes[i % 2], i / 2, error);
    for (int i = 0; ok && i < 2; i++) {
        burnish_plan plan;
        ok = burnish_scene_plan(scenes[i].on_cpu, &(burnish_frame){.tolerance = 1}, &plan, error);
        printf("%4u instances of %3d meshes: %u dispatches, %.1f microseconds on %s\n",
               burnish_scene_get_info(scenes[i].on_cpu)->instance_count, i ? MESHES : 1,
               plan.dispatch_count, percentile(scenes[i].microseconds, ROUNDS, 50),
               g.properties.deviceName);
    }
    for (int i = 0; i < 2; i++) {
        burnish_vk_scene_destroy(scenes[i].on_gpu);
        burnish_scene_destroy(scenes[i].on_cpu);
        buffer_destroy(&g, &scenes[i].positions);
    }
    for (int i = 0; i < MESHES; i++) {
        burnish_pose_destroy(props[i].pose);
        burnish_surface_destroy(props[i].surface);
    }
    return gpu_destroy(&g, ok, error);
}

#include "support/gpu.h"

#include "scene/camera.h"

#include <burnish/patches.h>

gpu device;

VkCommandBuffer begin_commands(void) {
    VkCommandBuffer commands;
    OK(gpu_begin(&device, &commands, &error));
    return commands;
}

void finish_commands(VkCommandBuffer commands) {
    show_to_host(commands);
    OK(gpu_finish(&device, commands, &error));
}

buffer buffer_with(const void *data, size_t bytes) {
    buffer b = {0};
    OK(buffer_create(&device, &b, bytes,
                     VK_BUFFER_USAGE_STORAGE_BUFFER_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT,
                     &error));
    memset(b.data, 0xff, bytes);
    if (data)
        memcpy(b.data, data, bytes);
    return b;
}

burnish_surface_desc sample_surface(uint32_t which, unsigned features) {
    CASE("surface %u", which);
    if (which == REFINED_SAMPLE)
        return (burnish_surface_desc){view_of(semi_sharp_cage(3, features | POLYGONS)),
                                      .isolate = 2, .semi_sharp = true};
    if (which == BURNISH_CATMULL_CLARK)
        return (burnish_surface_desc){view_of(semi_sharp_cage(2, features | POLYGONS | ROOMY)),
                                      BURNISH_CATMULL_CLARK};
    return (burnish_surface_desc){
        view_of(random_cage(which + 1, features | CREASES | (which ? POLYGONS : 0))),
        (burnish_scheme)which};
}

int open_device(void **state) {
    OK(gpu_create(&device,
                  (gpu_desc){.device = getenv("BURNISH_TEST_DEVICE"),
                             .validate = !getenv("BURNISH_TEST_UNVALIDATED"),
                             .multiview = true},
                  &error));
    return 0;
}

int close_device(void **state) {
    OK(gpu_destroy(&device, true, &error));
    return 0;
}

capture open_capture(void) {
    capture c = {0};
    OK(capture_create(&device, &c, (capture_desc){.capacity = CAPTURE_CAPACITY}, &error));
    return c;
}

burnish_vk_draw_desc random_view(const burnish_cage *c, float near, float far) {
    camera eye = {.distance = (float)diagonal_of(c) * random_between(near, far)};
    eye.yaw = random_between(0, 6.3f);
    eye.pitch = random_between(-1.5f, 1.5f);
    eye.fov = random_between(0.4f, 1.4f);
    memcpy(eye.target, &c->positions[3 * (size_t)random_below(c->vertex_count)], sizeof eye.target);
    burnish_vk_draw_desc draw = {.viewport = {1280, 720}};
    camera_matrix(&eye, 1280.0f / 720, (float[3]){0}, draw.clip_from_object);
    return draw;
}

burnish_view view_from(const burnish_vk_draw_desc *draw) {
    burnish_view view = {.viewport = {draw->viewport[0], draw->viewport[1]}};
    memcpy(view.clip_from_world, draw->clip_from_object, sizeof view.clip_from_world);
    return view;
}

soup soup_of(const capture *c) {
    CHECK_BELOW(c->count, c->capacity);
    soup s = {c->count, test_array(c->count, sizeof(float[9]))};
    for (size_t i = 0; i < 3 * s.count; i++)
        memcpy(s.corners[i], c->triangles[i / 3].corners[i % 3].position, sizeof s.corners[i]);
    return s;
}

void check_against_cpu(const capture *c, shape s, double diagonal) {
    for (const captured_triangle *t = c->triangles; t < c->triangles + c->count; t++) {
        const captured_vertex *v = &t->corners[(t - c->triangles) % 3];
        burnish_sample at;
        OK(burnish_pose_evaluate_patch(s.pose, t->patch, v->coordinates, 1, &at, &error));
        CHECK_BELOW(distance(at.position, v->position) / diagonal, 1e-5);
        CHECK_BELOW(hypotf(at.uv[0] - v->uv[0], at.uv[1] - v->uv[1]), 1e-5);
        CHECK_BELOW(fabs(distance(v->normal, (float[3]){0}) - 1), 1e-3);
        /* Where the derivatives are nearly parallel, rounding decides the normal. */
        float product[3];
        for (int i = 0; i < 3; i++)
            product[i] =
                at.du[(i + 1) % 3] * at.dv[(i + 2) % 3] - at.du[(i + 2) % 3] * at.dv[(i + 1) % 3];
        if (distance(product, (float[3]){0}) > 1e-4 * diagonal * diagonal)
            CHECK_BELOW(distance(at.normal, v->normal), 1e-3);
    }
}

const burnish_heights *noisy_heights(void) {
    static float values[64 * 64];
    static const burnish_heights map = {64, 64, values};
    random_seed(1);
    for (size_t i = 0; i < COUNT(values); i++)
        values[i] = (float)random_below(256) / 255;
    return &map;
}

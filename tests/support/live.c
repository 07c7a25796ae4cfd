#include "support/live.h"

live_scene open_live(burnish_scene_desc desc, burnish_vk_scene_desc on_gpu) {
    static const burnish_editing on_cpu = {BURNISH_NETS_ON_CPU};
    live_scene s = {.capture = open_capture()};
    desc.attributes |= CAPTURED_ATTRIBUTES;
    desc.editing = desc.editing ? desc.editing : &on_cpu;
    OK(burnish_scene_create(&desc, &s.scene, &error));
    on_gpu.scene = s.scene;
    OK(burnish_vk_scene_create(device.renderer, &on_gpu, &s.on_gpu, &error));
    OK(capture_add_pass(&s.capture, s.on_gpu, &s.pass, &error));
    return s;
}

live_scene live_of(burnish_scene_mesh mesh, burnish_back_end back_end, burnish_posing posing) {
    return open_live(
        (burnish_scene_desc){&mesh, 1, .back_end = back_end, .editing = &(burnish_editing){posing}},
        (burnish_vk_scene_desc){NULL});
}

void close_live(live_scene *s) {
    burnish_vk_scene_destroy(s->on_gpu);
    burnish_scene_destroy(s->scene);
    capture_destroy(&device, &s->capture);
}

uint32_t add_live(const live_scene *s, burnish_scene_mesh mesh) {
    uint32_t number;
    OK(burnish_scene_add_mesh(s->scene, &mesh, &number, &error));
    OK(burnish_scene_add_instance(s->scene, number, NULL, NULL, &error));
    return number;
}

void pose_live(const live_scene *s, uint32_t mesh, uint32_t copy, const float *positions) {
    OK(burnish_scene_pose(s->scene, mesh, copy, &(burnish_update){positions}, &error));
}

burnish_report tessellate_live(const live_scene *s, burnish_frame frame) {
    VkCommandBuffer commands = begin_commands();
    OK(burnish_vk_scene_tessellate(s->on_gpu, commands, &(burnish_vk_frame){frame}, &error));
    finish_commands(commands);
    burnish_report report;
    CHECK(burnish_vk_scene_get_report(s->on_gpu, 0, &report));
    return report;
}

burnish_report run_live(live_scene *s, burnish_frame frame) {
    const burnish_report report = tessellate_live(s, frame);
    OK(capture_pass(&device, &s->capture, s->pass, (burnish_vk_pass_draw_desc){.view = 0}, &error));
    CHECK_BELOW(s->capture.count, s->capture.capacity);
    CHECK_EQUAL(s->capture.count, report.triangle_count);
    return report;
}

soup part_soup(live_scene *s, uint32_t part) {
    OK(capture_pass(&device, &s->capture, s->pass,
                    (burnish_vk_pass_draw_desc){.first_part = part, .part_count = 1}, &error));
    return soup_of(&s->capture);
}

void check_closed(const capture *c) {
    const soup loose = soup_of(c);
    CHECK(loose.count > 0);
    CHECK_EQUAL(count_edges(loose).uneven, 0);
    free(loose.corners);
}

static int compare_triangles(const void *a, const void *b) {
    return memcmp(a, b, sizeof(float[9]));
}

bool same_triangles(soup a, soup b) {
    qsort(a.corners, a.count, sizeof(float[9]), compare_triangles);
    qsort(b.corners, b.count, sizeof(float[9]), compare_triangles);
    const bool same =
        a.count == b.count && same_bits(a.corners, b.corners, a.count * sizeof(float[9]));
    free(a.corners);
    free(b.corners);
    return same;
}

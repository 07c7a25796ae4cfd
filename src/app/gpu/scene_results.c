#include "gpu/scene_results.h"

bool scene_results_read(scene_results *r, const gpu *g, const burnish_scene *on_cpu,
                        const burnish_vk_scene *on_gpu, burnish_error *error) {
    const burnish_scene_info *info = burnish_scene_get_info(on_cpu);
    assert(info->back_end == BURNISH_BUFFERS);
    bool ok = burnish_vk_scene_get_report(on_gpu, 0, &r->report) ||
              FAIL(error, ARGUMENT, "the scene has had no frame");
    const struct {
        burnish_buffer from;
        buffer *to;
        size_t bytes;
    } copies[] = {
        {BURNISH_VERTICES, &r->vertices, (size_t)r->report.vertex_count * info->vertex.stride},
        {BURNISH_INDICES, &r->indices, r->report.triangle_count * sizeof(uint32_t[3])},
        {BURNISH_DRAWS, &r->draws, info->report_offset}};
    for (size_t i = 0; ok && i < COUNT_OF(copies); i++) {
        const burnish_vk_range from = burnish_vk_scene_get_buffer(on_gpu, copies[i].from);
        ok = buffer_fetch(g, from.buffer, from.offset, copies[i].bytes, copies[i].to, error);
    }
    return ok;
}

void scene_results_destroy(scene_results *r, const gpu *g) {
    buffer_destroy(g, &r->vertices);
    buffer_destroy(g, &r->indices);
    buffer_destroy(g, &r->draws);
}

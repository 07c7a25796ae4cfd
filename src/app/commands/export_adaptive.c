/* Reads back what compute shaders make of a scene at a pixel error. */
#include "base/keys.h"
#include "commands/export.h"
#include "stage/stage.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct reader {
    gpu gpu;
    posed_mesh posed;
    scene_buffers buffers;
    scene_results results;
} reader;

static bool tessellate(reader *r, const scene *s, const options *o, const burnish_view *view,
                       uint32_t budget, burnish_error *error) {
    const burnish_frame frame = adaptive_frame(o, view, false);
    VkCommandBuffer commands;
    scene_buffers_destroy(&r->buffers, &r->gpu);
    if (!adaptive_create(&r->buffers, &r->gpu, s, o, BURNISH_NORMAL | BURNISH_UV, budget, error) ||
        !gpu_begin(&r->gpu, &commands, error))
        return false;
    const bool ok = adaptive_record(&r->buffers, &r->posed, commands, 0, start_time(o),
                                    (burnish_vk_frame){.frame = frame}, error);
    return gpu_finish(&r->gpu, commands, error) && ok;
}

/* Without --budget, a first try says how many triangles there will be. */
static bool tessellate_whole(reader *r, const scene *s, const options *o, const burnish_view *view,
                             burnish_error *error) {
    const uint32_t budget = o->budget < MOST_EXPORTED_TRIANGLES ? o->budget : 0;
    if (!tessellate(r, s, o, view, budget, error))
        return false;
    const burnish_report first = scene_buffers_report(&r->buffers, 0);
    if (budget || first.wanted_triangles == first.triangle_count)
        return true;
    if (first.wanted_triangles > MOST_EXPORTED_TRIANGLES)
        return FAIL(error, LIMIT,
                    "%s: this error gives %u triangles, and an export may have %u; give a larger "
                    "--error, or a --budget",
                    s->name, first.wanted_triangles, MOST_EXPORTED_TRIANGLES);
    return tessellate(r, s, o, view, first.wanted_triangles, error);
}

/* Positions are joined where they are bit-equal. `joined` gets each vertex's. */
static bool take_vertices(const reader *r, bool has_uvs, uint32_t *joined, triangles *out,
                          burnish_error *error) {
    const burnish_vertex_layout *layout = &r->buffers.info->vertex;
    const size_t count = out->corner_count = r->results.report.vertex_count;
    out->positions = malloc(count * sizeof(float[3]));
    out->normals = malloc(count * sizeof(float[3]));
    out->uvs = has_uvs ? malloc(count * sizeof(float[2])) : NULL;
    if (!HAVE(error, out->positions) || !HAVE(error, out->normals) ||
        (has_uvs && !HAVE(error, out->uvs)))
        return false;
    pool memory = {.blocks = NULL};
    key_set positions = {.width = 3};
    for (size_t v = 0; v < count && burnish__keys_reserve(&positions, &memory); v++) {
        const char *vertex = (const char *)r->results.vertices.data + v * layout->stride;
        joined[v] = burnish__keys_add(&positions, (const void *)vertex);
        memcpy(&out->positions[3 * (size_t)joined[v]], vertex, sizeof(float[3]));
        memcpy(&out->normals[3 * v], vertex + layout->normal, sizeof(float[3]));
        if (has_uvs)
            memcpy(&out->uvs[2 * v], vertex + layout->uv, sizeof(float[2]));
    }
    out->position_count = positions.count;
    const bool ok = !memory.failed || FAIL_MEMORY(error);
    burnish__pool_free(&memory);
    return ok;
}

static bool take_triangles(const reader *r, const scene *s, triangles *out, burnish_error *error) {
    const size_t corners = 3 * (size_t)(out->count = r->results.report.triangle_count);
    uint32_t *joined = calloc(r->results.report.vertex_count, sizeof *joined);
    out->corner_indices = malloc(corners * sizeof(uint32_t));
    out->position_indices = malloc(corners * sizeof(uint32_t));
    out->face_starts = calloc((size_t)s->info->cage.face_count + 1, sizeof(uint32_t));
    const bool ok = HAVE(error, joined) && HAVE(error, out->corner_indices) &&
                    HAVE(error, out->position_indices) && HAVE(error, out->face_starts) &&
                    take_vertices(r, s->info->cage.uv_count > 0, joined, out, error);
    const uint32_t *indices = r->results.indices.data;
    for (size_t i = 0; ok && i < corners; i++)
        out->position_indices[i] = joined[out->corner_indices[i] = indices[i]];
    const burnish_draw *draws = r->results.draws.data;
    for (uint32_t p = 0; ok && p < r->buffers.info->part_count; p++)
        out->face_starts[s->info->parts[p].first_face + s->info->parts[p].face_count] =
            (draws[p].first_index + draws[p].index_count) / 3;
    free(joined);
    return ok;
}

bool compute_triangles(const scene *s, const options *o, triangles *out, burnish_error *error) {
    reader r = {.buffers.on_cpu = NULL};
    camera eye;
    if (!camera_fit(&eye, s, o, (float)o->size[0] / (float)o->size[1], error))
        return false;
    const burnish_view view = view_for(&eye, o->size[0], o->size[1]);
    const bool ok = gpu_create(&r.gpu, gpu_desc_for(o, NULL), error) &&
                    posed_mesh_create(&r.posed, &r.gpu, s, o, error) &&
                    tessellate_whole(&r, s, o, &view, error) &&
                    scene_results_read(&r.results, &r.buffers, &r.gpu, error) &&
                    take_triangles(&r, s, out, error);
    if (ok)
        adaptive_warn(r.results.report, o);
    scene_results_destroy(&r.results, &r.gpu);
    scene_buffers_destroy(&r.buffers, &r.gpu);
    posed_mesh_destroy(&r.posed, &r.gpu);
    return gpu_destroy(&r.gpu, ok, error);
}

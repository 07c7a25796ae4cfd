/* Reads back what compute shaders make of a scene. */
#include "base/keys.h"
#include "commands/export.h"
#include "gpu/scene_results.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct reader {
    gpu_export source;
    float *colors;
    corner_lean *leans;
    scene_results results;
} reader;

/* Positions are joined where they are bit-equal. `joined` gets each vertex's. */
static bool take_vertices(const reader *r, bool has_uvs, uint32_t *joined, triangles *out,
                          burnish_error *error) {
    const burnish_vertex_layout *layout = &burnish_scene_get_info(r->source.drawn.on_cpu)->vertex;
    const size_t count = out->corner_count = r->source.report.vertex_count;
    out->positions = malloc(count * sizeof(float[3]));
    out->normals = malloc(count * sizeof(float[3]));
    out->uvs = has_uvs ? malloc(count * sizeof(float[2])) : NULL;
    out->colors = r->colors ? malloc(count * sizeof(float[4])) : NULL;
    if ((r->colors && !HAVE(error, out->colors)) || !HAVE(error, out->positions) ||
        !HAVE(error, out->normals) || (has_uvs && !HAVE(error, out->uvs)))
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
        if (r->colors)
            memcpy(&out->colors[4 * v], vertex + layout->varyings, sizeof(float[4]));
        if (r->leans)
            take_own_normal((const float *)(const void *)(vertex + layout->varyings) + 4,
                            &out->normals[3 * v]);
    }
    out->position_count = positions.count;
    const bool ok = !memory.failed || FAIL_MEMORY(error);
    burnish__pool_free(&memory);
    return ok;
}

static bool take_triangles(const reader *r, const scene *s, triangles *out, burnish_error *error) {
    const size_t corners = 3 * (size_t)(out->count = r->source.report.triangle_count);
    uint32_t *joined = calloc(r->source.report.vertex_count, sizeof *joined);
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
    const uint32_t drawn_parts =
        ok ? burnish_scene_get_info(r->source.drawn.on_cpu)->part_count : 0;
    for (uint32_t p = 0; ok && p < s->info->part_count; p++)
        out->face_starts[s->info->parts[p].first_face + s->info->parts[p].face_count] =
            p < drawn_parts ? (draws[p].first_index + draws[p].index_count) / 3 : out->count;
    free(joined);
    return ok;
}

bool compute_triangles(const scene *s, const options *o, const float *positions, triangles *out,
                       burnish_error *error) {
    reader r = {.colors = NULL};
    bool ok = make_corner_colors(s, &r.colors, error) && make_corner_leans(s, o, &r.leans, error);
    if (ok && r.leans)
        pose_corner_leans(s, positions, r.leans);
    const drawn_desc desc = {
        .needs.attributes = BURNISH_NORMAL | BURNISH_UV, .colors = r.colors, .leans = r.leans};
    ok = ok && gpu_export_open(&r.source, s, o, positions, desc, error) &&
         scene_results_read(&r.results, &r.source.gpu, r.source.drawn.on_cpu, r.source.drawn.on_gpu,
                            error) &&
         take_triangles(&r, s, out, error);
    free(r.colors);
    free(r.leans);
    scene_results_destroy(&r.results, &r.source.gpu);
    return gpu_export_close(&r.source, ok, error);
}

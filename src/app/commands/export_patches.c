/* Captures a whole surface, a few parts at a time, and welds only what is bit-equal. */
#include "base/keys.h"
#include "commands/export.h"
#include "gpu/capture.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { CAPACITY = 1 << 21, CORNER_FLOATS = 5, MOST_PARTS = 1 << 14 };

static bool resize(void *array, size_t bytes, burnish_error *error) {
    void *block;
    memcpy(&block, array, sizeof block);
    block = realloc(block, bytes ? bytes : 1);
    return HAVE(error, block) && memcpy(array, &block, sizeof block);
}

typedef struct collector {
    gpu_export source;
    capture capture;
    burnish_vk_pass *pass;

    pool memory;
    key_set positions, corners; /* a corner is a normal and a UV */
} collector;

static bool weld(collector *c, key_set *set, const void *floats, uint32_t *number,
                 burnish_error *error) {
    uint32_t key[CORNER_FLOATS];
    memcpy(key, floats, set->width * sizeof *key);
    if (!burnish__keys_reserve(set, &c->memory))
        return FAIL_MEMORY(error);
    *number = burnish__keys_add(set, key);
    return true;
}

/* A GPU finishes triangles in any order; this makes the file the same each time. */
static int compare_triangles(const void *first, const void *second) {
    const captured_triangle *a = first, *b = second;
    if (a->face != b->face || a->patch != b->patch)
        return (a->face != b->face ? a->face < b->face : a->patch < b->patch) ? -1 : 1;
    return memcmp(first, second, sizeof a->corners);
}

static bool keep_triangles(collector *c, triangles *out, burnish_error *error) {
    size_t total = (size_t)out->count + c->capture.count;
    if (total > MOST_PROGRAM_TRIANGLES)
        return FAIL(error, INPUT, "an export may have up to %u triangles", MOST_PROGRAM_TRIANGLES);
    if (!resize(&out->position_indices, total * sizeof(uint32_t[3]), error) ||
        !resize(&out->corner_indices, total * sizeof(uint32_t[3]), error))
        return false;
    qsort(c->capture.triangles, c->capture.count, sizeof *c->capture.triangles, compare_triangles);
    for (const captured_triangle *t = c->capture.triangles; out->count < total; t++, out->count++) {
        out->face_starts[t->face + 1]++;
        for (size_t k = 0, at = 3 * (size_t)out->count; k < 3; k++, at++) {
            const char *corner = (const char *)&t->corners[k];
            if (!weld(c, &c->positions, corner, &out->position_indices[at], error) ||
                !weld(c, &c->corners, corner + offsetof(captured_vertex, normal),
                      &out->corner_indices[at], error))
                return false;
        }
    }
    return true;
}

static bool collect(collector *c, const scene *s, triangles *out, burnish_error *error) {
    const uint32_t faces = s->info->cage.face_count,
                   parts = burnish_scene_get_info(c->source.drawn.on_cpu)->part_count;
    progress bar = progress_begin("Tessellating");
    bool ok = true;
    for (burnish_vk_pass_draw_desc draw = {.part_count = 64}; ok && draw.first_part < parts;) {
        progress_show(&bar, (double)draw.first_part / parts);
        ok = capture_pass(&c->source.gpu, &c->capture, c->pass, draw, error);
        if (ok && c->capture.count <= CAPACITY) {
            ok = keep_triangles(c, out, error);
            draw.first_part += draw.part_count;
            draw.part_count *= c->capture.count < CAPACITY / 8 ? 2 : 1;
        } else if (ok) {
            draw.part_count /= 2;
            ok = draw.part_count ||
                 FAIL(error, INPUT, "a few faces give over %d triangles", CAPACITY);
        }
    }
    progress_end(&bar);
    for (uint32_t f = 0; f < faces; f++)
        out->face_starts[f + 1] += out->face_starts[f];
    return ok;
}

/* Copies `width` floats of each key, from `first` on. */
static bool unpack(const key_set *set, size_t first, size_t width, float **to,
                   burnish_error *error) {
    if (!resize(to, set->count * width * sizeof **to, error))
        return false;
    for (size_t i = 0; i < set->count; i++)
        memcpy(*to + width * i, &set->words[set->width * i + first], width * sizeof **to);
    return true;
}

bool capture_triangles(const scene *s, const options *o, const float *positions, triangles *out,
                       burnish_error *error) {
    collector c = {.positions.width = 3, .corners.width = CORNER_FLOATS};
    const drawn_desc desc = {.needs.attributes = CAPTURED_ATTRIBUTES,
                             .faces_per_part = s->info->cage.face_count / MOST_PARTS + 1};
    const gpu *g = &c.source.gpu;
    out->face_starts = calloc((size_t)s->info->cage.face_count + 1, sizeof *out->face_starts);
    const bool ok =
        HAVE(error, out->face_starts) && gpu_export_open(&c.source, s, o, positions, desc, error) &&
        capture_create(g, &c.capture, (capture_desc){.capacity = CAPACITY}, error) &&
        capture_add_pass(&c.capture, c.source.drawn.on_gpu, &c.pass, error) &&
        collect(&c, s, out, error) && unpack(&c.positions, 0, 3, &out->positions, error) &&
        unpack(&c.corners, 0, 3, &out->normals, error) &&
        (!s->info->cage.uv_count || unpack(&c.corners, 3, 2, &out->uvs, error));
    out->position_count = c.positions.count;
    out->corner_count = c.corners.count;
    burnish__pool_free(&c.memory);
    capture_destroy(g, &c.capture);
    return gpu_export_close(&c.source, ok, error);
}

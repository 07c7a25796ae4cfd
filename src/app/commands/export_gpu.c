/* Captures a whole surface, a run of faces at a time, and welds only what is bit-equal. */
#include "base/keys.h"
#include "commands/export.h"
#include "gpu/capture.h"
#include "stage/stage.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { CAPACITY = 1 << 21, CORNER_FLOATS = 5 };

static bool resize(void *array, size_t bytes, burnish_error *error) {
    void *block;
    memcpy(&block, array, sizeof block);
    block = realloc(block, bytes ? bytes : 1);
    return HAVE(error, block) && memcpy(array, &block, sizeof block);
}

typedef struct collector {
    gpu gpu;
    capture capture;
    posed_mesh posed;

    pool memory;
    key_set positions, corners; /* a corner is a normal and a UV */
    bool clamped;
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
    if (total > MOST_EXPORTED_TRIANGLES)
        return FAIL(error, INPUT, "an export may have up to %u triangles", MOST_EXPORTED_TRIANGLES);
    if (!resize(&out->position_indices, total * sizeof(uint32_t[3]), error) ||
        !resize(&out->corner_indices, total * sizeof(uint32_t[3]), error))
        return false;
    qsort(c->capture.triangles, c->capture.count, sizeof *c->capture.triangles, compare_triangles);
    for (const captured_triangle *t = c->capture.triangles; out->count < total; t++, out->count++) {
        out->face_starts[t->face + 1]++;
        c->clamped |= t->level >= c->gpu.properties.limits.maxTessellationGenerationLevel;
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

static bool collect(collector *c, const scene *s, burnish_vk_draw_desc draw, triangles *out,
                    burnish_error *error) {
    uint32_t faces = s->info->cage.face_count;
    progress bar = progress_begin("Tessellating");
    bool ok = true;
    for (draw.face_count = 64; ok && draw.first_face < faces;) {
        progress_show(&bar, (double)draw.first_face / faces);
        ok = capture_draw(&c->gpu, &c->capture, c->posed.mesh, draw, error);
        if (ok && c->capture.count <= CAPACITY) {
            ok = keep_triangles(c, out, error);
            draw.first_face += draw.face_count;
            draw.face_count *= c->capture.count < CAPACITY / 8 ? 2 : 1;
        } else if (ok) {
            draw.face_count /= 2;
            ok =
                draw.face_count || FAIL(error, INPUT, "one face gives over %d triangles", CAPACITY);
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

bool capture_triangles(const scene *s, const options *o, triangles *out, burnish_error *error) {
    collector c = {.positions.width = 3, .corners.width = CORNER_FLOATS};
    camera eye;
    out->face_starts = calloc((size_t)s->info->cage.face_count + 1, sizeof *out->face_starts);
    bool ok = HAVE(error, out->face_starts) &&
              camera_fit(&eye, s, o, (float)o->size[0] / (float)o->size[1], error) &&
              gpu_create(&c.gpu, gpu_desc_for(o, NULL), error) && check_level(&c.gpu, s, o, error);
    capture_desc how = {
        .renderer = c.gpu.renderer, o->level.at[0] != 0, false, scene_heights(s), CAPACITY};
    VkCommandBuffer commands;
    ok = ok && capture_create(&c.gpu, &c.capture, how, error) &&
         posed_mesh_create(&c.posed, &c.gpu, s, o, error) && gpu_begin(&c.gpu, &commands, error) &&
         posed_mesh_record(&c.posed, commands, 0, start_time(o), !how.fixed_level, error) &&
         (how.fixed_level || posed_mesh_record_survey(&c.posed, commands, error)) &&
         gpu_finish(&c.gpu, commands, error) &&
         collect(&c, s, draw_desc_for(s, o, &eye, o->size[0], o->size[1], 0), out, error) &&
         unpack(&c.positions, 0, 3, &out->positions, error) &&
         unpack(&c.corners, 0, 3, &out->normals, error) &&
         (!s->info->cage.uv_count || unpack(&c.corners, 3, 2, &out->uvs, error));
    if (ok && c.clamped && !how.fixed_level)
        warn("the device's greatest level may miss the pixel error; --refine 1 doubles the reach");
    out->position_count = c.positions.count;
    out->corner_count = c.corners.count;
    burnish__pool_free(&c.memory);
    posed_mesh_destroy(&c.posed, &c.gpu);
    capture_destroy(&c.gpu, &c.capture);
    return gpu_destroy(&c.gpu, ok, error);
}

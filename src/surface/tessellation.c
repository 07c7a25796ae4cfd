/* A tessellation's fixed part: the numbering of its vertices, and its triangles. */
#include "surface/tessellation.h"

#include "base/error.h"

static uint32_t *add_triangle(uint32_t *out, uint32_t a, uint32_t b, uint32_t c) {
    out[0] = a & BURNISH_INDEX_MASK;
    out[1] = b & BURNISH_INDEX_MASK;
    out[2] = c & BURNISH_INDEX_MASK;
    return out + 3;
}

static void patch_triangles(const burnish_tessellation *t, uint32_t patch, uint32_t corners,
                            uint32_t *out) {
    uint32_t n = t->segments, rows[2][BURNISH_MAX_LEVEL + 1] = {{0}};
    for (uint32_t j = 0; j <= n; j++) {
        uint32_t *above = rows[j % 2], *below = rows[1 - j % 2], last = corners == 4 ? n : n - j;
        for (uint32_t i = 0; i <= last; i++)
            above[i] = lattice_vertex(t, patch, corners, i, j);
        for (uint32_t i = 0; j > 0 && i < last; i++) {
            out = add_triangle(out, below[i], below[i + 1], above[i]);
            out = add_triangle(out, below[i + 1], above[i + 1], above[i]);
        }
        if (j > 0 && corners == 3)
            out = add_triangle(out, below[last], below[last + 1], above[last]);
    }
}

static uint32_t triangles_in(const burnish_tessellation *t, const burnish_batch *batch) {
    return (batch->corners - 2) * t->segments * t->segments;
}

/* Sorts the triangles by face. `starts` is zeroed, and two longer than the number of faces. */
static void list_triangles(const burnish_tessellation *t, uint32_t *starts, uint32_t *indices) {
    const layer *l = &t->surface->layer;
    for (const burnish_batch *b = l->batches; b < l->batches + l->batch_count; b++)
        for (uint32_t i = 0; i < b->patch_count; i++)
            starts[batch_record(l, b, i)[BURNISH_RECORD_FACE] + 2] += triangles_in(t, b);
    for (uint32_t f = 0; f < t->surface->info.face_count; f++)
        starts[f + 2] += starts[f + 1];
    for (const burnish_batch *b = l->batches; b < l->batches + l->batch_count; b++)
        for (uint32_t i = 0; i < b->patch_count; i++) {
            uint32_t *next = &starts[batch_record(l, b, i)[BURNISH_RECORD_FACE] + 1];
            patch_triangles(t, b->first_patch + i, b->corners, &indices[3 * (size_t)*next]);
            *next += triangles_in(t, b);
        }
}

static bool build(burnish_tessellation *t, bool weld, burnish_error *error) {
    const layer *l = &t->surface->layer;
    uint32_t n = t->segments;
    uint64_t triangles = 0;
    for (const burnish_batch *b = l->batches; b < l->batches + l->batch_count; b++)
        triangles += (uint64_t)b->patch_count * triangles_in(t, b);
    if (triangles > BURNISH_MAX_TRIANGLES)
        return FAIL(error, LIMIT, "this level gives %llu triangles; the limit is %u",
                    (unsigned long long)triangles, BURNISH_MAX_TRIANGLES);

    pool *memory = &t->memory, scratch = {.allocator = memory->allocator};
    uint32_t *indices = NEW(memory, uint32_t, 3 * (size_t)triangles);
    uint32_t *starts = NEW_ZEROED(memory, uint32_t, (size_t)t->surface->info.face_count + 2);
    t->links = NEW(memory, patch_links, l->patch_count);
    t->interiors = NEW(memory, uint32_t, l->patch_count);
    t->steps = NEW(memory, float, n + 1);
    for (uint32_t kind = 0; kind < COUNT_OF(t->bases); kind++)
        t->bases[kind] = NEW(memory, basis, n + 1);
    numbering numbers = {weld, 1, n - 1, {(n - 1) * (n - 2) / 2, (n - 1) * (n - 1)}, 0};
    bool linked = !memory->failed &&
                  burnish__link_patches(t->surface, &numbers, t->links, t->interiors, &scratch);
    burnish__pool_free(&scratch);
    if (!linked)
        return FAIL_MEMORY(error);
    for (uint32_t i = 0; i <= n; i++) {
        t->steps[i] = (float)i / (float)n;
        for (uint32_t kind = 0; kind < COUNT_OF(t->bases); kind++)
            t->bases[kind][i] = tensor_basis(kind, t->steps[i]);
    }
    list_triangles(t, starts, indices);
    t->info =
        (burnish_tessellation_info){(uint32_t)numbers.next, (uint32_t)triangles, indices, starts};
    return true;
}

bool burnish_tessellation_create(const burnish_surface *surface,
                                 const burnish_tessellation_desc *desc,
                                 burnish_tessellation **tessellation, burnish_error *error) {
    if (!GIVEN(error, tessellation))
        return false;
    *tessellation = NULL;
    if (!GIVEN(error, surface) || !GIVEN(error, desc))
        return false;
    if (desc->level > BURNISH_MAX_LEVEL)
        return FAIL(error, ARGUMENT, "level is %u; the most is %u", desc->level, BURNISH_MAX_LEVEL);
    burnish_tessellation *made = burnish__pool_object(surface->memory.allocator, sizeof *made);
    if (!made)
        return FAIL_MEMORY(error);
    made->surface = surface;
    made->segments = ((desc->level ? desc->level : 8) - 1) / surface->patches.patches_per_edge + 1;
    if (!build(made, desc->weld, error)) {
        burnish_tessellation_destroy(made);
        return false;
    }
    *tessellation = made;
    return true;
}

void burnish_tessellation_destroy(burnish_tessellation *tessellation) {
    if (tessellation)
        burnish__pool_free(&tessellation->memory);
}

const burnish_tessellation_info *
burnish_tessellation_get_info(const burnish_tessellation *tessellation) {
    return &tessellation->info;
}

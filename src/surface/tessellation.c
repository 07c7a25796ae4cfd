/* A tessellation's fixed part: the numbering of its vertices, and its triangles. */
#include "surface/tessellation.h"

#include "base/error.h"
#include "surface/heights.h"

enum { DEFAULT_LEVEL = 8 };

/* A point of a grid: its vertex, and a number that tells it from the patch's other points. A patch
 * may use one vertex twice. */
typedef struct grid_point {
    uint32_t vertex, key;
} grid_point;

static uint32_t *add_triangle(uint32_t *out, grid_point a, grid_point b, grid_point c) {
    if (a.key == b.key || b.key == c.key || c.key == a.key)
        return out;
    out[0] = a.vertex;
    out[1] = b.vertex;
    out[2] = c.vertex;
    return out + 3;
}

static uint32_t *patch_triangles(const burnish_tessellation *t, uint32_t patch,
                                 const burnish_batch *b, uint32_t *out) {
    const uint32_t corners = b->corners;
    grid_point rows[2][BURNISH_MAX_LEVEL + 1] = {{{0, 0}}};
    patch_grid g = grid_of(t, b->kind, patch);
    for (uint32_t j = 0; j <= g.steps[1]; j++) {
        grid_point *above = rows[j % 2], *below = rows[1 - j % 2];
        uint32_t last = row_end(corners, g, j);
        for (uint32_t i = 0; i <= last; i++) {
            burnish_packed_site site = grid_site(corners, g, i, j);
            above[i] = (grid_point){site_vertex(t, patch, corners, site) & BURNISH_INDEX_MASK,
                                    (site.j + (site.m ? 4u : 0)) << 16 | site.i};
        }
        if (j > 0 && row_end(corners, g, j - 1) == last + 2) {
            out = add_triangle(out, below[0], below[1], above[0]);
            below++;
        }
        for (uint32_t i = 0; j > 0 && i < last; i++) {
            out = add_triangle(out, below[i], below[i + 1], above[i]);
            out = add_triangle(out, below[i + 1], above[i + 1], above[i]);
        }
        if (j > 0 && corners == 3)
            out = add_triangle(out, below[last], below[last + 1], above[last]);
    }
    return out;
}

/* Euler's formula: two for each inner point, and one for each segment, less two. */
static uint32_t count_triangles(const burnish_tessellation *t, const burnish_batch *b,
                                uint32_t patch) {
    const patch_grid g = grid_of(t, b->kind, patch);
    return 2 * inner_points(t->grids ? 4 : b->corners, g) + g.segments[0] + g.segments[1] +
           g.segments[2] + (b->corners == 4 ? g.segments[3] : 0u) - 2;
}

/* Sorts the triangles by face. `starts` is zeroed, and two longer than the number of faces. */
static void list_triangles(burnish_tessellation *t, const burnish_spacing *spacing,
                           uint32_t *starts, uint32_t *indices) {
    const layer *l = &t->surface->layer;
    for (const burnish_batch *b = l->batches; b < l->batches + l->batch_count; b++)
        for (uint32_t i = 0; i < b->patch_count; i++)
            starts[batch_record(l, b, i)[BURNISH_RECORD_FACE] + 2] +=
                count_triangles(t, b, b->first_patch + i);
    for (uint32_t f = 0; f < t->surface->info.face_count; f++)
        starts[f + 2] += starts[f + 1];
    for (const burnish_batch *b = l->batches; b < l->batches + l->batch_count; b++)
        for (uint32_t i = 0; i < b->patch_count; i++) {
            uint32_t *next = &starts[batch_record(l, b, i)[BURNISH_RECORD_FACE] + 1];
            const uint32_t patch = b->first_patch + i;
            uint32_t *out = &indices[3 * (size_t)*next];
            out = spacing ? burnish__zip_patch(t, &spacing[patch], patch, b->corners, out)
                          : patch_triangles(t, patch, b, out);
            assert(out == &indices[3 * ((size_t)*next + count_triangles(t, b, patch))]);
            *next = (uint32_t)((out - indices) / 3);
        }
}

static bool build(burnish_tessellation *t, const burnish_tessellation_desc *desc, pool *scratch,
                  burnish_error *error) {
    const layer *l = &t->surface->layer;
    burnish_spacing *spacing = NULL;
    if (desc->tolerance > 0 &&
        !((spacing = NEW(scratch, burnish_spacing, l->patch_count)) &&
          burnish__choose_grids(t, desc->pose, desc->tolerance, spacing, scratch)))
        return FAIL_MEMORY(error);
    uint32_t n = t->segments;
    uint64_t triangles = 0;
    for (const burnish_batch *b = l->batches; b < l->batches + l->batch_count; b++)
        for (uint32_t i = 0; i < b->patch_count; i++)
            triangles += count_triangles(t, b, b->first_patch + i);
    const uint32_t limit = desc->max_triangles - 1 < BURNISH_MAX_TRIANGLES ? desc->max_triangles
                                                                           : BURNISH_MAX_TRIANGLES;
    if (triangles > limit)
        return FAIL(error, LIMIT,
                    "this %s gives %llu triangles; the limit is %u, so choose a coarser one",
                    spacing ? "tolerance" : "level", (unsigned long long)triangles, limit);

    pool *memory = &t->memory;
    uint32_t *indices = NEW(memory, uint32_t, 3 * (size_t)triangles);
    uint32_t *starts = NEW_ZEROED(memory, uint32_t, (size_t)t->surface->info.face_count + 2);
    t->links = NEW(memory, patch_links, l->patch_count);
    t->interiors = NEW(memory, uint32_t, l->patch_count);
    t->steps = NEW(memory, float, n + 1);
    for (const burnish_batch *b = l->batches; b < l->batches + l->batch_count; b++)
        t->bases[b->kind] = tensor_size(b->kind) ? NEW(memory, basis, n + 1) : NULL;
    numbering numbers = {.weld = desc->weld, .step = 1, .segments = n, .grids = t->grids};
    if (memory->failed ||
        !burnish__link_patches(t->surface, &numbers, t->links, t->interiors, scratch) ||
        (spacing && !(t->sites = NEW(memory, burnish_packed_site, (size_t)numbers.next))))
        return FAIL_MEMORY(error);
    for (uint32_t i = 0; i <= n; i++) {
        t->steps[i] = (float)i / (float)n;
        for (uint32_t kind = 0; kind < COUNT_OF(t->bases); kind++)
            if (t->bases[kind])
                t->bases[kind][i] = tensor_basis(kind, t->steps[i]);
    }
    list_triangles(t, spacing, starts, indices);
    t->info = (burnish_tessellation_info){(uint32_t)numbers.next, (uint32_t)triangles, indices,
                                          starts, t->info.distance};
    return true;
}

static bool check_desc(const burnish_surface *surface, const burnish_tessellation_desc *desc,
                       burnish_error *error) {
    if (desc->level > BURNISH_MAX_LEVEL)
        return FAIL(error, ARGUMENT, "level is %u; the most is %u", desc->level, BURNISH_MAX_LEVEL);
    if (!(desc->tolerance >= 0))
        return FAIL(error, ARGUMENT, "tolerance is %g; it must not be negative",
                    (double)desc->tolerance);
    if (desc->tolerance > 0 && !(desc->pose && desc->pose->surface == surface))
        return FAIL(error, ARGUMENT, "tolerance needs a pose of this surface to measure");
    if (!isfinite(desc->displace_scale))
        return FAIL(error, ARGUMENT, "displace_scale is not finite");
    return burnish__check_heights(surface, desc->heights, error) &&
           (desc->tolerance == 0 || burnish__pose_check(desc->pose, error));
}

bool burnish_tessellation_create(const burnish_surface *surface,
                                 const burnish_tessellation_desc *desc,
                                 burnish_tessellation **tessellation, burnish_error *error) {
    if (!GIVEN(error, tessellation))
        return false;
    *tessellation = NULL;
    if (!GIVEN(error, surface) || !GIVEN(error, desc) || !check_desc(surface, desc, error))
        return false;
    pool scratch = {.allocator = surface->memory.allocator};
    burnish_tessellation *made = burnish__pool_object(scratch.allocator, sizeof *made);
    if (!made)
        return FAIL_MEMORY(error);
    uint32_t most = desc->level           ? desc->level
                    : desc->tolerance > 0 ? BURNISH_MAX_LEVEL
                                          : DEFAULT_LEVEL;
    made->surface = surface;
    made->heights = desc->heights;
    made->displace_scale = desc->displace_scale;
    made->segments = (most - 1) / surface->patches.patches_per_edge + 1;
    if (build(made, desc, &scratch, error))
        *tessellation = made;
    else
        burnish_tessellation_destroy(made);
    burnish__pool_free(&scratch);
    return *tessellation != NULL;
}

void burnish_tessellation_destroy(burnish_tessellation *tessellation) {
    if (tessellation)
        burnish__pool_free(&tessellation->memory);
}

const burnish_tessellation_info *
burnish_tessellation_get_info(const burnish_tessellation *tessellation) {
    return &tessellation->info;
}

const burnish_surface *burnish_tessellation_get_surface(const burnish_tessellation *tessellation) {
    return tessellation->surface;
}

void burnish__each_site(const burnish_tessellation *t, uint32_t patch, site_visitor *visit,
                        void *context) {
    const burnish_batch *b = batch_of_patch(&t->surface->layer, patch);
    uint32_t corners = b->corners, inner = t->interiors[patch];
    patch_grid g = grid_of(t, b->kind, patch);
    for (uint32_t side = 0; side < corners; side++)
        for (uint32_t i = 0; i < g.segments[side]; i++) {
            burnish_packed_site site = site_on_side(side, i, g.segments[side]);
            uint32_t vertex = site_vertex(t, patch, corners, site);
            if (vertex & LINK_OWNED)
                visit(context, vertex & BURNISH_INDEX_MASK,
                      t->sites ? t->sites[vertex & BURNISH_INDEX_MASK] : site);
        }
    for (uint32_t i = 0; t->sites && i < inner_points(4, g); i++)
        visit(context, inner + i, t->sites[inner + i]);
    for (uint16_t j = 1; !t->sites && j < g.steps[1]; j++)
        for (uint32_t i = 1; i < row_end(corners, g, j); i++)
            visit(context, inner++, (burnish_packed_site){(uint16_t)i, g.steps[0], j, g.steps[1]});
}

typedef struct site_list {
    burnish_packed_site *sites;
    uint32_t count;
} site_list;

static void list_site(void *context, uint32_t vertex, burnish_packed_site site) {
    site_list *list = context;
    list->sites[vertex] = site;
    list->count++;
}

void burnish_tessellation_get_sites(const burnish_tessellation *tessellation, uint32_t *starts,
                                    burnish_packed_site *sites) {
    site_list list = {sites, 0};
    starts[0] = 0;
    for (uint32_t patch = 0; patch < tessellation->surface->info.patch_count; patch++) {
        burnish__each_site(tessellation, patch, list_site, &list);
        starts[patch + 1] = list.count;
    }
}

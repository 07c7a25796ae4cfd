#include "base/error.h"
#include "rows/tape.h"
#include "surface/surface.h"

struct burnish_rows {
    pool memory;
    burnish_rows_info info;
};

static bool trace_rows(const burnish_surface *surface, tape *t, row_lists *lists, pool *memory) {
    const layer *l = &surface->layer;
    uint32_t vertices = surface->info.vertex_count, own = surface->patches.point_count;
    symbol *symbols = NEW_ZEROED(t->memory, symbol, burnish__pose_size(surface));
    if (!symbols)
        return false;
    for (uint32_t v = 0; v < vertices; v++)
        symbols[v] = (symbol){t, v + 1, 1};
    symbol *points = symbols + l->coarse_points;
    burnish__trace(l, symbols, surface->options.interpolate ? points + own : NULL);
    lists->cage_point = l->step_count ? own : 0;
    lists->point_count = l->step_count ? own + vertices : own;
    return !t->full && !t->memory->failed &&
           burnish__flatten(t, points, l->program.point_count, lists, memory);
}

/* Lists every patch's sites, and gives each seam sample a row over the normals at its own. */
static bool add_seams(burnish_rows *rows, const burnish_surface *surface, row_lists *lists,
                      pool *scratch) {
    pool *memory = &rows->memory;
    uint32_t first = surface->layer.program.point_count, patches = surface->info.patch_count;
    uint32_t samples = (surface->patches.point_count - first) / SEAM_SAMPLE_POINTS;
    uint32_t *starts = NEW_ZEROED(memory, uint32_t, (size_t)patches + 1),
             *counts = NEW_ZEROED(scratch, uint32_t, samples);
    float *uvs = NEW(memory, float, 2 * (size_t)samples);
    if (!starts || !counts || !uvs)
        return false;
    seam_site found[MOST_SEAM_SITES];
    for (uint32_t patch = 0; patch < patches; patch++) {
        uint32_t count = burnish__seam_sites(surface, patch, found);
        starts[patch + 1] = starts[patch] + count;
        for (uint32_t i = 0; i < count; i++)
            counts[found[i].sample]++;
    }
    burnish_packed_site *sites = NEW(memory, burnish_packed_site, starts[patches]);
    if (!sites || !RESERVE(memory, lists->rows, samples) ||
        !RESERVE(memory, lists->terms, starts[patches]))
        return false;

    /* Each row starts out empty at its end, and grows backward. */
    burnish_row *seams = lists->rows.at + lists->rows.count;
    for (uint32_t s = 0; s < samples; s++)
        seams[s] = (burnish_row){first + SEAM_SAMPLE_POINTS * s,
                                 (uint32_t)(lists->terms.count += counts[s])};
    for (uint32_t patch = 0; patch < patches; patch++)
        for (uint32_t i = 0, count = burnish__seam_sites(surface, patch, found); i < count; i++) {
            uint32_t s = found[i].sample, site = starts[patch] + i;
            sites[site] = found[i].site;
            lists->terms.at[--seams[s].first_term] =
                (burnish_term){lists->point_count + site, 1 / (float)counts[s]};
        }
    rows->info =
        (burnish_rows_info){.seam_count = samples,
                            .site_count = starts[patches],
                            .normal_point = lists->point_count,
                            .site_starts = starts,
                            .sites = sites,
                            .seam_uvs = memcpy(uvs, surface->seam_uvs, samples * sizeof(float[2]))};
    lists->rows.count += samples;
    lists->point_count += starts[patches];
    return true;
}

static bool build(burnish_rows *rows, const burnish_surface *surface, pool *scratch,
                  burnish_error *error) {
    tape t = {.memory = scratch, .sums.width = 4, .first_sum = surface->info.vertex_count + 1};
    row_lists lists = {.point_count = 0};
    bool ok =
        trace_rows(surface, &t, &lists, &rows->memory) &&
        (!surface->info.displaced || add_seams(rows, surface, &lists, scratch)) &&
        PUSH(&rows->memory, lists.rows, (burnish_row){BURNISH_NONE, (uint32_t)lists.terms.count});
    if (t.full || lists.point_count > MAX_POINTS || lists.terms.count > MAX_WORDS / 2)
        return FAIL(
            error, LIMIT,
            "the rows of %u patches pass the limit of %u sums, or of 4 GiB; update on the CPU",
            surface->info.patch_count, BURNISH_MAX_ROW_SUMS);
    if (!ok)
        return FAIL_MEMORY(error);
    burnish_rows_info *info = &rows->info;
    info->point_count = lists.point_count;
    info->cage_point = lists.cage_point;
    info->pass_count = (uint32_t)lists.pass_starts.count - 1;
    info->row_count = (uint32_t)lists.rows.count - 1;
    info->term_count = (uint32_t)lists.terms.count;
    info->pass_starts = lists.pass_starts.at;
    info->rows = lists.rows.at;
    info->terms = lists.terms.at;
    return true;
}

bool burnish_rows_create(const burnish_surface *surface, burnish_rows **rows,
                         burnish_error *error) {
    if (!GIVEN(error, rows))
        return false;
    *rows = NULL;
    if (!GIVEN(error, surface))
        return false;
    if (surface->options.prescribed_normals)
        return FAIL(error, UNSUPPORTED,
                    "prescribed_normals is not linear, so it needs updates on the CPU");
    pool scratch = {.allocator = surface->memory.allocator};
    burnish_rows *made = burnish__pool_object(scratch.allocator, sizeof *made);
    if (made ? build(made, surface, &scratch, error) : FAIL_MEMORY(error))
        *rows = made;
    else
        burnish_rows_destroy(made);
    burnish__pool_free(&scratch);
    return *rows != NULL;
}

void burnish_rows_destroy(burnish_rows *rows) {
    if (rows)
        burnish__pool_free(&rows->memory);
}

const burnish_rows_info *burnish_rows_get_info(const burnish_rows *rows) {
    return &rows->info;
}

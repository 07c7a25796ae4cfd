/* A tessellation's vertices. Each is written by one patch, so patches can run in any order. */
#include "surface/vertices.h"
#include "base/error.h"

/* For one worker at a time. */
enum { TRIANGLE_GRAIN = 16384 };

typedef struct writer {
    const burnish_tessellation *tessellation;
    const vec *points;
    target surface, uvs;
    target tangents; /* as values */
} writer;

/* Collapses the net once a row, with tables of the basis functions. */
INLINE void write_tensor(const burnish_tessellation *t, uint32_t patch, const net *n, uint32_t kind,
                         target to) {
    const basis *bases = t->bases[kind];
    const float *steps = t->steps;
    uint32_t last = t->segments;
    patch_grid g = even_grid(last);
    for (uint32_t j = 0; j <= last; j++) {
        vec row[8], row_dv[8];
        tensor_row(n->points, tensor_size(kind), bases[j], kind == BURNISH_SPLINE ? 8 : 4, row,
                   row_dv);
        for (uint32_t i = 0; i <= last;) {
            /* Between its two ends, a row's vertices are numbered in one run. */
            uint32_t vertex = site_vertex(t, patch, 4, grid_site(4, g, i, j));
            uint32_t end = i == 0 || i == last ? i + 1 : last;
            uint32_t step =
                end > i + 1 ? site_vertex(t, patch, 4, grid_site(4, g, i + 1, j)) - vertex : 0;
            for (; vertex & LINK_OWNED && i < end; i++, vertex += step) {
                ptrdiff_t first = kind == BURNISH_SPLINE ? bases[i].first : 0;
                put(&to, vertex, n, row_jet(row + first, row_dv + first, bases[i]), steps[i],
                    steps[j]);
            }
            i = end;
        }
    }
}

/* One patch, written a site at a time. */
typedef struct site_job {
    const net *n, *uvs; /* the second is for tangents, if the cage has UVs */
    target to;
} site_job;

static void write_site(void *context, uint32_t vertex, burnish_packed_site site) {
    const site_job *work = context;
    float at[2];
    site_coordinates(domain_corners(work->n->kind, work->n->sides), site, at);
    put(&work->to, vertex, work->n, burnish__net_evaluate(work->n, at[0], at[1]), at[0], at[1]);
}

static void write_tangent(void *context, uint32_t vertex, burnish_packed_site site) {
    const site_job *work = context;
    float at[2];
    site_coordinates(domain_corners(work->n->kind, work->n->sides), site, at);
    put_value(&work->to, vertex, burnish__net_tangent(work->n, work->uvs, at[0], at[1]));
}

static void write_patch(const burnish_tessellation *t, uint32_t patch, const net *n, target to) {
    if (!t->grids && n->kind == BURNISH_REFINED)
        burnish__write_tree(t, patch, n, to);
    else if (t->grids || n->kind > BURNISH_BIQUADRATIC)
        burnish__each_site(t, patch, write_site, &(site_job){n, NULL, to});
    else if (n->kind == BURNISH_BICUBIC)
        write_tensor(t, patch, n, BURNISH_BICUBIC, to);
    else if (n->kind == BURNISH_SPLINE)
        write_tensor(t, patch, n, BURNISH_SPLINE, to);
    else
        write_tensor(t, patch, n, BURNISH_BIQUADRATIC, to);
}

/* Where a vertex may have a twin in another patch, its position must be that twin's to the bit.
 * Corners are already exact, except in ribbons and trees. */
static void match_twins(const burnish_tessellation *t, uint32_t patch, const net *n, target to) {
    for (uint32_t side = 0; side < domain_corners(n->kind, n->sides); side++) {
        const uint32_t *link = t->links[patch][side];
        if (n->kind >= BURNISH_RIBBONS && link[0] & LINK_OWNED) {
            bool from_spoke = n->kind == BURNISH_RIBBONS && n->sides > 4 && side == 1;
            put_value(&to, link[0],
                      from_spoke ? burnish__net_side_point(n, 0, 0, 1)
                                 : burnish__net_side_point(n, side, 1, 0));
        }
        uint32_t count = grid_of(t, patch).segments[side];
        for (uint32_t i = 1; link[1] & LINK_OWNED && link[1] & LINK_SPLIT && i < count; i++)
            put_value(&to, site_vertex(t, patch, 4, site_on_side(side, i, count)),
                      burnish__net_side_point(n, side, (float)(count - i) / (float)count,
                                              (float)i / (float)count));
    }
}

static void write_attributes(const writer *w, uint32_t patch, const net *n) {
    const burnish_tessellation *t = w->tessellation;
    uv_net uvs;
    bool with_uvs = t->surface->info.has_uvs && (w->uvs.values || w->tangents.values);
    if (with_uvs)
        burnish__gather_uvs(&uvs, n, t->surface->layer.table);
    if (with_uvs && w->uvs.values)
        write_patch(t, patch, &uvs.net, w->uvs);
    if (w->tangents.values)
        burnish__each_site(t, patch, write_tangent,
                           &(site_job){n, with_uvs ? &uvs.net : NULL, w->tangents});
}

/* Writes positions and normals for up to `count` patches of one batch. Returns how many. */
static uint32_t write_some(const writer *w, uint32_t patch, uint32_t count, net *nets) {
    const burnish_tessellation *t = w->tessellation;
    const layer *l = &t->surface->layer;
    const burnish_batch *b = batch_of_patch(l, patch);
#ifdef WITH_AVX2
    if (count >= LANES && patch + LANES <= b->first_patch + b->patch_count &&
        b->kind <= BURNISH_SPLINE && !t->grids && w->surface.components == 3 && HAS_AVX2) {
        for (uint32_t k = 0; k < LANES; k++)
            layer_gather(l, b, patch + k - b->first_patch, w->points, &nets[k]);
        burnish__write_wide(t, patch, nets, w->surface);
        return LANES;
    }
#endif
    (void)count;
    layer_gather(l, b, patch - b->first_patch, w->points, nets);
    write_patch(t, patch, nets, w->surface);
    return 1;
}

static void write_range(const void *context, uint32_t begin, uint32_t end) {
    const writer *w = context;
    net nets[LANES];
    for (uint32_t patch = begin; patch < end;) {
        const net *last = nets + write_some(w, patch, end - patch, nets);
        for (const net *n = nets; n < last; n++, patch++) {
            if (w->surface.values)
                match_twins(w->tessellation, patch, n, w->surface);
            write_attributes(w, patch, n);
        }
    }
}

bool burnish_tessellation_write(const burnish_tessellation *tessellation, const burnish_pose *pose,
                                const burnish_vertices *vertices, burnish_error *error) {
    if (!GIVEN(error, tessellation) || !burnish__pose_check(pose, error) || !GIVEN(error, vertices))
        return false;
    const burnish_surface *surface = tessellation->surface;
    size_t stride = vertices->stride;
    uint32_t widest = vertices->positions ? pose->components : 2;
    widest = vertices->tangents ? 4 : vertices->normals && widest < 3 ? 3 : widest;
    if (pose->surface != surface)
        return FAIL(error, ARGUMENT, "pose and tessellation belong to different surfaces");
    if (vertices->uvs && !surface->info.has_uvs)
        return FAIL(error, ARGUMENT, "vertices->uvs is set, but the cage has no UVs");
    if (!burnish__check_stride("vertices->stride", stride, widest, error))
        return false;
    writer w = {tessellation,
                pose->points,
                {(char *)vertices->positions, (char *)vertices->normals,
                 stride ? stride : pose->components * sizeof(float),
                 stride ? stride : sizeof(float[3]), pose->components},
                {(char *)vertices->uvs, NULL, stride ? stride : sizeof(float[2]), 0, 2},
                {(char *)vertices->tangents, NULL, stride ? stride : sizeof(float[4]), 0, 4}};
    uint64_t grain =
        (uint64_t)TRIANGLE_GRAIN * surface->info.patch_count / tessellation->info.triangle_count;
    burnish__for_ranges(&vertices->workers, surface->info.patch_count, 1 + (uint32_t)grain,
                        write_range, &w);
    return true;
}

/* A tessellation's vertices. Each is written by one patch, so patches can run in any order. */
#include "base/error.h"
#include "surface/heights.h"
#include "wide/kernels.h"

/* For one worker at a time. */
enum { TRIANGLE_GRAIN = 16384 };

typedef struct writer {
    const burnish_tessellation *tessellation;
    const vec *points;
    target surface, uvs;
    target tangents; /* as values */
} writer;

/* One patch, written a site at a time. */
typedef struct site_job {
    const net *n, *uvs; /* the second is for tangents, if the cage has UVs */
    target to;
    const burnish_tessellation *t;
} site_job;

static void write_site(void *context, uint32_t vertex, burnish_packed_site site) {
    const site_job *work = context;
    float at[2];
    site_coordinates(net_corners(work->n), site, at);
    put(&work->to, vertex, work->n, net_evaluate(work->n, at[0], at[1]), at[0], at[1]);
}

static void write_displaced(void *context, uint32_t vertex, burnish_packed_site site) {
    const site_job *work = context;
    const displaced at =
        burnish__displace(work->n, work->uvs, site, work->t->heights, work->t->displace_scale);
    if (work->to.values)
        put_value(&work->to, vertex, at.position);
    if (work->to.normals)
        vstore3((float *)(void *)(work->to.normals + vertex * work->to.normal_stride), at.normal);
}

static void write_tangent(void *context, uint32_t vertex, burnish_packed_site site) {
    const site_job *work = context;
    float at[2];
    site_coordinates(net_corners(work->n), site, at);
    put_value(&work->to, vertex, burnish__net_tangent(work->n, work->uvs, at[0], at[1]));
}

/* Writes patches of one batch, no more than the kernels take at once. */
static void write_patches(const burnish_tessellation *t, uint32_t first, const net *nets,
                          uint32_t count, const target *to) {
    if (!t->grids && wide_kernels_here()->write(t, first, nets, count, to))
        return;
    for (uint32_t k = 0; k < count; k++)
        if (!t->grids && nets->kind == BURNISH_REFINED)
            burnish__isolation_write(t, first + k, &nets[k], to);
        else
            burnish__each_site(t, first + k, write_site, &(site_job){&nets[k], NULL, *to, t});
}

/* Where another patch may have a vertex of its own, the two positions must agree to the bit. The
 * corners of a net, or of tiles, already do. */
static void match_split_vertices(const burnish_tessellation *t, uint32_t patch, const net *n,
                                 target to) {
    for (uint32_t side = 0; side < net_corners(n); side++) {
        const uint32_t *link = t->links[patch][side];
        if (!kind_is(n->kind, BURNISH_NET | BURNISH_TILED) && link[0] & LINK_OWNED)
            put_value(&to, link[0], net_side_point(n, side, 1, 0));
        uint32_t count = grid_of(t, n->kind, patch).segments[side];
        for (uint32_t i = 1; link[1] & LINK_OWNED && link[1] & LINK_SPLIT && i < count; i++) {
            const uint32_t vertex =
                site_vertex(t, patch, 4, site_on_side(side, i, count)) & BURNISH_INDEX_MASK;
            const burnish_packed_site site =
                t->sites ? t->sites[vertex] : site_on_side(side, i, count);
            put_value(&to, vertex,
                      net_side_point(n, side, (float)(site.n - site.i) / (float)site.n,
                                     (float)site.i / (float)site.n));
        }
    }
}

static void write_some(const writer *w, const burnish_batch *b, uint32_t first, uint32_t count) {
    const burnish_tessellation *t = w->tessellation;
    bool with_uvs = t->surface->info.has_uvs && (w->uvs.values || w->tangents.values || t->heights);
    net nets[MOST_LANES], uvs[MOST_LANES];
    uv_room room;
    if (!count)
        return;
    for (uint32_t k = 0; k < count; k++) {
        layer_gather(&t->surface->layer, b, first + k - b->first_patch, w->points, &nets[k]);
        if (with_uvs)
            burnish__gather_uvs(&uvs[k], &nets[k], room);
    }
    if (!t->heights)
        write_patches(t, first, nets, count, &w->surface);
    if (w->uvs.values)
        write_patches(t, first, uvs, count, &w->uvs);
    for (uint32_t k = 0; k < count; k++) {
        if (t->heights)
            burnish__each_site(t, first + k, write_displaced,
                               &(site_job){&nets[k], &uvs[k], w->surface, t});
        else if (w->surface.values)
            match_split_vertices(t, first + k, &nets[k], w->surface);
        if (w->tangents.values)
            burnish__each_site(t, first + k, write_tangent,
                               &(site_job){&nets[k], with_uvs ? &uvs[k] : NULL, w->tangents, t});
    }
}

static void write_range(const void *context, uint32_t begin, uint32_t end) {
    const writer *w = context;
    for (uint32_t patch = begin, count; patch < end; patch += count) {
        const burnish_batch *b = batch_of_patch(&w->tessellation->surface->layer, patch);
        uint32_t last =
            b->first_patch + b->patch_count < end ? b->first_patch + b->patch_count : end;
        uint32_t most = tensor_size(b->kind) || kind_is(b->kind, BURNISH_TILED)
                            ? wide_kernels_here()->lanes
                            : 1;
        count = last - patch < most ? last - patch : most;
        write_some(w, b, patch, count);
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

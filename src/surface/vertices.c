/* A tessellation's vertices. Each is written by one patch, so patches can run in any order. */
#include "base/error.h"
#include "surface/tessellation.h"

/* Where one net's values and normals go. */
typedef struct target {
    char *values, *normals;
    size_t value_stride, normal_stride;
    uint32_t components;
} target;

typedef struct writer {
    const burnish_tessellation *tessellation;
    const vec *points;
    target surface, uvs;
} writer;

INLINE void put_value(const target *to, uint32_t vertex, vec value) {
    float *out = (float *)(void *)(to->values + (vertex & BURNISH_INDEX_MASK) * to->value_stride);
    value = vadd(value, vzero()); /* no negative zeros */
    if (to->components == 3)
        vstore3(out, value);
    else if (to->components == 4)
        vstore(out, value);
    else if (to->components == 2)
        memcpy(out, &value, sizeof(float[2]));
    else
        out[0] = vlane(value, 0);
}

INLINE void put(const target *to, uint32_t vertex, const net *n, jet at, float u, float v) {
    if (to->values)
        put_value(to, vertex, at.p);
    if (to->normals)
        vstore3((float *)(void *)(to->normals + (vertex & BURNISH_INDEX_MASK) * to->normal_stride),
                net_normal(n, at, u, v));
}

/* Collapses the net once a row, with tables of the basis functions. */
INLINE void write_tensor(const burnish_tessellation *t, uint32_t patch, const net *n, uint32_t kind,
                         target to) {
    const basis *bases = t->bases[kind];
    const float *steps = t->steps;
    uint32_t last = t->segments;
    for (uint32_t j = 0; j <= last; j++) {
        vec row[8], row_dv[8];
        tensor_row(n->points, tensor_size(kind), bases[j], kind == BURNISH_SPLINE ? 8 : 4, row,
                   row_dv);
        for (uint32_t i = 0; i <= last;) {
            /* Between its two ends, a row's vertices are numbered in one run. */
            uint32_t vertex = lattice_vertex(t, patch, 4, i, j);
            uint32_t end = i == 0 || i == last ? i + 1 : last;
            uint32_t step = end > i + 1 ? lattice_vertex(t, patch, 4, i + 1, j) - vertex : 0;
            for (; vertex & LINK_OWNED && i < end; i++, vertex += step) {
                ptrdiff_t first = kind == BURNISH_SPLINE ? bases[i].first : 0;
                put(&to, vertex, n, row_jet(row + first, row_dv + first, bases[i]), steps[i],
                    steps[j]);
            }
            i = end;
        }
    }
}

static void write_patch(const burnish_tessellation *t, uint32_t patch, const net *n, target to) {
    if (n->kind == BURNISH_BICUBIC) {
        write_tensor(t, patch, n, BURNISH_BICUBIC, to);
    } else if (n->kind == BURNISH_SPLINE) {
        write_tensor(t, patch, n, BURNISH_SPLINE, to);
    } else if (n->kind == BURNISH_BIQUADRATIC) {
        write_tensor(t, patch, n, BURNISH_BIQUADRATIC, to);
    } else {
        uint32_t corners = domain_corners(n->kind, n->sides);
        for (uint32_t j = 0; j <= t->segments; j++)
            for (uint32_t i = 0; i + (corners == 3 ? j : 0) <= t->segments; i++) {
                uint32_t vertex = lattice_vertex(t, patch, corners, i, j);
                float u = t->steps[i], v = t->steps[j];
                if (vertex & LINK_OWNED)
                    put(&to, vertex, n, burnish__net_evaluate(n, u, v), u, v);
            }
    }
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
        for (uint32_t i = 1; link[1] & LINK_OWNED && link[1] & LINK_SPLIT && i < t->segments; i++)
            put_value(&to, side_vertex(link, t->segments, i),
                      burnish__net_side_point(n, side, t->steps[t->segments - i], t->steps[i]));
    }
}

static void write_range(const void *context, uint32_t begin, uint32_t end) {
    const writer *w = context;
    const burnish_tessellation *t = w->tessellation;
    const layer *l = &t->surface->layer;
    net n;
    uv_net uvs;
    for (uint32_t patch = begin; patch < end; patch++) {
        const burnish_batch *b = batch_of_patch(l, patch);
        layer_gather(l, b, patch - b->first_patch, w->points, &n);
        write_patch(t, patch, &n, w->surface);
        if (w->surface.values)
            match_twins(t, patch, &n, w->surface);
        if (w->uvs.values) {
            burnish__gather_uvs(&uvs, &n, l->table);
            write_patch(t, patch, &uvs.net, w->uvs);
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
    widest = vertices->normals && widest < 3 ? 3 : widest;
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
                {(char *)vertices->uvs, NULL, stride ? stride : sizeof(float[2]), 0, 2}};
    burnish__for_ranges(&vertices->workers, surface->info.patch_count,
                        1 + 8192 / (tessellation->segments * tessellation->segments), write_range,
                        &w);
    return true;
}

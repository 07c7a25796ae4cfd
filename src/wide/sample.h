/* Samples one patch, with a site in each lane. */
#include "wide/jet.h"

INLINE void evaluate_tensor(uint32_t kind, const vec *points, const wide_basis *u,
                            const wide_basis *v, uint32_t components, wide_jet *at) {
    wide pieces[16][4]; /* of a spline: the 4 x 4 points of each lane's piece */
    if (kind == BURNISH_SPLINE) {
        const vec *starts[LANES];
        for (int k = 0; k < LANES; k++)
            starts[k] = points + (ptrdiff_t)(u->first[k] + 8 * v->first[k]);
        for (ptrdiff_t i = 0; i < 16; i++)
            wide_from_points(starts, i / 4 * 8 + i % 4, pieces[i]);
    }
    at->p[2] = at->du[2] = at->dv[2] = at->p[3] = at->du[3] = at->dv[3] = wsplat(0);
    for (size_t c = 0; c < components; c++) {
        wide row[4], row_dv[4];
        UNROLL
        for (ptrdiff_t i = 0; i < 4; i++) {
            wide column[4];
            UNROLL
            for (ptrdiff_t j = 0; j < 4; j++)
                column[j] = kind == BURNISH_SPLINE ? pieces[4 * j + i][c]
                                                   : splat_coordinate(&points[4 * j + i], c);
            row[i] = wide_weigh(v->value, column, 1);
            row_dv[i] = wide_weigh(v->slope, column, 1);
        }
        at->p[c] = wide_weigh(u->value, row, 1);
        at->du[c] = wide_weigh(u->slope, row, 1);
        at->dv[c] = wide_weigh(u->value, row_dv, 1);
    }
}

INLINE void store_field(const wide xyzw[4], float *first) {
    vec points[LANES];
    wide_to_points(xyzw, points);
    UNROLL
    for (size_t k = 0; k < LANES; k++)
        vstore((float *)(void *)((char *)first + k * sizeof(burnish_sample)), points[k]);
}

/* Every other float, from the first. */
INLINE wide load_alternate(const float *pairs) {
    float lanes[LANES];
    UNROLL
    for (size_t k = 0; k < LANES; k++)
        lanes[k] = pairs[2 * k];
    return wload(lanes);
}

INLINE void sample_lanes(uint32_t kind, const net *n, const net *uvs, uint32_t components,
                         const float *at, burnish_sample *out) {
    const wide_basis u = wide_tensor_basis(kind, load_alternate(at)),
                     v = wide_tensor_basis(kind, load_alternate(at + 1));
    wide_jet jets;
    vec normals[LANES], uv[LANES];
    jets.p[0] = jets.p[1] = jets.p[2] = jets.p[3] = wsplat(0);
    if (uvs)
        evaluate_tensor(kind, uvs->points, &u, &v, 2, &jets);
    wide_to_points(jets.p, uv);
    evaluate_tensor(kind, n->points, &u, &v, components > 3 ? 4 : 3, &jets);
    store_field(jets.p, out->position);
    store_field(jets.du, out->du);
    store_field(jets.dv, out->dv);
    unsigned doubtful = wide_jet_normal(&jets, normals);
    UNROLL
    for (size_t k = 0; k < LANES; k++) {
        vstore3(out[k].normal, normals[k]);
        memcpy(out[k].uv, &uv[k], sizeof out[k].uv);
    }
    for (; doubtful; doubtful &= doubtful - 1) {
        size_t k = lowest_bit(doubtful);
        vstore3(out[k].normal, burnish__net_normal_at(n, at[2 * k], at[2 * k + 1]));
    }
}

static size_t sample_sites(const net *n, const net *uvs, uint32_t components, const float *at,
                           size_t count, burnish_sample *out) {
    size_t done = 0;
    for (; kind_is(n->kind, BURNISH_CUBICS) && done + LANES <= count; done += LANES)
        if (n->kind == BURNISH_SPLINE)
            sample_lanes(BURNISH_SPLINE, n, uvs, components, at + 2 * done, out + done);
        else
            sample_lanes(BURNISH_BICUBIC, n, uvs, components, at + 2 * done, out + done);
    return done;
}

/* Samples one patch, with a site in each lane. */
#include "wide/tile.h"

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

/* Where each lane's site lies in its tile, as evaluate_tiles and evaluate_fan find it. */
typedef struct tile_sites {
    lane_tile lanes[LANES];
    uint32_t levels[2];
    wide x, y, du[2], dv[2]; /* the last two weigh the derivatives in x and y */
    unsigned limits;         /* a bit for each site that is at a vertex or a centre */
} tile_sites;

INLINE void find_tiles(uint32_t kind, const net *n, wide u, wide v, tile_sites *to) {
    const wide zero = wsplat(0), one = wsplat(1), two = wsplat(2);
    wide tile = zero;
    if (kind == BURNISH_TILES) {
        const wide right = wless(wsplat(0.5f), u), top = wless(wsplat(0.5f), v);
        const wide turned = wide_choose(top, wsub(one, right), right), kept = wsub(one, turned);
        const wide a = wscale(wide_choose(right, wsub(one, u), u), 2),
                   b = wscale(wide_choose(top, wsub(one, v), v), 2);
        const wide along_u = wsub(two, wscale(right, 4)), along_v = wsub(two, wscale(top, 4));
        tile = wadd(turned, wadd(top, top));
        to->x = wide_choose(turned, b, a), to->y = wide_choose(turned, a, b);
        to->du[0] = wmul(kept, along_u), to->du[1] = wmul(turned, along_u);
        to->dv[0] = wmul(turned, along_v), to->dv[1] = wmul(kept, along_v);
    } else if (n->first_tile_only) {
        to->x = u, to->y = v;
        to->du[0] = to->dv[1] = one, to->du[1] = to->dv[0] = zero;
    } else {
        const wide x = wadd(wadd(u, u), v);
        tile = wless(one, x);
        to->x = wide_choose(tile, v, x), to->y = wide_choose(tile, wsub(two, x), v);
        to->du[0] = wide_choose(tile, zero, two), to->du[1] = wscale(tile, -2);
        to->dv[0] = one, to->dv[1] = wsub(one, wadd(tile, tile));
    }
    float tiles[LANES], reaches[2][LANES];
    wstore(tiles, tile);
    wstore(reaches[AT_VERTEX], wmax(to->x, to->y));
    wstore(reaches[AT_CENTRE], wmax(wsub(one, to->x), wsub(one, to->y)));
    to->limits = 0;
    for (uint32_t part = 0; part < tile_parts(kind); part++) {
        to->levels[part] = GATHERED_LEVELS;
        UNROLL
        for (unsigned k = 0; k < LANES; k++) {
            to->lanes[k].tile = (uint32_t)(int)tiles[k];
            to->lanes[k].levels[part] = 0;
            if (reaches[part][k] >= 1.0f / (1 << GATHERED_LEVELS))
                continue;
            const uint32_t levels = reaches[part][k] > 0 ? levels_within(reaches[part][k]) : 0;
            to->limits |= (unsigned)!levels << k;
            to->lanes[k].levels[part] = levels;
            to->levels[part] = levels > to->levels[part] ? levels : to->levels[part];
        }
    }
}

INLINE void evaluate_tiles(uint32_t kind, const net *n, tile_sites *sites, uint32_t components,
                           wide_jet *at) {
    const uint32_t parts = tile_parts(kind);
    wide_tile tile;
    wide x[AXIS_WEIGHTS], y[AXIS_WEIGHTS];
    wide_row rows[4];
    for (int k = 0; k < LANES; k++)
        sites->lanes[k].n = n;
    wide_load_tile(sites->lanes, parts, sites->levels, false, &tile);
    wide_weigh_axis(&tile, parts, 0, sites->x, sites->levels, x);
    wide_weigh_axis(&tile, parts, 1, sites->y, sites->levels, y);
    at->p[2] = at->du[2] = at->dv[2] = at->p[3] = at->du[3] = at->dv[3] = wsplat(0);
    for (size_t c = 0; c < components; c++) {
        wide_jet own;
        wide_collapse(&tile, parts, c, y, sites->levels, rows);
        wide_row_jet(rows, parts, 1, x, sites->levels, &own);
        at->p[c] = own.p[0];
        at->du[c] = wmad(wmul(sites->du[0], own.du[0]), sites->du[1], own.dv[0]);
        at->dv[c] = wmad(wmul(sites->dv[0], own.du[0]), sites->dv[1], own.dv[0]);
    }
}

static void evaluate_any_tiles(const net *n, tile_sites *sites, uint32_t components, wide_jet *at) {
    if (n->kind == BURNISH_TILES)
        evaluate_tiles(BURNISH_TILES, n, sites, components, at);
    else
        evaluate_tiles(BURNISH_TILE_FAN, n, sites, components, at);
}

INLINE void store_samples(const net *n, const wide_jet *jets, const wide uv[4], const float *at,
                          burnish_sample *out) {
    vec normals[LANES], pairs[LANES];
    wide_to_points(uv, pairs);
    store_field(jets->p, out->position);
    store_field(jets->du, out->du);
    store_field(jets->dv, out->dv);
    unsigned doubtful = wide_jet_normal(jets, normals);
    UNROLL
    for (size_t k = 0; k < LANES; k++) {
        vstore3(out[k].normal, normals[k]);
        memcpy(out[k].uv, &pairs[k], sizeof out[k].uv);
    }
    for (; doubtful; doubtful &= doubtful - 1) {
        size_t k = lowest_bit(doubtful);
        vstore3(out[k].normal, burnish__net_normal_at(n, at[2 * k], at[2 * k + 1]));
    }
}

INLINE void sample_tensor(uint32_t kind, const net *n, const net *uvs, uint32_t components,
                          const float *at, burnish_sample *out) {
    const wide_basis u = wide_tensor_basis(kind, load_alternate(at)),
                     v = wide_tensor_basis(kind, load_alternate(at + 1));
    wide_jet jets, uv;
    uv.p[0] = uv.p[1] = uv.p[2] = uv.p[3] = wsplat(0);
    if (uvs)
        evaluate_tensor(kind, uvs->points, &u, &v, 2, &uv);
    evaluate_tensor(kind, n->points, &u, &v, components > 3 ? 4 : 3, &jets);
    store_samples(n, &jets, uv.p, at, out);
}

static void sample_tiles(const net *n, const net *uvs, uint32_t components, const float *at,
                         burnish_sample *out) {
    tile_sites sites;
    wide_jet jets, uv;
    find_tiles(n->kind, n, load_alternate(at), load_alternate(at + 1), &sites);
    uv.p[0] = uv.p[1] = uv.p[2] = uv.p[3] = wsplat(0);
    if (uvs)
        evaluate_any_tiles(uvs, &sites, 2, &uv);
    evaluate_any_tiles(n, &sites, components > 3 ? 4 : 3, &jets);
    store_samples(n, &jets, uv.p, at, out);
    for (unsigned limits = sites.limits; limits; limits &= limits - 1) {
        size_t k = lowest_bit(limits);
        fill_sample(n, uvs, net_evaluate(n, at[2 * k], at[2 * k + 1]), at[2 * k], at[2 * k + 1],
                    &out[k]);
    }
}

static size_t sample_sites(const net *n, const net *uvs, uint32_t components, const float *at,
                           size_t count, burnish_sample *out) {
    size_t done = 0;
    for (; kind_is(n->kind, BURNISH_CUBICS | BURNISH_TILED) && done + LANES <= count; done += LANES)
        if (kind_is(n->kind, BURNISH_TILED))
            sample_tiles(n, uvs, components, at + 2 * done, out + done);
        else if (n->kind == BURNISH_SPLINE)
            sample_tensor(BURNISH_SPLINE, n, uvs, components, at + 2 * done, out + done);
        else
            sample_tensor(BURNISH_BICUBIC, n, uvs, components, at + 2 * done, out + done);
    return done;
}

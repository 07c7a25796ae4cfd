/* Writes the grids of square nets, with a patch in each lane. They all have the same weights, and
 * each net is collapsed once a row. */
#include "wide/jet.h"

/* Where each lane's next vertex goes. One that another patch owns goes to a spare place. */
typedef struct cursor {
    char *at[LANES];
    ptrdiff_t step[LANES];
} cursor;

/* A grid has 3 x 3 regions: its corners, its sides and its inside. Taken row by row, the vertices
 * of each are numbered in one run. */
typedef struct region {
    cursor values, normals;
    ptrdiff_t written;
} region;

typedef struct grid_writer {
    const burnish_tessellation *t;
    const net *nets;
    const target *to;
    uint32_t first, count;
    region regions[3][3];
    vec spare;
} grid_writer;

INLINE void aim(cursor *c, uint32_t lane, char *array, size_t stride, uint32_t vertex, int32_t step,
                vec *spare) {
    bool writes = array && vertex & LINK_OWNED;
    c->at[lane] = writes ? array + (vertex & BURNISH_INDEX_MASK) * stride : (char *)spare;
    c->step[lane] = writes ? step * (ptrdiff_t)stride : 0;
}

INLINE void aim_region(grid_writer *w, uint32_t i, uint32_t j, region *r) {
    burnish_packed_site site = grid_site(4, even_grid(w->t->segments), i, j);
    for (uint32_t k = 0; k < LANES; k++) {
        uint32_t patch = w->first + (k < w->count ? k : 0);
        uint32_t vertex = k < w->count ? site_vertex(w->t, patch, 4, site) : 0;
        /* Sides 2 and 3 run against u and v. */
        bool reversed = !site.m && w->t->links[patch][site.j][1] & BURNISH_SIDE_REVERSED;
        int32_t step = reversed != (!site.m && site.j >= 2) ? -1 : 1;
        aim(&r->values, k, w->to->values, w->to->value_stride, vertex, step, &w->spare);
        aim(&r->normals, k, w->to->normals, w->to->normal_stride, vertex, step, &w->spare);
    }
    r->written = 0;
}

INLINE float *cursor_at(const cursor *c, unsigned lane, ptrdiff_t written) {
    return (float *)(void *)(c->at[lane] + written * c->step[lane]);
}

/* Sites must come row by row. */
INLINE void write_site(grid_writer *w, uint32_t i, uint32_t j, wide_jet *at, uint32_t components) {
    const uint32_t last = w->t->segments;
    region *r = &w->regions[(j > 0) + (j == last)][(i > 0) + (i == last)];
    const ptrdiff_t written = r->written++;
    vec points[LANES];
    UNROLL
    for (int c = 0; c < 4; c++)
        at->p[c] = wadd(at->p[c], wsplat(0)); /* no minus zeros */
    wide_to_points(at->p, points);
    UNROLL
    for (unsigned k = 0; k < LANES; k++)
        store_components(cursor_at(&r->values, k, written), points[k], components);
    if (!w->to->normals)
        return;
    unsigned doubtful = wide_jet_normal(at, points) & ((1u << w->count) - 1);
    UNROLL
    for (unsigned k = 0; k < LANES; k++)
        vstore3(cursor_at(&r->normals, k, written), points[k]);
    for (; doubtful; doubtful &= doubtful - 1) {
        unsigned k = lowest_bit(doubtful);
        vstore3(cursor_at(&r->normals, k, written),
                burnish__net_normal_at(&w->nets[k], w->t->steps[i], w->t->steps[j]));
    }
}

INLINE void write_tensors(grid_writer *w, uint32_t components) {
    const ptrdiff_t size = tensor_size(w->nets->kind), columns = size < 4 ? 4 : size;
    const uint32_t used = components > 3 ? 4 : 3;
    const basis *bases = w->t->bases[w->nets->kind];
    const vec *from[LANES];
    wide points[64][4];
    for (uint32_t k = 0; k < LANES; k++)
        from[k] = w->nets[k < w->count ? k : 0].points;
    for (ptrdiff_t i = 0; i < columns * columns; i++)
        wide_from_points(from, i, points[i]);
    for (uint32_t j = 0; j <= w->t->segments; j++) {
        wide row[8][4], row_dv[8][4];
        for (ptrdiff_t i = 0; i < columns; i++) {
            UNROLL
            for (uint32_t c = 0; c < used; c++) {
                const wide *column = &points[bases[j].first * size + i][c];
                row[i][c] = wide_weigh_alike(&bases[j].value, column, 4 * size);
                row_dv[i][c] = wide_weigh_alike(&bases[j].slope, column, 4 * size);
            }
        }
        for (uint32_t i = 0; i <= w->t->segments; i++) {
            const basis *u = &bases[i];
            wide_jet at;
            at.p[3] = wsplat(0);
            UNROLL
            for (uint32_t c = 0; c < used; c++) {
                at.p[c] = wide_weigh_alike(&u->value, &row[u->first][c], 4);
                at.du[c] = wide_weigh_alike(&u->slope, &row[u->first][c], 4);
                at.dv[c] = wide_weigh_alike(&u->value, &row_dv[u->first][c], 4);
            }
            write_site(w, i, j, &at, components);
        }
    }
}

static bool write_grids(const burnish_tessellation *t, uint32_t first, const net *nets,
                        uint32_t count, const target *to) {
    assert(!t->grids && count <= LANES);
    if (!tensor_size(nets->kind))
        return false;
    grid_writer w;
    w.t = t, w.nets = nets, w.to = to, w.first = first, w.count = count;
    const uint32_t starts[3] = {0, 1, t->segments};
    for (int i = 0; i < 9; i++)
        aim_region(&w, starts[i % 3], starts[i / 3], &w.regions[i / 3][i % 3]);
    if (to->components == 3)
        write_tensors(&w, 3);
    else
        write_tensors(&w, to->components);
    return true;
}

/* write_tensor in vertices.c, with a patch in each lane. They all have the same weights. */
#include "bezier/tensor_wide.h"
#include "surface/vertices.h"

#ifdef WITH_AVX2
/* Where each lane's next vertex goes. One that another patch owns goes to a spare place. */
typedef struct cursor {
    char *at[LANES];
    ptrdiff_t step[LANES];
} cursor;

/* A grid has 3 x 3 regions: its corners, its sides and its inside. Taken row by row, the vertices
 * of each are numbered in one run. */
typedef struct region {
    cursor values, normals;
    ptrdiff_t place;
} region;

INLINE void aim(cursor *c, int lane, char *array, size_t stride, uint32_t vertex, int32_t step,
                vec *spare) {
    bool writes = array && vertex & LINK_OWNED;
    c->at[lane] = writes ? array + (vertex & BURNISH_INDEX_MASK) * stride : (char *)spare;
    c->step[lane] = writes ? step * (ptrdiff_t)stride : 0;
}

INLINE void aim_region(const burnish_tessellation *t, uint32_t first, const target *to, uint32_t i,
                       uint32_t j, vec *spare, region *r) {
    burnish_packed_site site = grid_site(4, even_grid(t->segments), i, j);
    for (int k = 0; k < LANES; k++) {
        uint32_t patch = first + (uint32_t)k, vertex = site_vertex(t, patch, 4, site);
        /* Sides 2 and 3 run against u and v. */
        bool reversed = !site.m && t->links[patch][site.j][1] & BURNISH_SIDE_REVERSED;
        int32_t step = reversed != (!site.m && site.j >= 2) ? -1 : 1;
        aim(&r->values, k, to->values, to->value_stride, vertex, step, spare);
        aim(&r->normals, k, to->normals, to->normal_stride, vertex, step, spare);
    }
    r->place = 0;
}

WIDE void store(const cursor *c, ptrdiff_t place, const vec points[LANES]) {
    UNROLL
    for (int k = 0; k < LANES; k++)
        vstore3((float *)(void *)(c->at[k] + place * c->step[k]), points[k]);
}

typedef struct wide_row {
    wide p[8][3], dv[8][3];
} wide_row;

/* Returns a bit for each lane whose normal needs more care. */
WIDE unsigned write_site(const wide_row *row, const basis *u, bool with_normals, const region *to) {
    wide_jet at;
    vec points[LANES];
    UNROLL
    for (int c = 0; c < 3; c++) {
        at.p[c] = wide_weigh_alike(&u->value, &row->p[u->first][c], 3) + 0; /* no negative zeros */
        at.du[c] = wide_weigh_alike(&u->slope, &row->p[u->first][c], 3);
        at.dv[c] = wide_weigh_alike(&u->value, &row->dv[u->first][c], 3);
    }
    at.p[3] = at.p[2];
    wide_to_points(at.p, points);
    store(&to->values, to->place, points);
    if (!with_normals)
        return 0;
    unsigned doubtful = wide_jet_normal(&at, points);
    store(&to->normals, to->place, points);
    return doubtful;
}

FOR_AVX2 void burnish__write_wide(const burnish_tessellation *t, uint32_t first, const net *nets,
                                  target to) {
    assert(!t->grids && nets->kind <= BURNISH_SPLINE && to.components == 3);
    const ptrdiff_t size = tensor_size(nets->kind);
    const vec *from[LANES];
    wide points[64][4];
    for (int k = 0; k < LANES; k++)
        from[k] = nets[k].points;
    for (ptrdiff_t i = 0; i < size * size; i++)
        wide_from_points(from, i, points[i]);
    const uint32_t last = t->segments, starts[3] = {0, 1, last};
    region regions[3][3];
    vec spare;
    for (int i = 0; i < 9; i++)
        aim_region(t, first, &to, starts[i % 3], starts[i / 3], &spare, &regions[i / 3][i % 3]);
    for (uint32_t j = 0; j <= last; j++) {
        const basis *v = &t->bases[nets->kind][j];
        wide_row row;
        for (ptrdiff_t i = 0; i < size; i++) {
            UNROLL
            for (int c = 0; c < 3; c++) {
                const wide *column = &points[v->first * size + i][c];
                row.p[i][c] = wide_weigh_alike(&v->value, column, 4 * size);
                row.dv[i][c] = wide_weigh_alike(&v->slope, column, 4 * size);
            }
        }
        for (uint32_t i = 0; i <= last; i++) {
            region *r = &regions[(j > 0) + (j == last)][(i > 0) + (i == last)];
            unsigned doubtful = write_site(&row, &t->bases[nets->kind][i], to.normals, r);
            for (; doubtful; doubtful &= doubtful - 1) {
                unsigned k = lowest_bit(doubtful);
                vstore3((float *)(void *)(r->normals.at[k] + r->place * r->normals.step[k]),
                        burnish__net_normal_at(&nets[k], t->steps[i], t->steps[j]));
            }
            r->place++;
        }
    }
}
#endif

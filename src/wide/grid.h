/* Writes the grids of square nets and of tiles, with a patch in each lane. They all have the same
 * sites, and each net is collapsed once a row. */
#include "wide/tile.h"

/* Where each lane's next vertex goes. One that another patch owns goes to a spare place. */
typedef struct cursor {
    char *at[LANES];
    ptrdiff_t step[LANES];
} cursor;

/* A grid has 3 x 3 regions: its corners, its sides and its inside. Taken row by row, the vertices
 * of each are numbered in one run. */
typedef struct region {
    cursor values, normals;
    unsigned owners; /* a bit for each lane */
} region;

typedef struct grid_writer {
    const burnish_tessellation *t;
    const net *nets;
    const target *to;
    uint32_t first, count, corners;
    patch_grid grid;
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
    burnish_packed_site site = grid_site(w->corners, w->grid, i, j);
    r->owners = 0;
    for (uint32_t k = 0; k < LANES; k++) {
        uint32_t patch = w->first + (k < w->count ? k : 0);
        uint32_t vertex = k < w->count ? site_vertex(w->t, patch, w->corners, site) : 0;
        /* Sides 2 and 3 run against u and v. */
        bool reversed = !site.m && w->t->links[patch][site.j][1] & BURNISH_SIDE_REVERSED;
        int32_t step = reversed != (!site.m && site.j >= 2) ? -1 : 1;
        aim(&r->values, k, w->to->values, w->to->value_stride, vertex, step, &w->spare);
        aim(&r->normals, k, w->to->normals, w->to->normal_stride, vertex, step, &w->spare);
        r->owners |= (vertex & LINK_OWNED ? 1u : 0) << k;
    }
}

INLINE float *cursor_at(const cursor *c, unsigned lane) {
    return (float *)(void *)c->at[lane];
}

INLINE void advance(cursor *c) {
    for (int k = 0; k < LANES; k++)
        c->at[k] += c->step[k];
}

INLINE region *region_of(grid_writer *w, uint32_t i, uint32_t j) {
    const uint32_t last = w->grid.steps[1], end = row_end(w->corners, w->grid, j);
    return &w->regions[(j > 0) + (j == last)][i == 0 ? 0 : 1 + (i == end)];
}

/* A region's sites must come row by row. */
INLINE void write_site(grid_writer *w, region *r, uint32_t i, uint32_t j, wide_jet *at,
                       uint32_t components) {
    vec points[LANES];
    UNROLL
    for (int c = 0; c < 4; c++)
        at->p[c] = wadd(at->p[c], wsplat(0)); /* no minus zeros */
    wide_to_points(at->p, points);
    UNROLL
    for (unsigned k = 0; k < LANES; k++)
        store_components(cursor_at(&r->values, k), points[k], components);
    advance(&r->values);
    if (!w->to->normals)
        return;
    unsigned doubtful = wide_jet_normal(at, points) & r->owners;
    UNROLL
    for (unsigned k = 0; k < LANES; k++)
        vstore3(cursor_at(&r->normals, k), points[k]);
    for (; doubtful; doubtful &= doubtful - 1) {
        unsigned k = lowest_bit(doubtful);
        vstore3(cursor_at(&r->normals, k),
                burnish__net_normal_at(&w->nets[k], w->t->steps[i],
                                       (float)j / (float)w->grid.steps[1]));
    }
    advance(&r->normals);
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
            region *r = region_of(w, i, j);
            if (!r->owners)
                continue;
            const basis *u = &bases[i];
            wide_jet at;
            at.p[3] = wsplat(0);
            UNROLL
            for (uint32_t c = 0; c < used; c++) {
                at.p[c] = wide_weigh_alike(&u->value, &row[u->first][c], 4);
                at.du[c] = wide_weigh_alike(&u->slope, &row[u->first][c], 4);
                at.dv[c] = wide_weigh_alike(&u->value, &row_dv[u->first][c], 4);
            }
            write_site(w, r, i, j, &at, components);
        }
    }
}

enum { KEPT_WEIGHTS = 256 };

/* A row of the grid crosses two tiles, from one side of the patch to its middle and on to the other
 * side. Every other tile is transposed, so that x runs along the row in all of them. */
typedef struct row_tile {
    wide_tile tile;
    lane_tile lanes[LANES];
    bool transposed;
    /* All its rows have the same columns. These are the weights of as many as fit. */
    wide columns[KEPT_WEIGHTS];
    uint32_t kept, column_size;
} row_tile;

/* The levels that reach a coordinate of so many steps, or that the tile has. */
INLINE void levels_at(const grid_writer *w, uint32_t steps, const uint32_t most[2],
                      uint32_t levels[2]) {
    for (uint32_t part = 0; part < 2; part++) {
        uint32_t reach = part == AT_CENTRE ? w->t->segments - steps : steps;
        for (levels[part] = 0; levels[part] < most[part] && reach < w->t->segments; reach *= 2)
            levels[part]++;
    }
}

INLINE void weigh_at(const grid_writer *w, const row_tile *of, uint32_t parts, int axis,
                     uint32_t steps, uint32_t levels[2], wide *to) {
    levels_at(w, steps, of->lanes[0].levels, levels);
    wide_weigh_axis(&of->tile, parts, axis, wsplat(w->t->steps[steps]), levels, to);
}

INLINE void load_row_tile(const grid_writer *w, uint32_t kind, uint32_t tile, row_tile *to) {
    const uint32_t depth = levels_within(w->t->steps[w->t->segments > 1 ? 2 : 1]);
    for (uint32_t k = 0; k < LANES; k++)
        to->lanes[k] = (lane_tile){&w->nets[k < w->count ? k : 0], tile, {depth, depth}};
    to->transposed = tile % 2;
    wide_load_tile(to->lanes, tile_parts(kind), to->lanes[0].levels, to->transposed, &to->tile);
    to->column_size = (uint32_t)level_weights(tile_parts(kind), 0, depth);
    for (to->kept = 0;
         2 * to->kept <= w->t->segments && (to->kept + 1) * to->column_size <= KEPT_WEIGHTS;
         to->kept++)
        weigh_at(w, to, tile_parts(kind), 0, 2 * to->kept, (uint32_t[2]){0},
                 to->columns + (size_t)to->kept * to->column_size);
}

static void load_limits(const row_tile *from, uint32_t part, unsigned owners, wide_jet *at) {
    jet limits[LANES];
    const vec *points[LANES];
    for (int k = 0; k < LANES; k++) {
        limits[k] = owners >> k & 1
                        ? burnish__tile_limit(from->lanes[k].n, from->lanes[k].tile, part)
                        : (jet){vzero(), vzero(), vzero()};
        points[k] = &limits[k].p;
    }
    wide_from_points(points, 0, at->p);
    wide_from_points(points, 1, at->du);
    wide_from_points(points, 2, at->dv);
}

/* Writes a row's sites from i up to `end`. At the first, x is `steps`; it goes on by `stride`. */
INLINE void write_tile_row(grid_writer *w, uint32_t kind, uint32_t components, const row_tile *from,
                           uint32_t j, uint32_t y_steps, uint32_t i, uint32_t end, uint32_t steps,
                           int stride) {
    const uint32_t parts = tile_parts(kind), used = components > 3 ? 4 : 3;
    uint32_t row_levels[2], levels[2];
    wide axis[AXIS_WEIGHTS];
    wide_row rows[4];
    weigh_at(w, from, parts, 1, y_steps, row_levels, axis);
    for (size_t c = 0; c < used; c++)
        wide_collapse(&from->tile, parts, c, axis, row_levels, &rows[c]);
    for (; i < end; i++, steps += (uint32_t)stride) {
        region *r = region_of(w, i, j);
        if (!r->owners)
            continue;
        wide_jet at;
        if (steps + y_steps == 0 || (parts == 2 && y_steps == w->t->segments)) {
            wide_jet limits; /* apart, so that `at` can stay in registers */
            load_limits(from, y_steps ? AT_CENTRE : AT_VERTEX, r->owners, &limits);
            at = limits;
        } else {
            const bool kept = steps / 2 < from->kept;
            if (!kept)
                weigh_at(w, from, parts, 0, steps, levels, axis);
            levels_at(w, steps, row_levels, levels);
            at.p[3] = wsplat(0);
            wide_row_jet(rows, parts, used,
                         kept ? from->columns + (size_t)(steps / 2) * from->column_size : axis,
                         levels, &at);
            UNROLL
            for (int c = 0; c < 3; c++)
                at.du[c] = wscale(at.du[c], from->transposed ? -1 : 1);
        }
        write_site(w, r, i, j, &at, components);
    }
}

/* The site (i, j) of a quad is at (2 i, 2 j) in its first tile, and that of a fan at (2 i + 2 j, 2
 * j).
 */
INLINE void write_tiles(grid_writer *w, uint32_t kind, uint32_t components) {
    const uint32_t n = w->t->segments;
    const bool quad = kind == BURNISH_TILES;
    row_tile halves[2];
    for (uint32_t j = 0; j <= w->grid.steps[1]; j++) {
        const bool top = quad && 2 * j > n;
        const uint32_t y = top ? 2 * (n - j) : 2 * j, offset = quad ? 0 : y, last = n - offset;
        const uint32_t starts[3] = {0, last / 2 + 1, last + 1};
        for (uint32_t half = 0; half < 2; half++) {
            if (j == 0 || (quad && j == n / 2 + 1))
                load_row_tile(w, kind, top ? 3 - half : half, &halves[half]);
            if (starts[half] < starts[half + 1])
                write_tile_row(w, kind, components, &halves[half], j, y, starts[half],
                               starts[half + 1], offset + (half ? 2 * (last - starts[1]) : 0),
                               half ? -2 : 2);
        }
    }
}

static bool write_grids(const burnish_tessellation *t, uint32_t first, const net *nets,
                        uint32_t count, const target *to) {
    assert(!t->grids && count <= LANES);
    grid_writer w;
    w.grid = even_grid(nets->kind, t->segments);
    if ((!tensor_size(nets->kind) && !kind_is(nets->kind, BURNISH_TILED)) ||
        w.grid.steps[0] != t->segments)
        return false;
    w.t = t, w.nets = nets, w.to = to, w.first = first, w.count = count,
    w.corners = net_corners(nets);
    const uint32_t rows[3] = {0, 1, w.grid.steps[1]};
    for (int k = 0; k < 9; k++) {
        const uint32_t j = rows[k / 3], end = row_end(w.corners, w.grid, j);
        aim_region(&w, k % 3 == 2 || !end ? end : (uint32_t)k % 3, j, &w.regions[k / 3][k % 3]);
    }
    if (nets->kind == BURNISH_TILES && to->components == 3)
        write_tiles(&w, BURNISH_TILES, 3);
    else if (nets->kind == BURNISH_TILE_FAN && to->components == 3)
        write_tiles(&w, BURNISH_TILE_FAN, 3);
    else if (kind_is(nets->kind, BURNISH_TILED))
        write_tiles(&w, nets->kind, to->components);
    else if (to->components == 3)
        write_tensors(&w, 3);
    else
        write_tensors(&w, to->components);
    return true;
}

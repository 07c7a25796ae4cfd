/* A refined patch's vertices. The whole grid goes down the tree at once, and is cut in four at each
 * fork. So a leaf is gathered once, and collapsed once a row.
 *
 * With n segments, a quad's point (i, j) lies at (i, j) / n in the tree. A triangle's lies at
 * (2 i + j, j) / 2 n, so it has some of the points of a grid that is twice as fine. */
#include "surface/vertices.h"
#include "isolation/leaf.h"

/* Lines `begin` to `end` - 1 of the grid. One at x in the tree is at offset + rate x in a branch.
 */
typedef struct span {
    uint32_t begin, end;
    float offset, rate;
} span;

typedef struct block {
    uint32_t branch;
    bool swapped; /* the branch's u runs along the tree's v */
    span u, v;
} block;

typedef struct tree_writer {
    const burnish_tessellation *t;
    const net *n;
    target to;
    uint32_t patch, corners;
    float lines; /* for each unit of the tree's coordinates */
} tree_writer;

INLINE float coordinate(const tree_writer *w, span s, uint32_t line) {
    return s.offset + s.rate * ((float)line / w->lines);
}

/* Each half is measured from its own end: 2 x, and 2 (1 - x). */
static void halve(const tree_writer *w, span s, span halves[2]) {
    bool rising = s.rate > 0;
    uint32_t cut = s.begin;
    while (cut < s.end && (coordinate(w, s, cut) > 0.5f) != rising)
        cut++;
    halves[0] = (span){rising ? s.begin : cut, rising ? cut : s.end, 2 * s.offset, 2 * s.rate};
    halves[1] = (span){rising ? cut : s.begin, rising ? s.end : cut, 2 - 2 * s.offset, -2 * s.rate};
}

/* Takes a point's place in the tree's grid, and its jet in the tree's coordinates. */
INLINE void write_point(const tree_writer *w, uint32_t corners, uint32_t column, uint32_t j,
                        jet at) {
    const burnish_tessellation *t = w->t;
    uint32_t i = corners == 4 ? column : (column - j) / 2;
    if (corners == 3 && (column < j || (column - j) % 2 || i + j > t->segments))
        return;
    uint32_t vertex = site_vertex(
        t, w->patch, corners, grid_site(corners, even_grid(BURNISH_REFINED, t->segments), i, j));
    if (corners == 3)
        at.dv = vmid(at.du, at.dv);
    if (vertex & LINK_OWNED)
        put(&w->to, vertex, w->n, at, t->steps[i], t->steps[j]);
}

/* With slopes in the tree's coordinates. */
INLINE basis basis_at(const tree_writer *w, uint32_t branch, uint32_t axis, span s, uint32_t line) {
    basis b = leaf_basis(w->n, branch, axis, coordinate(w, s, line));
    b.slope = vscale(b.slope, s.rate);
    return b;
}

INLINE void write_net(const tree_writer *w, uint32_t corners, const block *b, const vec *points,
                      int size) {
    enum { COLUMNS = 32 }; /* at a time */
    for (uint32_t first = b->u.begin; first < b->u.end; first += COLUMNS) {
        uint32_t count = b->u.end - first < COLUMNS ? b->u.end - first : COLUMNS;
        basis along[COLUMNS];
        for (uint32_t k = 0; k < count; k++)
            along[k] = basis_at(w, b->branch, 0, b->u, first + k);
        for (uint32_t line = b->v.begin; line < b->v.end; line++) {
            vec row[8], row_dv[8];
            tensor_row(points, size, basis_at(w, b->branch, 1, b->v, line), size, row, row_dv);
            for (uint32_t k = 0; k < count; k++) {
                ptrdiff_t skip = size == 8 ? along[k].first : 0;
                jet at = row_jet(row + skip, row_dv + skip, along[k]);
                if (b->swapped)
                    write_point(w, corners, line, first + k, (jet){at.p, at.dv, at.du});
                else
                    write_point(w, corners, first + k, line, at);
            }
        }
    }
}

static void write_leaf(const tree_writer *w, const block *b) {
    uint32_t first = b->branch & BURNISH_INDEX_MASK;
    vec points[64];
    if ((b->branch & BURNISH_BRANCH_TAG) != BURNISH_BRANCH_SPLINE) {
        leaf_gather(w->n, b->branch, 0, 0, points);
        write_net(w, w->corners, b, points, 4);
        return;
    }
    for (uint32_t i = 0; w->n->uv_pairs && i < COUNT_OF(points); i++)
        points[i] = source_point(w->n, first + i);
    write_net(w, w->corners, b, w->n->uv_pairs ? points : &w->n->source[first], 8);
}

void burnish__isolation_write(const burnish_tessellation *t, uint32_t patch, const net *n,
                              const target *to) {
    assert(!t->grids && n->kind == BURNISH_REFINED);
    uint32_t corners = net_corners(n);
    uint32_t lines = corners == 4 ? t->segments : 2 * t->segments;
    const tree_writer w = {t, n, *to, patch, corners, (float)lines};
    /* Each fork on the way down leaves three blocks waiting. */
    block waiting[MOST_BRANCHES_WAITING];
    size_t count = 1;
    waiting[0] = (block){n->root, false, {0, lines + 1, 0, 1}, {0, t->segments + 1, 0, 1}};
    while (count) {
        block b = waiting[--count];
        if (!is_fork(b.branch)) {
            write_leaf(&w, &b);
            continue;
        }
        span u[2], v[2];
        halve(&w, b.u, u);
        halve(&w, b.v, v);
        for (uint32_t corner = 0; corner < 4; corner++) {
            span x = u[corner == 1 || corner == 2], y = v[corner / 2];
            bool odd = corner & 1;
            if (x.begin == x.end || y.begin == y.end)
                continue;
            assert(count < COUNT_OF(waiting));
            waiting[count++] =
                (block){n->table[b.branch + corner], b.swapped != odd, odd ? y : x, odd ? x : y};
        }
    }
}

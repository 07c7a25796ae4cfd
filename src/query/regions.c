/* Cuts each kind of patch into regions, and makes each region's first piece. A patch of a fan
 * stands for its corner's quad here, and not for its triangle. */
#include "isolation/leaf.h"
#include "query/search.h"

static void start_piece(piece *p) {
    memset(&p->slack, 0, sizeof *p - offsetof(piece, slack));
    p->size[0] = p->size[1] = 1;
    p->exact = true;
}

/* The rectangle from (u, v) of a quad. */
static void place_square(const vec of[4], float u, float v, float size, vec corners[4]) {
    for (int k = 0; k < 4; k++)
        corners[k] = quad_point(of, u + (k == 1 || k == 2 ? size : 0), v + (k >= 2 ? size : 0));
}

/* The quarter at a quad's corner k, with its own first corner there. */
INLINE void place_quarter(const vec of[4], uint32_t k, vec corners[4]) {
    corners[0] = of[k];
    corners[1] = vmid(of[k], of[(k + 1) % 4]);
    corners[2] = vmid(of[0], of[2]);
    corners[3] = vmid(of[k], of[(k + 3) % 4]);
}

INLINE void place_whole(vec corners[4]) {
    corners[0] = vset(0, 0, 0, 0), corners[1] = vset(1, 0, 1, 0);
    corners[2] = vset(1, 1, 1, 1), corners[3] = vset(0, 1, 0, 1);
}

/* ---- Square nets ---- */

static void search_bicubic(search *s, const vec points[16]) {
    piece *p = s->pieces;
    start_piece(p);
    UNROLL
    for (int i = 0; i < 16; i++)
        p->points[i] = move_into(&s->space, points[i]);
    burnish__search_region(s);
}

/* Raises the degree of its rows, and then of its columns. */
static void search_biquadratic(search *s, const vec points[9]) {
    vec raised[16];
    for (ptrdiff_t i = 0; i < 9; i++)
        raised[i + i / 3] = points[i];
    for (int axis = 0; axis < 2; axis++)
        for (ptrdiff_t i = 0, a = step_along(axis); i < 3 + axis; i++) {
            vec *row = raised + i * step_across(axis);
            row[3 * a] = row[2 * a];
            row[2 * a] = burnish_third(row[a], row[3 * a]);
            row[a] = burnish_third(row[a], row[0]);
        }
    search_bicubic(s, raised);
}

/* Each of its 3 x 3 spans is a bicubic, which ends at the midpoints of the points by a knot. */
static void search_spline(search *s, const vec points[64], const vec corners[4]) {
    enum { SPANS = 3 };
    for (ptrdiff_t k = 0; k < (ptrdiff_t)SPANS * SPANS; k++) {
        const ptrdiff_t span[2] = {k % SPANS, k / SPANS};
        vec cubic[16];
        for (ptrdiff_t i = 0; i < 16; i++)
            cubic[i] = points[8 * (2 * span[1] + i / 4) + 2 * span[0] + i % 4];
        for (int axis = 0; axis < 2; axis++)
            for (ptrdiff_t i = 0, a = step_along(axis); i < 4; i++) {
                vec *row = cubic + i * step_across(axis);
                row[0] = span[axis] > 0 ? vmid(row[0], row[a]) : row[0];
                row[3 * a] = span[axis] < SPANS - 1 ? vmid(row[2 * a], row[3 * a]) : row[3 * a];
            }
        place_square(corners, (float)span[0] / SPANS, (float)span[1] / SPANS, 1.0f / SPANS,
                     s->region.corners);
        search_bicubic(s, cubic);
    }
}

static void search_net(search *s) {
    const net *n = &s->region.n;
    vec whole[4];
    place_whole(whole);
    place_whole(s->region.corners);
    if (n->kind == BURNISH_SPLINE)
        search_spline(s, n->points, whole);
    else if (n->kind == BURNISH_BIQUADRATIC)
        search_biquadratic(s, n->points);
    else
        search_bicubic(s, n->points);
}

/* ---- Trees of local refinement ---- */

static void search_leaf(search *s, uint32_t branch, const vec corners[4]) {
    const net *n = &s->region.n;
    const uint32_t tag = branch & BURNISH_BRANCH_TAG, first = branch & BURNISH_INDEX_MASK;
    if (tag == BURNISH_BRANCH_SPLINE) {
        search_spline(s, n->source + first, corners);
        return;
    }
    piece *p = s->pieces;
    start_piece(p);
    for (uint32_t i = 0; i < 16; i++)
        p->points[i] = move_into(&s->space, n->source[n->table[first + i]]);
    if (tag == BURNISH_BRANCH_B_SPLINE) {
        for (uint32_t i = 0; i < 4; i++) {
            const uint32_t packed =
                n->table[first + BURNISH_PIECE_SHARPNESS + i / 2] >> 16 * (i % 2) & 0xffff;
            p->sharpness[i / 2][i % 2] = packed == BURNISH_SHARPNESS_INFINITE
                                             ? BURNISH_ALWAYS_SHARP
                                             : (float)packed / BURNISH_SHARPNESS_UNIT;
        }
        burnish__piece_from_b_spline(p);
    }
    memcpy(s->region.corners, corners, sizeof s->region.corners);
    burnish__search_region(s);
}

/* The first quarter of a fan's root is its corner's quad. */
static void search_refined(search *s) {
    const net *n = &s->region.n;
    struct waiting {
        vec corners[4];
        uint32_t branch;
    } stack[1 + 3 * (BURNISH_MAX_DEPTH + 1)];
    stack[0].branch = n->sides == 4 ? n->root : n->table[n->root];
    place_whole(stack[0].corners);
    for (size_t count = 1; count;) {
        const struct waiting top = stack[--count];
        if ((top.branch & BURNISH_BRANCH_TAG) != BURNISH_BRANCH_FORK) {
            search_leaf(s, top.branch, top.corners);
            continue;
        }
        for (uint32_t k = 0; k < 4; k++, count++) {
            assert(count < COUNT_OF(stack));
            stack[count].branch = n->table[top.branch + k];
            place_quarter(top.corners, k, stack[count].corners);
        }
    }
}

/* ---- Tiles ---- */

/* No level's weights pass 1 for its first detail, or 1/6 for the others. */
static void gather_details(search *s, uint32_t tile, uint32_t part, tile_corner *to) {
    vec rest = vzero();
    for (uint32_t level = to->levels; level > 0; level--) {
        vec *d = to->details[level - 1];
        burnish__tile_details(&s->region.n, tile, part, level, d);
        for (int i = 0; i < DETAILS; i++)
            d[i] = turn_into(&s->space, d[i]);
        rest = vmad(vadd(rest, vabs(d[0])), 1.0f / 6, vadd(vabs(d[1]), vabs(d[2])));
        to->rest[level - 1] = rest;
    }
}

static void search_tile(search *s, uint32_t tile) {
    const net *n = &s->region.n;
    const tile_words words = words_of_tile(n, tile);
    piece *p = s->pieces;
    start_piece(p);
    UNROLL
    for (ptrdiff_t i = 0; i < 16; i++)
        p->points[i] = move_into(
            &s->space, n->source[words.origin[i % 4 * words.along + i / 4 * words.across]]);
    for (uint32_t part = 0; part < tile_parts(n->kind); part++) {
        const uint32_t *group = group_of(n, tile, part);
        tile_corner *corner = &s->region.parts[part];
        for (int axis = 0; axis < 2; axis++) {
            p->sharpness[axis][part] = float_at(&group[BURNISH_TILE_SHARPNESS + !axis]);
            corner->ends[axis] = p->sharpness[axis][part] >= BURNISH_ALWAYS_SHARP;
        }
        if (!(corner->levels = ring_of(n, group)[BURNISH_RING_LEVELS]))
            continue;
        gather_details(s, tile, part, corner);
        p->slack = vadd(p->slack, corner->rest[0]);
        p->unfinished |= (uint8_t)(1u << part);
        p->exact = false;
    }
    burnish__piece_from_b_spline(p);
    burnish__search_region(s);
}

/* Their boxes make one more node of the tree. */
static void search_four_tiles(search *s) {
    box boxes[4];
    tree_node node;
    unsigned unbounded = 0;
    for (uint32_t tile = 0; tile < 4; tile++)
        unbounded |= (unsigned)!burnish__bound_tile(&s->region.n, tile, &boxes[tile]) << tile;
    set_bounds(&node, boxes[0], boxes[1], boxes[2], boxes[3]);
    vec whole[4], nearest;
    place_whole(whole);
    for (unsigned left = unbounded | s->test(s->question, &node, s->limit, &nearest); left;
         left &= left - 1) {
        place_quarter(whole, lowest_bit(left), s->region.corners);
        search_tile(s, lowest_bit(left));
    }
}

/* ---- Triangles and S-patches, which are sampled ---- */

/* `own` has the patch's own coordinates at each corner. */
static void search_samples(search *s, const vec in_quad[4], const float own[4][2]) {
    for (int k = 0; k < 4; k++)
        s->region.corners[k] =
            vadd(vmul(in_quad[k], vset(1, 1, 0, 0)), vset(0, 0, own[k][0], own[k][1]));
    start_piece(s->pieces);
    s->pieces->slack = vsplat(INFINITY);
    burnish__fit_piece(s, s->pieces);
    burnish__search_region(s);
}

static void search_by_samples(search *s) {
    const net *n = &s->region.n;
    const uint32_t part = origin_part(n->body[RECORD_ORIGIN - BURNISH_RECORD_BODY]);
    vec q[4];
    place_whole(q);
    if (part < PART_CORNER_QUAD) { /* a triangle on one side of it; the far side is a point */
        const vec centre = vmid(q[0], q[2]);
        search_samples(s, (vec[4]){q[part], q[(part + 1) % 4], centre, centre},
                       (const float[4][2]){{0, 0}, {1, 0}, {0, 1}, {0, 1}});
    } else if (part == PART_FAN) { /* the S-patch goes on past the triangle's spoke */
        const float back = 1 - cosf(2 * (float)PI / (float)n->sides);
        search_samples(s, q, (const float[4][2]){{0, 0}, {0.5f, 0}, {0, 1}, {-0.5f, back}});
    } else if (net_corners(n) == 4) {
        search_samples(s, q, (const float[4][2]){{0, 0}, {1, 0}, {1, 1}, {0, 1}});
    } else {
        static const float third = 1.0f / 3;
        const float kites[3][4][2] = {{{0, 0}, {0.5f, 0}, {third, third}, {0, 0.5f}},
                                      {{1, 0}, {0.5f, 0.5f}, {third, third}, {0.5f, 0}},
                                      {{0, 1}, {0, 0.5f}, {third, third}, {0.5f, 0.5f}}};
        for (; s->region.turn < 3; s->region.turn++)
            search_samples(s, q, kites[s->region.turn]);
    }
}

void burnish__search_patch(void *context, uint32_t patch) {
    search *s = context;
    const layer *l = &s->query->surface->layer;
    const burnish_batch *b = batch_of_patch(l, patch);
    net *n = &s->region.n;
    net_aim(n, b->kind, b->sides, l->table,
            batch_record(l, b, patch - b->first_patch) + BURNISH_RECORD_BODY, s->query->points);
    s->region.turn = 0;
    if (b->kind == BURNISH_TILES) {
        search_four_tiles(s);
    } else if (b->kind == BURNISH_TILE_FAN) {
        place_whole(s->region.corners);
        search_tile(s, 0);
    } else {
        burnish__methods[b->kind]->gather(n);
        if (b->kind == BURNISH_REFINED)
            search_refined(s);
        else if (tensor_size(b->kind))
            search_net(s);
        else
            search_by_samples(s);
    }
}

/* Cuts each kind of patch into regions, and makes each region's first piece. A patch of a fan
 * stands for its corner's quad here, and not for its triangle. */
#include "query/search.h"

static void start_piece(piece *p) {
    memset(&p->slack, 0, PIECE_BYTES_BUT_POINTS);
    p->size[0] = p->size[1] = 1;
    p->exact = true;
}

static void move_net(const space *into, const vec from[16], vec to[16]) {
    const space own = *into; /* which `to` cannot overwrite */
    for (int i = 0; i < 16; i++)
        to[i] = move_into(&own, from[i]);
}

/* Whether the box round a net, in the cage's space, may have an answer. */
static bool is_in_reach(const search *s, const vec points[16]) {
    const box b = box_of_net(points);
    four_boxes all;
    set_bounds(&all, b, b, b, b);
    return vlane(s->test(s->question, &all), 0) <= s->limit;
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
    move_net(&s->space, points, p->points);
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
        if (!is_in_reach(s, cubic))
            continue;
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
        p->points[i] = n->source[n->table[first + i]];
    move_net(&s->space, p->points, p->points);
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

static void search_refined(search *s, uint32_t first_fork) {
    const net *n = &s->region.n;
    struct waiting {
        vec corners[4];
        uint32_t branch, fork;
        float nearest;
    } stack[MOST_BRANCHES_WAITING];
    stack[0] =
        (struct waiting){.branch = own_branch(n->table, n->body, n->sides), .fork = first_fork};
    place_whole(stack[0].corners);
    for (size_t count = 1; count;) {
        const struct waiting top = stack[--count];
        if (top.nearest > s->limit)
            continue;
        if (!is_fork(top.branch)) {
            search_leaf(s, top.branch, top.corners);
            continue;
        }
        const fork_boxes *f = &s->query->forks[top.fork];
        const ranking r = rank_children(s->test(s->question, &f->bounds), s->limit);
        assert(count + r.count <= COUNT_OF(stack));
        for (uint32_t i = r.count; i-- > 0; count++) {
            const uint32_t k = ranked_child(r.keys[i]);
            place_quarter(top.corners, k, stack[count].corners);
            stack[count].branch = n->table[top.branch + k];
            stack[count].fork = f->forks[k];
            stack[count].nearest = ranked_distance(r.keys[i]);
        }
    }
}

/* ---- Tiles ---- */

/* Of the side at one corner where that axis starts or ends. */
INLINE float side_sharpness(const net *n, uint32_t tile, uint32_t part, int axis) {
    return float_at(&group_of(n, tile, part)[BURNISH_TILE_SHARPNESS + !axis]);
}

void burnish__load_tile(const net *n, uint32_t tile, const space *into, piece *p) {
    const tile_words words = words_of_tile(n, tile);
    start_piece(p);
    for (ptrdiff_t j = 0; j < 4; j++) {
        UNROLL
        for (ptrdiff_t i = 0; i < 4; i++)
            p->points[4 * j + i] = n->source[words.origin[i * words.along + j * words.across]];
    }
    if (into)
        move_net(into, p->points, p->points);
    for (uint32_t part = 0; part < tile_parts(n->kind); part++)
        for (int axis = 0; axis < 2; axis++)
            p->sharpness[axis][part] = side_sharpness(n, tile, part, axis);
    burnish__piece_from_b_spline(p);
}

/* As burnish__tile_details does for one level. A row's first four weights are taken at once, with
 * each of the three axes in turn. */
static void weigh_ring(const search *s, const uint32_t *group, tile_corner *to) {
    const net *n = &s->region.n;
    const uint32_t *ring = ring_of(n, group), size = ring[BURNISH_RING_SIZE];
    const uint32_t *weights =
        n->table + group[BURNISH_TILE_ROWS] + (size_t)size * BURNISH_ROW_POINTS;
    vec offsets[MOST_TABLE_POINTS][3];
    assert(size <= MOST_TABLE_POINTS);
    for (uint32_t k = 0; k < size; k++) {
        const vec offset = turn_into(&s->space, vsub(n->source[ring[BURNISH_RING_POINTS + k]],
                                                     n->source[ring[BURNISH_RING_VERTEX]]));
        offsets[k][0] = vspread(offset, 0), offsets[k][1] = vspread(offset, 1);
        offsets[k][2] = vspread(offset, 2);
    }
    for (uint32_t level = 0; level < to->levels; level++) {
        vec x = vzero(), y = vzero(), z = vzero(), unused = vzero();
        for (uint32_t k = 0; k < size; k++, weights += BURNISH_ROW_POINTS) {
            vec w;
            memcpy(&w, weights, sizeof w);
            x = vadd(x, vmul(w, offsets[k][0]));
            y = vadd(y, vmul(w, offsets[k][1]));
            z = vadd(z, vmul(w, offsets[k][2]));
        }
        vtranspose(x, y, z, unused);
        to->details[level][0] = x, to->details[level][1] = y, to->details[level][2] = z;
    }
}

/* No level's weights pass 1 for its first detail, or 1/6 for the others. */
static void gather_details(const search *s, uint32_t tile, uint32_t part, tile_corner *to) {
    const net *n = &s->region.n;
    const uint32_t *group = group_of(n, tile, part);
    const bool stored = !ring_of(n, group)[BURNISH_RING_SIZE];
    if (!stored)
        weigh_ring(s, group, to);
    vec rest = vzero();
    for (uint32_t level = to->levels; level > 0; level--) {
        vec *d = to->details[level - 1];
        for (uint32_t i = 0; stored && i < DETAILS; i++)
            d[i] = turn_into(&s->space,
                             n->source[group[BURNISH_TILE_ROWS] + level * BURNISH_ROW_POINTS + i]);
        rest = vadd(rest, vmad(vabs(d[0]), 1.0f / 6, vadd(vabs(d[1]), vabs(d[2]))));
        to->rest[level - 1] = rest;
    }
    for (int axis = 0; axis < 2; axis++)
        to->ends[axis] = side_sharpness(n, tile, part, axis) >= BURNISH_ALWAYS_SHARP;
}

static void search_tile(search *s, uint32_t tile) {
    const net *n = &s->region.n;
    piece *p = s->pieces;
    burnish__load_tile(n, tile, &s->space, p);
    for (uint32_t part = 0; part < tile_parts(n->kind); part++) {
        tile_corner *corner = &s->region.parts[part];
        if (!(corner->levels = ring_of(n, group_of(n, tile, part))[BURNISH_RING_LEVELS]))
            continue;
        gather_details(s, tile, part, corner);
        p->slack = vadd(p->slack, corner->rest[0]);
        p->unfinished |= (uint8_t)(1u << part);
        p->exact = false;
    }
    burnish__search_region(s);
}

static void search_four_tiles(search *s, const four_boxes *boxes) {
    vec whole[4];
    place_whole(whole);
    const ranking tiles = rank_children(s->test(s->question, boxes), s->limit);
    for (uint32_t i = 0; i < tiles.count && ranked_distance(tiles.keys[i]) <= s->limit; i++) {
        place_quarter(whole, ranked_child(tiles.keys[i]), s->region.corners);
        search_tile(s, ranked_child(tiles.keys[i]));
    }
}

/* ---- Triangles and S-patches, which are sampled ---- */

/* `own` has the patch's own coordinates at each corner. */
static void search_samples(search *s, const vec in_quad[4], const float own[4][2]) {
    for (int k = 0; k < 4; k++)
        s->region.corners[k] =
            vadd(vmul(in_quad[k], vset(1, 1, 0, 0)), vset(0, 0, own[k][0], own[k][1]));
    piece *p = s->pieces;
    start_piece(p);
    if (s->region.kept) {
        const first_fit *kept = &s->region.kept[s->region.turn];
        const vec *axes = s->space.axes;
        move_net(&s->space, kept->points, p->points);
        p->slack =
            turn_into(&(space){.axes = {vabs(axes[0]), vabs(axes[1]), vabs(axes[2])}}, kept->slack);
        p->exact = false;
    } else {
        p->slack = vsplat(INFINITY);
        burnish__fit_piece(s, p);
    }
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
    const uint32_t first_kept = s->query->first_kept[patch];
    if (b->kind == BURNISH_TILES) {
        search_four_tiles(s, &s->query->tiles[first_kept]);
    } else if (b->kind == BURNISH_TILE_FAN) {
        place_whole(s->region.corners);
        search_tile(s, 0);
    } else if (b->kind == BURNISH_REFINED) {
        search_refined(s, first_kept);
    } else if (tensor_size(b->kind)) {
        burnish__methods[b->kind]->gather(n);
        search_net(s);
    } else { /* an update comes here too, to make the fits */
        const bool fitted = kind_is(b->kind, BURNISH_POLYGON) && s->query->ready;
        s->region.kept = fitted ? &s->query->fits[first_kept] : NULL;
        burnish__methods[b->kind]->gather(n);
        search_by_samples(s);
    }
}

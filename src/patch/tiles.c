/* Corner tiles: a creased B-spline, and for each level three details that fade toward its vertex.
 * See docs/math/catmull_clark.md. shaders/burnish/tiles has the same. */
#include "patch/tiles.h"

#include "patch/bernstein.h"

static_assert(4 * (TILE_POINTS + PART_SIZE) <= NET_STORAGE, "a net holds four tiles");

/* Points `first` to `first + width` of each of `rows` rows. */
INLINE void gather_rows(const net *n, const uint32_t *group, uint32_t row, uint32_t rows,
                        uint32_t first, uint32_t width, vec *out) {
    const uint32_t *ring = ring_of(n, group), size = ring[BURNISH_RING_SIZE];
    assert(row + rows - 1 <= ring[BURNISH_RING_LEVELS] &&
           rows * width <= GATHERED_LEVELS * DETAILS);
    vec sums[GATHERED_LEVELS * DETAILS];
    UNROLL
    for (uint32_t i = 0; i < rows * width; i++)
        sums[i] =
            size ? vzero()
                 : source_point(n, group[BURNISH_TILE_ROWS] +
                                       (row + i / width) * BURNISH_ROW_POINTS + first + i % width);
    const vec vertex = source_point(n, ring[BURNISH_RING_VERTEX]);
    const size_t row_words = (size_t)size * BURNISH_ROW_POINTS;
    for (size_t k = 0; k < size; k++) {
        const uint32_t *weights =
            n->table + group[BURNISH_TILE_ROWS] + row * row_words + k * BURNISH_ROW_POINTS + first;
        vec offset = vsub(source_point(n, ring[BURNISH_RING_POINTS + k]), vertex);
        UNROLL
        for (uint32_t i = 0; i < rows * width; i++)
            sums[i] = vmad(sums[i], float_at(&weights[i / width * row_words + i % width]), offset);
    }
    UNROLL
    for (uint32_t i = 0; i < rows * width; i++)
        out[i] = sums[i];
}

void burnish__tile_details(const net *n, uint32_t tile, uint32_t part, uint32_t level,
                           vec details[DETAILS]) {
    const uint32_t *group = group_of(n, tile, part);
    if (level <= ring_of(n, group)[BURNISH_RING_LEVELS])
        gather_rows(n, group, level, 1, 0, DETAILS, details);
    else
        details[0] = details[1] = details[2] = vzero();
}

INLINE vec crease_of(float sharpness) {
    float rate = burnish_crease_rate(sharpness), fraction = burnish_crease_fraction(sharpness);
    return vset(rate, fraction, rate > 0 ? 1 - fraction : 0, sharpness);
}

INLINE void gather_part(const net *n, uint32_t tile, uint32_t part, vec *to) {
    const uint32_t *group = group_of(n, tile, part);
    to[0] = crease_of(float_at(&group[BURNISH_TILE_SHARPNESS + 1]));
    to[1] = crease_of(float_at(&group[BURNISH_TILE_SHARPNESS]));
    if (ring_of(n, group)[BURNISH_RING_LEVELS] >= GATHERED_LEVELS) {
        gather_rows(n, group, 1, GATHERED_LEVELS, 0, DETAILS, to + PART_DETAILS);
        return;
    }
    for (uint32_t level = 1; level <= GATHERED_LEVELS; level++)
        burnish__tile_details(n, tile, part, level,
                              to + PART_DETAILS + (size_t)(level - 1) * DETAILS);
}

static void gather_tiles(net *n) {
    vec *to = n->storage;
    UNROLL
    for (ptrdiff_t tile = 0; tile < 4; tile++) {
        const corner_axes f = axes_at(5, (int)tile);
        UNROLL
        for (ptrdiff_t i = 0; i < TILE_POINTS; i++)
            to[tile * (TILE_POINTS + PART_SIZE) + i] = source_point(
                n, n->body[BURNISH_TILES_NET + f.origin + i % 4 * f.along + i / 4 * f.across]);
    }
    for (uint32_t tile = 0; tile < 4; tile++, to += TILE_POINTS + PART_SIZE)
        gather_part(n, tile, AT_VERTEX, to + TILE_POINTS);
}

static void gather_fan(net *n) {
    vec *to = n->storage;
    for (uint32_t tile = 0; tile < (n->first_tile_only ? 1u : 2u); tile++) {
        for (size_t i = 0; i < TILE_POINTS; i++)
            *to++ = source_point(n, fan_body(n, tile)[BURNISH_TILE_FAN_NET + i]);
        for (uint32_t part = 0; part < 2; part++, to += PART_SIZE)
            gather_part(n, tile, part, to);
    }
}

static void gather_uvs(net *n, const uint32_t *words) {
    n->uv_pairs = n->table + words[1];
    n->table += words[0];
    n->body += words[0];
    burnish__methods[n->kind]->gather(n);
}

static bool is_plain(const net *n, uint32_t tile) {
    if (n->kind != BURNISH_TILES)
        return false;
    const corner_axes f = axes_at(4, (int)tile);
    return n->body[BURNISH_TILES_CAGE + f.origin + f.along + f.across] & BURNISH_PLAIN_VERTEX;
}

static burnish_bezier_corner plain_corner(const net *n, uint32_t tile) {
    return b_spline_corner(n, n->body + BURNISH_TILES_CAGE, (int)tile);
}

jet burnish__tile_limit(const net *n, uint32_t tile, uint32_t part) {
    if (is_plain(n, tile)) { /* A tile spans half of the cubic. */
        const burnish_bezier_corner q = plain_corner(n, tile);
        return (jet){q.corner, vscale(vsub(q.along, q.corner), 1.5f),
                     vscale(vsub(q.across, q.corner), 1.5f)};
    }
    const uint32_t *group = group_of(n, tile, part);
    const float sign = part == AT_CENTRE ? -1 : 1;
    vec row[DETAILS];
    gather_rows(n, group, 0, 1, 0, DETAILS, row);
    return (jet){vadd(source_point(n, ring_of(n, group)[BURNISH_RING_VERTEX]), row[0]),
                 vscale(burnish_unless_negligible(row[1], row[2]), sign),
                 vscale(burnish_unless_negligible(row[2], row[1]), sign)};
}

INLINE burnish_pull pull_of(vec crease, float t) {
    return burnish_end_pull(vlane(crease, CREASE_RATE), vlane(crease, CREASE_FRACTION), t);
}

/* Adds one part's levels. `at` is (x, y) from its own corner, and `sign` the way that those run. */
INLINE void add_details(const net *n, uint32_t tile, uint32_t part, const float at[2],
                        const burnish_pull pulls[2], float sign, jet *sum) {
    const vec *own = tile_block(n, tile) + TILE_POINTS + (size_t)part * PART_SIZE;
    const uint32_t levels = levels_within(larger(at[0], at[1]));
    for (uint32_t level = 1; level <= levels; level++) {
        vec deeper[DETAILS];
        const vec *d =
            level > GATHERED_LEVELS ? deeper : own + PART_DETAILS + (size_t)(level - 1) * DETAILS;
        if (level > GATHERED_LEVELS)
            burnish__tile_details(n, tile, part, level, deeper);
        burnish_level_basis b[2];
        for (int axis = 0; axis < 2; axis++)
            b[axis] = burnish_level_weights((float)(1u << level),
                                            (float)level < vlane(own[axis], CREASE_SHARPNESS),
                                            pulls[axis], at[axis]);
        const vec inner = vmix(b[1].inner, d[0], b[1].outer, d[2]),
                  outer = vscale(d[1], b[1].inner);
        const vec inner_dy = vmix(sign * b[1].inner_slope, d[0], sign * b[1].outer_slope, d[2]);
        const vec outer_dy = vscale(d[1], sign * b[1].inner_slope);
        sum->p = vadd(sum->p, vmix(b[0].inner, inner, b[0].outer, outer));
        sum->du =
            vadd(sum->du, vmix(sign * b[0].inner_slope, inner, sign * b[0].outer_slope, outer));
        sum->dv = vadd(sum->dv, vmix(b[0].inner, inner_dy, b[0].outer, outer_dy));
    }
}

static jet evaluate_tile(const net *n, uint32_t tile, float x, float y) {
    const bool fan = n->kind == BURNISH_TILE_FAN;
    if (larger(x, y) <= 0)
        return burnish__tile_limit(n, tile, AT_VERTEX);
    if (fan && x >= 1 && y >= 1)
        return burnish__tile_limit(n, tile, AT_CENTRE);
    const vec *points = tile_block(n, tile), *creases = points + TILE_POINTS;
    const float from_vertex[2] = {x, y}, from_centre[2] = {1 - x, 1 - y};
    burnish_pull near[2], far[2];
    basis bases[2];
    for (int axis = 0; axis < 2; axis++) {
        near[axis] = pull_of(creases[axis], from_vertex[axis]);
        far[axis] = pull_of(fan ? creases[PART_SIZE + axis] : crease_of(0), from_centre[axis]);
        burnish_basis b = burnish_creased_basis(near[axis], far[axis], from_vertex[axis]);
        bases[axis] = (basis){b.value, b.slope, 0};
    }
    vec row[4], row_dy[4];
    tensor_row(points, 4, bases[1], 4, row, row_dy);
    jet sum = row_jet(row, row_dy, bases[0]);
    add_details(n, tile, AT_VERTEX, from_vertex, near, 1, &sum);
    if (fan)
        add_details(n, tile, AT_CENTRE, from_centre, far, -1, &sum);
    return sum;
}

static jet evaluate_tiles(const net *n, float u, float v) {
    const bool right = u > 0.5f, top = v > 0.5f, turned = right != top;
    const float a = 2 * (right ? 1 - u : u), b = 2 * (top ? 1 - v : v);
    const jet at = evaluate_tile(n, top ? 3u - right : right, turned ? b : a, turned ? a : b);
    return (jet){at.p, vscale(turned ? at.dv : at.du, right ? -2 : 2),
                 vscale(turned ? at.du : at.dv, top ? -2 : 2)};
}

/* The first tile is at (2 u + v, v), and the second at (v, 2 - 2 u - v). */
static jet evaluate_fan(const net *n, float u, float v) {
    if (n->first_tile_only)
        return evaluate_tile(n, 0, u, v);
    const float x = 2 * u + v;
    const jet at = x > 1 ? evaluate_tile(n, 1, v, 2 - x) : evaluate_tile(n, 0, x, v);
    return x > 1 ? (jet){at.p, vscale(at.dv, -2), vsub(at.du, at.dv)}
                 : (jet){at.p, vscale(at.du, 2), vadd(at.du, at.dv)};
}

/* At x along a tile's own side, or with `back` along its previous one. Past its last row, a ring is
 * regular, and each level adds a quarter of what the one before did. */
static vec half_side_point(const net *n, uint32_t tile, bool back, float x) {
    if (x == 0)
        return burnish__tile_limit(n, tile, AT_VERTEX).p;
    const uint32_t *group = group_of(n, tile, AT_VERTEX),
                   rows = ring_of(n, group)[BURNISH_RING_LEVELS] + 1;
    const vec *points = tile_block(n, tile);
    const float pull = pull_of(points[TILE_POINTS + !back], 0).value;
    const ptrdiff_t along = back ? 4 : 1, across = back ? 1 : 4;
    vec curve[3], detail = vzero();
    for (ptrdiff_t i = 0; i < 3; i++) {
        const vec *column = points + (i + 1) * along;
        curve[i] = burnish_on_side(pull, column[0], column[across], column[2 * across]);
    }
    vec sum = burnish_half_side(curve[0], curve[1], curve[2], x);
    for (uint32_t row = 0, levels = levels_within(x); row < levels; row++) {
        detail = vscale(detail, 0.25f);
        if (row < rows)
            gather_rows(n, group, row, 1, BURNISH_ROW_SIDES + back, 1, &detail);
        sum = vmad(sum, burnish_end_weight(x * (float)(2u << row)), detail);
    }
    return sum;
}

/* Between two plain vertices the neighbour may be a B-spline, so the side is that cubic. */
static vec side_point(const net *n, uint32_t side, float s, float t) {
    if (n->kind == BURNISH_TILE_FAN && side > 0)
        return side == 1 ? evaluate_tile(n, 1, t, t).p : evaluate_tile(n, 0, s, s).p;
    const uint32_t next = (side + 1) % 4;
    if (!is_plain(n, side) || !is_plain(n, next))
        return t <= s ? half_side_point(n, side, false, 2 * t)
                      : half_side_point(n, next, true, 2 * s);
    const burnish_bezier_corner near = plain_corner(n, side), far = plain_corner(n, next);
    return de_casteljau((vec[4]){near.corner, near.along, far.across, far.corner}, 3, s, t);
}

/* No rule has a negative weight, so a tile lies in the hull of its points and its rings. A stored
 * ring is not listed, but no detail weighs more than 1. */
static void widen(const net *n, box *b) {
    for (uint32_t tile = 0; tile < tile_count(n->kind); tile++) {
        vec margin = vzero();
        for (uint32_t part = 0; part < tile_parts(n->kind); part++) {
            const uint32_t *ring = ring_of(n, group_of(n, tile, part));
            for (uint32_t k = 0; k < ring[BURNISH_RING_SIZE]; k++)
                widen_box(b, source_point(n, ring[BURNISH_RING_POINTS + k]));
            for (uint32_t level = 1; !ring[BURNISH_RING_SIZE] && level <= ring[BURNISH_RING_LEVELS];
                 level++) {
                vec details[DETAILS], most = vzero();
                burnish__tile_details(n, tile, part, level, details);
                for (int i = 0; i < DETAILS; i++)
                    most = vmax(most, vabs(details[i]));
                margin = vadd(margin, most);
            }
        }
        for (int i = 0; i < TILE_POINTS; i++) {
            widen_box(b, vadd(tile_block(n, tile)[i], margin));
            widen_box(b, vsub(tile_block(n, tile)[i], margin));
        }
    }
}

/* Each tile's quad of the cage after one step. */
static float *outline(const net *n, float *to) {
    static const int round[5] = {5, 6, 10, 9, 5};
    for (uint32_t tile = 0; tile < tile_count(n->kind); tile++)
        for (int i = 0; i < 4; i++)
            to = add_line(to, tile_block(n, tile)[round[i]], tile_block(n, tile)[round[i + 1]]);
    return to;
}

const patch_methods burnish__tiles_patch = {gather_tiles, evaluate_tiles, side_point, widen,
                                            outline,      NULL,           gather_uvs};
const patch_methods burnish__tile_fan_patch = {gather_fan, evaluate_fan, side_point, widen,
                                               outline,    NULL,         gather_uvs};

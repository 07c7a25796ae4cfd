/* Subdivision of the ring round one vertex. On unit vectors it makes a class's table of weights; on
 * a pose's points it makes the details of a ring that has no table. Each level is kept as offsets
 * from its own vertex, so small details keep their precision. */
#include "schemes/catmull_clark.h"

/* Ten steps from the cage, every semi-sharp crease has worn off. The level after only closes the
 * gap to the limit. */
enum { LIMIT_LEVEL = BURNISH_MAX_TILE_LEVELS - 1 };

typedef struct ring {
    const ring_class *of;
    uint32_t level;
    vec *points;
} ring;

/* Point i, which may lie a little beyond either end. An open ring has nothing there. */
INLINE vec ring_point(ring r, int64_t i) {
    int64_t size = ring_size(r.of);
    if (i >= 0 && i < size)
        return r.points[i];
    return r.of->closed ? r.points[i < 0 ? i + size : i - size] : vzero();
}

INLINE float spoke_sharpness(ring r, int64_t j) {
    return worn(r.of->spokes[r.of->closed && j == r.of->faces ? 0 : j], r.level);
}

/* The weight of the rows beside a spoke, in the curve along it. */
INLINE float spoke_pull(ring r, int64_t j) {
    float sharpness = spoke_sharpness(r, j);
    return sharpness < ALWAYS_SHARP ? burnish_pull_at(sharpness, 0).value : 0;
}

static vec sum_every_other(const vec *points, uint32_t count) {
    vec sum = vzero();
    for (size_t j = 0; j < count; j++)
        sum = vadd(sum, points[2 * j]);
    return sum;
}

/* How far a step moves the vertex. `next` has its face points. */
static vec vertex_shift(ring r, const vec *next) {
    const uint32_t n = r.of->faces;
    creases at = {0};
    for (uint32_t j = 0; j < n + !r.of->closed; j += r.of->closed ? 1 : n)
        note_crease(&at, 2 * j, spoke_sharpness(r, j));
    note_corner(&at, worn(r.of->vertex, r.level));
    vec shift = vzero();
    for (uint32_t stage = 0; stage < 2; stage++) {
        float share = rule_share(&at, stage);
        if (share > 0 && rule_at(&at, stage) == RULE_CREASE)
            shift = vmad(shift, share / 8,
                         vadd(r.points[at.ends[stage][0]], r.points[at.ends[stage][1]]));
        else if (share > 0 && rule_at(&at, stage) == RULE_SMOOTH)
            shift = vmad(shift, share / ((float)n * (float)n),
                         vadd(sum_every_other(r.points, n), sum_every_other(next + 1, n)));
    }
    return shift;
}

/* Fills the next level, and returns how far the vertex moved. */
static vec subdivide(ring r, ring next) {
    const int64_t faces = r.of->faces;
    for (int64_t j = 0; j < faces; j++)
        next.points[2 * j + 1] = vscale(
            vadd(vadd(r.points[2 * j], ring_point(r, 2 * j + 2)), r.points[2 * j + 1]), 0.25f);
    for (int64_t j = 0; j < faces + !r.of->closed; j++) {
        float weight = smooth_share(spoke_sharpness(r, j)) / 4;
        next.points[2 * j] = vmix(0.5f - weight, r.points[2 * j], weight,
                                  vadd(ring_point(next, 2 * j - 1), ring_point(next, 2 * j + 1)));
    }
    vec shift = vertex_shift(r, next.points);
    for (uint32_t i = 0; i < ring_size(r.of); i++)
        next.points[i] = vsub(next.points[i], shift);
    return shift;
}

/* The limit of a ring whose semi-sharp creases have all worn off:
 *     crease   (a + 4 v + b) / 6
 *     smooth   (n^2 v + 4 (the sum of the spokes' ends) + the sum of the faces' points) / n (n + 5)
 */
static vec limit_offset(ring r) {
    const uint32_t n = r.of->faces;
    if (r.of->vertex >= ALWAYS_SHARP)
        return vzero();
    if (!r.of->closed)
        return vscale(vadd(r.points[0], r.points[2 * (size_t)n]), 1.0f / 6);
    return vscale(vmad(sum_every_other(r.points + 1, n), 4, sum_every_other(r.points, n)),
                  1 / ((float)n * (float)(n + 5)));
}

/* The derivative along spoke j is the ring's harmonic at that spoke's angle. Where the ring is
 * closed, with t = 2 pi / n, the end of spoke j and the point of face j weigh
 *     (1 + cos t + sqrt((1 + cos t) (9 + cos t))) cos j t      cos j t + cos (j + 1) t
 * over 3 n. On a crease, with t = pi / n, the derivative across it weighs them
 *     4 sin j t      sin j t + sin (j + 1) t
 * over n (3 + cos t), and each of the crease's ends -(1 + cos t) (1 + 2 cos t) / sin t. */
static harmonic tangent_plane(ring r) {
    const uint32_t n = r.of->faces;
    const float *angles = r.of->angles, c = angles[2];
    const float spoke_weight = r.of->closed ? 1 + c + sqrtf((1 + c) * (9 + c)) : 4;
    harmonic h = {vzero(), vzero()};
    for (size_t j = 0; j < n; j++) {
        harmonic_add(&h, angles, j, vmad(r.points[2 * j + 1], spoke_weight, r.points[2 * j]));
        harmonic_add(&h, angles, j + 1, r.points[2 * j + 1]);
    }
    if (r.of->closed)
        return (harmonic){vscale(h.cosine, 1 / (3 * (float)n)), vscale(h.sine, 1 / (3 * (float)n))};
    vec first = r.points[0], last = r.points[2 * (size_t)n];
    vec across = vmad(h.sine, -(1 + c) * (1 + 2 * c) / angles[3], vadd(first, last));
    return (harmonic){vscale(vsub(first, last), 0.5f), vscale(across, 1 / ((float)n * (3 + c)))};
}

/* Row 0 of each tile, from the last level. */
static void write_limits(ring r, vec limit, vec *rows) {
    const bool pinned = r.of->vertex >= ALWAYS_SHARP, straight = r.of->faces == 1u + r.of->closed;
    const float scale = (float)(1u << r.level);
    const harmonic plane = pinned || straight ? (harmonic){vzero(), vzero()} : tangent_plane(r);
    for (uint32_t j = 0; j < r.of->faces; j++, rows += points_per_tile(r.of)) {
        vec own = r.points[2 * (size_t)j], previous = ring_point(r, 2 * (int64_t)j + 2);
        rows[0] = limit;
        if (pinned) {
            rows[1] = vscale(own, scale);
            rows[2] = vscale(previous, scale);
        } else if (straight) {
            /* The two spokes are in line, so both lean toward the face. Quarters shrink that. */
            vec along = vscale(vsub(own, previous), r.of->closed ? scale * scale : scale);
            vec inward = vscale(r.points[2 * j + 1], scale * scale);
            rows[1] = vmid(inward, along);
            rows[2] = vscale(vsub(inward, along), 0.5f);
        } else {
            rows[1] = harmonic_at(plane, r.of->angles, j, vzero(), scale);
            rows[2] = harmonic_at(plane, r.of->angles, j + 1, vzero(), scale);
        }
    }
}

/* b + weight (a - 2 b + c) */
INLINE vec smoothed(float weight, vec a, vec b, vec c) {
    return vmix(1 - 2 * weight, b, weight, vadd(a, c));
}

/* The 3 x 3 points round the vertex as tile j sees them, each row smoothed along the tile's side.
 */
INLINE void smooth_rows(ring r, int64_t j, vec diagonal, float weight, vec rows[3]) {
    rows[0] = smoothed(weight, diagonal, ring_point(r, 2 * j - 2), ring_point(r, 2 * j - 1));
    rows[1] = smoothed(weight, ring_point(r, 2 * j + 4), vzero(), r.points[2 * j]);
    rows[2] =
        smoothed(weight, ring_point(r, 2 * j + 3), ring_point(r, 2 * j + 2), r.points[2 * j + 1]);
}

/* A detail is a true point of the next level, less what the tile's B-spline would put there. That
 * spline also has a point opposite the tile, which it alone moves on. */
INLINE void find_details(ring r, ring next, vec shift, int64_t j, vec *diagonal, vec details[3]) {
    const float along = smooth_share(spoke_sharpness(r, j + 1)) / 8;
    const float across = smooth_share(spoke_sharpness(r, j)) / 8;
    const vec back[3] = {vmid(*diagonal, ring_point(r, 2 * j - 2)),
                         vscale(ring_point(r, 2 * j + 4), 0.5f),
                         vmid(ring_point(r, 2 * j + 3), ring_point(r, 2 * j + 2))};
    vec middle[3];
    smooth_rows(r, j, *diagonal, along, middle);
    details[0] = vsub(shift, smoothed(across, middle[0], middle[1], middle[2]));
    details[1] =
        vsub(vadd(ring_point(next, 2 * j + 4), shift), smoothed(across, back[0], back[1], back[2]));
    details[2] = vsub(vadd(ring_point(next, 2 * j - 2), shift), vmid(middle[0], middle[1]));
    *diagonal = vsub(vmid(back[0], back[1]), shift);
}

/* The last level closes the gap to the limit L. The three points that start the curve along a side
 * are C(-1), C(0) and C(1), and only the last is the same for both tiles there. So each makes
 *     C(0) = L      C(-1) = 2 L - C(1)
 * and the cap has no crack. */
INLINE void close_cap(ring r, vec limit, int64_t j, vec diagonal, vec details[3]) {
    const float along = spoke_pull(r, j + 1), across = spoke_pull(r, j);
    const vec twice = vadd(limit, limit), face = r.points[2 * j + 1];
    const vec back = smoothed(across, diagonal, ring_point(r, 2 * j + 4), ring_point(r, 2 * j + 3));
    const vec ahead = smoothed(across, ring_point(r, 2 * j - 1), r.points[2 * j], face);
    vec rows[3];
    smooth_rows(r, j, diagonal, along, rows);
    const vec to_column = vsub(twice, vadd(back, ahead)),
              to_row = vsub(twice, vadd(rows[0], rows[2]));
    const vec to_vertex = vsub(vsub(limit, smoothed(across, rows[0], rows[1], rows[2])),
                               vmix(along, to_column, across, to_row));
    details[0] = vmad(details[0], 1 / ((1 - 2 * along) * (1 - 2 * across)), to_vertex);
    details[1] = vmad(details[1], 1 / (1 - 2 * across), to_column);
    details[2] = vmad(details[2], 1 / (1 - 2 * along), to_row);
}

/* The first point of the curve along spoke j. */
INLINE vec curve_start(ring r, int64_t j) {
    return vscale(vadd(ring_point(r, 2 * j - 2), ring_point(r, 2 * j + 2)), spoke_pull(r, j));
}

INLINE vec side_detail(ring r, ring next, vec shift, int64_t j) {
    return vadd(shift, vsub(curve_start(next, j), curve_start(r, j)));
}

void burnish__ring_details(const ring_class *of, vec *work, vec *rows) {
    assert(of->levels <= BURNISH_MAX_TILE_LEVELS && of->faces > of->closed);
    ring r = {of, 0, work}, next = {of, 1, work + ring_size(of)};
    vec *diagonals = next.points + ring_size(of), offset = vzero(), limit = vzero();
    for (uint32_t j = 0; j < of->faces; j++)
        diagonals[j] = of->closed && of->faces == 4 ? work[(2 * j + 5) % 8] : vzero();
    for (;;) {
        const vec shift = subdivide(r, next);
        if (r.level == (of->levels < LIMIT_LEVEL ? of->levels : LIMIT_LEVEL))
            limit = vadd(offset, limit_offset(r));
        offset = vadd(offset, shift);
        vec *row = rows + (size_t)r.level * BURNISH_ROW_POINTS,
            side = side_detail(r, next, shift, 0);
        for (uint32_t j = 0; j < of->faces; j++, row += points_per_tile(of)) {
            row[BURNISH_ROW_SIDES] = side;
            row[BURNISH_ROW_SIDES + 1] = side = side_detail(r, next, shift, j + 1);
            if (r.level == of->levels)
                continue;
            vec details[3];
            find_details(r, next, shift, j, &diagonals[j], details);
            if (r.level == LIMIT_LEVEL)
                close_cap(next, vsub(limit, offset), j, diagonals[j], details);
            memcpy(row + BURNISH_ROW_POINTS, details, sizeof details);
        }
        if (r.level == of->levels)
            break;
        const ring after = {of, next.level + 1, r.points};
        r = next;
        next = after;
    }
    write_limits(r, limit, rows);
}

void burnish__stored_rings(const void *context, uint32_t begin, uint32_t end) {
    const job *work = context;
    const stored_ring *all = work->plan;
    for (uint32_t number = begin; number < end; number++) {
        const stored_ring *r = &all[number];
        vec *offsets = work->points + r->work;
        for (uint32_t i = 0; i < ring_size(&r->of); i++)
            offsets[i] = vsub(work->points[r->points[1 + i]], work->points[r->points[0]]);
        burnish__ring_details(&r->of, offsets, work->out + r->rows);
    }
}

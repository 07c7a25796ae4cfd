/* Gathers a patch's net from its record. A pose holds only what neighbours must share or what costs
 * more than a few sums; the rest is finished here, as in shaders/burnish/gather.glsl. */
#include "bezier/net.h"
#include "bezier/spline.h"

/* The Bezier points at a vertex of four quads. Each sum is symmetric, so all four patches get the
 * same bits. */
INLINE void ring_corner(const uint32_t *ring, const vec *points, vec *q, corner_axes f) {
    vec centre = vscale(points[ring[0] & BURNISH_INDEX_MASK], 4), inner[4];
    UNROLL
    for (int j = 0; j < 4; j++) {
        vec edges = vadd(points[ring[1 + 2 * j]], points[ring[1 + 2 * ((j + 1) % 4)]]);
        inner[j] =
            vscale(vadd(vadd(centre, points[ring[2 + 2 * j]]), vadd(edges, edges)), 1.0f / 9);
    }
    q[0] = vscale(vadd(vadd(inner[0], inner[2]), vadd(inner[1], inner[3])), 0.25f);
    q[f.along] = vmid(inner[3], inner[0]);
    q[f.across] = vmid(inner[0], inner[1]);
    q[f.along + f.across] = inner[0];
}

INLINE void stored_corner(const uint32_t *group, const vec *points, vec *q, corner_axes f) {
    q[0] = points[group[0]];
    q[f.along] = points[group[BURNISH_GROUP_ALONG]];
    q[f.across] = points[group[BURNISH_GROUP_BACK]];
    q[f.along + f.across] = points[group[BURNISH_GROUP_INNER]];
}

static void gather_bicubic(const uint32_t *group, const vec *points, vec *q) {
    UNROLL
    for (int corner = 0; corner < 4; corner++, group += BURNISH_BICUBIC_GROUP) {
        corner_axes f = axes_at(4, corner);
        if (group[0] & BURNISH_RING)
            ring_corner(group, points, q + f.origin, f);
        else
            stored_corner(group, points, q + f.origin, f);
    }
}

/* Fan and Peters' step 2: the four points at a corner, from the tangents. */
INLINE void spline_corner(const uint32_t *group, const vec *points, vec *b, corner_axes f) {
    vec position = points[group[0]], along = points[group[BURNISH_GROUP_TOWARD_NEXT]],
        across = points[group[BURNISH_GROUP_TOWARD_PREVIOUS]];
    b[0] = position;
    b[f.along] = vthird(position, along);
    b[f.across] = vthird(position, across);
    b[f.along + f.across] = vthird(b[f.across], vthird(along, points[group[BURNISH_GROUP_INNER]]));
}

INLINE void refit(vec *row, ptrdiff_t step) {
    insert_knots(row[0], cubic_tangent(row[0], row[step]),
                 cubic_tangent(row[7 * step], row[6 * step]), row[7 * step], row, step);
}

/* Steps 3 and 4: the two rows along a side. */
INLINE void spline_side(uint32_t word, const vec *points, vec *b, corner_axes f) {
    if (!(word & BURNISH_SIDE_STORED)) {
        refit(b, f.along);
        refit(b + f.across, f.along);
        return;
    }
    bool reversed = word & BURNISH_SIDE_REVERSED;
    const vec *curve = points + (word & BURNISH_INDEX_MASK) + (reversed ? 3 : 0);
    const vec *row = curve + (reversed ? 2 * BURNISH_STORED_ROW : BURNISH_STORED_ROW);
    ptrdiff_t step = reversed ? -1 : 1;
    UNROLL
    for (ptrdiff_t i = 0; i < 4; i++) {
        b[(2 + i) * f.along] = curve[i * step];
        b[(2 + i) * f.along + f.across] = row[i * step];
    }
}

/* Point 3 of a row's refit. */
INLINE vec refit_3(const vec *row, ptrdiff_t step) {
    return vadd(vmix(-20.0f / 27, row[0], 36.0f / 27, row[step]),
                vmix(1, row[6 * step], -16.0f / 27, row[7 * step]));
}

/* Point 2 of a row, such that the row is C2 at the first knot. */
INLINE vec smooth_2(const vec *row, ptrdiff_t step) {
    return vmad(row[3 * step], 0.5f, vsub(row[step], row[4 * step]));
}

/* Step 5. What it leaves alone comes from knot insertion on the bicubic q. */
INLINE void spline_interior(const vec *q, const bool *regular, vec *net_points) {
    UNROLL
    for (int corner = 0; corner < 4; corner++) {
        corner_axes f = axes_at(8, corner);
        vec *b = net_points + f.origin;
        b[3 * (f.along + f.across)] =
            vmid(refit_3(b + 3 * f.across, f.along), refit_3(b + 3 * f.along, f.across));
    }
    UNROLL
    for (int side = 0; side < 4; side++) {
        corner_axes f = axes_at(8, side), g = axes_at(4, side);
        vec *b = net_points + f.origin, row[4];
        if (regular[side]) {
            UNROLL
            for (int i = 0; i < 4; i++) {
                const vec *column = q + g.origin + i * g.along;
                row[i] = inserted_2(column[0], column[g.across], column[2 * g.across]);
            }
            insert_knots(row[0], row[1], row[2], row[3], b + 2 * f.across, f.along);
        } else {
            b[3 * f.along + 2 * f.across] = smooth_2(b + 3 * f.along, f.across);
            b[4 * f.along + 2 * f.across] = smooth_2(b + 4 * f.along, f.across);
        }
    }
    UNROLL
    for (int corner = 0; corner < 4; corner++) {
        corner_axes f = axes_at(8, corner);
        vec *b = net_points + f.origin;
        if (!regular[corner] && !regular[(corner + 3) % 4])
            b[2 * (f.along + f.across)] =
                vmid(smooth_2(b + 2 * f.across, f.along), smooth_2(b + 2 * f.along, f.across));
    }
}

void burnish__gather_spline(const uint32_t *body, const vec *points, vec *b) {
    vec q[16];
    bool regular[4];
    UNROLL
    for (int corner = 0; corner < 4; corner++) {
        const uint32_t *group = body + (ptrdiff_t)corner * BURNISH_SPLINE_GROUP;
        stored_corner(group, points, q + axes_at(4, corner).origin, axes_at(4, corner));
        spline_corner(group, points, b + axes_at(8, corner).origin, axes_at(8, corner));
    }
    UNROLL
    for (int side = 0; side < 4; side++) {
        uint32_t word = body[side * BURNISH_SPLINE_GROUP + BURNISH_GROUP_SIDE];
        regular[side] = word & BURNISH_SIDE_REGULAR;
        spline_side(word, points, b + axes_at(8, side).origin, axes_at(8, side));
    }
    spline_interior(q, regular, b);
}

void burnish__net_gather(net *n, uint32_t kind, uint32_t sides, const uint32_t *table,
                         const uint32_t *body, const vec *points) {
    assert(kind != BURNISH_FULL_NET && kind <= BURNISH_REFINED && sides >= 3);
    n->kind = kind;
    n->sides = sides;
    n->body = body;
    n->source = points;
    n->points = n->storage;
    if (kind == BURNISH_BICUBIC) {
        gather_bicubic(body, points, n->storage);
    } else if (kind == BURNISH_SPLINE) {
        burnish__gather_spline(body, points, n->storage);
    } else if (kind == BURNISH_RIBBONS) {
        n->points = points + body[BURNISH_SPATCH_FIRST];
    } else if (kind == BURNISH_REFINED) {
        n->table = table;
        n->uv_pairs = NULL;
        n->root = body[BURNISH_REFINED_ROOT];
    } else {
        uint32_t count = net_point_count(kind, sides);
        for (uint32_t i = 0; i < 16; i++)
            n->storage[i] = i < count ? points[body[i]] : vzero();
    }
}

/* The arithmetic of pieces. docs/math/queries.md has the formulas. */
#include "query/piece.h"

basis burnish__creased_piece_basis(const float sharpness[2], float t) {
    const burnish_pull start = burnish_pull_at(sharpness[0], t),
                       end = burnish_pull_at(sharpness[1], 1 - t);
    const vec at_start = vset(6, -12, 6, 0), at_end = vset(0, 6, -12, 6), rise = vset(0, -3, 3, 0);
    return (basis){
        vadd(vmad(vset(0, 2, -1, 0), t, rise), vmix(start.value, at_start, end.value, at_end)),
        vadd(rise, vmix(start.slope, at_start, -end.slope, at_end)), 0};
}

/* The B-spline's own point at one end of a row, 2 b1 - b2. `step` leads inward from that end. */
INLINE vec knot_point(const vec *end, ptrdiff_t step) {
    return vsub(vadd(end[step], end[step]), end[2 * step]);
}

/* A crease draws the two points at its end toward that point, to 6 phi(s, 0) of their distance. */
const vec *burnish__piece_hull(const piece *p, vec room[16]) {
    const vec *from = p->points;
    for (int axis = 0; axis < 2; axis++) {
        if (!is_creased(p, axis))
            continue;
        const ptrdiff_t a = step_along(axis);
        const float first = 6 * burnish_pull_at(p->sharpness[axis][0], 0).value,
                    last = 6 * burnish_pull_at(p->sharpness[axis][1], 0).value;
        for (ptrdiff_t row = 0; row < 4 * step_across(axis); row += step_across(axis)) {
            const vec start = knot_point(from + row, a), end = knot_point(from + row + 3 * a, -a);
            room[row] = vmad(start, first, vsub(from[row], start));
            room[row + a] = vmad(start, first, vsub(from[row + a], start));
            room[row + 2 * a] = vmad(end, last, vsub(from[row + 2 * a], end));
            room[row + 3 * a] = vmad(end, last, vsub(from[row + 3 * a], end));
        }
        from = room;
    }
    return from;
}

/*     b0 = P1 + (P0 - 2 P1 + P2) / 6      b1 = (2 P1 + P2) / 3 */
INLINE void convert_rows(piece *p, int axis) {
    const ptrdiff_t a = step_along(axis);
    float pulls[2];
    for (int end = 0; end < 2; end++) {
        const bool ends = p->sharpness[axis][end] >= BURNISH_ALWAYS_SHARP;
        pulls[end] = ends ? 0 : 1.0f / 6;
        p->sharpness[axis][end] = ends ? 0 : p->sharpness[axis][end];
    }
    UNROLL
    for (ptrdiff_t i = 0; i < 4; i++) {
        vec *row = p->points + i * step_across(axis);
        const vec start = row[a], end = row[2 * a], span = vsub(end, start);
        row[0] = vmad(start, pulls[0], vadd(vsub(row[0], start), span));
        row[a] = vmad(start, 1.0f / 3, span);
        row[2 * a] = vmad(end, -1.0f / 3, span);
        row[3 * a] = vmad(end, pulls[1], vsub(vsub(row[3 * a], end), span));
    }
}

void burnish__piece_from_b_spline(piece *p) {
    convert_rows(p, 0);
    convert_rows(p, 1);
}

/* A smooth step moves the B-spline's point at an end by 3 (b0 - 2 b1 + b2) / 4, and a sharp one
 * leaves it. This takes that share of the move back, from the half at that end and the other. */
INLINE void hold_crease(float sharpness, vec bend, vec *near, vec *far, ptrdiff_t step) {
    const vec sixth = vscale(bend, -smaller(sharpness, 1) / 8);
    near[0] = vmad(near[0], 4, sixth);
    near[step] = vmad(near[step], 4, sixth);
    near[2 * step] = vmad(near[2 * step], 2, sixth);
    near[3 * step] = far[0] = vadd(far[0], sixth);
}

void burnish__piece_halve(piece *p, int axis, piece *second) {
    const ptrdiff_t a = step_along(axis);
    const bool creased = is_creased(p, axis);
    p->size[axis] /= 2;
    p->halvings++;
    memcpy(&second->slack, &p->slack, PIECE_BYTES_BUT_POINTS);
    second->low[axis] += p->size[axis];
    for (ptrdiff_t row = 0; row < 4 * step_across(axis); row += step_across(axis)) {
        vec *l = p->points + row, *r = second->points + row;
        const vec b0 = l[0], b1 = l[a], b2 = l[2 * a], b3 = l[3 * a], middle = vmid(b1, b2);
        l[a] = vmid(b0, b1);
        r[2 * a] = vmid(b2, b3);
        r[3 * a] = b3;
        l[2 * a] = vmid(l[a], middle);
        r[a] = vmid(middle, r[2 * a]);
        l[3 * a] = r[0] = vmid(l[2 * a], r[a]);
        if (!creased)
            continue;
        hold_crease(p->sharpness[axis][0], vadd(vsub(b0, b1), vsub(b2, b1)), l, r, a);
        hold_crease(p->sharpness[axis][1], vadd(vsub(b3, b2), vsub(b1, b2)), r + 3 * a, l + 3 * a,
                    -a);
    }
    p->sharpness[axis][0] = larger(p->sharpness[axis][0] - 1, 0);
    second->sharpness[axis][1] = larger(second->sharpness[axis][1] - 1, 0);
    p->sharpness[axis][1] = second->sharpness[axis][0] = 0;
}

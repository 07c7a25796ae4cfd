/* The evaluation in patch/tiles.c, with a tile in each lane. It first collapses the tile at y, so
 * that many sites of one row can share that. */
#ifndef BURNISH_WIDE_TILE_H
#define BURNISH_WIDE_TILE_H

#include "patch/tiles.h"
#include "wide/jet.h"

typedef struct wide_part {
    wide creases[2][4];
    wide details[BURNISH_MAX_TILE_LEVELS][DETAILS][4];
} wide_part;

typedef struct wide_tile {
    wide points[TILE_POINTS][4];
    wide_part parts[2];
} wide_tile;

/* Which tile a lane has, and how many levels of each part it needs. */
typedef struct lane_tile {
    const net *n;
    uint32_t tile, levels[2];
} lane_tile;

/* With `transposed`, x and y change places. */
INLINE void wide_load_tile(const lane_tile lanes[LANES], uint32_t parts, const uint32_t levels[2],
                           bool transposed, wide_tile *to) {
    const vec *from[LANES];
    for (int k = 0; k < LANES; k++)
        from[k] = tile_block(lanes[k].n, lanes[k].tile);
    for (ptrdiff_t i = 0; i < TILE_POINTS; i++)
        wide_from_points(from, i, to->points[transposed ? i % 4 * 4 + i / 4 : i]);
    for (uint32_t part = 0; part < parts; part++) {
        const ptrdiff_t first = TILE_POINTS + (ptrdiff_t)part * PART_SIZE;
        for (int axis = 0; axis < 2; axis++)
            wide_from_points(from, first + axis, to->parts[part].creases[axis != transposed]);
        for (uint32_t level = 1; level <= levels[part]; level++) {
            static const vec none[DETAILS];
            vec deeper[LANES][DETAILS];
            const vec *details[LANES];
            for (int k = 0; level > GATHERED_LEVELS && k < LANES; k++) {
                details[k] = level > lanes[k].levels[part] ? none : deeper[k];
                if (details[k] != none)
                    burnish__tile_details(lanes[k].n, lanes[k].tile, part, level, deeper[k]);
            }
            for (ptrdiff_t i = 0; i < DETAILS; i++) {
                wide *xyzw = to->parts[part].details[level - 1][transposed && i ? DETAILS - i : i];
                if (level > GATHERED_LEVELS)
                    wide_from_points(details, i, xyzw);
                else
                    wide_from_points(
                        from, first + PART_DETAILS + (ptrdiff_t)(level - 1) * DETAILS + i, xyzw);
            }
        }
    }
}

typedef struct wide_pull {
    wide value, slope;
} wide_pull;

/* As burnish_end_pull. */
INLINE wide_pull wide_end_pull(const wide crease[4], wide t) {
    const wide one = wsplat(1), reach = wmul(crease[CREASE_RATE], t);
    const wide a = wmax(wsub(one, reach), wsplat(0)),
               b = wmax(wsub(one, wadd(reach, reach)), wsplat(0));
    const wide aa = wmul(wmul(crease[CREASE_REST], a), a),
               bb = wmul(wmul(crease[CREASE_FRACTION], b), b);
    return (wide_pull){
        wdiv(wmad(wmul(aa, a), wscale(bb, 0.5f), b), wscale(wmax(crease[CREASE_RATE], one), 6)),
        wscale(wadd(aa, bb), -0.5f)};
}

INLINE wide_pull wide_smooth_pull(wide t) {
    const wide a = wmax(wsub(wsplat(1), t), wsplat(0)), aa = wmul(a, a);
    return (wide_pull){wdiv(wmul(aa, a), wsplat(6)), wscale(aa, -0.5f)};
}

/* The weights along one axis, at one parameter, are an array: the B-spline's values and slopes, and
 * then four for each part of each level, as in burnish_level_basis. */
enum { AXIS_VALUES = 0, AXIS_SLOPES = 4, AXIS_LEVELS = 8 };
enum { AXIS_WEIGHTS = AXIS_LEVELS + 4 * 2 * BURNISH_MAX_TILE_LEVELS };

INLINE size_t level_weights(uint32_t parts, uint32_t part, uint32_t level) {
    return AXIS_LEVELS + 4 * ((size_t)level * parts + part);
}

enum { INNER, OUTER, INNER_SLOPE, OUTER_SLOPE };

INLINE wide wide_choose(wide first, wide a, wide b) {
    return wmad(wmul(first, a), wsub(wsplat(1), first), b);
}

INLINE void wide_level_weights(uint32_t level, wide sharpness, wide_pull pull, wide t, float sign,
                               wide to[4]) {
    const float scale = (float)(1u << level);
    const wide creased = wless(wsplat((float)level), sharpness), x = wscale(t, scale);
    const wide one = wmax(wsub(wsplat(1), x), wsplat(0)), two = wmax(wsub(wsplat(2), x), wsplat(0));
    const wide one2 = wmul(one, one), two2 = wmul(two, two), one3 = wmul(one2, one);
    const wide outer = wide_choose(creased, wscale(pull.value, scale), wscale(one3, 1.0f / 6));
    const wide slope = wide_choose(creased, wscale(pull.slope, scale), wscale(one2, -0.5f * scale));
    to[INNER] = wsub(wscale(wsub(wmul(two2, two), wadd(one3, one3)), 1.0f / 6), wadd(outer, outer));
    to[OUTER] = outer;
    to[INNER_SLOPE] =
        wscale(wsub(wscale(wsub(two2, wadd(one2, one2)), -0.5f * scale), wadd(slope, slope)), sign);
    to[OUTER_SLOPE] = wscale(slope, sign);
}

INLINE void wide_weigh_axis(const wide_tile *tile, uint32_t parts, int axis, wide t,
                            const uint32_t levels[2], wide *to) {
    const wide s = wsub(wsplat(1), t), zero = wsplat(0);
    const wide_pull near = wide_end_pull(tile->parts[AT_VERTEX].creases[axis], t);
    const wide_pull far =
        parts == 2 ? wide_end_pull(tile->parts[AT_CENTRE].creases[axis], s) : wide_smooth_pull(s);
    wide *values = to + AXIS_VALUES, *slopes = to + AXIS_SLOPES;
    values[0] = near.value;
    values[1] = wadd(s, wsub(far.value, wadd(near.value, near.value)));
    values[2] = wadd(t, wsub(near.value, wadd(far.value, far.value)));
    values[3] = far.value;
    slopes[0] = near.slope;
    slopes[1] = wsub(wsub(wscale(near.slope, -2), far.slope), wsplat(1));
    slopes[2] = wadd(wsplat(1), wadd(near.slope, wadd(far.slope, far.slope)));
    slopes[3] = wsub(zero, far.slope);
    UNROLL
    for (uint32_t part = 0; part < parts; part++)
        for (uint32_t level = 1; level <= levels[part]; level++)
            wide_level_weights(level, tile->parts[part].creases[axis][CREASE_SHARPNESS],
                               part ? far : near, part ? s : t, part ? -1 : 1,
                               to + level_weights(parts, part, level - 1));
}

/* One component of a tile at some y: what each weight along x multiplies, and its slope in y. */
typedef struct wide_row {
    wide value[4], slope[4];
    wide levels[2][BURNISH_MAX_TILE_LEVELS][4];
} wide_row;

INLINE void wide_collapse(const wide_tile *tile, uint32_t parts, size_t c, const wide *y,
                          const uint32_t levels[2], wide_row *to) {
    UNROLL
    for (int i = 0; i < 4; i++) {
        to->value[i] = wide_weigh(y + AXIS_VALUES, &tile->points[i][c], 16);
        to->slope[i] = wide_weigh(y + AXIS_SLOPES, &tile->points[i][c], 16);
    }
    UNROLL
    for (uint32_t part = 0; part < parts; part++)
        for (uint32_t level = 0; level < levels[part]; level++) {
            const wide *w = y + level_weights(parts, part, level),
                       *d = &tile->parts[part].details[level][0][c];
            wide *sums = to->levels[part][level];
            sums[INNER] = wmad(wmul(w[INNER], d[0]), w[OUTER], d[8]);
            sums[OUTER] = wmul(w[INNER], d[4]);
            sums[INNER_SLOPE] = wmad(wmul(w[INNER_SLOPE], d[0]), w[OUTER_SLOPE], d[8]);
            sums[OUTER_SLOPE] = wmul(w[INNER_SLOPE], d[4]);
        }
}

INLINE void wide_row_jet(const wide_row *rows, uint32_t parts, uint32_t components, const wide *x,
                         const uint32_t levels[2], wide_jet *at) {
    UNROLL
    for (size_t c = 0; c < components; c++) {
        at->p[c] = wide_weigh(x + AXIS_VALUES, rows[c].value, 1);
        at->du[c] = wide_weigh(x + AXIS_SLOPES, rows[c].value, 1);
        at->dv[c] = wide_weigh(x + AXIS_VALUES, rows[c].slope, 1);
    }
    UNROLL
    for (uint32_t part = 0; part < parts; part++)
        for (uint32_t level = 0; level < levels[part]; level++) {
            const wide *w = x + level_weights(parts, part, level);
            UNROLL
            for (size_t c = 0; c < components; c++) {
                const wide *sums = rows[c].levels[part][level];
                at->p[c] = wadd(at->p[c], wmad(wmul(w[INNER], sums[INNER]), w[OUTER], sums[OUTER]));
                at->du[c] = wadd(at->du[c], wmad(wmul(w[INNER_SLOPE], sums[INNER]), w[OUTER_SLOPE],
                                                 sums[OUTER]));
                at->dv[c] = wadd(at->dv[c], wmad(wmul(w[INNER], sums[INNER_SLOPE]), w[OUTER],
                                                 sums[OUTER_SLOPE]));
            }
        }
}

#endif

/* Halves the pieces of one region, nearest first, until the question has settled them all. */
#include "query/search.h"

/* ---- Details ---- */

/* What a B-spline's points 0 and -1 give to the Bezier points of the two spans after 0. Each array
 * runs along the axis, from whichever end that is. */
typedef struct span_weights {
    float inner[4], outer[4];
} span_weights;

INLINE span_weights weights_of_span(bool ends, bool near, bool backward) {
    const float pull = ends ? 0 : 1.0f / 6;
    const span_weights w =
        near ? (span_weights){{1 - 2 * pull, 2.0f / 3, 1.0f / 3, 1.0f / 6}, {pull}}
             : (span_weights){{1.0f / 6}, {0}};
    return backward ? (span_weights){{w.inner[3], w.inner[2], w.inner[1], w.inner[0]},
                                     {0, 0, 0, w.outer[0]}}
                    : w;
}

/* Adds the next level at one corner of a tile, to the four quarters of the piece there. */
static void add_details(const tile_corner *corner, uint32_t part, piece *const quarters[4]) {
    const uint32_t level = quarters[0]->halvings / 2u;
    const vec *d = corner->details[level - 1];
    for (uint32_t k = 0; k < 4; k++) {
        const span_weights x = weights_of_span(corner->ends[0], k % 2 == part, part),
                           y = weights_of_span(corner->ends[1], k / 2 == part, part);
        vec *points = quarters[k]->points;
        UNROLL
        for (int i = 0; i < 4; i++) {
            const vec inner = vmix(x.inner[i], d[0], x.outer[i], d[1]),
                      outer = vscale(d[2], x.inner[i]);
            UNROLL
            for (int j = 0; j < 4; j++)
                points[4 * j + i] =
                    vadd(points[4 * j + i], vmix(y.inner[j], inner, y.outer[j], outer));
        }
    }
    piece *own = quarters[part ? 3 : 0];
    if (level < corner->levels) {
        own->unfinished = (uint8_t)(1u << part);
        own->slack = corner->rest[level];
        own->exact = false;
    }
}

/* ---- Halving ---- */

/* Of a bound on the control polygon's length along an axis. */
INLINE float weighed_length(const search *s, const piece *p, int axis) {
    const ptrdiff_t a = step_along(axis), far = 3 * step_across(axis);
    vec sum = vzero();
    UNROLL
    for (ptrdiff_t i = 0; i < 3 * a; i += a)
        sum = vadd(sum, vadd(vabs(vsub(p->points[i + a], p->points[i])),
                             vabs(vsub(p->points[far + i + a], p->points[far + i]))));
    return vdot(sum, s->weights);
}

/* Returns how many parts it made, of which the first is in the whole's place. A long piece is only
 * cut across, so that a sliver or a point does not become very many. */
static uint32_t divide(const search *s, piece *const parts[4]) {
    piece *p = parts[0];
    const float along_u = weighed_length(s, p, 0), along_v = weighed_length(s, p, 1);
    if (p->exact && (along_u > 2 * along_v || along_v > 2 * along_u)) {
        burnish__piece_halve(p, along_v > along_u, parts[1]);
        return 2;
    }
    const uint32_t unfinished = p->unfinished;
    if (unfinished) {
        p->slack = vzero();
        p->unfinished = 0;
        p->exact = true;
    }
    p->inherited = !p->exact;
    burnish__piece_halve(p, 0, parts[1]);
    burnish__piece_halve(p, 1, parts[2]);
    burnish__piece_halve(parts[1], 1, parts[3]);
    for (uint32_t part = 0; part < 2; part++)
        if (unfinished >> part & 1)
            add_details(&s->region.parts[part], part, parts);
    return 4;
}

INLINE float remoteness(const piece *p) {
    const vec middle = vadd(p->points[5], p->points[10]);
    return vdot(middle, middle);
}

/* A patch that has collapsed to a line has a whole curve of equal answers. So a region that takes
 * this many halvings, with an answer in hand, must promise twice the gain to get more. */
enum { PATIENCE = 512, FIRST_LEAST_GAIN = 4 /* tolerances */ };

void burnish__search_region(search *s) {
    s->least_gain = FIRST_LEAST_GAIN * s->tolerance;
    if (s->settle(s, s->pieces))
        return;
    /* The pieces that wait come first, with the nearest last; and then the free room. */
    piece *stack[MOST_WAITING];
    size_t count = 1, used = 1, spent = 0;
    stack[0] = s->pieces;
    do {
        piece **top = &stack[count - 1];
        if ((*top)->inherited) {
            burnish__fit_piece(s, *top);
        } else {
            assert(count + 3 <= MOST_WAITING);
            for (; used < count + 3; used++)
                stack[used] = &s->pieces[used];
            if (s->best.body && ++spent % PATIENCE == 0)
                s->least_gain *= 2;
            const uint32_t made = divide(s, top);
            for (uint32_t i = 1; i < made; i++, count++)
                for (piece **p = top + i; p > top && remoteness(p[-1]) < remoteness(p[0]); p--) {
                    piece *nearer = p[-1];
                    p[-1] = p[0];
                    p[0] = nearer;
                }
        }
        while (count &&
               (s->settle(s, stack[count - 1]) || stack[count - 1]->halvings >= MOST_HALVINGS))
            count--;
    } while (count);
}

/* One question on its way: through the tree to patches, which regions.c cuts into pieces, which
 * divide.c halves until ray.c or closest.c has settled each. See docs/math/queries.md. */
#ifndef BURNISH_QUERY_SEARCH_H
#define BURNISH_QUERY_SEARCH_H

#include "patch/tiles.h"
#include "query/piece.h"
#include "query/query.h"
#include "surface/surface.h"

/* Pieces lie in the question's own space. Its origin is 0 there, and the model's size at most 1. */
typedef struct space {
    vec origin, axes[3]; /* a unit step along each of the cage's axes */
} space;

INLINE vec turn_into(const space *s, vec step) {
    return vadd(vadd(vmul(vspread(step, 0), s->axes[0]), vmul(vspread(step, 1), s->axes[1])),
                vmul(vspread(step, 2), s->axes[2]));
}

INLINE vec move_into(const space *s, vec point) {
    return turn_into(s, vsub(point, s->origin));
}

/* What a tile's levels add at its vertex, or at its centre. */
typedef struct tile_corner {
    uint32_t levels;
    bool ends[2]; /* for each axis, whether its spline ends there */
    vec details[BURNISH_MAX_TILE_LEVELS][DETAILS];
    vec rest[BURNISH_MAX_TILE_LEVELS]; /* how far each level and those after can move the surface */
} tile_corner;

/* A quad of one patch, which starts as a single piece. */
typedef struct region {
    net n;
    uint32_t turn; /* which corner's quad it lies in, of a whole triangle */

    /* Where its corners are. The first two lanes are in the patch's face, if that is a quad, and
     * otherwise in its corner's quad. The last two are the patch's own, if it must be sampled. */
    vec corners[4];
    tile_corner parts[2];
    const first_fit *kept; /* for each turn; NULL if the query has none */
} region;

INLINE vec quad_point(const vec c[4], float u, float v) {
    return vmix(1 - v, vmix(1 - u, c[0], u, c[1]), v, vmix(1 - u, c[3], u, c[2]));
}

/* A piece this small is lost in rounding. Each two halvings leave three pieces waiting. */
enum { MOST_HALVINGS = 56, MOST_WAITING = 3 * MOST_HALVINGS / 2 + 4 };

typedef struct search search;
struct search {
    const burnish_query *query;
    space space;
    float tolerance, limit; /* in that space; the limit falls as answers are found */
    float least_gain;       /* no piece is halved for an answer that is nearer by less */

    /* What the kind of question supplies. `settle` returns whether it is done with the piece. */
    box_test *test;
    const void *question;
    bool (*settle)(search *s, const piece *p);
    vec weights; /* how much a piece's length along each axis counts, toward halving it */

    struct {
        const uint32_t *body; /* NULL until there is one */
        uint32_t turn;
        float at[2], distance;
    } best;

    region region;
    piece pieces[MOST_WAITING]; /* a region starts in the first */
};

/* query.c. With distances in the question's space, for which `scale` is the cage's unit. */
void burnish__search_start(search *s, const burnish_query *query, float scale, float limit);

/* Takes a point of a piece as the answer, if it is within the limit and ranks before any other.
 * Its `rank` is its distance, or more if a truer answer may lie just behind it. */
void burnish__search_offer(search *s, const piece *p, const float at[2], float distance,
                           float rank);

/* Fills in all but the distance. There must be an answer. */
void burnish__search_name_place(const search *s, burnish_hit *hit);

/* regions.c: searches each region of a patch. */
leaf_visit burnish__search_patch;

/* A tile's B-spline, without its details. It stays in the cage's space if `into` is NULL. */
void burnish__load_tile(const net *n, uint32_t tile, const space *into, piece *p);

/* divide.c */
void burnish__search_region(search *s);

/* fit.c. The first is the true surface, at a place in the piece. */
jet burnish__sample_piece(const search *s, const piece *p, float u, float v);
void burnish__fit_piece(const search *s, piece *p);

/* room.c */
bool burnish__make_room(burnish_query *query);

/* bounds.c */
void burnish__bound_patches(burnish_query *query);

#endif

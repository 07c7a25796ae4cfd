#include "io/scene/seams.h"

#include "base/keys.h"
#include "base/sets.h"

#include <float.h>
#include <math.h>

/* Cells are much wider than the tolerance, so few points need to look in more than their own. */
enum { CELL_TOLERANCES = 16, PLACE_WORDS = 5, MOST_IN_CELL = 16 };

typedef struct grid {
    const float *positions;
    double low[3], tolerance;
    key_set cells;
    uint32_t *firsts, *nexts; /* each cell's list of places */
} grid;

static uint32_t cell_of(const grid *g, const float *p, int axis, double side) {
    return (uint32_t)(((p[axis] - g->low[axis]) / g->tolerance + side) / CELL_TOLERANCES + 1.37);
}

static bool is_near(const grid *g, const float *p, uint32_t other) {
    const float *q = &g->positions[3 * (size_t)other];
    return fabsf(p[0] - q[0]) <= g->tolerance && fabsf(p[1] - q[1]) <= g->tolerance &&
           fabsf(p[2] - q[2]) <= g->tolerance;
}

static uint32_t find_place(grid *g, uint32_t v, wide_key motion) {
    const float *p = &g->positions[3 * (size_t)v];
    uint32_t key[PLACE_WORDS] = {0, 0, 0, motion.words[0], motion.words[1]}, ends[3][2];
    for (int axis = 0; axis < 3; axis++) {
        ends[axis][0] = cell_of(g, p, axis, -1);
        ends[axis][1] = cell_of(g, p, axis, 1);
    }
    for (key[0] = ends[0][0]; key[0] <= ends[0][1]; key[0]++)
        for (key[1] = ends[1][0]; key[1] <= ends[1][1]; key[1]++)
            for (key[2] = ends[2][0]; key[2] <= ends[2][1]; key[2]++) {
                const uint32_t cell = burnish__keys_find(&g->cells, key);
                uint32_t other = cell == BURNISH_NONE ? cell : g->firsts[cell];
                for (int n = 0; other != BURNISH_NONE && n < MOST_IN_CELL;
                     n++, other = g->nexts[other])
                    if (is_near(g, p, other))
                        return other;
            }
    for (int axis = 0; axis < 3; axis++)
        key[axis] = cell_of(g, p, axis, 0);
    const uint32_t cell = burnish__keys_add(&g->cells, key);
    g->nexts[v] = g->firsts[cell];
    return g->firsts[cell] = v;
}

uint32_t *burnish__find_places(const float *positions, const uint64_t *motions, uint32_t count,
                               float share, pool *scratch) {
    grid g = {positions, .tolerance = 1e-38, .firsts = NEW_NONE(scratch, count),
              .nexts = NEW(scratch, uint32_t, count)};
    uint32_t *places = NEW(scratch, uint32_t, count);
    if (!burnish__keys_init(&g.cells, scratch, count, PLACE_WORDS))
        return NULL;
    for (size_t axis = 0; axis < 3; axis++) {
        float low = INFINITY, high = -INFINITY;
        for (size_t i = axis; i < 3 * (size_t)count; i += 3) {
            low = positions[i] < low ? positions[i] : low;
            high = positions[i] > high ? positions[i] : high;
        }
        g.low[axis] = low;
        g.tolerance = fmax(g.tolerance, share * ((double)high - low));
    }
    for (uint32_t v = 0; v < count; v++) {
        const float *p = &positions[3 * (size_t)v];
        places[v] = g.tolerance <= DBL_MAX && isfinite(p[0] + p[1] + p[2])
                        ? find_place(&g, v, split_key(motions ? motions[v] : 0))
                        : v;
    }
    burnish__keys_free(&g.cells, scratch);
    return places;
}

/* The faces as they are if each place is one vertex. */
typedef struct joiner {
    seams *s;
    pool *scratch;
    uint32_t corners;
    uint32_t *place, *face, *mate, *edge; /* for each corner */
    uint32_t *crowd;                      /* for each edge: its faces */
} joiner;

static uint32_t next_of(const joiner *j, uint32_t c) {
    const uint32_t *start = &j->s->faces.face_start[j->face[c]];
    return c + 1 < start[1] ? c + 1 : start[0];
}

static bool match_edges(joiner *j, uint32_t vertex_count) {
    half_edges merged = j->s->faces;
    merged.vertex = j->place;
    merged.vertex_count = vertex_count;
    if (!burnish__match_half_edges(&merged, j->face, j->mate, j->edge, j->scratch))
        return false;
    memset(j->crowd, 0, j->corners * sizeof *j->crowd);
    for (uint32_t c = 0; c < j->corners; c++)
        j->crowd[j->edge[c]]++;
    return true;
}

/* Pairs the faces that have the same corners, in opposite orders. Returns whether any do. */
static bool find_twins(const joiner *j, uint32_t *twins) {
    const half_edges *all = &j->s->faces;
    key_set outlines;
    uint32_t *owners = NEW(j->scratch, uint32_t, all->face_count), found = 0;
    if (!burnish__keys_init(&outlines, j->scratch, all->face_count, 2))
        return false;
    for (uint32_t f = 0; f < all->face_count; f++) {
        uint64_t forward = 0, backward = 0;
        for (uint32_t c = all->face_start[f]; c < all->face_start[f + 1]; c++) {
            forward += hash_step(hash_step(1, j->place[c]), j->place[next_of(j, c)]);
            backward += hash_step(hash_step(1, j->place[next_of(j, c)]), j->place[c]);
        }
        const uint32_t other = burnish__keys_find(&outlines, split_key(backward).words);
        if (other != BURNISH_NONE && forward != backward && twins[owners[other]] == BURNISH_NONE) {
            twins[twins[f] = owners[other]] = f;
            found++;
        } else {
            owners[burnish__keys_add(&outlines, split_key(forward).words)] = f;
        }
    }
    return found > 0;
}

enum { HAS_RIM = 1, TOUCHES = 2 };

/* Twins side by side form a sheet with two sides. But if plain faces meet it all round, it is where
 * two solids touch. The later side of a sheet gets places of its own, and is a back if it has the
 * same material. */
static void part_sheets(joiner *j, const uint32_t *twins) {
    const half_edges *all = &j->s->faces;
    uint32_t *sides = new_sets(j->scratch, all->face_count);
    uint32_t *doubled = NEW_ZEROED(j->scratch, uint32_t, j->corners);
    uint32_t *first = NEW_NONE(j->scratch, j->corners);
    uint8_t *traits = NEW_ZEROED(j->scratch, uint8_t, all->face_count);
    if (j->scratch->failed)
        return;
    for (uint32_t c = 0; c < j->corners; c++)
        doubled[j->edge[c]] += twins[j->face[c]] != BURNISH_NONE;
    for (uint32_t c = 0; c < j->corners; c++) {
        const uint32_t f = j->face[c], e = j->edge[c];
        if (twins[f] == BURNISH_NONE || doubled[e] != 4)
            continue;
        const uint32_t other = first[e] = first[e] == BURNISH_NONE ? c : first[e],
                       g = j->face[other];
        if (g != f && g != twins[f])
            join_sets(sides, j->place[other] == j->place[c] ? twins[f] : f, g);
        if (g != f && g != twins[f])
            join_sets(sides, j->place[other] == j->place[c] ? f : twins[f], twins[g]);
    }
    for (uint32_t c = 0; c < j->corners; c++)
        traits[set_root(sides, j->face[c])] |= j->crowd[j->edge[c]] > doubled[j->edge[c]] ? TOUCHES
                                               : doubled[j->edge[c]] == 2                 ? HAS_RIM
                                                                                          : 0;
    for (uint32_t f = 0; f < all->face_count; f++) {
        const uint32_t side = set_root(sides, f);
        if (twins[f] == BURNISH_NONE || traits[side] == TOUCHES ||
            side <= set_root(sides, twins[f]))
            continue;
        for (uint32_t c = all->face_start[f]; c < all->face_start[f + 1]; c++)
            j->place[c] += all->vertex_count;
        if (j->s->materials[f] == j->s->materials[twins[f]])
            j->s->backs[f] = twins[f];
    }
}

static void join_across(const joiner *j, uint32_t c, uint32_t other) {
    const uint32_t *vertex = j->s->faces.vertex, after = next_of(j, other);
    const bool alike = j->place[c] == j->place[other];
    join_sets(j->s->joined, vertex[c], vertex[alike ? other : after]);
    join_sets(j->s->joined, vertex[next_of(j, c)], vertex[alike ? after : other]);
}

/* Where more than two faces meet, those that the other seams have paired are solids that touch.
 * The rest are joined, and so are all of an odd number. */
static bool join_crowds(const joiner *j) {
    const uint32_t *vertex = j->s->faces.vertex;
    key_set ends = {.width = 2};
    LIST(uint32_t) counts = {0};
    uint32_t *pair = NEW(j->scratch, uint32_t, j->corners),
             *first = NEW_NONE(j->scratch, j->corners);
    for (uint32_t c = 0; !j->scratch->failed && c < j->corners; c++) {
        if (j->crowd[j->edge[c]] <= 2 || !burnish__keys_reserve(&ends, j->scratch))
            continue;
        const uint32_t a = set_root(j->s->joined, vertex[c]);
        const uint32_t b = set_root(j->s->joined, vertex[next_of(j, c)]);
        pair[c] = burnish__keys_add(&ends, EDGE_KEY(a, b));
        if (pair[c] < counts.count || PUSH(j->scratch, counts, 0))
            counts.at[pair[c]]++;
    }
    for (uint32_t c = 0; !j->scratch->failed && counts.count && c < j->corners; c++) {
        const uint32_t e = j->edge[c];
        if (j->crowd[e] > 2 && (j->crowd[e] % 2 || counts.at[pair[c]] == 1))
            join_across(j, c, first[e] = first[e] == BURNISH_NONE ? c : first[e]);
    }
    return !j->scratch->failed;
}

bool burnish__join_seams(seams *s, pool *scratch) {
    const half_edges *all = &s->faces;
    const uint32_t corners = all->face_start[all->face_count];
    joiner j = {s,
                scratch,
                corners,
                NEW(scratch, uint32_t, corners),
                NEW(scratch, uint32_t, corners),
                NEW(scratch, uint32_t, corners),
                NEW(scratch, uint32_t, corners),
                NEW(scratch, uint32_t, corners)};
    uint32_t *twins = NEW_NONE(scratch, all->face_count);
    s->joined = new_sets(scratch, all->vertex_count);
    s->backs = NEW_NONE(scratch, all->face_count);
    for (uint32_t c = 0; !scratch->failed && c < corners; c++)
        j.place[c] = s->places[all->vertex[c]];
    if (scratch->failed || !match_edges(&j, all->vertex_count))
        return false;
    if (find_twins(&j, twins)) {
        part_sheets(&j, twins);
        if (scratch->failed || !match_edges(&j, 2 * all->vertex_count))
            return false;
    }
    for (uint32_t c = 0; c < corners; c++)
        if (j.place[c] == j.place[next_of(&j, c)])
            join_sets(s->joined, all->vertex[c], all->vertex[next_of(&j, c)]);
        else if (j.mate[c] < c)
            join_across(&j, c, j.mate[c]);
    return join_crowds(&j);
}

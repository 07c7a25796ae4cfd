#include "io/passes/passes.h"

typedef struct half_edge {
    uint32_t next;   /* in the list of those that have the same lower vertex */
    uint32_t higher; /* the other vertex */
} half_edge;

/* `first_to` starts and ends as all BURNISH_NONE. The first corner of an edge with three or more
 * faces is its own mate meanwhile. */
static void pair_list(uint32_t head, const half_edge *edges, uint32_t *first_to, uint32_t *mates) {
    for (uint32_t c = head; c != BURNISH_NONE; c = edges[c].next) {
        uint32_t first = first_to[edges[c].higher];
        if (first == BURNISH_NONE) {
            first_to[edges[c].higher] = c;
        } else if (mates[first] == BURNISH_NONE) {
            mates[first] = c;
            mates[c] = first;
        } else {
            mates[mates[first]] = BURNISH_NONE;
            mates[first] = first;
        }
    }
    for (uint32_t c = head; c != BURNISH_NONE; c = edges[c].next) {
        first_to[edges[c].higher] = BURNISH_NONE;
        mates[c] = mates[c] == c ? BURNISH_NONE : mates[c];
    }
}

static bool find_mates(adjacency *a, pool *scratch) {
    uint32_t vertices = model_vertex_count(a->model);
    uint32_t *heads = NEW_NONE(scratch, 2 * (size_t)vertices);
    half_edge *edges = NEW(scratch, half_edge, a->model->faces.vertices.count);
    if (scratch->failed)
        return false;
    for (size_t f = a->model->faces.sizes.count; f-- > 0;)
        for (uint32_t c = a->start_of[f + 1], to = vertex_of(a, a->start_of[f]);
             c-- > a->start_of[f];) {
            uint32_t from = vertex_of(a, c), lower = from < to ? from : to;
            edges[c] = (half_edge){heads[lower], from ^ to ^ lower};
            heads[lower] = c;
            to = from;
        }
    for (uint32_t v = 0; v < vertices; v++)
        pair_list(heads[v], edges, heads + vertices, a->mates);
    burnish__pool_give(scratch, edges);
    burnish__pool_give(scratch, heads);
    return true;
}

bool burnish__find_adjacency(adjacency *a, burnish_model *model, pool *scratch) {
    const faces *all = &model->faces;
    *a = (adjacency){.model = model,
                     .face_of = NEW(scratch, uint32_t, all->vertices.count),
                     .start_of = NEW_ZEROED(scratch, uint32_t, all->sizes.count + 1),
                     .mates = NEW_NONE(scratch, all->vertices.count)};
    if (!burnish__keys_init(&a->creases, scratch, all->creases.count, 2))
        return false;
    for (size_t i = 0; i < all->creases.count; i++)
        burnish__keys_add(&a->creases,
                          EDGE_KEY(all->creases.at[i].vertices[0], all->creases.at[i].vertices[1]));
    for (uint32_t f = 0; f < all->sizes.count; f++) {
        a->start_of[f + 1] = a->start_of[f] + all->sizes.at[f];
        for (uint32_t c = a->start_of[f]; c < a->start_of[f + 1]; c++)
            a->face_of[c] = f;
    }
    return find_mates(a, scratch);
}

/* Newell's normal. */
vec burnish__face_normal(const adjacency *a, uint32_t face) {
    vec origin = position_of(a, a->start_of[face]), previous = vzero(), sum = vzero();
    for (uint32_t c = a->start_of[face] + 1; c < a->start_of[face + 1]; c++) {
        vec next = vsub(position_of(a, c), origin);
        sum = vadd(sum, vcross(previous, next));
        previous = next;
    }
    return unit_or_zero(sum);
}

#include "io/passes/passes.h"

static bool find_mates(adjacency *a, pool *scratch) {
    size_t corners = a->model->faces.vertices.count;
    uint32_t *first = NEW(scratch, uint32_t, corners), *mates = a->mates;
    key_set edges;
    if (!burnish__keys_init(&edges, scratch, corners, 2))
        return false;
    for (uint32_t c = 0; c < corners; c++) {
        uint32_t from = vertex_of(a, c), to = vertex_of(a, next_corner(a, c));
        uint32_t known = edges.count, edge = burnish__keys_add(&edges, EDGE_KEY(from, to));
        uint32_t other = edge == known ? c : first[edge];
        if (other == c) {
            first[edge] = c;
        } else if (other != BURNISH_NONE && mates[other] == BURNISH_NONE) {
            mates[other] = c;
            mates[c] = other;
        } else if (other != BURNISH_NONE) { /* a third face */
            mates[mates[other]] = BURNISH_NONE;
            mates[other] = first[edge] = BURNISH_NONE;
        }
    }
    burnish__keys_free(&edges, scratch);
    burnish__pool_give(scratch, first);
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

#include "base/half_edges.h"
#include "io/passes/passes.h"

bool burnish__find_adjacency(adjacency *a, burnish_model *model, pool *scratch) {
    const faces *all = &model->faces;
    *a = (adjacency){.model = model,
                     .face_of = NEW(scratch, uint32_t, all->vertices.count),
                     .start_of = NEW_ZEROED(scratch, uint32_t, all->sizes.count + 1),
                     .mates = NEW(scratch, uint32_t, all->vertices.count)};
    if (!burnish__keys_init(&a->creases, scratch, all->creases.count, 2))
        return false;
    for (size_t i = 0; i < all->creases.count; i++)
        burnish__keys_add(&a->creases,
                          EDGE_KEY(all->creases.at[i].vertices[0], all->creases.at[i].vertices[1]));
    for (uint32_t f = 0; f < all->sizes.count; f++)
        a->start_of[f + 1] = a->start_of[f] + all->sizes.at[f];
    const half_edges corners = {model_vertex_count(model), (uint32_t)all->sizes.count, a->start_of,
                                all->vertices.at};
    return burnish__match_half_edges(&corners, a->face_of, a->mates, NULL, scratch);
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

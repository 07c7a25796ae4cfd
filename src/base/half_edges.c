#include "base/half_edges.h"

typedef struct link {
    uint32_t next;   /* in the list of half-edges that have the same lower vertex */
    uint32_t higher; /* the other vertex */
} link;

/* `first_to` starts and ends as all BURNISH_NONE. The first corner of an edge with three or more
 * faces is its own mate meanwhile. */
static void pair_list(uint32_t head, const link *links, uint32_t *first_to, uint32_t *mates,
                      uint32_t *edges) {
    for (uint32_t c = head; c != BURNISH_NONE; c = links[c].next) {
        uint32_t first = first_to[links[c].higher];
        mates[c] = BURNISH_NONE;
        if (first == BURNISH_NONE) {
            first = first_to[links[c].higher] = c;
        } else if (mates[first] == BURNISH_NONE) {
            mates[first] = c;
            mates[c] = first;
        } else {
            mates[mates[first]] = BURNISH_NONE;
            mates[first] = first;
        }
        if (edges)
            edges[c] = first;
    }
    for (uint32_t c = head; c != BURNISH_NONE; c = links[c].next) {
        first_to[links[c].higher] = BURNISH_NONE;
        mates[c] = mates[c] == c ? BURNISH_NONE : mates[c];
    }
}

bool burnish__match_half_edges(const half_edges *all, uint32_t *faces, uint32_t *mates,
                               uint32_t *edges, pool *scratch) {
    const uint32_t *start = all->face_start;
    uint32_t *heads = NEW_NONE(scratch, 2 * (size_t)all->vertex_count);
    link *links = NEW(scratch, link, start[all->face_count]);
    if (scratch->failed)
        return false;
    for (uint32_t f = all->face_count; f-- > 0;)
        for (uint32_t c = start[f + 1], to = all->vertex[start[f]]; c-- > start[f];) {
            uint32_t from = all->vertex[c], lower = from < to ? from : to;
            faces[c] = f;
            links[c] = (link){heads[lower], from ^ to ^ lower};
            heads[lower] = c;
            to = from;
        }
    for (uint32_t v = 0; v < all->vertex_count; v++)
        pair_list(heads[v], links, heads + all->vertex_count, mates, edges);
    burnish__pool_give(scratch, links);
    burnish__pool_give(scratch, heads);
    return true;
}

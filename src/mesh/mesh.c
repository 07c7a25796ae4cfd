/* Adjacency, in time linear in the number of corners whatever the valences. */
#include "mesh/mesh.h"

#include "base/compiler.h"

#include <math.h>

bool burnish__mesh_init(mesh *m, pool *memory, uint32_t vertices, uint32_t faces,
                        uint32_t corners) {
    *m = (mesh){.vertex_count = vertices, .face_count = faces, .corner_count = corners};
    m->face_start = NEW(memory, uint32_t, faces + 1);
    m->vertex_sharpness = NEW_ZEROED(memory, float, vertices);
    m->rounded = NEW_ZEROED(memory, bool, vertices);
    m->sharpness = NEW_ZEROED(memory, float, corners);
    uint32_t **arrays[] = {&m->vertex,    &m->face, &m->twin, &m->edge,
                           &m->sector_of, &m->slot, &m->ring};
    for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++)
        *arrays[i] = NEW(memory, uint32_t, corners);
    return !memory->failed;
}

void burnish__mesh_free(mesh *m, pool *memory) {
    void *arrays[] = {
        m->face_start, m->vertex_sharpness, m->rounded, m->sharpness, m->vertex, m->face, m->twin,
        m->edge,       m->sector_of,        m->slot,    m->ring,      m->sectors};
    for (size_t i = 0; i < COUNT_OF(arrays); i++)
        burnish__pool_give(memory, arrays[i]);
}

static void round_all(float *sharpness, uint32_t count, float threshold, bool keep_less) {
    for (float *s = sharpness; s < sharpness + count; s++)
        if (*s < ALWAYS_SHARP)
            *s = *s >= threshold ? ALWAYS_SHARP : keep_less ? *s : 0;
}

void burnish__mesh_round_sharpness(mesh *m, float threshold, bool keep_less) {
    round_all(m->sharpness, m->corner_count, threshold, keep_less);
    round_all(m->vertex_sharpness, m->vertex_count, threshold, keep_less);
}

typedef struct link {
    uint32_t next;   /* in the list of half-edges that have the same lower vertex */
    uint32_t higher; /* the other vertex */
} link;

static void list_by_lower_vertex(mesh *m, uint32_t *heads, link *links) {
    m->all_quads = true;
    for (uint32_t f = m->face_count; f-- > 0;) {
        m->all_quads &= mesh_sides(m, f) == 4;
        uint32_t b = m->vertex[m->face_start[f]];
        for (uint32_t c = m->face_start[f + 1]; c-- > m->face_start[f];) {
            uint32_t a = m->vertex[c], lower = a < b ? a : b;
            m->face[c] = f;
            links[c] = (link){heads[lower], a ^ b ^ lower};
            heads[lower] = c;
            b = a;
        }
    }
}

/* Pairs the half-edges in one list. `first_to` starts and ends as all BURNISH_NONE. The first
 * corner of an edge with three or more faces ends as its own twin. */
static void pair_list(mesh *m, uint32_t head, const link *links, uint32_t *first_to) {
    for (uint32_t c = head; c != BURNISH_NONE; c = links[c].next) {
        uint32_t first = first_to[links[c].higher];
        m->twin[c] = BURNISH_NONE;
        if (first == BURNISH_NONE) {
            first = first_to[links[c].higher] = c;
        } else if (m->twin[first] == BURNISH_NONE) {
            m->twin[first] = c;
            m->twin[c] = first;
        } else {
            m->twin[m->twin[first]] = BURNISH_NONE;
            m->twin[first] = first;
        }
        m->edge[c] = first;
    }
    for (uint32_t c = head; c != BURNISH_NONE; c = links[c].next)
        first_to[links[c].higher] = BURNISH_NONE;
}

bool burnish__mesh_connect(mesh *m, pool *scratch, uint32_t *mates) {
    uint32_t *heads = NEW_NONE(scratch, 2 * (size_t)m->vertex_count);
    link *links = NEW(scratch, link, m->corner_count);
    if (scratch->failed)
        return false;
    list_by_lower_vertex(m, heads, links);
    for (uint32_t v = 0; v < m->vertex_count; v++)
        pair_list(m, heads[v], links, heads + m->vertex_count);
    for (uint32_t c = 0; c < m->corner_count; c++) {
        uint32_t mate = m->twin[c] == c ? BURNISH_NONE : m->twin[c];
        if (mates)
            mates[c] = mate;
        if (mate == BURNISH_NONE || m->vertex[mate] == m->vertex[c]) {
            m->twin[c] = BURNISH_NONE;
            m->sharpness[c] = INFINITY;
        }
    }
    burnish__pool_give(scratch, links);
    burnish__pool_give(scratch, heads);
    return true;
}

/* The records of refined patches. Two trees give the same curve along their common edge, but not
 * the same bits. So one corner owns each edge and each vertex, and all patches there evaluate its
 * curve. A bicubic can evaluate nothing else, so it is the owner wherever there is one. */
#include "isolation/ladder.h"

typedef struct shared_curve {
    uint32_t words[2];
} shared_curve;

static shared_curve tree_curve(uint32_t branch, uint32_t from, uint32_t to) {
    return (shared_curve){{branch, from + 4 * to}};
}

/* The curve along the side that leaves a corner. */
static shared_curve own_curve(const layer *l, const uint32_t *slots, uint32_t corner) {
    uint32_t face = l->m.face[corner], k = corner - l->m.face_start[face],
             body = l->body_of[corner];
    if (l->kinds[corner] == BURNISH_BICUBIC)
        return (shared_curve){{body + k * BURNISH_BICUBIC_GROUP,
                               (body + (k + 1) % 4 * BURNISH_BICUBIC_GROUP) | BURNISH_LINE_CUBIC}};
    return mesh_sides(&l->m, face) == 4 ? tree_curve(l->table[slots[face]], k, (k + 1) % 4)
                                        : tree_curve(BURNISH_BRANCH_FORK | (slots[face] + k), 0, 1);
}

/* Only its start is used. A bicubic's far corner may be a ring, which has no points to index. */
static shared_curve corner_curve(const layer *l, const uint32_t *slots, uint32_t corner) {
    shared_curve side = own_curve(l, slots, corner);
    if (side.words[1] & BURNISH_LINE_CUBIC)
        side.words[1] = side.words[0] | BURNISH_LINE_CUBIC;
    return side;
}

static shared_curve reversed(shared_curve forward) {
    forward.words[1] |= BURNISH_LINE_REVERSED;
    return forward;
}

static void put_curve(uint32_t *body, uint32_t first, uint32_t k, shared_curve shared) {
    memcpy(&body[first + 2 * k], shared.words, sizeof shared.words);
}

static void claim(const layer *l, uint32_t *owner, uint32_t corner) {
    if (*owner == BURNISH_NONE ||
        (l->kinds[corner] == BURNISH_BICUBIC && l->kinds[*owner] != BURNISH_BICUBIC))
        *owner = corner;
}

bool burnish__write_refined_records(layer *l, const uint32_t *slots, pool *scratch) {
    const mesh *m = &l->m;
    uint32_t *of_vertex = NEW_NONE(scratch, m->vertex_count),
             *of_edge = NEW_NONE(scratch, m->corner_count);
    if (scratch->failed)
        return false;
    for (uint32_t c = 0; c < m->corner_count; c++) {
        claim(l, &of_vertex[m->vertex[c]], c);
        claim(l, &of_edge[m->edge[c]], c);
    }
    for (uint32_t c = 0; c < m->corner_count; c++) {
        if (l->kinds[c] != BURNISH_REFINED)
            continue;
        uint32_t face = m->face[c], k = c - m->face_start[face], *body = &l->table[l->body_of[c]];
        uint32_t owner = of_edge[m->edge[c]];
        bool quad = mesh_sides(m, face) == 4;
        shared_curve side = own_curve(l, slots, owner);
        body[BURNISH_REFINED_ROOT] = own_curve(l, slots, c).words[0];
        put_curve(body, BURNISH_REFINED_SIDES, quad ? k : 0,
                  m->vertex[owner] == m->vertex[c] ? side : reversed(side));
        put_curve(body, BURNISH_REFINED_CORNERS, quad ? k : 0,
                  corner_curve(l, slots, of_vertex[m->vertex[c]]));
        if (quad)
            continue;
        /* A fan's spokes are the diagonals of the face's children. */
        const uint32_t *children = &l->table[slots[face]];
        put_curve(body, BURNISH_REFINED_SIDES, 1, tree_curve(children[k + 1], 0, 2));
        put_curve(body, BURNISH_REFINED_SIDES, 2, reversed(tree_curve(children[k], 0, 2)));
        put_curve(body, BURNISH_REFINED_CORNERS, 1,
                  corner_curve(l, slots, of_vertex[mesh_target(m, c)]));
        put_curve(body, BURNISH_REFINED_CORNERS, 2, tree_curve(children[0], 2, 2));
    }
    return true;
}

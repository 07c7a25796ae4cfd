/* The records of refined patches. Two trees give the same curve along their common edge, but not
 * the same bits. So one corner owns each edge and each vertex, and all patches there evaluate its
 * line. A bicubic can evaluate nothing else, so it is the owner wherever there is one. */
#include "surface/layer.h"

typedef struct line {
    uint32_t words[2];
} line;

static line tree_line(uint32_t branch, uint32_t from, uint32_t to) {
    return (line){{branch, from + 4 * to}};
}

/* The line along the side that leaves a corner. */
static line own_line(const layer *l, const uint32_t *slots, uint32_t corner) {
    uint32_t face = l->m.face[corner], k = corner - l->m.face_start[face],
             body = l->body_of[corner];
    if (l->kinds[corner] == BURNISH_BICUBIC)
        return (line){{body + k * BURNISH_BICUBIC_GROUP,
                       (body + (k + 1) % 4 * BURNISH_BICUBIC_GROUP) | BURNISH_LINE_CUBIC}};
    return mesh_sides(&l->m, face) == 4 ? tree_line(l->table[slots[face]], k, (k + 1) % 4)
                                        : tree_line(BURNISH_BRANCH_FORK | (slots[face] + k), 0, 1);
}

/* Only its start is used. A bicubic's far corner may be a ring, which has no points to index. */
static line corner_line(const layer *l, const uint32_t *slots, uint32_t corner) {
    line side = own_line(l, slots, corner);
    if (side.words[1] & BURNISH_LINE_CUBIC)
        side.words[1] = side.words[0] | BURNISH_LINE_CUBIC;
    return side;
}

static line reversed(line forward) {
    forward.words[1] |= BURNISH_LINE_REVERSED;
    return forward;
}

static void put_line(uint32_t *body, uint32_t first, uint32_t k, line shared) {
    memcpy(&body[first + 2 * k], shared.words, sizeof shared.words);
}

static void claim(const layer *l, uint32_t *owner, uint32_t corner) {
    if (*owner == BURNISH_NONE || l->kinds[corner] < l->kinds[*owner])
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
        line side = own_line(l, slots, owner);
        body[BURNISH_REFINED_ROOT] = own_line(l, slots, c).words[0];
        put_line(body, BURNISH_REFINED_SIDES, quad ? k : 0,
                 m->vertex[owner] == m->vertex[c] ? side : reversed(side));
        put_line(body, BURNISH_REFINED_CORNERS, quad ? k : 0,
                 corner_line(l, slots, of_vertex[m->vertex[c]]));
        if (quad)
            continue;
        /* A fan's spokes are the diagonals of the face's children. */
        const uint32_t *children = &l->table[slots[face]];
        put_line(body, BURNISH_REFINED_SIDES, 1, tree_line(children[k + 1], 0, 2));
        put_line(body, BURNISH_REFINED_SIDES, 2, reversed(tree_line(children[k], 0, 2)));
        put_line(body, BURNISH_REFINED_CORNERS, 1,
                 corner_line(l, slots, of_vertex[mesh_target(m, c)]));
        put_line(body, BURNISH_REFINED_CORNERS, 2, tree_line(children[0], 2, 2));
    }
    return true;
}

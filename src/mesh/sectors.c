/* Sharp edges cut the faces round each vertex into sectors. All schemes share these rules, which
 * give both sides of a sharp edge the same curve. See docs/math/sectors.md. */
#include "mesh/mesh.h"

#include <assert.h>
#include <string.h>

/* Collects corners counter-clockwise from `start`, until a sharp edge or a full turn. */
static sector walk(mesh *m, uint32_t start, uint32_t first, float threshold) {
    sector s = {.first = first};
    uint32_t c = start;
    do {
        m->sector_of[c] = m->sector_count;
        m->slot[c] = s.faces;
        m->ring[first + s.faces++] = c;
        uint32_t arriving = mesh_previous(m, c);
        if (m->sharpness[arriving] >= threshold)
            return s;
        c = m->twin[arriving];
        assert(c != BURNISH_NONE); /* an edge without a twin is always sharp */
    } while (c != start);
    s.closed = true;
    return s;
}

/* The kind that a sector would have if it were its vertex's only one. */
static sector_kind kind_alone(const mesh *m, const sector *s) {
    uint32_t start = m->ring[s->first];
    if (s->closed)
        return s->faces >= 3 ? SECTOR_SMOOTH : SECTOR_PINNED;
    uint32_t last = sector_last_edge(m, s);
    if (m->edge[last] == m->edge[start])
        return m->twin[last] == start && s->faces >= 3 ? SECTOR_DART : SECTOR_PINNED;
    return s->faces > 1 || m->rounded[m->vertex[start]] ? SECTOR_BOUNDARY : SECTOR_PINNED;
}

static bool between_same_two_edges(const mesh *m, const sector *a, const sector *b) {
    if (a->closed || b->closed)
        return false;
    uint32_t a0 = m->edge[m->ring[a->first]], a1 = m->edge[sector_last_edge(m, a)];
    uint32_t b0 = m->edge[m->ring[b->first]], b1 = m->edge[sector_last_edge(m, b)];
    return a0 != a1 && ((a0 == b0 && a1 == b1) || (a0 == b1 && a1 == b0));
}

/* A vertex's first sector settles the kind for all of them. */
static void classify(mesh *m, uint32_t *leader, float threshold) {
    for (uint32_t i = 0; i < m->sector_count; i++) {
        sector *s = &m->sectors[i];
        uint32_t v = m->vertex[m->ring[s->first]];
        if (leader[v] == BURNISH_NONE) {
            leader[v] = i;
            s->kind = (uint8_t)kind_alone(m, s);
            continue;
        }
        /* A lone face is pinned only for want of company; a mismatch is remembered in `s`. */
        sector *lead = &m->sectors[leader[v]];
        s->kind = between_same_two_edges(m, lead, s) ? SECTOR_BOUNDARY : SECTOR_PINNED;
        lead->kind = SECTOR_BOUNDARY;
    }
    for (uint32_t i = 0; i < m->sector_count; i++) {
        uint32_t v = m->vertex[m->ring[m->sectors[i].first]];
        if (m->sectors[i].kind == SECTOR_PINNED || m->vertex_sharpness[v] >= threshold)
            m->sectors[leader[v]].kind = SECTOR_PINNED;
    }
    for (uint32_t i = 0; i < m->sector_count; i++) {
        sector *s = &m->sectors[i];
        s->kind = m->sectors[leader[m->vertex[m->ring[s->first]]]].kind;
        s->closed |= s->kind == SECTOR_DART;
    }
}

bool burnish__mesh_find_sectors(mesh *m, pool *memory, pool *scratch, float threshold) {
    size_t most = m->corner_count / 2; /* closed sectors have two or more corners */
    for (uint32_t c = 0; c < m->corner_count; c++)
        most += m->sharpness[c] >= threshold;
    burnish__pool_give(memory, m->sectors);
    m->sectors = NEW(memory, sector, most);
    uint32_t *leader = NEW_NONE(scratch, m->vertex_count);
    if (memory->failed || scratch->failed)
        return false;

    memset(m->sector_of, 0xff, m->corner_count * sizeof *m->sector_of);
    m->sector_count = 0;
    uint32_t placed = 0;
    for (int open = 1; open >= 0; open--)
        for (uint32_t c = 0; c < m->corner_count; c++)
            if (open ? m->sharpness[c] >= threshold : m->sector_of[c] == BURNISH_NONE) {
                sector s = walk(m, c, placed, threshold);
                m->sectors[m->sector_count++] = s;
                placed += s.faces;
            }
    assert(placed == m->corner_count && m->sector_count <= most);
    classify(m, leader, threshold);
    burnish__pool_give(scratch, leader);
    return true;
}

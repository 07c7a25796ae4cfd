#include "mesh/mesh.h"

#include "base/compiler.h"
#include "base/half_edges.h"

#include <math.h>
#include <string.h>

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

void burnish__mesh_drop_adjacency(mesh *m, pool *memory) {
    void *arrays[] = {
        m->vertex_sharpness, m->rounded, m->sharpness, m->twin,    m->edge,
        m->sector_of,        m->slot,    m->ring,      m->sectors, m->all_quads ? m->face : NULL};
    for (size_t i = 0; i < COUNT_OF(arrays); i++)
        burnish__pool_give(memory, arrays[i]);
    *m = (mesh){.vertex_count = m->vertex_count,
                .face_count = m->face_count,
                .corner_count = m->corner_count,
                .all_quads = m->all_quads,
                .face_start = m->face_start,
                .vertex = m->vertex,
                .face = m->all_quads ? NULL : m->face};
}

void burnish__mesh_free(mesh *m, pool *memory) {
    burnish__mesh_drop_adjacency(m, memory);
    burnish__pool_give(memory, m->face_start);
    burnish__pool_give(memory, m->vertex);
    burnish__pool_give(memory, m->face);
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

bool burnish__mesh_connect(mesh *m, pool *scratch, uint32_t *mates) {
    const half_edges all = {m->vertex_count, m->face_count, m->face_start, m->vertex};
    if (!burnish__match_half_edges(&all, m->face, m->twin, m->edge, scratch))
        return false;
    m->all_quads = true;
    for (uint32_t f = 0; f < m->face_count; f++)
        m->all_quads &= mesh_sides(m, f) == 4;
    if (mates)
        memcpy(mates, m->twin, m->corner_count * sizeof *mates);
    for (uint32_t c = 0; c < m->corner_count; c++)
        if (m->twin[c] == BURNISH_NONE || m->vertex[m->twin[c]] == m->vertex[c]) {
            m->twin[c] = BURNISH_NONE;
            m->sharpness[c] = INFINITY;
        }
    return true;
}

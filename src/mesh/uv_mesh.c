#include "base/keys.h"
#include "mesh/cage.h"

/* A boundary whose vertices are all pinned is straight. */
static void pin_boundaries(mesh *m) {
    for (uint32_t c = 0; c < m->corner_count; c++)
        if (m->twin[c] == BURNISH_NONE) {
            m->vertex_sharpness[m->vertex[c]] = m->vertex_sharpness[mesh_target(m, c)] =
                ALWAYS_SHARP;
            m->rounded[m->vertex[c]] = false;
        }
}

bool burnish__cage_uv_mesh(const burnish_surface_desc *desc, const mesh *m, const origins *from,
                           pool *scratch, mesh *uv_mesh, float **values) {
    const burnish_cage *cage = &desc->cage;
    const uint32_t *indices = cage->uv_indices ? cage->uv_indices : cage->indices;
    key_set distinct;
    *values = NEW(scratch, float, 2 * (size_t)m->corner_count);
    if (!burnish__keys_init(&distinct, scratch, m->corner_count, 3) ||
        !burnish__mesh_init(uv_mesh, scratch, m->corner_count, m->face_count, m->corner_count))
        return false;
    memcpy(uv_mesh->face_start, m->face_start, (m->face_count + 1) * sizeof *m->face_start);
    memcpy(uv_mesh->sharpness, m->sharpness, m->corner_count * sizeof *m->sharpness);
    for (uint32_t c = 0; c < m->corner_count; c++) {
        const float *uv = &cage->uvs[2 * (size_t)indices[from->corner[c]]];
        const uint32_t key[3] = {desc->linear_uvs ? c : m->vertex[c], float_key(uv[0]),
                                 float_key(uv[1])};
        uint32_t v = uv_mesh->vertex[c] = burnish__keys_add(&distinct, key);
        uv_mesh->vertex_sharpness[v] = m->vertex_sharpness[m->vertex[c]];
        uv_mesh->rounded[v] = m->rounded[m->vertex[c]] && !desc->linear_uvs;
        memcpy(&(*values)[2 * (size_t)v], uv, 2 * sizeof *uv);
    }
    uv_mesh->vertex_count = distinct.count;
    burnish__keys_free(&distinct, scratch);
    if (!burnish__mesh_connect(uv_mesh, scratch, NULL))
        return false;
    if (desc->straight_seams)
        pin_boundaries(uv_mesh);
    return true;
}

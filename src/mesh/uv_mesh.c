/* The mesh of the UVs. OpenSubdiv's six rules for them differ only in which vertices they pin. */
#include "base/keys.h"
#include "mesh/cage.h"
#include "mesh/rules.h"

/* Without a rule, a UV of one face is pinned unless its vertex is rounded. */
static uint32_t uv_rule(const burnish_surface_desc *desc, uint32_t face) {
    uint32_t own = desc->face_flags ? desc->face_flags[face] & BURNISH_FACE_UVS_FIELD : 0;
    uint32_t rule = own ? own : desc->all_faces & BURNISH_FACE_UVS_FIELD;
    return rule                   ? rule
           : desc->linear_uvs     ? BURNISH_FACE_UVS_ALL
           : desc->straight_seams ? BURNISH_FACE_UVS_BOUNDARIES
                                  : 0;
}

/* What lies round a vertex, of the cage or of the UVs. */
typedef struct star {
    uint32_t faces, open_edges;
    bool sharp; /* some edge between two of its faces is */
    lasting semi_sharp;
    uint32_t uv_count, uvs[2]; /* of the cage's: how many UVs it has, and the first two */
} star;

static star *find_stars(const mesh *m, pool *scratch) {
    star *stars = NEW_ZEROED(scratch, star, m->vertex_count);
    for (uint32_t c = 0; stars && c < m->corner_count; c++) {
        star *s = &stars[m->vertex[c]];
        s->faces++;
        s->open_edges += m->twin[c] == BURNISH_NONE;
        s->sharp |= m->twin[c] != BURNISH_NONE && m->sharpness[c] >= ALWAYS_SHARP;
        note_lasting(&s->semi_sharp, m->sharpness[c]);
    }
    return stars;
}

/* The sharpness that a rule gives a UV on a seam or a boundary. `other` is the second UV of a
 * vertex that has two. */
static float seam_sharpness(uint32_t rule, const star *vertex, const star *own, const star *other) {
    const bool plus2 = rule == BURNISH_FACE_UVS_CORNERS_PLUS2;
    const bool plus1 = plus2 || rule == BURNISH_FACE_UVS_CORNERS_PLUS1;
    if (rule >= BURNISH_FACE_UVS_BOUNDARIES || (vertex->open_edges > 1 && vertex->uv_count > 1) ||
        (plus1 && vertex->uv_count > 2) || (plus2 && vertex->uv_count == 1 && !vertex->open_edges))
        return ALWAYS_SHARP;
    if (!plus1 || !other)
        return 0;
    if (other->sharp || other->open_edges > 1 || (plus2 && other->faces == 1))
        return ALWAYS_SHARP;
    return own->semi_sharp.count ? 0 : lasting_sharpness(other->semi_sharp);
}

static bool apply_rules(const burnish_surface_desc *desc, const mesh *m, const origins *from,
                        mesh *uv_mesh, pool *scratch) {
    star *vertices = find_stars(m, scratch), *uvs = find_stars(uv_mesh, scratch);
    if (!vertices || !uvs)
        return false;
    for (uint32_t c = 0; c < m->corner_count; c++) {
        star *vertex = &vertices[m->vertex[c]];
        if (!uvs[uv_mesh->vertex[c]].uv_count++ && vertex->uv_count++ < 2)
            vertex->uvs[vertex->uv_count - 1] = uv_mesh->vertex[c];
    }
    for (uint32_t c = 0; c < m->corner_count; c++) {
        const uint32_t v = uv_mesh->vertex[c], rule = uv_rule(desc, from->face[m->face[c]]);
        const star *vertex = &vertices[m->vertex[c]];
        if (!rule || uv_mesh->twin[c] != BURNISH_NONE)
            continue;
        const star *other = vertex->uv_count == 2 ? &uvs[vertex->uvs[vertex->uvs[0] == v]] : NULL;
        uv_mesh->vertex_sharpness[v] =
            fmaxf(uv_mesh->vertex_sharpness[v], seam_sharpness(rule, vertex, &uvs[v], other));
        uv_mesh->rounded[v] = rule == BURNISH_FACE_UVS_NONE && uvs[v].faces == 1 &&
                              (vertex->faces > 1 || m->rounded[m->vertex[c]]);
    }
    burnish__pool_give(scratch, vertices);
    burnish__pool_give(scratch, uvs);
    return true;
}

bool burnish__cage_uv_mesh(const burnish_surface_desc *desc, const mesh *m, const origins *from,
                           pool *scratch, mesh *uv_mesh, float **values) {
    const burnish_cage *cage = &desc->cage;
    const uint32_t *indices = cage->uv_indices ? cage->uv_indices : cage->indices;
    key_set distinct;
    *values = NEW(scratch, float, 2 * (size_t)m->corner_count);
    bool *bilinear = NEW(scratch, bool, m->face_count), any_rule = false;
    if (!burnish__keys_init(&distinct, scratch, m->corner_count, 3) ||
        !burnish__mesh_init(uv_mesh, scratch, m->corner_count, m->face_count, m->corner_count))
        return false;
    memcpy(uv_mesh->face_start, m->face_start, (m->face_count + 1) * sizeof *m->face_start);
    memcpy(uv_mesh->sharpness, m->sharpness, m->corner_count * sizeof *m->sharpness);
    for (uint32_t f = 0; f < m->face_count; f++) {
        bilinear[f] = uv_rule(desc, from->face[f]) == BURNISH_FACE_UVS_ALL;
        any_rule |= uv_rule(desc, from->face[f]) != 0;
    }
    uv_mesh->bilinear = bilinear;
    uv_mesh->smooth_triangles = m->smooth_triangles;
    for (uint32_t c = 0; c < m->corner_count; c++) {
        const float *uv = &cage->uvs[2 * (size_t)indices[from->corner[c]]];
        const uint32_t key[3] = {bilinear[m->face[c]] ? m->vertex_count + c : m->vertex[c],
                                 float_key(uv[0]), float_key(uv[1])};
        uint32_t v = uv_mesh->vertex[c] = burnish__keys_add(&distinct, key);
        uv_mesh->vertex_sharpness[v] = m->vertex_sharpness[m->vertex[c]];
        uv_mesh->rounded[v] = m->rounded[m->vertex[c]];
        memcpy(&(*values)[2 * (size_t)v], uv, 2 * sizeof *uv);
    }
    uv_mesh->vertex_count = distinct.count;
    burnish__keys_free(&distinct, scratch);
    return burnish__mesh_connect(uv_mesh, scratch, NULL) &&
           (!any_rule || apply_rules(desc, m, from, uv_mesh, scratch));
}

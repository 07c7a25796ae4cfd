/* From the caller's cage to a mesh that the schemes can rely on. */
#ifndef BURNISH_MESH_CAGE_H
#define BURNISH_MESH_CAGE_H

#include "mesh/findings.h"
#include "mesh/mesh.h"

/* Where a repaired mesh's faces and corners were in the cage. Faces keep their order, and vertices
 * their numbers. */
typedef struct origins {
    uint32_t *face, *corner;
    bool *
        on_boundary; /* if any face has flags: for each vertex, as BURNISH_FACE_NO_BOUNDARY means */
} origins;

static inline uint32_t cage_sides(const burnish_cage *cage, uint32_t face) {
    return cage->face_sizes ? cage->face_sizes[face] : 4;
}

static inline uint32_t flags_of_face(const burnish_surface_desc *desc, uint32_t face) {
    return desc->all_faces | (desc->face_flags ? desc->face_flags[face] : 0);
}

/* Checks every pointer, index and number, and counts the corners. */
bool burnish__cage_check(const burnish_cage *cage, uint32_t *corner_count, burnish_error *error);

/* Builds the connected mesh of a checked cage, with the sectors that a sharpness of
 * `sharp_from` cuts. It may be left with no faces. */
bool burnish__cage_repair(const burnish_surface_desc *desc, findings *found, uint32_t corner_count,
                          float sharp_from, pool *memory, pool *scratch, mesh *m, origins *from);

/* The connected mesh of the UVs, face for face. It has a vertex for each UV of each cage vertex,
 * so seams are boundaries. Where UVs are linear, every edge is a seam. `values` gets two floats a
 * vertex. */
bool burnish__cage_uv_mesh(const burnish_surface_desc *desc, const mesh *m, const origins *from,
                           pool *scratch, mesh *uv_mesh, float **values);

#endif

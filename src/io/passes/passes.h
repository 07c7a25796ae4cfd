/* What is done to a model's faces after any reader. Each pass is false when memory runs out. */
#ifndef BURNISH_IO_PASSES_PASSES_H
#define BURNISH_IO_PASSES_PASSES_H

#include "io/model.h"

bool burnish__find_hard_edges(burnish_model *model, burnish_hard_edges action, pool *scratch);
bool burnish__crease_by_angle(burnish_model *model, float degrees, pool *scratch);

/* Without `join`, these only warn of what they would join. */
bool burnish__weld_places(burnish_model *model, bool join, pool *scratch);
bool burnish__weld_borders(burnish_model *model, bool join, pool *scratch);

bool burnish__group_materials(burnish_model *model, pool *scratch);
bool burnish__place_normals(burnish_model *model, pool *scratch);

/* Undoes an exporter's triangulation. */
bool burnish__recover_polygons(burnish_model *model, pool *scratch);

/* A corner stands for the edge from its vertex to the next. */
typedef struct adjacency {
    burnish_model *model;
    uint32_t *face_of;  /* for each corner */
    uint32_t *start_of; /* for each face, and then the total */
    uint32_t *mates;    /* the other corner on the edge, or BURNISH_NONE unless it has two faces */
    key_set creases;
} adjacency;

bool burnish__find_adjacency(adjacency *a, burnish_model *model, pool *scratch);

static inline uint32_t next_corner(const adjacency *a, uint32_t corner) {
    uint32_t face = a->face_of[corner];
    return corner + 1 < a->start_of[face + 1] ? corner + 1 : a->start_of[face];
}

static inline uint32_t vertex_of(const adjacency *a, uint32_t corner) {
    return a->model->faces.vertices.at[corner];
}

static inline vec position_of(const adjacency *a, uint32_t corner) {
    return vload3(&a->model->positions.at[3 * (size_t)vertex_of(a, corner)]);
}

static inline bool is_listed(const adjacency *a, const key_set *edges, uint32_t corner) {
    uint32_t from = vertex_of(a, corner), to = vertex_of(a, next_corner(a, corner));
    return edges->count && burnish__keys_find(edges, EDGE_KEY(from, to)) != BURNISH_NONE;
}

static inline uint32_t repeat_of(const burnish_model *m, uint32_t face) {
    return m->repeats.count ? m->rig.objects.at[m->faces.objects.at[face]].repeat : BURNISH_NONE;
}

static inline uint32_t part_end(const burnish_model *m, size_t part) {
    return part + 1 < m->parts.count ? m->parts.at[part + 1].first_face
                                     : (uint32_t)m->faces.sizes.count;
}

/* Of unit length, or else zero. */
vec burnish__face_normal(const adjacency *a, uint32_t face);

/* Triangles that are becoming polygons. */
typedef struct recovery {
    adjacency edges;
    bool *joinable;   /* for each corner: its edge lies between two triangles that look alike */
    bool *dissolved;  /* for each corner: its edge goes */
    uint32_t *leader; /* for each face: the first of its polygon, or BURNISH_NONE while alone */
    bool *maybe_cap;  /* for each face: in a flat region that is left to become quads */
    bool *in_quad; /* for each face: the order does not tell, and its shape makes it half a quad */
} recovery;

/* Quads are joined twice. The first time only fills in `in_quad`, for the caps that come between.
 */
bool burnish__join_quads(recovery *r, pool *scratch);
bool burnish__join_caps(recovery *r, pool *scratch);

#endif

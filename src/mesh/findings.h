/* A tally of what set-up noticed in a cage, with the first example of each kind. */
#ifndef BURNISH_MESH_FINDINGS_H
#define BURNISH_MESH_FINDINGS_H

#include "burnish/burnish.h"

typedef enum finding_kind {
    FOUND_REPEATED_INDEX,
    FOUND_DEGENERATE_FACE,
    FOUND_DUPLICATE_FACE,
    FOUND_FLIPPED_FACE,
    FOUND_TWISTED_EDGE,
    FOUND_NON_MANIFOLD_EDGE,
    FOUND_NON_MANIFOLD_VERTEX,
    FOUND_VALENCE_2,
    FOUND_ZERO_LENGTH_EDGE,
    FOUND_UNUSED_VERTEX,
    FOUND_STRAY_CREASE,
    FOUND_LARGE_FACE,
    FOUND_FOLD,
    FOUND_POLE_FOLD,
    FOUND_CONCAVE_FLAT_FACE,
    FOUND_ROUNDED_SHARPNESS,
    FINDING_KINDS
} finding_kind;

typedef struct findings {
    const burnish_cage *cage;
    burnish_finding of[FINDING_KINDS];
} findings;

static inline uint32_t vertex_label(const burnish_cage *cage, uint32_t vertex) {
    return cage->vertex_labels ? cage->vertex_labels[vertex] : vertex;
}

static inline uint32_t face_label(const burnish_cage *cage, uint32_t face) {
    return cage->face_labels ? cage->face_labels[face] : face;
}

/* These take the cage's own indices. */
void burnish__found_at_face(findings *all, finding_kind kind, uint32_t face);
void burnish__found_at_vertex(findings *all, finding_kind kind, uint32_t vertex);
void burnish__found_at_edge(findings *all, finding_kind kind, uint32_t a, uint32_t b);

/* Fails if there is any fault. */
bool burnish__refuse_faults(const findings *all, burnish_error *error);

#endif

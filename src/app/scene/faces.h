/* What there is to say of one face, and what each face costs. */
#ifndef APP_SCENE_FACES_H
#define APP_SCENE_FACES_H

#include "scene/scene.h"

enum { PART_NAME_BYTES = 128, MOST_TOLD_CORNERS = 16 };

uint32_t part_of_face(const scene *s, uint32_t face);

/* Its group and its material, as far as it has them. */
void name_part(const scene *s, uint32_t part, char name[PART_NAME_BYTES]);

/* A corner, and the edge that leaves it, as the file has them. */
typedef struct corner_facts {
    uint32_t vertex, valence, edge_faces;
    float sharpness, edge_sharpness;
} corner_facts;

typedef struct face_facts {
    uint32_t part, corner_count; /* of those that are told */
    corner_facts corners[MOST_TOLD_CORNERS];
    uint32_t patch_count, kinds; /* a bit for each */
    bool has_triangular_patches;
} face_facts;

bool face_facts_find(face_facts *facts, const scene *s, uint32_t face, burnish_error *error);

typedef struct face_cost {
    uint32_t face, triangles;
} face_cost;

/* The triangles at rest, on the CPU: to --tolerance, or else to the distance that --error comes to
 * when one copy fills the picture. */
typedef struct face_costs {
    face_cost *ranked; /* the faces that have any, the costliest first */
    uint32_t count, total;
    float tolerance;
} face_costs;

/* To free even on failure. */
bool face_costs_find(face_costs *costs, const scene *s, const options *o, burnish_error *error);
void face_costs_free(face_costs *costs);

#endif

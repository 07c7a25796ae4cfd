/* Cages for tests, and surfaces over them. */
#ifndef TESTS_SUPPORT_CAGES_H
#define TESTS_SUPPORT_CAGES_H

#include "test.h"

enum { MOST_VERTICES = 8192, MOST_CORNERS = 32768 };

typedef struct cage {
    uint32_t vertex_count, face_count, index_count, crease_count, corner_count, uv_count;
    float positions[MOST_VERTICES][3];
    uint32_t sizes[MOST_VERTICES], starts[MOST_VERTICES], indices[MOST_CORNERS];
    burnish_crease creases[256];
    burnish_corner corners[16];
    float uvs[MOST_CORNERS][2];
    uint32_t uv_indices[MOST_CORNERS];
} cage;

/* Each maker returns the same static cage, so only the newest one is valid. */
cage *empty_cage(void);
cage *prism_cage(uint32_t sides);
/* Vertex (i, j) is i + size * j. With `triangles`, each quad is cut from (i, j) to (i+1, j+1). */
cage *torus_cage(uint32_t size, bool triangles);
cage *cone_cage(uint32_t valence);

/* ROOMY gives a large torus, with regular faces between its features. */
enum { POLYGONS = 1, CREASES = 2, HOLES = 4, UVS = 8, ROOMY = 16 };
cage *random_cage(uint32_t seed, unsigned features);

/* The same with creases and corners of any sharpness up to 5. */
cage *semi_sharp_cage(uint32_t seed, unsigned features);

/* Turns it about z, by so many radians for each unit of z. */
void twist_cage(cage *c, float rate);

uint32_t add_vertex(cage *c, float x, float y, float z);
void add_face(cage *c, uint32_t sides, const uint32_t *vertices);
#define ADD_FACE(c, ...)                                                                           \
    add_face(c, sizeof((uint32_t[]){__VA_ARGS__}) / sizeof(uint32_t), (uint32_t[]){__VA_ARGS__})
void add_crease(cage *c, uint32_t a, uint32_t b, float sharpness);

uint32_t vertex_at(const cage *c, uint32_t face, uint32_t corner);
/* Finds the face and corner whose side runs from a to b. */
bool find_side(const cage *c, uint32_t a, uint32_t b, uint32_t *face, uint32_t *corner);
bool is_crease(const cage *c, uint32_t a, uint32_t b);

burnish_cage view_of(const cage *c);
double diagonal_of(const burnish_cage *c);

/* A surface with a pose at rest. */
typedef struct shape {
    burnish_surface *surface;
    burnish_pose *pose;
} shape;

shape make_shape(burnish_surface_desc desc);
shape shape_of(const cage *c, burnish_scheme scheme);
void free_shape(shape s);
burnish_sample sample_at(shape s, uint32_t face, uint32_t corner, float u, float v);
uint32_t count_patches(shape s, uint32_t kind);
uint32_t count_findings(shape s, const char *name);

/* A displaced square of 8 x 8 faces, whose UVs are its x and y; and a map that is 0 up to x = 1/2.
 */
shape flat_square(burnish_cage *view);
float ripple(float x, float y);
const burnish_heights *half_rippled_heights(void);

#endif

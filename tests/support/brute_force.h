/* Rays and closest points the slow way: over every cell of a fine grid on every patch, and then by
 * Newton's method on the patch itself. Each answer is a true point, so none is nearer than the
 * nearest. */
#ifndef TESTS_SUPPORT_BRUTE_FORCE_H
#define TESTS_SUPPORT_BRUTE_FORCE_H

#include "cages.h"
#include "nearest.h"

typedef struct fine_mesh {
    size_t count;
    probe *nodes;
    float *reaches; /* from each to its farthest neighbour */
} fine_mesh;

fine_mesh make_fine_mesh(shape s);
void free_fine_mesh(fine_mesh mesh);

/* Infinity for a miss. The direction is of unit length. */
double brute_force_ray(const fine_mesh *mesh, const float origin[3], const float direction[3]);
double brute_force_distance(const fine_mesh *mesh, const float point[3]);

#endif

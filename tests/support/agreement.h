/* How well captured triangles agree with the CPU's surface, and with each other. It works on any
 * cage: open or closed, and with any repairs. */
#ifndef TESTS_SUPPORT_AGREEMENT_H
#define TESTS_SUPPORT_AGREEMENT_H

#include "gpu/capture.h"

#include <burnish/spacing.h>

typedef struct agreement {
    size_t triangles, vertices; /* the second are those that were compared */
    double distance; /* the greatest, in the cage's units; infinite for what is not a number */
    size_t turned_normals; /* that are over half a degree from the CPU's */
    size_t cracks;         /* edges whose ends no other triangle has, bit for bit */
} agreement;

/* `spacing` is the surface's, and says which sides have a neighbour. False if memory ran out. */
bool measure_agreement(const capture *c, const burnish_surface *surface, const burnish_pose *pose,
                       const burnish_spacing *spacing, agreement *found);

#endif

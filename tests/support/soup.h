/* Loose triangles, and what welding their bit-equal corners shows. */
#ifndef TESTS_SUPPORT_SOUP_H
#define TESTS_SUPPORT_SOUP_H

#include "cages.h"

typedef struct soup {
    size_t count;
    float (*corners)[3]; /* three for each triangle; free them */
} soup;

/* Fails for a position that is not finite, or a normal that is not of unit length. */
soup tessellate(shape s, uint32_t level);

typedef struct edge_counts {
    size_t open;    /* with one triangle */
    size_t crowded; /* with more than two, or two that disagree on direction */
    size_t uneven;  /* that more triangles run along in one direction than in the other */
    double open_length;
} edge_counts;

/* Triangles with two bit-equal corners have no area, and are left out. */
edge_counts count_edges(soup s);
double volume_of(soup s);

/* Each edge has exactly two triangles. Frees the soup. */
void check_watertight(soup s);

#endif

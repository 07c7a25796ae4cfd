/* What a query keeps of a pose. */
#ifndef BURNISH_QUERY_QUERY_H
#define BURNISH_QUERY_QUERY_H

#include "burnish/query.h"
#include "query/tree.h"

/* MinGW's isfinite warns of a double. */
INLINE bool is_finite(double x) {
    return fabs(x) < (double)INFINITY;
}

/* The piece that a region of an S-patch starts as, in the cage's space. */
typedef struct first_fit {
    vec points[16], slack;
} first_fit;

/* A fork of a refined patch's tree. */
typedef struct fork_boxes {
    four_boxes bounds;
    box all;
    uint32_t branch, forks[4]; /* the number of each of its branches that is a fork too */
} fork_boxes;

struct burnish_query {
    pool memory;
    const burnish_surface *surface;
    vec *points; /* the pose's */
    tree tree;

    /* A patch has four tiles, a fit for each region, forks, or none of these. */
    uint32_t *first_kept; /* for each patch, where its own start */
    four_boxes *tiles;
    first_fit *fits;
    fork_boxes *forks;
    uint32_t fork_count;

    bool ready;
    float diagonal;  /* of the tree's box */
    float tolerance; /* more than rounding can part two patches by */
};

#endif

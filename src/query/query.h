/* What a query keeps of a pose. */
#ifndef BURNISH_QUERY_QUERY_H
#define BURNISH_QUERY_QUERY_H

#include "burnish/query.h"
#include "query/tree.h"

struct burnish_query {
    pool memory;
    const burnish_surface *surface;
    vec *points; /* the pose's */
    tree tree;
    four_boxes *tiles; /* of each patch that has four */
    bool ready;
    float diagonal;  /* of the tree's box */
    float tolerance; /* more than rounding can part two patches by */
};

#endif

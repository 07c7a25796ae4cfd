/* A hierarchy of the patches' boxes, with four children to a node. */
#ifndef BURNISH_QUERY_TREE_H
#define BURNISH_QUERY_TREE_H

#include "base/pool.h"
#include "patch/net.h"

enum { TREE_WIDTH = 4 };

/* Past the first depth, nodes are cut into equal parts. That reaches every patch by the second. */
enum { BALANCED_DEPTH = 24, MOST_TREE_DEPTH = BALANCED_DEPTH + 16 };

enum { LOW, HIGH };

typedef struct tree_node {
    vec bounds[2][3];              /* LOW and HIGH, for each axis; with a child in each lane */
    uint32_t children[TREE_WIDTH]; /* in tree.boxes */
} tree_node;

/* Returns the box round all four. */
INLINE box set_bounds(tree_node *node, box a, box b, box c, box d) {
    const box all = joined(joined(a, b), joined(c, d));
    vtranspose(a.low, b.low, c.low, d.low);
    vtranspose(a.high, b.high, c.high, d.high);
    memcpy(node->bounds, (vec[2][3]){{a.low, b.low, c.low}, {a.high, b.high, c.high}},
           sizeof node->bounds);
    return all;
}

typedef struct tree {
    uint32_t leaf_count, node_count;
    box *boxes;       /* of each patch; then an empty one, for absent children; then of each node */
    tree_node *nodes; /* the root is first, and each comes before its children */
    uint32_t *order;  /* room to sort the patches */
    float built_cost;
} tree;

INLINE uint32_t tree_root(const tree *t) {
    return t->leaf_count + 1;
}

bool burnish__tree_init(tree *t, uint32_t leaf_count, pool *memory);

/* Follows the patches' boxes, which the caller has set. */
void burnish__tree_update(tree *t);

/* Returns a bit for each child that may have an answer within `limit`, and how near it could be. */
typedef unsigned node_test(const void *question, const tree_node *node, float limit, vec *nearest);

typedef void leaf_visit(void *search, uint32_t patch);

/* Visits the patches, roughly from the nearest on. A visit may lower the limit. */
INLINE void tree_search(const tree *t, node_test *test, const void *question, leaf_visit *visit,
                        void *search, const float *limit) {
    struct pending {
        uint32_t index;
        float nearest;
    } stack[TREE_WIDTH * MOST_TREE_DEPTH];
    stack[0] = (struct pending){tree_root(t), 0};
    for (size_t count = 1; count;) {
        const struct pending top = stack[--count];
        if (top.nearest > *limit)
            continue;
        if (top.index < tree_root(t)) {
            if (top.index < t->leaf_count)
                visit(search, top.index);
            continue;
        }
        const tree_node *node = &t->nodes[top.index - tree_root(t)];
        vec lanes;
        float nearest[TREE_WIDTH];
        unsigned reached = test(question, node, *limit, &lanes);
        vstore(nearest, lanes);
        for (const size_t first = count; reached; reached &= reached - 1) {
            const unsigned child = lowest_bit(reached);
            size_t place = count++;
            assert(count <= COUNT_OF(stack));
            for (; place > first && stack[place - 1].nearest < nearest[child]; place--)
                stack[place] = stack[place - 1];
            stack[place] = (struct pending){node->children[child], nearest[child]};
        }
    }
}

#endif

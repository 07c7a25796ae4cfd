/* A hierarchy of the patches' boxes, with four children to a node. */
#ifndef BURNISH_QUERY_TREE_H
#define BURNISH_QUERY_TREE_H

#include "base/pool.h"
#include "patch/net.h"

enum { TREE_WIDTH = 4 };

/* Past the first depth, nodes are cut into equal parts. That reaches every patch by the second. */
enum { BALANCED_DEPTH = 24, MOST_TREE_DEPTH = BALANCED_DEPTH + 16 };

enum { LOW, HIGH };

/* LOW and HIGH, for each axis; with a box in each lane. */
typedef struct four_boxes {
    vec at[2][3];
} four_boxes;

/* Returns the box round all four. */
INLINE box set_bounds(four_boxes *to, box a, box b, box c, box d) {
    const box all = joined(joined(a, b), joined(c, d));
    vtranspose(a.low, b.low, c.low, d.low);
    vtranspose(a.high, b.high, c.high, d.high);
    *to = (four_boxes){{{a.low, b.low, c.low}, {a.high, b.high, c.high}}};
    return all;
}

typedef struct tree_node {
    four_boxes bounds;
    uint32_t children[TREE_WIDTH]; /* in tree.boxes */
} tree_node;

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

/* How near an answer in each box could be. It is past any limit for one that has none. */
typedef vec box_test(const void *question, const four_boxes *boxes);

/* Four children, nearest first. A key is a distance, rounded down, with the child in its last bits.
 * Floats that are not negative have the order of their bits. */
typedef struct ranking {
    uint32_t keys[TREE_WIDTH];
    uint32_t count; /* that lie within the limit */
} ranking;

INLINE uint32_t ranked_child(uint32_t key) {
    return key % TREE_WIDTH;
}

INLINE float ranked_distance(uint32_t key) {
    const uint32_t bits = key - ranked_child(key);
    float distance;
    memcpy(&distance, &bits, sizeof distance);
    return distance;
}

/* By a sorting network, as a branch here would be mispredicted half of the time. */
INLINE ranking rank_children(vec nearest, float limit) {
    static const uint8_t pairs[5][2] = {{0, 1}, {2, 3}, {0, 2}, {1, 3}, {1, 2}};
    static const uint8_t bits_set[16] = {0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4};
    ranking r = {.count = bits_set[vat_most(nearest, vsplat(limit))]};
    memcpy(r.keys, &nearest, sizeof r.keys);
    UNROLL
    for (uint32_t i = 0; i < TREE_WIDTH; i++)
        r.keys[i] = (r.keys[i] & INT32_MAX & ~(TREE_WIDTH - 1u)) | i;
    UNROLL
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        const uint32_t a = r.keys[pairs[i][0]], b = r.keys[pairs[i][1]];
        r.keys[pairs[i][0]] = a < b ? a : b;
        r.keys[pairs[i][1]] = a < b ? b : a;
    }
    return r;
}

typedef void leaf_visit(void *search, uint32_t patch);

/* Visits the patches, roughly from the nearest on. A visit may lower the limit. */
INLINE void tree_search(const tree *t, box_test *test, const void *question, leaf_visit *visit,
                        void *search, const float *limit) {
    struct waiting {
        uint32_t index;
        float nearest;
    } stack[TREE_WIDTH * (MOST_TREE_DEPTH + 1)], *const bottom = stack + TREE_WIDTH, *end = bottom;
    *end++ = (struct waiting){tree_root(t), 0};
    while (end > bottom) {
        const struct waiting top = *--end;
        if (top.nearest > *limit || top.index == t->leaf_count)
            continue;
        if (top.index < t->leaf_count) {
            visit(search, top.index);
            continue;
        }
        const tree_node *node = &t->nodes[top.index - tree_root(t)];
        const ranking r = rank_children(test(question, &node->bounds), *limit);
        /* Those past the limit go to the bottom, where nothing reads them. */
        UNROLL
        for (uint32_t i = 0; i < TREE_WIDTH; i++)
            *(i < r.count ? end + (r.count - 1 - i) : stack) = (struct waiting){
                node->children[ranked_child(r.keys[i])], ranked_distance(r.keys[i])};
        end += r.count;
        assert(end <= stack + COUNT_OF(stack));
    }
}

#endif

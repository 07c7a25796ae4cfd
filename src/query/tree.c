/* Each frame refits the boxes. The tree is built again only once that has made it much worse, by
 * the binned surface area heuristic: Wald, "On fast Construction of SAH-based Bounding Volume
 * Hierarchies", 2007. */
#include "query/tree.h"

enum { BINS = 16 };

/* How many times its cost when built a tree may come to. */
#define MOST_DECAY 1.5f

bool burnish__tree_init(tree *t, uint32_t leaf_count, pool *memory) {
    /* A node that is not full has only patches, and at least two unless it is the root. */
    const size_t most_nodes = 2 * (size_t)leaf_count / 3 + 1;
    *t = (tree){.leaf_count = leaf_count,
                .boxes = NEW(memory, box, leaf_count + 1 + most_nodes),
                .nodes = NEW(memory, tree_node, most_nodes),
                .order = NEW(memory, uint32_t, leaf_count)};
    if (!memory->failed)
        t->boxes[leaf_count] = empty_box();
    return !memory->failed;
}

/* Half of it. `scale` keeps it within a float's range. */
INLINE float area_of(box b, float scale) {
    const vec size = vscale(vsub(b.high, b.low), scale);
    return vdot(size, vyzx(size));
}

INLINE float scale_for(box b) {
    return 1 / burnish_largest_coordinate(vsub(b.high, b.low));
}

/* Of tree.order. */
typedef struct run {
    uint32_t first, count;
} run;

INLINE uint32_t bin_of(float place) {
    return place > 0 ? (uint32_t)smaller(place, BINS - 1) : 0;
}

/* Where a box's middle lies among the bins of each axis. */
INLINE void find_places(box of, vec start, vec rate, float places[4]) {
    vstore(places, vmul(vsub(vmid(of.low, of.high), start), rate));
}

typedef struct bin {
    box bounds;
    uint32_t count;
} bin;

typedef struct cut {
    uint32_t axis, bin;
    float cost; /* each side's area times its count */
} cut;

static void improve_cut(const bin bins[BINS], uint32_t axis, uint32_t count, float scale,
                        cut *best) {
    float after[BINS];
    box swept = empty_box();
    for (uint32_t i = BINS - 1; i > 0; i--)
        after[i] = area_of(swept = joined(swept, bins[i].bounds), scale);
    swept = empty_box();
    for (uint32_t i = 1, before = 0; i < BINS && (before += bins[i - 1].count) < count; i++) {
        swept = joined(swept, bins[i - 1].bounds);
        const float cost =
            area_of(swept, scale) * (float)before + after[i] * (float)(count - before);
        if (before && cost < best->cost)
            *best = (cut){axis, i, cost};
    }
}

/* Sorts the run into two, and returns the length of the first. */
static uint32_t split(tree *t, run r) {
    uint32_t *order = t->order + r.first;
    box middles = empty_box();
    for (uint32_t i = 0; i < r.count; i++)
        widen_box(&middles, vmid(t->boxes[order[i]].low, t->boxes[order[i]].high));
    const vec rate = vdiv(vsplat(BINS), vsub(middles.high, middles.low));
    bin bins[3][BINS];
    float places[4];
    for (size_t i = 0; i < 3 * (size_t)BINS; i++)
        bins[i / BINS][i % BINS] = (bin){empty_box(), 0};
    for (uint32_t i = 0; i < r.count; i++) {
        find_places(t->boxes[order[i]], middles.low, rate, places);
        for (uint32_t axis = 0; axis < 3; axis++) {
            bin *own = &bins[axis][bin_of(places[axis])];
            *own = (bin){joined(own->bounds, t->boxes[order[i]]), own->count + 1};
        }
    }
    cut best = {.cost = INFINITY};
    for (uint32_t axis = 0; axis < 3; axis++)
        improve_cut(bins[axis], axis, r.count, scale_for(middles), &best);
    uint32_t before = 0;
    for (uint32_t i = 0; i < r.count; i++) {
        const uint32_t patch = order[i];
        find_places(t->boxes[patch], middles.low, rate, places);
        if (bin_of(places[best.axis]) < best.bin) {
            order[i] = order[before];
            order[before++] = patch;
        }
    }
    return before ? before : r.count / 2;
}

/* Until its turn comes, a node's first three children hold its run and its depth. */
static uint32_t add_node(tree *t, run r, uint32_t depth) {
    assert(t->node_count <= 2 * (size_t)t->leaf_count / 3 && depth < MOST_TREE_DEPTH);
    memcpy(t->nodes[t->node_count].children, (uint32_t[]){r.first, r.count, depth},
           sizeof(uint32_t[3]));
    return tree_root(t) + t->node_count++;
}

static void build(tree *t) {
    for (uint32_t i = 0; i < t->leaf_count; i++)
        t->order[i] = i;
    t->node_count = 0;
    add_node(t, (run){0, t->leaf_count}, 0);
    for (tree_node *node = t->nodes; node < t->nodes + t->node_count; node++) {
        const uint32_t count = node->children[1], depth = node->children[2];
        run parts[TREE_WIDTH] = {{node->children[0], count}};
        for (uint32_t made = 1; made < TREE_WIDTH && made < count; made++) {
            run *longest = parts;
            for (run *r = parts; r < parts + made; r++)
                longest = r->count > longest->count ? r : longest;
            const uint32_t before = count > TREE_WIDTH && depth < BALANCED_DEPTH
                                        ? split(t, *longest)
                                        : longest->count / 2;
            parts[made] = (run){longest->first + before, longest->count - before};
            longest->count = before;
        }
        for (size_t i = 0; i < TREE_WIDTH; i++)
            node->children[i] = parts[i].count > 1 ? add_node(t, parts[i], depth + 1)
                                : parts[i].count   ? t->order[parts[i].first]
                                                   : t->leaf_count;
    }
}

static void refit(tree *t) {
    for (uint32_t i = t->node_count; i-- > 0;) {
        tree_node *node = &t->nodes[i];
        const uint32_t *c = node->children;
        t->boxes[tree_root(t) + i] = set_bounds(&node->bounds, t->boxes[c[0]], t->boxes[c[1]],
                                                t->boxes[c[2]], t->boxes[c[3]]);
    }
}

static float sum_of_areas(const box *boxes, uint32_t count, float scale) {
    float sum = 0;
    for (uint32_t i = 0; i < count; i++)
        sum += area_of(boxes[i], scale);
    return sum;
}

/* The nodes that a random ray enters, for each patch that it does. NaN if they have no area. */
static float cost_of(const tree *t) {
    const box *nodes = t->boxes + tree_root(t);
    const float scale = scale_for(nodes[0]);
    return sum_of_areas(nodes, t->node_count, scale) / sum_of_areas(t->boxes, t->leaf_count, scale);
}

void burnish__tree_update(tree *t) {
    refit(t);
    if (t->node_count && cost_of(t) <= MOST_DECAY * t->built_cost)
        return;
    build(t);
    refit(t);
    t->built_cost = cost_of(t);
}

/* Evaluates a refined patch: down its tree, and then one leaf. Its namesake in
 * shaders/burnish/isolation has the same, and docs/math/refinement.md the formulas. */
#include "isolation/isolation.h"
#include "isolation/leaf.h"
#include "patch/bernstein.h"

static jet leaf_evaluate(const net *n, uint32_t branch, float u, float v) {
    basis along = leaf_basis(n, branch, 0, u), across = leaf_basis(n, branch, 1, v);
    vec points[16], row[4], row_dv[4];
    leaf_gather(n, branch, along.first, across.first, points);
    across.first = 0;
    tensor_row(points, 4, across, 4, row, row_dv);
    return row_jet(row, row_dv, along);
}

static jet tree_evaluate(const net *n, uint32_t branch, float u, float v) {
    float rate = 1;
    uint32_t turns = 0;
    while (is_fork(branch)) {
        bool right = u > 0.5f, top = v > 0.5f;
        uint32_t corner = top ? 3u - right : right;
        float x = 2 * (right ? 1 - u : u), y = 2 * (top ? 1 - v : v);
        u = corner & 1 ? y : x;
        v = corner & 1 ? x : y;
        turns += corner;
        rate *= 2;
        assert(rate <= 2 << BURNISH_MAX_DEPTH);
        branch = n->table[branch + corner];
    }
    jet at = leaf_evaluate(n, branch, u, v);
    rate = turns & 2 ? -rate : rate;
    return turns & 1 ? (jet){at.p, vscale(at.dv, -rate), vscale(at.du, rate)}
                     : (jet){at.p, vscale(at.du, rate), vscale(at.dv, rate)};
}

static jet refined_evaluate(const net *n, float u, float v) {
    if (n->sides == 4)
        return tree_evaluate(n, n->root, u, v);
    jet at = tree_evaluate(n, n->root, u + v / 2, v < 1 ? v / 2 : 0.5f);
    return (jet){at.p, at.du, vmid(at.du, at.dv)};
}

static vec owned_point(const net *n, const uint32_t *owner, float s, float t) {
    static const float corners[4][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    if (owner[1] & BURNISH_LINE_CUBIC) {
        const uint32_t *near = &n->table[owner[0]], *far = &n->table[owner[1] & BURNISH_INDEX_MASK];
        vec cubic[4] = {n->source[near[BURNISH_GROUP_CORNER]], n->source[near[BURNISH_GROUP_ALONG]],
                        n->source[far[BURNISH_GROUP_BACK]], n->source[far[BURNISH_GROUP_CORNER]]};
        return de_casteljau(cubic, 3, s, t);
    }
    const float *from = corners[owner[1] & 3], *to = corners[owner[1] >> 2 & 3];
    return tree_evaluate(n, owner[0], from[0] + t * (to[0] - from[0]),
                         from[1] + t * (to[1] - from[1]))
        .p;
}

static vec refined_side_point(const net *n, uint32_t side, float s, float t) {
    if (s == 0 || t == 0) {
        size_t corner = (side + (s == 0)) % net_corners(n);
        return owned_point(n, &n->body[BURNISH_REFINED_CORNERS + 2 * corner], 1, 0);
    }
    const uint32_t *owner = &n->body[BURNISH_REFINED_SIDES + 2 * side];
    return owner[1] & BURNISH_LINE_REVERSED ? owned_point(n, owner, t, s)
                                            : owned_point(n, owner, s, t);
}

static void widen_by_tree(const net *n, box *b) {
    enum { LEAF_POINTS = 16 };
    uint32_t pending[2 + 3 * BURNISH_MAX_DEPTH], count = 0;
    if (n->sides == 4) {
        pending[count++] = n->root;
    } else { /* a fan's triangle covers the first two quarters of its root */
        pending[count++] = n->table[n->root];
        pending[count++] = n->table[n->root + 1];
    }
    while (count) {
        uint32_t branch = pending[--count], tag = branch & BURNISH_BRANCH_TAG,
                 first = branch & BURNISH_INDEX_MASK;
        for (uint32_t k = 0; tag == BURNISH_BRANCH_FORK && k < 4; k++)
            pending[count++] = n->table[first + k];
        for (uint32_t i = 0; tag != BURNISH_BRANCH_FORK &&
                             i < (tag == BURNISH_BRANCH_SPLINE ? CAP_POINTS : LEAF_POINTS);
             i++)
            widen_box(b, n->source[tag == BURNISH_BRANCH_SPLINE ? first + i : n->table[first + i]]);
    }
}

/* The outline, and then the cuts of each fork, coarsest first, for as long as there is room. */
static float *tree_lines(const net *n, float *out) {
    static const float middles[4][2] = {{0.5f, 0}, {1, 0.5f}, {0.5f, 1}, {0, 0.5f}};
    uint32_t corners = net_corners(n), queue[BURNISH_MAX_NET_LINES / 4 - 1], count = 0;
    for (uint32_t side = 0; side < corners; side++)
        out = add_line(out, net_side_point(n, side, 1, 0), net_side_point(n, side, 0, 1));
    if (corners == 3)
        out = add_line(out, refined_evaluate(n, 0.5f, 0).p, refined_evaluate(n, 0, 1).p);
    queue[count++] = own_branch(n->table, n->body, n->sides);
    for (uint32_t i = 0; i < count && is_fork(queue[i]); i++)
        for (uint32_t k = 0; k < 4; k++) {
            uint32_t child = n->table[queue[i] + k];
            out = add_line(out, tree_evaluate(n, queue[i], 0.5f, 0.5f).p,
                           tree_evaluate(n, queue[i], middles[k][0], middles[k][1]).p);
            if (is_fork(child) && count < COUNT_OF(queue))
                queue[count++] = child;
        }
    return out;
}

static void gather(net *n) {
    n->root = n->body[BURNISH_REFINED_ROOT];
}

static void gather_uvs(net *n, const uint32_t *words) {
    n->root = words[0];
    n->uv_pairs = &n->table[words[1]];
}

const patch_methods burnish__refined_patch = {
    gather, refined_evaluate, refined_side_point, widen_by_tree, tree_lines, NULL, gather_uvs};

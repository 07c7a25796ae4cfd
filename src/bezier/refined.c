/* Evaluates a refined patch: down its tree, and then one piece. shaders/burnish/refined.glsl has
 * the same, and docs/math/refinement.md the formulas. */
#include "bezier/bernstein.h"
#include "bezier/piece.h"

static jet piece_evaluate(const net *n, uint32_t branch, float u, float v) {
    basis along = piece_basis(n, branch, 0, u), across = piece_basis(n, branch, 1, v);
    vec points[16], row[4], row_dv[4];
    piece_gather(n, branch, along.first, across.first, points);
    across.first = 0;
    tensor_row(points, 4, across, 4, row, row_dv);
    return row_jet(row, row_dv, along);
}

jet burnish__tree_evaluate(const net *n, uint32_t branch, float u, float v) {
    float rate = 1;
    uint32_t turns = 0;
    while ((branch & BURNISH_BRANCH_TAG) == BURNISH_BRANCH_FORK) {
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
    jet at = piece_evaluate(n, branch, u, v);
    rate = turns & 2 ? -rate : rate;
    return turns & 1 ? (jet){at.p, vscale(at.dv, -rate), vscale(at.du, rate)}
                     : (jet){at.p, vscale(at.du, rate), vscale(at.dv, rate)};
}

jet burnish__refined_evaluate(const net *n, float u, float v) {
    if (n->sides == 4)
        return burnish__tree_evaluate(n, n->root, u, v);
    jet at = burnish__tree_evaluate(n, n->root, u + v / 2, v < 1 ? v / 2 : 0.5f);
    return (jet){at.p, at.du, vmid(at.du, at.dv)};
}

static vec line_point(const net *n, const uint32_t *line, float s, float t) {
    static const float corners[4][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    if (line[1] & BURNISH_LINE_CUBIC) {
        const uint32_t *near = &n->table[line[0]], *far = &n->table[line[1] & BURNISH_INDEX_MASK];
        vec curve[4] = {n->source[near[BURNISH_GROUP_CORNER]], n->source[near[BURNISH_GROUP_ALONG]],
                        n->source[far[BURNISH_GROUP_BACK]], n->source[far[BURNISH_GROUP_CORNER]]};
        return de_casteljau(curve, 3, s, t);
    }
    const float *from = corners[line[1] & 3], *to = corners[line[1] >> 2 & 3];
    return burnish__tree_evaluate(n, line[0], from[0] + t * (to[0] - from[0]),
                                  from[1] + t * (to[1] - from[1]))
        .p;
}

vec burnish__refined_side_point(const net *n, uint32_t side, float s, float t) {
    if (s == 0 || t == 0) {
        size_t corner = (side + (s == 0)) % domain_corners(n->kind, n->sides);
        return line_point(n, &n->body[BURNISH_REFINED_CORNERS + 2 * corner], 1, 0);
    }
    const uint32_t *line = &n->body[BURNISH_REFINED_SIDES + 2 * side];
    return line[1] & BURNISH_LINE_REVERSED ? line_point(n, line, t, s) : line_point(n, line, s, t);
}

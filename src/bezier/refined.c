/* Evaluates a refined patch: down its tree, and then one piece. shaders/burnish/refined.glsl has
 * the same, and docs/math/refinement.md the formulas. */
#include "bezier/bernstein.h"
#include "bezier/tensor.h"

/* The weight of the second difference at an end of sharpness s, at a distance t from it, and the
 * derivative of that:
 *   phi(s, t) = 2^-s max(1 - 2^s t, 0)^3 / 6
 * for a whole s. A fraction blends two of them. */
INLINE void end_weight(uint32_t sharpness, float t, float *value, float *slope) {
    float rate = (float)(1u << sharpness / BURNISH_SHARPNESS_UNIT);
    float part = (float)(sharpness % BURNISH_SHARPNESS_UNIT) / BURNISH_SHARPNESS_UNIT;
    float a = 1 - rate * t, b = 1 - 2 * rate * t;
    a = a > 0 && sharpness != BURNISH_SHARPNESS_INFINITE ? a : 0;
    b = b > 0 && sharpness != BURNISH_SHARPNESS_INFINITE ? b : 0;
    float aa = (1 - part) * a * a, bb = part * b * b;
    *value = (aa * a + 0.5f * bb * b) / (6 * rate);
    *slope = -0.5f * (aa + bb);
}

/* (1 - t) P1 + t P2 + phi(s0, t) (P0 - 2 P1 + P2) + phi(s1, 1 - t) (P1 - 2 P2 + P3) */
INLINE basis creased_basis(uint32_t sharpness, float t) {
    float near, near_slope, far, far_slope;
    end_weight(sharpness & 0xffff, t, &near, &near_slope);
    end_weight(sharpness >> 16, 1 - t, &far, &far_slope);
    vec start = vset(1, -2, 1, 0), end = vset(0, 1, -2, 1);
    return (basis){vadd(vset(0, 1 - t, t, 0), vmix(near, start, far, end)),
                   vadd(vset(0, -1, 1, 0), vmix(near_slope, start, -far_slope, end)), 0};
}

INLINE vec tree_point(const net *n, uint32_t index) {
    if (!n->uv_pairs)
        return n->source[index];
    float uv[2];
    memcpy(uv, &n->uv_pairs[2 * (size_t)index], sizeof uv);
    return vset(uv[0], uv[1], 0, 0);
}

static jet piece_evaluate(const net *n, uint32_t branch, float u, float v) {
    uint32_t tag = branch & BURNISH_BRANCH_TAG, first = branch & BURNISH_INDEX_MASK;
    assert(tag != BURNISH_BRANCH_FORK);
    basis along, across;
    vec points[16], row[4], row_dv[4];
    if (tag == BURNISH_BRANCH_SPLINE) {
        along = tensor_basis(BURNISH_SPLINE, u);
        across = tensor_basis(BURNISH_SPLINE, v);
        first += (uint32_t)(along.first + 8 * across.first);
        across.first = 0;
        UNROLL
        for (uint32_t i = 0; i < 16; i++)
            points[i] = tree_point(n, first + i / 4 * 8 + i % 4);
    } else {
        const uint32_t *words = &n->table[first], *sharpness = words + BURNISH_PIECE_SHARPNESS;
        bool bezier = tag == BURNISH_BRANCH_BEZIER;
        along = bezier ? tensor_basis(BURNISH_BICUBIC, u) : creased_basis(sharpness[0], u);
        across = bezier ? tensor_basis(BURNISH_BICUBIC, v) : creased_basis(sharpness[1], v);
        UNROLL
        for (int i = 0; i < 16; i++)
            points[i] = tree_point(n, words[i]);
    }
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

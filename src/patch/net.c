#include "patch/net.h"

#define LIST_METHODS(kind, name, ...) [kind] = &burnish__##name##_patch,
const patch_methods *const burnish__methods[KIND_COUNT] = {BURNISH_KINDS(LIST_METHODS)};

void burnish__gather_listed(net *n) {
    uint32_t count = net_point_count(n->kind, n->sides);
    for (uint32_t i = 0; i < 16; i++)
        n->storage[i] = i < count ? n->source[n->body[i]] : vzero();
}

/* A polynomial piece lies in the hull of its control points. */
void burnish__widen_by_net(const net *n, box *b) {
    for (uint32_t i = 0; i < net_point_count(n->kind, n->sides); i++)
        widen_box(b, n->points[i]);
}

/* Rescales, for cages so small or large that squared areas leave the range of floats. Where a
 * derivative vanishes or the two are parallel, takes the normal from further inside the patch. */
vec burnish__net_normal_carefully(const net *n, jet *at, float u, float v) {
    const float first = burnish_first_inward(kind_is(n->kind, BURNISH_TILED));
    const float inward[] = {first, 16 * first, 1};
    float centre = net_corners(n) == 4 ? 0.5f : 1.0f / 3;
    vec normal;
    for (size_t i = 0;; i++) {
        float scale =
            1 / larger(burnish_largest_coordinate(at->du), burnish_largest_coordinate(at->dv));
        *at = (jet){vscale(at->p, scale), vscale(at->du, scale), vscale(at->dv, scale)};
        if (jet_normal(*at, &normal))
            return normal;
        if (i == COUNT_OF(inward))
            break;
        *at = net_evaluate(n, u + inward[i] * (centre - u), v + inward[i] * (centre - v));
    }
    return fabsf(vdot(normal, normal) - 1) < 1e-4f ? normal : vset(0, 0, 1, 0);
}

vec burnish__net_normal_at(const net *n, float u, float v) {
    return net_normal(n, net_evaluate(n, u, v), u, v);
}

vec burnish__net_tangent(const net *n, const net *uvs, float u, float v) {
    jet at = net_evaluate(n, u, v);
    jet uv = uvs ? net_evaluate(uvs, u, v) : (jet){vzero(), vset(1, 0, 0, 0), vset(0, 1, 0, 0)};
    vec normal = burnish__net_normal_carefully(n, &at, u, v);
    return burnish_tangent_from(normal, at.du, at.dv, uv.du, uv.dv);
}

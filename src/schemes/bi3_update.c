#include "patch/tensor.h"
#include "schemes/bi3.h"

#include <math.h>

/* Step 1: the Bezier point inside each face, with E the neighbours and D the opposite vertices.
 *     inner[j] = (4 v + 2 E[j] + 2 E[j + 1] + D[j]) / 9 */
INLINE void inner_points(const bi3_vertex *v, size_t faces, const vec *points, vec *inner) {
    vec centre = points[v->star.vertex], edge = points[v->ring[0]];
    for (size_t j = 0; j < faces; j++) {
        vec next = points[v->ring[2 * j + 2]];
        inner[j] = burnish_inner_point(centre, edge, points[v->ring[2 * j + 1]], next);
        edge = next;
    }
}

INLINE void regular_vertex(const bi3_vertex *v, vec *points) {
    vec inner[4], *out = &points[v->star.position];
    inner_points(v, 4, points, inner);
    out[0] = vscale(vadd(vadd(inner[0], inner[2]), vadd(inner[1], inner[3])), 0.25f);
    UNROLL
    for (int j = 0; j < 4; j++) {
        out[1 + j] = inner[j];
        out[5 + j] = vmid(inner[(j + 3) % 4], inner[j]);
    }
}

/* Step 1 at any other smooth vertex: Catmull-Clark's limit point and tangent plane. With E and D
 * taken from v, and a[j] = 2 pi j / n:
 *     position = v + sum of (4 E[j] + D[j]) / (n (n + 5))
 *     toward[j] = position + scale sum of cos(a[i] - a[j]) (omega E[i] + D[i - 1] + D[i]) */
INLINE void extraordinary_vertex(const bi3_vertex *v, size_t n, vec *points) {
    const star *f = &v->star;
    assert(n == f->faces && n >= 3 && n != 4 && f->closed);
    vec *inner = &points[f->position + 1], *plain = inner + n, *toward = plain + n;
    inner_points(v, n, points, inner);
    vec centre = points[f->vertex], sum = vzero(), previous_inner = inner[n - 1];
    vec previous = vsub(points[v->ring[2 * n - 1]], centre);
    harmonic h = {vzero(), vzero()};
    for (size_t j = 0; j < n; j++) {
        vec edge = vsub(points[v->ring[2 * j]], centre);
        vec opposite = vsub(points[v->ring[2 * j + 1]], centre);
        sum = vadd(sum, vmad(opposite, 4, edge));
        harmonic_add(&h, f->angles, j, vmad(vadd(previous, opposite), v->omega, edge));
        plain[j] = vmid(previous_inner, inner[j]);
        previous = opposite;
        previous_inner = inner[j];
    }
    vec position = points[f->position] = vmad(centre, 1 / ((float)n * (float)(n + 5)), sum);
    for (size_t j = 0; j < n; j++)
        toward[j] = harmonic_at(h, f->angles, j, position, v->tangent_scale);
}

/* Section 2.9: moves a star onto its target, and flattens it against its normal. */
static void guide(const job *work, const star *f) {
    vec *first = &work->points[f->position], position = *first, normal = vzero();
    vec *last = &work->points[star_toward(f, star_edges(f) - 1)];
    if (work->normals && f->kind <= SECTOR_DART) {
        float length = sqrtf(vdot(work->normals[f->vertex], work->normals[f->vertex]));
        if (length > 0)
            normal = vscale(work->normals[f->vertex], 1 / length);
    }
    vec target = work->targets ? work->targets[f->vertex] : position;
    for (vec *p = first; p <= last; p++) {
        vec offset = vsub(*p, position);
        *p = vadd(target, vmad(offset, -vdot(offset, normal), normal));
    }
}

INLINE void write_vertices(const job *work, uint32_t begin, uint32_t end) {
    const bi3_vertex *vertices = ((const bi3_plan *)work->plan)->vertices;
    vec *points = work->points;
    uint32_t guided = work->guided;
    for (const bi3_vertex *v = vertices + begin; v < vertices + end; v++) {
        const star *f = &v->star;
        if (f->kind > SECTOR_DART) {
            inner_points(v, f->faces, points, &points[star_inner(f, 0)]);
            burnish__star_fill(f, points);
        } else if (f->faces == 4) {
            regular_vertex(v, points);
        } else if (f->faces == 3) { /* the usual valences get unrolled code */
            extraordinary_vertex(v, 3, points);
        } else if (f->faces == 5) {
            extraordinary_vertex(v, 5, points);
        } else {
            extraordinary_vertex(v, f->faces, points);
        }
        if (f->vertex < guided)
            guide(work, f);
    }
}

/* One end of an edge, as the first two points of three cubics: the edge's own, and the mean and
 * half the difference of the rows beside it. */
typedef struct end_cubics {
    vec curve[2], mean[2], half[2];
} end_cubics;

INLINE end_cubics cubics_at(const bi3_end *end, const vec *points) {
    vec position = points[end->position], toward = points[end->toward];
    vec left = points[end->across[0]], right = points[end->across[1]];
    vec left_inner = points[end->inner[0]], right_inner = points[end->inner[1]];
    return (end_cubics){
        {position, toward},
        {vmix(2.0f / 3, position, 1.0f / 6, vadd(left, right)),
         vmix(2.0f / 3, toward, 1.0f / 6, vadd(left_inner, right_inner))},
        {vscale(vsub(left, right), 1.0f / 6), vscale(vsub(left_inner, right_inner), 1.0f / 6)}};
}

/* Step 3: the third point of the edge makes the twists at an extraordinary end agree.
 *     b2 = b1 + (3 (h1 - b1) - lambda1 (b1 - b0) / 2) / lambda0 */
INLINE vec third_point(end_cubics at, vec b1, float inverse0, float lambda1) {
    vec twist = vsub(burnish_third(at.mean[0], at.mean[1]), b1);
    return vadd(b1, vmix(3 * inverse0, twist, -0.5f * lambda1 * inverse0, vsub(b1, at.curve[0])));
}

/* Step 4: the mean of the rows beside the edge, at its points 2 and 3.
 *     h2 = b2 + lambda0 (b3 - b2) / 12 + lambda1 (b2 - b1) / 3
 *     h3 = b3 + lambda1 (b4 - b3) / 3 + lambda2 (b3 - b2) / 12 */
INLINE vec mean_2(vec b1, vec b2, vec b3, float lambda0, float lambda1) {
    return vadd(b2, vmix(lambda0 * (1.0f / 12), vsub(b3, b2), lambda1 * (1.0f / 3), vsub(b2, b1)));
}

INLINE vec mean_3(vec b2, vec b3, vec b4, float lambda1, float lambda2) {
    return vadd(b3, vmix(lambda1 * (1.0f / 3), vsub(b4, b3), lambda2 * (1.0f / 12), vsub(b3, b2)));
}

/* These two set b[2..5], the edge, and h[2..5], the mean of the rows beside it.
 *
 * Between two extraordinary ends lambda is linear, and the edge is C2 at both knots:
 *     b3 = (4 b2 - 2 b1) / 3 + (2 b5 - b6) / 3, and b4 likewise from the far end. */
INLINE void between_extraordinary_ends(const bi3_edge *edge, end_cubics near, end_cubics far,
                                       vec *b, vec *h) {
    float lambda0 = edge->lambda[0], lambda3 = -edge->lambda[1];
    float lambda1 = (2 * lambda0 + lambda3) * (1.0f / 3),
          lambda2 = (lambda0 + 2 * lambda3) * (1.0f / 3);
    b[6] = burnish_third(far.curve[0], far.curve[1]);
    b[2] = third_point(near, b[1], edge->inverse[0], lambda1);
    b[5] = third_point(far, b[6], edge->inverse[1], -lambda2);
    vec near_step = vsub(b[2], b[1]), far_step = vsub(b[5], b[6]);
    b[3] = vadd(burnish_third(b[2], b[5]), burnish_third(near_step, far_step));
    b[4] = vadd(burnish_third(b[5], b[2]), burnish_third(far_step, near_step));
    h[2] = mean_2(b[1], b[2], b[3], lambda0, lambda1);
    h[5] = mean_2(b[6], b[5], b[4], -lambda3, -lambda2);
    h[3] = mean_3(b[2], b[3], b[4], lambda1, lambda2);
    h[4] = mean_3(b[5], b[4], b[3], -lambda2, -lambda1);
}

/* Toward an end of order 4, lambda is (lambda0, lambda0 / 2, 0, 0), and the paper has
 *     b3 = 41/25 b2 + 4/25 b5 - 4/5 b1
 *     b4 = 36/25 b2 + 9/25 b5 - 4/5 b1.
 * Both are b2 + 4/5 (b2 - b1), and then 4/25 or 9/25 of b5 - b2. */
INLINE void toward_regular_end(const bi3_edge *edge, end_cubics near, end_cubics far, vec plain,
                               vec *b, vec *h) {
    float lambda0 = edge->lambda[0];
    b[2] = third_point(near, b[1], edge->inverse[0], lambda0 / 2);
    b[5] = burnish_inserted_2(far.curve[0], far.curve[1], plain);
    vec ahead = vmad(b[2], 4.0f / 5, vsub(b[2], b[1])), span = vsub(b[5], b[2]);
    b[3] = vmad(ahead, 4.0f / 25, span);
    b[4] = vmad(ahead, 9.0f / 25, span);
    h[2] = mean_2(b[1], b[2], b[3], lambda0, lambda0 / 2);
    h[3] = vmad(b[3], lambda0 * (1.0f / 24), vsub(b[5], b[4]));
    h[4] = b[4];
    /* Point 5 stays as knot insertion left it, which used the plain point. */
    h[5] = burnish_inserted_2(far.mean[0], far.mean[1],
                              vmad(near.mean[1], 2.0f / 3, vsub(plain, near.curve[1])));
}

INLINE void write_edges(const job *work, uint32_t begin, uint32_t end) {
    const bi3_edge *edges = ((const bi3_plan *)work->plan)->edges;
    const vec *points = work->points;
    for (const bi3_edge *edge = edges + begin; edge < edges + end; edge++) {
        assert(edge->lambda[0] != 0);
        end_cubics near = cubics_at(&edge->ends[0], points),
                   far = cubics_at(&edge->ends[1], points);
        vec b[7], h[6], half[6], *out = &work->out[edge->first];
        b[1] = burnish_third(near.curve[0], near.curve[1]);
        if (edge->lambda[1] != 0)
            between_extraordinary_ends(edge, near, far, b, h);
        else
            toward_regular_end(edge, near, far, points[edge->plain], b, h);
        insert_knots(near.half[0], near.half[1], far.half[1], far.half[0], half, 1);
        UNROLL
        for (int i = 0; i < 4; i++) {
            out[i] = b[2 + i];
            out[4 + i] = vadd(h[2 + i], half[2 + i]);
            out[8 + i] = vsub(h[2 + i], half[2 + i]);
        }
    }
}

DISPATCHED_PASS(burnish__bi3_vertices, write_vertices)
DISPATCHED_PASS(burnish__bi3_edges, write_edges)

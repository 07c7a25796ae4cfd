#include "patch/bernstein.h"
#include "schemes/spatch.h"

INLINE void face_keys(const spatch_plan *plan, const spatch_corner *corners, size_t n,
                      vec *points) {
    assert(n >= 3 && n <= BURNISH_MAX_SIDES);
    vec vertices[BURNISH_MAX_SIDES];
    for (size_t j = 0; j < n; j++)
        vertices[j] = points[corners[j].vertex];
    for (size_t j = 0; j < n; j++) {
        const float *weights = plan->key_weights[n] + n - j;
        vec sum = vzero();
        for (size_t i = 0; i < n; i++)
            sum = vmad(sum, weights[i], vertices[i]);
        points[corners[j].key] = sum;
    }
}

/* Section 5.3.2: a key point for each corner. */
void burnish__spatch_keys(const void *context, uint32_t begin, uint32_t end) {
    const job *work = context;
    const spatch_plan *plan = work->plan;
    for (uint32_t f = begin; f < end; f++) {
        const spatch_corner *corners = &plan->corners[plan->m->face_start[f]];
        if (mesh_sides(plan->m, f) == 4) /* unrolled */
            face_keys(plan, corners, 4, work->points);
        else
            face_keys(plan, corners, mesh_sides(plan->m, f), work->points);
    }
}

/* Section 5.4: the position and tangents at each vertex. */
void burnish__spatch_vertices(const void *context, uint32_t begin, uint32_t end) {
    const job *work = context;
    const spatch_vertex *vertices = ((const spatch_plan *)work->plan)->vertices;
    vec *points = work->points;
    for (const spatch_vertex *v = vertices + begin; v < vertices + end; v++) {
        const star *f = &v->star;
        burnish__star_fill(f, points);
        if (f->kind > SECTOR_DART)
            continue;
        const vec *keys = &points[star_inner(f, 0)];
        vec mean = vzero();
        for (size_t j = 0; j < f->faces; j++)
            mean = vadd(mean, keys[j]);
        mean = vscale(mean, 1 / (float)f->faces);
        vec position = points[f->position] = vmad(mean, v->alpha, vsub(points[f->vertex], mean));
        if (f->order == 4)
            continue;
        harmonic h = {vzero(), vzero()};
        for (size_t j = 0; j < f->faces; j++)
            harmonic_add(&h, v->half_angles, 2 * j + 1, vsub(keys[j], mean));
        vec *toward = &points[star_toward(f, 0)];
        for (size_t j = 0; j < f->faces; j++)
            toward[j] = harmonic_at(h, f->angles, j, position, v->tangent_scale);
    }
}

/* One end of a side: its position, the tangent point and second point along the side, the tangent
 * point along the face's other side, and the key point. */
typedef struct side_end {
    vec a, b, d, e, key;
    float c, s;
} side_end;

INLINE side_end end_at(const spatch_corner *corner, int along, const vec *points) {
    side_end end = {.a = points[corner->position],
                    .b = points[corner->toward[along]],
                    .e = points[corner->toward[!along]],
                    .key = points[corner->key],
                    .c = corner->c,
                    .s = corner->s};
    end.key = vmad(end.key, corner->twist, vsub(vsub(end.key, end.b), vsub(end.e, end.a)));
    end.d = vmad(end.b, end.c != 0 ? 1 / end.c : 0, vsub(points[corner->plain[along]], end.b));
    return end;
}

/* Section 5.4.1: where the order leaves the second point free, it keeps the degree low. */
INLINE vec second_point(side_end near, side_end far, uint32_t degree) {
    return degree == 3 ? far.b : near.c == 0 ? vadd(far.b, vsub(far.d, near.b)) : near.d;
}

/* Half of the quintic G, of the quartic g and of the cubic X, from one end inward.
 *     G = a, (2 a + 3 b) / 5, (a + 6 b + 3 d) / 10          g = a, (a + 3 b) / 4
 *     X0 = 3 (e - a - c (b - a)) / s          X1 = X0 / 3 + 2 (K - b - c (d - b)) / s */
INLINE void half_side(side_end end, vec d, vec *curve, vec *low_curve, vec *across,
                      ptrdiff_t step) {
    assert(end.s > 0);
    vec tangent = vsub(end.b, end.a), bend = vsub(d, end.b);
    curve[0] = low_curve[0] = end.a;
    curve[step] = vmad(end.a, 0.6f, tangent);
    curve[2 * step] = vadd(end.b, vmix(0.3f, bend, -0.1f, tangent));
    low_curve[step] = vmad(end.a, 0.75f, tangent);
    vec first = vscale(vmad(vsub(end.e, end.a), -end.c, tangent), 1 / end.s);
    across[0] = vscale(first, 3);
    across[step] = vmad(first, 2 / end.s, vmad(vsub(end.key, end.b), -end.c, bend));
}

/* Both faces of an edge get the same bits for its curves, as every sum here is symmetric. */
INLINE void side_data(const spatch_corner *start, const spatch_corner *finish, float cn,
                      const vec *points, spatch_side *side) {
    side_end near = end_at(start, 0, points), far = end_at(finish, 1, points);
    vec *G = side->curve, *T = side->cross, *g = side->low_curve, *t = side->low_cross;
    vec across[4], slope[5];
    half_side(near, second_point(near, far, start->degree), G, g, across, 1);
    half_side(far, second_point(far, near, start->degree), G + 5, g + 4, across + 3, -1);
    vec outer = vadd(G[0], G[5]), middle = vadd(G[1], G[4]), inner = vadd(G[2], G[3]);
    g[2] = vadd(vmix(1.0f / 12, outer, -5.0f / 12, middle), vscale(inner, 10.0f / 12));

    /* T = mu G' + nu X, with the linear mu raised so that both products have degree 6. */
    float mu_end = -far.c - 2 * cn;
    const float mu[3] = {near.c, (near.c + mu_end) / 2, mu_end};
    const float nu[4] = {near.s, start->nu[0], start->nu[1], far.s};
    UNROLL
    for (int i = 0; i < 5; i++)
        slope[i] = vscale(vsub(G[i + 1], G[i]), 5);
    UNROLL
    for (int k = 0; k < 7; k++)
        T[k] = vscale(vadd(scaled_product(mu, 2, slope, 4, k), scaled_product(nu, 3, across, 3, k)),
                      1 / binomial(6, k));

    /* t = T0, 2 T1 - T0, 2 U5 - U6 - 8 cn (g3 - g2), T6; with U = T + 2 cn G' in degree 6. */
    vec u5 = vmad(T[5], 2 * cn, raised(slope, 4, 6, 5)), u6 = vmad(T[6], 2 * cn, slope[4]);
    t[0] = T[0];
    t[1] = vmix(2, T[1], -1, T[0]);
    t[2] = vmad(vmix(2, u5, -1, u6), -8 * cn, vsub(g[3], g[2]));
    t[3] = T[6];
}

void burnish__spatch_side(const spatch_plan *plan, const vec *points, uint32_t face, uint32_t j,
                          spatch_side *side) {
    const spatch_corner *corners = &plan->corners[plan->m->face_start[face]];
    uint32_t n = mesh_sides(plan->m, face);
    side_data(&corners[j], &corners[j + 1 < n ? j + 1 : 0], plan->cosines[n], points, side);
}

/* A side's block of the ribbon form: what its panels add at depth 4 to the flat net of the
 * vertices, then what they add to that at depth 7. Terms that have no weight are left out. */
INLINE void write_ribbon(const spatch_side *side, vec before, vec start, vec finish, vec *block) {
    vec edge = vsub(finish, start), back = vsub(before, start);
    block[0] = start;
    UNROLL
    for (int i = 1; i <= 4; i++)
        block[BURNISH_RIBBON_ALONG + i - 1] =
            vmad(vsub(side->low_curve[i], start), (float)-i / 4, edge);
    UNROLL
    for (int i = 1; i <= 3; i++)
        block[BURNISH_RIBBON_CROSS + i - 1] = vsub(side->low_cross[i], back);
    vec gap[6];
    UNROLL
    for (int i = 0; i < 6; i++)
        gap[i] = i / 2 == 1 ? vsub(side->curve[i], raised(side->low_curve, 4, 5, i)) : empty_sum();
    UNROLL
    for (int i = 2; i <= 5; i++)
        block[BURNISH_RIBBON_ALONG_GAP + i - 2] = raised(gap, 5, 7, i);
    UNROLL
    for (int i = 2; i <= 5; i++)
        block[BURNISH_RIBBON_CROSS_GAP + i - 2] =
            vsub(side->cross[i], raised(side->low_cross, 3, 6, i));
}

INLINE void write_padded(const vec *curve, int degree, vec *out) {
    UNROLL
    for (int i = 0; i < 6; i++)
        out[i] = curve[i < degree ? i : degree];
}

/* The side's curve in its true degree, which is how a simpler neighbour has it. */
INLINE void write_curve(const spatch_side *side, uint32_t degree, vec toward, vec far_toward,
                        vec *out) {
    const vec cubic[4] = {side->curve[0], toward, far_toward, side->curve[5]};
    if (degree == 3)
        write_padded(cubic, 3, out);
    else if (degree == 4)
        write_padded(side->low_curve, 4, out);
    else
        write_padded(side->curve, 5, out);
}

/* Over a regular triangular grid, the net at depth 4 is the whole patch. */
INLINE void write_box_side(const spatch_side *side, uint32_t j, vec *out) {
    static const uint8_t boundary[3][4] = {{0, 1, 2, 3}, {4, 8, 11, 13}, {14, 12, 9, 5}};
    static const uint8_t inside[3] = {6, 7, 10};
    for (int i = 0; i < 4; i++)
        out[boundary[j][i]] = side->low_curve[i];
    out[inside[j]] = vmad(side->low_curve[1], 0.25f, side->low_cross[1]);
}

INLINE void write_faces(const job *work, uint32_t begin, uint32_t end) {
    const spatch_plan *plan = work->plan;
    const vec *points = work->points;
    for (const spatch_face *face = plan->faces + begin; face < plan->faces + end; face++) {
        const spatch_corner *corners = &plan->corners[plan->m->face_start[face->face]];
        uint32_t n = mesh_sides(plan->m, face->face);
        for (uint32_t j = 0; j < n; j++) {
            const spatch_corner *start = &corners[j], *finish = &corners[j + 1 < n ? j + 1 : 0];
            spatch_side side;
            side_data(start, finish, plan->cosines[n], points, &side);
            if (face->kind == BURNISH_QUARTIC_TRIANGLE) {
                write_box_side(&side, j % 3, &work->out[face->first]);
                continue;
            }
            vec *block = &work->out[face->first + j * BURNISH_RIBBON_POINTS];
            write_ribbon(&side, points[corners[(j ? j : n) - 1].vertex], points[start->vertex],
                         points[finish->vertex], block);
            write_curve(&side, start->degree, points[start->toward[0]], points[finish->toward[1]],
                        block + BURNISH_RIBBON_CURVE);
        }
    }
}

DISPATCHED_PASS(burnish__spatch_faces, write_faces)

#include "patch/bernstein.h"
#include "schemes/quartic.h"

/* The length of a refined face's spokes: beta / (n cos(pi / n)). */
static float spoke_scale(const refined_face *f) {
    return 2 * (1 + f->angles[4]) / (3 * (float)f->sides * f->angles[2]);
}

/* Section 4.1: a refined point for each corner. Then the refined face inside the cage's face.
 *     X = (1 - a)^2 centroid + a v + a (1 - a) (previous + next) / 2, for the blend a */
void burnish__quartic_faces(const void *context, uint32_t begin, uint32_t end) {
    const job *work = context;
    const quartic_plan *plan = work->plan;
    vec *points = work->points;
    float a = plan->blend;
    for (uint32_t face = begin; face < end; face++) {
        const refined_face *f = &plan->faces[face];
        const uint32_t *vertices = &plan->m->vertex[plan->m->face_start[face]];
        vec *x = &points[plan->first_point + plan->m->face_start[face]];
        vec *middles = &points[f->centre + 1], centroid = vzero();
        size_t n = f->sides;
        for (size_t j = 0; j < n; j++)
            centroid = vadd(centroid, points[vertices[j]]);
        centroid = points[f->centre] = vscale(centroid, 1 / (float)n);
        vec previous = points[vertices[n - 2]], here = points[vertices[n - 1]];
        for (size_t j = n - 1, next = 0; next < n; j = next++) {
            vec ahead = points[vertices[next]];
            x[j] = vmad(vmix((1 - a) * (1 - a), centroid, a, here), a * (1 - a) / 2,
                        vadd(previous, ahead));
            previous = here;
            here = ahead;
        }
        for (size_t j = n - 1, next = 0; next < n; j = next++)
            middles[j] = vmid(x[j], x[next]);
        if (!f->angles)
            continue;
        harmonic h = {vzero(), vzero()};
        for (size_t j = 0; j < n; j++)
            harmonic_add(&h, f->angles, 2 * j, vsub(x[j], centroid));
        for (size_t j = 0; j < n; j++)
            middles[n + j] = harmonic_at(h, f->angles, 2 * j + 1, centroid, spoke_scale(f));
    }
}

/* Point i of a boundary vertex's refined face, outside the surface: two ghosts, and points that
 * make the boundary a B-spline curve. Points 1 to k are the sector's own. P[i] = 2 u F[0] + 2 (1 -
 * u) F[k] - P[n + 1 - i],  u = (1 + cos t + tan(pi / n) sin t) / 2 for t = 2 pi i / n. */
static vec ghost(const quartic_vertex *v, const vec *x, const vec *middles, size_t i) {
    size_t k = v->faces;
    assert(v->kind == SECTOR_BOUNDARY && (i == 0 || (i > k && i < 2 * k)));
    const float *angles = v->face.angles;
    float u = (1 + angles[4 * i] + angles[3] / angles[2] * angles[4 * i + 1]) / 2;
    vec mirrored = x[v->corners[i ? 2 * k - i : 0]];
    return vsub(vmix(2 * u, middles[0], 2 * (1 - u), middles[k]), mirrored);
}

/* The point of face j lies at the angle 2j + 1, between the spokes at 2j and 2j + 2. */
static void vertex_spokes(const quartic_vertex *v, const vec *x, vec centre, vec *middles) {
    const refined_face *f = &v->face;
    harmonic h = {vzero(), vzero()};
    for (size_t j = 0; j < f->sides; j++) {
        vec p = j < v->faces ? x[v->corners[j]] : ghost(v, x, middles, (j + 1) % f->sides);
        harmonic_add(&h, f->angles, 2 * j + 1, vsub(p, centre));
    }
    for (size_t j = 0; j < f->edges; j++)
        middles[f->edges + j] = harmonic_at(h, f->angles, 2 * j, centre, spoke_scale(f));
}

/* The refined face round a vertex. On a sharp edge the midpoint F comes from the cage alone, so
 * both sides get the same. */
void burnish__quartic_vertices(const void *context, uint32_t begin, uint32_t end) {
    const job *work = context;
    const quartic_plan *plan = work->plan;
    vec *points = work->points;
    const vec *x = &points[plan->first_point];
    for (const quartic_vertex *v = plan->vertices + begin; v < plan->vertices + end; v++) {
        vec *middles = &points[v->face.centre + 1], sum = vzero();
        vec here = points[v->vertex], previous = x[v->corners[v->faces - 1]];
        for (uint32_t j = 0; j < v->faces; j++) {
            middles[j] = vmid(previous, x[v->corners[j]]);
            previous = x[v->corners[j]];
            sum = vadd(sum, previous);
        }
        if (!v->closed || v->kind == SECTOR_DART)
            middles[0] = vmix(0.75f, here, 0.25f, points[v->ends[0]]);
        if (!v->closed)
            middles[v->faces] = vmix(0.75f, here, 0.25f, points[v->ends[1]]);
        vec centre = v->kind == SECTOR_PINNED     ? here
                     : v->kind == SECTOR_BOUNDARY ? vmid(middles[0], middles[v->faces])
                                                  : vscale(sum, 1 / (float)v->faces);
        points[v->face.centre] = centre;
        if (v->face.angles)
            vertex_spokes(v, x, centre, middles);
    }
}

void burnish__quartic_edges(const void *context, uint32_t begin, uint32_t end) {
    const job *work = context;
    const quartic_plan *plan = work->plan;
    vec *points = work->points;
    for (uint32_t e = begin; e < end; e++)
        points[plan->first_edge + e] = vmid(points[plan->edges[e][0]], points[plan->edges[e][1]]);
}

/* Section 4.4: four cubic triangles. With A0 and A3 a side's near and far centres, and c the cosine
 * at the near one, the middle point is
 *     M = A0 / 6 + (2 - c) F / 6 + (1 + c) A3 / 6 + X / 3. */
INLINE void cubic_net(const quartic_net *n, const vec *points, vec *out) {
    vec middle[4], spokes[4][2], x = points[n->point];
    UNROLL
    for (int k = 0; k < 4; k++) {
        const net_side side = net_sides[k];
        vec ends[2] = {points[n->centres[k]], points[n->centres[side.right]]};
        vec f = points[n->middles[k]];
        float c = n->cosines[side.at_face];
        spokes[k][0] = burnish_third(f, ends[0]);
        spokes[k][1] = burnish_third(f, ends[1]);
        middle[k] = vadd(vmix(1.0f / 6, ends[side.near], (2 - c) / 6, f),
                         vmix((1 + c) / 6, ends[side.far], 1.0f / 3, x));
    }
    UNROLL
    for (int k = 0; k < 4; k++) {
        int left = net_sides[k].left;
        out[net_place(3, k, 0, 0)] = points[n->centres[k]];
        out[net_place(3, k, 0, 1)] = spokes[k][0];
        out[net_place(3, k, 0, 2)] = spokes[k][1];
        out[net_place(3, k, 1, 0)] = vmid(spokes[k][0], spokes[left][1]);
        out[net_place(3, k, 1, 1)] = middle[k];
        out[net_place(3, k, 2, 0)] = vmid(middle[k], middle[left]);
    }
    out[net_place(3, 0, 3, 0)] = vmid(vmid(middle[0], middle[2]), vmid(middle[1], middle[3]));
}

void burnish__quartic_cubics(const void *context, uint32_t begin, uint32_t end) {
    const job *work = context;
    const quartic_net *nets = ((const quartic_plan *)work->plan)->cubics;
    for (const quartic_net *n = nets + begin; n < nets + end; n++)
        cubic_net(n, work->points, &work->out[n->first]);
}

/* The cubics, written as quartics: their UVs need the higher degree. With rest = 4 - row - i,
 *     q[row][i] = (row c[row - 1][i] + i c[row][i - 1] + rest c[row][i]) / 4. */
static void raised_cubic_net(const quartic_net *n, const vec *points, vec *out) {
    vec c[4 * CUBIC_SIDE + 1];
    cubic_net(n, points, c);
    for (int k = 0; k < 4; k++)
        for (int row = 0; row < 4; row++)
            for (int i = 0; i < 4 - row; i++) {
                vec below = row ? c[net_place(3, k, row - 1, i)] : vzero();
                vec before = i ? c[net_place(3, k, row, i - 1)] : vzero();
                out[net_place(4, k, row, i)] =
                    vmad(vmix((float)row / 4, below, (float)i / 4, before),
                         (float)(4 - row - i) / 4, c[net_place(3, k, row, i)]);
            }
    out[net_place(4, 0, 4, 0)] = c[net_place(3, 0, 3, 0)];
}

/* Sections 4.2 and 4.3: the quad-net's four cubics A0 to A3, then a quartic triangle on each. L and
 * R are the other spokes at the near and the far end. I = (A1 + A2) / 2 + (X - F) / 3 near point of
 * row 1 = c A0 / 8 + (3 - 3 c) A1 / 8 + c A2 / 4 + L / 8 + I / 2 far point of row 1 = (3 - c) A2 /
 * 8 + c A3 / 8 + R / 8 + I / 2 M = 7 I / 8 + (I opposite - I left - I right) / 8 + 3 (L + R) / 16 -
 * (A0 + A3) / 16 */
INLINE void quartic_net_points(const quartic_net *n, const vec *points, vec *out) {
    vec centres[4][2], spokes[4][2], inner[4], x = points[n->point]; /* at each side's two ends */
    UNROLL
    for (int k = 0; k < 4; k++) {
        vec f = points[n->middles[k]];
        centres[k][0] = points[n->centres[k]];
        centres[k][1] = points[n->centres[net_sides[k].right]];
        spokes[k][0] = burnish_third(f, centres[k][0]);
        spokes[k][1] = burnish_third(f, centres[k][1]);
        if (n->spokes[k] != BURNISH_NONE)
            spokes[k][net_sides[k].near] = points[n->spokes[k]];
        inner[k] = vmad(vmid(spokes[k][0], spokes[k][1]), 1.0f / 3, vsub(x, f));
        out[QUARTIC_SPOKES + 2 * k] = spokes[k][0];
        out[QUARTIC_SPOKES + 2 * k + 1] = spokes[k][1];
    }
    vec row_1[4][2], middle[4];
    UNROLL
    for (int k = 0; k < 4; k++) {
        const net_side side = net_sides[k];
        const vec beside[2] = {spokes[side.left][1], spokes[side.right][0]};
        vec a0 = centres[k][side.near], a1 = spokes[k][side.near], l = beside[side.near];
        vec a3 = centres[k][side.far], a2 = spokes[k][side.far], r = beside[side.far];
        float c = n->cosines[side.at_face];
        row_1[k][side.near] = vadd(vadd(vmix(c / 8, a0, (3 - 3 * c) / 8, a1), vscale(a2, c / 4)),
                                   vmix(1.0f / 8, l, 0.5f, inner[k]));
        row_1[k][side.far] =
            vadd(vmix((3 - c) / 8, a2, c / 8, a3), vmix(1.0f / 8, r, 0.5f, inner[k]));
        vec others = vsub(inner[side.opposite], vadd(inner[side.left], inner[side.right]));
        middle[k] = vadd(vmix(7.0f / 8, inner[k], 1.0f / 8, others),
                         vmix(3.0f / 16, vadd(l, r), -1.0f / 16, vadd(a0, a3)));
    }
    UNROLL
    for (int k = 0; k < 4; k++) {
        int left = net_sides[k].left;
        const vec a[4] = {centres[k][0], spokes[k][0], spokes[k][1], centres[k][1]};
        out[net_place(4, k, 0, 0)] = a[0];
        out[net_place(4, k, 0, 1)] = raised(a, 3, 4, 1);
        out[net_place(4, k, 0, 2)] = vmid(a[1], a[2]);
        out[net_place(4, k, 0, 3)] = raised(a, 3, 4, 3);
        out[net_place(4, k, 1, 0)] = vmix(0.25f, a[0], 3.0f / 8, vadd(a[1], spokes[left][1]));
        out[net_place(4, k, 1, 1)] = row_1[k][0];
        out[net_place(4, k, 1, 2)] = row_1[k][1];
        out[net_place(4, k, 2, 0)] = vmid(row_1[k][0], row_1[left][1]);
        out[net_place(4, k, 2, 1)] = middle[k];
        out[net_place(4, k, 3, 0)] = vmid(middle[k], middle[left]);
    }
    out[net_place(4, 0, 4, 0)] = vmid(vmid(middle[0], middle[2]), vmid(middle[1], middle[3]));
}

void burnish__quartic_quartics(const void *context, uint32_t begin, uint32_t end) {
    const job *work = context;
    const quartic_net *nets = ((const quartic_plan *)work->plan)->quartics;
    for (const quartic_net *n = nets + begin; n < nets + end; n++)
        if (n->exact_kind == BURNISH_CUBIC_TRIANGLE)
            raised_cubic_net(n, work->points, &work->out[n->first]);
        else
            quartic_net_points(n, work->points, &work->out[n->first]);
}

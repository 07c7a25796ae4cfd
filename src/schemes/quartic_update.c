#include "bezier/bernstein.h"
#include "schemes/quartic.h"

/* The length of a refined face's spokes: beta / (n cos(pi / n)). */
static float spoke_scale(const refined_face *f) {
    return 2 * (1 + f->angles[4]) / (3 * (float)f->sides * f->angles[2]);
}

/* Section 4.1: a refined point for each corner. Then the refined face inside the cage's face. */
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

/* Point i of a rim vertex's refined face, outside the surface: two ghosts, and points that make
 * the rim a B-spline curve. Points 1 to k are the sector's own. */
static vec ghost(const quartic_vertex *v, const vec *x, const vec *middles, size_t i) {
    size_t k = v->faces;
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
        vec centre = v->kind == SECTOR_PINNED ? here
                     : v->kind == SECTOR_RIM  ? vmid(middles[0], middles[v->faces])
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

/* Even sides start at their vertex or face end, and odd sides finish there. Rules are written from
 * that end, so this picks which of a side's two ends is meant. */
INLINE int from_near_end(int side, int end) {
    return side % 2 ? 1 - end : end;
}

INLINE float cosine_of(const quartic_net *n, int side) {
    return n->cosines[side == 1 || side == 2];
}

/* Section 4.4: four cubic triangles. */
INLINE void cubic_net(const quartic_net *n, const vec *points, vec *out) {
    vec inner[4], spokes[4][2], x = points[n->point];
    UNROLL
    for (int k = 0; k < 4; k++) {
        vec ends[2] = {points[n->centres[k]], points[n->centres[(k + 1) % 4]]};
        vec f = points[n->middles[k]];
        float c = cosine_of(n, k);
        spokes[k][0] = vthird(f, ends[0]);
        spokes[k][1] = vthird(f, ends[1]);
        inner[k] = vadd(vmix(1.0f / 6, ends[from_near_end(k, 0)], (2 - c) / 6, f),
                        vmix((1 + c) / 6, ends[from_near_end(k, 1)], 1.0f / 3, x));
    }
    UNROLL
    for (int k = 0; k < 4; k++, out += CUBIC_SIDE) {
        int previous = (k + 3) % 4;
        out[0] = points[n->centres[k]];
        out[1] = spokes[k][0];
        out[2] = spokes[k][1];
        out[3] = vmid(spokes[k][0], spokes[previous][1]);
        out[4] = inner[k];
        out[5] = vmid(inner[k], inner[previous]);
    }
    out[0] = vmid(vmid(inner[0], inner[2]), vmid(inner[1], inner[3]));
}

void burnish__quartic_cubics(const void *context, uint32_t begin, uint32_t end) {
    const job *work = context;
    const quartic_net *nets = ((const quartic_plan *)work->plan)->cubics;
    for (const quartic_net *n = nets + begin; n < nets + end; n++)
        cubic_net(n, work->points, &work->out[n->first]);
}

/* The cubics, written as quartics: their UVs need the higher degree. */
static void raised_cubic_net(const quartic_net *n, const vec *points, vec *out) {
    vec cubics[4 * CUBIC_SIDE + 1];
    cubic_net(n, points, cubics);
    for (int k = 0; k < 4; k++) {
        vec at[5][5] = {0}; /* by row and place, each shifted by one */
        for (int row = 0, start = 0; row < 4; start += 3 - row++)
            for (int i = 0; i <= 3 - row; i++)
                at[row + 1][i + 1] = row == 3       ? cubics[COUNT_OF(cubics) - 1]
                                     : i == 3 - row ? cubics[(k + 1) % 4 * CUBIC_SIDE + start]
                                                    : cubics[k * CUBIC_SIDE + start + i];
        for (int row = 0; row < 4; row++)
            for (int i = 0; i < 4 - row; i++)
                *out++ = vmad(vmix((float)row / 4, at[row][i + 1], (float)i / 4, at[row + 1][i]),
                              (float)(4 - row - i) / 4, at[row + 1][i + 1]);
    }
    *out = cubics[COUNT_OF(cubics) - 1];
}

/* Sections 4.2 and 4.3: the quad-net's four cubics, then a quartic triangle on each. */
INLINE void quartic_net_points(const quartic_net *n, const vec *points, vec *out) {
    vec curves[4][4], inner[4], x = points[n->point];
    UNROLL
    for (int k = 0; k < 4; k++) {
        vec *a = curves[k], f = points[n->middles[k]];
        a[0] = points[n->centres[k]];
        a[3] = points[n->centres[(k + 1) % 4]];
        a[1] = vthird(f, a[0]);
        a[2] = vthird(f, a[3]);
        if (n->spokes[k] != BURNISH_NONE)
            a[1 + from_near_end(k, 0)] = points[n->spokes[k]];
        inner[k] = vmad(vmid(a[1], a[2]), 1.0f / 3, vsub(x, f));
        out[QUARTIC_SPOKES + 2 * k] = a[1];
        out[QUARTIC_SPOKES + 2 * k + 1] = a[2];
    }
    vec row_1[4][2], middle[4];
    UNROLL
    for (int k = 0; k < 4; k++) {
        int near = from_near_end(k, 0), far = 1 - near, left = (k + 3) % 4, right = (k + 1) % 4;
        const vec *a = curves[k], beside[2] = {curves[left][2], curves[right][1]};
        vec a0 = a[near ? 3 : 0], a1 = a[1 + near], a2 = a[1 + far], a3 = a[near ? 0 : 3];
        float c = cosine_of(n, k);
        row_1[k][near] = vadd(vadd(vmix(c / 8, a0, (3 - 3 * c) / 8, a1), vscale(a2, c / 4)),
                              vmix(1.0f / 8, beside[near], 0.5f, inner[k]));
        row_1[k][far] =
            vadd(vmix((3 - c) / 8, a2, c / 8, a3), vmix(1.0f / 8, beside[far], 0.5f, inner[k]));
        vec others = vsub(inner[(k + 2) % 4], vadd(inner[left], inner[right]));
        middle[k] = vadd(vmix(7.0f / 8, inner[k], 1.0f / 8, others),
                         vmix(3.0f / 16, vadd(beside[0], beside[1]), -1.0f / 16, vadd(a0, a3)));
    }
    UNROLL
    for (int k = 0; k < 4; k++, out += QUARTIC_SIDE) {
        int left = (k + 3) % 4;
        const vec *a = curves[k];
        out[0] = a[0];
        out[1] = raised(a, 3, 4, 1);
        out[2] = vmid(a[1], a[2]);
        out[3] = raised(a, 3, 4, 3);
        out[4] = vmix(0.25f, a[0], 3.0f / 8, vadd(a[1], curves[left][2]));
        out[5] = row_1[k][0];
        out[6] = row_1[k][1];
        out[7] = vmid(row_1[k][0], row_1[left][1]);
        out[8] = middle[k];
        out[9] = vmid(middle[k], middle[left]);
    }
    out[0] = vmid(vmid(middle[0], middle[2]), vmid(middle[1], middle[3]));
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

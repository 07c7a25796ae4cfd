/* From a point of a cage face to a point of a patch, and the surface there. */
#include "base/error.h"
#include "wide/kernels.h"

/* Coordinates that carry their derivatives in the caller's u and v. */
typedef struct point {
    vec u, v;
} point;

/* From coordinates at a quad's corner k to those at its corner 0. */
static point from_corner(point p, uint32_t k) {
    for (; k > 0; k--)
        p = (point){vsub(dual_one(), p.v), p.u};
    return p;
}

static point to_corner(point p, uint32_t k) {
    return from_corner(p, (4 - k) % 4);
}

/* Narrows a quad to the quarter at one of its corners, and returns which. */
static uint32_t to_quarter(point *p) {
    bool right = vlane(p->u, 0) > 0.5f, top = vlane(p->v, 0) > 0.5f;
    uint32_t k = top ? 3u - right : right;
    *p = to_corner(*p, k);
    *p = (point){vscale(p->u, 2), vscale(p->v, 2)};
    return k;
}

/* Narrows a quad to the triangle between one of its sides and its centre, and returns which. */
static uint32_t to_side_triangle(point *p) {
    bool below = vlane(p->v, 0) <= vlane(p->u, 0), inside = vlane(p->u, 0) + vlane(p->v, 0) <= 1;
    uint32_t k = below ? !inside : 2u + inside;
    *p = to_corner(*p, k);
    *p = (point){vsub(p->u, p->v), vscale(p->v, 2)};
    return k;
}

/* From a corner's quad to the triangle, or the triangle of a fan, that holds the point. Returns the
 * corner that has that patch. */
static uint32_t to_polygon(const mesh *m, uint32_t corner, point *p) {
    uint32_t sides = mesh_sides(m, mesh_face(m, corner));
    vec centre = dual_mul(p->u, p->v);
    vec next = vscale(vsub(p->u, centre), 0.5f), previous = vscale(vsub(p->v, centre), 0.5f);
    if (sides == 3) {
        *p = (point){vmad(next, 1.0f / 3, centre), vmad(previous, 1.0f / 3, centre)};
        for (uint32_t k = m->face_start[mesh_face(m, corner)]; k < corner; k++)
            *p = (point){vsub(dual_one(), vadd(p->u, p->v)), p->u};
        return corner;
    }
    /* About the centre, a corner's two neighbours add up to 2 cos(2 pi / n) times the corner. */
    bool ahead = vlane(next, 0) >= vlane(previous, 0);
    vec lead = ahead ? vsub(next, previous) : vsub(previous, next);
    p->v = vmad(centre, 2 - 2 * cosf(2 * (float)PI / (float)sides), ahead ? previous : next);
    p->u = ahead ? lead : vsub(dual_one(), vadd(p->v, lead));
    return ahead ? corner : mesh_previous(m, corner);
}

/* The same for a fan that cuts each corner's quad along its diagonal. */
static uint32_t to_fan(const mesh *m, uint32_t corner, point *p) {
    if (vlane(p->u, 0) >= vlane(p->v, 0)) {
        p->u = vscale(vsub(p->u, p->v), 0.5f);
        return corner;
    }
    *p = (point){vsub(dual_one(), vmid(p->u, p->v)), p->u};
    return mesh_previous(m, corner);
}

typedef struct location {
    uint32_t corner; /* of the final mesh */
    uint32_t body;
    point at;
} location;

static location locate(const burnish_surface *surface, uint32_t face, uint32_t corner, point p) {
    const layer *l = &surface->layer;
    /* `p` spans either a whole quad that starts at corner c, or the quad at c's corner. */
    bool whole = mesh_sides(&l->cage, face) == 4;
    uint32_t c = l->cage.face_start[face] + (whole ? 0 : corner);
    if (whole)
        p = from_corner(p, corner);
    for (uint32_t step = 0; step < l->step_count; step++, whole = true)
        c = 4 * (c + (whole ? to_quarter(&p) : 0));

    uint32_t triangle = 0;
    if (surface->method->per_corner) {
        c += whole ? to_quarter(&p) : 0;
        triangle = domain_corners(l->kinds[c], 4) == 4 ? 0 : to_side_triangle(&p);
    } else if (!whole) {
        c = kind_is(l->kinds[c], BURNISH_NET | BURNISH_POLYGON) ? to_polygon(&l->m, c, &p)
                                                                : to_fan(&l->m, c, &p);
    }
    return (location){c, l->body_of[c] + triangle * record_words(l->kinds[c]), p};
}

typedef struct evaluator {
    const burnish_pose *pose;
    net net, uvs;
    uv_room room;
} evaluator;

static void load(evaluator *e, uint32_t kind, uint32_t sides, uint32_t body, bool first_tile_only) {
    const burnish_surface *surface = e->pose->surface;
    net_aim(&e->net, kind, sides, surface->layer.table, &surface->layer.table[body],
            e->pose->points);
    e->net.first_tile_only = first_tile_only;
    burnish__methods[kind]->gather(&e->net);
    if (surface->info.has_uvs)
        burnish__gather_uvs(&e->uvs, &e->net, e->room);
}

static const net *uvs_of(const evaluator *e) {
    return e->pose->surface->info.has_uvs ? &e->uvs : NULL;
}

void burnish__sample_net(const net *n, const net *uvs, uint32_t components, const float *at,
                         size_t count, burnish_sample *out) {
    for (size_t i = wide_kernels_here()->sample(n, uvs, components, at, count, out); i < count; i++)
        fill_sample(n, uvs, net_evaluate(n, at[2 * i], at[2 * i + 1]), at[2 * i], at[2 * i + 1],
                    &out[i]);
}

bool burnish_pose_evaluate_patch(const burnish_pose *pose, uint32_t patch, const float *coordinates,
                                 size_t count, burnish_sample *samples, burnish_error *error) {
    if (!burnish__pose_check(pose, error) || !GIVEN(error, coordinates) || !GIVEN(error, samples))
        return false;
    const layer *l = &pose->surface->layer;
    if (patch >= l->patch_count)
        return FAIL(error, ARGUMENT, "patch is %u; the surface has %u", patch, l->patch_count);
    const burnish_batch *batch = batch_of_patch(l, patch);
    evaluator e;
    e.pose = pose;
    load(&e, batch->kind, batch->sides,
         batch->first_word + (patch - batch->first_patch) * batch->record_words +
             BURNISH_RECORD_BODY,
         false);
    burnish__sample_net(&e.net, uvs_of(&e), pose->components, coordinates, count, samples);
    return true;
}

bool burnish_pose_evaluate(const burnish_pose *pose, uint32_t face, uint32_t corner,
                           const float *coordinates, size_t count, burnish_sample *samples,
                           burnish_error *error) {
    uint32_t f;
    if (!burnish__pose_check(pose, error) || !GIVEN(error, coordinates) || !GIVEN(error, samples) ||
        !burnish__surface_check_face(pose->surface, face, &f, error))
        return false;
    const burnish_surface *surface = pose->surface;
    const layer *l = &surface->layer;
    uint32_t sides = mesh_sides(&l->cage, f), loaded = 0;
    if (corner >= sides)
        return FAIL(error, ARGUMENT, "corner is %u; face %u has %u", corner, face, sides);
    evaluator e;
    e.pose = pose;
    /* The caller's coordinates may be those of a patch, or of a tile. */
    const uint32_t c = l->cage.face_start[f] + corner;
    if (surface->patches.patches_per_edge == 1 &&
        (sides == 4 ? corner == 0 : l->kinds[c] == BURNISH_TILE_FAN)) {
        load(&e, l->kinds[c], sides, l->body_of[c], sides != 4);
        burnish__sample_net(&e.net, uvs_of(&e), pose->components, coordinates, count, samples);
        return true;
    }
    for (size_t i = 0; i < count; i++) {
        point p = {vset(coordinates[2 * i], 1, 0, 0), vset(coordinates[2 * i + 1], 0, 1, 0)};
        location to = locate(surface, f, corner, p);
        if (!i || to.body != loaded)
            load(&e, l->kinds[to.corner], mesh_sides(&l->m, mesh_face(&l->m, to.corner)),
                 loaded = to.body, false);
        float u = vlane(to.at.u, 0), v = vlane(to.at.v, 0);
        jet at = net_evaluate(&e.net, u, v);
        fill_sample(&e.net, uvs_of(&e), at, u, v, &samples[i]);
        vstore(samples[i].du, vmix(vlane(to.at.u, 1), at.du, vlane(to.at.v, 1), at.dv));
        vstore(samples[i].dv, vmix(vlane(to.at.u, 2), at.du, vlane(to.at.v, 2), at.dv));
    }
    return true;
}

/* A query's life, and what both kinds of question share. */
#include "base/error.h"
#include "query/search.h"

#include <float.h>

bool burnish_query_create(const burnish_surface *surface, burnish_query **query,
                          burnish_error *error) {
    if (!GIVEN(error, query))
        return false;
    *query = NULL;
    if (!GIVEN(error, surface))
        return false;
    const layer *l = &surface->layer;
    burnish_query *made = burnish__pool_object(surface->memory.allocator, sizeof *made);
    if (!made)
        return FAIL_MEMORY(error);
    made->surface = surface;
    if (!(made->points = NEW(&made->memory, vec, l->program.point_count)) ||
        !burnish__tree_init(&made->tree, l->patch_count, &made->memory) ||
        !burnish__make_room(made)) {
        burnish_query_destroy(made);
        return FAIL_MEMORY(error);
    }
    *query = made;
    return true;
}

void burnish_query_destroy(burnish_query *query) {
    if (query)
        burnish__pool_free(&query->memory);
}

static bool bound_cage(const burnish_pose *pose, box *cage, burnish_error *error) {
    enum { X_Y_AND_Z = 7 };
    box b = empty_box();
    for (uint32_t v = 0; v < pose->surface->info.vertex_count; v++) {
        if ((vat_most(vabs(pose->vertices[v]), vsplat(FLT_MAX)) & X_Y_AND_Z) != X_Y_AND_Z)
            return FAIL(error, INPUT, "vertex %u of the pose is not finite", v);
        widen_box(&b, pose->vertices[v]);
    }
    *cage = b;
    return true;
}

static float diagonal_of(box b) {
    const vec size = vsub(b.high, b.low);
    return hypotf(hypotf(vlane(size, 0), vlane(size, 1)), vlane(size, 2));
}

/* The model's size is that of the smaller box: a patch's may be loose, and the cage may have
 * vertices that no face uses. */
static void measure(burnish_query *query, box cage) {
    const float share_of_size = 6e-7f, roundings = 4, least_unit = 1e-25f;
    const box all = query->tree.boxes[tree_root(&query->tree)];
    const box both = {vmax(all.low, cage.low), vmin(all.high, cage.high)};
    query->tolerance =
        share_of_size * diagonal_of(both) +
        roundings * FLT_EPSILON * burnish_largest_coordinate(vmax(vabs(both.low), vabs(both.high)));
    /* A model that has shrunk to a point still needs a unit of length. */
    query->diagonal = diagonal_of(grown(all, vsplat(4 * query->tolerance + least_unit)));
}

bool burnish_query_update(burnish_query *query, const burnish_pose *pose, burnish_error *error) {
    if (!GIVEN(error, query))
        return false;
    query->ready = false;
    if (!burnish__pose_check(pose, error))
        return false;
    if (pose->surface != query->surface)
        return FAIL(error, ARGUMENT, "the query and the pose are of different surfaces");
    box cage;
    if (!bound_cage(pose, &cage, error))
        return false;
    memcpy(query->points, pose->points, query->surface->layer.program.point_count * sizeof(vec));
    burnish__bound_patches(query);
    burnish__tree_update(&query->tree);
    measure(query, cage);
    return (query->ready = isfinite(query->diagonal)) ||
           FAIL(error, INPUT, "the pose's control points are too large for floats");
}

void burnish__search_start(search *s, const burnish_query *query, float scale, float limit) {
    s->query = query;
    s->space = (space){vzero(), {vset(scale, 0, 0, 0), vset(0, scale, 0, 0), vset(0, 0, scale, 0)}};
    s->tolerance = query->tolerance * scale;
    s->limit = limit;
    s->weights = vsplat(1);
    s->best.body = NULL;
}

void burnish__search_offer(search *s, const piece *p, const float at[2], float distance,
                           float rank) {
    if (!((s->best.body ? rank : distance) <= s->limit))
        return;
    const vec place = quad_point(s->region.corners, p->low[0] + p->size[0] * at[0],
                                 p->low[1] + p->size[1] * at[1]);
    s->limit = smaller(rank, s->limit);
    s->best.body = s->region.n.body;
    s->best.turn = s->region.turn;
    s->best.at[0] = within_piece(vlane(place, 0));
    s->best.at[1] = within_piece(vlane(place, 1));
    s->best.distance = distance;
}

/* From the quad at a face's corner k, to that whole face, which is a quad. */
static void leave_quarter(uint32_t k, float at[2]) {
    const float u = at[k % 2] / 2, v = at[!(k % 2)] / 2;
    at[0] = k == 1 || k == 2 ? 1 - u : u;
    at[1] = k >= 2 ? 1 - v : v;
}

/* It undoes `locate`, in surface/evaluate.c. Each whole step made a quad of a corner. */
void burnish__search_name_place(const search *s, burnish_hit *hit) {
    const layer *l = &s->query->surface->layer;
    const uint32_t *record = s->best.body - BURNISH_RECORD_BODY;
    uint32_t corner = origin_corner(record[RECORD_ORIGIN]) + s->best.turn;
    bool whole = origin_part(record[RECORD_ORIGIN]) == PART_FACE;
    float at[2] = {s->best.at[0], s->best.at[1]};
    for (uint32_t step = 0; step < l->step_count; step++, corner /= 4, whole = false)
        if (!whole)
            leave_quarter(corner % 4, at);
    const uint32_t face = mesh_face(&l->cage, corner);
    const bool quad = mesh_sides(&l->cage, face) == 4;
    corner -= l->cage.face_start[face];
    if (quad && !whole)
        leave_quarter(corner, at);
    *hit = (burnish_hit){record[BURNISH_RECORD_FACE], quad ? 0 : corner, {at[0], at[1]}, 0};
}

/* Samples a patch at the nodes of its grid, and measures it. shaders/scene/kernels/measure.comp
 * takes the same steps. */
#include "levels/levels.h"

#include "scene/levels/node.h"

enum {
    MOST_DEPTH = CLOSEST_DEPTH,
    MOST_ACROSS = (1 << MOST_DEPTH) + 1,
    MOST_NODES = MOST_ACROSS * MOST_ACROSS
};

typedef const struct nodes {
    int depth;
    bool singular, intricate;
    patch_node at[MOST_ACROSS][MOST_ACROSS];
} * node_grid;

#define grid_depth(grid) (grid)->depth
#define may_be_singular(grid) (grid)->singular
#define is_intricate(grid) (grid)->intricate
#define node_at(grid, i, j) (grid)->at[j][i]

/* Here the loops have no constant bounds, so unrolling them would only add code. */
#undef BURNISH_UNROLL
#undef BURNISH_MATHS
#define BURNISH_UNROLL
#define BURNISH_MATHS static inline
#include "scene/levels/measure.h"

void burnish__load_patch(const burnish_pose *pose, uint32_t patch, sampled_patch *to) {
    const layer *l = &pose->surface->layer;
    const burnish_batch *b = batch_of_patch(l, patch);
    layer_gather(l, b, patch - b->first_patch, pose->points, &to->n);
    to->corners = b->corners;
    to->has_uvs = pose->surface->info.has_uvs;
    to->components = pose->components;
}

/* Writes the patch's own coordinates of each node, in rows. */
static void place_nodes(burnish_warps warps, int across, float (*at)[2]) {
    float sides[MOST_ACROSS][4];
    assert(across <= MOST_ACROSS);
    for (int i = 0; i < across; i++)
        for (int side = 0; side < 4; side++)
            sides[i][side] = burnish_along_side(warps.sides[side], (float)i / (float)(across - 1));
    for (int j = 0; j < across; j++)
        for (int i = 0; i < across; i++, at++) {
            const vec point = burnish_between_sides(
                vset(sides[i][0], sides[j][1], sides[i][2], sides[j][3]), warps.triangle);
            memcpy(*at, &point, sizeof *at);
        }
}

static void sample_nodes(const sampled_patch *p, burnish_warps warps, struct nodes *grid) {
    const int across = (1 << grid->depth) + 1;
    float at[MOST_NODES][2] = {{0}};
    burnish_sample samples[MOST_NODES];
    place_nodes(warps, across, at);
    sample_patch(p, at[0], (size_t)across * (size_t)across, samples);
    const burnish_sample *x = samples;
    for (int j = 0; j < across; j++)
        for (int i = 0; i < across; i++, x++)
            grid->at[j][i] =
                node_from(vload3(x->position), vload3(x->normal), vload3(x->du), vload3(x->dv),
                          (float)i / (float)(across - 1), warps.triangle);
}

/* At the tip of a cone of many faces, the surface is near its tangent plane only within a speck. A
 * cubic that left the tip in that plane would bulge many times farther than the surface does. So
 * where most of a corner cell's turn lies in such a speck, the corner's directions are taken from
 * just past it. A triangle's whole top row is a corner. */
static void steady_corners(const sampled_patch *p, burnish_warps warps, struct nodes *grid) {
    const int last = 1 << grid->depth;
    const float inset = 1.0f / 64 / (float)last;
    for (int j = 0; j <= last; j += last)
        for (int i = 0; i <= last; i += j && warps.triangle ? 1 : last) {
            const float s = (float)i / (float)last;
            const vec inside =
                burnish_grid_point(warps, clamped(s, inset, 1 - inset), j ? 1 - inset : inset);
            burnish_sample x;
            sample_patch(p, (float[]){vlane(inside, 0), vlane(inside, 1)}, 1, &x);
            patch_node *corner = &grid->at[j][i];
            const vec beyond = grid->at[j ? last - 1 : 1][i + (i == 0) - (i == last)].normal;
            if (2 * length_of(vsub(vload3(x.normal), beyond)) <
                length_of(vsub(corner->normal, beyond)))
                *corner = node_from(corner->position, vload3(x.normal), vload3(x.du), vload3(x.dv),
                                    s, warps.triangle);
        }
}

static patch_bends measure(const sampled_patch *p, burnish_warps warps, int depth,
                           packed_axes *axes) {
    assert(depth >= MOVING_DEPTH && depth <= MOST_DEPTH);
    struct nodes grid;
    grid.depth = depth;
    grid.singular = !kind_is(p->n.kind, BURNISH_NET) || p->n.kind == BURNISH_SPLINE;
    grid.intricate =
        !kind_is(p->n.kind, BURNISH_TILED) && (grid.singular || traits_of[p->n.kind].degree > 3);
    sample_nodes(p, warps, &grid);
    /* A pose that moves is measured in every frame, and so goes without those samples. */
    if (grid.singular && depth > MOVING_DEPTH)
        steady_corners(p, warps, &grid);
    const local_space space = find_space(&grid);
    patch_errors errors = measure_strip(&grid, space, 0);
    for (int j = 1; j <= 1 << depth; j++)
        errors = greater_errors(errors, measure_strip(&grid, space, j));
    float overlap = 1;
    for (int j = 0; j < 1 << depth; j++)
        overlap = larger(overlap, overlap_in_strip(&grid, space, errors, j));
    *axes = space.codes;
    return finish_bends(&grid, space, errors, overlap);
}

patch_bends burnish__measure_bends(const sampled_patch *p, burnish_warps warps, int depth) {
    packed_axes axes;
    return measure(p, warps, depth, &axes);
}

packed_bends burnish__measure_packed(const sampled_patch *p, burnish_warps warps, int depth) {
    packed_axes axes;
    const patch_bends bends = measure(p, warps, depth, &axes);
    return pack_bends(bends, axes);
}

/* ---- Slip ---- */

static vec from_middle(const burnish_sample *at, ptrdiff_t step) {
    return vsub(vload3(at->position), vmid(vload3(at[-step].position), vload3(at[step].position)));
}

/* The middle of the chord between a node's two neighbours has the mean of their UVs. This is how
 * far along the surface that is from where the surface has the same UV, over the chord's length.
 * With the offsets dP and dT of the node's position and UV from that middle, slip = dP - (P_u, P_v)
 * (T_u, T_v)^-1 dT Where the UVs have no area, a texture has nowhere to slip from. */
static float slip_at(const burnish_sample *position, const burnish_sample *uv, ptrdiff_t step) {
    const vec uv_du = vload3(uv->du), uv_dv = vload3(uv->dv), offset = from_middle(uv, step);
    const vec chord = vsub(vload3(position[step].position), vload3(position[-step].position));
    const float area = vlane(vcross(uv_du, uv_dv), 2),
                extent = vdot(chord, burnish_direction(chord));
    if (!(fabsf(area) > 1e-3f * (vdot(uv_du, uv_du) + vdot(uv_dv, uv_dv)) && extent > 0))
        return 0;
    const vec moved = vmix(vlane(vcross(offset, uv_dv), 2) / area, vload3(position->du),
                           vlane(vcross(uv_du, offset), 2) / area, vload3(position->dv));
    const vec slip = vscale(vsub(from_middle(position, step), moved), 1 / extent);
    return smaller(length_of(vcross(slip, vload3(position->normal))), 0.25f);
}

/* Each chord spans half the patch. The whole patch would slip four times as far, over twice the
 * length. */
axis_pair burnish__measure_slip(const sampled_patch *p, burnish_warps warps) {
    enum { ACROSS = 5, NODES = ACROSS * ACROSS };
    axis_pair most = {0, 0};
    if (!p->has_uvs)
        return most;
    sampled_patch uv_patch = {.components = 2};
    uv_room room;
    float at[NODES][2];
    burnish_sample positions[NODES], uvs[NODES];
    burnish__gather_uvs(&uv_patch.n, &p->n, room);
    place_nodes(warps, ACROSS, at);
    sample_patch(p, at[0], NODES, positions);
    sample_patch(&uv_patch, at[0], NODES, uvs);
    for (int j = 1; j < ACROSS - 1; j++)
        for (int k = j * ACROSS + 1; k < (j + 1) * ACROSS - 1; k++) {
            most.s = larger(most.s, 2 * slip_at(&positions[k], &uvs[k], 1));
            most.t = larger(most.t, 2 * slip_at(&positions[k], &uvs[k], ACROSS));
        }
    return most;
}

/* Tessellates to a distance. The rule for levels gives each patch an inner grid, and each edge the
 * most segments that its patches want. The border is then zipped to the grid. */
#include "levels/levels.h"
#include "surface/tessellation.h"

#include "burnish/maths/zip.h"

/* A patch of more cells than so many each way is measured again, more closely. */
enum { MOST_STEPS_UNCHECKED = 8 };

typedef struct measures {
    patch_bends bends[2];
    uint32_t count;
    axis_pair slip;
    const burnish_spacing *spacing;
} measures;

/* These are whole numbers. */
static axis_pair steps_at(const burnish_tessellation *t, const measures *m, float error) {
    const step_request asked = {.error = error / TOLERANCE_MARGIN,
                                .displace_scale = t->heights ? fabsf(t->displace_scale) : 0,
                                .slip = m->slip};
    axis_pair most = {1, 1};
    for (uint32_t i = 0; i < m->count; i++) {
        const axis_pair wanted = steps_wanted(m->bends[i], m->spacing, asked);
        most = (axis_pair){larger(ceilf(wanted.s), most.s), larger(ceilf(wanted.t), most.t)};
    }
    return most;
}

static bool suffices(const burnish_tessellation *t, const measures *m, const uint16_t steps[2],
                     float error) {
    const axis_pair wanted = steps_at(t, m, error);
    return wanted.s <= (float)steps[0] && wanted.t <= (float)steps[1];
}

/* Raises the tessellation's distance to the least for which a patch's steps suffice. */
static void note_distance(burnish_tessellation *t, const measures *m, const uint16_t steps[2],
                          float tolerance) {
    enum { HALVINGS = 20 };
    const float least = 1e-30f, most = 1e30f;
    float low = larger(t->info.distance, least),
          high = suffices(t, m, steps, tolerance) ? tolerance : most;
    if (suffices(t, m, steps, low))
        return;
    for (int i = 0; i < HALVINGS; i++) {
        const float middle = sqrtf(low) * sqrtf(high);
        *(suffices(t, m, steps, middle) ? &high : &low) = middle;
    }
    t->info.distance = high;
}

static burnish_grid zipped_grid(const patch_grid *g, uint32_t corners) {
    return (burnish_grid){g->steps[0],
                          g->steps[1],
                          g->segments[0],
                          g->segments[1],
                          corners == 4 ? g->segments[2] : 0,
                          g->segments[corners - 1]};
}

static void join_sides(const burnish_spacing *spacing, const patch_grid *own, uint32_t patch,
                       uint32_t corners, patch_grid *grid) {
    *grid = own[patch];
    for (uint32_t side = 0; side < corners; side++)
        EACH_ROUND_EDGE (other, spacing, 4 * patch + grid_side(corners, side))
            if (own[other / 4].steps[other % 2] > grid->segments[side])
                grid->segments[side] = own[other / 4].steps[other % 2];
    const burnish_grid settled = burnish_settled(zipped_grid(grid, corners));
    grid->steps[0] = (uint16_t)settled.columns;
    grid->steps[1] = (uint16_t)settled.rows;
}

bool burnish__choose_grids(burnish_tessellation *t, const burnish_pose *pose, float tolerance,
                           burnish_spacing *spacing, pool *scratch) {
    const uint32_t patches = t->surface->info.patch_count;
    patch_grid *own = NEW_ZEROED(scratch, patch_grid, patches);
    t->grids = NEW(&t->memory, patch_grid, patches);
    if (!own || !t->grids || !burnish__find_spacing(pose, t->heights, NULL, spacing, scratch))
        return false;
    for (uint32_t patch = 0; patch < patches; patch++) {
        sampled_patch p;
        burnish__load_patch(pose, patch, &p);
        const burnish_warps warps = warps_of(&spacing[patch], p.corners);
        measures m = {.slip = burnish__measure_slip(&p, warps), .spacing = &spacing[patch]};
        axis_pair steps;
        do {
            m.bends[m.count] =
                burnish__measure_bends(&p, warps, m.count ? CLOSEST_DEPTH : STILL_DEPTH);
            m.count++;
            steps = steps_at(t, &m, tolerance);
        } while (m.count < 2 && steps.s * steps.t > MOST_STEPS_UNCHECKED * MOST_STEPS_UNCHECKED);
        own[patch].steps[0] = (uint16_t)smaller(steps.s, (float)t->segments);
        own[patch].steps[1] = (uint16_t)smaller(steps.t, (float)t->segments);
        note_distance(t, &m, own[patch].steps, tolerance);
    }
    for (uint32_t patch = 0; patch < patches; patch++)
        join_sides(spacing, own, patch, batch_of_patch(&t->surface->layer, patch)->corners,
                   &t->grids[patch]);
    return true;
}

/* The vertices along the four sides of a grid, counter-clockwise. */
typedef uint32_t border[4][BURNISH_MAX_LEVEL + 1];

/* Lists them, and the sites of those that the patch owns. */
static void place_border(burnish_tessellation *t, const burnish_spacing *spacing, uint32_t patch,
                         uint32_t corners, border vertices) {
    for (uint32_t side = 0; side < corners; side++) {
        const uint32_t own = grid_side(corners, side), count = t->grids[patch].segments[side];
        for (uint32_t i = 0; i < count; i++) {
            const uint32_t vertex = site_vertex(t, patch, corners, site_on_side(side, i, count));
            vertices[own][i] = vertex & BURNISH_INDEX_MASK;
            if (!(vertex & LINK_OWNED))
                continue;
            const uint32_t units =
                (uint32_t)burnish_side_vertex((int)spacing->words[BURNISH_SPACING_WARPS + own],
                                              (float)(own < 2 ? i : count - i), (float)count);
            t->sites[vertices[own][i]] = site_on_side(
                side, own < 2 ? units : BURNISH_SIDE_UNITS - units, BURNISH_SIDE_UNITS);
        }
        vertices[own][count] = t->links[patch][(side + 1) % corners][0] & BURNISH_INDEX_MASK;
    }
    if (corners == 3)
        vertices[2][0] = vertices[3][0];
}

static void place_inside(burnish_packed_site *sites, burnish_warps warps, burnish_grid g) {
    float x[4][BURNISH_MAX_LEVEL];
    for (int side = 0; side < 4; side++)
        for (int i = 1, count = side % 2 ? g.rows : g.columns; i < count; i++)
            x[side][i] = burnish_along_side(warps.sides[side], (float)i / (float)count);
    for (int j = 1; j < g.rows; j++)
        for (int i = 1; i < g.columns; i++) {
            const vec at = vscale(
                burnish_between_sides(vset(x[0][i], x[1][j], x[2][i], x[3][j]), warps.triangle),
                BURNISH_SIDE_UNITS);
            *sites++ = (burnish_packed_site){(uint16_t)(vlane(at, 0) + 0.5f), BURNISH_SIDE_UNITS,
                                             (uint16_t)(vlane(at, 1) + 0.5f), BURNISH_SIDE_UNITS};
        }
}

typedef struct zipper {
    burnish_grid grid;
    uint32_t inside; /* its first inner vertex */
    border sides;
} zipper;

INLINE uint32_t *add_triangle(const zipper *z, burnish_knots t, uint32_t *out) {
    const burnish_knot knots[] = {t.a, t.b, t.c};
    UNROLL
    for (int k = 0; k < 3; k++)
        *out++ = knots[k].side == BURNISH_INSIDE
                     ? z->inside + (uint32_t)(knots[k].j * (z->grid.columns - 1) + knots[k].i)
                     : z->sides[knots[k].side][knots[k].i];
    return out;
}

uint32_t *burnish__zip_patch(burnish_tessellation *t, const burnish_spacing *spacing,
                             uint32_t patch, uint32_t corners, uint32_t *out) {
    assert(corners == 3 || corners == 4);
    zipper z;
    const burnish_grid g = z.grid = zipped_grid(&t->grids[patch], corners);
    z.inside = t->interiors[patch];
    place_border(t, spacing, patch, corners, z.sides);
    place_inside(t->sites + z.inside, warps_of(spacing, corners), g);
    for (int j = 0; j < g.rows - 2; j++)
        for (int i = 0; i < g.columns - 2; i++)
            out = add_triangle(&z, burnish_cell_half(i, j, 1),
                               add_triangle(&z, burnish_cell_half(i, j, 0), out));
    for (int k = 0; k < burnish_triangle_count(g) - burnish_inner_triangles(g); k++)
        out = add_triangle(&z, burnish_border_triangle(g, k), out);
    return out;
}

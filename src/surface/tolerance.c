/* Tessellates to a distance. The rule for levels gives each patch an inner grid, and each edge the
 * most segments that its patches want. The border is then zipped to the grid. */
#include "levels/levels.h"
#include "surface/tessellation.h"

/* A patch of more cells than so many each way is surveyed again, more closely. */
enum { MOST_STEPS_UNCHECKED = 8 };

typedef struct surveys {
    patch_bends bends[2];
    uint32_t count;
    const burnish_spacing *spacing;
} surveys;

static vec steps_at(const burnish_tessellation *t, const surveys *m, float error) {
    vec most = vzero();
    for (uint32_t i = 0; i < m->count; i++)
        most = vmax(most, burnish_steps_for((burnish_measured){m->bends[i], m->spacing}, error,
                                            t->heights ? fabsf(t->displace_scale) : 0, 0, false));
    return most;
}

static bool suffices(const burnish_tessellation *t, const surveys *m, const uint16_t steps[2],
                     float error) {
    const vec wanted = steps_at(t, m, error);
    return vlane(wanted, 0) <= (float)steps[0] && vlane(wanted, 1) <= (float)steps[1];
}

/* Raises the tessellation's distance to the least for which a patch's steps suffice. */
static void note_distance(burnish_tessellation *t, const surveys *m, const uint16_t steps[2],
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

/* A patch needs no inner points if it is one segment wide all along. */
static void join_sides(const burnish_spacing *spacing, const patch_grid *own, uint32_t patch,
                       uint32_t corners, patch_grid *grid) {
    bool narrow[2] = {true, true};
    *grid = own[patch];
    for (uint32_t side = 0; side < corners; side++) {
        const uint32_t first = 4 * patch + grid_side(corners, side);
        EACH_ROUND_EDGE (other, spacing, first)
            if (own[other / 4].steps[other % 2] > grid->segments[side])
                grid->segments[side] = own[other / 4].steps[other % 2];
        narrow[first % 2] &= grid->segments[side] == 1;
    }
    for (int axis = 0; axis < 2 && !narrow[0] && !narrow[1]; axis++)
        grid->steps[axis] = grid->steps[axis] == 1 ? 2 : grid->steps[axis];
}

bool burnish__choose_grids(burnish_tessellation *t, const burnish_pose *pose, float tolerance,
                           burnish_spacing *spacing, pool *scratch) {
    const uint32_t patches = t->surface->info.patch_count;
    patch_grid *own = NEW_ZEROED(scratch, patch_grid, patches);
    t->grids = NEW(&t->memory, patch_grid, patches);
    if (!own || !t->grids || !burnish__find_spacing(pose, t->heights, spacing, scratch))
        return false;
    for (uint32_t patch = 0; patch < patches; patch++) {
        sampled_patch p;
        surveys m = {.spacing = &spacing[patch]};
        vec steps;
        burnish__load_patch(pose, patch, &p);
        do {
            burnish__survey_patch(&p, m.spacing, m.count > 0, m.bends[m.count]);
            m.count++;
            steps = steps_at(t, &m, tolerance);
        } while (m.count < 2 &&
                 vlane(steps, 0) * vlane(steps, 1) > MOST_STEPS_UNCHECKED * MOST_STEPS_UNCHECKED);
        own[patch].steps[0] = (uint16_t)smaller(vlane(steps, 0), (float)t->segments);
        own[patch].steps[1] = (uint16_t)smaller(vlane(steps, 1), (float)t->segments);
        note_distance(t, &m, own[patch].steps, tolerance);
    }
    for (uint32_t patch = 0; patch < patches; patch++)
        join_sides(spacing, own, patch, batch_of_patch(&t->surface->layer, patch)->corners,
                   &t->grids[patch]);
    return true;
}

/* Vertices in a line, at (first + i) / steps of the way along a side of the grid. */
typedef struct chain {
    uint32_t vertices[BURNISH_MAX_LEVEL + 1];
    uint32_t last, first, steps;
} chain;

/* Joins two chains that run the same way, with `a` on the right. */
static uint32_t *zip(const chain *a, const chain *b, uint32_t *out) {
    for (uint32_t i = 0, j = 0; i < a->last || j < b->last; out += 3) {
        const bool on_a = j == b->last || (i < a->last && (2 * (a->first + i) + 1) * b->steps <=
                                                              (2 * (b->first + j) + 1) * a->steps);
        out[0] = b->vertices[j];
        out[1] = a->vertices[i];
        out[2] = on_a ? a->vertices[++i] : b->vertices[++j];
    }
    return out;
}

static void reverse(chain *c) {
    for (uint32_t i = 0; 2 * i < c->last; i++) {
        const uint32_t kept = c->vertices[i];
        c->vertices[i] = c->vertices[c->last - i];
        c->vertices[c->last - i] = kept;
    }
}

/* Lists the four sides of the grid counter-clockwise, and the sites of those that the patch owns.
 */
static void place_border(burnish_tessellation *t, const burnish_spacing *spacing, uint32_t patch,
                         uint32_t corners, chain border[4]) {
    for (uint32_t side = 0; side < corners; side++) {
        const uint32_t own = grid_side(corners, side), count = t->grids[patch].segments[side];
        chain *c = &border[own];
        c->first = 0, c->last = c->steps = count;
        for (uint32_t i = 0; i < count; i++) {
            const uint32_t vertex = site_vertex(t, patch, corners, site_on_side(side, i, count));
            c->vertices[i] = vertex & BURNISH_INDEX_MASK;
            if (!(vertex & LINK_OWNED))
                continue;
            const uint32_t units =
                (uint32_t)burnish_side_vertex((int)spacing->words[BURNISH_SPACING_WARPS + own],
                                              (float)(own < 2 ? i : count - i), (float)count);
            t->sites[c->vertices[i]] = site_on_side(
                side, own < 2 ? units : BURNISH_SIDE_UNITS - units, BURNISH_SIDE_UNITS);
        }
        c->vertices[count] = t->links[patch][(side + 1) % corners][0] & BURNISH_INDEX_MASK;
    }
    if (corners == 3)
        border[2].vertices[0] = border[3].vertices[0], border[2].first = border[2].last = 0,
        border[2].steps = 1;
}

static uint32_t *place_inside(burnish_tessellation *t, const burnish_spacing *spacing,
                              uint32_t patch, uint32_t corners, uint32_t *out) {
    const uint32_t columns = t->grids[patch].steps[0], rows = t->grids[patch].steps[1],
                   width = columns - 1;
    const burnish_warps warps = warps_of(spacing, corners);
    float x[4][BURNISH_MAX_LEVEL];
    for (int side = 0; side < 4; side++)
        for (uint32_t i = 1, count = side % 2 ? rows : columns; i < count; i++)
            x[side][i] = burnish_along_side(warps.sides[side], (float)i / (float)count);
    for (uint32_t j = 1, vertex = t->interiors[patch]; j < rows; j++)
        for (uint32_t i = 1; i < columns; i++, vertex++) {
            const vec at = vscale(
                burnish_between_sides(vset(x[0][i], x[1][j], x[2][i], x[3][j]), warps.triangle),
                BURNISH_SIDE_UNITS);
            t->sites[vertex] =
                (burnish_packed_site){(uint16_t)(vlane(at, 0) + 0.5f), BURNISH_SIDE_UNITS,
                                      (uint16_t)(vlane(at, 1) + 0.5f), BURNISH_SIDE_UNITS};
            if (i == 1 || j == 1)
                continue;
            const uint32_t cell[] = {vertex - width - 1, vertex - width, vertex - 1,
                                     vertex - width,     vertex,         vertex - 1};
            out = (uint32_t *)memcpy(out, cell, sizeof cell) + COUNT_OF(cell);
        }
    return out;
}

/* Zips two opposite sides. Those of a triangle meet, and its tip is made apart. */
static uint32_t *zip_across(chain border[4], uint32_t side, bool triangle, uint32_t *out) {
    chain *a = &border[side], *b = &border[side + 2];
    reverse(b);
    if (triangle && side) {
        *out++ = b->vertices[--b->last];
        *out++ = a->vertices[--a->last];
        *out++ = border[2].vertices[0];
    }
    return zip(a, b, out);
}

uint32_t *burnish__zip_patch(burnish_tessellation *t, const burnish_spacing *spacing,
                             uint32_t patch, uint32_t corners, uint32_t *out) {
    chain border[4], inner;
    assert(corners == 3 || corners == 4);
    place_border(t, spacing, patch, corners, border);
    const uint16_t *steps = t->grids[patch].steps;
    if (steps[0] == 1 || steps[1] == 1)
        return zip_across(border, border[1].last > 1 || border[3].last > 1, corners == 3, out);
    out = place_inside(t, spacing, patch, corners, out);
    const int width = steps[0] - 1, strides[4] = {1, width, -1, -width};
    uint32_t vertex = t->interiors[patch];
    for (int side = 0; side < 4; side++) {
        inner.first = 1, inner.steps = steps[side % 2], inner.last = inner.steps - 2;
        inner.vertices[0] = vertex;
        for (uint32_t i = 1; i <= inner.last; i++)
            inner.vertices[i] = vertex += (uint32_t)strides[side];
        out = zip(&border[side], &inner, out);
    }
    return out;
}

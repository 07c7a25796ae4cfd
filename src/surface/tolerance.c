/* Chooses each patch's grid from a distance, by measuring the triangles that it would make. First
 * each side gets its segments, from its curve alone. Then each patch's grid grows until the
 * triangles between those sides are near enough. Where only those that touch a coarse side are too
 * far, that side gets more segments, and the patches that share it are fitted again. */
#include "base/error.h"
#include "surface/tessellation.h"

#include <float.h>

/* The shares of the tolerance that samples may use: on a side, and inside. The rest allows for what
 * lies between samples, and lets a fine grid make up for a coarse side. */
static const float side_share = 0.8f, inside_share = 0.9f;

/* Distances are over the tolerance, so their squares stay in the range of floats. */
typedef struct fitting {
    net n;
    uint32_t corners, most_steps;
    float per_unit;
} fitting;

typedef struct sample {
    float uv[2];
    vec position;
    uint32_t sides; /* a bit for each that it lies on */
} sample;

/* Of the squares of distances. */
typedef struct misfit {
    float most, sum;
    float inside, touching[4]; /* the most in triangles that touch no side, and each side */
    uint32_t count;
} misfit;

static uint32_t grown(const fitting *g, uint32_t steps) {
    steps += 1 + steps / 8;
    return steps < g->most_steps ? steps : g->most_steps;
}

static sample sample_at(const fitting *g, burnish_packed_site site) {
    assert(g->corners == 3 || g->corners == 4);
    sample s = {.sides = site.m ? 0
                                : 1u << site.j |
                                      (site.i ? 0 : 1u << (site.j + g->corners - 1) % g->corners)};
    site_coordinates(g->corners, site, s.uv);
    s.position = net_evaluate(&g->n, s.uv[0], s.uv[1]).p;
    return s;
}

static float between(float x, float low, float high) {
    return x > low ? (x < high ? x : high) : low;
}

/* The greatest squared distance from a side's curve to its chords. */
static float side_misfit(const fitting *g, uint32_t side, uint32_t segments) {
    enum { PARTS = 6 };
    float most = 0;
    vec start = sample_at(g, site_on_side(side, 0, 1)).position;
    for (uint32_t i = 0; i < segments; i++) {
        vec end = sample_at(g, site_on_side(side, i + 1, segments)).position,
            chord = vscale(vsub(end, start), g->per_unit);
        for (uint32_t part = 1; part < PARTS; part++) {
            vec at = sample_at(g, site_on_side(side, PARTS * i + part, PARTS * segments)).position;
            vec gap = vscale(vsub(at, start), g->per_unit);
            gap = vmad(gap, -between(vdot(gap, chord) / vdot(chord, chord), 0, 1), chord);
            most = fmaxf(most, vdot(gap, gap));
        }
        start = end;
    }
    return most;
}

/* One Gauss-Newton step toward the nearest point. It solves
 *   [ a.a  a.b ] [ du ]   [ a.gap ]
 *   [ a.b  b.b ] [ dv ] = [ b.gap ]   for the derivatives a and b. */
static void step_toward(const fitting *g, jet at, vec gap, float uv[2]) {
    vec a = vscale(at.du, g->per_unit), b = vscale(at.dv, g->per_unit);
    float aa = vdot(a, a), ab = vdot(a, b), bb = vdot(b, b), det = aa * bb - ab * ab;
    uv[0] = between(uv[0] + (bb * vdot(a, gap) - ab * vdot(b, gap)) / det, 0, 1);
    uv[1] = between(uv[1] + (aa * vdot(b, gap) - ab * vdot(a, gap)) / det, 0,
                    g->corners == 4 ? 1 : 1 - uv[0]);
}

/* Measures the mean of three samples, which lies in their triangle. Its distance along the normal
 * says how far the surface bulges, and a search says how far it is from any of the surface. */
static void measure(const fitting *g, const sample *a, const sample *b, const sample *c,
                    float third, misfit *found) {
    enum { SEARCH_STEPS = 3 };
    if (a->sides & b->sides & c->sides)
        return;
    float rest = (1 - third) / 2, uv[2], nearest = INFINITY, bulge = 0;
    vec point = vmix(rest, vadd(a->position, b->position), third, c->position);
    for (int i = 0; i < 2; i++)
        uv[i] = rest * (a->uv[i] + b->uv[i]) + third * c->uv[i];
    for (int step = 0; step < SEARCH_STEPS && nearest > 1.1f * bulge; step++) {
        jet at = net_evaluate(&g->n, uv[0], uv[1]);
        vec gap = vscale(vsub(point, at.p), g->per_unit);
        float height = step ? 0 : vdot(gap, net_normal(&g->n, at, uv[0], uv[1]));
        bulge = fmaxf(bulge, height * height);
        nearest = fminf(nearest, vdot(gap, gap));
        step_toward(g, at, gap, uv);
    }
    float square = fmaxf(nearest, bulge);
    uint32_t sides = a->sides | b->sides | c->sides;
    found->most = fmaxf(found->most, square);
    found->sum += square;
    found->count++;
    found->inside = fmaxf(found->inside, sides ? 0 : square);
    for (uint32_t side = 0; side < g->corners; side++)
        found->touching[side] = fmaxf(found->touching[side], sides >> side & 1 ? square : 0);
}

static void measure_edge(const fitting *g, const sample *a, const sample *b, misfit *found) {
    measure(g, a, b, a, 0, found);
    if (a->sides || b->sides) { /* snapping can make it long */
        measure(g, a, b, a, 0.5f, found);
        measure(g, a, b, b, 0.5f, found);
    }
}

static misfit grid_misfit(const fitting *g, patch_grid grid) {
    sample rows[2][BURNISH_MAX_LEVEL + 1];
    misfit found = {0};
    for (uint32_t j = 0; j <= grid.steps[1]; j++) {
        sample *above = rows[j % 2], *below = rows[1 - j % 2];
        uint32_t last = row_end(g->corners, grid, j);
        for (uint32_t i = 0; i <= last; i++)
            above[i] = sample_at(g, grid_site(g->corners, grid, i, j));
        for (uint32_t i = 0; j > 0 && i < row_end(g->corners, grid, j - 1); i++) {
            measure_edge(g, &below[i], &above[i], &found);
            measure_edge(g, &below[i + 1], &above[i], &found);
            measure(g, &below[i], &below[i + 1], &above[i], 1.0f / 3, &found);
            if (i == last)
                continue;
            measure_edge(g, &above[i], &above[i + 1], &found);
            measure(g, &below[i + 1], &above[i + 1], &above[i], 1.0f / 3, &found);
        }
    }
    return found;
}

static bool too_far(float square) {
    return square > inside_share * inside_share;
}

/* Snapped triangles reach along a side's segments, and a finer grid would not shorten them. */
static bool grow_sides(const fitting *g, patch_grid *grid, misfit *now) {
    bool grew = false;
    for (uint32_t side = 0; side < g->corners && !too_far(now->inside); side++) {
        uint32_t steps = grid->steps[side % 2], segments = grid->segments[side];
        if (too_far(now->touching[side]) && segments < steps) {
            grid->segments[side] = (uint16_t)grown(g, segments);
            grew = true;
        }
    }
    if (grew)
        *now = grid_misfit(g, *grid);
    return grew;
}

/* The mean lets a gain show even while the worst place stays as it was. */
static float badness(misfit m) {
    return m.most + m.sum / (float)(m.count + 1);
}

/* Of a quad's two directions, it grows the one with more
 *   gain = log(badness before / after) / log(steps after / before). */
static bool grow_inside(const fitting *g, patch_grid *grid, misfit *now) {
    patch_grid from = *grid;
    float before = badness(*now), best = 0;
    bool grew = false;
    for (uint32_t axis = 0; axis < g->corners - 2; axis++) {
        if (from.steps[axis] == g->most_steps)
            continue;
        patch_grid next = from;
        next.steps[axis] = (uint16_t)grown(g, from.steps[axis]);
        next.steps[1] = next.steps[g->corners == 4];
        misfit found = grid_misfit(g, next);
        float gain =
            logf(before / badness(found)) / logf((float)next.steps[axis] / (float)from.steps[axis]);
        if (!grew || gain > best) {
            best = gain;
            *now = found;
            *grid = next;
            grew = true;
        }
    }
    return grew;
}

/* Returns the greatest squared distance. It may raise the grid's segments. */
static float fit_grid(const fitting *g, patch_grid *grid) {
    grid->steps[0] = grid->steps[1] = 1;
    for (uint32_t side = 0; side < g->corners; side++)
        for (uint32_t axis = 0; axis < 2; axis++)
            if ((g->corners == 3 || side % 2 == axis) && grid->steps[axis] < grid->segments[side])
                grid->steps[axis] = grid->segments[side];
    misfit now = grid_misfit(g, *grid);
    for (bool grew = true; grew && too_far(now.most);)
        grew = grow_sides(g, grid, &now) || grow_inside(g, grid, &now);
    return now.most;
}

static void load(fitting *g, const burnish_pose *pose, uint32_t patch) {
    const layer *l = &pose->surface->layer;
    const burnish_batch *b = batch_of_patch(l, patch);
    layer_gather(l, b, patch - b->first_patch, pose->points, &g->n);
    g->corners = b->corners;
}

/* Fits a patch, unless its grid was made for the segments that its sides have now. Returns whether
 * it raised any of them. Otherwise `square` is its greatest squared distance. */
static bool refit(fitting *g, const burnish_pose *pose, uint32_t patch, patch_links links,
                  uint16_t *segments, patch_grid *grid, float *square) {
    uint32_t corners = batch_of_patch(&pose->surface->layer, patch)->corners;
    uint16_t *shared[4];
    bool stale = !grid->steps[0], raised = false;
    for (uint32_t side = 0; side < corners; side++) {
        shared[side] = &segments[links[side][1] & BURNISH_INDEX_MASK];
        stale |= grid->segments[side] != *shared[side];
        grid->segments[side] = *shared[side];
    }
    if (!stale)
        return false;
    load(g, pose, patch);
    *square = fit_grid(g, grid);
    for (uint32_t side = 0; side < corners; side++)
        if (grid->segments[side] > *shared[side]) {
            *shared[side] = grid->segments[side];
            raised = true;
        }
    if (raised)
        grid->steps[0] = 0; /* with those sides, a smaller grid may do */
    return raised;
}

bool burnish__choose_grids(burnish_tessellation *t, const burnish_pose *pose, float tolerance,
                           pool *scratch, burnish_error *error) {
    uint32_t patches = t->surface->info.patch_count;
    /* With two segments a side, the number of its middle point names it. */
    numbering names = {.weld = true, .step = 1, .segments = 2};
    patch_links *links = NEW(scratch, patch_links, patches);
    uint16_t *segments = links && burnish__link_patches(t->surface, &names, links, NULL, scratch)
                             ? NEW(scratch, uint16_t, (size_t)names.next)
                             : NULL;
    float *squares = NEW(scratch, float, patches);
    if (!segments || !squares || !(t->grids = NEW_ZEROED(&t->memory, patch_grid, patches)))
        return FAIL_MEMORY(error);

    /* Floats cannot show a smaller distance. */
    float low[3], high[3];
    if (burnish_pose_get_bounds(pose, low, high, NULL))
        for (int i = 0; i < 3; i++)
            tolerance = fmaxf(tolerance, FLT_EPSILON / 4 * (high[i] - low[i]));
    fitting g = {.most_steps = t->segments, .per_unit = 1 / tolerance};
    float worst = 0;
    uint64_t triangles = 0;
    for (uint32_t patch = 0; patch < patches; patch++) {
        load(&g, pose, patch);
        for (uint32_t side = 0; side < g.corners; side++) {
            uint16_t *count = &segments[links[patch][side][1] & BURNISH_INDEX_MASK];
            if (links[patch][side][1] & LINK_OWNED) {
                float found = side_misfit(&g, side, *count = 1);
                while (found > side_share * side_share && *count < g.most_steps)
                    found = side_misfit(&g, side, *count = (uint16_t)grown(&g, *count));
                worst = fmaxf(worst, found);
            }
            t->grids[patch].segments[side] = *count;
        }
        const uint16_t *own = t->grids[patch].segments;
        if ((triangles += (uint64_t)own[0] * own[1]) > BURNISH_MAX_TRIANGLES / 2)
            return FAIL(error, LIMIT, "a tolerance of %g passes the limit of %u triangles",
                        (double)tolerance, BURNISH_MAX_TRIANGLES);
    }
    /* Segments only rise, so this ends. */
    for (bool raised = true; raised;) {
        raised = false;
        for (uint32_t patch = 0; patch < patches; patch++)
            raised |=
                refit(&g, pose, patch, links[patch], segments, &t->grids[patch], &squares[patch]);
    }
    for (uint32_t patch = 0; patch < patches; patch++)
        worst = fmaxf(worst, squares[patch]);
    t->info.distance = sqrtf(worst) * tolerance;
    return true;
}

#include "agreement.h"

#include "base/keys.h"
#include "nearest.h"

#include <math.h>
#include <string.h>

static void compare_vertex(agreement *a, const float *position, const float *normal,
                           const float *true_position, const float *true_normal) {
    const double half_a_degree = 0.0087, apart = gap(position, true_position);
    a->vertices++;
    a->distance = isnan(apart) ? INFINITY : fmax(a->distance, apart);
    a->turned_normals += !(gap(normal, true_normal) < half_a_degree);
}

/* A bit for each side of the patch's grid that the point is on. A triangle's are 0, 1 and 3. */
static unsigned sides_at(const float *at, uint32_t corners) {
    const float u = at[0], v = at[1];
    const bool on_second = corners == 4 ? u == 1 : fabsf(1 - u - v) < 1e-6f;
    return (v == 0 ? 1 : 0) | (on_second ? 2 : 0) | (corners == 4 && v == 1 ? 4 : 0) |
           (u == 0 ? 8 : 0);
}

/* The same bits for the sides that an odd number of patches share, such as one. */
static unsigned open_sides(const burnish_spacing *spacing, uint32_t patch) {
    unsigned open = 0;
    for (uint32_t side = 0; side < 4; side++) {
        uint32_t link = 4 * patch + side;
        do {
            open ^= 1u << side;
            link = spacing[link / 4].words[BURNISH_SPACING_NEXT + link % 4];
        } while (link != 4 * patch + side);
    }
    return open;
}

/* An edge is the bits of its two ends, the lesser first. */
typedef struct edge_tally {
    pool memory;
    key_set edges;
    bool *odd;
} edge_tally;

static void tally_edges(edge_tally *tally, const captured_triangle *t, uint32_t corners,
                        unsigned open) {
    for (int k = 0; k < 3; k++) {
        const captured_vertex *a = &t->corners[k], *b = &t->corners[(k + 1) % 3];
        uint32_t ends[2][3], key[6];
        memcpy(ends[0], a->position, sizeof ends[0]);
        memcpy(ends[1], b->position, sizeof ends[1]);
        const int order = memcmp(ends[0], ends[1], sizeof ends[0]);
        if (order == 0 ||
            sides_at(a->coordinates, corners) & sides_at(b->coordinates, corners) & open)
            continue;
        memcpy(key, ends[order > 0], sizeof ends[0]);
        memcpy(key + 3, ends[order < 0], sizeof ends[0]);
        tally->odd[burnish__keys_add(&tally->edges, key)] ^= true;
    }
}

bool measure_agreement(const capture *c, const burnish_surface *surface, const burnish_pose *pose,
                       const burnish_spacing *spacing, agreement *found) {
    const burnish_patches *patches = burnish_surface_get_patches(surface);
    edge_tally tally = {.odd = NULL};
    tally.odd = NEW_ZEROED(&tally.memory, bool, 3 * (size_t)c->count);
    const bool ok =
        tally.odd && burnish__keys_init(&tally.edges, &tally.memory, 3 * (size_t)c->count, 6);
    *found = (agreement){.triangles = c->count};
    for (uint32_t i = 0; ok && i < c->count; i++) {
        const captured_triangle *t = &c->triangles[i];
        const captured_vertex *v = &t->corners[i % 3];
        burnish_sample at;
        if (!burnish_pose_evaluate_patch(pose, t->patch, v->coordinates, 1, &at, NULL)) {
            found->distance = INFINITY;
            continue;
        }
        compare_vertex(found, v->position, v->normal, at.position, at.normal);
        tally_edges(&tally, t, corners_of(patches, t->patch), open_sides(spacing, t->patch));
    }
    for (uint32_t edge = 0; ok && edge < tally.edges.count; edge++)
        found->cracks += tally.odd[edge];
    burnish__pool_free(&tally.memory);
    return ok;
}

/* The coarsest tessellations that measure within the error. They are fitted to the first pose, and
 * not held to it in the others, which favours the peer. */
#include "race.h"

#include "base/keys.h"
#include "cli/statistics.h"
#include "support/nearest.h"

#include <math.h>
#include <stdlib.h>

static double error_at(const race *r, const float point[3]) {
    burnish_hit hit;
    return burnish_query_closest(r->query, point, INFINITY, &hit) ? hit.distance / r->scene.diagonal
                                                                  : INFINITY;
}

/* At each triangle's middle, and at the middles of its sides. It stops once that is too much. */
static bool measure_triangles(const race *r, const burnish_tessellation *mesh, double *worst,
                              burnish_error *error) {
    const burnish_tessellation_info *info = burnish_tessellation_get_info(mesh);
    float(*p)[3] = malloc(info->vertex_count * sizeof *p);
    const bool ok =
        HAVE(error, p) && burnish_tessellation_write(mesh, r->poser.pose,
                                                     &(burnish_vertices){.positions = p[0]}, error);
    *worst = 0;
    for (size_t i = 0; ok && i < 4 * (size_t)info->triangle_count && *worst <= PEER_ERROR; i++) {
        const uint32_t *v = &info->indices[i / 4 * 3], side = i % 4;
        const float *a = p[v[side % 3]], *b = p[v[(side + 1) % 3]], *c = p[v[(side + 2) % 3]];
        float point[3];
        for (int k = 0; k < 3; k++)
            point[k] = side < 3 ? (a[k] + b[k]) / 2 : (a[k] + b[k] + c[k]) / 3;
        if (side == 3 || v[side] < v[(side + 1) % 3])
            *worst = fmax(*worst, error_at(r, point));
    }
    free(p);
    return ok;
}

bool fit_triangles(const race *r, burnish_tessellation **mesh, double *measured,
                   burnish_error *error) {
    const float loosest = 2, tighter = 0.93f;
    burnish_tessellation_desc desc = {.weld = true, .pose = r->poser.pose};
    desc.tolerance = loosest * (float)PEER_ERROR * r->scene.diagonal;
    do {
        burnish_tessellation_destroy(*mesh);
        if (!burnish_tessellation_create(r->scene.surface, &desc, mesh, error) ||
            !measure_triangles(r, *mesh, measured, error))
            return false;
        desc.tolerance *= tighter;
    } while (*measured > PEER_ERROR && desc.tolerance > 0.1 * PEER_ERROR * r->scene.diagonal);
    return true;
}

/* Evenly spaced chords stray by |S''| / 8 n^2, so this is n at the error, along a corner's side. */
static float segments_along(const race *r, uint32_t face, uint32_t corner) {
    enum { CELLS = 32, LINES = 5 };
    float at[LINES][CELLS + 1][2];
    burnish_sample samples[LINES][CELLS + 1];
    for (int j = 0; j < LINES; j++)
        for (int i = 0; i <= CELLS; i++)
            at[j][i][0] = (float)i / CELLS, at[j][i][1] = (float)j / (LINES - 1);
    if (!burnish_pose_evaluate(r->poser.pose, face, corner, at[0][0], (size_t)LINES * (CELLS + 1),
                               samples[0], NULL))
        return 1;
    double bend = 0;
    for (int j = 0; j < LINES; j++)
        for (const burnish_sample *s = samples[j] + 1; s < samples[j] + CELLS; s++)
            bend = fmax(bend, fabs(dot(s[-1].position, s->normal) + dot(s[1].position, s->normal) -
                                   2 * dot(s->position, s->normal)));
    const double spans = r->scene.info->cage.face_sizes[face] == 4 ? 1 : 2;
    return (float)(spans * CELLS * sqrt(bend / (8 * PEER_ERROR * r->scene.diagonal)));
}

/* Each edge takes the more of its two faces' needs, as Embree cracks otherwise. */
static bool find_levels(const race *r, float *levels) {
    const burnish_cage *cage = &r->scene.info->cage;
    const uint32_t *starts = r->scene.corner_starts, corners = starts[cage->face_count];
    pool scratch = {.blocks = NULL};
    key_set edges;
    float *most = NEW_ZEROED(&scratch, float, corners);
    uint32_t *edge_of = NEW(&scratch, uint32_t, corners);
    const bool ok = burnish__keys_init(&edges, &scratch, corners, 2) && most && edge_of;
    for (uint32_t f = 0; ok && f < cage->face_count; f++)
        for (uint32_t k = 0, sides = cage->face_sizes[f]; k < sides; k++) {
            const uint32_t *v = &cage->indices[starts[f]], a = v[k], b = v[(k + 1) % sides];
            const uint32_t edge = edge_of[starts[f] + k] =
                burnish__keys_add(&edges, EDGE_KEY(a, b));
            most[edge] = fmaxf(most[edge], segments_along(r, f, k));
        }
    for (uint32_t c = 0; ok && c < corners; c++)
        levels[c] = most[edge_of[c]];
    burnish__pool_free(&scratch);
    return ok;
}

/* Its grids cannot be read, so this measures where rays hit them. One in a thousand may be worse:
 * no level mends the places where Embree's own surface is not the limit. */
static double measure_hits(const race *r, const peer *p) {
    enum { MEASURED = 20000 };
    static double errors[MEASURED];
    size_t count = 0;
    for (const ray *cast = r->rays[AT_THE_FACES]; cast < r->rays[AT_THE_FACES] + MEASURED; cast++) {
        const float t = peer_cast(p, cast), *o = cast->origin, *d = cast->direction;
        if (t < INFINITY)
            errors[count++] =
                error_at(r, (float[]){o[0] + t * d[0], o[1] + t * d[1], o[2] + t * d[2]});
    }
    return count ? percentile(errors, count, 99.9) : INFINITY;
}

bool fit_subdivision(const race *r, entrant *e, burnish_error *error) {
    enum { MOST_TRIES = 12 };
    const float coarsest = 0.5f, finer = 1.12f;
    const burnish_cage *cage = &r->scene.info->cage;
    const size_t corners = r->scene.corner_starts[cage->face_count];
    float *needs = calloc(2 * corners, sizeof *needs);
    const bool ok = (needs && find_levels(r, needs)) || FAIL_MEMORY(error);
    e->error = INFINITY;
    for (int i = 0; ok && i < MOST_TRIES && e->error > PEER_ERROR; i++) {
        float *levels = needs + corners;
        for (size_t c = 0; c < corners; c++)
            levels[c] = fmaxf(ceilf(coarsest * powf(finer, (float)i) * needs[c]), 1);
        peer_open_subdivision(&e->peer, cage, levels);
        memcpy(e->peer.positions, r->poses[0], cage->vertex_count * sizeof(float[3]));
        peer_commit(&e->peer);
        e->error = measure_hits(r, &e->peer);
    }
    free(needs);
    return ok;
}

#include "scene/corners.h"

#include <burnish/patches.h>
#include <cglm/cglm.h>
#include <stdlib.h>
#include <string.h>

bool make_corner_colors(const scene *s, float **colors, burnish_error *error) {
    const size_t corners = s->info->color_count ? s->corner_starts[s->info->cage.face_count] : 0;
    *colors = corners ? malloc(corners * sizeof(float[4])) : NULL;
    for (size_t c = 0; *colors && c < corners; c++)
        memcpy(*colors + 4 * c, &s->info->colors[4 * (size_t)s->info->color_indices[c]],
               sizeof(float[4]));
    return !corners || HAVE(error, *colors);
}

typedef struct polygon {
    const float *positions;
    const uint32_t *vertices;
    corner_lean *corners;
    uint32_t sides;
} polygon;

static void offset_between(const polygon *p, uint32_t from, uint32_t to, vec3 offset) {
    for (size_t i = 0; i < 3; i++)
        offset[i] = p->positions[3 * (size_t)p->vertices[to] + i] -
                    p->positions[3 * (size_t)p->vertices[from] + i];
}

static void make_unit(vec3 v) {
    const float length = hypotf(hypotf(v[0], v[1]), v[2]);
    glm_vec3_scale(v, length > 1e-30f ? 1 / length : 0, v);
}

static void set_places(const polygon *p) {
    vec3 normal = {0}, along, across, a, b;
    for (uint32_t k = 1; k + 1 < p->sides; k++) {
        offset_between(p, 0, k, a);
        offset_between(p, 0, k + 1, b);
        glm_vec3_cross(a, b, a);
        glm_vec3_add(normal, a, normal);
    }
    offset_between(p, 0, p->sides > 1, along);
    make_unit(normal);
    glm_vec3_cross(normal, along, across);
    make_unit(across);
    glm_vec3_cross(across, normal, along);
    for (uint32_t k = 0; k < p->sides; k++) {
        offset_between(p, 0, k, a);
        p->corners[k].place[0] = glm_vec3_dot(a, along);
        p->corners[k].place[1] = glm_vec3_dot(a, across);
    }
}

/* With the corner's edges a and b, and their steps in place p and q, the first axis is along
 * (a q_y - b p_y) / det(p, q). False where the edges are in line. */
static bool find_axes(const polygon *p, uint32_t k, mat3 axes) {
    const uint32_t ends[2] = {(k + 1) % p->sides, (k + p->sides - 1) % p->sides};
    vec3 edges[2];
    vec2 steps[2];
    for (int i = 0; i < 2; i++) {
        offset_between(p, k, ends[i], edges[i]);
        glm_vec2_sub(p->corners[ends[i]].place, p->corners[k].place, steps[i]);
    }
    const float det = glm_vec2_cross(steps[0], steps[1]);
    if (!(fabsf(det) > 1e-3f * glm_vec2_norm(steps[0]) * glm_vec2_norm(steps[1])))
        return false;
    glm_vec3_scale(edges[0], steps[1][1] / det, axes[0]);
    glm_vec3_muladds(edges[1], -steps[0][1] / det, axes[0]);
    glm_vec3_cross(edges[0], edges[1], axes[2]);
    glm_vec3_scale(axes[2], 1 / det, axes[2]);
    make_unit(axes[0]);
    make_unit(axes[2]);
    glm_vec3_cross(axes[2], axes[0], axes[1]);
    return true;
}

/* A corner that has no axes takes the last that had. */
static void turn_leans(const polygon *p, bool into_axes) {
    mat3 axes = {{0}};
    for (uint32_t k = 0; k < p->sides && !find_axes(p, k, axes);)
        k++;
    for (uint32_t k = 0; k < p->sides; k++) {
        mat3 turn;
        vec3 given = {p->corners[k].lean[0], p->corners[k].lean[1], p->corners[k].lean[2]};
        find_axes(p, k, axes);
        (into_axes ? glm_mat3_transpose_to : glm_mat3_copy)(axes, turn);
        glm_mat3_mulv(turn, given, p->corners[k].lean);
    }
}

bool make_corner_leans(const scene *s, const options *o, corner_lean **leans,
                       burnish_error *error) {
    const float least_lean = 0.01f; /* as a sine */
    const burnish_cage *cage = &s->info->cage;
    const float *normals = o->unsmoothed ? NULL : s->info->corner_normals;
    bool any = false;
    for (uint32_t f = 0; normals && f < cage->face_count; f++)
        any |= (s->face_flags[f] & BURNISH_FACE_FLAT) != 0;
    *leans = any ? calloc((size_t)s->corner_starts[cage->face_count] + 1, sizeof **leans) : NULL;
    if (!*leans)
        return !any || FAIL_MEMORY(error);
    any = false;
    for (size_t f = 0, c = 0; f < cage->face_count; c += cage->face_sizes[f++]) {
        const polygon p = {cage->positions, cage->indices + c, *leans + c, cage->face_sizes[f]};
        for (size_t k = 0; s->face_flags[f] & BURNISH_FACE_FLAT && k < p.sides; k++)
            memcpy(p.corners[k].lean, &normals[3 * (c + k)], sizeof(vec3));
        set_places(&p);
        turn_leans(&p, true);
        for (corner_lean *at = p.corners; at < p.corners + p.sides; at++) {
            if (!(at->lean[2] > 0)) /* there is none, or the face is inside out */
                memcpy(at->lean, (vec3){0, 0, 1}, sizeof(vec3));
            any |= hypotf(at->lean[0], at->lean[1]) > least_lean;
        }
    }
    if (!any) {
        free(*leans);
        *leans = NULL;
    }
    return true;
}

void pose_corner_leans(const scene *s, const float *positions, corner_lean *leans) {
    const burnish_cage *cage = &s->info->cage;
    for (size_t f = 0, c = 0; f < cage->face_count; c += cage->face_sizes[f++])
        if (s->face_flags[f] & BURNISH_FACE_FLAT)
            turn_leans(&(polygon){positions, cage->indices + c, leans + c, cage->face_sizes[f]},
                       false);
        else
            memset(leans + c, 0, cage->face_sizes[f] * sizeof *leans);
}

bool interpolate_corners(const scene *s, const burnish_tessellation *t, const float *values,
                         uint32_t width, float **at_vertices, burnish_error *error) {
    const burnish_patches *all = burnish_surface_get_patches(s->surface);
    const size_t patches = burnish_surface_get_info(s->surface)->patch_count;
    const size_t vertices = burnish_tessellation_get_info(t)->vertex_count;
    uint32_t *starts = malloc((patches + 1) * sizeof *starts);
    burnish_place *places = malloc(patches * sizeof *places);
    burnish_packed_site *sites = malloc(vertices * sizeof *sites);
    *at_vertices = calloc(vertices, width * sizeof(float));
    bool ok = HAVE(error, starts) && HAVE(error, places) && HAVE(error, sites) &&
              HAVE(error, *at_vertices);
    if (ok) {
        burnish_tessellation_get_sites(t, starts, sites);
        burnish_surface_get_places(s->surface, places);
    }
    for (const burnish_batch *b = all->batches; ok && b < all->batches + all->batch_count; b++)
        for (uint32_t patch = b->first_patch; patch < b->first_patch + b->patch_count; patch++)
            for (size_t i = starts[patch]; i < starts[patch + 1]; i++) {
                float at[2];
                burnish_site_get_coordinates(sites[i], b->corners, at);
                burnish_place_interpolate(&places[patch], at, values, width,
                                          *at_vertices + i * width);
            }
    free(starts);
    free(places);
    free(sites);
    return ok;
}

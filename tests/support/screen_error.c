#include "screen_error.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

double pixels_per_unit(const burnish_view *view, const float *point) {
    double clip[4], scale = 0;
    for (int i = 0; i < 4; i++) {
        const float *m = &view->clip_from_world[i], row[3] = {m[0], m[4], m[8]};
        clip[i] = dot(row, point) + m[12];
        scale = i < 2 ? fmax(scale, sqrt(dot(row, row)) * fabsf(view->viewport[i]) / 2) : scale;
    }
    bool seen =
        fabs(clip[0]) <= clip[3] && fabs(clip[1]) <= clip[3] && clip[2] >= 0 && clip[2] <= clip[3];
    return seen ? scale / clip[3] : 0;
}

static double uv_gap(probe p, const float *uv) {
    return hypot((double)p.sample.uv[0] - uv[0], (double)p.sample.uv[1] - uv[1]);
}

/* Newton's method, with derivatives from differences toward the middle of the patch. */
static probe with_uv(probe p, const float *uv) {
    enum { STEPS = 4 };
    for (int step = 0; step < STEPS; step++) {
        double d[2][2], by[2];
        for (int i = 0; i < 2; i++) {
            double h = p.at[i] > 0.01 ? -0.005 : 0.005;
            probe beside = moved(p, i ? 0 : h, i ? h : 0);
            for (int k = 0; k < 2; k++)
                d[i][k] = (beside.sample.uv[k] - p.sample.uv[k]) / h;
            by[i] = uv[i] - p.sample.uv[i];
        }
        double area = (d[0][0] * d[1][1] - d[0][1] * d[1][0]) + 1e-300;
        probe next = moved(p, (by[0] * d[1][1] - by[1] * d[1][0]) / area,
                           (by[1] * d[0][0] - by[0] * d[0][1]) / area);
        p = uv_gap(next, uv) < uv_gap(p, uv) ? next : p;
    }
    return p;
}

static captured_vertex blend(const captured_triangle *t, const float *weights) {
    captured_vertex sum = {.uv = {0}};
    for (int k = 0; k < 3; k++)
        for (int axis = 0; axis < 3; axis++) {
            sum.position[axis] += weights[k] * t->corners[k].position[axis];
            if (axis < 2) {
                sum.coordinates[axis] += weights[k] * t->corners[k].coordinates[axis];
                sum.uv[axis] += weights[k] * t->corners[k].uv[axis];
            }
        }
    return sum;
}

screen_errors screen_error(const capture *c, const burnish_surface *surface,
                           const burnish_pose *pose, const burnish_view *view,
                           uint32_t clamped_level) {
    return displaced_error(c, surface, pose, view, clamped_level, (displacement){NULL, 0});
}

screen_errors displaced_error(const capture *c, const burnish_surface *surface,
                              const burnish_pose *pose, const burnish_view *view,
                              uint32_t clamped_level, displacement by) {
    static const float weights[4][3] = {
        {0.5f, 0.5f, 0}, {0, 0.5f, 0.5f}, {0.5f, 0, 0.5f}, {1.0f / 3, 1.0f / 3, 1.0f / 3}};
    const burnish_patches *patches = burnish_surface_get_patches(surface);
    screen_errors most = {0};
    for (const captured_triangle *t = c->triangles; t < c->triangles + c->count; t++)
        for (int i = 0; i < 4 && t->level < clamped_level; i++) {
            captured_vertex flat = blend(t, weights[i]);
            double zoom = pixels_per_unit(view, flat.position);
            if (zoom == 0)
                continue;
            probe p = {.pose = pose,
                       .patch = t->patch,
                       .corners = corners_of(patches, t->patch),
                       .by = by};
            p = moved(p, flat.coordinates[0], flat.coordinates[1]);
            most.points++;
            bool has_uv = !by.map && (flat.uv[0] != 0 || flat.uv[1] != 0);
            if (has_uv)
                most.slip =
                    fmax(most.slip, zoom * gap(with_uv(p, flat.uv).sample.position, flat.position));
            p = nearest(p, flat.position, most.distance / zoom);
            double distance = zoom * gap(p.sample.position, flat.position);
            most.distance = distance <= most.distance ? most.distance : distance;
        }
    return most.points ? most : (screen_errors){INFINITY, INFINITY, 0};
}

capture as_captured(const scene_results *r, const burnish_vertex_layout *layout) {
    const uint32_t *indices = r->indices.data;
    capture c = {.count = r->report.triangle_count,
                 .triangles = calloc((size_t)r->report.triangle_count + 1, sizeof *c.triangles)};
    assert(layout->normal && layout->uv && layout->patch && c.triangles);
    for (size_t i = 0; i < 3 * (size_t)c.count; i++) {
        const char *vertex = (const char *)r->vertices.data + (size_t)indices[i] * layout->stride;
        captured_triangle *t = &c.triangles[i / 3];
        captured_vertex *to = &t->corners[i % 3];
        uint32_t patch[4];
        memcpy(to->position, vertex, sizeof to->position);
        memcpy(to->normal, vertex + layout->normal, sizeof to->normal);
        memcpy(to->uv, vertex + layout->uv, sizeof to->uv);
        memcpy(to->coordinates, vertex + layout->patch, sizeof to->coordinates);
        memcpy(patch, vertex + layout->patch + sizeof to->coordinates, sizeof patch);
        t->face = patch[0], t->patch = patch[1], t->level = patch[3];
    }
    return c;
}

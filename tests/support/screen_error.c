#include "screen_error.h"

#include <burnish/patches.h>
#include <math.h>

static double dot(const float *a, const float *b) {
    return (double)a[0] * b[0] + (double)a[1] * b[1] + (double)a[2] * b[2];
}

static double gap(const float *a, const float *b) {
    const float between[3] = {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
    return sqrt(dot(between, between));
}

double pixels_per_unit(const burnish_vk_draw_desc *draw, const float *point) {
    double clip[4], scale = 0;
    for (int i = 0; i < 4; i++) {
        const float *m = &draw->clip_from_object[i], row[3] = {m[0], m[4], m[8]};
        clip[i] = dot(row, point) + m[12];
        scale = i < 2 ? fmax(scale, sqrt(dot(row, row)) * fabsf(draw->viewport[i]) / 2) : scale;
    }
    bool seen =
        fabs(clip[0]) <= clip[3] && fabs(clip[1]) <= clip[3] && clip[2] >= 0 && clip[2] <= clip[3];
    return seen ? scale / clip[3] : 0;
}

void step_toward(const burnish_sample *from, const float *point, double *step) {
    const float *p = from->position, to[3] = {point[0] - p[0], point[1] - p[1], point[2] - p[2]};
    double uu = dot(from->du, from->du), uv = dot(from->du, from->dv), vv = dot(from->dv, from->dv);
    double area = uu * vv - uv * uv + 1e-9 * (uu + vv) * (uu + vv) + 1e-300;
    step[0] = (vv * dot(from->du, to) - uv * dot(from->dv, to)) / area;
    step[1] = (uu * dot(from->dv, to) - uv * dot(from->du, to)) / area;
}

typedef struct probe {
    const burnish_pose *pose;
    uint32_t patch, corners;
    float at[2];
    burnish_sample sample;
} probe;

/* Stays within the patch. */
static probe moved(probe p, double du, double dv) {
    double u = fmin(fmax(p.at[0] + du, 0), 1), v = fmin(fmax(p.at[1] + dv, 0), 1);
    double sum = p.corners == 3 ? fmax(u + v, 1) : 1;
    p.at[0] = (float)(u / sum);
    p.at[1] = (float)(v / sum);
    if (!burnish_pose_evaluate_patch(p.pose, p.patch, p.at, 1, &p.sample, NULL))
        p.sample.position[0] = INFINITY;
    return p;
}

/* Moves only if that goes nearer. */
static probe nearer(probe p, double du, double dv, const float *point) {
    probe next = moved(p, du, dv);
    return gap(next.sample.position, point) < gap(p.sample.position, point) ? next : p;
}

/* Gauss and Newton's method; and then along each side's direction alone, for a point that lies
 * beyond a side or on a sliver. It stops once it is within `enough`. */
static probe nearest(probe p, const float *point, double enough) {
    static const float directions[3][2] = {{1, 0}, {0, 1}, {1, -1}};
    enum { ROUNDS = 4 };
    for (int round = 0; round < ROUNDS && gap(p.sample.position, point) > enough; round++) {
        double step[2];
        step_toward(&p.sample, point, step);
        p = nearer(p, step[0] / (1 + round), step[1] / (1 + round), point);
        for (int k = 0; k < 3 && gap(p.sample.position, point) > enough; k++) {
            float along[3], to[3];
            for (int i = 0; i < 3; i++) {
                along[i] = directions[k][0] * p.sample.du[i] + directions[k][1] * p.sample.dv[i];
                to[i] = point[i] - p.sample.position[i];
            }
            double length = dot(along, to) / (dot(along, along) + 1e-300) / (1 + round);
            p = nearer(p, length * directions[k][0], length * directions[k][1], point);
        }
    }
    return p;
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

static uint32_t corners_of(const burnish_patches *patches, uint32_t patch) {
    const burnish_batch *batch = patches->batches;
    while (patch - batch->first_patch >= batch->patch_count)
        batch++;
    return batch->corners;
}

screen_errors screen_error(const capture *c, const burnish_surface *surface,
                           const burnish_pose *pose, const burnish_vk_draw_desc *draw,
                           uint32_t clamped_level) {
    static const float weights[4][3] = {
        {0.5f, 0.5f, 0}, {0, 0.5f, 0.5f}, {0.5f, 0, 0.5f}, {1.0f / 3, 1.0f / 3, 1.0f / 3}};
    const burnish_patches *patches = burnish_surface_get_patches(surface);
    screen_errors most = {0};
    for (const captured_triangle *t = c->triangles; t < c->triangles + c->count; t++)
        for (int i = 0; i < 4 && t->level < clamped_level; i++) {
            captured_vertex flat = blend(t, weights[i]);
            double zoom = pixels_per_unit(draw, flat.position);
            if (zoom == 0)
                continue;
            probe p = {.pose = pose, .patch = t->patch, .corners = corners_of(patches, t->patch)};
            p = moved(p, flat.coordinates[0], flat.coordinates[1]);
            most.points++;
            bool has_uv = flat.uv[0] != 0 || flat.uv[1] != 0;
            if (has_uv)
                most.slip =
                    fmax(most.slip, zoom * gap(with_uv(p, flat.uv).sample.position, flat.position));
            p = nearest(p, flat.position, most.distance / zoom);
            double distance = zoom * gap(p.sample.position, flat.position);
            most.distance = distance <= most.distance ? most.distance : distance;
        }
    return most.points ? most : (screen_errors){INFINITY, INFINITY, 0};
}

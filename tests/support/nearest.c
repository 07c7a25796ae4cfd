#include "nearest.h"

#include <math.h>

double dot(const float *a, const float *b) {
    return (double)a[0] * b[0] + (double)a[1] * b[1] + (double)a[2] * b[2];
}

double gap(const float *a, const float *b) {
    const float between[3] = {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
    return sqrt(dot(between, between));
}

void step_toward(const burnish_sample *from, const float *point, double *step) {
    const float *p = from->position, to[3] = {point[0] - p[0], point[1] - p[1], point[2] - p[2]};
    double uu = dot(from->du, from->du), uv = dot(from->du, from->dv), vv = dot(from->dv, from->dv);
    double area = uu * vv - uv * uv + 1e-9 * (uu + vv) * (uu + vv) + 1e-300;
    step[0] = (vv * dot(from->du, to) - uv * dot(from->dv, to)) / area;
    step[1] = (uu * dot(from->dv, to) - uv * dot(from->du, to)) / area;
}

static float height_at(const burnish_heights *map, const float uv[2]) {
    const double x = (double)uv[0] * map->width - 0.5, y = (double)uv[1] * map->height - 0.5;
    double sum = 0;
    for (int k = 0; k < 4; k++) {
        const double i = floor(x) + (k & 1), j = floor(y) + (k >> 1);
        const size_t column = (size_t)(i - map->width * floor(i / map->width)),
                     row = (size_t)(j - map->height * floor(j / map->height));
        sum += (1 - fabs(x - i)) * (1 - fabs(y - j)) * map->values[row * map->width + column];
    }
    return (float)sum;
}

probe moved(probe p, double du, double dv) {
    double u = fmin(fmax(p.at[0] + du, 0), 1), v = fmin(fmax(p.at[1] + dv, 0), 1);
    double sum = p.corners == 3 ? fmax(u + v, 1) : 1;
    p.at[0] = (float)(u / sum);
    p.at[1] = (float)(v / sum);
    if (!burnish_pose_evaluate_patch(p.pose, p.patch, p.at, 1, &p.sample, NULL))
        p.sample.position[0] = INFINITY;
    for (int i = 0; p.by.map && i < 3; i++)
        p.sample.position[i] += p.by.scale * height_at(p.by.map, p.sample.uv) * p.sample.normal[i];
    return p;
}

/* Moves only if that goes nearer. */
static probe nearer(probe p, double du, double dv, const float *point) {
    probe next = moved(p, du, dv);
    return gap(next.sample.position, point) < gap(p.sample.position, point) ? next : p;
}

/* Gauss and Newton's method; and then along each side's direction alone, for a point that lies
 * beyond a side or on a sliver. It stops once it is within `enough`. */
probe nearest(probe p, const float *point, double enough) {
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

uint32_t corners_of(const burnish_patches *patches, uint32_t patch) {
    const burnish_batch *batch = patches->batches;
    while (patch - batch->first_patch >= batch->patch_count)
        batch++;
    return batch->corners;
}

#include "brute_force.h"

enum { NODES_A_FACE = 256, LEAST_STEPS = 4, NEWTON_STEPS = 12 };

fine_mesh make_fine_mesh(shape s) {
    const burnish_surface_info *info = burnish_surface_get_info(s.surface);
    const size_t steps = (size_t)fmax(
        LEAST_STEPS, sqrt((double)NODES_A_FACE * info->face_count / info->patch_count));
    const size_t most = info->patch_count * steps * steps;
    fine_mesh mesh = {0, ARRAY(probe, most), ARRAY(float, most)};
    const double cell = 1 / (double)steps;
    for (size_t i = 0; i < most; i++) {
        const uint32_t patch = (uint32_t)(i / (steps * steps));
        const size_t column = i % steps, row = i / steps % steps;
        probe p = {s.pose, patch, corners_of(burnish_surface_get_patches(s.surface), patch)};
        if (p.corners == 3 && column + row >= steps)
            continue;
        p = mesh.nodes[mesh.count] =
            moved(p, ((double)column + 0.5) * cell, ((double)row + 0.5) * cell);
        for (int k = 0; k < 4; k++) {
            const probe next = moved(p, k % 2 ? cell : -cell, k / 2 ? cell : -cell);
            mesh.reaches[mesh.count] = fmaxf(mesh.reaches[mesh.count],
                                             (float)gap(next.sample.position, p.sample.position));
        }
        mesh.count++;
    }
    return mesh;
}

void free_fine_mesh(fine_mesh mesh) {
    free(mesh.nodes);
    free(mesh.reaches);
}

static double triple(const double *a, const float *b, const float *c) {
    double sum = 0;
    for (int i = 0; i < 3; i++)
        sum += a[i] *
               ((double)b[(i + 1) % 3] * c[(i + 2) % 3] - (double)b[(i + 2) % 3] * c[(i + 1) % 3]);
    return sum;
}

/* Returns how far along the ray a point is, and sets the step from the point to the ray. */
static double project(const float *point, const float *origin, const float *direction, double *to) {
    double along = 0;
    for (int i = 0; i < 3; i++)
        along += ((double)point[i] - origin[i]) * direction[i];
    along /= dot(direction, direction);
    for (int i = 0; i < 3; i++)
        to[i] = origin[i] + along * direction[i] - point[i];
    return along;
}

/* A hit counts once the next step is too short to matter, whatever the angle. The distance is made
 * longer by what rounding may have hidden. */
static double follow(probe p, const float *origin, const float *direction) {
    const double rounding = 1e-6, short_step = 1e-4;
    for (int i = 0; i < NEWTON_STEPS; i++) {
        const burnish_sample *at = &p.sample;
        double to[3];
        const double along = project(at->position, origin, direction, to);
        const double area = triple((double[]){at->du[0], at->du[1], at->du[2]}, at->dv, direction);
        const double du = triple(to, at->dv, direction) / area,
                     dv = -triple(to, at->du, direction) / area;
        const double step =
            fabs(du) * sqrt(dot(at->du, at->du)) + fabs(dv) * sqrt(dot(at->dv, at->dv));
        const probe next = moved(p, du, dv);
        const bool inside =
            fabs(next.at[0] - p.at[0] - du) + fabs(next.at[1] - p.at[1] - dv) < rounding;
        if (step < short_step && inside && along > 2 * short_step)
            return project(next.sample.position, origin, direction, to) +
                   rounding / fabs(dot(at->normal, direction));
        p = next;
    }
    return INFINITY;
}

double brute_force_ray(const fine_mesh *mesh, const float origin[3], const float direction[3]) {
    double least = INFINITY, to[3];
    for (size_t i = 0; i < mesh->count; i++) {
        const double along = project(mesh->nodes[i].sample.position, origin, direction, to);
        if (sqrt(to[0] * to[0] + to[1] * to[1] + to[2] * to[2]) < mesh->reaches[i] &&
            along - mesh->reaches[i] < least)
            least = fmin(least, follow(mesh->nodes[i], origin, direction));
    }
    return least;
}

double brute_force_distance(const fine_mesh *mesh, const float point[3]) {
    double least = INFINITY;
    for (size_t i = 0; i < mesh->count; i++)
        least = fmin(least, gap(mesh->nodes[i].sample.position, point));
    for (size_t i = 0; i < mesh->count; i++)
        if (gap(mesh->nodes[i].sample.position, point) - mesh->reaches[i] < least)
            least = fmin(least, gap(nearest(mesh->nodes[i], point, 0).sample.position, point));
    return least;
}

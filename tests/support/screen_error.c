#include "screen_error.h"

#include <burnish/patches.h>
#include <math.h>

/* Returns whether the point is in the frustum. */
static bool project(const burnish_vk_draw_desc *draw, const float *p, double *pixel) {
    double clip[4];
    for (int i = 0; i < 4; i++) {
        const float *row = &draw->clip_from_object[i];
        clip[i] = (double)row[0] * p[0] + (double)row[4] * p[1] + (double)row[8] * p[2] + row[12];
    }
    for (int i = 0; i < 2; i++)
        pixel[i] = clip[i] / clip[3] * draw->viewport[i] / 2;
    return fabs(clip[0]) <= clip[3] && fabs(clip[1]) <= clip[3] && clip[2] >= 0 &&
           clip[2] <= clip[3];
}

double screen_error(const capture *c, const burnish_pose *pose, const burnish_vk_draw_desc *draw,
                    uint32_t clamped_level) {
    static const float weights[4][3] = {
        {0.5f, 0.5f, 0}, {0, 0.5f, 0.5f}, {0.5f, 0, 0.5f}, {1.0f / 3, 1.0f / 3, 1.0f / 3}};
    double most = 0;
    for (const captured_triangle *t = c->triangles; t < c->triangles + c->count; t++) {
        float flat[4][3] = {{0}}, at[4][2] = {{0}};
        for (int i = 0; i < 4; i++)
            for (int k = 0; k < 3; k++)
                for (int axis = 0; axis < 3; axis++) {
                    flat[i][axis] += weights[i][k] * t->corners[k].position[axis];
                    if (axis < 2)
                        at[i][axis] += weights[i][k] * t->corners[k].coordinates[axis];
                }
        burnish_sample truth[4];
        if (!burnish_pose_evaluate_patch(pose, t->patch, (float *)at, 4, truth, NULL))
            return INFINITY;
        for (int i = 0; i < 4 && t->level < clamped_level; i++) {
            double a[2], b[2];
            if (project(draw, truth[i].position, a) && project(draw, flat[i], b))
                most = fmax(most, hypot(a[0] - b[0], a[1] - b[1]));
        }
    }
    return most;
}

#include "scene/camera.h"

#include <cglm/cglm.h>
#include <string.h>

/* For each up axis: the ground's right, up and front. */
static const vec3 grounds[UP_FROM_FILE][3] = {
    [UP_X] = {{0, -1, 0}, {1, 0, 0}, {0, 0, 1}},    [UP_Y] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
    [UP_Z] = {{1, 0, 0}, {0, 0, 1}, {0, -1, 0}},    [DOWN_X] = {{0, 1, 0}, {-1, 0, 0}, {0, 0, 1}},
    [DOWN_Y] = {{-1, 0, 0}, {0, -1, 0}, {0, 0, 1}}, [DOWN_Z] = {{1, 0, 0}, {0, 0, -1}, {0, 1, 0}}};

void camera_axes(const camera *c, float axes[3][3]) {
    float sy = sinf(c->yaw), cy = cosf(c->yaw), sp = sinf(c->pitch), cp = cosf(c->pitch);
    const float y_up[3][3] = {{cy, 0, -sy}, {-sp * sy, cp, -sp * cy}, {cp * sy, sp, cp * cy}};
    const vec3 *ground = grounds[c->up];
    for (int i = 0; i < 3; i++)
        for (int k = 0; k < 3; k++)
            axes[i][k] =
                y_up[i][0] * ground[0][k] + y_up[i][1] * ground[1][k] + y_up[i][2] * ground[2][k];
}

void camera_eye(const camera *c, float eye[3]) {
    vec3 axes[3];
    camera_axes(c, axes);
    for (int i = 0; i < 3; i++)
        eye[i] = c->target[i] + c->distance * axes[2][i];
}

void camera_matrix(const camera *c, float aspect, const float offset[3], float matrix[16]) {
    vec3 axes[3], eye;
    camera_axes(c, axes);
    camera_eye(c, eye);
    for (int i = 0; i < 3; i++)
        eye[i] -= offset[i];
    float zoom = 1 / tanf(c->fov / 2);
    mat4 view = GLM_MAT4_IDENTITY_INIT, both;
    for (int row = 0; row < 3; row++) {
        for (int i = 0; i < 3; i++)
            view[i][row] = axes[row][i];
        view[3][row] = -glm_vec3_dot(axes[row], eye);
    }
    mat4 projection = {
        {zoom / aspect, 0, 0, 0}, {0, -zoom, 0, 0}, {0, 0, 0, -1}, {0, 0, 1e-3f * c->distance, 0}};
    const float scale = zoom / c->distance;
    mat4 parallel = {{scale / aspect, 0, 0, 0},
                     {0, -scale, 0, 0},
                     {0, 0, 0.5f / c->reach, 0},
                     {0, 0, 0.5f + 0.5f * c->distance / c->reach, 1}};
    glm_mat4_mul(c->orthographic ? parallel : projection, view, both);
    memcpy(matrix, both, sizeof both);
}

/* Just far enough to see the copies at the corners of the crowd. */
static float distance_to_fit(const camera *c, const scene *s, float aspect) {
    vec3 axes[3], corner;
    camera_axes(c, axes);
    scene_copy_offset(s, 0, corner);
    float slope = tanf(c->fov / 2), distance = 0.1f * s->diagonal;
    for (int k = 0; k < 8 * HULL_POINTS; k++) {
        vec3 p;
        for (int i = 0; i < 3; i++)
            p[i] = s->hull[k / 8][i] + (k >> i & 1 ? corner[i] : -corner[i]);
        float reach =
            fmaxf(fabsf(glm_vec3_dot(axes[0], p)) / aspect, fabsf(glm_vec3_dot(axes[1], p)));
        distance = fmaxf(distance, glm_vec3_dot(axes[2], p) + 1.08f * reach / slope);
    }
    return distance;
}

void camera_stand_at(camera *c, const double back[3]) {
    double right = 0, up = 0, front = 0;
    for (int i = 0; i < 3; i++) {
        right += back[i] * grounds[c->up][0][i];
        up += back[i] * grounds[c->up][1][i];
        front += back[i] * grounds[c->up][2][i];
    }
    c->distance = (float)hypot(hypot(right, front), up);
    c->yaw = (float)atan2(right, front);
    c->pitch = (float)atan2(up, hypot(right, front));
}

float camera_view_height(const camera *c) {
    return 2 * c->distance * tanf(c->fov / 2);
}

void camera_ray(const camera *c, float right, float down, float origin[3], float direction[3]) {
    vec3 axes[3], aside = {0};
    camera_axes(c, axes);
    glm_vec3_muladds(axes[0], right * camera_view_height(c), aside);
    glm_vec3_muladds(axes[1], -down * camera_view_height(c), aside);
    const float back = c->orthographic ? c->reach : c->distance;
    for (int i = 0; i < 3; i++) {
        origin[i] = c->target[i] + back * axes[2][i] + (c->orthographic ? aside[i] : 0);
        direction[i] = (c->orthographic ? 0 : aside[i] / back) - axes[2][i];
    }
    glm_vec3_normalize(direction);
}

bool camera_fit(camera *c, const scene *s, const options *o, float aspect, burnish_error *error) {
    *c = (camera){.yaw = 0.6f, .pitch = 0.33f, .fov = glm_rad(o->fov), .up = s->up};
    c->reach = s->diagonal * (1 + sqrtf((float)s->copies));
    double back[3];
    for (int i = 0; i < 3; i++) {
        c->target[i] = o->target.given ? (float)(o->target.at[i] - s->info->origin[i])
                                       : (s->low[i] + s->high[i]) / 2;
        back[i] = o->eye.at[i] - s->info->origin[i] - c->target[i];
    }
    if (!o->eye.given) {
        camera turned = *c; /* these two show every side */
        for (int i = 0; i < (o->command == VIEW || o->turntable ? 16 : 1); i++) {
            c->distance = fmaxf(c->distance, distance_to_fit(&turned, s, aspect));
            turned.yaw += GLM_PIf / 8;
        }
    } else {
        camera_stand_at(c, back);
    }
    c->distance *= o->distance;
    return c->distance > 0 || FAIL(error, INPUT, "--eye is the point that the camera looks at");
}

void camera_centre(camera *c, const scene *s, float aspect) {
    for (int i = 0; i < 3; i++)
        c->target[i] = (s->low[i] + s->high[i]) / 2;
    c->distance = distance_to_fit(c, s, aspect);
}

void camera_orbit(camera *c, float right, float down) {
    c->yaw -= CAMERA_TURN * right;
    c->pitch = glm_clamp(c->pitch + CAMERA_TURN * down, -GLM_PI_2f, GLM_PI_2f);
}

void camera_pan(camera *c, float right, float down) {
    vec3 axes[3];
    camera_axes(c, axes);
    const float height = camera_view_height(c);
    glm_vec3_muladds(axes[0], -right * height, c->target);
    glm_vec3_muladds(axes[1], down * height, c->target);
}

/* A camera that orbits a point. */
#ifndef APP_CAMERA_H
#define APP_CAMERA_H

#include "scene/scene.h"

typedef struct camera {
    float target[3], distance;
    float yaw, pitch, fov; /* radians */
    up_axis up;
    float reach;       /* how far an orthographic view sees, before and behind the target */
    bool orthographic; /* with the scale that perspective has at the target */
} camera;

/* Frames the whole scene, unless the options say where to look. */
bool camera_fit(camera *c, const scene *s, const options *o, float aspect, burnish_error *error);

/* Frames it from the direction that the camera has. */
void camera_centre(camera *c, const scene *s, float aspect);

/* Puts the eye this far from the target. */
void camera_stand_at(camera *c, const double back[3]);

/* Of what it sees, at the target. */
float camera_view_height(const camera *c);

/* Through a point, which is in heights of the picture from its middle. */
void camera_ray(const camera *c, float right, float down, float origin[3], float direction[3]);

/* Rows: to the right, upward, and toward the eye. */
void camera_axes(const camera *c, float axes[3][3]);
void camera_eye(const camera *c, float eye[3]);

/* For an object at `offset`. Depth is reversed, with no far plane. */
void camera_matrix(const camera *c, float aspect, const float offset[3], float matrix[16]);

/* The pointer's motion is in heights of the picture. Each orbits by this many radians. */
#define CAMERA_TURN 4.0f
void camera_orbit(camera *c, float right, float down);
void camera_pan(camera *c, float right, float down);

#endif

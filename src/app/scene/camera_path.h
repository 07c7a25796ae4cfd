/* Where the camera is in each of a run of frames. */
#ifndef APP_SCENE_CAMERA_PATH_H
#define APP_SCENE_CAMERA_PATH_H

#include "scene/camera.h"

typedef struct camera_key {
    double eye[3], target[3]; /* in the model's space; the target is NaN if the line had none */
} camera_key;

typedef struct camera_path {
    camera_key *keys;
    size_t count;
} camera_path;

/* Reads --camera-path's file. With no `file`, the path has no keys. Free it even on failure. */
bool camera_path_read(camera_path *path, const char *file, const scene *s, burnish_error *error);
void camera_path_free(camera_path *path);

/* The fitted camera, as the path or --turntable moves it. */
camera camera_in_frame(const camera *fitted, const camera_path *path, const options *o,
                       size_t frame, size_t frame_count);

#endif

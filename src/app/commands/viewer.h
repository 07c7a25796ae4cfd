/* The window. view.c runs it, and view_input.c answers the keyboard and the mouse. */
#ifndef APP_COMMANDS_VIEWER_H
#define APP_COMMANDS_VIEWER_H

#include "gpu/swapchain.h"
#include "stage/stage.h"

#include <GLFW/glfw3.h>

typedef struct viewer {
    GLFWwindow *window;
    studio studio;
    swapchain swapchain;
    scene scene;
    stage stage;
    camera camera;

    /* Input changes only these. The next frame catches up with them. */
    options wanted;
    bool look_changed, surface_changed;
    char dropped[4096];
    uint32_t clip, level; /* the level is for when it is not adaptive */
    bool playing, turning, help;
    double seconds, pointer[2];

    char notice[1100];
    double notice_until;
    double frame_seconds, gpu_seconds, cpu_seconds; /* smoothed */
    uint64_t triangles;
} viewer;

extern const char viewer_keys[];

void viewer_listen(viewer *v);
bool viewer_reset_camera(viewer *v, burnish_error *error);

#endif

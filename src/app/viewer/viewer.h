/* The window. commands/view.c runs it. input.c and panel.c change what is wanted, and changes.c
 * catches up with that. gauges.c shows the frame's cost, the legends and the axes. */
#ifndef APP_VIEWER_VIEWER_H
#define APP_VIEWER_VIEWER_H

#include "cli/phases.h"
#include "gpu/swapchain.h"
#include "stage/stage.h"
#include "ui/painter.h"

#include <GLFW/glfw3.h>

enum { GRAPH_FRAMES = 96, MOST_WARNINGS = 32, MOST_CLICKS = 16 };

/* The widgets see one press or release a frame, so that a slow frame loses no click. */
typedef struct click {
    float at[2];
    bool pressed;
} click;

typedef struct pointer {
    float at[2], wheel;
    bool moves_camera, pressed;
    click clicks[MOST_CLICKS];
    uint32_t click_count;
} pointer;

typedef struct messages {
    char warnings[MOST_WARNINGS][512];
    uint32_t count, of_file; /* the rest are about the surface */
    char notice[1100];
    double notice_until;
    const char *busy; /* with what, or NULL */
} messages;

typedef struct viewer {
    GLFWwindow *window;
    studio studio;
    swapchain swapchain;
    painter painter;
    scene scene;
    stage stage;
    camera camera;

    /* Input changes only these. The next frame catches up with them. */
    options wanted;
    bool look_changed, flat_parts_changed, screenshot;
    char dropped[4096];
    uint32_t clip, level; /* the level is for when it is not adaptive */
    bool playing, turning, panel;
    bool snapped; /* to an axis, and orthographic only until the camera orbits */
    double seconds;
    pointer pointer;

    messages messages;
    float milliseconds[GRAPH_FRAMES][PHASE_COUNT]; /* a ring */
    uint64_t shown, triangles;
    bool clamped;
} viewer;

/* The panel and the timeline lie outside the model's box. Either may have no area. */
typedef struct window_boxes {
    ui_box model, panel, timeline;
} window_boxes;

window_boxes viewer_boxes(const viewer *v);

void viewer_listen(viewer *v);
ui_input viewer_take_input(viewer *v, double elapsed);
bool viewer_reset_camera(viewer *v, burnish_error *error);

/* Shows a frame with these words on it, before work that may take a while. */
bool viewer_announce(viewer *v, const char *busy, burnish_error *error);
bool viewer_catch_up(viewer *v, burnish_error *error);
void viewer_start_scene(viewer *v);
/* Takes `messages`, for listen_to_warnings. */
bool viewer_note_warning(void *user, const char *warning);
/* For a few seconds, over the picture. */
void viewer_notify(viewer *v, const char *text);

void viewer_lay_out(viewer *v);
void show_costs(const viewer *v);
void show_legend(const viewer *v);
void show_axes(const viewer *v, ui_box model);

#endif

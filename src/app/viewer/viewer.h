/* The window. commands/view.c runs it. input.c, panel.c and inspector.c change what is wanted, and
 * changes.c and picking.c catch up with that. gauges.c shows the frame's cost, the legends and the
 * axes. */
#ifndef APP_VIEWER_VIEWER_H
#define APP_VIEWER_VIEWER_H

#include "cli/phases.h"
#include "gpu/swapchain.h"
#include "posing/picker.h"
#include "scene/faces.h"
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

    /* A press on the model is a click, unless it becomes a drag. */
    float pressed_at[2];
    bool dragged;
    struct {
        float at[2];
        double seconds;
        uint64_t frame;
    } last_click;
} pointer;

typedef struct messages {
    char warnings[MOST_WARNINGS][512];
    uint32_t count, of_file; /* the rest are about the surface */
    char notice[1100];
    double notice_until;
    const char *busy; /* with what, or NULL */
} messages;

typedef enum wish { WISH_NOTHING, WISH_PICK, WISH_ORBIT, WISH_PLACE } wish;

typedef struct picking {
    wish wish;
    float click[2];             /* where to pick, or to orbit round */
    uint32_t face, vertices[2]; /* the place to go to, as a finding has it */
    bool wants_costs;

    picker picker;
    face_costs costs;
    spot spot;
    bool described; /* the rest are of that spot */
    face_facts facts;
    outline outline;
    marked_face marked;
    ui_box card; /* where the last frame showed it */
} picking;

static inline bool has_picked(const picking *p) {
    return p->described && p->spot.hit.face != BURNISH_NONE;
}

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
    picking picking;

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
/* That, and on standard error. */
void viewer_report(viewer *v, const burnish_error *fault);

/* Before a surface goes. */
void viewer_forget_surface(viewer *v);
/* In every frame, since it also follows the picked face. */
void viewer_grant_wish(viewer *v);
/* For when the user takes the camera: it stops turning, and leaves an axis. */
void viewer_free_camera(viewer *v);

void list_parts(viewer *v);
void list_shapes(viewer *v);
void list_findings(viewer *v);
void list_costs(viewer *v);
ui_box show_picked_face(viewer *v, ui_box where);

const char *name_of_kind(uint32_t kind);
void viewer_lay_out(viewer *v);
void show_costs(const viewer *v);
void show_legend(const viewer *v);
void show_axes(const viewer *v, ui_box model);

#endif

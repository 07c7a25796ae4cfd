/* A scene on the GPU, and the drawing of one frame of it. */
#ifndef APP_STAGE_H
#define APP_STAGE_H

#include "stage/looks.h"

#include "scene/camera.h"
#include "stage/overlay.h"

typedef struct stage {
    studio *studio;
    const scene *scene;
    options look;

    bindings bindings;
    materials materials;
    posed_crowd posed;
    drawn_scene drawn;
    source_mesh source;                     /* for --draw source */
    look_pipeline fills[FINISHES][2], wire; /* those that are used; the second has two sides */
    overlay overlay;

    double posed_at;
    bool clamped;                 /* the greatest level has been too low for the error */
    burnish_report latest, worst; /* of the frames that have finished */

    /* Of the last frame. Recording leaves out what `posed` took. */
    uint32_t draws;
    double record_seconds;
} stage;

/* A stage starts zeroed, and must be closed even on failure. */
bool stage_open(stage *s, studio *in, const scene *of, const options *look, burnish_error *error);
void stage_close(stage *s);

/* Takes new drawing options, or a new fragment shader. It waits for the GPU. */
bool stage_set_look(stage *s, const options *look, burnish_error *error);

/* For a change to the pose that the time does not show. */
void stage_pose_again(stage *s);

/* The outline of a face. */
typedef struct marked_face {
    const float (*lines)[2][3]; /* in the world */
    uint32_t line_count;
} marked_face;

/* A part of the picture for the scene, and what to draw over the rest at the end of the pass. */
typedef struct surround {
    VkRect2D area;
    bool (*draw)(void *user, VkCommandBuffer commands, burnish_error *error);
    void *user;
    const marked_face *marked; /* optional */
} surround;

/* Between frames_begin and a submit: poses, uploads and draws. `around` may be NULL. */
bool stage_record(stage *s, const camera *c, double seconds, const surround *around,
                  burnish_error *error);

/* Once the GPU is idle: takes in the reports of the last frames; and warns if any missed the pixel
 * error. */
void stage_finish(stage *s);
void stage_warn_of_clamping(stage *s);

burnish_view view_for(const camera *c, uint32_t width, uint32_t height);

#endif

/* A scene on the GPU, and the drawing of one frame of it. */
#ifndef APP_STAGE_H
#define APP_STAGE_H

#include "gpu/frames.h"
#include "scene/camera.h"
#include "scene/crowd.h"
#include "stage/fragment_file.h"
#include "stage/materials.h"
#include "stage/overlay.h"

/* What lasts from one scene to the next. */
typedef struct studio {
    gpu gpu;
    target target;
    frames frames;
    fragment_file fragment;
} studio;

/* `window` may be NULL. Both a studio and a stage start zeroed, and must be closed even on failure.
 */
bool studio_open(studio *s, const options *o, struct GLFWwindow *window, burnish_error *error);
/* Returns `ok`, unless the validation layer had something to say. */
bool studio_close(studio *s, bool ok, burnish_error *error);

typedef struct stage {
    studio *studio;
    const scene *scene;
    options look;

    bindings bindings;
    materials materials;
    burnish_vk_mesh *mesh;
    crowd crowd;
    burnish_vk_pipeline *fill, *wire;
    overlay overlay;

    double posed_at;
    bool clamped; /* the device's greatest level has been too low for the error */
    size_t uploaded_bytes;
    double upload_seconds, record_seconds;
} stage;

bool stage_open(stage *s, studio *in, const scene *of, const options *look, burnish_error *error);
void stage_close(stage *s);

/* Takes new drawing options, or a new fragment shader. Waits for the GPU if pipelines change. */
bool stage_set_look(stage *s, const options *look, burnish_error *error);

/* Between frames_begin and a submit: poses, uploads and draws. `text` may be NULL. */
bool stage_record(stage *s, const camera *c, double seconds, const char *text,
                  burnish_error *error);

/* Once the GPU is idle, warns if any frame missed the pixel error. */
void stage_warn_of_clamping(stage *s);

/* What the options mean for a draw. */
burnish_vk_draw_desc draw_desc_for(const scene *s, const options *o, const camera *c,
                                   uint32_t width, uint32_t height, uint32_t copy);
bool check_level(const gpu *g, const scene *s, uint32_t level, burnish_error *error);

#endif

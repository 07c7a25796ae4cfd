/* The model's copies and repeats as a burnish_scene on the GPU, by either back end. */
#ifndef APP_STAGE_DRAWN_SCENE_H
#define APP_STAGE_DRAWN_SCENE_H

#include "posing/posed_crowd.h"
#include "scene/corners.h"

/* The most that an export may have, or that a tolerance may take in buffers without --budget. It is
 * about 5 GB of OBJ, and as much memory again. */
#define MOST_PROGRAM_TRIANGLES 50000000u

/* What a scene is made for. Two that are equal give the same scene. */
typedef struct drawn_needs {
    burnish_back_end back_end;
    uint32_t attributes;
    bool even_spacing; /* only for a pixel error, since the CPU spaces a tolerance by the bend */
    uint32_t budget;   /* or 0 for the library's */
    uint32_t level; /* for the buffers, which it sizes; or 1 for the tessellator; or 0 if it is not
                       fixed */
} drawn_needs;

drawn_needs needs_of_look(const scene *s, const options *o);
bool same_needs(drawn_needs a, drawn_needs b);

typedef struct drawn_desc {
    drawn_needs needs;
    const float *still_positions; /* if given, every copy stays in this pose */
    uint32_t faces_per_part;      /* or 0 for the model's own parts */
    bool without_repeats;         /* whose patches have numbers of their own */

    /* Optional, for each corner. These become varying 0, and varyings 1 and 2. */
    const float *colors;
    const corner_lean *leans;
} drawn_desc;

typedef struct drawn_scene {
    burnish_scene *on_cpu;
    burnish_vk_scene *on_gpu;
    drawn_needs needs;
    uint32_t mesh_count; /* the whole cage, and then each repeat */
    bool moves;
} drawn_scene;

/* It starts zeroed, and must be destroyed even on failure. The crowd must outlive it. */
bool drawn_scene_create(drawn_scene *d, const gpu *g, const posed_crowd *posed, const options *o,
                        drawn_desc desc, burnish_error *error);
void drawn_scene_destroy(drawn_scene *d);

/* Stands the instances where the model now has them. */
void drawn_scene_place(const drawn_scene *d, const scene *s);

/* For a frame that the options ask for, whose `view` must last as long. */
burnish_frame frame_for(const options *o, const burnish_view *view, bool culls);

/* Poses every copy at this time, unless the frame is `unmoved`, and tessellates them. */
bool drawn_scene_record(const drawn_scene *d, const gpu *g, posed_crowd *posed,
                        VkCommandBuffer commands, uint32_t slot, double seconds,
                        burnish_vk_frame frame, burnish_error *error);

/* Records one frame with nothing culled, waits for it, and gives its report. */
bool drawn_scene_run(const drawn_scene *d, const gpu *g, posed_crowd *posed, const options *o,
                     const burnish_view *view, double seconds, burnish_report *report,
                     burnish_error *error);

/* The most segments along a patch's side, and along an edge of the cage. */
uint32_t greatest_steps(const options *o);
uint32_t greatest_level(const scene *s, const options *o);
bool check_level(const scene *s, const options *o, burnish_error *error);

/* Warns if the error was missed. */
void warn_of_report(burnish_report worst, const options *o);

#endif

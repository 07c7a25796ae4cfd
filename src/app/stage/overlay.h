/* Lines over the picture: the cage, the control nets, and the ground. */
#ifndef APP_OVERLAY_H
#define APP_OVERLAY_H

#include "gpu/bindings.h"
#include "gpu/target.h"
#include "scene/scene.h"

typedef struct overlay_vertex {
    float position[3];
    uint32_t color; /* 0xAABBGGRR */
} overlay_vertex;

typedef struct overlay {
    const gpu *gpu;
    VkPipelineLayout layout;
    VkPipeline lines;
    buffer buffers[FRAMES_IN_FLIGHT], *current;
    size_t count; /* of vertices */
} overlay;

bool overlay_create(overlay *o, const gpu *g, const target *t, VkPipelineLayout layout,
                    burnish_error *error);
void overlay_destroy(overlay *o);

/* A frame begins, adds all its lines, and then draws. Adding fails only for memory. */
void overlay_begin(overlay *o, uint32_t slot);
bool overlay_add_cage(overlay *o, const burnish_cage *cage, const float *positions,
                      burnish_error *error);
bool overlay_add_nets(overlay *o, const burnish_surface *surface, const burnish_pose *pose,
                      burnish_error *error);
/* These two add `shift` to each point. The ground lies under the whole crowd. */
bool overlay_add_mark(overlay *o, const float (*lines)[2][3], uint32_t count, const float shift[3],
                      burnish_error *error);
bool overlay_add_ground(overlay *o, const scene *s, const float shift[3], burnish_error *error);
void overlay_draw(const overlay *o, VkCommandBuffer commands, const float clip_from_object[16]);

#endif

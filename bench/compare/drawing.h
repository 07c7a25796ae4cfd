/* All the frames that are drawn with Vulkan: an update, an upload, and a draw with nothing culled.
 */
#ifndef BENCH_COMPARE_DRAWING_H
#define BENCH_COMPARE_DRAWING_H

#include "compare.h"

#include "gpu/plain.h"
#include "stage/stage.h"

enum { SIZE = 512 };

/* How the triangles come about. */
typedef enum route {
    BY_PATCHES,
    BY_BUFFERS,
    BY_CPU,
    BY_SCENE,
    BY_THEIR_CPU, /* OpenSubdiv's vertices, drawn just as ours are */
    STILL_MESH,   /* ours, made only once for each pose */
    BY_CEILING,
    NOTHING_AT_ALL,
    ROUTES
} route;

/* Vertices of a position and a normal. On a GPU the CPU writes them to staging memory, which is
 * then copied. */
typedef struct plain_mesh {
    buffer vertices, indices, staging[FRAMES_IN_FLIGHT];
} plain_mesh;

/* Flat patches between the corners of ours, with the same triangles. */
typedef struct ceiling {
    VkPipelineLayout layout;
    VkPipeline triangles, quads;
    buffer corners;
} ceiling;

typedef struct drawing drawing;

typedef struct routed {
    drawing *drawing;
    route by;
} routed;

struct drawing {
    contest *contest;
    studio studio;
    bool software;
    burnish_vk_draw_desc draw;
    routed routes[ROUTES];

    burnish_vk_mesh *mesh;
    burnish_vk_pipeline *pipeline, *tessellator;
    burnish_spacing *spacing;
    burnish_vk_pipeline *surveyor; /* on a GPU; a software driver is slower than the CPU's survey */
    burnish_tessellation *tessellation;
    burnish_vk_tessellation *on_gpu;

    scene_buffers scene;
    burnish_view view;
    burnish_frame frame;

    VkPipelineLayout plain_layout;
    VkPipeline plain;
    plain_mesh ours, theirs;
    ceiling ceiling;
    buffer pixels;

    bool ok; /* frames do nothing once it is false */
    burnish_error *error;
};

/* Close it even on failure. */
bool open_drawing(drawing *d, contest *c, burnish_error *error);
bool close_drawing(drawing *d);

runner runner_for(drawing *d, route by);

/* Draws one frame, reads its pixels, and returns its triangles. */
double inspect_frame(drawing *d, route by);

/* Makes BY_PATCHES adaptive. Its spacing is that of the pose at rest, as is all that a scene knows.
 */
bool go_adaptive(drawing *d);
bool open_scene(drawing *d, uint32_t attributes);

/* Writes the pose's points, and unless a GPU will, its bends. */
bool update_mesh(const drawing *d);

/* ceiling.c */
bool ceiling_create(drawing *d);
void ceiling_destroy(drawing *d);
void ceiling_take_pose(const drawing *d);
void ceiling_draw(const drawing *d, VkCommandBuffer commands);

#endif

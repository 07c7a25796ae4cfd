/* All the frames that are drawn with Vulkan: an update, an upload, and a draw with nothing culled.
 */
#ifndef BENCH_COMPARE_DRAWING_H
#define BENCH_COMPARE_DRAWING_H

#include "compare.h"

#include "gpu/plain.h"
#include "stage/stage.h"

enum { SIZE = 512, MOST_AT_HALF_A_PIXEL = 1 << 21 /* triangles */ };

/* How the triangles come about. */
typedef enum route {
    BY_PATCHES, /* These two are a scene's back ends. */
    BY_BUFFERS,
    BY_CPU,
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

/* A scene of one copy of the mesh. Its nets are built on the CPU. */
typedef struct raced_scene {
    burnish_scene *on_cpu;
    burnish_vk_scene *on_gpu;
    burnish_vk_pass *pass;
    burnish_frame frame;
} raced_scene;

typedef struct drawing drawing;

typedef struct routed {
    drawing *drawing;
    route by;
} routed;

struct drawing {
    contest *contest;
    studio studio;
    bool software;
    burnish_view view;
    routed routes[ROUTES];

    raced_scene scenes[BY_BUFFERS + 1];
    burnish_tessellation *tessellation;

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

/* It has no pass. Close it even on failure. */
bool open_raced_scene(const drawing *d, route by, uint32_t attributes, raced_scene *s);
void close_raced_scene(const drawing *d, raced_scene *s);

/* Takes the contest's pose, and records all that comes before the pass. */
bool tessellate_raced_scene(const drawing *d, const raced_scene *s, VkCommandBuffer commands);

/* ceiling.c */
bool ceiling_create(drawing *d);
void ceiling_destroy(drawing *d);
void ceiling_take_pose(const drawing *d);
void ceiling_draw(const drawing *d, VkCommandBuffer commands);

#endif

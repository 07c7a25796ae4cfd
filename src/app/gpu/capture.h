/* Reads back the triangles that the evaluation shader really makes. */
#ifndef APP_GPU_CAPTURE_H
#define APP_GPU_CAPTURE_H

#include "gpu/bindings.h"
#include "gpu/target.h"

/* As shaders/app/capture.geom writes them. */
typedef struct captured_vertex {
    float position[3], normal[3], uv[2], coordinates[2];
} captured_vertex;

typedef struct captured_triangle {
    captured_vertex corners[3];
    uint32_t face, patch, level; /* the most steps of the patch's grid */
} captured_triangle;

typedef struct capture_desc {
    uint32_t capacity;              /* in triangles, for one draw */
    const burnish_heights *heights; /* optional: for the height map of the bindings */
} capture_desc;

typedef struct capture {
    target target;
    bindings bindings;
    VkDescriptorSet set;
    VkShaderModule shader;
    buffer results, fetched; /* a count and the triangles, on the GPU; and the CPU's copy */
    uint32_t capacity;
    bool foreign; /* another geometry shader has taken its place, with records of its own */

    /* After capture_read. If the count is over the capacity, the rest are lost. */
    uint32_t count;
    captured_triangle *triangles;
} capture;

bool capture_create(const gpu *g, capture *c, capture_desc desc, burnish_error *error);
void capture_destroy(const gpu *g, capture *c);

/* The scene needs CAPTURED_ATTRIBUTES. The pass goes with it. */
enum { CAPTURED_ATTRIBUTES = BURNISH_NORMAL | BURNISH_UV | BURNISH_PATCH };
bool capture_add_pass(const capture *c, burnish_vk_scene *scene, burnish_vk_pass **pass,
                      burnish_error *error);

/* Draws the scene as it was last tessellated, and waits. Triangles come in no particular order. */
bool capture_pass(const gpu *g, capture *c, const burnish_vk_pass *pass,
                  burnish_vk_pass_draw_desc draw, burnish_error *error);

/* For a pipeline of one's own: begins the render pass; and once that has been submitted, brings
 * back its triangles. */
void capture_begin(const capture *c, VkCommandBuffer commands);
bool capture_read(const gpu *g, capture *c, burnish_error *error);

#endif

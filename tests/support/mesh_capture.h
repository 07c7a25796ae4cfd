/* Captures what the mesh API draws. */
#ifndef TESTS_SUPPORT_MESH_CAPTURE_H
#define TESTS_SUPPORT_MESH_CAPTURE_H

#include "support/gpu.h"

typedef struct mesh_capture_desc {
    const burnish_vk_renderer *renderer; /* default: the device's */
    bool fixed_level, cull;
    const burnish_heights *heights; /* to displace by, or NULL */
    uint32_t capacity;              /* in triangles, for one draw; it has a default */
    bool surveys;                   /* of meshes that have spacing, before each draw */
    const gpu *on;                  /* default: the tests' device */
} mesh_capture_desc;

typedef struct mesh_capture {
    capture got;
    const gpu *on;
    burnish_vk_pipeline *pipeline, *surveyor;
    VkPipelineLayout compute_layout; /* for kernels that read the height map */
    bool fixed_level;
} mesh_capture;

mesh_capture open_mesh_capture(mesh_capture_desc desc);
void close_mesh_capture(mesh_capture *c);

/* Records a pass. Once that has been submitted, capture_read brings back its triangles. */
bool capture_record(mesh_capture *c, VkCommandBuffer commands, const burnish_vk_draw_desc *draw,
                    burnish_error *error);

/* Uploads the mesh, draws it, and waits. Triangles come in no particular order. */
bool capture_draw(mesh_capture *c, burnish_vk_mesh *mesh, burnish_vk_draw_desc draw,
                  burnish_error *error);

/* The same, and fails if triangles were lost. */
soup captured(mesh_capture *c, burnish_vk_mesh *mesh, burnish_vk_draw_desc draw);

/* With its one copy at these positions. */
burnish_vk_mesh *mesh_at(const burnish_vk_renderer *renderer, shape s, const float *positions);

/* As mesh_at, with spacing from the shape's own pose. `map` may be NULL. */
burnish_vk_mesh *spaced_mesh(const burnish_vk_renderer *renderer, shape s,
                             const burnish_heights *map, const float *positions, uint32_t copies);

#endif

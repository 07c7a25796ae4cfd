/* --draw buffers: a compute shader tessellates every copy once, for any number of passes. */
#ifndef APP_STAGE_VERTEX_BUFFERS_H
#define APP_STAGE_VERTEX_BUFFERS_H

#include "gpu/plain.h"
#include "posing/posed_mesh.h"
#include "stage/materials.h"

typedef struct vertex_buffers {
    burnish_tessellation *on_cpu;
    burnish_vk_tessellation *on_gpu;
    burnish_vk_pipeline *pipeline;
    buffer indices, fixed; /* for one copy */
    buffer moving;         /* for every copy */
    float segment;         /* the mean length of a triangle's side */
} vertex_buffers;

/* A tolerance is measured on the first copy, at the time that the options start from. */
bool vertex_buffers_create(vertex_buffers *v, const gpu *g, const bindings *b, const materials *m,
                           posed_mesh *posed, const options *o, burnish_error *error);
void vertex_buffers_destroy(vertex_buffers *v, const gpu *g);

/* Fills in what a pipeline must know of the vertices. */
void vertex_buffers_describe(plain_desc *desc);

/* Outside a pass, with a descriptor set bound. */
bool vertex_buffers_write(const vertex_buffers *v, VkCommandBuffer commands,
                          const burnish_vk_mesh *mesh, float displace_scale, burnish_error *error);

void vertex_buffers_draw(const vertex_buffers *v, VkCommandBuffer commands, uint32_t copy,
                         uint32_t first_face, uint32_t face_count, uint32_t first_instance,
                         uint32_t instance_count);

/* The compute pipeline, prepared for the mesh. */
bool make_tessellator(const gpu *g, const bindings *b, const burnish_vk_mesh *mesh,
                      const options *o, burnish_vk_pipeline **made, burnish_error *error);

#endif

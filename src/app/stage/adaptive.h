/* --draw buffers with an error: compute shaders tessellate every copy, for any number of passes. */
#ifndef APP_STAGE_ADAPTIVE_H
#define APP_STAGE_ADAPTIVE_H

#include "gpu/plain.h"
#include "gpu/scene_buffers.h"
#include "posing/posed_mesh.h"

/* The burnish_attribute bits that a look needs. */
uint32_t adaptive_attributes(const scene *s, const options *o);

/* Its parts are the model's. With a `budget` of 0 it takes the library's. */
bool adaptive_create(scene_buffers *b, const gpu *g, const scene *s, const options *o,
                     uint32_t attributes, uint32_t budget, burnish_error *error);
void adaptive_place_copies(const scene_buffers *b, const scene *s);

/* Fills in what a pipeline must know of the vertices, as shaders/app/adaptive.vert reads them. */
void adaptive_describe(const scene_buffers *b, plain_desc *desc);

/* Poses every copy at this time, unless the frame is `unmoved`, and tessellates them. */
bool adaptive_record(const scene_buffers *b, posed_mesh *posed, VkCommandBuffer commands,
                     uint32_t slot, double seconds, burnish_vk_frame frame, burnish_error *error);

/* For a frame that the options ask for, whose `view` must last as long. */
burnish_frame adaptive_frame(const options *o, const burnish_view *view, bool culls);

/* Warns if the error was missed. */
void adaptive_warn(burnish_report worst, const options *o);

#endif

/* The pipelines that give a surface the look that the options ask for. */
#ifndef APP_STAGE_LOOKS_H
#define APP_STAGE_LOOKS_H

#include "stage/adaptive.h"
#include "stage/source_mesh.h"
#include "stage/studio.h"
#include "stage/vertex_buffers.h"

/* It has one of the two, by the route. */
typedef struct look_pipeline {
    burnish_vk_pipeline *patches;
    VkPipeline buffers;
} look_pipeline;

typedef struct look_desc {
    const studio *studio;
    const options *options;
    const bindings *bindings;
    const materials *materials;
    const burnish_vk_mesh *mesh;
    const scene_buffers *adaptive; /* if compute shaders choose the levels */
    bool instanced, wire, two_sided, repeats;
    finish finish;
    const source_mesh *source; /* if that is drawn in place of the surface */
} look_desc;

bool look_pipeline_create(look_pipeline *p, const look_desc *desc, burnish_error *error);
void look_pipeline_destroy(look_pipeline *p, const gpu *g);

/* Whether one set of pipelines serves both. */
bool same_pipelines(const options *a, const options *b);

#endif

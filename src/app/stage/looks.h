/* The pipelines that give a surface the look that the options ask for. */
#ifndef APP_STAGE_LOOKS_H
#define APP_STAGE_LOOKS_H

#include "stage/drawn_scene.h"
#include "stage/source_mesh.h"
#include "stage/studio.h"

/* It has a pass of the scene, or with --draw source a pipeline of the program's own. */
typedef struct look_pipeline {
    burnish_vk_pass *pass;
    VkPipeline source;
    VkShaderModule fragment; /* unless it is the user's */
} look_pipeline;

typedef struct look_desc {
    const studio *studio;
    const options *options;
    const bindings *bindings;
    const materials *materials;
    burnish_vk_scene *scene;
    const source_mesh *source; /* if that is drawn in place of the scene */
    bool wire, two_sided;
    finish finish;
} look_desc;

bool look_pipeline_create(look_pipeline *p, const look_desc *desc, burnish_error *error);
void look_pipeline_destroy(look_pipeline *p, const gpu *g);

/* Whether one set of pipelines serves both. */
bool same_pipelines(const options *a, const options *b);

#endif

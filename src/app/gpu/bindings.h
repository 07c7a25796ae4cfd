/* The program's pipeline layout, as shaders/app/viewer.glsl declares it, and a descriptor set for
 * each material. */
#ifndef APP_GPU_BINDINGS_H
#define APP_GPU_BINDINGS_H

#include "gpu/resources.h"

#include <burnish/io.h>

enum {
    BINDING_HEIGHTS,
    BINDING_TEXTURE,
    BINDING_VIEW,
    BINDING_NORMALS,
    BINDING_MATERIAL,
    BINDING_MORE_MAPS, /* one for each kind from BURNISH_MAP_EMISSION on */
    BINDING_COUNT = BINDING_MORE_MAPS + BURNISH_MAP_KINDS - BURNISH_MAP_EMISSION
};
enum { OWN_SET, SCENE_SET };
enum { WRAP_MODES = BURNISH_MIRROR + 1, SAMPLERS = 2 * WRAP_MODES * WRAP_MODES };

/* The program's own push constants follow Burnish's. */
enum { OWN_PUSH_BYTES = 16 };
#define OWN_PUSH_STAGES (VK_SHADER_STAGE_FRAGMENT_BIT | VK_SHADER_STAGE_GEOMETRY_BIT)
/* Plain pipelines use Burnish's bytes for their vertex shader's matrix. */
#define SHARED_PUSH_STAGES (BURNISH_VK_PUSH_STAGES | VK_SHADER_STAGE_VERTEX_BIT)

typedef struct view_uniforms {
    float axes[3][4];
    float time, diagonal;
    uint32_t max_level;
    uint32_t copies;
    float grid[3][4]; /* the first copy's offset, and the steps to the next column and row */
    uint32_t columns;
    float orthographic; /* 1 or 0 */
    float padding[2], eye[4];
} view_uniforms;

typedef struct bindings {
    VkDescriptorSetLayout set_layout;
    VkPipelineLayout layout;
    VkDescriptorPool pool;
    VkSampler colors[SAMPLERS], heights;
    image white, height_map;
    buffer views;     /* a slot for each frame in flight */
    buffer materials; /* a slot for each set */
    uint32_t set_count;
} bindings;

/* `heights` may be NULL. */
bool bindings_create(const gpu *g, bindings *b, uint32_t sets, const burnish_heights *heights,
                     burnish_error *error);
void bindings_destroy(const gpu *g, bindings *b);

/* A map that has no image is white. */
typedef struct material_images {
    const image *images[BURNISH_MAP_KINDS];
    burnish_sampling samplings[BURNISH_MAP_KINDS];
    const burnish_material *values; /* optional */
} material_images;

bool bindings_add_set(const gpu *g, bindings *b, material_images images, VkDescriptorSet *set,
                      burnish_error *error);
void bindings_bind(const bindings *b, VkCommandBuffer commands, VkDescriptorSet set, uint32_t slot);
void bindings_push(const bindings *b, VkCommandBuffer commands, const void *data);

void bindings_set_view(const bindings *b, uint32_t slot, view_uniforms view);

#endif

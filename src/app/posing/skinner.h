/* Morphs and skins every copy of a scene in a compute shader, as an engine would. */
#ifndef APP_POSING_SKINNER_H
#define APP_POSING_SKINNER_H

#include "gpu/resources.h"
#include "posing/poser.h"

/* Words into the skin's buffer. */
typedef struct skin_layout {
    uint32_t bind_positions, influence_ends, influences, dual_shares, delta_ends, deltas;
} skin_layout;

typedef struct skinner {
    skin_layout at;
    buffer skin;
    buffer blocks[FRAMES_IN_FLIGHT]; /* a pose_block for each copy */
    buffer positions;                /* the result: x, y, z for each vertex of each copy */
    VkPipelineLayout layout;
    VkPipeline pipeline;
} skinner;

bool skinner_create(skinner *k, const gpu *g, const scene *s, burnish_error *error);
void skinner_destroy(skinner *k, const gpu *g);

/* Reads the slot's blocks, and leaves the positions ready for other compute shaders. */
void skinner_record(const skinner *k, const scene *s, VkCommandBuffer commands, uint32_t slot);

#endif

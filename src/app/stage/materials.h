/* A scene's materials on the GPU. Each image is decoded once, however many materials use it. */
#ifndef APP_STAGE_MATERIALS_H
#define APP_STAGE_MATERIALS_H

#include "base/keys.h"
#include "gpu/bindings.h"
#include "gpu/texture.h"
#include "scene/corners.h"

/* A way to draw faces, which takes a pipeline. What is blended is first drawn where it is all but
 * opaque, so that it hides what lies behind there. */
typedef enum finish { FINISH_OPAQUE, FINISH_CUT, FINISH_BLENDED, FINISHES } finish;

typedef struct stage_material {
    VkDescriptorSet set;
    uint32_t color;    /* as viewer.glsl unpacks it */
    unsigned finishes; /* a bit for each that it is drawn with */
    bool two_sided;
} stage_material;

typedef struct materials {
    stage_material *at; /* the model's, and then one for faces that have none */
    size_t count;
    texture *textures; /* one that could not be used has no view */
    size_t texture_count;
    bool textured, normal_mapped;
    bool physical; /* some material has emission, or roughness or metal of its own */

    /* Optional, for each corner. */
    float *corner_colors;
    corner_lean *corner_leans;
    bool still; /* nothing turns, so the leans are plain normals */
} materials;

/* The options' texture, if they have one, stands for all the materials. */
bool materials_load(materials *m, const gpu *g, bindings *b, const scene *s, const options *o,
                    burnish_error *error);
void materials_destroy(materials *m, const gpu *g);

/* As the square roots of red, green and blue, which spend a byte's steps about as the eye does. */
uint32_t pack_color(const float *rgb);
uint32_t pack_color_and_alpha(const float *rgba);

#endif

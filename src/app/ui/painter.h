/* Opens the widgets of ui.h at a scale, and draws their triangles with Vulkan. */
#ifndef APP_UI_PAINTER_H
#define APP_UI_PAINTER_H

#include "gpu/bindings.h"
#include "gpu/target.h"
#include "ui/ui.h"

typedef struct painter {
    const gpu *gpu;
    const target *target;
    float scale;
    image glyphs;
    bindings bindings;
    VkDescriptorSet set;
    VkPipeline pipeline;
    buffer vertices[FRAMES_IN_FLIGHT];
} painter;

/* A painter starts zeroed, and must be closed even on failure. */
bool painter_open(painter *p, const gpu *g, const target *t, float scale, burnish_error *error);
void painter_close(painter *p);

/* Inside the target's pass. `slot` is the frame's. */
bool painter_draw(painter *p, ui_picture drawn, VkCommandBuffer commands, uint32_t slot,
                  burnish_error *error);

#endif

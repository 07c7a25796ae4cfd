#include "ui/painter.h"

#include "gpu/plain.h"
#include "gpu/texture.h"
#include "spirv.h"

#include <math.h>
#include <string.h>

/* Where Debian, Fedora, Arch and macOS keep a plain sans-serif. */
static const char *find_font(void) {
    const char *const *path = system_fonts;
    while (*path && !burnish__file_status(*path).regular)
        path++;
    return *path;
}

bool painter_open(painter *p, const gpu *g, const target *t, float scale, burnish_error *error) {
    *p = (painter){.gpu = g, .target = t, .scale = scale};
    ui_glyphs glyphs = ui_open(scale, find_font());
    plain_desc desc = {.topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST,
                       .attributes = {{VK_FORMAT_R32G32B32A32_SFLOAT, 0, 0},
                                      {VK_FORMAT_R8G8B8A8_UNORM, offsetof(ui_vertex, color), 0}},
                       .strides = {sizeof(ui_vertex)},
                       .depth = DEPTH_IGNORED};
    bool ok = texture_create(g, &p->glyphs, TEXTURE_COLOR, glyphs.texels, glyphs.width,
                             glyphs.height, error) &&
              bindings_create(g, &p->bindings, 1, NULL, error) &&
              bindings_add_set(g, &p->bindings, (material_images){.images = {&p->glyphs}}, &p->set,
                               error) &&
              shader_create(g, &desc.vertex, ui_vert, sizeof ui_vert, error) &&
              shader_create(g, &desc.fragment, ui_frag, sizeof ui_frag, error);
    desc.layout = p->bindings.layout;
    ok = ok && plain_pipeline_create(g, t, desc, &p->pipeline, error);
    vkDestroyShaderModule(g->device, desc.vertex, NULL);
    vkDestroyShaderModule(g->device, desc.fragment, NULL);
    return ok;
}

void painter_close(painter *p) {
    if (!p->gpu)
        return;
    gpu_wait(p->gpu);
    vkDestroyPipeline(p->gpu->device, p->pipeline, NULL);
    for (int i = 0; i < FRAMES_IN_FLIGHT; i++)
        buffer_destroy(p->gpu, &p->vertices[i]);
    bindings_destroy(p->gpu, &p->bindings);
    image_destroy(p->gpu, &p->glyphs);
    ui_close();
    *p = (painter){.gpu = NULL};
}

bool painter_draw(painter *p, ui_picture drawn, VkCommandBuffer commands, uint32_t slot,
                  burnish_error *error) {
    buffer *vertices = &p->vertices[slot];
    size_t bytes = drawn.vertex_count * sizeof(ui_vertex);
    if (!bytes)
        return true;
    if (!buffer_reserve(p->gpu, vertices, bytes, VK_BUFFER_USAGE_VERTEX_BUFFER_BIT, error))
        return false;
    memcpy(vertices->data, drawn.vertices, bytes);
    const float size[2] = {(float)p->target->width, (float)p->target->height};
    target_set_area(commands, (VkRect2D){{0, 0}, {p->target->width, p->target->height}});
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, p->pipeline);
    bindings_bind(&p->bindings, commands, p->set, slot);
    vkCmdPushConstants(commands, p->bindings.layout, SHARED_PUSH_STAGES, 0, sizeof size, size);
    vkCmdBindVertexBuffers(commands, 0, 1, &vertices->handle, &(VkDeviceSize){0});
    for (const ui_run *run = drawn.runs; run < drawn.runs + drawn.run_count; run++) {
        float left = fmaxf(run->clip.x, 0), right = fminf(run->clip.x + run->clip.width, size[0]);
        float top = fmaxf(run->clip.y, 0), bottom = fminf(run->clip.y + run->clip.height, size[1]);
        if (right <= left || bottom <= top)
            continue;
        vkCmdSetScissor(commands, 0, 1,
                        &(VkRect2D){{(int32_t)left, (int32_t)top},
                                    {(uint32_t)(right - left), (uint32_t)(bottom - top)}});
        vkCmdDraw(commands, run->count, 1, run->first, 0);
    }
    return true;
}

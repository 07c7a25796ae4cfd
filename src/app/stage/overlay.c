#include "stage/overlay.h"

#include "gpu/plain.h"
#include "spirv.h"

#include <burnish/patches.h>
#include <stb/stb_easy_font.h>
#include <string.h>

bool overlay_create(overlay *o, const gpu *g, const target *t, VkPipelineLayout layout,
                    burnish_error *error) {
    o->gpu = g;
    o->layout = layout;
    plain_desc desc = {.layout = layout,
                       .topology = VK_PRIMITIVE_TOPOLOGY_LINE_LIST,
                       .attribute = VK_FORMAT_R8G8B8A8_UNORM,
                       .stride = sizeof(overlay_vertex),
                       .overlay = true};
    bool ok = shader_create(g, &desc.vertex, overlay_vert, sizeof overlay_vert, error) &&
              shader_create(g, &desc.fragment, overlay_frag, sizeof overlay_frag, error) &&
              plain_pipeline_create(g, t, desc, &o->lines, error);
    desc.topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST;
    ok = ok && plain_pipeline_create(g, t, desc, &o->triangles, error);
    vkDestroyShaderModule(g->device, desc.vertex, NULL);
    vkDestroyShaderModule(g->device, desc.fragment, NULL);
    return ok;
}

void overlay_destroy(overlay *o) {
    if (!o->gpu)
        return;
    vkDestroyPipeline(o->gpu->device, o->lines, NULL);
    vkDestroyPipeline(o->gpu->device, o->triangles, NULL);
    for (int i = 0; i < FRAMES_IN_FLIGHT; i++)
        buffer_destroy(o->gpu, &o->buffers[i]);
    o->gpu = NULL;
}

void overlay_begin(overlay *o, uint32_t slot) {
    o->current = &o->buffers[slot];
    o->count = o->line_count = 0;
}

static bool add_vertex(overlay *o, const float *position, uint32_t color, burnish_error *error) {
    size_t used = o->count * sizeof(overlay_vertex);
    if (used == o->current->size) {
        buffer larger = {.size = 0};
        if (!buffer_create(o->gpu, &larger, 2 * used + 65536, VK_BUFFER_USAGE_VERTEX_BUFFER_BIT,
                           error)) {
            buffer_destroy(o->gpu, &larger);
            return false;
        }
        if (used)
            memcpy(larger.data, o->current->data, used);
        buffer_destroy(o->gpu, o->current);
        *o->current = larger;
    }
    ((overlay_vertex *)o->current->data)[o->count++] =
        (overlay_vertex){{position[0], position[1], position[2]}, color};
    return true;
}

static bool add_line(overlay *o, const float *a, const float *b, uint32_t color,
                     burnish_error *error) {
    o->line_count += 2;
    return add_vertex(o, a, color, error) && add_vertex(o, b, color, error);
}

static const float *vertex(const float *positions, size_t index) {
    return &positions[3 * index];
}

bool overlay_add_cage(overlay *o, const burnish_cage *cage, const float *positions,
                      burnish_error *error) {
    const uint32_t *face = cage->indices;
    for (uint32_t f = 0; f < cage->face_count; f++) {
        uint32_t sides = cage->face_sizes ? cage->face_sizes[f] : 4;
        for (uint32_t k = 0; k < sides; k++)
            if (!add_line(o, vertex(positions, face[k]), vertex(positions, face[(k + 1) % sides]),
                          0xa0f0e8e0, error))
                return false;
        face += sides;
    }
    for (const burnish_crease *c = cage->creases; c < cage->creases + cage->crease_count; c++)
        if (c->sharpness >= 1 && !add_line(o, vertex(positions, c->vertices[0]),
                                           vertex(positions, c->vertices[1]), 0xff30c0ff, error))
            return false;
    return true;
}

bool overlay_add_nets(overlay *o, const burnish_surface *surface, const burnish_pose *pose,
                      burnish_error *error) {
    float lines[BURNISH_MAX_NET_LINES][6];
    for (uint32_t patch = 0; patch < burnish_surface_get_info(surface)->patch_count; patch++)
        for (uint32_t i = burnish_pose_get_net_lines(pose, patch, (float *)lines); i-- > 0;)
            if (!add_line(o, lines[i], lines[i] + 3, 0xb070ffb0, error))
                return false;
    return true;
}

/* Takes the top left corner, then the bottom right. */
static bool add_box(overlay *o, const float *from, const float *to, uint32_t color,
                    burnish_error *error) {
    for (int i = 0; i < 6; i++) {
        int corner = i % 3 + i / 3;
        const float at[3] = {corner & 1 ? to[0] : from[0], corner & 2 ? to[1] : from[1], 0};
        if (!add_vertex(o, at, color, error))
            return false;
    }
    return true;
}

bool overlay_add_text(overlay *o, const char *text, burnish_error *error) {
    static overlay_vertex strokes[8192][4];
    char ascii[2048] = "";
    for (size_t i = 0; text[i] && i + 1 < sizeof ascii; i++)
        ascii[i] = (char)(text[i] == '\n' || (text[i] >= ' ' && text[i] <= '~') ? text[i] : '?');
    int count = stb_easy_font_print(9, 9, ascii, NULL, strokes, sizeof strokes);
    const float end[2] = {(float)stb_easy_font_width(ascii) + 14,
                          (float)stb_easy_font_height(ascii) + 10};
    bool ok = add_box(o, (float[]){4, 4}, end, 0xb0000000, error);
    for (int i = 0; ok && i < count; i++)
        ok = add_box(o, strokes[i][0].position, strokes[i][2].position, 0xffe8e8e8, error);
    return ok;
}

static void draw_range(const overlay *o, VkCommandBuffer commands, VkPipeline pipeline,
                       const float matrix[16], size_t first, size_t end) {
    if (first == end)
        return;
    vkCmdBindVertexBuffers(commands, 0, 1, &o->current->handle, &(VkDeviceSize){0});
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline);
    vkCmdPushConstants(commands, o->layout, SHARED_PUSH_STAGES, 0, sizeof(float[16]), matrix);
    vkCmdDraw(commands, (uint32_t)(end - first), 1, (uint32_t)first, 0);
}

void overlay_draw(const overlay *o, VkCommandBuffer commands, const target *t,
                  const float clip_from_object[16]) {
    /* Lines come a little toward the eye, since many lie on the surface. */
    float nearer[16];
    for (int i = 0; i < 16; i++)
        nearer[i] = clip_from_object[i] * (i % 4 == 2 ? 1.003f : 1);
    draw_range(o, commands, o->lines, nearer, 0, o->line_count);

    uint32_t zoom = 1 + t->height / 700;
    const float from_pixels[16] = {[0] = 2 * (float)zoom / (float)t->width,
                                   [5] = 2 * (float)zoom / (float)t->height,
                                   [12] = -1,
                                   -1,
                                   1,
                                   1};
    draw_range(o, commands, o->triangles, from_pixels, o->line_count, o->count);
}

#include "stage/overlay.h"

#include "gpu/plain.h"
#include "spirv.h"

#include <burnish/patches.h>
#include <math.h>

bool overlay_create(overlay *o, const gpu *g, const target *t, VkPipelineLayout layout,
                    burnish_error *error) {
    o->gpu = g;
    o->layout = layout;
    plain_desc desc = {
        .layout = layout,
        .topology = VK_PRIMITIVE_TOPOLOGY_LINE_LIST,
        .attributes = {{VK_FORMAT_R32G32B32_SFLOAT, 0, 0},
                       {VK_FORMAT_R8G8B8A8_UNORM, offsetof(overlay_vertex, color), 0}},
        .strides = {sizeof(overlay_vertex)},
        .depth = DEPTH_TESTED};
    bool ok = shader_create(g, &desc.vertex, overlay_vert, sizeof overlay_vert, error) &&
              shader_create(g, &desc.fragment, overlay_frag, sizeof overlay_frag, error) &&
              plain_pipeline_create(g, t, desc, &o->lines, error);
    vkDestroyShaderModule(g->device, desc.vertex, NULL);
    vkDestroyShaderModule(g->device, desc.fragment, NULL);
    return ok;
}

void overlay_destroy(overlay *o) {
    if (!o->gpu)
        return;
    vkDestroyPipeline(o->gpu->device, o->lines, NULL);

    for (int i = 0; i < FRAMES_IN_FLIGHT; i++)
        buffer_destroy(o->gpu, &o->buffers[i]);
    o->gpu = NULL;
}

void overlay_begin(overlay *o, uint32_t slot) {
    o->current = &o->buffers[slot];
    o->count = 0;
}

static bool add_vertex(overlay *o, const float *position, uint32_t color, burnish_error *error) {
    if (!buffer_reserve(o->gpu, o->current, (o->count + 1) * sizeof(overlay_vertex),
                        VK_BUFFER_USAGE_VERTEX_BUFFER_BIT, error))
        return false;
    ((overlay_vertex *)o->current->data)[o->count++] =
        (overlay_vertex){{position[0], position[1], position[2]}, color};
    return true;
}

static bool add_line(overlay *o, const float *a, const float *b, uint32_t color,
                     burnish_error *error) {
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

bool overlay_add_mark(overlay *o, const float (*lines)[2][3], uint32_t count, const float shift[3],
                      burnish_error *error) {
    for (uint32_t i = 0; i < 2 * count; i++) {
        const float *p = lines[i / 2][i % 2];
        if (!add_vertex(o, (float[]){p[0] + shift[0], p[1] + shift[1], p[2] + shift[2]}, 0xff00ffff,
                        error))
            return false;
    }
    return true;
}

/* Lines are a power of ten apart, in the file's own coordinates, and fade toward the rim. */
bool overlay_add_ground(overlay *o, const scene *s, const float shift[3], burnish_error *error) {
    enum { PIECES = 16, MAJOR_EVERY = 5 };
    static const uint32_t axis_colors[3] = {0x5050e0, 0x50c060, 0xf08050}, grey = 0x909090;
    copy_grid crowd = scene_copy_grid(s);
    uint32_t up = s->up % 3;
    float reach =
        s->diagonal + 1.5f * hypotf(hypotf(crowd.first[0], crowd.first[1]), crowd.first[2]);
    double step = pow(10, floorf(log10f(reach / 4)));
    for (uint32_t turn = 1; turn < 3; turn++) {
        uint32_t along = (up + turn) % 3, across = (up + 3 - turn) % 3;
        double middle = (s->low[across] + s->high[across]) / 2,
               nearest = round((middle + s->info->origin[across]) / step);
        for (int i = -(int)(reach / step), last = -i; i <= last; i++)
            for (int end = 1; end <= 2 * PIECES; end++) {
                double line = nearest + i;
                int place = end / 2;
                float p[3], share = 2 * (float)place / PIECES - 1;
                p[up] = (s->up >= DOWN_X ? s->high : s->low)[up] + shift[up];
                p[along] = (s->low[along] + s->high[along]) / 2 + reach * share + shift[along];
                p[across] = (float)(line * step - s->info->origin[across]) + shift[across];
                float full = line == 0 ? 255.0f : fmod(line, MAJOR_EVERY) == 0 ? 130.0f : 50.0f;
                float ink = full * fmaxf(1 - hypotf(share, (float)(i * step) / reach), 0);
                if (!add_vertex(o, p, (line == 0 ? axis_colors[along] : grey) | (uint32_t)ink << 24,
                                error))
                    return false;
            }
    }
    return true;
}

void overlay_draw(const overlay *o, VkCommandBuffer commands, const float clip_from_object[16]) {
    if (!o->count)
        return;
    /* Lines come a little toward the eye, since many lie on the surface. */
    float nearer[16];
    for (int i = 0; i < 16; i++)
        nearer[i] = clip_from_object[i] * (i % 4 == 2 ? 1.003f : 1);
    vkCmdBindVertexBuffers(commands, 0, 1, &o->current->handle, &(VkDeviceSize){0});
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, o->lines);
    vkCmdPushConstants(commands, o->layout, SHARED_PUSH_STAGES, 0, sizeof nearer, nearer);
    vkCmdDraw(commands, (uint32_t)o->count, 1, 0, 0);
}

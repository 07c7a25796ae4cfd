/* Loop and DeRose's example: a pentagonal S-patch joined C1 to a quadratic Bezier triangle. Both
 * are drawn from their full nets, into pentagon.ppm. */
#include "engine.h"

/* Lays the net over its own domain, as the plane y = 0, and then lifts its points. */
static burnish_spatch *make_patch(uint32_t sides, uint32_t depth, const float *domain,
                                  float (*height)(float x, float y)) {
    burnish_spatch *patch;
    must(burnish_spatch_create(&(burnish_spatch_desc){sides, depth, domain}, &patch, &error));
    domain = burnish_spatch_get_desc(patch)->domain;
    float *point = burnish_spatch_edit_points(patch);
    uint32_t counts[5] = {depth};
    do {
        float x = 0, y = 0;
        for (size_t j = 0; j < sides; j++) {
            x += domain[2 * j] * (float)counts[j] / (float)depth;
            y += domain[2 * j + 1] * (float)counts[j] / (float)depth;
        }
        point[0] = x + 0.4f;
        point[1] = height(x, y);
        point[2] = -y;
        point += 4;
    } while (burnish_spatch_next_index(sides, counts));
    return patch;
}

static float dome(float x, float y) {
    return 0.6f - 0.9f * (x * x + y * y);
}

static float horn(float x, float y) {
    return 0.9f * (x + 1.1f) * (x + 1.1f) - y * y;
}

int main(void) {
    /* The triangle's domain lies against side 2 of the pentagon's. */
    burnish_spatch *patches[2] = {make_patch(5, 4, NULL, dome)};
    const float *side = burnish_spatch_get_desc(patches[0])->domain + 4;
    patches[1] = make_patch(3, 2, (float[]){side[2], side[3], side[0], side[1], -1.9f, 0}, horn);
    must(burnish_spatch_join(patches[0], 2, patches[1], 1, &error));

    engine e;
    engine_start(&e);
    burnish_vk_pipeline *pipeline;
    burnish_vk_pipeline_desc desc = {.color_count = 1,
                                     .color_formats = &(VkFormat){COLOR_FORMAT},
                                     .depth_format = DEPTH_FORMAT,
                                     .fixed_level = true};
    must(burnish_vk_pipeline_create(e.renderer, &desc, &pipeline, &error));
    burnish_vk_mesh *meshes[2];
    for (int i = 0; i < 2; i++) {
        must(burnish_vk_mesh_create(e.renderer, &(burnish_vk_mesh_desc){.spatch = patches[i]},
                                    &meshes[i], &error));
        must(burnish_vk_pipeline_prepare(pipeline, meshes[i], &error));
        burnish_vk_mesh_upload(meshes[i], e.commands);
    }

    engine_begin_pass(&e, &e.color, &e.depth);
    for (int i = 0; i < 2; i++) {
        burnish_vk_draw_desc draw = {.mesh = meshes[i], .viewport = {SIZE, SIZE}, .level = 32};
        look_from(-0.2f, 0.6f, 1.7f, draw.clip_from_object);
        must(burnish_vk_draw(pipeline, e.commands, &draw, &error));
    }
    vkCmdEndRendering(e.commands);
    engine_save(&e, "pentagon.ppm");

    for (int i = 0; i < 2; i++) {
        burnish_vk_mesh_destroy(meshes[i]);
        burnish_spatch_destroy(patches[i]);
    }
    burnish_vk_pipeline_destroy(pipeline);
    engine_stop(&e);
    return 0;
}

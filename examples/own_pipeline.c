/* A host that builds its own pipelines from Burnish's GLSL, for every kind of patch. It draws one
 * cage as four surfaces into own_pipeline.ppm. Then the renderer draws them into renderer.ppm, and
 * the program fails unless the two agree. docs/shaders.md describes the contract. */
#include "engine.h"
#include "shaders.h"

#include <burnish/patches.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CODE(name) name, sizeof(name)
#define SHADERS(KIND, corners)                                                                     \
    {BURNISH_##KIND, corners, CODE(KIND##_##corners##_tesc), CODE(KIND##_##corners##_tese)},

static const struct kind_shaders {
    uint32_t kind, corners;
    const uint32_t *control;
    size_t control_bytes;
    const uint32_t *evaluation;
    size_t evaluation_bytes;
} kinds[] = {EACH_SHAPE(SHADERS)};

/* As in own_pipeline.glsl. */
typedef struct batch_constants {
    float clip_from_object[16], viewport[2];
    uint32_t first_word, record_words, sides;
} batch_constants;

/* A tube of quads, with a pentagon below and a cone of triangles above. */
enum { SIDES = 5, RINGS = 5, TIP = SIDES * RINGS, FACES = TIP + 1, SURFACES = 5 };
static float positions[TIP + 1][3] = {[TIP] = {0, 1.6f, 0}};
static uint32_t sizes[FACES], indices[SIDES * FACES];

static burnish_cage make_cage(void) {
    const float radii[RINGS] = {0.8f, 1.1f, 0.4f, 0.5f, 1};
    uint32_t *corner = indices;
    for (uint32_t v = 0; v < TIP; v++) {
        uint32_t ring = v / SIDES, next = ring * SIDES + (v + 1) % SIDES;
        float angle = 6.2832f * (float)v / SIDES;
        memcpy(positions[v],
               (float[]){radii[ring] * sinf(angle), 0.5f * (float)ring - 1.2f,
                         radii[ring] * cosf(angle)},
               sizeof positions[v]);
        sizes[v] = ring < RINGS - 1 ? 4 : 3;
        memcpy(corner, (uint32_t[]){v, next, sizes[v] == 4 ? next + SIDES : TIP, v + SIDES},
               sizes[v] * sizeof *corner);
        corner += sizes[v];
    }
    sizes[TIP] = SIDES;
    for (uint32_t k = 0; k < SIDES; k++)
        *corner++ = SIDES - 1 - k;
    return (burnish_cage){
        .vertex_count = TIP + 1, .face_count = FACES, .face_sizes = sizes, .indices = indices};
}

/* Each surface has a cell of the picture. */
/* In two rows of three. */
static void place(int cell, float clip_from_object[16]) {
    look_from(0.4f, -0.3f, 3.8f, clip_from_object);
    clip_from_object[12] = 0.65f * (float)(cell % 3 - 1);
    clip_from_object[13] = cell < 3 ? -0.5f : 0.5f;
}

/* A real host would make the buffers and pipelines once, and only the points each frame. */
static void draw_with_own_pipelines(engine *e, const burnish_surface *surface, int cell) {
    const burnish_patches *patches = burnish_surface_get_patches(surface);
    const buffer buffers[] = {
        engine_buffer(e, patches->table, patches->word_count * sizeof(uint32_t)),
        engine_buffer(e, NULL, patches->point_count * sizeof(float[4]))};
    burnish_pose *pose;
    must(burnish_pose_create(surface, &pose, &error));
    must(burnish_pose_update_into(pose, &(burnish_update){.positions = (float *)positions},
                                  buffers[1].data, &error));
    burnish_pose_destroy(pose);

    const VkPushConstantRange range = {BURNISH_VK_PUSH_STAGES, 0, sizeof(batch_constants)};
    bindings bound = engine_bindings(e, buffers, 2, &range, 1);
    VkShaderModule vertex = engine_shader(e, CODE(own_pipeline_vert));
    VkShaderModule fragment = engine_shader(e, CODE(own_normals_frag));
    for (uint32_t i = 0; i < patches->batch_count; i++) {
        const burnish_batch *batch = &patches->batches[i];
        const struct kind_shaders *s = kinds;
        while (s->kind != batch->kind || s->corners != batch->corners)
            s++;
        vkCmdBindPipeline(
            e->commands, VK_PIPELINE_BIND_POINT_GRAPHICS,
            engine_pipeline(e, bound.layout, vertex, engine_shader(e, s->control, s->control_bytes),
                            engine_shader(e, s->evaluation, s->evaluation_bytes), fragment));
        vkCmdBindDescriptorSets(e->commands, VK_PIPELINE_BIND_POINT_GRAPHICS, bound.layout, 0, 1,
                                &bound.set, 0, NULL);
        batch_constants push = {
            .viewport = {SIZE, SIZE}, batch->first_word, batch->record_words, batch->sides};
        place(cell, push.clip_from_object);
        vkCmdPushConstants(e->commands, bound.layout, range.stageFlags, 0, sizeof push, &push);
        vkCmdDraw(e->commands, 1, batch->patch_count, 0, 0);
    }
}

static const uint8_t *renderers_picture(engine *e, burnish_surface *const *surfaces) {
    burnish_vk_pipeline *pipeline;
    burnish_vk_mesh *meshes[SURFACES];
    burnish_vk_pipeline_desc desc = {.color_count = 1,
                                     .color_formats = &(VkFormat){COLOR_FORMAT},
                                     .depth_format = DEPTH_FORMAT,
                                     .fragment = engine_shader(e, CODE(normals_frag))};
    must(burnish_vk_pipeline_create(e->renderer, &desc, &pipeline, &error));
    for (int i = 0; i < SURFACES; i++) {
        must(burnish_vk_mesh_create(e->renderer, &(burnish_vk_mesh_desc){.surface = surfaces[i]},
                                    &meshes[i], &error));
        must(burnish_vk_pipeline_prepare(pipeline, meshes[i], &error));
        must(burnish_vk_mesh_update(meshes[i], 0,
                                    &(burnish_update){.positions = (float *)positions}, &error));
        burnish_vk_mesh_upload(meshes[i], e->commands);
    }
    engine_begin_pass(e, &e->color, &e->depth);
    for (int i = 0; i < SURFACES; i++) {
        burnish_vk_draw_desc draw = {.mesh = meshes[i], .viewport = {SIZE, SIZE}};
        place(i, draw.clip_from_object);
        must(burnish_vk_draw(pipeline, e->commands, &draw, &error));
    }
    vkCmdEndRendering(e->commands);
    const uint8_t *pixels = engine_save(e, "renderer.ppm");
    for (int i = 0; i < SURFACES; i++)
        burnish_vk_mesh_destroy(meshes[i]);
    burnish_vk_pipeline_destroy(pipeline);
    return pixels;
}

static bool agree(const uint8_t *a, const uint8_t *b) {
    enum { SAME_SHADE = 8, DRAWN_FOR_EACH_OTHER = 200 };
    size_t drawn = 0, differ = 0;
    for (size_t i = 0; i < (size_t)4 * SIZE * SIZE; i += 4) {
        drawn += memcmp(&a[i], a, 3) != 0;
        differ +=
            abs(a[i] - b[i]) + abs(a[i + 1] - b[i + 1]) + abs(a[i + 2] - b[i + 2]) > 3 * SAME_SHADE;
    }
    printf("%zu of %zu drawn pixels differ\n", differ, drawn);
    return differ * DRAWN_FOR_EACH_OTHER < drawn;
}

int main(void) {
    burnish_cage cage = make_cage();
    const burnish_surface_desc descs[SURFACES] = {{cage},
                                                  {cage, .isolate = 2},
                                                  {cage, BURNISH_QUARTIC},
                                                  {cage, BURNISH_SPATCH},
                                                  {cage, BURNISH_CATMULL_CLARK}};
    burnish_surface *surfaces[SURFACES];
    static engine e;
    engine_start(&e);
    engine_begin_pass(&e, &e.color, &e.depth);
    for (int i = 0; i < SURFACES; i++) {
        must(burnish_surface_create(&descs[i], &surfaces[i], &error));
        draw_with_own_pipelines(&e, surfaces[i], i);
    }
    vkCmdEndRendering(e.commands);
    const uint8_t *own = engine_save(&e, "own_pipeline.ppm");
    bool same = agree(own, renderers_picture(&e, surfaces));
    for (int i = 0; i < SURFACES; i++)
        burnish_surface_destroy(surfaces[i]);
    engine_stop(&e);
    return !same;
}

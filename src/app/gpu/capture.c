#include "gpu/capture.h"

#include "base/keys.h"
#include "spirv.h"

bool capture_create(const gpu *g, capture *c, capture_desc desc, burnish_error *error) {
    if (!g->features.geometryShader || !g->features.vertexPipelineStoresAndAtomics)
        return FAIL(error, INPUT, "%s cannot write triangles to memory from a geometry shader",
                    g->properties.deviceName);
    if (!target_create(g, &c->target, (uint32_t[]){1, 1}, 1, error) ||
        !bindings_create(g, &c->bindings, 1, desc.heights, error) ||
        !bindings_add_set(g, &c->bindings, (material_images){.values = NULL}, &c->set, error) ||
        !shader_create(g, &c->shader, capture_geom, sizeof capture_geom, error) ||
        !buffer_create_local(g, &c->results,
                             sizeof(uint32_t) + desc.capacity * sizeof *c->triangles,
                             VK_BUFFER_USAGE_STORAGE_BUFFER_BIT, NULL, error))
        return false;
    c->capacity = desc.capacity;
    return true;
}

void capture_destroy(const gpu *g, capture *c) {
    buffer_destroy(g, &c->results);
    buffer_destroy(g, &c->fetched);
    if (c->shader)
        vkDestroyShaderModule(g->device, c->shader, NULL);
    bindings_destroy(g, &c->bindings);
    target_destroy(g, &c->target);
    *c = (capture){.count = 0};
}

void capture_begin(const capture *c, VkCommandBuffer commands) {
    const uint64_t push[2] = {c->results.address, c->capacity};
    memory_barrier(commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, VK_PIPELINE_STAGE_TRANSFER_BIT);
    vkCmdFillBuffer(commands, c->results.handle, 0, sizeof c->count, 0);
    memory_barrier(commands, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_GEOMETRY_SHADER_BIT);
    target_begin(&c->target, commands);
    bindings_bind(&c->bindings, commands, c->set, 0);
    bindings_push(&c->bindings, commands, push);
}

bool capture_add_pass(const capture *c, burnish_vk_scene *scene, burnish_vk_pass **pass,
                      burnish_error *error) {
    burnish_vk_pass_desc desc = target_pass_desc(&c->target);
    desc.layout = c->bindings.layout;
    desc.scene_set = SCENE_SET;
    desc.push_stages = SHARED_PUSH_STAGES;
    desc.geometry = c->shader;
    desc.name = "capture";
    return burnish_vk_pass_create(scene, &desc, pass, error);
}

bool capture_pass(const gpu *g, capture *c, const burnish_vk_pass *pass,
                  burnish_vk_pass_draw_desc draw, burnish_error *error) {
    static const float any_matrix[16] = {[15] = 1};
    VkCommandBuffer commands;
    if (!gpu_begin(g, &commands, error))
        return false;
    draw.clip_from_world = any_matrix;
    capture_begin(c, commands);
    const bool ok = burnish_vk_pass_draw(pass, commands, &draw, error);
    vkCmdEndRenderPass(commands);
    return gpu_finish(g, commands, error) && ok && capture_read(g, c, error);
}

/* A device may run the geometry shader twice for one triangle, so this keeps one of each. Those
 * without area all stay, since snapping makes equal ones. False if memory ran out. */
static bool drop_repeats(capture *c) {
    pool memory = {.blocks = NULL};
    key_set seen;
    uint32_t kept = 0;
    /* A key is each corner's coordinates, the patch, and a position to tell instances apart. */
    enum { PATCH_WORD = 6, POSITION_WORD, KEY_WORDS = POSITION_WORD + 3 };
    bool ok = burnish__keys_init(&seen, &memory, c->count, KEY_WORDS);
    for (const captured_triangle *t = c->triangles; ok && t < c->triangles + c->count; t++) {
        uint32_t key[KEY_WORDS] = {[PATCH_WORD] = t->patch}, known = seen.count;
        memcpy(&key[POSITION_WORD], t->corners[0].position, sizeof(float[3]));
        bool has_area = true;
        for (size_t k = 0; k < 3; k++) {
            const float *at = t->corners[k].coordinates,
                        *next = t->corners[(k + 1) % 3].coordinates;
            memcpy(&key[2 * k], at, sizeof(float[2]));
            has_area &= at[0] != next[0] || at[1] != next[1];
        }
        if (!has_area || burnish__keys_add(&seen, key) == known)
            c->triangles[kept++] = *t;
    }
    c->count = kept;
    burnish__pool_free(&memory);
    return ok;
}

bool capture_read(const gpu *g, capture *c, burnish_error *error) {
    if (!buffer_fetch(g, c->results.handle, 0, sizeof c->count, &c->fetched, error))
        return false;
    memcpy(&c->count, c->fetched.data, sizeof c->count);
    const size_t kept = c->count < c->capacity ? c->count : c->capacity;
    if (!buffer_fetch(g, c->results.handle, sizeof c->count, kept * sizeof *c->triangles,
                      &c->fetched, error))
        return false;
    c->triangles = c->fetched.data;
    return c->count > c->capacity || c->foreign || drop_repeats(c) || FAIL_MEMORY(error);
}

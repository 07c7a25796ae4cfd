/* Reads back the vertices that the compute shader writes. */
#include "commands/export.h"
#include "stage/stage.h"

#include <math.h>
#include <string.h>

typedef struct computer {
    gpu gpu;
    bindings bindings;
    posed_mesh posed;
    burnish_vk_pipeline *pipeline;
    burnish_vk_tessellation *tessellation;
    buffer results, fetched;
} computer;

static bool compute(computer *c, const scene *s, const options *o, bool normals,
                    burnish_error *error) {
    VkDescriptorSet set;
    VkCommandBuffer commands;
    if (!bindings_add_set(&c->gpu, &c->bindings, (material_images){.values = NULL}, &set, error) ||
        !gpu_begin(&c->gpu, &commands, error))
        return false;
    burnish_vk_tessellate_desc desc = {.mesh = c->posed.mesh,
                                       .tessellation = c->tessellation,
                                       .displace_scale = displace_scale_for(s, o)};
    *(normals ? &desc.normals : &desc.positions) = c->results.address;
    bindings_bind_compute(&c->bindings, commands, set);
    bool ok = posed_mesh_record(&c->posed, commands, 0, start_time(o), false, error) &&
              burnish_vk_tessellate(c->pipeline, commands, &desc, error);
    return gpu_finish(&c->gpu, commands, error) && ok;
}

bool compute_vertices(const scene *s, const options *o, const burnish_tessellation *t,
                      float *positions, float *normals, burnish_error *error) {
    computer c = {.pipeline = NULL};
    const gpu *g = &c.gpu;
    size_t bytes = burnish_tessellation_get_info(t)->vertex_count * sizeof(float[3]);
    bool ok = gpu_create(&c.gpu, gpu_desc_for(o, NULL), error) &&
              bindings_create(g, &c.bindings, 1, scene_heights(s), error) &&
              posed_mesh_create(&c.posed, g, s, o, error) &&
              make_tessellator(g, &c.bindings, c.posed.mesh, o, &c.pipeline, error) &&
              burnish_vk_tessellation_create(g->renderer, t, &c.tessellation, error) &&
              buffer_create_local(g, &c.results, bytes, VK_BUFFER_USAGE_STORAGE_BUFFER_BIT, NULL,
                                  error) &&
              compute(&c, s, o, normals, error) &&
              buffer_fetch(g, c.results.handle, 0, bytes, &c.fetched, error);
    if (ok)
        memcpy(normals ? normals : positions, c.fetched.data, bytes);
    buffer_destroy(g, &c.fetched);
    buffer_destroy(g, &c.results);
    burnish_vk_tessellation_destroy(c.tessellation);
    burnish_vk_pipeline_destroy(c.pipeline);
    posed_mesh_destroy(&c.posed, g);
    bindings_destroy(g, &c.bindings);
    return gpu_destroy(&c.gpu, ok, error);
}

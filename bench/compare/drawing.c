#include "drawing.h"

#include "spirv.h"

#include <stdlib.h>
#include <string.h>

#define VERTEX_BYTES sizeof(float[6])

static bool write_ours(const drawing *d, float *first) {
    const contest *c = d->contest;
    burnish_vertices into = {.positions = first, .normals = first + 3, .stride = VERTEX_BYTES};
    return burnish_pose_update(c->pose, &c->update, d->error) &&
           burnish_tessellation_write(d->tessellation, c->pose, &into, d->error);
}

static bool write_on_cpu(const drawing *d, const plain_mesh *m) {
    const frames *f = &d->studio.frames;
    const their_vertices *theirs = &d->contest->vertices;
    float *vertices = d->software ? m->vertices.data : m->staging[f->slot].data;
    if (m == &d->ours && !write_ours(d, vertices))
        return false;
    if (m == &d->theirs && theirs->uniform)
        osd_uniform_write(theirs->uniform, vertices);
    else if (m == &d->theirs)
        osd_faces_tessellate(theirs->faces, vertices);
    if (d->software)
        return true;
    memory_barrier(f->commands, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, VK_PIPELINE_STAGE_TRANSFER_BIT);
    vkCmdCopyBuffer(f->commands, m->staging[f->slot].handle, m->vertices.handle, 1,
                    &(VkBufferCopy){0, 0, m->vertices.size});
    memory_barrier(f->commands, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_VERTEX_INPUT_BIT);
    return true;
}

static bool write_on_gpu(const drawing *d, VkCommandBuffer commands) {
    const VkDeviceAddress first = d->ours.vertices.address;
    burnish_vk_tessellate_desc desc = {d->mesh, d->on_gpu, .positions = first,
                                       .normals = first + sizeof(float[3]), .stride = VERTEX_BYTES};
    memory_barrier(commands, VK_PIPELINE_STAGE_VERTEX_INPUT_BIT,
                   VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT);
    bool ok = burnish_vk_tessellate(d->tessellator, commands, &desc, d->error);
    memory_barrier(commands, VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT,
                   VK_PIPELINE_STAGE_VERTEX_INPUT_BIT);
    return ok;
}

bool update_mesh(const drawing *d) {
    const contest *c = d->contest;
    return burnish_vk_mesh_update(d->mesh, 0, &c->update, d->error) &&
           (!d->spacing || d->surveyor ||
            (burnish_pose_update(c->pose, &c->update, d->error) &&
             burnish_pose_survey(c->pose, d->spacing, NULL, burnish_vk_mesh_map_bends(d->mesh, 0),
                                 d->error)));
}

/* All that comes before the pass. */
static bool record_update(const drawing *d, route by) {
    const frames *f = &d->studio.frames;
    if (by == BY_CPU || by == BY_THEIR_CPU)
        return write_on_cpu(d, by == BY_CPU ? &d->ours : &d->theirs);
    if (by == BY_SCENE) {
        memcpy(d->scene.positions[f->slot].data, d->contest->positions,
               d->scene.positions[f->slot].size);
        return scene_buffers_record(&d->scene, f->commands, f->slot, (burnish_vk_frame){d->frame},
                                    d->error);
    }
    if (by != BY_PATCHES && by != BY_BUFFERS)
        return true;
    if (!update_mesh(d))
        return false;
    burnish_vk_mesh_upload(d->mesh, f->commands);
    return by == BY_BUFFERS
               ? write_on_gpu(d, f->commands)
               : !d->surveyor || burnish_vk_survey(d->surveyor, f->commands, d->mesh, d->error);
}

static bool record_draw(const drawing *d, route by, VkCommandBuffer commands) {
    if (by == NOTHING_AT_ALL)
        return true;
    if (by == BY_PATCHES)
        return burnish_vk_draw(d->pipeline, commands, &d->draw, d->error);
    if (by == BY_CEILING) {
        ceiling_draw(d, commands);
        return true;
    }
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, d->plain);
    vkCmdPushConstants(commands, d->plain_layout, VK_SHADER_STAGE_VERTEX_BIT, 0,
                       sizeof d->draw.clip_from_object, d->draw.clip_from_object);
    if (by == BY_SCENE) {
        scene_buffers_draw(&d->scene, commands, 0);
        return true;
    }
    const plain_mesh *m = by == BY_THEIR_CPU ? &d->theirs : &d->ours;
    vkCmdBindVertexBuffers(commands, 0, 1, &m->vertices.handle, &(VkDeviceSize){0});
    vkCmdBindIndexBuffer(commands, m->indices.handle, 0, VK_INDEX_TYPE_UINT32);
    vkCmdDrawIndexed(commands, (uint32_t)(m->indices.size / sizeof(uint32_t)), 1, 0, 0, 0);
    return true;
}

static void submit_frame(drawing *d, route by, bool inspect) {
    studio *in = &d->studio;
    frames *f = &in->frames;
    if (!(d->ok = d->ok && frames_begin(&in->gpu, f, NULL, d->error) && record_update(d, by)))
        return;
    target_begin(&in->target, f->commands);
    if (inspect)
        frames_begin_count(f, COUNTED_SCENE);
    d->ok = record_draw(d, by, f->commands);
    if (inspect)
        frames_end_count(f, COUNTED_SCENE);
    vkCmdEndRenderPass(f->commands);
    if (inspect)
        target_read(&in->target, f->commands, &d->pixels);
    d->ok = d->ok && frames_submit(&in->gpu, f, VK_NULL_HANDLE, VK_NULL_HANDLE, d->error);
}

static void wait_for_frames(drawing *d, frame_cost *cost) {
    d->ok = d->ok && frames_wait(&d->studio.gpu, &d->studio.frames, d->studio.frames.submitted - 1,
                                 cost, d->error);
}

double inspect_frame(drawing *d, route by) {
    frame_cost cost = {.triangles = 0};
    submit_frame(d, by, true);
    wait_for_frames(d, &cost);
    return (double)cost.triangles;
}

static void finish_runs(void *context) {
    wait_for_frames(((routed *)context)->drawing, NULL);
}

/* A GPU has frames in flight, as in a game. */
static void run(void *context) {
    const routed *r = context;
    submit_frame(r->drawing, r->by, false);
    if (r->drawing->software)
        finish_runs(context);
}

static void prepare(void *context) {
    const routed *r = context;
    if (r->by == STILL_MESH)
        inspect_frame(r->drawing, BY_CPU);
    if (r->by == BY_CEILING)
        ceiling_take_pose(r->drawing);
}

runner runner_for(drawing *d, route by) {
    d->routes[by] = (routed){d, by};
    return (runner){run, &d->routes[by], finish_runs, prepare};
}

static bool make_plain_mesh(const drawing *d, plain_mesh *m, size_t vertex_count,
                            const uint32_t *indices, size_t index_count) {
    const gpu *g = &d->studio.gpu;
    const size_t bytes = vertex_count * VERTEX_BYTES;
    const VkBufferUsageFlags usage =
        VK_BUFFER_USAGE_VERTEX_BUFFER_BIT | VK_BUFFER_USAGE_STORAGE_BUFFER_BIT;
    bool ok = buffer_create_local(g, &m->indices, index_count * sizeof *indices,
                                  VK_BUFFER_USAGE_INDEX_BUFFER_BIT, indices, d->error) &&
              (d->software ? buffer_create(g, &m->vertices, bytes, usage, d->error)
                           : buffer_create_local(g, &m->vertices, bytes, usage, NULL, d->error));
    for (int slot = 0; ok && !d->software && slot < FRAMES_IN_FLIGHT; slot++)
        ok = buffer_create(g, &m->staging[slot], bytes, VK_BUFFER_USAGE_TRANSFER_SRC_BIT, d->error);
    return ok;
}

static void destroy_plain_mesh(const gpu *g, plain_mesh *m) {
    buffer_destroy(g, &m->vertices);
    buffer_destroy(g, &m->indices);
    for (int slot = 0; slot < FRAMES_IN_FLIGHT; slot++)
        buffer_destroy(g, &m->staging[slot]);
}

static bool make_our_mesh(drawing *d) {
    const gpu *g = &d->studio.gpu;
    if (!burnish_tessellation_create(d->contest->scene.surface,
                                     &(burnish_tessellation_desc){d->contest->segments},
                                     &d->tessellation, d->error))
        return false;
    const burnish_tessellation_info *info = burnish_tessellation_get_info(d->tessellation);
    return make_plain_mesh(d, &d->ours, info->vertex_count, info->indices,
                           3 * (size_t)info->triangle_count) &&
           burnish_vk_tessellation_create(g->renderer, d->tessellation, &d->on_gpu, d->error) &&
           burnish_vk_pipeline_create(g->renderer, &(burnish_vk_pipeline_desc){.tessellates = true},
                                      &d->tessellator, d->error) &&
           burnish_vk_pipeline_prepare(d->tessellator, d->mesh, d->error);
}

static size_t their_indices(const their_vertices *v, uint32_t *indices) {
    return v->uniform ? osd_uniform_indices(v->uniform, indices)
                      : osd_faces_indices(v->faces, indices);
}

static bool make_their_mesh(drawing *d) {
    const their_vertices *v = &d->contest->vertices;
    uint32_t *indices = malloc(their_indices(v, NULL) * sizeof *indices);
    const size_t vertices =
        v->uniform ? osd_uniform_vertex_count(v->uniform) : osd_faces_vertex_count(v->faces);
    const bool ok = HAVE(d->error, indices) &&
                    make_plain_mesh(d, &d->theirs, vertices, indices, their_indices(v, indices));
    free(indices);
    return ok;
}

static bool make_plain_pipeline(drawing *d) {
    const gpu *g = &d->studio.gpu;
    VkPushConstantRange matrix = {VK_SHADER_STAGE_VERTEX_BIT, 0, sizeof(float[16])};
    VkPipelineLayoutCreateInfo layout = {VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
                                         .pushConstantRangeCount = 1, &matrix};
    plain_desc desc = {.topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST,
                       .attributes = {{VK_FORMAT_R32G32B32_SFLOAT, 0},
                                      {VK_FORMAT_R32G32B32_SFLOAT, sizeof(float[3])}},
                       .strides = {VERTEX_BYTES}};
    const bool ok = VK(d->error, vkCreatePipelineLayout(g->device, &layout, NULL, &desc.layout)) &&
                    shader_create(g, &desc.vertex, static_vert, sizeof static_vert, d->error) &&
                    shader_create(g, &desc.fragment, plain_frag, sizeof plain_frag, d->error) &&
                    plain_pipeline_create(g, &d->studio.target, desc, &d->plain, d->error);
    d->plain_layout = desc.layout;
    vkDestroyShaderModule(g->device, desc.vertex, NULL);
    vkDestroyShaderModule(g->device, desc.fragment, NULL);
    return ok;
}

static bool make_patches(drawing *d) {
    const gpu *g = &d->studio.gpu;
    burnish_vk_pipeline_desc desc = target_pipeline_desc(&d->studio.target);
    desc.fixed_level = d->draw.level != 0;
    desc.keep_hidden = true;
    const bool ok =
        burnish_vk_mesh_create(
            g->renderer,
            &(burnish_vk_mesh_desc){.surface = d->contest->scene.surface, .spacing = d->spacing},
            &d->mesh, d->error) &&
        burnish_vk_pipeline_create(g->renderer, &desc, &d->pipeline, d->error) &&
        burnish_vk_pipeline_prepare(d->pipeline, d->mesh, d->error);
    d->draw.mesh = d->mesh;
    return ok;
}

bool open_drawing(drawing *d, contest *c, burnish_error *error) {
    *d = (drawing){.contest = c, .error = error};
    options o = c->options;
    o.size[0] = o.size[1] = SIZE;
    o.level.at[0] = c->segments;
    o.route_given = true;
    camera eye;
    if (!camera_fit(&eye, &c->scene, &o, 1, error) || !studio_open(&d->studio, &o, NULL, error))
        return false;
    /* Their frames have no timestamps either. */
    vkDestroyQueryPool(d->studio.gpu.device, d->studio.frames.times, NULL);
    d->studio.frames.times = VK_NULL_HANDLE;
    d->software = d->studio.gpu.properties.deviceType == VK_PHYSICAL_DEVICE_TYPE_CPU;
    d->draw = draw_desc_for(&c->scene, &o, &eye, SIZE, SIZE, 0);
    d->view = (burnish_view){.viewport = {SIZE, SIZE}};
    memcpy(d->view.clip_from_world, d->draw.clip_from_object, sizeof d->view.clip_from_world);
    d->frame = (burnish_frame){&d->view, 1, .unculled = true};
    return d->ok = make_patches(d) && make_our_mesh(d) && make_their_mesh(d) &&
                   make_plain_pipeline(d) && ceiling_create(d) &&
                   target_make_readback(&d->studio.gpu, &d->studio.target, &d->pixels, error);
}

bool go_adaptive(drawing *d) {
    const gpu *g = &d->studio.gpu;
    gpu_wait(g);
    burnish_vk_pipeline_destroy(d->pipeline);
    burnish_vk_mesh_destroy(d->mesh);
    d->mesh = NULL, d->pipeline = NULL;
    d->draw.level = 0;
    return d->ok = scene_spacing(&d->contest->scene, &d->contest->options, &d->spacing, d->error) &&
                   make_patches(d) &&
                   (!d->spacing || d->software ||
                    (burnish_vk_pipeline_create(g->renderer,
                                                &(burnish_vk_pipeline_desc){.updates = true},
                                                &d->surveyor, d->error) &&
                     burnish_vk_pipeline_prepare(d->surveyor, d->mesh, d->error)));
}

bool open_scene(drawing *d, uint32_t attributes) {
    const burnish_scene_mesh mesh = {d->contest->rest, .copies = 1};
    gpu_wait(&d->studio.gpu);
    scene_buffers_destroy(&d->scene, &d->studio.gpu);
    return d->ok = scene_buffers_create(&d->scene, &d->studio.gpu,
                                        &(burnish_scene_desc){&mesh, 1, attributes}, d->error);
}

bool close_drawing(drawing *d) {
    const gpu *g = &d->studio.gpu;
    gpu_wait(g);
    if (g->device) {
        vkDestroyPipeline(g->device, d->plain, NULL);
        vkDestroyPipelineLayout(g->device, d->plain_layout, NULL);
        ceiling_destroy(d);
    }
    destroy_plain_mesh(g, &d->ours);
    destroy_plain_mesh(g, &d->theirs);
    buffer_destroy(g, &d->pixels);
    burnish_vk_pipeline_destroy(d->pipeline);
    burnish_vk_pipeline_destroy(d->tessellator);
    burnish_vk_pipeline_destroy(d->surveyor);
    free(d->spacing);
    scene_buffers_destroy(&d->scene, g);
    burnish_vk_tessellation_destroy(d->on_gpu);
    burnish_tessellation_destroy(d->tessellation);
    burnish_vk_mesh_destroy(d->mesh);
    return studio_close(&d->studio, d->ok, d->error);
}

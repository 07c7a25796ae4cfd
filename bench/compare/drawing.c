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

bool tessellate_raced_scene(const drawing *d, const raced_scene *s, VkCommandBuffer commands) {
    return burnish_scene_pose(s->on_cpu, 0, 0, &d->contest->update, d->error) &&
           burnish_vk_scene_tessellate(s->on_gpu, commands, &(burnish_vk_frame){s->frame},
                                       d->error);
}

/* All that comes before the pass. */
static bool record_update(const drawing *d, route by) {
    if (by == BY_CPU || by == BY_THEIR_CPU)
        return write_on_cpu(d, by == BY_CPU ? &d->ours : &d->theirs);
    return by > BY_BUFFERS || tessellate_raced_scene(d, &d->scenes[by], d->studio.frames.commands);
}

static bool record_draw(const drawing *d, route by, VkCommandBuffer commands) {
    if (by == NOTHING_AT_ALL)
        return true;
    if (by <= BY_BUFFERS)
        return burnish_vk_pass_draw(d->scenes[by].pass, commands,
                                    &(burnish_vk_pass_draw_desc){.view = 0}, d->error);
    if (by == BY_CEILING) {
        ceiling_draw(d, commands);
        return true;
    }
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, d->plain);
    vkCmdPushConstants(commands, d->plain_layout, VK_SHADER_STAGE_VERTEX_BIT, 0,
                       sizeof d->view.clip_from_world, d->view.clip_from_world);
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
        frames_begin_count(f);
    d->ok = record_draw(d, by, f->commands);
    if (inspect)
        frames_end_count(f);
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
    if (!burnish_tessellation_create(d->contest->scene.surface,
                                     &(burnish_tessellation_desc){d->contest->segments},
                                     &d->tessellation, d->error))
        return false;
    const burnish_tessellation_info *info = burnish_tessellation_get_info(d->tessellation);
    return make_plain_mesh(d, &d->ours, info->vertex_count, info->indices,
                           3 * (size_t)info->triangle_count);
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

bool open_raced_scene(const drawing *d, route by, uint32_t attributes, raced_scene *s) {
    const contest *c = d->contest;
    const burnish_scene_mesh mesh = {c->rest, .copies = 1};
    const uint32_t at_the_level = burnish_tessellation_get_info(d->tessellation)->triangle_count;
    const burnish_scene_desc desc = {
        &mesh,
        1,
        attributes,
        .max_triangles = by == BY_BUFFERS ? 2 * at_the_level + MOST_AT_HALF_A_PIXEL : 0,
        .back_end = by == BY_PATCHES ? BURNISH_TESSELLATOR : BURNISH_BUFFERS,
        .editing = &(burnish_editing){BURNISH_NETS_ON_CPU}};
    s->frame = (burnish_frame){&d->view, 1, .level = c->segments, .unculled = true};
    return burnish_scene_create(&desc, &s->on_cpu, d->error) &&
           burnish_vk_scene_create(d->studio.gpu.renderer, &(burnish_vk_scene_desc){s->on_cpu},
                                   &s->on_gpu, d->error);
}

void close_raced_scene(const drawing *d, raced_scene *s) {
    gpu_wait(&d->studio.gpu);
    burnish_vk_scene_destroy(s->on_gpu);
    burnish_scene_destroy(s->on_cpu);
}

static bool make_scene(drawing *d, route by) {
    const burnish_vk_pass_desc desc = target_pass_desc(&d->studio.target);
    raced_scene *s = &d->scenes[by];
    return open_raced_scene(d, by, BURNISH_NORMAL, s) &&
           burnish_vk_pass_create(s->on_gpu, &desc, &s->pass, d->error);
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
    d->view = view_for(&eye, SIZE, SIZE);
    return d->ok = make_our_mesh(d) && make_scene(d, BY_PATCHES) && make_scene(d, BY_BUFFERS) &&
                   make_their_mesh(d) && make_plain_pipeline(d) && ceiling_create(d) &&
                   target_make_readback(&d->studio.gpu, &d->studio.target, &d->pixels, error);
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
    close_raced_scene(d, &d->scenes[BY_PATCHES]);
    close_raced_scene(d, &d->scenes[BY_BUFFERS]);
    burnish_tessellation_destroy(d->tessellation);
    return studio_close(&d->studio, d->ok, d->error);
}

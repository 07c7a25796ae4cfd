#include "stage/vertex_buffers.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct moving_vertex {
    float position[3], normal[3], tangent[4];
} moving_vertex;

typedef struct fixed_vertex {
    float uv[2];
    uint32_t color;
    float lean[3], place[2];
    float position[3]; /* only for set-up */
} fixed_vertex;

void vertex_buffers_describe(plain_desc *desc) {
    const plain_attribute attributes[] = {
        {VK_FORMAT_R32G32B32_SFLOAT, offsetof(moving_vertex, position), 0},
        {VK_FORMAT_R32G32B32_SFLOAT, offsetof(moving_vertex, normal), 0},
        {VK_FORMAT_R32G32B32A32_SFLOAT, offsetof(moving_vertex, tangent), 0},
        {VK_FORMAT_R32G32_SFLOAT, offsetof(fixed_vertex, uv), 1},
        {VK_FORMAT_R8G8B8A8_UNORM, offsetof(fixed_vertex, color), 1},
        {VK_FORMAT_R32G32B32_SFLOAT, offsetof(fixed_vertex, lean), 1},
        {VK_FORMAT_R32G32_SFLOAT, offsetof(fixed_vertex, place), 1}};
    for (size_t i = 0; i < COUNT_OF(attributes); i++)
        desc->attributes[i] = attributes[i];
    desc->strides[0] = sizeof(moving_vertex);
    desc->strides[1] = sizeof(fixed_vertex);
    desc->topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST;
}

static bool paint(const vertex_buffers *v, const scene *s, const materials *m,
                  fixed_vertex *vertices, burnish_error *error) {
    enum { LEAN_FLOATS = sizeof(corner_lean) / sizeof(float) };
    float *colors = NULL, *leans = NULL;
    const bool ok = (!m->corner_colors ||
                     interpolate_corners(s, v->on_cpu, m->corner_colors, 4, &colors, error)) &&
                    (!m->corner_leans || interpolate_corners(s, v->on_cpu, m->corner_leans->lean,
                                                             LEAN_FLOATS, &leans, error));
    for (size_t i = 0; ok && i < burnish_tessellation_get_info(v->on_cpu)->vertex_count; i++) {
        if (colors)
            vertices[i].color = pack_color_and_alpha(&colors[4 * i]);
        if (leans) {
            const corner_lean *at = (const corner_lean *)leans + i;
            memcpy(vertices[i].lean, at->lean, sizeof vertices[i].lean);
            memcpy(vertices[i].place, at->place, sizeof vertices[i].place);
        }
    }
    free(colors);
    free(leans);
    return ok;
}

static float mean_side(const burnish_tessellation_info *info, const fixed_vertex *vertices) {
    double sum = 0;
    for (size_t t = 0; t < info->triangle_count; t++) {
        const float *a = vertices[info->indices[3 * t]].position,
                    *b = vertices[info->indices[3 * t + 1]].position;
        sum += hypotf(hypotf(a[0] - b[0], a[1] - b[1]), a[2] - b[2]);
    }
    return (float)(sum / info->triangle_count);
}

static bool make_buffers(vertex_buffers *v, const gpu *g, const materials *m, const scene *s,
                         const burnish_pose *pose, burnish_error *error) {
    const burnish_tessellation_info *info = burnish_tessellation_get_info(v->on_cpu);
    size_t bytes = sizeof(moving_vertex) * info->vertex_count * s->copies;
    if (bytes > INT32_MAX)
        return FAIL(error, INPUT,
                    "%s: %u copies of %u vertices pass the limit of 2 GB for --draw buffers; give "
                    "a lower --level, or --error",
                    s->name, s->copies, info->vertex_count);
    fixed_vertex *fixed = calloc(info->vertex_count, sizeof *fixed);
    if (!HAVE(error, fixed))
        return false;
    burnish_vertices into = {.positions = fixed->position,
                             .uvs =
                                 burnish_surface_get_info(s->surface)->has_uvs ? fixed->uv : NULL,
                             .stride = sizeof *fixed};
    bool ok =
        burnish_tessellation_write(v->on_cpu, pose, &into, error) && paint(v, s, m, fixed, error) &&
        buffer_create_local(g, &v->fixed, info->vertex_count * sizeof *fixed,
                            VK_BUFFER_USAGE_VERTEX_BUFFER_BIT, fixed, error) &&
        buffer_create_local(g, &v->indices, info->triangle_count * sizeof(uint32_t[3]),
                            VK_BUFFER_USAGE_INDEX_BUFFER_BIT, info->indices, error) &&
        buffer_create_local(g, &v->moving, bytes,
                            VK_BUFFER_USAGE_VERTEX_BUFFER_BIT | VK_BUFFER_USAGE_STORAGE_BUFFER_BIT,
                            NULL, error);
    v->segment = mean_side(info, fixed);
    free(fixed);
    return ok;
}

bool make_tessellator(const gpu *g, const bindings *b, const burnish_vk_mesh *mesh,
                      const options *o, burnish_vk_pipeline **made, burnish_error *error) {
    burnish_vk_pipeline_desc desc = {.layout = b->compute_layout,
                                     .displace = o->displace != NULL,
                                     .height_binding = BINDING_HEIGHTS,
                                     .name = "buffers",
                                     .tessellates = true};
    return burnish_vk_pipeline_create(g->renderer, &desc, made, error) &&
           burnish_vk_pipeline_prepare(*made, mesh, error);
}

bool vertex_buffers_create(vertex_buffers *v, const gpu *g, const bindings *b, const materials *m,
                           posed_mesh *posed, const options *o, burnish_error *error) {
    const scene *s = posed->crowd.scene;
    poser *p = &posed->crowd.lanes[0].poser;
    burnish_update update = {.positions = poser_positions(p, s, 0, start_time(o))};
    return burnish_pose_update(p->pose, &update, error) &&
           scene_tessellate(s, o, p->pose, false, 0, &v->on_cpu, error) &&
           make_buffers(v, g, m, s, p->pose, error) &&
           burnish_vk_tessellation_create(g->renderer, v->on_cpu, &v->on_gpu, error) &&
           make_tessellator(g, b, posed->mesh, o, &v->pipeline, error);
}

void vertex_buffers_destroy(vertex_buffers *v, const gpu *g) {
    burnish_vk_pipeline_destroy(v->pipeline);
    burnish_vk_tessellation_destroy(v->on_gpu);
    burnish_tessellation_destroy(v->on_cpu);
    buffer_destroy(g, &v->indices);
    buffer_destroy(g, &v->fixed);
    buffer_destroy(g, &v->moving);
    *v = (vertex_buffers){.on_cpu = NULL};
}

bool vertex_buffers_write(const vertex_buffers *v, VkCommandBuffer commands,
                          const burnish_vk_mesh *mesh, float displace_scale, burnish_error *error) {
    VkDeviceAddress first = v->moving.address;
    burnish_vk_tessellate_desc desc = {.mesh = mesh,
                                       .tessellation = v->on_gpu,
                                       .positions = first + offsetof(moving_vertex, position),
                                       .normals = first + offsetof(moving_vertex, normal),
                                       .tangents = first + offsetof(moving_vertex, tangent),
                                       .stride = sizeof(moving_vertex),
                                       .displace_scale = displace_scale};
    memory_barrier(commands, VK_PIPELINE_STAGE_VERTEX_INPUT_BIT,
                   VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT);
    bool ok = burnish_vk_tessellate(v->pipeline, commands, &desc, error);
    memory_barrier(commands, VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT,
                   VK_PIPELINE_STAGE_VERTEX_INPUT_BIT);
    return ok;
}

void vertex_buffers_draw(const vertex_buffers *v, VkCommandBuffer commands, uint32_t copy,
                         uint32_t first_face, uint32_t face_count, uint32_t first_instance,
                         uint32_t instance_count) {
    const burnish_tessellation_info *info = burnish_tessellation_get_info(v->on_cpu);
    const uint32_t first = 3 * info->face_triangles[first_face],
                   end = 3 * info->face_triangles[first_face + face_count];
    const VkDeviceSize offsets[PLAIN_BINDINGS] = {sizeof(moving_vertex) * info->vertex_count * copy,
                                                  0};
    vkCmdBindIndexBuffer(commands, v->indices.handle, 0, VK_INDEX_TYPE_UINT32);
    vkCmdBindVertexBuffers(commands, 0, PLAIN_BINDINGS,
                           (VkBuffer[]){v->moving.handle, v->fixed.handle}, offsets);
    vkCmdDrawIndexed(commands, end - first, instance_count, first, 0, first_instance);
}

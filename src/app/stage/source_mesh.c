#include "stage/source_mesh.h"

#include <cglm/cglm.h>
#include <stdlib.h>
#include <string.h>

enum { JOINTS_PER_VERTEX = 4, MOST_JOINTS = UINT16_MAX };

/* Directions are in the space of the bind pose, as the position is. */
typedef struct source_vertex {
    float position[3], normal[3], tangent[4], uv[2];
    uint32_t color, cage_vertex;
    uint16_t joints[JOINTS_PER_VERTEX], weights[JOINTS_PER_VERTEX];
} source_vertex;

/* Corners that agree in all this share a vertex. */
typedef struct corner_key {
    uint32_t cage_vertex, color;
    float uv[2], normal[3];
} corner_key;

typedef struct builder {
    const scene *scene;
    burnish_skin skin;
    pool memory;
    key_set keys;
    source_vertex *vertices;
    uint32_t *indices;
    vec3 *smooth_normals; /* for each cage vertex, where the file has none */
    vec3 *bitangents;     /* for each vertex */
    float (*rest_joints)[3][4];
} builder;

void source_mesh_describe(plain_desc *desc) {
    const plain_attribute attributes[] = {
        {VK_FORMAT_R32G32B32_SFLOAT, offsetof(source_vertex, position), 0},
        {VK_FORMAT_R32G32B32_SFLOAT, offsetof(source_vertex, normal), 0},
        {VK_FORMAT_R32G32B32A32_SFLOAT, offsetof(source_vertex, tangent), 0},
        {VK_FORMAT_R32G32_SFLOAT, offsetof(source_vertex, uv), 0},
        {VK_FORMAT_R8G8B8A8_UNORM, offsetof(source_vertex, color), 0},
        {VK_FORMAT_R32_UINT, offsetof(source_vertex, cage_vertex), 0},
        {VK_FORMAT_R16G16B16A16_UINT, offsetof(source_vertex, joints), 0},
        {VK_FORMAT_R16G16B16A16_UNORM, offsetof(source_vertex, weights), 0}};
    for (size_t i = 0; i < COUNT_OF(attributes); i++)
        desc->attributes[i] = attributes[i];
    desc->strides[0] = sizeof(source_vertex);
    desc->topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST;
}

static void choose_joints(const burnish_skin *skin, source_vertex *v) {
    burnish_influence heaviest[JOINTS_PER_VERTEX] = {{0, 0}};
    const uint32_t first = v->cage_vertex ? skin->influence_ends[v->cage_vertex - 1] : 0;
    for (uint32_t i = first; i < skin->influence_ends[v->cage_vertex]; i++) {
        burnish_influence *lightest = heaviest;
        for (int k = 1; k < JOINTS_PER_VERTEX; k++)
            lightest = heaviest[k].weight < lightest->weight ? &heaviest[k] : lightest;
        if (skin->influences[i].weight > lightest->weight)
            *lightest = skin->influences[i];
    }
    float sum = 1e-30f;
    for (int k = 0; k < JOINTS_PER_VERTEX; k++)
        sum += heaviest[k].weight;
    for (int k = 0; k < JOINTS_PER_VERTEX; k++) {
        v->joints[k] = (uint16_t)heaviest[k].joint;
        v->weights[k] = (uint16_t)lroundf(UINT16_MAX * heaviest[k].weight / sum);
    }
}

/* The normal is that at rest. A skin M takes normals by its inverse transpose, so M's own
 * transpose takes this one back to the bind pose. */
static void unskin_normal(const builder *b, source_vertex *v) {
    vec3 bound = {0};
    for (int k = 0; k < JOINTS_PER_VERTEX; k++)
        for (int row = 0; row < 3; row++)
            glm_vec3_muladds(b->rest_joints[v->joints[k]][row],
                             (float)v->weights[k] / UINT16_MAX * v->normal[row], bound);
    glm_vec3_copy(bound, v->normal);
}

static uint32_t vertex_of_corner(builder *b, const materials *looks, size_t corner) {
    const burnish_model_info *info = b->scene->info;
    const burnish_cage *cage = &info->cage;
    corner_key key = {.cage_vertex = cage->indices[corner],
                      .color = looks->corner_colors
                                   ? pack_color_and_alpha(&looks->corner_colors[4 * corner])
                                   : 0};
    if (cage->uv_count)
        memcpy(
            key.uv,
            &cage->uvs[2 * (size_t)(cage->uv_indices ? cage->uv_indices : cage->indices)[corner]],
            sizeof key.uv);
    if (info->corner_normals)
        memcpy(key.normal, &info->corner_normals[3 * corner], sizeof key.normal);
    uint32_t words[sizeof key / sizeof(uint32_t)];
    memcpy(words, &key, sizeof key);
    const uint32_t known = b->keys.count, number = burnish__keys_add(&b->keys, words);
    if (number < known)
        return number;
    source_vertex *v = &b->vertices[number];
    *v = (source_vertex){.color = key.color, .cage_vertex = key.cage_vertex};
    memcpy(v->position,
           &(b->skin.joint_count ? b->skin.bind_positions
                                 : cage->positions)[3 * (size_t)key.cage_vertex],
           sizeof v->position);
    memcpy(v->uv, key.uv, sizeof v->uv);
    memcpy(v->normal, key.normal, sizeof v->normal);
    if (b->skin.joint_count)
        choose_joints(&b->skin, v);
    return number;
}

/* With edges a and b, and their steps p and q in the UVs, the tangent is along a q_v - b p_v, and
 * the bitangent along b p_u - a q_u, each times the sign of det(p, q). */
static void add_directions(builder *b, const uint32_t triangle[3]) {
    source_vertex *corners[3] = {&b->vertices[triangle[0]], &b->vertices[triangle[1]],
                                 &b->vertices[triangle[2]]};
    vec3 first, second, at_rest[3], normal;
    vec2 p, q;
    glm_vec3_sub(corners[1]->position, corners[0]->position, first);
    glm_vec3_sub(corners[2]->position, corners[0]->position, second);
    glm_vec2_sub(corners[1]->uv, corners[0]->uv, p);
    glm_vec2_sub(corners[2]->uv, corners[0]->uv, q);
    for (int k = 0; k < 3; k++)
        memcpy(at_rest[k], &b->scene->info->cage.positions[3 * (size_t)corners[k]->cage_vertex],
               sizeof(vec3));
    for (int k = 1; k < 3; k++)
        glm_vec3_sub(at_rest[k], at_rest[0], at_rest[k]);
    glm_vec3_cross(at_rest[1], at_rest[2], normal);
    const float sign = copysignf(1, glm_vec2_cross(p, q));
    for (int k = 0; k < 3; k++) {
        glm_vec3_muladds(normal, 1, b->smooth_normals[corners[k]->cage_vertex]);
        glm_vec3_muladds(first, sign * q[1], corners[k]->tangent);
        glm_vec3_muladds(second, -sign * p[1], corners[k]->tangent);
        glm_vec3_muladds(second, sign * p[0], b->bitangents[triangle[k]]);
        glm_vec3_muladds(first, -sign * q[0], b->bitangents[triangle[k]]);
    }
}

/* One that vanishes becomes the x axis. */
static void make_unit(float *v) {
    const float length = hypotf(hypotf(v[0], v[1]), v[2]);
    for (int i = 0; i < 3; i++)
        v[i] = length > 0 ? v[i] / length : (float)(i == 0);
}

static void finish_directions(builder *b) {
    for (uint32_t i = 0; i < b->keys.count; i++) {
        source_vertex *v = &b->vertices[i];
        if (v->normal[0] == 0 && v->normal[1] == 0 && v->normal[2] == 0)
            glm_vec3_copy(b->smooth_normals[v->cage_vertex], v->normal);
        if (b->skin.joint_count)
            unskin_normal(b, v);
        make_unit(v->normal);
        make_unit(v->tangent);
        vec3 across;
        glm_vec3_cross(v->normal, v->tangent, across);
        v->tangent[3] = copysignf(1, glm_vec3_dot(across, b->bitangents[i]));
    }
}

/* Each polygon is a fan from its first corner. */
static void triangulate(builder *b, const materials *looks, uint32_t *face_starts) {
    const scene *s = b->scene;
    uint32_t count = 0;
    for (uint32_t f = 0; f < s->info->cage.face_count; face_starts[++f] = count)
        for (size_t c = s->corner_starts[f] + 2;
             c < s->corner_starts[f + 1] && !(s->face_flags[f] & BURNISH_FACE_HOLE);
             c++, count += 3) {
            b->indices[count] = vertex_of_corner(b, looks, s->corner_starts[f]);
            b->indices[count + 1] = vertex_of_corner(b, looks, c - 1);
            b->indices[count + 2] = vertex_of_corner(b, looks, c);
            add_directions(b, &b->indices[count]);
        }
    finish_directions(b);
}

static bool prepare(builder *b, burnish_error *error) {
    const burnish_cage *cage = &b->scene->info->cage;
    const uint32_t corners = b->scene->corner_starts[cage->face_count];
    if (b->skin.joint_count > MOST_JOINTS)
        return FAIL(error, LIMIT, "%s has %u joints; --draw source takes up to %d", b->scene->name,
                    b->skin.joint_count, MOST_JOINTS);
    b->vertices = NEW_ZEROED(&b->memory, source_vertex, corners + 1);
    b->indices = NEW_ZEROED(&b->memory, uint32_t, 3 * (size_t)corners + 1);
    b->smooth_normals = NEW_ZEROED(&b->memory, vec3, cage->vertex_count);
    b->bitangents = NEW_ZEROED(&b->memory, vec3, corners);
    b->rest_joints = burnish__pool_take(&b->memory, b->skin.joint_count, sizeof *b->rest_joints);
    burnish_player *player;
    if (!burnish__keys_init(&b->keys, &b->memory, corners, sizeof(corner_key) / sizeof(uint32_t)) ||
        b->memory.failed)
        return FAIL_MEMORY(error);
    if (!burnish_player_create(b->scene->model, &player, error))
        return false;
    burnish_player_pose_joints(player, NULL, 0, &(burnish_joints){.matrices = b->rest_joints});
    burnish_player_destroy(player);
    return true;
}

bool source_mesh_create(source_mesh *m, const gpu *g, const scene *s, const materials *looks,
                        const skinner *skin, burnish_error *error) {
    const uint32_t faces = s->info->cage.face_count;
    const pose_block block = pose_block_of(s);
    m->constants = (source_constants){.delta_ends = skin->at.delta_ends,
                                      .deltas = skin->at.deltas,
                                      .matrices = block.matrices,
                                      .morph_weights = block.morph_weights,
                                      .own_positions = block.positions,
                                      .block_length = block.length,
                                      .wobble = wobble_of(s),
                                      .low = {s->low[0], s->low[1], s->low[2]}};
    builder b = {.scene = s, .skin = burnish_model_get_skin(s->model)};
    bool ok = HAVE(error, m->face_starts = calloc((size_t)faces + 1, sizeof *m->face_starts)) &&
              prepare(&b, error);
    if (ok)
        triangulate(&b, looks, m->face_starts);
    /* No buffer may be empty, so each has one spare item. */
    ok = ok &&
         buffer_create_local(g, &m->vertices, (b.keys.count + 1) * sizeof *b.vertices,
                             VK_BUFFER_USAGE_VERTEX_BUFFER_BIT, b.vertices, error) &&
         buffer_create_local(g, &m->indices, (m->face_starts[faces] + 1) * sizeof *b.indices,
                             VK_BUFFER_USAGE_INDEX_BUFFER_BIT, b.indices, error);
    burnish__pool_free(&b.memory);
    return ok;
}

void source_mesh_destroy(source_mesh *m, const gpu *g) {
    buffer_destroy(g, &m->vertices);
    buffer_destroy(g, &m->indices);
    free(m->face_starts);
    *m = (source_mesh){.face_starts = NULL};
}

void source_mesh_draw(const source_mesh *m, VkCommandBuffer commands, VkPipelineLayout layout,
                      const skinner *skin, uint32_t slot, uint32_t first_face, uint32_t end_face,
                      uint32_t copies) {
    const VkDeviceAddress addresses[2] = {skin->skin.address, skin->blocks[slot].address};
    vkCmdPushConstants(commands, layout, SHARED_PUSH_STAGES, sizeof(float[16]), sizeof addresses,
                       addresses);
    vkCmdBindIndexBuffer(commands, m->indices.handle, 0, VK_INDEX_TYPE_UINT32);
    vkCmdBindVertexBuffers(commands, 0, 1, &m->vertices.handle, &(VkDeviceSize){0});
    vkCmdDrawIndexed(commands, m->face_starts[end_face] - m->face_starts[first_face], copies,
                     m->face_starts[first_face], 0, 0);
}

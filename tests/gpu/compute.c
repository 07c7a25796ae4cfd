/* Updates from a GPU buffer, and tessellation into one. */
#include "support/mesh_capture.h"

#include <burnish/patches.h>

enum { COPIES = 3, STRIDE = 5, OFFSET = 1, PADDING = 7 }; /* the last three in floats */

typedef struct vertex {
    float position[3], normal[3], tangent[4];
} vertex;

/* Each copy has its own positions, laid out loosely as a host's might be. */
typedef struct posed {
    buffer positions;
    size_t copy_floats;
    burnish_vk_mesh *mesh;
} posed;

static burnish_update update_of(const posed *p, uint32_t copy) {
    return (burnish_update){(float *)p->positions.data + OFFSET + copy * p->copy_floats,
                            STRIDE * sizeof(float)};
}

static posed pose_on_gpu(burnish_vk_pipeline *pipeline, shape s, const burnish_cage *cage,
                         bool padded) {
    posed p = {.copy_floats = (size_t)STRIDE * cage->vertex_count + (padded ? PADDING : 0)};
    p.positions = buffer_with(NULL, sizeof(float) * COPIES * p.copy_floats);
    for (size_t copy = 0; copy < COPIES; copy++)
        for (size_t i = 0; i < 3 * (size_t)cage->vertex_count; i++)
            ((float *)p.positions.data)[OFFSET + copy * p.copy_floats + i / 3 * STRIDE + i % 3] =
                cage->positions[i] + random_between(-0.02f, 0.02f);
    OK(burnish_vk_mesh_create(
        device.renderer, &(burnish_vk_mesh_desc){s.surface, .copies = COPIES, .gpu_updates = true},
        &p.mesh, &error));
    OK(burnish_vk_pipeline_prepare(pipeline, p.mesh, &error));
    VkCommandBuffer commands = begin_commands();
    burnish_vk_mesh_upload(p.mesh, commands);
    for (uint32_t first = 0; first < 2; first++) { /* the first copy alone, then all the rest */
        burnish_vk_update_desc desc = {p.mesh,
                                       first,
                                       !first,
                                       p.positions.address +
                                           sizeof(float) * (OFFSET + first * p.copy_floats),
                                       STRIDE * sizeof(float),
                                       padded ? p.copy_floats * sizeof(float) : 0};
        OK(burnish_vk_update_copies(pipeline, commands, &desc, &error));
    }
    finish_commands(commands);
    return p;
}

static void free_posed(posed *p) {
    burnish_vk_mesh_destroy(p->mesh);
    buffer_destroy(&device, &p->positions);
}

static burnish_vk_pipeline *computing_pipeline(const mesh_capture *displacing) {
    burnish_vk_pipeline *pipeline;
    burnish_vk_pipeline_desc desc = {.layout =
                                         displacing ? displacing->compute_layout : VK_NULL_HANDLE,
                                     .displace = displacing != NULL,
                                     .updates = true,
                                     .tessellates = true};
    OK(burnish_vk_pipeline_create(device.renderer, &desc, &pipeline, &error));
    return pipeline;
}

/* Writes all the copies but the first. */
static buffer tessellate_on_gpu(const burnish_vk_pipeline *pipeline, const burnish_vk_mesh *mesh,
                                const burnish_tessellation *t, const mesh_capture *displacing) {
    buffer out = buffer_with(NULL, sizeof(vertex) * (COPIES - 1) *
                                       burnish_tessellation_get_info(t)->vertex_count);
    burnish_vk_tessellate_desc desc = {mesh,
                                       NULL,
                                       1,
                                       0,
                                       out.address,
                                       out.address + offsetof(vertex, normal),
                                       out.address + offsetof(vertex, tangent),
                                       sizeof(vertex),
                                       0.05f};
    OK(burnish_vk_tessellation_create(device.renderer, t, &desc.tessellation, &error));
    VkCommandBuffer commands = begin_commands();
    if (displacing)
        vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_COMPUTE,
                                displacing->compute_layout, 0, 1, &displacing->got.set, 1,
                                &(uint32_t){0});
    OK(burnish_vk_tessellate(pipeline, commands, &desc, &error));
    finish_commands(commands);
    burnish_vk_tessellation_destroy(desc.tessellation);
    return out;
}

static soup indexed_soup(const burnish_tessellation_info *info, const vertex *vertices) {
    soup s = {info->triangle_count, test_array(info->triangle_count, sizeof(float[9]))};
    for (size_t i = 0; i < 3 * s.count; i++)
        memcpy(s.corners[i], vertices[info->indices[i]].position, sizeof s.corners[i]);
    return s;
}

TEST(gpu_updates_agree_with_the_cpu_and_are_watertight) {
    burnish_vk_pipeline *pipeline = computing_pipeline(NULL);
    mesh_capture c = open_mesh_capture((mesh_capture_desc){.fixed_level = true});
    for (uint32_t which = 0; which < SAMPLE_SURFACES; which++) {
        burnish_surface_desc desc = sample_surface(which, UVS);
        shape s = make_shape(desc);
        posed p = pose_on_gpu(pipeline, s, &desc.cage, which % 2);
        for (uint32_t copy = 0; copy < COPIES; copy++) {
            burnish_update update = update_of(&p, copy);
            OK(burnish_pose_update(s.pose, &update, &error));
            check_watertight(
                captured(&c, p.mesh, (burnish_vk_draw_desc){.copy = copy, .level = 4}));
            check_against_cpu(&c.got, s, diagonal_of(&desc.cage));
        }
        free_posed(&p);
        free_shape(s);
    }
    close_mesh_capture(&c);
    burnish_vk_pipeline_destroy(pipeline);
}

static void check_vertices(const vertex *found, const burnish_tessellation *t, shape s,
                           double diagonal) {
    const burnish_tessellation_info *info = burnish_tessellation_get_info(t);
    vertex *expected = ARRAY(vertex, info->vertex_count);
    OK(burnish_tessellation_write(t, s.pose,
                                  &(burnish_vertices){expected->position, expected->normal,
                                                      .stride = sizeof(vertex),
                                                      .tangents = expected->tangent},
                                  &error));
    size_t mirrored = 0;
    for (size_t i = 0; i < info->vertex_count; i++) {
        CHECK_BELOW(distance(found[i].position, expected[i].position) / diagonal, 1e-5);
        CHECK_BELOW(distance(found[i].normal, expected[i].normal), 1e-2);
        /* Where a chart is seen edge-on, rounding decides its hand, and the tangent turns with it.
         */
        const float *got = found[i].tangent, same = got[3] * expected[i].tangent[3];
        CHECK_BELOW(
            distance((float[3]){same * got[0], same * got[1], same * got[2]}, expected[i].tangent),
            1e-2);
        mirrored += same != 1;
    }
    CHECK_BELOW((double)mirrored / info->vertex_count, 0.005);
    check_watertight(indexed_soup(info, found));
    free(expected);
}

TEST(buffers_agree_with_the_cpu_on_a_device_without_tessellation) {
    OK(gpu_destroy(&device, true, &error));
    OK(gpu_create(&device,
                  (gpu_desc){getenv("BURNISH_TEST_DEVICE"), .validate = true, .buffers_only = true},
                  &error));
    CHECK(!device.features.tessellationShader);
    burnish_vk_pipeline *pipeline = computing_pipeline(NULL), *drawing;
    REFUSED(burnish_vk_pipeline_create(device.renderer, &(burnish_vk_pipeline_desc){0}, &drawing,
                                       &error),
            "buffers_only");
    for (uint32_t round = 0; round < 2 * SAMPLE_SURFACES; round++) {
        burnish_surface_desc desc = sample_surface(round / 2, UVS);
        shape s = make_shape(desc);
        posed p = pose_on_gpu(pipeline, s, &desc.cage, round % 2);
        burnish_tessellation *t;
        burnish_tessellation_desc fixed = {.level = 7},
                                  fitted = {.tolerance = 0.005f, .pose = s.pose};
        OK(burnish_tessellation_create(s.surface, round % 2 ? &fitted : &fixed, &t, &error));
        buffer out = tessellate_on_gpu(pipeline, p.mesh, t, NULL);
        for (size_t copy = 1; copy < COPIES; copy++) {
            burnish_update update = update_of(&p, copy);
            OK(burnish_pose_update(s.pose, &update, &error));
            check_vertices((vertex *)out.data +
                               (copy - 1) * burnish_tessellation_get_info(t)->vertex_count,
                           t, s, diagonal_of(&desc.cage));
        }
        buffer_destroy(&device, &out);
        burnish_tessellation_destroy(t);
        free_posed(&p);
        free_shape(s);
    }
    burnish_vk_pipeline_destroy(pipeline);
}

/* The same triangles, whose order may differ, enclose the same volume. */
static void check_same_solid(soup a, double volume) {
    CHECK_BELOW(fabs(volume_of(a) / volume - 1), 2e-3);
    check_watertight(a);
}

TEST(displacement_is_the_same_by_every_route) {
    mesh_capture c =
        open_mesh_capture((mesh_capture_desc){.fixed_level = true, .heights = noisy_heights()});
    burnish_vk_pipeline *pipeline = computing_pipeline(&c);
    for (uint32_t which = 0; which < SAMPLE_SURFACES; which++) {
        burnish_surface_desc desc = sample_surface(which, UVS);
        desc.displaced = true;
        shape s = make_shape(desc);
        posed p = pose_on_gpu(pipeline, s, &desc.cage, which % 2);
        burnish_vk_mesh *on_cpu;
        OK(burnish_vk_mesh_create(device.renderer,
                                  &(burnish_vk_mesh_desc){s.surface, .copies = COPIES}, &on_cpu,
                                  &error));
        for (uint32_t copy = 0; copy < COPIES; copy++) {
            burnish_update update = update_of(&p, copy);
            OK(burnish_vk_mesh_update(on_cpu, copy, &update, &error));
        }
        burnish_vk_draw_desc draw = {.copy = 1, .level = 8, .displace_scale = 0.05f};
        soup expected = captured(&c, on_cpu, draw);
        check_same_solid(captured(&c, p.mesh, draw), volume_of(expected));

        burnish_tessellation *t;
        OK(burnish_tessellation_create(s.surface, &(burnish_tessellation_desc){.level = 8}, &t,
                                       &error));
        const burnish_tessellation_info *info = burnish_tessellation_get_info(t);
        buffer from_gpu = tessellate_on_gpu(pipeline, p.mesh, t, &c),
               from_cpu = tessellate_on_gpu(pipeline, on_cpu, t, &c);
        const vertex *a = from_gpu.data, *b = from_cpu.data;
        vertex *smooth = ARRAY(vertex, info->vertex_count);
        burnish_update update = update_of(&p, 1);
        OK(burnish_pose_update(s.pose, &update, &error));
        OK(burnish_tessellation_write(
            t, s.pose, &(burnish_vertices){smooth->position, .stride = sizeof(vertex)}, &error));
        double moved = 0;
        for (size_t i = 0; i < info->vertex_count; i++) {
            CHECK_BELOW(distance(a[i].position, b[i].position) / diagonal_of(&desc.cage), 1e-5);
            moved += distance(a[i].position, smooth[i].position) / info->vertex_count;
        }
        CHECK(moved > 0.2 * draw.displace_scale && moved < draw.displace_scale);
        check_watertight(indexed_soup(info, a));
        free(smooth);
        free(expected.corners);
        buffer_destroy(&device, &from_gpu);
        buffer_destroy(&device, &from_cpu);
        burnish_tessellation_destroy(t);
        burnish_vk_mesh_destroy(on_cpu);
        free_posed(&p);
        free_shape(s);
    }
    burnish_vk_pipeline_destroy(pipeline);
    close_mesh_capture(&c);
}

TEST(what_cannot_be_computed_is_refused_by_name) {
    burnish_cage cage = view_of(prism_cage(4));
    shape s = make_shape((burnish_surface_desc){cage, .prescribed_normals = true}),
          other = make_shape((burnish_surface_desc){cage});
    burnish_vk_mesh *mesh;
    REFUSED(burnish_vk_mesh_create(device.renderer,
                                   &(burnish_vk_mesh_desc){s.surface, .gpu_updates = true}, &mesh,
                                   &error),
            "prescribed_normals");
    OK(burnish_vk_mesh_create(device.renderer,
                              &(burnish_vk_mesh_desc){other.surface, .gpu_updates = true}, &mesh,
                              &error));
    REFUSED(burnish_vk_mesh_update(mesh, 0, &(burnish_update){cage.positions}, &error),
            "burnish_vk_update_copies");
    burnish_vk_pipeline *pipeline = computing_pipeline(NULL);
    VkCommandBuffer commands = begin_commands();
    burnish_vk_update_desc update = {mesh, .positions = 4};
    REFUSED(burnish_vk_update_copies(pipeline, commands, &update, &error),
            "burnish_vk_mesh_upload");
    burnish_vk_mesh_upload(mesh, commands);
    REFUSED(burnish_vk_update_copies(pipeline, commands, &update, &error),
            "burnish_vk_pipeline_prepare");
    OK(burnish_vk_pipeline_prepare(pipeline, mesh, &error));
    update.copy_count = 2;
    REFUSED(burnish_vk_update_copies(pipeline, commands, &update, &error), "copy_count 2");
    REFUSED(burnish_vk_draw(pipeline, commands, &(burnish_vk_draw_desc){mesh}, &error),
            "cannot draw");
    for (int same = 0; same < 2; same++) {
        burnish_tessellation *t;
        burnish_vk_tessellate_desc desc = {mesh};
        OK(burnish_tessellation_create(same ? other.surface : s.surface,
                                       &(burnish_tessellation_desc){0}, &t, &error));
        OK(burnish_vk_tessellation_create(device.renderer, t, &desc.tessellation, &error));
        REFUSED(burnish_vk_tessellate(pipeline, commands, &desc, &error),
                same ? "needs an update" : "differ in their surface");
        burnish_vk_tessellation_destroy(desc.tessellation);
        burnish_tessellation_destroy(t);
    }
    finish_commands(commands);
    burnish_vk_pipeline_destroy(pipeline);
    burnish_vk_mesh_destroy(mesh);
    free_shape(s);
    free_shape(other);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        GPU_TEST(gpu_updates_agree_with_the_cpu_and_are_watertight),
        GPU_TEST(buffers_agree_with_the_cpu_on_a_device_without_tessellation),
        GPU_TEST(displacement_is_the_same_by_every_route),
        GPU_TEST(what_cannot_be_computed_is_refused_by_name)};
    return RUN_TESTS(tests);
}

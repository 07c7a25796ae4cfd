/* Instances, and what materials are told: previous positions, and places in faces. */
#include "spirv.h"
#include "support/mesh_capture.h"

#include <burnish/patches.h>

/* The first vertex of a triangle. */
typedef struct record {
    float clip[4], position[3], previous[3], at[2], weights[2]; /* of the face's corners 0 and 2 */
    uint32_t patch, first_corner, sides, instance;
} record;

static mesh_capture open_recorder(burnish_vk_pipeline_desc wanted) {
    mesh_capture c = open_mesh_capture((mesh_capture_desc){.capacity = 300000});
    burnish_vk_pipeline_destroy(c.pipeline);
    vkDestroyShaderModule(device.device, c.got.shader, NULL);
    OK(shader_create(&device, &c.got.shader, inputs_geom, sizeof inputs_geom, &error));
    wanted.render_pass = c.got.target.pass;
    wanted.color_count = 1;
    wanted.layout = c.got.bindings.layout;
    wanted.push_stages = SHARED_PUSH_STAGES;
    wanted.geometry = c.got.shader;
    wanted.motion = wanted.places = c.got.foreign = true;
    OK(burnish_vk_pipeline_create(device.renderer, &wanted, &c.pipeline, &error));
    return c;
}

static const record *record_draw(mesh_capture *c, burnish_vk_mesh *mesh,
                                 burnish_vk_draw_desc draw) {
    OK(capture_draw(c, mesh, draw, &error));
    CHECK(c->got.count > 0 && c->got.count < c->got.capacity);
    return (const record *)c->got.triangles;
}

static void check_on_surface(shape s, const float *positions, const record *r, size_t count,
                             size_t field) {
    OK(burnish_pose_update(s.pose, &(burnish_update){positions}, &error));
    for (const record *end = r + count; r < end; r++) {
        burnish_sample at;
        OK(burnish_pose_evaluate_patch(s.pose, r->patch, r->at, 1, &at, &error));
        CHECK_BELOW(distance(at.position, (const float *)((const char *)r + field)), 2e-5);
    }
}

enum { POSES = 3 };
static float poses[POSES][MOST_VERTICES][3];

static void make_poses(const burnish_cage *cage) {
    for (int pose = 0; pose < POSES; pose++)
        for (size_t i = 0; i < 3 * (size_t)cage->vertex_count; i++)
            poses[pose][i / 3][i % 3] = cage->positions[i] + random_between(-0.05f, 0.05f);
}

TEST(previous_positions_are_those_of_the_frame_before) {
    static const int shown[] = {0, 1, 2, 2, 2, 0, 1}; /* a pose that repeats is not updated */
    mesh_capture alone =
        open_recorder((burnish_vk_pipeline_desc){.fixed_level = true, .keep_hidden = true});
    mesh_capture instanced = open_recorder(
        (burnish_vk_pipeline_desc){.fixed_level = true, .keep_hidden = true, .instanced = true});
    buffer instance = buffer_with(&(burnish_vk_instance){.copy = 0}, sizeof(burnish_vk_instance));
    for (uint32_t which = 0; which <= SAMPLE_SURFACES; which++) {
        bool last = which == SAMPLE_SURFACES; /* is the first again, as an instance */
        mesh_capture *c = last ? &instanced : &alone;
        burnish_surface_desc desc = sample_surface(which % SAMPLE_SURFACES, 0);
        shape s = make_shape(desc);
        make_poses(&desc.cage);
        burnish_vk_mesh *mesh;
        OK(burnish_vk_mesh_create(
            device.renderer, &(burnish_vk_mesh_desc){s.surface, .motion = true, .places = true},
            &mesh, &error));
        for (size_t frame = 0; frame < COUNT(shown); frame++) {
            int now = shown[frame], before = shown[frame ? frame - 1 : 0];
            if (!frame || now != before)
                OK(burnish_vk_mesh_update(mesh, 0, &(burnish_update){poses[now][0]}, &error));
            const record *r =
                record_draw(c, mesh,
                            (burnish_vk_draw_desc){.viewport = {1, 1},
                                                   .level = 3,
                                                   .instances = last ? instance.address : 0,
                                                   .instance_count = last});
            check_on_surface(s, poses[now][0], r, c->got.count, offsetof(record, position));
            check_on_surface(s, poses[before][0], r, c->got.count, offsetof(record, previous));
        }
        burnish_vk_mesh_destroy(mesh);
        free_shape(s);
    }
    buffer_destroy(&device, &instance);
    close_mesh_capture(&alone);
    close_mesh_capture(&instanced);
}

TEST(gpu_updates_keep_the_previous_pose_too) {
    mesh_capture c =
        open_recorder((burnish_vk_pipeline_desc){.fixed_level = true, .keep_hidden = true});
    burnish_surface_desc desc = sample_surface(0, 0);
    shape s = make_shape(desc);
    make_poses(&desc.cage);
    buffer all = buffer_with(poses, sizeof poses);
    burnish_vk_mesh *mesh;
    burnish_vk_pipeline *updates;
    OK(burnish_vk_mesh_create(
        device.renderer,
        &(burnish_vk_mesh_desc){s.surface, .gpu_updates = true, .motion = true, .places = true},
        &mesh, &error));
    OK(burnish_vk_pipeline_create(device.renderer, &(burnish_vk_pipeline_desc){.updates = true},
                                  &updates, &error));
    OK(burnish_vk_pipeline_prepare(updates, mesh, &error));
    OK(burnish_vk_pipeline_prepare(c.pipeline, mesh, &error));
    for (int frame = 0; frame <= POSES; frame++) { /* the last has no update */
        VkCommandBuffer commands = begin_commands();
        burnish_vk_mesh_upload(mesh, commands);
        if (frame < POSES)
            OK(burnish_vk_update_copies(
                updates, commands,
                &(burnish_vk_update_desc){mesh, .positions = all.address + frame * sizeof poses[0]},
                &error));
        OK(capture_record(&c, commands,
                          &(burnish_vk_draw_desc){mesh, .viewport = {1, 1}, .level = 3}, &error));
        finish_commands(commands);
        OK(capture_read(&device, &c.got, &error));
        const uint32_t count = c.got.count;
        CHECK(count > 0);
        check_on_surface(s, poses[frame < POSES ? frame : POSES - 1][0], (record *)c.got.triangles,
                         count, offsetof(record, position));
        check_on_surface(s, poses[frame ? frame - 1 : 0][0], (record *)c.got.triangles, count,
                         offsetof(record, previous));
    }
    burnish_vk_pipeline_destroy(updates);
    burnish_vk_mesh_destroy(mesh);
    buffer_destroy(&device, &all);
    free_shape(s);
    close_mesh_capture(&c);
}

static void check_place(const record *r, const burnish_place *place) {
    static float values[MOST_CORNERS][2];
    float expected[2];
    CHECK(r->first_corner == place->first_corner && r->sides == place->sides);
    values[r->first_corner][0] = values[r->first_corner + 2][1] = 1;
    burnish_place_interpolate(place, r->at, values[0], 2, expected);
    values[r->first_corner][0] = values[r->first_corner + 2][1] = 0;
    CHECK_BELOW(hypotf(r->weights[0] - expected[0], r->weights[1] - expected[1]), 1e-3);
}

static void check_transform(const record *r, const burnish_vk_instance *instance,
                            const float *matrix) {
    float world[4] = {0, 0, 0, 1};
    for (int i = 0; i < 12; i++)
        world[i / 4] +=
            instance->world_from_object[i / 4][i % 4] * (i % 4 < 3 ? r->position[i % 4] : 1);
    for (int row = 0; row < 4; row++)
        CHECK_BELOW(fabsf(matrix[row] * world[0] + matrix[4 + row] * world[1] +
                          matrix[8 + row] * world[2] + matrix[12 + row] - r->clip[row]),
                    1e-4);
}

static void end_frame(burnish_vk_mesh *mesh) {
    VkCommandBuffer commands = begin_commands();
    burnish_vk_mesh_upload(mesh, commands);
    finish_commands(commands);
}

/* The oldest frame in flight reads its own pose and the one before. */
TEST(no_update_overwrites_a_pose_that_a_frame_in_flight_reads) {
    enum { FRAMES_IN_FLIGHT = 3 };
    shape s = make_shape(sample_surface(0, 0));
    for (int motion = 0; motion < 2; motion++) {
        burnish_vk_mesh *mesh;
        void *mapped[FRAMES_IN_FLIGHT + 1];
        OK(burnish_vk_mesh_create(
            device.renderer, &(burnish_vk_mesh_desc){s.surface, .motion = motion}, &mesh, &error));
        for (int frame = 0; frame < FRAMES_IN_FLIGHT + motion; frame++) {
            mapped[frame] = burnish_vk_mesh_map(mesh, 0);
            for (int earlier = 0; earlier < frame; earlier++)
                CHECK(mapped[earlier] != mapped[frame]);
            end_frame(mesh);
        }
        burnish_vk_mesh_destroy(mesh);
    }
    free_shape(s);
}

TEST(an_instance_is_measured_and_culled_where_it_stands) {
    mesh_capture c =
        open_recorder((burnish_vk_pipeline_desc){.instanced = true, .keep_hidden = false});
    burnish_surface_desc desc = sample_surface(0, 0);
    shape s = make_shape(desc);
    burnish_vk_mesh *mesh;
    OK(burnish_vk_mesh_create(device.renderer,
                              &(burnish_vk_mesh_desc){s.surface, .motion = true, .places = true},
                              &mesh, &error));
    OK(burnish_vk_mesh_update(mesh, 0, &(burnish_update){desc.cage.positions}, &error));
    const burnish_vk_draw_desc home = random_view(&desc.cage, 0.6f, 0.8f);
    double at_home = 0;
    for (int axis = -1; axis < 3; axis++) { /* the camera moves with it */
        const float far = 64;
        burnish_vk_instance moved = {{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}}};
        burnish_vk_draw_desc draw = home;
        for (int row = 0; axis >= 0 && row < 4; row++) {
            moved.world_from_object[axis][3] = far;
            draw.clip_from_object[12 + row] -= far * draw.clip_from_object[4 * axis + row];
        }
        buffer instance = buffer_with(&moved, sizeof moved);
        draw.instances = instance.address;
        draw.instance_count = 1;
        record_draw(&c, mesh, draw);
        at_home = axis < 0 ? c.got.count : at_home;
        CHECK_BELOW(fabs(c.got.count / at_home - 1), 0.02);
        buffer_destroy(&device, &instance);
    }
    burnish_vk_mesh_destroy(mesh);
    free_shape(s);
    close_mesh_capture(&c);
}

/* Instance 1 is culled, and the last is small, so it needs fewer triangles. */
TEST(each_instance_has_its_own_copy_transform_and_levels) {
    const burnish_vk_instance list[] = {{{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}}, 2},
                                        {{{1}}, BURNISH_NONE},
                                        {{{0, -1, 0, 0.3f}, {1, 0, 0, 0}, {0, 0, 1, -0.2f}}, 0},
                                        {{{0.1f, 0, 0, 0}, {0, 0.1f, 0, 0}, {0, 0, 0.1f, 0}}, 2}};
    buffer instances = buffer_with(list, sizeof list);
    mesh_capture c =
        open_recorder((burnish_vk_pipeline_desc){.keep_hidden = true, .instanced = true});
    for (uint32_t which = 0; which < SAMPLE_SURFACES; which++) {
        burnish_surface_desc desc = sample_surface(which, 0);
        shape s = make_shape(desc), before = make_shape(desc);
        burnish_place *places =
            ARRAY(burnish_place, burnish_surface_get_info(s.surface)->patch_count);
        burnish_surface_get_places(s.surface, places);
        make_poses(&desc.cage);
        burnish_vk_mesh *mesh;
        OK(burnish_vk_mesh_create(
            device.renderer,
            &(burnish_vk_mesh_desc){s.surface, .copies = POSES, .motion = true, .places = true},
            &mesh, &error));
        for (uint32_t copy = 0; copy < POSES; copy++)
            OK(burnish_vk_mesh_update(mesh, copy, &(burnish_update){poses[(copy + 1) % POSES][0]},
                                      &error));
        end_frame(mesh);
        for (uint32_t copy = 0; copy < POSES; copy++)
            OK(burnish_vk_mesh_update(mesh, copy, &(burnish_update){poses[copy][0]}, &error));
        burnish_vk_draw_desc draw = random_view(&desc.cage, 3, 4);
        draw.error = 2;
        draw.instances = instances.address;
        draw.instance_count = COUNT(list);
        const record *records = record_draw(&c, mesh, draw);
        size_t counts[COUNT(list)] = {0};
        for (uint32_t copy = 0; copy < POSES; copy++) {
            OK(burnish_pose_update(s.pose, &(burnish_update){poses[copy][0]}, &error));
            for (const record *r = records; r < records + c.got.count; r++) {
                CHECK(r->instance < COUNT(list) && r->instance != 1);
                if (list[r->instance].copy != copy)
                    continue;
                burnish_sample at;
                OK(burnish_pose_evaluate_patch(s.pose, r->patch, r->at, 1, &at, &error));
                CHECK_BELOW(distance(at.position, r->position), 2e-5);
                check_transform(r, &list[r->instance], draw.clip_from_object);
                check_place(r, &places[r->patch]);
                if (counts[r->instance]++ % 1000 == 0)
                    check_on_surface(before, poses[(copy + 1) % POSES][0], r, 1,
                                     offsetof(record, previous));
            }
        }
        CHECK(counts[2] > 0 && counts[3] > 0 && counts[3] < counts[0] / 2);
        free(places);
        free_shape(before);
        burnish_vk_mesh_destroy(mesh);
        free_shape(s);
    }
    close_mesh_capture(&c);
    buffer_destroy(&device, &instances);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        GPU_TEST(previous_positions_are_those_of_the_frame_before),
        GPU_TEST(gpu_updates_keep_the_previous_pose_too),
        GPU_TEST(no_update_overwrites_a_pose_that_a_frame_in_flight_reads),
        GPU_TEST(an_instance_is_measured_and_culled_where_it_stands),
        GPU_TEST(each_instance_has_its_own_copy_transform_and_levels)};
    return RUN_TESTS(tests);
}

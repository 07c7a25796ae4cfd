/* What a scene's two back ends draw, as captured from a pass. */
#include "support/live.h"

static const burnish_vk_scene_desc as_usual = {NULL};

static burnish_view view_above(float scale) {
    const burnish_vk_draw_desc draw = from_above(scale, 0);
    return view_from(&draw);
}

static double error_of(const live_scene *s, shape truth, const burnish_view *view) {
    const screen_errors found =
        screen_error(&s->capture, truth.surface, truth.pose, view, BURNISH_MAX_TESSELLATOR_LEVEL);
    return found.points ? found.distance : 0;
}

/* The scene knows only the pose at rest, which is then twisted. tests/gpu/scene_levels.c does the
 * same for buffers. */
TEST(the_tessellator_draws_the_cpus_surface_closed_and_within_the_error) {
    const float ranges[][2] = {{2, 8}, {0.5f, 2}, {0.05f, 0.3f}}, twists[] = {0, 0.2f, 1};
    live_scene s = open_live((burnish_scene_desc){.back_end = BURNISH_TESSELLATOR}, as_usual);
    size_t missed = 0;
    double worst = 0;
    const uint32_t first = 10000 + seed_offset();
    for (uint32_t seed = first; seed < first + 2 * WAYS * rounds(); seed++) {
        shape truth;
        cage *posed = cage_by_way(seed, false, &truth);
        const burnish_cage rest = view_of(posed);
        const uint32_t mesh =
            add_live(&s, (burnish_scene_mesh){truth.pose, 1, .even_spacing = seed % 7 == 0});
        for (size_t i = 0; i < COUNT(ranges); i++) {
            const float twist = twists[(seed / WAYS + i) % COUNT(twists)];
            twist_cage(posed, twist);
            pose_live(&s, mesh, 0, rest.positions);
            OK(burnish_pose_update(truth.pose, &(burnish_update){rest.positions}, &error));
            const burnish_vk_draw_desc draw = random_view(&rest, ranges[i][0], ranges[i][1]);
            const burnish_report report = run_live(
                &s, (burnish_frame){VIEW_OF(draw), 1, random_between(0.5f, 1) * (float)(1 << i),
                                    .outside_error = 20});
            check_closed(&s.capture);
            check_against_cpu(&s.capture, truth, diagonal_of(&rest));
            const double share = error_of(&s, truth, VIEW_OF(draw)) / report.error;
            missed += share >= 1;
            worst = fmax(worst, share);
            twist_cage(posed, -twist);
        }
        OK(burnish_scene_remove_mesh(s.scene, mesh, &error));
        free_shape(truth);
    }
    CHECK(worst > 0.5);
    check_sampled_errors(COUNT(ranges) * 2 * WAYS * rounds(), missed, worst);
    close_live(&s);
}

/* A neighbour's net may be finished when a patch's own is not, so a bit would be a crack. */
TEST(finished_nets_texels_and_the_shape_of_draws_change_no_bit) {
    shape tiles, splines;
    cage_by_way(3, false, &tiles);
    cage_by_way(0, false, &splines);
    const burnish_scene_mesh meshes[] = {{tiles.pose}, {splines.pose}};
    const burnish_view view = view_above(0.2f);
    burnish_vk_renderer *usual = device.renderer;
    EACH_BACK_END (back_end) {
        soup drawn[2];
        for (int other = 0; other < 2; other++) {
            burnish_vk_renderer_desc renderer = gpu_renderer_desc(&device);
            renderer.draw_shape = other ? BURNISH_VK_SHAPE_VERTICES : BURNISH_VK_SHAPE_INSTANCES;
            OK(burnish_vk_renderer_create(&renderer, &device.renderer, &error));
            live_scene s =
                open_live((burnish_scene_desc){meshes, 2, .max_triangles = 200000,
                                               .back_end = back_end, .max_net_bytes = other},
                          (burnish_vk_scene_desc){.reads = other ? BURNISH_VK_READS_ADDRESSES
                                                                 : BURNISH_VK_READS_TEXELS});
            run_live(&s, (burnish_frame){&view, 1, 1, .unculled = true});
            drawn[other] = soup_of(&s.capture);
            close_live(&s);
            burnish_vk_renderer_destroy(device.renderer);
        }
        CHECK(drawn[0].count > 5000 && same_triangles(drawn[0], drawn[1]));
    }
    device.renderer = usual;
    free_shape(tiles);
    free_shape(splines);
}

TEST(a_mirrored_instance_faces_outward_and_a_hidden_part_is_gone) {
    const shape box = shape_of(prism_cage(5), BURNISH_CATMULL_CLARK);
    const burnish_scene_mesh mesh = {box.pose, .instances = 2,
                                     .face_parts = (uint32_t[]){0, 1, 1, 0, 0, 0, 1}};
    const burnish_frame frame = {.level = 6};
    EACH_BACK_END (back_end) {
        live_scene s = live_of(mesh, back_end, BURNISH_NETS_ON_CPU);
        burnish_scene_edit_instance(s.scene, 1)->world_from_object[2][3] = 0.01f;
        run_live(&s, frame);
        const soup both = soup_of(&s.capture), second = part_soup(&s, 1);
        burnish_scene_edit_instance(s.scene, 1)->world_from_object[1][1] = -3;
        run_live(&s, frame);
        const soup mirrored = soup_of(&s.capture);
        CHECK_BELOW(fabs(volume_of(mirrored) / volume_of(both) - 2), 0.01);
        for (const captured_triangle *t = s.capture.triangles;
             t < s.capture.triangles + s.capture.count; t++) {
            const float *p = t->corners[0].position, *n = t->corners[0].normal;
            CHECK(p[0] * n[0] + p[1] * n[1] + p[2] * n[2] > 0);
        }
        OK(burnish_scene_show_part(s.scene, 1, 1, false, &error));
        CHECK_EQUAL(run_live(&s, frame).triangle_count, both.count - second.count / 2);
        free(both.corners);
        free(second.corners);
        free(mirrored.corners);
        close_live(&s);
    }
    free_shape(box);
}

TEST(the_tessellator_keeps_to_a_budget_and_to_a_tolerance) {
    shape truth;
    cage_by_way(3, false, &truth);
    live_scene s =
        live_of((burnish_scene_mesh){truth.pose}, BURNISH_TESSELLATOR, BURNISH_NETS_ON_CPU);
    const burnish_view view = view_above(0.2f);
    const burnish_report whole = run_live(&s, (burnish_frame){&view, 1, 0.2f});
    const uint32_t budget = whole.triangle_count / 5;
    const burnish_report cut =
        run_live(&s, (burnish_frame){&view, 1, 0.2f, .max_triangles = budget});
    CHECK(cut.triangle_count <= budget && cut.triangle_count > 0.8 * budget &&
          cut.wanted_triangles == whole.triangle_count);
    check_closed(&s.capture);
    CHECK(error_of(&s, truth, &view) < cut.error && error_of(&s, truth, &view) > cut.error / 4);

    /* That view has 100 pixels to the unit. */
    run_live(&s, (burnish_frame){.tolerance = 0.005f});
    CHECK(error_of(&s, truth, &view) < 0.5 && error_of(&s, truth, &view) > 0.2);
    CHECK(run_live(&s, (burnish_frame){&view, 1, 0.001f, .max_triangles = budget}).capped);
    close_live(&s);
    free_shape(truth);
}

TEST(the_tessellator_displaces_within_the_error_and_opens_no_crack) {
    live_scene s =
        open_live((burnish_scene_desc){.max_triangles = 1000000,
                                       .back_end = BURNISH_TESSELLATOR,
                                       .editing = &(burnish_editing){BURNISH_NETS_IN_COMPUTE,
                                                                     .displaced = true}},
                  as_usual);
    for (uint32_t seed = 0; seed < WAYS * rounds(); seed++) {
        shape truth;
        const burnish_cage rest = view_of(cage_by_way(seed, false, &truth));
        const burnish_vk_draw_desc draw = random_view(&rest, 2, 4);
        const uint32_t mesh =
            add_live(&s, (burnish_scene_mesh){truth.pose, 1, .heights = noisy_heights(), 0.05f});
        pose_live(&s, mesh, 0, rest.positions);
        run_live(&s, (burnish_frame){VIEW_OF(draw), 1, 2, .unculled = true});
        check_closed(&s.capture);
        OK(burnish_scene_remove_mesh(s.scene, mesh, &error));
        free_shape(truth);
    }
    burnish_cage flat;
    const shape square = flat_square(&flat);
    const displacement by = {half_rippled_heights(), 0.05f};
    const burnish_vk_draw_desc draw = from_above(1, 0.5f);
    add_live(&s, (burnish_scene_mesh){square.pose, .heights = by.map, by.scale});
    CHECK(run_live(&s, (burnish_frame){VIEW_OF(draw), 1}).triangle_count > 10 * flat.face_count);
    CHECK_BELOW(
        displaced_error(&s.capture, square.surface, square.pose, VIEW_OF(draw), UINT32_MAX, by)
            .distance,
        0.5);
    close_live(&s);
    free_shape(square);
}

/* An eye at (0, 0, z), which looks down the z axis. */
static burnish_view view_down_from(float z) {
    const float near = 0.01f;
    return (burnish_view){{[0] = 1, [5] = 1, [10] = -1, [11] = -1, [14] = z - near, [15] = z},
                          {640, 640}};
}

/* Many patches cross the plane of the eye, where a unit spans any number of pixels. */
TEST(an_eye_inside_a_surface_costs_what_it_sees) {
    const shape box = shape_of(prism_cage(8), BURNISH_CATMULL_CLARK);
    const burnish_view inside = view_down_from(0), outside = view_down_from(2);
    EACH_BACK_END (back_end) {
        live_scene s = live_of((burnish_scene_mesh){box.pose}, back_end, BURNISH_NETS_ON_CPU);
        const uint32_t from_outside = run_live(&s, (burnish_frame){&outside, 1}).triangle_count;
        const burnish_report report = run_live(&s, (burnish_frame){&inside, 1});
        CHECK(report.triangle_count > 0 && report.triangle_count < 3 * from_outside &&
              !report.capped);
        CHECK_BELOW(error_of(&s, box, &inside), 0.5);
        close_live(&s);
    }
    free_shape(box);
}

static size_t count_facing(const capture *c, const float eye[3]) {
    size_t count = 0;
    for (const captured_triangle *t = c->triangles; t < c->triangles + c->count; t++) {
        const float *p = t->corners[0].position, *n = t->corners[0].normal;
        count += (eye[0] - p[0]) * n[0] + (eye[1] - p[1]) * n[1] + (eye[2] - p[2]) * n[2] > 0;
    }
    return count;
}

TEST(culling_back_faces_drops_only_what_faces_away) {
    const shape ring = shape_of(torus_cage(24, false), BURNISH_CATMULL_CLARK);
    live_scene s =
        live_of((burnish_scene_mesh){ring.pose}, BURNISH_TESSELLATOR, BURNISH_NETS_ON_CPU);
    const float eye[3] = {0, 0, 8};
    for (int mirror = 1; mirror >= -1; mirror -= 2) {
        burnish_scene_edit_instance(s.scene, 0)->world_from_object[2][2] = (float)mirror;
        burnish_view view = view_down_from(eye[2]);
        const uint32_t all = run_live(&s, (burnish_frame){&view, 1, .level = 2}).triangle_count;
        const size_t facing = count_facing(&s.capture, eye);
        view.culls_back_faces = true;
        CHECK(run_live(&s, (burnish_frame){&view, 1, .level = 2}).triangle_count < 0.8 * all);
        CHECK_EQUAL(count_facing(&s.capture, eye), facing);
    }
    close_live(&s);
    free_shape(ring);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        GPU_TEST(the_tessellator_draws_the_cpus_surface_closed_and_within_the_error),
        GPU_TEST(finished_nets_texels_and_the_shape_of_draws_change_no_bit),
        GPU_TEST(a_mirrored_instance_faces_outward_and_a_hidden_part_is_gone),
        GPU_TEST(the_tessellator_keeps_to_a_budget_and_to_a_tolerance),
        GPU_TEST(the_tessellator_displaces_within_the_error_and_opens_no_crack),
        GPU_TEST(an_eye_inside_a_surface_costs_what_it_sees),
        GPU_TEST(culling_back_faces_drops_only_what_faces_away)};
    return RUN_TESTS(tests);
}

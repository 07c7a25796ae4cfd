/* Meshes whose lines are spaced by the bend. The rule was fitted to none of these cages or cameras.
 */
#include "support/mesh_capture.h"
#include "support/scenes.h"

static uint32_t highest_level(void) {
    return device.properties.limits.maxTessellationGenerationLevel;
}

/* The spacing is that of the pose at rest, and every other round is then twisted hard. */
TEST(the_error_is_bounded_and_the_mesh_is_watertight) {
    const float ranges[][2] = {{2, 8}, {0.5f, 2}, {0.01f, 0.3f}};
    mesh_capture c = open_mesh_capture((mesh_capture_desc){.capacity = 4000000, .surveys = true});
    size_t points = 0, missed = 0;
    double worst = 0;
    for (uint32_t seed = 1000; seed < 1000 + 2 * WAYS * rounds(); seed++) {
        shape s;
        cage *posed = cage_by_way(seed, false, &s);
        const burnish_cage view = view_of(posed);
        twist_cage(posed, (float)(seed / WAYS % 2));
        burnish_vk_mesh *mesh = spaced_mesh(device.renderer, s, NULL, view.positions, 1);
        OK(burnish_pose_update(s.pose, &(burnish_update){view.positions}, &error));
        for (size_t i = 0; i < COUNT(ranges); i++) {
            burnish_vk_draw_desc draw = random_view(&view, ranges[i][0], ranges[i][1]);
            draw.error = random_between(0.3f, 1) * (float)(1 << i);
            check_watertight(captured(&c, mesh, draw));
            const screen_errors measured =
                screen_error(&c.got, s.surface, s.pose, VIEW_OF(draw), highest_level());
            missed += measured.points && measured.distance >= draw.error;
            points += measured.points;
            worst = fmax(worst, measured.points ? measured.distance / draw.error : 0);
        }
        burnish_vk_mesh_destroy(mesh);
        free_shape(s);
    }
    CHECK(points > 100000);
    check_sampled_errors(COUNT(ranges) * 2 * WAYS * rounds(), missed, worst);
    close_mesh_capture(&c);
}

static uint32_t count_of(mesh_capture *c, burnish_vk_mesh *mesh, burnish_vk_draw_desc draw) {
    free(captured(c, mesh, draw).corners);
    return c->got.count;
}

TEST(it_takes_fewer_triangles_and_a_zoom_only_adds_to_them) {
    mesh_capture c = open_mesh_capture((mesh_capture_desc){.surveys = true});
    for (uint32_t seed = 0; seed < WAYS; seed++) {
        shape s;
        const float *positions = cage_by_way(seed, false, &s)->positions[0];
        burnish_vk_mesh *spaced = spaced_mesh(device.renderer, s, NULL, positions, 1);
        burnish_vk_mesh *even = mesh_at(device.renderer, s, positions);
        /* The quartic scheme has several small patches for each face, so spacing within one gains
         * the least: it takes 0.84. */
        CHECK_BELOW(count_of(&c, spaced, from_above(0.2f, 0)),
                    (seed == BURNISH_QUARTIC ? 0.9 : 0.6) *
                        count_of(&c, even, from_above(0.2f, 0)));
        for (uint32_t step = 0, before = 0; step < 10; step++, before = c.got.count)
            CHECK(count_of(&c, spaced, from_above(0.02f + 0.0003f * (float)step, 0)) >= before);
        burnish_vk_mesh_destroy(spaced);
        burnish_vk_mesh_destroy(even);
        free_shape(s);
    }
    close_mesh_capture(&c);
}

TEST(three_faces_at_an_edge_agree_on_it) {
    mesh_capture c = open_mesh_capture((mesh_capture_desc){.surveys = true});
    cage *box = prism_cage(4);
    ADD_FACE(box, 0, add_vertex(box, 2, 0, -0.7f), add_vertex(box, 2, 3, 2), 1);
    shape s = shape_of(box, BURNISH_CATMULL_CLARK);
    burnish_vk_mesh *mesh = spaced_mesh(device.renderer, s, NULL, box->positions[0], 1);
    const soup triangles = captured(&c, mesh, from_above(0.2f, 0));
    uint32_t on_edge[3] = {0};
    for (size_t i = 0; i < 3 * triangles.count; i++) {
        const float *a = triangles.corners[i], *b = triangles.corners[i / 3 * 3 + (i + 1) % 3];
        const uint32_t face = c.got.triangles[i / 3].face;
        on_edge[face == 6 ? 2 : face == 2] +=
            hypotf(a[0] - 1, a[1]) + hypotf(b[0] - 1, b[1]) < 1e-5f && a[2] != b[2];
    }
    CHECK(on_edge[0] > 2 && on_edge[0] == on_edge[1] && on_edge[1] == on_edge[2]);
    free(triangles.corners);
    burnish_vk_mesh_destroy(mesh);
    free_shape(s);
    close_mesh_capture(&c);
}

/* Copy 2 is a quarter of the size of copy 0, and copy 1 never gets a pose. */
TEST(each_copy_has_its_own_bends_and_a_draw_refuses_old_ones) {
    mesh_capture c = open_mesh_capture((mesh_capture_desc){.surveys = true}),
                 unaware = open_mesh_capture((mesh_capture_desc){0});
    cage *box = prism_cage(5);
    shape s = shape_of(box, BURNISH_CATMULL_CLARK);
    burnish_vk_mesh *mesh = spaced_mesh(device.renderer, s, NULL, box->positions[0], 3);
    burnish_vk_draw_desc draw = from_above(0.2f, 0), small = from_above(0.8f, 0);
    REFUSED(capture_draw(&unaware, mesh, draw, &error), "burnish_vk_survey");
    const uint32_t whole = count_of(&c, mesh, draw);
    for (uint32_t i = 0; i < 3 * box->vertex_count; i++)
        box->positions[i / 3][i % 3] /= 4;
    OK(burnish_vk_mesh_update(mesh, small.copy = 2, &(burnish_update){box->positions[0]}, &error));
    CHECK_EQUAL(count_of(&c, mesh, small), whole);
    CHECK_EQUAL(count_of(&unaware, mesh, draw), whole);
    burnish_vk_mesh_destroy(mesh);
    burnish_spacing *zeros =
        ARRAY(burnish_spacing, burnish_surface_get_info(s.surface)->patch_count);
    REFUSED(burnish_vk_mesh_create(device.renderer,
                                   &(burnish_vk_mesh_desc){s.surface, .spacing = zeros}, &mesh,
                                   &error),
            "spacing");
    free(zeros);
    free_shape(s);
    close_mesh_capture(&c);
    close_mesh_capture(&unaware);
}

TEST(a_survey_on_the_cpu_gives_the_same_levels) {
    mesh_capture c = open_mesh_capture((mesh_capture_desc){.surveys = true}),
                 unaware = open_mesh_capture((mesh_capture_desc){0});
    for (uint32_t seed = 0; seed < WAYS; seed++) {
        shape s;
        const burnish_update update = {cage_by_way(seed, false, &s)->positions[0]};
        burnish_vk_mesh *mesh = spaced_mesh(device.renderer, s, NULL, update.positions, 1);
        const double on_gpu = count_of(&c, mesh, from_above(0.2f, 0));
        burnish_spacing *spacing =
            ARRAY(burnish_spacing, burnish_surface_get_info(s.surface)->patch_count);
        OK(burnish_pose_get_spacing(s.pose, NULL, spacing, &error));
        CHECK(!burnish_vk_mesh_map_bends(mesh, 0));
        OK(burnish_vk_mesh_update(mesh, 0, &update, &error));
        OK(burnish_pose_survey(s.pose, spacing, NULL, burnish_vk_mesh_map_bends(mesh, 0), &error));
        CHECK_BELOW(fabs(count_of(&unaware, mesh, from_above(0.2f, 0)) / on_gpu - 1), 0.01);
        free(spacing);
        burnish_vk_mesh_destroy(mesh);
        free_shape(s);
    }
    close_mesh_capture(&c);
    close_mesh_capture(&unaware);
}

TEST(displacement_opens_no_crack) {
    const burnish_heights *map = noisy_heights();
    mesh_capture c = open_mesh_capture((mesh_capture_desc){.heights = map, .surveys = true});
    for (uint32_t seed = 0; seed < WAYS; seed++) {
        shape s;
        const burnish_cage view = view_of(cage_by_way(seed, true, &s));
        burnish_vk_mesh *mesh = spaced_mesh(device.renderer, s, map, view.positions, 1);
        burnish_vk_draw_desc draw = random_view(&view, 2, 4);
        draw.error = 2;
        draw.displace_scale = 0.05f;
        check_watertight(captured(&c, mesh, draw));
        burnish_vk_mesh_destroy(mesh);
        free_shape(s);
    }
    close_mesh_capture(&c);
}

/* Even lines are made coarser until they are no more accurate. */
TEST(a_height_map_meets_the_error_and_its_flat_half_is_free) {
    const burnish_heights *map = half_rippled_heights();
    mesh_capture c = open_mesh_capture((mesh_capture_desc){.heights = map, .surveys = true});
    burnish_cage view;
    shape s = flat_square(&view);
    burnish_vk_mesh *spaced = spaced_mesh(device.renderer, s, map, view.positions, 1);
    burnish_vk_mesh *even = mesh_at(device.renderer, s, view.positions);
    burnish_vk_draw_desc draw = from_above(1.5f, 0.5f);
    const displacement by = {map, draw.displace_scale = 0.02f};
    const uint32_t count = count_of(&c, spaced, draw);
    const double reached =
        displaced_error(&c.got, s.surface, s.pose, VIEW_OF(draw), UINT32_MAX, by).distance;
    CHECK_BELOW(reached, draw.error);
    uint32_t in_flat_part = 0;
    for (uint32_t i = 0; i < count; i++)
        in_flat_part += c.got.triangles[i].face % 8 == 1 || c.got.triangles[i].face % 8 == 2;
    CHECK_EQUAL(in_flat_part, 2 * 8 * 2);
    double coarser = 0;
    for (int step = 0; coarser < reached && step < 40; step++) {
        draw.error = 0.2f * powf(1.05f, (float)step);
        count_of(&c, even, draw);
        coarser =
            displaced_error(&c.got, s.surface, s.pose, VIEW_OF(draw), UINT32_MAX, by).distance;
    }
    printf("spaced: %u triangles, %.3f pixels off; even: %u, %.3f\n", count, reached, c.got.count,
           coarser);
    CHECK_BELOW(count, 0.6 * c.got.count);
    burnish_vk_mesh_destroy(spaced);
    burnish_vk_mesh_destroy(even);
    free_shape(s);
    close_mesh_capture(&c);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        GPU_TEST(the_error_is_bounded_and_the_mesh_is_watertight),
        GPU_TEST(it_takes_fewer_triangles_and_a_zoom_only_adds_to_them),
        GPU_TEST(three_faces_at_an_edge_agree_on_it),
        GPU_TEST(each_copy_has_its_own_bends_and_a_draw_refuses_old_ones),
        GPU_TEST(a_survey_on_the_cpu_gives_the_same_levels),
        GPU_TEST(displacement_opens_no_crack),
        GPU_TEST(a_height_map_meets_the_error_and_its_flat_half_is_free)};
    return RUN_TESTS(tests);
}

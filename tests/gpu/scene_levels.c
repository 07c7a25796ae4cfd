/* A scene's levels: the error, the budget and culling. */
#include "support/scenes.h"

enum { MEASURABLE = BURNISH_NORMAL | BURNISH_UV | BURNISH_PATCH };

static screen_errors measure(const run_scene *scene, shape s, const burnish_vk_draw_desc *draw) {
    const capture c = as_captured(&scene->results, &scene->buffers.info->vertex);
    const screen_errors found =
        screen_error(&c, s.surface, s.pose, VIEW_OF(*draw), BURNISH_MAX_LEVEL);
    free(c.triangles);
    return found;
}

/* The scene knows only the pose at rest, which is then twisted: not at all, a little, or hard. */
TEST(the_error_is_bounded_in_any_pose_and_the_mesh_is_watertight) {
    const float ranges[][2] = {{2, 8}, {0.5f, 2}, {0.05f, 0.3f}}, twists[] = {0, 0.2f, 1};
    size_t points = 0, missed = 0;
    double worst = 0;
    const uint32_t first = 2000 + seed_offset();
    for (uint32_t seed = first; seed < first + 2 * WAYS * rounds(); seed++) {
        shape s;
        cage *posed = cage_by_way(seed, false, &s);
        const burnish_cage rest = view_of(posed);
        run_scene scene = scene_of((burnish_scene_mesh){s.pose, 1}, MEASURABLE, rest.positions);
        for (size_t i = 0; i < COUNT(ranges); i++) {
            const float twist = twists[(seed / WAYS + i) % COUNT(twists)];
            twist_cage(posed, twist);
            memcpy(scene.positions, rest.positions, rest.vertex_count * sizeof(float[3]));
            OK(burnish_pose_update(s.pose, &(burnish_update){rest.positions}, &error));
            burnish_vk_draw_desc draw = i == 0 && seed % 2
                                            ? from_above(random_between(0.05f, 0.3f), 0)
                                            : random_view(&rest, ranges[i][0], ranges[i][1]);
            const burnish_view view = view_from(&draw);
            const burnish_report report = run_frame(
                &scene, (burnish_frame){&view, 1, random_between(0.3f, 1) * (float)(1 << i),
                                        .outside_error = 20});
            /* Beside a crease, two vertices may round to one place, which crowds their edges. */
            const soup loose = scene_soup(&scene, BURNISH_NONE);
            CHECK_EQUAL(count_edges(loose).uneven, 0);
            free(loose.corners);
            const screen_errors found = measure(&scene, s, &draw);
            missed += found.points && found.distance >= report.error;
            points += found.points;
            worst = fmax(worst, found.points ? found.distance / report.error : 0);
            twist_cage(posed, -twist);
        }
        close_scene(&scene);
        free_shape(s);
    }
    CHECK(points > 100000);
    check_sampled_errors(COUNT(ranges) * 2 * WAYS * rounds(), missed, worst);
}

TEST(a_flat_cage_that_folds_gains_triangles_and_one_that_only_turns_does_not) {
    burnish_cage flat;
    shape s = flat_square(&flat);
    run_scene scene = scene_of((burnish_scene_mesh){s.pose, 1}, MEASURABLE, flat.positions);
    burnish_vk_draw_desc draw = from_above(1, 0.5f);
    const burnish_view view = view_from(&draw);
    float(*p)[3] = (float(*)[3])scene.positions;
    for (uint32_t v = 0; v < flat.vertex_count; v++)
        p[v][2] = 0.6f * p[v][0], p[v][0] *= 0.8f;
    CHECK_EQUAL(run_frame(&scene, (burnish_frame){&view, 1}).triangle_count, 2 * flat.face_count);
    for (uint32_t v = 0; v < flat.vertex_count; v++)
        p[v][2] = fabsf(p[v][2] - 0.3f) + 0.1f * sinf(9 * p[v][1]);
    OK(burnish_pose_update(s.pose, &(burnish_update){p[0]}, &error));
    CHECK(run_frame(&scene, (burnish_frame){&view, 1}).triangle_count > 10 * flat.face_count);
    CHECK_BELOW(measure(&scene, s, &draw).distance, 0.5);
    close_scene(&scene);
    free_shape(s);
}

TEST(a_budget_coarsens_evenly_and_reports_the_error) {
    for (uint32_t seed = 3; seed < WAYS; seed++) {
        shape s;
        const float *positions = cage_by_way(seed, false, &s)->positions[0];
        run_scene scene = scene_of((burnish_scene_mesh){s.pose}, MEASURABLE, positions);
        const burnish_vk_draw_desc draw = from_above(0.2f, 0);
        const burnish_view view = view_from(&draw);
        burnish_frame frame = {&view, 1, 0.05f};
        const burnish_report whole = run_frame(&scene, frame);
        const uint32_t least = scene.buffers.info->least_triangles;
        CHECK(whole.error == frame.error && whole.wanted_triangles == whole.triangle_count);
        const uint32_t budgets[] = {whole.triangle_count - 1, whole.triangle_count / 7, 4 * least,
                                    least};
        for (size_t i = 0; i < COUNT(budgets); i++) {
            frame.max_triangles = budgets[i];
            const burnish_report cut = run_frame(&scene, frame);
            CHECK(cut.triangle_count <= budgets[i] && cut.triangle_count > 0.8 * budgets[i]);
            CHECK(cut.error > frame.error && cut.wanted_triangles == whole.triangle_count);
            check_watertight(scene_soup(&scene, BURNISH_NONE));
            const double reached = measure(&scene, s, &draw).distance;
            CHECK(reached < cut.error && (i > 1 || reached > cut.error / 4));
        }
        close_scene(&scene);
        free_shape(s);
    }
}

/* With so many patches, each thread counts several, and each thread of the scan has several blocks.
 */
TEST(a_large_scene_is_counted_as_a_small_one) {
    enum { INSTANCES = 25000 };
    shape s = shape_of(prism_cage(4), BURNISH_BI3);
    run_scene one = scene_of((burnish_scene_mesh){s.pose}, 0, NULL);
    run_scene all = scene_of((burnish_scene_mesh){s.pose, .instances = INSTANCES}, 0, NULL);
    for (uint32_t budget = 0; budget <= 20; budget += 20) {
        const burnish_report each =
            run_frame(&one, (burnish_frame){.level = 2, .max_triangles = budget});
        const burnish_report sum =
            run_frame(&all, (burnish_frame){.level = 2, .max_triangles = budget * INSTANCES});
        CHECK_EQUAL(each.triangle_count, budget ? 12 : 48);
        CHECK_EQUAL(sum.triangle_count, each.triangle_count * INSTANCES);
        CHECK_EQUAL(sum.vertex_count, each.vertex_count * INSTANCES);
        CHECK_EQUAL(sum.wanted_triangles, 48 * INSTANCES);
        const uint32_t *own = one.results.indices.data, *indices = all.results.indices.data;
        for (uint32_t i = 0, per = 3 * each.triangle_count; i < 3 * sum.triangle_count; i++)
            CHECK_EQUAL(indices[i], own[i % per] + i / per * each.vertex_count);
    }
    close_scene(&one);
    close_scene(&all);
    free_shape(s);
}

TEST(a_budget_in_bytes_holds) {
    shape s;
    cage_by_way(3, false, &s);
    const size_t bytes = 200000;
    run_scene scene = open_scene(
        (burnish_scene_desc){&(burnish_scene_mesh){s.pose}, 1, MEASURABLE, .max_bytes = bytes});
    const burnish_buffer_info *sizes = scene.buffers.info->buffers;
    CHECK(sizes[BURNISH_VERTICES].bytes + sizes[BURNISH_INDICES].bytes <= bytes);
    const burnish_vk_draw_desc draw = from_above(0.2f, 0);
    const burnish_view view = view_from(&draw);
    const burnish_report report = run_frame(&scene, (burnish_frame){&view, 1, 0.01f});
    CHECK(report.vertex_count * scene.buffers.info->vertex.stride + 12 * report.triangle_count >
          0.75 * bytes);
    check_watertight(scene_soup(&scene, BURNISH_NONE));
    close_scene(&scene);
    free_shape(s);
}

TEST(what_no_view_sees_is_dropped_or_kept_coarse) {
    shape s = shape_of(torus_cage(8, false), BURNISH_CATMULL_CLARK);
    run_scene scene =
        scene_of((burnish_scene_mesh){s.pose, .instances = 2}, BURNISH_INSTANCE, NULL);
    scene.instances[1].world_from_object[0][3] = scene.instances[1].world_from_object[1][3] = 50;
    const burnish_vk_draw_desc draws[] = {from_above(0.2f, 0), from_above(0.2f, 50),
                                          from_above(0.2f, -50)};
    burnish_view views[] = {view_from(&draws[0]), view_from(&draws[1]), view_from(&draws[2])};
    const burnish_report one = run_frame(&scene, (burnish_frame){views, 1});
    for (uint32_t v = 0; v < one.vertex_count; v++)
        CHECK_EQUAL(vertex_word(&scene, v, scene.buffers.info->vertex.instance), 0);
    CHECK_EQUAL(run_frame(&scene, (burnish_frame){views, 2}).triangle_count,
                2 * one.triangle_count);
    CHECK_EQUAL(run_frame(&scene, (burnish_frame){views, 1, .unculled = true}).triangle_count,
                2 * one.triangle_count);
    CHECK_EQUAL(run_frame(&scene, (burnish_frame){views + 2, 1}).vertex_count, 0);
    const uint32_t coarse =
        run_frame(&scene, (burnish_frame){views, 1, .outside_error = 1}).triangle_count;
    CHECK(coarse >= one.triangle_count + 2 * 64 && coarse < 1.2 * one.triangle_count);
    check_watertight(scene_soup(&scene, BURNISH_NONE));

    views[0].clip_from_world[14] = -0.5f; /* before the near plane */
    CHECK_EQUAL(run_frame(&scene, (burnish_frame){views, 1}).triangle_count, 0);
    views[0].depth_clamped = true;
    CHECK_EQUAL(run_frame(&scene, (burnish_frame){views, 1}).triangle_count, one.triangle_count);
    scene.instances[0].copy = BURNISH_NONE;
    CHECK_EQUAL(run_frame(&scene, (burnish_frame){views, 1}).triangle_count, 0);
    close_scene(&scene);
    free_shape(s);
}

/* Dropped patches own some of the vertices that those beside them use. */
TEST(a_partly_seen_mesh_has_only_triangles_of_the_whole) {
    shape s;
    cage_by_way(3, false, &s);
    run_scene scene = scene_of((burnish_scene_mesh){s.pose}, 0, NULL);
    const burnish_vk_draw_desc draw = from_above(2, 1);
    const burnish_view view = view_from(&draw);
    run_frame(&scene, (burnish_frame){&view, 1, .level = 3, .unculled = true});
    const soup whole = scene_soup(&scene, BURNISH_NONE);
    run_frame(&scene, (burnish_frame){&view, 1, .level = 3});
    const soup part = scene_soup(&scene, BURNISH_NONE);
    CHECK(part.count > 0 && part.count < 0.8 * (double)whole.count);
    for (size_t t = 0, w = 0; t < part.count; t++)
        while (!same_bits(part.corners[3 * t], whole.corners[3 * w], sizeof(float[9])))
            CHECK(++w < whole.count);
    free(whole.corners);
    free(part.corners);
    close_scene(&scene);
    free_shape(s);
}

TEST(a_face_may_pass_level_64_and_the_greatest_is_reported) {
    shape s = shape_of(prism_cage(4), BURNISH_CATMULL_CLARK);
    run_scene scene = scene_of((burnish_scene_mesh){s.pose}, MEASURABLE, NULL);
    const burnish_vk_draw_desc draw = from_above(0.5f, 0);
    const burnish_view view = view_from(&draw);
    const burnish_report fine = run_frame(&scene, (burnish_frame){&view, 1, 0.01f});
    CHECK(fine.triangle_count > 6 * 2 * 64 * 64 && !fine.capped);
    check_watertight(scene_soup(&scene, BURNISH_NONE));
    CHECK(run_frame(&scene, (burnish_frame){&view, 1, 1e-4f}).capped);
    close_scene(&scene);
    free_shape(s);
}

TEST(positions_that_are_not_numbers_overflow_nothing) {
    shape s;
    const cage *c = cage_by_way(3, false, &s);
    run_scene scene = scene_of((burnish_scene_mesh){s.pose, 1}, BURNISH_NORMAL, c->positions[0]);
    scene.positions[0] = NAN, scene.positions[10] = INFINITY, scene.positions[20] = 1e30f;
    const burnish_vk_draw_desc draw = from_above(0.2f, 0);
    const burnish_view view = view_from(&draw);
    CHECK(run_frame(&scene, (burnish_frame){&view, 1, .max_triangles = 50000}).triangle_count > 0);
    close_scene(&scene);
    free_shape(s);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        GPU_TEST(the_error_is_bounded_in_any_pose_and_the_mesh_is_watertight),
        GPU_TEST(a_flat_cage_that_folds_gains_triangles_and_one_that_only_turns_does_not),
        GPU_TEST(a_budget_coarsens_evenly_and_reports_the_error),
        GPU_TEST(a_large_scene_is_counted_as_a_small_one),
        GPU_TEST(a_budget_in_bytes_holds),
        GPU_TEST(what_no_view_sees_is_dropped_or_kept_coarse),
        GPU_TEST(a_partly_seen_mesh_has_only_triangles_of_the_whole),
        GPU_TEST(a_face_may_pass_level_64_and_the_greatest_is_reported),
        GPU_TEST(positions_that_are_not_numbers_overflow_nothing)};
    return RUN_TESTS(tests);
}

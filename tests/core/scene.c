/* A scene's plan, which needs no device. */
#include "support/cages.h"

#include <burnish/scene.h>

static const burnish_view view = {{[0] = 1, [5] = 1, [10] = 1, [15] = 1}, {100, 100}};

static uint32_t dispatches_for(burnish_scene_desc desc, bool unmoved) {
    burnish_scene *scene;
    burnish_plan plan;
    OK(burnish_scene_create(&desc, &scene, &error));
    for (int frame = 0; frame < 2; frame++)
        OK(burnish_scene_plan(scene, &(burnish_frame){&view, 1, .unmoved = unmoved}, &plan,
                              &error));
    burnish_scene_destroy(scene);
    return plan.dispatch_count;
}

TEST(dispatches_do_not_grow_with_meshes_copies_or_instances) {
    burnish_scene_mesh meshes[100];
    shape shapes[COUNT(meshes)];
    for (uint32_t i = 0; i < COUNT(meshes); i++) {
        shapes[i] = shape_of(prism_cage(24 - i % 20), BURNISH_CATMULL_CLARK);
        meshes[i] = (burnish_scene_mesh){shapes[i].pose, 1 + i % 3, 1 + i % 19, i};
    }
    const burnish_scene_desc one = {meshes, 1}, all = {meshes, COUNT(meshes)};
    CHECK_EQUAL(dispatches_for(all, true), dispatches_for(one, true));
    CHECK(dispatches_for(one, false) > dispatches_for(one, true));
    CHECK_EQUAL(dispatches_for(all, false),
                dispatches_for(one, false)); /* the first has the most passes */
    for (uint32_t i = 0; i < COUNT(meshes); i++)
        free_shape(shapes[i]);
}

TEST(the_first_frame_updates_even_if_nothing_has_moved) {
    const shape s = shape_of(prism_cage(5), BURNISH_CATMULL_CLARK);
    const burnish_scene_desc desc = {&(burnish_scene_mesh){s.pose, 1}, 1};
    burnish_scene *scene;
    burnish_plan plan;
    OK(burnish_scene_create(&desc, &scene, &error));
    OK(burnish_scene_plan(scene, &(burnish_frame){&view, 1, .unmoved = true}, &plan, &error));
    CHECK_EQUAL(plan.dispatch_count, dispatches_for(desc, false));
    burnish_scene_destroy(scene);
    free_shape(s);
}

TEST(mistakes_are_named) {
    shape s = shape_of(prism_cage(4), BURNISH_CATMULL_CLARK);
    burnish_scene *scene;
    burnish_plan plan;
    const burnish_scene_mesh fine = {s.pose};
    const struct {
        burnish_scene_mesh mesh;
        burnish_scene_desc desc;
        const char *says;
    } cases[] = {{{NULL}, {0}, "mesh 1: pose"},
                 {{s.pose, .part = BURNISH_MAX_PARTS}, {0}, "part 65536"},
                 {{s.pose, .instances = UINT32_MAX}, {0}, "patches"},
                 {{s.pose, .copies = UINT32_MAX, 1}, {0}, "4 GiB"},
                 {{s.pose, .heights = &(burnish_heights){0}}, {0}, "UVs"},
                 {fine, {.max_triangles = 23}, "at least 24"},
                 {fine, {.max_triangles = UINT32_MAX}, "limit"},
                 {fine, {.max_bytes = 100}, "at least 480"},
                 {fine, {.attributes = 128}, "attributes"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        burnish_scene_desc desc = cases[i].desc;
        desc.meshes = (burnish_scene_mesh[]){fine, cases[i].mesh}, desc.mesh_count = 2;
        REFUSED(burnish_scene_create(&desc, &scene, &error), cases[i].says);
    }
    OK(burnish_scene_create(&(burnish_scene_desc){&fine, 1}, &scene, &error));
    REFUSED(burnish_scene_plan(scene, &(burnish_frame){NULL}, &plan, &error), "view_count");
    REFUSED(burnish_scene_plan(scene, &(burnish_frame){&view, 1, NAN}, &plan, &error), "error");
    REFUSED(burnish_scene_plan(scene, &(burnish_frame){&(burnish_view){{0}}, 1}, &plan, &error),
            "viewport");
    REFUSED(
        burnish_scene_plan(scene, &(burnish_frame){&view, 1, .max_triangles = 11}, &plan, &error),
        "at least 12");
    burnish_scene_destroy(scene);
    free_shape(s);
}

TEST(any_allocation_may_fail_and_a_plan_makes_none) {
    shape s = shape_of(random_cage(1, UVS), BURNISH_BI3);
    const burnish_scene_mesh meshes[] = {
        {s.pose, 2}, {s.pose, .heights = &(burnish_heights){1, 1, &(float){0}}}};
    burnish_scene *scene = NULL;
    tally counts;
    for (size_t fail_at = 1; !scene; fail_at++) {
        counts = (tally){.fail_at = fail_at};
        if (!burnish_scene_create(
                &(burnish_scene_desc){meshes, 2, .allocator = tally_allocator(&counts)}, &scene,
                &error))
            CHECK(error.kind == BURNISH_ERROR_MEMORY && counts.blocks == 0);
    }
    const size_t calls = counts.calls;
    CHECK(calls < counts.fail_at);
    OK(burnish_scene_plan(scene, &(burnish_frame){&view, 1}, &(burnish_plan){0}, &error));
    CHECK_EQUAL(counts.calls, calls);
    burnish_scene_destroy(scene);
    free_shape(s);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(dispatches_do_not_grow_with_meshes_copies_or_instances),
        cmocka_unit_test(the_first_frame_updates_even_if_nothing_has_moved),
        cmocka_unit_test(mistakes_are_named),
        cmocka_unit_test(any_allocation_may_fail_and_a_plan_makes_none)};
    return RUN_TESTS(tests);
}

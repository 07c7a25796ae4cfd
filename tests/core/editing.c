/* Editing a scene, as far as its plans show. tests/gpu/editing.c checks the triangles. */
#include "support/cages.h"

#include <burnish/scene.h>

static const burnish_view view = {{[0] = 1, [5] = 1, [10] = 1, [15] = 1}, {100, 100}};

static burnish_scene *editable(burnish_scene_desc desc, burnish_editing editing) {
    burnish_scene *scene;
    desc.editing = &editing;
    OK(burnish_scene_create(&desc, &scene, &error));
    return scene;
}

static uint32_t add_placed(burnish_scene *scene, burnish_scene_mesh mesh) {
    uint32_t number;
    OK(burnish_scene_add_mesh(scene, &mesh, &number, &error));
    OK(burnish_scene_add_instance(scene, number, NULL, NULL, &error));
    return number;
}

/* Also checks that the uploads lie within their buffers, and apart. */
static size_t bytes_uploaded(burnish_scene *scene) {
    burnish_plan plan;
    OK(burnish_scene_plan(scene, &(burnish_frame){&view, 1}, &plan, &error));
    size_t bytes = 0;
    for (const burnish_upload *u = plan.uploads; u < plan.uploads + plan.upload_count; u++) {
        CHECK(u->offset + u->bytes <= burnish_scene_get_info(scene)->buffers[u->buffer].bytes);
        for (const burnish_upload *other = plan.uploads; other < u; other++)
            CHECK(other->buffer != u->buffer || other->offset >= u->offset + u->bytes ||
                  u->offset >= other->offset + other->bytes);
        bytes += u->bytes;
    }
    return bytes;
}

TEST(an_edit_uploads_only_what_it_changed) {
    const shape large = shape_of(torus_cage(64, false), BURNISH_CATMULL_CLARK);
    const cage *box = prism_cage(4);
    const shape mug = shape_of(box, BURNISH_CATMULL_CLARK);
    burnish_scene *scene =
        editable((burnish_scene_desc){&(burnish_scene_mesh){large.pose, .instances = 500}, 1,
                                      .back_end = BURNISH_TESSELLATOR},
                 (burnish_editing){0});
    const size_t whole = bytes_uploaded(scene);
    bytes_uploaded(scene); /* The instances get their `previous` a frame later. */
    CHECK_EQUAL(bytes_uploaded(scene), 0);

    const uint32_t number = add_placed(scene, (burnish_scene_mesh){mug.pose, 1});
    OK(burnish_scene_pose(scene, number, 0, &(burnish_update){box->positions[0]}, &error));
    CHECK_BELOW((double)bytes_uploaded(scene), (double)whole / 50);
    bytes_uploaded(scene);
    burnish_scene_edit_instance(scene, 7)->world_from_object[0][3] = 1;
    CHECK_EQUAL(bytes_uploaded(scene), sizeof(burnish_instance));
    OK(burnish_scene_remove_instance(scene, 9, &error));
    OK(burnish_scene_remove_mesh(scene, number, &error));
    CHECK_BELOW((double)bytes_uploaded(scene), 2000);
    burnish_scene_destroy(scene);
    free_shape(large);
    free_shape(mug);
}

TEST(meshes_that_come_and_go_do_not_grow_the_buffers_or_the_heap) {
    const shape shapes[] = {shape_of(random_cage(1, UVS), BURNISH_BI3),
                            shape_of(prism_cage(7), BURNISH_CATMULL_CLARK)};
    tally counts = {0};
    burnish_scene *scene =
        editable((burnish_scene_desc){.allocator = tally_allocator(&counts)}, (burnish_editing){0});
    uint32_t older = add_placed(scene, (burnish_scene_mesh){shapes[0].pose});
    burnish_scene_info settled;
    size_t heap = 0;
    for (uint32_t turn = 0; turn <= 120; turn++) {
        const uint32_t newer =
            add_placed(scene, (burnish_scene_mesh){shapes[turn % 2].pose, turn % 3});
        OK(burnish_scene_remove_mesh(scene, older, &error));
        older = newer;
        bytes_uploaded(scene);
        if (turn == 24)
            settled = *burnish_scene_get_info(scene), heap = counts.bytes;
    }
    for (burnish_buffer which = 0; which < BURNISH_BUFFER_COUNT; which++)
        CHECK_EQUAL(burnish_scene_get_info(scene)->buffers[which].bytes,
                    settled.buffers[which].bytes);
    CHECK_EQUAL(counts.bytes, heap);
    burnish_scene_destroy(scene);
    free_shape(shapes[0]);
    free_shape(shapes[1]);
}

static uint64_t workgroups_in_update(burnish_scene *scene) {
    burnish_plan plan;
    OK(burnish_scene_plan(scene, &(burnish_frame){&view, 1}, &plan, &error));
    uint64_t count = 0;
    for (const burnish_dispatch *d = plan.dispatches; d < plan.dispatches + plan.dispatch_count;
         d++)
        count += d->stage == BURNISH_STAGE_UPDATE ? (uint64_t)d->groups[0] * d->groups[1] : 0;
    return count;
}

/* An instance may still name a copy that has gone, even one that no plan ever saw. */
TEST(removed_copies_cost_no_threads_and_their_points_stay_in_the_buffer) {
    const shape s = shape_of(torus_cage(16, false), BURNISH_CATMULL_CLARK);
    uint64_t workgroups[3];
    size_t bytes[3];
    const struct { uint32_t added, kept; } cases[] = {{2, 2}, {40, 2}, {40, 40}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        burnish_scene *scene = editable((burnish_scene_desc){.max_net_bytes = 1},
                                        (burnish_editing){BURNISH_NETS_FROM_BUFFER});
        const uint32_t mesh = add_placed(scene, (burnish_scene_mesh){s.pose, cases[i].added});
        for (uint32_t copy = 1; cases[i].kept < cases[i].added && copy < cases[i].added; copy++)
            if (copy != 5)
                OK(burnish_scene_remove_copy(scene, mesh, copy, &error));
        workgroups[i] = workgroups_in_update(scene);
        bytes[i] = burnish_scene_get_info(scene)->buffers[BURNISH_POINTS].bytes;
        burnish_scene_destroy(scene);
    }
    CHECK(workgroups[0] > 0);
    CHECK_EQUAL(workgroups[1], workgroups[0]);
    CHECK_EQUAL(bytes[1], bytes[2]);
    free_shape(s);
}

TEST(the_tessellators_room_for_displaced_borders_follows_the_budget) {
    const struct {
        uint32_t max_triangles, max_vertices, at_least;
    } cases[] = {{0, 0, 1000000}, {40000000, 0, 10000000}, {0, 20000000, 20000000}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        burnish_scene *scene =
            editable((burnish_scene_desc){.max_triangles = cases[i].max_triangles,
                                          .back_end = BURNISH_TESSELLATOR,
                                          .max_vertices = cases[i].max_vertices},
                     (burnish_editing){.displaced = true});
        const uint32_t room = burnish_scene_get_info(scene)->max_vertices;
        CHECK(room >= cases[i].at_least && room < 1.2 * cases[i].at_least);
        burnish_scene_destroy(scene);
    }
}

TEST(a_warm_scheme_needs_no_more_kernels_or_variants) {
    for (uint32_t way = 0; way < 2 * 2 * 4; way++) {
        const burnish_scheme scheme = way % 4;
        burnish_scene *scene = editable((burnish_scene_desc){.back_end = way / 4 % 2},
                                        (burnish_editing){way / 8, 1u << scheme});
        const burnish_scene_info *info = burnish_scene_get_info(scene), before = *info;
        shape shapes[3];
        for (uint32_t i = 0; i < COUNT(shapes); i++) {
            CASE("way %u, cage %u", way, i);
            const bool refines = scheme == BURNISH_BI3 && i == 2;
            shapes[i] = make_shape((burnish_surface_desc){
                view_of(random_cage(i + 1, i ? POLYGONS | CREASES | HOLES : ROOMY)), scheme,
                .isolate = refines});
            add_placed(scene, (burnish_scene_mesh){shapes[i].pose, 1});
            bytes_uploaded(scene);
            CHECK_EQUAL(info->kernel_count, before.kernel_count);
            CHECK_EQUAL(info->variant_count, before.variant_count);
        }
        burnish_scene_destroy(scene);
        for (uint32_t i = 0; i < COUNT(shapes); i++)
            free_shape(shapes[i]);
    }
}

/* Each edit is tried again if it fails, which must then have changed nothing. */
#define RETRIED(call)                                                                              \
    while (!(call))                                                                                \
    CHECK(error.kind == BURNISH_ERROR_MEMORY && ++failures == 1)

/* The 64-bit hash of Fowler, Noll and Vo. */
static uint64_t hash_in(uint64_t hash, const void *data, size_t bytes) {
    for (size_t i = 0; i < bytes; i++)
        hash = (hash ^ ((const uint8_t *)data)[i]) * 0x100000001b3;
    return hash;
}

/* Returns a hash of what its plans put in the tables, and of their constants. */
static uint64_t edit_and_plan(shape s, const float *positions, tally *counts) {
    uint64_t hash = 0xcbf29ce484222325;
    int failures = 0;
    burnish_scene *scene;
    burnish_plan plan;
    uint32_t mesh, copy, instance;
    const burnish_scene_desc desc = {.allocator = tally_allocator(counts),
                                     .back_end = BURNISH_TESSELLATOR,
                                     .editing = &(burnish_editing){.displaced = true},
                                     .varying_count = 1};
    const burnish_frame frame = {&view, 1, .measures_on_cpu = true};
    RETRIED(burnish_scene_create(&desc, &scene, &error));
    for (uint32_t turn = 0; turn < 2; turn++) {
        RETRIED(burnish_scene_add_mesh(
            scene,
            &(burnish_scene_mesh){s.pose, 1, .part = turn,
                                  .heights = &(burnish_heights){1, 1, &(float){0}}},
            &mesh, &error));
        RETRIED(burnish_scene_add_copy(scene, mesh, &copy, &error));
        RETRIED(burnish_scene_add_instance(scene, mesh, NULL, &instance, &error));
        CHECK(mesh == turn && copy == 1 && instance == turn);
        const size_t calls = counts->calls;
        OK(burnish_scene_pose(scene, mesh, 0, &(burnish_update){positions}, &error));
        CHECK_EQUAL(counts->calls, calls);
        RETRIED(burnish_scene_plan(scene, &frame, &plan, &error));
        hash = hash_in(hash, plan.constants, plan.constant_bytes);
        for (const burnish_upload *u = plan.uploads; u < plan.uploads + plan.upload_count; u++)
            if (u->buffer == BURNISH_TABLES)
                hash = hash_in(hash_in(hash, &u->offset, sizeof u->offset), u->data, u->bytes);
    }
    burnish_scene_destroy(scene);
    CHECK_EQUAL(counts->blocks, 0);
    return hash;
}

TEST(an_edit_that_runs_out_of_memory_changes_nothing) {
    const cage *c = random_cage(1, UVS);
    const shape s = shape_of(c, BURNISH_BI3);
    tally all = {0};
    const uint64_t wanted = edit_and_plan(s, c->positions[0], &all);
    for (size_t fail_at = 1; fail_at <= all.calls; fail_at++) {
        CASE("call %zu", fail_at);
        CHECK(edit_and_plan(s, c->positions[0], &(tally){.fail_at = fail_at}) == wanted);
    }
    free_shape(s);
}

TEST(mistakes_in_edits_are_named) {
    const cage *box = prism_cage(4);
    const shape s = shape_of(box, BURNISH_CATMULL_CLARK);
    const burnish_update update = {box->positions[0]};
    const burnish_scene_mesh meshes[] = {{s.pose}, {s.pose, 1}};
    burnish_scene *fixed, *scene = editable((burnish_scene_desc){meshes, 2, .max_triangles = 30},
                                            (burnish_editing){BURNISH_NETS_IN_COMPUTE});
    burnish_prepared_mesh *prepared;
    uint32_t number;
    OK(burnish_scene_create(&(burnish_scene_desc){meshes, 2}, &fixed, &error));
    REFUSED(burnish_scene_add_mesh(fixed, meshes, &number, &error), "editing");
    REFUSED(burnish_scene_remove_instance(fixed, 0, &error), "editing");
    CHECK(!burnish_scene_edit_instance(fixed, 0) && !burnish_scene_edit_instance(scene, 2));
    REFUSED(burnish_scene_add_instance(scene, 2, NULL, &number, &error), "no mesh 2");
    REFUSED(burnish_scene_add_instance(scene, 0, NULL, &number, &error), "at least 36");
    REFUSED(burnish_scene_add_copy(scene, 0, &number, &error), "still");
    REFUSED(burnish_scene_pose(scene, 1, 1, &update, &error), "no copy 1");
    REFUSED(burnish_scene_pose(scene, 1, 0, &(burnish_update){NULL}, &error), "positions");
    REFUSED(burnish_scene_pose(scene, 1, 0, &(burnish_update){update.positions, .components = 2},
                               &error),
            "components");
    REFUSED(burnish_scene_show_part(scene, 0, 1, false, &error), "no faces in part 1");
    REFUSED(burnish_scene_add_mesh(scene,
                                   &(burnish_scene_mesh){s.pose, .varyings = update.positions},
                                   &number, &error),
            "varying_count");
    REFUSED(burnish_scene_add_mesh(scene, &(burnish_scene_mesh){s.pose, .instances = 3}, &number,
                                   &error),
            "burnish_scene_add_instance");
    CHECK_EQUAL(burnish_scene_get_first_position(scene, 1, 0), 0);
    OK(burnish_scene_remove_copy(scene, 1, 0, &error));
    CHECK_EQUAL(burnish_scene_get_first_position(scene, 1, 0), BURNISH_NONE);
    OK(burnish_scene_remove_mesh(scene, 1, &error));
    REFUSED(burnish_scene_remove_instance(scene, 1, &error), "no instance 1");

    burnish_scene *other =
        editable((burnish_scene_desc){NULL}, (burnish_editing){BURNISH_NETS_FROM_BUFFER});
    OK(burnish_scene_prepare_mesh(other, &meshes[1], NULL, &prepared, &error));
    REFUSED(burnish_scene_add_prepared(scene, prepared, &number, &error), "another scene");
    OK(burnish_scene_add_prepared(other, prepared, &number, &error));
    REFUSED(burnish_scene_pose(other, number, 0, &update, &error), "host's buffer");
    OK(burnish_scene_prepare_mesh(other, meshes, NULL, &prepared, &error));
    burnish_prepared_mesh_destroy(prepared);
    burnish_scene_destroy(other);
    burnish_scene_destroy(fixed);
    burnish_scene_destroy(scene);
    free_shape(s);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_edit_uploads_only_what_it_changed),
        cmocka_unit_test(meshes_that_come_and_go_do_not_grow_the_buffers_or_the_heap),
        cmocka_unit_test(removed_copies_cost_no_threads_and_their_points_stay_in_the_buffer),
        cmocka_unit_test(the_tessellators_room_for_displaced_borders_follows_the_budget),
        cmocka_unit_test(a_warm_scheme_needs_no_more_kernels_or_variants),
        cmocka_unit_test(an_edit_that_runs_out_of_memory_changes_nothing),
        cmocka_unit_test(mistakes_in_edits_are_named)};
    return RUN_TESTS(tests);
}

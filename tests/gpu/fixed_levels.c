/* The evaluation shader's own triangles, at fixed levels. */
#include "support/mesh_capture.h"

#include <burnish/io.h>

TEST(the_gpu_agrees_with_the_cpu) {
    mesh_capture c = open_mesh_capture((mesh_capture_desc){.fixed_level = true});
    EACH_SCHEME (scheme)
        for (uint32_t seed = 0; seed < 24; seed++) {
            CASE("scheme %d, seed %u", (int)scheme, seed);
            burnish_cage cage = view_of(random_cage(seed, seed / 3 | UVS));
            shape s = make_shape((burnish_surface_desc){.cage = cage, .scheme = scheme});
            burnish_vk_mesh *mesh = mesh_at(device.renderer, s, cage.positions);
            free(captured(&c, mesh, (burnish_vk_draw_desc){.level = 9}).corners);
            CHECK(c.got.count > 0);
            check_against_cpu(&c.got, s, diagonal_of(&cage));
            burnish_vk_mesh_destroy(mesh);
            free_shape(s);
        }
    close_mesh_capture(&c);
}

TEST(closed_cages_are_watertight_and_face_outward) {
    const uint32_t levels[] = {1, 2, 7, 16, 64};
    mesh_capture c =
        open_mesh_capture((mesh_capture_desc){.fixed_level = true, .capacity = 4000000});
    EACH_SCHEME (scheme)
        for (uint32_t seed = 0; seed < 16; seed++) {
            burnish_cage cage = view_of(random_cage(seed, seed % 4 == 1 ? seed / 4 : 3 - seed / 4));
            shape s = make_shape((burnish_surface_desc){.cage = cage, .scheme = scheme});
            burnish_vk_mesh *mesh = mesh_at(device.renderer, s, cage.positions);
            for (size_t i = 0; i < COUNT(levels) - (seed > 1); i++) {
                CASE("scheme %d, seed %u, level %u", (int)scheme, seed, levels[i]);
                soup triangles = captured(&c, mesh, (burnish_vk_draw_desc){.level = levels[i]});
                CHECK(volume_of(triangles) > 0);
                check_watertight(triangles);
            }
            burnish_vk_mesh_destroy(mesh);
            free_shape(s);
        }
    close_mesh_capture(&c);
}

/* This also guards two of lavapipe's faults: a draw of over 65,536 vertices comes out corrupt, and
 * gl_PrimitiveID restarts after 4,096 patches. */
TEST(a_draw_of_over_a_million_triangles_is_right_in_both_shapes) {
    burnish_cage cage = view_of(torus_cage(33, false));
    shape s = make_shape((burnish_surface_desc){.cage = cage, .refine = 1});
    for (int shape = BURNISH_VK_SHAPE_VERTICES; shape <= BURNISH_VK_SHAPE_INSTANCES; shape++) {
        burnish_vk_renderer *renderer;
        burnish_vk_renderer_desc desc = gpu_renderer_desc(&device);
        desc.draw_shape = shape;
        OK(burnish_vk_renderer_create(&desc, &renderer, &error));
        mesh_capture c =
            open_mesh_capture((mesh_capture_desc){.renderer = renderer, .fixed_level = true});
        burnish_vk_mesh *mesh = mesh_at(renderer, s, cage.positions);
        soup triangles = captured(&c, mesh, (burnish_vk_draw_desc){.level = 22});
        CHECK_EQUAL(c.got.count, 33 * 33 * 22 * 22 * 2);
        check_watertight(triangles);
        check_against_cpu(&c.got, s, diagonal_of(&cage));
        burnish_vk_mesh_destroy(mesh);
        close_mesh_capture(&c);
        burnish_vk_renderer_destroy(renderer);
    }
    free_shape(s);
}

TEST(a_range_of_faces_draws_only_those) {
    mesh_capture c = open_mesh_capture((mesh_capture_desc){.fixed_level = true});
    burnish_cage cage = view_of(random_cage(1, 0));
    shape s = make_shape((burnish_surface_desc){.cage = cage});
    burnish_vk_mesh *mesh = mesh_at(device.renderer, s, cage.positions);
    free(captured(&c, mesh, (burnish_vk_draw_desc){.level = 2, .first_face = 5, .face_count = 30})
             .corners);
    CHECK_EQUAL(c.got.count, 30 * 8);
    for (uint32_t i = 0; i < c.got.count; i++)
        CHECK(c.got.triangles[i].face >= 5 && c.got.triangles[i].face < 35);
    burnish_vk_mesh_destroy(mesh);
    free_shape(s);
    close_mesh_capture(&c);
}

static void check_displaced(mesh_capture *c, burnish_cage cage, burnish_scheme scheme) {
    shape s = make_shape((burnish_surface_desc){.cage = cage, .scheme = scheme, .displaced = true});
    burnish_vk_mesh *mesh = mesh_at(device.renderer, s, cage.positions);
    burnish_vk_draw_desc draw = random_view(&cage, 3, 4);
    draw.level = c->fixed_level ? 7 : 0;
    soup flat = captured(c, mesh, draw);
    draw.displace_scale = 0.01f * (float)diagonal_of(&cage);
    soup raised = captured(c, mesh, draw);
    CHECK(volume_of(raised) > 1.01 * volume_of(flat));
    free(flat.corners);
    check_watertight(raised);
    burnish_vk_mesh_destroy(mesh);
    free_shape(s);
}

TEST(displacement_is_watertight_across_seams_and_creases) {
    burnish_model *spot = NULL;
    if (shared_mesh("spot.obj"))
        OK(burnish_model_load(&(burnish_model_desc){.path = shared_mesh("spot.obj")}, &spot,
                              &error));
    for (int fixed = 0; fixed < 2; fixed++) {
        mesh_capture c = open_mesh_capture(
            (mesh_capture_desc){.fixed_level = fixed, .heights = noisy_heights()});
        EACH_SCHEME (scheme) {
            for (uint32_t seed = 0; seed < 4; seed++) {
                CASE("fixed %d, scheme %d, seed %u", fixed, (int)scheme, seed);
                check_displaced(&c, view_of(random_cage(seed, seed / 2 | CREASES | UVS)), scheme);
            }
            if (spot)
                check_displaced(&c, burnish_model_get_info(spot)->cage, scheme);
        }
        close_mesh_capture(&c);
    }
    burnish_model_destroy(spot);
}

/* The largest net also guards lavapipe's limit of 65,535 loop iterations in a shader. */
TEST(full_nets_agree_with_the_cpu) {
    const float lopsided[] = {1.2f, 0, 0.5f, 0.9f, -1, 1.4f, -0.8f, -0.7f, 0.6f, -1};
    const uint32_t sizes[][2] = {{3, 20}, {4, 1}, {5, 3}, {8, 7}, {12, 4}};
    mesh_capture c = open_mesh_capture((mesh_capture_desc){.fixed_level = true});
    for (size_t i = 0; i < COUNT(sizes); i++) {
        burnish_spatch *patch;
        burnish_vk_mesh *mesh;
        burnish_spatch_desc desc = {sizes[i][0], sizes[i][1], sizes[i][0] == 5 ? lopsided : NULL};
        CASE("%u sides, depth %u", desc.sides, desc.depth);
        OK(burnish_spatch_create(&desc, &patch, &error));
        for (size_t k = 0; k < 4 * burnish_spatch_point_count(desc.sides, desc.depth); k++)
            burnish_spatch_edit_points(patch)[k] =
                k % 4 < 3 ? random_between(-1, 1) : random_between(0.7f, 1.5f);
        OK(burnish_vk_mesh_create(device.renderer, &(burnish_vk_mesh_desc){.spatch = patch}, &mesh,
                                  &error));
        soup triangles = captured(&c, mesh, (burnish_vk_draw_desc){.level = 4});
        CHECK_EQUAL(count_edges(triangles).open, 4 * desc.sides);
        free(triangles.corners);
        for (uint32_t k = 0; k < 3 * c.got.count; k++) {
            const captured_vertex *v = &c.got.triangles[k / 3].corners[k % 3];
            burnish_sample at;
            OK(burnish_spatch_evaluate(patch, v->uv, 1, &at, &error));
            CHECK_BELOW(distance(at.position, v->position), 3e-5); /* the diagonal is over 3 */
            CHECK_BELOW(distance(at.normal, v->normal), 1e-3);
        }
        burnish_vk_mesh_destroy(mesh);
        burnish_spatch_destroy(patch);
    }
    close_mesh_capture(&c);
}

TEST(a_larger_net_is_refused_with_its_point_count) {
    burnish_spatch *patch;
    burnish_vk_mesh *mesh;
    OK(burnish_spatch_create(&(burnish_spatch_desc){.sides = 9, .depth = 7}, &patch, &error));
    REFUSED(burnish_vk_mesh_create(device.renderer, &(burnish_vk_mesh_desc){.spatch = patch}, &mesh,
                                   &error),
            "6435 points");
    burnish_spatch_destroy(patch);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        GPU_TEST(the_gpu_agrees_with_the_cpu),
        GPU_TEST(closed_cages_are_watertight_and_face_outward),
        GPU_TEST(a_draw_of_over_a_million_triangles_is_right_in_both_shapes),
        GPU_TEST(a_range_of_faces_draws_only_those),
        GPU_TEST(displacement_is_watertight_across_seams_and_creases),
        GPU_TEST(full_nets_agree_with_the_cpu),
        GPU_TEST(a_larger_net_is_refused_with_its_point_count),
    };
    return RUN_TESTS(tests);
}

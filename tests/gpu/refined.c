/* Locally refined surfaces and exact ones on the GPU, with regular faces beside the others. */
#include "support/mesh_capture.h"
#include "support/screen_error.h"

#include <burnish/patches.h>

/* Even cases are refined, and odd ones exact. */
static shape refined_shape(uint32_t number, bool displaced, burnish_cage *cage) {
    const uint32_t seed = number / 2, exact = number % 2;
    CASE("seed %u, exact %u", seed, exact);
    unsigned features = UVS | (seed % 3 ? POLYGONS : 0) | (seed % 4 == 2 ? ROOMY : 0);
    *cage = view_of(seed % 5 == 3 ? random_cage(seed, features | CREASES)
                                  : semi_sharp_cage(seed, features));
    shape s =
        make_shape((burnish_surface_desc){.cage = *cage,
                                          .scheme = exact ? BURNISH_CATMULL_CLARK : BURNISH_BI3,
                                          .isolate = 1 + seed % 4,
                                          .semi_sharp = true,
                                          .displaced = displaced});
    CHECK(count_patches(s, exact ? BURNISH_TILES : BURNISH_REFINED) +
              count_patches(s, BURNISH_TILE_FAN) &&
          (count_patches(s, exact ? BURNISH_B_SPLINE : BURNISH_BICUBIC) || !(features & ROOMY)));
    return s;
}

TEST(it_agrees_with_the_cpu_and_is_watertight_also_when_displaced) {
    for (int mode = 0; mode < 3; mode++) {
        mesh_capture c = open_mesh_capture(
            (mesh_capture_desc){.fixed_level = mode < 2, .heights = mode ? noisy_heights() : NULL});
        for (uint32_t seed = 0; seed < 12; seed++) {
            burnish_cage cage;
            shape s = refined_shape(seed, mode, &cage);
            burnish_vk_mesh *mesh = mesh_at(device.renderer, s, cage.positions);
            burnish_vk_draw_desc draw = random_view(&cage, 2, 4);
            draw.level = mode < 2 ? 3 + seed / 2 : 0;
            draw.error = 2;
            draw.displace_scale = mode ? 0.05f : 0;
            check_watertight(captured(&c, mesh, draw));
            if (!mode)
                check_against_cpu(&c.got, s, diagonal_of(&cage));
            burnish_vk_mesh_destroy(mesh);
            free_shape(s);
        }
        close_mesh_capture(&c);
    }
}

/* From a random camera within a range of distances. It frees the shape. */
static void check_bound(mesh_capture *c, shape s, const burnish_cage *cage, float near, float far) {
    burnish_vk_mesh *mesh = mesh_at(device.renderer, s, cage->positions);
    burnish_vk_draw_desc draw = random_view(cage, near, far);
    draw.error = random_between(0.5f, 2);
    check_watertight(captured(c, mesh, draw));
    uint32_t highest = device.properties.limits.maxTessellationGenerationLevel;
    CHECK_BELOW(screen_error(&c->got, s.surface, s.pose, VIEW_OF(draw), highest).distance,
                draw.error);
    burnish_vk_mesh_destroy(mesh);
    free_shape(s);
}

TEST(adaptive_levels_keep_the_bound) {
    mesh_capture c = open_mesh_capture((mesh_capture_desc){.capacity = 3000000});
    for (uint32_t seed = 0; seed < 40; seed++) {
        burnish_cage cage;
        shape s = refined_shape(seed, false, &cage);
        check_bound(&c, s, &cage, seed & 2 ? 0.5f : 2, seed & 2 ? 2 : 12);
    }
    close_mesh_capture(&c);
}

/* Among some thousands of cages, these twist the most in the last cell of a patch's grid. */
TEST(a_tight_twist_at_a_corner_keeps_the_bound) {
    static const uint32_t seeds[] = {360, 1260, 1632};
    mesh_capture c = open_mesh_capture((mesh_capture_desc){.capacity = 3000000});
    for (size_t i = 0; i < COUNT(seeds); i++) {
        CASE("seed %u", seeds[i]);
        burnish_cage cage = view_of(semi_sharp_cage(seeds[i], 0));
        shape s = make_shape((burnish_surface_desc){cage, .isolate = 1, .semi_sharp = true});
        check_bound(&c, s, &cage, 1, 2);
    }
    close_mesh_capture(&c);
}

/* Caps meet with one tangent plane, but a derivative may jump there. That is no reason to be dense.
 */
TEST(a_polygon_of_many_sides_is_not_dense) {
    mesh_capture c = open_mesh_capture((mesh_capture_desc){0});
    cage *prism = prism_cage(16);
    shape s = make_shape((burnish_surface_desc){view_of(prism), .isolate = 1});
    burnish_vk_mesh *mesh = mesh_at(device.renderer, s, prism->positions[0]);
    burnish_vk_draw_desc draw = {.clip_from_object = {[0] = 0.2f, [5] = 0.2f, [14] = 0.5f, 1},
                                 .viewport = {1000, 1000}};
    free(captured(&c, mesh, draw).corners);
    CHECK_BELOW(c.got.count, 14000);
    burnish_vk_mesh_destroy(mesh);
    free_shape(s);
    close_mesh_capture(&c);
}

/* Sharp edges run from the pole, so that stored rings meet each other and rings with tables. */
TEST(a_pole_without_a_table_is_watertight_at_the_highest_level) {
    mesh_capture c = open_mesh_capture((mesh_capture_desc){.fixed_level = true});
    cage *cone = cone_cage(17);
    const uint32_t pole = vertex_at(cone, 0, 2);
    add_crease(cone, pole, vertex_at(cone, 0, 0), 10);
    add_crease(cone, pole, vertex_at(cone, 0, 1), 10);
    const burnish_cage cage = view_of(cone);
    shape s = shape_of(cone, BURNISH_CATMULL_CLARK);
    burnish_vk_mesh *mesh = mesh_at(device.renderer, s, cage.positions);
    check_watertight(captured(&c, mesh, (burnish_vk_draw_desc){.level = 64}));
    check_against_cpu(&c.got, s, diagonal_of(&cage));
    burnish_vk_mesh_destroy(mesh);
    free_shape(s);
    close_mesh_capture(&c);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        GPU_TEST(it_agrees_with_the_cpu_and_is_watertight_also_when_displaced),
        GPU_TEST(a_polygon_of_many_sides_is_not_dense), GPU_TEST(adaptive_levels_keep_the_bound),
        GPU_TEST(a_tight_twist_at_a_corner_keeps_the_bound),
        GPU_TEST(a_pole_without_a_table_is_watertight_at_the_highest_level)};
    return RUN_TESTS(tests);
}

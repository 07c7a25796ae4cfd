/* Locally refined surfaces on the GPU, with whole and refined faces side by side. */
#include "support/gpu.h"
#include "support/screen_error.h"

static shape refined_shape(uint32_t seed, bool displaced, burnish_cage *cage) {
    CASE("seed %u", seed);
    unsigned features = UVS | (seed % 3 ? POLYGONS : 0);
    *cage = view_of(seed % 5 == 3 ? random_cage(seed, features | CREASES)
                                  : semi_sharp_cage(seed, features));
    return make_shape((burnish_surface_desc){
        .cage = *cage, .isolate = 1 + seed % 4, .semi_sharp = true, .displaced = displaced});
}

TEST(it_agrees_with_the_cpu_and_is_watertight_also_when_displaced) {
    for (int mode = 0; mode < 3; mode++) {
        capture c = open_capture(
            (capture_desc){.fixed_level = mode < 2, .heights = mode ? write_heights() : NULL});
        for (uint32_t seed = 0; seed < 6; seed++) {
            burnish_cage cage;
            shape s = refined_shape(seed, mode, &cage);
            burnish_vk_mesh *mesh = mesh_at(device.renderer, s, cage.positions);
            burnish_vk_draw_desc draw = random_view(&cage, 2, 4);
            draw.level = mode < 2 ? 3 + seed : 0;
            draw.error = 2;
            draw.displace_scale = mode ? 0.05f : 0;
            check_watertight(captured(&c, mesh, draw));
            if (!mode)
                check_against_cpu(&c, s, diagonal_of(&cage));
            burnish_vk_mesh_destroy(mesh);
            free_shape(s);
        }
        capture_destroy(&device, &c);
    }
    remove(write_heights());
}

TEST(adaptive_levels_keep_the_bound) {
    capture c = open_capture((capture_desc){.capacity = 3000000});
    for (uint32_t seed = 0; seed < 20; seed++) {
        burnish_cage cage;
        shape s = refined_shape(seed, false, &cage);
        burnish_vk_mesh *mesh = mesh_at(device.renderer, s, cage.positions);
        burnish_vk_draw_desc draw = random_view(&cage, seed % 2 ? 0.5f : 2, seed % 2 ? 2 : 12);
        draw.error = random_between(0.5f, 2);
        check_watertight(captured(&c, mesh, draw));
        double measured = screen_error(&c, s.surface, s.pose, &draw,
                                       device.properties.limits.maxTessellationGenerationLevel)
                              .distance;
        CHECK_BELOW(measured, draw.error);
        burnish_vk_mesh_destroy(mesh);
        free_shape(s);
    }
    capture_destroy(&device, &c);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        GPU_TEST(it_agrees_with_the_cpu_and_is_watertight_also_when_displaced),
        GPU_TEST(adaptive_levels_keep_the_bound)};
    return RUN_TESTS(tests);
}

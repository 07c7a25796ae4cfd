/* Adaptive levels, from seeded random cameras: far off, close by, and inside the surface. */
#include "support/mesh_capture.h"
#include "support/screen_error.h"

/* Returns how many had anything to measure: from inside, every patch may want too high a level. */
static int check_views(mesh_capture *c, burnish_cage cage, burnish_scheme scheme) {
    const float ranges[][2] = {{1, 5}, {0.3f, 1}, {0.01f, 0.2f}};
    shape s = make_shape((burnish_surface_desc){.cage = cage, .scheme = scheme});
    burnish_vk_mesh *mesh = mesh_at(device.renderer, s, cage.positions);
    int measured_views = 0;
    for (size_t i = 0; i < COUNT(ranges); i++) {
        burnish_vk_draw_desc draw = random_view(&cage, ranges[i][0], ranges[i][1]);
        draw.error = random_between(0.25f, 1) * (float)(1 << i);
        check_watertight(captured(c, mesh, draw));
        screen_errors measured =
            screen_error(&c->got, s.surface, s.pose, VIEW_OF(draw),
                         device.properties.limits.maxTessellationGenerationLevel);
        if (measured.points || i == 0)
            CHECK_BELOW(measured.distance, draw.error);
        measured_views += measured.points > 0;
    }
    burnish_vk_mesh_destroy(mesh);
    free_shape(s);
    return measured_views;
}

TEST(the_error_is_bounded_and_the_mesh_is_watertight) {
    mesh_capture c = open_mesh_capture((mesh_capture_desc){.capacity = 4000000});
    EACH_SCHEME (scheme)
        for (uint32_t seed = 0; seed < 12; seed++) {
            CASE("scheme %d, seed %u", (int)scheme, seed);
            CHECK(check_views(&c, view_of(random_cage(seed, 3 - seed / 3 % 4)), scheme) >= 2);
        }
    close_mesh_capture(&c);
}

/* The most that a normal turns along one edge of a triangle. */
static double largest_turn(const mesh_capture *c) {
    double most = 0;
    for (uint32_t i = 0; i < 3 * c->got.count; i++)
        most = fmax(most, distance(c->got.triangles[i / 3].corners[i % 3].normal,
                                   c->got.triangles[i / 3].corners[(i + 1) % 3].normal));
    return most;
}

TEST(flat_faces_stay_coarse_and_thin_curved_ones_do_not) {
    mesh_capture c = open_mesh_capture((mesh_capture_desc){0});
    for (int tube = 0; tube < 2; tube++) {
        /* Three long strips: side by side, or round a tube some 20 pixels wide. */
        cage *strips = empty_cage();
        for (uint32_t i = 0; i < 8; i++)
            add_vertex(strips, i % 2 ? 0.3f : -0.3f, 0.04f * (float)(tube ? i / 4 : i / 2),
                       tube ? 0.04f * (float)((i / 2 ^ i / 4) & 1) : 0);
        for (uint32_t i = 0; i < (tube ? 8u : 6u); i += 2)
            ADD_FACE(strips, i, i + 1, (i + 3) % 8, (i + 2) % 8);
        shape s = shape_of(strips, BURNISH_BI3);
        burnish_vk_mesh *mesh = mesh_at(device.renderer, s, strips->positions[0]);
        burnish_vk_draw_desc draw = {.clip_from_object = {[0] = 1, [5] = 1, [14] = 0.5f, 1},
                                     .viewport = {400, 1000}};
        free(captured(&c, mesh, draw).corners);
        CHECK_BELOW(largest_turn(&c), 0.4);
        if (!tube)
            CHECK_BELOW(c.got.count, 3 * 18);
        burnish_vk_mesh_destroy(mesh);
        free_shape(s);
    }
    close_mesh_capture(&c);
}

/* Its sides are straight and take one segment each, so the inner levels must make up for them. */
TEST(a_twisted_face_with_straight_sides_keeps_the_bound) {
    mesh_capture c = open_mesh_capture((mesh_capture_desc){0});
    for (int twist = 1; twist <= 20; twist++) {
        CASE("twist of %d pixels", twist);
        cage *quad = empty_cage();
        for (uint32_t i = 0; i < 4; i++)
            add_vertex(quad, (float)(i % 2 * 40), i < 2 ? 0 : 40, (float)(i == 3 ? twist : 0));
        ADD_FACE(quad, 0, 1, 3, 2);
        shape s = shape_of(quad, BURNISH_BI3);
        burnish_vk_mesh *mesh = mesh_at(device.renderer, s, quad->positions[0]);
        burnish_vk_draw_desc draw = {.clip_from_object = {[0] = 0.01f, [5] = 0.01f, [14] = 0.5f, 1},
                                     .viewport = {200, 200},
                                     .error = 0.5f};
        free(captured(&c, mesh, draw).corners);
        CHECK_BELOW(screen_error(&c.got, s.surface, s.pose, VIEW_OF(draw), UINT32_MAX).distance,
                    draw.error);
        burnish_vk_mesh_destroy(mesh);
        free_shape(s);
    }
    close_mesh_capture(&c);
}

/* Its near end is twenty times as large on screen as its far one. */
TEST(a_patch_that_runs_into_the_distance_keeps_the_bound_at_its_near_end) {
    mesh_capture c = open_mesh_capture((mesh_capture_desc){0});
    EACH_SCHEME (scheme)
        for (int closed = 0; closed < 2; closed++) {
            CASE("scheme %d, %s", (int)scheme, closed ? "box" : "twisted strip");
            cage *deep = closed ? prism_cage(4) : empty_cage();
            for (uint32_t i = 0; i < deep->vertex_count; i++)
                deep->positions[i][2] = deep->positions[i][2] < 0 ? -8 : 70;
            for (uint32_t i = 0; !closed && i < 4; i++)
                add_vertex(deep, i % 2 ? 1 : -1, i == 1 ? 0.3f : -0.5f, i < 2 ? 2 : 40);
            if (!closed)
                ADD_FACE(deep, 0, 1, 3, 2);
            shape s = shape_of(deep, scheme);
            burnish_vk_mesh *mesh = mesh_at(device.renderer, s, deep->positions[0]);
            burnish_vk_draw_desc draw = {
                .clip_from_object = {[0] = 1, [5] = 1, [11] = 1, [14] = 0.1f},
                .viewport = {300, 300},
                .error = 1};
            free(captured(&c, mesh, draw).corners);
            CHECK_BELOW(screen_error(&c.got, s.surface, s.pose, VIEW_OF(draw), UINT32_MAX).distance,
                        draw.error);
            burnish_vk_mesh_destroy(mesh);
            free_shape(s);
        }
    close_mesh_capture(&c);
}

/* The cube is about three pixels wide. */
TEST(a_patch_of_a_pixel_or_two_is_two_triangles) {
    mesh_capture c = open_mesh_capture((mesh_capture_desc){0});
    cage *cube = prism_cage(4);
    shape s = shape_of(cube, BURNISH_BI3);
    burnish_vk_mesh *mesh = mesh_at(device.renderer, s, cube->positions[0]);
    burnish_vk_draw_desc draw = {.clip_from_object = {[0] = 0.01f, [5] = 0.01f, [14] = 0.5f, 1},
                                 .viewport = {150, 150}};
    free(captured(&c, mesh, draw).corners);
    assert_int_equal(c.got.count, 2 * 6);
    burnish_vk_mesh_destroy(mesh);
    free_shape(s);
    close_mesh_capture(&c);
}

/* The counts are those of levels that keep the bound. Lower them when the shaders improve. */
TEST(no_more_triangles_than_were_needed_before) {
    const uint32_t needed[SAMPLE_SURFACES] = {38256, 15706, 56254, 26011, 601925};
    mesh_capture c = open_mesh_capture((mesh_capture_desc){0});
    for (uint32_t which = 0; which < SAMPLE_SURFACES; which++) {
        burnish_surface_desc desc = sample_surface(which, 0);
        shape s = make_shape(desc);
        burnish_vk_mesh *mesh = mesh_at(device.renderer, s, desc.cage.positions);
        burnish_vk_draw_desc draw = {.clip_from_object = {[0] = 0.2f, [5] = 0.2f, [14] = 0.5f, 1},
                                     .viewport = {1000, 1000}};
        free(captured(&c, mesh, draw).corners);
        CHECK_BELOW(c.got.count, 1.1 * needed[which]);
        burnish_vk_mesh_destroy(mesh);
        free_shape(s);
    }
    close_mesh_capture(&c);
}

/* How far the triangles reach along a direction. */
static float reach_of(soup triangles, const float direction[3]) {
    float most = -INFINITY;
    for (float(*p)[3] = triangles.corners; p < triangles.corners + 3 * triangles.count; p++)
        most =
            fmaxf(most, (*p)[0] * direction[0] + (*p)[1] * direction[1] + (*p)[2] * direction[2]);
    free(triangles.corners);
    return most;
}

/* Some kinds are culled by a box round samples, between which the surface bulges. */
TEST(a_surface_that_only_just_enters_the_view_is_not_culled) {
    mesh_capture culling =
        open_mesh_capture((mesh_capture_desc){.fixed_level = true, .cull = true});
    for (uint32_t seed = 0; seed < 8; seed++) {
        CASE("seed %u", seed);
        cage *prism = prism_cage(3 + seed / 2);
        for (uint32_t i = 0; i < 3 * prism->vertex_count; i++)
            prism->positions[i / 3][i % 3] += random_between(-0.3f, 0.3f);
        burnish_surface_desc desc = {view_of(prism), seed % 2 ? BURNISH_SPATCH : BURNISH_BI3,
                                     .semi_sharp = seed % 2 == 0};
        shape s = make_shape(desc);
        burnish_vk_mesh *mesh = mesh_at(device.renderer, s, desc.cage.positions);
        for (int view = 0; view < 6; view++) {
            float d[3] = {0};
            d[view / 2] = view % 2 ? -1 : 1;
            float edge = reach_of(tessellate(s, 16), d) - 1e-3f;
            burnish_vk_draw_desc draw = {
                .clip_from_object =
                    {[0] = d[0], [4] = d[1], [8] = d[2], [12] = -1 - edge, 0, 0.5f, 1},
                .viewport = {100, 100},
                .level = 32};
            CHECK(reach_of(captured(&culling, mesh, draw), d) > edge);
        }
        burnish_vk_mesh_destroy(mesh);
        free_shape(s);
    }
    close_mesh_capture(&culling);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        GPU_TEST(a_surface_that_only_just_enters_the_view_is_not_culled),
        GPU_TEST(no_more_triangles_than_were_needed_before),
        GPU_TEST(the_error_is_bounded_and_the_mesh_is_watertight),
        GPU_TEST(flat_faces_stay_coarse_and_thin_curved_ones_do_not),
        GPU_TEST(a_twisted_face_with_straight_sides_keeps_the_bound),
        GPU_TEST(a_patch_of_a_pixel_or_two_is_two_triangles),
        GPU_TEST(a_patch_that_runs_into_the_distance_keeps_the_bound_at_its_near_end),
    };
    return RUN_TESTS(tests);
}

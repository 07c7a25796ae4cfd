/* Local refinement, and the other things that modelling programs do. */
#include "support/cages.h"
#include "support/soup.h"

#include <burnish/patches.h>

static void check_same_surface(const cage *c, burnish_surface_desc one,
                               burnish_surface_desc other) {
    one.cage = other.cage = view_of(c);
    shape a = make_shape(one), b = make_shape(other);
    for (uint32_t f = 0; f < c->face_count; f++)
        for (uint32_t i = 0; i < 12; i++) {
            float u = random_between(0, 1), v = powf(random_between(0, 1), 3);
            burnish_sample p = sample_at(a, f, i % c->sizes[f], u, v),
                           q = sample_at(b, f, i % c->sizes[f], u, v);
            CHECK_BELOW(distance(p.position, q.position) / diagonal_of(&one.cage), 1e-6);
            CHECK_BELOW((distance(p.du, q.du) + distance(p.dv, q.dv)) / diagonal_of(&one.cage),
                        2e-4);
            CHECK_BELOW(hypotf(p.uv[0] - q.uv[0], p.uv[1] - q.uv[1]), 1e-5);
        }
    free_shape(a);
    free_shape(b);
}

TEST(isolation_gives_the_surface_of_whole_steps) {
    for (uint32_t seed = 0; seed < 32; seed++) {
        CASE("seed %u", seed);
        uint32_t steps = 1 + seed % 3, flags = seed % 5 ? 0 : BURNISH_FACE_ROUND_CORNERS;
        check_same_surface(
            random_cage(seed, seed / 2 | UVS),
            (burnish_surface_desc){
                .isolate = steps, .straight_seams = seed % 7 < 3, .all_faces = flags},
            (burnish_surface_desc){
                .refine = steps, .straight_seams = seed % 7 < 3, .all_faces = flags});
    }
}

/* After five whole steps no sharpness is left. */
TEST(semi_sharp_creases_give_the_surface_of_whole_steps) {
    for (uint32_t seed = 0; seed < 4; seed++) {
        CASE("seed %u", seed);
        check_same_surface(semi_sharp_cage(seed, seed / 2 * POLYGONS),
                           (burnish_surface_desc){.isolate = 10, .semi_sharp = true},
                           (burnish_surface_desc){.refine = 5, .isolate = 5});
    }
}

TEST(a_face_is_one_patch_or_a_fan_and_nothing_cracks) {
    for (uint32_t seed = 0; seed < 16; seed++) {
        CASE("seed %u", seed);
        const cage *c = semi_sharp_cage(seed, POLYGONS | UVS);
        shape s = make_shape(
            (burnish_surface_desc){.cage = view_of(c), .isolate = seed % 4, .semi_sharp = true});
        uint32_t patches = 0;
        for (uint32_t f = 0; f < c->face_count; f++)
            patches += c->sizes[f] == 4 ? 1 : c->sizes[f];
        CHECK_EQUAL(burnish_surface_get_info(s.surface)->patch_count, patches);
        check_watertight(tessellate(s, 1 + seed % 7));
        float lines[6 * BURNISH_MAX_NET_LINES];
        for (uint32_t p = 0; p < patches; p++)
            CHECK(burnish_pose_get_net_lines(s.pose, p, lines) - 4 <= BURNISH_MAX_NET_LINES - 4);
        free_shape(s);
    }
}

TEST(a_lone_crease_in_a_large_grid_refines_only_its_surroundings) {
    cage *c = torus_cage(12, false);
    add_crease(c, 0, 1, 2.5f);
    shape s = make_shape((burnish_surface_desc){.cage = view_of(c), .semi_sharp = true});
    const burnish_patches *patches = burnish_surface_get_patches(s.surface);
    CHECK_EQUAL(patches->batches[1].kind, BURNISH_REFINED);
    CHECK_EQUAL(patches->batches[1].patch_count, 6);
    check_watertight(tessellate(s, 3));
    free_shape(s);
}

TEST(a_plain_quad_cage_stays_the_papers_surface) {
    check_same_surface(prism_cage(4),
                       (burnish_surface_desc){.semi_sharp = true, .keep_valence_2 = true},
                       (burnish_surface_desc){0});
}

/* The corner rule leaves v where it is, and the smooth rule takes a cube's corner to 5/9 of it. */
TEST(a_half_sharp_corner_blends_its_two_rules) {
    cage *c = prism_cage(4);
    shape smooth = make_shape((burnish_surface_desc){.cage = view_of(c), .isolate = 1});
    c->corners[c->corner_count++] = (burnish_corner){vertex_at(c, 0, 0), 1};
    shape sharp = make_shape((burnish_surface_desc){.cage = view_of(c), .semi_sharp = true});
    c->corners[0].sharpness = 0.25f;
    shape blended = make_shape((burnish_surface_desc){.cage = view_of(c), .semi_sharp = true});
    burnish_sample from = sample_at(smooth, 0, 0, 0, 0);
    double whole = distance(from.position, sample_at(sharp, 0, 0, 0, 0).position);
    CHECK_BELOW(
        fabs(distance(from.position, sample_at(blended, 0, 0, 0, 0).position) / whole - 0.25),
        1e-4);
    free_shape(smooth);
    free_shape(sharp);
    free_shape(blended);
}

TEST(flat_faces_keep_their_volume_and_holes_are_not_drawn) {
    EACH_SCHEME (scheme) {
        CASE("scheme %d", (int)scheme);
        const cage *c = prism_cage(5);
        shape flat = make_shape((burnish_surface_desc){
            .cage = view_of(c), .scheme = scheme, .all_faces = BURNISH_FACE_FLAT});
        soup coarse = tessellate(flat, 1), fine = tessellate(flat, 12);
        CHECK_BELOW(fabs(volume_of(coarse) / volume_of(fine) - 1), 1e-5);
        CHECK_BELOW(
            distance(sample_at(flat, 3, 0, 0, 0).position, c->positions[vertex_at(c, 3, 0)]), 1e-6);
        free(coarse.corners);
        check_watertight(fine);
        free_shape(flat);

        uint32_t flags[7] = {[2] = BURNISH_FACE_HOLE};
        burnish_surface_desc desc = {
            .cage = view_of(c), .scheme = scheme, .isolate = scheme == BURNISH_BI3};
        shape whole = make_shape(desc);
        desc.face_flags = flags;
        shape holed = make_shape(desc);
        burnish_tessellation *t;
        OK(burnish_tessellation_create(holed.surface, &(burnish_tessellation_desc){0}, &t, &error));
        const uint32_t *starts = burnish_tessellation_get_info(t)->face_triangles;
        for (uint32_t f = 0; f < c->face_count; f++) {
            CHECK_EQUAL(starts[f] == starts[f + 1], f == 2);
            CHECK(f == 2 || distance(sample_at(whole, f, 0, 0.3f, 0.1f).position,
                                     sample_at(holed, f, 0, 0.3f, 0.1f).position) == 0);
        }
        REFUSED(
            burnish_pose_evaluate(holed.pose, 2, 0, (float[2]){0}, 1, &(burnish_sample){0}, &error),
            "face 2 is a hole");
        burnish_tessellation_destroy(t);
        free_shape(whole);
        free_shape(holed);
    }
}

/* The boundary of a lone square is then a closed B-spline, which passes through (a + 4 v + b) / 6.
 */
TEST(an_open_corner_can_be_rounded) {
    cage *c = empty_cage();
    for (uint32_t i = 0; i < 4; i++)
        add_vertex(c, i % 2 ? 6 : 0, i / 2 ? 6 : 0, 0);
    ADD_FACE(c, 0, 1, 3, 2);
    shape s = make_shape(
        (burnish_surface_desc){.cage = view_of(c), .all_faces = BURNISH_FACE_ROUND_CORNERS});
    CHECK_BELOW(distance(sample_at(s, 0, 0, 0, 0).position, (float[3]){1, 1, 0}), 1e-6);
    free_shape(s);
}

TEST(what_cannot_be_combined_is_refused_by_name) {
    burnish_surface *s;
    burnish_cage box = view_of(prism_cage(4));
    REFUSED(burnish_surface_create(&(burnish_surface_desc){box, BURNISH_SPATCH, .isolate = 1}, &s,
                                   &error),
            "isolate needs the bi3");
    REFUSED(burnish_surface_create(
                &(burnish_surface_desc){box, .interpolate = true, .semi_sharp = true}, &s, &error),
            "semi_sharp does not work with interpolate");
    REFUSED(burnish_surface_create(&(burnish_surface_desc){box, .isolate = 11}, &s, &error),
            "the most is 10");
    REFUSED(burnish_surface_create(&(burnish_surface_desc){box, .all_faces = BURNISH_FACE_HOLE}, &s,
                                   &error),
            "every face");
}

static cage *sphere_cage(uint32_t segments) {
    enum { RINGS = 8 };
    cage *c = empty_cage();
    for (uint32_t j = 1; j < RINGS; j++)
        for (uint32_t i = 0; i < segments; i++) {
            double down = M_PI * j / RINGS, round = 2 * M_PI * i / segments;
            add_vertex(c, (float)(sin(down) * cos(round)), (float)(sin(down) * sin(round)),
                       (float)cos(down));
        }
    uint32_t top = add_vertex(c, 0, 0, 1), bottom = add_vertex(c, 0, 0, -1),
             last = (RINGS - 2) * segments;
    for (uint32_t i = 0, next = 1; i < segments; i++, next = (i + 1) % segments) {
        ADD_FACE(c, top, i, next);
        ADD_FACE(c, bottom, last + next, last + i);
        for (uint32_t row = 0; row < last; row += segments)
            ADD_FACE(c, row + i, row + segments + i, row + segments + next, row + next);
    }
    return c;
}

TEST(a_pole_that_folds_is_reported) {
    static const uint32_t valences[] = {8, 12, 16, 24, 32, 64, 128, 360};
    EACH_SCHEME (scheme)
        for (size_t k = 0; k < COUNT(valences); k++) {
            CASE("scheme %d, valence %u", (int)scheme, valences[k]);
            shape s = make_shape((burnish_surface_desc){.cage = view_of(sphere_cage(valences[k])),
                                                        .scheme = scheme});
            bool inward = false;
            for (int i = 0; i < 33 * 33; i++) {
                int row = i / 33;
                burnish_sample at = sample_at(s, 0, 0, (float)(i % 33) / 32, (float)row / 32);
                inward |= at.normal[2] < 0;
            }
            CHECK_EQUAL(count_findings(s, "folds") > 0, inward);
            free_shape(s);
        }
}

TEST(two_creases_that_cross_give_the_surface_of_whole_steps) {
    enum { SIZE = 5 };
    const float pairs[][2] = {{0.25f, 0.75f}, {1.5f, 1.5f}, {1.25f, 2}, {2, 2}, {0.5f, 2.75f}};
    for (size_t i = 0; i < COUNT(pairs); i++) {
        CASE("%g across %g", (double)pairs[i][0], (double)pairs[i][1]);
        cage *c = torus_cage(SIZE, false);
        for (uint32_t k = 0; k < SIZE; k++) {
            add_crease(c, k, (k + 1) % SIZE, pairs[i][0]);
            add_crease(c, SIZE * k, SIZE * ((k + 1) % SIZE), pairs[i][1]);
        }
        check_same_surface(c, (burnish_surface_desc){.semi_sharp = true},
                           (burnish_surface_desc){.refine = 3});
    }
}

TEST(a_straight_crease_whose_sharpness_changes_gives_the_surface_of_whole_steps) {
    enum { SIZE = 6 };
    for (uint32_t step = 1; step <= SIZE; step += SIZE - 1) { /* along either direction */
        cage *c = torus_cage(SIZE, false);
        for (uint32_t k = 0; k < SIZE; k++)
            add_crease(c, step * k, step * ((k + 1) % SIZE), k < SIZE / 2 ? 0.75f : 2.5f);
        check_same_surface(c, (burnish_surface_desc){.isolate = 10, .semi_sharp = true},
                           (burnish_surface_desc){.refine = 3});
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(two_creases_that_cross_give_the_surface_of_whole_steps),
        cmocka_unit_test(
            a_straight_crease_whose_sharpness_changes_gives_the_surface_of_whole_steps),
        cmocka_unit_test(isolation_gives_the_surface_of_whole_steps),
        cmocka_unit_test(semi_sharp_creases_give_the_surface_of_whole_steps),
        cmocka_unit_test(a_face_is_one_patch_or_a_fan_and_nothing_cracks),
        cmocka_unit_test(a_lone_crease_in_a_large_grid_refines_only_its_surroundings),
        cmocka_unit_test(a_plain_quad_cage_stays_the_papers_surface),
        cmocka_unit_test(a_half_sharp_corner_blends_its_two_rules),
        cmocka_unit_test(flat_faces_keep_their_volume_and_holes_are_not_drawn),
        cmocka_unit_test(an_open_corner_can_be_rounded),
        cmocka_unit_test(what_cannot_be_combined_is_refused_by_name),
        cmocka_unit_test(a_pole_that_folds_is_reported),
    };
    return RUN_TESTS(tests);
}

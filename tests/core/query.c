/* Rays and closest points, against brute force over a fine tessellation. */
#include "support/brute_force.h"
#include "support/models.h"

#include <burnish/layout.h>
#include <burnish/query.h>

#define ACCURACY 1e-5 /* of the diagonal */

typedef struct subject {
    shape shape;
    burnish_query *query;
    burnish_cage cage;
    double diagonal;
} subject;

static subject make_subject(burnish_surface_desc desc) {
    subject s = {make_shape(desc), NULL, desc.cage, diagonal_of(&desc.cage)};
    OK(burnish_query_create(s.shape.surface, &s.query, &error));
    OK(burnish_query_update(s.query, s.shape.pose, &error));
    return s;
}

static void free_subject(subject s) {
    burnish_query_destroy(s.query);
    free_shape(s.shape);
}

/* Every scheme in turn, with each way of refining that it has. */
static subject random_subject(uint32_t seed, unsigned features) {
    const burnish_scheme scheme = seed % 4;
    const uint32_t round = seed / 4;
    features |= round % 3 ? POLYGONS : 0;
    cage *c = round % 2 ? semi_sharp_cage(round / 2, features)
                        : random_cage(round / 2, features | (round % 4 ? CREASES : 0));
    if (round % 5 == 4)
        twist_cage(c, 1.5f);
    const bool local = scheme == BURNISH_BI3 && round % 4;
    return make_subject((burnish_surface_desc){
        view_of(c), scheme, round % 7 == 6, .isolate = local ? round % 5 : 0, .semi_sharp = local});
}

static burnish_sample sample_of(const subject *s, burnish_hit hit) {
    CHECK(hit.coordinates[0] >= 0 && hit.coordinates[0] <= 1 && hit.coordinates[1] >= 0 &&
          hit.coordinates[1] <= 1);
    return sample_at(s->shape, hit.face, hit.corner, hit.coordinates[0], hit.coordinates[1]);
}

static void random_direction(float d[3]) {
    double length;
    do {
        for (int i = 0; i < 3; i++)
            d[i] = random_between(-1, 1);
        length = distance(d, (float[3]){0});
    } while (length > 1 || length < 0.1);
    for (int i = 0; i < 3; i++)
        d[i] = (float)(d[i] / length);
}

static void step_from(const float *from, double length, const float *direction, float *to) {
    for (int i = 0; i < 3; i++)
        to[i] = (float)(from[i] + length * direction[i]);
}

/* Inside a face; or on, or very near, a line or a point where patches or their pieces meet. */
static burnish_sample random_place(const subject *s, bool on_seam) {
    uint32_t face, sides;
    do
        face = random_below(s->cage.face_count);
    while (!(sides = burnish_surface_get_face(s->shape.surface, face, NULL, 0)));
    const uint32_t corner = random_below(sides), way = on_seam ? 1 + random_below(10) : 0;
    const float u = random_between(0, 1), v = random_between(0, 1);
    const float tiny = ldexpf(1, -(int)random_below(16));
    const float at[][2] = {{u, v},        {0, 0},        {u, 0},           {1, 1},
                           {tiny * u, 0}, {1, 1 - tiny}, {tiny * u, tiny}, {0.5f, 0.5f},
                           {0.5f, v},     {u, u},        {1.0f / 3, v}};
    return sample_at(s->shape, face, corner, at[way][0], at[way][1]);
}

/* Returns its distance, or infinity. */
static double checked_ray(const subject *s, const float *origin, const float *direction) {
    burnish_hit hit;
    float point[3];
    if (!burnish_query_ray(s->query, origin, direction, INFINITY, &hit))
        return INFINITY;
    step_from(origin, hit.distance / distance(direction, (float[3]){0}), direction, point);
    CHECK_BELOW(distance(sample_of(s, hit).position, point) / s->diagonal, ACCURACY);
    return hit.distance;
}

static double checked_closest(const subject *s, const float *point) {
    burnish_hit hit;
    CHECK(burnish_query_closest(s->query, point, INFINITY, &hit));
    CHECK_BELOW(fabs(distance(sample_of(s, hit).position, point) - hit.distance) / s->diagonal,
                ACCURACY);
    return hit.distance;
}

/* A direction that meets the surface at about this angle, from either side. */
static void tilt(const burnish_sample *at, float angle, float direction[3]) {
    random_direction(direction);
    const float *n = at->normal;
    step_from(direction, -dot(direction, n), n, direction);
    const double length = distance(direction, (float[3]){0});
    for (int i = 0; i < 3; i++)
        direction[i] = (float)(direction[i] / length * cosf(angle) + n[i] * sinf(angle));
}

/* Rounding moves a ray a little to one side, which its angle to the surface turns into distance. */
static double leeway(double sine) {
    return ACCURACY * fmax(1, 0.1 / fabs(sine));
}

/* Each ray is aimed at a point of the surface, so it must stop there or before. */
static void check_aimed_rays(const subject *s, const char *name, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        CASE("%s, ray %u", name, i);
        const burnish_sample at = random_place(s, i % 4);
        const float angle = (i % 2 ? 1.5f : -1.5f) * powf(10, i % 3 ? 0 : random_between(-4, 0));
        float origin[3], direction[3];
        tilt(&at, angle, direction);
        const double back = s->diagonal * random_between(0.01f, 2);
        step_from(at.position, -back, direction, origin);
        CHECK_BELOW((checked_ray(s, origin, direction) - back) / s->diagonal, leeway(sinf(angle)));
    }
}

TEST(no_ray_slips_through_an_edge_a_crease_or_a_vertex) {
    for (uint32_t seed = 0; seed < 112 * rounds(); seed++) {
        char name[32];
        snprintf(name, sizeof name, "seed %u", seed);
        const subject s = random_subject(seed, 0);
        check_aimed_rays(&s, name, 400);
        free_subject(s);
    }
}

TEST(nor_through_poles_and_large_faces) {
    static const uint32_t valences[] = {3, 13, 32, 64};
    EACH_SCHEME (scheme)
        for (size_t i = 0; i < 2 * COUNT(valences); i++) {
            char name[32];
            snprintf(name, sizeof name, "scheme %d, shape %zu", (int)scheme, i);
            const cage *c = i % 2 ? cone_cage(valences[i / 2]) : prism_cage(valences[i / 2]);
            const subject s = make_subject((burnish_surface_desc){view_of(c), scheme});
            random_seed((uint32_t)i);
            check_aimed_rays(&s, name, 300 * rounds());
            free_subject(s);
        }
}

/* A chord meets the surface twice, often within one piece. */
TEST(a_chord_stops_at_its_first_end) {
    for (uint32_t seed = 0; seed < 56 * rounds(); seed++) {
        const subject s = random_subject(seed, 0);
        for (uint32_t i = 0; i < 400; i++) {
            CASE("seed %u, chord %u", seed, i);
            const uint32_t face = random_below(s.cage.face_count),
                           corner = random_below(s.cage.face_sizes[face]);
            burnish_sample ends[2];
            for (int k = 0; k < 2; k++)
                ends[k] =
                    sample_at(s.shape, face, corner, random_between(0, 1), random_between(0, 1));
            float origin[3], direction[3];
            const double length = distance(ends[0].position, ends[1].position);
            step_from(ends[1].position, -1, ends[0].position, direction);
            step_from(ends[0].position, -1, direction, origin);
            CHECK_BELOW((checked_ray(&s, origin, direction) - length) / s.diagonal,
                        leeway(dot(direction, ends[0].normal) / length));
        }
        free_subject(s);
    }
}

TEST(a_hit_is_the_first_that_brute_force_finds) {
    uint32_t hits = 0, misses = 0;
    for (uint32_t seed = 0; seed < 56 * rounds(); seed++) {
        const subject s = random_subject(seed, seed % 3 ? 0 : HOLES);
        const fine_mesh mesh = make_fine_mesh(s.shape);
        for (uint32_t i = 0; i < 30; i++) {
            CASE("seed %u, ray %u", seed, i);
            const burnish_sample at = random_place(&s, false);
            float origin[3], direction[3], aside[3];
            random_direction(aside);
            tilt(&at, i % 2 ? random_between(-0.05f, 0.05f) : random_between(-1.5f, 1.5f),
                 direction);
            step_from(at.position, s.diagonal * (i % 2 ? 0.002 : 0.2), aside, origin);
            step_from(origin, -s.diagonal * random_between(0, 1), direction, origin);
            const double found = checked_ray(&s, origin, direction);
            const double brute = brute_force_ray(&mesh, origin, direction);
            CHECK(found <= brute + ACCURACY * s.diagonal);
            hits += brute < INFINITY;
            misses += found == INFINITY;
        }
        free_fine_mesh(mesh);
        free_subject(s);
    }
    CHECK(hits > 800 && misses > 100);
}

TEST(a_closest_point_is_as_near_as_brute_force_finds) {
    for (uint32_t seed = 0; seed < 56 * rounds(); seed++) {
        const subject s = random_subject(seed, seed % 3 ? 0 : HOLES);
        const fine_mesh mesh = make_fine_mesh(s.shape);
        for (uint32_t i = 0; i < 24; i++) {
            CASE("seed %u, point %u", seed, i);
            const burnish_sample at = random_place(&s, i % 2);
            float point[3], aside[3];
            random_direction(aside);
            step_from(at.position, i % 8 ? s.diagonal * powf(10, random_between(-4, 0.3f)) : 0,
                      aside, point);
            const double brute =
                fmin(brute_force_distance(&mesh, point), distance(at.position, point));
            CHECK_BELOW((checked_closest(&s, point) - brute) / s.diagonal, ACCURACY);
        }
        free_fine_mesh(mesh);
        free_subject(s);
    }
}

/* The distance alone would let the answer wander by the square root of the accuracy. */
TEST(a_point_above_a_convex_surface_comes_straight_down) {
    EACH_SCHEME (scheme) {
        const subject s = make_subject((burnish_surface_desc){view_of(prism_cage(5)), scheme});
        random_seed(scheme);
        for (uint32_t i = 0; i < 300; i++) {
            CASE("scheme %d, point %u", (int)scheme, i);
            const burnish_sample at = random_place(&s, false);
            float point[3];
            burnish_hit hit;
            step_from(at.position, random_between(0, 0.1f), at.normal, point);
            CHECK(burnish_query_closest(s.query, point, 1, &hit));
            CHECK_BELOW(distance(sample_of(&s, hit).position, at.position) / s.diagonal, ACCURACY);
        }
        free_subject(s);
    }
}

TEST(artists_cages_stop_every_ray) {
    static const char *const names[] = {"car.obj",  "armor_guy.obj",    "spot.obj",
                                        "rook.obj", "nonman_edges.obj", "pole64.obj"};
    if (!shared_mesh(names[0]))
        SKIP();
    for (size_t i = 0; i < COUNT(names); i++) {
        burnish_model *model = load((burnish_model_desc){shared_mesh(names[i])});
        const subject s =
            make_subject((burnish_surface_desc){*cage_of(model), BURNISH_CATMULL_CLARK});
        random_seed((uint32_t)i);
        for (uint32_t k = 0; k < 3000 * rounds(); k++) {
            CASE("%s, ray %u", names[i], k);
            /* These have open borders, which a ray aimed at one may rightly pass. */
            const burnish_sample at = random_place(&s, false);
            float origin[3], direction[3];
            tilt(&at, random_between(0.2f, 1.5f), direction);
            step_from(at.position, -s.diagonal, direction, origin);
            CHECK_BELOW(checked_ray(&s, origin, direction) / s.diagonal - 1, ACCURACY);
            CHECK_BELOW(k % 8 ? 0 : checked_closest(&s, at.position) / s.diagonal, ACCURACY);
        }
        free_subject(s);
        burnish_model_destroy(model);
    }
}

/* The boxes of tiles rest on this. Each pose is 1 at one face's corners, and 0 elsewhere. */
TEST(a_quads_own_corners_carry_three_fifths_of_its_weight) {
    double least = 1;
    for (uint32_t round = 0; round < 400; round++) {
        const uint32_t valence = 2 + round % 25;
        cage *c = empty_cage();
        random_seed(round);
        for (uint32_t v = 0; v <= 2 * valence; v++)
            add_vertex(c, (float)(v < 4), (float)v, 0);
        for (uint32_t j = 0; j < valence; j++) {
            ADD_FACE(c, 0, 1 + 2 * j, 2 + 2 * j, 1 + 2 * ((j + 1) % valence));
            if (j > 1 && random_below(valence) < 2)
                add_crease(c, 0, 1 + 2 * j, random_below(4) ? random_between(0, 4) : 10);
        }
        const shape s = shape_of(c, BURNISH_CATMULL_CLARK);
        for (int i = 0; i < 64; i++) {
            const int row = i / 8;
            least =
                fmin(least, sample_at(s, 0, 0, (float)(i % 8) / 32, (float)row / 32).position[0]);
        }
        free_shape(s);
    }
    CHECK(least > 0.6 && least < 2.0 / 3);
}

static subject scaled_prism(burnish_scheme scheme, float scale, float offset) {
    cage *c = prism_cage(5);
    for (uint32_t i = 0; i < 3 * c->vertex_count; i++)
        c->positions[i / 3][i % 3] = scale * (c->positions[i / 3][i % 3] + offset);
    return make_subject((burnish_surface_desc){view_of(c), scheme});
}

TEST(the_size_and_place_of_a_model_do_not_matter) {
    static const float scales[] = {1e-12f, 1e-3f, 1e4f, 1e15f};
    EACH_SCHEME (scheme)
        for (size_t i = 0; i < COUNT(scales); i++) {
            const subject s = scaled_prism(scheme, scales[i], i % 2 ? 4 : 0);
            random_seed(scheme);
            for (int k = 0; k < 60; k++) {
                CASE("scheme %d, scale %g, ray %d", (int)scheme, scales[i], k);
                const burnish_sample at = random_place(&s, true);
                float origin[3], direction[3];
                step_from((float[3]){0}, -1e20 * scales[i % 2], at.normal, direction);
                step_from(at.position, s.diagonal, at.normal, origin);
                CHECK_BELOW(fabs(checked_ray(&s, origin, direction) / s.diagonal - 1), ACCURACY);
                CHECK_BELOW(fabs(checked_closest(&s, origin) / s.diagonal - 1), ACCURACY);
            }
            free_subject(s);
        }
}

TEST(a_far_origin_finds_the_same_place) {
    const subject s = scaled_prism(BURNISH_CATMULL_CLARK, 1, 0);
    const float direction[3] = {-1, 0, 0.25f};
    burnish_hit near, far;
    CHECK(burnish_query_ray(s.query, (float[]){4, 0.25f, -1}, direction, INFINITY, &near));
    CHECK(burnish_query_ray(s.query, (float[]){1 << 24, 0.25f, -(1 << 22)}, direction, 1e9f, &far));
    CHECK_BELOW(distance(sample_of(&s, near).position, sample_of(&s, far).position), ACCURACY);
    CHECK(burnish_query_closest(s.query, (float[]){0, 0, 1e30f}, INFINITY, &far));
    CHECK_BELOW(fabs(far.distance / 1e30 - 1), ACCURACY);
    free_subject(s);
}

TEST(nothing_is_found_behind_or_past_the_greatest_distance) {
    const subject s = scaled_prism(BURNISH_BI3, 1, 0);
    const float above[3] = {0, 0, 5}, down[3] = {0, 0, -2}, up[3] = {0, 0, 1};
    const float top = sample_at(s.shape, 0, 0, 1, 1).position[2], gap = above[2] - top;
    burnish_hit hit = {.face = 77};
    CHECK(!burnish_query_ray(s.query, above, up, INFINITY, &hit));
    CHECK(!burnish_query_ray(s.query, above, down, gap - 1e-4f, &hit));
    CHECK(!burnish_query_closest(s.query, above, gap - 1e-4f, &hit));
    CHECK_EQUAL(hit.face, 77);
    CHECK(burnish_query_ray(s.query, above, down, gap + 1e-4f, &hit) && hit.face == 0);
    CHECK_BELOW(fabsf(hit.distance - gap), ACCURACY);
    CHECK(burnish_query_closest(s.query, above, gap + 1e-4f, &hit) && hit.face == 0);
    /* From just inside, the near wall is behind, and the far one is met from its back. */
    CHECK(burnish_query_ray(s.query, (float[]){0, 0, top - 1e-4f}, down, 9, &hit) && hit.face == 1);
    CHECK_BELOW(fabsf(hit.distance - (2 * top - 1e-4f)), ACCURACY);
    free_subject(s);
}

TEST(a_ray_passes_through_a_hole_and_a_hit_keeps_the_cages_numbers) {
    cage *c = empty_cage();
    for (int layer = 0; layer < 3; layer++)
        for (int k = 0; k < 4; k++)
            add_vertex(c, (float)(k == 1 || k == 2), (float)(k >= 2), (float)-layer);
    ADD_FACE(c, 0, 0, 0); /* repair drops it */
    for (uint32_t v = 0; v < 12; v += 4)
        ADD_FACE(c, v, v + 1, v + 2, v + 3);
    EACH_SCHEME (scheme) {
        const subject s = make_subject((burnish_surface_desc){
            view_of(c), scheme, .face_flags = (uint32_t[]){0, BURNISH_FACE_HOLE, 0, 0}});
        const float above[3] = {0.3f, 0.6f, 1};
        burnish_hit hit;
        CHECK(burnish_query_ray(s.query, above, (float[]){0, 0, -1}, 9, &hit) && hit.face == 2);
        CHECK_BELOW(distance(sample_of(&s, hit).position, (float[]){0.3f, 0.6f, -1}), ACCURACY);
        CHECK(burnish_query_closest(s.query, above, 9, &hit) && hit.face == 2);
        /* In the plane of a face, a ray stops at its border. */
        CHECK(burnish_query_ray(s.query, (float[]){-1, 0, -1}, (float[]){2, 1, 0}, 9, &hit));
        CHECK_BELOW(fabs(hit.distance - sqrt(1.25)), 2 * ACCURACY);
        free_subject(s);
    }
}

TEST(a_shallow_ray_is_not_stopped_early_by_the_face_before) {
    subject s = {.diagonal = 1};
    s.shape = flat_square(&s.cage);
    OK(burnish_query_create(s.shape.surface, &s.query, &error));
    OK(burnish_query_update(s.query, s.shape.pose, &error));
    const float slope = 1.0f / 1024, past_an_edge = 0.5f + 5e-4f;
    const double found =
        checked_ray(&s, (float[]){0, 0.3f, slope * past_an_edge}, (float[]){1, 0, -slope});
    CHECK_BELOW(fabs(found - past_an_edge), 1e-4);
    /* Such a point must still stop a ray that ends before anything truer. */
    CHECK(burnish_query_ray(s.query, (float[]){0, 0.3f, slope * past_an_edge},
                            (float[]){1, 0, -slope}, past_an_edge - 2e-4f, &(burnish_hit){0}));
    free_subject(s);
}

/* Tilted, so that rounding gives the square some thickness. */
TEST(a_ray_in_the_plane_of_a_face_stops_at_its_border) {
    for (uint32_t seed = 0; seed < 200; seed++) {
        CASE("seed %u", seed);
        random_seed(seed);
        float u[3], v[3], origin[3];
        random_direction(u);
        tilt(&(burnish_sample){.normal = {u[0], u[1], u[2]}}, 0, v);
        cage *c = empty_cage();
        add_vertex(c, 0, 0, 0), add_vertex(c, u[0], u[1], u[2]);
        add_vertex(c, u[0] + v[0], u[1] + v[1], u[2] + v[2]), add_vertex(c, v[0], v[1], v[2]);
        ADD_FACE(c, 0, 1, 2, 3);
        const subject s = make_subject((burnish_surface_desc){view_of(c), BURNISH_CATMULL_CLARK});
        step_from((float[3]){0}, random_between(0.1f, 0.9f), v, origin);
        step_from(origin, -0.25, u, origin);
        CHECK_BELOW(fabs(checked_ray(&s, origin, u) - 0.25) / s.diagonal, ACCURACY);
        free_subject(s);
    }
}

TEST(a_query_follows_each_pose_and_keeps_its_own_copy) {
    static float moved[MOST_VERTICES][3];
    EACH_SCHEME (scheme) {
        cage *c = random_cage(5, POLYGONS | CREASES);
        const subject s = make_subject((burnish_surface_desc){view_of(c), scheme});
        const float origin[3] = {9, 0.3f, 0.1f}, direction[3] = {-1, 0, 0};
        burnish_hit before, after;
        CHECK(burnish_query_ray(s.query, origin, direction, INFINITY, &before));
        /* First a point, then a line, then vertices at random: each spoils the tree. */
        for (int spread = 0; spread <= 3; spread += 1 + spread) {
            for (uint32_t i = 0; i < 3 * c->vertex_count; i++)
                moved[i / 3][i % 3] = (int)(i % 3) < spread ? random_between(-1, 1) : 0;
            OK(burnish_pose_update(s.shape.pose, &(burnish_update){moved[0]}, &error));
            CHECK(spread || (burnish_query_ray(s.query, origin, direction, INFINITY, &after) &&
                             same_bits(&before, &after, sizeof after)));
            OK(burnish_query_update(s.query, s.shape.pose, &error));
            const burnish_sample stuck = sample_of(&s, before);
            CHECK_BELOW(checked_closest(&s, stuck.position), ACCURACY);
            checked_closest(&s, origin);
            CHECK(spread > 1 || checked_ray(&s, (float[]){3, 0, 0}, direction) <= 3);
        }
        twist_cage(c, 1);
        OK(burnish_pose_update(s.shape.pose, &(burnish_update){c->positions[0]}, &error));
        OK(burnish_query_update(s.query, s.shape.pose, &error));
        check_aimed_rays(&s, "twisted", 100);
        free_subject(s);
    }
}

TEST(a_wrong_call_is_named_and_finds_nothing) {
    const subject s = scaled_prism(BURNISH_QUARTIC, 1, 0), other = scaled_prism(BURNISH_BI3, 1, 0);
    const float zero[3] = {0}, up[3] = {0, 0, 1};
    burnish_query *fresh;
    burnish_pose *unset;
    burnish_hit hit;
    const float wrong[] = {NAN, INFINITY, -INFINITY};
    for (size_t i = 0; i < COUNT(wrong); i++) {
        CHECK(!burnish_query_ray(s.query, (float[]){0, wrong[i], 0}, up, 9, &hit));
        CHECK(!burnish_query_ray(s.query, zero, (float[]){wrong[i], 0, 1}, 9, &hit));
        CHECK(!burnish_query_closest(s.query, (float[]){0, 0, wrong[i]}, INFINITY, &hit));
        CHECK_EQUAL(burnish_query_ray(s.query, zero, up, wrong[i], &hit), wrong[i] > 0);
        CHECK_EQUAL(burnish_query_closest(s.query, zero, wrong[i], &hit), wrong[i] > 0);
    }
    CHECK(!burnish_query_ray(s.query, zero, zero, 9, &hit));
    REFUSED(burnish_query_create(NULL, &fresh, &error), "surface");
    OK(burnish_query_create(s.shape.surface, &fresh, &error));
    OK(burnish_pose_create(s.shape.surface, &unset, &error));
    CHECK(!burnish_query_ray(fresh, zero, up, 9, &hit) &&
          !burnish_query_closest(fresh, up, 9, &hit));
    REFUSED(burnish_query_update(fresh, unset, &error), "burnish_pose_update");
    REFUSED(burnish_query_update(fresh, other.shape.pose, &error), "different surfaces");
    cage *c = prism_cage(5);
    c->positions[7][2] = NAN;
    OK(burnish_pose_update(unset, &(burnish_update){c->positions[0]}, &error));
    REFUSED(burnish_query_update(s.query, unset, &error), "vertex 7");
    CHECK(!burnish_query_ray(s.query, zero, up, 9, &hit));
    burnish_pose_destroy(unset);
    burnish_query_destroy(fresh);
    free_subject(s);
    free_subject(other);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_ray_slips_through_an_edge_a_crease_or_a_vertex),
        cmocka_unit_test(nor_through_poles_and_large_faces),
        cmocka_unit_test(a_chord_stops_at_its_first_end),
        cmocka_unit_test(a_hit_is_the_first_that_brute_force_finds),
        cmocka_unit_test(a_closest_point_is_as_near_as_brute_force_finds),
        cmocka_unit_test(a_point_above_a_convex_surface_comes_straight_down),
        cmocka_unit_test(artists_cages_stop_every_ray),
        cmocka_unit_test(a_quads_own_corners_carry_three_fifths_of_its_weight),
        cmocka_unit_test(the_size_and_place_of_a_model_do_not_matter),
        cmocka_unit_test(a_far_origin_finds_the_same_place),
        cmocka_unit_test(nothing_is_found_behind_or_past_the_greatest_distance),
        cmocka_unit_test(a_ray_passes_through_a_hole_and_a_hit_keeps_the_cages_numbers),
        cmocka_unit_test(a_shallow_ray_is_not_stopped_early_by_the_face_before),
        cmocka_unit_test(a_ray_in_the_plane_of_a_face_stops_at_its_border),
        cmocka_unit_test(a_query_follows_each_pose_and_keeps_its_own_copy),
        cmocka_unit_test(a_wrong_call_is_named_and_finds_nothing),
    };
    return RUN_TESTS(tests);
}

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

/* Inside a face, on an edge, at a corner, at the centre of a polygon, or very near one of those. */
static burnish_sample random_place(const subject *s, bool on_seam) {
    uint32_t face, sides;
    do
        face = random_below(s->cage.face_count);
    while (!(sides = burnish_surface_get_face(s->shape.surface, face, NULL, 0)));
    const uint32_t corner = random_below(sides), way = on_seam ? random_below(6) : 6;
    const float u = random_between(0, 1), v = random_between(0, 1);
    const float tiny = ldexpf(1, -(int)random_below(16));
    const float at[7][2] = {{0, 0},        {u, 0},           {1, 1}, {tiny * u, 0},
                            {1, 1 - tiny}, {tiny * u, tiny}, {u, v}};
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

/* Each ray is aimed at a point of the surface, so it must stop there or before. Rounding moves it a
 * little to one side, which the angle turns into distance. */
static void check_aimed_rays(const subject *s, const char *name, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        CASE("%s, ray %u", name, i);
        const burnish_sample at = random_place(s, i % 4);
        const float angle = (i % 2 ? 1.5f : -1.5f) * powf(10, i % 3 ? 0 : random_between(-4, 0));
        float origin[3], direction[3];
        tilt(&at, angle, direction);
        const double back = s->diagonal * random_between(0.01f, 2);
        step_from(at.position, -back, direction, origin);
        CHECK_BELOW((checked_ray(s, origin, direction) - back) / s->diagonal,
                    ACCURACY * fmax(1, 0.1 / fabs(sin(angle))));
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

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_ray_slips_through_an_edge_a_crease_or_a_vertex),
        cmocka_unit_test(nor_through_poles_and_large_faces),
        cmocka_unit_test(a_hit_is_the_first_that_brute_force_finds),
        cmocka_unit_test(a_closest_point_is_as_near_as_brute_force_finds),
        cmocka_unit_test(a_point_above_a_convex_surface_comes_straight_down),
    };
    return RUN_TESTS(tests);
}

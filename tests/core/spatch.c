/* Loop and DeRose's theorems about S-patches. */
#include "support/cages.h"

#include <burnish/spatch.h>

static burnish_spatch *random_patch(uint32_t sides, uint32_t depth, const float *domain,
                                    bool rational) {
    burnish_spatch *patch;
    burnish_spatch_desc desc = {.sides = sides, .depth = depth, .domain = domain};
    CASE("%u sides, depth %u", sides, depth);
    OK(burnish_spatch_create(&desc, &patch, &error));
    float *points = burnish_spatch_edit_points(patch);
    for (size_t i = 0; i < 4 * burnish_spatch_point_count(sides, depth); i++)
        points[i] = i % 4 < 3 ? random_between(-1, 1) : rational ? random_between(0.5f, 2) : 1;
    return patch;
}

static burnish_sample evaluate(const burnish_spatch *patch, float x, float y) {
    burnish_sample sample;
    OK(burnish_spatch_evaluate(patch, (float[]){x, y}, 1, &sample, &error));
    return sample;
}

/* Compares two patches inside every default domain, and destroys them. */
static void check_same_surface(burnish_spatch *a, burnish_spatch *b, double tolerance) {
    for (int i = 0; i < 10; i++) {
        float x = random_between(-0.35f, 0.35f), y = random_between(-0.35f, 0.35f);
        CHECK_BELOW(distance(evaluate(a, x, y).position, evaluate(b, x, y).position), tolerance);
    }
    burnish_spatch_destroy(a);
    burnish_spatch_destroy(b);
}

static const float lopsided[] = {1.2f, 0, 0.5f, 0.9f, -1, 1.4f, -0.8f, -0.7f, 0.6f, -1};

TEST(point_counts_are_those_of_table_7_1) {
    static const size_t table[6][7] = {
        {3, 6, 10, 15, 21, 28, 36},       {4, 10, 20, 35, 56, 84, 120},
        {5, 15, 35, 70, 126, 210, 330},   {6, 21, 56, 126, 252, 462, 792},
        {7, 28, 84, 210, 462, 924, 1716}, {8, 36, 120, 330, 792, 1716, 3432}};
    for (uint32_t sides = 3; sides <= 8; sides++)
        for (uint32_t depth = 1; depth <= 7; depth++) {
            uint32_t counts[8] = {depth};
            size_t place = 0;
            do
                CHECK_EQUAL(burnish_spatch_point_index(sides, counts), place++);
            while (burnish_spatch_next_index(sides, counts));
            CHECK_EQUAL(place, table[sides - 3][depth - 1]);
            CHECK_EQUAL(burnish_spatch_point_count(sides, depth), place);
        }
}

TEST(the_embedding_has_linear_precision_on_regular_domains) {
    for (uint32_t sides = 3; sides <= 64; sides++) {
        burnish_spatch *patch = random_patch(sides, 1, NULL, false);
        const float *domain = burnish_spatch_get_desc(patch)->domain;
        float at[3] = {random_between(-0.35f, 0.35f), random_between(-0.35f, 0.35f), 1};
        float weights[64], sum[3] = {0};
        burnish_spatch_embed(patch, at[0], at[1], weights);
        for (size_t j = 0; j < sides; j++) {
            CHECK(weights[j] > 0);
            for (size_t i = 0; i < 3; i++)
                sum[i] += weights[j] * (i < 2 ? domain[2 * j + i] : 1);
        }
        CHECK_BELOW(distance(sum, at), 1e-5);
        burnish_spatch_destroy(patch);
    }
}

TEST(a_side_is_the_bezier_curve_of_its_points_on_any_convex_domain) {
    burnish_spatch *patch = random_patch(5, 2, lopsided, false);
    const float *points = burnish_spatch_get_desc(patch)->points;
    float x = (lopsided[0] + lopsided[2]) / 2, y = (lopsided[1] + lopsided[3]) / 2, w[5], curve[3];
    burnish_spatch_embed(patch, x, y, w);
    CHECK_BELOW(fabsf(w[0] + w[1] - 1), 1e-6);
    size_t last = 4 * burnish_spatch_point_index(5, (uint32_t[5]){0, 2});
    for (size_t i = 0; i < 3; i++)
        curve[i] =
            w[0] * (w[0] * points[i] + 2 * w[1] * points[4 + i]) + w[1] * w[1] * points[last + i];
    CHECK_BELOW(distance(evaluate(patch, x, y).position, curve), 1e-5);
    burnish_spatch_destroy(patch);
}

TEST(derivatives_of_rational_patches_match_differences) {
    burnish_spatch *patch = random_patch(5, 3, lopsided, true);
    const float h = 1.0f / 256;
    burnish_sample at = evaluate(patch, 0.1f, 0.2f);
    for (int i = 0; i < 3; i++) {
        float dx = evaluate(patch, 0.1f + h, 0.2f).position[i] -
                   evaluate(patch, 0.1f - h, 0.2f).position[i];
        float dy = evaluate(patch, 0.1f, 0.2f + h).position[i] -
                   evaluate(patch, 0.1f, 0.2f - h).position[i];
        CHECK_BELOW(hypotf(dx / 2 / h - at.du[i], dy / 2 / h - at.dv[i]), 1e-3);
    }
    burnish_spatch_destroy(patch);
}

TEST(elevation_leaves_the_surface) {
    for (uint32_t sides = 3; sides <= 8; sides++) {
        burnish_spatch *low = random_patch(sides, 3, sides == 5 ? lopsided : NULL, true), *high;
        OK(burnish_spatch_elevate(low, &high, &error));
        CHECK_EQUAL(burnish_spatch_get_desc(high)->depth, 4);
        check_same_surface(low, high, 1e-5);
    }
}

TEST(changing_the_number_of_sides_leaves_the_surface) {
    for (uint32_t from = 3; from <= 5; from++)
        for (uint32_t to = 3; to <= 6; to++) {
            burnish_spatch *before = random_patch(from, 2, NULL, to % 2), *after;
            OK(burnish_spatch_convert(before, to, NULL, &after, &error));
            CHECK_EQUAL(burnish_spatch_get_desc(after)->depth, 2 * (from - 2));
            check_same_surface(before, after, 2e-5);
        }
}

TEST(four_sides_convert_to_and_from_a_tensor_patch) {
    const float square[] = {0, 0, 1, 0, 1, 1, 0, 1}, u = 0.3f, v = 0.8f;
    burnish_spatch *patch = random_patch(4, 2, square, false);
    float tensor[9][4], again[9][4], expected[3] = {0};
    OK(burnish_spatch_get_tensor(patch, tensor[0], &error));
    const float along[] = {(1 - u) * (1 - u), 2 * u * (1 - u), u * u};
    const float across[] = {(1 - v) * (1 - v), 2 * v * (1 - v), v * v};
    for (int i = 0; i < 27; i++)
        expected[i / 9] += along[i % 3] * across[i / 3 % 3] * tensor[i % 9][i / 9];
    CHECK_BELOW(distance(evaluate(patch, u, v).position, expected), 1e-5);

    burnish_spatch *other = random_patch(4, 2, square, false);
    OK(burnish_spatch_set_tensor(other, tensor[0], &error));
    OK(burnish_spatch_get_tensor(other, again[0], &error));
    for (int i = 0; i < 9; i++)
        CHECK_BELOW(distance(tensor[i], again[i]), 1e-6);
    CHECK_BELOW(distance(evaluate(other, u, v).position, expected), 1e-5);
    burnish_spatch_destroy(patch);
    burnish_spatch_destroy(other);
}

TEST(a_join_matches_as_many_derivatives_as_asked) {
    for (uint32_t smoothness = 0; smoothness <= 2; smoothness++) {
        burnish_spatch *patch = random_patch(5, 4, NULL, false);
        const float *d =
            burnish_spatch_get_desc(patch)->domain + 4; /* side 2 lies along x = d[0] */
        burnish_spatch *triangle =
            random_patch(3, 3, (float[]){d[2], d[3], d[0], d[1], -2, 0}, false);
        OK(burnish_spatch_join(patch, 2, triangle, smoothness, &error));
        /* The gap grows as the power smoothness + 1 of the distance from the side. */
        double gaps[3];
        for (int i = 0; i < 3; i++) {
            float x = d[0] + 0.03f * (float)i;
            gaps[i] =
                distance(evaluate(patch, x, 0.1f).position, evaluate(triangle, x, 0.1f).position);
        }
        CHECK_BELOW(gaps[0], 1e-5);
        CHECK_BELOW(fabs(log2(gaps[2] / gaps[1]) - (smoothness + 1)), 0.3);
        burnish_spatch_destroy(patch);
        burnish_spatch_destroy(triangle);
    }
}

TEST(the_ribbon_form_equals_de_casteljau_on_the_full_net) {
    for (uint32_t seed = 0; seed < 12; seed += 2) {
        cage *c = random_cage(seed, POLYGONS | (seed % 4 ? CREASES : 0));
        shape s = shape_of(c, BURNISH_SPATCH);
        for (uint32_t face = 0; face < c->face_count; face++) {
            burnish_spatch *net;
            OK(burnish_spatch_from_face(s.pose, face, 0, &net, &error));
            const float *d = burnish_spatch_get_desc(net)->domain;
            size_t last = 2 * (size_t)(c->sizes[face] - 1);
            float u = random_between(0, 1), v = random_between(0, 1), at[2];
            for (int i = 0; i < 2; i++)
                at[i] = (1 - u) * (1 - v) * d[i] + u * (1 - v) * (d[i] + d[2 + i]) / 2 +
                        (1 - u) * v * (d[i] + d[last + i]) / 2;
            float scale = c->sizes[face] == 4 ? 0.5f : 1;
            burnish_sample ribbons = sample_at(s, face, 0, scale * u, scale * v);
            CASE("seed %u, face %u", seed, face);
            CHECK_BELOW(distance(ribbons.position, evaluate(net, at[0], at[1]).position), 1e-5);
            CHECK_BELOW(distance(ribbons.normal, evaluate(net, at[0], at[1]).normal), 1e-3);
            burnish_spatch_destroy(net);
        }
        free_shape(s);
    }
}

TEST(bad_patches_are_refused) {
    burnish_spatch *patch;
    const float dented[] = {0, 0, 1, 0, 0.2f, 0.2f, 0, 1};
    REFUSED(burnish_spatch_create(&(burnish_spatch_desc){.sides = 2, .depth = 1}, &patch, &error),
            "sides");
    REFUSED(burnish_spatch_create(&(burnish_spatch_desc){.sides = 40, .depth = 40}, &patch, &error),
            "points");
    REFUSED(burnish_spatch_create(&(burnish_spatch_desc){4, 1, dented}, &patch, &error), "convex");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(point_counts_are_those_of_table_7_1),
        cmocka_unit_test(the_embedding_has_linear_precision_on_regular_domains),
        cmocka_unit_test(a_side_is_the_bezier_curve_of_its_points_on_any_convex_domain),
        cmocka_unit_test(derivatives_of_rational_patches_match_differences),
        cmocka_unit_test(elevation_leaves_the_surface),
        cmocka_unit_test(changing_the_number_of_sides_leaves_the_surface),
        cmocka_unit_test(four_sides_convert_to_and_from_a_tensor_patch),
        cmocka_unit_test(a_join_matches_as_many_derivatives_as_asked),
        cmocka_unit_test(the_ribbon_form_equals_de_casteljau_on_the_full_net),
        cmocka_unit_test(bad_patches_are_refused),
    };
    return RUN_TESTS(tests);
}

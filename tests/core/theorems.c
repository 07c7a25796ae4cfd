/* Over regular cages, each scheme must give the classical spline that its paper promises. */
#include "support/cages.h"

enum { SIZE = 6 };

/* The uniform B-spline of a degree, centred on 0. */
static double bspline(int degree, double x) {
    if (degree == 0)
        return x >= -0.5 && x < 0.5;
    double reach = (degree + 1) / 2.0;
    return ((reach + x) * bspline(degree - 1, x + 0.5) +
            (reach - x) * bspline(degree - 1, x - 0.5)) /
           degree;
}

static void check_tensor_spline(burnish_scheme scheme, int degree) {
    cage *c = torus_cage(SIZE, false);
    shape s = shape_of(c, scheme);
    for (uint32_t face = 0; face < c->face_count; face++) {
        float u = random_between(0, 1), v = random_between(0, 1), expected[3] = {0};
        for (int j = -1; j <= 2; j++)
            for (int i = -1; i <= 2; i++) {
                uint32_t vertex = (face + SIZE + i) % SIZE + (face / SIZE + SIZE + j) % SIZE * SIZE;
                for (int k = 0; k < 3; k++)
                    expected[k] +=
                        (float)(bspline(degree, (double)u - i) * bspline(degree, (double)v - j)) *
                        c->positions[vertex][k];
            }
        CHECK_BELOW(distance(sample_at(s, face, 0, u, v).position, expected), 1e-5);
    }
    free_shape(s);
}

TEST(bi3_is_the_bicubic_bspline_on_regular_quads) {
    check_tensor_spline(BURNISH_BI3, 3);
}

TEST(quartic_is_the_biquadratic_bspline_on_regular_quads) {
    check_tensor_spline(BURNISH_QUARTIC, 2);
}

TEST(spatch_is_the_bicubic_bspline_on_regular_quads) {
    check_tensor_spline(BURNISH_SPATCH, 3);
}

/* A coordinate of point (i, j) after some steps of the quartic box spline's subdivision. */
static double subdivided(const cage *c, int steps, int i, int j, int axis) {
    if (steps == 0)
        return c->positions[(i + 4 * SIZE) % SIZE + (j + 4 * SIZE) % SIZE * SIZE][axis];
    static const int mask[5][5] = {
        {1, 2, 1, 0, 0}, {2, 6, 6, 2, 0}, {1, 6, 10, 6, 1}, {0, 2, 6, 6, 2}, {0, 0, 1, 2, 1}};
    double sum = 0;
    for (int b = -2; b <= 2; b++)
        for (int a = -2; a <= 2; a++)
            if ((i + a) % 2 == 0 && (j + b) % 2 == 0)
                sum += mask[b + 2][a + 2] *
                       subdivided(c, steps - 1, (i + a) / 2, (j + b) / 2, axis) / 16;
    return sum;
}

TEST(spatch_is_the_box_spline_on_regular_triangles) {
    static const int ring[6][2] = {{1, 0}, {1, 1}, {0, 1}, {-1, 0}, {-1, -1}, {0, -1}};
    cage *c = torus_cage(SIZE, true);
    shape s = shape_of(c, BURNISH_SPATCH);
    for (int quad = 0; quad < SIZE * SIZE; quad++) {
        /* The point with weights 5/8, 2/8 and 1/8 in the quad's first triangle. */
        int i = 8 * (quad % SIZE) + 3, j = 8 * (quad / SIZE) + 1;
        float expected[3];
        for (int axis = 0; axis < 3; axis++) {
            double sum = subdivided(c, 3, i, j, axis) / 2;
            for (int k = 0; k < 6; k++)
                sum += subdivided(c, 3, i + ring[k][0], j + ring[k][1], axis) / 12;
            expected[axis] = (float)sum;
        }
        /* In corner 0's quad those weights are u/2 - uv/6 and v/2 - uv/6. */
        float v = (2.75f - sqrtf(2.75f * 2.75f - 3)) / 2;
        CHECK_BELOW(distance(sample_at(s, 2 * quad, 0, v + 0.25f, v).position, expected), 1e-5);
    }
    free_shape(s);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bi3_is_the_bicubic_bspline_on_regular_quads),
        cmocka_unit_test(quartic_is_the_biquadratic_bspline_on_regular_quads),
        cmocka_unit_test(spatch_is_the_bicubic_bspline_on_regular_quads),
        cmocka_unit_test(spatch_is_the_box_spline_on_regular_triangles),
    };
    return RUN_TESTS(tests);
}

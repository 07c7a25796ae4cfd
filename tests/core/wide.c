/* Where the processor allows, points are evaluated and written eight at a time. One at a time, and
 * with four components, they never are. Both ways must give the same numbers. */
#include "support/soup.h"

#include <burnish/patches.h>

static bool same(const float *a, const float *b, size_t count) {
    size_t i = 0;
    while (i < count && a[i] == b[i])
        i++;
    return i == count;
}

/* Some vertices coincide, so that some normals need the careful way. */
static shape pinched_shape(uint32_t seed, burnish_cage *c, float (**positions)[4]) {
    CASE("seed %u", seed);
    *c = view_of(random_cage(seed, POLYGONS | UVS | (seed & 1 ? CREASES : 0)));
    *positions = (float(*)[4])ARRAY(float, 4 * (size_t)c->vertex_count);
    for (size_t v = 0; v < c->vertex_count; v++) {
        memcpy((*positions)[v], &c->positions[v < c->vertex_count / 3 ? 0 : 3 * v],
               sizeof(float[3]));
        (*positions)[v][3] = (float)v;
    }
    return make_shape((burnish_surface_desc){*c, seed & 8 ? BURNISH_CATMULL_CLARK : BURNISH_BI3});
}

static void pose_with(shape s, const float *positions, uint32_t components) {
    OK(burnish_pose_update(s.pose, &(burnish_update){positions, sizeof(float[4]), components},
                           &error));
}

TEST(many_samples_equal_each_alone) {
    enum { COUNT = 19 };
    for (uint32_t seed = 0; seed < 12; seed++) {
        burnish_cage c;
        float(*positions)[4], at[COUNT][2] = {{0, 0}, {1, 1}, {1.0f / 3, 2.0f / 3}, {1, 0}};
        shape s = pinched_shape(seed, &c, &positions);
        pose_with(s, positions[0], 4 - seed % 4);
        for (uint32_t patch = 0; patch < burnish_surface_get_info(s.surface)->patch_count;
             patch++) {
            burnish_sample many[COUNT], one;
            for (int i = 8; i < 2 * COUNT; i++)
                at[i / 2][i % 2] = random_between(0, 1);
            OK(burnish_pose_evaluate_patch(s.pose, patch, at[0], COUNT, many, &error));
            for (int i = 0; i < COUNT; i++) {
                OK(burnish_pose_evaluate_patch(s.pose, patch, at[i], 1, &one, &error));
                CHECK(same((float *)&one, (float *)&many[i], sizeof one / sizeof(float)));
            }
        }
        free(positions);
        free_shape(s);
    }
}

TEST(three_components_are_written_as_four_are) {
    for (uint32_t seed = 0; seed < 14; seed++) {
        burnish_cage c;
        float(*positions)[4], *written[2];
        shape s = pinched_shape(seed, &c, &positions);
        burnish_tessellation *t;
        OK(burnish_tessellation_create(
            s.surface, &(burnish_tessellation_desc){2 + 3 * (seed % 8), seed & 2}, &t, &error));
        size_t count = burnish_tessellation_get_info(t)->vertex_count;
        for (uint32_t way = 0; way < 2; way++) {
            written[way] = ARRAY(float, 8 * count);
            pose_with(s, positions[0], 3 + way);
            OK(burnish_tessellation_write(
                t, s.pose,
                &(burnish_vertices){written[way], written[way] + 4, NULL, sizeof(float[8])},
                &error));
        }
        for (size_t i = 0; i < 8 * count; i += 4)
            CHECK(same(written[0] + i, written[1] + i, 3));
        free(written[0]);
        free(written[1]);
        burnish_tessellation_destroy(t);
        free(positions);
        free_shape(s);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(many_samples_equal_each_alone),
                                       cmocka_unit_test(three_components_are_written_as_four_are)};
    return RUN_TESTS(tests);
}

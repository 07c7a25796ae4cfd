/* The update as rows of weights. */
#include "support/cages.h"

#include <burnish/rows.h>

typedef float point[4];

static point *apply_rows(const burnish_rows_info *rows, const burnish_cage *c) {
    point *points = ARRAY(point, rows->point_count);
    uint32_t *written_in = ARRAY(uint32_t, rows->point_count);
    for (size_t v = 0; v < c->vertex_count; v++) {
        memcpy(points[rows->cage_point + v], &c->positions[3 * v], sizeof(float[3]));
        written_in[rows->cage_point + v] = 1;
    }
    for (uint32_t pass = 0; pass < rows->pass_count; pass++)
        for (const burnish_row *row = rows->rows + rows->pass_starts[pass];
             row < rows->rows + rows->pass_starts[pass + 1]; row++) {
            for (const burnish_term *t = rows->terms + row[0].first_term;
                 t < rows->terms + row[1].first_term; t++) {
                CHECK(written_in[t->point] && written_in[t->point] < pass + 2);
                for (int i = 0; i < 3; i++)
                    points[row->point][i] += t->weight * points[t->point][i];
            }
            CHECK(!written_in[row->point]);
            written_in[row->point] = pass + 2;
        }
    free(written_in);
    return points;
}

/* Returns the terms for each corner of the cage. */
static double check_rows(burnish_surface_desc desc) {
    shape s = make_shape(desc);
    burnish_rows *rows;
    OK(burnish_rows_create(s.surface, &rows, &error));
    const burnish_rows_info *info = burnish_rows_get_info(rows);
    uint32_t count = burnish_surface_get_patches(s.surface)->point_count;
    point *got = apply_rows(info, &desc.cage), *expected = ARRAY(point, count);
    OK(burnish_pose_update_into(s.pose, &(burnish_update){.positions = desc.cage.positions},
                                expected, &error));
    double diagonal = diagonal_of(&desc.cage),
           terms = info->term_count / (4.0 * desc.cage.face_count);
    for (uint32_t i = 0; i < count; i++)
        CHECK_BELOW(distance(got[i], expected[i]) / diagonal, 1e-5);
    CHECK_BELOW(info->pass_count, desc.interpolate && desc.refine ? 60 : 30);
    free(got);
    free(expected);
    burnish_rows_destroy(rows);
    free_shape(s);
    return terms;
}

TEST(rows_give_the_points_of_an_update) {
    for (uint32_t seed = 0; seed < 40; seed++) {
        CASE("seed %u", seed);
        burnish_cage c = view_of(random_cage(seed, seed % 8));
        EACH_SCHEME (scheme)
            check_rows((burnish_surface_desc){c, scheme, .refine = seed % 5 == 0});
        check_rows((burnish_surface_desc){c, .refine = seed % 2, .interpolate = true});
        check_rows((burnish_surface_desc){view_of(semi_sharp_cage(seed, seed % 2)), .isolate = 2,
                                          .semi_sharp = true});
    }
}

TEST(their_size_is_linear_at_a_pole) {
    for (uint32_t way = 0; way < 4; way++) {
        CASE("way %u", way);
        burnish_surface_desc desc = {.scheme = way % 3, .isolate = way / 3};
        desc.cage = view_of(cone_cage(36));
        double few = check_rows(desc);
        desc.cage = view_of(cone_cage(3600));
        burnish_surface *surface;
        burnish_rows *rows;
        OK(burnish_surface_create(&desc, &surface, &error));
        OK(burnish_rows_create(surface, &rows, &error));
        CHECK_BELOW(burnish_rows_get_info(rows)->term_count / (4.0 * desc.cage.face_count),
                    1.5 * few);
        CHECK_BELOW(burnish_rows_get_info(rows)->pass_count, 30);
        burnish_rows_destroy(rows);
        burnish_surface_destroy(surface);
    }
}

TEST(prescribed_normals_are_refused_by_name) {
    shape s =
        make_shape((burnish_surface_desc){view_of(prism_cage(4)), .prescribed_normals = true});
    burnish_rows *rows;
    REFUSED(burnish_rows_create(s.surface, &rows, &error), "prescribed_normals");
    free_shape(s);
}

TEST(every_failed_allocation_is_reported_and_leaks_nothing) {
    tally counts = {0};
    shape s = make_shape((burnish_surface_desc){view_of(random_cage(1, POLYGONS | UVS)),
                                                .displaced = true,
                                                .allocator = tally_allocator(&counts)});
    size_t before = counts.blocks, failures = 0;
    burnish_rows *rows;
    while (counts.fail_at = counts.calls + ++failures,
           !burnish_rows_create(s.surface, &rows, &error)) {
        CHECK_EQUAL(error.kind, BURNISH_ERROR_MEMORY);
        CHECK_EQUAL(counts.blocks, before);
    }
    CHECK(failures > 10 && counts.calls < counts.fail_at);
    burnish_rows_destroy(rows);
    free_shape(s);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rows_give_the_points_of_an_update),
        cmocka_unit_test(their_size_is_linear_at_a_pole),
        cmocka_unit_test(prescribed_normals_are_refused_by_name),
        cmocka_unit_test(every_failed_allocation_is_reported_and_leaks_nothing)};
    return RUN_TESTS(tests);
}

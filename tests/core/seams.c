/* The samples that displacement shares along each side. */
#include "support/cages.h"

#include <burnish/patches.h>

typedef float point[4];

static void check_side(shape s, const burnish_batch *batch, uint32_t i, uint16_t side,
                       point *points) {
    const uint32_t *table = burnish_surface_get_patches(s.surface)->table;
    const uint32_t *record = &table[batch->first_word + (size_t)i * batch->record_words];
    const uint32_t *words = &table[record[BURNISH_RECORD_SEAM] + 2u * side];
    for (uint16_t step = 0; step < BURNISH_SEAM_SEGMENTS; step++) {
        uint32_t place = words[1] & BURNISH_SIDE_REVERSED ? BURNISH_SEAM_SEGMENTS - step : step;
        uint32_t index = (step ? words[1] + 2 * (place - 1) : words[0]) & BURNISH_INDEX_MASK;
        float at[2];
        burnish_sample sample;
        burnish_site_get_coordinates((burnish_packed_site){step, BURNISH_SEAM_SEGMENTS, side, 0},
                                     batch->corners, at);
        OK(burnish_pose_evaluate_patch(s.pose, batch->first_patch + i, at, 1, &sample, &error));
        CHECK_BELOW(distance(points[index], sample.normal), 1e-3);
    }
}

TEST(on_a_smooth_surface_each_direction_is_the_normal) {
    unsigned kinds = 0;
    for (uint32_t seed = 0; seed < 24; seed++) {
        CASE("seed %u", seed);
        burnish_surface_desc desc = {view_of(random_cage(seed, UVS | (seed & 4 ? POLYGONS : 0))),
                                     (burnish_scheme)(seed % 4 % 3), .isolate = seed % 4 == 3,
                                     .displaced = true};
        shape s = make_shape(desc);
        const burnish_patches *patches = burnish_surface_get_patches(s.surface);
        point *points = ARRAY(point, patches->point_count);
        burnish_update update = {.positions = desc.cage.positions};
        OK(burnish_pose_update_into(s.pose, &update, points, &error));
        OK(burnish_pose_update(s.pose, &update, &error));
        for (uint32_t b = 0; b < patches->batch_count; b++) {
            const burnish_batch *batch = &patches->batches[b];
            kinds |= 1u << batch->kind;
            for (uint32_t i = 0; i < batch->patch_count * batch->corners; i++)
                check_side(s, batch, i / batch->corners, (uint16_t)(i % batch->corners), points);
        }
        free(points);
        free_shape(s);
    }
    CHECK_EQUAL(kinds, (2u << BURNISH_REFINED) - 1 - (1u << BURNISH_FULL_NET));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(on_a_smooth_surface_each_direction_is_the_normal)};
    return RUN_TESTS(tests);
}

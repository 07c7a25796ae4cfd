/* Tangents, places in the cage's faces, and bounds. */
#include "support/soup.h"

#include <burnish/patches.h>

enum { WAYS = 4 };
typedef float vector[3];

/* The three schemes, and then local refinement. */
static shape shape_by_way(uint32_t way, uint32_t seed, unsigned features, burnish_cage *c) {
    CASE("way %u, seed %u", way, seed);
    *c = view_of(way == 3 ? semi_sharp_cage(seed, features & ~CREASES)
                          : random_cage(seed, features));
    return make_shape((burnish_surface_desc){*c, way % 3, .semi_sharp = way == 3});
}

static double dot(const float *a, const float *b) {
    return (double)a[0] * b[0] + (double)a[1] * b[1] + (double)a[2] * b[2];
}

/* A tessellation takes whole grids down the trees, and evaluation takes one point. */
TEST(a_refined_surface_has_the_vertices_that_evaluation_gives) {
    const uint32_t levels[] = {1, 2, 3, 8, 13, 70};
    for (uint32_t seed = 0; seed < COUNT(levels); seed++) {
        CASE("level %u", levels[seed]);
        burnish_cage c = view_of(semi_sharp_cage(seed, POLYGONS | UVS));
        shape s =
            make_shape((burnish_surface_desc){c, .isolate = 1 + seed % 3, .semi_sharp = true});
        burnish_tessellation *t;
        OK(burnish_tessellation_create(s.surface, &(burnish_tessellation_desc){levels[seed]}, &t,
                                       &error));
        uint32_t count = burnish_tessellation_get_info(t)->vertex_count;
        uint32_t *starts =
            ARRAY(uint32_t, (size_t)burnish_surface_get_info(s.surface)->patch_count + 1);
        burnish_packed_site *sites = ARRAY(burnish_packed_site, count);
        burnish_sample *written = ARRAY(burnish_sample, count), at;
        burnish_tessellation_get_sites(t, starts, sites);
        OK(burnish_tessellation_write(
            t, s.pose,
            &(burnish_vertices){written->position, written->normal, written->uv, sizeof at},
            &error));
        const burnish_patches *patches = burnish_surface_get_patches(s.surface);
        const burnish_batch *b = patches->batches;
        double size = diagonal_of(&c);
        for (uint32_t v = 0, patch = 0; v < count; v++) {
            float uv[2];
            while (v >= starts[patch + 1])
                patch++;
            while (patch >= b->first_patch + b->patch_count)
                b++;
            burnish_site_get_coordinates(sites[v], b->corners, uv);
            OK(burnish_pose_evaluate_patch(s.pose, patch, uv, 1, &at, &error));
            CHECK_BELOW(distance(written[v].position, at.position), 1e-6 * size);
            CHECK_BELOW(distance(written[v].normal, at.normal), 1e-3);
            CHECK_BELOW(hypotf(written[v].uv[0] - at.uv[0], written[v].uv[1] - at.uv[1]), 1e-6);
        }
        free(starts);
        free(sites);
        free(written);
        burnish_tessellation_destroy(t);
        free_shape(s);
    }
}

/* The square's UVs are (y, x), and then (y, -x). */
TEST(tangents_follow_the_uvs_and_say_which_hand) {
    for (int hand = -1; hand <= 1; hand += 2) {
        const float positions[4][3] = {{0, 0, 0}, {2, 0, 0}, {2, 1, 0}, {0, 1, 0}};
        const float uvs[4][2] = {{0, 0}, {0, (float)-hand}, {1, (float)-hand}, {1, 0}};
        burnish_cage c = {4,     1, NULL, (uint32_t[]){0, 1, 2, 3}, positions[0], .uv_count = 4,
                          uvs[0]};
        EACH_SCHEME (scheme) {
            shape s = make_shape((burnish_surface_desc){c, scheme});
            burnish_tessellation *t;
            float tangents[25][4];
            OK(burnish_tessellation_create(s.surface, &(burnish_tessellation_desc){4}, &t, &error));
            CHECK_EQUAL(burnish_tessellation_get_info(t)->vertex_count, COUNT(tangents));
            OK(burnish_tessellation_write(t, s.pose, &(burnish_vertices){.tangents = tangents[0]},
                                          &error));
            for (size_t v = 0; v < COUNT(tangents); v++)
                CHECK(dot(tangents[v], (vector){0, 1, 0}) > 0.9999 &&
                      tangents[v][3] == (float)hand);
            burnish_tessellation_destroy(t);
            free_shape(s);
        }
    }
}

/* A quad's place is its (u, v). In other faces, this checks the patches that start at a corner. */
static void check_places(shape s, const burnish_cage *c, bool repaired) {
    const burnish_patches *patches = burnish_surface_get_patches(s.surface);
    burnish_place *places = ARRAY(burnish_place, burnish_surface_get_info(s.surface)->patch_count);
    burnish_surface_get_places(s.surface, places);
    for (const burnish_batch *b = patches->batches; b < patches->batches + patches->batch_count;
         b++)
        for (uint32_t i = 0; i < b->patch_count; i++) {
            const burnish_place *p = &places[b->first_patch + i];
            uint32_t face = patches->table[b->first_word + i * b->record_words], vertices[64],
                     corner = 0;
            float uv[2] = {p->sides == 4 ? 0.2f : 0, p->sides == 4 ? 0.3f : 0}, at[2];
            for (int k = 0; k < 2; k++)
                at[k] = p->origin[k] + uv[0] * p->along[k] + uv[1] * p->across[k] +
                        uv[0] * uv[1] * p->twist[k];
            CHECK_EQUAL(p->sides, c->face_sizes[face]);
            if (p->sides != 4 && hypotf(at[0], at[1]) < 0.9999f)
                continue;
            if (p->sides != 4) {
                corner = (uint32_t)lroundf(atan2f(at[1], at[0]) / 6.2831853f * (float)p->sides +
                                           (float)p->sides) %
                         p->sides;
                at[0] = at[1] = 0;
            }
            burnish_surface_get_face(s.surface, face, vertices, COUNT(vertices));
            bool flipped = vertices[1] != c->indices[p->first_corner + 1];
            CHECK(repaired || !flipped);
            burnish_sample own,
                expected = sample_at(s, face, flipped ? (p->sides - corner) % p->sides : corner,
                                     at[flipped], at[!flipped]);
            OK(burnish_pose_evaluate_patch(s.pose, b->first_patch + i, uv, 1, &own, &error));
            CHECK_BELOW(distance(own.position, expected.position), 1e-5 * diagonal_of(c));
        }
    free(places);
}

TEST(places_name_the_same_point_of_the_cage_face_even_after_repair) {
    for (uint32_t seed = 0; seed < 6 * WAYS; seed++) {
        CASE("seed %u", seed);
        cage *c = random_cage(seed, seed % 3 ? POLYGONS : 0);
        for (uint32_t *low = &c->indices[c->starts[2] + 1], *high = low + c->sizes[2] - 2;
             seed & 4 && low < high; low++, high--) {
            uint32_t swapped = *low;
            *low = *high;
            *high = swapped;
        }
        burnish_cage view = view_of(c);
        shape s = make_shape((burnish_surface_desc){view, seed % WAYS % 3, .refine = seed / 8,
                                                    .isolate = seed % WAYS == 3});
        check_places(s, &view, seed & 4);
        free_shape(s);
    }
}

TEST(bounds_hold_the_surface_and_little_more) {
    for (uint32_t seed = 0; seed < 10 * WAYS; seed++) {
        burnish_cage c;
        shape s = shape_by_way(seed % WAYS, seed, POLYGONS | CREASES, &c);
        vector low, high;
        OK(burnish_pose_get_bounds(s.pose, low, high, &error));
        soup loose = tessellate(s, 16);
        double diagonal = diagonal_of(&c);
        for (int axis = 0; axis < 3; axis++) {
            float below = INFINITY, above = INFINITY;
            for (size_t i = 0; i < 3 * loose.count; i++) {
                below = fminf(below, loose.corners[i][axis] - low[axis]);
                above = fminf(above, high[axis] - loose.corners[i][axis]);
            }
            CHECK_BELOW(-fminf(below, above), 1e-6 * diagonal);
            CHECK_BELOW(fmaxf(below, above), 0.15 * diagonal);
        }
        free(loose.corners);
        free_shape(s);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_refined_surface_has_the_vertices_that_evaluation_gives),
        cmocka_unit_test(tangents_follow_the_uvs_and_say_which_hand),
        cmocka_unit_test(places_name_the_same_point_of_the_cage_face_even_after_repair),
        cmocka_unit_test(bounds_hold_the_surface_and_little_more)};
    return RUN_TESTS(tests);
}

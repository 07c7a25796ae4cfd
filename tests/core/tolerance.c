/* The rule for levels, as a tolerance uses it. It was fitted to none of these cages. */
#include "support/nearest.h"
#include "support/soup.h"

#include <burnish/spacing.h>

enum { WAYS = 5 };
typedef float vector[3];

/* The four schemes, and then local refinement. Every other round is twisted hard. */
static shape shape_by_way(uint32_t way, uint32_t seed, unsigned features, burnish_cage *view) {
    CASE("way %u, seed %u", way, seed);
    cage *c = way >= 3 ? semi_sharp_cage(seed, features & ~CREASES) : random_cage(seed, features);
    if (seed / WAYS % 2)
        twist_cage(c, 1);
    *view = view_of(c);
    return make_shape((burnish_surface_desc){*view, way % 4, .semi_sharp = way == 4});
}

typedef struct meshed {
    burnish_tessellation *t;
    burnish_tessellation_info info;
    vector *positions;
} meshed;

static meshed mesh_of(shape s, burnish_tessellation_desc desc) {
    meshed m;
    desc.pose = s.pose;
    OK(burnish_tessellation_create(s.surface, &desc, &m.t, &error));
    m.info = *burnish_tessellation_get_info(m.t);
    m.positions = ARRAY(vector, m.info.vertex_count);
    OK(burnish_tessellation_write(m.t, s.pose, &(burnish_vertices){.positions = m.positions[0]},
                                  &error));
    return m;
}

static void free_mesh(meshed m) {
    free(m.positions);
    burnish_tessellation_destroy(m.t);
}

static soup soup_of(meshed m) {
    soup loose = {m.info.triangle_count, ARRAY(vector, 3 * (size_t)m.info.triangle_count)};
    for (size_t i = 0; i < 3 * loose.count; i++)
        memcpy(loose.corners[i], m.positions[m.info.indices[i]], sizeof(vector));
    return loose;
}

/* Where each vertex lies in the patch that owns it. */
static probe *probes_of(shape s, meshed m) {
    const uint32_t patches = burnish_surface_get_info(s.surface)->patch_count;
    uint32_t *starts = ARRAY(uint32_t, patches + 1);
    burnish_packed_site *sites = ARRAY(burnish_packed_site, m.info.vertex_count);
    probe *probes = ARRAY(probe, m.info.vertex_count);
    burnish_tessellation_get_sites(m.t, starts, sites);
    for (uint32_t patch = 0; patch < patches; patch++)
        for (uint32_t v = starts[patch]; v < starts[patch + 1]; v++) {
            probe p = {s.pose, patch, corners_of(burnish_surface_get_patches(s.surface), patch)};
            burnish_site_get_coordinates(sites[v], p.corners, p.at);
            probes[v] = moved(p, 0, 0);
        }
    free(starts);
    free(sites);
    return probes;
}

/* By a search in the face that owes nothing to the library's. */
static double distance_to_face(shape s, uint32_t face, const float *point) {
    double nearest = INFINITY;
    uint32_t sides = burnish_surface_get_face(s.surface, face, NULL, 0);
    for (uint32_t k = 0; k < 4 * sides; k++) {
        float at[2] = {k & 1 ? 0.75f : 0.25f, k & 2 ? 0.75f : 0.25f};
        double best = INFINITY;
        for (int halvings = 2, moves = 0; halvings < 13 && moves < 200; moves++) {
            float trial[9][2];
            burnish_sample samples[9];
            for (int i = 0; i < 18; i++)
                trial[i / 2][i % 2] = fminf(
                    fmaxf(at[i % 2] + ldexpf((float)((i % 2 ? i / 6 : i / 2 % 3) - 1), -halvings),
                          0),
                    1);
            OK(burnish_pose_evaluate(s.pose, face, k / 4, trial[0], 9, samples, &error));
            double before = best;
            for (int i = 0; i < 9; i++)
                if (distance(samples[i].position, point) < best) {
                    best = distance(samples[i].position, point);
                    memcpy(at, trial[i], sizeof at);
                }
            halvings += best == before;
        }
        nearest = fmin(nearest, best);
    }
    return nearest;
}

/* Of the middles of all triangles and of their edges, if that is more than `enough`. */
static double greatest_distance(shape s, meshed m, uint32_t faces, double enough) {
    probe *probes = probes_of(s, m);
    double most = enough;
    for (uint32_t face = 0; face < faces; face++)
        for (size_t i = 4 * (size_t)m.info.face_triangles[face];
             i < 4 * (size_t)m.info.face_triangles[face + 1]; i++) {
            const uint32_t *corners = &m.info.indices[i / 4 * 3];
            vector point = {0, 0, 0};
            for (size_t k = 0; k < 9; k++)
                point[k % 3] +=
                    k / 3 == i % 4 ? 0
                                   : m.positions[corners[k / 3]][k % 3] / (i % 4 < 3 ? 2.0f : 3.0f);
            double least = INFINITY;
            for (int k = 0; k < 3 && least > most; k++)
                least = fmin(least,
                             gap(nearest(probes[corners[k]], point, most).sample.position, point));
            most = fmax(most, least > most ? fmin(least, distance_to_face(s, face, point)) : 0);
        }
    free(probes);
    return most;
}

TEST(a_tolerance_is_kept_without_cracks) {
    double worst = 0;
    uint32_t missed = 0;
    const uint32_t first = 1000 + seed_offset();
    for (uint32_t seed = first; seed < first + 4 * WAYS * rounds(); seed++) {
        burnish_cage c;
        shape s = shape_by_way(seed % WAYS, seed, POLYGONS | UVS | (seed & 4 ? CREASES : 0), &c);
        const float tolerance = (float)diagonal_of(&c) * powf(10, random_between(-3.5f, -2));
        meshed m = mesh_of(s, (burnish_tessellation_desc){.tolerance = tolerance});
        CHECK(m.info.distance > 0.7f * tolerance && m.info.distance <= tolerance);
        const double share = greatest_distance(s, m, c.face_count, 0.7 * tolerance) / tolerance;
        worst = fmax(worst, share);
        missed += share > 1;
        check_watertight(soup_of(m));
        free_mesh(m);
        free_shape(s);
    }
    check_sampled_errors((size_t)4 * WAYS * rounds(), missed, worst);
}

/* An S-patch of this cage has a ridge that the first survey's nodes miss. */
TEST(a_fine_grid_is_surveyed_more_closely) {
    burnish_cage c;
    shape s = shape_by_way(2, 7, POLYGONS, &c);
    const float tolerance = 0.0005f * (float)diagonal_of(&c);
    meshed m = mesh_of(s, (burnish_tessellation_desc){.tolerance = tolerance});
    CHECK_BELOW(greatest_distance(s, m, c.face_count, 0.9 * tolerance), tolerance);
    free_mesh(m);
    free_shape(s);
}

TEST(each_edge_crowds_toward_its_creased_end) {
    cage *c = prism_cage(4);
    for (uint32_t k = 0; k < 4; k++)
        add_crease(c, vertex_at(c, 0, k), vertex_at(c, 0, k + 1), 5);
    shape s = shape_of(c, BURNISH_CATMULL_CLARK);
    burnish_spacing spacing[6];
    OK(burnish_pose_get_spacing(s.pose, NULL, spacing, &error));
    for (uint32_t face = 2; face < 6; face++) /* whose t runs up to the crease */
        for (uint32_t side = 1; side < 4; side += 2) {
            const uint32_t warp = spacing[face].words[BURNISH_SPACING_WARPS + side];
            const uint32_t ends[2] = {warp & 255, warp >> 8 & 255},
                           top = !(warp & BURNISH_WARP_REVERSED);
            CHECK(ends[top] >= 16 && ends[top] > 2 * ends[!top]);
        }
    free_shape(s);
}

TEST(displaced_normals_follow_the_slope) {
    shape s = flat_square(&(burnish_cage){0});
    const burnish_heights ramp = {2, 1, (float[]){0, 0.5f}, true};
    meshed m = mesh_of(s, (burnish_tessellation_desc){1, .heights = &ramp, 2});
    vector *normals = ARRAY(vector, m.info.vertex_count);
    OK(burnish_tessellation_write(m.t, s.pose, &(burnish_vertices){.normals = normals[0]}, &error));
    for (uint32_t v = 0; v < m.info.vertex_count; v++)
        if (fabsf(m.positions[v][0] - 0.5f) < 0.01f) /* over a texel each way, it rises by 1 in 1 */
            CHECK_BELOW(distance(normals[v], (float[]){-sqrtf(0.5f), 0, sqrtf(0.5f)}), 1e-5);
    free(normals);
    free_mesh(m);
    free_shape(s);
}

TEST(a_looser_tolerance_never_costs_more) {
    for (uint32_t way = 0; way < WAYS; way++) {
        burnish_cage c;
        shape s = shape_by_way(way, way, POLYGONS | CREASES | HOLES, &c);
        uint32_t before = UINT32_MAX, counts = 0;
        for (int step = 0; step < 40; step++) {
            meshed m = mesh_of(
                s, (burnish_tessellation_desc){.tolerance = 0.002f * powf(1.1f, (float)step)});
            CHECK(m.info.triangle_count <= before);
            counts += m.info.triangle_count < before;
            before = m.info.triangle_count;
            free_mesh(m);
        }
        CHECK(counts > 20);
        free_shape(s);
    }
}

TEST(a_tight_crease_makes_only_its_own_edge_dense) {
    uint32_t counts[2];
    for (int tight = 0; tight < 2; tight++) {
        cage *c = prism_cage(4);
        for (uint32_t i = 0; i < c->index_count; i++)
            add_crease(c, vertex_at(c, i / 4, i % 4), vertex_at(c, i / 4, i % 4 + 1),
                       tight ? 5 : 1);
        shape s = shape_of(c, BURNISH_CATMULL_CLARK);
        meshed m = mesh_of(s, (burnish_tessellation_desc){.tolerance = 1e-3f});
        counts[tight] = m.info.triangle_count;
        free_mesh(m);
        free_shape(s);
    }
    CHECK_BELOW(counts[1], counts[0]);
}

/* Level 32 is the least power of two that meets this tolerance. */
TEST(a_cone_of_many_faces_takes_fewer_triangles_than_a_fixed_level) {
    enum { FACES = 64 };
    const float tolerance = 0.003f, turn = 6.2831853f / FACES;
    cage *c = empty_cage();
    for (uint32_t i = 0; i < FACES; i++)
        add_vertex(c, cosf(turn * (float)i), sinf(turn * (float)i), 0);
    const uint32_t top = add_vertex(c, 0, 0, 1), bottom = add_vertex(c, 0, 0, -1);
    for (uint32_t i = 0; i < FACES; i++) {
        add_face(c, 3, (uint32_t[]){i, (i + 1) % FACES, top});
        add_face(c, 3, (uint32_t[]){(i + 1) % FACES, i, bottom});
    }
    shape s = shape_of(c, BURNISH_CATMULL_CLARK);
    meshed fixed = mesh_of(s, (burnish_tessellation_desc){32});
    meshed fitted = mesh_of(s, (burnish_tessellation_desc){.tolerance = tolerance});
    CHECK_BELOW(fitted.info.triangle_count, fixed.info.triangle_count);
    CHECK_BELOW(greatest_distance(s, fitted, 2, tolerance / 2), tolerance);
    free_mesh(fixed);
    free_mesh(fitted);
    free_shape(s);
}

TEST(too_many_triangles_are_refused_before_any_is_made) {
    tally counts = {0};
    shape s = make_shape((burnish_surface_desc){view_of(torus_cage(8, false)),
                                                .allocator = tally_allocator(&counts)});
    burnish_tessellation *t;
    REFUSED(burnish_tessellation_create(
                s.surface,
                &(burnish_tessellation_desc){.tolerance = 1e-6f, s.pose, .max_triangles = 1000000},
                &t, &error),
            "the limit is 1000000");
    CHECK_BELOW((double)counts.most_bytes, 1e5);
    free_shape(s);
}

TEST(a_level_that_is_too_low_for_the_tolerance_shows) {
    shape s = shape_of(prism_cage(4), BURNISH_BI3);
    burnish_tessellation *t;
    REFUSED(burnish_tessellation_create(s.surface, &(burnish_tessellation_desc){.tolerance = 1}, &t,
                                        &error),
            "pose");
    OK(burnish_tessellation_create(
        s.surface, &(burnish_tessellation_desc){2, .tolerance = 1e-35f, s.pose}, &t, &error));
    CHECK_EQUAL(burnish_tessellation_get_info(t)->triangle_count, 6 * 8);
    CHECK(burnish_tessellation_get_info(t)->distance > 1e-2f);
    CHECK_BELOW(burnish_tessellation_get_info(t)->distance, 0.5);
    burnish_tessellation_destroy(t);
    free_shape(s);
}

TEST(only_the_rough_part_of_a_height_map_costs_triangles) {
    const float scale = 0.05f, tolerance = 1e-3f;
    shape s = flat_square(&(burnish_cage){0});
    const burnish_heights map = *half_rippled_heights();
    meshed m =
        mesh_of(s, (burnish_tessellation_desc){.tolerance = tolerance, .heights = &map, scale});
    double most = 0;
    for (size_t i = 0; i < 3 * (size_t)m.info.triangle_count; i++) {
        const float *a = m.positions[m.info.indices[i]],
                    *b = m.positions[m.info.indices[i / 3 * 3 + (i + 1) % 3]];
        most = fmax(
            most, fabsf((a[2] + b[2]) / 2 - scale * ripple((a[0] + b[0]) / 2, (a[1] + b[1]) / 2)));
    }
    CHECK(most > 0.25 * tolerance && most < tolerance);
    for (size_t row = 0; row < 8; row++)
        CHECK_EQUAL(m.info.face_triangles[8 * row + 3] - m.info.face_triangles[8 * row + 1], 4);
    free_mesh(m);
    const burnish_heights bad = {2, 2, (float[]){0, 0, 0, NAN}};
    burnish_tessellation *t;
    REFUSED(burnish_tessellation_create(s.surface, &(burnish_tessellation_desc){.heights = &bad},
                                        &t, &error),
            "at 1, 1");
    free_shape(s);
}

TEST(displacement_opens_no_crack) {
    float values[16 * 16];
    for (uint32_t seed = 0; seed < 2 * WAYS; seed++) {
        CASE("seed %u", seed);
        const burnish_cage c = view_of(random_cage(seed, POLYGONS | CREASES | UVS));
        for (size_t i = 0; i < COUNT(values); i++)
            values[i] = random_between(-1, 1);
        shape s = make_shape((burnish_surface_desc){c, seed % WAYS % 4, .displaced = true,
                                                    .semi_sharp = seed % WAYS == 4});
        const burnish_heights map = {16, 16, values};
        meshed m = mesh_of(s, (burnish_tessellation_desc){7, .tolerance = seed < WAYS ? 0 : 0.1f,
                                                          .heights = &map, 0.1f});
        check_watertight(soup_of(m));
        free_mesh(m);
        free_shape(s);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_tolerance_is_kept_without_cracks),
        cmocka_unit_test(a_fine_grid_is_surveyed_more_closely),
        cmocka_unit_test(each_edge_crowds_toward_its_creased_end),
        cmocka_unit_test(displaced_normals_follow_the_slope),
        cmocka_unit_test(a_looser_tolerance_never_costs_more),
        cmocka_unit_test(a_tight_crease_makes_only_its_own_edge_dense),
        cmocka_unit_test(a_cone_of_many_faces_takes_fewer_triangles_than_a_fixed_level),
        cmocka_unit_test(too_many_triangles_are_refused_before_any_is_made),
        cmocka_unit_test(a_level_that_is_too_low_for_the_tolerance_shows),
        cmocka_unit_test(only_the_rough_part_of_a_height_map_costs_triangles),
        cmocka_unit_test(displacement_opens_no_crack)};
    return RUN_TESTS(tests);
}

/* What holds on any cage, checked on seeded random ones in every scheme. */
#include "support/soup.h"

enum { SEEDS = 48 };

static cage *case_cage(uint32_t seed, unsigned features, burnish_scheme scheme) {
    CASE("seed %u, features %u, scheme %d", seed, features, (int)scheme);
    return random_cage(seed, features);
}

/* Both sides of the edge that leaves a corner, at t of its length, up to a half. */
static bool sample_edge(const cage *c, shape s, uint32_t face, uint32_t corner, float t,
                        burnish_sample *here, burnish_sample *there) {
    uint32_t other, k;
    if (!find_side(c, vertex_at(c, face, corner + 1), vertex_at(c, face, corner), &other, &k))
        return false;
    *here = sample_at(s, face, corner, c->sizes[face] == 4 ? t : 2 * t, 0);
    *there = sample_at(s, other, (k + 1) % c->sizes[other], 0, c->sizes[other] == 4 ? t : 2 * t);
    return true;
}

/* Edges that leave a pinned vertex keep a kink. */
static bool is_pinned(const cage *c, uint32_t vertex) {
    uint32_t sharp = 0, other, j;
    for (uint32_t face = 0; face < c->face_count; face++)
        for (uint32_t k = 0; k < c->sizes[face]; k++) {
            uint32_t next = vertex_at(c, face, k + 1);
            if (vertex_at(c, face, k) == vertex)
                sharp += find_side(c, next, vertex, &other, &j) ? is_crease(c, vertex, next) : 2;
        }
    return sharp > 2 || (c->corner_count && c->corners[0].vertex == vertex);
}

static void check_edges(const cage *c, shape s) {
    bool *pinned = ARRAY(bool, c->vertex_count);
    for (uint32_t v = 0; v < c->vertex_count; v++)
        pinned[v] = is_pinned(c, v);
    for (uint32_t face = 0; face < c->face_count; face++)
        for (uint32_t k = 0; k < c->sizes[face]; k++) {
            const uint32_t a = vertex_at(c, face, k), b = vertex_at(c, face, k + 1);
            const bool smooth = !is_crease(c, a, b) && !pinned[a] && !pinned[b];
            burnish_sample here, there;
            for (int i = 1; i <= 4 && sample_edge(c, s, face, k, (float)i / 8, &here, &there);
                 i++) {
                CHECK_BELOW(distance(here.position, there.position), 1e-5);
                if (smooth)
                    CHECK_BELOW(distance(here.normal, there.normal), 1e-3);
            }
        }
    free(pinned);
}

TEST(edges_have_no_gap_and_smooth_ones_are_g1) {
    EACH_SCHEME (scheme)
        for (uint32_t seed = 0; seed < SEEDS; seed++)
            for (unsigned features = 0; features < 16; features++) {
                cage *c = case_cage(seed, features, scheme);
                shape s = shape_of(c, scheme);
                check_edges(c, s);
                free_shape(s);
            }
}

TEST(shape_options_change_the_surface_and_keep_it_g1) {
    const burnish_surface_desc options[] = {{.scheme = BURNISH_BI3, .interpolate = true},
                                            {.scheme = BURNISH_QUARTIC, .blend = 0.8f},
                                            {.scheme = BURNISH_SPATCH, .alpha = 0.1f},
                                            {.scheme = BURNISH_SPATCH, .beta = 0.7f}};
    for (size_t i = 0; i < COUNT(options); i++)
        for (uint32_t seed = 0; seed < 16; seed++) {
            burnish_surface_desc desc = options[i];
            cage *c = case_cage(seed, seed / 4 % 2 ? POLYGONS : 0, desc.scheme);
            desc.cage = view_of(c);
            shape s = make_shape(desc), plain = shape_of(c, desc.scheme);
            check_edges(c, s);
            CHECK(distance(sample_at(s, c->face_count - 1, 2, 0.1f, 0.2f).position,
                           sample_at(plain, c->face_count - 1, 2, 0.1f, 0.2f).position) > 1e-4);
            free_shape(s);
            free_shape(plain);
        }
}

/* A one-sided second derivative across v = 0 or u = 0, exact for a cubic. */
static void second_derivative(shape s, uint32_t face, uint32_t corner, float t, bool across_v,
                              float *out) {
    const float h = 0.125f, weights[3] = {-1.5f, 2, -0.5f};
    memset(out, 0, sizeof(float[3]));
    for (int j = 0; j < 3; j++) {
        float d = h * (float)j;
        burnish_sample at = sample_at(s, face, corner, across_v ? t : d, across_v ? d : t);
        for (int i = 0; i < 3; i++)
            out[i] += weights[j] * (across_v ? at.dv[i] : at.du[i]) / h;
    }
}

static uint32_t valence_of(const cage *c, uint32_t vertex) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < c->index_count; i++)
        count += c->indices[i] == vertex;
    return count;
}

TEST(bi3_is_c2_across_regular_edges) {
    for (uint32_t seed = 1; seed < SEEDS; seed += 2) {
        cage *c = case_cage(seed, 0, BURNISH_BI3);
        shape s = shape_of(c, BURNISH_BI3);
        uint32_t checked = 0, other, k;
        for (uint32_t i = 0; i < c->index_count; i++) {
            uint32_t a = c->indices[i], b = vertex_at(c, i / 4, i + 1);
            if (valence_of(c, a) != 4 || valence_of(c, b) != 4 || !find_side(c, b, a, &other, &k))
                continue;
            float here[3], there[3];
            second_derivative(s, i / 4, i % 4, 0.3f, true, here);
            second_derivative(s, other, (k + 1) % 4, 0.3f, false, there);
            CHECK_BELOW(distance(here, there), 1e-3);
            checked++;
        }
        CHECK(checked > 20);
        free_shape(s);
    }
}

static void transform(float m[3][4], const float *p, float *out) {
    for (int i = 0; i < 3; i++)
        out[i] = m[i][0] * p[0] + m[i][1] * p[1] + m[i][2] * p[2] + m[i][3];
}

TEST(surfaces_are_affine_invariant) {
    EACH_SCHEME (scheme)
        for (uint32_t seed = 0; seed < SEEDS; seed++) {
            cage *c = case_cage(seed, seed / 3, scheme);
            shape before = shape_of(c, scheme);
            float m[3][4], moved[3];
            for (int i = 0; i < 12; i++)
                m[i / 4][i % 4] = random_between(-1, 1);
            for (uint32_t v = 0; v < c->vertex_count; v++) {
                transform(m, c->positions[v], moved);
                memcpy(c->positions[v], moved, sizeof moved);
            }
            shape after = shape_of(c, scheme);
            for (uint32_t face = 0; face < c->face_count; face++) {
                float u = random_between(0, 1), v = random_between(0, 1);
                transform(m, sample_at(before, face, 1, u, v).position, moved);
                CHECK_BELOW(distance(moved, sample_at(after, face, 1, u, v).position), 2e-5);
            }
            free_shape(before);
            free_shape(after);
        }
}

TEST(derivatives_match_differences) {
    const float h = 1.0f / 256, u = 0.37f, v = 0.21f;
    EACH_SCHEME (scheme)
        for (uint32_t seed = 0; seed < 16; seed++) {
            cage *c = case_cage(seed, seed / 2, scheme);
            shape s = shape_of(c, scheme);
            for (uint32_t face = 0; face < c->face_count; face++) {
                const float at[] = {u, v, u + h, v, u - h, v, u, v + h, u, v - h};
                burnish_sample p[5];
                OK(burnish_pose_evaluate(s.pose, face, face % 3, at, 5, p, &error));
                for (int i = 0; i < 3; i++) {
                    CHECK_BELOW(fabsf((p[1].position[i] - p[2].position[i]) / 2 / h - p->du[i]),
                                2e-3);
                    CHECK_BELOW(fabsf((p[3].position[i] - p[4].position[i]) / 2 / h - p->dv[i]),
                                2e-3);
                }
            }
            free_shape(s);
        }
}

TEST(closed_cages_tessellate_watertight_and_outward) {
    const uint32_t levels[] = {1, 2, 7, 16};
    EACH_SCHEME (scheme)
        for (uint32_t seed = 0; seed < SEEDS; seed++) {
            cage *c = case_cage(seed, seed / 3 & ~HOLES, scheme);
            shape s = shape_of(c, scheme);
            for (size_t i = 0; i < COUNT(levels); i++) {
                soup triangles = tessellate(s, levels[i]);
                CHECK(volume_of(triangles) > 0);
                check_watertight(triangles);
            }
            free_shape(s);
        }
}

TEST(interpolation_passes_through_the_vertices) {
    for (uint32_t seed = 0; seed < SEEDS; seed++) {
        cage *c = case_cage(seed, seed / 3, BURNISH_BI3);
        shape s = make_shape((burnish_surface_desc){.cage = view_of(c), .interpolate = true});
        for (uint32_t face = 0; face < c->face_count; face++)
            CHECK_BELOW(
                distance(sample_at(s, face, 0, 0, 0).position, c->positions[vertex_at(c, face, 0)]),
                1e-5);
        check_edges(c, s);
        free_shape(s);
    }
}

TEST(prescribed_normals_are_met) {
    for (uint32_t seed = 0; seed < 16; seed++) {
        cage *c = case_cage(seed, seed / 2 % 2 ? POLYGONS : 0, BURNISH_BI3);
        shape s =
            make_shape((burnish_surface_desc){.cage = view_of(c), .prescribed_normals = true});
        static float normals[MOST_VERTICES][3];
        for (uint32_t face = 0; face < c->face_count; face++)
            for (uint32_t k = 0; k < c->sizes[face]; k++)
                for (int i = 0; i < 3; i++)
                    normals[vertex_at(c, face, k)][i] =
                        3 * sample_at(s, face, k, 0, 0).normal[i] + random_between(-0.4f, 0.4f);
        burnish_update update = {.positions = c->positions[0], .normals = normals[0]};
        OK(burnish_pose_update(s.pose, &update, &error));
        for (uint32_t face = 0; face < c->face_count; face++) {
            float *wanted = normals[vertex_at(c, face, 0)];
            double length = distance(wanted, (float[3]){0});
            for (int i = 0; i < 3; i++)
                CHECK_BELOW(fabs(sample_at(s, face, 0, 0, 0).normal[i] - wanted[i] / length), 1e-3);
        }
        check_edges(c, s);
        free_shape(s);
    }
}

TEST(uvs_follow_the_scheme_as_positions_do) {
    EACH_SCHEME (scheme)
        for (uint32_t seed = 0; seed < SEEDS; seed++) {
            cage *c = case_cage(seed, seed / 6, scheme);
            for (c->uv_count = 0; c->uv_count < c->vertex_count; c->uv_count++)
                memcpy(c->uvs[c->uv_count], c->positions[c->uv_count], sizeof(float[2]));
            memcpy(c->uv_indices, c->indices, sizeof c->indices);
            shape s = shape_of(c, scheme);
            for (uint32_t face = 0; face < c->face_count; face++) {
                burnish_sample at =
                    sample_at(s, face, 2, random_between(0, 1), random_between(0, 1));
                CHECK_BELOW(hypotf(at.uv[0] - at.position[0], at.uv[1] - at.position[1]), 1e-5);
            }
            free_shape(s);
        }
}

TEST(uv_seams_leave_positions_alone) {
    EACH_SCHEME (scheme)
        for (uint32_t seed = 0; seed < SEEDS; seed++) {
            cage *c = case_cage(seed, seed / 6 | UVS, scheme);
            shape with = shape_of(c, scheme);
            c->uv_count = 0;
            shape without = shape_of(c, scheme);
            for (uint32_t face = 0; face < c->face_count; face++)
                CHECK_BELOW(distance(sample_at(with, face, 0, 0.2f, 0.3f).position,
                                     sample_at(without, face, 0, 0.2f, 0.3f).position),
                            1e-5);
            free_shape(with);
            free_shape(without);
        }
}

TEST(linear_uvs_run_straight_along_edges) {
    EACH_SCHEME (scheme)
        for (uint32_t seed = 0; seed < 8; seed++) {
            cage *c = case_cage(seed, seed / 2 | UVS, scheme);
            shape s = make_shape(
                (burnish_surface_desc){.cage = view_of(c), .scheme = scheme, .linear_uvs = true});
            for (uint32_t face = 0; face < c->face_count; face++) {
                const uint32_t *ends = &c->uv_indices[c->starts[face]];
                burnish_sample at = sample_at(s, face, 0, c->sizes[face] == 4 ? 0.25f : 0.5f, 0);
                for (int i = 0; i < 2; i++)
                    CHECK_BELOW(
                        fabsf(at.uv[i] - 0.75f * c->uvs[ends[0]][i] - 0.25f * c->uvs[ends[1]][i]),
                        1e-5);
            }
            free_shape(s);
        }
}

TEST(any_floats_travel_as_positions_do) {
    EACH_SCHEME (scheme) {
        cage *c = case_cage(6, POLYGONS | CREASES, scheme);
        shape s = shape_of(c, scheme);
        burnish_sample before = sample_at(s, 3, 0, 0.4f, 0.3f);
        static float data[MOST_VERTICES][5];
        for (uint32_t v = 0; v < c->vertex_count; v++)
            data[v][3] = c->positions[v][1];
        burnish_update update = {.positions = data[0], .stride = sizeof data[0], .components = 4};
        OK(burnish_pose_update(s.pose, &update, &error));
        CHECK(sample_at(s, 3, 0, 0.4f, 0.3f).position[3] == before.position[1]);
        free_shape(s);
    }
}

/* A cube's surface reaches halfway to its corners. So the one through them is twice as large, and
 * is not the same one with eight pimples. */
TEST(interpolation_after_refinement_swells_the_whole_surface) {
    burnish_cage cube = view_of(prism_cage(4));
    shape plain = make_shape((burnish_surface_desc){cube, .refine = 2});
    shape through = make_shape((burnish_surface_desc){cube, .refine = 2, .interpolate = true});
    double sizes[2];
    for (int i = 0; i < 2; i++) {
        soup triangles = tessellate(i ? through : plain, 8);
        sizes[i] = cbrt(volume_of(triangles));
        free(triangles.corners);
    }
    CHECK_BELOW(fabs(sizes[1] / sizes[0] - 2), 0.1);
    free_shape(plain);
    free_shape(through);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(interpolation_after_refinement_swells_the_whole_surface),
        cmocka_unit_test(edges_have_no_gap_and_smooth_ones_are_g1),
        cmocka_unit_test(shape_options_change_the_surface_and_keep_it_g1),
        cmocka_unit_test(bi3_is_c2_across_regular_edges),
        cmocka_unit_test(surfaces_are_affine_invariant),
        cmocka_unit_test(derivatives_match_differences),
        cmocka_unit_test(closed_cages_tessellate_watertight_and_outward),
        cmocka_unit_test(interpolation_passes_through_the_vertices),
        cmocka_unit_test(prescribed_normals_are_met),
        cmocka_unit_test(uvs_follow_the_scheme_as_positions_do),
        cmocka_unit_test(uv_seams_leave_positions_alone),
        cmocka_unit_test(linear_uvs_run_straight_along_edges),
        cmocka_unit_test(any_floats_travel_as_positions_do),
    };
    return RUN_TESTS(tests);
}

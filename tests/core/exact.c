/* The Catmull-Clark scheme against OpenSubdiv's Bfr, where that is installed. */
#include "support/cages.h"
#include "support/models.h"

#ifdef WITH_OPENSUBDIV
#include "osd.h"

#include <burnish/io.h>
#include <burnish/layout.h>

enum { EXACT_DEPTH = 10, SAMPLES = 28, CORNERS = 4 };

/* Nearer to a corner than this, neither is the limit surface: each has a cap of its own. */
static const float cap_reach = 1.0f / 512;

typedef struct gaps {
    double position, normal, uv;
} gaps;

/* The corners, and then sites that crowd toward each of them and toward the sides. */
static void choose_sites(float sites[SAMPLES][2]) {
    for (int i = 0; i < SAMPLES; i++)
        for (int axis = 0; axis < 2; axis++) {
            const int power = i / CORNERS;
            float t = power ? powf(random_between(0, 1), (float)power) : 0;
            sites[i][axis] = i >> axis & 1 ? 1 - t : t;
        }
}

static double sine_to_normal(const burnish_sample *limit, const float *normal) {
    burnish_sample plane = *limit;
    memset(plane.position, 0, sizeof plane.position);
    double cosine = distance_along_normal(&plane, normal);
    return sqrt(fmax(1 - cosine * cosine, 0));
}

static gaps gaps_to_limit(burnish_cage cage, uint32_t flags) {
    shape s = make_shape(
        (burnish_surface_desc){.cage = cage, .scheme = BURNISH_CATMULL_CLARK, .all_faces = flags});
    osd_faces *exact = osd_faces_create(&cage, flags, EXACT_DEPTH, 1);
    gaps most = {0};
    const double diagonal = diagonal_of(&cage);
    for (uint32_t f = 0; f < cage.face_count; f++)
        for (uint32_t corner = 0; corner < (cage.face_sizes[f] == 4 ? 1 : cage.face_sizes[f]);
             corner++) {
            float sites[SAMPLES][2];
            burnish_sample limit[SAMPLES] = {0}, ours[SAMPLES];
            choose_sites(sites);
            bool drawn = burnish_pose_evaluate(s.pose, f, corner, sites[0], SAMPLES, ours, NULL);
            CHECK_EQUAL(drawn, osd_faces_draws(exact, f));
            if (drawn)
                osd_faces_evaluate(exact, f, corner, sites[0], SAMPLES, limit);
            for (int i = 0; drawn && i < SAMPLES; i++) {
                const float reach =
                    fmaxf(fminf(sites[i][0], 1 - sites[i][0]), fminf(sites[i][1], 1 - sites[i][1]));
                CHECK(isfinite(distance(limit[i].position, ours[i].position)));
                if (reach > 0 && reach < cap_reach) {
                    CHECK_BELOW(distance(limit[i].position, ours[i].position) / diagonal, 1e-3);
                    continue;
                }
                most.position =
                    fmax(most.position, distance(limit[i].position, ours[i].position) / diagonal);
                most.uv = fmax(most.uv, hypotf(limit[i].uv[0] - ours[i].uv[0],
                                               limit[i].uv[1] - ours[i].uv[1]));
                if (reach > 0.05f)
                    most.normal = fmax(most.normal, sine_to_normal(&limit[i], ours[i].normal));
            }
        }
    osd_faces_destroy(exact);
    free_shape(s);
    return most;
}

static void check_cage(burnish_cage cage, uint32_t flags) {
    gaps most = gaps_to_limit(cage, flags);
    CHECK_BELOW(most.position, 1e-5);
    CHECK_BELOW(most.normal, 1e-2);
    CHECK_BELOW(most.uv, 1e-5);
}

TEST(random_cages_lie_on_the_limit_under_every_rule) {
    const uint32_t rules[] = {0, BURNISH_FACE_ROUND_CORNERS, BURNISH_FACE_NO_BOUNDARY,
                              BURNISH_FACE_SMOOTH_TRIANGLE};
    for (uint32_t seed = 0; seed < 64; seed++) {
        CASE("seed %u", seed);
        unsigned features =
            (seed % 3 ? POLYGONS : 0) | (seed % 5 ? HOLES : 0) | (seed % 7 ? 0 : ROOMY);
        cage *c = semi_sharp_cage(seed, features | (seed % 4 == 2 ? ROOMY : 0));
        for (uint32_t i = 0; seed & 4 && i < c->crease_count; i += 2)
            c->creases[i].sharpness = i % 4 ? random_between(5, 10) : 10;
        check_cage(view_of(c), rules[seed % 4]);
    }
}

/* OpenSubdiv tells UVs apart by their indices, and Burnish by their values. */
static void share_equal_uvs(cage *c) {
    for (uint32_t i = 0; i < c->index_count; i++)
        for (uint32_t j = 0; j < i; j++)
            if (c->indices[i] == c->indices[j] &&
                same_bits(c->uvs[c->uv_indices[i]], c->uvs[c->uv_indices[j]], sizeof c->uvs[0]))
                c->uv_indices[i] = c->uv_indices[j];
}

/* Islands of random faces, with some single corners moved, give every kind of seam. */
static void cut_islands(cage *c) {
    c->uv_count = c->index_count;
    for (uint32_t f = 0, island = 0; f < c->face_count; f++) {
        island = random_below(3) ? island : random_below(3);
        for (uint32_t k = c->starts[f]; k < c->starts[f] + c->sizes[f]; k++) {
            const float *p = c->positions[c->indices[k]],
                        shift = 0.2f * (float)(random_below(16) ? island : 3);
            c->uvs[k][0] = 0.1f * (p[0] + p[2] * p[2]) + shift;
            c->uvs[k][1] = 0.1f * (p[1] - p[2]) * (1 + shift);
            c->uv_indices[k] = k;
        }
    }
    share_equal_uvs(c);
}

TEST(uvs_follow_all_six_rules) {
    for (uint32_t seed = 0; seed < 48; seed++) {
        const uint32_t rule = BURNISH_FACE_UVS_NONE * (1 + seed % 6), round = seed / 6;
        CASE("seed %u, rule %#x", seed, rule);
        cage *c = (round & 1 ? semi_sharp_cage : random_cage)(seed, POLYGONS | HOLES);
        for (uint32_t i = 0; round & 4 && i < c->crease_count; i += 3)
            c->creases[i].sharpness = 10;
        cut_islands(c);
        check_cage(view_of(c), rule | (round & 2 ? BURNISH_FACE_ROUND_CORNERS : 0));
    }
}

TEST(rings_without_a_table_lie_on_the_limit_too) {
    for (uint32_t valence = 11; valence < 40; valence += 7) {
        CASE("valence %u", valence);
        cage *c = cone_cage(valence);
        check_cage(view_of(c), 0);
        add_crease(c, vertex_at(c, 0, 0), vertex_at(c, 0, 1), 2.5f);
        add_crease(c, vertex_at(c, 0, 2), vertex_at(c, 0, 0), 10);
        check_cage(view_of(c), 0);
        check_cage(view_of(prism_cage(valence)), 0);
    }
}

TEST(artists_cages_lie_on_the_limit) {
    const char *const names[] = {"armor_guy.obj",
                                 "car.obj",
                                 "spot.obj",
                                 "rook.obj",
                                 "pawn.obj",
                                 "helmet.obj",
                                 "cubes_semisharp.obj",
                                 "nonquads.obj",
                                 "xord_boundary.obj",
                                 "single_crease.obj"};
    if (!shared_mesh(names[0]))
        SKIP();
    for (size_t i = 0; i < COUNT(names); i++) {
        CASE("%s", names[i]);
        burnish_model *model = load((burnish_model_desc){.path = shared_mesh(names[i])});
        burnish_cage cage = *cage_of(model);
        cage.uv_count = 0;
        cage.uvs = NULL;
        gaps most = gaps_to_limit(cage, 0);
        printf("%s: %.2g of the diagonal, normals %.2g\n", names[i], most.position, most.normal);
        CHECK_BELOW(most.position, 1e-5);
        burnish_model_destroy(model);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_cages_lie_on_the_limit_under_every_rule),
        cmocka_unit_test(uvs_follow_all_six_rules),
        cmocka_unit_test(rings_without_a_table_lie_on_the_limit_too),
        cmocka_unit_test(artists_cages_lie_on_the_limit)};
    return RUN_TESTS(tests);
}
#else
int main(void) {
    puts("This needs OpenSubdiv: configure with -DBURNISH_COMPARE=ON.");
    return SKIPPED;
}
#endif

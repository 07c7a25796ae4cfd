/* Local refinement against OpenSubdiv's limit surface, where that is installed. */
#include "support/cages.h"
#include "support/models.h"

#ifdef WITH_OPENSUBDIV
#include "osd.h"

#include <burnish/io.h>

typedef struct gaps {
    double distance, share_of_turned_normals;
} gaps;

/* A cap slides along the surface a little, so this first walks toward the nearest point. */
static double distance_to_face(osd_faces *exact, uint32_t face, const float *start,
                               const float *point) {
    float uv[2] = {start[0], start[1]};
    burnish_sample at, next;
    osd_faces_evaluate(exact, face, 0, uv, 1, &at);
    for (int turn = 0; turn < 8; turn++) {
        const float *along = turn % 2 ? at.dv : at.du;
        float reach = 0, square = 1e-30f, moved[2] = {uv[0], uv[1]};
        for (int i = 0; i < 3; i++) {
            reach += along[i] * (point[i] - at.position[i]);
            square += along[i] * along[i];
        }
        moved[turn % 2] = fminf(fmaxf(uv[turn % 2] + reach / square, uv[turn % 2] / 4), 1);
        osd_faces_evaluate(exact, face, 0, moved, 1, &next);
        if (distance(next.position, point) < distance(at.position, point)) {
            at = next;
            memcpy(uv, moved, sizeof uv);
        }
    }
    return distance_along_normal(&at, point);
}

static gaps gaps_to_limit(burnish_cage cage, uint32_t isolate) {
    enum { SAMPLES = 24, EXACT_DEPTH = 10 };
    cage.uv_count = 0;
    cage.uvs = NULL;
    shape s = make_shape((burnish_surface_desc){
        .cage = cage, .isolate = isolate, .semi_sharp = true, .keep_valence_2 = true});
    osd_faces *exact = osd_faces_create(&cage, 0, EXACT_DEPTH, 1);
    gaps most = {0};
    double diagonal = diagonal_of(&cage);
    for (uint32_t f = 0; f < cage.face_count; f++)
        for (int i = 0; i < SAMPLES; i++) {
            /* Half of them crowd toward the corner. */
            float uv[2] = {powf(random_between(0, 1), i % 2 ? 1 : 4),
                           powf(random_between(0, 1), i % 2 ? 1 : 4)};
            burnish_sample limit, ours = sample_at(s, f, 0, uv[0], uv[1]);
            osd_faces_evaluate(exact, f, 0, uv, 1, &limit);
            most.distance =
                fmax(most.distance, distance_to_face(exact, f, uv, ours.position) / diagonal);
            CHECK_BELOW(distance(limit.position, ours.position) / diagonal, 1e-3);
            memset(limit.position, 0, sizeof limit.position);
            if (i % 2 && distance_along_normal(&limit, ours.normal) < cos(M_PI / 180))
                most.share_of_turned_normals += 2.0 / SAMPLES / cage.face_count;
        }
    osd_faces_destroy(exact);
    free_shape(s);
    return most;
}

TEST(random_semi_sharp_cages_lie_on_the_limit) {
    for (uint32_t seed = 0; seed < 32; seed++) {
        CASE("seed %u", seed);
        CHECK_BELOW(
            gaps_to_limit(view_of(semi_sharp_cage(seed, seed % 3 ? POLYGONS : 0)), 7).distance,
            2e-5);
    }
}

TEST(the_armour_lies_on_the_limit) {
    if (!shared_mesh("armor_guy.obj"))
        SKIP();
    burnish_model *model = load((burnish_model_desc){.path = shared_mesh("armor_guy.obj")});
    gaps most = gaps_to_limit(*cage_of(model), 4);
    printf("distance %.2g; %.2f%% of normals are off by a degree\n", most.distance,
           100 * most.share_of_turned_normals);
    CHECK_BELOW(most.distance, 5e-5);
    CHECK_BELOW(most.share_of_turned_normals, 0.01);
    burnish_model_destroy(model);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(random_semi_sharp_cages_lie_on_the_limit),
                                       cmocka_unit_test(the_armour_lies_on_the_limit)};
    return RUN_TESTS(tests);
}
#else
int main(void) {
    puts("This needs OpenSubdiv: configure with -DBURNISH_COMPARE=ON.");
    return SKIPPED;
}
#endif

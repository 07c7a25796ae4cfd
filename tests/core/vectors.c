/* Reference samples from a separate implementation in double precision; see tests/vectors. */
#include "support/cages.h"

#include <burnish/io.h>
#include <burnish/spatch.h>

static const char *const names[] = {"cube",  "mixed", "mixed_creased", "pentagons",
                                    "poles", "quads", "quads_creased", "quads_open"};

static uint32_t sides_of(const burnish_cage *c, uint32_t face) {
    return c->face_sizes ? c->face_sizes[face] : 4;
}

/* From a corner's quad to the coordinates of burnish_pose_evaluate. */
static burnish_sample in_corner(shape s, const burnish_cage *c, uint32_t face, uint32_t corner,
                                double u, double v) {
    double scale = sides_of(c, face) == 4 ? 0.5 : 1;
    return sample_at(s, face, corner, (float)(scale * u), (float)(scale * v));
}

static burnish_sample find_bi3(shape s, const burnish_cage *c, const double *at) {
    uint32_t face = 0, corner = (uint32_t)at[0];
    if (!burnish_surface_get_info(s.surface)->refine)
        return sample_at(s, corner, 0, (float)at[1], (float)at[2]);
    for (; corner >= sides_of(c, face); face++)
        corner -= sides_of(c, face);
    return in_corner(s, c, face, corner, at[1], at[2]);
}

static burnish_sample find_quartic(shape s, const burnish_cage *c, const double *at) {
    /* The samples' side 0 starts at the face's centre. */
    double u = at[3] + at[4] / 2, v = at[4] / 2;
    for (int k = 0; k < ((int)at[2] + 2) % 4; k++) {
        double turned = 1 - v;
        v = u;
        u = turned;
    }
    return in_corner(s, c, (uint32_t)at[0], (uint32_t)at[1], u, v);
}

/* Inverts the map from a corner's quad to the regular polygon, which is bilinear. */
static burnish_sample find_spatch(shape s, const burnish_cage *c, const double *at) {
    uint32_t face = (uint32_t)at[0], sides = sides_of(c, face);
    double step = 2 * M_PI / sides, angle = atan2(at[2], at[1]) + 2 * M_PI;
    uint32_t corner = (uint32_t)lround(angle / step);
    double radius = hypot(at[1], at[2]), off = angle - corner * step;
    double along = (cos(step) - 1) / 2, gap = radius * sin(off) / (sin(step) / 2); /* u - v */
    double a = -1 - 2 * along, b = 2 * along + a * gap, k = 1 + along * gap - radius * cos(off);
    double v = 2 * k / (-b + sqrt(b * b - 4 * a * k));
    return in_corner(s, c, face, corner % sides, v + gap, v);
}

static burnish_sample find_in_full_net(shape s, const burnish_cage *c, const double *at) {
    burnish_spatch *net;
    burnish_sample sample;
    OK(burnish_spatch_from_face(s.pose, (uint32_t)at[0], 0, &net, &error));
    OK(burnish_spatch_evaluate(net, (float[]){(float)at[1], (float)at[2]}, 1, &sample, &error));
    burnish_spatch_destroy(net);
    return sample;
}

static void check_samples(burnish_scheme scheme, const char *suffix, int leading,
                          burnish_sample (*find)(shape, const burnish_cage *, const double *)) {
    for (size_t n = 0; n < COUNT(names); n++) {
        char path[1024], line[512];
        burnish_model *model;
        snprintf(path, sizeof path, "%s/tests/vectors/%s.obj", SOURCE_DIR, names[n]);
        OK(burnish_model_load(&(burnish_model_desc){.path = path}, &model, &error));
        const burnish_cage *c = &burnish_model_get_info(model)->cage;
        shape s = make_shape((burnish_surface_desc){.cage = *c, .scheme = scheme});
        snprintf(path, sizeof path, "%s/tests/vectors/%s.%s.txt", SOURCE_DIR, names[n], suffix);
        FILE *file = fopen(path, "r");
        CHECK(file);
        int count = 0;
        for (; fgets(line, sizeof line, file); count++) {
            double at[5];
            float expected[6];
            char *next = line;
            for (int i = 0; i < leading; i++)
                at[i] = strtod(next, &next);
            for (int i = 0; i < 6; i++)
                expected[i] = strtof(next, &next);
            CASE("%s.%s.txt:%d", names[n], suffix, count + 1);
            burnish_sample sample = find(s, c, at);
            CHECK_BELOW(distance(sample.position, expected), 1e-5);
            CHECK_BELOW(distance(sample.normal, expected + 3), 1e-3);
        }
        CHECK(count > 0);
        fclose(file);
        free_shape(s);
        burnish_model_destroy(model);
    }
}

TEST(bi3_matches_every_sample) {
    check_samples(BURNISH_BI3, "bi3", 3, find_bi3);
}

TEST(quartic_matches_every_sample) {
    check_samples(BURNISH_QUARTIC, "quartic", 5, find_quartic);
}

TEST(spatch_matches_every_sample) {
    check_samples(BURNISH_SPATCH, "spatch", 3, find_spatch);
}

TEST(full_nets_match_every_spatch_sample) {
    check_samples(BURNISH_SPATCH, "spatch", 3, find_in_full_net);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bi3_matches_every_sample),
        cmocka_unit_test(quartic_matches_every_sample),
        cmocka_unit_test(spatch_matches_every_sample),
        cmocka_unit_test(full_nets_match_every_spatch_sample),
    };
    return RUN_TESTS(tests);
}

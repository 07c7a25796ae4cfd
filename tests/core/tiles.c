/* What the Catmull-Clark scheme must do that needs no peer to check. */
#include "support/models.h"
#include "support/soup.h"

#include <burnish/io.h>
#include <burnish/layout.h>

static uint32_t quads_of(const burnish_cage *cage, uint32_t face) {
    return cage->face_sizes[face] == 4 ? 1 : cage->face_sizes[face];
}

static void add_two_edged_vertex(cage *c, uint32_t face) {
    const uint32_t middle = add_vertex(c, random_between(-1, 1), random_between(-1, 1), 1);
    uint32_t *quad = &c->indices[c->starts[face]];
    ADD_FACE(c, quad[0], middle, quad[2], quad[3]);
    quad[3] = middle;
    if (face == 1) /* a dart */
        add_crease(c, quad[0], middle, 10);
}

/* Two whole steps first leave the limit as it is, but reach it through quite other rings. */
TEST(steps_of_the_whole_cage_do_not_move_the_surface) {
    for (uint32_t seed = 0; seed < 24; seed++) {
        CASE("seed %u", seed);
        cage *c = semi_sharp_cage(seed, seed % 2 ? POLYGONS | HOLES : 0);
        for (uint32_t f = 0; f < 3; f++)
            if (c->sizes[f] == 4)
                add_two_edged_vertex(c, f);
        burnish_surface_desc desc = {view_of(c), BURNISH_CATMULL_CLARK};
        shape direct = make_shape(desc);
        desc.refine = 2;
        shape stepped = make_shape(desc);
        CHECK(count_patches(direct, BURNISH_TILES) > 0);
        for (uint32_t f = 0; f < c->face_count; f++)
            for (uint32_t i = 0; i < 8 * quads_of(&desc.cage, f); i++) {
                /* A dart has no exact mask, so its own point depends on where the steps end. */
                const uint32_t end = vertex_at(c, 1, 0), own = vertex_at(c, f, i / 8);
                const bool dart = own == end || is_crease(c, end, own);
                const float u = i % 8 || dart ? random_between(0.01f, 1) : 0,
                            v = u * random_between(0, 1);
                CHECK_BELOW(distance(sample_at(direct, f, i / 8, u, v).position,
                                     sample_at(stepped, f, i / 8, u, v).position),
                            1e-5 * diagonal_of(&desc.cage));
            }
        free_shape(direct);
        free_shape(stepped);
    }
}

TEST(faces_meet_all_the_way_into_an_extraordinary_vertex) {
    for (uint32_t seed = 0; seed < 16; seed++) {
        cage *c = seed ? semi_sharp_cage(seed, POLYGONS) : cone_cage(40);
        for (uint32_t i = 0; i < c->crease_count; i += 4)
            c->creases[i].sharpness = 10;
        const burnish_cage view = view_of(c);
        shape s = shape_of(c, BURNISH_CATMULL_CLARK);
        for (uint32_t f = 0; f < c->face_count; f++)
            for (uint32_t k = 0, other, end; k < c->sizes[f]; k++) {
                CHECK(find_side(c, vertex_at(c, f, k + 1), vertex_at(c, f, k), &other, &end));
                for (int halvings = 8; halvings < 14; halvings++) {
                    CASE("seed %u, face %u, corner %u, 2^-%d", seed, f, k, halvings);
                    /* A quad's coordinates span its side, and another face's half of it. */
                    const float t = ldexpf(1, -halvings), u = c->sizes[f] == 4 ? t : 2 * t,
                                v = c->sizes[other] == 4 ? t : 2 * t;
                    CHECK_BELOW(
                        distance(sample_at(s, f, k, u, 0).position,
                                 sample_at(s, other, (end + 1) % c->sizes[other], 0, v).position),
                        3e-7 * diagonal_of(&view));
                }
            }
        free_shape(s);
    }
}

static double cosine(const float *a, const float *b) {
    return (double)a[0] * b[0] + (double)a[1] * b[1] + (double)a[2] * b[2];
}

/* The least cosine between the normal at a corner, and that a little way into its face. */
static double least_agreement(burnish_cage cage) {
    shape s = make_shape((burnish_surface_desc){cage, BURNISH_CATMULL_CLARK});
    const float inward = 1.0f / 1024;
    double least = 1;
    for (uint32_t f = 0; f < cage.face_count; f++)
        for (uint32_t k = 0; k < cage.face_sizes[f]; k++) {
            const bool quad = cage.face_sizes[f] == 4;
            const float u = quad && (k == 1 || k == 2) ? 1.0f : 0, v = quad && k >= 2 ? 1.0f : 0;
            const float at[] = {u, v, fabsf(u - inward), fabsf(v - inward)};
            burnish_sample two[2];
            if (burnish_pose_evaluate(s.pose, f, quad ? 0 : k, at, 2, two, NULL))
                least = fmin(least, cosine(two[0].normal, two[1].normal));
        }
    free_shape(s);
    return least;
}

TEST(no_normal_is_reversed_at_a_vertex) {
    for (uint32_t valence = 3; valence < 20; valence++) {
        CASE("valence %u", valence);
        cage *c = cone_cage(valence);
        CHECK(least_agreement(view_of(c)) > 0.9);
        for (uint32_t i = 0; i < 3; i++) { /* a dart, a crease and a corner */
            add_crease(c, valence, i * valence / 3, 10);
            /* The normal converges slowly at a dart, and the more slowly the more faces it has.
             * With 19, the true surface has turned by 61 degrees within this step. */
            CHECK(least_agreement(view_of(c)) > (i > 0 ? 0.9 : valence < 18 ? 0.5 : 0.45));
        }
    }
}

/* Three faces round a vertex, whose two boundary edges nearly coincide or only just cross. */
TEST(nor_at_the_end_of_a_slit) {
    for (int side = -1; side <= 1; side++) {
        cage *c = empty_cage();
        for (int i = 0; i < 7; i++)
            add_vertex(c, cosf(1.0471976f * (float)i), sinf(1.0471976f * (float)i), 0);
        c->positions[6][1] = 1e-4f * (float)side;
        const uint32_t middle = add_vertex(c, 0, 0, 0);
        for (uint32_t i = 0; i < 6; i += 2)
            ADD_FACE(c, middle, i, i + 1, i + 2);
        CHECK(least_agreement(view_of(c)) > 0.99);
    }
}

TEST(nor_on_artists_cages) {
    const char *const names[] = {"armor_guy.obj", "car.obj", "spot.obj", "rook.obj", "helmet.obj"};
    if (!shared_mesh(names[0]))
        SKIP();
    for (size_t i = 0; i < COUNT(names); i++) {
        CASE("%s", names[i]);
        burnish_model *model = load((burnish_model_desc){.path = shared_mesh(names[i])});
        CHECK(least_agreement(*cage_of(model)) > 0);
        burnish_model_destroy(model);
    }
}

/* A torus of size x size quads, or of twice as many triangles. */
static burnish_cage large_torus(uint32_t size, bool triangles, bool painted) {
    const uint32_t count = size * size, faces = triangles ? 2 * count : count;
    float *positions = ARRAY(float, 3 * (size_t)count);
    uint32_t *sizes = ARRAY(uint32_t, faces), *indices = ARRAY(uint32_t, 6 * (size_t)count);
    burnish_crease *creases = ARRAY(burnish_crease, count);
    for (uint32_t v = 0, *next = indices; v < count; v++) {
        const uint32_t row = v / size;
        const float a = 6.2831853f * (float)(v % size) / (float)size,
                    b = 6.2831853f * (float)row / (float)size;
        const uint32_t right = row * size + (v + 1) % size, above = (v + size) % count,
                       both = (right + size) % count;
        const uint32_t ring[] = {v, right, both, above, v, both};
        memcpy(&positions[3 * (size_t)v],
               (float[]){(2 + cosf(b)) * cosf(a), (2 + cosf(b)) * sinf(a), sinf(b)},
               sizeof(float[3]));
        for (uint32_t i = 0; i < (triangles ? 6u : 4u); i++)
            *next++ = ring[i];
        creases[v] = (burnish_crease){{v, right}, random_between(0, 9)};
    }
    for (uint32_t f = 0; f < faces; f++)
        sizes[f] = triangles ? 3 : 4;
    return (burnish_cage){.vertex_count = count,
                          .positions = positions,
                          .face_count = faces,
                          .face_sizes = sizes,
                          .indices = indices,
                          .crease_count = painted ? count : 0,
                          .creases = creases};
}

/* A disc of quads round one vertex. */
static burnish_cage large_pole(uint32_t valence) {
    float *positions = ARRAY(float, 3 * (2 * (size_t)valence + 1));
    uint32_t *sizes = ARRAY(uint32_t, valence), *indices = ARRAY(uint32_t, 4 * (size_t)valence);
    for (size_t i = 0; i < 2 * (size_t)valence; i++) {
        positions[3 * i] = cosf(3.14159265f * (float)i / (float)valence);
        positions[3 * i + 1] = sinf(3.14159265f * (float)i / (float)valence);
    }
    for (uint32_t f = 0; f < valence; f++) {
        sizes[f] = 4;
        memcpy(&indices[4 * (size_t)f],
               (uint32_t[]){2 * valence, 2 * f, 2 * f + 1, 2 * ((f + 1) % valence)},
               sizeof(uint32_t[4]));
    }
    return (burnish_cage){.vertex_count = 2 * valence + 1,
                          .positions = positions,
                          .face_count = valence,
                          .face_sizes = sizes,
                          .indices = indices};
}

/* Frees the cage. */
static burnish_surface_info sizes_of(burnish_cage cage, size_t *most_bytes) {
    tally counts = {0};
    shape s = make_shape(
        (burnish_surface_desc){cage, BURNISH_CATMULL_CLARK, .allocator = tally_allocator(&counts)});
    const burnish_surface_info info = *burnish_surface_get_info(s.surface);
    CHECK(isfinite(sample_at(s, 0, 0, 0.001f, 0.002f).position[0]));
    free_shape(s);
    free((void *)cage.positions), free((void *)cage.face_sizes);
    free((void *)cage.indices), free((void *)cage.creases);
    *most_bytes = counts.most_bytes;
    return info;
}

TEST(memory_is_linear_in_the_cage) {
    size_t small, large;
    sizes_of(large_pole(2500), &small);
    sizes_of(large_pole(10000), &large);
    CHECK_BELOW((double)large, 4.2 * (double)small);
    CHECK_BELOW((double)large, 3000.0 * 10000);
    sizes_of(large_torus(60, false, true), &small);
    sizes_of(large_torus(120, false, true), &large);
    CHECK_BELOW((double)large, 4.2 * (double)small);
    CHECK_BELOW((double)large, 5000.0 * 120 * 120);
    const burnish_surface_info scan = sizes_of(large_torus(317, true, false), &large);
    CHECK(scan.face_count > 200000);
    CHECK_BELOW((double)scan.pose_bytes, 15e6);
}

TEST(a_finding_says_when_a_crease_is_rounded_off) {
    EACH_SCHEME (scheme)
        for (uint32_t i = 0; i < 3; i++) {
            CASE("scheme %d, crease %u", (int)scheme, i);
            cage *c = prism_cage(4);
            add_crease(c, 0, 1, (float[]){0.5f, 2, 10}[i]);
            shape s = shape_of(c, scheme);
            CHECK_EQUAL(count_findings(s, "semi_sharp_creases"),
                        i < 2 && scheme != BURNISH_CATMULL_CLARK);
            free_shape(s);
        }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(steps_of_the_whole_cage_do_not_move_the_surface),
        cmocka_unit_test(faces_meet_all_the_way_into_an_extraordinary_vertex),
        cmocka_unit_test(no_normal_is_reversed_at_a_vertex),
        cmocka_unit_test(nor_at_the_end_of_a_slit),
        cmocka_unit_test(nor_on_artists_cages),
        cmocka_unit_test(memory_is_linear_in_the_cage),
        cmocka_unit_test(a_finding_says_when_a_crease_is_rounded_off)};
    return RUN_TESTS(tests);
}

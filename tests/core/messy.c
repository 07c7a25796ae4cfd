/* Topology as people model it. */
#include "support/broken.h"
#include "support/soup.h"

/* In every scheme: the repair is reported, `strict` refuses it, and no gap opens. */
static void check_repair(const cage *c, const char *finding, uint32_t count, bool closed) {
    EACH_SCHEME (scheme) {
        CASE("%s, scheme %d", finding, (int)scheme);
        burnish_surface_desc desc = {.cage = view_of(c), .scheme = scheme};
        const char *fault = try_surface(&desc, NULL);
        if (fault)
            FAIL_TEST("%s", fault);
        shape s = make_shape(desc);
        const bool kept =
            scheme == BURNISH_CATMULL_CLARK && strcmp(finding, "valence_2_vertices") == 0;
        CHECK_EQUAL(count_findings(s, finding), kept ? 0 : count);
        if (closed)
            check_watertight(tessellate(s, 4));
        free_shape(s);
        if (kept)
            continue;
        burnish_surface *surface;
        desc.strict = true;
        CHECK(!burnish_surface_create(&desc, &surface, &error));
        CHECK_EQUAL(error.kind, BURNISH_ERROR_INPUT);
    }
}

/* The exact scheme keeps a vertex of two edges, so there it must differ. */
static void check_same_as_cube(const cage *c) {
    double volumes[BURNISH_CATMULL_CLARK + 1];
    bool dissolved = false;
    EACH_SCHEME (scheme) {
        shape s = shape_of(c, scheme);
        dissolved |= count_findings(s, "valence_2_vertices") > 0;
        soup triangles = tessellate(s, 4);
        volumes[scheme] = volume_of(triangles);
        check_watertight(triangles);
        free_shape(s);
    }
    EACH_SCHEME (scheme) {
        shape s = shape_of(prism_cage(4), scheme);
        soup triangles = tessellate(s, 4);
        CHECK_EQUAL(fabs(volumes[scheme] - volume_of(triangles)) > 1e-5,
                    dissolved && scheme == BURNISH_CATMULL_CLARK);
        free(triangles.corners);
        free_shape(s);
    }
}

/* Puts a vertex into a face, after the given corner. */
static void insert_corner(cage *c, uint32_t face, uint32_t corner, uint32_t vertex) {
    uint32_t at = c->starts[face] + corner + 1;
    memmove(&c->indices[at + 1], &c->indices[at], (c->index_count++ - at) * sizeof vertex);
    c->indices[at] = vertex;
    c->sizes[face]++;
    while (++face < c->face_count)
        c->starts[face]++;
}

TEST(a_flipped_face_is_turned_round) {
    cage *c = prism_cage(4);
    uint32_t first = c->indices[0];
    c->indices[0] = c->indices[2];
    c->indices[2] = first;
    check_repair(c, "flipped_faces", 1, true);
    check_same_as_cube(c);
}

TEST(duplicate_faces_are_dropped_whichever_way_they_run) {
    cage *c = prism_cage(4);
    ADD_FACE(c, c->indices[1], c->indices[2], c->indices[3], c->indices[0]);
    ADD_FACE(c, c->indices[3], c->indices[2], c->indices[1], c->indices[0]);
    check_repair(c, "duplicate_faces", 2, true);
    check_same_as_cube(c);
}

TEST(a_repeated_index_is_dropped) {
    cage *c = prism_cage(4);
    insert_corner(c, 2, 1, vertex_at(c, 2, 1));
    check_repair(c, "repeated_indices", 1, true);
    check_same_as_cube(c);
}

TEST(a_face_without_area_is_dropped) {
    cage *c = prism_cage(4);
    ADD_FACE(c, 0, 1);
    check_repair(c, "degenerate_faces", 1, true);
    check_same_as_cube(c);
}

TEST(an_inner_vertex_of_valence_2_is_dissolved) {
    cage *c = prism_cage(4);
    uint32_t face, corner, middle = add_vertex(c, 1, 0, 0);
    for (uint32_t from = 0; from < 2; from++) {
        CHECK(find_side(c, from, 1 - from, &face, &corner));
        insert_corner(c, face, corner, middle);
    }
    check_repair(c, "valence_2_vertices", 1, true);
    check_same_as_cube(c);
}

TEST(unused_vertices_change_nothing) {
    cage *c = prism_cage(4);
    add_vertex(c, 100, 0, 0);
    shape s = shape_of(c, BURNISH_BI3);
    CHECK_EQUAL(count_findings(s, "unused_vertices"), 1);
    free_shape(s);
    check_same_as_cube(c);
}

TEST(a_fin_makes_its_edge_sharp_without_a_gap) {
    cage *c = prism_cage(4);
    uint32_t low = add_vertex(c, 2, 0, -0.7f), high = add_vertex(c, 2, 0, 0.7f);
    ADD_FACE(c, 0, low, high, 1);
    check_repair(c, "non_manifold_edges", 1, false);
    EACH_SCHEME (scheme) {
        shape s = shape_of(c, scheme);
        soup triangles = tessellate(s, 4);
        edge_counts edges = count_edges(triangles);
        CHECK_EQUAL(edges.crowded, 4);
        CHECK_EQUAL(edges.open, 3 * 4);
        free(triangles.corners);
        free_shape(s);
    }
}

TEST(two_solids_that_share_a_vertex_both_reach_it) {
    cage *c = cone_cage(4);
    uint32_t tip = 4, base = add_vertex(c, 1, 0, 2);
    add_vertex(c, -1, 1, 2);
    add_vertex(c, -1, -1, 2);
    ADD_FACE(c, base, base + 1, base + 2);
    for (uint32_t i = 0; i < 3; i++)
        ADD_FACE(c, base + (i + 1) % 3, base + i, tip);
    check_repair(c, "non_manifold_vertices", 1, true);
    shape s = shape_of(c, BURNISH_BI3);
    CHECK_BELOW(distance(sample_at(s, 0, 2, 0, 0).position, c->positions[tip]), 1e-6);
    free_shape(s);
}

TEST(a_moebius_strip_is_cut_once) {
    cage *c = empty_cage();
    for (uint32_t i = 0; i < 16; i++) {
        float a = 0.7854f * (float)(i >> 1), across = i % 2 ? 0.4f : -0.4f;
        add_vertex(c, (2 + across * cosf(a / 2)) * cosf(a), (2 + across * cosf(a / 2)) * sinf(a),
                   across * sinf(a / 2));
    }
    for (uint32_t i = 0; i < 14; i += 2)
        ADD_FACE(c, i, i + 2, i + 3, i + 1);
    ADD_FACE(c, 14, 1, 0, 15);
    check_repair(c, "twisted_edges", 1, false);
}

static void check_sound(const cage *c, bool closed) {
    EACH_SCHEME (scheme) {
        CASE("%u faces, scheme %d", c->face_count, (int)scheme);
        shape s = shape_of(c, scheme);
        soup triangles = tessellate(s, 2);
        CHECK(triangles.count > 0);
        CHECK_EQUAL(count_edges(triangles).open == 0, closed);
        double size = 0;
        for (size_t i = 0; i < 3 * triangles.count; i++)
            size = fmax(size, distance(triangles.corners[i], c->positions[0]));
        burnish_cage view = view_of(c);
        CHECK_BELOW(size, 1.01 * diagonal_of(&view));
        free(triangles.corners);
        free_shape(s);
    }
}

TEST(lone_faces_huge_faces_and_poles_stay_within_their_cages) {
    for (uint32_t sides = 3; sides <= 5; sides++) {
        cage *c = prism_cage(sides);
        c->face_count = 1;
        check_sound(c, false);
    }
    check_sound(cone_cage(360), true);
    check_sound(prism_cage(32), true);
    check_sound(prism_cage(1000), true);
}

TEST(spatch_refines_only_past_32_sides_and_says_so) {
    for (uint32_t sides = 32; sides <= 33; sides++) {
        shape s = shape_of(prism_cage(sides), BURNISH_SPATCH);
        CHECK_EQUAL(burnish_surface_get_info(s.surface)->refine, sides - 32);
        CHECK_EQUAL(count_findings(s, "faces_over_32_sides"), 2 * (sides - 32));
        free_shape(s);
    }
}

TEST(spatch_warns_where_it_may_fold) {
    /* A pole of quads, whose neighbours have unequal valences. */
    cage *c = empty_cage();
    add_vertex(c, 0, 0, 1);
    for (uint32_t i = 0; i < 64; i++)
        add_vertex(c, cosf(0.098f * (float)i), sinf(0.098f * (float)i), 0);
    for (uint32_t i = 0; i < 64; i += 2)
        ADD_FACE(c, 0, 1 + i, 2 + i, 1 + (i + 2) % 64);
    for (uint32_t i = 0; i < 64; i += 4)
        ADD_FACE(c, 1 + (i + 2) % 64, 2 + i, add_vertex(c, 2, 0, -1), 1 + (i + 3) % 64);
    shape s = shape_of(c, BURNISH_SPATCH);
    CHECK(count_findings(s, "spatch_folds") > 0);
    CHECK_TEXT(burnish_surface_get_info(s.surface)->findings[0].example, "vertex");
    free_shape(s);
}

TEST(a_pole_collapsed_to_a_point_has_outward_normals) {
    cage *c = prism_cage(6);
    for (uint32_t v = 1; v < 12; v += 2)
        c->positions[v][0] = c->positions[v][1] = 0;
    check_sound(c, true);
    EACH_SCHEME (scheme) {
        shape s = shape_of(c, scheme);
        CHECK_EQUAL(count_findings(s, "zero_length_edges"), 6);
        for (uint32_t face = 2; face < 8; face++)
            CHECK(sample_at(s, face, 2, 0, 0).normal[2] > 0);
        free_shape(s);
    }
}

TEST(normals_do_not_depend_on_scale) {
    EACH_SCHEME (scheme)
        for (int power = -12; power <= 12; power += 6) {
            cage *c = random_cage(2, POLYGONS);
            shape unit = shape_of(c, scheme);
            for (uint32_t i = 0; i < 3 * c->vertex_count; i++)
                c->positions[i / 3][i % 3] *= powf(10, (float)power);
            shape scaled = shape_of(c, scheme);
            for (uint32_t face = 0; face < c->face_count; face++)
                CHECK_BELOW(distance(sample_at(unit, face, 0, 0.1f, 0).normal,
                                     sample_at(scaled, face, 0, 0.1f, 0).normal),
                            1e-4);
            free_shape(unit);
            free_shape(scaled);
        }
}

TEST(refinement_honours_fractional_sharpness) {
    const float sharpness[] = {0, 0.5f, 1, 1.5f, 2, 10};
    EACH_SCHEME (scheme) {
        float height = 0;
        for (size_t i = 0; i < COUNT(sharpness); i++) {
            cage *c = prism_cage(4);
            for (uint32_t k = 0; k < 4; k++)
                add_crease(c, vertex_at(c, 0, k), vertex_at(c, 0, k + 1), sharpness[i]);
            shape s = make_shape((burnish_surface_desc){view_of(c), scheme, .refine = 3});
            float edge = sample_at(s, 0, 0, 0.5f, 0).position[2];
            CHECK(edge > height + 0.005f);
            height = edge;
            check_watertight(tessellate(s, 8));
            free_shape(s);
        }
        CHECK_BELOW(fabsf(height - 0.7f), 1e-6);
    }
}

TEST(random_broken_topologies_give_a_surface_without_gaps_or_a_message) {
    int surfaces = 0;
    for (uint32_t seed = 0; seed < 4000; seed++) {
        uint8_t bytes[160];
        random_seed(seed);
        for (size_t i = 0; i < sizeof bytes; i++)
            bytes[i] = (uint8_t)random_below(256);
        CASE("seed %u", seed);
        bool built;
        const char *fault = try_bytes_as_cage(bytes, 8 + random_below(152), &built);
        if (fault)
            FAIL_TEST("%s", fault);
        surfaces += built;
    }
    CHECK(surfaces > 3000);
}

/* The face goes out to a stray vertex and straight back: a, tip, a. */
TEST(a_spike_is_dropped_wherever_the_face_starts) {
    for (uint32_t start = 0; start < 6; start++) {
        CASE("from corner %u", start);
        cage *c = prism_cage(4);
        uint32_t *face = &c->indices[c->starts[2]], spiked[6], kept[6];
        insert_corner(c, 2, 0, face[0]);
        insert_corner(c, 2, 0, add_vertex(c, 5, 5, 5));
        memcpy(spiked, face, sizeof spiked);
        for (uint32_t k = 0; k < 6; k++)
            face[k] = spiked[(start + k) % 6];
        shape s = shape_of(c, BURNISH_BI3);
        CHECK_EQUAL(burnish_surface_get_face(s.surface, 2, kept, 6), 4);
        free_shape(s);
        check_same_as_cube(c);
    }
}

/* Dissolving the sliver's tip drops the sliver, which leaves the middle with two edges. */
TEST(dissolving_goes_on_while_it_uncovers_more) {
    cage *c = prism_cage(4);
    uint32_t face, corner, middle = add_vertex(c, 1, 0, 0), tip = add_vertex(c, 1, 0.1f, 0.1f);
    CHECK(find_side(c, 0, 1, &face, &corner));
    insert_corner(c, face, corner, middle);
    insert_corner(c, face, corner, tip);
    CHECK(find_side(c, 1, 0, &face, &corner));
    insert_corner(c, face, corner, middle);
    ADD_FACE(c, 0, middle, tip);
    check_repair(c, "valence_2_vertices", 2, true);
    check_same_as_cube(c);
}

TEST(a_finding_gives_its_place_by_index) {
    cage *c = prism_cage(4);
    const uint32_t stray = add_vertex(c, 5, 5, 5), labels[16] = {[0] = 70, [6] = 71, [8] = 72};
    ADD_FACE(c, 1, 1, 1);
    add_crease(c, 0, 5, 1);
    burnish_surface_desc desc = {view_of(c), BURNISH_CATMULL_CLARK};
    desc.cage.face_labels = desc.cage.vertex_labels = labels;
    const shape s = make_shape(desc);
    const burnish_surface_info *info = burnish_surface_get_info(s.surface);
    const uint32_t none = BURNISH_NONE,
                   right[3][3] = {{6, none, none}, {none, stray, none}, {none, 0, 5}};
    CHECK_EQUAL(info->finding_count, 3);
    for (int i = 0; i < 3; i++) {
        CHECK_EQUAL(info->findings[i].face, right[i][0]);
        CHECK(same_bits(info->findings[i].vertices, right[i] + 1, sizeof(uint32_t[2])));
    }
    free_shape(s);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(dissolving_goes_on_while_it_uncovers_more),
        cmocka_unit_test(a_spike_is_dropped_wherever_the_face_starts),
        cmocka_unit_test(a_flipped_face_is_turned_round),
        cmocka_unit_test(duplicate_faces_are_dropped_whichever_way_they_run),
        cmocka_unit_test(a_repeated_index_is_dropped),
        cmocka_unit_test(a_face_without_area_is_dropped),
        cmocka_unit_test(an_inner_vertex_of_valence_2_is_dissolved),
        cmocka_unit_test(unused_vertices_change_nothing),
        cmocka_unit_test(a_fin_makes_its_edge_sharp_without_a_gap),
        cmocka_unit_test(two_solids_that_share_a_vertex_both_reach_it),
        cmocka_unit_test(a_moebius_strip_is_cut_once),
        cmocka_unit_test(lone_faces_huge_faces_and_poles_stay_within_their_cages),
        cmocka_unit_test(spatch_refines_only_past_32_sides_and_says_so),
        cmocka_unit_test(spatch_warns_where_it_may_fold),
        cmocka_unit_test(a_pole_collapsed_to_a_point_has_outward_normals),
        cmocka_unit_test(normals_do_not_depend_on_scale),
        cmocka_unit_test(refinement_honours_fractional_sharpness),
        cmocka_unit_test(random_broken_topologies_give_a_surface_without_gaps_or_a_message),
        cmocka_unit_test(a_finding_gives_its_place_by_index),
    };
    return RUN_TESTS(tests);
}

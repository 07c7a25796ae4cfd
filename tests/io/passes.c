/* Hard edges, welding, and polygons from triangles. */
#include "support/models.h"

#define SQUARE "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nvt 0.5 0.5\n"

static burnish_model *recovered(burnish_model_desc desc) {
    desc.quads = BURNISH_QUADS_RECOVER;
    return load(desc);
}

TEST(quads_do_not_span_a_seam_a_material_or_a_crease) {
    static const char *const seconds[] = {"f 1/1 3/3 4/4\n",
                                          "f 1/5 3/3 4/4\n",
                                          "f 1/1 3/5 4/4\n",
                                          "usemtl b\nf 1/1 3/3 4/4\n",
                                          "f 1/1 3/3 4/4\nt crease 2/1/0 2 0 1\n",
                                          "f 1/1 3/3 4/4\nt hole 1/0/0 1\n"};
    for (size_t i = 0; i < COUNT(seconds); i++) {
        burnish_model *model = recovered(file_of("a.obj", SQUARE "f 1/1 2/2 3/3\n%s", seconds[i]));
        CASE("%s", seconds[i]);
        CHECK_EQUAL(cage_of(model)->face_count, i ? 2 : 1);
        burnish_model_destroy(model);
    }
}

#define HEXAGON "v 2 0 0\nv 1 2 0\nv -1 2 0\nv -2 0 0\nv -1 -2 0\nv 1 -2 0\n"

TEST(a_flat_cap_is_one_face_but_flat_quads_stay_quads) {
    static const struct {
        const char *text;
        uint32_t faces;
        bool warns;
    } cases[] = {
        {HEXAGON "f 1 2 3\nf 1 3 4\nf 1 4 5\nf 1 5 6\n", 1, false},
        {HEXAGON "f 1 2 3\nf 3 4 5\nf 5 6 1\nf 1 3 5\n", 1, false},
        {HEXAGON "f 1 2 3\nf 1 3 4\nf 4 5 6\nf 4 6 1\n", 2, false},
        {"v 0 0 0\nv 1 0 0\nv 2 0 0\nv 2 1 0\nv 1 1 0\nv 0 1 0\nf 5 1 2\nf 6 1 5\nf 4 2 3\nf 5 2 "
         "4\n",
         2, false},
        {"v 0 0 0\nv 2 0 0\nv 2 2 0\nv 1 1 0\nv 0 2 0\nf 4 1 2\nf 4 2 3\nf 4 5 1\n", 3, true}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        burnish_model *model = recovered(file_of("a.obj", "%s", cases[i].text));
        CASE("case %zu", i);
        CHECK_EQUAL(cage_of(model)->face_count, cases[i].faces);
        CHECK_EQUAL(has_warning(model, "flat polygons"), cases[i].warns);
        for (uint32_t c = 0; cases[i].faces == 1 && c < 6; c++)
            CHECK_EQUAL(cage_of(model)->indices[c], c);
        burnish_model_destroy(model);
    }
}

TEST(hard_edges_come_from_normals_or_smoothing_groups) {
    static const struct {
        const char *faces;
        uint32_t hard;
    } cases[] = {{"f 1 2 3\nf 1 3 4\n", 0},
                 {"s 1\nf 1 2 3\nf 1 3 4\n", 0},
                 {"s 1\nf 1 2 3\ns 3\nf 1 3 4\n", 1},
                 {"s off\nf 1 2 3\nf 1 3 4\n", 1},
                 {"s off\nf 1//1 2//1 3//1\nf 1//1 3//1 4//2\n", 0},
                 {"f 1//1 2//1 3//1\nf 1//1 3//2 4//2\n", 1}};
    for (size_t i = 0; i < 2 * COUNT(cases); i++) {
        burnish_model_desc desc =
            file_of("a.obj", SQUARE "vn 0 0 1\nvn 0 0.1 1\n%s", cases[i / 2].faces);
        desc.hard_edges = i % 2 ? BURNISH_HARD_EDGES_CREASE : BURNISH_HARD_EDGES_COUNT;
        burnish_model *model = load(desc);
        CASE("%s", cases[i / 2].faces);
        CHECK_EQUAL(info_of(model)->hard_edge_count, cases[i / 2].hard);
        CHECK_EQUAL(cage_of(model)->crease_count, i % 2 * cases[i / 2].hard);
        burnish_model_destroy(model);
    }
    /* The table and the crate are shaded flat. */
    const char *const rooms[] = {FILES "blender/scene.glb", FILES "blender/scene_subd.fbx"};
    for (size_t i = 0; i < COUNT(rooms); i++) {
        burnish_model *model =
            load((burnish_model_desc){rooms[i], .hard_edges = BURNISH_HARD_EDGES_COUNT});
        CHECK_EQUAL(info_of(model)->hard_edge_count, 24);
        burnish_model_destroy(model);
    }
}

TEST(welding_renumbers_creases_and_corners) {
    burnish_model_desc desc =
        file_of("a.obj", "v 0 0 0\nv 0 0 0\nv 1 0 0\nv 1 0 0\nv 0 1 0\nf 2 4 5\n"
                         "t crease 2/1/0 3 4 2\nt corner 1/1/0 3 2\n");
    desc.weld = true;
    burnish_model *model = load(desc);
    const burnish_cage *c = cage_of(model);
    CHECK(c->creases[0].vertices[0] == 1 && c->creases[0].vertices[1] == 2 &&
          c->corners[0].vertex == 1);
    burnish_model_destroy(model);
}

TEST(an_obj_keeps_its_vertex_colours_and_holes) {
    burnish_model *model = load(file_of(
        "a.obj", "v 0 0 0\nv 1 0 0 255 0 128\nv 0 1 0\nf 1 2 3\nf 3 2 1\nt hole 1/0/0 1\n"));
    const burnish_model_info *info = info_of(model);
    const float *second = &info->colors[4 * (size_t)info->color_indices[1]];
    CHECK(info->colors[1] == 1 && second[0] == 1 && second[1] == 0 && second[3] == 1);
    CHECK_BELOW(fabs(second[2] - 0.216), 1e-3);
    CHECK(info->face_flags[0] == 0 && info->face_flags[1] == BURNISH_FACE_HOLE);
    burnish_model_destroy(model);
    REFUSED(loads(file_of("a.obj", SQUARE "f 1 2 3\nt hole 1/0/0 1\n")),
            "line 11: the hole is face 1");
}

TEST(an_index_one_past_the_end_is_refused_on_any_path) {
    REFUSED(loads(file_of("a.obj", SQUARE "f 1 2 3\nf 1 2 5\n")), "vertex 5; the file has 4");
    REFUSED(loads(file_of("a.obj", SQUARE "f 1/1 2/2 3/3\nf 1/1 2/2 3/6\n")),
            "UV 6; the file has 5");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(quads_do_not_span_a_seam_a_material_or_a_crease),
        cmocka_unit_test(a_flat_cap_is_one_face_but_flat_quads_stay_quads),
        cmocka_unit_test(hard_edges_come_from_normals_or_smoothing_groups),
        cmocka_unit_test(welding_renumbers_creases_and_corners),
        cmocka_unit_test(an_obj_keeps_its_vertex_colours_and_holes),
        cmocka_unit_test(an_index_one_past_the_end_is_refused_on_any_path),
    };
    return RUN_TESTS(tests);
}

/* What an FBX file can say, one thing at a time. */
#include "support/models.h"

#define SECOND "46186158000"
#define TRIANGLE(inside)                                                                           \
    "Geometry: 1, 'Geometry::g', 'Mesh' { Vertices: *9 { a: 0,0,0,1,0,0,0,1,0 }\n"                 \
    "PolygonVertexIndex: *3 { a: 0,1,-3 }\n" inside "}\n"

/* A triangle in node 2, with more objects and links. */
static burnish_model_desc scene_with(const char *mesh, const char *node, const char *objects,
                                     const char *links) {
    return file_of("a.fbx",
                   "; FBX 7.5.0\nObjects: {\n" TRIANGLE(
                       "%s") "Model: 2, 'Model::n', 'Mesh' { Properties70: { %s } }\n%s}\n"
                             "Connections: { C: 'OO',2,0 C: 'OO',1,2 %s }\n",
                   mesh, node, objects, links);
}

/* The triangle's x over ten seconds follows a curve with keys at 0, 1 and 3 seconds. */
static burnish_model *moving(const char *values, const char *attributes) {
    char objects[2048];
    snprintf(objects, sizeof objects,
             "AnimationStack: 10, 'AnimStack::a', '' { Properties70: { P: "
             "'LocalStop','','','',461861580000 } }\n"
             "AnimationLayer: 11, '', '' {} AnimationCurveNode: 12, '', '' {}\n"
             "AnimationCurve: 13, '', '' { KeyTime: *3 { a: 0," SECOND ",138558474000 }\n"
             "KeyValueFloat: *3 { a: %s } %s }",
             values, attributes);
    return load(scene_with(
        "", "", objects,
        "C: 'OO',11,10 C: 'OO',12,11 C: 'OP',12,2,'Lcl Translation' C: 'OP',13,12,'d|X'"));
}

TEST(the_small_files_give_their_known_ranges) {
    burnish_model *turned = load((burnish_model_desc){FILES "prerot.fbx"});
    burnish_model *eased = load((burnish_model_desc){FILES "fbx_eased.fbx"});
    burnish_model *z_up = load((burnish_model_desc){FILES "zup.fbx", .metres = true});
    check_range(turned, 0.25, 0, -4, -2);
    check_range(turned, 0.25, 1, -1, 1);
    check_range(eased, 0.25, 0, 0.5625, 2.5625);
    check_range(z_up, 0, 1, 0.02, 0.04);
    CHECK(info_of(z_up)->up[2] == 1 && info_of(z_up)->up[1] == 0 && info_of(turned)->up[1] == 1);
    CHECK(info_of(z_up)->metres_per_unit == 1 && info_of(turned)->metres_per_unit == 0.01);
    burnish_model_destroy(turned);
    burnish_model_destroy(eased);
    burnish_model_destroy(z_up);
}

TEST(creases_and_subdivision_settings_arrive) {
    burnish_model *cube = load((burnish_model_desc){FILES "creased.fbx"});
    burnish_model *part = load((burnish_model_desc){FILES "blender/part_subd.fbx"});
    burnish_model *room = load((burnish_model_desc){FILES "blender/scene_subd.fbx"});
    CHECK(cage_of(cube)->crease_count == 12 && cage_of(cube)->creases[11].sharpness == 10);
    CHECK(!info_of(cube)->face_flags);
    CHECK_EQUAL(cage_of(part)->crease_count, 15);
    CHECK_EQUAL(info_of(part)->face_flags[0], BURNISH_FACE_ROUND_CORNERS);
    const burnish_model_info *info = info_of(room);
    for (const burnish_part *p = info->parts; p < info->parts + info->part_count; p++)
        CHECK_EQUAL(info->face_flags[p->first_face] == BURNISH_FACE_FLAT,
                    !strcmp(p->group, "Table") || !strcmp(p->group, "Crate"));
    burnish_model_destroy(cube);
    burnish_model_destroy(part);
    burnish_model_destroy(room);
}

#define FLAGS(number) "KeyAttrFlags: *1 { a: " #number " }\n"

TEST(each_kind_of_key_and_what_follows_the_last) {
    static const struct {
        const char *values, *attributes;
        double seconds, x;
    } cases[] = {
        {"0,4,0", FLAGS(2), 0.9, 0},
        {"0,4,0", FLAGS(2), 1, 4},
        {"0,4,0", FLAGS(258), 0.1, 4},
        {"0,4,0", FLAGS(4), 2.5, 1},
        /* Automatic, with the slope 6 / 3 at the middle key and 0 at the ends. */
        {"0,4,6", FLAGS(24840), 0.5, 2 - 2.0 / 8},
        /* The same slope is cut to 3 (4.1 - 4) / 2, so as not to overshoot. */
        {"0,4,4.1", FLAGS(24840), 0.5, 2 - 0.15 / 8},
        /* With a tension of 1, slopes are 0. */
        {"0,4,6", FLAGS(520) "KeyAttrDataFloat: *4 { a: 1.0,0,0,0 }", 0.25, 0.625},
        /* The gradients are 4 and 1. A continuity of 1/2 arrives with the slope (4 / 2 + 3 / 2) /
           2, and leaves with (12 / 2 + 1 / 2) / 2. At the ends it halves them. */
        {"0,4,6", FLAGS(520) "KeyAttrDataFloat: *4 { a: 0,0.5,0,0 }", 0.5, 2 + (2 - 1.75) / 8},
        {"0,4,6", FLAGS(520) "KeyAttrDataFloat: *4 { a: 0,0.5,0,0 }", 2, 5 + (3.25 - 0.5) / 4},
        /* A bias of 1/2 favours the span before, on both sides. */
        {"0,4,6", FLAGS(520) "KeyAttrDataFloat: *4 { a: 0,0,0.5,0 }", 0.5, 2 + (2 - 3.25) / 8},
        /* Handles that reach 0.9 and 0.1 of the way: at the parameter 1/2 the time is 0.8. */
        {"0,4,6", FLAGS(50332680) "KeyAttrDataFloat: *4 { a: 0,0,65544999,0 }", 0.8, 2},
        {"0,4,6", FLAGS(4), 7.5, 6},
        {"0,4,6", FLAGS(4) "Post-Extrapolation: { Type: K }", 5, 8},
        {"0,4,6", FLAGS(4) "Post-Extrapolation: { Type: R }", 6.5, 2},
        {"0,4,6", FLAGS(4) "Post-Extrapolation: { Type: R\n Repetition: 1 }", 6.5, 6},
        {"0,4,6", FLAGS(4) "Post-Extrapolation: { Type: M }", 3.5, 5.5},
        {"0,4,6", FLAGS(4) "Post-Extrapolation: { Type: A }", 6.5, 14}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        burnish_model *model = moving(cases[i].values, cases[i].attributes);
        CASE("case %zu", i);
        check_range(model, cases[i].seconds, 0, cases[i].x, cases[i].x + 1);
        burnish_model_destroy(model);
    }
}

TEST(layers_add_mix_or_replace) {
    /* The base layer has x at 4, and the next at 10 with half its weight. */
    const double expected[] = {9, 10, 7};
    for (int mode = 0; mode < 3; mode++) {
        char objects[2048];
        snprintf(objects, sizeof objects,
                 "AnimationStack: 10, 'AnimStack::a', '' {} AnimationLayer: 11, '', '' {}\n"
                 "AnimationLayer: 21, '', '' { Properties70: { P: 'Weight','','','',50 P: "
                 "'BlendMode','','','',%d } }\n"
                 "AnimationCurveNode: 12, '', '' {} AnimationCurveNode: 22, '', '' {}\n"
                 "AnimationCurve: 13, '', '' { KeyTime: 0 KeyValueFloat: 4 }\n"
                 "AnimationCurve: 23, '', '' { KeyTime: 0 KeyValueFloat: 10 }",
                 mode);
        burnish_model *model = load(scene_with(
            "", "", objects,
            "C: 'OO',11,10 C: 'OO',12,11 C: 'OP',12,2,'Lcl Translation' C: 'OP',13,12,'d|X'\n"
            "C: 'OO',21,10 C: 'OO',22,21 C: 'OP',22,2,'Lcl Translation' C: 'OP',23,22,'d|X'"));
        check_range(model, 0, 0, expected[mode], expected[mode] + 1);
        burnish_model_destroy(model);
    }
}

TEST(colours_uvs_and_an_embedded_texture_arrive) {
    burnish_model_desc desc = scene_with(
        "LayerElementUV: 0 { Name: 'a' MappingInformationType: 'AllSame' UV: 9,9 }\n"
        "LayerElementUV: 1 { Name: 'b' MappingInformationType: 'ByPolygonVertex' UV: 0,0,0.5,1 "
        "UVIndex: 1,0,-1 }\n"
        "LayerElementColor: 0 { MappingInformationType: 'ByVertice' Colors: "
        "1,0,0,1,0,0.5,0,1,0,0,1,1 }",
        "",
        "Material: 3, 'Material::m', '' { Properties70: { P: 'DiffuseColor','','','',0.25,0,1 } }\n"
        "Texture: 4, '', '' { Properties70: { P: 'UVSet','','','','b' P: 'Scaling','','','',4,2,1 "
        "P: 'WrapModeV','','','',1 } }\n"
        "Video: 5, '', '' { Content: , 'QUJD', 'REU=' }",
        "C: 'OO',3,2 C: 'OP',4,3,'DiffuseColor' C: 'OO',5,4");
    burnish_model *model = load(desc);
    const burnish_model_info *info = info_of(model);
    const burnish_material *m = info->materials;
    CHECK(info->cage.uvs[2 * (size_t)info->cage.uv_indices[0]] == 0.5f);
    CHECK_BELOW(fabs(info->colors[4 * info->color_indices[1] + 1] - 0.214), 1e-3);
    CHECK(info->parts[0].material == 0 && m->color[0] == 0.25f && !strcmp(m->name, "m"));
    CHECK(m->texture_size == 5 && same_bits(m->texture_data, "ABCDE", 5));
    CHECK(m->texture_sampling.matrix[0][0] == 4 && m->texture_sampling.wrap[1] == BURNISH_CLAMP);
    burnish_model_destroy(model);
    fail_each_allocation(desc);
}

TEST(a_mesh_far_from_its_origin_keeps_its_detail) {
    burnish_model *model = load(
        file_of("a.fbx",
                "Objects: { Geometry: 1, '', 'Mesh' { Vertices: 1e8,0,0,100000000.25,0,0,1e8,1,0\n"
                "PolygonVertexIndex: 0,1,-3 } Model: 2, '', '' {} } Connections: { C: 'OO',1,2 }"));
    CHECK(info_of(model)->origin[0] + cage_of(model)->positions[3] == 100000000.25);
    burnish_model_destroy(model);
}

TEST(what_does_not_play_is_named) {
    static const char *const cases[][2] = {
        {"Constraint: 7, '', 'Aim' {}", "constraints"},
        {"Geometry: 7, '', 'NurbsSurface' {}", "NURBS"},
        {"Deformer: 7, '', 'VertexCacheDeformer' {}", "vertex cache"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        burnish_model *model = load(scene_with("", "", cases[i][0], ""));
        CHECK(has_warning(model, cases[i][1]));
        burnish_model_destroy(model);
    }
}

TEST(a_bad_file_gets_its_place_and_cause) {
    REFUSED(loads(file_of("a.fbx", "; FBX 6.1.0 project file\n")),
            "FBX 6.1, which is not read; export");
    REFUSED(loads(file_of("a.fbx", "<html>")), "not an FBX");
    REFUSED(loads(file_of("a.fbx", "version https://git-lfs.github.com")), "Git LFS");
    REFUSED(loads(file_of("a.usdz", "PK")), "convert USD with python3 -m burnish.usd");
    REFUSED(loads(file_of("a.blend", "BLENDER")), ".blend files are not read; export");
    REFUSED(loads(scene_with("LayerElementUV: 0 { UV: *4 { a: 1,2,3x,4 } }", "", "", "")),
            "line 5: the array should have 4 numbers, but number 3");
    REFUSED(loads(scene_with("", "", "Model: 3, '', '' {}", "C: 'OO',2,3 C: 'OO',3,2")), "loop");
    REFUSED(loads(scene_with("", "P: 'Lcl Scaling','','','',1,nan,1", "", "")), "not a number");
    REFUSED(loads(file_of(
                "a.fbx",
                "Objects: { Geometry: 1, '', 'Mesh' { Vertices: 0,0,0,1,0,0,0,1,0\n"
                "PolygonVertexIndex: 0,1,-4 } Model: 2, '', '' {} } Connections: { C: 'OO',1,2 }")),
            "line 2: polygon 0 uses vertex 3; the mesh has 3");
    char deep[400] = "";
    for (size_t i = 0; i < 40; i++)
        memcpy(deep + 4 * i, "A: {", sizeof "A: {");
    REFUSED(loads(file_of("a.fbx", "%s", deep)), "limit of 32");
}

TEST(a_curve_accumulates_backward_before_its_first_key) {
    burnish_model *model = load(scene_with(
        "", "",
        "AnimationStack: 10, 'AnimStack::a', '' { Properties70: { P: "
        "'LocalStop','','','',461861580000 } }\n"
        "AnimationLayer: 11, '', '' {} AnimationCurveNode: 12, '', '' {}\n"
        "AnimationCurve: 13, '', '' { KeyTime: *2 { a: 92372316000,138558474000 }\n"
        "KeyValueFloat: *2 { a: 10,14 } " FLAGS(4) "Pre-Extrapolation: { Type: A } }",
        "C: 'OO',11,10 C: 'OO',12,11 C: 'OP',12,2,'Lcl Translation' C: 'OP',13,12,'d|X'"));
    check_range(model, 0.5, 0, 4, 5);
    burnish_model_destroy(model);
}

#define JOINT(node, cluster)                                                                       \
    "Model: " #node                                                                                \
    ", 'Model::j', 'LimbNode' { Properties70: { P: 'Lcl Rotation','','','',0,0,%d } }\n"           \
    "Deformer: " #cluster ", '', 'Cluster' { Indexes: 0,1,2 Weights: 0.5,0.5,0.5\n"                \
    "Transform: 1,0,0,0,0,1,0,0,0,0,1,0,0,0,0,1 TransformLink: 1,0,0,0,0,1,0,0,0,0,1,0,0,0,0,1 "   \
    "}\n"

/* Two joints, 40 degrees apart, blend to the turn between them at any angle. */
TEST(dual_quaternions_blend_the_short_way_round) {
    for (int degrees = 0; degrees < 360; degrees += 15) {
        char objects[2048];
        snprintf(objects, sizeof objects,
                 "Deformer: 3, '', 'Skin' { SkinningType: 'DualQuaternion' }\n" JOINT(4, 6)
                     JOINT(5, 7),
                 degrees - 20, degrees + 20);
        burnish_model *model = load(scene_with(
            "", "", objects,
            "C: 'OO',3,1 C: 'OO',6,3 C: 'OO',7,3 C: 'OO',4,6 C: 'OO',5,7 C: 'OO',4,0 C: 'OO',5,0"));
        float angle = (float)degrees * acosf(-1) / 180;
        CASE("%d degrees", degrees);
        CHECK_BELOW(distance(&cage_of(model)->positions[3], (float[]){cosf(angle), sinf(angle), 0}),
                    1e-5);
        burnish_model_destroy(model);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(dual_quaternions_blend_the_short_way_round),
        cmocka_unit_test(a_curve_accumulates_backward_before_its_first_key),
        cmocka_unit_test(the_small_files_give_their_known_ranges),
        cmocka_unit_test(creases_and_subdivision_settings_arrive),
        cmocka_unit_test(each_kind_of_key_and_what_follows_the_last),
        cmocka_unit_test(layers_add_mix_or_replace),
        cmocka_unit_test(colours_uvs_and_an_embedded_texture_arrive),
        cmocka_unit_test(a_mesh_far_from_its_origin_keeps_its_detail),
        cmocka_unit_test(what_does_not_play_is_named),
        cmocka_unit_test(a_bad_file_gets_its_place_and_cause),
    };
    return RUN_TESTS(tests);
}

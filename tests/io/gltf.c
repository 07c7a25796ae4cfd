/* What a glTF file can say, one thing at a time. */
#include "support/models.h"

/* A GLB whose accessors 0, 1 and so on are these runs of floats. `more` is the rest of the JSON. */
typedef struct run {
    const char *type;
    uint32_t count, width;
    const float *floats;
} run;

static burnish_model_desc glb_of(const run *runs, size_t count, const char *more_accessors,
                                 const char *more) {
    static char glb[1 << 17];
    char accessors[2048];
    float data[512];
    size_t floats = 0, length = 0;
    for (const run *r = runs; r < runs + count; floats += (size_t)r->count * r->width, r++) {
        length += (size_t)snprintf(
            accessors + length, sizeof accessors - length,
            "%s{'bufferView':0,'byteOffset':%zu,'componentType':5126,'count':%u,'type':'%s'}",
            length ? "," : "", 4 * floats, r->count, r->type);
        memcpy(data + floats, r->floats, sizeof *data * r->count * r->width);
    }
    burnish_model_desc json = file_of(
        "",
        "{'asset':{'version':'2.0'},'buffers':[{}],'bufferViews':[{'buffer':0,'byteLength':%zu}],"
        "'accessors':[%s%s],%s}",
        4 * floats, accessors, more_accessors, more);
    uint32_t size = (uint32_t)(28 + json.size + 4 * floats);
    CHECK(size <= sizeof glb);
    memcpy(glb, (uint32_t[]){0x46546c67, 2, size, (uint32_t)json.size, 0x4e4f534a}, 20);
    memcpy(glb + 20, json.data, json.size);
    memcpy(glb + 20 + json.size, (uint32_t[]){(uint32_t)(4 * floats), 0x4e4942}, 8);
    memcpy(glb + 28 + json.size, data, 4 * floats);
    return (burnish_model_desc){"a.glb", glb, size};
}

/* Two triangles that share an edge, and would make a square. */
static const run square = {"VEC3", 6, 3,
                           (const float[]){0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0}};
#define MESH(primitive) "'meshes':[{'primitives':[{'attributes':{'POSITION':0" primitive "}]}]"
#define ONE_NODE "'nodes':[{'mesh':0}]," MESH("}")

static burnish_model_desc square_with(const char *more) {
    return glb_of(&square, 1, "", more);
}

static uint32_t faces_of(burnish_model_desc desc) {
    burnish_model *model = load(desc);
    uint32_t count = cage_of(model)->face_count;
    burnish_model_destroy(model);
    return count;
}

TEST(the_small_files_give_their_known_ranges) {
    static const struct {
        const char *path;
        double seconds, low, high;
        uint32_t vertices;
    } cases[] = {{FILES "same_names.gltf", 1, -1, 11, 16},
                 {FILES "step.gltf", 0.5, -1, 1, 8},
                 {FILES "cubic.gltf", 0.25, 0.5625, 2.5625, 8},
                 {FILES "weights_u8.gltf", 1, 0.976, 2.976, 8},
                 {FILES "quantized.gltf", 0, -1, 1, 8},
                 {FILES "node_weights.gltf", 0, -1.5, 1.5, 8},
                 {FILES "gpu_instancing.gltf", 0, -1, 5, 16}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        burnish_model *model = load((burnish_model_desc){cases[i].path});
        check_range(model, cases[i].seconds, 0, cases[i].low, cases[i].high);
        CHECK_EQUAL(cage_of(model)->vertex_count, cases[i].vertices);
        burnish_model_destroy(model);
    }
}

TEST(quads_and_topology_come_back) {
    burnish_model *glb = load((burnish_model_desc){OCTOPUS ".glb"});
    burnish_model *obj = load((burnish_model_desc){OCTOPUS ".obj"});
    CHECK_EQUAL(cage_of(glb)->vertex_count, cage_of(obj)->vertex_count);
    CHECK_EQUAL(cage_of(glb)->face_count, cage_of(obj)->face_count);
    CHECK_EQUAL(faces_of((burnish_model_desc){OCTOPUS ".glb", .quads = BURNISH_QUADS_KEEP}),
                2 * cage_of(obj)->face_count);
    CHECK(info_of(glb)->materials[0].texture_size > 0);
    burnish_model_destroy(glb);
    burnish_model_destroy(obj);
    CHECK_EQUAL(faces_of((burnish_model_desc){FILES "blender/cyl_ngon.glb"}), 32 + 2);
}

TEST(points_that_move_apart_are_not_welded) {
    const float lifted[18] = {[11] = 1, [14] = 1, [17] = 1},
                joints[24] = {[12] = 1, [16] = 1, [20] = 1};
    const float still[24] = {0}, weights[24] = {1, [4] = 1, [8] = 1, [12] = 1, [16] = 1, [20] = 1};
    for (int parts = 0; parts < 4; parts++) {
        const run runs[] = {square,
                            {"VEC3", 6, 3, parts & 1 ? lifted : still},
                            {"VEC4", 6, 4, parts & 2 ? joints : still},
                            {"VEC4", 6, 4, weights}};
        burnish_model *model =
            load(glb_of(runs, 4, "",
                        "'nodes':[{'mesh':0,'skin':0},{}],'skins':[{'joints':[0,1]}]," MESH(
                            ",'JOINTS_0':2,'WEIGHTS_0':3},'targets':[{'POSITION':1}]")));
        CHECK_EQUAL(cage_of(model)->vertex_count, parts ? 6 : 4);
        burnish_model_destroy(model);
    }
}

TEST(a_mirrored_node_still_faces_outward) {
    burnish_model *model = load(square_with("'nodes':[{'mesh':0,'scale':[-1,1,1]}]," MESH("}")));
    shape s = make_shape((burnish_surface_desc){.cage = *cage_of(model)});
    burnish_sample middle = sample_at(s, 0, 0, 0.5f, 0.5f);
    CHECK(middle.position[0] < 0 && middle.normal[2] > 0.99f);
    free_shape(s);
    burnish_model_destroy(model);
}

TEST(rotations_go_the_short_way_round) {
    /* A quarter turn about z, written with the opposite sign. */
    const run runs[] = {square,
                        {"SCALAR", 2, 1, (float[]){0, 1}},
                        {"VEC4", 2, 4, (float[]){0, 0, 0, 1, 0, 0, -0.7071068f, -0.7071068f}}};
    burnish_model *model =
        load(glb_of(runs, 3, "",
                    ONE_NODE ",'animations':[{'samplers':[{'input':1,'output':2}],"
                             "'channels':[{'sampler':0,'target':{'node':0,'path':'rotation'}}]}]"));
    check_range(model, 1.0 / 3, 0, -0.5, sqrt(0.75));
    burnish_model_destroy(model);
}

TEST(sparse_accessors_strips_and_fans) {
    /* The index is the first four bytes of the view, which are zero. */
    const run runs[] = {square, {"VEC3", 1, 3, (float[]){-7, 0, 0}}};
    burnish_model *model =
        load(glb_of(runs, 2,
                    ",{'componentType':5126,'count':6,'type':'VEC3','sparse':{'count':1,'indices':{"
                    "'bufferView':0,'componentType':5125},"
                    "'values':{'bufferView':0,'byteOffset':72}}}",
                    "'nodes':[{'mesh':0,'weights':[0.5]}]," MESH("},'targets':[{'POSITION':2}]")));
    check_range(model, 0, 0, -3.5, 1);
    burnish_model_destroy(model);
    const run strip = {"VEC3", 4, 3, (float[]){0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0}};
    const run fan = {"VEC3", 4, 3, (float[]){0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0}};
    CHECK_EQUAL(faces_of(glb_of(&strip, 1, "", "'nodes':[{'mesh':0}]," MESH("},'mode':5"))), 1);
    CHECK_EQUAL(faces_of(glb_of(&fan, 1, "", "'nodes':[{'mesh':0}]," MESH("},'mode':6"))), 1);
}

TEST(a_clip_is_found_by_the_end_of_its_name) {
    burnish_model *model =
        load(square_with(ONE_NODE ",'animations':[{'name':'Rig|Walk'},{'name':'Rig|Run'},"
                                  "{'name':'Dog|Run'},{'name':'Sidewalk'},{'name':'"
                                  "\\u00e9\\ud83d\\ude00\\n'},{},{'name':'Sidewalk'}]"));
    uint32_t clip;
    CHECK(burnish_model_find_clip(model, "Walk", &clip, &error) && clip == 0);
    CHECK(burnish_model_find_clip(model, "walk", &clip, &error) && clip == 0);
    CHECK(burnish_model_find_clip(model, "Dog|Run", &clip, &error) && clip == 2);
    CHECK(burnish_model_find_clip(model, "\xc3\xa9\xf0\x9f\x98\x80 ", &clip, &error) && clip == 4);
    CHECK(burnish_model_find_clip(model, "Sidewalk6", &clip, &error) && clip == 6);
    REFUSED(burnish_model_find_clip(model, "Run", &clip, &error),
            "any of \"Rig|Run\", \"Dog|Run\"");
    REFUSED(burnish_model_find_clip(model, "Fly", &clip, &error), "has \"Rig|Walk\", \"Rig|Run\"");
    burnish_model_destroy(model);
}

TEST(instances_take_no_memory_for_unused_vertices) {
    static char more[1 << 16];
    size_t length = (size_t)snprintf(
        more, sizeof more,
        "'meshes':[{'primitives':[{'attributes':{'POSITION':1},'indices':2}]}],'nodes':[{}");
    for (int i = 0; i < 2000; i++)
        length += (size_t)snprintf(more + length, sizeof more - length, ",{'mesh':0}%s",
                                   i == 1999 ? "]" : "");
    burnish_model_desc desc = glb_of(&square, 1,
                                     ",{'componentType':5126,'count':200000,'type':'VEC3'},"
                                     "{'componentType':5121,'count':3,'type':'SCALAR'}",
                                     more);
    tally counts = {0};
    desc.allocator = tally_allocator(&counts);
    CHECK_EQUAL(faces_of(desc), 2000);
    CHECK_BELOW((double)counts.most_bytes, 16e6);
}

TEST(what_is_wrong_or_ignored_is_named) {
    burnish_model *model = load(square_with(ONE_NODE ",'extensionsUsed':['KHR_interactivity']"));
    CHECK(has_warning(model, "KHR_interactivity"));
    burnish_model_destroy(model);
    REFUSED(loads(square_with(ONE_NODE ",'extensionsRequired':['ACME_fur']")),
            "ACME_fur, which is not read; export");
    REFUSED(loads(square_with("'nodes':[{'mesh':1}]," MESH("}"))),
            "nodes[0]: refers to meshes[1]; the file has 1");
    REFUSED(loads(square_with("'nodes':[{'children':[1]},{'children':[0]}]")), "loop");
    REFUSED(loads(square_with("'nodes':[{'scale':[1,2]}]")), "\"scale\" should be 3");
    REFUSED(loads(square_with("\n'nodes':[1,]")), "line 2");
    const char *uses_next =
        "'nodes':[{'mesh':0}],'meshes':[{'primitives':[{'attributes':{'POSITION':1}}]}]";
    REFUSED(
        loads(glb_of(&square, 1, ",{'bufferView':0,'componentType':5126,'count':7,'type':'VEC3'}",
                     uses_next)),
        "accessors[1]: runs past the end");
    REFUSED(
        loads(glb_of(&square, 1, ",{'componentType':5126,'count':2e9,'type':'VEC3'}", uses_next)),
        "limit of 512 MiB");
    char deep[200] = "'extras':";
    memset(deep + strlen(deep), '[', 150);
    REFUSED(loads(square_with(deep)), "limit of 128");
    static const char old[] = "{\"asset\":{\"version\":\"1.0\"},\"meshes\":{}}";
    REFUSED(loads((burnish_model_desc){"a.gltf", old, sizeof old - 1, .own_readers_only = true}),
            "needs Assimp");
}

/* Halfway through 2 seconds: (0 + 4) / 2 + 2 (1 - 5) / 8. */
TEST(a_cubic_uses_both_tangents_times_its_duration) {
    const run runs[] = {square,
                        {"SCALAR", 2, 1, (float[]){0, 2}},
                        {"VEC3", 6, 3, (float[18]){[0] = 9, [6] = 1, [9] = 5, [12] = 4, [15] = 9}}};
    burnish_model *model = load(
        glb_of(runs, 3, "",
               ONE_NODE
               ",'animations':[{'samplers':[{'input':1,'output':2,'interpolation':'CUBICSPLINE'}],"
               "'channels':[{'sampler':0,'target':{'node':0,'path':'translation'}}]}]"));
    check_range(model, 1, 0, 1, 2);
    burnish_model_destroy(model);
}

TEST(a_quad_does_not_span_two_colours) {
    for (int differ = 0; differ < 2; differ++) {
        const run runs[] = {square, {"VEC3", 6, 3, (float[18]){[9] = (float)differ}}};
        CHECK_EQUAL(faces_of(glb_of(runs, 2, "", "'nodes':[{'mesh':0}]," MESH(",'COLOR_0':1}"))),
                    1 + differ);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_quad_does_not_span_two_colours),
        cmocka_unit_test(a_cubic_uses_both_tangents_times_its_duration),
        cmocka_unit_test(the_small_files_give_their_known_ranges),
        cmocka_unit_test(quads_and_topology_come_back),
        cmocka_unit_test(points_that_move_apart_are_not_welded),
        cmocka_unit_test(a_mirrored_node_still_faces_outward),
        cmocka_unit_test(rotations_go_the_short_way_round),
        cmocka_unit_test(sparse_accessors_strips_and_fans),
        cmocka_unit_test(a_clip_is_found_by_the_end_of_its_name),
        cmocka_unit_test(instances_take_no_memory_for_unused_vertices),
        cmocka_unit_test(what_is_wrong_or_ignored_is_named),
    };
    return RUN_TESTS(tests);
}

/* Other formats, and animation. */
#include "support/soup.h"

#include <burnish/io.h>

#define OCTOPUS SOURCE_DIR "/meshes/octopus"

static bool load_and_play(burnish_model_desc desc, tally *counts) {
    burnish_model *model = NULL;
    burnish_player *player = NULL;
    desc.allocator = tally_allocator(counts);
    bool ok =
        burnish_model_load(&desc, &model, &error) && burnish_player_create(model, &player, &error);
    size_t calls = counts->calls;
    CHECK(!ok || burnish_player_pose(player, 0, 0.3));
    CHECK_EQUAL(counts->calls, calls);
    burnish_player_destroy(player);
    burnish_model_destroy(model);
    CHECK_EQUAL(counts->blocks, 0);
    return ok;
}

static void fail_each_allocation(const char *path) {
    burnish_model_desc desc = {path, .weld = true, .quads = BURNISH_QUADS_RECOVER,
                               .crease_angle = 60};
    tally all = {0};
    OK(load_and_play(desc, &all));
    for (size_t i = 1; i <= all.calls; i++) {
        CASE("allocation %zu", i);
        error.kind = BURNISH_ERROR_NONE;
        CHECK(!load_and_play(desc, &(tally){.fail_at = i}));
        CHECK_EQUAL(error.kind, BURNISH_ERROR_MEMORY);
    }
}

#ifndef WITH_ASSIMP
TEST(a_build_without_assimp_says_what_it_needs) {
    burnish_model *model;
    REFUSED(burnish_model_load(&(burnish_model_desc){OCTOPUS ".glb"}, &model, &error), "Assimp");
    fail_each_allocation(OCTOPUS ".obj");
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_build_without_assimp_says_what_it_needs)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
#else

#define MODELS "/usr/share/assimp/models/"

static burnish_model *load(burnish_model_desc desc) {
    burnish_model *model;
    CASE("%s", desc.path);
    OK(burnish_model_load(&desc, &model, &error));
    return model;
}

static const burnish_cage *cage_of(const burnish_model *model) {
    return &burnish_model_get_info(model)->cage;
}

/* The farthest that a vertex of `a` is from all of `b`. */
static double farthest(const float *a, size_t a_count, const float *b, size_t b_count) {
    double most = 0;
    for (size_t i = 0; i < a_count; i++) {
        double least = INFINITY;
        for (size_t k = 0; k < b_count; k++)
            least = fmin(least, distance(&a[3 * i], &b[3 * k]));
        most = fmax(most, least);
    }
    return most;
}

TEST(each_allocation_can_fail_and_posing_makes_none) {
    fail_each_allocation(OCTOPUS ".obj");
    fail_each_allocation(OCTOPUS ".glb");
}

TEST(the_sausage_matches_blenders_pose) {
    if (!shared_mesh("sausage.fbx"))
        skip();
    burnish_model *model = load((burnish_model_desc){shared_mesh("sausage.fbx")});
    burnish_model *reference = load((burnish_model_desc){shared_mesh("sausage_spin_15.obj")});
    const burnish_cage *ours = cage_of(model), *theirs = cage_of(reference);
    burnish_player *player;
    uint32_t clip;
    OK(burnish_player_create(model, &player, &error));
    OK(burnish_model_find_clip(model, "Skeleton|Spin", &clip, &error));
    const float *posed = burnish_player_pose(player, clip, 0.625);
    CHECK(ours->vertex_count == theirs->vertex_count && ours->face_count == theirs->face_count);
    CHECK_BELOW(farthest(theirs->positions, theirs->vertex_count, posed, ours->vertex_count) /
                    diagonal_of(theirs),
                1e-5);
    burnish_player_destroy(player);
    burnish_model_destroy(model);
    burnish_model_destroy(reference);
}

TEST(quads_and_topology_come_back_from_gltf) {
    burnish_model *glb = load((burnish_model_desc){OCTOPUS ".glb"});
    burnish_model *obj = load((burnish_model_desc){OCTOPUS ".obj"});
    burnish_model *kept = load((burnish_model_desc){OCTOPUS ".glb", .quads = BURNISH_QUADS_KEEP});
    CHECK_EQUAL(cage_of(glb)->vertex_count, cage_of(obj)->vertex_count);
    CHECK_EQUAL(cage_of(glb)->face_count, cage_of(obj)->face_count);
    CHECK_EQUAL(cage_of(kept)->face_count, 2 * cage_of(obj)->face_count);
    CHECK(burnish_model_get_info(glb)->materials[0].texture_size > 0);
    uint32_t clip;
    REFUSED(burnish_model_find_clip(glb, "Fly", &clip, &error), "\"Dance\", \"Swim\"");
    burnish_model_destroy(glb);
    burnish_model_destroy(obj);
    burnish_model_destroy(kept);
}

TEST(a_cube_of_24_vertices_becomes_one_closed_surface) {
    burnish_model *model = load((burnish_model_desc){
        MODELS "glTF2/BoxTextured-glTF-Binary/BoxTextured.glb", .crease_angle = 45});
    const burnish_cage *c = cage_of(model);
    CHECK(c->vertex_count == 8 && c->face_count == 6 && c->crease_count == 12 && c->uv_count > 0);
    shape s = make_shape((burnish_surface_desc){.cage = *c});
    soup triangles = tessellate(s, 4);
    CHECK_BELOW(fabs(volume_of(triangles) - 1), 1e-5);
    check_watertight(triangles);
    free_shape(s);
    burnish_model_destroy(model);
}

/* Two triangles that share an edge at rest, in a node that may be mirrored. If `parts`, a morph
 * target lifts the second. */
static burnish_model *load_lips(bool parts, int scale) {
    const float data[] = {
        0,           0, 0, 1, 0, 0, 0, 1, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, [29] = parts, [32] = parts,
        [35] = parts};
    char json[1024];
    uint32_t glb[(28 + sizeof json + sizeof data) / 4] = {0x46546c67, 2, sizeof glb, sizeof json,
                                                          0x4e4f534a};
    int length = snprintf(
        json, sizeof json,
        "{'asset':{'version':'2.0'},'scene':0,'scenes':[{'nodes':[0]}],"
        "'nodes':[{'mesh':0,'scale':[%d,1,1]}],'buffers':[{'byteLength':144}],"
        "'meshes':[{'primitives':[{'attributes':{'POSITION':0},'targets':[{'POSITION':1}]}]}],"
        "'bufferViews':[{'buffer':0,'byteLength':144}],'accessors':["
        "{'bufferView':0,'componentType':5126,'count':6,'type':'VEC3'},"
        "{'bufferView':0,'byteOffset':72,'componentType':5126,'count':6,'type':'VEC3'}]}",
        scale);
    for (int i = 0; i < (int)sizeof json; i++)
        json[i] = (char)(i >= length ? ' ' : json[i] == '\'' ? '"' : json[i]);
    memcpy(glb + 5, json, sizeof json);
    memcpy(glb + 5 + sizeof json / 4, (uint32_t[]){sizeof data, 0x4e4942}, 8);
    memcpy(glb + 7 + sizeof json / 4, data, sizeof data);
    return load((burnish_model_desc){"lips.glb", glb, sizeof glb});
}

TEST(points_that_move_apart_are_not_welded) {
    for (int parts = 0; parts < 2; parts++) {
        burnish_model *model = load_lips(parts, 1);
        CHECK_EQUAL(cage_of(model)->vertex_count, parts ? 6 : 4);
        burnish_model_destroy(model);
    }
}

TEST(a_mirrored_node_still_faces_outward) {
    burnish_model *model = load_lips(false, -1);
    shape s = make_shape((burnish_surface_desc){.cage = *cage_of(model)});
    burnish_sample middle = sample_at(s, 0, 0, 0.5f, 0.5f);
    CHECK(middle.position[0] < 0 && middle.normal[2] > 0.99f);
    free_shape(s);
    burnish_model_destroy(model);
}

TEST(animated_models_move_and_open_no_gap) {
    const char *const paths[] = {
        MODELS "FBX/animation_with_skeleton.fbx",
        MODELS "FBX/huesitos.fbx",
        MODELS "X/Testwuson.X",
        MODELS "glTF2/simple_skin/simple_skin.gltf",
        MODELS "glTF2/glTF-Sample-Models/AnimatedMorphCube-glTF/AnimatedMorphCube.gltf",
        OCTOPUS ".glb"};
    for (size_t i = 0; i < 3 * COUNT(paths); i++) {
        burnish_model *model = load((burnish_model_desc){paths[i / 3]});
        const burnish_model_info *info = burnish_model_get_info(model);
        burnish_player *player;
        OK(burnish_player_create(model, &player, &error));
        CHECK(info->clip_count > 0);
        shape s = make_shape((burnish_surface_desc){info->cage, i % 3});
        soup rest = tessellate(s, 2);
        burnish_update update = {burnish_player_pose(player, 0, 0.37 * info->clips[0].seconds)};
        OK(burnish_pose_update(s.pose, &update, &error));
        soup posed = tessellate(s, 2);
        double moved = 0;
        for (size_t k = 0; k < 3 * rest.count; k++)
            moved = fmax(moved, distance(rest.corners[k], posed.corners[k]));
        CHECK(moved > 0.01 * diagonal_of(&info->cage));
        CHECK_EQUAL(count_edges(posed).open, count_edges(rest).open);
        free(rest.corners);
        free(posed.corners);
        free_shape(s);
        burnish_player_destroy(player);
        burnish_model_destroy(model);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_allocation_can_fail_and_posing_makes_none),
        cmocka_unit_test(the_sausage_matches_blenders_pose),
        cmocka_unit_test(quads_and_topology_come_back_from_gltf),
        cmocka_unit_test(a_cube_of_24_vertices_becomes_one_closed_surface),
        cmocka_unit_test(points_that_move_apart_are_not_welded),
        cmocka_unit_test(a_mirrored_node_still_faces_outward),
        cmocka_unit_test(animated_models_move_and_open_no_gap),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
#endif

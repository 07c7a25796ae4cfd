/* The formats that come through Assimp, and its test models in ours. */
#include "support/models.h"

#ifndef WITH_ASSIMP
TEST(a_build_without_assimp_says_what_it_needs) {
    REFUSED(loads(file_of("a.ply", "ply")), "Assimp");
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_build_without_assimp_says_what_it_needs)};
    return RUN_TESTS(tests);
}
#else

#define MODELS "/usr/share/assimp/models/"

TEST(each_allocation_can_fail) {
    fail_each_allocation((burnish_model_desc){MODELS "X/test_cube_text.x"});
}

TEST(draco_comes_through_assimp) {
    burnish_model *model = load((burnish_model_desc){MODELS "glTF2/draco/2CylinderEngine.gltf"});
    CHECK(cage_of(model)->face_count > 1000);
    burnish_model_destroy(model);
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
        cmocka_unit_test(each_allocation_can_fail),
        cmocka_unit_test(draco_comes_through_assimp),
        cmocka_unit_test(a_cube_of_24_vertices_becomes_one_closed_surface),
        cmocka_unit_test(animated_models_move_and_open_no_gap),
    };
    return RUN_TESTS(tests);
}
#endif

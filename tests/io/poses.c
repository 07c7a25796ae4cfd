/* Real rigs, against the poses that other programs give them. */
#include "support/models.h"

/* The greatest distance either way, over the diagonal. A clip of "*" is all of them at once. */
static double miss(const burnish_model *model, const char *clip, double seconds, const char *list) {
    static float expected[3 * MOST_VERTICES], ours[3 * MOST_VERTICES];
    const burnish_model_info *info = info_of(model);
    size_t size, count = 0;
    char *text = read_whole(list, &size), *at = text, *end;
    for (; (expected[count] = strtof(at, &end)), end != at; at = end)
        count++;
    free(text);

    burnish_playback playing[8];
    uint32_t clips = *clip == '*' ? info->clip_count : *clip != '-';
    for (uint32_t i = 0; i < clips; i++) {
        playing[i] = (burnish_playback){i, seconds};
        OK(*clip == '*' || burnish_model_find_clip(model, clip, &playing[i].clip, &error));
    }
    burnish_player *player;
    OK(burnish_player_create(model, &player, &error));
    const float *posed = burnish_player_pose_clips(player, playing, clips);
    uint32_t vertices = info->cage.vertex_count;
    for (size_t i = 0; i < 3 * (size_t)vertices; i++)
        ours[i] = (float)(posed[i] + info->origin[i % 3]);
    burnish_player_destroy(player);
    burnish_cage box = {.vertex_count = (uint32_t)(count / 3), .positions = expected};
    return fmax(farthest(expected, count / 3, ours, vertices),
                farthest(ours, vertices, expected, count / 3)) /
           diagonal_of(&box);
}

static bool lacks_decoder_for(const char *name) {
    return !HAS_MESHOPTIMIZER && strstr(name, "_packed");
}

static int check_table(const char *folder) {
    char path[1024], name[256], clip[256], seconds[64], list[256];
    snprintf(path, sizeof path, "%sposes.tsv", folder);
    FILE *table = fopen(path, "r");
    int rows = -1, misses = 0; /* the first is the heading */
    while (table &&
           fscanf(table, " %255[^\t] %255[^\t] %63s %255s", name, clip, seconds, list) == 4) {
        if (++rows == 0 || lacks_decoder_for(name))
            continue;
        snprintf(path, sizeof path, "%s%s", folder, name);
        burnish_model *model = load((burnish_model_desc){path, .own_readers_only = true});
        snprintf(path, sizeof path, "%s%s", folder, list);
        double share = miss(model, clip, strtod(seconds, NULL), path);
        if (!(share < 1e-3))
            fprintf(stderr, "miss %d: %s at %s s is %g off\n", ++misses, name, seconds, share);
        burnish_model_destroy(model);
    }
    if (table)
        fclose(table);
    CHECK_EQUAL(misses, 0);
    return rows;
}

TEST(blenders_rigs_play_from_fbx_gltf_and_gltfpack) {
    CHECK_EQUAL(check_table(FILES "rigs/"), 18);
}

TEST(files_from_maya_max_and_others_play) {
    int rows = check_table(SHARED_FILES "fbx/");
    if (rows < 0)
        SKIP();
    CHECK(rows > 90);
}

TEST(the_sausage_matches_blenders_pose) {
    if (!shared_mesh("sausage.fbx"))
        SKIP();
    burnish_model *model = load((burnish_model_desc){shared_mesh("sausage.fbx")});
    burnish_model *reference = load((burnish_model_desc){shared_mesh("sausage_spin_15.obj")});
    const burnish_cage *ours = cage_of(model), *theirs = cage_of(reference);
    burnish_player *player;
    uint32_t clip;
    OK(burnish_player_create(model, &player, &error));
    OK(burnish_model_find_clip(model, "Spin", &clip, &error));
    const float *posed = burnish_player_pose(player, clip, 0.625);
    CHECK(ours->vertex_count == theirs->vertex_count && ours->face_count == theirs->face_count);
    CHECK_BELOW(farthest(theirs->positions, theirs->vertex_count, posed, ours->vertex_count) /
                    diagonal_of(theirs),
                1e-5);
    burnish_player_destroy(player);
    burnish_model_destroy(model);
    burnish_model_destroy(reference);
}

TEST(each_allocation_can_fail_and_posing_makes_none) {
    const char *const paths[] = {OCTOPUS ".obj",
                                 OCTOPUS ".glb",
                                 FILES "rigs/arm.fbx",
                                 FILES "rigs/machine.fbx",
                                 FILES "rigs/arm_packed.glb",
                                 FILES "blender/part_subd.fbx",
                                 FILES "blender/painted.obj",
                                 FILES "blender/painted.glb",
                                 FILES "blender/cyl_ngon.glb",
                                 FILES "fbx_eased.fbx",
                                 FILES "gpu_instancing.gltf"};
    for (size_t i = 0; i < COUNT(paths); i++)
        if (!lacks_decoder_for(paths[i]))
            fail_each_allocation((burnish_model_desc){paths[i]});
}

/* Each gives a model or one sentence that names the file. The sanitizers watch the rest. */
TEST(a_file_cut_short_or_with_a_wrong_byte_is_survived) {
    const char *const names[] = {"rigs/machine.fbx", "prerot.fbx", "rigs/arm_packed.glb",
                                 "weights_u8.gltf"};
    for (size_t i = 0; i < COUNT(names); i++) {
        char path[1024];
        size_t size;
        snprintf(path, sizeof path, FILES "%s", names[i]);
        char *data = read_whole(path, &size);
        random_seed((uint32_t)i);
        for (int trial = 0; trial < 400; trial++) {
            uint32_t at = random_below((uint32_t)size), change = 1 + random_below(255);
            burnish_model_desc desc = {path, data, size, .own_readers_only = true};
            CASE("%s, byte %u", names[i], at);
            data[at] = (char)(data[at] ^ change);
            (void)loads(desc);
            data[at] = (char)(data[at] ^ change);
            desc.size = at;
            bool whole_records =
                loads(desc); /* an ASCII file may end between two, and a binary one has a footer */
            CHECK(!whole_records || at + 200 > size);
        }
        free(data);
    }
}

/* The same character, whose keys are in full at 1 in one file and at 100 in the other. */
TEST(a_held_shape_key_overrules_rest_and_clips) {
    double growths[2];
    for (int fbx = 0; fbx < 2; fbx++) {
        burnish_model *model =
            load((burnish_model_desc){fbx ? SOURCE_DIR "/tests/files/blender/character.fbx"
                                          : SOURCE_DIR "/tests/files/blender/character.glb",
                                      .metres = true});
        const burnish_cage *cage = cage_of(model);
        burnish_player *player;
        OK(burnish_player_create(model, &player, &error));
        CHECK_TEXT(info_of(model)->shape_names[0], "BigHead");
        burnish_player_hold_shape(player, 99, 1);
        burnish_player_hold_shape(player, 0, 0.5f);
        growths[fbx] = farthest(burnish_player_pose(player, BURNISH_NONE, 0), cage->vertex_count,
                                cage->positions, cage->vertex_count);
        for (uint32_t clip = 0; clip < info_of(model)->clip_count; clip++) {
            burnish_player_pose(player, clip, 0.3);
            CHECK(burnish_player_get_shape(player, 0) == 0.5f);
        }
        burnish_player_hold_shape(player, 0, NAN);
        CHECK(burnish_player_pose(player, BURNISH_NONE, 0) == cage->positions);
        CHECK(burnish_player_get_shape(player, 0) == 0 &&
              burnish_player_get_shape(player, 99) == 0);
        burnish_player_destroy(player);
        burnish_model_destroy(model);
    }
    CHECK(growths[0] > 0.01);
    CHECK_BELOW(fabs(growths[0] - growths[1]), 1e-4);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(blenders_rigs_play_from_fbx_gltf_and_gltfpack),
        cmocka_unit_test(files_from_maya_max_and_others_play),
        cmocka_unit_test(the_sausage_matches_blenders_pose),
        cmocka_unit_test(a_held_shape_key_overrules_rest_and_clips),
        cmocka_unit_test(each_allocation_can_fail_and_posing_makes_none),
        cmocka_unit_test(a_file_cut_short_or_with_a_wrong_byte_is_survived),
    };
    return RUN_TESTS(tests);
}

/* OBJ as it is saved. */
#include "support/test.h"

#include <burnish/io.h>
#include <locale.h>

#define VERTICES "v 0 0 0\nv 1 0 0\nv 1 0.5 0\nv 0 1 0.001\n"
#define CLEAN VERTICES "f 1 2 3 4\nf 1 4 2\n"

static bool load(const void *text, size_t size, burnish_model **model) {
    return burnish_model_load(&(burnish_model_desc){"My Modèl.OBJ", text, size}, model, &error);
}

static void check_as_clean(const void *text, size_t size) {
    static const float positions[] = {0, 0, 0, 1, 0, 0, 1, 0.5f, 0, 0, 1, 0.001f};
    static const uint32_t sizes[] = {4, 3}, indices[] = {0, 1, 2, 3, 0, 3, 1};
    burnish_model *model;
    OK(load(text, size, &model));
    const burnish_cage *c = &burnish_model_get_info(model)->cage;
    CHECK(c->vertex_count == 4 && c->face_count == 2);
    CHECK(same_bits(c->positions, positions, sizeof positions));
    CHECK(same_bits(c->face_sizes, sizes, sizeof sizes));
    CHECK(same_bits(c->indices, indices, sizeof indices));
    burnish_model_destroy(model);
}

TEST(every_usual_spelling_reads_as_the_clean_file) {
    const char *const files[] = {
        CLEAN,
        "\xef\xbb\xbf" CLEAN,
        "v 0 0 0\r\nv 1 0 0\r\nv 1 0.5 0\r\nv 0 1 0.001\r\nf 1 2 3 4\r\nf 1 4 2\r\n",
        "v 0 0 0\rv 1 0 0\rv 1 0.5 0\rv 0 1 0.001\rf 1 2 3 4\rf 1 4 2",
        "  v\t0\t0  0 \nv 1 0 0 # x\nv 1 0.5 0#y\n\n\nv 0 1 0.001\nf\t1 2  3 4 # z\nf 1 4 2 ",
        VERTICES "f 1 2 \\\n 3 \\\r\n4\n# C:\\models\\\nf 1 4 2\n",
        VERTICES "f -4 -3 -2 -1\nf 1 -1 2\n",
        "v 0 0 0\nv 1 0 0\nv 1 0.5 0\nf -3 -2 -1 4\nv 0 1 0.001\nf -4 -1 -3\n",
        VERTICES "vt 0 0\nvn 0 0 1\nf 1 2/1 3//1 4/1/1\nf 1/1 4/-1/-1 2\n",
        "v 0 0 0 1\nv +1. 0 0 0.2 0.3 0.4\nv 1e0 .5 0\nv 0 10E-1 1E-3\nf 1 2 3 4\nf 1 4 2\n",
        "v 0 0 0\nv 1,0 0 0\nv 1 0,5 0\nv 0 1 0,001\nf 1 2 3 4\nf 1 4 2\n",
        "o caf\xe9\ns off\nvp 1 2\ncstype bezier\n" VERTICES "l 1 2\np 3\nf 1 2 3 4\ng\nf 1 4 2\n"};
    for (size_t i = 0; i < COUNT(files); i++) {
        CASE("file %zu", i);
        check_as_clean(files[i], strlen(files[i]));
    }
}

TEST(utf16_reads_in_either_order_with_or_without_a_mark) {
    for (size_t form = 0; form < 4; form++) {
        unsigned char wide[2 * sizeof CLEAN] = {0};
        wide[form % 2] = 0xff;
        wide[1 - form % 2] = 0xfe;
        for (size_t i = 0; CLEAN[i]; i++)
            wide[2 + 2 * i + form % 2] = (unsigned char)CLEAN[i];
        check_as_clean(wide + form / 2 * 2, sizeof wide - form / 2 * 2);
    }
}

TEST(a_very_long_line_reads) {
    enum { LENGTH = 3000000 };
    char *text = ARRAY(char, LENGTH + 200);
    check_as_clean(text,
                   snprintf(text, LENGTH + 200, "%sf 1 2%*s 3 4\nf 1 4 2", VERTICES, LENGTH, ""));
    free(text);
}

/* CTest builds this locale, and points LOCPATH at it. */
TEST(the_hosts_locale_does_not_matter) {
    if (!setlocale(LC_ALL, "de_DE.UTF-8"))
        SKIP();
    CHECK(localeconv()->decimal_point[0] == ',');
    check_as_clean(CLEAN, strlen(CLEAN));
    setlocale(LC_ALL, "C");
}

TEST(faults_name_the_file_the_line_and_the_cause) {
    const char *const cases[][2] = {
        {VERTICES "f 1 2 9\n", "line 5: the face uses vertex 9; the file has 4"},
        {VERTICES "f 0 1 2\n", "line 5: the face uses vertex 0"},
        {VERTICES "f 1 2 -5\n", "line 5: the face uses vertex -5"},
        {VERTICES "f 1 2 3x\n", "line 5: \"3x\""},
        {VERTICES "vt 0 0\nf 1/2 2/1 3/1\n", "line 6: the face uses UV 2"},
        {"v 0 0 0\r\nv 1 nan 0\r\n", "line 2: \"nan\" is not a finite number"},
        {"v 0 0 1e999\n", "line 1: \"1e999\""},
        {"v 0 0\n", "line 1: the statement ends"},
        {"v 1,2,3\n", "not commas"},
        {"v 1,234 0.5 0\nf 1 1 1\n", "comma"},
        {CLEAN "t crease 2/1/0 0 4 1\n", "line 7: the tag uses vertex 4"},
        {VERTICES, "has no faces"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        burnish_model *model;
        REFUSED(load(cases[i][0], strlen(cases[i][0]), &model), cases[i][1]);
        CHECK_TEXT(error.message, "My Modèl.OBJ");
    }
}

TEST(tags_groups_and_latin1_names_are_kept) {
    const char text[] = VERTICES "g t\xeate\nusemtl red\nf 1 2 3 4\ng tail\nf 1 4 2\n"
                                 "t crease 2/1/0 0 1 2.5\nt corner 1/1/0 3 10\n";
    burnish_model *model;
    OK(load(text, strlen(text), &model));
    const burnish_model_info *info = burnish_model_get_info(model);
    CHECK(info->part_count == 2 && info->parts[1].first_face == 1);
    CHECK(strcmp(info->parts[0].group, "tête") == 0);
    CHECK(strcmp(info->materials[info->parts[1].material].name, "red") == 0);
    CHECK(info->cage.crease_count == 1 && info->cage.creases[0].sharpness == 2.5f);
    CHECK(info->cage.corner_count == 1 && info->cage.corners[0].vertex == 3);
    burnish_model_destroy(model);
}

TEST(detail_far_from_the_origin_survives) {
    const char text[] = "v 10000000 0 0\nv 10000000.001 0 0\nv 10000000 0.001 0\nf 1 2 3\n";
    burnish_model *model;
    OK(load(text, strlen(text), &model));
    const burnish_model_info *info = burnish_model_get_info(model);
    CHECK_BELOW(fabs(info->origin[0] + info->cage.positions[3] - 10000000.001), 1e-8);
    burnish_model_destroy(model);
}

/* Digits are read eight at a time, so each length takes its own path. The file ends in one. */
TEST(numbers_of_every_length_read_alike) {
    for (int length = 1; length <= 24; length++) {
        char number[40], text[400];
        snprintf(number, sizeof number, "-7.%.*s", length, "918273645546372819091827");
        int size = snprintf(text, sizeof text,
                            "v %s 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 0 1\n"
                            "f 1/1 2/2 3/3\nf 2/3/1 %0*d/%0*d/%0*d 3/%0*d",
                            number, length, 1, length, 2, length, 9, length, 1);
        CASE("%d digits", length);
        burnish_model *model;
        OK(load(text, size, &model));
        const burnish_cage *c = &burnish_model_get_info(model)->cage;
        const uint32_t indices[] = {0, 1, 2, 1, 0, 2}, uv_indices[] = {0, 1, 2, 2, 1, 0};
        CHECK(c->positions[0] == strtof(number, NULL));
        CHECK(same_bits(c->indices, indices, sizeof indices));
        CHECK(same_bits(c->uv_indices, uv_indices, sizeof uv_indices));
        burnish_model_destroy(model);
    }
}

TEST(exported_floats_read_back_exactly) {
    enum { POINTS = 30000 };
    static float positions[3 * POINTS];
    static uint32_t indices[POINTS];
    for (int i = 0; i < 3 * POINTS; i++) {
        positions[i] = ldexpf(random_between(-1, 1), (int)random_below(200) - 110);
        indices[i / 3] = i / 3;
    }
    const char *path = BINARY_DIR "/floats.obj";
    burnish_model *model;
    OK(burnish_write_mesh(
        &(burnish_export){path, POINTS, POINTS / 3, positions, .indices = indices}, &error));
    OK(burnish_model_load(&(burnish_model_desc){path}, &model, &error));
    CHECK(same_bits(burnish_model_get_info(model)->cage.positions, positions, sizeof positions));
    burnish_model_destroy(model);
    remove(path);
}

TEST(a_path_is_utf8_on_every_system) {
    const char *path = BINARY_DIR "/Zo\xc3\xab_\xe6\xa8\xa1\xe5\x9e\x8b.obj";
    const char text[] = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";
    burnish_model *model;
    OK(burnish_write_file(path, text, sizeof text - 1, &error));
    OK(burnish_model_load(&(burnish_model_desc){path}, &model, &error));
    CHECK(burnish_model_get_info(model)->cage.face_count == 1);
    burnish_model_destroy(model);
#ifdef _WIN32
    CHECK(_wremove(L"" BINARY_DIR L"/Zo\u00eb_\u6a21\u578b.obj") == 0);
#else
    CHECK(remove(path) == 0);
#endif
}

/* A surrogate, a long form, a code past the last, and a character cut short. */
TEST(a_name_is_utf8_only_if_all_of_it_is_valid) {
    const char *const names[][2] = {{"\xed\x9f\xbf", "\xed\x9f\xbf"},
                                    {"\xed\xa1\xa1", "í¡¡"},
                                    {"\xe0\x80\xa1", "à€¡"},
                                    {"\xf4\xa1\xa1\xa1", "ô¡¡¡"},
                                    {"\xe2\xa1", "â¡"}};
    for (size_t i = 0; i < COUNT(names); i++) {
        char text[256];
        burnish_model *model;
        snprintf(text, sizeof text, VERTICES "g %s\nf 1 2 3 4\n", names[i][0]);
        OK(load(text, strlen(text), &model));
        CHECK_TEXT(burnish_model_get_info(model)->parts[0].group, names[i][1]);
        burnish_model_destroy(model);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_name_is_utf8_only_if_all_of_it_is_valid),
        cmocka_unit_test(every_usual_spelling_reads_as_the_clean_file),
        cmocka_unit_test(utf16_reads_in_either_order_with_or_without_a_mark),
        cmocka_unit_test(a_very_long_line_reads),
        cmocka_unit_test(the_hosts_locale_does_not_matter),
        cmocka_unit_test(faults_name_the_file_the_line_and_the_cause),
        cmocka_unit_test(tags_groups_and_latin1_names_are_kept),
        cmocka_unit_test(detail_far_from_the_origin_survives),
        cmocka_unit_test(numbers_of_every_length_read_alike),
        cmocka_unit_test(exported_floats_read_back_exactly),
        cmocka_unit_test(a_path_is_utf8_on_every_system),
    };
    return RUN_TESTS(tests);
}

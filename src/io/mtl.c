/* OBJ's material libraries: Kd and map_Kd. */
#include "io/file.h"
#include "io/model.h"
#include "io/text.h"

uint32_t burnish__find_material(const burnish_model *model, const char *name) {
    for (uint32_t i = 0; i < model->materials.count; i++)
        if (!strcmp(model->materials.at[i].name, name))
            return i;
    return BURNISH_NONE;
}

/* One number is a grey. */
static bool read_color(scanner *s, float *color) {
    double values[3] = {0};
    int count = 0;
    for (; count < 3 && has_more(s); count++)
        if (!burnish__read_number(s, &values[count]))
            return false;
    for (int i = 0; i < 3 && count % 2; i++) {
        double value = values[i < count ? i : 0];
        color[i] = (float)(value < 0 ? 0 : value > 1 ? 1 : value);
    }
    return count % 2;
}

/* Options such as "-s 1 1 1" or "-clamp on" come before the file's name. */
static void skip_map_options(scanner *s) {
    while (has_more(s) && *s->at == '-') {
        double number;
        bool numeric = false;
        burnish__read_token(s);
        while (has_more(s) && burnish__read_number(s, &number))
            numeric = true;
        if (!numeric)
            burnish__read_token(s);
    }
}

static void read_library(burnish_model *model, const char *path, pool *scratch) {
    burnish_error error;
    size_t size;
    char *data = burnish__read_file(path, scratch, &size, &error);
    if (!data)
        burnish__warn(model, "%s: %s, so its materials are grey", path, error.message);
    if (!data || !(data = burnish__to_utf8(data, &size, scratch)))
        return;
    burnish_material *material = NULL;
    for (scanner s = {.at = data, .line = 1}; *s.at; burnish__next_line(&s)) {
        token word = burnish__read_token(&s);
        if (burnish__token_is(word, "newmtl")) {
            const char *name = burnish__read_name(&s, scratch);
            uint32_t index = name ? burnish__find_material(model, name) : BURNISH_NONE;
            material = index == BURNISH_NONE ? NULL : &model->materials.at[index];
        } else if (material && burnish__token_is(word, "kd")) {
            if (!read_color(&s, material->color))
                burnish__warn(model, "%s: line %u: Kd needs one or three numbers", path, s.line);
        } else if (material && burnish__token_is(word, "map_kd")) {
            skip_map_options(&s);
            const char *name = burnish__read_name(&s, scratch);
            if (name && *name)
                material->texture = burnish__find_beside(&model->memory, path, name);
        }
    }
    burnish__pool_give(scratch, data);
}

/* A statement names one library, perhaps with spaces in its name, or several. */
static void read_statement(burnish_model *model, const char *names, pool *scratch) {
    size_t size;
    const char *whole = burnish__find_beside(scratch, model->path, names);
    bool single = whole && burnish__file_size(whole, &size, NULL);
    while (*names) {
        const char *space = single ? NULL : strstr(names, ".mtl ");
        size_t length = space ? (size_t)(space - names) + 4 : strlen(names);
        const char *name = burnish__pool_text(scratch, names, length);
        const char *path = name ? burnish__find_beside(scratch, model->path, name) : NULL;
        if (path)
            read_library(model, path, scratch);
        names += length + strspn(names + length, " ");
    }
}

bool burnish__read_libraries(burnish_model *model, const char *const *names, size_t count,
                             pool *scratch) {
    for (size_t i = 0; i < count && model->materials.count; i++)
        if (!i || strcmp(names[i], names[i - 1]) != 0)
            read_statement(model, names[i], scratch);
    return !scratch->failed && !model->memory.failed;
}

/* OBJ's material libraries: colours and maps, with the usual additions for roughness and metal. */
#include "io/color.h"
#include "io/file.h"
#include "io/images/maps.h"
#include "io/obj/obj.h"
#include "io/paths.h"
#include "io/text.h"

typedef struct library_reader {
    burnish_model *model;
    pool *scratch;
    const key_set *used; /* the materials' names */
    key_set seen;        /* statements and libraries that have been read */
    bool *defined;       /* for each material */
    bool any_missing;
    bool has_opacity, has_roughness; /* the current material has d, or Pr */
} library_reader;

/* One number is a grey. */
static bool read_color(scanner *s, float *color) {
    double values[3] = {0};
    int count = 0;
    for (; count < 3 && has_more(s); count++)
        if (!burnish__read_number(s, &values[count]))
            return false;
    for (int i = 0; i < 3 && count % 2; i++)
        color[i] = clamp_to_unit(values[i < count ? i : 0]);
    return count % 2;
}

/* A map's options, and the most numbers that each takes. With none, it takes a word. */
static const struct map_option {
    const char *name;
    int numbers;
} map_options[] = {{"-s", 3},     {"-o", 3},       {"-t", 3},     {"-mm", 2},        {"-bm", 1},
                   {"-boost", 1}, {"-texres", 1},  {"-clamp", 0}, {"-blendu", 0},    {"-blendv", 0},
                   {"-cc", 0},    {"-imfchan", 0}, {"-type", 0},  {"-colorspace", 0}};

static const struct map_option *option_at(const char *at) {
    token word = {at, *at == '-' ? strcspn(at, " \t\r\n") : 0};
    for (size_t i = 0; word.length && i < COUNT_OF(map_options); i++)
        if (burnish__token_is(word, map_options[i].name))
            return &map_options[i];
    return NULL;
}

/* How far the next option is, or else the end of the line. */
static size_t before_option(const char *text) {
    size_t length = 0;
    while (!is_line_end(text[length]) &&
           !((text[length] == ' ' || text[length] == '\t') && option_at(text + length + 1)))
        length++;
    return length;
}

static void read_map_options(scanner *s, burnish_sampling *sampling, float *strength) {
    for (const struct map_option *option; has_more(s) && (option = option_at(s->at)) != NULL;) {
        token name = burnish__read_token(s);
        double value;
        for (int i = 0; i < option->numbers && has_more(s) && burnish__read_number(s, &value);
             i++) {
            if (i == 2 || !(fabs(value) < LARGEST_COORDINATE))
                continue;
            if (burnish__token_is(name, "-s"))
                sampling->matrix[i][i] = (float)value;
            else if (burnish__token_is(name, "-o"))
                sampling->matrix[i][2] = (float)value;
            else if (burnish__token_is(name, "-bm"))
                *strength = (float)value;
        }
        if (!option->numbers && burnish__token_is(burnish__read_token(s), "on") &&
            burnish__token_is(name, "-clamp"))
            sampling->wrap[0] = sampling->wrap[1] = BURNISH_CLAMP;
    }
}

/* Options belong before the file's name, but some programs put them after it. */
static void read_map(library_reader *r, scanner *s, const char *library, burnish_map *map,
                     float *strength) {
    burnish_sampling *sampling = &map->sampling;
    read_map_options(s, sampling, strength);
    scanner rest = *s;
    rest.at += before_option(rest.at);
    read_map_options(&rest, sampling, strength);
    char *name = burnish__read_file_name(s, r->scratch);
    if (!name || !*name)
        return;
    size_t length = before_option(name);
    while (length && (name[length - 1] == ' ' || name[length - 1] == '"'))
        length--;
    name[length] = 0;
    burnish__map_file(r->model, library, name + (*name == '"'), map);
    burnish__pool_give(r->scratch, name);
}

static bool word_is_among(token word, const char *lower_case) {
    char name[32];
    for (size_t length; *lower_case; lower_case += length + 1) {
        length = strcspn(lower_case, " ");
        snprintf(name, sizeof name, "%.*s", (int)length, lower_case);
        if (burnish__token_is(word, name))
            return true;
    }
    return false;
}

/* Blender writes roughness as map_Ns, and metal as map_refl. */
static bool read_any_map(library_reader *r, scanner *s, token word, const char *library,
                         burnish_material *material) {
    static const char *const words[BURNISH_MAP_KINDS] = {
        "map_kd ", "norm map_kn ", "map_ke ", "map_pr map_ns ", "map_pm map_refl ", "map_d "};
    const bool bump = word_is_among(word, "map_bump bump ");
    size_t kind = 0;
    while (kind < BURNISH_MAP_KINDS && !word_is_among(word, words[kind]))
        kind++;
    kind = bump && !material->maps[BURNISH_MAP_NORMAL].path ? BURNISH_MAP_NORMAL : kind;
    if (kind == BURNISH_MAP_KINDS && !bump && !word_is_among(word, "disp decal refl ") &&
        !(word.length > 4 && burnish__token_is((token){word.at, 4}, "map_")))
        return false;
    read_map(r, s, library,
             kind < BURNISH_MAP_KINDS ? &material->maps[kind] : &(burnish_map){.path = NULL},
             kind == BURNISH_MAP_NORMAL ? &material->normal_scale : &(float){0});
    return kind < BURNISH_MAP_KINDS;
}

static float read_fraction(scanner *s, float fallback, double whole) {
    double value;
    return has_more(s) && burnish__read_number(s, &value) ? clamp_to_unit(value / whole) : fallback;
}

/* Highlights follow from roughness and metal, and the light is the viewer's own. */
static void read_property(library_reader *r, scanner *s, token word, const char *library,
                          burnish_material *material) {
    if (!word.length || read_any_map(r, s, word, library, material) ||
        word_is_among(word, "ka ks ni tf illum sharpness "))
        return;
    if (word_is_among(word, "kd ke ")) {
        if (!read_color(s, burnish__token_is(word, "kd") ? material->color : material->emission))
            burnish__warn(r->model, "%s: line %u: %.2s needs one or three numbers", library,
                          s->line, word.at);
    } else if (burnish__token_is(word, "d")) {
        material->alpha = read_fraction(s, 1, 1);
        r->has_opacity = true;
    } else if (burnish__token_is(word, "tr")) {
        material->alpha = r->has_opacity ? material->alpha : 1 - read_fraction(s, 0, 1);
    } else if (burnish__token_is(word, "ns")) { /* is 1000 (1 - roughness)^2, in Blender */
        material->roughness =
            r->has_roughness ? material->roughness : 1 - sqrtf(read_fraction(s, 0.25f, 1000));
    } else if (burnish__token_is(word, "pr")) {
        material->roughness = read_fraction(s, material->roughness, 1);
        r->has_roughness = true;
    } else if (burnish__token_is(word, "pm")) {
        material->metal = read_fraction(s, 0, 1);
    } else if (word_is_among(word, "disp map_disp ")) {
        burnish__warn(r->model,
                      "%s: line %u: the displacement map is not applied; give it as --displace",
                      library, s->line);
    } else if (!word_is_among(word, "ps pc pcr aniso anisor ") ||
               (read_fraction(s, 1, 1) > 0 && !burnish__token_is(word, "pcr"))) {
        burnish__ignore(r->model, "MTL", word.at, word.length);
    }
}

/* Whether the text has not been seen before. Statements and paths are told apart by `kind`. */
static bool is_new(library_reader *r, uint32_t kind, const char *text) {
    if (!text || !burnish__keys_reserve(&r->seen, r->scratch))
        return false;
    wide_key key = text_key(text);
    uint32_t known = r->seen.count;
    return burnish__keys_add(&r->seen, (uint32_t[]){kind, key.words[0], key.words[1]}) == known;
}

static void read_library(library_reader *r, const char *path) {
    burnish_error error;
    size_t size;
    char *data = burnish__read_file(path, r->scratch, &size, &error);
    r->any_missing |= !data;
    if (!data && r->model->materials.count)
        burnish__warn(r->model, "%s: %s, so its materials are grey", path, error.message);
    if (!data || !(data = burnish__to_utf8(data, &size, r->scratch)))
        return;
    uint32_t index = BURNISH_NONE;
    for (scanner s = {.at = data, .line = 1}; *s.at; burnish__next_line(&s)) {
        token word = burnish__read_token(&s);
        if (burnish__token_is(word, "newmtl")) {
            char *name = burnish__read_name(&s, r->scratch);
            index = name && r->used->count ? burnish__keys_find(r->used, text_key(name).words)
                                           : BURNISH_NONE;
            burnish__pool_give(r->scratch, name);
            if (index != BURNISH_NONE)
                r->defined[index] = true;
            r->has_opacity = r->has_roughness = false;
        } else if (index != BURNISH_NONE) {
            read_property(r, &s, word, path, &r->model->materials.at[index]);
        } else { /* its files are still the input's */
            read_any_map(r, &s, word, path, &(burnish_material){.name = NULL});
        }
    }
    burnish__pool_give(r->scratch, data);
}

/* A statement names one library, perhaps with spaces in its name, or several. */
static void read_statement(library_reader *r, const char *names) {
    bool single = burnish__find_file(r->model, r->model->path, names) != NULL;
    while (*names) {
        const char *space = single ? NULL : strstr(names, ".mtl ");
        size_t length = space ? (size_t)(space - names) + 4 : strlen(names);
        const char *name = burnish__pool_text(r->scratch, names, length);
        const char *path = name ? burnish__name_file(r->model, r->model->path, name) : NULL;
        if (is_new(r, 'p', path))
            read_library(r, path);
        names += length + strspn(names + length, " ");
    }
}

bool burnish__read_libraries(burnish_model *model, const char *const *names, size_t count,
                             const key_set *used, pool *scratch) {
    library_reader r = {model,
                        scratch,
                        used,
                        {.width = 3},
                        .defined = NEW_ZEROED(scratch, bool, model->materials.count)};
    for (size_t i = 0; r.defined && i < count; i++)
        if (is_new(&r, 's', names[i]))
            read_statement(&r, names[i]);
    for (size_t i = 0; r.defined && count && !r.any_missing && i < model->materials.count; i++)
        if (!r.defined[i] && *model->materials.at[i].name &&
            strcmp(model->materials.at[i].name, "(null)") != 0) /* Blender's word for none */
            burnish__warn(model, "%s: no library defines the material \"%s\", so it is grey",
                          model->path, model->materials.at[i].name);
    for (size_t i = 0; i < model->materials.count; i++)
        burnish__settle_material(model, &model->materials.at[i], model->materials.at[i].alpha);
    return !scratch->failed && !model->memory.failed;
}

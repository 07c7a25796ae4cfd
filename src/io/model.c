/* What every reader needs to build a model, and what a host may ask of one. */
#include "io/model.h"

#include "base/utf8.h"
#include "io/file.h"
#include "io/text.h"

#include <stdarg.h>

enum { MAX_WARNINGS = 64, FREE_MEGABYTES = 512, UNPACKED_PER_BYTE = 64 };

void burnish__warn(burnish_model *model, const char *format, ...) {
    char text[1024];
    if (model->warnings.count > MAX_WARNINGS)
        return;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    utf8_tame(text);
    for (size_t i = 0; i < model->warnings.count; i++)
        if (!strcmp(model->warnings.at[i], text))
            return;
    if (model->warnings.count == MAX_WARNINGS)
        snprintf(text, sizeof text, "%s: further warnings are left out", model->path);
    const char *copy = burnish__pool_text(&model->memory, text, strlen(text));
    (void)(copy && PUSH(&model->memory, model->warnings, copy));
}

void burnish__start_part(burnish_model *model, const char *group, uint32_t material) {
    uint32_t first = (uint32_t)model->faces.sizes.count;
    if (model->parts.count && model->parts.at[model->parts.count - 1].first_face == first)
        model->parts.count--;
    const burnish_part *last = model->parts.count ? &model->parts.at[model->parts.count - 1] : NULL;
    if (group && (!last || last->material != material || strcmp(last->group, group) != 0))
        (void)PUSH(&model->memory, model->parts, (burnish_part){group, material, first, 0});
}

void burnish__note_file(burnish_model *model, const char *path) {
    const char *copy = path ? burnish__pool_text(&model->memory, path, strlen(path)) : NULL;
    (void)(copy && PUSH(&model->memory, model->files, copy));
}

file_bytes burnish__model_bytes(burnish_model *model, const char *path,
                                const burnish_model_desc *desc, pool *scratch,
                                burnish_error *error) {
    file_bytes file = {NULL, desc->size};
    if (!desc->data) {
        file.at = burnish__read_file(path, scratch, &file.size, error);
        burnish__note_file(model, path);
    } else if ((file.at = NEW(scratch, char, file.size + TEXT_PADDING)) != NULL) {
        memcpy(file.at, desc->data, file.size);
        memset(file.at + file.size, 0, TEXT_PADDING);
    }
    burnish__allow(model, file.size);
    return file;
}

void burnish__note_writer(burnish_model *model, const char *text, size_t length) {
    static const char blender[] = "Blender";
    for (size_t i = 0; i + strlen(blender) <= length; i++)
        if (!memcmp(text + i, blender, strlen(blender)))
            model->loading->from_blender = true;
}

burnish_material *burnish__add_material(burnish_model *model, const char *name) {
    const burnish_sampling plain = {.matrix = {{1, 0, 0}, {0, 1, 0}}};
    burnish_material grey = {.name = name,
                             .color = {0.6f, 0.6f, 0.6f},
                             .tint = {1, 1, 1},
                             .texture_sampling = plain,
                             .normal_sampling = plain,
                             .normal_scale = 1,
                             .alpha = 1,
                             .alpha_cutoff = 0.5f,
                             .roughness = 0.5f};
    for (size_t i = 0; i < COUNT_OF(grey.maps); i++)
        grey.maps[i].sampling = plain;
    if (!name || !PUSH(&model->memory, model->materials, grey))
        return NULL;
    return &model->materials.at[model->materials.count - 1];
}

bool burnish__add_clip(burnish_model *model, const char *name, double start, double seconds,
                       size_t first_track, burnish_error *error) {
    const double longest = 1e9;
    key_set *taken = &model->clip_names;
    if (model->clips.count == MAX_CLIPS)
        return FAIL(error, LIMIT, "passes the limit of %d clips; export fewer", MAX_CLIPS);
    taken->width = 2;
    if (!name || !burnish__keys_reserve(taken, &model->memory))
        return false;
    char numbered[256];
    const char *unique = name;
    for (uint32_t number = (uint32_t)model->clips.count;
         !*unique || burnish__keys_find(taken, text_key(unique).words) != BURNISH_NONE;
         number += MAX_CLIPS) {
        snprintf(numbered, sizeof numbered, "%.200s%u", *name ? name : "clip", number);
        unique = numbered;
    }
    seconds = fmin(fmax(seconds, 0), longest);
    burnish_clip clip = {burnish__clean_name(&model->memory, unique, strlen(unique)),
                         (float)seconds, NULL};
    if (!clip.name)
        return false;
    burnish__keys_add(taken, text_key(unique).words);
    return PUSH(&model->memory, model->clips, clip) &&
           PUSH(&model->memory, model->rig.clips,
                (rig_clip){start, seconds, first_track, model->rig.tracks.count});
}

void burnish__allow(burnish_model *model, size_t bytes_read) {
    if (!model->allowance)
        model->allowance = (uint64_t)FREE_MEGABYTES << 20;
    model->allowance += (uint64_t)UNPACKED_PER_BYTE * bytes_read;
    model->loading->bytes_read += bytes_read;
}

uint64_t burnish__face_budget(const burnish_model *model) {
    const burnish_model_desc *desc = model->loading->desc;
    return !desc->max_faces || desc->max_faces > UINT32_MAX
               ? UINT64_MAX
               : desc->max_faces + (desc->faces_grow ? model->loading->bytes_read : 0);
}

bool burnish__check_faces(const burnish_model *model, double count, burnish_error *error) {
    return count <= (double)burnish__face_budget(model) ||
           FAIL(
               error, LIMIT,
               "has %.0f faces or more, past the budget of %.0f; --max-faces (max_faces) raises it",
               count, (double)burnish__face_budget(model));
}

bool burnish__spend(burnish_model *model, double bytes, burnish_error *error) {
    if (!(bytes < (double)model->allowance))
        return FAIL(error, LIMIT,
                    "unpacks to more than the limit of %d MiB and %d times its size; export it in "
                    "parts, or without compression and instances",
                    FREE_MEGABYTES, UNPACKED_PER_BYTE);
    model->allowance -= (uint64_t)bytes;
    return true;
}

void burnish__choose_origin(const double *low, const double *high, double *origin) {
    const double far = 32; /* sizes from zero, where floats have lost five bits */
    double size = fmax(high[0] - low[0], fmax(high[1] - low[1], high[2] - low[2]));
    for (int i = 0; i < 3 && size > 0; i++) {
        /* A multiple of a power of two, so that adding it back rounds nothing. */
        double centre = (low[i] + high[i]) / 2, unit = exp2(floor(log2(size)));
        if (fabs(centre) > far * size)
            origin[i] = unit * round(centre / unit);
    }
}

bool burnish__pad(pool *memory, index_list *list, size_t count, uint32_t with) {
    if (list->count < count && !RESERVE(memory, *list, count - list->count))
        return false;
    while (list->count < count)
        list->at[list->count++] = with;
    return true;
}

void burnish_model_destroy(burnish_model *model) {
    if (!model)
        return;
    for (size_t i = 0; i < model->clip_sources.count; i++)
        burnish__pool_free(&model->clip_sources.at[i]->memory);
    burnish__pool_free(&model->memory);
}

const burnish_model_info *burnish_model_get_info(const burnish_model *model) {
    return &model->info;
}

burnish_surface_desc burnish_model_get_surface_desc(const burnish_model *model) {
    return (burnish_surface_desc){.cage = model->info.cage,
                                  .scheme = BURNISH_CATMULL_CLARK,
                                  .face_flags = model->info.face_flags};
}

/* Ways for a name to stand for a clip, from the closest. */
typedef enum match { MATCH_EXACT, MATCH_TAIL, MATCH_ANY_CASE, MATCH_ALL } match;

/* Exporters put the rig's name first, as in "Rig|Walk". */
static bool matches(const char *clip, const char *name, match how) {
    size_t length = strlen(name), whole = strlen(clip);
    if (how == MATCH_ALL || whole < length)
        return how == MATCH_ALL;
    const char *tail = clip + whole - length;
    return (tail == clip || (how != MATCH_EXACT && tail[-1] == '|')) &&
           (how == MATCH_ANY_CASE ? burnish__same_but_for_case(tail, name) : !strcmp(tail, name));
}

bool burnish_model_find_clip(const burnish_model *model, const char *name, uint32_t *clip,
                             burnish_error *error) {
    if (!GIVEN(error, model) || !GIVEN(error, name) || !GIVEN(error, clip))
        return false;
    char names[700] = "no clips";
    size_t length = 0, found = 0;
    match how = MATCH_EXACT;
    for (; !found && how <= MATCH_ALL; how++)
        for (uint32_t i = 0; i < model->clips.count; i++) {
            if (!matches(model->clips.at[i].name, name, how))
                continue;
            *clip = i;
            found++;
            if (length < sizeof names)
                length += (size_t)snprintf(names + length, sizeof names - length, "%s\"%s\"",
                                           length ? ", " : "", model->clips.at[i].name);
        }
    bool named = how <= MATCH_ALL;
    if (named && found == 1)
        return true;
    *clip = BURNISH_NONE;
    return FAIL(error, INPUT,
                named ? "%s: the clip \"%.100s\" could be any of %s%s"
                      : "%s: there is no clip \"%.100s\"; the model has %s%s",
                model->path, name, names, length >= sizeof names ? "..." : "");
}

/* Loading: picks a reader, then runs the passes that the caller asked for. */
#include "io/model.h"

#include "io/file.h"
#include "io/text.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>

enum { MAX_WARNINGS = 32 };

void burnish__warn(burnish_model *model, const char *format, ...) {
    char text[1024];
    if (model->warnings.count == MAX_WARNINGS)
        return;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    const char *copy = burnish__pool_text(&model->memory, text, strlen(text));
    (void)(copy && PUSH(&model->memory, model->warnings, copy));
}

void burnish__start_part(burnish_model *model, const char *group, uint32_t material) {
    uint32_t first = (uint32_t)model->face_sizes.count;
    if (model->parts.count && model->parts.at[model->parts.count - 1].first_face == first)
        model->parts.count--;
    const burnish_part *last = model->parts.count ? &model->parts.at[model->parts.count - 1] : NULL;
    if (group && (!last || last->material != material || strcmp(last->group, group) != 0))
        (void)PUSH(&model->memory, model->parts, (burnish_part){group, material, first, 0});
}

burnish_material *burnish__add_material(burnish_model *model, const char *name) {
    burnish_material grey = {.name = name, .color = {0.6f, 0.6f, 0.6f}, .tint = {1, 1, 1}};
    if (!name || !PUSH(&model->memory, model->materials, grey))
        return NULL;
    return &model->materials.at[model->materials.count - 1];
}

void burnish__choose_origin(burnish_model *model, const double *low, const double *high) {
    double size = fmax(high[0] - low[0], fmax(high[1] - low[1], high[2] - low[2]));
    for (int i = 0; i < 3 && size > 0; i++) {
        /* A multiple of a power of two, so that adding it back rounds nothing. */
        double centre = (low[i] + high[i]) / 2, unit = exp2(floor(log2(size)));
        if (fabs(centre) > 32 * size)
            model->info.origin[i] = unit * round(centre / unit);
    }
}

bool burnish__load_obj(burnish_model *model, const char *path, const burnish_model_desc *desc,
                       burnish_error *error) {
    pool scratch = {.allocator = desc->allocator};
    size_t size = desc->size;
    char *data = NULL;
    model->path = burnish__pool_text(&model->memory, path, strlen(path));
    if (!desc->data) {
        data = burnish__read_file(path, &scratch, &size, error);
    } else if ((data = NEW(&scratch, char, size + TEXT_PADDING)) != NULL) {
        memcpy(data, desc->data, size);
        memset(data + size, 0, TEXT_PADDING);
    }
    if (data && model->path)
        data = burnish__to_utf8(data, &size, &scratch);
    bool read = data && model->path && burnish__read_obj(model, data, size, error);
    if (scratch.failed || model->memory.failed)
        read = FAIL_MEMORY(error);
    burnish__pool_free(&scratch);
    if (!read)
        burnish__prefix_error(error, path);
    return read;
}

static bool read_any(burnish_model *model, const burnish_model_desc *desc, bool obj,
                     burnish_error *error) {
    if (desc->sequence && (!obj || desc->data))
        return FAIL(error, ARGUMENT, "%s: only OBJ files can form a sequence", desc->path);
    if (obj && !desc->data && (desc->sequence || burnish__is_sequence_pattern(desc->path)))
        return burnish__read_sequence(model, desc, error);
    if (obj)
        return burnish__load_obj(model, desc->path, desc, error);
    size_t size;
    bool read = (desc->data || burnish__file_size(desc->path, &size, error)) &&
                burnish__read_with_assimp(model, desc, error);
    if (!read)
        burnish__prefix_error(error, desc->path);
    return read;
}

static bool reshape(burnish_model *model, const burnish_model_desc *desc, bool obj, pool *scratch) {
    bool triangles = model->indices.count == 3 * model->face_sizes.count;
    bool recover = desc->quads == BURNISH_QUADS_RECOVER ||
                   (desc->quads == BURNISH_QUADS_AUTO && !obj && triangles);
    return (!obj || (desc->weld ? burnish__weld_obj : burnish__suggest_weld)(model, scratch)) &&
           (desc->crease_angle == 0 ||
            burnish__crease_by_angle(model, desc->crease_angle, scratch)) &&
           (!recover || burnish__recover_quads(model, scratch));
}

static void publish(burnish_model *model) {
    burnish_model_info *info = &model->info;
    uint32_t end = (uint32_t)model->face_sizes.count;
    if (model->parts.at[model->parts.count - 1].first_face == end)
        model->parts.count--;
    for (size_t i = model->parts.count; i-- > 0; end = model->parts.at[i].first_face)
        model->parts.at[i].face_count = end - model->parts.at[i].first_face;
    bool has_uvs = model->uv_indices.count > 0;
    info->cage = (burnish_cage){.vertex_count = model_vertex_count(model),
                                .face_count = (uint32_t)model->face_sizes.count,
                                .face_sizes = model->face_sizes.at,
                                .indices = model->indices.at,
                                .positions = model->positions.at,
                                .crease_count = (uint32_t)model->creases.count,
                                .creases = model->creases.at,
                                .corner_count = (uint32_t)model->corners.count,
                                .corners = model->corners.at,
                                .uv_count = has_uvs ? (uint32_t)(model->uvs.count / 2) : 0,
                                .uvs = has_uvs ? model->uvs.at : NULL,
                                .uv_indices = has_uvs ? model->uv_indices.at : NULL,
                                .vertex_labels = model->vertex_labels.at,
                                .face_labels = model->face_labels.at};
    info->material_count = (uint32_t)model->materials.count;
    info->materials = model->materials.at;
    info->part_count = (uint32_t)model->parts.count;
    info->parts = model->parts.at;
    info->clip_count = (uint32_t)model->clips.count;
    info->clips = model->clips.at;
    info->warning_count = (uint32_t)model->warnings.count;
    info->warnings = model->warnings.at;
}

static bool check_desc(const burnish_model_desc *desc, burnish_error *error) {
    if (!GIVEN(error, desc) || !GIVEN(error, desc->path))
        return false;
    if (!(desc->crease_angle >= 0 && desc->crease_angle <= 180))
        return FAIL(error, ARGUMENT, "crease_angle is %g; it must be from 0 to 180",
                    desc->crease_angle);
    if (!(desc->frame_rate >= 0 && desc->frame_rate <= 1e6f))
        return FAIL(error, ARGUMENT, "frame_rate is %g; it must be above 0", desc->frame_rate);
    if (desc->size > BURNISH_MAX_FILE_BYTES)
        return FAIL(error, LIMIT, "%s: size passes the limit of 2 GiB", desc->path);
    return burnish__check_allocator(&desc->allocator, error);
}

bool burnish_model_load(const burnish_model_desc *desc, burnish_model **model,
                        burnish_error *error) {
    if (!GIVEN(error, model))
        return false;
    *model = NULL;
    if (!check_desc(desc, error))
        return false;
    burnish_model *made = burnish__pool_object(desc->allocator, sizeof *made);
    if (!made)
        return FAIL_MEMORY(error);
    pool scratch = {.allocator = desc->allocator};
    bool obj = burnish__has_extension(desc->path, "obj");
    bool loaded = read_any(made, desc, obj, error) &&
                  ((reshape(made, desc, obj, &scratch) && !made->memory.failed) ||
                   FAIL(error, MEMORY, "%s: out of memory", desc->path));
    burnish__pool_free(&scratch);
    if (!loaded) {
        burnish_model_destroy(made);
        return false;
    }
    publish(made);
    *model = made;
    return true;
}

void burnish_model_destroy(burnish_model *model) {
    if (model)
        burnish__pool_free(&model->memory);
}

const burnish_model_info *burnish_model_get_info(const burnish_model *model) {
    return &model->info;
}

bool burnish_model_find_clip(const burnish_model *model, const char *name, uint32_t *clip,
                             burnish_error *error) {
    if (!GIVEN(error, model) || !GIVEN(error, name) || !GIVEN(error, clip))
        return false;
    char names[700] = "no clips";
    size_t length = 0;
    for (*clip = 0; *clip < model->clips.count; ++*clip) {
        const char *known = model->clips.at[*clip].name;
        if (!strcmp(known, name))
            return true;
        if (length < sizeof names)
            length += (size_t)snprintf(names + length, sizeof names - length, "%s\"%s\"",
                                       length ? ", " : "", known);
    }
    *clip = BURNISH_NONE;
    return FAIL(error, INPUT, "%s: there is no clip \"%.100s\"; the model has %s%s", model->path,
                name, names, length >= sizeof names ? "..." : "");
}
